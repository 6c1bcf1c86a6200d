//! What the screen is for, and how it is laid out.

use super::analysis::{Analysis, Request};
use super::view::cycled;
use crate::scenario::StudyView;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pane {
    Parameters,
    Chart,
    Table,
}

/// An analysis has two panes: its answer takes the room of both the chart and the table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Parameters,
    Answer,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout<Focus> {
    Tiled(Focus),
    /// The pane with the focus fills the screen.
    Zoomed(Focus),
    /// One large picture over a few inputs, which have the focus.
    Presenting,
}

impl<Focus> Layout<Focus> {
    fn map<Other>(self, change: impl FnOnce(Focus) -> Other) -> Layout<Other> {
        match self {
            Self::Tiled(focus) => Layout::Tiled(change(focus)),
            Self::Zoomed(focus) => Layout::Zoomed(change(focus)),
            Self::Presenting => Layout::Presenting,
        }
    }
}

pub enum Mode {
    Results(Layout<Pane>),
    Analysis(Layout<Side>, Box<Analysis>),
}

impl Default for Mode {
    fn default() -> Self {
        Self::Results(Layout::Tiled(Pane::Parameters))
    }
}

impl From<Pane> for Side {
    fn from(pane: Pane) -> Self {
        match pane {
            Pane::Parameters => Self::Parameters,
            Pane::Chart | Pane::Table => Self::Answer,
        }
    }
}

impl From<Side> for Pane {
    /// An answer takes the keys of a chart.
    fn from(side: Side) -> Self {
        match side {
            Side::Parameters => Self::Parameters,
            Side::Answer => Self::Chart,
        }
    }
}

impl Mode {
    pub fn layout(&self) -> Layout<Pane> {
        match self {
            Self::Results(layout) => *layout,
            Self::Analysis(layout, _) => layout.map(Pane::from),
        }
    }

    pub fn set_layout(&mut self, new: Layout<Pane>) {
        match self {
            Self::Results(layout) => *layout = new,
            Self::Analysis(layout, _) => *layout = new.map(Side::from),
        }
    }

    pub fn focus(&self) -> Pane {
        match self.layout() {
            Layout::Tiled(pane) | Layout::Zoomed(pane) => pane,
            Layout::Presenting => Pane::Parameters,
        }
    }

    pub fn focus_on(&mut self, pane: Pane) {
        self.set_layout(self.layout().map(|_| pane));
    }

    /// Gives the focus to the pane so many places on.
    pub fn switch(&mut self, by: i32) {
        let panes: &[Pane] = match self {
            Self::Results(_) => &[Pane::Parameters, Pane::Chart, Pane::Table],
            Self::Analysis(..) => &[Pane::Parameters, Pane::Chart],
        };
        self.focus_on(cycled(panes, self.focus(), by));
    }

    pub fn is_presenting(&self) -> bool {
        self.layout() == Layout::Presenting
    }

    pub fn is_zoomed(&self) -> bool {
        matches!(self.layout(), Layout::Zoomed(_))
    }

    pub fn unzoom(&mut self) {
        if let Layout::Zoomed(pane) = self.layout() {
            self.set_layout(Layout::Tiled(pane));
        }
    }

    pub fn analysis(&self) -> Option<&Analysis> {
        match self {
            Self::Results(_) => None,
            Self::Analysis(_, analysis) => Some(analysis),
        }
    }

    pub fn analysis_mut(&mut self) -> Option<&mut Analysis> {
        match self {
            Self::Results(_) => None,
            Self::Analysis(_, analysis) => Some(analysis),
        }
    }

    pub fn open_analysis(&mut self, analysis: Analysis) {
        self.unzoom();
        *self = Self::Analysis(self.layout().map(Side::from), Box::new(analysis));
    }

    pub fn study_view(&self) -> Option<StudyView> {
        if let Request::Study(view) = self.analysis()?.request { Some(view) } else { None }
    }

    pub fn close_analysis(&mut self) {
        // A view of the study took the focus in order to be read whole.
        if self.study_view().is_some() {
            self.focus_on(Pane::Parameters);
        }
        *self = Self::Results(self.layout());
    }
}
