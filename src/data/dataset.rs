//! The data in force.

use super::{Imports, Snapshot, Vintage};

/// A vintage, any snapshot in front of it, and the user's imports in front of both. Defaults depend on nothing else.
#[derive(Clone, Copy, PartialEq)]
pub struct Dataset {
    pub vintage: &'static Vintage,
    pub snapshot: Option<&'static Snapshot>,
    pub imports: Imports,
}

impl Dataset {
    /// With no imports.
    pub fn of(vintage: &'static Vintage) -> Self {
        Self { vintage, snapshot: None, imports: Imports::default() }
    }

    /// Whether the vintage takes updates, and has none.
    pub fn lacks_update(self) -> bool {
        self.vintage.rules.takes_updates && self.snapshot.is_none()
    }
}

impl Default for Dataset {
    fn default() -> Self {
        Self::of(Vintage::current())
    }
}
