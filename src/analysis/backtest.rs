//! Projections started in a past year, on what was known then, against what happened.

use statrs::statistics::{Data, Median};

use super::{Answer, Picture, parallel::each};
use crate::{
    chart::{Band, Chart, Line, Role},
    data::{Country, Giver, Indicator},
    error::{Error, Result},
    inputs::{self, Input, Request, Value},
    job::Job,
    notice::Notice,
    scenario::Scenario,
    sheet::{Cell, Sheet},
    units::Unit,
};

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
    projected: Projection,
    /// The edges of the 80% band.
    low: Projection,
    high: Projection,
    history: Vec<(i32, f64)>,
    actual: f64,
    past_trend: Option<f64>,
}

struct Projection {
    income: Vec<(i32, f64)>,
    growth: f64,
}

/// `None` if the data do not cover the period.
fn record(
    scenario: &Scenario,
    country: &'static Country,
    Period { origin, years }: Period,
) -> Option<Result<Record>> {
    let (model, data) = (scenario.model, scenario.data());
    let history = data.facts(country, origin).history(Indicator::GdpPerCapita)?;
    let growth = |from: i32, years: i32| {
        Some(
            100.0
                * ((history.at(from + years)? / history.at(from)?).powf(1.0 / f64::from(years))
                    - 1.0),
        )
    };
    let actual = growth(origin, years)?;

    let mut dated = scenario.clone();
    dated.put(Input::FIRST_YEAR, Value::Number(origin.into()), Giver::Program);
    dated.put(Input::LAST_YEAR, Value::Number((origin + years).into()), Giver::Program);
    let request = Request {
        country: Some(country),
        data,
        given: dated.all_given(),
        blind: true,
        ..Request::default()
    };
    let inputs = inputs::resolve(model.groups, request);
    let (usual, series) = model.uncertainty.usual.zip(model.uncertainty.backtested)?;
    let (key, distribution) = (usual.key, (usual.distribution)(data.vintage));
    // Growth rises with the one uncertain input, so its quantiles give the band's edges exactly.
    let run = |chance: f64| {
        let path = inputs.path(key)?.map(|_, level| distribution.quantile(level, chance));
        let moved = inputs.with(&[(key, Value::Path(path))]);
        let results = model.run(moved.as_ref().unwrap_or(&inputs), &Job::default())?;
        let income = results.track(0, series);
        let growth = income.compound_growth().unwrap_or(f64::NAN);
        Ok::<_, Error>(Projection { income: income.points().collect(), growth })
    };
    let whole = || {
        let history = history.within(origin - TREND_YEARS..=origin + years).to_vec();
        let past_trend = growth(origin - TREND_YEARS, TREND_YEARS);
        Ok(Record {
            country,
            low: run(0.1)?,
            projected: run(0.5)?,
            high: run(0.9)?,
            history,
            actual,
            past_trend,
        })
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
    if scenario.model.uncertainty.backtested.is_none() {
        return Err(Error::input("only the Long Term Growth Model has a backtest"));
    }
    let latest_year = scenario.vintage().latest_year;
    if origin < 1951 || years < 1 || origin.saturating_add(years) > latest_year {
        return Err(Error::input(format!(
            "the period must lie within the data, from 1951 to {latest_year}, and last a year or more"
        )));
    }
    let countries: Vec<&Country> =
        country.map_or_else(|| scenario.vintage().countries(), |one| vec![one]);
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
            Some(record.projected.growth),
            Some(record.actual),
            record.past_trend,
            Some(record.low.growth),
            Some(record.high.growth),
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
    let own = crate::text::list(
        scenario.all_given().keys().filter(|key| !Input::HORIZON.contains(&key.as_str())),
        "and",
    );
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
    let edges = record.low.income.iter().zip(&record.high.income);
    let ranges = edges.map(|(&(year, low), &(_, high))| (year, low, high)).collect();
    let lines = vec![
        Line::new("projected", Role::Main, record.projected.income.clone()),
        Line::new("actual", Role::Baseline, record.history.clone()),
    ];
    let [low, projected, high, actual] =
        [record.low.growth, record.projected.growth, record.high.growth, record.actual]
            .map(|rate| Unit::GROWTH.say(rate));
    Answer {
        sentences: vec![format!(
            "Growth per capita was {actual} a year. The projection was {projected}, with an 80% band of {low} to {high}."
        )],
        picture: Picture::Lines(Chart {
            bands: vec![Band { name: "80%", ranges }],
            ..Chart::new("GDP per capita", Unit::DOLLARS, lines)
        }),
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
            compared.len(), miss(&|record| Some(record.projected.growth)), miss(&|record| record.past_trend), miss(&|_| Some(FLAT_GROWTH))
        )
    });
    let held = records
        .iter()
        .filter(|record| (record.low.growth..=record.high.growth).contains(&record.actual))
        .count();
    let band = format!(
        "The 80% band holds {:.0}% of {} outcomes.",
        100.0 * held as f64 / records.len() as f64,
        records.len()
    );
    let points = records.iter().map(|record| (record.projected.growth, record.actual)).collect();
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
