//! Long-run growth scenarios: the models behind the `growthpath` dashboard.
//!
//! Open or build a [`Scenario`], run it, and read the [`Results`]. Rates and shares are in
//! percent. `docs/reference.md` lists every input and series.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod analysis;
mod cli;
mod data;
mod error;
mod files;
mod inputs;
mod job;
mod memo;
mod models;
mod report;
mod results;
mod scenario;
mod solver;
mod table;
mod tabular;
mod text;
mod tui;
mod units;

pub use cli::main;
pub use error::{Error, ErrorKind};
pub use results::Results;
pub use scenario::Scenario;

/// For this crate's own tests and benchmarks. It is no part of the library's interface.
#[doc(hidden)]
pub mod internals {
    pub use crate::tui::headless::{Dashboard, panic_on_screen};

    /// A fan of the scenario's main series, from resolving its inputs to the quantiles.
    pub fn fan(
        scenario: &crate::Scenario,
        draws: usize,
    ) -> Result<impl Sized + use<>, crate::Error> {
        use crate::analysis::{Subject, fan};
        let (subject, target) =
            Subject::new(scenario.clone(), &Default::default(), None, &Default::default())?;
        fan::fan(&subject, &target, &fan::Settings { draws: Some(draws), seed: 1, goal: None })
    }

    /// Solves from where an earlier solve ended, as the dashboard does after an edit.
    pub fn run_after(
        scenario: &crate::Scenario,
        earlier: &crate::Results,
    ) -> Result<crate::Results, crate::Error> {
        scenario.solve(&scenario.resolve(), &crate::job::Job::after(earlier.memo.clone()))
    }
}
