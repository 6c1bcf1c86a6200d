//! The data on countries: the built-in vintages, the user's imports, and figures drawn from both.

mod basis;
mod built_in;
mod cohorts;
mod country;
mod dataset;
pub mod delimited;
mod facts;
mod history;
pub mod import;
mod income;
mod indicator;
mod input_output;
mod lookup;
mod names;
mod newest;
mod rows;
mod rules;
mod source;
mod store;
mod survey;
mod vintage;
mod vintages;
mod wording;

pub use basis::Basis;
pub use cohorts::{COHORTS, Sex};
pub use country::Country;
pub use dataset::Dataset;
pub use facts::{Estimate, Facts};
pub use history::History;
pub use income::{IncomeGroup, IncomeLimits};
pub use indicator::Indicator;
pub use input_output::{Economy, InputOutput, Purchaser, SECTIONS};
pub use rules::{CourseRules, Implausible, Rules};
pub use source::{Definition, Giver, PovertyLine, Provenance, Publisher, Source};
pub use store::{Import, Imports, Store};
pub use vintage::Vintage;
