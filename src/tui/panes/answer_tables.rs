//! An answer that is mostly tables. Columns that do not fit go below, and the whole scrolls.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line;
use ratatui::widgets::Widget;

use crate::analysis::{Answer, Picture};
use crate::sheet::Sheet;
use crate::tui::app::App;
use crate::tui::chart::{Bar, StackedBars};
use crate::tui::drawing::{mark_more, wrapped, write_lines};
use crate::tui::look;

fn table_lines(table: &Sheet, width: u16) -> Vec<Line<'static>> {
    let styled = |(place, line): (usize, String)| {
        Line::styled(line, if place == 0 { look::STRONG } else { look::PLAIN })
    };
    let lines = table.lines_within(width.into());
    // A blank line comes before each further heading.
    let parts = lines.split(String::is_empty);
    parts
        .flat_map(|part| part.iter().cloned().enumerate().map(styled).chain([Line::default()]))
        .collect()
}

/// Warnings, the sentences that the footer leaves out, and notes.
fn words(app: &App, answer: &Answer, width: u16) -> Vec<Line<'static>> {
    let notices = |warning: bool, style| {
        answer
            .notices
            .iter()
            .filter(move |notice| notice.warning == warning)
            .map(move |notice| (&notice.text, style))
    };
    let sentences = answer.sentences.iter().skip(1).map(|sentence| (sentence, look::PLAIN));
    let all = notices(true, look::TROUBLE).chain(sentences).chain(notices(false, look::FAINT));
    all.flat_map(|(text, style)| wrapped(&app.session.inputs.in_words(text), width, style))
        .collect()
}

fn bars(app: &App, picture: &Picture) -> Option<StackedBars<'static>> {
    let Picture::Stacked { parts, bars, unit, .. } = picture else { return None };
    let bar = |(label, values): &(String, Vec<f64>)| Bar {
        label: label.clone(),
        values: values.clone(),
        selected: false,
    };
    Some(StackedBars {
        parts: parts.clone(),
        bars: bars.iter().map(bar).collect(),
        unit: *unit,
        glyphs: app.glyphs(),
        with_figures: false,
    })
}

/// `area` is the pane with its frame.
pub fn draw(buffer: &mut Buffer, area: Rect, inside: Rect, app: &App, answer: &Answer) {
    let width = inside.width;
    let tables: Vec<Line> =
        answer.tables.iter().flat_map(|table| table_lines(table, width)).collect();
    let (bars, words) = (bars(app, &answer.picture), words(app, answer, width));
    // Below the bars go their axis and their legend. A tall pane has a row between bars.
    let pitch = if inside.height >= 30 { 2 } else { 1 };
    let bar_rows =
        bars.as_ref().map_or(0, |bars| pitch * bars.bars.len() + if width < 52 { 4 } else { 3 })
            as u16;
    let (above, below) = (tables.len() as u16, words.len() as u16);

    let mut page = Buffer::empty(Rect::new(0, 0, width, above + bar_rows + below));
    write_lines(&mut page, Rect::new(0, 0, width, above), tables);
    bars.iter().for_each(|bars| bars.render(Rect::new(0, above, width, bar_rows), &mut page));
    write_lines(&mut page, Rect::new(0, above + bar_rows, width, below), words);

    let height = page.area.height;
    let passed = app.view.lines_passed.get().min(height.saturating_sub(inside.height));
    app.view.lines_passed.set(passed);
    let shown = passed..height.min(passed + inside.height);
    for (y, row) in (inside.y..).zip(shown.clone()) {
        (0..width).for_each(|x| buffer[(inside.x + x, y)] = page[(x, row)].clone());
    }
    mark_more(buffer, area, &(shown.start.into()..shown.end.into()), height.into());
}
