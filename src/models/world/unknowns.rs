//! The unknowns of each block, by name.
//!
//! A name that starts with `log_` is the logarithm of an index.

use super::calibration::Region;
use super::exogenous::Exogenous;
use super::layout::{MarketIndexes, NumeraireIndexes, RegionIndexes};
use super::totals::GdpSums;
use crate::solver::Number;

/// By good or industry, except where said.
#[derive(Clone, Copy)]
pub struct RegionUnknowns<'a, N> {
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
    /// h: what households pay beyond the income tax, over consumer prices. A rebate is negative.
    pub lump_sum: N,
    /// What the region tells each good's world market (see `trade`).
    pub asks: &'a [N],
    pub bids: &'a [N],
    /// From duties and export taxes, in money.
    pub trade_revenue: N,
    /// By transport good.
    pub log_transport_prices: &'a [N],
    /// The gap in the omitted region's saving equation.
    pub slack: N,
}

impl<'a, N: Number> RegionUnknowns<'a, N> {
    /// The solver holds investment as the logarithm of an index, and other money over its scale.
    pub fn from_solver(
        indexes: &RegionIndexes,
        region: &Region,
        exogenous: &Exogenous,
        values: &'a [N],
    ) -> Self {
        Self {
            log_home_prices: &values[indexes.home_prices.clone()],
            log_export_prices: &values[indexes.export_prices.clone()],
            log_import_prices: &values[indexes.import_prices.clone()],
            log_output: &values[indexes.output.clone()],
            log_rentals: &values[indexes.rentals.clone()],
            log_wages: &values[indexes.wages.clone()],
            investment: values[indexes.investment].exp() * region.investment.total,
            log_productivity: values[indexes.productivity],
            saving_intercept: values[indexes.saving_intercept] * exogenous.money_scale,
            lump_sum: values[indexes.lump_sum] * exogenous.money_scale,
            asks: &values[indexes.asks.clone()],
            bids: &values[indexes.bids.clone()],
            trade_revenue: values[indexes.trade_revenue] * exogenous.money_scale,
            log_transport_prices: &values[indexes.transport_prices.clone()],
            slack: values[indexes.slack],
        }
    }
}

/// Of one good's world market.
pub struct MarketUnknowns<'a, N> {
    /// By region.
    pub asks: &'a [N],
    pub bids: &'a [N],
    /// By transport good.
    pub log_transport_prices: &'a [N],
}

impl<'a, N> MarketUnknowns<'a, N> {
    pub fn from_solver(indexes: &MarketIndexes, values: &'a [N]) -> Self {
        Self {
            asks: &values[indexes.asks.clone()],
            bids: &values[indexes.bids.clone()],
            log_transport_prices: &values[indexes.transport_prices.clone()],
        }
    }
}

/// The sums behind the world's deflator.
pub fn numeraire_unknowns<N: Number>(indexes: &NumeraireIndexes, values: &[N]) -> GdpSums<N> {
    GdpSums {
        current: values[indexes.current],
        at_new_prices: values[indexes.at_new_prices],
        at_old_prices: values[indexes.at_old_prices],
    }
}
