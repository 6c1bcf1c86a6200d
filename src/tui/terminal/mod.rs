//! What goes to the terminal, in a form that it knows and no faster than the link carries it.

pub mod clipboard;
mod kind;
mod pace;
mod painter;
mod screen;

pub use kind::{Colors, Kind};
pub use pace::Pace;
pub use painter::{dulled, paint};
pub use screen::{Screen, restore_on_panic, restore_without_blocking};
