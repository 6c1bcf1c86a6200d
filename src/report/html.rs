//! A short chapter on one page that needs no other file.

use super::sheets::Selection;
use super::svg_lines::{LARGE, SMALL, lines};
use super::svg_parts::{Drawing, escaped};
use super::svg_pictures::picture;
use super::{Cell, Report, Sheet};
use crate::analysis::Answer;
use crate::error::Result;
use crate::inputs::{Input, Kind, Value};
use crate::scenario::StudyView;
use crate::text;

const STYLE: &str = "\
body{font:16px/1.5 Georgia,'Times New Roman',serif;color:#222;background:#fff;max-width:800px;margin:2em auto;padding:0 1em}\
h1,h2,h3,table,.small{font-family:Helvetica,Arial,sans-serif}h1{margin-bottom:.2em;line-height:1.2}\
h2{margin:1.8em 0 .4em;color:#0b5fa5;font-size:1.25em}h3{margin:1.4em 0 .2em;font-size:1em}\
.lead{font-size:1.1em}.small{color:#555;font-size:.8em;margin:.3em 0}\
svg{max-width:100%;height:auto;display:block}.grid{display:grid;grid-template-columns:1fr 1fr;align-items:start}\
table{border-collapse:collapse;width:100%;margin:.9em 0;font-size:.82em}\
th,td{padding:.3em .45em;text-align:left;border-bottom:1px solid #e2e2e2;vertical-align:top}\
th{border-bottom:2px solid #888}.number{text-align:right;font-variant-numeric:tabular-nums}td.number,td.words{white-space:nowrap}\
.part td{color:#555;border:0;padding-top:.1em;padding-bottom:.1em}.part td:first-child{padding-left:1.8em}\
tr,svg,.short{break-inside:avoid}h2,h3{break-after:avoid}thead{display:table-header-group}\
@page{margin:18mm}@media print{body{font-size:11pt;margin:0;max-width:none}.annex{break-before:page}}";
/// A table of up to so many rows is kept on one printed page.
const SHORT_TABLE: usize = 20;
/// A column of up to so many letters does not wrap.
const SHORT_CELL: usize = 34;

fn element(tag: &str, class: &str, words: &str) -> String {
    let class = if class.is_empty() { String::new() } else { format!(" class=\"{class}\"") };
    format!("<{tag}{class}>{}</{tag}>", escaped(words))
}

fn table(sheet: &Sheet) -> String {
    let class = |column: usize| {
        let numeric = sheet.rows.iter().any(|row| row.get(column).is_some_and(Cell::is_number));
        let is_short = sheet
            .rows
            .iter()
            .filter_map(|row| row.get(column))
            .all(|cell| cell.for_reading().len() <= SHORT_CELL);
        if numeric {
            "number"
        } else if is_short {
            "words"
        } else {
            ""
        }
    };
    let classes: Vec<&str> = (0..sheet.columns.len()).map(class).collect();
    let row = |tag: &str, cells: Vec<String>| {
        let is_part = cells.first().is_some_and(|label| label.starts_with("  "));
        let cells: String = cells
            .iter()
            .zip(&classes)
            .map(|(cell, class)| element(tag, class, cell.trim()))
            .collect();
        format!("<tr{}>{cells}</tr>\n", if is_part { " class=\"part\"" } else { "" })
    };
    let body: String = sheet
        .rows
        .iter()
        .map(|cells| row("td", cells.iter().map(Cell::for_reading).collect()))
        .collect();
    let class = if sheet.rows.len() <= SHORT_TABLE { " class=\"short\"" } else { "" };
    format!("<table{class}>\n<thead>{}</thead>\n{body}</table>", row("th", sheet.columns.clone()))
}

#[derive(Default)]
struct Page(Vec<String>);

impl Page {
    fn add(&mut self, tag: &str, class: &str, words: &str) {
        self.0.extend((!words.is_empty()).then(|| element(tag, class, words)));
    }

    fn add_table(&mut self, sheet: &Sheet) {
        self.0.extend((!sheet.rows.is_empty()).then(|| table(sheet)));
    }

    fn add_picture(&mut self, drawing: Option<Drawing>) {
        self.0.extend(drawing.as_ref().map(Drawing::svg));
    }

    fn add_notes(&mut self, answer: &Answer) {
        answer.notices.iter().for_each(|notice| self.add("p", "small", &notice.text));
    }

