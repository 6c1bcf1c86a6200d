//! Which imports a scenario's numbers depend on, and saying so when they are gone.

use super::Scenario;
use crate::{
    data::Imports,
    inputs::{ListedMembers, Value},
    notice::Notice,
    text,
};

impl Scenario {
    pub(crate) fn using(self, imports: Imports) -> Self {
        Self { imports, ..self }
    }

    /// The names of the imports that change its numbers, and of those it needs but lacks.
    pub(super) fn relied_on(&self) -> Vec<String> {
        let mut names: Vec<String> = self.missing_imports().cloned().collect();
        let (mut fewer, mut numbers) = (self.clone(), None);
        for import in self.imports.0.iter().rev() {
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
        let inputs = self.resolve_listing(ListedMembers::All);
        inputs.entries.iter().map(|entry| entry.value().cloned()).collect()
    }

    fn missing_imports(&self) -> impl Iterator<Item = &String> {
        self.recorded_imports.iter().filter(|name| !self.imports.has(name))
    }

    pub(super) fn import_notice(&self) -> Option<Notice> {
        let chain = std::iter::once(self).chain(self.dependencies());
        let mut missing: Vec<&String> = chain
            .flat_map(|s| &s.recorded_imports)
            .filter(|name| !self.imports.has(name))
            .collect();
        missing.dedup();
        (!missing.is_empty()).then(|| {
            Notice::warning(format!(
                "Saved with imported data that are not here ({}): the built-in data stand in, so \
                 results may differ.",
                text::list(missing, "and")
            ))
        })
    }
}
