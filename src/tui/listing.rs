//! Lists that scroll, and whose items may take more than one row.

use std::collections::VecDeque;
use std::ops::Range;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::drawing::write_lines;
use super::targets::{Target, Targets};
use crate::text;

/// A label takes no more rows than these.
const TALLEST_LABEL: usize = 3;

pub struct Listed {
    /// What a click on it selects.
    pub target: Option<Target>,
    pub lines: Vec<Line<'static>>,
}

/// A row of a table. A label that is too long for its column runs on, and `figures` go on its last line.
pub fn labelled(
    (lead, label): (&str, &str),
    (width, rows): (usize, u16),
    figures: &str,
    style: Style,
) -> Vec<Line<'static>> {
    let parts = text::hanging(label, width, TALLEST_LABEL.min(rows.into()));
    let (last, blank) = (parts.len().saturating_sub(1), " ".repeat(lead.len()));
    let line = |(place, part): (usize, &String)| {
        let lead = if place == 0 { lead } else { &blank };
        let figures = if place == last { figures.into() } else { " ".repeat(figures.width()) };
        Line::styled(format!("{lead}{}{figures}", text::padded(part, width)), style)
    };
    parts.iter().enumerate().map(line).collect()
}

/// Draws whole items of a list of `length`, with `selected` near the middle, or where it was
/// clicked. Returns which they are.
pub fn draw(
    buffer: &mut Buffer,
    area: Rect,
    targets: &Targets,
    (selected, length): (usize, usize),
    item: impl Fn(usize) -> Listed,
) -> Range<usize> {
    let clicked = targets.clicked.filter(|&position| area.contains(position));
    let above = clicked.map_or(area.height / 2, |position| position.y - area.y);
    let (shown, items) = around(selected, length, (area.height.into(), above.into()), item);
    targets.add_rows(area, items.iter().flat_map(|item| item.lines.iter().map(|_| item.target)));
    write_lines(buffer, area, items.into_iter().flat_map(|item| item.lines));
    shown
}

fn around(
    selected: usize,
    length: usize,
    (room, above): (usize, usize),
    item: impl Fn(usize) -> Listed,
) -> (Range<usize>, VecDeque<Listed>) {
    if length == 0 || room == 0 {
        return (0..0, VecDeque::new());
    }
    let mut start = selected.min(length - 1);
    let mut items = VecDeque::from([item(start)]);
    let mut used = items[0].lines.len();
    // The rows wanted above, then all that fits below, and above again at the end of the list.
    for (is_above, limit) in [(true, (used + above).min(room)), (false, room), (true, room)] {
        loop {
            let next = if is_above { start.checked_sub(1) } else { Some(start + items.len()) };
            let next = next.filter(|&index| index < length).map(&item);
            let Some(next) = next.filter(|next| used + next.lines.len() <= limit) else { break };
            used += next.lines.len();
            if is_above {
                start -= 1;
                items.push_front(next);
            } else {
                items.push_back(next);
            }
        }
    }
    (start..start + items.len(), items)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(heights: &[usize], selected: usize, room: usize) -> Range<usize> {
        let item =
            |index: usize| Listed { target: None, lines: vec![Line::default(); heights[index]] };
        around(selected, heights.len(), (room, room / 2), item).0
    }

    #[test]
    fn the_selected_item_is_near_the_middle_and_no_item_is_parted() {
        assert_eq!([0, 5, 9].map(|selected| shown(&[1; 10], selected, 5)), [0..5, 3..8, 5..10]);
        assert_eq!(shown(&[1, 1, 1, 2, 1], 0, 4), 0..3);
        assert_eq!(shown(&[1, 1, 1, 2, 1], 3, 4), 1..4);
        assert_eq!(shown(&[1, 3, 1], 1, 2), 1..2);
    }
}
