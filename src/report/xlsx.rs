//! A formatted workbook. Text is always written as a string, so none of it can be a formula.

use rust_xlsxwriter::{Format, FormatAlign, Workbook, Worksheet, XlsxError};

use super::contents::heading as run_heading;
use super::sheets::Selection;
use super::style::BLUE;
use super::{Cell, Report, Sheet, xlsx_chart};
use crate::chart::Role;
use crate::inputs::Value;
use crate::results::Results;
use crate::text;

type Written<T = ()> = Result<T, XlsxError>;

const SUMMARY: &str = "Summary";
/// The rows and the columns that a chart covers.
const CHART_ROWS: u32 = 15;
const CHART_COLUMNS: u16 = 8;
/// The columns before the first series: the region and the year.
const LABELS: u16 = 2;

pub fn workbook(report: &Report) -> Written<Vec<u8>> {
    let mut book = Workbook::new();
    let results = report.selection.results;
    summary(book.add_worksheet().set_name(SUMMARY)?, report)?;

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
            Role::Main | Role::Baseline | Role::History => run_heading(run),
        };
        write_paths(book.add_worksheet().set_name(name)?, report, run.results)?;
    }
    for sheet in book.worksheets_mut() {
        sheet.set_print_fit_to_pages(1, 0);
    }
    book.save_to_buffer()
}

fn summary(sheet: &mut Worksheet, report: &Report) -> Written {
    sheet.set_screen_gridlines(false);
    let title = Format::new().set_bold().set_font_size(16).set_font_color(BLUE);
    sheet.write_string_with_format(0, 0, report.title(), &title)?;
    let outcome = report.outcome();
    let words = [report.credit(), report.description().into()].into_iter();
    let words = words
        .chain((report.model.summary)(&outcome))
        .chain(outcome.results.notices().map(Into::into));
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

fn pattern(decimals: usize) -> String {
    format!("#,##0{}{}", if decimals > 0 { "." } else { "" }, "0".repeat(decimals))
}

fn heading() -> Format {
    Format::new().set_bold().set_font_color(0xffffff).set_background_color(BLUE).set_text_wrap()
}

/// Fits the columns to it, and returns the row at which another table may start.
fn write_table(sheet: &mut Worksheet, top: u32, table: &Sheet) -> Written<u32> {
    for (column, title) in (0..).zip(&table.columns) {
        let cells = table.rows.iter().filter_map(|row| row.get(usize::from(column)));
        let widest = cells.map(|cell| cell.for_reading().len()).max().unwrap_or(0);
        sheet.set_column_width(column, widest.max(title.len()).clamp(14, 70) as f64 + 2.0)?;
    }
    write_cells(sheet, top, table)?;
    Ok(top + table.rows.len() as u32 + 2)
}

fn write_cells(sheet: &mut Worksheet, top: u32, table: &Sheet) -> Written {
    for (column, title) in (0..).zip(&table.columns) {
        let cells = || table.rows.iter().filter_map(|row| row.get(usize::from(column)));
        let side =
            if cells().any(Cell::is_number) { FormatAlign::Right } else { FormatAlign::Left };
        sheet.write_string_with_format(
            top,
            column,
            text::printable(title),
            &heading().set_align(side),
        )?;
        for (row, cell) in (top + 1..).zip(cells()) {
            let format = Format::new().set_align(side);
            match cell {
                Cell::Empty => continue,
                Cell::Text(_) => sheet.write_string_with_format(
                    row,
                    column,
                    text::shorten(&cell.for_reading(), 2000),
                    &format,
                ),
                Cell::Whole(number) => sheet.write_number(row, column, *number as f64),
                Cell::Number(number) => sheet.write_number_with_format(
                    row,
                    column,
                    *number,
                    &format.set_num_format(pattern(2)),
                ),
                Cell::Shown(number, shown) => sheet.write_number_with_format(
                    row,
                    column,
                    *number,
                    &format.set_num_format(pattern_of(shown)),
                ),
            }?;
        }
    }
    Ok(())
}

/// The format that shows a number as `shown` does, with any "%" or "pt" after it.
fn pattern_of(shown: &str) -> String {
    let decimals = shown
        .split_once('.')
        .map_or(0, |(_, rest)| rest.bytes().take_while(u8::is_ascii_digit).count());
    match ["%", "pt"].into_iter().find(|suffix| shown.ends_with(suffix)) {
        Some(suffix) => {
            format!("+{0}\"{suffix}\";-{0}\"{suffix}\";{0}\"{suffix}\"", pattern(decimals))
        }
        None => pattern(decimals),
    }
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
