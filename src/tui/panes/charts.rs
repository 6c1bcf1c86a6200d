//! The chart pane: one series large, or a grid of small ones.

use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};

use super::bars;
use crate::{
    data::{Country, Facts},
    models::Outcome,
    results::{Series, same_number},
    tui::{
        app::App,
        chart::{Line, LineChart, Role},
        drawing::{frame, inset, split_columns, split_rows, window, wrapped, write, write_lines},
        look,
        view::{ChartForm, Pane, Past},
    },
    units::Gap,
};

/// From this width on, a large chart has small ones beside it.
const WIDE: u16 = 130;
const SMALLEST_CELL: (u16, u16) = (21, 6);

pub fn draw(buffer: &mut Buffer, area: Rect, app: &App) {
    let focused = app.view.focus == Pane::Chart;
    let (Some(outcome), Some(series)) = (app.session.outcome(app.view.region), app.series()) else {
        let inside = inset(frame(buffer, area, "Chart", "", focused));
        return write_lines(
            buffer,
            inside,
            wrapped("No results yet; see below.", inside.width, look::FAINT),
        );
    };
    match app.view.form {
        ChartForm::Bars => bars::draw(buffer, area, app, &outcome),
        ChartForm::Grid => {
            let year = app.view.year.unwrap_or(outcome.results.last_year);
            let log = if app.view.log { "; levels in log" } else { "" };
            let title = titled(app, &app.of_region(&format!("Overview, values in {year}{log}")));
            let inside = frame(buffer, area, &title, "", focused);
            draw_grid(buffer, inside, app, &outcome, &grid_series(app, true));
        }
        ChartForm::Single if area.width >= WIDE && !app.view.zoomed && !app.view.presenting => {
            let (large, side) = split_columns(area, area.width * 2 / 3);
            draw_large(buffer, large, app, &outcome, series);
            let inside = frame(buffer, side, "Also", "", false);
            draw_grid(buffer, inside, app, &outcome, &grid_series(app, false));
        }
        ChartForm::Single => draw_large(buffer, area, app, &outcome, series),
    }
}

/// A pane's title, marked if the results are not those of the inputs shown.
pub fn titled(app: &App, title: &str) -> String {
    if app.session.is_stale() { format!("STALE: {title}") } else { title.into() }
}

fn draw_large(buffer: &mut Buffer, area: Rect, app: &App, outcome: &Outcome, series: &Series) {
    let chart = line_chart(app, outcome, series, app.view.past);
    let scale = match (app.view.log, chart.can_be_log()) {
        (true, true) => ", log",
        (true, false) => " (no log: not all positive)",
        (false, _) => "",
    };
    let all = app.all_series();
    let place = all.iter().position(|other| other.key == series.key).unwrap_or(0);
    let title = |name: String| titled(app, &app.of_region(&format!("{name}{scale}")));
    let full = Some(title(outcome.results.title(series)))
        .filter(|full| full.chars().count() + 4 <= area.width.into());
    let title = full.unwrap_or_else(|| title(series.short_title()));
    let remark = format!("{}/{}", place + 1, all.len());
    let inside = inset(frame(buffer, area, &title, &remark, app.view.focus == Pane::Chart));
    let help = wrapped(series.help, inside.width, look::FAINT);
    let help_rows =
        if inside.height >= 18 || app.view.focus == Pane::Chart { help.len() as u16 } else { 0 };
    let (plot, below) = split_rows(inside, inside.height.saturating_sub(help_rows));
    chart.render(plot, buffer);
    write_lines(buffer, below, help);
}

fn line_chart(app: &App, outcome: &Outcome, series: &Series, past: Past) -> LineChart {
    let own = outcome.track(series.key);
    let baseline = outcome.baseline_track(series.key);
    let differs = baseline
        .points()
        .any(|(year, value)| own.at(year).is_none_or(|own| !same_number(own, value)));
    let mut lines = vec![
        Line::new(
            if app.has_regions() {
                &outcome.results.regions[outcome.region].name
            } else {
                "scenario"
            },
            Role::Main,
            own.points(),
        ),
        Line::new("baseline", Role::Baseline, baseline.points().filter(|_| differs)),
    ];
    let results = outcome.results;
    let beside = series.beside.and_then(|key| results.declared(key));
    let beside = beside.map(|other| (other.label.to_owned(), outcome.track(other.key)));
    let marked = app.view.marked.iter().filter_map(|key| results.region_place(key));
    let marked = marked.filter(|&region| region != outcome.region);
    let marked = marked
        .map(|region| (results.regions[region].name.clone(), results.track(region, series.key)));
    let overlays = app.session.overlays.iter().filter_map(|overlay| {
        let region = overlay.results.counterpart(results, outcome.region)?;
        Some((overlay.scenario.title(), overlay.results.track(region, series.key)))
    });
    let others = beside.into_iter().chain(marked).chain(overlays).enumerate();
    lines.extend(
        others.map(|(place, (name, track))| Line::new(name, Role::Other(place), track.points())),
    );
    lines.push(Line::new(
        "history",
        Role::History,
        history(app, outcome, series, past).unwrap_or_default(),
    ));
    let view = &app.view;
    LineChart {
        log: view.log,
        braille: view.braille,
        cursor: view.year,
        ..LineChart::new(lines, series.unit)
    }
}

