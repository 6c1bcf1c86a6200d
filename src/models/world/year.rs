//! What is kept of a solved year, once it is checked to be an equilibrium.

use super::investment::allocate;
use super::region::Economy;
use super::system::Equilibrium;
use super::totals::{Activity, RegionTotals};
use crate::error::{Error, Result};

/// Over GDP. A benchmark may be out of balance by a hundred-millionth.
const WALRAS_TOLERANCE: f64 = 1e-6;

pub struct Year {
    /// As the solver holds them.
    pub unknowns: Vec<f64>,
    pub regions: Vec<RegionYear>,
    /// By good, then route.
    pub shipments: Vec<Vec<Shipment>>,
    pub walras_gap: f64,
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
    /// K and J, by industry and then kind.
    pub capital: Vec<f64>,
    pub new_capital: Vec<f64>,
}

/// What goes along one route, as indexes.
pub struct Shipment {
    pub volume: f64,
    /// The seller's.
    pub price: f64,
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
        let shipments = |good: usize| {
            let values = indexes.gather_market(world, good, &unknowns);
            let market = equilibrium.market(good, &values);
            let routes = world.goods[good].routes.iter().zip(market.taxes);
            routes
                .map(|(route, &taxes)| market.clear(route, taxes))
                .map(|route| Shipment {
                    volume: route.log_volume.exp(),
                    price: route.log_price.exp(),
                })
                .collect()
        };
        Ok(Self {
            regions: (0..world.regions.len()).map(region_year).collect::<Result<_>>()?,
            shipments: (0..world.goods.len()).map(shipments).collect(),
            walras_gap,
            unknowns,
        })
    }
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
            wages: unknowns.log_wages.iter().map(|wage| wage.exp()).collect(),
            investment: unknowns.investment,
            capital: economy.exogenous.capital.clone(),
            activities: economy.activities,
        })
    }
}

fn check_households(economy: &Economy<f64>) -> Result<()> {
    let region = &economy.region.key;
    if economy.totals.supernumerary <= 0.0 {
        return Err(Error::no_solution(format!(
            "households in {region} cannot afford what they are committed to consume"
        )));
    }
    match economy.activities.iter().position(|activity| activity.consumption < 0.0) {
        Some(good) => Err(Error::no_solution(format!(
            "households in {region} would consume less than no {}",
            economy.world.goods[good].key
        ))),
        None => Ok(()),
    }
}
