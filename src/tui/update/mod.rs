//! The one path by which the state changes: event, action, update.

mod analyses;
mod dialog;
mod edit;
mod exchange;
mod files;
mod members;
mod pages;
mod palette;
mod regions;
mod safety;
mod show;
mod workshop;

pub use exchange::Read;
pub use safety::Safety;
pub use workshop::Tour;

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEventKind, KeyModifiers};

use super::{
    action::{Action, File, Region, Show},
    app::{App, Request},
    dialogs::{Dialog, Question},
    keys,
    view::{ChartForm, Pane, TableForm, cycled, moved},
};

const UNSAVED: &str = "Unsaved changes";

impl App {
    pub fn handle(&mut self, event: Event) {
        let event = match event {
            Event::Key(key) if key.kind == KeyEventKind::Release => return,
            Event::Key(key) => Event::Key(keys::meant(key)),
            other => other,
        };
        let action = match event {
            Event::Key(key) => {
                self.message = None;
                let interrupt =
                    key.code == KeyCode::Char('c') && key.modifiers == KeyModifiers::CONTROL;
                match &self.dialog {
                    // Ctrl-C twice always gets out.
                    Some(Dialog::Question(asked)) if interrupt && asked.title == UNSAVED => {
                        Some(Action::QuitNow)
                    }
                    _ => keys::action(&self.scopes(), key),
                }
            }
            Event::Paste(_) => None,
            _ => return,
        };
        match action {
            Some(action) => self.update(action),
            None => self.type_into_dialog(&event),
        }
        self.watch_file();
    }

    fn before(&self) -> Before {
        Before {
            model: self.session.model().key,
            own_model: self.session.scenario().model.key,
            place: self.view.input,
            input: self.entry().map(|entry| entry.key.clone()),
            region: self.region().map(|region| (self.view.region, region.key.clone())),
            lead: self.session.results.as_ref().map(|results| results.lead),
        }
    }

    fn update(&mut self, action: Action) {
        let before = self.before();
        match self.dialog.take() {
            Some(dialog) => self.update_dialog(dialog, action),
            None => self.perform(action),
        }
        self.follow(before);
    }

    /// Whether another thread is working for us.
    pub fn is_busy(&self) -> bool {
        self.session.worker.is_busy()
            || self.study.as_ref().is_some_and(|study| study.worker.is_busy())
            || (self.reader.is_busy() && self.dialog.is_none())
    }

    /// Takes in finished work, waiting up to `patience` for it.
    pub fn receive(&mut self, patience: Duration) {
        let before = self.before();
        self.session.receive(patience);
        // What was read waits until the user is done with any dialog.
        if self.dialog.is_none()
            && let Some(read) = self.reader.receive(patience)
        {
            self.finish_import(read).unwrap_or_else(|error| self.complain(error));
        }
        self.follow(before);
        self.receive_study(patience);
    }

    fn perform(&mut self, action: Action) {
        let in_sheet = matches!(self.view.table, TableForm::Sheet(_));
        let in_league = self.view.focus == Pane::Table && self.view.table == TableForm::League;
        match (action, self.view.focus) {
            (Action::Move(by), Pane::Table) if in_sheet => self.move_in_sheet(by, 0),
            (Action::Across(by @ -1..=1), Pane::Table) if in_sheet => self.move_in_sheet(0, by),
            (Action::Move(by), _) if in_league => self.move_region(by),
            (Action::Confirm, _) if in_league => self.act_on_region(Region::Manage),
            (Action::Region(action), _) => self.act_on_region(action),
            (Action::Move(by), _) if self.view.presenting => self.move_among_featured(by),
            (Action::Move(by), Pane::Parameters) => {
                self.view.input = moved(self.view.input, by, self.session.inputs.entries.len());
            }
            (Action::Move(by), _) => self.move_series(by),
            (Action::Across(by), Pane::Parameters) => self.nudge(by),
            (Action::Across(by), _) => self.move_year(by),
            (Action::Confirm, Pane::Parameters) => self.ask_value(),
            (Action::Confirm, _) if self.view.form == ChartForm::Grid => self.show(Show::Grid),
            (Action::Confirm, _) => self.show(Show::ChooseSeries),
            (Action::Close, _) if self.reader.is_busy() => self.reader.cancel(),
            (Action::Close, _) if self.study.is_some() => self.study = None,
            (Action::Close, _) if self.session.worker.is_busy() => self.session.cancel(),
            (Action::Close, _) if self.view.zoomed => self.view.zoomed = false,
            (Action::Close, _) if self.view.year.is_some() => self.view.year = None,
            (Action::Close, _) => {
                if self.tour.as_mut().is_some_and(Tour::leave) {
                    self.say("Space goes back into the tour.");
                }
            }
            (Action::Switch(_), _) if self.view.presenting => self.say("P shows all the panes."),
            (Action::Workshop(action), _) => self.workshop(action),
            (Action::Recover(wanted), _) => self.recover(wanted),
            (Action::Palette, _) => self.open_palette(),
            (Action::Switch(by), pane) if self.study.is_some() => {
                self.view.focus = cycled(&[Pane::Parameters, Pane::Chart], pane, by)
            }
            (Action::Analyse(action), _) => self.analyse(action),
            (Action::Switch(by), pane) => {
                self.view.focus = cycled(&[Pane::Parameters, Pane::Chart, Pane::Table], pane, by);
            }
            (Action::Edit(edit), _) => self.edit(edit),
            (Action::Show(show), _) => self.show(show),
            (Action::File(file), _) => self.file(file).unwrap_or_else(|error| self.complain(error)),
            (Action::Exchange(action), _) => {
                self.exchange(action).unwrap_or_else(|error| self.complain(error))
            }
            (Action::Help, _) => self.dialog = Some(pages::help(self)),
            (Action::Notes, _) => self.dialog = Some(pages::notes(self)),
            (Action::Suspend, _) => self.request = Some(Request::Suspend),
            (Action::Quit, _) => self.unless_unsaved(Action::QuitNow),
            (Action::QuitNow, _) => self.request = Some(Request::Quit),
        }
    }

