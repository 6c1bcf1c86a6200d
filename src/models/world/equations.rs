//! The equations of one year's equilibrium. Each is one function, with its name.
//!
//! Those in prices and quantities are logarithms of ratios. Those in money are over about the
//! region's GDP.

use super::calibration::{Transport, World};
use super::exogenous::{Closure, Exogenous, Mode};
use super::region::Economy;
use super::totals::GdpSums;
use super::trade::MarketTotals;
use crate::solver::Number;

/// An equation holds when its residual is zero.
pub struct Equation<N> {
    pub name: Name,
    /// Of an equation with a [`Side`], that side's term in it.
    pub residual: N,
}

/// How a message names an equation. It is put into words only when one needs it.
#[derive(Clone, Copy)]
pub enum Name {
    /// With `{region}` and `{good}` to fill in.
    Industry {
        text: &'static str,
        region: usize,
        good: usize,
    },
    /// With `{region}` to fill in.
    Region {
        text: &'static str,
        region: usize,
    },
    World {
        text: &'static str,
    },
}

impl Name {
    /// "the home market for mining in usa (E2)".
    pub fn in_words(self, world: &World) -> String {
        match self {
            Self::Industry { text, region, good } => text
                .replace("{region}", &world.regions[region].key)
                .replace("{good}", &world.goods[good].key),
            Self::Region { text, region } => text.replace("{region}", &world.regions[region].key),
            Self::World { text } => text.into(),
        }
    }
}

/// Some equations join regions to the world. The solver works out each side by itself, from few
/// unknowns, and adds up their terms.
pub enum Side<'a, N, W> {
    Region(&'a Economy<'a, N>),
    World(&'a W),
}

/// Where the world is one good's market.
pub type TradeSide<'a, N> = Side<'a, N, MarketTotals<N>>;

/// E1: the producer price is the unit cost, with the production tax.
pub fn zero_profit<N: Number>(economy: &Economy<N>, good: usize) -> Equation<N> {
    let text = "the cost of {good} in {region} (E1)";
    let activity = &economy.activities[good];
    let tax = economy.exogenous.taxes[good].production.log_change;
    Equation {
        name: Name::Industry { text, region: economy.index, good },
        residual: activity.log_producer_price - activity.unit_cost.ln() - tax,
    }
}

/// E2: what producers sell at home is what buyers take from home.
pub fn home_market<N: Number>(economy: &Economy<N>, good: usize) -> Equation<N> {
    let text = "the home market for {good} in {region} (E2)";
    let log_price = economy.unknowns.log_home_prices[good];
    Equation {
        name: Name::Industry { text, region: economy.index, good },
        residual: economy.log_supply(good, log_price) - economy.log_purchases(good, log_price),
    }
}

/// For E3: ask = ln(pE^ω2 / ex). With no exports, their price is the home one.
pub fn export_supply<N: Number>(economy: &Economy<N>, good: usize) -> Equation<N> {
    let text = "exports of {good} in {region} (E3)";
    let log_price = economy.unknowns.log_export_prices[good];
    let residual = if economy.region.industries[good].exports > 0.0 {
        log_price * economy.world.destination_elasticity
            - economy.log_supply(good, log_price)
            - economy.unknowns.asks[good]
    } else {
        log_price - economy.unknowns.log_home_prices[good]
    };
    Equation { name: Name::Industry { text, region: economy.index, good }, residual }
}

/// E3: a region's export price pE is the CET price of its routes out. With none, its ask is 0.
pub fn export_price<N: Number>(side: TradeSide<N>, region: usize, good: usize) -> Equation<N> {
    let text = "the export price of {good} in {region} (E3)";
    let residual = match side {
        Side::Region(economy) if economy.region.industries[good].exports > 0.0 => {
            economy.unknowns.log_export_prices[good]
        }
        Side::Region(economy) => economy.unknowns.asks[good],
        Side::World(market) => -market.log_export_prices[region].unwrap_or(N::zero()),
    };
    Equation { name: Name::Industry { text, region, good }, residual }
}

/// For E4: bid = ln(im × pM^σ2). With no imports, their price is the home one.
pub fn import_demand<N: Number>(economy: &Economy<N>, good: usize) -> Equation<N> {
    let text = "imports of {good} in {region} (E4)";
    let log_price = economy.unknowns.log_import_prices[good];
    let residual = if economy.region.industries[good].imports > 0.0 {
        economy.log_purchases(good, log_price)
            + log_price * economy.world.goods[good].elasticities.origins
            - economy.unknowns.bids[good]
    } else {
        log_price - economy.unknowns.log_home_prices[good]
    };
    Equation { name: Name::Industry { text, region: economy.index, good }, residual }
}

/// E4: a region's import price pM is the CES price of its routes in. With none, its bid is 0.
pub fn import_price<N: Number>(side: TradeSide<N>, region: usize, good: usize) -> Equation<N> {
    let text = "the import price of {good} in {region} (E4)";
    let residual = match side {
        Side::Region(economy) if economy.region.industries[good].imports > 0.0 => {
            economy.unknowns.log_import_prices[good]
        }
        Side::Region(economy) => economy.unknowns.bids[good],
        Side::World(market) => -market.log_import_prices[region].unwrap_or(N::zero()),
    };
    Equation { name: Name::Industry { text, region, good }, residual }
}

/// E5: an industry uses all its installed capital of a kind. If it has none, the rental is the
/// price of its capital bundle.
pub fn capital_market<N: Number>(economy: &Economy<N>, good: usize, kind: usize) -> Equation<N> {
    let text = "the capital of {good} in {region} (E5)";
    let stock = good * economy.world.capital_kinds + kind;
    let residual = if economy.region.capital[stock] > 0.0 {
        economy.log_capital_demand[stock] - economy.exogenous.log_capital[stock]
    } else {
        economy.unknowns.log_rentals[stock] - economy.activities[good].log_capital_price
    };
    Equation { name: Name::Industry { text, region: economy.index, good }, residual }
}

