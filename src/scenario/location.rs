//! Where a scenario was read from.

use std::fmt;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Location {
    #[default]
    Nowhere,
    File(PathBuf),
    Example(&'static str),
}

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Nowhere => write!(out, "scenario"),
            Self::File(path) => write!(out, "{}", path.display()),
            Self::Example(key) => write!(out, "example {key}"),
        }
    }
}

impl Location {
    /// The name by which commands and other scenarios refer to it.
    pub fn key(&self) -> String {
        match self {
            Self::Nowhere => String::new(),
            Self::File(path) => path.file_stem().unwrap_or_default().to_string_lossy().into(),
            Self::Example(key) => (*key).into(),
        }
    }

    /// Where the paths in it start from.
    pub fn folder(&self) -> &Path {
        match self {
            Self::File(path) => path.parent().unwrap_or(Path::new("")),
            _ => Path::new(""),
        }
    }

    /// Whether the two are one file, however they are spelled.
    pub fn is(&self, other: &Self) -> bool {
        let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
        match (self, other) {
            (Self::File(a), Self::File(b)) => real(a) == real(b),
            _ => self == other,
        }
    }
}
