//! The rows of Excel's workbooks, as Excel shows them.

use std::io::{Read, Seek};

use calamine::{
    Data, DataRef, Reader, Sheet, SheetVisible, Style, Xls, XlsError, XlsOptions, Xlsx,
};

use super::table::{Kind, Row, Visitor, damaged, quoted};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::{text, units};

/// From each row's first column to its last filled one, empty cells included.
const MOST_CELLS: usize = 50_000_000;
/// An old workbook's sheets are held whole, from corner to corner.
const MOST_OLD_CELLS: usize = 8_000_000;

fn too_wide(limit: usize) -> Error {
    let limit = limit / 1_000_000;
    Error::input(format!(
        "its sheets span more than the limit of {limit} million cells; delete any stray cells far from the table"
    ))
}

fn visible(sheets: &[Sheet], visitor: &mut dyn Visitor) -> Vec<String> {
    let (shown, hidden): (Vec<_>, Vec<_>) =
        sheets.iter().partition(|sheet| sheet.visible == SheetVisible::Visible);
    for sheet in hidden {
        visitor.pass_over(format!("the hidden sheet {}", quoted(&sheet.name)));
    }
    shown.into_iter().map(|sheet| sheet.name.clone()).collect()
}

/// Whether the style multiplies by a hundred. A percent sign in quotes is only text.
fn is_percent(style: &Style) -> bool {
    style.number_format.as_ref().is_some_and(|format| {
        let mut unquoted = format.format_code.split('"').step_by(2);
        matches!(format.format_id, Some(9 | 10))
            || unquoted.any(|part| part.replace("\\%", "").contains('%'))
    })
}

/// `number` is the kind of a plain number.
fn push(row: &mut Row, cell: &Data, number: Kind, in_percent: bool) {
    let percent = |fraction: f64| format!("{}%", units::rounded(100.0 * fraction, 12));
    match *cell {
        Data::Float(fraction) if in_percent => row.push(&percent(fraction), number),
        Data::Int(fraction) if in_percent => row.push(&percent(fraction as f64), number),
        Data::Float(_) | Data::Int(_) => row.push(&cell.to_string(), number),
        Data::DateTime(date) if (0.0..3e6).contains(&date.as_f64()) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            row.push(&format!("{year}-{month:02}-{day:02}"), Kind::Text);
        }
        _ => row.push(&cell.to_string(), Kind::Text),
    }
}

/// Cell by cell, because one stray cell far away would make the whole sheet's grid enormous.
pub fn visit(file: impl Read + Seek, job: &Job, visitor: &mut dyn Visitor) -> Result<()> {
    let mut workbook = Xlsx::new(file).map_err(damaged)?;
    let (names, mut room) = (visible(workbook.sheets_metadata(), visitor), MOST_CELLS);
    for name in &names {
        visitor.start_table(name, &names);
        let has_empty_cells = visit_sheet(&mut workbook, name, &mut room, job, visitor)?;
        visitor.end_table()?;
        let unsolved =
            if has_empty_cells { formulas_without_values(&mut workbook, name)? } else { 0 };
        if unsolved > 0 {
            visitor.warn(format!(
                "Left out {} in the sheet {} with a formula but no stored value. Open the file in a spreadsheet and save it.",
                text::count(unsolved, "cell"),
                quoted(name)
            ));
        }
    }
    Ok(())
}

/// Returns whether the sheet lists any cell that has no value.
fn visit_sheet<R: Read + Seek>(
    workbook: &mut Xlsx<R>,
    name: &str,
    room: &mut usize,
    job: &Job,
    visitor: &mut dyn Visitor,
) -> Result<bool> {
    // A sheet that is only a chart has no cells.
    let Ok(mut cells) = workbook.worksheet_cells_reader(name) else { return Ok(false) };
    let in_percent: Vec<bool> = cells.styles().iter().map(is_percent).collect();
    let (mut row, rows, mut has_empty_cells) =
        (Row::default(), cells.dimensions().end.0.max(1), false);
    loop {
        let cell = cells.next_cell_with_style_id().map_err(damaged)?;
        let line = cell.as_ref().map(|(cell, _)| u64::from(cell.get_position().0) + 1);
        if line != Some(row.line) {
            job.report("Reading", row.line as f64 / f64::from(rows))?;
            if row.line > 0 && visitor.row(&row)?.is_break() {
                return Ok(has_empty_cells);
            }
            row = Row { line: line.unwrap_or(0), ..Row::default() };
        }
        let Some((cell, style)) = cell else { return Ok(has_empty_cells) };
        if *cell.get_value() == DataRef::Empty {
            has_empty_cells = true;
            continue;
        }
        let gap = (cell.get_position().1 as usize).saturating_sub(row.cells.len());
        *room = room.checked_sub(gap + 1).ok_or_else(|| too_wide(MOST_CELLS))?;
        (0..gap).for_each(|_| row.push("", Kind::Text));
        push(
            &mut row,
            &cell.get_value().clone().into(),
            Kind::Number,
            in_percent.get(style) == Some(&true),
        );
    }
}

fn formulas_without_values<R: Read + Seek>(workbook: &mut Xlsx<R>, name: &str) -> Result<usize> {
    let (mut cells, mut count) = (workbook.worksheet_cells_reader(name).map_err(damaged)?, 0);
    while let Some(cell) = cells.next_cell_with_formula().map_err(damaged)? {
        count += usize::from(cell.formula.is_some() && cell.value == DataRef::Empty);
    }
    Ok(count)
}

pub fn visit_old(file: impl Read + Seek, job: &Job, visitor: &mut dyn Visitor) -> Result<()> {
    let mut options = XlsOptions::default();
    options.max_cells = MOST_OLD_CELLS;
    let mut workbook = Xls::new_with_options(file, options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => too_wide(MOST_OLD_CELLS),
        other => damaged(other),
    })?;
    let names = visible(workbook.sheets_metadata(), visitor);
    for name in &names {
        let sheet = workbook.worksheet_range(name).map_err(damaged)?;
        visitor.start_table(name, &names);
        let first_line = sheet.start().map_or(1, |(row, _)| u64::from(row) + 1);
        for (line, cells) in (first_line..).zip(sheet.rows()) {
            let mut row = Row { line, ..Row::default() };
            cells.iter().for_each(|cell| push(&mut row, cell, Kind::Unformatted, false));
            job.report("Reading", line as f64 / sheet.height() as f64)?;
            if visitor.row(&row)?.is_break() {
                break;
            }
        }
        visitor.end_table()?;
    }
    Ok(())
}
