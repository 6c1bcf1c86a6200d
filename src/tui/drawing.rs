//! Small drawing jobs that panes and charts share. All of them clip rather than panic.

use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use ratatui::widgets::{Block, Widget};
use unicode_width::UnicodeWidthStr;

use super::look;
use crate::text;

/// In a pane with fewer rows, a long title is cut.
const SHORTEST_FOR_LONG_TITLE: u16 = 6;

/// Writes `text` at a column and row of `area`.
pub fn write(buffer: &mut Buffer, area: Rect, column: u16, row: u16, text: &str, style: Style) {
    let area = area.intersection(buffer.area);
    if column < area.width && row < area.height {
        buffer.set_stringn(
            area.x + column,
            area.y + row,
            text,
            (area.width - column).into(),
            style,
        );
    }
}

/// Writes as many of `lines` as `area` holds.
pub fn write_lines<'a>(buffer: &mut Buffer, area: Rect, lines: impl IntoIterator<Item = Line<'a>>) {
    let area = area.intersection(buffer.area);
    for (y, line) in (area.top()..area.bottom()).zip(lines) {
        buffer.set_line(area.x, y, &line, area.width);
    }
}

/// `words` wrapped to `width`, in one style.
pub fn wrapped(words: &str, width: u16, style: Style) -> Vec<Line<'static>> {
    let lines = text::wrap(words, width.into()).into_iter().filter(|line| !line.is_empty());
    lines.map(|line| Line::styled(line, style)).collect()
}

/// Sets `spans` in lines of at most `width`, two spaces apart.
pub fn flow(spans: Vec<Span<'static>>, width: u16) -> Vec<Line<'static>> {
    let mut lines: Vec<Line> = Vec::new();
    for span in spans {
        match lines.last_mut().filter(|line| line.width() + 2 + span.width() <= width.into()) {
            Some(line) => line.extend([Span::raw("  "), span]),
            None => lines.push(span.into()),
        }
    }
    lines
}

/// A pane's title, and whether what the pane shows is out of date.
pub struct Title {
    pub words: String,
    pub is_stale: bool,
}

impl From<&str> for Title {
    fn from(words: &str) -> Self {
        Self { words: words.into(), is_stale: false }
    }
}

impl Title {
    /// The row on the border, and a second if it needs one. Going stale adds no row, or the pane would jump.
    pub fn rows(&self, width: u16, height: u16) -> Vec<String> {
        let width = usize::from(width).saturating_sub(4);
        let rows =
            if height >= SHORTEST_FOR_LONG_TITLE && self.words.width() > width { 2 } else { 1 };
        let mark = if self.is_stale { "STALE: " } else { "" };
        text::wrap_within(&format!("{mark}{}", self.words), width, rows)
    }
}

/// Draws a border with a title and, if there is room, a remark. Returns the inside, below the title.
pub fn frame(
    buffer: &mut Buffer,
    area: Rect,
    title: impl Into<Title>,
    remark: &str,
    focused: bool,
) -> Rect {
    let block = Block::bordered().border_style(if focused { look::ACCENT } else { look::FAINT });
    let inside = block.inner(area);
    block.render(area, buffer);
    let title = title.into().rows(area.width, area.height);
    let style = if focused { look::STRONG.patch(look::SELECTED) } else { look::STRONG };
    for (row, words) in (0..).zip(&title) {
        write(buffer, area, 1, row, &format!(" {words} "), look::UNSTYLED.patch(style));
    }
    let start = usize::from(area.width).saturating_sub(remark.width() + 3);
    if !remark.is_empty() && title.first().is_some_and(|words| start > words.width() + 2) {
        write(buffer, area, start as u16, 0, &format!(" {remark} "), look::UNSTYLED);
    }
    split_rows(inside, title.len().saturating_sub(1) as u16).1
}

/// Says on the bottom border of `area` how much of a list lies above and below `shown`.
pub fn mark_more(buffer: &mut Buffer, area: Rect, shown: &Range<usize>, length: usize) {
    let words = match (shown.start, length.saturating_sub(shown.end)) {
        (0, 0) => return,
        (0, below) => format!(" ↓ {below} more "),
        (above, 0) => format!(" ↑ {above} more "),
        (above, below) => format!(" ↑ {above}  ↓ {below} "),
    };
    mark_bottom(buffer, area, &words);
}

/// Writes on a frame's lower edge, at the right.
pub fn mark_bottom(buffer: &mut Buffer, area: Rect, words: &str) {
    let column = area.width.saturating_sub(words.width() as u16 + 1);
    write(buffer, area, column, area.height.saturating_sub(1), words, look::UNSTYLED);
}

/// The part of a list of `length` that shows in `room`, with `selected` near the middle.
pub fn window(selected: usize, length: usize, room: usize) -> Range<usize> {
    let start = selected.saturating_sub(room / 2).min(length.saturating_sub(room));
    start..(start + room).min(length)
}

/// `area` without a column on either side.
pub fn inset(area: Rect) -> Rect {
    Rect { x: area.x + area.width.min(1), width: area.width.saturating_sub(2), ..area }
}

/// The first `rows` rows of `area`, and the rest.
pub fn split_rows(area: Rect, rows: u16) -> (Rect, Rect) {
    let rows = rows.min(area.height);
    (Rect { height: rows, ..area }, Rect { y: area.y + rows, height: area.height - rows, ..area })
}

/// The first `columns` columns of `area`, and the rest.
pub fn split_columns(area: Rect, columns: u16) -> (Rect, Rect) {
    let columns = columns.min(area.width);
    (
        Rect { width: columns, ..area },
        Rect { x: area.x + columns, width: area.width - columns, ..area },
    )
}
