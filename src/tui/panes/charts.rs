//! The chart pane: one series large, or a grid of small ones.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::bars;
use crate::chart::{Chart, ChartForm, Past};
use crate::comparison::Comparison;
use crate::results::Series;
use crate::text;
use crate::tui::app::App;
use crate::tui::chart::{LineChart, scatter};
use crate::tui::drawing::{
    frame, inset, split_columns, split_rows, window, wrapped, write, write_lines,
};
use crate::tui::look;
use crate::tui::mode::{Layout, Pane};
use crate::tui::targets::Target;
use crate::units::Gap;

/// From this width on, a large chart has small ones beside it.
const WIDE: u16 = 130;
const SMALLEST_CELL: (u16, u16) = (21, 6);

pub fn draw(buffer: &mut Buffer, area: Rect, app: &App) {
    let focused = app.mode.focus() == Pane::Chart;
    app.targets.add(area, Target::Pane(Pane::Chart));
    let (Some(runs), Some(series)) = (app.session.comparison(), app.series()) else {
        let inside = inset(frame(buffer, area, "Chart", "", focused));
        return write_lines(
            buffer,
            inside,
            wrapped("No results yet; see below.", inside.width, look::FAINT),
        );
    };
    match app.view.form {
        ChartForm::Single if let Some((title, points)) = app.sheet_picture() => {
            let inside = inset(frame(buffer, area, app.titled(&title), "", focused));
            scatter::draw(buffer, inside, &points, app.glyphs());
        }
        ChartForm::Bars => bars::draw(buffer, area, app, &runs.outcome(app.region_index())),
        ChartForm::Grid => {
            let year = app.year().unwrap_or(runs.main().results.last_year);
            let log = if app.view.log { "; levels in log" } else { "" };
            let title = app.titled(&app.of_region(&format!("Overview, values in {year}{log}")));
            let inside = frame(buffer, area, title, "", focused);
            draw_grid(buffer, inside, app, &runs, &grid_series(app, true));
        }
        ChartForm::Single
            if area.width >= WIDE && matches!(app.mode.layout(), Layout::Tiled(_)) =>
        {
            let (large, side) = split_columns(area, area.width * 2 / 3);
            draw_large(buffer, large, app, &runs, series);
            let inside = frame(buffer, side, "Also", "", false);
            draw_grid(buffer, inside, app, &runs, &grid_series(app, false));
        }
        ChartForm::Single => draw_large(buffer, area, app, &runs, series),
    }
}

/// For the end of a title.
pub fn scale_in_words(app: &App, chart: &Chart) -> &'static str {
    match (app.view.log, chart.can_be_log()) {
        (true, true) => ", log",
        (true, false) => " (no log: not all positive)",
        (false, _) => "",
    }
}

fn draw_large(buffer: &mut Buffer, area: Rect, app: &App, runs: &Comparison, series: &Series) {
    let chart = runs.chart(app.region_index(), series, app.view.past, &app.view.marked);
    let scale = scale_in_words(app, &chart);
    let all = app.all_series();
    let index = all.iter().position(|other| other.key == series.key).unwrap_or(0);
    let title = |name: &str| app.of_region(&format!("{name}{scale}"));
    let brief = runs.main().results.qualified(&series.short_title(), series.key);
    let mut titles = [title(&chart.title), title(&brief)].into_iter();
    let fitting = titles.find(|title| title.chars().count() + 4 <= area.width.into());
    let title = app.titled(&fitting.unwrap_or_else(|| title(&brief)));
    let remark = format!("{}/{}", index + 1, all.len());
    let inside = inset(frame(buffer, area, title, &remark, app.mode.focus() == Pane::Chart));
    let help = wrapped(series.help, inside.width, look::FAINT);
    let help_rows =
        if inside.height >= 18 || (app.mode.focus() == Pane::Chart && chart.lines.len() <= 3) {
            help.len() as u16
        } else {
            0
        };
    let (plot, below) = split_rows(inside, inside.height.saturating_sub(help_rows));
    app.targets.add_years(line_chart(app, &chart).draw(buffer, plot));
    write_lines(buffer, below, help);
}

