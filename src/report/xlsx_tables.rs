//! Tables in a workbook. Text is always written as a string, so none of it can be a formula.

use rust_xlsxwriter::{Format, FormatAlign, Worksheet, XlsxError};

use super::style::BLUE;
use super::{Cell, Sheet};
use crate::text;

pub type Written<T = ()> = Result<T, XlsxError>;

pub fn pattern(decimals: usize) -> String {
    format!("#,##0{}{}", if decimals > 0 { "." } else { "" }, "0".repeat(decimals))
}

pub fn heading() -> Format {
    Format::new().set_bold().set_font_color(0xffffff).set_background_color(BLUE).set_text_wrap()
}

/// Fits the columns to it, and returns the row at which another table may start.
pub fn write_table(sheet: &mut Worksheet, top: u32, table: &Sheet) -> Written<u32> {
    for (column, title) in (0..).zip(&table.columns) {
        let cells = table.rows.iter().filter_map(|row| row.get(usize::from(column)));
        let widest = cells.map(|cell| cell.for_reading().len()).max().unwrap_or(0);
        sheet.set_column_width(column, widest.max(title.len()).clamp(14, 70) as f64 + 2.0)?;
    }
    write_cells(sheet, top, table)?;
    Ok(top + table.rows.len() as u32 + 2)
}

pub fn write_cells(sheet: &mut Worksheet, top: u32, table: &Sheet) -> Written {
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
                // A range has no one number.
                Cell::Shown(_, shown)
                    if shown.contains(' ') || shown.starts_with(char::is_alphabetic) =>
                {
                    sheet.write_string_with_format(row, column, shown, &format)
                }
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
        None if shown.ends_with('~') => pattern(decimals) + "\"~\"",
        None => pattern(decimals),
    }
}
