//! A report on one page that needs no other file.

use super::svg::{self, escaped};
use super::{Cell, Report, Sheet};

const STYLE: &str = "\
body{font:15px/1.5 Helvetica,Arial,sans-serif;color:#222;background:#fff;max-width:880px;margin:2em auto;padding:0 1em}\
h1{margin-bottom:.2em}h2{margin-top:1.6em;color:#0b5fa5}.lead{font-size:1.15em}.small{color:#666;font-size:.9em}\
svg{max-width:100%;height:auto}table{border-collapse:collapse;width:100%;margin:1em 0;font-size:.9em}\
th,td{padding:.25em .6em;text-align:left;border-bottom:1px solid #e2e2e2;vertical-align:top}\
th{border-bottom:2px solid #888}.number{text-align:right;font-variant-numeric:tabular-nums}\
tr,svg{break-inside:avoid}";

fn element(tag: &str, class: &str, words: &str) -> String {
    let class = if class.is_empty() { String::new() } else { format!(" class=\"{class}\"") };
    format!("<{tag}{class}>{}</{tag}>", escaped(words))
}

fn table(sheet: &Sheet) -> String {
    let class = |column: usize| {
        let numeric = sheet.rows.iter().any(|row| row.get(column).is_some_and(Cell::is_number));
        if numeric { "number" } else { "" }
    };
    let classes: Vec<&str> = (0..sheet.columns.len()).map(class).collect();
    let row = |tag: &str, cells: Vec<String>| {
        let cells: String =
            cells.iter().zip(&classes).map(|(cell, class)| element(tag, class, cell)).collect();
        format!("<tr>{cells}</tr>\n")
    };
    let body =
        sheet.rows.iter().map(|cells| row("td", cells.iter().map(Cell::for_reading).collect()));
    format!("<table>\n{}{}</table>", row("th", sheet.columns.clone()), body.collect::<String>())
}

pub fn page(report: &Report) -> String {
    let (outcome, heading) = (report.outcome(), |words| element("h2", "", words));
    let results = outcome.results;
    let mut parts = vec![
        element("h1", "", &report.title()),
        element("p", "small", &report.credit()),
        element("p", "", report.description()),
        element("p", "lead", &(report.model.summary)(&outcome).join(" ")),
    ];
    parts.extend(report.baseline_sentence().map(|sentence| element("p", "small", &sentence)));
    parts.extend(report.charts(6).iter().map(svg::chart));
    let comparison = report.differences();
    parts.extend((!comparison.is_empty()).then(|| {
        heading(if outcome.baseline.is_some() { "Against the baseline" } else { "Side by side" })
    }));
    parts.extend(comparison.iter().map(table));
    parts.extend([heading("Paths"), table(&report.overview())]);
    if let Some(lead) =
        report.charted_series().first().filter(|_| report.selection.regions.len() > 1)
    {
        let (regions, years) = (report.selection.regions.clone(), results.years_at_most(5));
        let all = super::sheets::Selection { results, regions, series: Vec::new(), years };
        parts.extend([heading("By region"), table(&all.by_region(lead))]);
    }
    parts.extend([heading("Assumptions"), table(&report.assumptions())]);
    parts.extend((!results.notices.is_empty()).then(|| heading("Notes")));
    parts.extend(results.notices().map(|notice| element("p", "", notice)));
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width\">\n{}\n<style>{STYLE}</style>\n\
         </head>\n<body>\n{}\n</body>\n</html>\n",
        element("title", "", &report.title()),
        parts.join("\n")
    )
}
