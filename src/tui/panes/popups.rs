//! Dialogs, drawn over the panes.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::popup_parts::{draw_field, open, popup_width};
use super::{path_editor, reader};
use crate::text;
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Item, Picker, Prompt, Purpose, Question};
use crate::tui::drawing::{mark_more, split_columns, split_rows, wrapped, write, write_lines};
use crate::tui::listing::{self, Listed};
use crate::tui::look;
use crate::tui::targets::Target;

const WIDTH: u16 = 64;
/// The columns that a popup's border and margins take.
const EDGES: u16 = 4;
/// With fewer columns, what an item is about is not wrapped or cut to go beside it.
const NARROWEST_ABOUT: usize = 45;

/// Returns where the text cursor belongs, if anywhere.
pub fn draw(buffer: &mut Buffer, area: Rect, dialog: &Dialog, app: &App) -> Option<Position> {
    match dialog {
        Dialog::Picker(picker) => draw_picker(buffer, area, picker, app),
        Dialog::Prompt(prompt) => draw_prompt(buffer, area, prompt, app),
        Dialog::Path(editor) => path_editor::draw(buffer, area, editor, app),
        Dialog::Question(question) => {
            draw_question(buffer, area, question);
            None
        }
        Dialog::Reader(reader) => {
            reader::draw(buffer, area, reader);
            None
        }
    }
}

/// On a wide screen, each item has what it is about beside it: whole, if the list then fits. That of
/// the selected item is else below the list.
fn draw_picker(buffer: &mut Buffer, area: Rect, picker: &Picker, app: &App) -> Option<Position> {
    let longest = |of: fn(&Item) -> &String| {
        picker.items.iter().map(|item| of(item).width()).max().unwrap_or(0)
    };
    let (widest, detail) = (longest(|item| &item.label), longest(|item| &item.detail));
    let wanted = widest + detail + longest(|item| &item.about) + 5 + usize::from(EDGES);
    let width = wanted.min(usize::from(area.width) * 9 / 10).max(widest + detail + 7) as u16;
    let width = popup_width(area, width.max(WIDTH));
    let room = usize::from(width.saturating_sub(EDGES));
    let label = widest.min(room.saturating_sub(detail + 3).max(room / 3));
    let beside = room.saturating_sub(label + detail + 5);
    let most_rows = usize::from(area.height * 4 / 5).max(30);
    let abouts = picker.items.iter().map(|item| text::wrap(&item.about, beside).len());
    let rows_if_whole: usize = abouts.sum();
    let is_whole = (beside >= NARROWEST_ABOUT || beside >= longest(|item| &item.about))
        && rows_if_whole <= most_rows.min(usize::from(area.height).saturating_sub(4));
    let beside = if is_whole || beside >= NARROWEST_ABOUT { beside } else { 0 };

    let about_rows = longest(|item| &item.about).div_ceil(usize::from(width) - 10);
    let about_rows = about_rows.min(usize::from(area.height / 5).clamp(1, 3));
    let (rows, rows_below) = if is_whole {
        (rows_if_whole.max(1), 0)
    } else {
        (picker.items.len().clamp(1, most_rows), about_rows + 1)
    };
    let (popup, inside) = open(buffer, area, width, 2 + rows + rows_below, &picker.title);
    let (search, rest) = split_rows(inside, 2);
    let (list, below) = split_rows(rest, rest.height.saturating_sub(rows_below as u16).max(1));

    write(buffer, search, 0, 0, "Search:", look::FAINT);
    let item = |index: usize| {
        let (item, selected) = (&picker.items[picker.matches[index]], index == picker.selected);
        let styles = if selected { [look::SELECTED; 2] } else { [look::PLAIN, look::FAINT] };
        let detail =
            text::padded(&format!("  {}", item.detail), (room - beside).saturating_sub(1 + label));
        let marker = if selected { ">" } else { " " };
        let mut lines =
            listing::labelled((marker, &item.label), (label, list.height), &detail, Style::new());
        let about = if item.about == item.label { "" } else { &item.about };
        let about = text::wrap_within(about, beside, if is_whole { most_rows } else { 1 });
        lines.resize(lines.len().max(about.len()), Line::default());
        let line = |(row, line): (usize, Line)| {
            let about = text::padded(about.get(row).map_or("", String::as_str), beside);
            let start = text::padded(&line.to_string(), room - beside);
            Line::from(vec![Span::styled(start, styles[0]), Span::styled(about, styles[1])])
        };
        Listed {
            target: Some(Target::Item(index)),
            lines: lines.into_iter().enumerate().map(line).collect(),
        }
    };
    let shown =
        listing::draw(buffer, list, &app.targets, (picker.selected, picker.matches.len()), item);
    match picker.chosen() {
        Some(item) => {
            let about = text::wrap_within(&item.about, room, about_rows).into_iter();
            write_lines(
                buffer,
                split_rows(below, 1).1,
                about.map(|words| Line::styled(words, look::FAINT)),
            );
        }
        None if picker.typed_path().is_some() => {
            write(buffer, list, 1, 0, "Enter opens this path.", look::PLAIN)
        }
        None => write(buffer, list, 1, 0, "Nothing matches.", look::PLAIN),
    }
    mark_more(buffer, popup, &shown, picker.matches.len());
    draw_field(buffer, split_columns(search, 8).1, &picker.query)
}

fn draw_prompt(buffer: &mut Buffer, area: Rect, prompt: &Prompt, app: &App) -> Option<Position> {
    let width = WIDTH.min(area.width).saturating_sub(EDGES);
    let below = match &prompt.error {
        Some(error)
            if matches!(
                prompt.purpose,
                Purpose::Value | Purpose::NewValue(_) | Purpose::Periods
            ) =>
        {
            wrapped(&text::sentence(&app.session.inputs.in_words(error)), width, look::TROUBLE)
        }
        Some(error) => wrapped(&text::sentence(error), width, look::TROUBLE),
        None => wrapped(&prompt.advice, width, look::FAINT),
    };
    let (_, inside) = open(buffer, area, WIDTH, below.len().max(2) + 2, &prompt.title);
    write_lines(buffer, split_rows(inside, 2).1, below);
    write(buffer, inside, 0, 0, ">", look::ACCENT);
    draw_field(buffer, split_columns(inside, 2).1, &prompt.field)
}

fn draw_question(buffer: &mut Buffer, area: Rect, question: &Question) {
    let mut lines =
        wrapped(&question.text, WIDTH.min(area.width).saturating_sub(EDGES), look::STRONG);
    lines.push(Line::default());
    lines.extend(question.answers.iter().enumerate().map(|(index, (key, words, _))| {
        let enter = Span::styled(if index == 0 { "  (Enter)" } else { "" }, look::FAINT);
        Line::from(vec![Span::styled(format!(" {key}  "), look::ACCENT), Span::raw(*words), enter])
    }));
    let (_, inside) = open(buffer, area, WIDTH, lines.len(), question.title);
    write_lines(buffer, inside, lines);
}
