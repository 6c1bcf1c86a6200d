//! Reading the files that economists download: `container` finds the rows, `layout` what their
//! columns mean, `cells` the numbers, `catalog` which of them are of use, and `convert` puts those
//! in our units.

mod areas;
mod catalog;
mod cells;
mod container;
mod convert;
mod layout;
mod options;

pub use cells::{Observation, read};
pub use convert::{Converted, Fate, convert};
pub use options::{Options, Refusal, Scale};
