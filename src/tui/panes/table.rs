//! The path table: every series by year, under fixed headers.

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use crate::models::Outcome;
use crate::results::{Phases, Results, Series};
use crate::text;
use crate::tui::app::App;
use crate::tui::drawing::{frame, mark_more, window, write, write_lines};
use crate::tui::look;
use crate::tui::mode::Pane;
use crate::tui::targets::Target;

const VERSUS_WIDTH: usize = 8;

enum Row<'a> {
    /// Of the series in this place.
    Values(usize),
    /// What the series above measures, such as its poverty line and survey.
    Qualifier(&'a str),
}

fn rows_of<'a>(all: &[&Series], results: &'a Results) -> Vec<Row<'a>> {
    let rows = all.iter().enumerate().map(|(index, series)| {
        std::iter::once(Row::Values(index)).chain(results.qualifier(series.key).map(Row::Qualifier))
    });
    rows.flatten().collect()
}

/// The rows on show. They never part a series from its qualifier, unless there is room for only one.
fn whole_window(rows: &[Row], selected: usize, room: usize) -> Range<usize> {
    let is_qualifier = |index: usize| matches!(rows.get(index), Some(Row::Qualifier(_)));
    let mut shown = window(selected, rows.len(), room);
    if room > 1 && is_qualifier(shown.end) {
        shown = if selected + 1 == shown.end {
            shown.start + 1..shown.end + 1
        } else {
            shown.start..shown.end - 1
        };
    }
    shown.start + usize::from(room > 1 && is_qualifier(shown.start))..shown.end
}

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
    let inside = frame(buffer, area, &title, step, focused);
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
    let rows = rows_of(&all, outcome.results);
    let place = rows.iter().position(|row| matches!(row, Row::Values(index) if *index == selected));
    let shown = whole_window(&rows, place.unwrap_or(0), usize::from(inside.height) - 1);
    // The gap is that of the column beside it.
    let versus_year = columns.years.last().copied().unwrap_or(outcome.results.last_year);

    let years = columns.years.iter().map(|&year| {
        let heading = outcome.results.heading(year);
        if Some(year) == app.year() { format!("[{heading}]") } else { heading }
    });
    let header = Line::styled(columns.line(' ', "", years, "vs base"), look::STRONG);
    let line = |row: &Row| {
        let (index, series) = match *row {
            Row::Values(index) => (index, all[index]),
            Row::Qualifier(words) => return Line::styled(format!("   {words}"), look::FAINT),
        };
        let cells =
            columns.years.iter().map(|&year| cell(&outcome, series, year, view.differences));
        let label = if columns.full_units {
            outcome.results.unqualified_title(series)
        } else {
            series.short_title()
        };
        let label = if label.width() > columns.label || view.differences {
            series.label.into()
        } else {
            label
        };
        let marker = if index == selected { '>' } else { ' ' };
        let row = columns.line(marker, &label, cells, &cell(&outcome, series, versus_year, true));
        Line::styled(row, if index == selected && focused { look::SELECTED } else { look::PLAIN })
    };
    let target = |row: &Row| {
        if let Row::Values(index) = row { Some(Target::Series(all[*index].key)) } else { None }
    };
    app.targets
        .add_rows(inside, std::iter::once(None).chain(rows[shown.clone()].iter().map(target)));
    let body = rows[shown.clone()].iter().map(line);
    write_lines(buffer, inside, std::iter::once(header).chain(body));

    let series_before =
        |end: usize| rows[..end].iter().filter(|row| matches!(row, Row::Values(_))).count();
    mark_more(buffer, area, &(series_before(shown.start)..series_before(shown.end)), all.len());
    if columns.years.first() != Some(&outcome.results.first_year) {
        write(buffer, inside, columns.label as u16, 0, "←", look::ACCENT);
    }
    if columns.years.last() != Some(&outcome.results.last_year) {
        write(buffer, area, area.width - 1, 1, "→", look::ACCENT);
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
        // On a narrow screen, a third year is worth more than the longest labels' units.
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

    fn line(
        &self,
        marker: char,
        label: &str,
        cells: impl Iterator<Item = String>,
        versus: &str,
    ) -> String {
        let mut line = format!("{marker}{}", text::padded(label, self.label));
        line.extend(cells.map(|cell| format!(" {cell:>0$}", self.cell - 1)));
        if self.versus {
            line.push_str(&format!(" {versus:>0$}", VERSUS_WIDTH - 1));
        }
        line
    }
}
