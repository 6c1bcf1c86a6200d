//! Finding a published SAM's cells, in a square table or in a list of payer, receiver and value.

use std::collections::{HashMap, HashSet};

use csv::StringRecord;

use super::flows::{Flow, Flows};
use crate::data::delimited::{self, Decimal, Readings};
use crate::error::{Error, Result};
use crate::text;

/// How far down the heading may be, and how far in the rows' codes.
const HEADING_WITHIN: usize = 50;
const CODES_WITHIN: usize = 6;
/// Fewer names than this, both across and down, make no square table.
const FEWEST_ACCOUNTS: usize = 6;

/// The words that head the columns of a list.
const PAYER: &[&str] =
    &["payer", "paying", "spending", "spender", "expenditure", "from", "column", "col"];
const RECEIVER: &[&str] = &["receiver", "receiving", "recipient", "payee", "receipt", "to", "row"];
const VALUE: &[&str] = &["value", "values", "amount", "flow", "val"];

/// A cell as it is written.
struct Written<'a> {
    to: &'a str,
    by: &'a str,
    value: &'a str,
    line: u64,
}

struct Found<'a> {
    cells: Vec<Written<'a>>,
    /// What the file says of itself.
    heading: Vec<&'a str>,
}

/// The cells, and the words above them. Where accounts have both names and codes, those are taken
/// of which more are `known`.
pub fn read(text: &str, known: impl Fn(&str) -> bool) -> Result<(Flows, String)> {
    let reader = delimited::reader(text.as_bytes(), delimited::separator(text));
    let rows: Vec<StringRecord> = reader.into_records().map_while(|row| row.ok()).collect();
    let found = square(&rows, &known).or_else(|| list(&rows, &known)).ok_or_else(|| {
        Error::input(
            "no SAM is found in it; it needs the same accounts across and down, or columns named payer, receiver and value",
        )
    })??;
    Ok((numbers(&found.cells)?, found.heading.join(" ")))
}

fn cell(row: &StringRecord, column: usize) -> &str {
    row.get(column).unwrap_or_default().trim()
}

fn line(row: &StringRecord) -> u64 {
    row.position().map_or(0, csv::Position::line)
}

fn is_account(name: &str) -> bool {
    let slug = text::slug(name);
    let is_sum = slug.split('-').any(|word| ["total", "totals", "totaux"].contains(&word))
        || ["", "tot", "sum", "check", "diff", "difference"].contains(&slug.as_str());
    !is_sum && !Readings::of(name).is_number()
}

fn square<'a>(
    rows: &'a [StringRecord],
    known: &impl Fn(&str) -> bool,
) -> Option<Result<Found<'a>>> {
    let down = |column| rows.iter().map(|row| cell(row, column).to_lowercase()).collect();
    let down: Vec<HashSet<String>> = (0..CODES_WITHIN).map(down).collect();
    let places = (0..rows.len().min(HEADING_WITHIN))
        .flat_map(|top| (0..CODES_WITHIN).map(move |left| (top, left)));
    let scored = places.filter_map(|(top, left)| {
        let across = rows[top].iter().skip(left + 1).map(str::trim);
        let shared: HashSet<&str> = across
            .filter(|name| down[left].contains(&name.to_lowercase()) && is_account(name))
            .collect();
        let known = shared.iter().filter(|name| known(name)).count();
        (shared.len() >= FEWEST_ACCOUNTS).then_some((shared.len() + known, top, left))
    });
    let (_, top, left) = scored.max()?;
    Some(square_at(rows, top, left))
}

