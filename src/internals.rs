//! For this crate's own tests and benchmarks. It is no part of the library's interface.

use std::path::Path;

pub use crate::tui::headless::{Dashboard, panic_on_screen};
use crate::{
    analysis::{BaseRun, fan},
    error::Result,
    job::Job,
    results::Results,
    scenario::Scenario,
};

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
