//! The trade matrix, the paper's Tables 1 to 3 for our data, and the benchmark.

use super::benchmark::{Accounts, Flow, label};
use super::calibration::Region;
use super::figure;
use super::projection::{Pair, Projected, compare};
use super::solved::Solved;
use super::year::Year;
use crate::models::{Outcome, Table};
use crate::results;
use crate::sheet::{Cell, Sheet};

pub const TABLES: &[Table] = &[
    Table {
        in_money: true,
        ..Table::new("trade", "Trade at sellers' prices", |outcome, year| {
            trade(outcome, year, TradeMeasure::Value)
        })
        .by_year()
    },
    Table::new("trade-effect", "Effect on trade volume, %", |outcome, year| {
        trade(outcome, year, TradeMeasure::EffectOnVolume)
    })
    .by_year(),
    Table::new("tfp", "TFP (the paper's Table 1)", |outcome, year| {
        beside_projection(outcome, year, Projected::Tfp)
    })
    .by_year(),
    Table::new("capital", "Capital (the paper's Table 2)", |outcome, year| {
        beside_projection(outcome, year, Projected::Capital)
    })
    .by_year(),
    Table::new("factors", "Factors of growth (Table 3)", factors).by_year(),
    Table {
        picture: Some(figure::scatter),
        ..Table::new("ratios", "TFP against capital (Figure 1)", figure::ratios).by_year()
    },
    Table::new("correlations", "Our correlations beside the paper's", figure::correlations)
        .by_year(),
    Table {
        in_money: true,
        ..Table::new("benchmark", "Benchmark (~ is constructed)", |outcome, _| benchmark(outcome))
    },
];

#[derive(Clone, Copy)]
enum TradeMeasure {
    /// At sellers' prices.
    Value,
    /// In percent of the reference.
    EffectOnVolume,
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
        TradeMeasure::Value => Cell::rounded(*now, 1),
        TradeMeasure::EffectOnVolume => Cell::rounded(100.0 * (now / reference - 1.0), 1),
    };
    let keys = || world.regions.iter().map(|region| region.key.clone());
    let rows = keys().zip(now.iter().zip(&reference)).map(|(key, (now, reference))| {
        std::iter::once(key.into()).chain(now.iter().zip(reference).map(cell)).collect()
    });
    let corner = only.map_or("from \\ to".into(), |good| format!("{good} from \\ to"));
    Some(Sheet::new(std::iter::once(corner).chain(keys()), rows))
}

fn beside_projection(outcome: &Outcome, year: i32, series: Projected) -> Option<Sheet> {
    let compared = compare(&*outcome.results.memo.peek::<Solved>()?, year, series)?;
    let row = |(pair, region): (&Pair, &results::Region)| {
        let numbers = [pair.projected, pair.own, pair.ratio()].map(|value| Cell::rounded(value, 2));
        std::iter::once(region.name.as_str().into()).chain(numbers).collect()
    };
    let corner = format!(
        "{} = 1{}",
        compared.since,
        if compared.imported { ", imported baseline" } else { "" }
    );
    let columns = [&corner, "projection", "this model", "ratio"];
    Some(Sheet::new(columns, compared.pairs.iter().zip(&outcome.results.regions).map(row)))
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
            .map(|key| Cell::rounded(value(r, key), 2))
            .into_iter()
            .chain([Cell::rounded(value(r, "decomposition_gap"), 2)]);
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
        let share = |value: f64| Cell::rounded(100.0 * value / region.market_gdp, 1);
        vec![
            label(&region.key).into(),
            Cell::rounded(region.market_gdp, 1),
            share(region.investment.total),
            share(region.current_account),
            share(region.government.total),
            share(labor),
            Cell::rounded(accounts.total(Flow::CapitalStock) / region.market_gdp, 2),
            Cell::rounded(100.0 * region.depreciation, 1),
            Cell::rounded(100.0 * region.income_tax, 1),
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
