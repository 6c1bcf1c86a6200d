//! The axes that charts share.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::glyphs::Glyphs;
use crate::chart::Scale;
use crate::tui::drawing::write;
use crate::tui::look;

/// Up the left of `area`, on its first `rows`.
pub fn draw_upright(buffer: &mut Buffer, area: Rect, rows: u16, scale: &Scale, glyphs: &Glyphs) {
    let width = scale.label_width();
    for row in 0..rows {
        let tick =
            scale.ticks.iter().find(|(cell, label)| *cell == usize::from(row) && !label.is_empty());
        let (label, glyph) =
            tick.map_or(("", glyphs.upright), |(_, label)| (label, glyphs.value_tick));
        write(buffer, area, 0, rows - 1 - row, &format!("{label:>width$}"), look::PLAIN);
        write(buffer, area, width as u16 + 1, rows - 1 - row, glyph, look::FAINT);
    }
}

/// Under `plot`, which lies within `area`. Each tick is a column of the plot, and its label goes so
/// many rows below the axis.
pub fn draw_level(
    buffer: &mut Buffer,
    (area, plot): (Rect, Rect),
    ticks: impl IntoIterator<Item = (u16, String)>,
    labels_below: u16,
    glyphs: &Glyphs,
) {
    let (left, row) = (plot.x - area.x, plot.bottom() - area.y);
    let rule = glyphs.corner.to_owned() + &glyphs.level.repeat(plot.width.into());
    write(buffer, area, left.saturating_sub(1), row, &rule, look::FAINT);
    for (column, label) in ticks {
        write(buffer, area, left + column, row, glyphs.year_tick, look::FAINT);
        let width = label.len() as u16;
        let start = (left + column).saturating_sub(width / 2).min(area.width.saturating_sub(width));
        write(buffer, area, start, row + labels_below, &label, look::UNSTYLED);
    }
}
