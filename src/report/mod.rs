//! Results and inputs as tables, in the forms that people and programs read.

#[cfg(test)]
mod reference;
mod sheet;
pub mod sheets;

pub use sheet::{Cell, Format, Sheet};
