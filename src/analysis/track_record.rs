//! The backtest from every origin, at three horizons.

use super::parallel::each;
use super::trial::{self, FLAT_GROWTH, Misses, Period, Rates, TREND_YEARS, Trial};
use super::{Answer, Picture, Span, SpanKind};
use crate::data::Country;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::notice::Notice;
use crate::scenario::Scenario;
use crate::sheet::{Cell, Sheet};

const FIRST_ORIGIN: i32 = 1990;
const HORIZONS: [i32; 3] = [5, 10, 20];
const COLUMNS: [&str; 9] = [
    "years",
    "cases",
    "mean_miss",
    "median_miss",
    "weighted_miss",
    "flat_mean_miss",
    "flat_median_miss",
    "flat_weighted_miss",
    "band_holds",
];

/// How the projections over so many years did, and a flat rate beside them.
struct Score {
    years: i32,
    cases: usize,
    ours: Misses,
    flat: Misses,
    /// In percent of the cases.
    band_holds: f64,
}

impl Score {
    fn of(trials: &[Trial], years: i32) -> Option<Self> {
        let case = |trial: &Trial| Some((trial.rates_over(years)?, trial.population));
        let cases: Vec<(Rates, f64)> = trials.iter().filter_map(case).collect();
        let misses = |guess: fn(Rates) -> f64| {
            let errors = cases.iter().map(|&(rates, people)| (guess(rates) - rates.actual, people));
            Misses::of(&errors.collect::<Vec<_>>())
        };
        let held = cases.iter().filter(|(rates, _)| rates.band_holds()).count();
        (!cases.is_empty()).then(|| Self {
            years,
            cases: cases.len(),
            ours: misses(|rates| rates.projected),
            flat: misses(|_| FLAT_GROWTH),
            band_holds: 100.0 * held as f64 / cases.len() as f64,
        })
    }

    fn sentence(&self) -> String {
        let Self { years, ours, flat, band_holds, .. } = self;
        format!(
            "Over {years} years the mean miss is {:.2} points a year, and {:.2} weighted by population; a flat {FLAT_GROWTH}% has {:.2} and {:.2}. The 80% band holds {band_holds:.0}%.",
            ours.mean, ours.weighted, flat.mean, flat.weighted
        )
    }

    fn row(&self) -> Vec<Cell> {
        let misses =
            [&self.ours, &self.flat].into_iter().flat_map(|of| [of.mean, of.median, of.weighted]);
        [self.years.into(), Cell::Whole(self.cases as i64)]
            .into_iter()
            .chain(misses.map(|miss| Cell::Shown(miss, format!("{miss:.2}"))))
            .chain([Cell::Shown(self.band_holds, format!("{:.0}%", self.band_holds))])
            .collect()
    }

    fn bars(&self) -> [(String, Vec<Span>, String); 2] {
        let bar = |name: String, miss: f64, kind| {
            (
                format!("{} years, {name}", self.years),
                vec![Span { from: 0.0, to: miss, kind }],
                format!("{miss:.2}"),
            )
        };
        [
            bar("projected".into(), self.ours.mean, SpanKind::Up),
            bar(format!("flat {FLAT_GROWTH}%"), self.flat.mean, SpanKind::Down),
        ]
    }
}

/// For one country, or for all. The scenario's own inputs take the place of defaults.
pub fn track_record(
    scenario: &Scenario,
    country: Option<&'static Country>,
    job: &Job,
) -> Result<Answer> {
    trial::check_model(scenario)?;
    let vintage = scenario.vintage();
    let countries = country.map_or_else(|| vintage.countries(), |one| vec![one]);
    let origins = FIRST_ORIGIN..=vintage.latest_year - HORIZONS[0];
    let starts: Vec<(i32, &Country)> = origins
        .flat_map(|origin| countries.iter().map(move |&country| (origin, country)))
        .collect();
    // The longest projection that the data cover holds the shorter ones.
    let longest = |&(origin, country): &(i32, &'static Country)| {
        let fits = |years: &&i32| origin + **years <= vintage.latest_year;
        let mut horizons = HORIZONS.iter().rev().filter(fits);
        horizons.find_map(|&years| Trial::run(scenario, country, Period { origin, years }))
    };
    let outcomes: Vec<_> =
        each(&starts, job, "Backtesting", longest)?.into_iter().flatten().collect();
    let (tried, failure) =
        (outcomes.len(), outcomes.iter().find_map(|outcome| outcome.as_ref().err().cloned()));
    let mut trials: Vec<Trial> = outcomes.into_iter().flatten().collect();
    let failed = tried - trials.len();
    trials.retain(|trial| trial.past_trend.is_some());

    let scores: Vec<Score> =
        HORIZONS.into_iter().filter_map(|years| Score::of(&trials, years)).collect();
    if scores.is_empty() {
        let too_short = || {
            Error::input(format!("the data on GDP have no {TREND_YEARS} years before an origin"))
        };
        return Err(failure.unwrap_or_else(too_short));
    }
    let mut sentences: Vec<String> = scores.iter().map(Score::sentence).collect();
    // A small screen has room for the first few only.
    let caveat = "The defaults' rule was chosen on these cases, so the figures flatter.";
    sentences.insert(sentences.len().min(1), caveat.into());
    let mut answer = Answer {
        title: format!(
            "Backtest: {}, every origin from {FIRST_ORIGIN}",
            country.map_or("all countries", |country| &country.name)
        ),
        sentences,
        sheet: Sheet::new(COLUMNS, scores.iter().map(Score::row)),
        picture: Picture::Bars {
            rows: scores.iter().flat_map(Score::bars).collect(),
            legend: "The mean miss in growth per capita, points a year".into(),
        },
        notices: vec![Notice::note(format!(
            "A case needs {TREND_YEARS} years of history. The data are as since revised."
        ))],
        ..Answer::default()
    };
    answer.count_failures(failed, tried, "projections", failure.map(|error| error.to_string()));
    Ok(answer)
}
