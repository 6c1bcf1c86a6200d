//! The analysis on screen. It runs again, on another thread, whenever what it is about changes.

use super::worker::Worker;
use crate::analysis::backtest::{self, Period};
use crate::analysis::sweep::{self, Axis};
use crate::analysis::track_record::track_record;
use crate::analysis::{Answer, BaseRun, Goal, explain, fan, seek, study};
use crate::error::Result;
use crate::inputs::Shape;
use crate::job::Job;
use crate::scenario::{Scenario, Study, StudyView};

/// An analysis that the user has picked, and what has been answered of it so far.
#[derive(Clone)]
pub enum Form {
    Seek(Varied),
    Explain,
    /// With no input wanted, it moves each in turn.
    Sweep(Varied),
    Fan,
    /// A fan, with the chance of reaching a goal.
    Chance,
    Backtest(Backtested),
    TrackRecord,
}

/// The inputs to vary.
#[derive(Clone)]
pub struct Varied {
    pub wanted: usize,
    pub keys: Vec<String>,
}

impl Varied {
    pub const fn asking_for(wanted: usize) -> Self {
        Self { wanted, keys: Vec::new() }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Backtested {
    ThisCountry,
    AllCountries,
}

/// An analysis with all that it needs.
#[derive(Clone)]
pub enum Request {
    Seek { keys: Vec<String>, goal: Goal, value: f64 },
    Explain,
    Sweep { keys: Vec<String> },
    Fan,
    Chance { goal: Goal },
    Backtest { of: Backtested, period: Period },
    TrackRecord,
    Study(StudyView),
}

/// What on screen an analysis depends on.
#[derive(Clone)]
pub struct Setting {
    pub scenario: Scenario,
    pub baseline: Scenario,
    /// Every scenario on screen.
    pub lineup: Vec<Scenario>,
    pub study: Study,
    pub region: Option<String>,
    pub watched: Goal,
}

impl Setting {
    pub fn is(&self, other: &Self) -> bool {
        let same =
            |(own, other): (&Scenario, &Scenario)| own.name == other.name && own.same_inputs(other);
        self.scenario.same_inputs(&other.scenario)
            && self.study == other.study
            && self.lineup.len() == other.lineup.len()
            && self.lineup.iter().zip(&other.lineup).all(same)
            && self.scenario.imports == other.scenario.imports
            && self.baseline.same_inputs(&other.baseline)
            && (&self.region, &self.watched) == (&other.region, &other.watched)
    }
}

pub struct Analysis {
    pub request: Request,
    pub setting: Option<Setting>,
    pub answer: Option<Result<Answer>>,
    pub worker: Worker<Result<Answer>>,
}

impl Analysis {
    pub fn new(request: Request) -> Self {
        Self { request, setting: None, answer: None, worker: Worker::default() }
    }
}

impl Request {
    pub fn answer(&self, setting: Setting, job: &Job) -> Result<Answer> {
        let Setting { scenario, baseline, lineup, study, region, watched } = setting;
        let start = |goal: &Goal| BaseRun::new(scenario.clone(), goal, region.as_deref(), job);
        let fan = |goal: &Goal| {
            let (base, metric) = start(goal)?;
            fan::fan(&base, &metric, &fan::Settings { draws: None, seed: 1, goal: goal.value })
        };
        let defaults =
            || Scenario::blank(scenario.model).using(scenario.imports).dated_like(&scenario);
        match self {
            Self::Seek { keys, goal, value } => {
                let (base, metric) = start(goal)?;
                seek::seek(&base, keys, Shape::Kept, &metric, *value)
            }
            Self::Explain => {
                let (base, metric) = start(&watched)?;
                explain::explain(&base, &baseline, &metric)
            }
            Self::Sweep { keys } => {
                let (base, metric) = start(&watched)?;
                let axis = |key: &String| Axis { key: key.clone(), levels: Vec::new() };
                sweep::sweep(
                    &base,
                    &keys.iter().map(axis).collect::<Vec<_>>(),
                    Shape::Kept,
                    &metric,
                )
            }
            Self::Fan => fan(&watched),
            Self::Chance { goal } => fan(goal),
            Self::Backtest { of, period } => {
                let country = scenario.country.filter(|_| *of == Backtested::ThisCountry);
                let mut defaults = defaults();
                defaults.country = scenario.country;
                backtest::backtest(&defaults, country, *period, job)
            }
            Self::Study(view) => {
                let (region, series) = (region.as_deref(), watched.series.as_deref());
                study::Setting {
                    scenario: &scenario,
                    lineup: &lineup,
                    study: &study,
                    region,
                    series,
                }
                .answer(*view, job)
            }
            Self::TrackRecord => track_record(&defaults(), None, job),
        }
    }
}
