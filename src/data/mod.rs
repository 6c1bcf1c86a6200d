//! The built-in country data, and the defaults drawn from them.

mod basis;
mod cohorts;
mod country;
mod history;
pub mod import;
mod imports;
mod indicator;
mod input_output;
mod tables;

pub use basis::{Basis, Estimate, Facts};
pub use cohorts::{COHORTS, Sex, cohort_shares};
pub use country::{Country, IncomeGroup, left_out};
pub use history::History;
pub use imports::{Import, Imports, Store};
pub use indicator::Indicator;
pub use input_output::{Economy, InputOutput, Purchaser, SECTIONS};

/// Names the built-in tables. It changes whenever they, or the rules for defaults, do.
pub const VINTAGE: &str = "2025.2";

/// The last year of the national accounts, and so the default start of a projection.
pub const LATEST_YEAR: i32 = 2023;

/// The last year of the population projections.
pub const LAST_PROJECTED_YEAR: i32 = 2100;
