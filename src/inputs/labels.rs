//! Messages name inputs by their keys, as files and flags do. The screen and reports use labels.

use super::{Entry, Inputs};
use crate::text;

impl Inputs {
    /// The label of the input, family or member that `key` names.
    fn label_of(&self, key: &str) -> Option<String> {
        if let Some(entry) =
            self.entries.iter().find(|entry| entry.key == key && !entry.is_placeholder())
        {
            return Some(entry.label.clone());
        }
        let mut declared = self.groups.iter().flat_map(|group| group.inputs);
        let input = declared.find(|input| input.answers_to(key) || input.name() == key)?;
        Some(match input.family.zip(input.member_of(key)) {
            Some((family, member)) => format!("{}, {}", input.label, (family.label)(member)),
            None => input.label.into(),
        })
    }

    /// A label that can stand without its group's heading.
    pub fn full_label(&self, entry: &Entry) -> String {
        // Such a heading and its labels make one phrase.
        let (leads, follows) =
            (|group: &str| group.ends_with(" of"), |group: &str| group.starts_with("In "));
        let bare = self.entries.iter().filter(|other| !leads(other.group) && !follows(other.group));
        let is_shared = || bare.filter(|other| other.label == entry.label).count() > 1;
        let input = entry.input;
        let is_bare_number = input.is_numeric() && input.unit.name.is_empty() && !input.is_whole;
        if leads(entry.group) {
            format!("{} {}", entry.group, text::lower(&entry.label))
        } else if follows(entry.group) {
            format!("{} {}", entry.label, text::lower(entry.group))
        } else if is_shared() || is_bare_number {
            format!("{}: {}", entry.group, text::lower(&entry.label))
        } else {
            entry.label.clone()
        }
    }

    /// `message` with labels for keys. A key of one plain word reads well as it is, unless it is in
    /// backticks, or is the subject and its label is another word. What is in quotes stays, and so
    /// does a message about a scenario's file, whose reader needs the keys.
    pub fn in_words(&self, message: &str) -> String {
        if message.contains(".toml") {
            return message.into();
        }
        let reworded = |(place, word): (usize, &str)| {
            let name =
                word.trim_start_matches('(').trim_end_matches(['.', ',', ';', ':', ')', '?']);
            let marked = name.strip_prefix('`').and_then(|name| name.strip_suffix('`'));
            let key = marked.unwrap_or(name);
            let is_obscure = |label: &String| {
                key.contains(['_', '.']) || (place == 0 && !label.to_lowercase().contains(key))
            };
            let label = self.label_of(key).filter(|label| marked.is_some() || is_obscure(label));
            label.map_or(word.into(), |label| word.replacen(name, &format!("\"{label}\""), 1))
        };
        message.split(' ').enumerate().map(reworded).collect::<Vec<_>>().join(" ")
    }
}
