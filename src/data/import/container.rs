//! The rows of a file, whatever holds them. The first bytes decide, never the name.

use std::{
    cell::Cell,
    fs::File,
    io::{self, BufReader, Cursor, Read, Seek},
    ops::ControlFlow,
    path::Path,
};

use calamine::{Data, Reader, Xls, Xlsx};
use csv::StringRecord;
use encoding_rs_io::DecodeReaderBytesBuilder;
use zip::ZipArchive;

use crate::{
    data::delimited,
    error::{Error, Result},
    files,
    job::Job,
};

/// Text is streamed, so this limit, which holds after unpacking too, is one of time.
const LARGEST_TEXT: u64 = 2048 << 20;
/// A workbook's words, and the whole of an old one, must fit in memory.
const LARGEST_WORKBOOK: u64 = 200 << 20;
const LONGEST_ROW: u64 = 4 << 20;
/// How much of a text is looked at to tell its encoding and its separator.
const SAMPLE: u64 = 1 << 20;

#[derive(Default)]
pub struct Row {
    pub cells: StringRecord,
    /// Which cells a workbook holds as numbers. Those need no decimal mark.
    pub numeric: Vec<bool>,
    pub line: u64,
    /// Zero in a workbook.
    pub separator: u8,
}

/// Takes the rows of each table in a file.
pub trait Visitor {
    fn start_table(&mut self);
    /// Breaks to pass over the rest of the table.
    fn row(&mut self, row: &Row) -> Result<ControlFlow<()>>;
}

fn damaged(cause: impl ToString) -> Error {
    let cause = crate::text::shorten(&cause.to_string(), 120);
    Error::input(format!("the file is damaged or cut short ({cause}); download it again"))
}

fn within(size: u64, limit: u64) -> Result<()> {
    let refusal = || {
        let limit = limit >> 20;
        Error::input(format!("it is larger than the limit of {limit} MB, unpacked; export a part"))
    };
    (size <= limit).then_some(()).ok_or_else(refusal)
}

pub fn visit(path: &Path, job: &Job, visitor: &mut dyn Visitor) -> Result<()> {
    let unreadable = |cause: io::Error| Error::input(format!("cannot read it: {}", cause.kind()));
    let about = path.metadata().map_err(unreadable)?;
    if !about.is_file() {
        return Err(Error::input("it is not a plain file"));
    }
    within(about.len(), LARGEST_TEXT)?;
    let (mut file, mut start) = (File::open(path).map_err(unreadable)?, Vec::new());
    (&file).take(16).read_to_end(&mut start).and_then(|_| file.rewind()).map_err(unreadable)?;
    match start[..] {
        [b'P', b'K', 3 | 5, ..] => archive(file, job, visitor),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            within(about.len(), LARGEST_WORKBOOK)?;
            old_workbook(file, job, visitor)
        }
        [b'<', b's', b't', b'a', b't', b'a', ..] | [104..=115, 1 | 2, 1, 0, ..] => {
            Err(Error::input(
                "Stata files are not read; in Stata, run `export delimited using data.csv, \
                 nolabel`, and import that",
            ))
        }
        _ => {
            let done = || (&file).stream_position().unwrap_or(0) as f64 / about.len() as f64;
            let source = files::unpacked(BufReader::new(&file)).map_err(unreadable)?;
            text(source, &|_| done(), job, visitor)
        }
    }
}

fn archive(file: File, job: &Job, visitor: &mut dyn Visitor) -> Result<()> {
    let mut archive = ZipArchive::new(BufReader::new(file)).map_err(damaged)?;
    let mut entries = Vec::new();
    for index in 0..archive.len() {
        let entry = archive.by_index_raw(index).map_err(damaged)?;
        entries.push((String::from_utf8_lossy(entry.name_raw()).to_lowercase(), entry.size()));
    }
    let unpacked = entries.iter().fold(0, |sum: u64, (_, size)| sum.saturating_add(*size));
    if entries.iter().any(|(name, _)| name == "xl/workbook.xml") {
        within(unpacked, LARGEST_WORKBOOK)?;
        return workbook(archive.into_inner(), job, visitor);
    }
    within(unpacked, LARGEST_TEXT)?;
    for (index, (name, size)) in entries.iter().enumerate() {
        let about_the_data = ["metadata", "__macosx", "footnote", "series-time"];
        if !about_the_data.iter().any(|word| name.contains(word)) {
            let entry = archive.by_index(index).map_err(damaged)?;
            // An entry gets no more room than it declared.
            text(entry.take(size + 1), &|read| read as f64 / *size as f64, job, visitor)?;
        }
    }
    Ok(())
}

