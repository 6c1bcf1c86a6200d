//! Dialogs, drawn over the panes.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};

use super::popup_parts::{EDGES, WIDTH, draw_field, open};
use super::{path_editor, picker, reader};
use crate::text;
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Prompt, Purpose, Question};
use crate::tui::drawing::{split_columns, split_rows, wrapped, write, write_lines};
use crate::tui::look;

/// Returns where the text cursor belongs, if anywhere.
pub fn draw(buffer: &mut Buffer, area: Rect, dialog: &Dialog, app: &App) -> Option<Position> {
    match dialog {
        Dialog::Picker(list) => picker::draw(buffer, area, list, app),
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
