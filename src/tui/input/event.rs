//! What wakes the event loop.

use crossterm::event::{Event as Input, KeyCode, KeyEventKind, KeyModifiers};

use crate::tui::keys;

#[derive(Debug, PartialEq)]
#[cfg_attr(not(unix), allow(dead_code))]
pub enum Event {
    Input(Input),
    /// It was split in transit, and its first byte has already been taken for Esc.
    Late(Input),
    /// The terminal has shown all that was sent before it was asked.
    CaughtUp,
    /// Ctrl-C, for the second time in a row.
    Insist(Input),
    Suspend,
    /// The terminal is gone, or a signal asks us to end.
    End(Option<i32>),
}

/// Whether it is a press of Ctrl-C.
pub fn is_interrupt(input: &Input) -> bool {
    input.as_key_event().map(keys::meant).is_some_and(|key| {
        (key.code, key.modifiers) == (KeyCode::Char('c'), KeyModifiers::CONTROL)
            && key.kind != KeyEventKind::Release
    })
}
