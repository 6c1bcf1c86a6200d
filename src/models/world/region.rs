//! One region in one year: production, prices, incomes and demand, from its unknowns.
//!
//! A name that starts with `log_` is the logarithm of an index.

use super::{
    calibration::{Factor, Industry, Region, World},
    nest::log_price,
    policy::{IndustryTaxes, Rate},
};
use crate::solver::Number;

/// What makes the reference scenario, and what a normal run takes from it.
#[derive(Clone, Copy)]
pub enum Mode {
    /// Productivity and the saving intercept are found so that GDP and saving meet their targets.
    Calibrating {
        target_gdp: f64,
    },
    Normal {
        productivity: f64,
        saving_intercept: f64,
        government: f64,
    },
}

/// What a region takes as given in a year.
pub struct Given {
    /// By industry, then kind.
    pub capital: Vec<f64>,
    pub labor: f64,
    pub population: f64,
    /// b, in money at the world's price level.
    pub current_account: f64,
    pub saving_slope: f64,
    pub income_tax: f64,
    pub taxes: Vec<IndustryTaxes>,
    /// About its GDP in money. The solver measures money in this, so that its derivatives change
    /// little from year to year and their factors last.
    pub size: f64,
    pub mode: Mode,
}

/// By good or industry, except where said.
#[derive(Clone, Copy)]
pub struct Unknowns<'a, N> {
    pub log_home_prices: &'a [N],
    pub log_export_prices: &'a [N],
    pub log_import_prices: &'a [N],
    pub log_output: &'a [N],
    /// By industry, then kind.
    pub log_rentals: &'a [N],
    /// By kind.
    pub log_wages: &'a [N],
    /// Spending, in money.
    pub investment: N,
    pub log_productivity: N,
    pub saving_intercept: N,
    /// From duties and export taxes, in money.
    pub trade_revenue: N,
    /// By transport good.
    pub log_transport_prices: &'a [N],
}

/// An industry, and the market for its good.
#[derive(Clone, Copy)]
pub struct Activity<N> {
    pub log_labor_price: N,
    pub log_capital_price: N,
    /// lc and kc: the bundles used.
    pub log_labor: N,
    pub log_capital: N,
    pub value_added_price: N,
    /// pa: of home goods and imports together, before sales tax; and pc, after it.
    pub log_supply_price: N,
    pub buyer_price: N,
    pub log_producer_price: N,
    pub output: N,
    pub unit_cost: N,
    /// V, in money.
    pub basic_value: N,
    /// CV: households' spending on the good.
    pub consumption: N,
    pub log_demand: N,
}

impl<N: Number> Activity<N> {
    fn zero() -> Self {
        let zero = N::zero();
        Self {
            log_labor_price: zero,
            log_capital_price: zero,
            log_labor: zero,
            log_capital: zero,
            value_added_price: zero,
            log_supply_price: zero,
            buyer_price: zero,
            log_producer_price: zero,
            output: zero,
            unit_cost: zero,
            basic_value: zero,
            consumption: zero,
            log_demand: zero,
        }
    }
}

/// The region's accounts, in money, and its price indexes.
#[derive(Clone, Copy)]
pub struct Totals<N> {
    pub basic_gdp: N,
    pub market_gdp: N,
    /// With `basic_gdp`, the sums behind the Fisher index: this year's prices on the benchmark's
    /// quantities, and the reverse.
    pub at_new_prices: N,
    pub at_old_prices: N,
    pub real_gdp: N,
    pub consumer_prices: N,
    pub government_prices: N,
    pub investment_prices: N,
    pub rents: N,
    pub disposable_income: N,
    pub consumption: N,
    /// What is left of it beyond the committed quantities.
    pub supernumerary: N,
    pub government: N,
    pub government_income: N,
    pub saving: N,
}

impl<N: Number> Totals<N> {
    fn zero() -> Self {
        let zero = N::zero();
        Self {
            basic_gdp: zero,
            market_gdp: zero,
            at_new_prices: zero,
            at_old_prices: zero,
            real_gdp: zero,
            consumer_prices: zero,
            government_prices: zero,
            investment_prices: zero,
            rents: zero,
            disposable_income: zero,
            consumption: zero,
            supernumerary: zero,
            government: zero,
            government_income: zero,
            saving: zero,
        }
    }
}

pub struct State<'a, N> {
    pub world: &'a World,
    pub region: &'a Region,
    pub given: &'a Given,
    pub x: Unknowns<'a, N>,
    pub activities: Vec<Activity<N>>,
    /// Each kind's demand, at benchmark wages.
    pub labor_demand: Vec<N>,
    /// By industry, then kind.
    pub log_capital_demand: Vec<N>,
    pub totals: Totals<N>,
}

/// The price of a bundle of the kinds of labor or capital, taxes included.
fn bundle_price<N: Number>(
    elasticity: f64,
    factors: &[Factor],
    log_prices: &[N],
    taxes: &[Rate],
) -> N {
    let part = |kind: usize| {
        (
            factors[kind].income * (1.0 + factors[kind].tax),
            log_prices[kind] + taxes[kind].log_change,
        )
    };
    log_price(elasticity, (0..factors.len()).map(part))
}