fn history(app: &App, outcome: &Outcome, series: &Series, past: Past) -> Option<Vec<(i32, f64)>> {
    let (first, last) = (outcome.results.first_year, outcome.results.last_year);
    let since = match past {
        Past::None => return None,
        Past::Recent => (first - ((last - first) / 3).clamp(5, 20)) / 5 * 5,
        Past::All => i32::MIN,
    };
    let country = Country::with_code(&outcome.results.regions[outcome.region].key)?;
    let history = Facts { imports: app.session.inputs.imports, ..Facts::built_in(country, first) }
        .history(series.history?)?;
    // A level that the user typed may be in other units than the data.
    let (_, recorded) = history.nearest(first)?;
    let joins =
        outcome.track(series.key).at(first).is_none_or(|own| (own / recorded - 1.0).abs() < 0.2);
    (joins || series.unit.gap != Gap::Percent).then(|| history.within(since..=first).to_vec())
}

/// The model's own choice of charts, with the selected series or without it.
fn grid_series(app: &App, with_selected: bool) -> Vec<&'static Series> {
    let all = app.all_series();
    let mut keys = app.session.model().charts.to_vec();
    if !with_selected {
        keys.retain(|&key| key != app.view.series);
    } else if !keys.contains(&app.view.series) {
        keys.insert(0, app.view.series);
    }
    keys.iter().filter_map(|key| all.iter().copied().find(|series| series.key == *key)).collect()
}

fn draw_grid(buffer: &mut Buffer, area: Rect, app: &App, outcome: &Outcome, all: &[&Series]) {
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
    let selected = all.iter().position(|series| series.key == app.view.series).unwrap_or(0);
    let columns = usize::from(columns);
    let shown = window(selected / columns, all.len().div_ceil(columns), rows.into());
    for (place, series) in
        all.iter().skip(shown.start * columns).take(shown.len() * columns).enumerate()
    {
        let (x, y) = ((place % columns) as u16 * width, (place / columns) as u16 * height);
        let cell = Rect::new(area.x + x, area.y + y, width.saturating_sub(1), height);
        draw_small(buffer, cell, app, outcome, series);
    }
}

fn draw_small(buffer: &mut Buffer, area: Rect, app: &App, outcome: &Outcome, series: &Series) {
    let past = if area.width < 40 { Past::None } else { app.view.past };
    let below = if area.height > 8 { 2 } else { 1 };
    let (plot, _) = split_rows(split_rows(area, 1).1, area.height.saturating_sub(below));
    let log = app.view.log && series.unit.gap == Gap::Percent;
    LineChart { small: true, log, ..line_chart(app, outcome, series, past) }.render(plot, buffer);

    let (track, chosen) = (outcome.track(series.key), series.key == app.view.series);
    let value = track.at(app.view.year.unwrap_or(outcome.results.last_year));
    let value = value.map_or("-".into(), |value| series.unit.say(value));
    let style = if chosen { look::ACCENT } else { look::STRONG };
    let heading = format!("{}{} ", if chosen { '>' } else { ' ' }, series.label);
    write(buffer, area, 0, 0, &heading, style);
    // Where the heading leaves no room, the value takes the corner that the line leaves free.
    let last_column = area.width.saturating_sub(value.len() as u16);
    let rising = track.first().map(|(_, value)| value) < track.last().map(|(_, value)| value);
    let (column, row) = match (heading.len() as u16 <= last_column, rising) {
        (true, _) => (heading.len() as u16, 0),
        (false, true) => (last_column, area.height.saturating_sub(below + 1)),
        (false, false) => (last_column, 1),
    };
    write(buffer, area, column, row, &value, look::UNSTYLED.patch(style));
}
