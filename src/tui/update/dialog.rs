//! Keys while a dialog is open.

use std::time::Duration;

use crossterm::event::Event;

use crate::error::Result;
use crate::inputs::Value;
use crate::tui::action::{Action, Edit};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, PathEditor, Prompt, Purpose};
use crate::tui::keys;

impl App {
    /// A key that the table does not bind, or a paste. Outside a text field a paste does nothing.
    pub(super) fn type_into_dialog(&mut self, event: &Event) {
        match (&mut self.dialog, event) {
            (Some(Dialog::Picker(picker)), _) => picker.take(event),
            (Some(Dialog::Path(editor)), _) => editor.take(event),
            (Some(Dialog::Prompt(prompt)), _) => {
                prompt.field.take(event);
                prompt.error = None;
            }
            (Some(Dialog::Question(question)), Event::Key(key)) => {
                let pressed = keys::name(*key).to_lowercase();
                let answer = question.answers.iter().find(|(key, ..)| key.to_string() == pressed);
                if let Some(action) = answer.map(|(.., action)| action.clone()) {
                    self.dialog = None;
                    self.update(action);
                }
            }
            _ => {}
        }
    }

    /// `dialog` stays open unless the action is done with it.
    pub(super) fn update_dialog(&mut self, mut dialog: Dialog, action: Action) {
        let mut outcome = None;
        match (&mut dialog, action) {
            (_, Action::Close) => return,
            (_, action @ (Action::Suspend | Action::Repaint)) => self.perform(action),
            (_, Action::QuitNow) => outcome = Some(Action::QuitNow),

            (Dialog::Picker(picker), Action::Move(by)) => picker.step(by),
            (Dialog::Picker(picker), Action::Confirm) if let Some(path) = picker.typed_path() => {
                match self.import_typed(path) {
                    Ok(()) => return,
                    Err(error) => self.complain(error),
                }
            }
            (Dialog::Picker(picker), Action::Confirm) => {
                outcome = picker.chosen().map(|i| i.action.clone())
            }
            (Dialog::Picker(picker), Action::Switch(_)) => {
                outcome = picker.chosen().and_then(|i| i.more.clone())
            }

            (Dialog::Question(question), Action::Confirm) => {
                outcome = question.answers.first().map(|(.., action)| action.clone());
            }
            (Dialog::Prompt(prompt), Action::Confirm) => match self.take_answer(prompt) {
                Ok(()) => return,
                Err(error) => prompt.error = Some(error.to_string()),
            },

            (Dialog::Path(editor), Action::Move(by)) => editor.step(by),
            (Dialog::Path(editor), Action::Across(by)) => {
                editor.nudge(by);
                if let Some((key, trail)) = self.steps_on_trial(editor) {
                    self.session.seek_edge(&key, trail);
                }
            }
            (Dialog::Path(editor), Action::Switch(by)) => editor.switch(by),
            (Dialog::Path(editor), Action::Edit(Edit::FillDown)) => editor.fill_down(),
            // Steps still on trial become those of the parameter pane, and stop as those do.
            (Dialog::Path(editor), Action::Confirm)
                if self.session.edge_finder.is_busy()
                    && let Some((key, trail)) = self.steps_on_trial(editor) =>
            {
                self.session.edge_finder.cancel();
                let mut values = trail.into_iter();
                self.session.set(&key, values.next());
                return values.for_each(|value| self.session.step(&key, Some(value)));
            }
            (Dialog::Path(editor), Action::Confirm) => {
                outcome = editor.finish().map(|value| Action::Edit(Edit::Set(Some(value))));
            }

            (Dialog::Reader(reader), Action::Move(by)) => {
                reader.scroll.update(|line| line.saturating_add_signed(by as isize));
            }
            _ => {}
        }
        match outcome {
            Some(action) => self.perform(action),
            None => self.dialog = Some(dialog),
        }
    }

    /// The input's key and the editor's trail, where arrow keys stop at the edge of what solves.
    fn steps_on_trial(&self, editor: &PathEditor) -> Option<(String, Vec<Value>)> {
        let key = self.entry().filter(|_| self.session.stops_at_edge())?.key.clone();
        Some((key, editor.trail())).filter(|(_, trail)| !trail.is_empty())
    }

    /// Takes the path editor back to the last of its steps that solves.
    pub(super) fn receive_edge(&mut self, patience: Duration) {
        if let Some(edge) = self.session.receive_edge(patience)
            && let Some(Dialog::Path(editor)) = &mut self.dialog
            && editor.trail() == edge.trail
        {
            editor.stop_at(edge.last, edge.why);
        }
    }

    fn take_answer(&mut self, prompt: &Prompt) -> Result<()> {
        let text = prompt.field.text();
        match &prompt.purpose {
            Purpose::Value if prompt.field.untouched => Ok(()),
            Purpose::Value => self.set_typed(text),
            Purpose::Member(known) => {
                self.add_member([known, &[crate::text::slug(text)][..]].concat())
            }
            Purpose::NewValue(key) => self.set_new_member(key, text),
            Purpose::ShockYear(key, size) => self.start_shock(key, *size, text),
            Purpose::Save(then) => self.save_as(text, then.clone()),
            Purpose::Export(extension) => self.export_as(text, extension),
            Purpose::SeekGoal(keys) => self.seek_goal(keys, text),
            Purpose::ChanceGoal => self.chance_of_goal(text),
            Purpose::Period(of) => self.backtest_period(*of, text),
            Purpose::Distribution(key, then) => self.set_uncertain(key, text, then.clone()),
            Purpose::Like => self.adopt_typed(text),
            Purpose::NewReform => self.branch(text),
            Purpose::ReformName(index) => self.rename_reform(*index, text),
            Purpose::Peers | Purpose::Periods if prompt.field.untouched => Ok(()),
            Purpose::Peers => self.set_peers(text),
            Purpose::Periods => self.set_periods(text),
            Purpose::Import => self.import_typed(text),
            Purpose::Duplicate(scenario) => self.duplicate(scenario, text),
            Purpose::Rename(scenario) => self.rename(scenario, text),
        }
    }
}
