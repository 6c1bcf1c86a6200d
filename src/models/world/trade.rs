//! One good's world market: its routes, and the prices of each region's exports and imports.
//!
//! A seller spreads its exports over destinations (CET, ω2), and a buyer draws its imports from
//! origins (CES, σ2). So a route's volume z is both pe^ω2 / e^ask and e^bid / pl^σ2, where pe is
//! the seller's price, pl the landed one, ask = ln(pE^ω2 / ex) and bid = ln(im × pM^σ2). These two
//! numbers are all that a market needs to know of a region.

use super::calibration::{Route, World};
use super::nest::Nest;
use super::policy::RouteTaxes;
use super::unknowns::MarketUnknowns;
use crate::solver::Number;

/// The limits of Newton's method on a route with transport. The step is in the log price.
const MOST_STEPS: usize = 60;
const SETTLED_STEP: f64 = 1e-9;

pub struct Market<'a, N> {
    pub world: &'a World,
    pub good: usize,
    /// By route.
    pub taxes: &'a [RouteTaxes],
    pub unknowns: MarketUnknowns<'a, N>,
}

/// A route on which the seller offers what the buyer wants.
pub struct ClearedRoute<N> {
    /// pe
    pub log_price: N,
    /// pl
    pub log_landed_price: N,
    /// z
    pub log_volume: N,
}

/// By region, except the last.
pub struct MarketTotals<N> {
    /// pE and pM, where the region has such trade.
    pub log_export_prices: Vec<Option<N>>,
    pub log_import_prices: Vec<Option<N>>,
    /// Its duties and export taxes.
    pub revenue: Vec<N>,
    /// By transport good, at benchmark prices.
    pub transport: Vec<N>,
}

impl<N: Number> Market<'_, N> {
    /// Finds the price at which the route clears.
    #[inline]
    pub fn clear(&self, route: &Route, taxes: RouteTaxes) -> ClearedRoute<N> {
        let supply_elasticity = self.world.destination_elasticity;
        let demand_elasticity = self.world.goods[self.good].elasticities.origins;
        let ask = self.unknowns.asks[route.seller];
        let ask_and_bid = ask + self.unknowns.bids[route.buyer];
        let tax_wedge = taxes.export.log_change + taxes.duty.log_change;
        let mut log_price =
            (ask_and_bid - demand_elasticity * tax_wedge) / (supply_elasticity + demand_elasticity);
        let mut log_landed_price = log_price + tax_wedge;
        if !route.margins.is_empty() {
            // Excess supply is rising and convex in the log price, so Newton's method cannot fail.
            let transport: N = route
                .margins
                .iter()
                .map(|margin| {
                    self.unknowns.log_transport_prices[margin.transport].exp() * margin.value
                })
                .sum();
            let mut settled = false;
            for _ in 0..MOST_STEPS {
                let goods = log_price.exp() * (route.value * (1.0 + taxes.export.rate));
                log_landed_price =
                    ((goods + transport) * ((1.0 + taxes.duty.rate) / route.landed)).ln();
                if settled {
                    break;
                }
                let excess_supply = log_price * supply_elasticity
                    + log_landed_price * demand_elasticity
                    - ask_and_bid;
                let slope = goods / (goods + transport) * demand_elasticity + supply_elasticity;
                let step = excess_supply / slope;
                log_price -= step;
                settled = step.re().abs() < SETTLED_STEP;
            }
        }
        ClearedRoute {
            log_price,
            log_landed_price,
            log_volume: log_price * supply_elasticity - ask,
        }
    }

    pub fn totals(&self) -> MarketTotals<N> {
        let good = &self.world.goods[self.good];
        let regions = self.world.regions.len();
        let mut exports = vec![Nest::new(-self.world.destination_elasticity); regions];
        let mut imports = vec![Nest::new(good.elasticities.origins); regions];
        let mut revenue = vec![N::zero(); regions];
        let mut transport = vec![N::zero(); self.world.transport.len()];
        for (route, &taxes) in good.routes.iter().zip(self.taxes) {
            let ClearedRoute { log_price, log_landed_price, log_volume } = self.clear(route, taxes);
            exports[route.seller].add(route.value, log_price);
            imports[route.buyer].add(route.landed, log_landed_price);
            if taxes.export.rate != 0.0 {
                revenue[route.seller] +=
                    (log_price + log_volume).exp() * (route.value * taxes.export.rate);
            }
            if taxes.duty.rate != 0.0 {
                revenue[route.buyer] += (log_landed_price + log_volume).exp()
                    * (route.landed * taxes.duty.rate / (1.0 + taxes.duty.rate));
            }
            for margin in &route.margins {
                transport[margin.transport] += log_volume.exp() * margin.value;
            }
        }
        let prices = |nests: Vec<Nest<N>>| nests.iter().map(Nest::log_price).collect();
        MarketTotals {
            log_export_prices: prices(exports),
            log_import_prices: prices(imports),
            revenue,
            transport,
        }
    }
}
