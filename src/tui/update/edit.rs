//! Changing the values of the scenario's inputs.

use super::pages;
use crate::data::{Basis, Giver};
use crate::error::Result;
use crate::inputs::{Entry, Found, Kind, Value};
use crate::scenario::{Link, Location};
use crate::text;
use crate::tui::action::{Action, Edit};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Item, PathEditor, Purpose};
use crate::units::rounded;

impl App {
    pub(super) fn edit(&mut self, edit: Edit) {
        match edit {
            Edit::Find => {
                self.dialog = Some(Dialog::picker("Find an input", self.input_items(), None))
            }
            Edit::Select(key) => self.select(&key),
            Edit::Change(key) => self.change(&key),
            Edit::AddMember(known) => {
                self.add_member(known).unwrap_or_else(|error| self.complain(error))
            }
            Edit::Explain => self.dialog = self.entry().map(|entry| pages::input(self, entry)),
            Edit::ShapePath => self.edit_path(),
            Edit::FillDown => {}
            Edit::ChooseBasis => self.choose_basis(),
            Edit::Set(value) => self.set(value),
            Edit::Link(location) => {
                self.link(&location).unwrap_or_else(|error| self.complain(error))
            }
            Edit::Undo => self.travel(|app| app.session.undo(), "undo"),
            Edit::Redo => self.travel(|app| app.session.redo(), "redo"),
            Edit::Pin => self.pin(),
            Edit::Unpin => self.unpin(),
            Edit::UpdateVintage => self.update_vintage(),
            Edit::ChooseCountry => self.choose_country(),
            Edit::Country(country) => self.offer_to_keep(country),
            Edit::CountryKeeping(country, keep) => self.change_country(country, keep),
            Edit::ChooseModel => self.choose_model(),
            Edit::Model(model) => self.change_model(model),
        }
    }

    fn set(&mut self, value: Option<Value>) {
        if let Some(key) = self.entry().map(|entry| entry.key.clone()) {
            self.session.set(&key, value);
        }
    }

    fn travel(&mut self, go: fn(&mut Self) -> bool, verb: &str) {
        let before = self.session.scenario().clone();
        if !go(self) {
            return self.say(format!("Nothing to {verb}."));
        }
        // Show which input it was.
        let now = &self.session.scenario().given;
        let differs = |entry: &Entry| {
            before.given.get(&entry.key).map(|g| &g.value) != now.get(&entry.key).map(|g| &g.value)
        };
        if let Some(index) = self.session.inputs.entries.iter().position(differs) {
            self.select_input(index);
        }
    }

    pub(super) fn nudge(&mut self, steps: i32) {
        let Some(entry) = self.entry() else { return };
        match entry.value().filter(|_| !entry.input.is_text()) {
            Some(value) => {
                let home = self.session.inherited(&entry.key);
                let nudged =
                    entry.input.nudged(value, steps, home.as_ref(), self.session.inputs.span());
                self.set(Some(nudged));
            }
            None if matches!(entry.input.kind, Kind::Choice(_)) => self.ask_value(),
            None => self.say("Press Enter to set it."),
        }
    }

    pub(super) fn ask_value(&mut self) {
        let Some(entry) = self.entry() else { return };
        let input = entry.input;
        if entry.is_placeholder() {
            return self.edit(Edit::AddMember(Vec::new()));
        }
        if let Kind::Choice(choices) = input.kind {
            let item = |choice: &crate::inputs::Choice| {
                let action = Action::Edit(Edit::Set(Some(Value::Text(choice.key.into()))));
                Item::new(text::capitalized(choice.label), "", action).about(choice.help)
            };
            let current =
                choices.iter().position(|c| c.key == self.session.inputs.text(&entry.key));
            self.dialog = Some(Dialog::picker(&entry.label, choices.iter().map(item), current));
            return;
        }
        if let Kind::Link(model) = input.kind {
            return self.choose_link(input.label, model);
        }
        let current = match entry.value() {
            Some(Value::Number(number)) => input.write(&Value::Number(rounded(*number, 4))),
            Some(Value::Text(text)) => text.clone(),
            Some(Value::Path(goal)) if input.starts_from.is_some() => {
                input.write(&Value::Number(rounded(goal.at(self.session.inputs.span().1), 2)))
            }
            Some(path @ Value::Path(knots)) if knots.knots().len() <= 3 => input.write(path),
            _ => String::new(),
        };
        let advice = match input.kind {
            Kind::Text | Kind::File => input.help.into(),
            _ if input.starts_from.is_some() => {
                format!(
                    "Type the level to reach by {}; p sets another year.",
                    self.session.inputs.span().1
                )
            }
            Kind::Path => {
                format!("Type {}. It holds for every year; p shapes a path.", input.allowed())
            }
            _ => format!("Type {}.", input.allowed()),
        };
        self.dialog = Some(Dialog::prompt(entry.title(), &current, advice, Purpose::Value));
    }

