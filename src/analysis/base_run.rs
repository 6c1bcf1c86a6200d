//! The scenario that an analysis starts from, and the number that it watches.

use crate::data::{Giver, IncomeGroup};
use crate::error::{Error, Result};
use crate::inputs::{Inputs, ListedMembers, Value, comma_advice};
use crate::job::Job;
use crate::notice::Notice;
use crate::results::{Results, Series};
use crate::scenario::Scenario;
use crate::text;
use crate::units::Unit;

pub struct BaseRun {
    pub scenario: Scenario,
    pub inputs: Inputs,
    pub results: Results,
    pub job: Job,
}

/// One series of one region in one year.
#[derive(Clone)]
pub struct Metric {
    pub series: &'static Series,
    /// Its key.
    pub region: String,
    pub year: i32,
}

/// `SERIES@YEAR=VALUE` as typed. Any part may be left out.
#[derive(Clone, Default, PartialEq)]
pub struct Goal {
    pub series: Option<String>,
    pub year: Option<i32>,
    pub value: Option<f64>,
}

impl Goal {
    /// The series that a goal such as "upper-middle" is about.
    pub const INCOME_GROUP: &str = "income_group";
}

impl std::str::FromStr for Goal {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self> {
        if let Some((group, year)) = typed
            .split_once(" by ")
            .or(typed.split_once('@'))
            .filter(|(group, _)| IncomeGroup::named(group).is_some())
        {
            return format!("@{year}={group}").parse();
        }
        let (what, value) = typed.split_once('=').map_or((typed, None), |(a, b)| (a, Some(b)));
        let (series, year) = what.split_once('@').map_or((what, None), |(a, b)| (a, Some(b)));
        let form = || {
            Error::input(
                "write SERIES@YEAR=VALUE, as in gdp_per_capita@2045=14000 or income_group@2040=upper-middle",
            )
        };
        let number = |typed: &str| {
            if let Some(group) = IncomeGroup::named(typed) {
                return Ok(group.number());
            }
            let plain = typed.trim().trim_start_matches('$').trim_end_matches('%');
            let number = plain.parse().ok().filter(|number: &f64| number.is_finite());
            number.ok_or_else(|| comma_advice(plain).map_or_else(form, Error::input))
        };
        let is_group = value.and_then(IncomeGroup::named).is_some();
        let series = match series.trim() {
            "" | Self::INCOME_GROUP if is_group => Self::INCOME_GROUP,
            other if is_group => {
                return Err(Error::input(format!(
                    "only income_group takes a group's name; give {other} a number"
                )));
            }
            other => other,
        };
        Ok(Self {
            series: Some(series.to_owned()).filter(|series| !series.is_empty()),
            year: year.map(|year| year.trim().parse().map_err(|_| form())).transpose()?,
            value: value.map(number).transpose()?,
        })
    }
}

impl BaseRun {
    /// Solves the scenario, and finds what `goal` names. By default that is the series and the
    /// region that its results lead with, in the last year.
    pub fn new(
        scenario: Scenario,
        goal: &Goal,
        region: Option<&str>,
        job: &Job,
    ) -> Result<(Self, Metric)> {
        let mut inputs = scenario.resolve();
        let results = scenario.solve(&inputs, job)?;
        let index = region.map_or(Ok(results.lead_region), |name| results.find_region(name))?;
        let key = goal.series.as_deref().unwrap_or(results.lead);
        let series = results.find_series(key)?;
        let (year, region) = (goal.year.unwrap_or(results.last_year), &results.regions[index]);
        if results.track(index, key).at(year).is_none() {
            let (name, first, last) = (&region.name, results.first_year, results.last_year);
            return Err(Error::input(format!(
                "{name} has no {} in {year}; the scenario runs from {first} to end_year, {last}",
                text::lower(series.label)
            )));
        }
        if results.regions.len() > 1 {
            inputs = scenario.resolve_listing(ListedMembers::Region(&region.key));
        }
        let metric = Metric { series, region: region.key.clone(), year };
        let job = job.quiet(results.memo.clone());
        Ok((Self { scenario, inputs, results, job }, metric))
    }

    /// The results with some inputs changed, as they would be if the user changed them.
    pub fn run(&self, changes: &[(&str, Value)]) -> Result<Results> {
        self.job.carry_on()?;
        let mut scenario = self.scenario.clone();
        changes.iter().for_each(|(key, value)| scenario.put(key, value.clone(), Giver::Program));
        scenario.solve(&scenario.resolve(), &self.job)
    }

    pub fn measure(&self, metric: &Metric, changes: &[(&str, Value)]) -> Result<f64> {
        metric.read(&self.run(changes)?)
    }

    /// The region's name, if there are several.
    fn region_name(&self, metric: &Metric) -> Option<&str> {
        let region = self.results.regions.iter().find(|region| region.key == metric.region)?;
        (self.results.regions.len() > 1).then_some(&region.name)
    }

    /// "Africa, GDP per capita, 2021 PPP $".
    pub fn name(&self, metric: &Metric) -> String {
        let of = self.region_name(metric).map(|name| format!("{name}, "));
        of.unwrap_or_default() + &self.results.title(metric.series)
    }

    /// "GDP per capita in 2045 (Africa)".
    pub fn describe(&self, metric: &Metric) -> String {
        let of = self.region_name(metric).map(|name| format!(" ({name})"));
        format!("{} in {}{}", metric.series.label, metric.year, of.unwrap_or_default())
    }
}

impl Metric {
    pub fn points(&self, results: &Results) -> Vec<(i32, f64)> {
        let region = self.index(results);
        region
            .map(|region| results.track(region, self.series.key).points().collect())
            .unwrap_or_default()
    }

    /// One year's growth can fall where the level has risen for good.
    pub fn caution(&self) -> Option<Notice> {
        let words = format!(
            "This is growth in {} alone. A level, such as GDP, shows the lasting effect.",
            self.year
        );
        (self.series.unit == Unit::GROWTH).then(|| Notice::note(words))
    }

    /// One country's results answer for another's, so that two countries can be compared.
    pub fn index(&self, results: &Results) -> Option<usize> {
        results.region_index(&self.region).or((results.regions.len() == 1).then_some(0))
    }

    pub fn read(&self, results: &Results) -> Result<f64> {
        let value = self
            .index(results)
            .and_then(|region| results.track(region, self.series.key).at(self.year));
        value.ok_or_else(|| {
            Error::no_solution(format!(
                "{} is undefined in {}",
                text::lower(self.series.label),
                self.year
            ))
        })
    }
}
