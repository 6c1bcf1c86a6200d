//! What a run produces: series by region and year.

mod phases;
mod region;
mod run;
mod series;
mod track;
mod words;

pub use phases::{Phase, Phases};
pub use region::{Level, Region};
pub use run::Results;
pub use series::{Guide, Series, Stack, Threshold};
pub use track::{Track, same_number};
pub use words::{sooner_or_later, versus, visible_gap};
