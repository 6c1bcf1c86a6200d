//! One indicator's values over the years, for one country.

use super::source::{Definition, Provenance};
use crate::years::YearPath;
use std::ops::RangeInclusive;

#[derive(Clone, Debug, PartialEq)]
pub struct History {
    pub provenance: Provenance,
    /// Whether its future years are the user's plan, rather than a publisher's forecast.
    pub planned: bool,
    /// In order of year. There may be gaps.
    pub points: Vec<(i32, f64)>,
}

impl History {
    /// Whether the values stand in for the country's own.
    pub fn is_estimated(&self) -> bool {
        matches!(
            self.provenance.definition,
            Some(Definition::Regional | Definition::AtImfLevel { .. })
        )
    }

    pub fn at(&self, year: i32) -> Option<f64> {
        self.within(year..=year).first().map(|&(_, value)| value)
    }

    pub fn within(&self, years: RangeInclusive<i32>) -> &[(i32, f64)] {
        let from = self.points.partition_point(|(year, _)| year < years.start());
        let to = self.points.partition_point(|(year, _)| year <= years.end());
        self.points.get(from..to).unwrap_or_default()
    }

    /// The last value up to `year` or, if the history starts later, its first.
    pub fn nearest(&self, year: i32) -> Option<(i32, f64)> {
        self.within(i32::MIN..=year).last().or(self.points.first()).copied()
    }

    /// Up to and including `year`, if it has started by then.
    pub fn until(&self, year: i32) -> Option<Self> {
        let known = self.within(i32::MIN..=year);
        (!known.is_empty()).then(|| self.with_points(known.to_vec()))
    }

    /// Percent change on the year before.
    pub fn growth(&self) -> Self {
        let adjacent = self.points.windows(2).filter(|pair| pair[0].0 + 1 == pair[1].0);
        let rates = adjacent.map(|pair| (pair[1].0, 100.0 * (pair[1].1 / pair[0].1 - 1.0)));
        self.with_points(rates.collect())
    }

    /// This and `other` combined, in the years that both cover.
    pub fn combined(&self, other: &Self, combine: impl Fn(f64, f64) -> f64) -> Self {
        let both = |&(year, value): &(i32, f64)| Some((year, combine(value, other.at(year)?)));
        self.with_points(self.points.iter().filter_map(both).collect())
    }

    /// This history, carried through the years that it lacks at the growth of `other`.
    pub fn spliced(&self, other: &Self) -> Self {
        let ratios = self.combined(other, |own, other| own / other).points;
        let Some(ratio) = YearPath::through(ratios) else { return other.clone() };
        let lacking = other.points.iter().filter(|(year, _)| self.at(*year).is_none());
        let mut points: Vec<_> =
            lacking.map(|&(year, value)| (year, value * ratio.at(year))).collect();
        let mut provenance = self.provenance.clone();
        if !points.is_empty() {
            provenance.gaps_from = Some(Box::new(other.provenance.clone()));
        }
        points.extend(&self.points);
        points.sort_by_key(|point| point.0);
        Self { provenance, points, ..*self }
    }

    fn with_points(&self, points: Vec<(i32, f64)>) -> Self {
        Self { provenance: self.provenance.clone(), points, ..*self }
    }
}
