//! The tables that commands print.

use crate::comparison::{Comparison, Run};
use crate::data::Source;
use crate::units::OverPeriod;
use std::collections::BTreeSet;

use super::{Cell, Sheet};
use crate::inputs::{Entry, Inputs, Kind, Mark, Value};
use crate::results::{Results, Series};

/// The part of some results that was asked for.
pub struct Selection<'a> {
    pub results: &'a Results,
    pub regions: Vec<usize>,
    pub series: Vec<&'static Series>,
    pub years: Vec<i32>,
}

impl<'a> Selection<'a> {
    pub fn all(results: &'a Results) -> Self {
        let regions = (0..results.regions.len()).collect();
        Self { results, regions, series: results.series.clone(), years: results.years().collect() }
    }

    /// The region that the model shows first if it is selected, else the first selected.
    pub fn main_region(&self) -> usize {
        let lead = self.results.lead_region;
        self.regions.first().copied().filter(|_| !self.regions.contains(&lead)).unwrap_or(lead)
    }

    /// A row for each region and year, and a column for each series.
    pub fn by_year(&self) -> Sheet {
        let mut rows = Vec::new();
        for &region in &self.regions {
            let key = self.results.regions[region].key.as_str();
            let tracks: Vec<_> =
                self.series.iter().map(|s| self.results.track(region, s.key)).collect();
            rows.extend(self.years.iter().map(|&year| {
                let values = tracks.iter().map(|track| track.at(year).into());
                let phase = self.results.phases.map(|phases| phases.of(year).key().into());
                [key.into(), year.into()].into_iter().chain(values).chain(phase).collect()
            }));
        }
        let keys =
            self.series.iter().map(|series| series.key).chain(self.results.phases.map(|_| "phase"));
        Sheet::new(["region", "year"].into_iter().chain(keys), rows)
    }

    /// For reading: a row for each of one region's series, and a column for each year.
    pub fn by_series(&self, region: usize) -> Sheet {
        let row = |series: &&Series| self.row(self.results.title(series), region, series);
        self.years_across(
            self.results.regions[region].name.clone(),
            self.series.iter().filter_map(row),
        )
    }

    /// For reading: a row for each region that has the series, and a column for each year.
    pub fn by_region(&self, series: &Series) -> Sheet {
        let row =
            |&region: &usize| self.row(self.results.regions[region].name.clone(), region, series);
        self.years_across(self.results.title(series), self.regions.iter().filter_map(row))
    }

    fn row(&self, label: String, region: usize, series: &Series) -> Option<Vec<Cell>> {
        let track = self.results.track(region, series.key);
        track.last()?;
        let values = self.years.iter().map(|&y| Cell::shown(track.at(y), |v| series.unit.show(v)));
        Some(std::iter::once(label.into()).chain(values).collect())
    }

    fn years_across(&self, title: String, rows: impl Iterator<Item = Vec<Cell>>) -> Sheet {
        Sheet::new(
            std::iter::once(title).chain(self.years.iter().map(|&year| self.results.heading(year))),
            rows,
        )
    }

    /// A row for each value of this selection, which is of the comparison's reference, in each other
    /// run, with the change from the reference.
    pub fn against(&self, comparison: &Comparison) -> Sheet {
        let mut rows = Vec::new();
        for other in &comparison.reference_first()[1..] {
            for &region in &self.regions {
                rows.extend(self.changes(region, other.results));
            }
        }
        Sheet::new(["region", "year", "series", "a", "b", "difference", "percent"], rows)
    }

    fn changes(&self, region: usize, other: &Results) -> Vec<Vec<Cell>> {
        let Some(counterpart) = other.counterpart(self.results, region) else { return Vec::new() };
        let key = self.results.regions[region].key.as_str();
        let mut rows = Vec::new();
        for series in &self.series {
            let a = self.results.track(region, series.key);
            let b = other.track(counterpart, series.key);
            rows.extend(self.years.iter().map(|&year| {
                let (a, b) = (a.at(year), b.at(year));
                let difference = a.zip(b).map(|(a, b)| b - a);
                let percent = a.zip(difference).map(|(a, change)| 100.0 * change / a.abs());
                let numbers = [a, b, difference, percent].map(Cell::from);
                [key.into(), year.into(), series.key.into()].into_iter().chain(numbers).collect()
            }));
        }
        rows
    }
}

