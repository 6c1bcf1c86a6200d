//! The one error type: a short message for the user, and what kind of trouble it is.

use std::path::Path;
use std::{fmt, io};

use crate::text;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// What kind of trouble an [`Error`] reports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A key, value or name is wrong.
    Input,
    /// A file could not be read or written.
    File,
    /// The inputs are valid, but the model has no solution for them.
    NoSolution,
}

/// A failure, worded for the user: where it is, what is wrong and what to do.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

impl Error {
    /// What kind of trouble this is.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Messages quote users' text, so this is where it loses its control characters.
    fn new(kind: ErrorKind, message: impl fmt::Display) -> Self {
        let message = text::printable(&message.to_string());
        Self { kind, message }
    }

    pub(crate) fn input(message: impl fmt::Display) -> Self {
        Self::new(ErrorKind::Input, message)
    }

    pub(crate) fn no_solution(message: impl fmt::Display) -> Self {
        Self::new(ErrorKind::NoSolution, message)
    }

    pub(crate) fn file(action: &str, path: &Path, cause: &io::Error) -> Self {
        let cause = cause.to_string();
        // The number after the words means nothing to a user, nor does a temporary file's name.
        let words = cause.split(" (os error").next().unwrap_or_default();
        let message = format!("cannot {action} {}: {words}", path.display());
        Self::new(ErrorKind::File, message)
    }

    /// Puts a file, line or key in front of the message.
    pub(crate) fn at(self, index: impl fmt::Display) -> Self {
        Self::new(self.kind, format!("{index}: {}", self.message))
    }
}
