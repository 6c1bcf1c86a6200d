//! Reading tables of numbers as spreadsheets save them: any separator, and either decimal mark.

use crate::error::{Error, Result};
use crate::text;

/// The separator that finds the most numbers in the first lines, and then the most columns.
pub fn separator(text: &str) -> u8 {
    /// Enough to reach past any titles.
    const FIRST_ROWS: usize = 100;
    if let Some(named) = text.strip_prefix("sep=").and_then(|rest| rest.bytes().next()) {
        return named;
    }
    let score = |separator: &u8| {
        let mut widths: Vec<usize> =
            rows(text.as_bytes(), *separator).take(30).map(|row| row.len()).collect();
        widths.sort_unstable();
        let (usual, widest) =
            (widths.get(widths.len() * 2 / 3).copied().unwrap_or(0), widths.last().copied());
        // Decimal commas split rows too, so commas must split them far more to count for as much.
        // One row that splits is only a cell with that character in it.
        let usual = if widths.iter().filter(|&&width| width > 1).count() > 1 { usual } else { 0 };
        let weight = if *separator == b',' { 1 } else { 3 };
        let split = rows(text.as_bytes(), *separator).take(FIRST_ROWS).filter(|row| row.len() > 1);
        let numbers: usize =
            split.map(|row| row.iter().filter(|cell| Readings::of(cell).is_number()).count()).sum();
        (
            weight * numbers,
            weight * usual.saturating_sub(1),
            *separator != b',' && usual > 1,
            widest,
        )
    };
    // R's `write.table` puts spaces between quoted words.
    let space = (text.starts_with('"')
        && text.lines().next().is_some_and(|line| line.contains("\" \"")))
    .then_some(b' ');
    space.into_iter().chain([b',', b'|', b';', b'\t']).max_by_key(score).unwrap_or(b',')
}

pub fn reader<R: std::io::Read>(source: R, separator: u8) -> csv::Reader<R> {
    csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(source)
}

fn rows(bytes: &[u8], separator: u8) -> impl Iterator<Item = csv::StringRecord> {
    reader(bytes, separator).into_records().map_while(std::result::Result::ok)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Decimal {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

/// A cell read with each decimal mark. Where it is no number with one mark, that reading is `None`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Readings {
    pub point: Option<f64>,
    pub comma: Option<f64>,
}

impl Readings {
    pub fn of(cell: &str) -> Self {
        let cell = cell.trim().trim_start_matches('\'');
        // Nearly every cell is plain, and this is the importer's innermost loop.
        if let Some(plain) = cell.parse::<f64>().ok().filter(|number| number.is_finite()) {
            let comma = match cell.split_once('.') {
                None => Some(plain),
                Some((_, decimals)) if decimals.len() == 3 => number(cell, ',', '.'),
                Some(_) => None,
            };
            return Self { point: Some(plain), comma };
        }
        Self { point: number(cell, '.', ','), comma: number(cell, ',', '.') }
    }

    pub fn is_number(self) -> bool {
        self.point.or(self.comma).is_some()
    }

    pub fn with(self, mark: Decimal) -> Option<f64> {
        if mark == Decimal::Point { self.point } else { self.comma }
    }

    /// The only mark with which it is a number, if just one will do.
    pub fn evidence(self) -> Option<Decimal> {
        match (self.point, self.comma) {
            (Some(_), None) => Some(Decimal::Point),
            (None, Some(_)) => Some(Decimal::Comma),
            _ => None,
        }
    }
}

/// Thousands may be set off in threes, by `grouping`, a space or an apostrophe.
fn number(cell: &str, decimal: char, grouping: char) -> Option<f64> {
    let cell =
        cell.trim_end_matches('%').replace("US$", "").replace('$', "").trim().replace('−', "-");
    let (negative, digits) = match cell.strip_prefix('(').and_then(|inner| inner.strip_suffix(')'))
    {
        Some(inner) => (true, inner),
        None => cell
            .strip_prefix('-')
            .map_or((false, cell.trim_start_matches('+')), |rest| (true, rest)),
    };
    let (whole, decimals) = digits.split_once(decimal).unwrap_or((digits, "0"));
    let groups: Vec<&str> = whole
        .split(|c: char| c == grouping || c.is_whitespace() || matches!(c, '\'' | '’'))
        .collect();
    let in_threes = (1..=3).contains(&groups[0].len())
        && !groups[0].starts_with('0')
        && groups[1..].iter().all(|g| g.len() == 3);
    let all_digits = groups.iter().all(|group| group.bytes().all(|byte| byte.is_ascii_digit()));
    let size: f64 = format!("{}.{decimals}", groups.concat()).parse().ok()?;
    ((groups.len() == 1 || in_threes) && all_digits && !digits.is_empty() && size.is_finite())
        .then_some(if negative { -size } else { size })
}

/// Whether a cell says that there is no value.
pub fn is_blank(cell: &str) -> bool {
    const BLANKS: [&str; 19] = [
        "", "..", "...", "…", ".", "-", "--", "–", "n/a", "na", "n.a.", "nan", "null", "#n/a", ":",
        "no data", "n.d.", "<na>", "none",
    ];
    let cell = cell.trim();
    cell.len() <= 7 && BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(cell))
}

