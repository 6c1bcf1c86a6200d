//! One of a model's own tables, scrolling both ways under a fixed heading and first column.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use crate::sheet::Sheet;
use crate::text;
use crate::tui::app::App;
use crate::tui::drawing::{Title, frame, mark_more, split_rows, write, write_lines};
use crate::tui::listing::{self, Listed};
use crate::tui::look;
use crate::tui::mode::Pane;
use crate::tui::targets::Target;

/// A table that is too wide sets its headings on two rows, if the pane has this many.
const SHORTEST_FOR_TWO_HEADINGS: u16 = 4;

/// A heading parted at the space nearest its middle. One word goes below.
fn halves(heading: &str) -> (String, String) {
    let spaces = heading.match_indices(' ').map(|(at, _)| at);
    match spaces.min_by_key(|&at| at.max(heading.len() - at - 1)) {
        Some(at) => (heading[..at].into(), heading[at + 1..].into()),
        None => (String::new(), heading.into()),
    }
}

pub fn draw(buffer: &mut Buffer, area: Rect, app: &App, title: Title, sheet: &Sheet) {
    let focused = app.mode.focus() == Pane::Table;
    let inside = frame(buffer, area, title, "", focused);
    let room = usize::from(inside.width);
    let cells =
        |row: usize| sheet.rows[row].iter().map(|cell| cell.for_reading()).collect::<Vec<_>>();
    let rows: Vec<Vec<String>> = (0..sheet.rows.len()).map(cells).collect();
    let widths_under = |headings: &[Vec<String>]| -> Vec<usize> {
        let all = || headings.iter().chain(&rows);
        let width =
            |column: usize| all().filter_map(|row| row.get(column)).map(|cell| cell.width()).max();
        (0..sheet.columns.len()).filter_map(width).collect()
    };
    let mut headings = vec![sheet.columns.clone()];
    let needed: usize = widths_under(&headings).iter().map(|width| width + 2).sum();
    if needed > room && inside.height >= SHORTEST_FOR_TWO_HEADINGS {
        let corner = sheet.columns.iter().take(1).map(|heading| (String::new(), heading.clone()));
        let others = sheet.columns.iter().skip(1).map(|heading| halves(heading));
        let (upper, lower) = corner.chain(others).unzip();
        headings = vec![upper, lower];
    }
    let widths = widths_under(&headings);
    let Some(&widest_label) = widths.first() else { return };

    let (selected, skipped) = (app.sheet_row(sheet), app.view.sheet_columns_passed);
    let label = widest_label
        .min(room.saturating_sub(widths.get(1).map_or(0, |width| width + 3)).max(room / 3));
    let mut used = label + 1;
    let fits = |column: &usize| {
        used += widths[*column] + 2;
        used <= room
    };
    let columns: Vec<usize> = (1 + skipped..widths.len()).take_while(fits).collect();
    let figures = |row: &[String]| -> String {
        let cell = |&column: &usize| {
            let cell = row.get(column).map_or("", String::as_str);
            " ".repeat(widths[column] + 2 - cell.width()) + cell
        };
        columns.iter().map(cell).collect()
    };
    let heading = |row: &Vec<String>| {
        Line::styled(format!(" {}{}", text::padded(&row[0], label), figures(row)), look::STRONG)
    };
    let (top, body) = split_rows(inside, headings.len() as u16);
    write_lines(buffer, top, headings.iter().map(heading));
    let item = |index: usize| {
        let (row, marker) = (&rows[index], if index == selected { ">" } else { " " });
        let style = if index == selected && focused { look::SELECTED } else { look::PLAIN };
        Listed {
            target: Some(Target::SheetRow(index)),
            lines: listing::labelled((marker, &row[0]), (label, body.height), &figures(row), style),
        }
    };
    let shown = listing::draw(buffer, body, &app.targets, (selected, rows.len()), item);
    mark_more(buffer, area, &shown, sheet.rows.len());
    if skipped > 0 {
        write(buffer, area, 0, inside.y - area.y, "←", look::ACCENT);
    }
    if columns.last().is_some_and(|last| last + 1 < widths.len()) {
        write(buffer, area, area.width.saturating_sub(1), inside.y - area.y, "→", look::ACCENT);
    }
}
