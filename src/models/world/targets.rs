//! The paths that the reference scenario follows, and the two it derives from them.

use std::ops::RangeInclusive;

use crate::data::{Country, Dataset, Facts, Indicator, Vintage};
use crate::results::Results;
use crate::years::YearPath;

/// exogro's moving average reaches so many years back and forward (Appendix C).
pub const SMOOTHING: RangeInclusive<i32> = -5..=4;

/// One region's growth rates, each from the year before.
pub struct Growth {
    pub gdp: YearPath,
    pub labor: YearPath,
    pub population: YearPath,
    pub saving_rate: YearPath,
}

/// One region in one year, as indexes on the first.
#[derive(Clone, Copy, PartialEq)]
pub struct RegionTargets {
    pub gdp: f64,
    pub labor: f64,
    pub population: f64,
    /// [005]
    pub saving_rate: f64,
    pub exogro: f64,
    /// b, in money.
    pub current_account: f64,
}

/// By year, then region.
pub fn targets(
    growth: &[Growth],
    current_accounts: &[f64],
    (first, last): (i32, i32),
) -> Vec<Vec<RegionTargets>> {
    let start = |&current_account: &f64| RegionTargets {
        gdp: 1.0,
        labor: 1.0,
        population: 1.0,
        saving_rate: 1.0,
        exogro: 1.0,
        current_account,
    };
    let mut years = vec![current_accounts.iter().map(start).collect::<Vec<_>>()];
    for year in first + 1..=last {
        let next = |(was, growth): (&RegionTargets, &Growth)| RegionTargets {
            gdp: was.gdp * (1.0 + growth.gdp.at(year)),
            labor: was.labor * (1.0 + growth.labor.at(year)),
            population: was.population * (1.0 + growth.population.at(year)),
            saving_rate: was.saving_rate * (1.0 + growth.saving_rate.at(year)),
            exogro: was.exogro * exogro_growth(growth, year, last),
            current_account: 0.0,
        };
        let mut regions: Vec<RegionTargets> =
            years[years.len() - 1].iter().zip(growth).map(next).collect();
        balance_current_accounts(&mut regions, current_accounts);
        years.push(regions);
    }
    years
}

/// Appendix C: the growth of labor, times a ten-year moving average of that of GDP per worker.
fn exogro_growth(growth: &Growth, year: i32, last: i32) -> f64 {
    let per_worker = |year: i32| (1.0 + growth.gdp.at(year)) / (1.0 + growth.labor.at(year));
    let smoothed = SMOOTHING.map(|ahead| per_worker((year + ahead).min(last))).sum::<f64>()
        / SMOOTHING.count() as f64;
    (1.0 + growth.labor.at(year)) * smoothed
}

/// Appendix D, cabix: balances grow with exogro, and are then scaled so that the world's surpluses
/// and its deficits both equal the harmonic mean of the two.
fn balance_current_accounts(regions: &mut [RegionTargets], benchmark: &[f64]) {
    let grown: Vec<f64> =
        regions.iter().zip(benchmark).map(|(region, balance)| region.exogro * balance).collect();
    let surpluses: f64 = grown.iter().map(|balance| balance.max(0.0)).sum();
    let deficits: f64 = grown.iter().map(|balance| (-balance).max(0.0)).sum();
    for (region, balance) in regions.iter_mut().zip(grown).filter(|(_, balance)| *balance != 0.0) {
        region.current_account = balance * 2.0 * (if balance > 0.0 { deficits } else { surpluses })
            / (surpluses + deficits);
    }
}

/// What the convergence model supplies.
#[derive(Clone, Copy)]
pub enum Projected {
    Gdp,
    Labor,
    Population,
}

impl Projected {
    fn key(self) -> &'static str {
        match self {
            Self::Gdp => "gdp",
            Self::Labor => "labor",
            Self::Population => "population",
        }
    }
}

/// The growth of each series of the convergence model, summed over some countries, in percent.
/// Before that model's first year it follows the built-in data, as far back as exogro looks.
pub fn projected_growth(
    projection: &Results,
    countries: &[&'static Country],
    vintage: &'static Vintage,
    span: (i32, i32),
) -> [Option<YearPath>; 3] {
    let covered = |&country: &&'static Country| {
        let facts = Dataset::of(vintage).facts(country, projection.first_year);
        Some((projection.region_index(&country.iso3)?, facts))
    };
    let covered: Vec<_> = countries.iter().filter_map(covered).collect();
    [Projected::Gdp, Projected::Labor, Projected::Population]
        .map(|series| summed_growth(projection, &covered, series, span))
}

/// `covered` has each country's index in the projection, and its data.
fn summed_growth(
    projection: &Results,
    covered: &[(usize, Facts)],
    series: Projected,
    (first, last): (i32, i32),
) -> Option<YearPath> {
    let (since, joint) = (first + SMOOTHING.start(), projection.first_year);
    let mut levels = vec![0.0; (last - since + 1) as usize];
    for &(region, facts) in covered {
        let track = projection.track(region, series.key());
        let history = match series {
            Projected::Gdp => facts.history(Indicator::Gdp),
            Projected::Labor => {
                facts.history(Indicator::Employment).or(facts.history(Indicator::Population))
            }
            Projected::Population => facts.history(Indicator::Population),
        }?;
        for (year, level) in (since..).zip(&mut levels) {
            *level += track.at(year).or_else(|| {
                Some(track.at(joint)? * history.nearest(year)?.1 / history.nearest(joint)?.1)
            })?;
        }
    }
    let rates = levels.windows(2).map(|pair| 100.0 * (pair[1] / pair[0] - 1.0));
    YearPath::through((since + 1..).zip(rates).filter(|(_, rate)| rate.is_finite()))
}
