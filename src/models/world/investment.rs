//! The link from one year to the next: where new capital goes, and how it accumulates.
//!
//! Capital is by industry, then kind.

use super::region::Economy;
use crate::error::{Error, Result};

/// Next year's capital: K' = (1 - δ) K + J.
pub fn accumulate(capital: &[f64], new_capital: &[f64], depreciation: f64) -> Vec<f64> {
    capital.iter().zip(new_capital).map(|(stock, new)| (1.0 - depreciation) * stock + new).collect()
}

/// J. Public industries get what is set for them: in a normal run, the reference's. The rest goes
/// to private ones, in proportion to their capital times their rental to the power σI.
pub fn allocate(economy: &Economy<f64>, reference: Option<&[f64]>) -> Result<Vec<f64>> {
    let Economy { world, region, exogenous, unknowns, totals, .. } = economy;
    let is_public = |stock: &usize| world.goods[stock / world.capital_kinds].public;
    // [018] In the reference, public investment keeps its share of GDP.
    let public_rate = region.investment.total / region.capital.iter().sum::<f64>()
        * totals.basic_gdp
        / region.basic_gdp
        / totals.investment_prices;
    let public = |stock: usize| match reference {
        Some(new_capital) => new_capital[stock] * exogenous.public_investment,
        None => region.capital[stock] * public_rate,
    };
    let weight = |stock: usize| {
        exogenous.capital[stock] * (world.investment_elasticity * unknowns.log_rentals[stock]).exp()
    };

    let stocks = 0..region.capital.len();
    let private = unknowns.investment / totals.investment_prices
        - stocks.clone().filter(is_public).map(public).sum::<f64>();
    if private <= 0.0 {
        return Err(Error::no_solution(format!(
            "saving in {} no longer covers public investment; raise saving or cut spending",
            region.key
        )));
    }
    let weights: f64 = stocks.clone().filter(|stock| !is_public(stock)).map(weight).sum();
    let new_capital = |stock: usize| {
        if is_public(&stock) { public(stock) } else { private * weight(stock) / weights }
    };
    Ok(stocks.map(new_capital).collect())
}
