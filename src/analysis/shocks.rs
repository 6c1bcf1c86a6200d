//! Seeded normal shocks, one for each draw and year.
//!
//! A quantile for each would take longer than the model itself. So one sample is shuffled, and each
//! year reads it from a place of its own: a Latin hypercube, whose years are uncorrelated.

use std::ops::Range;

use crate::models::Spread;
use crate::real::{Lanes, Real};

/// Few draws still take their shocks from a sample of this size.
const SMALLEST_SAMPLE: usize = 4096;

pub struct Shocks {
    sample: Vec<f64>,
    /// For each year, where in the sample its first draw is.
    starts: Vec<usize>,
    known_years: usize,
}

impl Shocks {
    pub fn new(spread: Spread, draws: usize, years: usize, seed: u64) -> Self {
        let size = draws.max(SMALLEST_SAMPLE).next_multiple_of(Lanes::COUNT);
        let quantiles = |first: usize| {
            let chances = std::array::from_fn(|lane| ((first + lane) as f64 + 0.5) / size as f64);
            (Lanes(chances).normal_quantile() * spread.yearly).0
        };
        let mut sample: Vec<f64> = (0..size).step_by(Lanes::COUNT).flat_map(quantiles).collect();
        let mut random = fastrand::Rng::with_seed(seed);
        random.shuffle(&mut sample);
        // Each start is within a stretch of its own, so no two years are alike.
        let stretch = size / years;
        let starts = (0..years).map(|year| year * stretch + random.usize(..stretch)).collect();
        Self { sample, starts, known_years: spread.known_years }
    }

    /// For each year, the shocks of these draws. The first year and the known ones have none.
    pub fn of(&self, draws: Range<usize>) -> impl Iterator<Item = Vec<f64>> {
        self.starts.iter().enumerate().map(move |(year, start)| {
            if year <= self.known_years {
                return vec![0.0; draws.len()];
            }
            let (before, after) = self.sample.split_at((start + draws.start) % self.sample.len());
            let unwrapped = draws.len().min(after.len());
            [&after[..unwrapped], &before[..draws.len() - unwrapped]].concat()
        })
    }
}

#[cfg(test)]
mod tests {
    use statrs::statistics::Statistics;

    use super::*;

    #[test]
    fn the_sum_of_many_years_has_the_deviation_of_independent_shocks() {
        let years: Vec<Vec<f64>> =
            Shocks::new(Spread { lasting: 0.0, yearly: 2.0, known_years: 1 }, 10_000, 27, 1)
                .of(0..10_000)
                .collect();
        let sums = (0..10_000).map(|draw| years.iter().map(|year| year[draw]).sum::<f64>());
        assert!((years[3].iter().std_dev() - 2.0).abs() < 0.02);
        assert!((sums.std_dev() - 2.0 * 25.0_f64.sqrt()).abs() < 0.3);
    }
}
