//! The Ramsey model of South Africa of Rattsø and Stokke (2005). Numbers in brackets are the
//! paper's equations; E1 to E16 number a year's equations as `docs/ramsey.md` does.
//!
//! Everything here is divided by its trend, and rates are fractions. `series` puts both back.

mod assumptions;
mod calibration;
mod equations;
mod inputs;
mod sam;
mod series;
mod solution;
mod summary;
mod system;

use super::{Column, Model, Regional, Uncertainty};
use crate::{
    error::Result,
    inputs::Inputs,
    job::Job,
    memo::Memo,
    results::{Region, Results},
};
use calibration::Calibration;
use sam::Sam;

pub static MODEL: Model = Model {
    key: "ramsey",
    name: "Ramsey model of South Africa",
    about: "What did sanctions do to growth and to the wage gap?",
    paper: "Rattsø and Stokke (2005)",
    takes_country: false,
    groups: inputs::GROUPS,
    featured: &["tariff", "skill_bias_strength", "import_elasticity"],
    series: || Column::series(series::COLUMNS),
    // The paper's Figures 1 to 5. Its sixth is growth again, against the baseline.
    charts: &[
        "total_trade",
        "gdp_growth",
        "capital_growth",
        "productivity_growth",
        "unskilled_relative_wage",
        "real_gdp",
        "skill_bias",
        "tariff_equivalent",
        "foreign_debt",
    ],
    stacks: &[],
    tables: summary::TABLES,
    slow: true,
    solve,
    summary: summary::sentences,
    regional: Regional::NONE,
    uncertainty: Uncertainty::NONE,
    frozen: |_| Ok(Vec::new()),
};

/// What a solve leaves for the tables, and for the next solve to start from.
struct Solved {
    sam: Sam,
    calibration: Calibration,
    unknowns: Vec<f64>,
}

fn solve(inputs: &Inputs, job: &Job) -> Result<Results> {
    let own = inputs.attachment("sam");
    let sam = own.map_or_else(
        || Ok(Sam::south_africa()),
        |file| Sam::parse(&file.text).map_err(|error| error.at(file.name("sam"))),
    )?;
    let calibration = Calibration::new(&sam, assumptions::parameters(inputs)?)?;
    let scenario = assumptions::Circumstances::read(inputs, &calibration)?;
    let previous = job.previous.peek::<Solved>();
    let path = solution::solve(
        &calibration,
        &scenario,
        previous.as_ref().map(|solved| &solved.unknowns[..]),
        job,
    )?;

    let region =
        if own.is_some() { Region::only(None) } else { Region::new("ZAF", "South Africa") };
    let years = series::years(&calibration, &scenario, &path.years[..inputs.years().count()]);
    let mut results = Column::record(series::COLUMNS, inputs, vec![(region, years)]);
    results.notices = summary::notices(&path, &scenario, own.is_some());
    results.lead = "gdp_growth";
    results.currency = if own.is_some() { "of the SAM's money" } else { "1998 rand" };
    results.memo = Memo::of(Solved { sam, calibration, unknowns: path.unknowns });
    Ok(results)
}
