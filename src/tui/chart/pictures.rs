//! The charts that are not over the years: floating bars, points, and a heat map.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use unicode_width::UnicodeWidthStr;

use super::lines::draw_value_axis;
use super::stroke::Canvas;
use crate::analysis::{Span, SpanKind};
use crate::chart::Scale;
use crate::text;
use crate::tui::drawing::write;
use crate::tui::look;
use crate::units::{Unit, ends};

/// A label, stretches along one axis and a figure on each row. What does not fit is counted.
pub fn draw_bars(
    buffer: &mut Buffer,
    area: Rect,
    rows: &[(String, Vec<Span>, String)],
    legend: &str,
) {
    let widest = |part: fn(&(String, Vec<Span>, String)) -> &String| {
        rows.iter().map(|row| part(row).width()).max().unwrap_or(0) as u16
    };
    let figures = widest(|row| &row.2);
    // On a narrow pane each bar has its label on the row above.
    let stacked = widest(|row| &row.0) + figures + 14 > area.width;
    let labels = if stacked { 0 } else { widest(|row| &row.0) + 1 };
    let length = area.width.saturating_sub(labels + figures + 1).max(1);
    let room = area.height.saturating_sub(1);
    let pitch = if stacked || usize::from(room) >= 2 * rows.len() { 2 } else { 1 };
    let shown = rows.len().min((room / pitch).into());

    let (low, high) =
        ends(rows.iter().flat_map(|row| &row.1).flat_map(|span| [span.from, span.to]));
    let column =
        |value: f64| labels + (f64::from(length - 1) * (value - low) / (high - low)).round() as u16;
    for (index, (label, spans, figure)) in (0..).zip(&rows[..shown]) {
        let row = index * pitch + u16::from(stacked);
        write(
            buffer,
            area,
            0,
            index * pitch,
            &text::shorten(label, area.width.into()),
            look::PLAIN,
        );
        for span in spans {
            let (from, to) = (column(span.from.min(span.to)), column(span.from.max(span.to)));
            let (glyph, style) = match span.kind {
                SpanKind::Up => ("+", look::ACCENT),
                SpanKind::Down => ("-", look::BASELINE),
                SpanKind::Mark => ("|", look::STRONG),
            };
            write(buffer, area, from, row, &glyph.repeat((to - from + 1).into()), style);
        }
        write(
            buffer,
            area,
            area.width.saturating_sub(figure.width() as u16),
            row,
            figure,
            look::STRONG,
        );
    }
    let more =
        if shown < rows.len() { format!("({} more) ", rows.len() - shown) } else { String::new() };
    write(
        buffer,
        area,
        0,
        shown as u16 * pitch,
        &text::shorten(&(more + legend), area.width.into()),
        look::FAINT,
    );
}

pub fn draw_points(
    buffer: &mut Buffer,
    area: Rect,
    [across, up]: &[String; 2],
    points: &[(f64, f64)],
    here: Option<(f64, f64)>,
) {
    let all = || points.iter().copied().chain(here);
    if area.height < 6 || area.width < 24 || points.is_empty() {
        return;
    }
    let scale = |(low, high): (f64, f64), cells: u16, spacing| {
        Scale::linear(low, high, cells.into(), spacing, 0.02 * high.abs() + 0.01)
    };
    let (body, rows) = (Rect { y: area.y + 1, height: area.height - 1, ..area }, area.height - 4);
    let y = scale(ends(all().map(|point| point.1)), rows, 2);
    let left = (y.label_width() as u16 + 2).min(area.width - 10);
    let plot = Rect::new(area.x + left, body.y, area.width - left - 2, rows);
    let x = scale(ends(all().map(|point| point.0)), plot.width, 8);

    write(buffer, area, 0, 0, up, look::FAINT);
    draw_value_axis(buffer, body, rows, &y);
    write(
        buffer,
        body,
        left - 1,
        rows,
        &format!("+{}", "-".repeat(plot.width.into())),
        look::FAINT,
    );
    for (cell, label) in &x.ticks {
        write(buffer, body, left + *cell as u16, rows, "+", look::FAINT);
        write(
            buffer,
            body,
            (left + *cell as u16).saturating_sub(label.len() as u16 / 2),
            rows + 1,
            label,
            look::PLAIN,
        );
    }
    write(
        buffer,
        body,
        area.width.saturating_sub(across.width() as u16),
        rows + 2,
        across,
        look::FAINT,
    );
    write(buffer, body, 0, rows + 2, if here.is_some() { "o now" } else { "" }, look::BASELINE);
    let mut canvas = Canvas { area: plot, buffer };
    points
        .iter()
        .for_each(|point| canvas.put(x.position(point.0), y.position(point.1), '*', look::ACCENT));
    here.into_iter().for_each(|point| {
        canvas.put(x.position(point.0), y.position(point.1), 'o', look::BASELINE)
    });
}

/// Each value has a shade, shown by a glyph as well as by colour. Where the grid does not fit, its
/// middle is shown.
pub fn draw_heat(
    buffer: &mut Buffer,
    area: Rect,
    [down, across]: &[(String, Vec<String>); 2],
    values: &[Vec<Option<f64>>],
    unit: Unit,
) {
    const SHADES: [(char, Style); 4] =
        [('_', look::BASELINE), (':', look::PLAIN), ('+', look::STRONG), ('#', look::ACCENT)];
    let mut sorted: Vec<f64> = values.iter().flatten().flatten().copied().collect();
    sorted.sort_by(f64::total_cmp);
    let widest = sorted
        .iter()
        .map(|value| unit.show(*value).len())
        .chain(across.1.iter().map(String::len))
        .max();
    let (cell, left) = (widest.unwrap_or(1) + 2, down.1.iter().map(String::len).max().unwrap_or(0));
    let middle = |length: usize, room| crate::tui::drawing::window(length / 2, length, room);
    let columns = middle(across.1.len(), usize::from(area.width).saturating_sub(left) / cell);
    let rows = middle(down.1.len(), usize::from(area.height).saturating_sub(4));
    let pitch = if usize::from(area.height) >= 2 * rows.len() + 4 { 2 } else { 1 };

    write(buffer, area, 0, 0, &format!("↓ {}", down.0), look::FAINT);
    write(buffer, area, 0, 1, &format!("→ {}", across.0), look::FAINT);
    for (index, column) in columns.enumerate() {
        let x = (left + index * cell) as u16;
        write(buffer, area, x, 2, &format!("{:>1$}", across.1[column], cell - 1), look::STRONG);
        for (y, row) in (3..).step_by(pitch).zip(rows.clone()) {
            write(buffer, area, 0, y, &format!("{:>left$}", down.1[row]), look::STRONG);
            let (words, (glyph, style)) =
                values[row][column].map_or(("-".into(), (' ', look::FAINT)), |value| {
                    (
                        unit.show(value),
                        SHADES[SHADES.len() * sorted.partition_point(|other| *other < value)
                            / sorted.len()],
                    )
                });
            write(buffer, area, x, y, &format!("{words:>0$}{glyph}", cell - 1), style);
        }
    }
    write(
        buffer,
        area,
        0,
        (3 + pitch * rows.len()) as u16,
        "From the lowest quarter up: _ : + #",
        look::FAINT,
    );
}
