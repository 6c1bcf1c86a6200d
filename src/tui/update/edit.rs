//! Changing the values of the scenario's inputs.

use super::pages;
use crate::data::Giver;
use crate::error::Result;
use crate::inputs::{Entry, Given, Kind, Layer, Ramp, Value};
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
            Edit::AskLike => self.ask_like(),
            Edit::Adopt(figure) => self.adopt(figure),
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

    fn set_by_arrow(&mut self, value: Option<Value>) {
        match self.entry().filter(|entry| entry.input.is_numeric()).map(|entry| entry.key.clone()) {
            Some(key) => self.session.step(&key, value),
            None => self.set(value),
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
            Some(&Value::Number(none)) if self.is_new_shock(&entry.key) => {
                let (key, size) = (entry.key.clone(), entry.input.nudged_number(none, steps, None));
                self.asks_first_year(&key, &Value::Number(size));
            }
            Some(value) => {
                let (home, inputs) = (self.session.inherited(&entry.key), &self.session.inputs);
                let Some(ramp) = self.ramp_to_nudge(entry) else {
                    let nudged = entry.input.nudged(
                        value,
                        steps,
                        home.as_ref(),
                        inputs.span(),
                        inputs.ramp_years(),
                    );
                    return self.set_by_arrow(Some(nudged));
                };
                let (goal, home) =
                    (value.at(ramp.by).unwrap_or_default(), home.and_then(|home| home.at(ramp.by)));
                let goal = entry.input.nudged_number(goal, steps, home);
                let moved = Ramp { goal: Value::Number(goal), ..ramp };
                self.set_by_arrow((Some(goal) != home).then(|| Value::Ramp(Box::new(moved))));
            }
            None if matches!(entry.input.kind, Kind::Choice(_)) => self.ask_value(),
            None => self.say("Press Enter to set it."),
        }
    }

    /// The input's own ramp. A reform that leaves a path as it is gets a new one, so that the past stays.
    fn ramp_to_nudge(&self, entry: &Entry) -> Option<Ramp> {
        let is_path = entry.input.kind == Kind::Path && entry.input.starts_from.is_none();
        match self.session.scenario().given.get(&entry.key).map(|given| &given.value) {
            Some(Value::Ramp(ramp)) => Some((**ramp).clone()),
            None if entry.is_ramp || (is_path && self.session.reform().is_some()) => Some(Ramp {
                goal: Value::Number(0.0),
                by: self.session.inputs.ramp_years().1,
                from: None,
                over: None,
            }),
            _ => None,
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
        let given = self.session.scenario().given.get(&entry.key).map(|given| &given.value);
        let ramp_end = self.session.inputs.ramp_years().1;
        let current = match entry.value() {
            _ if let Some(words @ (Value::Ramp(_) | Value::Like(_))) = given => {
                input.in_words(words)
            }
            Some(Value::Number(number)) => input.write(&Value::Number(rounded(*number, 4))),
            Some(Value::Text(text)) => text.clone(),
            _ if let Some(level @ Value::Number(_)) = given.filter(|_| input.keeps_trend) => {
                input.write(level)
            }
            Some(Value::Path(goal)) if input.starts_from.is_some() => {
                input.write(&Value::Number(rounded(goal.at(self.session.inputs.span().1), 2)))
            }
            Some(path @ Value::Path(knots)) if knots.knots().len() == 1 => input.write(path),
            _ => String::new(),
        };
        let advice = match input.kind {
            Kind::Text => input.help.into(),
            Kind::File => format!("Type the path of a file. {}", input.help),
            _ if input.starts_from.is_some() => {
                format!(
                    "Type the level to reach by {}; p sets another year.",
                    self.session.inputs.span().1
                )
            }
            Kind::Path if input.is_shock && entry.layer == Layer::Default => {
                format!("Type {}. Its first year is asked next.", input.allowed())
            }
            Kind::Path if input.keeps_trend => format!(
                "Type today's level, and the assumed rise comes on top. Add \"by {ramp_end}\" for a level to reach."
            ),
            Kind::Path if input.relative => format!(
                "Type {} to reach by {ramp_end}, or add \"by\" and another year. Only its change counts.",
                input.allowed()
            ),
            Kind::Path if current.is_empty() && entry.value().is_some() => format!(
                "Type {} for every year, or add \"by {ramp_end}\" for a ramp. To reshape the present path, press Esc and then p.",
                input.allowed()
            ),
            Kind::Path => format!(
                "Type {}. It holds for every year; add \"by {ramp_end}\" for a ramp to it.",
                input.allowed()
            ),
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
        let value = |entry: &Entry| {
            let (value, inputs) = (self.library.value(entry.input, typed)?, &self.session.inputs);
            // A level alone would change nothing.
            let starts_ramp = entry.input.relative
                && !entry.input.keeps_trend
                && entry.value().is_some()
                && matches!(value, Value::Number(_) | Value::Like(_));
            let value = if starts_ramp { Ramp::to(value, inputs.ramp_years().1) } else { value };
            let given = Given { value, layer: Layer::Own, giver: Giver::Edit };
            inputs.concrete(entry.input, &given, &|| entry.found.clone()).map(|_| given.value)
        };
        let (key, value) =
            (entry.map(|entry| entry.key.to_string()), entry.map(value).transpose()?);
        if !key.zip(value.as_ref()).is_some_and(|(key, value)| self.asks_first_year(&key, value)) {
            self.set(value);
        }
        Ok(())
    }

    fn edit_path(&mut self) {
        let Some(entry) = self.entry() else { return };
        match (entry.input.kind, entry.value().and_then(Value::path)) {
            (Kind::Path, Some(path)) => {
                let editor = PathEditor::new(entry, path, &self.session.inputs);
                self.dialog = Some(Dialog::Path(editor));
            }
            (Kind::Path, None) => self.ask_value(),
            _ => {
                self.say(format!("{} does not vary by year. Enter changes it.", entry.input.label))
            }
        }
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
