//! The reference scenario's TFP and capital beside those of the projection that it follows.

use super::decomposition::decompose;
use super::solved::Solved;
use crate::results::Results;

/// What both project, and neither is made to match.
#[derive(Clone, Copy)]
pub enum Projected {
    Tfp,
    Capital,
}

/// One region's indexes. What the projection lacks is not a number.
pub struct Pair {
    pub projected: f64,
    pub own: f64,
}

impl Pair {
    pub fn ratio(&self) -> f64 {
        self.own / self.projected
    }
}

pub struct Compared {
    /// Whether the projection is an imported baseline, rather than the convergence model.
    pub imported: bool,
    /// The first year that both cover, in which the indexes are 1.
    pub since: i32,
    /// By region.
    pub pairs: Vec<Pair>,
}

pub fn compare(solved: &Solved, year: i32, series: Projected) -> Option<Compared> {
    let (groundwork, first) = (&solved.groundwork, solved.reference.setup.first_year);
    let step = |year: i32| (year - first) as usize;
    let indexes = match series {
        Projected::Tfp => &groundwork.imported_tfp,
        Projected::Capital => &groundwork.imported_capital,
    };
    let imported = indexes.iter().any(|index| index.len() > 1);
    let convergence = groundwork.projection.as_ref().filter(|_| !imported);
    let since = if imported { first } else { convergence?.first_year.max(first).min(year) };
    let pair = |r: usize| {
        let projected = match convergence {
            None => indexes[r].get(step(year)).copied().unwrap_or(f64::NAN),
            Some(projection) => {
                let countries = groundwork.benchmark.regions[r].countries.iter();
                let countries: Vec<usize> = countries
                    .filter_map(|country| projection.region_index(&country.iso3))
                    .collect();
                let capital = |year| summed(projection, &countries, "capital", year);
                match series {
                    Projected::Tfp => projected_tfp(projection, &countries, since, year),
                    Projected::Capital => capital(year) / capital(since),
                }
            }
        };
        let own = own_path(solved, r, series);
        Pair { projected, own: own[step(year)] / own[step(since)] }
    };
    Some(Compared { imported, since, pairs: (0..indexes.len()).map(pair).collect() })
}

fn own_path(solved: &Solved, r: usize, series: Projected) -> Vec<f64> {
    let world = &solved.reference.setup.world;
    let years = solved.reference.years.iter().map(|year| &year.regions[r]);
    match series {
        Projected::Tfp => years.map(|year| year.productivity).collect(),
        Projected::Capital => {
            let decomposed = decompose(&world.regions[r], years, 0..world.goods.len());
            decomposed.iter().map(|year| year.capital).collect()
        }
    }
}

fn summed(projection: &Results, countries: &[usize], series: &str, year: i32) -> f64 {
    countries
        .iter()
        .map(|&country| projection.track(country, series).at(year).unwrap_or(f64::NAN))
        .sum()
}

/// The countries' TFP growth, weighted each year by their GDP in the last.
fn projected_tfp(projection: &Results, countries: &[usize], since: i32, until: i32) -> f64 {
    let growth = |year: i32| {
        let weighted = |&country: &usize| {
            summed(projection, &[country], "gdp", year - 1)
                * summed(projection, &[country], "tfp_growth", year)
        };
        1.0 + countries.iter().map(weighted).sum::<f64>()
            / summed(projection, countries, "gdp", year - 1)
            / 100.0
    };
    (since + 1..=until).map(growth).product()
}
