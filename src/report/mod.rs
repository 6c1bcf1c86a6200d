//! Results and inputs as tables and files, in the forms that people and programs read.

mod export;
mod frozen;
mod html;
#[cfg(test)]
mod reference;
pub mod sheets;
mod svg;
mod xlsx;

pub use export::{FileKind, Report};

pub use crate::table::{Cell, Format, Sheet};
