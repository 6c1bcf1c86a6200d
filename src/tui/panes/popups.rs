//! Dialogs, drawn over the panes.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::path_editor;
use super::popup_parts::{draw_field, open};
use crate::text;
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Passage, Picker, Prompt, Question, Reader};
use crate::tui::drawing::{
    mark_more, split_columns, split_rows, window, wrapped, write, write_lines,
};
use crate::tui::look;

const WIDTH: u16 = 64;
/// The columns that a popup's border and margins take.
const EDGES: u16 = 4;

/// Returns where the text cursor belongs, if anywhere.
pub fn draw(buffer: &mut Buffer, area: Rect, dialog: &Dialog, app: &App) -> Option<Position> {
    match dialog {
        Dialog::Picker(picker) => draw_picker(buffer, area, picker),
        Dialog::Prompt(prompt) => draw_prompt(buffer, area, prompt),
        Dialog::Path(editor) => path_editor::draw(buffer, area, editor, app.view.braille),
        Dialog::Question(question) => {
            draw_question(buffer, area, question);
            None
        }
        Dialog::Reader(reader) => {
            draw_reader(buffer, area, reader);
            None
        }
    }
}

fn draw_picker(buffer: &mut Buffer, area: Rect, picker: &Picker) -> Option<Position> {
    let width = (area.width / 2).max(WIDTH).min(area.width);
    let about = |item: &crate::tui::dialogs::Item| {
        wrapped(&item.about, width.saturating_sub(EDGES), look::FAINT)
    };
    let about_rows =
        picker.items.iter().map(|item| item.about.len().div_ceil(usize::from(width) - 10)).max();
    let about_rows = about_rows.unwrap_or(0).min(if area.height > 14 { 3 } else { 1 });
    let (popup, inside) =
        open(buffer, area, width, picker.items.len().clamp(1, 30) + 3 + about_rows, &picker.title);
    let (search, rest) = split_rows(inside, 2);
    let (list, below) = split_rows(rest, rest.height.saturating_sub(about_rows as u16 + 1).max(1));

    write(buffer, search, 0, 0, "Search:", look::FAINT);
    let widest = picker.items.iter().map(|item| item.label.width()).max().unwrap_or(0);
    let detail = picker.items.iter().map(|item| item.detail.width()).max().unwrap_or(0);
    let label = widest
        .min(usize::from(list.width).saturating_sub(detail + 3).max(usize::from(list.width) / 2));
    let shown = window(picker.selected, picker.matches.len(), list.height.into());
    let line = |index: usize| {
        let (item, selected) = (&picker.items[picker.matches[index]], index == picker.selected);
        let row = format!(
            "{}{}  {}",
            if selected { '>' } else { ' ' },
            text::padded(&item.label, label),
            item.detail
        );
        Line::styled(
            text::padded(&row, list.width.into()),
            if selected { look::SELECTED } else { look::PLAIN },
        )
    };
    write_lines(buffer, list, shown.clone().map(line));
    match picker.chosen() {
        Some(item) => write_lines(buffer, split_rows(below, 1).1, about(item)),
        None if picker.typed_path().is_some() => {
            write(buffer, list, 1, 0, "Enter opens this path.", look::PLAIN)
        }
        None => write(buffer, list, 1, 0, "Nothing matches.", look::PLAIN),
    }
    mark_more(buffer, popup, &shown, picker.matches.len());
    draw_field(buffer, split_columns(search, 8).1, &picker.query)
}

fn draw_prompt(buffer: &mut Buffer, area: Rect, prompt: &Prompt) -> Option<Position> {
    let width = WIDTH.min(area.width).saturating_sub(EDGES);
    let below = match &prompt.error {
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

fn draw_reader(buffer: &mut Buffer, area: Rect, reader: &Reader) {
    const TERM: u16 = 10;
    let width = area.width.min(80);
    let text_width = width.saturating_sub(EDGES);
    let mut lines = Vec::new();
    let term_width = |passage: &Passage| match passage {
        Passage::Term(term, _) => term.chars().count() as u16 + 1,
        _ => 0,
    };
    let term_width =
        reader.passages.iter().map(term_width).fold(TERM, u16::max).min(text_width / 2);
    for passage in &reader.passages {
        match passage {
            Passage::Heading(title) => {
                lines.extend(
                    lines.last().is_some_and(|line: &Line| line.width() > 0).then(Line::default),
                );
                lines.push(Line::styled(title.clone(), look::STRONG));
            }
            Passage::Paragraph(words) => {
                lines.extend(
                    wrapped(words, text_width, look::PLAIN).into_iter().chain([Line::default()]),
                );
            }
            Passage::Term(term, meaning) => {
                let meaning = wrapped(meaning, text_width.saturating_sub(term_width), look::PLAIN);
                lines.extend(meaning.into_iter().enumerate().map(|(row, mut line)| {
                    let term = text::padded(if row == 0 { term } else { "" }, term_width.into());
                    line.spans.insert(0, Span::styled(term, look::ACCENT));
                    line
                }));
            }
        }
    }
    let length = lines.len();
    let (popup, inside) = open(buffer, area, width, length, &reader.title);
    reader.scroll.update(|line| line.min(length.saturating_sub(inside.height.into())));
    let shown = reader.scroll.get()..reader.scroll.get() + usize::from(inside.height);
    write_lines(buffer, inside, lines.into_iter().skip(shown.start));
    mark_more(buffer, popup, &shown, length);
}
