//! The trade matrix, the paper's Tables 1 to 3 for our data, and the benchmark.

use super::benchmark::{Accounts, Flow, label};
use super::calibration::Region;
use super::decomposition::decompose;
use super::solved::Solved;
use super::year::Year;
use crate::models::{Outcome, Table};
use crate::results::Results;
use crate::sheet::{Cell, Sheet};
use crate::units::grouped;

pub const TABLES: &[Table] = &[
    Table {
        key: "trade",
        title: "Trade at sellers' prices",
        yearly: true,
        build: |outcome, year| trade(outcome, year, TradeMeasure::Value),
    },
    Table {
        key: "trade-effect",
        title: "Effect on trade volume, %",
        yearly: true,
        build: |outcome, year| trade(outcome, year, TradeMeasure::EffectOnVolume),
    },
    Table {
        key: "tfp",
        title: "TFP and the projection's (Table 1)",
        yearly: true,
        build: |outcome, year| beside_projection(outcome, year, Projected::Tfp),
    },
    Table {
        key: "capital",
        title: "Capital and the projection's (Table 2)",
        yearly: true,
        build: |outcome, year| beside_projection(outcome, year, Projected::Capital),
    },
    Table { key: "factors", title: "Factors of growth (Table 3)", yearly: true, build: factors },
    Table {
        key: "benchmark",
        title: "Benchmark; ~ is constructed",
        yearly: false,
        build: |outcome, _| benchmark(outcome),
    },
];

#[derive(Clone, Copy)]
enum TradeMeasure {
    /// At sellers' prices.
    Value,
    /// In percent of the reference.
    EffectOnVolume,
}

/// What both this model and the convergence model project.
#[derive(Clone, Copy)]
enum Projected {
    Tfp,
    Capital,
}

fn number(value: f64, decimals: usize) -> Cell {
    Cell::shown(Some(value).filter(|value| value.is_finite()), |value| grouped(value, decimals))
}

/// Sellers down and buyers across: of the selected sector's good, or else of all goods.
fn trade(outcome: &Outcome, year: i32, measure: TradeMeasure) -> Option<Sheet> {
    let solved = outcome.results.memo.peek::<Solved>()?;
    let world = &solved.reference.setup.world;
    let t = (year - outcome.results.first_year) as usize;
    let only = outcome.results.regions[outcome.region].key.split_once('.').map(|(_, good)| good);
    let matrix = |year: &Year| {
        let mut matrix = vec![vec![0.0; world.regions.len()]; world.regions.len()];
        for (good, shipments) in world
            .goods
            .iter()
            .zip(&year.shipments)
            .filter(|(good, _)| only.is_none_or(|key| key == good.key))
        {
            for (route, shipment) in good.routes.iter().zip(shipments) {
                let volume = route.value * shipment.volume;
                matrix[route.seller][route.buyer] += match measure {
                    TradeMeasure::Value => volume * shipment.price,
                    TradeMeasure::EffectOnVolume => volume,
                };
            }
        }
        matrix
    };
    let now = matrix(solved.years.get(t)?);
    let reference = matrix(solved.reference.years.get(t)?);
    let cell = |(now, reference): (&f64, &f64)| match measure {
        TradeMeasure::Value => number(*now, 1),
        TradeMeasure::EffectOnVolume => number(100.0 * (now / reference - 1.0), 1),
    };
    let keys = || world.regions.iter().map(|region| region.key.clone());
    let rows = keys().zip(now.iter().zip(&reference)).map(|(key, (now, reference))| {
        std::iter::once(key.into()).chain(now.iter().zip(reference).map(cell)).collect()
    });
    let corner = only.map_or("from \\ to".into(), |good| format!("{good} from \\ to"));
    Some(Sheet::new(std::iter::once(corner).chain(keys()), rows))
}

