//! Changing the scenario: its inputs, its baseline, its country and its model.

use super::pages;
use crate::{
    data::{Basis, Country},
    error::Result,
    inputs::{Entry, Kind, Value},
    models::{MODELS, Model},
    scenario::{Link, Place, Scenario},
    text,
    tui::{
        action::{Action, Edit, File, Keep},
        app::App,
        dialogs::{Dialog, Item, PathEditor, Picker, Purpose, Question},
        view::Pane,
    },
    units::rounded,
};

impl App {
    pub(super) fn edit(&mut self, edit: Edit) {
        match edit {
            Edit::Find => {
                self.dialog = Some(Picker::dialog("Find an input", self.input_items(), None))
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
            Edit::Link(place) => self.link(&place).unwrap_or_else(|error| self.complain(error)),
            Edit::Undo => self.travel(|app| app.session.undo(), "undo"),
            Edit::Redo => self.travel(|app| app.session.redo(), "redo"),
            Edit::Pin => self.pin(),
            Edit::Unpin => self.unpin(),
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
        if let Some(place) = self.session.inputs.entries.iter().position(differs) {
            self.view.input = place;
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
            self.dialog = Some(Picker::dialog(&entry.label, choices.iter().map(item), current));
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
            let action = Action::Edit(Edit::Link(scenario.place.clone()));
            Item::new(scenario.title(), "", action).about(scenario.description)
        });
        let defaults = Item::new("The defaults", "", Action::Edit(Edit::Set(None)));
        self.dialog = Some(Picker::dialog(title, std::iter::once(defaults).chain(items), None));
    }

    fn link(&mut self, place: &Place) -> Result<()> {
        let mut scenario = self.session.scenario().clone();
        scenario.link_to(Link::new(place.key(), self.library.open_at(place)?), "your edit")?;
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
        let offer = |basis: Basis| {
            let found = inputs.concrete(input, &Value::Basis(basis), "")?;
            // The usual basis needs no line in the file.
            let inherited = self.session.inherited(&entry.key).as_ref() == Some(&found.value);
            let usual = inherited && input.data.is_some_and(|(_, usual)| usual == basis);
            let action = Action::Edit(Edit::Set((!usual).then_some(Value::Basis(basis))));
            let shown = found.value.at(0).map(|number| input.unit.say(number))?;
            let detail = format!("{shown:>8}{}", if usual { "  the default" } else { "" });
            let current = entry.found.as_ref() == Some(&found);
            Some((Item::new(basis.label(), detail, action).about(found.source), current))
        };
        let (items, current): (Vec<Item>, Vec<bool>) = input.bases().filter_map(offer).unzip();
        if items.is_empty() {
            return self.say(format!("{} has no other figures in the data.", input.label));
        }
        self.dialog = Some(Picker::dialog(entry.title(), items, current.iter().position(|&c| c)));
    }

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

    fn select(&mut self, key: &str) {
        match self.session.inputs.entries.iter().position(|entry| entry.key == key) {
            Some(place) => {
                (self.view.input, self.view.focus) = (place, Pane::Parameters);
                self.selected_on_purpose = true;
            }
            None => self.select_condition_of(key),
        }
    }

    /// Asks for an input's value without leaving the pane.
    fn change(&mut self, key: &str) {
        let focus = self.view.focus;
        self.select(key);
        self.view.focus = focus;
        match self.entry().map(|entry| entry.input.kind) {
            Some(Kind::Path) => self.edit_path(),
            _ => self.ask_value(),
        }
    }

    /// Goes to the choice that would bring an input into use, and says what to choose.
    fn select_condition_of(&mut self, key: &str) {
        let model = self.session.scenario().model;
        let Some((input, condition)) = model.input(key).ok().and_then(|i| Some((i, i.applies?)))
        else {
            return;
        };
        let Ok(choice) = model.input(condition.0) else { return };
        let labels = condition.1.iter().map(|&key| choice.show(&Value::Text(key.into()), (0, 0)));
        let wanted = text::list(labels, "or");
        self.say(format!("{} is used when \"{}\" is \"{wanted}\".", input.label, choice.label));
        self.select(choice.key);
    }

    fn pin(&mut self) {
        if self.session.failure.is_some() {
            return self.complain("A scenario with no solution cannot be the baseline.");
        }
        let mut pinned = self.session.scenario().clone();
        pinned.name = format!("{}, pinned", pinned.title());
        self.session.pin(Some(pinned));
        self.say("Pinned as the baseline. Further changes are compared with this; x unpins.");
    }

    fn unpin(&mut self) {
        let had_overlays = std::mem::take(&mut self.session.overlays).len()
            + std::mem::take(&mut self.view.marked).len()
            > 0;
        if self.session.is_pinned() {
            self.session.pin(None);
        } else if !had_overlays {
            self.say("Nothing is pinned or overlaid.");
        }
    }

    fn choose_country(&mut self) {
        let scenario = self.session.scenario();
        if !scenario.model.takes_country {
            return self
                .say("This model is not about a country of your choosing; m changes the model.");
        }
        let (items, current) = self.country_items();
        self.dialog = Some(Picker::dialog("Country", items, current));
    }

    /// Every country, and the place of the scenario's.
    pub(super) fn country_items(&self) -> (Vec<Item>, Option<usize>) {
        let scenario = self.session.scenario();
        let mut countries: Vec<&Country> = Country::all().iter().collect();
        countries.sort_by_cached_key(|country| text::slug(&country.name));
        let current = countries.iter().position(|&country| Some(country) == scenario.country);
        let items = countries.into_iter().map(|country| {
            let detail = format!("{}  {}", country.iso3, country.income_label());
            let item = Item::new(&country.name, detail, Action::Edit(Edit::Country(country)));
            item.also_named(country.names()).about(&country.region)
        });
        (items.collect(), current)
    }

    /// The inputs given that say something about a country, rather than about the question.
    fn assumptions(&self) -> Vec<&'static str> {
        let scenario = self.session.scenario();
        let inputs =
            scenario.all_given().into_keys().filter_map(|key| scenario.model.input(&key).ok());
        inputs.filter(|input| !input.frames_the_question()).map(|input| input.label).collect()
    }

