//! The scenario being worked on.

mod edge;
mod solving;
mod state;

pub use state::Session;
