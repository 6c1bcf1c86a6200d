//! What goes into an exported file, whatever its kind.

use super::sheets::{self, Selection};
use crate::chart::{Chart, Past, Role};
use crate::comparison::{Comparison, Run};
use crate::inputs::Inputs;
use crate::models::{Model, Outcome};
use crate::results::Series;
use crate::sheet::{Cell, Sheet};
use crate::text;

pub struct Report<'a> {
    pub comparison: Comparison<'a>,
    /// The main run's.
    pub inputs: &'a Inputs,
    /// The model that gave the results.
    pub model: &'static Model,
    pub selection: Selection<'a>,
    /// The region that is charted and described, and the keys of any charted beside it.
    pub region: usize,
    pub marked: &'a [String],
    /// The series to chart, the most important first.
    pub charted: Vec<&'a str>,
    pub past: Past,
}

impl<'a> Report<'a> {
    pub(super) fn outcome(&self) -> Outcome<'a> {
        self.comparison.outcome(self.region)
    }

    pub(super) fn title(&self) -> String {
        let Run { scenario, results, .. } = self.comparison.main();
        let title = scenario.title();
        let region = &results.regions[self.region].name;
        text::printable(&if results.regions.len() > 1 {
            format!("{title}: {region}")
        } else {
            title
        })
    }

    pub(super) fn description(&self) -> &str {
        &self.comparison.main().scenario.description
    }

    /// It names the vintage of every run, the main one's first.
    pub(super) fn credit(&self) -> String {
        let (name, paper) = (self.model.name, self.model.paper);
        let own = self.inputs.data.vintage;
        let others = self.comparison.runs().iter().filter(|run| run.scenario.vintage() != own);
        let others: String = others
            .map(|run| format!("; {} for {}", run.scenario.vintage().name, run.scenario.title()))
            .collect();
        let certain = self.selection.results.filled.is_empty();
        let filled = if certain { "" } else { " Some inputs are assumed or filled in." };
        let vintage = own.name;
        format!(
            "{name}, after {paper}. Made with growthpath, data vintage {vintage}{others}.{filled}"
        )
    }

    /// Says what the baseline is, if there is one.
    pub(super) fn baseline_sentence(&self) -> Option<String> {
        Some(format!("The baseline is {}.", self.comparison.baseline()?.scenario.title()))
    }

    /// The series to chart that have values, each once.
    pub(super) fn charted_series(&self) -> Vec<&'static Series> {
        let mut charted: Vec<&Series> = Vec::new();
        for series in self.charted.iter().filter_map(|key| self.selection.results.declared(key)) {
            let has_values = self.outcome().track(series.key).last().is_some();
            if has_values && charted.iter().all(|earlier| earlier.key != series.key) {
                charted.push(series);
            }
        }
        charted
    }

    /// The first so many charts.
    pub(super) fn charts(&self, most: usize) -> Vec<Chart> {
        let chart = |series| self.comparison.chart(self.region, series, self.past, self.marked);
        self.charted_series().into_iter().take(most).map(chart).collect()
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

    /// The inputs that differ among the runs, and their results in the last year that they share.
    pub(super) fn differences(&self) -> Vec<Sheet> {
        let several = self.comparison.runs().len() > 1;
        let Some(year) = self.comparison.last_shared_year().filter(|_| several) else {
            return Vec::new();
        };
        let series = &self.selection.series;
        let mut sheets = vec![
            sheets::differing_inputs(&self.comparison, &heading),
            sheets::side_by_side(&self.comparison, &heading, series, self.region, year),
        ];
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

/// What a report calls a run.
pub(super) fn heading(run: Run) -> String {
    match run.role {
        Role::Main => "This scenario".into(),
        Role::Baseline => "Baseline".into(),
        Role::History | Role::Other(_) => run.scenario.title(),
    }
}
