//! How a command ends, and what it tells the user beside its output.

use std::io::{self, Write};

use crate::error::Error;
use crate::notice::Notice;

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

/// Writes a line to standard error, which may be closed.
pub fn tell(line: &str) {
    let _ = writeln!(io::stderr(), "{}", crate::text::printable(line));
}

pub fn tell_notices<'a>(notices: impl IntoIterator<Item = &'a Notice>) {
    for notice in notices {
        tell(&format!("{}: {}", if notice.warning { "warning" } else { "note" }, notice.text));
    }
}
