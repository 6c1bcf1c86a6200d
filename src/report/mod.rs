//! Results and inputs as tables, in the forms that people and programs read.

#[cfg(test)]
mod reference;
pub mod sheets;

pub use crate::table::{Cell, Format, Sheet};
