//! Going to another country, or to another model.

use crate::data::{Country, Giver};
use crate::inputs::Value;
use crate::models::{MODELS, Model};
use crate::scenario::{Location, Scenario};
use crate::text;
use crate::tui::action::{Action, Edit, File, Keep};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Item, Question};

impl App {
    pub(super) fn choose_country(&mut self) {
        let scenario = self.session.scenario();
        if !scenario.model.takes_country() {
            return self
                .say("This model is not about a country of your choosing; m changes the model.");
        }
        let (items, current) = self.country_items();
        self.dialog = Some(Dialog::picker("Country", items, current));
    }

    /// Every country, and the index of the scenario's.
    pub(super) fn country_items(&self) -> (Vec<Item>, Option<usize>) {
        let scenario = self.session.scenario();
        let mut countries: Vec<&Country> = scenario.vintage().countries();
        countries.sort_by_cached_key(|country| text::slug(&country.name));
        let current = countries.iter().position(|&country| Some(country) == scenario.country);
        let items = countries.into_iter().map(|country| {
            let detail = format!("{}  {}", country.iso3, scenario.vintage().income_label(country));
            let item = Item::new(&country.name, detail, Action::Edit(Edit::Country(country)));
            item.also_named(country.names()).about(&country.region)
        });
        (items.collect(), current)
    }

    /// The inputs given that say something about a country, rather than about the question.
    fn assumptions(&self) -> Vec<&'static str> {
        let scenario = self.session.study();
        let inputs =
            scenario.all_given().into_keys().filter_map(|key| scenario.model.input(&key).ok());
        let labels = inputs.filter(|input| !input.frames_the_question()).map(|input| input.label);
        labels.chain(scenario.has_reforms().then_some("some reforms")).collect()
    }

    pub(super) fn offer_to_keep(&mut self, country: &'static Country) {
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
            on_interrupt: Action::Close,
        }));
    }

    pub(super) fn change_country(&mut self, country: &'static Country, keep: Keep) {
        let old = self.session.study();
        let mut fresh = self.library.dated(Scenario::starter(Some(old.model), Some(country)));
        fresh.study.periods = old.study.periods.clone();
        let mut kept = fresh.clone();
        kept.study.reforms = old.study.reforms.clone();
        kept.link = old.link().cloned();
        for (key, mut given) in old.all_given() {
            // There is no base any more for a ramp to set out from.
            if let Value::Ramp(ramp) = &mut given.value {
                ramp.over = None;
            }
            if old.model.input(&key).is_ok_and(|input| input.frames_the_question()) {
                fresh.put(&key, given.value.clone(), Giver::Edit);
            }
            kept.put(&key, given.value, Giver::Edit);
        }
        self.session.start(if keep == Keep::Everything { kept } else { fresh.clone() }, fresh);
        // Someone comparing countries wants the same input and chart for each.
        let (input, series) = (self.view.input.clone(), self.view.series);
        self.arrive();
        (self.view.input, self.view.series) = (input, series);
    }

    pub(super) fn choose_model(&mut self) {
        let item = |&model: &&'static Model| {
            let item = Item::new(model.name, model.paper, Action::Edit(Edit::Model(model)));
            item.also_named([model.key]).about(model.about)
        };
        let current = MODELS.iter().position(|&model| model == self.session.scenario().model);
        self.dialog = Some(Dialog::picker("Model", MODELS.iter().map(item), current));
    }

    pub(super) fn change_model(&mut self, model: &'static Model) {
        let scenario = self.session.study();
        if model != scenario.model {
            let in_view = self
                .region()
                .and_then(|region| Country::with_code(&region.key))
                .filter(|_| self.has_regions());
            // A saved scenario goes on to feed the model that draws on it.
            let on_file = scenario.location != Location::Nowhere && !self.session.unsaved();
            let fed = scenario.feeding(model).ok().filter(|_| on_file);
            let fresh =
                fed.unwrap_or_else(|| Scenario::starter(Some(model), scenario.country.or(in_view)));
            self.perform(Action::File(File::Start(Box::new(fresh))));
        }
    }
}
