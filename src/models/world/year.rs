//! What is kept of a solved year, once it is checked to be an equilibrium.

use std::sync::Arc;

use super::calibration::{Route, Transport};
use super::investment::allocate;
use super::policy::RouteTaxes;
use super::region::Economy;
use super::system::Equilibrium;
use super::totals::{Activity, RegionTotals};
use super::trade::{Market, RouteValues};
use crate::error::{Error, Result};
use crate::solver::Factorization;

/// Over GDP. A benchmark may be out of balance by a hundred-millionth.
const WALRAS_TOLERANCE: f64 = 1e-6;

pub struct Year {
    /// As the solver holds them.
    pub unknowns: Vec<f64>,
    pub regions: Vec<RegionYear>,
    /// By good, then route.
    pub shipments: Vec<Vec<Shipment>>,
    pub walras_gap: f64,
    /// The solver's factors, if it took up new ones in this year. A later run may use them.
    pub factorization: Option<Arc<Factorization>>,
}

/// One region in one solved year.
pub struct RegionYear {
    pub totals: RegionTotals<f64>,
    pub activities: Vec<Activity<f64>>,
    pub productivity: f64,
    pub saving_intercept: f64,
    /// [017] The volume of government purchases.
    pub government: f64,
    pub wages: Vec<f64>,
    /// In money.
    pub investment: f64,
    pub rebate: f64,
    pub trade_revenue: f64,
    /// b, in money at the world's price level.
    pub current_account: f64,
    /// By transport good.
    pub transport_sales: Vec<Sale>,
    /// K and J, by industry and then kind.
    pub capital: Vec<f64>,
    pub new_capital: Vec<f64>,
}

#[derive(Clone, Copy)]
pub struct Sale {
    /// In money.
    pub value: f64,
    /// An index.
    pub volume: f64,
}

/// What goes along one route.
pub struct Shipment {
    /// Indexes. The price is the seller's.
    pub volume: f64,
    pub price: f64,
    /// In money: at the seller's border with export tax, and at the buyer's before duty.
    pub leaving: f64,
    pub arriving: f64,
}

impl Year {
    /// In a normal run, `reference` is the same year of the calibrating run.
    pub fn new(
        equilibrium: &Equilibrium,
        unknowns: Vec<f64>,
        reference: Option<&Year>,
    ) -> Result<Self> {
        let Equilibrium { world, indexes, .. } = *equilibrium;
        let walras_gap = indexes.walras_gap(&unknowns);
        if walras_gap.abs() > WALRAS_TOLERANCE {
            return Err(Error::no_solution(format!(
                "Walras' law fails, by {walras_gap:.1e} of GDP"
            )));
        }
        let region_year = |region: usize| {
            let values = indexes.gather_region(region, &unknowns);
            let reference = reference.map(|year| &year.regions[region]);
            RegionYear::new(equilibrium.economy(region, &values), reference)
        };
        let shipped = |good: usize| {
            shipments(&equilibrium.market(good, &indexes.gather_market(world, good, &unknowns)))
        };
        Ok(Self {
            regions: (0..world.regions.len()).map(region_year).collect::<Result<_>>()?,
            shipments: (0..world.goods.len()).map(shipped).collect(),
            walras_gap,
            factorization: None,
            unknowns,
        })
    }
}

/// By route.
fn shipments(market: &Market<f64>) -> Vec<Shipment> {
    let (direct_value, direct_volume) = (market.direct_index(1.0), market.direct_index(0.0));
    let shipment = |(route, &taxes): (&Route, &RouteTaxes)| {
        let RouteValues { sold, landed, carried } = market.values(&direct_value, route, taxes);
        let volume = carried.unwrap_or_else(|| direct_volume.of(route, taxes.wedge()));
        Shipment {
            volume,
            price: sold / volume,
            leaving: route.value * sold * (1.0 + taxes.export.rate),
            arriving: route.landed * landed / (1.0 + taxes.duty.rate),
        }
    };
    market.routes().map(shipment).collect()
}

fn transport_sales(economy: &Economy<f64>) -> Vec<Sale> {
    let sale = |(transport, &log_price): (&Transport, &f64)| {
        let volume = economy.log_supply(transport.good, log_price).exp();
        let benchmark = economy.region.industries[transport.good].transport_sales;
        Sale { value: benchmark * volume * log_price.exp(), volume }
    };
    economy.world.transport.iter().zip(economy.unknowns.log_transport_prices).map(sale).collect()
}

impl RegionYear {
    fn new(economy: Economy<f64>, reference: Option<&RegionYear>) -> Result<Self> {
        check_households(&economy)?;
        let Economy { region, totals, unknowns, .. } = &economy;
        Ok(Self {
            new_capital: allocate(&economy, reference.map(|year| &year.new_capital[..]))?,
            totals: *totals,
            productivity: unknowns.log_productivity.exp(),
            saving_intercept: unknowns.saving_intercept,
            government: totals.government / (region.government.total * totals.government_prices),
            investment: unknowns.investment,
            rebate: -unknowns.lump_sum * totals.consumer_prices,
            trade_revenue: unknowns.trade_revenue,
            current_account: economy.exogenous.current_account,
            transport_sales: transport_sales(&economy),
            capital: economy.exogenous.capital.clone(),
            wages: economy.wages,
            activities: economy.activities,
        })
    }
}

fn check_households(economy: &Economy<f64>) -> Result<()> {
    let region = &economy.region.key;
    let taxed = if economy.unknowns.lump_sum > 1e-6 * economy.totals.market_gdp {
        ", once they have paid the lump sum that balances the budget"
    } else {
        ""
    };
    if economy.totals.supernumerary <= 0.0 {
        return Err(Error::no_solution(format!(
            "households in {region} cannot afford what they are committed to consume{taxed}"
        )));
    }
    match economy.activities.iter().position(|activity| activity.consumption < 0.0) {
        Some(good) => Err(Error::no_solution(format!(
            "households in {region} are left too poor to buy anything from the {} sector{taxed}",
            economy.world.goods[good].key
        ))),
        None => Ok(()),
    }
}