    /// Does what would lose the scenario on screen, asking first if it has unsaved changes.
    fn unless_unsaved(&mut self, action: Action) {
        if !self.session.unsaved() {
            return self.perform(action);
        }
        let (text, go_on) = match action {
            Action::QuitNow => ("Quit", "Yes, quit without saving"),
            _ => ("Go on", "Yes, go on without saving"),
        };
        self.dialog = Some(Dialog::Question(Question {
            title: UNSAVED,
            text: format!(
                "{} has unsaved changes. {text} anyway?",
                self.session.scenario().title()
            ),
            answers: vec![
                ('s', "Save first", Action::File(File::Save(Some(Box::new(action.clone()))))),
                ('y', go_on, action),
                ('n', "No, go back", Action::Close),
            ],
        }));
    }

    /// Brings the view and any analysis up to date with what has changed.
    fn follow(&mut self, before: Before) {
        self.keep_view(before);
        self.show_wanted();
        self.keep_study();
    }

    /// Keeps the selections meaningful after the inputs or the results have changed.
    fn keep_view(&mut self, before: Before) {
        let on_purpose = std::mem::take(&mut self.selected_on_purpose);
        if before.own_model != self.session.scenario().model.key {
            // Undo, too, can lead to another model.
            self.tour = Tour::of(self.session.scenario());
            return self.arrive_quietly();
        }
        if before.model != self.session.model().key
            || (self.view.series.is_empty() && before.lead.is_none())
        {
            self.show_lead();
        }
        if let Some(results) = &self.session.results {
            // A new group can move the regions about.
            let kept = before.region.filter(|(place, _)| *place == self.view.region);
            let region = kept.map_or(Some(self.view.region), |(_, key)| results.region_place(&key));
            let region = region
                .filter(|&region| region < results.regions.len())
                .unwrap_or(results.lead_region);
            let has = |series| results.track(region, series).last().is_some();
            if !has(self.view.series) || before.lead != Some(results.lead) {
                let first = || results.defined(region).first().map(|series| series.key);
                self.view.series =
                    Some(results.lead).filter(|&lead| has(lead)).or_else(first).unwrap_or("");
            }
            self.view.year = self.view.year.map(|year| year.min(results.last_year));
            if region != self.view.region {
                self.select_region(region);
            }
        }
        if !self.has_regions() && self.view.table == TableForm::League {
            self.view.table = TableForm::Paths;
        }
        let (entries, selected) = (
            &self.session.inputs.entries,
            before.input.filter(|_| before.place == self.view.input && !on_purpose),
        );
        let same = entries.iter().position(|entry| Some(&entry.key) == selected.as_ref());
        self.view.input = same.unwrap_or(moved(self.view.input, 0, entries.len()));
    }
}

/// What was selected before an action.
struct Before {
    model: &'static str,
    own_model: &'static str,
    place: usize,
    input: Option<String>,
    region: Option<(usize, String)>,
    lead: Option<&'static str>,
}
