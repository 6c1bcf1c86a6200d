//! One good's world market: its routes, and the prices of each region's exports and imports.
//!
//! A seller spreads its exports over destinations (CET, ω2), and a buyer draws its imports from
//! origins (CES, σ2). So a route's volume z is both pe^ω2 / e^ask and e^bid / pl^σ2, where pe is
//! the seller's price, pl the landed one, ask = ln(pE^ω2 / ex) and bid = ln(im × pM^σ2). These two
//! numbers are all that a market needs to know of a region.

use super::calibration::{Route, World};
use super::nest::log_price;
use super::policy::RouteTaxes;
use super::unknowns::MarketUnknowns;
use crate::solver::Number;

/// The limits of Newton's method on a route with transport. The step is in the log price.
const MOST_STEPS: usize = 60;
const SETTLED_STEP: f64 = 1e-9;
/// The root of a smaller power 1 - σ2 would magnify the rounding in the value of purchases.
const LEAST_POWER: f64 = 0.01;

pub struct Market<'a, N> {
    pub world: &'a World,
    pub good: usize,
    /// By route.
    pub taxes: &'a [RouteTaxes],
    pub unknowns: MarketUnknowns<'a, N>,
}

/// A route on which the seller offers what the buyer wants.
struct ClearedRoute<N> {
    /// pe
    log_price: N,
    /// pl
    log_landed_price: N,
    /// z
    log_volume: N,
}

/// Indexes of what goes along a cleared route.
pub struct RouteValues<N> {
    /// pe z
    pub sold: N,
    /// pl z
    pub landed: N,
    /// z, on a route that needs transport.
    pub carried: Option<N>,
}

/// On a route with no transport, an index such as pe z is a factor of the seller's, times one of the
/// buyer's, times one for a change in taxes. Working them out by region saves an exponential a route.
pub struct DirectIndex<N> {
    /// By region.
    as_seller: Vec<N>,
    as_buyer: Vec<N>,
    /// The elasticity of the index to the taxes' wedge.
    to_wedge: f64,
}

impl<N: Number> DirectIndex<N> {
    #[inline]
    pub fn of(&self, route: &Route, wedge: f64) -> N {
        let untaxed = self.as_seller[route.seller] * self.as_buyer[route.buyer];
        if wedge == 0.0 { untaxed } else { untaxed * (self.to_wedge * wedge).exp() }
    }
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
    fn clear(&self, route: &Route, taxes: RouteTaxes) -> ClearedRoute<N> {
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

    /// The index pe^`power` z, of each route that needs no transport.
    pub fn direct_index(&self, power: f64) -> DirectIndex<N> {
        let supply_elasticity = self.world.destination_elasticity;
        let demand_elasticity = self.world.goods[self.good].elasticities.origins;
        let to_bid = (power + supply_elasticity) / (supply_elasticity + demand_elasticity);
        DirectIndex {
            as_seller: self.unknowns.asks.iter().map(|&ask| (ask * (to_bid - 1.0)).exp()).collect(),
            as_buyer: self.unknowns.bids.iter().map(|&bid| (bid * to_bid).exp()).collect(),
            to_wedge: -demand_elasticity * to_bid,
        }
    }

    /// `direct` is the index of pe z.
    #[inline]
    pub fn values(
        &self,
        direct: &DirectIndex<N>,
        route: &Route,
        taxes: RouteTaxes,
    ) -> RouteValues<N> {
        if !route.margins.is_empty() {
            let ClearedRoute { log_price, log_landed_price, log_volume } = self.clear(route, taxes);
            return RouteValues {
                sold: (log_price + log_volume).exp(),
                landed: (log_landed_price + log_volume).exp(),
                carried: Some(log_volume.exp()),
            };
        }
        let wedge = taxes.wedge();
        let sold = direct.of(route, wedge);
        RouteValues {
            sold,
            landed: if wedge == 0.0 { sold } else { sold * wedge.exp() },
            carried: None,
        }
    }

    pub fn totals(&self) -> MarketTotals<N> {
        let regions = self.world.regions.len();
        let direct = self.direct_index(1.0);
        let [mut sales, mut purchases, mut revenue] = [(); 3].map(|()| vec![N::zero(); regions]);
        let mut transport = vec![N::zero(); self.world.transport.len()];
        for (route, &taxes) in self.routes() {
            let RouteValues { sold, landed, carried } = self.values(&direct, route, taxes);
            sales[route.seller] += sold * route.value;
            purchases[route.buyer] += landed * route.landed;
            if taxes.export.rate != 0.0 {
                revenue[route.seller] += sold * (route.value * taxes.export.rate);
            }
            if taxes.duty.rate != 0.0 {
                revenue[route.buyer] +=
                    landed * (route.landed * taxes.duty.rate / (1.0 + taxes.duty.rate));
            }
            if let Some(volume) = carried {
                for margin in &route.margins {
                    transport[margin.transport] += volume * margin.value;
                }
            }
        }
        MarketTotals {
            log_export_prices: (0..regions).map(|r| self.log_export_price(r, sales[r])).collect(),
            log_import_prices: (0..regions)
                .map(|r| self.log_import_price(r, purchases[r]))
                .collect(),
            revenue,
            transport,
        }
    }

    pub fn routes(&self) -> impl Iterator<Item = (&Route, &RouteTaxes)> {
        self.world.goods[self.good].routes.iter().zip(self.taxes)
    }

    /// The CET price of a seller's routes. Where a route clears, pe^(1+ω2) is pe z e^ask, so the
    /// value of its `sales` gives the sum.
    fn log_export_price(&self, seller: usize, sales: N) -> Option<N> {
        let benchmark = self.world.goods[self.good].sales_abroad[seller];
        let power = 1.0 + self.world.destination_elasticity;
        (benchmark > 0.0).then(|| ((sales / benchmark).ln() + self.unknowns.asks[seller]) / power)
    }

    /// The CES price of a buyer's routes. Likewise pl^(1-σ2) is pl z / e^bid.
    fn log_import_price(&self, buyer: usize, purchases: N) -> Option<N> {
        let good = &self.world.goods[self.good];
        let (benchmark, elasticity) = (good.purchases_abroad[buyer], good.elasticities.origins);
        (benchmark > 0.0).then(|| {
            if (1.0 - elasticity).abs() >= LEAST_POWER {
                return ((purchases / benchmark).ln() - self.unknowns.bids[buyer])
                    / (1.0 - elasticity);
            }
            let own = self.routes().filter(|(route, _)| route.buyer == buyer);
            let part = |(route, &taxes): (&Route, &RouteTaxes)| {
                (route.landed, self.clear(route, taxes).log_landed_price)
            };
            log_price(elasticity, own.map(part))
        })
    }
}
