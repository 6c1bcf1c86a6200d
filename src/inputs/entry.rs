//! One input, resolved.

use super::{Entry, Kind, Mark, Value};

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
            (Kind::Year, _) | (_, "") => self.label.clone(),
            (_, unit) => format!("{}, {unit}", self.label),
        }
    }

    pub fn mark(&self) -> &Mark {
        self.found.as_ref().map_or(&Mark::None, |found| &found.mark)
    }
}
