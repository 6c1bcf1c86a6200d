//! The path editor: its forms, its rows and a preview.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};

use super::popup_parts::{draw_field, open};
use crate::chart::{self, Chart, Role};
use crate::text;
use crate::tui::app::App;
use crate::tui::chart::LineChart;
use crate::tui::chart::glyphs::Glyphs;
use crate::tui::dialogs::{PathEditor, PathForm};
use crate::tui::drawing::{flow, split_columns, split_rows, wrapped, write_lines};
use crate::tui::listing::{self, Listed};
use crate::tui::look;
use crate::tui::targets::Target;
use crate::years::YearPath;

const LABEL: usize = 14;
const VALUE: usize = 10;

pub fn draw(buffer: &mut Buffer, area: Rect, editor: &PathEditor, app: &App) -> Option<Position> {
    let (width, rows) = ((area.width * 3 / 5).max(78), usize::from(area.height * 3 / 5).max(17));
    let (_, inside) = open(buffer, area, width, rows, &editor.title);
    let (tabs, rest) = split_rows(inside, 2);
    let (middle, bottom) = split_rows(rest, rest.height.saturating_sub(2));
    let (form, preview) = split_columns(middle, (LABEL + VALUE + 4) as u16);

    let tab = |form: PathForm| {
        if form == editor.form {
            Span::styled(format!("[{}]", form.label()), look::ACCENT)
        } else {
            Span::raw(format!(" {} ", form.label()))
        }
    };
    write_lines(buffer, tabs, flow(PathForm::ALL.map(tab).into(), tabs.width));
    let mut rest = split_rows(tabs, 1).0;
    for (place, form) in PathForm::ALL.into_iter().enumerate() {
        let (own, others) = split_columns(rest, tab(form).width() as u16 + 2);
        app.targets.add(own, Target::PathForm(place));
        rest = others;
    }

    let path = editor.preview();
    let trouble = editor.error.clone().or(path.as_ref().err().map(ToString::to_string));
    let advice = match trouble {
        Some(trouble) => wrapped(&text::sentence(&trouble), bottom.width, look::TROUBLE),
        None => wrapped("Type a number into the selected row.", bottom.width, look::FAINT),
    };
    let blank = (advice.len() < 2).then(Line::default);
    write_lines(buffer, bottom, blank.into_iter().chain(advice));
    draw_preview(buffer, preview, editor, path.as_ref().unwrap_or(&editor.before), app.glyphs());

    let line = |row: usize| {
        let (label, value) = editor.describe(row);
        match (row == editor.row, &editor.typing) {
            (true, Some(_)) => Line::raw(format!(">{label:<LABEL$}")),
            (true, None) => {
                Line::styled(format!(">{label:<LABEL$}{value:>VALUE$}"), look::SELECTED)
            }
            (false, _) => Line::raw(format!(" {label:<LABEL$}{value:>VALUE$}")),
        }
    };
    let item = |row: usize| Listed { target: Some(Target::Item(row)), lines: vec![line(row)] };
    let shown = listing::draw(buffer, form, &app.targets, (editor.row, editor.cells.len()), item);
    let row = split_rows(form, editor.row.saturating_sub(shown.start) as u16).1;
    draw_field(buffer, split_columns(row, LABEL as u16 + 4).1, editor.typing.as_ref()?)
}

fn draw_preview(
    buffer: &mut Buffer,
    area: Rect,
    editor: &PathEditor,
    path: &YearPath,
    glyphs: &Glyphs,
) {
    let (first, last) = editor.span;
    let points =
        |path: &YearPath| (first..=last).map(|year| (year, path.at(year))).collect::<Vec<_>>();
    let (new, old) = (points(path), points(&editor.before));
    let old = if old == new { Vec::new() } else { old };
    let lines = vec![
        chart::Line::new("new", Role::Main, new),
        chart::Line::new("before", Role::Baseline, old),
    ];
    let cursor = (editor.form == PathForm::Yearly).then_some(first + editor.row as i32);
    let chart = Chart::new(&editor.title, editor.input.unit, lines);
    LineChart { cursor, ..LineChart::new(&chart, glyphs) }.draw(buffer, area);
}
