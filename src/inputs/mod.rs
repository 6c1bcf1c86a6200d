//! How an input is declared, what values it takes, and how those are read and resolved.

mod choice;
mod concrete;
mod declare;
mod defaults;
mod distribution;
mod entry;
mod family;
mod found;
mod labels;
mod nudge;
mod parse;
mod resolve;
mod resolved;
mod review;
mod shift;
mod types;
mod value;
mod write;

pub(crate) use choice::choices;
pub use choice::{Choice, Choices, Condition};
pub use distribution::Distribution;
pub use found::{Found, Given, Layer, Mark};
pub use parse::comma_advice;
pub use resolve::{ListedMembers, Request, resolve};
pub use shift::{Shape, Shift, YearShift};
pub use types::{
    Context, Entry, Fallback, Family, Group, InPaper, Input, Inputs, Kind, Listed, Part,
};
pub use value::{Attachment, Ramp, Value};
