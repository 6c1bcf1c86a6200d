//! The analysis on screen. It runs again, on another thread, whenever what it is about changes.

use super::worker::Worker;
use crate::{
    analysis::{
        Answer, Goal, Subject,
        backtest::{self, Period},
        explain, fan,
        seek::{self, Shape},
        sweep::{self, Axis},
    },
    error::Result,
    job::Job,
    scenario::Scenario,
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Over so many inputs.
    Seek(usize),
    Explain,
    /// Over so many inputs; with none, over each in turn.
    Sweep(usize),
    Fan,
    /// A fan, with the chance of reaching a goal.
    Chance,
    /// For the scenario's country, or for all.
    Backtest {
        all: bool,
    },
}

/// What the user asked, as far as it is known yet.
#[derive(Clone)]
pub struct Inquiry {
    pub kind: Kind,
    pub keys: Vec<String>,
    pub goal: Option<Goal>,
    pub period: Option<Period>,
}

/// What on screen an analysis depends on.
#[derive(Clone)]
pub struct Setting {
    pub scenario: Scenario,
    pub baseline: Scenario,
    pub region: Option<String>,
    pub watched: Goal,
}

impl Setting {
    pub fn is(&self, other: &Self) -> bool {
        self.scenario.same_inputs(&other.scenario)
            && self.scenario.imports == other.scenario.imports
            && self.baseline.same_inputs(&other.baseline)
            && (&self.region, &self.watched) == (&other.region, &other.watched)
    }
}

pub struct Study {
    pub inquiry: Inquiry,
    pub setting: Option<Setting>,
    pub answer: Option<Result<Answer>>,
    pub worker: Worker<Result<Answer>>,
}

impl Inquiry {
    pub fn new(kind: Kind) -> Self {
        Self { kind, keys: Vec::new(), goal: None, period: None }
    }

    pub fn answer(&self, setting: Setting, job: &Job) -> Result<Answer> {
        let Setting { scenario, baseline, region, watched } = setting;
        if let (Kind::Backtest { all }, Some(period)) = (self.kind, self.period) {
            let defaults = Scenario::blank(scenario.model).using(scenario.imports);
            return backtest::backtest(&defaults, scenario.country.filter(|_| !all), period, job);
        }
        let goal = self.goal.as_ref().unwrap_or(&watched);
        let (subject, target) = Subject::new(scenario, goal, region.as_deref(), job)?;
        match (self.kind, goal.value) {
            (Kind::Seek(_), Some(value)) => {
                seek::seek(&subject, &self.keys, Shape::Kept, &target, value)
            }
            (Kind::Explain, _) => explain::explain(&subject, &baseline, &target),
            (Kind::Fan | Kind::Chance, goal) => {
                fan::fan(&subject, &target, &fan::Settings { draws: None, seed: 1, goal })
            }
            _ => {
                let axes: Vec<Axis> = self
                    .keys
                    .iter()
                    .map(|key| Axis { key: key.clone(), levels: Vec::new() })
                    .collect();
                sweep::sweep(&subject, &axes, Shape::Kept, &target)
            }
        }
    }
}
