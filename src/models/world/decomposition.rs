//! Splitting growth among labor, capital and productivity (Appendix E).

use std::ops::Range;

use super::{calibration::Region, dynamics::Outcome};

/// A year's indexes on the first.
#[derive(Clone, Copy)]
pub struct Factors {
    /// Fisher indexes of the volumes of labor and capital.
    pub labor: f64,
    pub capital: f64,
    /// [021] Their contributions to growth, chained with Törnqvist weights.
    pub labor_factor: f64,
    pub capital_factor: f64,
}

/// One industry's labor and capital: the value of each, with the production tax spread over them
/// in proportion, and its volume.
fn uses(region: &Region, year: &Outcome, j: usize) -> [(f64, f64); 2] {
    let (industry, activity) = (&region.industries[j], &year.activities[j]);
    let labor = industry.labor_cost * (activity.log_labor_price + activity.log_labor).exp();
    let capital = industry.capital_cost * (activity.log_capital_price + activity.log_capital).exp();
    let with_tax = activity.basic_value / (labor + capital);
    [(labor * with_tax, activity.log_labor.exp()), (capital * with_tax, activity.log_capital.exp())]
}

/// For all of a region's industries or, as in [E013], for one.
pub fn decompose<'a>(
    region: &Region,
    years: impl Iterator<Item = &'a Outcome>,
    industries: Range<usize>,
) -> Vec<Factors> {
    let benchmark = |j: usize, factor: usize| {
        let industry = &region.industries[j];
        [industry.labor_cost, industry.capital_cost][factor] * industry.basic_value
            / (industry.labor_cost + industry.capital_cost)
    };
    // The benchmark's share and indexes stand before the first year, which a shock may already move.
    let total = |factor| industries.clone().map(|j| benchmark(j, factor)).sum::<f64>();
    let mut last = (
        total(0) / (total(0) + total(1)),
        Factors { labor: 1.0, capital: 1.0, labor_factor: 1.0, capital_factor: 1.0 },
    );
    let step = |year: &Outcome| {
        // For each factor: its value, at old prices, and on old quantities.
        let mut sums = [[0.0; 3]; 2];
        for j in industries.clone() {
            for (factor, (value, volume)) in uses(region, year, j).into_iter().enumerate() {
                let terms = [value, benchmark(j, factor) * volume, value / volume];
                sums[factor].iter_mut().zip(terms).for_each(|(sum, term)| *sum += term);
            }
        }
        let [labor, capital] = [0, 1].map(|factor| {
            (sums[factor][1] / total(factor) * sums[factor][0] / sums[factor][2]).sqrt()
        });
        let (labor_share, was) = (sums[0][0] / (sums[0][0] + sums[1][0]), last.1);
        let weight = (labor_share + last.0) / 2.0;
        let now = Factors {
            labor,
            capital,
            labor_factor: was.labor_factor * (labor / was.labor).powf(weight),
            capital_factor: was.capital_factor * (capital / was.capital).powf(1.0 - weight),
        };
        last = (labor_share, now);
        now
    };
    years.map(step).collect()
}
