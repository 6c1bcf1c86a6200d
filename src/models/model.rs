//! What the rest of the program knows of a model.

use std::collections::BTreeMap;

use super::Outcome;
use super::draws::Prepare;
use super::formulas::Formulas;
use crate::chart::Scatter;
use crate::data::{Accounts, Country};
use crate::error::{Error, Result};
use crate::inputs::{Given, Group, Input, Inputs, Value};
use crate::job::{InterfaceThread, Job};
use crate::results::{Results, Series, Stack};
use crate::sheet::Sheet;
use crate::text;

pub struct Model {
    pub key: &'static str,
    /// A few words, for the title bar.
    pub name: &'static str,
    /// Where there is less room.
    pub short_name: &'static str,
    /// The question it answers.
    pub about: &'static str,
    pub paper: &'static str,
    pub coverage: Coverage,
    pub groups: &'static [Group],
    /// The inputs that matter most, for presenting. Those that do not apply are passed over.
    pub featured: &'static [&'static str],
    pub series: fn() -> Vec<&'static Series>,
    /// The series of the grid of charts, in order.
    pub charts: &'static [&'static str],
    pub stacks: &'static [Stack],
    pub tables: &'static [Table],
    pub speed: Speed,
    pub solve: fn(&Inputs, &Job) -> Result<Results>,
    /// The result in sentences, the most important first.
    pub summary: fn(&Outcome) -> Vec<String>,
    pub regional: Regional,
    pub uncertainty: Uncertainty,
    pub study: StudyAids,
    /// What a frozen scenario gives, or leaves out, beyond the values of its resolved inputs.
    pub frozen: fn(&Inputs) -> Result<Frozen>,
}

/// What a model is about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Coverage {
    /// One country of the user's choosing, whose data supply the defaults.
    ChosenCountry,
    /// The one economy of its own accounts.
    OwnEconomy,
    /// Many regions at once, from the year of its own data.
    World,
}

/// How long a solve takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Speed {
    /// Microseconds.
    Instant,
    /// About a millisecond.
    Quick,
    /// Long enough to be noticed, so it never runs on the interface's thread.
    Slow,
}

