//! The models: each turns resolved inputs into results, and does nothing else.

mod column;
mod convergence;
mod ltgm;
mod normal;
mod ramsey;
mod social;
mod world;

use crate::{
    data::Country,
    error::{Error, Result},
    inputs::{Group, Input, Inputs, Kind, Spread, Value, YearPath},
    job::Job,
    results::{Results, Series, Stack, Track, versus},
    table::Sheet,
    text,
};

use column::{Column, series};

/// The registry. The first is the default.
pub static MODELS: &[&Model] =
    &[&ltgm::MODEL, &social::MODEL, &convergence::MODEL, &ramsey::MODEL, &world::MODEL];

/// All that the rest of the program knows of a model.
pub struct Model {
    pub key: &'static str,
    /// A few words, for the title bar.
    pub name: &'static str,
    /// The question it answers.
    pub about: &'static str,
    pub paper: &'static str,
    /// Whether it is about one country, of the user's choosing.
    pub takes_country: bool,
    pub groups: &'static [Group],
    /// The inputs that matter most, for presenting. Those that do not apply are passed over.
    pub featured: &'static [&'static str],
    pub series: fn() -> Vec<&'static Series>,
    /// The series of the grid of charts, in order.
    pub charts: &'static [&'static str],
    pub stacks: &'static [Stack],
    pub tables: &'static [Table],
    /// Whether a solve can take long enough to be noticed, and so belongs on another thread.
    pub slow: bool,
    pub solve: fn(&Inputs, &Job) -> Result<Results>,
    /// The result in sentences, the most important first.
    pub summary: fn(&Outcome) -> Vec<String>,
    pub regional: Regional,
    pub uncertainty: Uncertainty,
    /// What a frozen scenario gives, or leaves out, beyond the values of its resolved inputs.
    pub frozen: fn(&Inputs) -> Result<Frozen>,
}

pub type Frozen = Vec<(&'static str, Option<Value>)>;

/// What a model adds to a fan.
pub struct Uncertainty {
    /// The input that is uncertain unless the scenario says otherwise, as a backtest measured it.
    pub usual: Option<(&'static str, Spread)>,
    /// A quicker way to one series of many draws, where there is one.
    pub batch: Option<Prepare>,
}

impl Uncertainty {
    pub const NONE: Self = Self { usual: None, batch: None };
}

/// How draws move an input: in each year, by that year's share of their distance from a level.
pub struct Moves<'a> {
    pub key: &'a str,
    pub from: f64,
    pub shares: YearPath,
}

pub type Prepare = fn(&Inputs, &[Moves], &'static str) -> Option<Batch>;
/// From each moving input's levels, one for each draw, it fills in the series by year and then draw.
pub type Batch = Box<dyn Fn(&[Vec<f64>], &mut [f64]) + Sync>;

/// Results that are not series, such as calibrated parameters.
pub struct Table {
    pub key: &'static str,
    pub title: &'static str,
    /// Whether it is for one year.
    pub yearly: bool,
    pub build: fn(&Outcome, i32) -> Option<Sheet>,
}

impl Table {
    pub fn title_in(&self, year: i32) -> String {
        if self.yearly { format!("{year}: {}", self.title) } else { self.title.into() }
    }
}

/// What a model of many regions adds.
pub struct Regional {
    /// The series that is drawn as a bar for each region.
    pub bars: Option<&'static str>,
    /// Carries one region's results over to another model.
    pub handoff: Option<fn(&Outcome) -> Option<Handoff>>,
}

impl Regional {
    pub const NONE: Self = Self { bars: None, handoff: None };
}

/// The start of a scenario of another model.
pub struct Handoff {
    pub model: &'static Model,
    pub country: &'static Country,
    pub values: Vec<(&'static str, Value)>,
    /// What was carried over.
    pub about: &'static str,
}

/// One region's results, with the baseline's if there is one.
pub struct Outcome<'a> {
    pub results: &'a Results,
    pub region: usize,
    pub baseline: Option<&'a Results>,
}

impl<'a> Outcome<'a> {
    pub fn track(&self, series: &str) -> Track<'a> {
        self.results.track(self.region, series)
    }

    /// Empty if there is no baseline, or it lacks the region or the series.
    pub fn baseline_track(&self, series: &str) -> Track<'a> {
        let track = |baseline: &'a Results| {
            Some(baseline.track(baseline.counterpart(self.results, self.region)?, series))
        };
        self.baseline.and_then(track).unwrap_or(Track::EMPTY)
    }

    /// A series' last value as said in a sentence, with its gap from the baseline.
    pub fn ending(&self, series: &str) -> Option<String> {
        let unit = self.results.declared(series)?.unit;
        let (year, value) = self.track(series).last()?;
        let versus = versus(unit, value, self.baseline_track(series).at(year));
        Some(format!("{} in {year}{versus}", unit.say(value)))
    }
}

impl Model {
    pub fn find(key: &str) -> Result<&'static Self> {
        let keys = || MODELS.iter().map(|model| model.key);
        MODELS.iter().copied().find(|model| model.key.eq_ignore_ascii_case(key)).ok_or_else(|| {
            let all = format!("write {}", text::list(keys(), "or"));
            Error::input(text::unknown("model", key, keys(), &all))
        })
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

    /// The input that names a scenario of another model to draw on, and that model.
    pub fn link(&self) -> Option<(&'static str, &'static Self)> {
        self.inputs().find_map(|input| match input.kind {
            Kind::Link(model) => Some((input.key, Self::find(model).ok()?)),
            _ => None,
        })
    }

    /// The model that draws on this one's results, if there is one.
    pub fn sequel(&self) -> Option<&'static Self> {
        MODELS.iter().copied().find(|model| model.link().is_some_and(|(_, source)| source == self))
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
