//! From the resolved inputs to the results.

use std::sync::Arc;

use super::groundwork::Groundwork;
use super::guide::Earlier;
use super::solved::Solved;
use super::{assumptions, dynamics, notices, policy, rows, series};
use crate::error::Result;
use crate::inputs::{Attachment, Inputs, Layer, Value};
use crate::job::Job;
use crate::memo::Memo;
use crate::models::{Column, Frozen};
use crate::notice::Notice;
use crate::results::Results;

/// The accounts are written out, since they are constructed from the built-in data.
pub fn frozen(inputs: &Inputs) -> Result<Frozen> {
    let accounts = Attachment::new(Groundwork::of(inputs)?.source.to_toml(), None);
    Ok(vec![("io_table", None), ("benchmark", Some(Value::File(accounts.into())))])
}

pub fn solve(inputs: &Inputs, job: &Job) -> Result<Results> {
    let groundwork = Groundwork::of(inputs)?;
    let setup = assumptions::setup(inputs, &groundwork)?;
    let shocks = policy::Shocks::read(inputs, &groundwork.benchmark)?;
    let previous = job.previous.peek::<Solved>();
    let previous = previous.as_ref().filter(|solved| solved.reference.setup.can_guide(&setup));
    let reference = match previous.map(|solved| &solved.reference) {
        // Shocks are no part of the setup, so editing one does not calibrate again.
        Some(kept) if kept.setup == setup => Arc::clone(kept),
        kept => {
            let earlier = kept.map(|kept| Earlier { years: &kept.years, reference: None });
            Arc::new(dynamics::calibrate(setup, earlier, job)?)
        }
    };
    // A run with a shock that has since been removed is a worse guide than the reference.
    let earlier = previous
        .filter(|solved| shocks.include(&solved.shocks))
        .map(|solved| Earlier { years: &solved.years, reference: Some(&solved.reference.years) });
    let years = dynamics::simulate(&reference, &shocks, earlier, job)?;

    let discount_rate = inputs.number("discount_rate")? / 100.0;
    let solved = Solved { groundwork, reference, years, shocks, discount_rate };
    let mut results = Column::record(series::COLUMNS, inputs, rows::rows(&solved));
    results.notices = notices::of(&solved);
    results.notices.extend(notices::assumed_saving(inputs, &solved));
    let undated = inputs.entry("start_year").is_some_and(|year| year.layer == Layer::Default);
    if undated && inputs.attachment("io_table").is_some() {
        let text = format!(
            "The table is taken to be for {}; if not, set start_year.",
            inputs.first_year()
        );
        results.notices.push(Notice::warning(text));
    }
    results.lead = if solved.shocks.is_empty() { "real_gdp" } else { "gdp_effect" };
    let world = &solved.reference.setup.world;
    results.touched = solved.shocks.touched(world);
    results.lead_region = results.touched.first().copied().unwrap_or(world.largest());
    results.currency = solved.groundwork.currency;
    results.memo = Memo::of(solved);
    Ok(results)
}
