//! Splitting growth among labor, capital and productivity (Appendix E).

use std::ops::Range;

use super::calibration::Region;
use super::year::RegionYear;

/// A year's indexes on the first.
#[derive(Clone, Copy)]
pub struct Decomposition {
    /// Fisher indexes of the volumes of labor and capital.
    pub labor: f64,
    pub capital: f64,
    /// [021] Their contributions to growth, chained with Törnqvist weights.
    pub labor_factor: f64,
    pub capital_factor: f64,
}

/// The sums over industries behind the Fisher index of labor or of capital.
#[derive(Default)]
struct FisherSums {
    benchmark: f64,
    current: f64,
    at_old_prices: f64,
    on_old_volumes: f64,
}

impl FisherSums {
    /// One industry's use: its value in the benchmark and now, and the index of its volume.
    fn add(&mut self, benchmark: f64, current: f64, volume: f64) {
        self.benchmark += benchmark;
        self.current += current;
        self.at_old_prices += benchmark * volume;
        self.on_old_volumes += current / volume;
    }

    fn volume_index(&self) -> f64 {
        (self.at_old_prices / self.benchmark * self.current / self.on_old_volumes).sqrt()
    }
}

/// Some industries' use of labor and capital in a year.
#[derive(Default)]
struct FactorUse {
    labor: FisherSums,
    capital: FisherSums,
}

impl FactorUse {
    /// An industry's production tax is spread over the two in proportion to their cost.
    fn new(region: &Region, year: &RegionYear, industries: Range<usize>) -> Self {
        let mut sums = Self::default();
        for j in industries {
            let industry = &region.industries[j];
            let activity = &year.activities[j];
            let benchmark = |cost: f64| {
                cost * industry.basic_value / (industry.labor_cost + industry.capital_cost)
            };
            let labor = industry.labor_cost * (activity.log_labor_price + activity.log_labor).exp();
            let capital =
                industry.capital_cost * (activity.log_capital_price + activity.log_capital).exp();
            let with_tax = activity.basic_value / (labor + capital);
            sums.labor.add(
                benchmark(industry.labor_cost),
                labor * with_tax,
                activity.log_labor.exp(),
            );
            sums.capital.add(
                benchmark(industry.capital_cost),
                capital * with_tax,
                activity.log_capital.exp(),
            );
        }
        sums
    }

    fn labor_share(&self) -> f64 {
        self.labor.current / (self.labor.current + self.capital.current)
    }

    fn benchmark_labor_share(&self) -> f64 {
        self.labor.benchmark / (self.labor.benchmark + self.capital.benchmark)
    }
}

/// For all of a region's industries or, as in [E013], for one.
pub fn decompose<'a>(
    region: &Region,
    years: impl Iterator<Item = &'a RegionYear>,
    industries: Range<usize>,
) -> Vec<Decomposition> {
    // The benchmark's share and indexes stand before the first year, which a shock may already move.
    let mut last =
        Decomposition { labor: 1.0, capital: 1.0, labor_factor: 1.0, capital_factor: 1.0 };
    let mut last_labor_share = None;
    let step = |year: &RegionYear| {
        let used = FactorUse::new(region, year, industries.clone());
        let labor = used.labor.volume_index();
        let capital = used.capital.volume_index();
        let share_before = last_labor_share.unwrap_or_else(|| used.benchmark_labor_share());
        let weight = (used.labor_share() + share_before) / 2.0;
        last = Decomposition {
            labor,
            capital,
            labor_factor: last.labor_factor * (labor / last.labor).powf(weight),
            capital_factor: last.capital_factor * (capital / last.capital).powf(1.0 - weight),
        };
        last_labor_share = Some(used.labor_share());
        last
    };
    years.map(step).collect()
}
