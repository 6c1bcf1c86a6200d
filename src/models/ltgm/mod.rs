//! The World Bank's Long Term Growth Model. Numbers in brackets are the equations of
//! Pennings (2020), "Long Term Growth Model (LTGM v4.3): Model Description".
//!
//! Inside this folder rates and shares are fractions. `assumptions` and `series` convert them
//! from and to percent.

mod assumptions;
mod batch;
mod defaults;
mod external;
mod growth;
mod inputs;
mod poverty;
mod projection;
mod series;
mod summary;

use super::{Column, Model, Regional, Uncertainty};
use crate::{
    error::Result,
    inputs::{Inputs, Spread},
    results::{Region, Results},
};
use assumptions::{Assumptions, Question};

/// Fitted, so that the 80% band holds 80% of the 20-year backtests from 1993 and 2003 together.
const TFP_ERROR: Spread = Spread::Normal(1.52);

pub static MODEL: Model = Model {
    key: "ltgm",
    name: "Long Term Growth Model",
    about: "How fast can a country grow, and what would it take?",
    paper: "Pennings (2020)",
    takes_country: true,
    groups: inputs::GROUPS,
    featured: &[
        "investment",
        "saving",
        "target_growth_per_capita",
        "target_gdp_growth",
        "target_gdp_per_capita",
        "target_poverty",
        "tfp_growth",
        "human_capital_growth",
    ],
    series: || Column::series(series::COLUMNS),
    charts: &[
        "gdp_per_capita",
        "growth_per_capita",
        "poverty",
        "investment",
        "capital_output",
        "saving",
        "gdp_growth",
        "population",
        "debt",
    ],
    stacks: &[series::DRIVERS],
    tables: &[],
    slow: false,
    solve: |inputs, _| solve(inputs),
    summary: summary::sentences,
    regional: Regional::NONE,
    uncertainty: Uncertainty {
        usual: Some(("tfp_growth", TFP_ERROR)),
        batch: Some(batch::prepare),
    },
    frozen: |_| Ok(Vec::new()),
};

fn solve(inputs: &Inputs) -> Result<Results> {
    let assumptions = Assumptions::read(inputs)?;
    let years = projection::project(&assumptions)?;

    let notices = summary::notices(&years, inputs);
    let mut results =
        Column::record(series::COLUMNS, inputs, vec![(Region::only(inputs.country), years)]);
    results.notices = notices;
    if matches!(assumptions.question, Question::InvestmentForTarget(_)) {
        results.lead = "investment";
    }
    if inputs
        .entry("gdp_per_capita")
        .is_some_and(|entry| entry.value() == entry.default.as_ref().map(|d| &d.value))
    {
        results.currency = "2021 PPP $";
    }
    Ok(results)
}
