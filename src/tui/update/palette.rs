//! One list in which any action, input, series or country can be found by name.

use crate::models::MODELS;
use crate::tui::action::{Action, Edit, File, TourMove};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Item};
use crate::tui::keys::{self, Scope};

impl App {
    pub(super) fn open_palette(&mut self) {
        let scopes =
            [Scope::Scenario, Scope::Study, Scope::Display, Scope::General, Scope::Parameters];
        let actions = keys::within(&scopes).filter(|binding| !binding.help.is_empty()).filter_map(
            |binding| {
                let action = binding.only_action().filter(|action| {
                    !matches!(action, Action::Close | Action::Confirm | Action::Palette)
                })?;
                let item =
                    Item::new(binding.help, format!("key {}", binding.label), action.clone());
                Some(item.also_named([binding.hint.0]).about(binding.help))
            },
        );
        let model = self.session.scenario().model;
        let welcome = Item::new("Take the first-run tour", "tour", Action::Tour(TourMove::Welcome));
        let models = MODELS.iter().map(|model| {
            Item::new(model.name, "model", Action::Edit(Edit::Model(model)))
                .also_named([model.key])
                .about(model.about)
        });
        let scenarios = self.library.list().into_iter().filter_map(|listing| {
            let scenario = listing.scenario.ok()?;
            Some(
                Item::new(scenario.title(), "scenario", Action::File(File::Open(listing.location)))
                    .about(scenario.description),
            )
        });
        let places =
            if model.takes_country() { self.country_items().0 } else { self.region_items().0 };
        let named = [
            ("analysis", self.analysis_items()),
            ("input", self.input_items()),
            ("series", self.series_items()),
            ("place", places),
        ];
        let named = named
            .into_iter()
            .flat_map(|(kind, items)| items.into_iter().map(move |item| item.of_kind(kind)));
        let welcome = Some(welcome).filter(|_| model == MODELS[0]);
        self.dialog = Some(Dialog::picker(
            "Find anything",
            actions.chain(named).chain(models).chain(welcome).chain(scenarios).collect::<Vec<_>>(),
            None,
        ));
    }
}
