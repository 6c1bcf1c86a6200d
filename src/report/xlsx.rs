//! A formatted workbook: which sheets it has, and what is on each.

use rust_xlsxwriter::{Format, Workbook, Worksheet};

use super::contents::heading as run_heading;
use super::sheets::Selection;
use super::style::BLUE;
use super::xlsx_tables::{Written, heading, pattern, write_cells, write_table};
use super::{Report, Sheet, xlsx_chart, xlsx_live};
use crate::analysis::{Answer, Picture};
use crate::chart::Role;
use crate::inputs::Value;
use crate::results::Results;
use crate::scenario::StudyView;
use crate::text;

const SUMMARY: &str = "Summary";
/// The rows and the columns that a chart covers.
const CHART_ROWS: u32 = 15;
const CHART_COLUMNS: u16 = 8;
/// The columns before the first series: the region and the year.
const LABELS: u16 = 2;

pub fn workbook(report: &Report) -> Written<Vec<u8>> {
    let mut book = Workbook::new();
    let results = report.selection.results;
    let live = xlsx_live::sheets(report);
    let kind = match &live {
        Ok(_) => "The sheets named Live have formulas: change a blue cell there, and the rest follows. The other sheets hold values.".into(),
        Err(why) => format!("This workbook holds values, not formulas: {why}."),
    };
    summary(book.add_worksheet().set_name(SUMMARY)?, report, kind)?;
    live.unwrap_or_default()
        .into_iter()
        .try_for_each(|sheet| sheet.map(|sheet| book.push_worksheet(sheet)))?;
    let views = [
        ("By period", StudyView::Table),
        ("Past growth", StudyView::History),
        ("Peers", StudyView::Peers),
    ];
    let views = views.into_iter().filter_map(|(name, view)| Some((name, report.view(view)?.ok()?)));
    for (name, answer) in views.chain(report.analysis().map(|answer| ("Analysis", answer.clone())))
    {
        write_answer(book.add_worksheet().set_name(name)?, &answer)?;
    }

    let sheet = book.add_worksheet().set_name("Assumptions")?.set_freeze_panes(1, 0)?;
    write_table(sheet, 0, &report.assumptions())?;
    let paths = input_paths(report);
    if paths.columns.len() > 1 {
        write_table(
            book.add_worksheet().set_name("Input paths")?.set_freeze_panes(1, 1)?,
            0,
            &paths,
        )?;
    }
    write_paths(book.add_worksheet().set_name("Paths")?, report, results)?;
    let sheet = book.add_worksheet().set_name("Comparison")?;
    let alone = report.comparison.runs().len() == 1;
    let alone = alone.then(|| "This scenario is its own baseline, so nothing differs.".to_owned());
    sheet.write_string(0, 0, report.baseline_sentence().or(alone).unwrap_or_default())?;
    report.differences().iter().try_fold(2, |row, table| write_table(sheet, row, table))?;
    for &run in &report.comparison.runs()[1..] {
        // A sheet's name is short, and bars some signs.
        let name = match run.role {
            Role::Other(number) => {
                let name = format!("{} {}", number + 1, text::slug(&run_heading(run)));
                name.chars().take(31).collect()
            }
            Role::Main | Role::Baseline | Role::History | Role::Forecast => run_heading(run),
        };
        write_paths(book.add_worksheet().set_name(name)?, report, run.results)?;
    }
    for sheet in book.worksheets_mut() {
        sheet.set_print_fit_to_pages(1, 0);
    }
    book.save_to_buffer()
}

fn write_answer(sheet: &mut Worksheet, answer: &Answer) -> Written {
    sheet.write_string_with_format(
        0,
        0,
        text::printable(&answer.title),
        &Format::new().set_bold(),
    )?;
    let mut row = 2;
    // The first table is often the widest, so it has the last word on the columns' widths.
    let tops = answer.for_reading().iter().map(|table| {
        let top = row;
        row += table.rows.len() as u32 + 2;
        (top, table)
    });
    for (top, table) in tops.collect::<Vec<_>>().into_iter().rev() {
        write_table(sheet, top, table)?;
    }
    let words = answer.sentences.iter().chain(answer.notices.iter().map(|notice| &notice.text));
    for line in words.flat_map(|words| text::wrap(words, 120)) {
        sheet.write_string(row, 0, text::printable(&line))?;
        row += 1;
    }
    if let Picture::Lines(chart) = &answer.picture {
        let chart = xlsx_chart::with_edges(chart);
        write_cells(sheet, row + 1, &xlsx_chart::numbers(&chart))?;
        let drawn = xlsx_chart::drawn(&chart, &sheet.name(), row + 1);
        sheet.insert_chart(2, answer.sheet.columns.len() as u16 + 1, &drawn)?;
    }
    Ok(())
}

