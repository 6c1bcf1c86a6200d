//! Any number of runs of one model side by side, with the history that leads up to them.

use std::borrow::Cow;

use crate::chart::{Chart, Line, MarkedLevel, Past, Role};
use crate::data::{Country, History};
use crate::models::Outcome;
use crate::results::{Phases, Results, Series, Track, same_number};
use crate::scenario::Scenario;
use crate::units::Gap;

/// A scenario and its results.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub scenario: &'a Scenario,
    pub results: &'a Results,
    pub role: Role,
}

impl Run<'_> {
    /// What its data record of one of its own regions.
    pub fn past(self, region: usize, series: &Series) -> Option<Cow<'static, History>> {
        let (results, first) = (self.results, self.results.first_year);
        let country = Country::with_code(&results.regions[region].key)?;
        let history = self.scenario.data().facts(country, first).history(series.history?)?;
        // A level that the user typed may be in other units than the data.
        let (_, recorded) = history.nearest(first)?;
        let own = results.track(region, series.key).at(first);
        let joins = own.is_none_or(|own| (own / recorded - 1.0).abs() < 0.2);
        (joins || series.unit.gap != Gap::Percent).then_some(history)
    }
}

/// A scenario's title, behind its country if that is not the other's. A title is cut from its end.
pub fn label_beside(scenario: &Scenario, other: &Scenario) -> String {
    let title = scenario.title();
    match scenario
        .country
        .filter(|country| Some(*country) != other.country && !title.starts_with(&country.name))
    {
        Some(country) => format!("{}: {title}", country.name),
        None => title,
    }
}

/// Regions are given by their index in the main run.
pub struct Comparison<'a> {
    /// The main run, then its baseline if it has one, then the others.
    runs: Vec<Run<'a>>,
    /// Whether the main line goes by its scenario's name, as it must away from the screen's title.
    is_named: bool,
}

impl<'a> Comparison<'a> {
    pub fn new(
        (scenario, results): (&'a Scenario, &'a Results),
        baseline: Option<(&'a Scenario, &'a Results)>,
        others: impl IntoIterator<Item = (&'a Scenario, &'a Results)>,
    ) -> Self {
        let run = |(scenario, results), role| Run { scenario, results, role };
        let mut runs = vec![run((scenario, results), Role::Main)];
        runs.extend(baseline.map(|baseline| run(baseline, Role::Baseline)));
        runs.extend(others.into_iter().zip(0..).map(|(other, n)| run(other, Role::Other(n))));
        Self { runs, is_named: false }
    }

    /// From the runs of another, which has the main one first.
    pub fn of_runs(runs: Vec<Run<'a>>) -> Self {
        Self { runs, is_named: true }
    }

    pub fn named(self) -> Self {
        Self { is_named: true, ..self }
    }

    /// What a chart calls a run.
    pub fn label(&self, run: Run) -> String {
        let main = self.main().scenario;
        match run.role {
            Role::Main if !self.is_named => self.brief_name(),
            Role::Main => main.as_baseline().title(),
            Role::Baseline if !self.is_named && run.scenario.country == main.country => {
                "baseline".into()
            }
            _ if self.is_named => label_beside(run.scenario, main),
            _ => self.without_subject(&label_beside(run.scenario, main)).into(),
        }
    }