/// The reference scenario's TFP or capital beside the convergence model's, as indexes on the first
/// year that both cover.
fn beside_projection(outcome: &Outcome, year: i32, series: Projected) -> Option<Sheet> {
    let solved = outcome.results.memo.peek::<Solved>()?;
    let projection = solved.groundwork.projection.as_ref()?;
    let setup = &solved.reference.setup;
    let since = projection.first_year.max(setup.first_year).min(year);
    let row = |(r, accounts): (usize, &Accounts)| {
        let countries: Vec<usize> = accounts
            .countries
            .iter()
            .filter_map(|country| projection.region_index(&country.iso3))
            .collect();
        let years = || solved.reference.years.iter().map(|year| &year.regions[r]);
        let projected = match series {
            Projected::Tfp => projected_tfp(projection, &countries, since, year),
            Projected::Capital => {
                summed(projection, &countries, "capital", year)
                    / summed(projection, &countries, "capital", since)
            }
        };
        let own: Vec<f64> = match series {
            Projected::Tfp => years().map(|year| year.productivity).collect(),
            Projected::Capital => {
                decompose(&setup.world.regions[r], years(), 0..setup.world.goods.len())
                    .iter()
                    .map(|year| year.capital)
                    .collect()
            }
        };
        let own =
            own[(year - setup.first_year) as usize] / own[(since - setup.first_year) as usize];
        vec![
            label(&accounts.key).into(),
            number(projected, 2),
            number(own, 2),
            number(own / projected, 2),
        ]
    };
    let columns = [&format!("{since} = 1"), "projection", "this model", "ratio"];
    Some(Sheet::new(columns, solved.groundwork.benchmark.regions.iter().enumerate().map(row)))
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

fn factors(outcome: &Outcome, year: i32) -> Option<Sheet> {
    let results = outcome.results;
    let regions = 0..results.memo.peek::<Solved>()?.reference.setup.world.regions.len();
    let value = |r: usize, series: &str| results.track(r, series).at(year).unwrap_or(f64::NAN);
    let row = |r: usize| {
        let keys = ["real_gdp", "labor_factor", "capital_factor", "tfp"];
        let rank = |key| {
            Cell::Whole(
                1 + regions.clone().filter(|&other| value(other, key) > value(r, key)).count()
                    as i64,
            )
        };
        let values = keys
            .map(|key| number(value(r, key), 2))
            .into_iter()
            .chain([number(value(r, "decomposition_gap"), 2)]);
        std::iter::once(results.regions[r].name.as_str().into())
            .chain(values)
            .chain(keys.map(rank))
            .collect()
    };
    let columns = [
        "region",
        "GDP",
        "labor",
        "capital",
        "TFP",
        "gap, %",
        "GDP rank",
        "labor rank",
        "capital rank",
        "TFP rank",
    ];
    Some(Sheet::new(columns, regions.clone().map(row)))
}

fn benchmark(outcome: &Outcome) -> Option<Sheet> {
    let solved = outcome.results.memo.peek::<Solved>()?;
    let benchmark = &solved.groundwork.benchmark;
    let row = |(region, accounts): (&Region, &Accounts)| {
        let labor: f64 = region.industries.iter().map(|industry| industry.labor_cost).sum();
        let share = |value: f64| number(100.0 * value / region.market_gdp, 1);
        vec![
            label(&region.key).into(),
            number(region.market_gdp, 1),
            share(region.investment.total),
            share(region.current_account),
            share(region.government.total),
            share(labor),
            number(accounts.total(Flow::CapitalStock) / region.market_gdp, 2),
            number(100.0 * region.depreciation, 1),
            number(100.0 * region.income_tax, 1),
        ]
    };
    let mark = if benchmark.remarks.is_empty() { "" } else { " ~" };
    let constructed =
        ["government, %", "wages, %", "capital / GDP", "depreciation, %", "income tax, %"]
            .map(|name| format!("{name}{mark}"));
    let columns = ["region", "GDP", "investment, %", "current account, %"]
        .map(String::from)
        .into_iter()
        .chain(constructed);
    Some(Sheet::new(
        columns,
        solved.reference.setup.world.regions.iter().zip(&benchmark.regions).map(row),
    ))
}
