//! Shocks that can do nothing, and why.

use super::benchmark::label;
use super::calibration::{FactorIncome, Industry, World};
use super::dynamics::Setup;
use super::policy::{Instrument, Shock, Shocks};
use crate::notice::Notice;

/// A warning for each shock that can do nothing.
pub fn warnings(shocks: &Shocks, setup: &Setup) -> Vec<Notice> {
    let warning = |shock: &Shock| {
        let why = why_idle(shock, shocks.rebated, setup)?;
        Some(Notice::warning(format!("{} changes nothing real: {why}.", shock.key)))
    };
    shocks.all.iter().filter_map(warning).collect()
}

fn why_idle(shock: &Shock, rebated: bool, setup: &Setup) -> Option<String> {
    const HANDED_BACK: &str = "it falls on a fixed supply, and its revenue is handed back. \
        Set revenue to saved for the government to keep it";
    let world = &setup.world;
    let mut years = (setup.first_year..).take(setup.targets.len());
    if years.all(|year| shock.size.at(year) == 0.0) {
        return Some("it is zero in every year of the run".into());
    }
    let why = match shock.instrument {
        Instrument::Tariff | Instrument::ExportTax if !reaches_trade(shock, world) => {
            return Some(match shock.region.filter(|_| shock.region == shock.partner) {
                Some(r) => {
                    format!("{} has no such trade with itself", label(&world.regions[r].key))
                }
                None => "the benchmark has no such trade".into(),
            });
        }
        Instrument::IncomeTax if rebated => HANDED_BACK,
        Instrument::PayrollTax if rebated && is_even(shock, world, |of| &of.labor) => HANDED_BACK,
        Instrument::CapitalTax if rebated && is_even(shock, world, |of| &of.capital) => HANDED_BACK,
        Instrument::CurrentAccount if shock.region.is_none() => {
            "the world's current accounts must sum to zero"
        }
        Instrument::PublicInvestment if world.goods.iter().all(|good| !good.public) => {
            "no sector is public"
        }
        _ => return None,
    };
    Some(why.into())
}

fn reaches_trade(shock: &Shock, world: &World) -> bool {
    world.goods.iter().enumerate().any(|(index, good)| {
        good.routes.iter().any(|route| match shock.instrument {
            Instrument::Tariff => shock.applies(route.buyer, Some(route.seller), index),
            _ => shock.applies(route.seller, Some(route.buyer), index),
        })
    })
}

/// Whether the tax on a factor starts out the same in all industries, so that no choice is bent.
fn is_even(shock: &Shock, world: &World, factor: fn(&Industry) -> &[FactorIncome]) -> bool {
    let mut regions = world.regions.iter().enumerate().filter(|(r, _)| shock.applies(*r, None, 0));
    regions.all(|(_, region)| {
        let rates: Vec<f64> =
            region.industries.iter().flat_map(factor).map(|kind| kind.tax).collect();
        rates.windows(2).all(|pair| pair[0] == pair[1])
    })
}
