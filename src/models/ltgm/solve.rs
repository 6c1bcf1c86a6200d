//! Running the one set of equations: once for every series, or on many draws for one.

use super::assumptions::{Assumptions, Investment};
use super::projection::project;
use super::series::READINGS;
use super::summary;
use crate::error::{Error, Result};
use crate::inputs::Inputs;
use crate::models::draws::{self, Batch, Draws, Reader, Uncertain};
use crate::notice::Notice;
use crate::real::with_widest_vectors;
use crate::results::{Region, Results, Series};

pub fn series() -> Vec<&'static Series> {
    READINGS.iter().map(|reading| &reading.series).collect()
}

pub fn one_run(inputs: &Inputs) -> Result<Results> {
    let given = Assumptions::read(&Reader { inputs, uncertain: &[] })?;
    let years = inputs.years().count();
    let mut values = vec![f64::NAN; READINGS.len() * years];
    project(&given, &Draws::one_run(), |economy| {
        for (reading, track) in READINGS.iter().zip(values.chunks_mut(years)) {
            track[(economy.year - given.first_year) as usize] = (reading.of_run)(economy);
        }
    })?;

    let regions = vec![Region::only(inputs.country)];
    let mut results = Results::new(inputs.years(), regions, series(), values);
    results.qualifiers = summary::qualifiers(inputs);
    results.thresholds = summary::thresholds(&results, inputs);
    results.phases = super::defaults::phases::of(inputs, &results);
    results.notices = summary::notices(&results, inputs);
    results.notices.extend(results.phases.map(|phases| Notice::note(phases.in_words())));
    if matches!(given.investment, Investment::ForTarget(_)) {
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

pub fn many_draws(inputs: &Inputs, uncertain: &[Uncertain], series: &str) -> Result<Batch> {
    let given = Assumptions::read(&Reader { inputs, uncertain })?;
    let reading = READINGS.iter().find(|reading| reading.series.key == series);
    let read = reading.ok_or_else(|| Error::input(format!("no series is {series}")))?.of_draws;
    Ok(draws::batch(move |draws, record| {
        with_widest_vectors(
            #[inline(always)]
            || project(&given, draws, |economy| record(read(economy))),
        )
    }))
}
