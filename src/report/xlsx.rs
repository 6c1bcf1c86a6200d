//! A formatted workbook. Text is always written as a string, so none of it can be a formula.

use rust_xlsxwriter::{
    Chart, ChartFormat, ChartLegendPosition, ChartLine, ChartLineDashType, ChartType, Format,
    FormatAlign, Workbook, Worksheet, XlsxError,
};

use super::{Cell, Report, Sheet, sheets::Selection, svg};
use crate::{
    inputs::Value,
    results::{Results, Series},
    text,
};

type Written<T = ()> = Result<T, XlsxError>;

const BLUE: u32 = 0x0b5fa5;
/// The columns before the first series: the region and the year.
const LABELS: u16 = 2;

pub fn workbook(report: &Report) -> Written<Vec<u8>> {
    let mut book = Workbook::new();
    let results = report.selection.results;
    summary(book.add_worksheet().set_name("Summary")?, report)?;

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
    let note = report
        .baseline_name()
        .map_or("This scenario is its own baseline, so nothing differs.".into(), |name| {
            format!("The baseline is {name}.")
        });
    sheet.write_string(0, 0, note)?;
    report.comparison().iter().try_fold(2, |row, table| write_table(sheet, row, table))?;
    if let Some((_, baseline)) = report.baseline {
        write_paths(book.add_worksheet().set_name("Baseline")?, report, baseline)?;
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
    let words = [report.credit(), report.scenario.description.clone()].into_iter();
    let words = words
        .chain((report.model.summary)(&outcome))
        .chain(outcome.results.notices().map(Into::into));
    let mut row = 1;
    for line in words.filter(|words| !words.is_empty()).flat_map(|words| text::wrap(&words, 150)) {
        sheet.write_string(row, 0, text::printable(&line))?;
        row += 1;
    }
    let column = |series: &Series| report.selection.series.iter().position(|s| s.key == series.key);
    let charted = report.charts().into_iter().filter_map(|series| Some((series, column(series)?)));
    for (place, (series, column)) in (0..6).zip(charted) {
        let chart = chart(report, series, LABELS + column as u16);
        sheet.insert_chart(row + 1 + place / 2 * 15, place as u16 % 2 * 8, &chart)?;
    }
    Ok(())
}

fn chart(report: &Report, series: &Series, column: u16) -> Chart {
    let (mut chart, outcome) = (Chart::new(ChartType::ScatterStraight), report.outcome());
    let Selection { results, regions, years, .. } = &report.selection;
    let before = regions.iter().position(|&region| region == report.region).unwrap_or(0);
    let (first, last) = ((before * years.len() + 1) as u32, ((before + 1) * years.len()) as u32);
    let lines = [
        ("Paths", "This scenario", BLUE, ChartLineDashType::Solid),
        ("Baseline", "Baseline", 0xc55a11, ChartLineDashType::Dash),
    ];
    for (sheet, name, color, dashes) in lines.into_iter().take(1 + report.baseline.iter().count()) {
        let mut line = ChartLine::new();
        line.set_color(color).set_width(2).set_dash_type(dashes);
        chart
            .add_series()
            .set_name(name)
            .set_categories((sheet, first, 1, last, 1))
            .set_values((sheet, first, column, last, column))
            .set_format(ChartFormat::new().set_line(&line));
    }
    let font = rust_xlsxwriter::ChartFont::new().set_size(11).set_bold().clone();
    chart.title().set_name(&results.title(series)).set_font(&font);
    chart.legend().set_position(ChartLegendPosition::Bottom);
    let (from, to) = (results.first_year / 5 * 5, results.last_year);
    chart
        .x_axis()
        .set_min(from)
        .set_max(to)
        .set_num_format("0")
        .set_label_position(rust_xlsxwriter::ChartAxisLabelPosition::Low);
    let (low, high) = svg::range(&outcome, series);
    let (ticks, decimals) = svg::ticks(low, high);
    if let [low, .., high] = &ticks[..] {
        let grid = ChartLine::new().set_color(0xe2e2e2).clone();
        chart
            .y_axis()
            .set_min(*low)
            .set_max(*high)
            .set_num_format(pattern(decimals))
            .set_major_gridlines_line(&grid);
    }
    chart
}

fn pattern(decimals: usize) -> String {
    format!("#,##0{}{}", if decimals > 0 { "." } else { "" }, "0".repeat(decimals))
}

fn heading() -> Format {
    Format::new().set_bold().set_font_color(0xffffff).set_background_color(BLUE).set_text_wrap()
}

/// Returns the row at which another table may start.
fn write_table(sheet: &mut Worksheet, top: u32, table: &Sheet) -> Written<u32> {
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
        let widest = cells().map(|cell| cell.for_reading().len()).max().unwrap_or(0);
        sheet.set_column_width(column, widest.max(title.len()).clamp(14, 70) as f64 + 2.0)?;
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
    Ok(top + table.rows.len() as u32 + 2)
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

/// The selection's regions and years, from the scenario's results or from the baseline's.
fn write_paths(sheet: &mut Worksheet, report: &Report, results: &Results) -> Written {
    let Selection { results: own, regions, series, years } = &report.selection;
    let titles =
        ["Region".into(), "Year".into()].into_iter().chain(series.iter().map(|s| own.title(s)));
    sheet
        .write_row_with_format(0, 0, titles, &heading())?
        .set_row_height(0, 48)?
        .set_freeze_panes(1, LABELS)?;
    sheet.set_column_range_width(0, LABELS + series.len() as u16, 16)?;
    for (place, &region) in regions.iter().enumerate() {
        let rows = || ((place * years.len()) as u32 + 1..).zip(years.iter().copied());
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
