//! One scenario for every country.

use super::parallel::each;
use crate::data::{Country, Giver};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::notice::Notice;
use crate::results::Results;
use crate::scenario::Scenario;
use crate::text;

/// Each country is a region of the results. Those with no solution are named in a warning.
pub fn run_all(scenario: &Scenario, job: &Job) -> Result<Results> {
    let run = |country: &&'static Country| {
        let mut scenario = Scenario { country: Some(country), ..scenario.clone() };
        if let Some(link) = scenario.link().cloned() {
            let source = Scenario { country: Some(country), ..(*link.scenario).clone() };
            scenario.link_to(crate::scenario::Link::new(link.reference, source), Giver::Program)?;
        }
        scenario.run().map_err(|error| error.at(&country.iso3))
    };
    let countries = scenario.vintage().countries();
    let outcomes = each(&countries, job, "Running", run)?;
    let codes = |chosen: &dyn Fn(&Result<Results>) -> bool| -> Vec<&str> {
        countries
            .iter()
            .zip(&outcomes)
            .filter(|(_, outcome)| chosen(outcome))
            .map(|(country, _)| &*country.iso3)
            .collect()
    };
    let failed = codes(&Result::is_err);
    let warned = codes(&|outcome| {
        outcome.as_ref().is_ok_and(|results| results.notices.iter().any(|notice| notice.warning))
    });
    let first: Option<Error> = outcomes.iter().find_map(|outcome| outcome.as_ref().err().cloned());
    let Some(mut all) = Results::joined(outcomes.iter().flatten()) else {
        return Err(first.unwrap_or_else(|| Error::input("there are no countries")));
    };
    all.lead_region =
        scenario.country.and_then(|country| all.region_index(&country.iso3)).unwrap_or(0);
    all.notices.extend(first.map(|why| {
        Notice::warning(format!(
            "{} of {} countries have no solution: {}. The first is {why}.",
            failed.len(),
            countries.len(),
            failed.join(" ")
        ))
    }));
    all.notices.extend((!warned.is_empty()).then(|| {
        Notice::warning(format!(
            "Run these alone to see their warnings: {}.",
            text::list(warned, "and")
        ))
    }));
    all.notices.push(Notice::note(
        "Some inputs are assumed or filled in; `params --country` shows which.",
    ));
    Ok(all)
}