/// The resolved inputs. `brief` shows a path by its ends, for reading.
pub fn parameters(inputs: &Inputs, brief: bool) -> Sheet {
    let row = |entry: &Entry| {
        let value = match (entry.value(), entry.input.kind) {
            (None, _) => Cell::Empty,
            (Some(Value::Text(text)), _) if brief => crate::text::shorten(text, 40).into(),
            (Some(Value::Text(text)), _) => text.as_str().into(),
            (Some(value), _) if brief || matches!(value, Value::File(_)) => {
                shown(inputs, &entry.key).into()
            }
            (Some(Value::Number(year)), Kind::Year) => Cell::Whole(*year as i64),
            (Some(Value::Number(number)), _) => Cell::Number(*number),
            (Some(path), _) => entry.input.write(path).into(),
        };
        vec![entry.key.as_str().into(), value, entry.input.unit.name.into(), source(entry).into()]
    };
    Sheet::new(["key", "value", "unit", "source"], inputs.entries.iter().map(row))
}

/// Where a value came from, and any reason to distrust it.
pub fn source(entry: &Entry) -> String {
    let Some(found) = &entry.found else { return "not set".into() };
    match &found.mark {
        Mark::Doubtful(why) => format!("{} ({why})", found.source),
        Mark::Filled if !matches!(found.source, Source::Assumed(_) | Source::Recalled(_)) => {
            format!("filled in: {}", found.source)
        }
        _ => found.source.to_string(),
    }
}

fn shown(inputs: &Inputs, key: &str) -> String {
    let show = |entry: &Entry| Some(entry.input.show(entry.value()?, inputs.span()));
    inputs.entry(key).and_then(show).map_or("-".into(), |text| text.replace('→', " to "))
}

/// A value in words, and a path with its years: "16.4 in 2026, 26.0 by 2030".
pub fn dated(inputs: &Inputs, key: &str) -> String {
    let Some((entry, Value::Path(path))) =
        inputs.entry(key).and_then(|entry| Some((entry, entry.value()?)))
    else {
        return shown(inputs, key);
    };
    let (show, (first, last)) = (|year| entry.input.unit.show(path.at(year)), inputs.span());
    let (from, to) = match *path.knots() {
        [.., (from, _), (to, _)] if entry.is_ramp => (from, to),
        [(from, _), (to, _)] => (from.max(first), to.min(last)),
        [_, _, _] => return shown(inputs, key),
        _ => (
            if entry.input.unit.over_period == OverPeriod::Compound {
                inputs.ramp_years().0
            } else {
                first
            },
            last,
        ),
    };
    if show(from) == show(to) {
        shown(inputs, key)
    } else {
        format!("{} in {from}, {} by {to}", show(from), show(to))
    }
}

/// What to call a run at the head of its column.
pub type Heading<'a> = &'a dyn Fn(Run) -> String;

/// The inputs whose values differ among the runs.
pub fn differing_inputs(comparison: &Comparison, heading: Heading) -> Sheet {
    let runs = comparison.reference_first();
    let all: Vec<Inputs> = runs.iter().map(|run| run.scenario.resolve()).collect();
    let mut seen = BTreeSet::new();
    let entries = all.iter().flat_map(|inputs| &inputs.entries);
    let differing = entries.filter(|entry| {
        seen.insert(&entry.key)
            && all.iter().any(|inputs| inputs.value(&entry.key) != entry.value())
    });
    let row = |entry: &Entry| {
        let values = all.iter().map(|inputs| shown(inputs, &entry.key).into());
        std::iter::once(entry.title().into()).chain(values).collect()
    };
    let columns = runs.iter().map(|&run| heading(run));
    Sheet::new(std::iter::once("Inputs that differ".into()).chain(columns), differing.map(row))
}

/// For reading: one region's series in one year in each run, and each run's gap from the reference.
pub fn side_by_side(
    comparison: &Comparison,
    heading: Heading,
    series: &[&'static Series],
    region: usize,
    year: i32,
) -> Sheet {
    let runs = comparison.reference_first();
    let main = comparison.main().results;
    let row = |series: &&Series| {
        let unit = series.unit;
        let values: Vec<Option<f64>> =
            runs.iter().map(|&run| comparison.track(run, region, series.key).at(year)).collect();
        let gap = |value: &Option<f64>| {
            let gap = value.zip(values[0]).and_then(|(own, base)| unit.gap_between(own, base));
            Cell::shown(gap, |gap| unit.show_gap(gap))
        };
        let mut row = vec![main.title(series).into()];
        row.extend(values.iter().map(|&value| Cell::shown(value, |value| unit.show(value))));
        row.extend(values[1..].iter().map(gap));
        values.iter().any(Option::is_some).then_some(row)
    };
    let mut columns = vec![format!("{} in {year}", main.regions[region].name)];
    columns.extend(runs.iter().map(|&run| heading(run)));
    columns
        .extend(runs[1..].iter().map(|&run| format!("{} vs {}", heading(run), heading(runs[0]))));
    Sheet::new(columns, series.iter().filter_map(row))
}
