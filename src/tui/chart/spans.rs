//! Floating bars, as of a waterfall or a tornado.

use std::cell::Cell;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::glyphs::Glyphs;
use crate::analysis::{Span, SpanKind};
use crate::text;
use crate::tui::drawing::{split_rows, wrapped, write, write_lines};
use crate::tui::look;
use crate::units::ends;

type Row = (String, Vec<Span>, String);

/// A label, stretches along one axis and a figure on each row. What does not fit is counted,
/// and `passed` rows are scrolled past.
/// In `legend`, a lone + or - stands for the glyph of that direction.
pub fn draw(
    buffer: &mut Buffer,
    area: Rect,
    (rows, legend): (&[Row], &str),
    passed: &Cell<u16>,
    glyphs: &Glyphs,
) {
    let widest = |part: fn(&Row) -> &String| {
        rows.iter().map(|row| part(row).width()).max().unwrap_or(0) as u16
    };
    let figures = widest(|row| &row.2);
    // On a narrow pane each bar has its label on the row above.
    let stacked = widest(|row| &row.0) + figures + 14 > area.width;
    let labels = if stacked { 0 } else { widest(|row| &row.0) + 1 };
    let length = area.width.saturating_sub(labels + figures + 1).max(1);
    let in_glyphs = |word: &str| match word {
        "+" => glyphs.up.into(),
        "-" => glyphs.down.into(),
        word => word.to_owned(),
    };
    let legend = legend.split(' ').map(in_glyphs).collect::<Vec<_>>().join(" ");
    let legend = wrapped(&legend, area.width, look::FAINT);
    let room = area.height.saturating_sub(legend.len() as u16);
    let label_of = |row: &Row| text::hanging(&row.0, area.width.into(), 2);
    let is_spaced = stacked || usize::from(room) >= 2 * rows.len();
    let heights: Vec<u16> =
        rows.iter().map(|row| label_of(row).len() as u16 + u16::from(is_spaced)).collect();
    let all_fit = heights.iter().sum::<u16>() <= room;
    let room = if all_fit { room } else { room.saturating_sub(1) };
    let last_start = rows.len() - fitting(heights.iter().rev(), room);
    passed.update(|passed| passed.min(last_start as u16));
    let start = usize::from(passed.get());
    let shown = start..start + fitting(heights[start..].iter(), room);

    let (low, high) =
        ends(rows.iter().flat_map(|row| &row.1).flat_map(|span| [span.from, span.to]));
    let column =
        |value: f64| labels + (f64::from(length - 1) * (value - low) / (high - low)).round() as u16;
    let mut top = 0;
    for index in shown.clone() {
        let ((_, spans, figure), label) = (&rows[index], label_of(&rows[index]));
        let row = top + if stacked { label.len() as u16 } else { 0 };
        write_lines(buffer, split_rows(area, top).1, label.into_iter().map(Line::from));
        top += heights[index];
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
    let more = (!all_fit).then(|| {
        Line::styled(
            format!(
                "{} to {} of {}; in this pane, ↑↓ scroll",
                shown.start + 1,
                shown.end,
                rows.len()
            ),
            look::ACCENT,
        )
    });
    write_lines(buffer, split_rows(area, top).1, more.into_iter().chain(legend));
}

/// How many of these, from the first, fit in `room`.
fn fitting<'a>(heights: impl Iterator<Item = &'a u16>, room: u16) -> usize {
    let fits = |used: &mut u16, height: &u16| {
        *used += height;
        (*used <= room).then_some(())
    };
    heights.scan(0, fits).count()
}
