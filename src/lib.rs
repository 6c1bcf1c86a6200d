//! Long-run growth scenarios: the models behind the `growthpath` dashboard.
//!
//! Open or build a [`Scenario`], run it, and read the [`Results`]. Rates and shares are in
//! percent. `docs/reference.md` lists every input and series.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod analysis;
mod chart;
mod cli;
mod comparison;
mod data;
#[cfg(test)]
mod declarations;
mod error;
mod files;
mod inputs;
#[doc(hidden)]
pub mod internals;
mod job;
mod memo;
mod models;
mod notice;
mod periods;
mod real;
mod report;
mod results;
mod scenario;
mod sheet;
mod solver;
mod text;
mod tui;
mod units;
mod years;

pub use cli::main;
pub use error::{Error, ErrorKind};
pub use results::Results;
pub use scenario::Scenario;
