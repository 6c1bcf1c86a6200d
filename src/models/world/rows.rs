//! From a solved run to a row of results for each region, for the world, and for each sector.

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;

use super::benchmark::label;
use super::decomposition::{Decomposition, decompose};
use super::dynamics::Reference;
use super::market_gdp::volume_ratios;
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
    /// By year, then region.
    market_gdp: Vec<Vec<MarketGdp>>,
}

/// In volume.
#[derive(Clone, Copy)]
struct MarketGdp {
    /// The reference's, over the base year's.
    reference: f64,
    /// This run's, over that.
    effect: f64,
}

fn market_gdp(solved: &Solved, t: usize) -> Vec<MarketGdp> {
    let Reference { setup, years } = &*solved.reference;
    let reference = volume_ratios(&setup.world, &years[0], &years[t]);
    let effect = if Arc::ptr_eq(&years[t], &solved.years[t]) {
        vec![1.0; reference.len()]
    } else {
        volume_ratios(&setup.world, &years[t], &solved.years[t])
    };
    reference
        .into_iter()
        .zip(effect)
        .map(|(reference, effect)| MarketGdp { reference, effect })
        .collect()
}

/// Regions first, so that their indexes are the model's own.
pub fn rows(solved: &Solved) -> Vec<(Region, Vec<Row>)> {
    let world = &solved.reference.setup.world;
    let reporter = Reporter {
        solved,
        benchmark_trade: trade(solved, None),
        trade: solved.years.par_iter().map(|year| trade(solved, Some(year))).collect(),
        market_gdp: (0..solved.years.len())
            .into_par_iter()
            .map(|t| market_gdp(solved, t))
            .collect(),
    };
    let mut rows: Vec<_> = world
        .regions
        .par_iter()
        .enumerate()
        .map(|(r, region)| (Region::new(&region.key, label(&region.key)), reporter.region(r)))
        .collect();
    rows.push((Region { level: Level::Group, ..Region::new("world", "World") }, reporter.world()));
    let sector = |index: usize| {
        let (r, j) = (index / world.goods.len(), index % world.goods.len());
        let (region, good) = (&world.regions[r].key, &world.goods[j].key);
        let name = format!("{}, {}", label(good), label(region));
        let sector = Region::new(format!("{region}.{good}"), name);
        (Region { level: Level::Sector, ..sector }, reporter.sector(r, j))
    };
    rows.par_extend((0..world.regions.len() * world.goods.len()).into_par_iter().map(sector));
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

    /// Adds the discounted sums of some regions' welfare to their rows, from the first shock on.
    fn with_summed_welfare(&self, mut rows: Vec<Row>, regions: Range<usize>) -> Vec<Row> {
        let first = self.solved.first_shocked().unwrap_or(rows.len());
        let (mut gain, mut consumption, mut weight) = (0.0, 0.0, 1.0);
        for (t, row) in rows.iter_mut().enumerate() {
            if t >= first {
                let reference = &self.solved.reference.years[t].regions[regions.clone()];
                let this_year: f64 = reference.iter().map(|region| region.totals.consumption).sum();
                gain += weight * this_year * row.welfare / 100.0;
                consumption += weight * this_year;
                weight /= 1.0 + self.solved.discount_rate;
            }
            row.welfare_value = gain;
            row.welfare_to_date = if t < first { 0.0 } else { 100.0 * gain / consumption };
        }
        rows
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
            let of_gdp = |money: f64| 100.0 * money / totals.market_gdp;
            let market = self.market_gdp[t][r];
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
                investment: of_gdp(year.investment),
                saving_rate: of_gdp(totals.saving),
                saving_intercept: year.saving_intercept,
                government: year.government,
                current_account: of_gdp(year.current_account),
                real_current_account: year.current_account,
                exogro: target.exogro,
                cabix: year.current_account / region.current_account,
                real_market_gdp: market.reference * market.effect,
                market_gdp_effect: 100.0 * (market.effect - 1.0),
                consumer_prices: totals.consumer_prices,
                public_revenue: of_gdp(totals.government_income + year.rebate),
                trade_revenue: of_gdp(year.trade_revenue),
                rebate: of_gdp(year.rebate),
                public_saving: of_gdp(totals.public_saving()),
                household_saving: of_gdp(totals.saving - totals.public_saving()),
                ..common
            }
        };
        self.with_summed_welfare(self.decomposition(r, goods.clone()).map(row).collect(), r..r + 1)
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
        let row = |t: usize| {
            let year = &self.solved.years[t];
            let market =
                |r: usize| setup.world.regions[r].market_gdp * self.market_gdp[t][r].reference;
            let market_now = sum(&|r| market(r) * self.market_gdp[t][r].effect);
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
                real_market_gdp: market_now / sum(&|r| setup.world.regions[r].market_gdp),
                market_gdp_effect: 100.0 * (market_now / sum(&market) - 1.0),
                ..self.traded(t, regions.clone(), 0..setup.world.goods.len())
            }
        };
        self.with_summed_welfare((0..self.solved.years.len()).map(row).collect(), regions.clone())
    }
}
