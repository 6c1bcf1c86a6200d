//! Which imports a scenario's numbers depend on, and saying so when they are gone.

use super::Scenario;
use crate::data::Imports;
use crate::inputs::{ListedMembers, Value};
use crate::notice::Notice;
use crate::text;
use std::collections::BTreeSet;

impl Scenario {
    pub(crate) fn using(self, imports: Imports) -> Self {
        Self { imports, ..self }
    }

    /// The names of the imports that change its numbers, and of those it needs but lacks.
    pub(super) fn relied_on(&self) -> Vec<String> {
        let mut names: Vec<String> = self.missing_imports().cloned().collect();
        let (mut fewer, mut numbers) = (self.clone(), None);
        for import in self.imports.files.iter().rev() {
            let without = fewer.clone().using(fewer.imports.without(&import.name));
            if *numbers.get_or_insert_with(|| self.numbers()) == without.numbers() {
                fewer = without
            } else {
                names.push(import.name.clone())
            }
        }
        names
    }

    fn numbers(&self) -> Vec<Option<Value>> {
        let resolve = |scenario: &Self| scenario.resolve_listing(ListedMembers::All).entries;
        self.with_reforms().iter().flat_map(resolve).map(|entry| entry.value().cloned()).collect()
    }

    fn missing_imports(&self) -> impl Iterator<Item = &String> {
        let is_missing =
            |name: &&String| self.imports.named(name).is_none_or(|import| import.damage.is_some());
        self.recorded_imports.iter().filter(is_missing)
    }

    /// On the imports that are damaged, gone, or not those that it was saved with.
    pub(super) fn import_notices(&self) -> Vec<Notice> {
        let chain: Vec<&Self> = std::iter::once(self).chain(self.dependencies()).collect();
        let names = chain.iter().flat_map(|scenario| &scenario.recorded_imports);
        let gone: BTreeSet<&String> =
            names.filter(|name| self.imports.named(name).is_none()).collect();
        let is_swapped = |(name, checksum): &(&String, &String)| {
            self.imports
                .named(name)
                .is_some_and(|import| import.damage.is_none() && import.checksum() != **checksum)
        };
        let recorded = chain.iter().flat_map(|scenario| &scenario.saved_with.imports);
        let swapped: BTreeSet<&String> =
            recorded.filter(is_swapped).map(|(name, _)| name).collect();

        let gone = (!gone.is_empty()).then(|| {
            format!("Saved with imported data that are not here ({}): the built-in data stand in, so results may differ.", text::list(gone, "and"))
        });
        let swapped = swapped.into_iter().map(|name| {
            format!("The import {name} is not the one this was saved with: its numbers have changed, so results may differ.")
        });
        let damaged = self.imports.files.iter().filter_map(|import| {
            Some(format!(
                "The import {} is not used, so results may differ: {}.",
                import.name,
                import.damage.as_ref()?
            ))
        });
        gone.into_iter().chain(swapped).chain(damaged).map(Notice::warning).collect()
    }
}