    fn offer_to_keep(&mut self, country: &'static Country) {
        if self.session.scenario().country == Some(country) {
            return;
        }
        let changed = text::list(self.assumptions(), "and");
        if changed.is_empty() {
            return self.change_country(country, Keep::QuestionAndYears);
        }
        let keeping = |keep| Action::Edit(Edit::CountryKeeping(country, keep));
        self.dialog = Some(Dialog::Question(Question {
            title: "Another country",
            text: format!("You have set {changed}. Keep that for {}?", country.name),
            answers: vec![
                ('y', "Yes, keep my values", keeping(Keep::Everything)),
                ('n', "No, start from its own data", keeping(Keep::QuestionAndYears)),
            ],
        }));
    }

    fn change_country(&mut self, country: &'static Country, keep: Keep) {
        let old = self.session.scenario();
        let mut fresh = Scenario::starter(Some(old.model), Some(country));
        let mut kept = fresh.clone();
        kept.link = old.link().cloned();
        for (key, given) in old
            .all_given()
            .into_iter()
            .filter(|(_, given)| given.layer != crate::inputs::Layer::Default)
        {
            if old.model.input(&key).is_ok_and(|input| input.frames_the_question()) {
                fresh.put(&key, given.value.clone(), "your edit");
            }
            kept.put(&key, given.value, "your edit");
        }
        self.session.start(if keep == Keep::Everything { kept } else { fresh.clone() }, fresh);
        // Someone comparing countries wants the same input and chart for each.
        let (input, series) = (self.view.input, self.view.series);
        self.arrive();
        (self.view.input, self.view.series) = (input, series);
    }

    fn choose_model(&mut self) {
        let item = |&model: &&'static Model| {
            let item = Item::new(model.name, model.paper, Action::Edit(Edit::Model(model)));
            item.also_named([model.key]).about(model.about)
        };
        let current = MODELS.iter().position(|&model| model == self.session.scenario().model);
        self.dialog = Some(Picker::dialog("Model", MODELS.iter().map(item), current));
    }

    fn change_model(&mut self, model: &'static Model) {
        let scenario = self.session.scenario();
        if model != scenario.model {
            let in_view = self
                .region()
                .and_then(|region| Country::with_code(&region.key))
                .filter(|_| self.has_regions());
            // A saved scenario goes on to feed the model that draws on it.
            let on_file = scenario.place != Place::Nowhere && !self.session.unsaved();
            let fed = scenario.feeding(model).ok().filter(|_| on_file);
            let fresh =
                fed.unwrap_or_else(|| Scenario::starter(Some(model), scenario.country.or(in_view)));
            self.perform(Action::File(File::Start(Box::new(fresh))));
        }
    }
}
