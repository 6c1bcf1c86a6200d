//! Projections started in a past year, on what was known then, against what happened.

use statrs::statistics::{Data, Median};

use super::{Answer, Band, Picture, subject::each};
use crate::{
    data::{Country, Facts, Indicator, LATEST_YEAR},
    error::{Error, Result},
    inputs::{self, Request, Value},
    job::Job,
    results::{Notice, Results},
    scenario::Scenario,
    table::{Cell, Sheet},
    units::Unit,
};

const SERIES: &str = "gdp_per_capita";
/// The two rivals: the trend of so many years before the origin, and one rate for all.
const TREND_YEARS: i32 = 20;
const FLAT_GROWTH: f64 = 2.0;

#[derive(Clone, Copy)]
pub struct Period {
    pub origin: i32,
    pub years: i32,
}

/// One country's record. Growth is per capita, in percent a year.
struct Record {
    country: &'static Country,
    /// The low edge of the 80% band, the projection, and the high edge.
    runs: [Results; 3],
    history: Vec<(i32, f64)>,
    actual: f64,
    past_trend: Option<f64>,
}

impl Record {
    fn growth(&self, run: usize) -> f64 {
        self.runs[run].track(0, SERIES).compound_growth().unwrap_or(f64::NAN)
    }
}

/// `None` if the data do not cover the period.
fn record(
    scenario: &Scenario,
    country: &'static Country,
    Period { origin, years }: Period,
) -> Option<Result<Record>> {
    let (model, imports) = (scenario.model, scenario.imports);
    let history =
        Facts { imports, ..Facts::built_in(country, origin) }.history(Indicator::GdpPerCapita)?;
    let growth = |from: i32, years: i32| {
        Some(
            100.0
                * ((history.at(from + years)? / history.at(from)?).powf(1.0 / f64::from(years))
                    - 1.0),
        )
    };
    let actual = growth(origin, years)?;

    let mut dated = scenario.clone();
    dated.put("start_year", Value::Number(origin.into()), "");
    dated.put("end_year", Value::Number((origin + years).into()), "");
    let request = Request {
        country: Some(country),
        imports,
        given: dated.all_given(),
        blind: true,
        ..Request::default()
    };
    let inputs = inputs::resolve(model.groups, request);
    let (key, spread) = model.uncertainty.usual?;
    // Growth rises with the one uncertain input, so its quantiles give the band's edges exactly.
    let run = |chance: f64| {
        let path = inputs.path(key)?.map(|_, level| spread.quantile(level, chance));
        model.run(&inputs.with(&[(key, Value::Path(path))]).unwrap_or_default(), &Job::default())
    };
    let whole = || {
        let history = history.within(origin - TREND_YEARS..=origin + years).to_vec();
        let past_trend = growth(origin - TREND_YEARS, TREND_YEARS);
        Ok(Record { country, runs: [run(0.1)?, run(0.5)?, run(0.9)?], history, actual, past_trend })
    };
    Some(whole())
}

