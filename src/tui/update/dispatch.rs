//! From an event to an action, and from an action to the part of the dashboard that it is for.

use std::time::Duration;

use crossterm::event::{Event, KeyEvent, KeyEventKind};

use super::{help, pages};
use crate::chart::ChartForm;
use crate::job::InterfaceThread;
use crate::tui::action::{Action, File, Region, Show};
use crate::tui::app::{App, Effect};
use crate::tui::dialogs::{Dialog, Question};
use crate::tui::input::is_interrupt;
use crate::tui::mode::Pane;
use crate::tui::tour::Tour;
use crate::tui::view::{TableForm, moved};
use crate::tui::{keys, layouts};

impl App {
    pub fn handle(&mut self, event: Event) {
        let _interface = InterfaceThread::enter();
        let event = match event {
            Event::Key(key) if key.kind == KeyEventKind::Release => return,
            Event::Key(key) => Event::Key(keys::meant(key)),
            other => other,
        };
        let action = match event {
            Event::Key(key) => {
                (self.message, self.targets.clicked) = (None, None);
                match &self.dialog {
                    Some(Dialog::Question(asked)) if is_interrupt(&event) => {
                        Some(asked.on_interrupt.clone())
                    }
                    _ => keys::action(&self.scopes(), key)
                        .or_else(|| self.action_on_other_layout(key)),
                }
            }
            Event::Paste(_) => None,
            Event::Mouse(pointer) => return self.point(pointer),
            _ => return,
        };
        match action {
            Some(action) => self.update(action),
            None => self.type_into_dialog(&event),
        }
        self.watch_file();
    }

    /// What a letter that is not Latin does, by its place on the keyboard. If nothing, says why.
    fn action_on_other_layout(&mut self, key: KeyEvent) -> Option<Action> {
        let is_text = matches!(self.dialog, Some(Dialog::Picker(_) | Dialog::Prompt(_)));
        if is_text || key.code.as_char()?.is_ascii() {
            return None;
        }
        // A question's answers are not in the table, and so are never guessed at: the Russian for
        // "no" starts on the key of `y`.
        let action = keys::latin(key).and_then(|key| keys::action(&self.scopes(), key));
        if action.is_none() {
            self.say(layouts::HINT);
        }
        action
    }

    pub(super) fn update(&mut self, action: Action) {
        match self.dialog.take() {
            Some(dialog) => self.update_dialog(dialog, action),
            None => self.perform(action),
        }
        self.follow();
    }

    /// Whether another thread is working for us.
    pub fn is_busy(&self) -> bool {
        self.session.worker.is_busy()
            || self.session.edge_finder.is_busy()
            || self.exporter.is_busy()
            || self.mode.analysis().is_some_and(|analysis| analysis.worker.is_busy())
            || ((self.reader.is_busy() || self.updater.is_busy()) && self.dialog.is_none())
    }

    /// Takes in finished work, waiting up to `patience` for it.
    pub fn receive(&mut self, patience: Duration) {
        let _interface = InterfaceThread::enter();
        self.session.receive(patience);
        self.receive_edge(patience);
        match self.exporter.receive(patience) {
            Some(Ok(path)) => self.announce_export(&path),
            Some(Err(error)) => self.complain(error),
            None => {}
        }
        // What was read waits until the user is done with any dialog.
        if self.dialog.is_none()
            && let Some(read) = self.reader.receive(patience)
        {
            self.finish_import(read).unwrap_or_else(|error| self.complain(error));
        }
        if self.dialog.is_none()
            && let Some(update) = self.updater.receive(patience)
        {
            update
                .and_then(|update| self.finish_update(update))
                .unwrap_or_else(|error| self.complain(error));
        }
        self.follow();
        self.receive_analysis(patience);
    }

