//! The dashboard's whole state.

use std::path::PathBuf;

use super::chart::glyphs::{self, Glyphs};
use super::dialogs::Dialog;
use super::drawing::Title;
use super::keys::Scope;
use super::look::Look;
use super::mode::{Mode, Pane};
use super::recovery::Recovery;
use super::session::Session;
use super::settings::Settings;
use super::targets::Targets;
use super::terminal::clipboard::Route;
use super::tour::Tour;
use super::view::{TableForm, View};
use super::worker::Worker;
use crate::analysis::{Answer, Picture};
use crate::data::download::Update;
use crate::data::import::{Converted, Options, Refusal};
use crate::error::Result;
use crate::inputs::{Entry, Mark};
use crate::job::InterfaceThread;
use crate::notice::Notice;
use crate::scenario::{Library, Scenario, StudyView};
use crate::text;

/// A data file, and what another thread made of it.
pub type Read = (PathBuf, Options, Result<Converted, Refusal>);

/// What only the event loop can do.
pub enum Effect {
    Quit,
    Suspend,
    Repaint,
    /// Puts text on the clipboard of the terminal.
    Copy(String, Route),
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
    pub settings: Settings,
    pub targets: Targets,
    pub mode: Mode,
    pub view: View,
    pub dialog: Option<Dialog>,
    pub message: Option<Message>,
    pub effect: Option<Effect>,
    /// Reads data files.
    pub reader: Worker<Read>,
    /// Fetches updates.
    pub updater: Worker<Result<Update>>,
    /// Writes the exports that must solve a slow model, and hands back their paths.
    pub exporter: Worker<Result<PathBuf>>,
    pub tour: Option<Tour>,
    /// What a reset goes back to: the scenario that was last opened.
    pub opened: Scenario,
    pub recovery: Recovery,
}

impl App {
    pub fn new(scenario: Scenario, mut library: Library, look: Look) -> Self {
        let _interface = InterfaceThread::enter();
        library.set_imports(scenario.imports);
        let (tour, opened) = (Tour::of(&scenario), scenario.clone());
        let session = Session::new(scenario);
        let view = View::default();
        let mut app = Self {
            session,
            settings: Settings::in_home(&library.store.0),
            targets: Targets::default(),
            library,
            look,
            view,
            dialog: None,
            message: None,

            effect: None,
            reader: Worker::default(),
            updater: Worker::default(),
            exporter: Worker::default(),
            mode: Mode::default(),
            tour,
            opened,
            recovery: Recovery::default(),
        };
        app.arrive();
        app
    }

    /// Goes to another scenario, of which `stored` is the part that needs no saving.
    pub fn open(&mut self, scenario: Scenario, stored: Scenario) {
        self.tour = Tour::of(&scenario);
        self.mode.close_analysis();
        self.session.start(self.library.dated(scenario), self.library.dated(stored));
        self.arrive();
    }

    /// Sets the view for a scenario just opened.
    pub fn arrive_quietly(&mut self) {
        let View { form, log, past, step, .. } = self.view;
        let model = self.session.scenario().model.key;
        self.view = View { model, form, log, past, step, ..View::default() };
        self.view.blocks_on = self.blocks_on();
        self.mode.unzoom();
        self.follow_region();
        let entries = &self.session.inputs.entries;
        let first = |entry: &Entry| entry.input.is_numeric() || self.has_regions();
        self.select_input(entries.iter().position(first).unwrap_or(0));
        self.show_lever();
        if self.mode.is_presenting() {
            self.present();
        }
    }

    /// As [`Self::arrive_quietly`], and says what is odd about the scenario.
    pub fn arrive(&mut self) {
        self.arrive_quietly();
        let entries = &self.session.inputs.entries;
        let doubtful = entries.iter().filter(|entry| matches!(entry.mark(), Mark::Doubtful(_)));
        let doubtful = text::list(doubtful.map(|entry| &entry.label), "and");
        let notice = self.session.scenario().data_notices().next();
        if let Some(Notice { warning, text }) = notice {
            self.message = Some(Message { text, trouble: warning });
        } else if !doubtful.is_empty() && self.session.failure.is_none() {
            self.complain(format!(
                "Implausible data, marked !: {doubtful}. On such a row, d offers the income group's value."
            ));
        }
    }

    /// A title, with the region's name if there are several.
    pub fn of_region(&self, title: &str) -> String {
        self.region()
            .filter(|_| self.has_regions())
            .map_or(title.into(), |region| format!("{}: {title}", region.name))
    }

    /// A pane's title, marked if the results are not those of the inputs shown.
    pub fn titled(&self, words: &str) -> Title {
        let is_stale = self.session.is_stale() && self.session.results.is_some();
        Title { words: words.into(), is_stale }
    }

    /// What pictures are drawn with.
    pub fn glyphs(&self) -> &'static Glyphs {
        if self.settings.unicode_charts && self.look.braille {
            &glyphs::UNICODE
        } else {
            &glyphs::ASCII
        }
    }

    /// A message as a sentence, with labels for any keys in it and the way to those inputs.
    pub fn in_words(&self, message: &str) -> String {
        let words = self.session.inputs.in_words(message);
        let way = if words == message || words.to_lowercase().contains("press ") {
            ""
        } else {
            " Press / to find an input."
        };
        text::sentence(&words) + way
    }

    pub fn say(&mut self, text: impl Into<String>) {
        self.message = Some(Message { text: text.into(), trouble: false });
    }

    pub fn complain(&mut self, text: impl ToString) {
        self.message = Some(Message { text: text::sentence(&text.to_string()), trouble: true });
    }

    /// What the analysis on screen has found.
    pub fn answer(&self) -> Option<&Answer> {
        self.mode.analysis()?.answer.as_ref()?.as_ref().ok()
    }

    pub fn answer_scrolls(&self) -> bool {
        self.answer().is_some_and(|answer| {
            !answer.tables.is_empty() || matches!(answer.picture, Picture::Bars { .. })
        })
    }

    /// The scopes whose keys work now, the most particular first.
    pub fn scopes(&self) -> Vec<Scope> {
        if let Some(dialog) = &self.dialog {
            return [dialog.scopes(), &[Scope::Dialog]].concat();
        }
        let pane = match self.mode.focus() {
            Pane::Chart if self.answer().is_some_and(|answer| !answer.tables.is_empty()) => {
                Scope::Answer
            }
            Pane::Parameters => Scope::Parameters,
            Pane::Chart => Scope::Chart,
            Pane::Table if self.table_form() == TableForm::League => Scope::League,
            Pane::Table if self.table_form() == TableForm::Paths => Scope::Table,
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
        let view = self.mode.study_view().filter(|_| self.mode.focus() != Pane::Parameters);
        let view = view.map(|view| match view {
            StudyView::History | StudyView::Table => Scope::Periods,
            StudyView::Peers | StudyView::PeerPaths | StudyView::LinedUp => Scope::Peers,
        });
        offer
            .into_iter()
            .chain(tour)
            .chain(self.mode.is_presenting().then_some(Scope::Presenting))
            .chain(self.mode.analysis().map(|_| Scope::Analysis))
            .chain(view)
            .chain((pane == Scope::Chart && self.answer_scrolls()).then_some(Scope::Answer))
            .chain([pane])
            .chain(self.session.study().has_reforms().then_some(Scope::Reforms))
            .chain(regions)
            .chain(tables)
            .chain([Scope::Display])
            .chain(self.session.scenario().model.takes_country().then_some(Scope::Country))
            .chain([Scope::Study, Scope::Scenario, Scope::General])
            .collect()
    }
}
