//! What goes into an exported file, whatever its kind.

use super::sheets::{self, Selection};
use crate::analysis::{Answer, study};
use crate::chart::{Chart, Past, Role};
use crate::comparison::{Comparison, Run};
use crate::data::Source;
use crate::error::Result;
use crate::inputs::{Entry, Inputs, Layer, ListedMembers, Value};
use crate::job::Job;
use crate::models::{Model, Outcome};
use crate::results::Series;
use crate::scenario::{Scenario, StudyView};
use crate::sheet::{Cell, Sheet};
use crate::text;

/// What was on screen or asked for, besides the runs.
pub struct Contents {
    /// The scenario with its reforms, peers and periods.
    pub study: Scenario,
    /// Every scenario, with the one that the others are measured from first.
    pub lineup: Vec<Scenario>,
    /// The model that gave the results.
    pub model: &'static Model,
    /// The region that is charted and described, and the keys of any charted beside it.
    pub region: usize,
    pub marked: Vec<String>,
    /// The series to chart, the most important first.
    pub charted: Vec<&'static str>,
    pub past: Past,
    /// The analysis that is open, and which view of the study it is, if it is one.
    pub answer: Option<Answer>,
    pub view: Option<StudyView>,
}

pub struct Report<'a> {
    pub(super) comparison: Comparison<'a>,
    pub(super) selection: Selection<'a>,
    pub(super) contents: &'a Contents,
    /// The baseline's in a study, and else the scenario's.
    pub(super) inputs: Inputs,
    job: &'a Job,
}

impl<'a> Report<'a> {
    pub fn new(
        comparison: Comparison<'a>,
        selection: Selection<'a>,
        contents: &'a Contents,
        job: &'a Job,
    ) -> Self {
        let region = &comparison.main().results.regions[contents.region].key;
        let inputs = contents.study.resolve_listing(ListedMembers::Region(region));
        Self { comparison: comparison.named(), selection, contents, inputs, job }
    }

