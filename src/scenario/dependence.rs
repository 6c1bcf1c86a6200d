//! Noticing that a base or a linked scenario is not the one that a scenario was saved with.

use super::saved_with::{Identity, SavedWith};
use super::{Link, Location, Scenario};
use crate::inputs::Given;
use crate::notice::Notice;
use crate::text;

impl Scenario {
    pub(super) fn identity(&self) -> Identity {
        let written = |(key, given): (&String, &Given)| {
            Some(format!("{key}={}\n", self.model.input(key).ok()?.write(&given.value)))
        };
        Identity {
            name: self.name.clone(),
            country: self.country.map(|country| country.iso3.clone()),
            example: matches!(self.location, Location::Example(_)),
            inputs: text::checksum(&self.given.iter().filter_map(written).collect::<String>()),
        }
    }

    /// What it depends on now. `imports` are the names of those that it relies on.
    pub(super) fn depends_on(&self, imports: &[String]) -> SavedWith {
        let checksum = |name: &String| {
            let present = self.imports.named(name).filter(|import| import.damage.is_none());
            let checksum = present
                .map(|import| import.checksum())
                .or_else(|| self.saved_with.imports.get(name).cloned());
            Some((name.clone(), checksum?))
        };
        SavedWith {
            base: self.base.as_ref().map(|link| link.scenario.identity()),
            link: self.own_link().map(|link| link.scenario.identity()),
            imports: imports.iter().filter_map(checksum).collect(),
        }
    }

    /// On its own base and link, and on theirs.
    pub(super) fn dependency_notices(&self) -> Vec<Notice> {
        let of = |scenario: &Self| {
            let SavedWith { base, link, .. } = &scenario.saved_with;
            let pairs = [
                ("base", scenario.base.as_ref(), base),
                ("linked scenario", scenario.own_link(), link),
            ];
            pairs.map(|(role, now, then)| {
                difference(&format!("The {role} of \"{}\"", scenario.title()), now?, then.as_ref()?)
            })
        };
        std::iter::once(self).chain(self.dependencies()).flat_map(of).flatten().collect()
    }
}

fn difference(subject: &str, link: &Link, then: &Identity) -> Option<Notice> {
    let (now, location) = (link.scenario.identity(), &link.scenario.location);
    let (old_name, is_same_kind) = (text::printable(&then.name), now.example == then.example);
    let cause = if (&now.name, &now.country, &now.inputs)
        == (&then.name, &then.country, &then.inputs)
    {
        return None;
    } else if !is_same_kind && now.example {
        format!("its file is not here, so the built-in {location} stands in for \"{old_name}\"")
    } else if now.name != then.name {
        format!("it was \"{old_name}\", and {location} now holds \"{}\"", now.name)
    } else if now.country != then.country {
        let code =
            |country: &Option<String>| text::printable(country.as_deref().unwrap_or("no country"));
        format!(
            "it was for {}, and {location} is now for {}",
            code(&then.country),
            code(&now.country)
        )
    } else {
        let edited = format!(
            "{subject}, {location}, has changed since this was saved, and its changes apply here."
        );
        return Some(Notice::note(edited));
    };
    Some(Notice::warning(format!(
        "{subject} is not the one it was saved with: {cause}. Results may differ; save it again to accept that."
    )))
}