fn line_chart<'a>(app: &App, chart: &'a Chart) -> LineChart<'a> {
    LineChart { log: app.view.log, cursor: app.year(), ..LineChart::new(chart, app.glyphs()) }
}

/// The model's own choice of charts, with the selected series or without it.
fn grid_series(app: &App, with_selected: bool) -> Vec<&'static Series> {
    let all = app.all_series();
    let mut keys = app.session.model().charts.to_vec();
    if !with_selected {
        keys.retain(|&key| key != app.series_key());
    } else if !keys.contains(&app.series_key()) {
        keys.insert(0, app.series_key());
    }
    keys.iter().filter_map(|key| all.iter().copied().find(|series| series.key == *key)).collect()
}

fn draw_grid(buffer: &mut Buffer, area: Rect, app: &App, runs: &Comparison, all: &[&Series]) {
    let columns = match area.width {
        ..42 => 1,
        width @ 42..60 => {
            if area.height < 24 {
                width / SMALLEST_CELL.0
            } else {
                1
            }
        }
        60..96 => 2,
        _ => 3,
    };
    let rows = (area.height / SMALLEST_CELL.1)
        .clamp(1, 3)
        .min((all.len() as u16).div_ceil(columns).max(1));
    let (width, height) = (area.width / columns, area.height / rows);
    let selected = all.iter().position(|series| series.key == app.series_key()).unwrap_or(0);
    let columns = usize::from(columns);
    let shown = window(selected / columns, all.len().div_ceil(columns), rows.into());
    for (index, series) in
        all.iter().skip(shown.start * columns).take(shown.len() * columns).enumerate()
    {
        let (x, y) = ((index % columns) as u16 * width, (index / columns) as u16 * height);
        let cell = Rect::new(area.x + x, area.y + y, width.saturating_sub(1), height);
        app.targets.add(cell, Target::Series(series.key));
        draw_small(buffer, cell, app, runs, series);
    }
}

fn draw_small(buffer: &mut Buffer, area: Rect, app: &App, runs: &Comparison, series: &Series) {
    let past = if area.width < 40 { Past::None } else { app.view.past };
    let qualifier = runs.main().results.qualifier(series.key).unwrap_or_default();
    let qualifier = wrapped(qualifier, area.width.saturating_sub(1), look::FAINT);
    let chosen = series.key == app.series_key();
    let heading = text::wrap_within(series.label, usize::from(area.width).saturating_sub(1), 2);
    let (top, rest) = split_rows(area, heading.len() as u16);
    let (above, rest) = split_rows(rest, qualifier.len() as u16);
    write_lines(buffer, split_columns(above, 1).1, qualifier);
    let below = if area.height > 8 { 2 } else { 1 };
    let (plot, _) = split_rows(rest, (rest.height + 1).saturating_sub(below));
    let log = app.view.log && series.unit.gap == Gap::Percent;
    let chart = runs.chart(app.region_index(), series, past, &app.view.marked);
    LineChart { small: true, log, ..line_chart(app, &chart) }.draw(buffer, plot);

    let track = runs.track(runs.main(), app.region_index(), series.key);
    let value = track.at(app.year().unwrap_or(runs.main().results.last_year));
    let value = value.map_or("-".into(), |value| series.unit.say(value));
    let style = if chosen { look::ACCENT } else { look::STRONG };
    write(buffer, area, 0, 0, if chosen { ">" } else { " " }, style);
    (0..).zip(&heading).for_each(|(row, words)| write(buffer, area, 1, row, words, style));
    let after_heading = heading.last().map_or(0, |words| words.chars().count()) as u16 + 2;
    // Where the heading leaves no room, the value takes the corner that the line leaves free.
    let last_column = area.width.saturating_sub(value.len() as u16);
    let rising = track.first().map(|(_, value)| value) < track.last().map(|(_, value)| value);
    let (column, row) = match (after_heading <= last_column, rising) {
        (true, _) => (after_heading, top.height.saturating_sub(1)),
        (false, true) => (last_column, area.height.saturating_sub(below + 1)),
        (false, false) => (last_column, top.height + above.height),
    };
    // Without the space, a minus sign would vanish into the line.
    write(
        buffer,
        area,
        column.saturating_sub(1),
        row,
        &format!(" {value}"),
        look::UNSTYLED.patch(style),
    );
}
