//! A row or a column of numbers pasted from a spreadsheet, with or without their years.

use crate::data::delimited::{Decimal, Readings, is_blank};
use crate::error::{Error, Result};
use crate::inputs::Input;
use crate::years::YEARS;
use crate::{text, units};

/// Whether it is several cells, rather than one number.
pub fn is_block(pasted: &str) -> bool {
    pasted.trim().contains(['\t', '\n', '\r', ';'])
}

/// The values by year. Without years of their own, they run from `first_year`.
pub fn knots(pasted: &str, input: &Input, first_year: i32) -> Result<Vec<(i32, f64)>> {
    let is_number = |cell: &&str| Readings::of(cell).is_number();
    let lines = pasted.trim_end().lines().flat_map(|line| line.split('\r'));
    let mut rows: Vec<Vec<&str>> =
        lines.map(|line| line.split(['\t', ';']).map(str::trim).collect()).collect();
    // A heading above, or a label to the left, is no part of the path.
    rows.drain(..rows.iter().position(|row| row.iter().any(is_number)).unwrap_or(0));
    if !rows.iter().any(|row| row.first().is_some_and(is_number)) {
        rows.iter_mut().for_each(|row| *row = row.split_off(1));
    }
    let year = |cell: &&str| cell.parse::<i32>().ok().filter(|year| YEARS.contains(year));
    let column = |index: usize| {
        rows.iter().map(|row| row.get(index).copied().unwrap_or("")).collect::<Vec<_>>()
    };
    let all_years = |cells: &[&str]| cells.iter().map(year).collect::<Option<Vec<i32>>>();
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let running = || Some((first_year..=*YEARS.end()).collect());
    let (years, cells) = match (&rows[..], width) {
        ([across, values], _) if all_years(across).is_some() && width > 1 => {
            (all_years(across), values.clone())
        }
        (_, 2) if all_years(&column(0)).is_some() => (all_years(&column(0)), column(1)),
        ([row], _) => (running(), row.clone()),
        (_, 1) => (running(), column(0)),
        _ => (None, Vec::new()),
    };
    let years = years
        .ok_or_else(|| Error::input("paste one row or one column, with or without its years"))?;

    let mark = cells.iter().find_map(|cell| Readings::of(cell).evidence());
    let knot = |(year, cell): (i32, &&str)| {
        let shown = text::shorten(cell, 20);
        if mark.is_none() && cell.contains(',') && is_number(cell) {
            return Err(Error::input(format!(
                "{shown} could be thousands or decimals; paste it without separators"
            )));
        }
        let number = Readings::of(cell).with(mark.unwrap_or(Decimal::Point));
        let number = number.ok_or_else(|| Error::input(format!("\"{shown}\" is not a number")))?;
        let sign = if cell.ends_with('%') { "%" } else { "" };
        Ok((
            year,
            input.parse_number(&(units::exact(number) + sign)).map_err(|error| error.at(year))?,
        ))
    };
    years.into_iter().zip(&cells).filter(|(_, cell)| !is_blank(cell)).map(knot).collect()
}
