//! The types that refer to one another: an input's rule reads the inputs resolved before it, and
//! each of those points to its declaration. Their methods are in the files named for each job.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Choice, Condition, Found, Given, Layer, Value};
use crate::data::{Basis, Country, Dataset, Indicator, Rules};
use crate::error::{Error, Result};
use crate::memo::Memo;
use crate::results::Results;
use crate::units::Unit;

/// Inputs shown together under a heading.
pub struct Group {
    pub title: &'static str,
    pub inputs: &'static [Input],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Year,
    Number,
    /// A number for each year.
    Path,
    /// One of these; the first is the default.
    Choice(&'static [Choice]),
    Text,
    /// The path of a data file, or else its contents on several lines.
    File,
    /// The name of a scenario of this other model, whose results supply defaults. A model has at
    /// most one such input; when it is not set, the other model runs on its own defaults.
    Link(&'static str),
}

/// Where an input's value comes from when the scenario does not give one.
#[derive(Clone, Copy)]
pub enum Fallback {
    None,
    /// A plain setting, such as the last year.
    Setting(f64),
    /// The last year of the vintage's data.
    LatestYear,
    /// The value in the model's paper.
    Published(f64),
    /// The value in the other publication named.
    Cited(f64, &'static str),
    /// The same, from memory.
    Recalled(f64, &'static str),
    /// A number of our own choosing, and why one is needed.
    Assumed(f64, &'static str),
    /// The country's data, on the usual basis.
    Data,
    /// Worked out from the data, and from the inputs declared earlier.
    Rule(fn(&Context) -> Option<Found>),
}

/// The declaration of an input. Panes, validation, commands and the reference all derive from it.
#[derive(Clone, Copy)]
pub struct Input {
    pub key: &'static str,
    pub label: &'static str,
    pub kind: Kind,
    pub unit: Unit,
    pub min: f64,
    pub max: f64,
    /// What one press of an arrow key adds. Without it, the second digit moves.
    pub step: Option<f64>,
    /// Whether it is a count. Other numbers are rounded to one.
    pub is_whole: bool,
    /// A value that the equations cannot take, and that an arrow key steps over.
    pub skips: Option<f64>,
    /// A positive value up to this can only be a fraction typed for a percentage.
    pub fraction_limit: f64,
    /// For a goal: the input that holds the level it sets out from.
    pub starts_from: Option<&'static str>,
    /// Whether it is the change from the first year that counts, more than the level.
    pub relative: bool,
    /// Whether one number is the first year's level, with the default's change on top.
    pub keeps_trend: bool,
    /// With it, the key ends in capitals that stand for a member: `investment.ISO3`.
    pub family: Option<&'static Family>,
    /// Checks text, and puts it in its one spelling.
    pub tidy: Option<fn(&str) -> Result<String>>,
    /// For a choice: whether it only brings other inputs into use, and so earns no credit for a gain.
    pub only_reveals: bool,
    /// For a path that is zero until something happens: the dashboard asks in which year.
    pub is_shock: bool,
    /// Whether the default baseline takes it too, because results would not be comparable otherwise.
    pub shared: bool,
    pub applies: Option<Condition>,
    /// It is out of use while any of these holds.
    pub unless: &'static [Condition],
    /// Whether it stays in use despite those if the scenario gives it, since other defaults follow it.
    pub stays_if_given: bool,
    /// The declaration that takes its place while a condition holds.
    pub variant: Option<(Condition, &'static Input)>,
    /// For the choice that switches a block on: the series that shows what the block does.
    pub switch_for: Option<&'static str>,
    /// Whether a vintage has the data for it.
    pub offered: fn(&Rules) -> bool,
    /// Whether its heading says what its members are, so that their rows need only their names.
    pub named_by_heading: bool,
    /// Whether the model runs without it.
    pub optional: bool,
    pub fallback: Fallback,
    /// The indicator that measures it, and the basis usually taken.
    pub data: Option<(Indicator, Basis)>,
    /// What other countries' figures for it are, if it takes no default from them.
    pub compared_by: Option<Indicator>,
    pub help: &'static str,
    pub in_paper: Option<InPaper>,
}

/// Where an input enters the model's paper.
#[derive(Clone, Copy)]
pub enum InPaper {
    Equation(&'static str),
    /// An equation that the paper lacks, and the page of our manual that has it.
    Manual(&'static str, &'static str),
    /// A section, a footnote or an appendix.
    Passage(&'static str),
}

/// Inputs with a value for each member of some set, such as `investment.KEN`.
pub struct Family {
    /// A member as typed, in the one spelling that keys use.
    pub member: fn(&str) -> Result<String>,
    /// A member's name on screen.
    pub label: fn(&str) -> String,
    /// Every member that has a default.
    pub all: fn(&Inputs) -> Vec<String>,
    pub listed: Listed,
    /// Refuses a new member, where only all the inputs together can tell.
    pub check: Option<fn(&Inputs) -> Result<()>>,
}

/// When a member shows among the parameters without having been set.
#[derive(Clone, Copy)]
pub enum Listed {
    Always,
    /// When it is the selected region, and this says that the region is a member.
    ByRegion(fn(&str) -> bool),
    /// Never. A row with these words adds one, asking for each part of its name in turn.
    Open(&'static str, fn(&Inputs) -> Vec<Part>),
}

/// One of the dotted parts of a member's name.
pub struct Part {
    pub title: &'static str,
    /// Keys and names to choose from. With none, the user types it.
    pub options: Vec<(String, String)>,
}

/// What a default may depend on.
pub struct Context<'a> {
    pub input: &'static Input,
    /// Which member, if the input is a family.
    pub member: &'a str,
    /// The inputs resolved so far: years, choices, and those declared earlier.
    pub inputs: &'a Inputs,
    /// All that the scenario gives, resolved yet or not.
    pub given: &'a BTreeMap<String, Given>,
}

/// One input, resolved.
#[derive(Clone)]
pub struct Entry {
    pub key: String,
    pub label: String,
    pub input: &'static Input,
    pub group: &'static str,
    pub layer: Layer,
    /// The value in force. An optional input may have none.
    pub found: Option<Found>,
    pub default: Option<Found>,
    /// Whether its path ends in a ramp that leaves the years before it alone.
    pub is_ramp: bool,
}

/// The values given for the members of one family.
pub type Members = BTreeMap<String, Value>;

/// The inputs that apply to a scenario, in the order declared.
#[derive(Clone, Default)]
pub struct Inputs {
    pub country: Option<&'static Country>,
    pub data: Dataset,
    /// The declarations of all the model's inputs.
    pub groups: &'static [Group],
    pub(super) blind: bool,
    /// The results of the scenario that feeds this one, for a model that takes one.
    pub linked: Option<Result<Arc<Results>>>,
    pub entries: Vec<Entry>,
    /// By the name of the family.
    pub(super) members: BTreeMap<&'static str, Members>,
    pub(super) memo: Memo,
    /// Why the first value that could not be looked up could not.
    pub(super) refusal: Option<Error>,
    /// Keys that were given but do not apply.
    pub unused: Vec<String>,
}
