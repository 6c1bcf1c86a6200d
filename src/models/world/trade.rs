//! One good's world market: its routes, and the prices of each region's exports and imports.
//!
//! A seller spreads its exports over destinations (CET, ω2), and a buyer draws its imports from
//! origins (CES, σ2). So a route's volume z is both pe^ω2 / e^ask and e^bid / pl^σ2, where pe is
//! the seller's price, pl the landed one, ask = ln(pE^ω2 / ex) and bid = ln(im × pM^σ2). These two
//! numbers are all that a market needs to know of a region.

use super::{
    calibration::{Route, World},
    nest::Nest,
    policy::RouteTaxes,
};
use crate::solver::Number;

pub struct Market<'a, N> {
    pub world: &'a World,
    pub good: usize,
    pub taxes: &'a [RouteTaxes],
    pub asks: &'a [N],
    pub bids: &'a [N],
    pub log_transport_prices: &'a [N],
}

/// A route in equilibrium, in logarithms.
pub struct Shipment<N> {
    pub price: N,
    pub landed_price: N,
    pub volume: N,
}

/// By region, except the last.
pub struct Totals<N> {
    /// The logarithms of pE and pM, where the region has such trade.
    pub export_prices: Vec<Option<N>>,
    pub import_prices: Vec<Option<N>>,
    /// Its duties and export taxes.
    pub revenue: Vec<N>,
    /// By transport good, at benchmark prices.
    pub transport: Vec<N>,
}

impl<N: Number> Market<'_, N> {
    /// The price at which what the seller offers is what the buyer wants.
    pub fn shipment(&self, route: &Route, taxes: RouteTaxes) -> Shipment<N> {
        let (supply, demand) =
            (self.world.destination_elasticity, self.world.goods[self.good].elasticities.origins);
        let (gap, wedge) = (
            self.asks[route.seller] + self.bids[route.buyer],
            taxes.export.log_change + taxes.duty.log_change,
        );
        let mut price = (gap - demand * wedge) / (supply + demand);
        let mut landed_price = price + wedge;
        if !route.margins.is_empty() {
            // Excess supply is rising and convex in the log price, so Newton's method cannot fail.
            let transport: N = route
                .margins
                .iter()
                .map(|&(m, used)| self.log_transport_prices[m].exp() * used)
                .sum();
            let mut settled = false;
            for _ in 0..60 {
                let goods = price.exp() * (route.value * (1.0 + taxes.export.rate));
                landed_price =
                    ((goods + transport) * ((1.0 + taxes.duty.rate) / route.landed)).ln();
                if settled {
                    break;
                }
                let step = (price * supply + landed_price * demand - gap)
                    / (goods / (goods + transport) * demand + supply);
                (price, settled) = (price - step, step.re().abs() < 1e-9);
            }
        }
        Shipment { price, landed_price, volume: price * supply - self.asks[route.seller] }
    }

    pub fn totals(&self) -> Totals<N> {
        let (good, regions) = (&self.world.goods[self.good], self.world.regions.len());
        let mut exports = vec![Nest::new(-self.world.destination_elasticity); regions];
        let mut imports = vec![Nest::new(good.elasticities.origins); regions];
        let (mut revenue, mut transport) =
            (vec![N::zero(); regions], vec![N::zero(); self.world.transport.len()]);
        for (route, &taxes) in good.routes.iter().zip(self.taxes) {
            let Shipment { price, landed_price, volume } = self.shipment(route, taxes);
            exports[route.seller].add(route.value, price);
            imports[route.buyer].add(route.landed, landed_price);
            if taxes.export.rate != 0.0 {
                revenue[route.seller] += (price + volume).exp() * (route.value * taxes.export.rate);
            }
            if taxes.duty.rate != 0.0 {
                revenue[route.buyer] += (landed_price + volume).exp()
                    * (route.landed * taxes.duty.rate / (1.0 + taxes.duty.rate));
            }
            route.margins.iter().for_each(|&(m, used)| transport[m] += volume.exp() * used);
        }
        let prices = |nests: Vec<Nest<N>>| nests.iter().map(Nest::log_price).collect();
        Totals {
            export_prices: prices(exports),
            import_prices: prices(imports),
            revenue,
            transport,
        }
    }
}
