//! Drawing one line into a plot's cells.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

/// How a line is drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pen {
    /// With `_ . - '`, whichever sits at the right height in its cell.
    Smooth,
    /// With one glyph, in one of every so many columns.
    Marks(char, usize),
    /// With braille dots, in one of every so many dot columns.
    Braille(usize),
}

/// A plot's cells, with rows counted upward.
pub struct Canvas<'a> {
    pub area: Rect,
    pub buffer: &'a mut Buffer,
}

/// The height of the line through `points` at `x`, flat past its ends.
fn height(points: &[(f64, f64)], x: f64) -> f64 {
    let later = points.partition_point(|point| point.0 <= x);
    match (later.checked_sub(1).map(|index| points[index]), points.get(later)) {
        (Some((x0, y0)), Some((x1, y1))) => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
        (Some((_, y)), None) | (None, Some(&(_, y))) => y,
        (None, None) => f64::NAN,
    }
}

impl Canvas<'_> {
    fn cell(&mut self, column: f64, row: f64) -> Option<&mut ratatui::buffer::Cell> {
        let (column, row) = (column.round(), row.round());
        let inside = |at: f64, size: u16| (0.0..f64::from(size)).contains(&at);
        if !inside(column, self.area.width) || !inside(row, self.area.height) {
            return None;
        }
        self.buffer.cell_mut((self.area.x + column as u16, self.area.bottom() - 1 - row as u16))
    }

    pub fn put(&mut self, column: f64, row: f64, glyph: char, style: Style) {
        if let Some(cell) = self.cell(column, row) {
            cell.reset();
            cell.set_char(glyph).set_style(style);
        }
    }

    /// Fills the cells between two lines that span the same columns.
    pub fn shade(&mut self, lower: &[(f64, f64)], upper: &[(f64, f64)], glyph: char, style: Style) {
        let (Some(first), Some(last)) = (lower.first(), lower.last()) else { return };
        for column in (first.0.round() as u16..=last.0.round() as u16).map(f64::from) {
            let [low, high] = [lower, upper]
                .map(|edge| (height(edge, column).round() as u16).min(self.area.height));
            (low..=high).for_each(|row| self.put(column, row.into(), glyph, style));
        }
    }

    /// Draws an unbroken line through `points`, given in cells from left to right.
    pub fn line(&mut self, points: &[(f64, f64)], pen: Pen, style: Style) {
        let (Some(first), Some(last)) = (points.first(), points.last()) else { return };
        let per_cell = if let Pen::Braille(_) = pen { 2.0 } else { 1.0 };
        let (from, to) =
            ((first.0 * per_cell).round() as usize, (last.0 * per_cell).round() as usize);
        for step in from..=to {
            let x = step as f64 / per_cell;
            // The ends are drawn at their true heights, though they fall between columns.
            let y = if step == to {
                last.1
            } else if step == from {
                first.1
            } else {
                height(points, x)
            };
            let (left, right) =
                (height(points, x - 0.5 / per_cell), height(points, x + 0.5 / per_cell));
            match pen {
                Pen::Smooth => self.smooth(x, y, (left, right), style),
                Pen::Marks(glyph, every) if (to - step + 1) % every == 0 || from == to => {
                    self.put(x, y, glyph, style)
                }
                Pen::Braille(1) => {
                    self.dots(step, left.min(right).min(y), left.max(right).max(y), style)
                }
                Pen::Braille(every) if (to - step) % every == 0 => self.dots(step, y, y, style),
                Pen::Marks(..) | Pen::Braille(_) => {}
            }
        }
    }

    fn smooth(&mut self, column: f64, y: f64, (left, right): (f64, f64), style: Style) {
        let rise = right - left;
        if rise.abs() > 1.5 {
            let rows =
                (left.min(right).ceil() as i32).max(0)..=(left.max(right).floor() as i32).min(999);
            rows.for_each(|row| self.put(column, row.into(), '|', style));
        }
        let glyph = match (rise, y - y.round()) {
            (0.7.., _) => '/',
            (..-0.7, _) => '\\',
            (_, ..-0.3) => '_',
            (_, ..-0.1) => '.',
            (_, ..0.25) => '-',
            _ => '\'',
        };
        self.put(column, y, glyph, style);
    }

    /// Sets the braille dots of one dot column, between two heights.
    fn dots(&mut self, dot_column: usize, low: f64, high: f64, style: Style) {
        const BLANK: u32 = 0x2800;
        /// By side, then from the bottom up.
        const BITS: [[u32; 4]; 2] = [[0x40, 0x04, 0x02, 0x01], [0x80, 0x20, 0x10, 0x08]];
        let dot_row = |y: f64| ((y + 0.5) * 4.0).clamp(0.0, 4000.0) as usize;
        for dot in dot_row(low)..=dot_row(high) {
            let Some(cell) = self.cell((dot_column / 2) as f64, (dot / 4) as f64) else { continue };
            let old =
                cell.symbol().chars().next().map(u32::from).filter(|code| code & !0xff == BLANK);
            let code = old.unwrap_or(BLANK) | BITS[dot_column % 2][dot % 4];
            cell.reset();
            cell.set_char(char::from_u32(code).unwrap_or(' ')).set_style(style);
        }
    }
}
