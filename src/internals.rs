//! For this crate's own tests and benchmarks. It is no part of the library's interface.

use std::path::Path;

use crate::analysis::{BaseRun, fan};
use crate::data::{Country, import};
use crate::error::Result;
use crate::job::Job;
use crate::results::Results;
use crate::scenario::Scenario;
pub use crate::tui::headless::{Dashboard, panic_on_screen};

/// Makes the library keep to this folder, and leave the user's own alone. The first call counts.
pub fn use_home(folder: &Path) {
    crate::files::use_home(folder);
}

/// A fan of the scenario's main series, from resolving its inputs to the quantiles.
pub fn fan(scenario: &Scenario, draws: usize) -> Result<impl Sized + use<>> {
    fan_of(scenario, "", draws)
}

/// As [`fan()`], of the series with this key.
pub fn fan_of(scenario: &Scenario, series: &str, draws: usize) -> Result<impl Sized + use<>> {
    let (base, metric) = BaseRun::new(scenario.clone(), &series.parse()?, None, &Job::default())?;
    fan::fan(&base, &metric, &fan::Settings { draws: Some(draws), seed: 1, goal: None })
}

/// Solves from where an earlier solve ended, as the dashboard does after an edit.
pub fn run_after(scenario: &Scenario, earlier: &Results) -> Result<Results> {
    scenario.solve(&scenario.resolve(), &Job::after(earlier.memo.clone()))
}

/// Each number of a data file, with its area and year.
pub fn read_numbers(path: &Path) -> Result<Vec<(String, i32, f64)>> {
    let mut numbers = Vec::new();
    import::read(path, &Default::default(), &Job::default(), &mut |number| {
        numbers.push((number.area.label().into(), number.year, number.value));
        Ok(())
    })?;
    Ok(numbers)
}

/// All that `data import` does but keep the file, with Kenya for one that names no country.
pub fn import_once(path: &Path) -> Result<()> {
    let options = import::Options { country: Country::named("KEN"), ..Default::default() };
    Ok(import::convert(path, &options, &Job::default()).map(drop)?)
}
