//! What every dialog is drawn with: its box, and a field of text.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::widgets::{Clear, Widget};
use unicode_width::UnicodeWidthStr;

use crate::tui::dialogs::Field;
use crate::tui::drawing::{Title, frame, inset, write};
use crate::tui::look;

/// The width of most dialogs.
pub const WIDTH: u16 = 64;
/// The columns that a popup's border and margins take.
pub const EDGES: u16 = 4;

/// A sliver of the panes on either side would only be clutter.
pub fn popup_width(area: Rect, wanted: u16) -> u16 {
    if wanted.saturating_add(6) > area.width { area.width } else { wanted }
}

/// Clears a box in the middle of `area` for `rows` of content. Returns it, and its inside.
pub fn open(buffer: &mut Buffer, area: Rect, width: u16, rows: usize, title: &str) -> (Rect, Rect) {
    let width = popup_width(area, width);
    let title_rows = Title::from(title).rows(width, area.height).len();
    let height = (title_rows + rows + 1).min(area.height.into()) as u16;
    let popup = Rect::new(
        area.x + (area.width - width) / 2,
        area.y + (area.height - height) / 2,
        width,
        height,
    );
    Clear.render(popup, buffer);
    (popup, inset(frame(buffer, popup, title, "", true)))
}

pub fn draw_field(buffer: &mut Buffer, area: Rect, field: &Field) -> Option<Position> {
    let scroll = field.input.visual_scroll(usize::from(area.width).saturating_sub(1));
    let mut passed = 0;
    let out_of_sight = |letter: &char| {
        passed += letter.to_string().width();
        passed <= scroll
    };
    let shown: String = field.text().chars().skip_while(out_of_sight).collect();
    write(buffer, area, 0, 0, &shown, if field.untouched { look::SELECTED } else { look::STRONG });
    if scroll > 0 {
        write(buffer, area, 0, 0, "←", look::ACCENT);
    }
    let column = field.input.visual_cursor().saturating_sub(scroll) as u16;
    (!area.is_empty()).then(|| Position::new(area.x + column.min(area.width - 1), area.y))
}
