//! The bottom lines: the result in words, or a message, and the keys that work now.

use ratatui::text::{Line, Span};
use unicode_width::UnicodeWidthStr;

use crate::analysis::Picture;
use crate::job::Progress;
use crate::text;
use crate::tui::app::App;
use crate::tui::drawing::wrapped;
use crate::tui::keys::{self, Binding, Scope};
use crate::tui::look;

const MOST_LINES: usize = 4;

pub fn lines(app: &App, width: u16) -> Vec<Line<'static>> {
    let width = width.saturating_sub(2);
    let (words, style) = match (&app.message, &app.session.failure) {
        (Some(message), _) => {
            (message.text.clone(), if message.trouble { look::TROUBLE } else { look::STRONG })
        }
        (None, _) if app.reader.is_busy() => {
            (progress("Reading", app.reader.progress(), width), look::STRONG)
        }
        (None, _) if app.updater.is_busy() => {
            (progress("Fetching", app.updater.progress(), width), look::STRONG)
        }
        (None, _) if app.exporter.is_busy() => (progress("Exporting", None, width), look::STRONG),
        (None, None) if let Some(analysis) = app.mode.analysis() => {
            match app.answer().and_then(|answer| answer.sentences.first()) {
                Some(finding) if !analysis.worker.is_busy() => (finding.clone(), look::STRONG),
                _ if analysis.worker.is_busy() => {
                    (progress("Working", analysis.worker.progress(), width), look::STRONG)
                }
                _ => (String::new(), look::PLAIN),
            }
        }
        (None, None) if app.session.worker.is_busy() => {
            (progress("Solving", app.session.worker.progress(), width), look::STRONG)
        }
        (None, Some(failure)) => {
            let undo = if app.session.can_undo() { " Press u to undo." } else { "" };
            (
                text::sentence(&app.session.inputs.in_words(&failure.to_string())) + undo,
                look::TROUBLE,
            )
        }
        (None, None) => (summary(app, width.into()), look::STRONG),
    };
    let lines = text::wrap_within(&words, width.into(), MOST_LINES).into_iter();
    let mut lines: Vec<Line> = lines.map(|line| Line::styled(line, style)).collect();
    // Progress takes as many rows as the result it stands in for, or every pane would be sent again.
    let waiting = app.is_busy().then(|| match app.answer() {
        Some(answer) => answer.sentences.first().cloned().unwrap_or_default(),
        None => summary(app, width.into()),
    });
    let rows = waiting.map_or(0, |result| wrapped(&result, width, style).len());
    lines.resize(lines.len().max(rows).clamp(1, MOST_LINES), Line::default());
    let caption = app.tour.as_ref().and_then(|tour| tour.caption());
    lines.splice(
        0..0,
        caption.into_iter().flat_map(|caption| wrapped(&caption, width, look::ACCENT)).take(4),
    );
    lines.push(hints(app, width.into()));
    lines.iter_mut().for_each(|line| line.spans.insert(0, Span::raw(" ")));
    lines
}

/// A stage and a bar, or just `doing` until the work has said how far it is.
pub fn progress(doing: &str, progress: Option<Progress>, width: u16) -> String {
    let Some(progress) = progress else { return format!("{doing}…") };
    format!("{} Esc cancels", progress.bar(usize::from(width / 4).min(30)))
}

/// The first sentence, and as many more as fit on its line.
fn summary(app: &App, width: usize) -> String {
    let Some(outcome) = app.outcome() else { return String::new() };
    let mut sentences = (app.session.model().summary)(&outcome).into_iter();
    let first = sentences.next().unwrap_or_default();
    sentences.fold(first, |line, next| {
        if line.width() + 1 + next.width() <= width { format!("{line} {next}") } else { line }
    })
}

/// An answer that is no chart of lines has no years or scale to move.
fn is_worth_a_hint(app: &App, binding: &Binding) -> bool {
    let has_no_lines =
        app.answer().is_some_and(|answer| !matches!(answer.picture, Picture::Lines(_)));
    let is_about_lines = binding.scope == Scope::Chart && binding.first_key() != "↑↓";
    binding.hint.1 > 0 && !(has_no_lines && is_about_lines)
}

/// The most useful hints that fit, in the order of the key table.
fn hints(app: &App, width: usize) -> Line<'static> {
    let mut all: Vec<&Binding> = Vec::new();
    for binding in keys::within(&app.scopes()).filter(|binding| is_worth_a_hint(app, binding)) {
        if all.iter().all(|earlier| earlier.first_key() != binding.first_key()) {
            all.push(binding);
        }
    }
    let mut by_rank: Vec<usize> = (0..all.len()).collect();
    by_rank.sort_by_key(|&index| (all[index].scope != Scope::Dialog, all[index].hint.1));
    let mut used = 0;
    by_rank.retain(|&index| {
        used += all[index].first_key().width() + 1 + all[index].hint.0.len() + 2;
        used <= width + 2
    });
    by_rank.sort_unstable();
    let hint = |index: usize| {
        [
            Span::styled(all[index].first_key(), look::ACCENT),
            Span::raw(format!(" {}  ", all[index].hint.0)),
        ]
    };
    by_rank.into_iter().flat_map(hint).collect()
}
