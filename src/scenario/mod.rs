//! Scenarios: what one holds, its file, and the folder in which they are kept.

mod api;
mod attach;
mod definition;
mod dependence;
mod editor;
mod examples;
mod imports;
mod keys;
mod library;
mod limits;
mod link;
mod location;
mod preview;
mod read;
mod recovery;
mod rename;
mod resolve;
mod saved_with;
mod snapshot;
mod study;
mod titles;
mod tour;
mod uncertainty;
mod vintage;
mod write;

pub use definition::{Link, Reform, Scenario, SnapshotChoice, Study};
pub use library::{Library, Listing};
pub use location::Location;
pub use read::clean_name;
pub use recovery::Draft;
pub use study::is_common;
pub use tour::{Step, StudyView};
