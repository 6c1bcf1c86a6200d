//! What an import or an update would change for a scenario, old beside new.

use super::Scenario;
use crate::data::{Import, Imports};
use crate::inputs::{Entry, Inputs, ListedMembers};
use crate::models::{MODELS, Model};

pub struct Change {
    pub label: String,
    pub old: String,
    pub new: String,
}

impl Scenario {
    /// The inputs that `import` would change, here and in the other models of this country.
    pub(crate) fn changes_by(&self, import: &Import) -> Vec<Change> {
        let imports = self.imports.with(import.clone());
        self.changes_if(|scenario| scenario.using(imports))
    }

    /// Those that the newest of these snapshots would change.
    pub(crate) fn changes_by_update(&self, imports: Imports) -> Vec<Change> {
        self.changes_if(|scenario| scenario.using(imports).on_newest_snapshot())
    }

    fn changes_if(&self, changed: impl Fn(Self) -> Self) -> Vec<Change> {
        let of_country = |model: &&'static Model| {
            let scenario =
                Self { country: Some(self.country?), imports: self.imports, ..Self::blank(model) };
            (model.takes_country() && *model != self.model).then(|| scenario.dated_like(self))
        };
        let mut changes: Vec<Change> = Vec::new();
        for scenario in [self.clone()].into_iter().chain(MODELS.iter().filter_map(of_country)) {
            let [old, new] = [scenario.clone(), changed(scenario.clone())]
                .map(|scenario| scenario.resolve_listing(ListedMembers::All));
            // Another model's inputs count only where the file gives them itself.
            let counts = |entry: &&Entry| {
                scenario.model == self.model
                    || (entry.input.data.is_some() && self.model.input(&entry.key).is_err())
            };
            changes.extend(
                new.entries.iter().filter(counts).filter_map(|entry| change(entry, &old, &new)),
            );
        }
        changes
    }
}

fn change(entry: &Entry, before: &Inputs, after: &Inputs) -> Option<Change> {
    let [old, new] = [before, after].map(|inputs| {
        let found = inputs.entry(&entry.key).and_then(|entry| entry.found.as_ref());
        found.map_or("none".into(), |found| entry.input.show(&found.value, inputs.span()))
    });
    (old != new).then(|| Change { label: entry.title(), old, new })
}
