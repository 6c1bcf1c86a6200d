//! Points on two axes.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Span;
use ratatui::widgets::{Clear, Widget};
use unicode_width::UnicodeWidthStr;

use super::axes;
use super::canvas::{Canvas, Point};
use super::glyphs::Glyphs;
use super::stroke::{Pen, Strokes};
use crate::chart::{Scale, Scatter};
use crate::tui::drawing::{flow, split_rows, write, write_lines};
use crate::tui::look;

const SHORTEST: u16 = 6;

/// A point with no room for its name beside it is drawn as a letter, which a key below explains.
pub fn draw(buffer: &mut Buffer, area: Rect, scatter: &Scatter, glyphs: &Glyphs) {
    if area.height < SHORTEST || area.width < 24 || scatter.points.is_empty() {
        return;
    }
    // The key takes rows from the plot, which moves the points.
    for key_rows in 0..=(area.height - SHORTEST).min(area.height / 3) {
        Clear.render(area, buffer);
        let (plot, below) = split_rows(area, area.height - key_rows);
        let key = flow(draw_plot(buffer, plot, scatter, glyphs), area.width);
        let fits = key.len() <= key_rows.into();
        write_lines(buffer, below, key);
        if fits {
            return;
        }
    }
}

/// Returns the key to the lettered points.
fn draw_plot(
    buffer: &mut Buffer,
    area: Rect,
    scatter: &Scatter,
    glyphs: &Glyphs,
) -> Vec<Span<'static>> {
    let scale = |(low, high): (f64, f64), cells: u16, spacing| {
        Scale::linear(low, high, cells.into(), spacing, 0.02 * high.abs() + 0.01)
    };
    let (body, rows) = (Rect { y: area.y + 1, height: area.height - 1, ..area }, area.height - 4);
    let y = scale(scatter.range(|point| point.1), rows, 2 + usize::from(rows) / 16)
        .whole_if(scatter.is_count[1]);
    let left = (y.label_width() as u16 + 2).min(area.width - 10);
    let plot = Rect::new(area.x + left, body.y, area.width - left - 2, rows);
    let x = scale(scatter.range(|point| point.0), plot.width, 8).whole_if(scatter.is_count[0]);

    let [across, up] = &scatter.axes;
    write(buffer, area, 0, 0, up, look::FAINT);
    axes::draw_upright(buffer, body, rows, &y, glyphs);
    axes::draw_level(
        buffer,
        (body, plot),
        x.ticks.iter().map(|(cell, label)| (*cell as u16, label.clone())),
        1,
        glyphs,
    );
    write(
        buffer,
        body,
        area.width.saturating_sub(across.width() as u16),
        rows + 2,
        across,
        look::FAINT,
    );

    let place = |point: Point| (x.position(point.0), y.position(point.1));
    let canvas = &mut Canvas { area: plot, buffer };
    if let Some(ends) = scatter.diagonal_between(x.value(0), x.value(usize::from(plot.width) - 1)) {
        draw_diagonal(canvas, ends.map(place), glyphs);
    }
    for (column, row) in scatter.points.iter().copied().map(place) {
        canvas.put(column, row, glyphs.point, look::ACCENT);
    }
    for (column, row) in scatter.marked().map(|(_, point)| place(point)) {
        canvas.put(column, row, glyphs.here, look::BASELINE);
    }
    let named = scatter.marked().map(|(name, point)| (name, place(point)));
    let unnamed: Vec<_> =
        named.filter(|&(name, point)| !canvas.label(point, name, look::BASELINE)).collect();
    // Points that share a cell share a letter.
    let mut cells: Vec<Point> = Vec::new();
    let keyed = |(name, (column, row)): (&str, Point)| {
        let cell = (column.round(), row.round());
        cells.extend((!cells.contains(&cell)).then_some(cell));
        let (letter, _) = ('A'..='Z').zip(&cells).find(|(_, other)| **other == cell)?;
        canvas.put(column, row, letter, look::BASELINE.patch(look::STRONG));
        Some(Span::styled(format!("{letter}: {name}"), look::BASELINE))
    };
    unnamed.into_iter().filter_map(keyed).collect()
}

fn draw_diagonal(canvas: &mut Canvas, ends: [Point; 2], glyphs: &Glyphs) {
    if glyphs.is_fine {
        return canvas.dotted_line(&ends, look::PLAIN);
    }
    let mut strokes = Strokes::default();
    strokes.add(&ends, Pen::Smooth, look::PLAIN);
    strokes.draw(canvas);
}