/// Counts what passes, and fails once it is past `allowed`.
struct Metered<'a, R> {
    source: R,
    read: &'a Cell<u64>,
    allowed: &'a Cell<u64>,
}

impl<R: Read> Read for Metered<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.read.get() > self.allowed.get() {
            return Err(io::Error::other(format!("a row is over {} MB long", LONGEST_ROW >> 20)));
        }
        self.source.read(buffer).inspect(|&count| self.read.update(|read| read + count as u64))
    }
}

/// `done` turns the bytes read into the share of the work done.
fn text(
    mut source: impl Read,
    done: &dyn Fn(u64) -> f64,
    job: &Job,
    visitor: &mut dyn Visitor,
) -> Result<()> {
    let mut sample = Vec::new();
    source.by_ref().take(SAMPLE).read_to_end(&mut sample).map_err(damaged)?;
    let encoding = files::encoding_of(&sample);
    let separator = delimited::separator(&encoding.decode(&sample).0);
    let decoded = DecodeReaderBytesBuilder::new()
        .encoding(Some(encoding))
        .strip_bom(true)
        .build(Cursor::new(sample).chain(source));
    let (read, allowed) = (Cell::new(0), Cell::new(LONGEST_ROW));
    let metered = Metered { source: decoded, read: &read, allowed: &allowed };
    let mut rows = delimited::reader(metered, separator);

    visitor.start_table();
    let (mut row, mut reported) = (Row { separator, ..Row::default() }, 0);
    while rows.read_record(&mut row.cells).map_err(damaged)? {
        row.line = row.cells.position().map_or(0, csv::Position::line);
        if visitor.row(&row)?.is_break() {
            break;
        }
        allowed.set(read.get() + LONGEST_ROW);
        if read.get() > reported + SAMPLE {
            reported = read.get();
            within(reported, LARGEST_TEXT)?;
            job.report("Reading", done(reported))?;
        }
    }
    Ok(())
}

impl Row {
    fn push(&mut self, cell: &Data) {
        self.cells.push_field(&cell.to_string());
        self.numeric.push(matches!(cell, Data::Float(_) | Data::Int(_)));
    }
}

/// Cell by cell, because one stray cell far away would make the whole sheet's grid enormous.
fn workbook(file: impl Read + Seek, job: &Job, visitor: &mut dyn Visitor) -> Result<()> {
    const MOST_COLUMNS: usize = 16_384;
    let mut workbook = Xlsx::new(file).map_err(damaged)?;
    for name in workbook.sheet_names() {
        // A sheet that is only a chart has no cells.
        let Ok(mut cells) = workbook.worksheet_cells_reader(&name) else { continue };
        let (mut row, rows) = (Row::default(), cells.dimensions().end.0.max(1));
        visitor.start_table();
        loop {
            let cell = cells.next_cell().map_err(damaged)?;
            let line = cell.as_ref().map(|cell| u64::from(cell.get_position().0) + 1);
            if line != Some(row.line) {
                job.report("Reading", row.line as f64 / f64::from(rows))?;
                if visitor.row(&row)?.is_break() {
                    break;
                }
                row = Row { line: line.unwrap_or(0), ..Row::default() };
            }
            let Some(cell) = cell else { break };
            let column = (cell.get_position().1 as usize).min(MOST_COLUMNS);
            (row.cells.len()..column).for_each(|_| row.push(&Data::Empty));
            row.push(&cell.get_value().clone().into());
        }
    }
    Ok(())
}

fn old_workbook(file: File, job: &Job, visitor: &mut dyn Visitor) -> Result<()> {
    let mut workbook = Xls::new(BufReader::new(file)).map_err(damaged)?;
    for name in workbook.sheet_names() {
        let sheet = workbook.worksheet_range(&name).map_err(damaged)?;
        visitor.start_table();
        let first_line = sheet.start().map_or(1, |(row, _)| u64::from(row) + 1);
        for (line, cells) in (first_line..).zip(sheet.rows()) {
            let mut row = Row { line, ..Row::default() };
            cells.iter().for_each(|cell| row.push(cell));
            job.report("Reading", line as f64 / sheet.height() as f64)?;
            if visitor.row(&row)?.is_break() {
                break;
            }
        }
    }
    Ok(())
}