pub type Frozen = Vec<(&'static str, Option<Value>)>;

type AccountsOfYear = fn(&Inputs, &Results, i32) -> Option<Accounts>;

type NameFromInputs = fn(&BTreeMap<String, Given>) -> Option<String>;

/// What a model adds to a country study.
pub struct StudyAids {
    /// A projected year's growth, in the terms in which the past is accounted for.
    pub accounts: Option<AccountsOfYear>,
    /// Its equations for a spreadsheet, or why this scenario is beyond them.
    pub formulas: fn(&Inputs, &Results) -> Result<Formulas, &'static str>,
    /// The model's name, where a scenario's own files make it another country's.
    pub model_name: Option<NameFromInputs>,
}

impl StudyAids {
    pub const NONE: Self = Self {
        accounts: None,
        model_name: None,
        formulas: |_, _| Err("only the growth model has formulas"),
    };
}

/// What a model adds to fans and backtests.
pub struct Uncertainty {
    /// What is uncertain unless the scenario says otherwise.
    pub usual: Option<UsualUncertainty>,
    /// The series on which the model's past projections can be judged.
    pub backtested: Option<&'static str>,
    /// Runs many draws at once. Without it, the model is solved for each.
    pub batch: Option<Prepare>,
}

impl Uncertainty {
    pub const NONE: Self = Self { usual: None, backtested: None, batch: None };
}

#[derive(Clone, Copy)]
pub struct UsualUncertainty {
    pub key: &'static str,
    pub spread: fn(&Inputs) -> Spread,
}

/// The standard deviations of an error that lasts through all years, and of each year's own.
#[derive(Clone, Copy)]
pub struct Spread {
    pub lasting: f64,
    pub yearly: f64,
    /// How many years after the first are already known, and have no shock.
    pub known_years: usize,
}

/// Results that are not series, such as calibrated parameters.
pub struct Table {
    pub key: &'static str,
    pub title: &'static str,
    /// Whether it is for one year.
    pub yearly: bool,
    /// Whether its figures are in the results' currency.
    pub in_money: bool,
    pub build: fn(&Outcome, i32) -> Option<Sheet>,
    /// The rest is for the dashboard: whether it has anything to show for these results,
    pub applies: fn(&Results) -> bool,
    /// what a heading that is a key stands for,
    pub name_of: fn(&str) -> Option<&'static str>,
    /// and what is charted beside it.
    pub picture: Option<fn(&Outcome, i32) -> Option<Scatter>>,
}

impl Table {
    pub const fn new(
        key: &'static str,
        title: &'static str,
        build: fn(&Outcome, i32) -> Option<Sheet>,
    ) -> Self {
        Self {
            key,
            title,
            yearly: false,
            in_money: false,
            build,
            applies: |_| true,
            name_of: |_| None,
            picture: None,
        }
    }

    pub const fn by_year(self) -> Self {
        Self { yearly: true, ..self }
    }

    pub fn title_in(&self, results: &Results, year: i32) -> String {
        let year = if self.yearly { format!("{year}: ") } else { String::new() };
        let money = if self.in_money { format!(", {}", results.currency) } else { String::new() };
        format!("{year}{}{money}", self.title)
    }
}

/// What a model of many regions adds.
pub struct Regional {
    /// The series that is drawn as a bar for each region.
    pub bars: Option<&'static str>,
    /// Carries one region's results over to another model.
    pub handoff: Option<fn(&Outcome) -> Option<Handoff>>,
    /// What the region with this index is made of, where its name does not say.
    pub members: fn(&Results, usize) -> Option<String>,
}

impl Regional {
    pub const NONE: Self = Self { bars: None, handoff: None, members: |_, _| None };
}

/// The start of a scenario of another model.
pub struct Handoff {
    pub model: &'static Model,
    pub country: &'static Country,
    pub values: Vec<(&'static str, Value)>,
    /// What was carried over.
    pub about: &'static str,
}

impl Model {
    /// Whether `key` is an optional block's switch, or one of its inputs.
    pub(crate) fn is_lever(&self, key: &str) -> bool {
        let mut groups = self.groups.iter().map(|group| group.inputs);
        groups.any(|inputs| {
            inputs.iter().any(|input| input.key == key)
                && inputs.iter().any(|input| input.switch_for.is_some())
        })
    }

    pub fn takes_country(&self) -> bool {
        self.coverage == Coverage::ChosenCountry
    }

    pub fn is_slow(&self) -> bool {
        self.speed == Speed::Slow
    }

    pub fn inputs(&self) -> impl Iterator<Item = &'static Input> + use<> {
        self.groups.iter().flat_map(|group| group.inputs)
    }

    pub fn input(&self, key: &str) -> Result<&'static Input> {
        self.inputs().find(|input| input.answers_to(key)).ok_or_else(|| {
            let name = key.split('.').next().unwrap_or(key);
            if let Some(family) =
                self.inputs().find(|input| input.family.is_some() && input.name() == name)
            {
                return Error::input(format!(
                    "unknown key \"{}\"; write it as {}",
                    text::shorten(key, 60),
                    family.key
                ));
            }
            let all = format!("`growthpath params --model {} --all` lists the keys", self.key);
            Error::input(text::unknown("key", name, self.inputs().map(Input::name), &all))
        })
    }

    /// One of its tables, in `year` or else the last.
    pub fn table(&self, key: &str, outcome: &Outcome, year: Option<i32>) -> Result<Sheet> {
        let keys = || self.tables.iter().map(|table| table.key);
        let table = self.tables.iter().find(|table| table.key == key).ok_or_else(|| {
            let all = if self.tables.is_empty() {
                "this model has none".into()
            } else {
                format!("write {}", text::list(keys(), "or"))
            };
            Error::input(text::unknown("table", key, keys(), &all))
        })?;
        let year = year.unwrap_or(outcome.results.last_year);
        let sheet = outcome.results.years().contains(&year).then(|| (table.build)(outcome, year));
        sheet
            .flatten()
            .ok_or_else(|| Error::input(format!("this scenario has no table {key} for {year}")))
    }

    /// Solves, and adds what there is to say about the inputs.
    pub fn run(&self, inputs: &Inputs, job: &Job) -> Result<Results> {
        debug_assert!(
            !(self.is_slow() && InterfaceThread::is_current()),
            "the screen would freeze"
        );
        inputs.check()?;
        let mut results = (self.solve)(inputs, job).map_err(|error| inputs.with_doubts(error))?;
        results.filled = inputs.filled().collect();
        results.notices.extend(inputs.notices());
        results.notices.sort_by_key(|notice| !notice.warning);
        Ok(results)
    }
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}