    pub(super) fn perform(&mut self, action: Action) {
        let in_sheet = matches!(self.table_form(), TableForm::Sheet(_));
        let in_league = self.mode.focus() == Pane::Table && self.table_form() == TableForm::League;
        match (action, self.mode.focus()) {
            (Action::Move(by), Pane::Table) if in_sheet => self.move_in_sheet(by, 0),
            (Action::Across(by @ -1..=1), Pane::Table) if in_sheet => self.move_in_sheet(0, by),
            (Action::Move(by), _) if in_league => self.move_region(by),
            (Action::Confirm, _) if in_league => self.act_on_region(Region::Manage),
            (Action::Region(action), _) => self.act_on_region(action),
            (Action::Move(by), _) if self.mode.is_presenting() => self.move_among_featured(by),
            (Action::Move(by), Pane::Parameters) => {
                self.select_input(moved(self.input_index(), by, self.session.inputs.entries.len()));
            }
            (Action::Move(by), _) if self.answer_scrolls() => {
                self.view.lines_passed.update(|lines| lines.saturating_add_signed(by as i16));
            }
            (Action::Move(by), _) => self.move_series(by),
            (Action::Across(by), Pane::Parameters) => self.nudge(by),
            (Action::Across(by), _) => self.move_year(by),
            (Action::Confirm, Pane::Parameters) => self.ask_value(),
            (Action::Confirm, _) if self.view.form == ChartForm::Grid => self.show(Show::Grid),
            (Action::Confirm, _) => self.show(Show::ChooseSeries),
            (Action::Close, _) if self.reader.is_busy() => self.reader.cancel(),
            (Action::Close, _) if self.updater.is_busy() => {
                self.updater.cancel();
                self.say("The update is cancelled; nothing was kept.");
            }
            (Action::Close, _) if self.mode.analysis().is_some() => self.mode.close_analysis(),
            (Action::Close, _) if self.session.worker.is_busy() => self.session.cancel(),
            (Action::Close, _) if self.mode.is_zoomed() => self.mode.unzoom(),
            (Action::Close, _) if self.view.cursor.is_some() => self.view.cursor = None,
            (Action::Close, _) => {
                if self.tour.as_mut().is_some_and(Tour::leave) {
                    self.say("Space goes back into the tour.");
                }
            }
            (Action::Switch(_), _) if self.mode.is_presenting() => {
                self.say("P shows all the panes.")
            }
            (Action::Switch(by), _) => self.mode.switch(by),
            (Action::Tour(step), _) => self.walk_tour(step),
            (Action::Present, _) => self.toggle_presenting(),
            (Action::Reset, _) => self.reset(),
            (Action::RestoreDraft, _) => self.restore_offered_draft(),
            (Action::DiscardDraft, _) => self.discard_offered_draft(),
            (Action::Palette, _) => self.open_palette(),
            (Action::Analyse(action), _) => self.analyse(action),
            (Action::Study(action), _) => {
                self.study(action).unwrap_or_else(|error| self.complain(error))
            }
            (Action::Edit(edit), _) => self.edit(edit),
            (Action::Show(show), _) => self.show(show),
            (Action::File(file), _) => self.file(file).unwrap_or_else(|error| self.complain(error)),
            (Action::Import(action), _) => {
                self.import(action).unwrap_or_else(|error| self.complain(error))
            }
            (Action::Export(action), _) => {
                self.export(action).unwrap_or_else(|error| self.complain(error))
            }
            (Action::Help, _) => self.dialog = Some(help::page(self)),
            (Action::Notes, _) => self.dialog = Some(pages::notes(self)),
            (Action::Suspend, _) => self.effect = Some(Effect::Suspend),
            (Action::Repaint, _) => self.effect = Some(Effect::Repaint),
            (Action::Quit, _) => self.unless_unsaved(Action::QuitNow),
            (Action::QuitNow, _) => self.effect = Some(Effect::Quit),
        }
    }

    /// Does what would lose the scenario on screen, asking first if it has unsaved changes.
    pub(super) fn unless_unsaved(&mut self, action: Action) {
        if !self.session.unsaved() {
            return self.perform(action);
        }
        let (text, go_on) = match action {
            Action::QuitNow => ("Quit", "Yes, quit without saving"),
            _ => ("Go on", "Yes, go on without saving"),
        };
        self.dialog = Some(Dialog::Question(Question {
            title: "Unsaved changes",
            text: format!("{} has unsaved changes. {text} anyway?", self.session.study().title()),
            answers: vec![
                ('s', "Save first", Action::File(File::Save(Some(Box::new(action.clone()))))),
                ('y', go_on, action),
                ('n', "No, go back", Action::Close),
            ],
            // Ctrl-C twice always gets out.
            on_interrupt: Action::QuitNow,
        }));
    }

    /// Brings the view and any analysis up to date with what has changed.
    pub(super) fn follow(&mut self) {
        // Undo, too, can lead to another model.
        if self.view.model != self.session.scenario().model.key {
            self.tour = Tour::of(self.session.study());
            self.arrive_quietly();
        }
        if let Some(refusal) = self.session.refusal.take() {
            self.complain(self.in_words(&refusal.to_string()));
        }
        self.show_new_block();
        self.show_wanted();
        self.follow_region();
        self.keep_analysis();
    }
}
