//! One region in one year: production, prices, incomes and demand, from its unknowns.
//!
//! A name that starts with `log_` is the logarithm of an index.

use super::calibration::{FactorIncome, Region, World};
use super::exogenous::{Exogenous, Mode};
use super::nest::log_price;
use super::policy::TaxRate;
use super::totals::{Activity, RegionTotals};
use super::unknowns::RegionUnknowns;
use crate::solver::Number;

/// All that follows from a region's unknowns, before any market has to clear.
pub struct Economy<'a, N> {
    pub world: &'a World,
    /// Of the region, among the world's.
    pub index: usize,
    pub region: &'a Region,
    pub exogenous: &'a Exogenous,
    pub unknowns: RegionUnknowns<'a, N>,
    pub activities: Vec<Activity<N>>,
    /// By kind.
    pub wages: Vec<N>,
    /// Each kind's demand, at benchmark wages.
    pub labor_demand: Vec<N>,
    /// By industry, then kind.
    pub log_capital_demand: Vec<N>,
    pub totals: RegionTotals<N>,
}

/// The price of a bundle of the kinds of labor or capital, taxes included.
fn bundle_price<N: Number>(
    elasticity: f64,
    factors: &[FactorIncome],
    log_prices: &[N],
    taxes: &[TaxRate],
) -> N {
    let part = |kind: usize| {
        (
            factors[kind].income * (1.0 + factors[kind].tax),
            log_prices[kind] + taxes[kind].log_change,
        )
    };
    log_price(elasticity, (0..factors.len()).map(part))
}

impl<'a, N: Number> Economy<'a, N> {
    pub fn new(
        world: &'a World,
        index: usize,
        exogenous: &'a Exogenous,
        unknowns: RegionUnknowns<'a, N>,
    ) -> Self {
        let mut economy = Self {
            world,
            index,
            region: &world.regions[index],
            exogenous,
            unknowns,
            activities: vec![Activity::zero(); world.goods.len()],
            wages: unknowns.log_wages.iter().map(|wage| wage.exp()).collect(),
            labor_demand: vec![N::zero(); world.labor_kinds],
            log_capital_demand: Vec::with_capacity(unknowns.log_rentals.len()),
            totals: RegionTotals::zero(),
        };
        let goods = 0..world.goods.len();
        goods.clone().for_each(|industry| economy.produce_value_added(industry));
        goods.clone().for_each(|industry| economy.pay_factors(industry));
        goods.clone().for_each(|good| economy.price_good(good));
        goods.clone().for_each(|industry| economy.add_up_costs(industry));
        economy.make_price_indexes();
        economy.pay_lump_sum();
        economy.spend_income();
        goods.for_each(|good| economy.add_up_demand(good));
        economy.close_accounts();
        economy
    }

