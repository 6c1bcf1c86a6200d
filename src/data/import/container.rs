//! The rows of a file, whatever holds them. The first bytes decide, never the name.

use std::cell::Cell;
use std::fs::File;
use std::io::{self, BufReader, Cursor, Read, Seek};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;
use zip::ZipArchive;

use super::table::{Row, Visitor, damaged, quoted};
use super::{stata, workbook};
use crate::data::delimited::{self, Readings};
use crate::error::{Error, Result};
use crate::files;
use crate::job::Job;

/// Text is streamed, so this limit, which holds after unpacking too, is one of time.
const LARGEST_TEXT: u64 = 2048 << 20;
/// A workbook's words, and the whole of an old one, must fit in memory.
const LARGEST_WORKBOOK: u64 = 200 << 20;
const LONGEST_ROW: u64 = 4 << 20;
/// How much of a text is looked at to tell its encoding and its separator.
const SAMPLE: u64 = 1 << 20;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Format {
    Text,
    /// A workbook is one too.
    Zip,
    OldWorkbook,
    Stata,
}

impl Format {
    pub fn of(start: &[u8]) -> Self {
        match start {
            [b'P', b'K', 3 | 5, ..] => Self::Zip,
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Self::OldWorkbook,
            [b'<', b's', b't', b'a', b't', b'a', b'_', ..] | [104..=115, 1 | 2, 1, 0, ..] => {
                Self::Stata
            }
            _ => Self::Text,
        }
    }
}

fn within(size: u64, limit: u64) -> Result<()> {
    let refusal = || {
        let limit = limit >> 20;
        Error::input(format!("it is larger than the limit of {limit} MB, unpacked; export a part"))
    };
    (size <= limit).then_some(()).ok_or_else(refusal)
}

fn first_bytes(source: &mut impl Read) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    source.take(16).read_to_end(&mut start).map(|_| start)
}

fn stem(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.split('.').next().unwrap_or_default().into()
}

pub fn visit(path: &Path, job: &Job, visitor: &mut dyn Visitor) -> Result<()> {
    let unreadable = |cause: io::Error| Error::input(format!("cannot read it: {}", cause.kind()));
    let about = path.metadata().map_err(unreadable)?;
    if !about.is_file() {
        return Err(Error::input("it is not a plain file"));
    }
    within(about.len(), LARGEST_TEXT)?;
    let mut file = File::open(path).map_err(unreadable)?;
    let start = first_bytes(&mut file)
        .and_then(|start| file.rewind().map(|()| start))
        .map_err(unreadable)?;
    let mut reader = Container { job, visitor, is_nested: false };
    match Format::of(&start) {
        Format::Text => {
            let done = |_| (&file).stream_position().unwrap_or(0) as f64 / about.len() as f64;
            let source = files::unpacked(BufReader::new(&file)).map_err(unreadable)?;
            reader.stream(source, &stem(path), &[], &done)
        }
        format => reader.binary(format, BufReader::new(file), about.len(), &stem(path)),
    }
}

struct Container<'a> {
    job: &'a Job,
    visitor: &'a mut dyn Visitor,
    /// Whether it is within an archive already.
    is_nested: bool,
}

impl Container<'_> {
    /// What was packed: text, or else a file that must be held whole. `done` turns the bytes read
    /// into the share of the work done.
    fn stream(
        &mut self,
        mut source: impl Read,
        name: &str,
        beside: &[String],
        done: &dyn Fn(u64) -> f64,
    ) -> Result<()> {
        let mut bytes = first_bytes(&mut source).map_err(damaged)?;
        let format = Format::of(&bytes);
        if format == Format::Text {
            self.visitor.start_table(name, beside);
            text(Cursor::new(bytes).chain(source), done, self.job, self.visitor)?;
            return self.visitor.end_table();
        }
        source.take(LARGEST_WORKBOOK).read_to_end(&mut bytes).map_err(damaged)?;
        let size = bytes.len() as u64;
        within(size, LARGEST_WORKBOOK)?;
        self.binary(format, Cursor::new(bytes), size, name)
    }

    fn binary(
        &mut self,
        format: Format,
        file: impl Read + Seek,
        size: u64,
        name: &str,
    ) -> Result<()> {
        match format {
            Format::Zip => self.archive(file),
            Format::Stata => stata::visit(file, name, self.job, self.visitor),
            Format::OldWorkbook | Format::Text => {
                within(size, LARGEST_WORKBOOK)?;
                workbook::visit_old(file, self.job, self.visitor)
            }
        }
    }

    fn archive(&mut self, file: impl Read + Seek) -> Result<()> {
        let mut archive = ZipArchive::new(file).map_err(damaged)?;
        let mut entries = Vec::new();
        for index in 0..archive.len() {
            let entry = archive.by_index_raw(index).map_err(damaged)?;
            entries.push((String::from_utf8_lossy(entry.name_raw()).into_owned(), entry.size()));
        }
        let unpacked = entries.iter().fold(0, |sum: u64, (_, size)| sum.saturating_add(*size));
        if entries.iter().any(|(name, _)| name.eq_ignore_ascii_case("xl/workbook.xml")) {
            within(unpacked, LARGEST_WORKBOOK)?;
            return workbook::visit(archive.into_inner(), self.job, self.visitor);
        }
        if std::mem::replace(&mut self.is_nested, true) {
            return Err(Error::input(
                "it holds an archive within an archive; the limit is one, so unpack it first",
            ));
        }
        within(unpacked, LARGEST_TEXT)?;
        let names: Vec<String> = entries.iter().map(|(name, _)| stem(Path::new(name))).collect();
        for (index, (name, size)) in
            entries.iter().enumerate().filter(|(_, (name, _))| !name.ends_with('/'))
        {
            let about_the_data = ["metadata", "__macosx", "footnote", "series-time"];
            if about_the_data.iter().any(|word| name.to_lowercase().contains(word)) {
                self.visitor
                    .pass_over(format!("the file {}, which describes the data", quoted(name)));
                continue;
            }
            // An entry gets no more room than it declared.
            let entry = archive.by_index(index).map_err(damaged)?.take(size + 1);
            let entry: Box<dyn Read> = Box::new(entry);
            self.stream(entry, &names[index], &names, &|read| read as f64 / *size as f64)?;
        }
        Ok(())
    }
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
            return Err(io::Error::other(format!(
                "a row is over {} MB long, or a quote is not closed",
                LONGEST_ROW >> 20
            )));
        }
        self.source.read(buffer).inspect(|&count| self.read.update(|read| read + count as u64))
    }
}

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

    let (mut row, mut reported) = (Row { separator, ..Row::default() }, 0);
    let mut width = 0;
    while rows.read_record(&mut row.cells).map_err(damaged)? {
        row.line = row.cells.position().map_or(0, csv::Position::line);
        if swallows_rows(&row, width) {
            return Err(Error::input(format!(
                "line {} opens a quote that is not closed; close or remove it",
                row.line
            )));
        }
        width = row.cells.len();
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

/// Whether a quoted cell runs on through lines that look like rows of so many cells.
fn swallows_rows(row: &Row, width: usize) -> bool {
    let is_row = |line: &str| {
        let cells = || line.split(char::from(row.separator));
        width > 1
            && cells().count() >= width
            && cells().rev().take(2).any(|cell| Readings::of(cell).is_number())
    };
    row.cells.as_slice().contains('\n')
        && row.cells.iter().any(|cell| cell.lines().skip(1).any(is_row))
}
