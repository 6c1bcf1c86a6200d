//! One input, resolved.

use super::{Entry, Input, Kind, Mark, Value};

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
        self.input.with_unit(&self.label)
    }

    pub fn mark(&self) -> &Mark {
        self.found.as_ref().map_or(&Mark::None, |found| &found.mark)
    }
}

impl Input {
    /// `label`, and the unit if it has one to tell.
    pub fn with_unit(&self, label: &str) -> String {
        match (self.kind, self.unit.name) {
            (Kind::Year, _) | (_, "") => label.into(),
            (_, unit) => format!("{label}, {unit}"),
        }
    }
}
