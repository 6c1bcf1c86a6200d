//! Unbroken lines in ASCII, and who gets a cell that several of them pass through.

use std::collections::BTreeMap;

use ratatui::style::Style;

use super::canvas::{Canvas, Point, height, height_in_column};

/// In cells. Lines that are nearer are one.
const SAME_HEIGHT: f64 = 0.1;

#[derive(Clone, Copy)]
pub enum Pen {
    /// With `_ . - '`, whichever sits at the right height in its cell.
    Smooth,
    /// The same, with the line's own glyph in one of every so many columns, from the one given.
    Marked { glyph: char, every: i32, from: i32 },
    /// With one glyph, and another where it climbs.
    Solid(char, char),
}

struct Claim {
    glyph: char,
    style: Style,
    height: f64,
    is_mark: bool,
}

/// The cells that lines want, by column and row. The first line's claims come first.
#[derive(Default)]
pub struct Strokes(BTreeMap<(i32, i32), Vec<Claim>>);

fn smooth(y: f64, rise: f64) -> char {
    match (rise, y - y.round()) {
        (0.7.., _) => '/',
        (..-0.7, _) => '\\',
        (_, ..-0.3) => '_',
        (_, ..-0.1) => '.',
        (_, ..0.25) => '-',
        _ => '\'',
    }
}

impl Strokes {
    /// `points` go from left to right.
    pub fn add(&mut self, points: &[Point], pen: Pen, style: Style) {
        let (Some(first), Some(last)) = (points.first(), points.last()) else { return };
        let (from, to) = (first.0.round() as i32, last.0.round() as i32);
        let row_of = |y: f64| y.round().clamp(-1.0, 999.0) as i32;
        let mut last_row = row_of(first.1);
        for column in from..=to {
            let x = f64::from(column);
            // The ends are drawn at their true heights, though they fall between columns.
            let y = match column {
                _ if column == to => last.1,
                _ if column == from => first.1,
                _ => height_in_column(points, x, 1.0),
            };
            let rise = height(points, x + 0.5) - height(points, x - 0.5);
            let (glyph, upright, is_mark) = match pen {
                Pen::Solid(glyph, upright) => (glyph, upright, false),
                Pen::Marked { glyph, every, from } if (to - column) % every == from => {
                    (glyph, '|', true)
                }
                Pen::Smooth | Pen::Marked { .. } => (smooth(y, rise), '|', false),
            };
            let row = row_of(y);
            // A steep stretch climbs half of the way in each of its two columns.
            for between in last_row.min(row) + 1..last_row.max(row) {
                let is_early = (between - last_row).abs() < (between - row).abs() && column > from;
                let claim = Claim { glyph: upright, style, height: between.into(), is_mark: false };
                self.0.entry((column - i32::from(is_early), between)).or_default().push(claim);
            }
            self.0.entry((column, row)).or_default().push(Claim {
                glyph,
                style,
                height: y,
                is_mark,
            });
            last_row = row;
        }
    }

    /// A line's mark wins a cell, so it shows even under another line. Else near lines take turns.
    pub fn draw(self, canvas: &mut Canvas) {
        for ((column, row), claims) in self.0 {
            let in_turn = &claims[column.unsigned_abs() as usize % claims.len()];
            let is_apart = (in_turn.height - claims[0].height).abs() > SAME_HEIGHT;
            let stroke = if is_apart { in_turn } else { &claims[0] };
            let Claim { glyph, style, .. } =
                *claims.iter().find(|claim| claim.is_mark).unwrap_or(stroke);
            canvas.put(column.into(), row.into(), glyph, style);
        }
    }
}
