//! What the dashboard knows of its draft and of its scenario's file.

use std::time::SystemTime;

use crate::scenario::{Draft, Scenario};

#[derive(Default)]
pub struct Recovery {
    pub draft: Option<Draft>,
    /// What the draft holds, or failed to.
    pub kept: Option<Scenario>,
    /// A draft that was left behind, and its scenario if that can be opened.
    pub offered: Option<(Draft, Option<Scenario>)>,
    pub warned: bool,
    /// When the scenario's file was last changed, as far as is known.
    pub modified: Option<SystemTime>,
}