    /// A title without a start such as "Kenya: " that the main run's has too, at the top of the screen.
    fn without_subject<'t>(&self, title: &'t str) -> &'t str {
        let own = self.main().scenario.title();
        let is_shared = |subject: &str| own.split(": ").next() == Some(subject);
        title
            .split_once(": ")
            .filter(|(subject, _)| is_shared(subject))
            .map_or(title, |(_, rest)| rest)
    }

    /// The main run's name, cut short, unless it is the baseline's or only the model's.
    fn brief_name(&self) -> String {
        const LONGEST: usize = 40;
        let scenario = self.main().scenario;
        let title = scenario.as_baseline().title();
        let name = self.without_subject(&title);
        let is_taken = name.eq_ignore_ascii_case("baseline")
            && self.baseline().is_some()
            && !scenario.has_reforms();
        // A tour's title is its subject, which its steps may turn into the opposite.
        if !scenario.tour.is_empty() {
            scenario.country.map_or("scenario".into(), |country| country.name.clone())
        } else if is_taken {
            "scenario".into()
        } else if name == scenario.model_name() {
            "model".into()
        } else {
            crate::text::shorten(name, LONGEST)
        }
    }

    pub fn runs(&self) -> &[Run<'a>] {
        &self.runs
    }

    pub fn main(&self) -> Run<'a> {
        self.runs[0]
    }

    pub fn baseline(&self) -> Option<Run<'a>> {
        self.runs.iter().copied().find(|run| run.role == Role::Baseline)
    }

    /// The run that gaps are measured from, and then all the others.
    pub fn reference_first(&self) -> Vec<Run<'a>> {
        let mut runs = self.runs.clone();
        runs.sort_by_key(|run| run.role != Role::Baseline);
        runs
    }

    /// The last year that all the runs cover, if they share any.
    pub fn last_shared_year(&self) -> Option<i32> {
        let first = self.runs.iter().map(|run| run.results.first_year).max()?;
        self.runs.iter().map(|run| run.results.last_year).min().filter(|&last| last >= first)
    }

    /// What the model's sentences and tables are about.
    pub fn outcome(&self, region: usize) -> Outcome<'a> {
        let baseline = self.baseline().map(|run| run.results);
        Outcome { results: self.main().results, region, baseline }
    }

    /// Empty if the run lacks the region or the series.
    pub fn track(&self, run: Run<'a>, region: usize, series: &str) -> Track<'a> {
        let counterpart = run.results.counterpart(self.main().results, region);
        counterpart.map_or(Track::EMPTY, |region| run.results.track(region, series))
    }

    /// What the main run's data record of a series, up to its first year.
    pub fn history(&self, region: usize, series: &Series, past: Past) -> Option<Vec<(i32, f64)>> {
        let results = self.main().results;
        let (first, last) = (results.first_year, results.last_year);
        let since = match past {
            Past::None => return None,
            Past::Recent => (first - ((last - first) / 3).clamp(5, 20)) / 5 * 5,
            Past::All => i32::MIN,
        };
        Some(self.main().past(region, series)?.within(since..=first).to_vec())
    }

    /// One series of one region in every run. `marked` holds the keys of more regions to draw.
    pub fn chart(&self, region: usize, series: &Series, past: Past, marked: &[String]) -> Chart {
        let results = self.main().results;
        let own = results.track(region, series.key);
        let several = results.regions.len() > 1;
        let name =
            if several { results.regions[region].name.clone() } else { self.label(self.main()) };
        let mut lines = vec![Line::new(name, Role::Main, own.points())];
        for &run in &self.runs[1..] {
            let points = || self.track(run, region, series.key).points();
            let differs = |(year, value)| own.at(year).is_none_or(|own| !same_number(own, value));
            if run.role != Role::Baseline || points().any(differs) {
                lines.push(Line::new(self.label(run), run.role, points()));
            }
        }

        let beside = series.beside.and_then(|key| results.declared(key));
        let beside = beside.map(|other| (other.label, results.track(region, other.key)));
        let marked = marked.iter().filter_map(|key| results.region_index(key));
        let marked = marked
            .filter(|&other| other != region)
            .map(|other| (&*results.regions[other].name, results.track(other, series.key)));
        let taken = self.runs.iter().filter(|run| matches!(run.role, Role::Other(_))).count();
        for ((name, track), number) in beside.into_iter().chain(marked).zip(taken..) {
            lines.push(Line::new(name, Role::Other(number), track.points()));
        }
        let mut history = self.history(region, series, past).unwrap_or_default();
        if let Some(Phases { last_outturn, last_forecast }) = results.phases {
            let between = |from: i32, to: i32| {
                own.points().filter(move |(year, _)| (from..=to).contains(year))
            };
            // Of a series that the IMF does not give, these years are only what follows from its growth.
            if series.history.is_some() {
                history.extend(between(
                    history.last().map_or(i32::MIN, |point| point.0 + 1),
                    last_outturn,
                ));
            }
            let forecast =
                between(last_outturn, last_forecast).filter(|_| last_forecast > last_outturn);
            lines.push(Line::new("IMF forecast", Role::Forecast, forecast));
        }
        lines.push(Line::new("history", Role::History, history));
        let thresholds =
            results.thresholds.iter().filter(|threshold| threshold.series == series.key);
        let guides = results.guides.iter().filter(|guide| guide.series == series.key);
        Chart {
            thresholds: thresholds
                .map(|threshold| {
                    let short_name = threshold.group.short_name();
                    MarkedLevel {
                        value: threshold.value,
                        name: format!("{short_name} income"),
                        short_name,
                    }
                })
                .chain(guides.map(|guide| MarkedLevel {
                    value: guide.value,
                    name: guide.name.into(),
                    short_name: guide.name,
                }))
                .collect(),
            ..Chart::new(results.title(series), series.unit, lines)
        }
    }
}
