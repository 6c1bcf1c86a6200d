//! Finding an input by name, and going to it.

use crate::tui::action::{Action, Edit};
use crate::tui::app::App;
use crate::tui::dialogs::Item;
use crate::tui::mode::Pane;

impl App {
    pub(super) fn input_items(&self) -> Vec<Item> {
        let inputs = &self.session.inputs;
        let shown =
            inputs.entries.iter().map(|e| (e.key.as_str(), e.label.as_str(), e.input, e.group));
        let hidden = self.session.scenario().model.inputs().filter(|input| !inputs.uses(input));
        let all = shown.chain(hidden.map(|input| (input.key, input.label, input, "Not in use")));
        let items = all.map(|(key, label, input, group)| {
            let action = Action::Edit(Edit::Select(key.into()));
            Item::new(label, group, action).also_named([key, input.help]).about(input.help)
        });
        items.collect()
    }

    pub(super) fn select(&mut self, key: &str) {
        match self.session.inputs.entries.iter().position(|entry| entry.key == key) {
            Some(index) => {
                self.select_input(index);
                self.mode.focus_on(Pane::Parameters);
            }
            None => self.select_condition_of(key),
        }
    }

    /// Goes to the choice that keeps an input out of use, and says what to choose.
    fn select_condition_of(&mut self, key: &str) {
        let (model, inputs) = (self.session.scenario().model, &self.session.inputs);
        let Ok(input) = model.input(key) else { return };
        if !(input.offered)(&inputs.data.vintage.rules) {
            return self.say(format!("{} needs newer data. Press V to move to them.", input.label));
        }
        let needed = input.applies.filter(|&condition| !inputs.holds(condition));
        let ruling_out = input.unless.iter().copied().find(|&condition| inputs.holds(condition));
        let Some(condition) = needed.or(ruling_out) else { return };
        let Ok(choice) = model.input(condition.key) else { return };
        self.say(format!(
            "{} is {} when \"{}\" is \"{}\". Press Enter to choose.",
            input.label,
            if needed.is_some() { "used" } else { "not used" },
            choice.label,
            condition.value.label
        ));
        self.select(choice.key);
    }
}
