//! Floating bars, as of a waterfall or a tornado.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::glyphs::Glyphs;
use crate::analysis::{Span, SpanKind};
use crate::text;
use crate::tui::drawing::write;
use crate::tui::look;
use crate::units::ends;

type Row = (String, Vec<Span>, String);

/// A label, stretches along one axis and a figure on each row. What does not fit is counted.
/// In `legend`, a lone + or - stands for the glyph of that direction.
pub fn draw(buffer: &mut Buffer, area: Rect, rows: &[Row], legend: &str, glyphs: &Glyphs) {
    let widest = |part: fn(&Row) -> &String| {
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
                SpanKind::Up => (glyphs.up.into(), look::SHADE),
                SpanKind::Down => (glyphs.down.into(), look::BASELINE),
                SpanKind::Mark => (glyphs.upright.to_owned(), look::STRONG),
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
    let in_glyphs = |word: &str| match word {
        "+" => glyphs.up.into(),
        "-" => glyphs.down.into(),
        word => word.to_owned(),
    };
    let legend = more + &legend.split(' ').map(in_glyphs).collect::<Vec<_>>().join(" ");
    write(
        buffer,
        area,
        0,
        shown as u16 * pitch,
        &text::shorten(&legend, area.width.into()),
        look::FAINT,
    );
}
