//! From a solved run to a row of results for each region, for the world, and for each sector.

use std::ops::Range;

use super::{
    benchmark::label,
    decomposition::{Factors, decompose},
    dynamics::Year,
    series::{Row, UNDEFINED},
    solved::Solved,
};
use crate::results::{Level, Region};

/// Volumes at benchmark prices, by region and then good: of exports, and of imports.
type Trade = Vec<Vec<[f64; 2]>>;

struct Reporter<'a> {
    solved: &'a Solved,
    benchmark_trade: Trade,
    /// By year.
    trade: Vec<Trade>,
}

/// Regions first, so that their places are the model's own.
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
        (1..years.len()).for_each(|t| {
            years[t].gdp_growth = 100.0 * (years[t].real_gdp / years[t - 1].real_gdp - 1.0)
        });
    }
    rows
}

fn trade(solved: &Solved, year: Option<&Year>) -> Trade {
    let world = &solved.reference.setup.world;
    let mut trade = vec![vec![[0.0; 2]; world.goods.len()]; world.regions.len()];
    for (i, good) in world.goods.iter().enumerate() {
        for (place, route) in good.routes.iter().enumerate() {
            let volume = year.map_or(1.0, |year| year.shipments[i][place].0);
            trade[route.seller][i][0] += volume * route.value;
            trade[route.buyer][i][1] += volume * route.landed;
        }
    }
    trade
}

impl Reporter<'_> {
    /// A row with the trade of some regions in some goods.
    fn traded(&self, t: usize, regions: Range<usize>, goods: Range<usize>) -> Row {
        let total = |trade: &Trade, side: usize| {
            trade[regions.clone()]
                .iter()
                .flat_map(|region| &region[goods.clone()])
                .map(|volumes| volumes[side])
                .sum::<f64>()
        };
        let [exports, imports] =
            [0, 1].map(|side| total(&self.trade[t], side) / total(&self.benchmark_trade, side));
        Row { exports, imports, ..UNDEFINED }
    }

    /// A row with what regions and sectors have alike.
    fn decomposed(
        &self,
        t: usize,
        r: usize,
        goods: Range<usize>,
        factors: Factors,
        [real_gdp, reference]: [f64; 2],
    ) -> Row {
        let (outcome, kinds) =
            (&self.solved.years[t].regions[r], self.solved.reference.setup.world.capital_kinds);
        let explained = outcome.productivity * factors.labor_factor * factors.capital_factor;
        Row {
            real_gdp,
            gdp_effect: 100.0 * (real_gdp / reference - 1.0),
            employment: factors.labor,
            capital: outcome.capital[goods.start * kinds..goods.end * kinds].iter().sum(),
            tfp: outcome.productivity,
            labor_factor: factors.labor_factor,
            capital_factor: factors.capital_factor,
            decomposition_gap: 100.0 * (real_gdp / explained - 1.0),
            ..self.traded(t, r..r + 1, goods)
        }
    }

    fn factors(&self, r: usize, goods: Range<usize>) -> impl Iterator<Item = (usize, Factors)> {
        let years = self.solved.years.iter().map(|year| &year.regions[r]);
        decompose(&self.solved.reference.setup.world.regions[r], years, goods)
            .into_iter()
            .enumerate()
    }

    /// What households would pay, at the reference's prices, to have this year instead of that.
    /// Under the linear expenditure system, utility is supernumerary spending over Π price^β.
    fn equivalent_variation(&self, t: usize, r: usize) -> f64 {
        let (now, reference) =
            (&self.solved.years[t].regions[r], &self.solved.reference.years[t].regions[r]);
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
        let (setup, reference) = (&self.solved.reference.setup, &self.solved.reference.years);
        let (region, goods) = (&setup.world.regions[r], 0..setup.world.goods.len());
        let wage_bill = |kind: usize| {
            region.industries.iter().map(|industry| industry.labor[kind].income).sum::<f64>()
        };
        let all_wages: f64 = (0..setup.world.labor_kinds).map(wage_bill).sum();
        let row = |(t, factors): (usize, Factors)| {
            let (outcome, target, reference) = (
                &self.solved.years[t].regions[r],
                setup.targets[t][r],
                &reference[t].regions[r].totals,
            );
            let totals = &outcome.totals;
            let common = self.decomposed(
                t,
                r,
                goods.clone(),
                factors,
                [totals.real_gdp, reference.real_gdp],
            );
            Row {
                welfare: 100.0 * self.equivalent_variation(t, r) / reference.consumption,
                target_gdp: target.gdp,
                gdp: totals.market_gdp,
                real_consumption: totals.consumption
                    / totals.consumer_prices
                    / region.consumption.total,
                real_exchange_rate: totals.basic_gdp / totals.real_gdp / region.basic_gdp,
                wage: outcome
                    .wages
                    .iter()
                    .enumerate()
                    .map(|(kind, wage)| wage * wage_bill(kind))
                    .sum::<f64>()
                    / all_wages,
                net_return: 100.0
                    * (totals.rents / (totals.investment_prices * common.capital)
                        - region.depreciation),
                investment: 100.0 * outcome.investment / totals.market_gdp,
                saving_rate: 100.0 * totals.saving / totals.market_gdp,
                saving_intercept: outcome.saving_intercept,
                government: outcome.government,
                current_account: 100.0 * target.current_account / totals.market_gdp,
                real_current_account: target.current_account,
                exogro: target.exogro,
                cabix: target.current_account / region.current_account,
                ..common
            }
        };
        self.factors(r, goods.clone()).map(row).collect()
    }

    fn sector(&self, r: usize, j: usize) -> Vec<Row> {
        let row = |(t, factors): (usize, Factors)| {
            let [now, reference] = [&self.solved.years, &self.solved.reference.years]
                .map(|years| years[t].regions[r].activities[j]);
            let common = self.decomposed(t, r, j..j + 1, factors, [now.output, reference.output]);
            Row { gdp: now.basic_value, real_exchange_rate: now.log_producer_price.exp(), ..common }
        };
        self.factors(r, j..j + 1).map(row).collect()
    }

    /// Real GDP is weighted by the benchmark's.
    fn world(&self) -> Vec<Row> {
        let (setup, reference) = (&self.solved.reference.setup, &self.solved.reference.years);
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
