//! Charts drawn in characters. They know nothing of models or of the dashboard's state.

mod axes;
mod bars;
mod canvas;
mod ends;
pub mod glyphs;
pub mod heat;
mod legend;
mod lines;
mod panels;
pub mod scatter;
pub mod spans;
mod stroke;

pub use bars::{Bar, StackedBars};
pub use lines::LineChart;
pub use panels::Panels;