fn square_at(rows: &[StringRecord], top: usize, left: usize) -> Result<Found<'_>> {
    let body = || rows[top + 1..].iter().filter(|row| is_account(cell(row, left)));
    let has_numbers = |column: usize| body().any(|row| Readings::of(cell(row, column)).is_number());
    let columns: Vec<usize> = (left + 1..rows[top].len())
        .filter(|&column| is_account(cell(&rows[top], column)) && has_numbers(column))
        .collect();
    let (mut cells, mut seen) = (Vec::new(), HashSet::new());
    for row in body() {
        let to = cell(row, left);
        if !columns.iter().any(|&column| Readings::of(cell(row, column)).is_number()) {
            continue;
        }
        if !seen.insert(to.to_lowercase()) {
            return Err(Error::input(format!(
                "line {}: a second row is named {}; give each account a code of its own",
                line(row),
                text::shorten(to, 30)
            )));
        }
        let written = columns.iter().map(|&column| Written {
            to,
            by: cell(&rows[top], column),
            value: cell(row, column),
            line: line(row),
        });
        cells.extend(written.filter(|cell| !delimited::is_blank(cell.value)));
    }
    let above = rows[..=top].iter().flat_map(|row| {
        // A row that is filled across holds the columns' names.
        let filled = row.iter().filter(|cell| !cell.is_empty()).count();
        row.iter().take(if filled < FEWEST_ACCOUNTS { row.len() } else { left + 1 })
    });
    Ok(Found { cells, heading: above.collect() })
}

fn list<'a>(rows: &'a [StringRecord], known: &impl Fn(&str) -> bool) -> Option<Result<Found<'a>>> {
    let says = |top: usize, column: usize, words: &[&str]| {
        text::slug(cell(&rows[top], column)).split('-').any(|word| words.contains(&word))
    };
    let column_of = |top: usize, words: &[&str]| {
        let merit = |&column: &usize| {
            let names: HashSet<&str> = rows[top..].iter().map(|row| cell(row, column)).collect();
            let known = names.iter().filter(|name| known(name)).count();
            (names.len() + known, says(top, column, &["code"]))
        };
        (0..rows[top].len()).filter(|&column| says(top, column, words)).max_by_key(merit)
    };
    let (top, by, to, value) = (0..rows.len().min(HEADING_WITHIN)).find_map(|top| {
        let (by, to) = (column_of(top, PAYER)?, column_of(top, RECEIVER)?);
        (by != to).then_some((top, by, to, column_of(top, VALUE)?))
    })?;
    let body = || rows[top + 1..].iter().filter(|row| !delimited::is_blank(cell(row, value)));
    let years: HashSet<&str> = column_of(top, &["year"])
        .map(|column| body().map(|row| cell(row, column)).collect())
        .unwrap_or_default();
    if years.len() > 1 {
        return Some(Err(Error::input("it holds several years; keep the rows of one")));
    }
    let written = body().map(|row| Written {
        to: cell(row, to),
        by: cell(row, by),
        value: cell(row, value),
        line: line(row),
    });
    let cells = written.filter(|cell| is_account(cell.to) && is_account(cell.by)).collect();
    let heading = years.into_iter().chain(rows[..top].iter().flatten()).collect();
    Some(Ok(Found { cells, heading }))
}

/// Where no cell shows whether "3,137" has decimals, the reading that balances better is taken.
fn numbers(cells: &[Written]) -> Result<Flows> {
    match (with_mark(cells, Decimal::Point), with_mark(cells, Decimal::Comma)) {
        (Ok(point), Ok(comma)) if comma.imbalance() < point.imbalance() => Ok(comma),
        (Ok(flows), _) | (_, Ok(flows)) => Ok(flows),
        (Err(point), Err(comma)) => {
            let mark = cells.iter().find_map(|cell| Readings::of(cell.value).evidence());
            Err(if mark == Some(Decimal::Comma) { comma } else { point })
        }
    }
}

fn with_mark(written: &[Written], mark: Decimal) -> Result<Flows> {
    let (mut accounts, mut indexes, mut cells) = (Vec::new(), HashMap::new(), Vec::new());
    let mut index = |name: &str| {
        *indexes.entry(name.to_lowercase()).or_insert_with(|| {
            accounts.push(name.to_owned());
            accounts.len() - 1
        })
    };
    for cell in written {
        let value = Readings::of(cell.value).with(mark).ok_or_else(|| {
            let [value, by] = [cell.value, cell.by].map(|words| text::shorten(words, 30));
            Error::input(format!("line {}: \"{value}\" under {by} is not a number", cell.line))
        })?;
        cells.push(Flow { to: index(cell.to), by: index(cell.by), value });
    }
    Ok(Flows { accounts, cells })
}
