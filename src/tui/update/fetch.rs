//! Fetching an update of the data, and saying what it changes.

use crate::analysis::peer_choice;
use crate::data::{Country, Snapshot, Vintage, download};
use crate::error::Result;
use crate::text;
use crate::tui::action::{Action, Import};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Passage, Question};

impl App {
    /// The country on screen, and its peers.
    fn countries_to_update(&self) -> Vec<&'static Country> {
        let in_view = || Country::with_code(&self.region()?.key);
        let own = self.session.scenario().country.or_else(in_view);
        peer_choice::countries_of(own.as_slice(), self.peers())
    }

    pub(super) fn ask_to_update(&mut self) {
        let countries =
            text::list(self.countries_to_update().iter().map(|country| &country.name), "and");
        let imf = if countries.is_empty() {
            countries
        } else {
            format!(", and the IMF for its forecasts of {countries}")
        };
        self.dialog = Some(Dialog::Question(Question {
            title: "Fetch an update?",
            text: format!(
                "This asks the World Bank for every country's current data{imf}. It uses the network, and sends nothing about you. Saved scenarios keep their numbers."
            ),
            answers: vec![
                ('y', "Yes, fetch them", Action::Import(Import::Update)),
                ('n', "No", Action::Close),
            ],
            on_interrupt: Action::Close,
        }));
    }

    pub(super) fn start_update(&mut self) {
        let (services, countries, kept) =
            (self.library.services.clone(), self.countries_to_update(), self.library.imports());
        self.updater.submit(Default::default(), move |job| {
            download::update(&services, &countries, kept, job)
        });
    }

    pub(super) fn finish_update(&mut self, update: download::Update) -> Result<()> {
        let Some(snapshot) = update.snapshot else {
            self.say("No figures came, so nothing is kept.");
            return update.failure.map_or(Ok(()), Err);
        };
        let failure = update
            .failure
            .map(|error| Passage::Term("Warning".into(), text::sentence(&error.to_string())));
        let fetched = update.account.into_iter().map(|line| Passage::Term("Fetched".into(), line));
        let notes =
            update.notices.into_iter().map(|notice| Passage::Term("Note".into(), notice.text));
        self.adopt_snapshot(snapshot, failure.into_iter().chain(fetched).chain(notes).collect())
    }

    /// Keeps it, and shows what it changes. `account` starts with any warning.
    pub(super) fn adopt_snapshot(
        &mut self,
        snapshot: Snapshot,
        account: Vec<Passage>,
    ) -> Result<()> {
        let (title, before) =
            (format!("Update of {}", snapshot.day()), self.session.study().clone());
        self.library.add_snapshot(snapshot)?;
        self.session.use_imports(self.library.imports());

        let whom = before.country.map_or(before.title(), |country| country.name.clone());
        let changes = before.under(Vintage::current()).changes_by_update(self.library.imports());
        let stays = self.session.study().newer_snapshot().is_some();
        let heading = match (changes.is_empty(), stays) {
            (true, _) => format!("Nothing changes for {whom}"),
            (false, true) => {
                format!("This scenario keeps its data. V moves it, which would change, for {whom}")
            }
            (false, false) => format!("What changed for {whom}"),
        };
        let changes = changes.into_iter().map(|change| {
            Passage::Term(change.label, format!("was {}, now {}", change.old, change.new))
        });
        let passages = account.into_iter().chain([Passage::Heading(heading)]).chain(changes);
        self.dialog = Some(Dialog::reader(title, passages.collect()));
        Ok(())
    }
}
