//! The rows of a table, and who takes them.

use std::ops::ControlFlow;

use csv::StringRecord;

use crate::error::{Error, Result};
use crate::text;

#[derive(Clone, Default)]
pub struct Row {
    pub cells: StringRecord,
    /// How a workbook holds each cell. Text has none of these.
    pub kinds: Vec<Kind>,
    pub line: u64,
    /// Zero in a workbook.
    pub separator: u8,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Text,
    /// It needs no decimal mark.
    Number,
    /// A number whose format cannot be read, and so may show as a percentage.
    Unformatted,
}

impl Row {
    pub fn push(&mut self, cell: &str, kind: Kind) {
        self.cells.push_field(cell);
        self.kinds.push(kind);
    }

    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).unwrap_or("").trim()
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(str::trim).filter(|cell| !cell.is_empty())
    }
}

/// Takes the rows of each table in a file.
pub trait Visitor {
    /// `name` is that of its sheet or file, and `beside` has those of all the tables with it.
    fn start_table(&mut self, name: &str, beside: &[String]);
    /// Breaks to pass over the rest of the table.
    fn row(&mut self, row: &Row) -> Result<ControlFlow<()>>;
    fn end_table(&mut self) -> Result<()>;
    /// A part of the file that is not read, in words.
    fn pass_over(&mut self, part: String);
    /// What is wrong with a part that should have been.
    fn warn(&mut self, warning: String);
}

/// A few words from a file, made safe to show.
pub fn quoted(words: &str) -> String {
    format!("\"{}\"", text::shorten(text::printable(words).trim(), 60))
}

pub fn damaged(cause: impl ToString) -> Error {
    let cause = text::shorten(&text::printable(&cause.to_string()), 120);
    Error::input(format!("the file is damaged or cut short ({cause}); download it again"))
}
