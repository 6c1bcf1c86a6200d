//! Projections started in a past year, on what was known then, against what happened.

use super::parallel::each;
pub use super::trial::Period;
use super::trial::{self, FLAT_GROWTH, Misses, Rates, TREND_YEARS, Trial};
use super::{Answer, Picture};
use crate::chart::{Band, Chart, Line, Role, Scatter};
use crate::data::Country;
use crate::error::{Error, Result};
use crate::inputs::Input;
use crate::job::Job;
use crate::notice::Notice;
use crate::scenario::Scenario;
use crate::sheet::{Cell, Sheet};
use crate::units::Unit;

const OUTLIERS: usize = 6;

/// For one country, or for all. The scenario's own inputs take the place of defaults.
pub fn backtest(
    scenario: &Scenario,
    country: Option<&'static Country>,
    period: Period,
    job: &Job,
) -> Result<Answer> {
    let Period { origin, years } = period;
    trial::check_model(scenario)?;
    let latest_year = scenario.vintage().latest_year;
    if origin < 1951 || years < 1 || origin.saturating_add(years) > latest_year {
        return Err(Error::input(format!(
            "the period must lie within the data, from 1951 to {latest_year}, and last a year or more"
        )));
    }
    let countries: Vec<&Country> =
        country.map_or_else(|| scenario.vintage().countries(), |one| vec![one]);
    let outcomes: Vec<_> =
        each(&countries, job, "Backtesting", |country| Trial::run(scenario, country, period))?
            .into_iter()
            .flatten()
            .collect();
    let (covered, failure) =
        (outcomes.len(), outcomes.iter().find_map(|outcome| outcome.as_ref().err().cloned()));
    let trials: Vec<Trial> = outcomes.into_iter().flatten().collect();
    let span = format!("{origin}-{}", origin + years);
    let mut answer = match (&trials[..], country) {
        ([], _) => {
            return Err(failure
                .unwrap_or_else(|| Error::input(format!("the data on GDP do not cover {span}"))));
        }
        ([trial], Some(_)) => of_one(trial),
        _ => of_all(&trials, scenario.country),
    };
    let row = |trial: &Trial| {
        let Rates { projected, actual, low, high } = trial.rates;
        let rates = [Some(projected), Some(actual), trial.past_trend, Some(low), Some(high)];
        std::iter::once(trial.country.iso3.as_str().into())
            .chain(rates.map(|rate| Cell::shown(rate, |rate| Unit::GROWTH.show(rate))))
            .collect()
    };
    answer.title =
        format!("Backtest: {}, {span}", country.map_or("all countries", |country| &country.name));
    answer.sheet = Sheet::new(
        ["region", "projected", "actual", "past_trend", "low80", "high80"],
        trials.iter().map(row),
    );
    answer.notices.push(Notice::note(format!("Defaults use data up to {origin}, as since revised. Population and its ages follow their actual paths.")));
    answer.notices.extend((covered < countries.len()).then(|| {
        Notice::note(format!("{} countries lack GDP data for {span}.", countries.len() - covered))
    }));
    let given = scenario.all_given();
    let (levers, own): (Vec<_>, Vec<_>) = given
        .keys()
        .filter(|key| !Input::HORIZON.contains(&key.as_str()))
        .partition(|key| scenario.model.is_lever(key));
    answer.notices.extend(
        (!levers.is_empty()).then(|| {
            Notice::note("The policy levers are left out, since they are about the future.")
        }),
    );
    let own = crate::text::list(own, "and");
    answer.notices.extend((!own.is_empty()).then(|| {
        Notice::note(format!(
            "Set by the scenario instead: {own}. A path is flat before its first year."
        ))
    }));
    answer.count_failures(
        covered - trials.len(),
        covered,
        "countries",
        failure.map(|error| error.to_string()),
    );
    Ok(answer)
}

fn of_one(trial: &Trial) -> Answer {
    let lines = vec![
        Line::new("projected", Role::Main, trial.income.clone()),
        Line::new("actual", Role::Baseline, trial.history.clone()),
    ];
    let Rates { projected, actual, low, high } = trial.rates;
    let [low, projected, high, actual] =
        [low, projected, high, actual].map(|rate| Unit::GROWTH.say(rate));
    Answer {
        sentences: vec![format!(
            "Growth per capita was {actual} a year. The projection was {projected}, with an 80% band of {low} to {high}."
        )],
        picture: Picture::Lines(Chart {
            bands: vec![Band { name: "80%", ranges: trial.band.clone() }],
            ..Chart::new("GDP per capita", Unit::DOLLARS, lines)
        }),
        ..Answer::default()
    }
}

fn of_all(trials: &[Trial], own: Option<&Country>) -> Answer {
    let compared: Vec<&Trial> = trials.iter().filter(|trial| trial.past_trend.is_some()).collect();
    let misses = |guess: &dyn Fn(&Trial) -> Option<f64>| {
        let miss = |trial: &&Trial| Some((guess(trial)? - trial.rates.actual, trial.population));
        Misses::of(&compared.iter().filter_map(miss).collect::<Vec<_>>())
    };
    let (ours, trend, flat) = (
        misses(&|trial| Some(trial.rates.projected)),
        misses(&|trial| trial.past_trend),
        misses(&|_| Some(FLAT_GROWTH)),
    );
    let medians = format!(
        "Over the {} countries with a past trend, the median miss is {:.2} points a year, against {:.2} if the last {TREND_YEARS} years continue and {:.2} for a flat {FLAT_GROWTH}%.",
        compared.len(),
        ours.median,
        trend.median,
        flat.median
    );
    let means = format!(
        "The mean miss is {:.2} points, and {:.2} weighted by population; a flat {FLAT_GROWTH}% has {:.2} and {:.2}.",
        ours.mean, ours.weighted, flat.mean, flat.weighted
    );
    let rivals = [medians, means].into_iter().filter(|_| !compared.is_empty());
    let held = trials.iter().filter(|trial| trial.rates.band_holds()).count();
    let band = format!(
        "The 80% band holds {:.0}% of the outcomes, in all {} countries.",
        100.0 * held as f64 / trials.len() as f64,
        trials.len()
    );
    Answer {
        sentences: rivals.chain([band]).collect(),
        picture: Picture::Points(scatter(trials, own)),
        ..Answer::default()
    }
}

/// The scenario's own country is named, and the largest misses.
fn scatter(trials: &[Trial], own: Option<&Country>) -> Scatter {
    let point = |trial: &Trial| (trial.rates.projected, trial.rates.actual);
    let miss = |trial: &Trial| (trial.rates.projected - trial.rates.actual).abs();
    let mut by_miss: Vec<&Trial> = trials.iter().collect();
    by_miss.sort_by(|a, b| miss(b).total_cmp(&miss(a)));
    let is_named =
        |&(place, trial): &(usize, &Trial)| place < OUTLIERS || Some(trial.country) == own;
    let named = by_miss
        .into_iter()
        .enumerate()
        .filter(is_named)
        .map(|(_, trial)| (trial.country.name.clone(), point(trial)));
    Scatter {
        axes: [
            "Projected growth per capita, %".into(),
            "Actual growth, % (the line is no miss)".into(),
        ],
        points: trials.iter().map(point).collect(),
        named: named.collect(),
        has_diagonal: true,
        is_count: [false; 2],
    }
}
