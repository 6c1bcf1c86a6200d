//! Renaming a scenario so that those that depend on it go on working.

use std::fs;

use toml_edit::DocumentMut;

use super::editor::replace;
use super::library::own_file;
use super::write::write_saved_with;
use super::{Library, Link, Location, Scenario};
use crate::error::{Error, Result};
use crate::files;

impl Library {
    /// Changes the name, and the file's too unless other scenarios refer to it.
    pub fn rename(&self, scenario: &Scenario, name: &str) -> Result<Scenario> {
        let old = own_file(&scenario.location)?;
        let (renamed, path) = self.named(scenario, name)?;
        let (new, dependents) = (Location::File(path.clone()), self.dependents(&scenario.location));
        if path.exists() && !new.is(&scenario.location) {
            return Err(Error::input(format!("{new} exists; choose another name")));
        }
        let keeps_file = !dependents.is_empty() || self.would_hide_base(&new).is_some();
        let saved = self.save(&renamed, old)?;
        for dependent in &dependents {
            follow(dependent, &saved)?;
        }
        if keeps_file || new.is(&scenario.location) {
            return Ok(saved);
        }
        // Moved and not copied, so that it keeps its owner, group and mode.
        fs::rename(old, &path).map_err(|cause| Error::file("rename", old, &cause))?;
        Ok(Scenario { location: new, ..saved })
    }
}

/// Makes a scenario name the renamed one by its file, and record its new name. Nothing else changes.
fn follow(dependent: &Scenario, renamed: &Scenario) -> Result<()> {
    let Location::File(path) = &dependent.location else { return Ok(()) };
    let mut document: DocumentMut = dependent.text.parse().map_err(Error::input)?;
    let (mut saved_with, key) = (dependent.saved_with.clone(), renamed.location.key());
    let is_it = |link: &&Link| link.scenario.location.is(&renamed.location);
    let is_title = |link: &Link| {
        !link.reference.contains(std::path::is_separator)
            && link.reference.trim_end_matches(".toml") != key
    };

    if let Some(base) = dependent.base.as_ref().filter(is_it) {
        saved_with.base.iter_mut().for_each(|then| then.name.clone_from(&renamed.name));
        if is_title(base) {
            replace(document.as_table_mut(), "base", key.as_str().into());
        }
    }
    if let Some((link, (input, _))) = dependent.own_link().filter(is_it).zip(dependent.model.link())
    {
        saved_with.link.iter_mut().for_each(|then| then.name.clone_from(&renamed.name));
        if let Some(inputs) = document["inputs"].as_table_like_mut().filter(|_| is_title(link)) {
            replace(inputs, input, key.as_str().into());
        }
    }
    write_saved_with(&mut document, &saved_with);
    let text = document.to_string();
    if text == *dependent.text { Ok(()) } else { files::write_atomically(path, text.as_bytes()) }
}
