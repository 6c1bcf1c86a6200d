//! Years, and values that change over them.

use std::ops::RangeInclusive;

/// The years that a scenario may name.
pub const YEARS: RangeInclusive<i32> = 1900..=2400;

/// Straight lines between given years, and flat outside them.
#[derive(Clone, Debug, PartialEq)]
pub struct YearPath {
    /// In order of year, and never empty.
    knots: Vec<(i32, f64)>,
}

impl YearPath {
    pub fn through(knots: impl IntoIterator<Item = (i32, f64)>) -> Option<Self> {
        let mut knots: Vec<_> = knots.into_iter().collect();
        knots.sort_by_key(|&(year, _)| year);
        knots.dedup_by_key(|&mut (year, _)| year);
        (!knots.is_empty()).then_some(Self { knots })
    }

    pub fn constant(value: f64) -> Self {
        Self { knots: vec![(*YEARS.start(), value)] }
    }

    pub fn knots(&self) -> &[(i32, f64)] {
        &self.knots
    }

    pub fn at(&self, year: i32) -> f64 {
        if let [(_, constant)] = self.knots[..] {
            return constant;
        }
        let later = self.knots.partition_point(|&(knot, _)| knot <= year);
        let (from, start) = self.knots[later.saturating_sub(1)];
        match self.knots.get(later) {
            Some(&(to, end)) if later > 0 => {
                start + (end - start) * f64::from(year - from) / f64::from(to - from)
            }
            _ => start,
        }
    }

    /// The middle one of three knots, if the path turns back there.
    pub fn hump(&self) -> Option<(i32, f64)> {
        let [(_, start), (year, turn), (_, end)] = self.knots[..] else { return None };
        ((turn - start) * (end - turn) < 0.0 || start == end).then_some((year, turn))
    }

    /// Its value farthest from that of `first`, up to `last`.
    pub fn farthest_swing(&self, first: i32, last: i32) -> Option<f64> {
        let distance = |value: &f64| (value - self.at(first)).abs();
        let between = self.knots.iter().filter(|(year, _)| (first..last).contains(year));
        between.map(|knot| knot.1).max_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// Itself up to `from`, and then straight to the goal, which must be later.
    pub fn ramped(&self, from: i32, goal: (i32, f64)) -> Self {
        let past = self.knots.iter().filter(|(year, _)| *year < from && self.knots.len() > 1);
        Self { knots: past.copied().chain([(from, self.at(from)), goal]).collect() }
    }

    pub fn map(&self, change: impl Fn(i32, f64) -> f64) -> Self {
        Self { knots: self.knots.iter().map(|&(year, v)| (year, change(year, v))).collect() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_is_straight_between_knots_and_flat_outside() {
        let path = YearPath::through([(2030, 30.0), (2020, 10.0)]).unwrap();
        let values = [2000, 2020, 2025, 2030, 2100].map(|year| path.at(year));
        assert_eq!(values, [10.0, 10.0, 20.0, 30.0, 30.0]);
    }
}
