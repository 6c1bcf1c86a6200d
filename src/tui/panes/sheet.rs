//! One of a model's own tables, scrolling both ways under a fixed heading and first column.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use crate::sheet::Sheet;
use crate::text;
use crate::tui::app::App;
use crate::tui::drawing::{frame, mark_more, window, write, write_lines};
use crate::tui::look;
use crate::tui::mode::Pane;
use crate::tui::targets::Target;

pub fn draw(buffer: &mut Buffer, area: Rect, app: &App, title: &str, sheet: &Sheet) {
    let focused = app.mode.focus() == Pane::Table;
    let inside = frame(buffer, area, title, "", focused);
    let room = usize::from(inside.width);
    let cells =
        |row: usize| sheet.rows[row].iter().map(|cell| cell.for_reading()).collect::<Vec<_>>();
    let rows: Vec<Vec<String>> =
        std::iter::once(sheet.columns.clone()).chain((0..sheet.rows.len()).map(cells)).collect();
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.width()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..sheet.columns.len()).map(width).collect();
    let Some(&widest_label) = widths.first() else { return };

    let (selected, skipped) = (app.view.sheet_row, app.view.sheet_columns_passed);
    let label = widest_label
        .min(room.saturating_sub(widths.get(1).map_or(0, |width| width + 3)).max(room / 3));
    let mut used = label + 1;
    let fits = |column: &usize| {
        used += widths[*column] + 2;
        used <= room
    };
    let columns: Vec<usize> = (1 + skipped..widths.len()).take_while(fits).collect();
    let line = |marker: char, row: &[String]| {
        let mut line = format!("{marker}{}", text::padded(&row[0], label));
        for &column in &columns {
            let cell = row.get(column).map_or("", String::as_str);
            line.extend([" ".repeat(widths[column] + 2 - cell.width()), cell.into()]);
        }
        line
    };
    let shown = window(selected, sheet.rows.len(), usize::from(inside.height).saturating_sub(1));
    app.targets.add_rows(
        inside,
        std::iter::once(None).chain(shown.clone().map(|row| Some(Target::SheetRow(row)))),
    );
    let body = shown.clone().map(|row| {
        let style = if row == selected && focused { look::SELECTED } else { look::PLAIN };
        Line::styled(line(if row == selected { '>' } else { ' ' }, &rows[row + 1]), style)
    });
    write_lines(
        buffer,
        inside,
        std::iter::once(Line::styled(line(' ', &rows[0]), look::STRONG)).chain(body),
    );
    mark_more(buffer, area, &shown, sheet.rows.len());
    if skipped > 0 {
        write(buffer, area, 0, 1, "←", look::ACCENT);
    }
    if columns.last().is_some_and(|last| last + 1 < widths.len()) {
        write(buffer, area, area.width.saturating_sub(1), 1, "→", look::ACCENT);
    }
}
