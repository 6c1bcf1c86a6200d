//! How a command ends, and what it tells the user beside its output.

use std::io::{self, IsTerminal, Write};

use crate::error::Error;
use crate::notice::Notice;
use crate::sheet::{Format, Sheet};
use crate::text;

/// Why a command stopped.
#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Refused(#[from] Error),
    #[error("{0}")]
    Usage(String),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
}

pub type Done = Result<(), Failure>;

/// `None` for a pipe or a file, whose lines stay whole for programs to read.
fn width_of(stream: impl IsTerminal) -> Option<usize> {
    let size = stream.is_terminal().then(crossterm::terminal::size)?;
    size.ok().map(|(columns, _)| usize::from(columns)).filter(|&columns| columns >= 20)
}

/// Later lines are indented, so that each message stands out.
fn wrapped(line: &str, width: Option<usize>, indent: &str) -> String {
    let line = text::printable(line);
    let options = |width| {
        textwrap::Options::new(width)
            .subsequent_indent(indent)
            .break_words(false)
            .word_splitter(textwrap::WordSplitter::NoHyphenation)
    };
    width.map_or(line.clone(), |width| textwrap::fill(&line, options(width)))
}

/// Writes a line to standard error, which may be closed.
pub fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{}", wrapped(line, width_of(io::stderr()), "  "));
}

/// Writes a sentence among the output.
pub fn say(words: &str, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{}", wrapped(words, width_of(io::stdout()), ""))
}

impl Sheet {
    /// A table for reading fits the terminal, if that is where it goes.
    pub(super) fn print(&self, format: Format, out: &mut dyn Write) -> io::Result<()> {
        match width_of(io::stdout()).filter(|_| format == Format::Table) {
            Some(width) => {
                self.lines_within(width).iter().try_for_each(|line| writeln!(out, "{line}"))
            }
            None => self.write(format, out),
        }
    }
}

pub fn tell_notices<'a>(notices: impl IntoIterator<Item = &'a Notice>) {
    for notice in notices {
        tell(&format!("{}: {}", if notice.warning { "warning" } else { "note" }, notice.text));
    }
}
