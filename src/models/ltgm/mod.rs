//! The World Bank's Long Term Growth Model. Numbers in brackets are the equations of
//! Pennings (2020), "Long Term Growth Model (LTGM v4.3): Model Description".
//!
//! Inside this folder rates and shares are fractions. `assumptions` and `series` convert them
//! from and to percent.
//!
//! The equations are over [`crate::real::Real`], and so serve both one run and the draws of a fan.
//! Those of the yearly step are inlined, which lets a fan use the processor's widest vectors. The
//! policy blocks' are not, since that would add minutes to a build.

mod accounts;
mod assumptions;
mod blocks;
mod capital;
mod choices;
mod defaults;
mod external;
mod feasibility;
mod growth;
mod inputs;
mod policy;
mod poverty;
mod projection;
mod reading;
mod series;
mod solve;
mod summary;
mod workbook;

use super::{Coverage, Model, Regional, Speed, StudyAids, Uncertainty, UsualUncertainty};

pub static MODEL: Model = Model {
    key: "ltgm",
    name: "Long Term Growth Model",
    short_name: "Growth model",
    about: "How fast can a country grow, and what would it take?",
    paper: "Pennings (2020)",
    coverage: Coverage::ChosenCountry,
    groups: inputs::GROUPS,
    featured: &[
        "investment",
        "public_investment",
        "saving",
        "target_growth_per_capita",
        "target_gdp_growth",
        "target_gdp_per_capita",
        "target_poverty",
        "primary_balance",
        "school_years",
        "climate_damage",
        "temperature",
        "tfp_growth",
        "human_capital_growth",
    ],
    series: solve::series,
    charts: &[
        "gdp_per_capita",
        "public_debt",
        "growth_per_capita",
        "human_capital_gain",
        "climate_damage",
        "poverty",
        "public_investment",
        "investment",
        "capital_output",
        "saving",
        "gdp_growth",
        "population",
        "debt",
    ],
    stacks: &[series::DRIVERS, policy::series::DEBT_CHANGE],
    tables: &[],
    speed: Speed::Instant,
    solve: |inputs, _| solve::one_run(inputs),
    summary: summary::sentences,
    regional: Regional::NONE,
    uncertainty: Uncertainty {
        usual: Some(UsualUncertainty { key: "tfp_growth", spread: defaults::band::spread }),
        backtested: Some("gdp_per_capita"),
        batch: Some(solve::many_draws),
    },
    study: StudyAids {
        model_name: None,
        accounts: Some(accounts::of_year),
        formulas: workbook::formulas,
    },
    frozen: |_| Ok(Vec::new()),
};
