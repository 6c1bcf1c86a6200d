//! Losing no work: keeping a draft, offering one that was left behind, and watching the file.

use std::time::SystemTime;

use crate::{
    scenario::{Draft, Place, Scenario},
    tui::{
        action::Action,
        app::App,
        dialogs::{Dialog, Question},
    },
};

#[derive(Default)]
pub struct Safety {
    draft: Option<Draft>,
    /// What the draft holds, or failed to.
    kept: Option<Scenario>,
    offered: Option<(Draft, Scenario)>,
    warned: bool,
    /// When the scenario's file was last changed, as far as is known.
    modified: Option<SystemTime>,
}

impl App {
    /// Brings the draft up to date with the scenario. With nothing unsaved, there is none.
    pub fn keep_draft(&mut self) {
        let (safety, scenario) = (&mut self.safety, self.session.scenario());
        if !self.session.unsaved() {
            return self.discard_draft();
        }
        if safety
            .kept
            .as_ref()
            .is_some_and(|kept| kept.same_inputs(scenario) && kept.text == scenario.text)
        {
            return;
        }
        safety.kept = Some(scenario.clone());
        let draft = safety.draft.take().map_or_else(|| Draft::new(&self.library), Ok);
        let written =
            draft.and_then(|draft| safety.draft.insert(draft).write(&self.library, scenario));
        if let (Err(error), false) = (written, safety.warned) {
            safety.warned = true;
            self.complain(format!("Edits will be lost if the connection drops: {error}"));
        }
    }

    pub fn discard_draft(&mut self) {
        self.safety.kept = None;
        self.safety.draft.take().into_iter().for_each(Draft::discard);
    }

    pub fn offer_draft(&mut self) {
        for draft in Draft::left_behind(&self.library) {
            let scenario = match draft.read(&self.library) {
                Ok(scenario) => scenario,
                Err(error) => {
                    self.complain(format!("Unsaved work could not be opened: {error}"));
                    continue;
                }
            };
            self.dialog = Some(Dialog::Question(Question {
                title: "Recover unsaved work?",
                text: format!(
                    "{} had unsaved changes when the program last stopped. Restore them?",
                    scenario.title()
                ),
                answers: vec![
                    ('y', "Yes, restore my work", Action::Recover(true)),
                    ('l', "Later: ask at the next start", Action::Close),
                    ('n', "No, discard it", Action::Recover(false)),
                ],
            }));
            self.safety.offered = Some((draft, scenario));
            return;
        }
    }

    pub(super) fn recover(&mut self, wanted: bool) {
        let Some((draft, scenario)) = self.safety.offered.take() else { return };
        if !wanted {
            draft.discard();
            return self.offer_draft();
        }
        self.discard_draft();
        self.safety.draft = Some(draft);
        let stored = self
            .library
            .open_at(&scenario.place)
            .ok()
            .filter(|stored| stored.model == scenario.model);
        let stored = stored.unwrap_or_else(|| Scenario::blank(scenario.model));
        self.open(scenario, stored);
        self.say("Your work is restored; s saves it.");
    }

    /// Says so, once for each change, if the scenario's file is no longer what was opened.
    pub(super) fn watch_file(&mut self) {
        let scenario = self.session.scenario();
        let Place::File(path) = &scenario.place else { return };
        let modified = path
            .metadata()
            .ok()
            .filter(|about| about.is_file())
            .and_then(|about| about.modified().ok());
        if std::mem::replace(&mut self.safety.modified, modified) != modified
            && let Ok(Some(conflict)) = self.library.conflict(scenario, path)
        {
            self.complain(format!(
                "{conflict} Press o to open it again; s asks before it overwrites."
            ));
        }
    }
}
