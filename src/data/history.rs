//! One indicator's values over the years, for one country.

use std::ops::RangeInclusive;

#[derive(Clone, Debug, PartialEq)]
pub struct History {
    pub source: String,
    /// Whether the values stand in for the country's own.
    pub estimated: bool,
    /// In order of year. There may be gaps.
    pub points: Vec<(i32, f64)>,
}

impl History {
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

    fn with_points(&self, points: Vec<(i32, f64)>) -> Self {
        Self { source: self.source.clone(), estimated: self.estimated, points }
    }
}