/// The Fisher price index, from the sums of values at new and old prices and quantities.
pub fn deflator<N: Number>(now: N, at_new_prices: N, at_old_prices: N, benchmark: f64) -> N {
    (at_new_prices / benchmark * now / at_old_prices).sqrt()
}

impl<'a, N: Number> State<'a, N> {
    pub fn new(world: &'a World, place: usize, given: &'a Given, x: Unknowns<'a, N>) -> Self {
        let mut state = Self {
            world,
            region: &world.regions[place],
            given,
            x,
            activities: vec![Activity::zero(); world.goods.len()],
            labor_demand: vec![N::zero(); world.labor_kinds],
            log_capital_demand: Vec::with_capacity(x.log_rentals.len()),
            totals: Totals::zero(),
        };
        for industry in 0..world.goods.len() {
            state.produce(industry);
            state.pay_factors(industry);
            state.price(industry);
        }
        (0..world.goods.len()).for_each(|industry| state.cost(industry));
        state.index();
        state.spend();
        (0..world.goods.len()).for_each(|good| state.demand(good));
        state.close_accounts();
        state
    }

    fn rentals(&self, j: usize) -> &'a [N] {
        &self.x.log_rentals[j * self.world.capital_kinds..][..self.world.capital_kinds]
    }

    /// [001] Value added is a CES of a labor bundle and a capital bundle, times productivity.
    fn produce(&mut self, j: usize) {
        let (industry, taxes, elasticities) =
            (&self.region.industries[j], &self.given.taxes[j], self.world.goods[j].elasticities);
        let labor_price =
            bundle_price(elasticities.kinds, &industry.labor, self.x.log_wages, &taxes.payroll);
        let capital_price =
            bundle_price(elasticities.kinds, &industry.capital, self.rentals(j), &taxes.capital);
        let cost = log_price(
            elasticities.factors,
            [(industry.labor_cost, labor_price), (industry.capital_cost, capital_price)],
        );
        let factors = self.x.log_output[j] - self.x.log_productivity;

        let activity = &mut self.activities[j];
        (activity.log_labor_price, activity.log_capital_price) = (labor_price, capital_price);
        activity.log_labor = factors + (cost - labor_price) * elasticities.factors;
        activity.log_capital = factors + (cost - capital_price) * elasticities.factors;
        activity.value_added_price = (cost - self.x.log_productivity).exp();
        activity.output = self.x.log_output[j].exp();
    }

    /// Each kind's demand, and the income and tax that come of it. Households get all the income.
    fn pay_factors(&mut self, j: usize) {
        let (industry, taxes, activity) =
            (&self.region.industries[j], &self.given.taxes[j], self.activities[j]);
        let elasticity = self.world.goods[j].elasticities.kinds;
        for (kind, (labor, tax)) in industry.labor.iter().zip(&taxes.payroll).enumerate() {
            let wage = self.x.log_wages[kind];
            let demand = activity.log_labor
                + (activity.log_labor_price - wage - tax.log_change) * elasticity;
            let income = (wage + demand).exp() * labor.income;
            self.labor_demand[kind] += demand.exp() * labor.income;
            self.totals.disposable_income += income * (1.0 - self.given.income_tax);
            self.totals.government_income += income * (tax.rate + self.given.income_tax);
        }
        for ((capital, tax), &rental) in
            industry.capital.iter().zip(&taxes.capital).zip(self.rentals(j))
        {
            let demand = activity.log_capital
                + (activity.log_capital_price - rental - tax.log_change) * elasticity;
            let income = (rental + demand).exp() * capital.income;
            self.log_capital_demand.push(demand);
            self.totals.rents += income;
            self.totals.disposable_income += income * (1.0 - self.given.income_tax);
            self.totals.government_income += income * (tax.rate + self.given.income_tax);
        }
    }

    /// All buyers take the same mix of home goods and imports. Output is split among home sales,
    /// exports and transport.
    fn price(&mut self, i: usize) {
        let (industry, good, x) = (&self.region.industries[i], &self.world.goods[i], &self.x);
        let home = (industry.home_sales, x.log_home_prices[i]);
        let transport = (
            industry.transport_sales,
            good.transport.map_or(N::zero(), |m| x.log_transport_prices[m]),
        );
        let activity = &mut self.activities[i];
        activity.log_supply_price = log_price(
            good.elasticities.imports,
            [home, (industry.imports, x.log_import_prices[i])],
        );
        activity.buyer_price =
            (activity.log_supply_price + self.given.taxes[i].sales.log_change).exp();
        activity.log_producer_price = log_price(
            -self.world.sales_elasticity,
            [home, (industry.exports, x.log_export_prices[i]), transport],
        );
    }

    /// Output needs value added and each input in fixed proportions.
    fn cost(&mut self, j: usize) {
        let industry: &Industry = &self.region.industries[j];
        let inputs: N = self
            .activities
            .iter()
            .zip(&industry.inputs)
            .map(|(good, &used)| good.buyer_price * used)
            .sum();
        let activity = &mut self.activities[j];
        let value_added =
            activity.value_added_price * (industry.labor_cost + industry.capital_cost);
        let costs = value_added + inputs * (1.0 + industry.input_tax);
        let production_tax = costs * self.given.taxes[j].production.rate;
        activity.unit_cost = costs / industry.costs;
        activity.basic_value = (value_added + production_tax) * activity.output;

        let levy = inputs * activity.output * industry.input_tax;
        self.totals.basic_gdp += activity.basic_value;
        self.totals.at_new_prices += value_added + production_tax;
        self.totals.at_old_prices += activity.output * industry.basic_value;
        self.totals.market_gdp += levy;
        self.totals.government_income += levy + production_tax * activity.output;
    }

    /// Real GDP, and the prices that households (Laspeyres), government and investors face.
    fn index(&mut self) {
        let goods = || self.region.industries.iter().enumerate();
        let log_price =
            |i: usize| self.activities[i].log_supply_price + self.given.taxes[i].sales.log_change;
        let totals = &mut self.totals;
        totals.consumer_prices =
            goods().map(|(i, good)| self.activities[i].buyer_price * good.budget_share).sum();
        totals.government_prices =
            goods().map(|(i, good)| log_price(i) * good.government_share).sum::<N>().exp();
        totals.investment_prices =
            goods().map(|(i, good)| log_price(i) * good.investment_share).sum::<N>().exp();
        let prices = deflator(
            totals.basic_gdp,
            totals.at_new_prices,
            totals.at_old_prices,
            self.region.basic_gdp,
        );
        totals.real_gdp = totals.basic_gdp / prices / self.region.basic_gdp;
    }

    /// [002] Households' saving, their linear expenditure system, and the government's spending.
    fn spend(&mut self) {
        let (region, given, totals) = (self.region, self.given, &mut self.totals);
        totals.saving = totals.consumer_prices * self.x.saving_intercept
            + totals.disposable_income * given.saving_slope;
        totals.consumption = totals.disposable_income - totals.saving;
        for (activity, good) in self.activities.iter_mut().zip(&region.industries) {
            activity.consumption = activity.buyer_price
                * (region.consumption.total
                    * good.budget_share
                    * good.committed
                    * given.population);
        }
        totals.supernumerary = totals.consumption
            - self.activities.iter().map(|activity| activity.consumption).sum::<N>();
        for (activity, good) in self.activities.iter_mut().zip(&region.industries) {
            activity.consumption += totals.supernumerary * good.marginal_share;
        }
        totals.government = match given.mode {
            // [016]
            Mode::Calibrating { .. } => {
                totals.basic_gdp * (region.government.total / region.basic_gdp)
            }
            Mode::Normal { government, .. } => {
                totals.government_prices * (region.government.total * government)
            }
        };
    }

    fn demand(&mut self, i: usize) {
        let (region, good, totals) = (self.region, &self.region.industries[i], &self.totals);
        let intermediate: N = self
            .activities
            .iter()
            .zip(&region.industries)
            .map(|(user, industry)| user.output * industry.inputs[i])
            .sum();
        let spent = self.activities[i].consumption / (1.0 + region.consumption.levy)
            + totals.government * (good.government_share / (1.0 + region.government.levy))
            + self.x.investment * (good.investment_share / (1.0 + region.investment.levy));
        let demand = (intermediate + spent / self.activities[i].buyer_price) / good.demand;
        self.activities[i].log_demand = demand.ln();

        let rate = self.given.taxes[i].sales.rate;
        let tax = self.activities[i].buyer_price * demand * (good.demand * rate / (1.0 + rate));
        self.totals.market_gdp += tax;
        self.totals.government_income += tax;
    }

    /// GDP at market prices, and national saving: the households' and the government's.
    fn close_accounts(&mut self) {
        let (region, totals) = (self.region, &mut self.totals);
        let finals = [
            (totals.consumption, region.consumption),
            (totals.government, region.government),
            (self.x.investment, region.investment),
        ];
        let levies: N =
            finals.into_iter().map(|(spent, of)| spent * (of.levy / (1.0 + of.levy))).sum();
        totals.market_gdp += totals.basic_gdp + levies + self.x.trade_revenue;
        totals.government_income += levies + self.x.trade_revenue;
        totals.saving += totals.government_income - totals.government;
    }

    /// The supply of good `i` to an outlet with this price.
    pub fn log_supply(&self, i: usize, log_price: N) -> N {
        self.x.log_output[i]
            + (log_price - self.activities[i].log_producer_price) * self.world.sales_elasticity
    }

    /// The demand for good `i` from a source with this price.
    pub fn log_purchases(&self, i: usize, log_price: N) -> N {
        let activity = &self.activities[i];
        activity.log_demand
            + (activity.log_supply_price - log_price) * self.world.goods[i].elasticities.imports
    }
}
