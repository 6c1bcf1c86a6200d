//! An analysis, in place of the chart and the table.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::{answer_tables, charts};
use crate::analysis::Picture;
use crate::tui::analysis::Analysis;
use crate::tui::app::App;
use crate::tui::chart::{LineChart, Panels, heat, scatter, spans};
use crate::tui::drawing::{Title, frame, inset, mark_bottom, split_rows, wrapped, write_lines};
use crate::tui::look;
use crate::tui::mode::Pane;
use crate::tui::targets::Target;

pub fn draw(buffer: &mut Buffer, area: Rect, app: &App, analysis: &Analysis) {
    let title = analysis.answer.iter().flatten().next().map_or("Analysis", |answer| &answer.title);
    let scale = match app.answer().map(|answer| &answer.picture) {
        Some(Picture::Lines(chart)) => charts::scale_in_words(app, chart),
        _ => "",
    };
    let is_stale = analysis.worker.is_busy() && analysis.answer.is_some();
    let title = Title { words: title.to_owned() + scale, is_stale };
    let inside = inset(frame(buffer, area, title, "", app.mode.focus() != Pane::Parameters));
    app.targets.add(area, Target::Pane(Pane::Chart));
    let answer = match &analysis.answer {
        Some(Ok(answer)) => answer,
        Some(Err(error)) => {
            return write_lines(
                buffer,
                inside,
                wrapped(&app.in_words(&error.to_string()), inside.width, look::TROUBLE),
            );
        }
        None => return write_lines(buffer, inside, wrapped("Working…", inside.width, look::FAINT)),
    };
    if !answer.tables.is_empty() {
        return answer_tables::draw(buffer, area, inside, app, answer);
    }
    // The first sentence is in the footer. Warnings come next, and the picture keeps most rows.
    let mut notices: Vec<_> =
        answer.notices.iter().filter(|notice| notice.warning || answer.edit.is_none()).collect();
    notices.sort_by_key(|notice| !notice.warning);
    let mut words = Vec::new();
    let warnings = notices.partition_point(|notice| notice.warning);
    let most_rows = match answer.picture {
        _ if warnings > 0 => inside.height / 2,
        Picture::Points(_) if answer.edit.is_none() => inside.height / 5,
        _ => inside.height / 3,
    };
    let said = notices[..warnings].iter().map(|notice| (&notice.text, look::TROUBLE));
    let said = said.chain(answer.sentences.iter().skip(1).map(|sentence| (sentence, look::PLAIN)));
    for (sentence, style) in
        said.chain(notices[warnings..].iter().map(|notice| (&notice.text, look::FAINT)))
    {
        let lines = wrapped(&app.session.inputs.in_words(sentence), inside.width, style);
        if words.is_empty() || words.len() + lines.len() <= usize::from(most_rows) {
            words.extend(lines);
        } else {
            mark_bottom(buffer, area, " n: more notes ");
        }
    }
    let (plot, below) = split_rows(inside, inside.height - (words.len() as u16).min(most_rows));
    write_lines(buffer, below, words);
    let glyphs = app.glyphs();
    match &answer.picture {
        Picture::None | Picture::Stacked { .. } => {}
        Picture::Lines(chart) => {
            let lines = LineChart {
                log: app.view.log,
                cursor: app.year_on_screen(),
                ..LineChart::new(chart, glyphs)
            };
            app.targets.add_years(match Panels::of(&lines, plot) {
                Some(panels) => panels.draw(buffer, plot),
                None => lines.draw(buffer, plot),
            });
        }
        Picture::Bars { rows, legend } => {
            spans::draw(buffer, plot, (rows, legend), &app.view.lines_passed, glyphs)
        }
        Picture::Points(points) => scatter::draw(buffer, plot, points, glyphs),
        Picture::Heat { axes, values, unit } => {
            heat::draw(buffer, plot, axes, (values, *unit), glyphs)
        }
    }
}
