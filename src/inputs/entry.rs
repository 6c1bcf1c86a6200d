//! One input, resolved.

use super::{Found, Input, Mark, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Default,
    Base,
    Own,
}

/// A value that a scenario or one of its bases gives.
#[derive(Clone, Debug)]
pub struct Given {
    pub value: Value,
    pub layer: Layer,
    pub source: String,
}

/// One input, resolved.
#[derive(Clone)]
pub struct Entry {
    pub key: String,
    pub label: String,
    pub input: &'static Input,
    pub group: &'static str,
    pub layer: Layer,
    /// The value in force. An optional input may have none.
    pub found: Option<Found>,
    pub default: Option<Found>,
}

impl Entry {
    pub fn value(&self) -> Option<&Value> {
        self.found.as_ref().map(|found| &found.value)
    }

    /// Whether it only stands for the members of a family that could be added.
    pub fn is_placeholder(&self) -> bool {
        self.input.family.is_some() && self.key == self.input.key
    }

    /// "Investment, % of GDP".
    pub fn title(&self) -> String {
        match (self.input.kind, self.input.unit.name) {
            (super::Kind::Year, _) | (_, "") => self.label.clone(),
            (_, unit) => format!("{}, {unit}", self.label),
        }
    }

    pub fn mark(&self) -> &Mark {
        self.found.as_ref().map_or(&Mark::None, |found| &found.mark)
    }
}