/// A table of numbers with a name for each row and each column. A blank is zero.
pub struct Labelled {
    pub columns: Vec<String>,
    pub rows: Vec<String>,
    pub values: Vec<Vec<f64>>,
}

impl Labelled {
    /// The heading is the first row with a cell that `is_column`, after the first. Titles above
    /// it, empty rows and notes below are passed over.
    pub fn parse(text: &str, is_column: impl Fn(&str) -> bool) -> Result<Self> {
        let separator = separator(text);
        let is_heading = |row: &csv::StringRecord| row.iter().skip(1).any(&is_column);
        let heading = rows(text.as_bytes(), separator).take(50).find(is_heading);
        let heading =
            heading.ok_or_else(|| Error::input("no row names the columns as expected"))?;
        // Of a label and a code for each row, the one that the columns go by is taken.
        let first = (1..heading.len()).find(|&column| is_column(&heading[column])).unwrap_or(1);
        let rows_below =
            || rows(text.as_bytes(), separator).skip_while(|row| !is_heading(row)).skip(1);
        let names_rows = |&column: &usize| {
            rows_below().take(5).any(|row| row.get(column).is_some_and(&is_column))
        };
        let label = (0..first).find(names_rows).unwrap_or(0);
        let first =
            if rows_below().take(5).any(|row| Readings::of(row.get(1).unwrap_or("")).is_number()) {
                label + 1
            } else {
                first
            };
        let named: Vec<usize> =
            (first..heading.len()).filter(|&column| !heading[column].trim().is_empty()).collect();
        let body = || {
            rows_below().filter(|row| row.iter().skip(first).any(|cell| !cell.trim().is_empty()))
        };
        let evidence = body()
            .find_map(|row| row.iter().skip(1).find_map(|cell| Readings::of(cell).evidence()));

        let mut table = Self {
            columns: named.iter().map(|&c| heading[c].trim().into()).collect(),
            rows: Vec::new(),
            values: Vec::new(),
        };
        for row in body() {
            let read = |&column: &usize| {
                let cell = row.get(column).unwrap_or_default();
                let line = row.position().map_or(0, csv::Position::line);
                read_cell(cell, evidence, separator).map_err(|why| {
                    Error::input(format!(
                        "line {line}: \"{}\" under {} {why}",
                        text::shorten(cell, 30),
                        &heading[column]
                    ))
                })
            };
            table.values.push(named.iter().map(read).collect::<Result<_>>()?);
            table.rows.push(row[label].trim().into());
        }
        Ok(table)
    }

    /// Without the rows and columns whose names are `unwanted`.
    pub fn without(mut self, unwanted: impl Fn(&str) -> bool) -> Self {
        fn keep<T>(items: &mut Vec<T>, kept: &[bool]) {
            let mut kept = kept.iter();
            items.retain(|_| kept.next() == Some(&true));
        }
        let [rows, columns] = [&self.rows, &self.columns]
            .map(|names| names.iter().map(|name| !unwanted(name)).collect::<Vec<_>>());
        keep(&mut self.rows, &rows);
        keep(&mut self.values, &rows);
        keep(&mut self.columns, &columns);
        self.values.iter_mut().for_each(|row| keep(row, &columns));
        self
    }
}

fn read_cell(cell: &str, evidence: Option<Decimal>, separator: u8) -> Result<f64, &'static str> {
    let readings = Readings::of(cell);
    // Between commas, a point needs no other evidence that it marks decimals.
    let plain = (separator == b',' && !cell.contains(',')).then_some(Decimal::Point);
    match (evidence.or(plain), readings.point == readings.comma) {
        _ if is_blank(cell) => Ok(0.0),
        (None, false) => {
            Err("could be thousands or decimals; save the file without thousands separators")
        }
        (mark, _) => readings.with(mark.unwrap_or(Decimal::Point)).ok_or("is not a number"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_spelling_has_only_the_readings_that_fit_it() {
        let cases = [
            ("12", Some(12.0), Some(12.0)),
            ("1,234", Some(1234.0), Some(1.234)),
            ("-1.234", Some(-1.234), Some(-1234.0)),
            ("0,125", None, Some(0.125)),
            ("2,059.443", Some(2059.443), None),
            ("1 234,5", None, Some(1234.5)),
            ("(3.5)", Some(-3.5), None),
            ("12,5%", None, Some(12.5)),
            ("1,23,4", None, None),
            ("inf", None, None),
        ];
        for (cell, point, comma) in cases {
            assert_eq!(Readings::of(cell), Readings { point, comma }, "{cell}");
        }
    }
}