/// `kind` says whether the workbook has formulas.
fn summary(sheet: &mut Worksheet, report: &Report, kind: String) -> Written {
    sheet.set_screen_gridlines(false);
    let title = Format::new().set_bold().set_font_size(16).set_font_color(BLUE);
    sheet.write_string_with_format(0, 0, report.title(), &title)?;
    let outcome = report.outcome();
    let words = [report.credit(), kind, report.description().into()].into_iter();
    let words = words
        .chain((report.contents.model.summary)(&outcome))
        .chain(outcome.results.notices().map(|notice| report.inputs.in_words(notice)));
    let mut row = 1;
    for line in words.filter(|words| !words.is_empty()).flat_map(|words| text::wrap(&words, 150)) {
        sheet.write_string(row, 0, text::printable(&line))?;
        row += 1;
    }
    let charts = report.charts(6);
    let top = row + 1;
    // Each chart's numbers stand below all the charts.
    let mut row = top + CHART_ROWS * charts.len().div_ceil(2) as u32 + 1;
    for (index, chart) in (0..).zip(&charts) {
        let numbers = xlsx_chart::numbers(chart);
        sheet.write_string_with_format(row, 0, &chart.title, &Format::new().set_bold())?;
        write_cells(sheet, row + 1, &numbers)?;
        let drawn = xlsx_chart::drawn(chart, SUMMARY, row + 1);
        sheet.insert_chart(
            top + index / 2 * CHART_ROWS,
            index as u16 % 2 * CHART_COLUMNS,
            &drawn,
        )?;
        row += numbers.rows.len() as u32 + 3;
    }
    Ok(())
}

/// The selection's regions and years, from the results of any of the runs.
fn write_paths(sheet: &mut Worksheet, report: &Report, results: &Results) -> Written {
    let Selection { results: own, regions, series, years } = &report.selection;
    let titles =
        ["Region".into(), "Year".into()].into_iter().chain(series.iter().map(|s| own.title(s)));
    sheet
        .write_row_with_format(0, 0, titles, &heading())?
        .set_row_height(0, 48)?
        .set_freeze_panes(1, LABELS)?;
    sheet.set_column_range_width(0, LABELS + series.len() as u16, 16)?;
    for (index, &region) in regions.iter().enumerate() {
        let rows = || ((index * years.len()) as u32 + 1..).zip(years.iter().copied());
        for (row, year) in rows() {
            sheet.write_string(row, 0, &own.regions[region].name)?.write_number(row, 1, year)?;
            if let Some(phases) = results.phases {
                let column = LABELS + series.len() as u16;
                sheet.write_string_with_format(0, column, "Phase", &heading())?.write_string(
                    row,
                    column,
                    phases.of(year).key(),
                )?;
            }
        }
        let Some(region) = results.counterpart(own, region) else { continue };
        for (column, series) in (LABELS..).zip(series) {
            let (track, format) = (
                results.track(region, series.key),
                Format::new().set_num_format(pattern(series.unit.decimals)),
            );
            for (row, value) in rows().filter_map(|(row, year)| Some((row, track.at(year)?))) {
                sheet.write_number_with_format(row, column, value, &format)?;
            }
        }
    }
    Ok(())
}

/// The inputs that change over the years, year by year.
fn input_paths(report: &Report) -> Sheet {
    let entries = report.inputs.entries.iter();
    let paths: Vec<_> =
        entries.filter(|entry| matches!(entry.value(), Some(Value::Path(_)))).collect();
    let row = |year: i32| {
        let values = paths.iter().map(|entry| entry.value().and_then(|path| path.at(year)).into());
        std::iter::once(year.into()).chain(values).collect()
    };
    let titles = std::iter::once("Year".into()).chain(paths.iter().map(|entry| entry.title()));
    Sheet::new(titles, report.inputs.years().map(row))
}