    pub(super) fn outcome(&self) -> Outcome<'a> {
        self.comparison.outcome(self.contents.region)
    }

    /// It names the country or the region.
    pub(super) fn title(&self) -> String {
        let (study, results) = (&self.contents.study, self.comparison.main().results);
        let (title, region) = (study.title(), &results.regions[self.contents.region].name);
        text::printable(&match study.country {
            _ if results.regions.len() > 1 => format!("{title}: {region}"),
            Some(country) if !title.contains(&country.name) => format!("{}: {title}", country.name),
            _ => title,
        })
    }

    pub(super) fn description(&self) -> &str {
        &self.contents.study.description
    }

    /// The one on screen, or else worked out. Past growth and peers need a country that has the data.
    pub(super) fn view(&self, view: StudyView) -> Option<Result<Answer>> {
        let Contents { study, lineup, answer, model, .. } = self.contents;
        if self.contents.view == Some(view) {
            return answer.clone().map(Ok);
        }
        let region = Some(&*self.comparison.main().results.regions[self.contents.region].key);
        let series = self
            .contents
            .charted
            .first()
            .copied()
            .filter(|_| study.model == *model && study.country.is_none());
        let setting = study::Setting {
            scenario: &study.as_baseline(),
            lineup,
            study: &study.study,
            region,
            series,
        };
        (view == StudyView::Table || study.country.is_some())
            .then(|| setting.answer(view, self.job))
    }

    /// The open analysis, unless it is a part that every report has.
    pub(super) fn analysis(&self) -> Option<&Answer> {
        let is_part = matches!(
            self.contents.view,
            Some(StudyView::History | StudyView::Peers | StudyView::Table)
        );
        self.contents.answer.as_ref().filter(|_| !is_part)
    }

    /// The publishers whose data the inputs rest on.
    fn publishers(&self) -> String {
        let mut names: Vec<&str> = Vec::new();
        for of in
            self.inputs.entries.iter().filter_map(|entry| entry.found.as_ref()?.source.provenance())
        {
            if !names.contains(&of.publisher.name()) {
                names.push(of.publisher.name());
            }
        }
        if names.is_empty() {
            String::new()
        } else {
            format!(" Data: {}.", text::list(names, "and"))
        }
    }

    /// Each scenario after the first, with the inputs in which it differs from that.
    pub(super) fn changes(&self) -> Sheet {
        let (mut rows, lineup): (Vec<Vec<Cell>>, _) = (Vec::new(), &self.contents.lineup);
        let Some(before) = lineup.first().map(Scenario::resolve) else { return Sheet::default() };
        for scenario in &lineup[1..] {
            let (after, mut name) = (scenario.resolve(), scenario.title());
            let is_changed = |entry: &&Entry| {
                entry.layer != Layer::Default && entry.value() != before.value(&entry.key)
            };
            for entry in after.entries.iter().filter(is_changed) {
                let source =
                    entry.found.as_ref().filter(|found| !matches!(found.source, Source::Given(_)));
                let start = entry
                    .default
                    .as_ref()
                    .filter(|start| entry.is_ramp && matches!(start.source, Source::Assumed(_)));
                let start = start
                    .map_or(Cell::BLANK, |start| format!("its start is {}", start.source).into());
                let source = source.map_or(start, |_| sheets::source(entry).into());
                let [was, is] =
                    [&before, &after].map(|inputs| sheets::dated(inputs, &entry.key).into());
                rows.push(vec![
                    std::mem::take(&mut name).into(),
                    entry.title().into(),
                    was,
                    is,
                    source,
                ]);
            }
        }
        let has_sources = rows.iter().any(|row| row.last() != Some(&Cell::BLANK));
        let columns = ["Scenario", "Input", "Baseline", "Changed to"]
            .into_iter()
            .chain(has_sources.then_some("Source"));
        Sheet::new(columns, rows)
    }

    /// It names the vintage of every run, the main one's first.
    pub(super) fn credit(&self) -> String {
        let Contents { model, study, .. } = self.contents;
        let name = if study.model == *model { study.model_name() } else { model.name.into() };
        let paper = model.paper;
        let own = self.inputs.data.vintage;
        let others = self.comparison.runs().iter().filter(|run| run.scenario.vintage() != own);
        let others: String = others
            .map(|run| format!("; {} for {}", run.scenario.vintage().name, run.scenario.title()))
            .collect();
        let certain = self.selection.results.filled.is_empty();
        let filled = if certain { "" } else { " Some inputs are assumed or filled in." };
        let update = self
            .inputs
            .data
            .snapshot
            .map(|snapshot| format!(" with the update of {}", snapshot.day()));
        let (vintage, data) =
            (own.name.to_owned() + &update.unwrap_or_default(), self.publishers());
        format!(
            "{name}, after {paper}.{data} Made with growthpath, data vintage {vintage}{others}.{filled}"
        )
    }

    /// Says what the baseline is, if there is one.
    pub(super) fn baseline_sentence(&self) -> Option<String> {
        let baseline = self.comparison.baseline().filter(|_| !self.contents.study.has_reforms())?;
        Some(format!("The baseline is {}.", baseline.scenario.title()))
    }

    /// The series to chart that have values, each once.
    pub(super) fn charted_series(&self) -> Vec<&'static Series> {
        let mut charted: Vec<&Series> = Vec::new();
        for series in
            self.contents.charted.iter().filter_map(|key| self.selection.results.declared(key))
        {
            let has_values = self.outcome().track(series.key).last().is_some();
            if has_values && charted.iter().all(|earlier| earlier.key != series.key) {
                charted.push(series);
            }
        }
        charted
    }

    /// The first so many charts.
    pub(super) fn charts(&self, most: usize) -> Vec<Chart> {
        let Contents { region, past, marked, .. } = self.contents;
        let chart = |series| self.comparison.chart(*region, series, *past, marked);
        self.charted_series().into_iter().take(most).map(chart).collect()
    }

    /// The inputs, in words, with their sources.
    pub(super) fn assumptions(&self) -> Sheet {
        let mut sheet = sheets::parameters(&self.inputs, true);
        for (row, entry) in sheet.rows.iter_mut().zip(&self.inputs.entries) {
            row.rotate_left(1);
            if let Some(Value::Number(number)) = entry.value().filter(|_| entry.input.is_numeric())
            {
                row[0] = Cell::Shown(*number, entry.input.unit.show(*number));
            }
            if let Some(Value::Path(_)) = entry.value() {
                row[0] = sheets::dated(&self.inputs, &entry.key).into();
            }
            row.insert(0, self.inputs.full_label(entry).into());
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
            sheets::side_by_side(&self.comparison, &heading, series, self.contents.region, year),
        ];
        sheets.retain(|sheet| !sheet.rows.is_empty());
        sheets
    }

    /// One region's series in a few years, for reading.
    pub(super) fn overview(&self) -> Sheet {
        let Selection { results, series, .. } = &self.selection;
        let years = results.years_at_most(7);
        Selection { results, regions: Vec::new(), series: series.clone(), years }
            .by_series(self.contents.region)
    }
}

/// What a report calls a run.
pub(super) fn heading(run: Run) -> String {
    match run.role {
        Role::Main if run.scenario.has_reforms() => "Baseline".into(),
        Role::Main if run.scenario.is_reform() => run.scenario.title(),
        Role::Main => "This scenario".into(),
        Role::Baseline => "Baseline".into(),
        Role::History | Role::Forecast | Role::Other(_) => run.scenario.title(),
    }
}
