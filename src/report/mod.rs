//! Results and inputs as tables and files, in the forms that people and programs read.

mod contents;
mod export;
pub mod frozen;
mod html;
mod png;
#[cfg(test)]
mod reference;
pub mod sheets;
mod style;
mod svg;
mod svg_lines;
mod svg_parts;
mod svg_pictures;
mod xlsx;
mod xlsx_chart;
mod xlsx_live;
mod xlsx_tables;

pub use contents::{Contents, Report};
pub use export::FileKind;

pub use crate::sheet::{Cell, Format, Sheet};
