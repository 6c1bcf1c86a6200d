//! A file's one table as text, for the inputs that name a SAM or an input-output table.

use std::fs::File;
use std::io::Read;
use std::ops::ControlFlow;
use std::path::Path;

use super::container::{self, Format};
use super::table::{Row, Visitor};
use crate::error::{Error, Result};
use crate::files;
use crate::job::Job;

/// Writes each table as CSV, and keeps the longest.
struct Longest {
    limit: u64,
    current: csv::Writer<Vec<u8>>,
    longest: Vec<u8>,
}

fn writer() -> csv::Writer<Vec<u8>> {
    csv::WriterBuilder::new().flexible(true).from_writer(Vec::new())
}

impl Visitor for Longest {
    fn start_table(&mut self, _: &str, _: &[String]) {}

    fn row(&mut self, row: &Row) -> Result<ControlFlow<()>> {
        self.current.write_record(&row.cells).map_err(Error::input)?;
        if self.current.get_ref().len() as u64 > self.limit {
            return Err(Error::input(format!(
                "the table is larger than the limit of {} MB",
                self.limit >> 20
            )));
        }
        Ok(ControlFlow::Continue(()))
    }

    fn end_table(&mut self) -> Result<()> {
        let table =
            std::mem::replace(&mut self.current, writer()).into_inner().map_err(Error::input)?;
        if table.len() > self.longest.len() {
            self.longest = table;
        }
        Ok(())
    }

    fn pass_over(&mut self, _: String) {}

    fn warn(&mut self, _: String) {}
}

/// Text as it is, or the longest table of a workbook or an archive.
pub fn as_text(path: &Path, limit: u64) -> Result<String> {
    let mut start = Vec::new();
    let read = File::open(path).and_then(|file| file.take(16).read_to_end(&mut start));
    if read.is_err() || Format::of(&start) == Format::Text {
        return files::read_text(path, limit);
    }
    let mut tables = Longest { limit, current: writer(), longest: Vec::new() };
    container::visit(path, &Job::default(), &mut tables)
        .map_err(|error| error.at(path.display()))?;
    Ok(String::from_utf8_lossy(&tables.longest).into_owned())
}
