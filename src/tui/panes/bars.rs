//! The chart pane, showing bars: what a series is made of, or how regions compare.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;

use crate::models::Outcome;
use crate::results::{Series, Stack};
use crate::text;
use crate::tui::app::App;
use crate::tui::chart::{Bar, StackedBars};
use crate::tui::drawing::{frame, inset};
use crate::tui::league::{self, Standing};
use crate::tui::mode::Pane;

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
        inset(frame(buffer, area, &app.titled(&title), "", app.mode.focus() == Pane::Chart));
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
            usize::from(inside.width) / 3,
        ),
        values: vec![row.value],
        selected: row.region == outcome.region,
    };
    let bars = rows.iter().take(room).map(bar).collect();
    StackedBars { parts: Vec::new(), bars, unit: series.unit }.render(inside, buffer);
}

fn draw_stack(buffer: &mut Buffer, area: Rect, app: &App, outcome: &Outcome, stack: &Stack) {
    let Some(part) = stack.parts.first().and_then(|(key, _)| outcome.results.declared(key)) else {
        return;
    };
    let title = app.titled(&app.of_region(&format!("{}, {}", stack.title, part.unit.name)));
    let inside = inset(frame(buffer, area, &title, "", app.mode.focus() == Pane::Chart));

    let years: Vec<i32> = outcome.track(part.key).points().map(|(year, _)| year).collect();
    let cursor = app.year().filter(|year| years.contains(year)).or(years.last().copied());
    let bar = |&year: &i32| Bar {
        label: year.to_string(),
        values: stack
            .parts
            .iter()
            .map(|(key, _)| outcome.results.track(outcome.region, key).at(year).unwrap_or(0.0))
            .collect(),
        selected: Some(year) == cursor,
    };
    let parts = stack.parts.iter().map(|(_, name)| (*name).into()).collect();
    let mut chart = StackedBars { parts, bars: years.iter().map(bar).collect(), unit: part.unit };

    // The ends and the cursor's year always show, and round years as far as there is room.
    let always = [years.first().copied(), years.last().copied(), cursor];
    let every = |step: i32| {
        years.iter().filter(move |&&year| year % step == 0 || always.contains(&Some(year)))
    };
    let room = chart.room(inside);
    let step = [1, 2, 5, 10, 20, 50].into_iter().find(|&step| every(step).count() <= room);
    chart.bars = every(step.unwrap_or(i32::MAX)).map(bar).collect();
    chart.render(inside, buffer);
}
