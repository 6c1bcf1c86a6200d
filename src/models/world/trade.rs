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

/// Indexes of what a cleared route's goods are worth.
struct RouteValues<N> {
    /// pe z
    sold: N,
    /// pl z
    landed: N,
}

/// What a region brings to every one of its routes. With no transport or change in taxes, a
/// route's value is its seller's factor times its buyer's, which saves an exponential on each.
struct Trader<N> {
    as_seller: N,
    as_buyer: N,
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
        let tax_wedge = taxes.wedge();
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

    /// How ln(pe z) moves with ask + bid on a route with no transport: (1 + ω2) / (ω2 + σ2).
    fn value_elasticity(&self) -> f64 {
        let supply_elasticity = self.world.destination_elasticity;
        (1.0 + supply_elasticity)
            / (supply_elasticity + self.world.goods[self.good].elasticities.origins)
    }

    fn traders(&self) -> Vec<Trader<N>> {
        let elasticity = self.value_elasticity();
        let trader = |(&ask, &bid): (&N, &N)| Trader {
            as_seller: (ask * (elasticity - 1.0)).exp(),
            as_buyer: (bid * elasticity).exp(),
        };
        self.unknowns.asks.iter().zip(self.unknowns.bids).map(trader).collect()
    }

    /// What [`Self::clear`] would give, on a route with no transport.
    #[inline]
    fn direct_values(&self, seller: &Trader<N>, buyer: &Trader<N>, wedge: f64) -> RouteValues<N> {
        let untaxed = seller.as_seller * buyer.as_buyer;
        if wedge == 0.0 {
            return RouteValues { sold: untaxed, landed: untaxed };
        }
        let demand_elasticity = self.world.goods[self.good].elasticities.origins;
        let sold = untaxed * (-demand_elasticity * wedge * self.value_elasticity()).exp();
        RouteValues { sold, landed: sold * wedge.exp() }
    }

    pub fn totals(&self) -> MarketTotals<N> {
        let good = &self.world.goods[self.good];
        let regions = self.world.regions.len();
        let traders = self.traders();
        // Where a route clears, pe^(1+ω2) is pe z e^ask, and pl^(1-σ2) is pl z / e^bid.
        let selling = |&ask: &N| Nest::scaled(-self.world.destination_elasticity, ask);
        let buying = |&bid: &N| Nest::scaled(good.elasticities.origins, -bid);
        let mut exports: Vec<_> = self.unknowns.asks.iter().map(selling).collect();
        let mut imports: Vec<_> = self.unknowns.bids.iter().map(buying).collect();
        let mut revenue = vec![N::zero(); regions];
        let mut transport = vec![N::zero(); self.world.transport.len()];
        for (route, &taxes) in good.routes.iter().zip(self.taxes) {
            let (seller, buyer) = (&traders[route.seller], &traders[route.buyer]);
            let cleared = || self.clear(route, taxes);
            let RouteValues { sold, landed } = if route.margins.is_empty() {
                self.direct_values(seller, buyer, taxes.wedge())
            } else {
                let ClearedRoute { log_price, log_landed_price, log_volume } = cleared();
                for margin in &route.margins {
                    transport[margin.transport] += log_volume.exp() * margin.value;
                }
                RouteValues {
                    sold: (log_price + log_volume).exp(),
                    landed: (log_landed_price + log_volume).exp(),
                }
            };
            exports[route.seller].add_known(route.value, sold, || cleared().log_price);
            imports[route.buyer].add_known(route.landed, landed, || cleared().log_landed_price);
            if taxes.export.rate != 0.0 {
                revenue[route.seller] += sold * (route.value * taxes.export.rate);
            }
            if taxes.duty.rate != 0.0 {
                revenue[route.buyer] +=
                    landed * (route.landed * taxes.duty.rate / (1.0 + taxes.duty.rate));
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
