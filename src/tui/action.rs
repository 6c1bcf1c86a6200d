//! Everything the user can ask for, by key or from a list.

use std::path::PathBuf;

use super::analysis::Form;
use crate::data::Country;
use crate::data::import::{Converted, Options};
use crate::inputs::Value;
use crate::models::Model;
use crate::scenario::{Listing, Location, Scenario, StudyView};

#[derive(Clone)]
pub enum Action {
    /// Up and down, in whatever has the focus.
    Move(i32),
    /// Left and right, in whatever has the focus.
    Across(i32),
    /// Enter, in whatever has the focus.
    Confirm,
    Close,
    /// Tab: the next pane, or the next form of a dialog.
    Switch(i32),
    Edit(Edit),
    Show(Show),
    File(File),
    Region(Region),
    Import(Import),
    Export(Export),
    Analyse(Analyse),
    Study(Study),
    Tour(TourMove),
    Present,
    /// Starts again for the next group in a workshop.
    Reset,
    /// What to do with the work that was left unsaved.
    RestoreDraft,
    DiscardDraft,
    Palette,
    Help,
    Notes,
    Suspend,
    Repaint,
    /// Asks first if there is unsaved work.
    Quit,
    QuitNow,
}

/// Changing the scenario.
#[derive(Clone)]
pub enum Edit {
    Find,
    Select(String),
    /// Selects an input and asks for its value.
    Change(String),
    /// Goes on naming a new member of the selected family, of which these parts are known.
    AddMember(Vec<String>),
    Explain,
    ShapePath,
    FillDown,
    ChooseBasis,
    /// Asks which country the selected input should be like.
    AskLike,
    /// Asks whether this is the selected input's level, or the goal of a ramp.
    Adopt(Value),
    /// Gives the selected input a value, or takes its own value away.
    Set(Option<Value>),
    /// Makes the selected input name this scenario.
    Link(Location),
    Undo,
    Redo,
    Pin,
    Unpin,
    /// Moves the scenario to the current vintage of the data.
    UpdateVintage,
    ChooseCountry,
    Country(&'static Country),
    CountryKeeping(&'static Country, Keep),
    ChooseModel,
    Model(&'static Model),
}

/// What goes along to another country.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keep {
    Everything,
    QuestionAndYears,
}

/// Changing what is on screen.
#[derive(Clone, Copy)]
pub enum Show {
    NextSeries(i32),
    ChooseSeries,
    Series(&'static str),
    Grid,
    Bars,
    Log,
    History,
    UnicodeCharts,
    Mouse,
    /// The next kind of table.
    Table,
    YearStep,
    Differences,
    Zoom,
    /// The results of the model that draws on this one.
    Downstream,
}

/// Working with a model of many regions.
#[derive(Clone, Copy)]
pub enum Region {
    Choose,
    Select(usize),
    /// Lists what can be done with the selected one.
    Manage,
    Mark,
    HandOff,
    Level,
    Order,
    Reverse,
}

/// Working with saved scenarios.
#[derive(Clone)]
pub enum File {
    Browse,
    /// Lists what can be done with one of them.
    Manage(Box<Listing>),
    Open(Location),
    /// Replaces the scenario on screen, asking first if that would lose work.
    Start(Box<Scenario>),
    StartNow(Box<Scenario>),
    Overlay(Location),
    CompareWith(Location),
    /// Asks for a name, saves, and then does the other action.
    Save(Option<Box<Action>>),
    Write(Box<Scenario>, PathBuf, Option<Box<Action>>),
    Duplicate(Location),
    Rename(Location),
    Delete(Location),
    DeleteNow(Location),
}

/// Bringing data files in.
#[derive(Clone)]
pub enum Import {
    /// Lists the files in a folder, by default the current one.
    Browse(Option<PathBuf>),
    AskPath,
    Read(PathBuf, Options),
    /// Keeps what has been read.
    Keep(Box<Converted>),
    /// Asks before the network is used.
    AskUpdate,
    Update,
    Forget(String),
    ForgetNow(String),
}

/// Taking results out.
#[derive(Clone)]
pub enum Export {
    ChooseKind,
    /// Asks for the name of a file with this extension.
    AskName(&'static str),
    Write(PathBuf),
    Copy,
}

/// Asking questions of the scenario.
#[derive(Clone)]
pub enum Analyse {
    Menu,
    Ask(Form),
    /// And then go on with this analysis.
    ChooseUncertain(Form),
    /// Asks how uncertain the input with this key is.
    AskDistribution(String, Form),
    Apply,
}

#[derive(Clone, Copy)]
pub enum TourMove {
    Next,
    Back,
    /// Starts the first-run tour.
    Welcome,
}

/// Working on a country study.
#[derive(Clone, Copy)]
pub enum Study {
    Menu,
    Show(StudyView),
    /// Shows it or, if it is on screen, what comes after it.
    Turn(StudyView),
    AskPeers,
    AskPeriods,
    /// Asks for the name of a new reform.
    Branch,
    /// Goes so many scenarios on.
    Next(i32),
    Rename,
    Delete,
}