    fn log_rentals(&self, j: usize) -> &'a [N] {
        &self.unknowns.log_rentals[j * self.world.capital_kinds..][..self.world.capital_kinds]
    }

    /// [001] Value added is a CES of a labor bundle and a capital bundle, times productivity.
    fn produce_value_added(&mut self, j: usize) {
        let industry = &self.region.industries[j];
        let taxes = &self.exogenous.taxes[j];
        let elasticities = self.world.goods[j].elasticities;
        let labor_price = bundle_price(
            elasticities.kinds,
            &industry.labor,
            self.unknowns.log_wages,
            &taxes.payroll,
        );
        let capital_price = bundle_price(
            elasticities.kinds,
            &industry.capital,
            self.log_rentals(j),
            &taxes.capital,
        );
        let cost = log_price(
            elasticities.factors,
            [(industry.labor_cost, labor_price), (industry.capital_cost, capital_price)],
        );
        let factor_use = self.unknowns.log_output[j] - self.unknowns.log_productivity;

        let activity = &mut self.activities[j];
        activity.log_labor_price = labor_price;
        activity.log_capital_price = capital_price;
        activity.log_labor = factor_use + (cost - labor_price) * elasticities.factors;
        activity.log_capital = factor_use + (cost - capital_price) * elasticities.factors;
        activity.value_added_price = (cost - self.unknowns.log_productivity).exp();
        activity.output = self.unknowns.log_output[j].exp();
    }

    /// Each kind's demand, and the income and tax that come of it. Households get all the income.
    fn pay_factors(&mut self, j: usize) {
        let industry = &self.region.industries[j];
        let taxes = &self.exogenous.taxes[j];
        let activity = &self.activities[j];
        let elasticity = self.world.goods[j].elasticities.kinds;
        for (kind, (labor, tax)) in industry.labor.iter().zip(&taxes.payroll).enumerate() {
            let wage = self.unknowns.log_wages[kind];
            let demand = activity.log_labor
                + (activity.log_labor_price - wage - tax.log_change) * elasticity;
            let employed = demand.exp() * labor.income;
            let income = self.wages[kind] * employed;
            self.labor_demand[kind] += employed;
            self.totals.disposable_income += income * (1.0 - self.exogenous.income_tax);
            self.totals.government_income += income * (tax.rate + self.exogenous.income_tax);
        }
        for ((capital, tax), &rental) in
            industry.capital.iter().zip(&taxes.capital).zip(self.log_rentals(j))
        {
            let demand = activity.log_capital
                + (activity.log_capital_price - rental - tax.log_change) * elasticity;
            let income = (rental + demand).exp() * capital.income;
            self.log_capital_demand.push(demand);
            self.totals.rents += income;
            self.totals.disposable_income += income * (1.0 - self.exogenous.income_tax);
            self.totals.government_income += income * (tax.rate + self.exogenous.income_tax);
        }
    }

    /// All buyers take the same mix of home goods and imports. Output is split among home sales,
    /// exports and transport.
    fn price_good(&mut self, i: usize) {
        let industry = &self.region.industries[i];
        let good = &self.world.goods[i];
        let unknowns = &self.unknowns;
        let home = (industry.home_sales, unknowns.log_home_prices[i]);
        let transport = (
            industry.transport_sales,
            good.transport.map_or(N::zero(), |transport| unknowns.log_transport_prices[transport]),
        );
        let activity = &mut self.activities[i];
        activity.log_supply_price = log_price(
            good.elasticities.imports,
            [home, (industry.imports, unknowns.log_import_prices[i])],
        );
        activity.buyer_price =
            (activity.log_supply_price + self.exogenous.taxes[i].sales.log_change).exp();
        activity.log_producer_price = log_price(
            -self.world.sales_elasticity,
            [home, (industry.exports, unknowns.log_export_prices[i]), transport],
        );
    }

    /// Output needs value added and each input in fixed proportions.
    fn add_up_costs(&mut self, j: usize) {
        let industry = &self.region.industries[j];
        let mut inputs = N::zero();
        for (good, &used) in self.activities.iter().zip(&industry.inputs) {
            inputs += good.buyer_price * used;
        }
        let activity = &mut self.activities[j];
        let value_added =
            activity.value_added_price * (industry.labor_cost + industry.capital_cost);
        let costs = value_added + inputs * (1.0 + industry.input_tax);
        let production_tax = costs * self.exogenous.taxes[j].production.rate;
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
    fn make_price_indexes(&mut self) {
        let goods = || self.region.industries.iter().enumerate();
        let log_price = |i: usize| {
            self.activities[i].log_supply_price + self.exogenous.taxes[i].sales.log_change
        };
        let totals = &mut self.totals;
        totals.consumer_prices =
            goods().map(|(i, good)| self.activities[i].buyer_price * good.budget_share).sum();
        totals.government_prices =
            goods().map(|(i, good)| log_price(i) * good.government_share).sum::<N>().exp();
        totals.investment_prices =
            goods().map(|(i, good)| log_price(i) * good.investment_share).sum::<N>().exp();
        let prices = totals.gdp_sums().deflator(self.region.basic_gdp);
        totals.real_gdp = totals.basic_gdp / prices / self.region.basic_gdp;
    }

    /// [012] The intercept of the income tax is indexed to consumer prices.
    fn pay_lump_sum(&mut self) {
        let paid = self.totals.consumer_prices * self.unknowns.lump_sum;
        self.totals.disposable_income -= paid;
        self.totals.government_income += paid;
    }

    /// [002] Households' saving, their linear expenditure system, and the government's spending.
    fn spend_income(&mut self) {
        let region = self.region;
        let exogenous = self.exogenous;
        let totals = &mut self.totals;
        totals.saving = totals.consumer_prices * self.unknowns.saving_intercept
            + totals.disposable_income * exogenous.saving_slope;
        totals.consumption = totals.disposable_income - totals.saving;
        for (activity, good) in self.activities.iter_mut().zip(&region.industries) {
            activity.consumption = activity.buyer_price
                * (region.consumption.total
                    * good.budget_share
                    * good.committed
                    * exogenous.population);
        }
        totals.supernumerary = totals.consumption
            - self.activities.iter().map(|activity| activity.consumption).sum::<N>();
        for (activity, good) in self.activities.iter_mut().zip(&region.industries) {
            activity.consumption += totals.supernumerary * good.marginal_share;
        }
        totals.government = match exogenous.mode {
            // [016]
            Mode::Calibrating { .. } => {
                totals.basic_gdp * (region.government.total / region.basic_gdp)
            }
            Mode::Normal { government, .. } => {
                totals.government_prices * (region.government.total * government)
            }
        };
    }

    /// The demand of industries, households, government and investors, and the sales tax on it.
    fn add_up_demand(&mut self, i: usize) {
        let region = self.region;
        let good = &self.region.industries[i];
        let totals = &self.totals;
        let mut intermediate = N::zero();
        for (user, industry) in self.activities.iter().zip(&region.industries) {
            intermediate += user.output * industry.inputs[i];
        }
        let spent = self.activities[i].consumption / (1.0 + region.consumption.levy)
            + totals.government * (good.government_share / (1.0 + region.government.levy))
            + self.unknowns.investment * (good.investment_share / (1.0 + region.investment.levy));
        let demand = (intermediate + spent / self.activities[i].buyer_price) / good.demand;
        self.activities[i].log_demand = demand.ln();

        let rate = self.exogenous.taxes[i].sales.rate;
        let tax = self.activities[i].buyer_price * demand * (good.demand * rate / (1.0 + rate));
        self.totals.market_gdp += tax;
        self.totals.government_income += tax;
    }

    /// GDP at market prices, and national saving: the households' and the government's.
    fn close_accounts(&mut self) {
        let region = self.region;
        let totals = &mut self.totals;
        let final_demand = [
            (totals.consumption, region.consumption),
            (totals.government, region.government),
            (self.unknowns.investment, region.investment),
        ];
        let levies: N = final_demand
            .into_iter()
            .map(|(spent, buyer)| spent * (buyer.levy / (1.0 + buyer.levy)))
            .sum();
        totals.market_gdp += totals.basic_gdp + levies + self.unknowns.trade_revenue;
        totals.government_income += levies + self.unknowns.trade_revenue;
        totals.saving += totals.public_saving();
    }

    /// The supply of good `i` to an outlet with this price.
    #[inline]
    pub fn log_supply(&self, i: usize, log_price: N) -> N {
        self.unknowns.log_output[i]
            + (log_price - self.activities[i].log_producer_price) * self.world.sales_elasticity
    }

    /// The demand for good `i` from a source with this price.
    #[inline]
    pub fn log_purchases(&self, i: usize, log_price: N) -> N {
        let activity = &self.activities[i];
        activity.log_demand
            + (activity.log_supply_price - log_price) * self.world.goods[i].elasticities.imports
    }
}
