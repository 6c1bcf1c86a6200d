//! A picture that can stand by itself: a title, the charts or an analysis, and the source.

use super::Report;
use super::svg_lines::{LARGE, SMALL, lines};
use super::svg_parts::{Drawing, LETTER, LINE, MARGIN};
use super::svg_pictures::picture;
use crate::text;

const MOST_ON_A_PAGE: usize = 9;

pub fn page(report: &Report) -> String {
    let answer = report.contents.answer.as_ref();
    let (drawings, subtitle) = match answer.and_then(|answer| Some((picture(answer)?, answer))) {
        Some((drawing, answer)) => {
            let scenario = report.comparison.label(report.comparison.main());
            (vec![drawing], Some(format!("Scenario: {scenario}. {}", answer.sentences.join(" "))))
        }
        None => {
            let charts = report.charts(MOST_ON_A_PAGE);
            let size = if charts.len() == 1 { LARGE } else { SMALL };
            (charts.iter().map(|chart| lines(chart, size)).collect(), report.baseline_sentence())
        }
    };
    let columns = if drawings.len() == 4 { 2 } else { drawings.len().clamp(1, 3) };
    let each = drawings.first().map_or(LARGE.0, |drawing| drawing.width);
    let mut page = Drawing {
        title: report.title(),
        body: String::new(),
        width: each * columns as f64,
        height: 12.0,
    };
    paragraph(&mut page, &report.title(), 18.0, "font-weight=\"bold\"");
    paragraph(&mut page, &subtitle.unwrap_or_default(), 12.0, "");
    for row in drawings.chunks(columns) {
        for (column, drawing) in row.iter().enumerate() {
            let (x, y) = (each * column as f64, page.height);
            page.body += &format!("<g transform=\"translate({x} {y})\">\n{}</g>\n", drawing.body);
        }
        page.height += row.iter().map(|drawing| drawing.height).fold(0.0, f64::max);
    }
    paragraph(&mut page, &format!("Source: {}", report.credit()), 11.0, "fill=\"#666\"");
    page.height += MARGIN;
    page.svg()
}

/// Adds the words below all that is on the page.
fn paragraph(page: &mut Drawing, words: &str, size: f64, style: &str) {
    let letters = (page.width - 2.0 * MARGIN) / (0.92 * LETTER * size / 12.0);
    for line in text::wrap(words, letters as usize).iter().filter(|line| !line.is_empty()) {
        page.height += (LINE * size / 12.0).round();
        page.write(MARGIN, page.height, &format!("font-size=\"{size}\" {style}"), line);
    }
}
