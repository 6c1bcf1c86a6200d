//! From a solved run to a row of results for each region, for the world, and for each sector.

use std::ops::Range;

use super::benchmark::label;
use super::decomposition::{Decomposition, decompose};
use super::series::{Row, UNDEFINED};
use super::solved::Solved;
use super::year::Year;
use crate::results::{Level, Region};

/// At benchmark prices.
#[derive(Clone, Copy, Default)]
struct TradeVolumes {
    exports: f64,
    imports: f64,
}

/// By region, then good.
type Trade = Vec<Vec<TradeVolumes>>;

struct Reporter<'a> {
    solved: &'a Solved,
    benchmark_trade: Trade,
    /// By year.
    trade: Vec<Trade>,
}

/// Regions first, so that their indexes are the model's own.
pub fn rows(solved: &Solved) -> Vec<(Region, Vec<Row>)> {
    let world = &solved.reference.setup.world;
    let reporter = Reporter {
        solved,
        benchmark_trade: trade(solved, None),
        trade: solved.years.iter().map(|year| trade(solved, Some(year))).collect(),
    };
    let mut rows: Vec<_> = world
        .regions
        .iter()
        .enumerate()
        .map(|(r, region)| (Region::new(&region.key, label(&region.key)), reporter.region(r)))
        .collect();
    rows.push((Region { level: Level::Group, ..Region::new("world", "World") }, reporter.world()));
    for (r, region) in world.regions.iter().enumerate() {
        rows.extend(world.goods.iter().enumerate().map(|(j, good)| {
            let sector = Region::new(
                format!("{}.{}", region.key, good.key),
                format!("{}, {}", label(&good.key), label(&region.key)),
            );
            (Region { level: Level::Sector, ..sector }, reporter.sector(r, j))
        }));
    }
    for (_, years) in &mut rows {
        for t in 1..years.len() {
            years[t].gdp_growth = 100.0 * (years[t].real_gdp / years[t - 1].real_gdp - 1.0);
        }
    }
    rows
}

fn trade(solved: &Solved, year: Option<&Year>) -> Trade {
    let world = &solved.reference.setup.world;
    let mut trade = vec![vec![TradeVolumes::default(); world.goods.len()]; world.regions.len()];
    for (i, good) in world.goods.iter().enumerate() {
        for (index, route) in good.routes.iter().enumerate() {
            let volume = year.map_or(1.0, |year| year.shipments[i][index].volume);
            trade[route.seller][i].exports += volume * route.value;
            trade[route.buyer][i].imports += volume * route.landed;
        }
    }
    trade
}

