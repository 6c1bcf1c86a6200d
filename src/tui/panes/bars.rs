//! The chart pane, showing bars: what a series is made of, or how regions compare.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;

use crate::models::Outcome;
use crate::periods::{Period, Periods};
use crate::results::{Results, Series, Stack};
use crate::text;
use crate::tui::app::App;
use crate::tui::chart::{Bar, StackedBars};
use crate::tui::drawing::{frame, inset};
use crate::tui::league::{self, Standing};
use crate::tui::mode::Pane;
use crate::units::OverPeriod;

pub fn draw(buffer: &mut Buffer, area: Rect, app: &App, outcome: &Outcome) {
    let stacks = app.session.model().stacks;
    let selected = app.series_key();
    let concerns = |stack: &&Stack| {
        stack.of == selected || stack.parts.iter().any(|(key, _)| *key == selected)
    };
    let by_region = app.session.model().regional.bars.and_then(|key| outcome.results.declared(key));
    match (stacks.iter().find(concerns), by_region) {
        (None, Some(series)) => draw_regions(buffer, area, app, outcome, series),
        (stack, _) => stack
            .or(stacks.first())
            .into_iter()
            .for_each(|stack| draw_stack(buffer, area, app, outcome, stack)),
    }
}

/// A bar for each of the leading regions, and for the selected one.
fn draw_regions(buffer: &mut Buffer, area: Rect, app: &App, outcome: &Outcome, series: &Series) {
    let title = format!(
        "{} in {}",
        outcome.results.title(series),
        league::year(outcome.results, &app.view)
    );
    let inside =
        inset(frame(buffer, area, app.titled(&title), "", app.mode.focus() == Pane::Chart));
    let mut rows = league::standings(outcome, &app.view, series.key);
    rows.sort_by_key(|row| row.rank);
    let room = usize::from(inside.height).saturating_sub(1).max(1);
    if let Some(selected) =
        rows.iter().position(|row| row.region == outcome.region).filter(|&at| at >= room)
    {
        rows.swap(room - 1, selected);
    }
    let bar = |row: &Standing| Bar {
        label: text::shorten(
            &outcome.results.regions[row.region].name,
            usize::from(inside.width) / 2,
        ),
        values: vec![row.value],
        selected: row.region == outcome.region,
    };
    let bars = rows.iter().take(room).map(bar).collect();
    StackedBars {
        parts: Vec::new(),
        bars,
        unit: series.unit,
        glyphs: app.glyphs(),
        with_figures: false,
    }
    .render(inside, buffer);
}

/// The study's own as far as the results cover them, or else round ones.
fn periods(app: &App, results: &Results) -> Vec<Period> {
    let (first, last) = (results.first_year, results.last_year);
    let chosen = app.session.study().study.periods.iter().flat_map(Periods::each);
    let chosen: Vec<Period> =
        chosen.filter(|period| period.from >= first && period.to <= last).collect();
    if chosen.is_empty() {
        Periods::usual((first, last), 0, first).each().collect()
    } else {
        chosen
    }
}

/// A bar for each period: the mean of its years, or its end if the parts build up over the years.
fn draw_stack(buffer: &mut Buffer, area: Rect, app: &App, outcome: &Outcome, stack: &Stack) {
    let results = outcome.results;
    let Some(part) = stack.parts.first().and_then(|(key, _)| results.declared(key)) else { return };
    let (how, each) =
        if stack.is_yearly { (OverPeriod::Mean, " a year") } else { (OverPeriod::Last, "") };
    let unit = part.unit.name.trim_end_matches(each);
    let titles =
        [format!("{}, {unit}{each}", stack.title), format!("{}, {}", stack.title, part.unit.short)];
    let title = &titles[usize::from(titles[0].len() + 4 > area.width.into())];
    let inside = inset(frame(
        buffer,
        area,
        app.titled(&app.of_region(title)),
        "",
        app.mode.focus() == Pane::Chart,
    ));

    let bar = |period: Period| {
        let value = |(key, _): &(&str, &str)| {
            period.value(how, |year| results.track(outcome.region, key).at(year))
        };
        Bar {
            label: if stack.is_yearly { period.to_string() } else { format!("by {}", period.to) },
            values: stack.parts.iter().map(|part| value(part).unwrap_or(0.0)).collect(),
            selected: app.year().is_some_and(|year| period.years().contains(&year)),
        }
    };
    StackedBars {
        parts: stack.parts.iter().map(|(key, name)| results.qualified(name, key)).collect(),
        bars: periods(app, results).into_iter().map(bar).collect(),
        unit: part.unit,
        glyphs: app.glyphs(),
        with_figures: true,
    }
    .render(inside, buffer);
}
