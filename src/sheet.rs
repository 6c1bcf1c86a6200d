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
    /// Where no value belongs, as opposed to one that is missing.
    pub const BLANK: Self = Self::Text(String::new());

    pub fn shown(value: Option<f64>, show: impl Fn(f64) -> String) -> Self {
        value.map_or(Self::Empty, |value| Self::Shown(value, show(value)))
    }

    /// Shown with so many decimals, and empty if it is not finite.
    pub fn rounded(value: f64, decimals: usize) -> Self {
        Self::shown(Some(value).filter(|value| value.is_finite()), |value| {
            units::grouped(value, decimals)
        })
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

    /// Its columns in as many tables as it takes for each to fit `width`. Each has the first
    /// column, and only the rows that say something in the others.
    pub fn folded(&self, width: usize) -> Vec<Self> {
        let width_of = |column: usize| {
            let cells = self.rows.iter().filter_map(|row| row.get(column));
            cells
                .map(|cell| cell.for_reading().width())
                .fold(self.columns[column].width(), usize::max)
        };
        let (mut groups, mut used): (Vec<Vec<usize>>, usize) = (Vec::new(), 0);
        for column in 1..self.columns.len() {
            let needed = width_of(column) + 2;
            match groups.last_mut().filter(|_| used + needed <= width) {
                Some(group) => group.push(column),
                None => {
                    groups.push(vec![0, column]);
                    used = width_of(0);
                }
            }
            used += needed;
        }
        let part = |(place, columns): (usize, &Vec<usize>)| {
            let cells = |row: &Vec<Cell>| -> Vec<Cell> {
                columns.iter().filter_map(|&column| row.get(column).cloned()).collect()
            };
            let says_something =
                |row: &Vec<Cell>| place == 0 || row.iter().skip(1).any(|cell| *cell != Cell::BLANK);
            let mut part = Self::new(
                columns.iter().map(|&column| &self.columns[column]),
                self.rows.iter().map(cells).filter(says_something),
            );
            if place > 0 {
                part.columns[0] = "(continued)".into();
            }
            part
        };
        groups.iter().enumerate().map(part).collect()
    }

    pub fn write(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        match format {
            Format::Table => self.lines().iter().try_for_each(|line| writeln!(out, "{line}")),
            Format::Csv | Format::Json => {
                let mut stream = Stream::new(&self.columns, format, out);
                self.rows.iter().try_for_each(|row| stream.row(row))?;
                stream.finish()
            }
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

    /// As [`Self::lines`], within `width`. A last column of words wraps, and other columns go below.
    pub fn lines_within(&self, width: usize) -> Vec<String> {
        const NARROWEST_WORDS: usize = 24;
        const INDENT: usize = 4;
        let lines = self.lines();
        if lines.iter().all(|line| line.width() <= width) {
            return lines;
        }
        let last = self.columns.len().saturating_sub(1);
        let is_words = |row: &Vec<Cell>| row.get(last).is_some_and(|cell| !cell.is_number());
        let rest = Self::new(
            &self.columns[..last],
            self.rows.iter().map(|row| row.iter().take(last).cloned().collect()),
        );
        let starts = rest.lines();
        let used = starts.iter().map(|line| line.width()).max().unwrap_or(0) + 2;
        if !self.rows.iter().all(is_words) || used > width + 2 {
            let parts: Vec<Vec<String>> = self.folded(width).iter().map(Self::lines).collect();
            let cut = |line: &String| text::shorten(line, width);
            return parts.join(&String::new()).iter().map(cut).collect();
        }
        let is_beside = used + NARROWEST_WORDS <= width;
        let indent = if is_beside { used } else { INDENT };
        let words = self.rows.iter().map(|row| row[last].for_reading());
        let row = |(start, words): (String, String)| {
            let parts =
                text::wrap(&words, width - indent).into_iter().filter(|part| !part.is_empty());
            let mut lines: Vec<String> = parts.map(|part| " ".repeat(indent) + &part).collect();
            match lines.first_mut().filter(|_| is_beside) {
                Some(first) => *first = text::padded(&start, indent) + first.trim_start(),
                None => lines.insert(0, start),
            }
            lines
        };
        starts
            .into_iter()
            .zip(std::iter::once(self.columns[last].clone()).chain(words))
            .flat_map(row)
            .collect()
    }

    /// With tabs between the cells, as spreadsheets paste it.
    pub fn for_clipboard(&self) -> String {
        let heading: Vec<Cell> = self.columns.iter().map(|column| column.as_str().into()).collect();
        // An opening quote would make a spreadsheet look for a formula behind it.
        let cell = |cell: &Cell| cell.for_csv().replace('"', "'");
        let line = |row: &Vec<Cell>| row.iter().map(cell).collect::<Vec<_>>().join("\t") + "\n";
        std::iter::once(&heading).chain(&self.rows).map(line).collect()
    }
}

/// Writes CSV or JSON a row at a time.
pub struct Stream<'a> {
    columns: Vec<String>,
    json: bool,
    started: bool,
    out: &'a mut dyn Write,
}

impl<'a> Stream<'a> {
    pub fn new(
        columns: impl IntoIterator<Item = impl ToString>,
        format: Format,
        out: &'a mut dyn Write,
    ) -> Self {
        let columns = columns.into_iter().map(|column| column.to_string()).collect();
        Self { columns, json: format == Format::Json, started: false, out }
    }

    /// Returns whether this was the start.
    fn start(&mut self) -> io::Result<bool> {
        if std::mem::replace(&mut self.started, true) {
            return Ok(false);
        }
        let heading: Vec<Cell> = self.columns.iter().map(|column| column.as_str().into()).collect();
        if self.json { write!(self.out, "[") } else { self.csv_row(&heading) }.map(|()| true)
    }

    pub fn row(&mut self, row: &[Cell]) -> io::Result<()> {
        let comma = if self.start()? { "" } else { "," };
        if !self.json {
            return self.csv_row(row);
        }
        let fields = self.columns.iter().cloned().zip(row.iter().map(Cell::for_json));
        write!(self.out, "{comma}\n{}", Json::Object(fields.collect()))
    }

    /// Cells hold no line breaks, so only commas and quotes need quoting.
    fn csv_row(&mut self, row: &[Cell]) -> io::Result<()> {
        let field = |cell: &Cell| match cell.for_csv() {
            text if text.contains([',', '"', ';']) => format!("\"{}\"", text.replace('"', "\"\"")),
            text => text,
        };
        writeln!(self.out, "{}", row.iter().map(field).collect::<Vec<_>>().join(","))
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.start()?;
        if self.json { writeln!(self.out, "\n]") } else { Ok(()) }
    }
}
