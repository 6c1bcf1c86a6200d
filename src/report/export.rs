//! What goes into an exported file, whatever its kind.

use std::path::Path;

use super::{
    Cell, Format, Sheet, frozen, html,
    sheets::{self, Selection},
    svg, xlsx,
};
use crate::{
    data,
    error::{Error, Result},
    files,
    inputs::Inputs,
    models::{Model, Outcome},
    results::{Results, Series},
    scenario::Scenario,
    text,
};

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

pub struct Report<'a> {
    pub scenario: &'a Scenario,
    pub inputs: &'a Inputs,
    /// The model that gave the results.
    pub model: &'static Model,
    pub selection: Selection<'a>,
    /// The region that is charted and described.
    pub region: usize,
    /// The series to chart, the most important first.
    pub charted: Vec<&'a str>,
    /// If its results differ.
    pub baseline: Option<(&'a Scenario, &'a Results)>,
}

impl<'a> Report<'a> {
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
            FileKind::Toml => frozen::text(self.scenario)?.into_bytes(),
        };
        files::write_atomically(path, &bytes)
    }

    pub(super) fn outcome(&self) -> Outcome<'a> {
        let baseline = self.baseline.map(|(_, results)| results);
        Outcome { results: self.selection.results, region: self.region, baseline }
    }

    pub(super) fn title(&self) -> String {
        let (title, region) =
            (self.scenario.title(), &self.selection.results.regions[self.region].name);
        let several = self.selection.results.regions.len() > 1;
        text::printable(&if several { format!("{title}: {region}") } else { title })
    }

    pub(super) fn credit(&self) -> String {
        let (name, paper) = (self.model.name, self.model.paper);
        let filled = match self.selection.results.filled.is_empty() {
            true => "",
            false => " Some inputs are assumed or filled in.",
        };
        format!(
            "{name}, after {paper}. Made with growthpath, data vintage {}.{filled}",
            data::VINTAGE
        )
    }

    pub(super) fn baseline_name(&self) -> Option<String> {
        self.baseline.map(|(scenario, _)| scenario.title())
    }

    /// The series to chart that have values, each once.
    pub(super) fn charts(&self) -> Vec<&'static Series> {
        let mut charts: Vec<&Series> = Vec::new();
        for series in self.charted.iter().filter_map(|key| self.selection.results.declared(key)) {
            let has_values = self.outcome().track(series.key).last().is_some();
            if has_values && charts.iter().all(|earlier| earlier.key != series.key) {
                charts.push(series);
            }
        }
        charts
    }

    /// The inputs, in words, with their sources.
    pub(super) fn assumptions(&self) -> Sheet {
        let mut sheet = sheets::parameters(self.inputs, true);
        for (row, entry) in sheet.rows.iter_mut().zip(&self.inputs.entries) {
            row.rotate_left(1);
            if let Some(crate::inputs::Value::Number(number)) =
                entry.value().filter(|_| entry.input.is_numeric())
            {
                row[0] = Cell::Shown(*number, entry.input.unit.show(*number));
            }
            row.insert(0, entry.label.as_str().into());
        }
        sheet.rows.retain(|row| row[1] != Cell::Empty);
        Sheet::new(["Input", "Value", "Unit", "Source", "Key"], sheet.rows)
    }

    /// The inputs that differ from the baseline's, and the results in the last year.
    pub(super) fn comparison(&self) -> Vec<Sheet> {
        let Some((scenario, results)) = self.baseline else { return Vec::new() };
        let own = self.selection.results;
        let Some(region) = results.counterpart(own, self.region) else { return Vec::new() };
        let theirs = Selection {
            results,
            regions: Vec::new(),
            series: self.selection.series.clone(),
            years: Vec::new(),
        };
        let mut sheets = vec![
            sheets::differing_inputs(&scenario.resolve(), &self.scenario.resolve()),
            theirs.beside(own, region, own.last_year.min(results.last_year)),
        ];
        for sheet in &mut sheets {
            let names = ["Baseline", "This scenario", "Gap"];
            sheet.columns[1..]
                .iter_mut()
                .zip(names)
                .for_each(|(column, name)| *column = name.into());
        }
        sheets.retain(|sheet| !sheet.rows.is_empty());
        sheets
    }

    /// One region's series in a few years, for reading.
    pub(super) fn overview(&self) -> Sheet {
        let Selection { results, series, .. } = &self.selection;
        let years = results.years_at_most(7);
        Selection { results, regions: Vec::new(), series: series.clone(), years }
            .by_series(self.region)
    }
}
