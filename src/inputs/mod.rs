//! How an input is declared, what values it takes, and how those are read and resolved.

mod declare;
mod defaults;
mod entry;
mod family;
mod nudge;
mod parse;
mod resolve;
mod resolved;
mod review;
mod spread;
mod value;

pub use declare::{Choice, Condition, Fallback, Group, Input, Kind};
pub use defaults::{Context, Found, Mark};
pub use entry::{Entry, Given, Layer};
pub use family::{Family, Listed, Part};
pub use nudge::ramp_end;
pub use parse::comma_advice;
pub use resolve::{Listing, Request, resolve};
pub use resolved::Inputs;
pub use spread::Spread;
pub use value::{Attachment, Value, YearPath};

/// The years that a scenario may name.
pub const YEARS: std::ops::RangeInclusive<i32> = 1900..=2400;
