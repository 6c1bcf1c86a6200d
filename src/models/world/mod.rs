//! A recursive-dynamic world CGE model: PEP-w-t (Robichaud, Lemelin, Decaluwé and Maisonnave
//! 2013), with the reference scenario of Lemelin and Robichaud (2015). Numbers such as [006] are
//! that paper's equations; E1 to E11 number a year's equations as `docs/world.md` does.
//!
//! Prices and quantities are indexes that are 1 in the benchmark, and rates are fractions.

mod assumptions;
mod benchmark;
mod calibration;
#[cfg(test)]
mod checks;
mod decomposition;
mod dynamics;
mod inputs;
mod nest;
mod policy;
mod region;
mod rows;
mod series;
mod summary;
mod system;
mod tables;
mod targets;
mod trade;

use std::sync::Arc;

use super::{Column, Frozen, Model, Regional, Uncertainty};
use crate::{
    error::Result,
    inputs::{Attachment, Inputs, Layer, Value},
    job::Job,
    memo::Memo,
    results::{Notice, Results},
};
use assumptions::Groundwork;
use dynamics::{Reference, Year};

pub static MODEL: Model = Model {
    key: "world",
    name: "World trade model",
    about: "What does a tariff, a tax or a productivity shock do to each region and sector?",
    paper: "Lemelin and Robichaud (2015)",
    takes_country: false,
    groups: inputs::GROUPS,
    featured: &[
        "extra_tariff.IMPORTER.EXPORTER.GOOD",
        "import_elasticity.manufacturing",
        "investment_elasticity",
    ],
    series: || Column::series(series::COLUMNS),
    charts: &[
        "gdp_effect",
        "welfare",
        "real_gdp",
        "exports",
        "imports",
        "real_exchange_rate",
        "tfp",
        "capital",
        "saving_rate",
    ],
    stacks: &[],
    tables: tables::TABLES,
    slow: true,
    solve,
    summary: summary::sentences,
    regional: Regional { bars: Some("gdp"), handoff: None },
    uncertainty: Uncertainty::NONE,
    frozen,
};

/// What a solve leaves for the tables, and for the next solve to start from.
struct Solved {
    groundwork: Arc<Groundwork>,
    reference: Arc<Reference>,
    years: Vec<Year>,
    /// The regions that raise a tariff.
    protecting: Vec<usize>,
}

/// The accounts are written out, since they are constructed from the built-in data.
fn frozen(inputs: &Inputs) -> Result<Frozen> {
    let accounts = Attachment::new(Groundwork::of(inputs)?.source.to_toml(), None);
    Ok(vec![("io_table", None), ("benchmark", Some(Value::File(accounts.into())))])
}

fn solve(inputs: &Inputs, job: &Job) -> Result<Results> {
    let groundwork = Groundwork::of(inputs)?;
    let setup = assumptions::setup(inputs, &groundwork)?;
    let shocks = policy::Shocks::read(inputs, &groundwork.benchmark)?;
    // Shocks are no part of the setup, so editing one does not calibrate again.
    let kept = job.previous.peek::<Solved>().map(|solved| Arc::clone(&solved.reference));
    let reference = match kept.filter(|reference| reference.setup == setup) {
        Some(reference) => reference,
        None => Arc::new(dynamics::calibrate(setup, job)?),
    };
    let years = dynamics::simulate(&reference, &shocks, job)?;

    let solved = Solved { protecting: shocks.protecting(), groundwork, reference, years };
    let mut results = Column::record(series::COLUMNS, inputs, rows::rows(&solved));
    results.notices = summary::notices(&solved);
    let undated = inputs.entry("start_year").is_some_and(|year| year.layer == Layer::Default);
    if undated && inputs.attachment("io_table").is_some() {
        let text = format!(
            "The table is taken to be for {}; if not, set start_year.",
            inputs.first_year()
        );
        results.notices.push(Notice::warning(text));
    }
    results.lead = if shocks.is_empty() { "real_gdp" } else { "gdp_effect" };
    let world = &solved.reference.setup.world;
    results.lead_region =
        world.largest_of(solved.protecting.iter().copied()).unwrap_or(world.largest());
    results.currency = solved.groundwork.currency;
    results.memo = Memo::of(solved);
    Ok(results)
}
