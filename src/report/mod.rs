//! Results and inputs as tables, in the forms that people and programs read.

mod sheet;
pub mod sheets;

pub use sheet::{Cell, Format, Sheet};
