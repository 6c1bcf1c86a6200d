//! A table of cells, written as aligned text, CSV or JSON.

use std::io::{self, Write};

use serde_json::Value as Json;
use unicode_width::UnicodeWidthStr;

use crate::{text, units};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// Aligned and rounded, for reading
    #[default]
    Table,
    /// Full precision; an empty cell where a value is undefined
    Csv,
    /// An array with one object for each CSV row
    Json,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Empty,
    Text(String),
    Whole(i64),
    Number(f64),
    /// A number, and how a table for reading shows it.
    Shown(f64, String),
}

impl Cell {
    pub fn shown(value: Option<f64>, show: impl Fn(f64) -> String) -> Self {
        value.map_or(Self::Empty, |value| Self::Shown(value, show(value)))
    }

    pub fn is_number(&self) -> bool {
        !matches!(self, Self::Empty | Self::Text(_))
    }

    pub fn for_reading(&self) -> String {
        match self {
            Self::Empty => "-".into(),
            Self::Text(words) | Self::Shown(_, words) => text::printable(words),
            Self::Whole(number) => number.to_string(),
            Self::Number(number) => units::exact(units::rounded(*number, 4)),
        }
    }

    fn for_csv(&self) -> String {
        match self {
            Self::Empty => String::new(),
            // A spreadsheet would run these as formulas.
            Self::Text(words) if words.trim_start().starts_with(['=', '+', '-', '@']) => {
                format!("'{}", text::printable(words))
            }
            Self::Text(_) | Self::Whole(_) => self.for_reading(),
            Self::Number(number) | Self::Shown(number, _) => units::exact(*number),
        }
    }

    fn for_json(&self) -> Json {
        match self {
            Self::Empty => Json::Null,
            Self::Text(_) => self.for_reading().into(),
            Self::Whole(number) => (*number).into(),
            Self::Number(number) | Self::Shown(number, _) => (*number + 0.0).into(),
        }
    }
}

impl From<&str> for Cell {
    fn from(words: &str) -> Self {
        Self::Text(words.into())
    }
}

impl From<String> for Cell {
    fn from(words: String) -> Self {
        Self::Text(words)
    }
}

impl From<i32> for Cell {
    fn from(year: i32) -> Self {
        Self::Whole(year.into())
    }
}

impl From<Option<f64>> for Cell {
    fn from(value: Option<f64>) -> Self {
        value.filter(|value| value.is_finite()).map_or(Self::Empty, Self::Number)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    pub columns: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

impl Sheet {
    pub fn new(
        columns: impl IntoIterator<Item = impl ToString>,
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) -> Self {
        let columns = columns.into_iter().map(|column| column.to_string()).collect();
        Self { columns, rows: rows.into_iter().collect() }
    }

    pub fn write(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        match format {
            Format::Table => self.lines().iter().try_for_each(|line| writeln!(out, "{line}")),
            Format::Csv => self.write_csv(out),
            Format::Json => self.write_json(out),
        }
    }

    /// The heading and the rows, in aligned columns: text to the left, numbers to the right.
    pub fn lines(&self) -> Vec<String> {
        let heading = self.columns.iter().map(|column| text::printable(column)).collect();
        let body = self.rows.iter().map(|row| row.iter().map(Cell::for_reading).collect());
        let rows: Vec<Vec<String>> = std::iter::once(heading).chain(body).collect();
        let layout = |column: usize| {
            let widths = rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.width());
            let mut cells = self.rows.iter().filter_map(|row| row.get(column));
            let numeric = cells.clone().any(Cell::is_number) || cells.all(|c| *c == Cell::Empty);
            (widths.max().unwrap_or(0), numeric)
        };
        let layouts: Vec<_> = (0..self.columns.len()).map(layout).collect();
        let aligned = |(cell, &(width, numeric)): (&String, &(usize, bool))| {
            let gap = " ".repeat(width - cell.width());
            if numeric { format!("{gap}{cell}") } else { format!("{cell}{gap}") }
        };
        let line = |row: &Vec<String>| {
            row.iter()
                .zip(&layouts)
                .map(aligned)
                .collect::<Vec<_>>()
                .join("  ")
                .trim_end()
                .to_owned()
        };
        rows.iter().map(line).collect()
    }

    fn write_csv(&self, out: &mut dyn Write) -> io::Result<()> {
        // Built in memory, so that a closed pipe comes back as the plain error it is.
        let mut csv = csv::Writer::from_writer(Vec::new());
        csv.write_record(self.columns.iter().map(|column| Cell::from(column.as_str()).for_csv()))?;
        for row in &self.rows {
            csv.write_record(row.iter().map(Cell::for_csv))?;
        }
        out.write_all(&csv.into_inner().map_err(|failure| failure.into_error())?)
    }

    fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "[")?;
        for (place, row) in self.rows.iter().enumerate() {
            let fields = self.columns.iter().cloned().zip(row.iter().map(Cell::for_json));
            write!(
                out,
                "{}\n{}",
                if place == 0 { "" } else { "," },
                Json::Object(fields.collect())
            )?;
        }
        writeln!(out, "\n]")
    }
}
