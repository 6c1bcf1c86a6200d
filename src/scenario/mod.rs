//! Scenarios: what one holds, its file, and the folder in which they are kept.

mod api;
mod attach;
mod definition;
mod editor;
mod examples;
mod imports;
mod keys;
mod library;
mod link;
mod location;
mod read;
mod recovery;
mod resolve;
mod tour;
mod uncertainty;
mod vintage;
mod write;

pub use definition::{Link, Scenario};
pub use library::{Library, Listing};
pub use location::Location;
pub use recovery::Draft;
pub use tour::Step;
