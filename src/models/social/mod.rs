//! The poverty module of RMSM-X+P. Numbers in brackets are the equations of section 4.1.2 of
//! Chen, Ranaweera and Storozhuk (2004), "The RMSM-X+P: A Minimal Poverty Module for the RMSM-X".

mod choices;
mod coefficients;
mod defaults;
mod equations;
mod inputs;
mod projection;
mod series;
mod smoothing;
mod summary;

use super::{Column, Coverage, Model, Regional, Speed, StudyAids, Uncertainty};
use crate::error::Result;
use crate::inputs::Inputs;
use crate::results::{Region, Results};

pub static MODEL: Model = Model {
    key: "social",
    name: "Poverty, literacy and mortality",
    short_name: "Social model",
    about: "What do growth and public spending do for poverty, literacy and infant mortality?",
    paper: "Chen, Ranaweera and Storozhuk (2004)",
    coverage: Coverage::ChosenCountry,
    groups: inputs::GROUPS,
    featured: &["education_share", "health_share", "urbanization"],
    series: || Column::series(series::COLUMNS),
    charts: &[
        "literacy",
        "infant_mortality",
        "poverty",
        "gdp_per_capita",
        "education_spending",
        "health_spending",
    ],
    stacks: series::TERMS,
    tables: &[],
    speed: Speed::Instant,
    solve: |inputs, _| solve(inputs),
    summary: summary::sentences,
    regional: Regional::NONE,
    uncertainty: Uncertainty::NONE,
    // Spending for each person is written out, and overrides its share.
    study: StudyAids::NONE,
    frozen: |_| Ok(vec![("spending_share", None)]),
};

fn solve(inputs: &Inputs) -> Result<Results> {
    let years = projection::project(inputs)?;
    let notices = summary::notices(&years, inputs);
    let mut results =
        Column::record(series::COLUMNS, inputs, vec![(Region::only(inputs.country), years)]);
    results.notices = notices;
    results.qualifiers = summary::qualifiers(inputs);
    Ok(results)
}