impl Reporter<'_> {
    /// A row with the trade of some regions in some goods.
    fn traded(&self, t: usize, regions: Range<usize>, goods: Range<usize>) -> Row {
        let total = |trade: &Trade, flow: fn(&TradeVolumes) -> f64| {
            trade[regions.clone()]
                .iter()
                .flat_map(|region| &region[goods.clone()])
                .map(flow)
                .sum::<f64>()
        };
        let index = |flow| total(&self.trade[t], flow) / total(&self.benchmark_trade, flow);
        Row {
            exports: index(|volumes| volumes.exports),
            imports: index(|volumes| volumes.imports),
            ..UNDEFINED
        }
    }

    /// A row with what regions and sectors have alike.
    fn decomposed(
        &self,
        t: usize,
        r: usize,
        goods: Range<usize>,
        decomposition: Decomposition,
        real_gdp: f64,
        reference_gdp: f64,
    ) -> Row {
        let year = &self.solved.years[t].regions[r];
        let kinds = self.solved.reference.setup.world.capital_kinds;
        let explained =
            year.productivity * decomposition.labor_factor * decomposition.capital_factor;
        Row {
            real_gdp,
            gdp_effect: 100.0 * (real_gdp / reference_gdp - 1.0),
            employment: decomposition.labor,
            capital: year.capital[goods.start * kinds..goods.end * kinds].iter().sum(),
            tfp: year.productivity,
            labor_factor: decomposition.labor_factor,
            capital_factor: decomposition.capital_factor,
            decomposition_gap: 100.0 * (real_gdp / explained - 1.0),
            ..self.traded(t, r..r + 1, goods)
        }
    }

    fn decomposition(
        &self,
        r: usize,
        goods: Range<usize>,
    ) -> impl Iterator<Item = (usize, Decomposition)> {
        let years = self.solved.years.iter().map(|year| &year.regions[r]);
        decompose(&self.solved.reference.setup.world.regions[r], years, goods)
            .into_iter()
            .enumerate()
    }

    /// What households would pay, at the reference's prices, to have this year instead of that.
    /// Under the linear expenditure system, utility is supernumerary spending over Π price^β.
    fn equivalent_variation(&self, t: usize, r: usize) -> f64 {
        let now = &self.solved.years[t].regions[r];
        let reference = &self.solved.reference.years[t].regions[r];
        let goods = self.solved.reference.setup.world.regions[r]
            .industries
            .iter()
            .zip(now.activities.iter().zip(&reference.activities));
        let dearer: f64 = goods
            .map(|(good, (now, then))| {
                (now.buyer_price / then.buyer_price).powf(good.marginal_share)
            })
            .product();
        now.totals.supernumerary / dearer - reference.totals.supernumerary
    }

    fn region(&self, r: usize) -> Vec<Row> {
        let setup = &self.solved.reference.setup;
        let reference = &self.solved.reference.years;
        let region = &setup.world.regions[r];
        let goods = 0..setup.world.goods.len();
        let all_wages: f64 = (0..setup.world.labor_kinds).map(|kind| region.wage_bill(kind)).sum();
        let row = |(t, decomposition): (usize, Decomposition)| {
            let year = &self.solved.years[t].regions[r];
            let target = setup.targets[t][r];
            let reference = &reference[t].regions[r].totals;
            let totals = &year.totals;
            let common = self.decomposed(
                t,
                r,
                goods.clone(),
                decomposition,
                totals.real_gdp,
                reference.real_gdp,
            );
            Row {
                welfare: 100.0 * self.equivalent_variation(t, r) / reference.consumption,
                target_gdp: target.gdp,
                gdp: totals.market_gdp,
                real_consumption: totals.consumption
                    / totals.consumer_prices
                    / region.consumption.total,
                real_exchange_rate: totals.basic_gdp / totals.real_gdp / region.basic_gdp,
                wage: year
                    .wages
                    .iter()
                    .enumerate()
                    .map(|(kind, wage)| wage * region.wage_bill(kind))
                    .sum::<f64>()
                    / all_wages,
                net_return: 100.0
                    * (totals.rents / (totals.investment_prices * common.capital)
                        - region.depreciation),
                investment: 100.0 * year.investment / totals.market_gdp,
                saving_rate: 100.0 * totals.saving / totals.market_gdp,
                saving_intercept: year.saving_intercept,
                government: year.government,
                current_account: 100.0 * target.current_account / totals.market_gdp,
                real_current_account: target.current_account,
                exogro: target.exogro,
                cabix: target.current_account / region.current_account,
                ..common
            }
        };
        self.decomposition(r, goods.clone()).map(row).collect()
    }

    fn sector(&self, r: usize, j: usize) -> Vec<Row> {
        let row = |(t, decomposition): (usize, Decomposition)| {
            let now = &self.solved.years[t].regions[r].activities[j];
            let reference = &self.solved.reference.years[t].regions[r].activities[j];
            let common =
                self.decomposed(t, r, j..j + 1, decomposition, now.output, reference.output);
            Row { gdp: now.basic_value, real_exchange_rate: now.log_producer_price.exp(), ..common }
        };
        self.decomposition(r, j..j + 1).map(row).collect()
    }

    /// Real GDP is weighted by the benchmark's.
    fn world(&self) -> Vec<Row> {
        let setup = &self.solved.reference.setup;
        let reference = &self.solved.reference.years;
        let regions = 0..setup.world.regions.len();
        let sum = |term: &dyn Fn(usize) -> f64| regions.clone().map(term).sum::<f64>();
        let weighted = |index: &dyn Fn(usize) -> f64| {
            sum(&|r| index(r) * setup.world.regions[r].basic_gdp) / setup.world.basic_gdp()
        };
        let row = |(t, year): (usize, &Year)| {
            let real_gdp = weighted(&|r| year.regions[r].totals.real_gdp);
            Row {
                real_gdp,
                gdp_effect: 100.0
                    * (real_gdp / weighted(&|r| reference[t].regions[r].totals.real_gdp) - 1.0),
                welfare: 100.0 * sum(&|r| self.equivalent_variation(t, r))
                    / sum(&|r| reference[t].regions[r].totals.consumption),
                target_gdp: weighted(&|r| setup.targets[t][r].gdp),
                gdp: sum(&|r| year.regions[r].totals.market_gdp),
                walras_gap: 100.0 * year.walras_gap,
                ..self.traded(t, regions.clone(), 0..setup.world.goods.len())
            }
        };
        self.solved.years.iter().enumerate().map(row).collect()
    }
}
