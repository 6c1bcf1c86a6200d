//! A list to choose from. What its items are about goes beside them where there is room.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::popup_parts::{EDGES, WIDTH, draw_field, open, popup_width};
use crate::text;
use crate::tui::app::App;
use crate::tui::dialogs::{Item, Picker};
use crate::tui::drawing::{mark_more, split_columns, split_rows, write, write_lines};
use crate::tui::listing::{self, Listed};
use crate::tui::look;
use crate::tui::targets::Target;

/// With fewer columns, what an item is about is not wrapped or cut to go beside it.
const NARROWEST_ABOUT: usize = 45;

struct Shape {
    width: u16,
    /// The columns of an item: its label's, its detail's, and those for what it is about.
    label: usize,
    detail: usize,
    about: usize,
    list_rows: usize,
    /// For what the selected item is about. None are needed if every item's is whole beside it.
    rows_below: usize,
}

impl Shape {
    fn of(items: &[Item], area: Rect) -> Self {
        let longest =
            |of: fn(&Item) -> &String| items.iter().map(|item| of(item).width()).max().unwrap_or(0);
        let (label, detail) = (longest(|item| &item.label), longest(|item| &item.detail));
        let about = longest(|item| &item.about);
        let least = label + detail + 3 + usize::from(EDGES);
        let wanted = (least + 2 + about).min(usize::from(area.width) * 9 / 10).max(least);
        let width = popup_width(area, (wanted as u16).max(WIDTH));
        let room = usize::from(width.saturating_sub(EDGES));
        let label = label.min(room.saturating_sub(detail + 3).max(room / 3));
        let spare = room.saturating_sub(label + detail + 5);
        let beside = if spare >= about.min(NARROWEST_ABOUT) { spare } else { 0 };

        let most_rows = usize::from(area.height * 4 / 5).max(30);
        let rows_if_whole: usize =
            items.iter().map(|item| text::wrap(&item.about, beside).len()).sum();
        let fits_whole = rows_if_whole <= most_rows.min(usize::from(area.height).saturating_sub(4));
        let (list_rows, rows_below) = if beside > 0 && fits_whole {
            (rows_if_whole.max(1), 0)
        } else {
            let needed = about.div_ceil(room.saturating_sub(6).max(1));
            (items.len().clamp(1, most_rows), needed.min(usize::from(area.height / 5).clamp(1, 3)))
        };
        let detail = room.saturating_sub(1 + label + beside);
        Self { width, label, detail, about: beside, list_rows, rows_below }
    }

    fn lines(&self, item: &Item, selected: bool, rows: u16) -> Vec<Line<'static>> {
        let (marker, styles) =
            if selected { (">", [look::SELECTED; 2]) } else { (" ", [look::PLAIN, look::FAINT]) };
        let detail = text::padded(&format!("  {}", item.detail), self.detail);
        let starts =
            listing::labelled((marker, &item.label), (self.label, rows), &detail, styles[0]);
        let about = if item.about == item.label { "" } else { &item.about };
        let about_rows = if self.rows_below == 0 { rows.into() } else { 1 };
        let about = text::wrap_within(about, self.about, about_rows);
        let line = |row: usize| {
            let start = starts.get(row).map(Line::to_string).unwrap_or_default();
            let about = about.get(row).map_or("", String::as_str);
            Line::from(vec![
                Span::styled(text::padded(&start, 1 + self.label + self.detail), styles[0]),
                Span::styled(text::padded(about, self.about), styles[1]),
            ])
        };
        (0..starts.len().max(about.len())).map(line).collect()
    }
}

pub fn draw(buffer: &mut Buffer, area: Rect, picker: &Picker, app: &App) -> Option<Position> {
    let shape = Shape::of(&picker.items, area);
    let under_list = shape.rows_below + usize::from(shape.rows_below > 0);
    let rows = 2 + shape.list_rows + under_list;
    let (popup, inside) = open(buffer, area, shape.width, rows, &picker.title);
    let (search, rest) = split_rows(inside, 2);
    let (list, below) = split_rows(rest, rest.height.saturating_sub(under_list as u16).max(1));

    write(buffer, search, 0, 0, "Search:", look::FAINT);
    let item = |index: usize| Listed {
        target: Some(Target::Item(index)),
        lines: shape.lines(
            &picker.items[picker.matches[index]],
            index == picker.selected,
            list.height,
        ),
    };
    let shown =
        listing::draw(buffer, list, &app.targets, (picker.selected, picker.matches.len()), item);
    match picker.chosen() {
        Some(item) => {
            let about = text::wrap_within(&item.about, below.width.into(), shape.rows_below);
            let about = about.into_iter().map(|words| Line::styled(words, look::FAINT));
            write_lines(buffer, split_rows(below, 1).1, about);
        }
        None if picker.typed_path().is_some() => {
            write(buffer, list, 1, 0, "Enter opens this path.", look::PLAIN)
        }
        None => write(buffer, list, 1, 0, "Nothing matches.", look::PLAIN),
    }
    mark_more(buffer, popup, &shown, picker.matches.len());
    draw_field(buffer, split_columns(search, 8).1, &picker.query)
}
