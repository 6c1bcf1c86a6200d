//! The kinds of exported file, and writing one.

use std::path::Path;

use super::sheets::Selection;
use super::{Report, frozen, html, png, svg, xlsx};
use crate::chart::Role;
use crate::comparison::Run;
use crate::error::{Error, Result};
use crate::results::Phase;
use crate::scenario::StudyView;
use crate::sheet::{Cell, Format, Sheet};
use crate::{files, text};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FileKind {
    Xlsx,
    Html,
    Svg,
    Png,
    Csv,
    Json,
    Toml,
}

impl FileKind {
    /// Each with its extension, its name and what it holds.
    pub const ALL: [(Self, &str, &str, &str); 7] = [
        (
            Self::Xlsx,
            "xlsx",
            "Excel workbook",
            "Charts, tables and assumptions; for the growth model, with live formulas.",
        ),
        (
            Self::Html,
            "html",
            "Report",
            "A short chapter: the finding, past growth, peers, assumptions, table and charts.",
        ),
        (Self::Svg, "svg", "Charts", "A picture to put in a document or on a slide."),
        (Self::Csv, "csv", "CSV table", "Every series in every year, at full precision."),
        (Self::Json, "json", "JSON table", "The same as the CSV, for programs."),
        (
            Self::Toml,
            "toml",
            "Frozen scenario",
            "Every input written out, so its numbers outlast the data.",
        ),
        (
            Self::Png,
            "png",
            "Charts as an image",
            "The same picture as the SVG, for programs that take only images.",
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
    /// An open analysis' numbers, or else the paths. With reforms or overlays, a last column names the scenario.
    fn numbers(&self) -> Sheet {
        if let Some(answer) = &self.contents.answer {
            let table =
                answer.tables.first().filter(|_| self.contents.view == Some(StudyView::Table));
            return table.unwrap_or(&answer.sheet).clone();
        }
        let (mut sheet, runs) = (self.selection.by_year(), self.comparison.reference_first());
        if !self.contents.study.has_reforms()
            && !runs.iter().any(|run| matches!(run.role, Role::Other(_)))
        {
            return sheet;
        }
        let Selection { results: own, regions, series, years } = &self.selection;
        let width = sheet.columns.len();
        let rows = |run: Run| {
            let regions =
                regions.iter().filter_map(|&region| run.results.counterpart(own, region)).collect();
            let rows = Selection {
                results: run.results,
                regions,
                series: series.clone(),
                years: years.clone(),
            }
            .by_year()
            .rows;
            let name = Cell::from(self.comparison.label(run));
            // Only some runs may have phases.
            rows.into_iter().map(move |mut row| {
                row.resize(width, Phase::Projection.key().into());
                row.push(name.clone());
                row
            })
        };
        sheet.rows = runs.into_iter().flat_map(rows).collect();
        sheet.columns.push("scenario".into());
        sheet
    }

    pub fn write(&self, path: &Path) -> Result<()> {
        let table = |format| {
            let mut bytes = Vec::new();
            self.numbers().write(format, &mut bytes).map(|()| bytes).map_err(Error::input)
        };
        let bytes = match FileKind::of(path)? {
            FileKind::Csv => table(Format::Csv)?,
            FileKind::Json => table(Format::Json)?,
            FileKind::Xlsx => xlsx::workbook(self).map_err(Error::input)?,
            FileKind::Svg => svg::page(self).into_bytes(),
            FileKind::Png => png::of_svg(&svg::page(self))?,
            FileKind::Html => html::page(self).into_bytes(),
            FileKind::Toml => return frozen::write(&self.contents.study, path),
        };
        files::write_atomically(path, &bytes)
    }
}
