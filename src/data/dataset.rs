//! The data in force.

use super::{Imports, Vintage};

/// A vintage, and the user's imports in front of it. Defaults depend on nothing else.
#[derive(Clone, Copy, PartialEq)]
pub struct Dataset {
    pub vintage: &'static Vintage,
    pub imports: Imports,
}

impl Dataset {
    /// With no imports.
    pub fn of(vintage: &'static Vintage) -> Self {
        Self { vintage, imports: Imports::default() }
    }
}

impl Default for Dataset {
    fn default() -> Self {
        Self::of(Vintage::current())
    }
}
