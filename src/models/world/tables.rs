//! The trade matrix, the paper's Tables 1 to 3 for our data, and the benchmark.

use super::{
    benchmark::{Accounts, Flow, label},
    calibration::Region,
    decomposition::decompose,
    dynamics::Year,
    solved::Solved,
};
use crate::{
    models::{Outcome, Table},
    results::Results,
    table::{Cell, Sheet},
    units::grouped,
};

pub const TABLES: &[Table] = &[
    Table {
        key: "trade",
        title: "Trade at sellers' prices",
        yearly: true,
        build: |outcome, year| trade(outcome, year, false),
    },
    Table {
        key: "trade-effect",
        title: "Effect on trade volume, %",
        yearly: true,
        build: |outcome, year| trade(outcome, year, true),
    },
    Table {
        key: "tfp",
        title: "TFP and the projection's (Table 1)",
        yearly: true,
        build: |outcome, year| beside_projection(outcome, year, false),
    },
    Table {
        key: "capital",
        title: "Capital and the projection's (Table 2)",
        yearly: true,
        build: |outcome, year| beside_projection(outcome, year, true),
    },
    Table { key: "factors", title: "Factors of growth (Table 3)", yearly: true, build: factors },
    Table {
        key: "benchmark",
        title: "Benchmark; ~ is constructed",
        yearly: false,
        build: |outcome, _| benchmark(outcome),
    },
];

fn number(value: f64, decimals: usize) -> Cell {
    Cell::shown(Some(value).filter(|value| value.is_finite()), |value| grouped(value, decimals))
}

/// Sellers down and buyers across: of the selected sector's good, or else of all goods.
fn trade(outcome: &Outcome, year: i32, as_effect: bool) -> Option<Sheet> {
    let solved = outcome.results.memo.peek::<Solved>()?;
    let (world, t) = (&solved.reference.setup.world, (year - outcome.results.first_year) as usize);
    let only = outcome.results.regions[outcome.region].key.split_once('.').map(|(_, good)| good);
    let matrix = |year: &Year| {
        let mut matrix = vec![vec![0.0; world.regions.len()]; world.regions.len()];
        for (good, shipments) in world
            .goods
            .iter()
            .zip(&year.shipments)
            .filter(|(good, _)| only.is_none_or(|key| key == good.key))
        {
            for (route, (volume, price)) in good.routes.iter().zip(shipments) {
                matrix[route.seller][route.buyer] +=
                    route.value * volume * if as_effect { 1.0 } else { *price };
            }
        }
        matrix
    };
    let (now, reference) = (matrix(solved.years.get(t)?), matrix(solved.reference.years.get(t)?));
    let cell = |(now, reference): (&f64, &f64)| {
        number(if as_effect { 100.0 * (now / reference - 1.0) } else { *now }, 1)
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
fn beside_projection(outcome: &Outcome, year: i32, capital: bool) -> Option<Sheet> {
    let solved = outcome.results.memo.peek::<Solved>()?;
    let (projection, setup) = (solved.groundwork.projection.as_ref()?, &solved.reference.setup);
    let since = projection.first_year.max(setup.first_year).min(year);
    let row = |(r, accounts): (usize, &Accounts)| {
        let places: Vec<usize> = accounts
            .countries
            .iter()
            .filter_map(|country| projection.region_place(&country.iso3))
            .collect();
        let years = || solved.reference.years.iter().map(|year| &year.regions[r]);
        let (projected, own): (f64, Vec<f64>) = match capital {
            true => (
                summed(projection, &places, "capital", year)
                    / summed(projection, &places, "capital", since),
                decompose(&setup.world.regions[r], years(), 0..setup.world.goods.len())
                    .iter()
                    .map(|factors| factors.capital)
                    .collect(),
            ),
            false => (
                projected_tfp(projection, &places, since, year),
                years().map(|year| year.productivity).collect(),
            ),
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

fn summed(projection: &Results, places: &[usize], series: &str, year: i32) -> f64 {
    places.iter().map(|&place| projection.track(place, series).at(year).unwrap_or(f64::NAN)).sum()
}

/// The countries' TFP growth, weighted each year by their GDP in the last.
fn projected_tfp(projection: &Results, places: &[usize], since: i32, until: i32) -> f64 {
    let growth = |year: i32| {
        let weighted = |&place: &usize| {
            summed(projection, &[place], "gdp", year - 1)
                * summed(projection, &[place], "tfp_growth", year)
        };
        1.0 + places.iter().map(weighted).sum::<f64>()
            / summed(projection, places, "gdp", year - 1)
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
