//! The path table: every series by year, under fixed headers.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use crate::models::Outcome;
use crate::results::{Phases, Series};
use crate::tui::app::App;
use crate::tui::drawing::{frame, mark_more, split_rows, window, write};
use crate::tui::listing::{self, Listed};
use crate::tui::look;
use crate::tui::mode::Pane;
use crate::tui::targets::Target;

const VERSUS_WIDTH: usize = 8;

pub fn draw(buffer: &mut Buffer, area: Rect, app: &App) {
    let (view, focused) = (&app.view, app.mode.focus() == Pane::Table);
    let title = app.titled(&app.of_region(if view.differences {
        "Paths, less the baseline"
    } else {
        "Paths"
    }));
    let step = match view.step {
        _ if app.outcome().is_some_and(|outcome| outcome.results.phases.is_some()) => {
            Phases::LEGEND
        }
        None => "",
        Some(1) => "every year",
        Some(_) => "every 5 years",
    };
    let inside = frame(buffer, area, title, step, focused);
    let Some(outcome) = app.outcome().filter(|_| inside.height > 0) else {
        return;
    };
    // With no change yet, every difference is a true zero.
    let baseline = app.session.baseline.as_ref().map(|baseline| &baseline.results);
    let outcome =
        Outcome { baseline: if view.differences { baseline } else { outcome.baseline }, ..outcome };

    let all = app.all_series();
    let selected = all.iter().position(|series| series.key == app.series_key()).unwrap_or(0);
    let columns = Columns::fit(app, &outcome, &all, inside.width.into());
    // The gap is that of the column beside it.
    let versus_year = columns.years.last().copied().unwrap_or(outcome.results.last_year);

    let years = columns.years.iter().map(|&year| {
        let heading = outcome.results.heading(year);
        if Some(year) == app.year() { format!("[{heading}]") } else { heading }
    });
    let header = " ".repeat(1 + columns.label) + &columns.figures(years, "vs base");
    write(buffer, inside, 0, 0, &header, look::STRONG);
    let body = split_rows(inside, 1).1;
    let item = |index: usize| {
        let series = all[index];
        let cells =
            columns.years.iter().map(|&year| cell(&outcome, series, year, view.differences));
        let figures = columns.figures(cells, &cell(&outcome, series, versus_year, true));
        let label = match (view.differences, columns.full_units) {
            (true, _) => series.label.into(),
            (false, true) => outcome.results.unqualified_title(series),
            (false, false) => series.short_title(),
        };
        // A comma is not worth a second row.
        let label =
            if label.width() == columns.label + 1 { label.replacen(", ", " ", 1) } else { label };
        let marker = if index == selected { ">" } else { " " };
        let style = if index == selected && focused { look::SELECTED } else { look::PLAIN };
        let mut lines =
            listing::labelled((marker, &label), (columns.label, body.height), &figures, style);
        // What the series measures, such as its poverty line and survey.
        let qualifier = outcome.results.qualifier(series.key);
        lines.extend(qualifier.map(|words| Line::styled(format!("   {words}"), look::FAINT)));
        Listed { target: Some(Target::Series(series.key)), lines }
    };
    let shown = listing::draw(buffer, body, &app.targets, (selected, all.len()), item);
    mark_more(buffer, area, &shown, all.len());
    if columns.years.first() != Some(&outcome.results.first_year) {
        write(buffer, inside, columns.label as u16, 0, "←", look::ACCENT);
    }
    if columns.years.last() != Some(&outcome.results.last_year) {
        write(buffer, area, area.width - 1, inside.y - area.y, "→", look::ACCENT);
    }
}

fn cell(outcome: &Outcome, series: &Series, year: i32, as_gap: bool) -> String {
    let (value, unit) = (outcome.track(series.key).at(year), series.unit);
    let baseline = || outcome.baseline_track(series.key).at(year);
    let shown = if as_gap {
        value.and_then(|value| unit.gap_between(value, baseline()?)).map(|gap| unit.show_gap(gap))
    } else {
        value.map(|value| unit.show_briefly(value))
    };
    shown.unwrap_or("-".into())
}

/// Which columns there is room for, and their widths.
struct Columns {
    label: usize,
    full_units: bool,
    cell: usize,
    years: Vec<i32>,
    versus: bool,
}

impl Columns {
    fn fit(app: &App, outcome: &Outcome, all: &[&Series], width: usize) -> Self {
        let (view, results) = (&app.view, outcome.results);
        let ends = [results.first_year, results.last_year];
        let cells = all
            .iter()
            .flat_map(|series| ends.map(|year| cell(outcome, series, year, view.differences)));
        let cell =
            cells.map(|cell| cell.len()).max().unwrap_or(0).max(6) + 1 + usize::from(width >= 70);
        let versus = outcome.baseline.is_some() && !view.differences;
        let free = width.saturating_sub(1 + if versus { VERSUS_WIDTH } else { 0 });
        let full_units = width >= 110;
        let label_width = |s: &&Series| {
            if full_units { results.unqualified_title(s) } else { s.short_title() }.width()
        };
        let label = all
            .iter()
            .map(label_width)
            .max()
            .unwrap_or(0)
            .min(free.saturating_sub(2 * cell).max(10));
        // On a narrow screen, a third year is worth a second row for the longest labels.
        let count = (free.saturating_sub(label.min(20)) / cell)
            .min(3)
            .max(free.saturating_sub(label) / cell)
            .max(1);
        let years = match view.step {
            None => results.years_at_most(count),
            Some(step) => {
                let years = results.years_every(step);
                let cursor =
                    view.year_in(results).map_or(0, |year| years.partition_point(|&y| y < year));
                years[window(cursor, years.len(), count)].to_vec()
            }
        };
        let room = free.saturating_sub(years.len() * cell);
        let label = label.min(room).max(8);
        // Spare room goes between the columns, up to a point.
        let cell = cell + (room.saturating_sub(label) / years.len().max(1)).min(3);
        Self { label, full_units, cell, years, versus }
    }

    fn figures(&self, cells: impl Iterator<Item = String>, versus: &str) -> String {
        let mut line: String = cells.map(|cell| format!(" {cell:>0$}", self.cell - 1)).collect();
        if self.versus {
            line.push_str(&format!(" {versus:>0$}", VERSUS_WIDTH - 1));
        }
        line
    }
}