    /// A heading, and the answer or why there is none.
    fn begin<'a>(
        &mut self,
        heading: &str,
        answer: &'a Option<Result<Answer>>,
    ) -> Option<&'a Answer> {
        self.add("h2", "", answer.as_ref().map(|_| heading)?);
        answer
            .as_ref()?
            .as_ref()
            .inspect_err(|error| self.add("p", "", &text::sentence(&error.to_string())))
            .ok()
    }

    fn finding(&mut self, report: &Report, by_period: Option<&Answer>) {
        self.add("h1", "", &report.title());
        self.add("p", "", report.description());
        let sentences = match by_period.filter(|_| report.contents.study.has_reforms()) {
            Some(table) => table.sentences.iter().rev().cloned().collect(),
            None => vec![(report.contents.model.summary)(&report.outcome()).join(" ")],
        };
        sentences.iter().for_each(|sentence| self.add("p", "lead", sentence));
        self.add("p", "small", &report.baseline_sentence().unwrap_or_default());
        self.add("p", "small", &report.credit());
    }

    fn past_growth(&mut self, report: &Report) {
        let history = report.view(StudyView::History);
        let Some(history) = self.begin("Where growth came from", &history) else { return };
        self.add("p", "", &history.sentences.join(" "));
        history.tables.iter().for_each(|table| self.add_table(table));
        self.add_picture(picture(history));
        self.add_notes(history);
    }

    /// Returns the tables that are left for the annex.
    fn peers(&mut self, report: &Report) -> Vec<Sheet> {
        let peers = report.view(StudyView::Peers);
        let Some(peers) = self.begin("Peers", &peers) else { return Vec::new() };
        self.add("p", "", &peers.sentences.join(" "));
        peers.tables.iter().take(2).for_each(|table| self.add_table(table));
        self.add_notes(peers);
        if let Some(Ok(paths)) = report
            .view(StudyView::LinedUp)
            .filter(|_| report.contents.view != Some(StudyView::LinedUp))
        {
            self.add_picture(picture(&paths));
            self.add("p", "small", &paths.sentences.join(" "));
            self.add_notes(&paths);
        }
        peers.tables.iter().skip(2).cloned().collect()
    }

    /// The inputs that matter most, and those that the scenarios change.
    fn assumptions(&mut self, report: &Report) {
        let (model, mut sheet) = (report.contents.study.model, report.assumptions());
        let is_main = |key: &str| {
            let is_path = model.input(key).is_ok_and(|input| {
                input.kind == Kind::Path && input.family.is_none() && !input.optional
            });
            is_path
                || model.featured.contains(&key)
                || report.contents.study.given.contains_key(key)
        };
        sheet.rows.retain_mut(|row| {
            let key = row.pop().map(|key| key.for_reading()).unwrap_or_default();
            if let Ok(input @ Input { kind: Kind::Choice(_), .. }) = model.input(&key) {
                row[1] = input.show(&Value::Text(row[1].for_reading()), (0, 0)).into();
            }
            is_main(&key)
        });
        sheet.columns.pop();
        self.add("h2", "", "Assumptions");
        let (first, last) = report.inputs.span();
        self.add("p", "", &format!("The projection runs from {first} to {last}. These are its main inputs; the annex has them all."));
        self.add_table(&sheet);
        self.add_table(&report.changes());
    }

    fn charts(&mut self, report: &Report) {
        let charts = report.charts(5);
        let Some((first, rest)) = charts.split_first() else { return };
        self.add("h2", "", "Charts");
        self.add_picture(Some(lines(first, LARGE)));
        let small: String = rest.iter().map(|chart| lines(chart, SMALL).svg()).collect();
        self.0.push(format!("<div class=\"grid\">\n{small}</div>"));
    }

    fn analysis(&mut self, answer: &Answer) {
        self.add("h2", "", &answer.title);
        self.add("p", "", &answer.sentences.join(" "));
        self.add_picture(picture(answer));
        self.add_notes(answer);
    }

    fn annex(&mut self, report: &Report, of_peers: Vec<Sheet>) {
        let results = report.outcome().results;
        let lead =
            report.charted_series().first().copied().filter(|_| report.selection.regions.len() > 1);
        let (regions, years) = (report.selection.regions.clone(), results.years_at_most(5));
        let by_region = lead
            .map(|lead| Selection { results, regions, series: Vec::new(), years }.by_region(lead));
        let paths = format!("Paths: {}", report.comparison.label(report.comparison.main()));
        let parts: [(&str, Vec<Sheet>); 6] = [
            ("Side by side", report.differences()),
            (&paths, vec![report.overview()]),
            ("By region", by_region.into_iter().collect()),
            ("Each peer", of_peers),
            ("All inputs", vec![report.assumptions()]),
            (
                "The analysis' numbers",
                report.analysis().map(|answer| answer.for_reading().to_vec()).unwrap_or_default(),
            ),
        ];
        self.add("h2", "annex", "Annex");
        for (heading, tables) in parts.iter().filter(|(_, tables)| !tables.is_empty()) {
            self.add("h3", "", heading);
            tables.iter().for_each(|table| self.add_table(table));
        }
        self.add("h3", "", if results.notices.is_empty() { "" } else { "Notes" });
        results
            .notices()
            .for_each(|notice| self.add("p", "small", &report.inputs.in_words(notice)));
    }
}

pub fn page(report: &Report) -> String {
    let (mut page, by_period) = (Page::default(), report.view(StudyView::Table));
    page.finding(report, by_period.as_ref().and_then(|table| table.as_ref().ok()));
    page.past_growth(report);
    let of_peers = page.peers(report);
    page.assumptions(report);
    if let Some(table) = page.begin("Results by period", &by_period) {
        page.add("h3", "", &table.title);
        table.tables.iter().for_each(|table| page.add_table(table));
        page.add_notes(table);
    }
    page.charts(report);
    report.analysis().into_iter().for_each(|answer| page.analysis(answer));
    page.annex(report, of_peers);
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n{}\n<style>{STYLE}</style>\n\
         </head>\n<body>\n{}\n</body>\n</html>\n",
        element("title", "", &report.title()),
        page.0.join("\n")
    )
}