/// For one country, or for all. The scenario's own inputs take the place of defaults.
pub fn backtest(
    scenario: &Scenario,
    country: Option<&'static Country>,
    period: Period,
    job: &Job,
) -> Result<Answer> {
    let Period { origin, years } = period;
    if scenario.model.uncertainty.usual.is_none() {
        return Err(Error::input("only the Long Term Growth Model has a backtest"));
    }
    if origin < 1951 || years < 1 || origin.saturating_add(years) > LATEST_YEAR {
        return Err(Error::input(format!(
            "the period must lie within the data, from 1951 to {LATEST_YEAR}, and last a year or more"
        )));
    }
    let countries: Vec<&Country> =
        country.map_or_else(|| Country::all().iter().collect(), |one| vec![one]);
    let outcomes: Vec<_> =
        each(&countries, job, "Backtesting", |country| record(scenario, country, period))?
            .into_iter()
            .flatten()
            .collect();
    let (covered, failure) =
        (outcomes.len(), outcomes.iter().find_map(|outcome| outcome.as_ref().err().cloned()));
    let records: Vec<Record> = outcomes.into_iter().flatten().collect();
    let span = format!("{origin}-{}", origin + years);
    let mut answer = match (&records[..], country) {
        ([], _) => {
            return Err(failure
                .unwrap_or_else(|| Error::input(format!("the data on GDP do not cover {span}"))));
        }
        ([record], Some(_)) => of_one(record),
        _ => of_all(&records),
    };
    let row = |record: &Record| {
        let rates = [
            Some(record.growth(1)),
            Some(record.actual),
            record.past_trend,
            Some(record.growth(0)),
            Some(record.growth(2)),
        ];
        std::iter::once(record.country.iso3.as_str().into())
            .chain(rates.map(|rate| Cell::shown(rate, |rate| Unit::GROWTH.show(rate))))
            .collect()
    };
    answer.title =
        format!("Backtest: {}, {span}", country.map_or("all countries", |country| &country.name));
    answer.sheet = Sheet::new(
        ["region", "projected", "actual", "past_trend", "low80", "high80"],
        records.iter().map(row),
    );
    answer.notices.push(Notice::note(format!("Defaults use data up to {origin}, as since revised. Population and its ages follow their actual paths.")));
    answer.notices.extend((covered < countries.len()).then(|| {
        Notice::note(format!("{} countries lack GDP data for {span}.", countries.len() - covered))
    }));
    let own =
        crate::text::list(scenario.all_given().keys().filter(|key| !key.ends_with("_year")), "and");
    answer.notices.extend((!own.is_empty()).then(|| {
        Notice::note(format!(
            "Set by the scenario instead: {own}. A path is flat before its first year."
        ))
    }));
    answer.count_failures(
        covered - records.len(),
        covered,
        "countries",
        failure.map(|error| error.to_string()),
    );
    Ok(answer)
}

fn of_one(record: &Record) -> Answer {
    let [low, central, high] =
        [0, 1, 2].map(|run| record.runs[run].track(0, SERIES).points().collect::<Vec<_>>());
    let ranges = low.iter().zip(high).map(|(low, high)| (low.0, low.1, high.1)).collect();
    let [low, projected, high, actual] =
        [record.growth(0), record.growth(1), record.growth(2), record.actual]
            .map(|rate| Unit::GROWTH.say(rate));
    Answer {
        sentences: vec![format!(
            "Growth per capita was {actual} a year. The projection was {projected}, with an 80% band of {low} to {high}."
        )],
        picture: Picture::Lines {
            lines: vec![("projected".into(), central), ("actual".into(), record.history.clone())],
            bands: vec![Band { name: "80%", ranges }],
            unit: Unit::DOLLARS,
        },
        ..Answer::default()
    }
}

fn of_all(records: &[Record]) -> Answer {
    let compared: Vec<&Record> =
        records.iter().filter(|record| record.past_trend.is_some()).collect();
    let miss = |guess: &dyn Fn(&Record) -> Option<f64>| {
        let misses =
            compared.iter().filter_map(|record| Some((guess(record)? - record.actual).abs()));
        Data::new(misses.collect::<Vec<_>>()).median()
    };
    let rivals = (!compared.is_empty()).then(|| {
        format!(
            "Over {} countries, the median miss is {:.2} points a year, against {:.2} if the last {TREND_YEARS} years continue and {:.2} for a flat {FLAT_GROWTH}%.",
            compared.len(), miss(&|record| Some(record.growth(1))), miss(&|record| record.past_trend), miss(&|_| Some(FLAT_GROWTH))
        )
    });
    let held = records
        .iter()
        .filter(|record| (record.growth(0)..=record.growth(2)).contains(&record.actual))
        .count();
    let band = format!(
        "The 80% band holds {:.0}% of {} outcomes.",
        100.0 * held as f64 / records.len() as f64,
        records.len()
    );
    let points = records.iter().map(|record| (record.growth(1), record.actual)).collect();
    Answer {
        sentences: rivals.into_iter().chain([band]).collect(),
        picture: Picture::Points {
            axes: ["Projected growth per capita, %".into(), "Actual, %".into()],
            points,
            here: None,
        },
        ..Answer::default()
    }
}
