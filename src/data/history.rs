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
        self.without_gaps(year).or_else(|| self.within(year..=year).first()).map(|point| point.1)
    }

    /// The year's point, found with no search if no year before it is missing.
    fn without_gaps(&self, year: i32) -> Option<&(i32, f64)> {
        let index = usize::try_from(year.checked_sub(self.points.first()?.0)?).ok()?;
        self.points.get(index).filter(|point| point.0 == year)
    }

    pub fn within(&self, years: RangeInclusive<i32>) -> &[(i32, f64)] {
        let from = self.points.partition_point(|(year, _)| year < years.start());
        let to = self.points.partition_point(|(year, _)| year <= years.end());
        self.points.get(from..to).unwrap_or_default()
    }

    /// The last value up to `year` or, if the history starts later, its first.
    pub fn nearest(&self, year: i32) -> Option<(i32, f64)> {
        let searched = || self.within(i32::MIN..=year).last().or(self.points.first());
        self.without_gaps(year).or_else(searched).copied()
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
        let mut points = Vec::with_capacity(self.points.len());
        points.extend(self.points.iter().filter_map(both));
        self.with_points(points)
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
