//! A grid of values, each shaded by its rank.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::glyphs::Glyphs;
use crate::tui::drawing::write;
use crate::tui::look;
use crate::units::Unit;

/// The rows above the grid, and those below it.
const HEADINGS: usize = 3;
const LEGEND: usize = 2;
const LARGEST_TILE: (usize, usize) = (20, 5);

/// A shade shows by its glyph, and so needs no colour. Where the grid does not fit, it is thinned.
pub fn draw(
    buffer: &mut Buffer,
    area: Rect,
    [down, across]: &[(String, Vec<String>); 2],
    (values, unit): (&[Vec<Option<f64>>], Unit),
    glyphs: &Glyphs,
) {
    let mut sorted: Vec<f64> = values.iter().flatten().flatten().copied().collect();
    sorted.sort_by(f64::total_cmp);
    let shade = |value: f64| {
        glyphs.shades
            [glyphs.shades.len() * sorted.partition_point(|other| *other < value) / sorted.len()]
    };
    let figures = sorted
        .iter()
        .map(|value| unit.show_briefly(*value).len())
        .chain(across.1.iter().map(String::len));
    let (figures, left) =
        (figures.max().unwrap_or(1), 1 + down.1.iter().map(String::len).max().unwrap_or(0));
    let room = (
        usize::from(area.width).saturating_sub(left),
        usize::from(area.height).saturating_sub(HEADINGS + LEGEND),
    );
    let (columns, rows) =
        (thinned(across.1.len(), room.0 / (figures + 3)), thinned(down.1.len(), room.1));
    let left_out = across.1.len() * down.1.len() - columns.len() * rows.len();
    let width = (room.0 / columns.len().max(1)).min(LARGEST_TILE.0).max(figures + 3);
    let height = (room.1 / rows.len().max(1)).clamp(1, LARGEST_TILE.1);
    // A narrow tile has its figure at the left, and a wide one in the middle.
    let indent = (width - figures - 2) / 2;
    let padded = |words: &str| format!(" {words:>figures$} ");

    write(buffer, area, 0, 0, &format!("↓ {}", down.0), look::FAINT);
    write(buffer, area, 0, 1, &format!("→ {}", across.0), look::FAINT);
    for (x, column) in (left..).step_by(width).zip(columns) {
        write(buffer, area, (x + indent) as u16, 2, &padded(&across.1[column]), look::STRONG);
        for (y, row) in (HEADINGS..).step_by(height).zip(rows.clone()) {
            let (value, text_row) = (values[row][column], (y + (height - 1) / 2) as u16);
            let tile = value.map_or(' ', shade).to_string().repeat(width);
            (y..y + height)
                .for_each(|y| write(buffer, area, x as u16, y as u16, &tile, look::SHADE));
            let figure = value.map_or("-".into(), |value| unit.show_briefly(value));
            write(buffer, area, (x + indent) as u16, text_row, &padded(&figure), look::UNSTYLED);
            write(
                buffer,
                area,
                0,
                text_row,
                &format!("{:>1$}", down.1[row], left - 1),
                look::STRONG,
            );
        }
    }
    let shades = glyphs.shades.map(String::from).join(" ");
    let (legend, below) =
        (format!("From the lowest quarter up: {shades}"), (HEADINGS + height * rows.len()) as u16);
    write(buffer, area, 0, below, &legend, look::FAINT);
    if left_out > 0 {
        write(
            buffer,
            area,
            0,
            below + 1,
            &format!("{left_out} more values: Tab gives room"),
            look::ACCENT,
        );
    }
}

/// Every place of a list, or every second or third, as there is `room`.
fn thinned(length: usize, room: usize) -> Vec<usize> {
    (0..length).step_by(length.div_ceil(room.max(1)).max(1)).take(room).collect()
}
