//! The scenario being worked on.

mod solving;
mod state;

pub use state::Session;