    fn choose_link(&mut self, title: &str, model: &str) {
        let scenarios = self.library.list().into_iter().filter_map(|listing| listing.scenario.ok());
        let items = scenarios.filter(|scenario| scenario.model.key == model).map(|scenario| {
            let action = Action::Edit(Edit::Link(scenario.location.clone()));
            Item::new(scenario.title(), "", action).about(scenario.description)
        });
        let defaults = Item::new("The defaults", "", Action::Edit(Edit::Set(None)));
        self.dialog = Some(Dialog::picker(title, std::iter::once(defaults).chain(items), None));
    }

    fn link(&mut self, location: &Location) -> Result<()> {
        let mut scenario = self.session.scenario().clone();
        scenario
            .link_to(Link::new(location.key(), self.library.open_at(location)?), Giver::Edit)?;
        self.session.edit(scenario);
        Ok(())
    }

    /// An empty field resets the input.
    pub(super) fn set_typed(&mut self, typed: &str) -> Result<()> {
        let entry = self.entry().filter(|_| !typed.trim().is_empty());
        self.set(entry.map(|entry| self.library.value(entry.input, typed)).transpose()?);
        Ok(())
    }

    fn edit_path(&mut self) {
        let Some(entry) = self.entry() else { return };
        match (entry.input.kind, entry.value().and_then(Value::path)) {
            (Kind::Path, Some(path)) => {
                let editor = PathEditor::new(entry, path, self.session.inputs.span());
                self.dialog = Some(Dialog::Path(editor));
            }
            (Kind::Path, None) => self.ask_value(),
            _ => {
                self.say(format!("{} does not vary by year. Enter changes it.", entry.input.label))
            }
        }
    }

    fn choose_basis(&mut self) {
        let Some(entry) = self.entry() else { return };
        let (input, inputs) = (entry.input, &self.session.inputs);
        let inherited = self.session.inherited(&entry.key);
        // The default needs no line in the file.
        let default =
            entry.default.as_ref().filter(|found| Some(&found.value) == inherited.as_ref());
        let offer = |label: String, found: &Found, basis: Option<Basis>| {
            let usual = default == Some(found);
            let action = Action::Edit(Edit::Set(basis.filter(|_| !usual).map(Value::Basis)));
            let shown = match found.value {
                Value::Number(number) => input.unit.say(number),
                _ => input.show(&found.value, inputs.span()),
            };
            let detail = format!("{shown:>8}{}", if usual { "  the default" } else { "" });
            let item = Item::new(label, detail, action).about(found.source.to_string());
            (item, entry.found.as_ref() == Some(found))
        };
        let figure = |basis| Some((basis, input.on_basis(basis, inputs.facts()?)?));
        let figures: Vec<(Basis, Found)> = input.bases().filter_map(figure).collect();
        if figures.is_empty() {
            return self.say(format!("{} has no other figures in the data.", input.label));
        }
        let worked_out =
            default.filter(|default| figures.iter().all(|(_, found)| found != *default));
        let worked_out = worked_out.map(|found| offer("Worked out".into(), found, None));
        let figures =
            figures.iter().map(|(basis, found)| offer(basis.label(), found, Some(*basis)));
        let (items, current): (Vec<Item>, Vec<bool>) =
            worked_out.into_iter().chain(figures).unzip();
        self.dialog = Some(Dialog::picker(entry.title(), items, current.iter().position(|&c| c)));
    }

    /// Asks for an input's value without leaving the pane.
    fn change(&mut self, key: &str) {
        let focus = self.mode.focus();
        self.select(key);
        self.mode.focus_on(focus);
        match self.entry().map(|entry| entry.input.kind) {
            Some(Kind::Path) => self.edit_path(),
            _ => self.ask_value(),
        }
    }
}
