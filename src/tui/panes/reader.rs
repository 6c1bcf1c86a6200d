//! A page to read. One that is too long for the screen goes into columns, if there is room for them.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use super::popup_parts::open;
use crate::text;
use crate::tui::dialogs::{Passage, Reader};
use crate::tui::drawing::{mark_more, wrapped, write_lines};
use crate::tui::look;

/// The columns that the border and margins take, and those between two columns of text.
const EDGES: u16 = 4;
const GUTTER: u16 = 3;
const NARROWEST_COLUMN: u16 = 54;
const WIDEST_PAGE: u16 = 110;
const NARROWEST_TERM: u16 = 10;

type Lines = Vec<Line<'static>>;

/// The page's lines, parted before each heading.
fn sections(reader: &Reader, width: u16) -> Vec<Lines> {
    let term_width = |passage: &Passage| match passage {
        Passage::Term(term, _) => term.width() as u16 + 1,
        _ => 0,
    };
    let term_width =
        reader.passages.iter().map(term_width).fold(NARROWEST_TERM, u16::max).min(width / 2);
    let (mut sections, mut lines) = (Vec::new(), Lines::new());
    for passage in &reader.passages {
        match passage {
            Passage::Heading(title) => {
                lines.extend(lines.last().is_some_and(|line| line.width() > 0).then(Line::default));
                sections.push(std::mem::replace(
                    &mut lines,
                    vec![Line::styled(title.clone(), look::STRONG)],
                ));
            }
            Passage::Paragraph(words) => {
                lines.extend(
                    wrapped(words, width, look::PLAIN).into_iter().chain([Line::default()]),
                );
            }
            Passage::Term(term, meaning) => {
                let meaning = wrapped(meaning, width.saturating_sub(term_width), look::PLAIN);
                lines.extend(meaning.into_iter().enumerate().map(|(row, mut line)| {
                    let term = text::padded(if row == 0 { term } else { "" }, term_width.into());
                    line.spans.insert(0, Span::styled(term, look::ACCENT));
                    line
                }));
            }
        }
    }
    sections.push(lines);
    sections
}

/// Whole sections in at most `count` columns, which are as short as they can be.
fn in_columns(sections: &[Lines], count: usize) -> Vec<Lines> {
    let filled_to = |height: usize| {
        let mut columns: Vec<Lines> = Vec::new();
        for section in sections {
            match columns.last_mut().filter(|column| column.len() + section.len() <= height) {
                Some(column) => column.extend_from_slice(section),
                None => columns.push(section.clone()),
            }
        }
        columns
    };
    let length: usize = sections.iter().map(Vec::len).sum();
    (length.div_ceil(count)..=length)
        .map(filled_to)
        .find(|columns| columns.len() <= count)
        .unwrap_or_default()
}

pub fn draw(buffer: &mut Buffer, area: Rect, reader: &Reader) {
    let mut width = area.width.min(WIDEST_PAGE);
    let mut column_width = width.saturating_sub(EDGES);
    let page = sections(reader, column_width);
    let count = ((area.width.saturating_sub(EDGES) + GUTTER) / (NARROWEST_COLUMN + GUTTER)).min(3);
    let mut columns = vec![page.concat()];
    if count > 1 && page.len() > count.into() && columns[0].len() + 2 > area.height.into() {
        (width, column_width) = (area.width, (area.width - EDGES + GUTTER) / count - GUTTER);
        columns = in_columns(&sections(reader, column_width), count.into());
    }
    let length = columns.iter().map(Vec::len).max().unwrap_or(0);
    let (popup, inside) = open(buffer, area, width, length, &reader.title);
    reader.scroll.update(|line| line.min(length.saturating_sub(inside.height.into())));
    let shown = reader.scroll.get()..reader.scroll.get() + usize::from(inside.height);
    for (x, column) in (inside.x..).step_by((column_width + GUTTER).into()).zip(columns) {
        write_lines(
            buffer,
            Rect { x, width: column_width, ..inside },
            column.into_iter().skip(shown.start),
        );
    }
    mark_more(buffer, popup, &shown, length);
}
