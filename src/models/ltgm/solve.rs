//! Running the one set of equations: once for every series, or on many draws for one.

use super::assumptions::{Assumptions, Investment};
use super::policy::effects::Effects;
use super::policy::notices;
use super::policy::series::{ADDED, Added};
use super::projection::project;
use super::reading::Reading;
use super::series::READINGS;
use super::summary;
use crate::error::{Error, Result};
use crate::inputs::Inputs;
use crate::memo::Memo;
use crate::models::draws::{self, Batch, Draws, Reader, Uncertain};
use crate::notice::Notice;
use crate::real::with_widest_vectors;
use crate::results::{Region, Results, Series};

/// The series that every run has and that lead its tables.
const LEADING: usize = 4;

/// What the blocks that are on add comes after the leading series, and their drivers last.
fn readings(is_on: impl Fn(&Added) -> bool) -> Vec<&'static Reading> {
    let added = ADDED.iter().filter(|added| is_on(added)).flat_map(|added| added.readings);
    let (drivers, levels): (Vec<_>, Vec<_>) =
        added.partition(|reading| reading.series.key.starts_with("driver_"));
    let (leading, others) = READINGS.split_at(LEADING);
    leading.iter().chain(levels).chain(others).chain(drivers).collect()
}

pub fn series() -> Vec<&'static Series> {
    readings(|_| true).into_iter().map(|reading| &reading.series).collect()
}

fn switched_off(given: &Assumptions) -> Vec<(&'static str, &'static str)> {
    let off = ADDED.iter().filter(|added| !(added.is_on)(given));
    off.flat_map(|added| added.readings.iter().map(|reading| (reading.series.key, added.needs)))
        .collect()
}

pub fn one_run(inputs: &Inputs) -> Result<Results> {
    let given = Assumptions::read(&Reader { inputs, uncertain: &[] })?;
    let (readings, years) = (readings(|added| (added.is_on)(&given)), inputs.years().count());
    let mut values = vec![f64::NAN; readings.len() * years];
    project(&given, &Draws::one_run(), |economy| {
        for (reading, track) in readings.iter().zip(values.chunks_mut(years)) {
            track[(economy.year - given.first_year) as usize] = (reading.of_run)(economy);
        }
    })?;

    let series = readings.into_iter().map(|reading| &reading.series).collect();
    let mut results =
        Results::new(inputs.years(), vec![Region::only(inputs.country)], series, values);
    results.switched_off = switched_off(&given);
    results.memo = Memo::of(Effects::of(inputs, &given));
    results.guides = notices::debt_guides(&results, inputs);
    results.qualifiers = summary::qualifiers(inputs);
    results.thresholds = summary::thresholds(&results, inputs);
    results.phases = super::defaults::phases::of(inputs, &results);
    results.notices = summary::notices(&results, inputs);
    results.notices.extend(notices::all(&results, inputs));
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
    let reading = readings(|_| true).into_iter().find(|reading| reading.series.key == series);
    let read = reading.ok_or_else(|| Error::input(format!("no series is {series}")))?.of_draws;
    Ok(draws::batch(move |draws, record| {
        with_widest_vectors(
            #[inline(always)]
            || project(&given, draws, |economy| record(read(economy))),
        )
    }))
}
