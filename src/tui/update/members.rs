//! Adding a member to a family of inputs, such as a group or a tariff.

use crate::error::Result;
use crate::inputs::{Family, Listed};
use crate::tui::action::{Action, Edit};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Item, Purpose};

impl App {
    /// Asks for the next part of the member's name or, once it is whole, for its value.
    pub(super) fn add_member(&mut self, known: Vec<String>) -> Result<()> {
        let Some(input) = self.entry().map(|entry| entry.input) else { return Ok(()) };
        let Some(Family { listed: Listed::Open(_, parts), label, .. }) = input.family else {
            return Ok(());
        };
        self.dialog = Some(match parts(&self.session.inputs).into_iter().nth(known.len()) {
            Some(part) if part.options.is_empty() => {
                Dialog::prompt(part.title, "", "Type a name.", Purpose::Member(known))
            }
            Some(part) => {
                let item = |(key, name): (String, String)| {
                    let longer = known.iter().cloned().chain([key.clone()]).collect();
                    Item::new(name, key, Action::Edit(Edit::AddMember(longer)))
                };
                Dialog::picker(part.title, part.options.into_iter().map(item), None)
            }
            None => {
                let key = input.spelled(&format!("{}.{}", input.name(), known.join(".")))?;
                let title = format!(
                    "{}, {}",
                    input.label,
                    label(input.member_of(&key).unwrap_or_default())
                );
                Dialog::prompt(title, "", input.help, Purpose::NewValue(key))
            }
        });
        Ok(())
    }

    pub(super) fn set_new_member(&mut self, key: &str, typed: &str) -> Result<()> {
        let value = self.session.scenario().model.input(key)?.parse(typed)?;
        self.session.set(key, Some(value));
        if let Some(index) = self.session.inputs.entries.iter().position(|entry| entry.key == key) {
            self.select_input(index);
        }
        Ok(())
    }
}
