//! The tables that commands print.

use super::{Cell, Sheet};
use crate::{
    inputs::{Entry, Inputs, Kind, Mark, Value},
    results::{Results, Series},
};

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
                [key.into(), year.into()].into_iter().chain(values).collect()
            }));
        }
        Sheet::new(["region", "year"].into_iter().chain(self.series.iter().map(|s| s.key)), rows)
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
        Sheet::new(std::iter::once(title).chain(self.years.iter().map(i32::to_string)), rows)
    }

    /// A row for each value here or in `other`, with the change from this to that.
    pub fn against(&self, other: &Results) -> Sheet {
        let mut rows = Vec::new();
        for &region in &self.regions {
            let Some(counterpart) = other.counterpart(self.results, region) else { continue };
            let key = self.results.regions[region].key.as_str();
            for series in &self.series {
                let (a, b) =
                    (self.results.track(region, series.key), other.track(counterpart, series.key));
                rows.extend(self.years.iter().map(|&year| {
                    let (a, b) = (a.at(year), b.at(year));
                    let difference = a.zip(b).map(|(a, b)| b - a);
                    let percent = a.zip(difference).map(|(a, change)| 100.0 * change / a.abs());
                    let numbers = [a, b, difference, percent].map(Cell::from);
                    [key.into(), year.into(), series.key.into()]
                        .into_iter()
                        .chain(numbers)
                        .collect()
                }));
            }
        }
        Sheet::new(["region", "year", "series", "a", "b", "difference", "percent"], rows)
    }

    /// For reading: one region's series in one year, here and in `other`.
    pub fn beside(&self, other: &Results, region: usize, year: i32) -> Sheet {
        let counterpart = other.counterpart(self.results, region);
        let row = |series: &&Series| {
            let a = self.results.track(region, series.key).at(year);
            let b = counterpart.and_then(|region| other.track(region, series.key).at(year));
            let gap = a.zip(b).and_then(|(a, b)| series.unit.gap_between(b, a));
            let [a, b] = [a, b].map(|value| Cell::shown(value, |v| series.unit.show(v)));
            let gap = Cell::shown(gap, |gap| series.unit.show_gap(gap));
            (a.is_number() || b.is_number())
                .then(|| vec![self.results.title(series).into(), a, b, gap])
        };
        let title = format!("{} in {year}", self.results.regions[region].name);
        Sheet::new([title.as_str(), "A", "B", "B vs A"], self.series.iter().filter_map(row))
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
        Mark::Filled if !found.source.starts_with("assumed") => {
            format!("filled in: {}", found.source)
        }
        _ => found.source.clone(),
    }
}

fn shown(inputs: &Inputs, key: &str) -> String {
    let show = |entry: &Entry| Some(entry.input.show(entry.value()?, inputs.span()));
    inputs.entry(key).and_then(show).map_or("-".into(), |text| text.replace('→', " to "))
}

/// The inputs whose values differ.
pub fn differing_inputs(a: &Inputs, b: &Inputs) -> Sheet {
    let only_in_b = b.entries.iter().filter(|entry| a.entry(&entry.key).is_none());
    let differs = |entry: &&Entry| a.value(&entry.key) != b.value(&entry.key);
    let row = |entry: &Entry| {
        vec![entry.title().into(), shown(a, &entry.key).into(), shown(b, &entry.key).into()]
    };
    Sheet::new(
        ["Inputs that differ", "A", "B"],
        a.entries.iter().chain(only_in_b).filter(differs).map(row),
    )
}
