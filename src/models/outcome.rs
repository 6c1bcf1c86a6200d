//! What a model's sentences and tables are about.

use crate::results::{Results, Track, versus};

/// One region's results, with the baseline's if there is one.
pub struct Outcome<'a> {
    pub results: &'a Results,
    pub region: usize,
    pub baseline: Option<&'a Results>,
}

impl<'a> Outcome<'a> {
    pub fn track(&self, series: &str) -> Track<'a> {
        debug_assert!(self.results.declared(series).is_some(), "no series is {series}");
        self.results.track(self.region, series)
    }

    /// Empty if there is no baseline, or it lacks the region or the series.
    pub fn baseline_track(&self, series: &str) -> Track<'a> {
        let track = |baseline: &'a Results| {
            Some(baseline.track(baseline.counterpart(self.results, self.region)?, series))
        };
        self.baseline.and_then(track).unwrap_or(Track::EMPTY)
    }

    /// A series' last value as said in a sentence, with its gap from the baseline.
    pub fn ending(&self, series: &str) -> Option<String> {
        let unit = self.results.declared(series)?.unit;
        let (year, value) = self.track(series).last()?;
        let versus = versus(unit, value, self.baseline_track(series).at(year));
        Some(format!("{} in {year}{versus}", unit.say(value)))
    }
}
