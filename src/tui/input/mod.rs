//! What comes from the terminal and from the system, made into events.
//!
//! On Unix we decode the bytes ourselves. crossterm's parser, and those derived from it, know
//! nothing of time, and only time tells Esc from the start of an arrow key that was split in
//! transit, or a slow paste from one whose end was lost.

#[cfg(unix)]
mod decoder;
mod event;
mod listen;
#[cfg(unix)]
mod paste;
#[cfg(unix)]
mod sequence;
#[cfg(test)]
#[cfg(unix)]
mod tests;

pub use event::{Event, is_interrupt};
pub use listen::{forward_input, forward_signals};
