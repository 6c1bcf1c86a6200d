//! Losing no work: keeping a draft, offering one that was left behind, and watching the file.

use crate::scenario::{Draft, Location, Scenario};
use crate::tui::action::Action;
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Question};

impl App {
    /// Brings the draft up to date with the scenario. With nothing unsaved, there is none.
    pub fn keep_draft(&mut self) {
        let (recovery, scenario) = (&mut self.recovery, self.session.study());
        if !self.session.unsaved() {
            return self.discard_draft();
        }
        if recovery
            .kept
            .as_ref()
            .is_some_and(|kept| kept.same_inputs(scenario) && kept.text == scenario.text)
        {
            return;
        }
        recovery.kept = Some(scenario.clone());
        let draft = recovery.draft.take().map_or_else(|| Draft::new(&self.library), Ok);
        let written =
            draft.and_then(|draft| recovery.draft.insert(draft).write(&self.library, scenario));
        if let (Err(error), false) = (written, recovery.warned) {
            recovery.warned = true;
            self.complain(format!("Edits will be lost if the connection drops: {error}"));
        }
    }

    pub fn discard_draft(&mut self) {
        self.recovery.kept = None;
        self.recovery.draft.take().into_iter().for_each(Draft::discard);
    }

    /// Offers the newest draft that can be opened, or else to discard one that cannot.
    pub fn offer_draft(&mut self) {
        let drafts =
            Draft::left_behind(&self.library).map(|draft| (draft.read(&self.library), draft));
        let Some((read, draft)) = drafts.min_by_key(|(read, _)| read.is_err()) else { return };
        let later = ('l', "Later: ask at the next start", Action::Close);
        let (title, text, answers) = match &read {
            Ok(scenario) => (
                "Recover unsaved work?",
                format!(
                    "{} had unsaved changes when the program last stopped. Restore them?",
                    scenario.title()
                ),
                vec![
                    ('y', "Yes, restore my work", Action::RestoreDraft),
                    later,
                    ('n', "No, discard it", Action::DiscardDraft),
                ],
            ),
            Err(error) => (
                "Discard damaged work?",
                format!("Unsaved work could not be opened: {error}."),
                vec![later, ('d', "Discard it", Action::DiscardDraft)],
            ),
        };
        self.dialog =
            Some(Dialog::Question(Question { title, text, answers, on_interrupt: Action::Close }));
        self.recovery.offered = Some((draft, read.ok()));
    }

    pub(super) fn discard_offered_draft(&mut self) {
        if let Some((draft, _)) = self.recovery.offered.take() {
            draft.discard();
            self.offer_draft();
        }
    }

    pub(super) fn restore_offered_draft(&mut self) {
        let Some((draft, Some(scenario))) = self.recovery.offered.take() else { return };
        self.discard_draft();
        self.recovery.draft = Some(draft);
        let stored = self
            .library
            .open_at(&scenario.location)
            .ok()
            .filter(|stored| stored.model == scenario.model);
        let stored = stored.unwrap_or_else(|| Scenario::blank(scenario.model));
        self.open(scenario, stored);
        self.say("Your work is restored; s saves it.");
    }

    /// Says so, once for each change, if the scenario's file is no longer what was opened.
    pub(super) fn watch_file(&mut self) {
        let scenario = self.session.study();
        let Location::File(path) = &scenario.location else { return };
        let modified = path
            .metadata()
            .ok()
            .filter(|about| about.is_file())
            .and_then(|about| about.modified().ok());
        if std::mem::replace(&mut self.recovery.modified, modified) != modified
            && let Ok(Some(conflict)) = self.library.conflict(scenario, path)
        {
            self.complain(format!(
                "{conflict} Press o to open it again; s asks before it overwrites."
            ));
        }
    }
}
