//! The cells of a plot, with rows counted upward.

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};
use unicode_width::UnicodeWidthStr;

use crate::tui::drawing::write;

/// In cells from the left, and from the bottom.
pub type Point = (f64, f64);

pub struct Canvas<'a> {
    pub area: Rect,
    pub buffer: &'a mut Buffer,
}

/// The height of the line through `points` at `x`, flat past its ends.
pub fn height(points: &[Point], x: f64) -> f64 {
    let later = points.partition_point(|point| point.0 <= x);
    match (later.checked_sub(1).map(|index| points[index]), points.get(later)) {
        (Some((x0, y0)), Some((x1, y1))) => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
        (Some((_, y)), None) | (None, Some(&(_, y))) => y,
        (None, None) => f64::NAN,
    }
}

/// What a column of this width shows of the line: its height there or, where points crowd, a spike
/// that would else fall between two columns.
pub fn height_in_column(points: &[Point], x: f64, width: f64) -> f64 {
    let at = height(points, x);
    let [left, right] = [-width, width].map(|side| height(points, x + side));
    let (low, high) = (at.min(left).min(right), at.max(left).max(right));
    let [from, to] =
        [-width, width].map(|side| points.partition_point(|point| point.0 < x + side / 2.0));
    let beyond = |y: &f64| (low - y).max(y - high);
    let within = points[from..to.max(from)].iter().map(|point| point.1);
    within.filter(|y| beyond(y) > 0.5).max_by(|a, b| beyond(a).total_cmp(&beyond(b))).unwrap_or(at)
}

impl Canvas<'_> {
    fn cell(&mut self, column: f64, row: f64) -> Option<&mut Cell> {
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

    /// Writes `name` to the right or the left of a point, if it there covers nothing and could name
    /// no other. Returns whether there was room.
    pub fn label(&mut self, (x, y): Point, name: &str, style: Style) -> bool {
        let (x, y, width) = (x.round(), y.round(), name.width() as f64);
        self.write_if_clear((x + 2.0, y), name, (1, 2), style)
            || self.write_if_clear((x - 1.0 - width, y), name, (2, 1), style)
    }

    /// Writes `name` as near to a point as there is room, within a few cells.
    pub fn label_near(&mut self, (x, y): Point, name: &str, style: Style) -> bool {
        let width = name.width() as i32;
        let steps = |row: i32| (-width - 6..=8).map(move |column| (column, row));
        let mut steps: Vec<(i32, i32)> =
            [0, 1, -1, 2, -2, 3, -3].into_iter().flat_map(steps).collect();
        // A name starts with its key, which should be the part nearest to the point.
        steps.sort_by_key(|&(column, row)| {
            3 * row.abs()
                + if column < 0 { 2 + (-column - width).max(0) } else { (column - 2).abs() }
        });
        steps.into_iter().any(|(column, row)| {
            let start = (x.round() + f64::from(column), y.round() + f64::from(row));
            self.write_if_clear(start, name, (1, 1), style)
        })
    }

    /// `margins` are the blanks that it needs before and after it, short of the plot's edge.
    fn write_if_clear(
        &mut self,
        (column, row): Point,
        name: &str,
        margins: (i32, i32),
        style: Style,
    ) -> bool {
        let width = name.width() as i32;
        let is_clear = (-margins.0..width + margins.1).all(|step| {
            let cell = self.cell(column + f64::from(step), row);
            cell.map_or(!(0..width).contains(&step), |cell| cell.symbol() == " ")
        });
        if is_clear {
            let row = self.area.height - 1 - row as u16;
            write(self.buffer, self.area, column as u16, row, name, style);
        }
        is_clear
    }

    /// Writes `name` over the dashes of a row: at either end, or else wherever no line passes.
    /// Returns whether there was room.
    pub fn name_level(&mut self, row: f64, name: &str, dash: char, style: Style) -> bool {
        let width = name.width() as u16;
        let last = self.area.width.saturating_sub(width);
        // On a row without dashes, a name by the axis would seem to belong to the figure there.
        let (ends, dash) = (if dash == ' ' { [last, last] } else { [0, last] }, dash.to_string());
        let start = ends.into_iter().chain(1..last).find(|&start| {
            (start..start + width).all(|column| {
                self.cell(column.into(), row)
                    .is_some_and(|cell| [" ", &dash].contains(&cell.symbol()))
            })
        });
        for (column, letter) in start.into_iter().flat_map(|start| (start..).zip(name.chars())) {
            self.put(column.into(), row, letter, style);
        }
        start.is_some()
    }

    /// Takes the faint dashes out of a row: a level without its name would only puzzle.
    pub fn erase_level(&mut self, row: f64, dash: char) {
        let is_dash =
            |cell: &&mut Cell| cell.symbol().starts_with(dash) && cell.modifier == Modifier::DIM;
        for column in 0..self.area.width {
            self.cell(column.into(), row).filter(is_dash).into_iter().for_each(Cell::reset);
        }
    }

    /// Fills the cells between two lines that span the same columns.
    pub fn shade(&mut self, lower: &[Point], upper: &[Point], glyph: char, style: Style) {
        let (Some(first), Some(last)) = (lower.first(), lower.last()) else { return };
        for column in (first.0.round() as u16..=last.0.round() as u16).map(f64::from) {
            let [low, high] = [lower, upper]
                .map(|edge| (height(edge, column).round() as u16).min(self.area.height));
            (low..=high).for_each(|row| self.put(column, row.into(), glyph, style));
        }
    }

    /// An unbroken line of braille dots. Where lines share a cell, all keep their dots.
    pub fn dotted_line(&mut self, points: &[Point], style: Style) {
        let (Some(first), Some(last)) = (points.first(), points.last()) else { return };
        let dot_column = |x: f64| ((x + 0.5) * 2.0).floor().max(0.0) as usize;
        let dot_row = |y: f64| ((y + 0.5) * 4.0).floor().clamp(-1.0, 4000.0) as i32;
        let mut last_row = dot_row(first.1);
        for column in dot_column(first.0)..=dot_column(last.0) {
            let is_last = column == dot_column(last.0);
            let row = dot_row(if is_last {
                last.1
            } else {
                height_in_column(points, column as f64 / 2.0 - 0.25, 0.5)
            });
            let from = last_row + (row - last_row).signum();
            (from.min(row).max(0)..=from.max(row))
                .for_each(|row| self.dot(column, row as usize, style));
            last_row = row;
        }
    }

    fn dot(&mut self, column: usize, row: usize, style: Style) {
        const BLANK: u32 = 0x2800;
        /// By side, then from the bottom up.
        const BITS: [[u32; 4]; 2] = [[0x40, 0x04, 0x02, 0x01], [0x80, 0x20, 0x10, 0x08]];
        let Some(cell) = self.cell((column / 2) as f64, (row / 4) as f64) else { return };
        let old = cell.symbol().chars().next().map(u32::from).filter(|code| code & !0xff == BLANK);
        let code = old.unwrap_or(BLANK) | BITS[column % 2][row % 4];
        cell.reset();
        cell.set_char(char::from_u32(code).unwrap_or(' ')).set_style(style);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_spike_between_two_columns_is_drawn_in_one_of_them() {
        let points = [(0.0, 5.0), (1.0, 5.0), (1.4, 0.0), (1.8, 5.0), (3.0, 5.0)];
        assert_eq!([1.0, 2.0].map(|x| height_in_column(&points, x, 1.0)), [0.0, 5.0]);
        assert_eq!(height_in_column(&[(0.0, 0.0), (1.4, 7.0), (2.0, 10.0)], 1.0, 1.0), 5.0);
    }
}
