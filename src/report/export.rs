//! The kinds of exported file, and writing one.

use std::path::Path;

use super::{Report, frozen, html, svg, xlsx};
use crate::error::{Error, Result};
use crate::sheet::Format;
use crate::{files, text};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileKind {
    Xlsx,
    Html,
    Svg,
    Csv,
    Json,
    Toml,
}

impl FileKind {
    /// Each with its extension, its name and what it holds.
    pub const ALL: [(Self, &str, &str, &str); 6] = [
        (
            Self::Xlsx,
            "xlsx",
            "Excel workbook",
            "Charts, assumptions with sources, paths, and the comparison.",
        ),
        (Self::Html, "html", "Report", "One page with the result, charts, tables and assumptions."),
        (Self::Svg, "svg", "Charts", "A picture to put in a document or on a slide."),
        (Self::Csv, "csv", "CSV table", "Every series in every year, at full precision."),
        (Self::Json, "json", "JSON table", "The same as the CSV, for programs."),
        (
            Self::Toml,
            "toml",
            "Frozen scenario",
            "Every input written out, so its numbers outlast the data.",
        ),
    ];

    pub fn of(path: &Path) -> Result<Self> {
        let extension = path.extension().unwrap_or_default();
        let kind = Self::ALL.iter().find(|kind| extension.eq_ignore_ascii_case(kind.1));
        kind.map(|kind| kind.0).ok_or_else(|| {
            let endings = text::list(Self::ALL.map(|kind| format!(".{}", kind.1)), "or");
            Error::input(format!("end the file's name in {endings}")).at(path.display())
        })
    }
}

impl Report<'_> {
    pub fn write(&self, path: &Path) -> Result<()> {
        let table = |format| {
            let mut bytes = Vec::new();
            self.selection.by_year().write(format, &mut bytes).map(|()| bytes).map_err(Error::input)
        };
        let bytes = match FileKind::of(path)? {
            FileKind::Csv => table(Format::Csv)?,
            FileKind::Json => table(Format::Json)?,
            FileKind::Xlsx => xlsx::workbook(self).map_err(Error::input)?,
            FileKind::Svg => svg::page(self).into_bytes(),
            FileKind::Html => html::page(self).into_bytes(),
            FileKind::Toml => return frozen::write(self.comparison.main().scenario, path),
        };
        files::write_atomically(path, &bytes)
    }
}
