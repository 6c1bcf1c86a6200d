//! How an input is declared, what values it takes, and how those are read and resolved.

mod declare;
mod defaults;
mod nudge;
mod parse;
mod resolve;
mod value;

pub use declare::{Choice, Condition, Fallback, Group, Input, Kind};
pub use defaults::{Context, Found, Mark};
pub use nudge::ramp_end;
pub use parse::comma_advice;
pub use resolve::{Entry, Given, Inputs, Layer, resolve};
pub use value::{Value, YearPath};

/// The years that a scenario may name.
pub const YEARS: std::ops::RangeInclusive<i32> = 1900..=2400;
