//! Results and inputs as tables and files, in the forms that people and programs read.

mod contents;
mod export;
pub mod frozen;
mod html;
#[cfg(test)]
mod reference;
pub mod sheets;
mod style;
mod svg;
mod xlsx;
mod xlsx_chart;

pub use contents::Report;
pub use export::FileKind;

pub use crate::sheet::{Cell, Format, Sheet};
