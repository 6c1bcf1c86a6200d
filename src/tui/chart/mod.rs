//! Charts drawn in characters. They know nothing of models or of the dashboard's state.

mod bars;
mod lines;
pub mod pictures;
mod stroke;

pub use bars::{Bar, StackedBars};
pub use lines::LineChart;
