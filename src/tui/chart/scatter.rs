//! Points on two axes.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::axes;
use super::canvas::{Canvas, Point};
use super::glyphs::Glyphs;
use super::stroke::{Pen, Strokes};
use crate::chart::{Scale, Scatter};
use crate::tui::drawing::write;
use crate::tui::look;

pub fn draw(buffer: &mut Buffer, area: Rect, scatter: &Scatter, glyphs: &Glyphs) {
    if area.height < 6 || area.width < 24 || scatter.points.is_empty() {
        return;
    }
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
    for (name, point) in scatter.marked() {
        let _ = canvas.label(place(point), name, look::BASELINE)
            || canvas.label(place(point), &crate::text::shorten(name, 6), look::BASELINE);
    }
}

fn draw_diagonal(canvas: &mut Canvas, ends: [Point; 2], glyphs: &Glyphs) {
    if glyphs.is_fine {
        return canvas.dotted_line(&ends, look::PLAIN);
    }
    let mut strokes = Strokes::default();
    strokes.add(&ends, Pen::Smooth, look::PLAIN);
    strokes.draw(canvas);
}
