//! The dashboard's whole state.

use super::{
    dialogs::Dialog,
    keys::Scope,
    look::Look,
    session::Session,
    study::Study,
    update::{Read, Safety, Tour},
    view::{Pane, TableForm, View},
    worker::Worker,
};
use crate::{
    analysis::Answer,
    inputs::{Entry, Mark},
    results::{Level, Region, Series},
    scenario::{Library, Scenario},
    table::Sheet,
    text,
};

/// What only the event loop can do.
pub enum Request {
    Quit,
    Suspend,
    /// Puts text on the clipboard of the terminal.
    Copy(String),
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
    /// Set by an action that chose the selected input, which then does not follow the old one.
    pub selected_on_purpose: bool,
    pub request: Option<Request>,
    /// Reads data files.
    pub reader: Worker<Read>,
    pub study: Option<Study>,
    pub tour: Option<Tour>,
    /// What a reset goes back to: the scenario that was last opened.
    pub opened: Scenario,
    pub safety: Safety,
}

impl App {
    pub fn new(scenario: Scenario, mut library: Library, look: Look) -> Self {
        library.set_imports(scenario.imports);
        let (tour, opened) = (Tour::of(&scenario), scenario.clone());
        let session = Session::new(scenario);
        let view = View::default();
        let mut app = Self {
            session,
            library,
            look,
            view,
            dialog: None,
            message: None,
            selected_on_purpose: false,
            request: None,
            reader: Worker::default(),
            study: None,
            tour,
            opened,
            safety: Safety::default(),
        };
        app.arrive();
        app
    }

    /// Goes to another scenario, of which `stored` is the part that needs no saving.
    pub fn open(&mut self, scenario: Scenario, stored: Scenario) {
        (self.tour, self.study) = (Tour::of(&scenario), None);
        self.session.start(scenario, stored);
        self.arrive();
    }

    /// Sets the view for a scenario just opened.
    pub fn arrive_quietly(&mut self) {
        let View { focus, form, log, past, braille, step, presenting, .. } = self.view;
        self.view = View { focus, form, log, past, braille, step, presenting, ..View::default() };
        self.show_lead();
        let entries = &self.session.inputs.entries;
        let first = |entry: &Entry| entry.input.is_numeric() || self.has_regions();
        self.view.input = entries.iter().position(first).unwrap_or(0);
        if presenting {
            self.present(true);
        }
    }

    /// Shows the series and the region that the results lead with, once there are results.
    pub fn show_lead(&mut self) {
        let results = self.session.results.as_ref();
        let (series, region) =
            results.map_or(("", 0), |results| (results.lead, results.lead_region));
        self.view.series = series;
        self.view.table = if self.has_regions() { TableForm::League } else { TableForm::Paths };
        self.select_region(region);
        self.view.level = Level::Economy;
    }

    /// The model's own table that is on show, with its title.
    pub fn sheet(&self) -> Option<(String, Sheet)> {
        let TableForm::Sheet(place) = self.view.table else { return None };
        let (table, outcome) =
            (self.session.model().tables.get(place)?, self.session.outcome(self.view.region)?);
        let year = self.view.year.unwrap_or(outcome.results.last_year);
        Some((table.title_in(year), (table.build)(&outcome, year).unwrap_or_default()))
    }

    /// As [`Self::arrive_quietly`], and says what is odd about the scenario.
    pub fn arrive(&mut self) {
        self.arrive_quietly();
        let entries = &self.session.inputs.entries;
        let doubtful = entries.iter().filter(|entry| matches!(entry.mark(), Mark::Doubtful(_)));
        let doubtful = text::list(doubtful.map(|entry| &entry.label), "and");
        let notice = self.session.scenario().data_notices().next();
        if let Some(notice) = notice {
            self.complain(notice.text);
        } else if !doubtful.is_empty() && self.session.failure.is_none() {
            self.complain(format!(
                "Implausible data, marked !: {doubtful}. On such a row, d offers the income group's value."
            ));
        }
    }

    pub fn has_regions(&self) -> bool {
        self.session.results.as_ref().is_some_and(|results| results.regions.len() > 1)
    }

    pub fn region(&self) -> Option<&Region> {
        self.session.results.as_ref()?.regions.get(self.view.region)
    }

    /// Shows a region's results, and its own inputs among the parameters.
    pub fn select_region(&mut self, region: usize) {
        self.view.region = region;
        if let Some(Region { key, level, .. }) =
            self.region().filter(|_| self.has_regions()).cloned()
        {
            self.view.level = level;
            self.session.list_inputs_of(key);
        }
    }

    /// A title, with the region's name if there are several.
    pub fn of_region(&self, title: &str) -> String {
        self.region()
            .filter(|_| self.has_regions())
            .map_or(title.into(), |region| format!("{}: {title}", region.name))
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

    /// What the analysis on screen has found.
    pub fn answer(&self) -> Option<&Answer> {
        self.study.as_ref()?.answer.as_ref()?.as_ref().ok()
    }

    /// The scopes whose keys work now, the most particular first.
    pub fn scopes(&self) -> Vec<Scope> {
        if let Some(dialog) = &self.dialog {
            return [dialog.scopes(), &[Scope::Dialog]].concat();
        }
        let pane = match self.view.focus {
            Pane::Parameters => Scope::Parameters,
            Pane::Chart => Scope::Chart,
            Pane::Table if self.view.table == TableForm::League => Scope::League,
            Pane::Table if self.view.table == TableForm::Paths => Scope::Table,
            Pane::Table => Scope::Sheet,
        };
        let regions = self.has_regions().then_some(Scope::Regions);
        let tables = (self.has_regions() || !self.session.model().tables.is_empty())
            .then_some(Scope::Tables);
        let offer = self.answer().and_then(|answer| answer.edit.as_ref()).map(|_| Scope::Offer);
        let under_way = self.tour.as_ref().is_some_and(Tour::is_under_way);
        // Until a tour starts, Space in a league table is the table's.
        let tour = self.tour.as_ref().map(|_| if under_way { Scope::Step } else { Scope::Tour });
        let tour = tour.filter(|_| under_way || pane != Scope::League);
        offer
            .into_iter()
            .chain(tour)
            .chain(self.view.presenting.then_some(Scope::Presenting))
            .chain(self.study.as_ref().map(|_| Scope::Study))
            .chain([pane])
            .chain(regions)
            .chain(tables)
            .chain([Scope::Display])
            .chain(self.session.scenario().model.takes_country.then_some(Scope::Country))
            .chain([Scope::Scenario, Scope::General])
            .collect()
    }
}
