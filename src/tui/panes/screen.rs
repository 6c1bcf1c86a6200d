//! Sharing the screen out among the panes.

use ratatui::Frame;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{analysis, charts, footer, league, parameters, popups, sheet, table, title};
use crate::chart::ChartForm;
use crate::job::InterfaceThread;
use crate::tui::app::App;
use crate::tui::drawing::{split_columns, split_rows, wrapped, write_lines};
use crate::tui::look;
use crate::tui::mode::{Layout, Mode, Pane};
use crate::tui::targets::Target;
use crate::tui::view::TableForm;

/// Below this size only the focused pane is shown.
const SMALLEST_FOR_ALL: (u16, u16) = (70, 15);
const SMALLEST: (u16, u16) = (30, 8);

pub fn draw(frame: &mut Frame, app: &App) {
    let _interface = InterfaceThread::enter();
    let (area, buffer) = (frame.area(), frame.buffer_mut());
    let mut cursor = None;
    app.targets.clear();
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
    let (focus, alone) = match app.mode.layout() {
        Layout::Presenting => return draw_presentation(buffer, area, app),
        Layout::Zoomed(focus) => (focus, true),
        Layout::Tiled(focus) => {
            (focus, area.width < SMALLEST_FOR_ALL.0 || area.height < SMALLEST_FOR_ALL.1)
        }
    };
    let side = (area.width * 3 / 10).clamp(36, 62);
    match (&app.mode, focus) {
        (Mode::Analysis(_, shown), _) => {
            // On a narrow screen, Tab gives an analysis the whole width.
            let whole = alone || (focus != Pane::Parameters && area.width < 120);
            let (left, right) = split_columns(area, if whole { 0 } else { side });
            if !whole {
                parameters::draw(buffer, left, app);
            }
            analysis::draw(buffer, right, app, shown);
        }
        (Mode::Results(_), _) if !alone => draw_tiled(buffer, area, app, side),
        (Mode::Results(_), Pane::Parameters) => parameters::draw(buffer, area, app),
        (Mode::Results(_), Pane::Chart) => charts::draw(buffer, area, app),
        (Mode::Results(_), Pane::Table) => draw_table(buffer, area, app),
    }
}

/// The parameters in a column of `side`, beside the chart over the table.
fn draw_tiled(buffer: &mut Buffer, area: Rect, app: &App, side: u16) {
    let (view, focus) = (&app.view, app.mode.focus());
    // On a narrow screen the table needs the whole width to be worth scrolling.
    if focus == Pane::Table && area.width < 120 {
        let (top, bottom) = split_rows(area, area.height / 2);
        charts::draw(buffer, top, app);
        return draw_table(buffer, bottom, app);
    }
    let (left, right) = split_columns(area, side);
    parameters::draw(buffer, left, app);
    let chart_needs_all = area.height < 34
        && focus != Pane::Table
        && (view.form != ChartForm::Single || has_many_lines(app) || app.sheet_picture().is_some());
    let table_rows = if chart_needs_all { 0 } else { (area.height * 3 / 8).max(6) };
    let (top, bottom) = split_rows(right, area.height - table_rows);
    charts::draw(buffer, top, app);
    draw_table(buffer, bottom, app);
}

/// More than a chart of half the height can name.
fn has_many_lines(app: &App) -> bool {
    app.session.comparison().is_some_and(|runs| runs.runs().len() + app.view.marked.len() > 4)
}

/// One large chart, over the few inputs that matter. On a very small screen, the selected one.
fn draw_presentation(buffer: &mut Buffer, area: Rect, app: &App) {
    let selected = app.input_index();
    let indices = if area.height < 13 { vec![selected] } else { app.featured(Some(selected)) };
    let room = Rect { height: area.height / 3, ..area };
    let lines = |index: usize| {
        let entry = app.session.inputs.entries.get(index);
        let lines = entry.map(|entry| parameters::input_lines(app, entry, index == selected, room));
        lines.into_iter().flatten().map(move |line| (Some(Target::Input(index)), line))
    };
    let (targets, lines): (Vec<_>, Vec<_>) = indices.into_iter().flat_map(lines).unzip();
    let (top, bottom) = split_rows(area, area.height.saturating_sub(lines.len() as u16));
    match app.mode.analysis() {
        Some(shown) => analysis::draw(buffer, top, app, shown),
        None => charts::draw(buffer, top, app),
    }
    app.targets.add_rows(bottom, targets);
    write_lines(buffer, bottom, lines);
}

fn draw_table(buffer: &mut Buffer, area: Rect, app: &App) {
    app.targets.add(area, Target::Pane(Pane::Table));
    match app.table_form() {
        TableForm::Paths => table::draw(buffer, area, app),
        TableForm::League => league::draw(buffer, area, app),
        TableForm::Sheet(_) => {
            let (title, table) = app.sheet().unwrap_or_default();
            sheet::draw(buffer, area, app, app.titled(&title), &table);
        }
    }
}
