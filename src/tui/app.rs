//! The dashboard's whole state.

use super::{
    dialogs::Dialog,
    keys::Scope,
    look::Look,
    session::Session,
    view::{Pane, View},
};
use crate::{
    inputs::{Entry, Mark},
    results::Series,
    scenario::{Library, Scenario},
    text,
};

/// What only the event loop can do.
pub enum Request {
    Quit,
    Suspend,
}

/// Shown in place of the result until the next key.
pub struct Message {
    pub text: String,
    pub trouble: bool,
}

pub struct App {
    pub session: Session,
    pub library: Library,
    pub look: Look,
    pub view: View,
    pub dialog: Option<Dialog>,
    pub message: Option<Message>,
    pub request: Option<Request>,
}

impl App {
    pub fn new(scenario: Scenario, library: Library, look: Look) -> Self {
        let session = Session::new(scenario);
        let view = View::default();
        let mut app =
            Self { session, library, look, view, dialog: None, message: None, request: None };
        app.arrive();
        app
    }

    /// Sets the view for a scenario just opened, and says what is odd about it.
    pub fn arrive(&mut self) {
        let entries = &self.session.inputs.entries;
        let is_number = |entry: &Entry| entry.input.is_numeric();
        self.view.input = entries.iter().position(is_number).unwrap_or(0);
        self.view.zoomed = false;
        self.view.series = self.session.results.as_ref().map_or("", |results| results.lead);

        let doubtful = entries.iter().filter(|entry| matches!(entry.mark(), Mark::Doubtful(_)));
        let doubtful = text::list(doubtful.map(|entry| entry.input.label), "and");
        if let Some(notice) = self.session.scenario().vintage_notice() {
            self.complain(notice.text);
        } else if !doubtful.is_empty() && self.session.failure.is_none() {
            self.complain(format!(
                "Implausible data, marked !: {doubtful}. On such a row, d offers the income group's value."
            ));
        }
    }

    pub fn say(&mut self, text: impl Into<String>) {
        self.message = Some(Message { text: text.into(), trouble: false });
    }

    pub fn complain(&mut self, text: impl ToString) {
        self.message = Some(Message { text: text::sentence(&text.to_string()), trouble: true });
    }

    pub fn entry(&self) -> Option<&Entry> {
        self.session.inputs.entries.get(self.view.input)
    }

    /// The series that have values to show.
    pub fn all_series(&self) -> Vec<&'static Series> {
        self.session
            .results
            .as_ref()
            .map(|results| results.defined(self.view.region))
            .unwrap_or_default()
    }

    pub fn series(&self) -> Option<&'static Series> {
        self.session.results.as_ref()?.declared(self.view.series)
    }

    /// The scopes whose keys work now, the most particular first.
    pub fn scopes(&self) -> Vec<Scope> {
        if let Some(dialog) = &self.dialog {
            return [dialog.scopes(), &[Scope::Dialog]].concat();
        }
        let pane = match self.view.focus {
            Pane::Parameters => Scope::Parameters,
            Pane::Chart => Scope::Chart,
            Pane::Table => Scope::Table,
        };
        vec![pane, Scope::Display, Scope::Scenario, Scope::General]
    }
}
