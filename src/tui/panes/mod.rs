//! Drawing the state. Nothing here changes it, and nothing here knows which model it shows.

mod bars;
mod charts;
mod footer;
mod league;
mod parameters;
mod path_editor;
mod popups;
mod sheet;
mod study;
mod table;
mod title;

use ratatui::{Frame, buffer::Buffer, layout::Rect};

use super::{
    app::App,
    drawing::{split_columns, split_rows, wrapped, write_lines},
    look,
    view::{ChartForm, Pane, TableForm},
};

/// Below this size only the focused pane is shown.
const SMALLEST_FOR_ALL: (u16, u16) = (70, 15);
const SMALLEST: (u16, u16) = (30, 8);

pub fn draw(frame: &mut Frame, app: &App) {
    let (area, buffer) = (frame.area(), frame.buffer_mut());
    let mut cursor = None;
    if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
        write_lines(
            buffer,
            area,
            wrapped("Make the window larger, or press q.", area.width, look::PLAIN),
        );
    } else {
        let footer = footer::lines(app, area.width);
        let (top, rest) = split_rows(area, 1);
        let (body, bottom) = split_rows(rest, rest.height.saturating_sub(footer.len() as u16));
        title::draw(buffer, top, app);
        draw_panes(buffer, body, app);
        write_lines(buffer, bottom, footer);
        cursor = app.dialog.as_ref().and_then(|dialog| popups::draw(buffer, body, dialog, app));
    }
    app.look.finish(buffer);
    if let Some(position) = cursor {
        frame.set_cursor_position(position);
    }
}

fn draw_panes(buffer: &mut Buffer, area: Rect, app: &App) {
    let view = &app.view;
    if view.presenting {
        return draw_presentation(buffer, area, app);
    }
    if view.zoomed || area.width < SMALLEST_FOR_ALL.0 || area.height < SMALLEST_FOR_ALL.1 {
        return match (view.focus, &app.study) {
            (Pane::Parameters, None) => parameters::draw(buffer, area, app),
            (_, Some(study)) => study::draw(buffer, area, app, study),
            (Pane::Chart, _) => charts::draw(buffer, area, app),
            (Pane::Table, _) => draw_table(buffer, area, app),
        };
    }
    let side = (area.width * 3 / 10).clamp(36, 62);
    if let Some(study) = &app.study {
        // On a narrow screen, Tab gives an analysis the whole width.
        let side = if view.focus != Pane::Parameters && area.width < 120 { 0 } else { side };
        let (left, right) = split_columns(area, side);
        if side > 0 {
            parameters::draw(buffer, left, app);
        }
        return study::draw(buffer, right, app, study);
    }
    // On a narrow screen the table needs the whole width to be worth scrolling.
    if view.focus == Pane::Table && area.width < 120 {
        let (top, bottom) = split_rows(area, area.height / 2);
        charts::draw(buffer, top, app);
        return draw_table(buffer, bottom, app);
    }
    let (left, right) = split_columns(area, side);
    parameters::draw(buffer, left, app);
    let chart_needs_all =
        view.form != ChartForm::Single && area.height < 34 && view.focus != Pane::Table;
    let table_rows = if chart_needs_all { 0 } else { (area.height * 3 / 8).max(6) };
    let (top, bottom) = split_rows(right, area.height - table_rows);
    charts::draw(buffer, top, app);
    draw_table(buffer, bottom, app);
}

/// One large chart, over the few inputs that matter. On a very small screen, the selected one.
fn draw_presentation(buffer: &mut Buffer, area: Rect, app: &App) {
    let selected = app.view.input;
    let places = if area.height < 13 { vec![selected] } else { app.featured(Some(selected)) };
    let (top, bottom) = split_rows(area, area.height.saturating_sub(places.len() as u16));
    match &app.study {
        Some(study) => study::draw(buffer, top, app, study),
        None => charts::draw(buffer, top, app),
    }
    let line = |place: usize| {
        let entry = app.session.inputs.entries.get(place)?;
        Some(parameters::input_line(app, entry, place == selected, area.width))
    };
    write_lines(buffer, bottom, places.into_iter().filter_map(line));
}

fn draw_table(buffer: &mut Buffer, area: Rect, app: &App) {
    match app.view.table {
        TableForm::Paths => table::draw(buffer, area, app),
        TableForm::League => league::draw(buffer, area, app),
        TableForm::Sheet(_) => {
            let (title, table) = app.sheet().unwrap_or_default();
            sheet::draw(buffer, area, app, &charts::titled(app, &title), &table);
        }
    }
}