/// E6: the industries employ all the labor of a kind.
pub fn labor_market<N: Number>(economy: &Economy<N>, kind: usize) -> Equation<N> {
    let text = "the labor market of {region} (E6)";
    let supply = economy.exogenous.labor * economy.region.wage_bill(kind);
    Equation {
        name: Name::Region { text, region: economy.index },
        residual: (economy.labor_demand[kind] / supply).ln(),
    }
}

/// E7: saving, less the current account [013], is invested. By Walras' law this holds of itself in
/// one region, whose equation takes the slack.
pub fn saving_and_investment<N: Number>(economy: &Economy<N>, closure: Closure) -> Equation<N> {
    let text = "saving and investment in {region} (E7)";
    let current_account = closure.price_level * economy.exogenous.current_account;
    let gap = economy.unknowns.investment - economy.totals.saving + current_account;
    let slack = if economy.index == closure.omitted { economy.unknowns.slack } else { N::zero() };
    Equation {
        name: Name::Region { text, region: economy.index },
        residual: gap / economy.exogenous.money_scale - slack,
    }
}

/// E8: what all regions sell of a transport good is what all routes use.
pub fn transport_market<N: Number>(
    side: TradeSide<N>,
    world: &World,
    transport: usize,
) -> Equation<N> {
    let text = "the market for transport (E8)";
    let Transport { good, value } = world.transport[transport];
    let residual = match side {
        Side::Region(economy) => {
            let log_price = economy.unknowns.log_transport_prices[transport];
            let share = economy.region.industries[good].transport_sales / value;
            economy.log_supply(good, log_price).exp() * share
        }
        Side::World(market) => -market.transport[transport] / value,
    };
    Equation { name: Name::World { text }, residual }
}

const PRICE_LEVEL: Name = Name::World { text: "the world's price level (E9)" };

/// E9: the world's GDP deflator is the numeraire.
pub fn numeraire<N: Number>(sums: &GdpSums<N>, closure: Closure) -> Equation<N> {
    Equation { name: PRICE_LEVEL, residual: (sums.deflator(1.0) / closure.price_level).ln() }
}

/// For E9: the world's three sums are those of its regions, over its GDP in the benchmark. Dividing
/// two of them by `growth` keeps them near 1, and cancels in the deflator.
pub fn world_gdp_sums<N: Number>(
    side: Side<N, GdpSums<N>>,
    world: &World,
    growth: f64,
) -> [Equation<N>; 3] {
    let residuals = match side {
        Side::Region(Economy { totals, .. }) => {
            let benchmark = world.basic_gdp();
            [totals.basic_gdp, totals.at_new_prices * growth, totals.at_old_prices]
                .map(|sum| sum / benchmark / growth)
        }
        Side::World(sums) => [-sums.current, -sums.at_new_prices, -sums.at_old_prices],
    };
    residuals.map(|residual| Equation { name: PRICE_LEVEL, residual })
}

/// E10: real GDP meets its target, which finds productivity [001]. A normal run is given that.
pub fn gdp_target<N: Number>(economy: &Economy<N>) -> Equation<N> {
    let text = "the GDP of {region} (E10)";
    let residual = match economy.exogenous.mode {
        Mode::Calibrating { target_gdp } => (economy.totals.real_gdp / target_gdp).ln(),
        Mode::Normal { productivity, .. } => economy.unknowns.log_productivity - productivity.ln(),
    };
    Equation { name: Name::Region { text, region: economy.index }, residual }
}

/// E11 [006]: the saving rate meets its target, which finds the saving intercept. A normal run is
/// given that, or households would undo every change in the government's budget.
pub fn saving_target<N: Number>(economy: &Economy<N>) -> Equation<N> {
    let text = "the saving rate of {region} (E11)";
    let Economy { exogenous, totals, unknowns, .. } = economy;
    let residual = match exogenous.mode {
        Mode::Calibrating { .. } => totals.saving / totals.market_gdp - exogenous.saving_slope,
        Mode::Normal { saving_intercept, .. } => {
            (unknowns.saving_intercept - saving_intercept) / exogenous.money_scale
        }
    };
    Equation { name: Name::Region { text, region: economy.index }, residual }
}

/// E12: where revenue is rebated, a lump sum keeps real public saving at the reference's. The paper
/// has none.
pub fn budget<N: Number>(economy: &Economy<N>) -> Equation<N> {
    let text = "the government's budget in {region} (E12)";
    let Economy { exogenous, totals, unknowns, .. } = economy;
    let gap = match exogenous.mode {
        Mode::Normal { public_saving: Some(wanted), .. } => {
            totals.public_saving() / totals.consumer_prices - wanted
        }
        _ => unknowns.lump_sum,
    };
    Equation {
        name: Name::Region { text, region: economy.index },
        residual: gap / exogenous.money_scale,
    }
}

/// A region's revenue from trade is its duties and export taxes in all goods' markets.
pub fn trade_revenue<N: Number>(
    side: TradeSide<N>,
    region: usize,
    exogenous: &Exogenous,
) -> Equation<N> {
    let text = "the revenue from trade taxes in {region}";
    let revenue = match side {
        Side::Region(economy) => economy.unknowns.trade_revenue,
        Side::World(market) => -market.revenue[region],
    };
    Equation { name: Name::Region { text, region }, residual: revenue / exogenous.money_scale }
}
