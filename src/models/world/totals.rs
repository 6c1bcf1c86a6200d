//! What a region's year adds up to, by industry and in all.
//!
//! A name that starts with `log_` is the logarithm of an index.

use crate::solver::Number;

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
    pub fn zero() -> Self {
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
pub struct RegionTotals<N> {
    pub basic_gdp: N,
    pub market_gdp: N,
    /// As in [`GdpSums`].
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

impl<N: Number> RegionTotals<N> {
    pub fn public_saving(&self) -> N {
        self.government_income - self.government
    }

    pub fn gdp_sums(&self) -> GdpSums<N> {
        GdpSums {
            current: self.basic_gdp,
            at_new_prices: self.at_new_prices,
            at_old_prices: self.at_old_prices,
        }
    }

    pub fn zero() -> Self {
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

/// The three sums of value added behind a Fisher index.
#[derive(Clone, Copy)]
pub struct GdpSums<N> {
    pub current: N,
    /// This year's prices on the benchmark's quantities.
    pub at_new_prices: N,
    /// The benchmark's prices on this year's quantities.
    pub at_old_prices: N,
}

impl<N: Number> GdpSums<N> {
    /// The Fisher price index, given the sum in the benchmark.
    pub fn deflator(&self, benchmark: f64) -> N {
        (self.at_new_prices / benchmark * self.current / self.at_old_prices).sqrt()
    }
}
