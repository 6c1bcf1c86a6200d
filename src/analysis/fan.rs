//! Seeded Monte Carlo over the uncertain inputs. Each is drawn once for all years of a run.

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use super::{
    Answer, Band, Picture, Subject, Target,
    lever::{Lever, Shape},
    quantiles::quantiles,
    subject::each,
};
use crate::{
    error::{Error, Result},
    inputs::Spread,
    models::Moves,
    results::Notice,
    table::{Cell, Sheet},
    text,
    units::grouped,
};

pub const MOST_DRAWS: usize = 1_000_000;
const CHANCES: [f64; 5] = [0.1, 0.25, 0.5, 0.75, 0.9];

pub struct Settings {
    /// By default, as many as the model can solve in a moment.
    pub draws: Option<usize>,
    pub seed: u64,
    /// A value of the target's series, whose chance of being reached is wanted.
    pub goal: Option<f64>,
}

/// Some draws' results, year by year; NaN where there is none.
struct Block<'a> {
    draws: usize,
    values: &'a [f64],
}

impl Block<'_> {
    fn year(&self, place: usize) -> &[f64] {
        &self.values[place * self.draws..][..self.draws]
    }
}

/// Every draw's results, in blocks of `size` draws. They are one allocation because the allocator
/// hands many small ones back to the system between fans, and faulting them in again is slow.
struct Drawn {
    size: usize,
    values: Vec<f64>,
    failures: Vec<Error>,
}

/// A draw's number alone decides its levels, so that threads and blocks cannot change them.
/// With `strata`, the nth draw falls in the nth of so many equally likely slices.
fn levels(
    lever: &Lever,
    spread: &Spread,
    seed: u64,
    draws: std::ops::Range<usize>,
    strata: Option<usize>,
) -> Vec<f64> {
    let stir = |seed: u64, more: u64| fastrand::Rng::with_seed(seed ^ more).u64(..);
    let stream = lever.key.bytes().fold(stir(seed, 0), |seed, byte| stir(seed, byte.into()));
    let (low, high) = lever.range();
    let level = |draw: usize| {
        // Thirty bits leave room for the slice, so that the chance is never rounded to 1.
        let within =
            ((stir(stir(stream, draw as u64), stream) >> 34) as f64 + 0.5) / f64::from(1 << 30);
        let chance = strata.map_or(within, |strata| (draw as f64 + within) / strata as f64);
        spread.quantile(lever.level, chance).clamp(low, high)
    };
    draws.map(level).collect()
}

/// One run for each draw. Defaults that follow from an uncertain input stay as they are.
fn solve_each(
    subject: &Subject,
    levers: &[Lever],
    levels: &[Vec<f64>],
    target: &Target,
    values: &mut [f64],
) -> Vec<Error> {
    let (draws, years, mut failures) = (levels[0].len(), subject.results.years(), Vec::new());
    values.fill(f64::NAN);
    for draw in (0..draws).take_while(|_| subject.job.carry_on().is_ok()) {
        let changes: Vec<_> =
            levers.iter().zip(levels).map(|(lever, levels)| lever.at(levels[draw])).collect();
        let results = match subject.inputs.with(&changes) {
            Some(inputs) => (subject.scenario.model.solve)(&inputs, &subject.job),
            None => subject.run(&changes),
        };
        match results {
            Ok(results) => target.points(&results).into_iter().for_each(|(year, value)| {
                values[(year - years.start()) as usize * draws + draw] = value;
            }),
            Err(error) => failures.push(error),
        }
    }
    failures
}

fn draw(
    subject: &Subject,
    uncertain: &[(String, Spread)],
    target: &Target,
    settings: &Settings,
) -> Result<Drawn> {
    let model = subject.scenario.model;
    let levers: Vec<Lever> = uncertain
        .iter()
        .map(|(key, _)| Lever::find(subject, key, Shape::Kept))
        .collect::<Result<_>>()?;
    let moves: Vec<Moves> = levers
        .iter()
        .map(|lever| Moves { key: &lever.key, from: lever.level, shares: lever.shares() })
        .collect();
    let batch = model
        .uncertainty
        .batch
        .and_then(|prepare| prepare(&subject.inputs, &moves, target.series.key));
    let (usual, size) = match (model.slow, model.takes_country) {
        _ if batch.is_some() => (10_000, 500),
        (false, true) => (10_000, 50),
        (false, false) => (500, 5),
        (true, _) => (200, 1),
    };
    let draws = settings.draws.unwrap_or(usual);
    if !(1..=MOST_DRAWS).contains(&draws) {
        return Err(Error::input(format!(
            "the number of draws must be from 1 to the limit of {MOST_DRAWS}"
        )));
    }
    let years = subject.results.years().count();
    let mut values = vec![0.0; draws * years];
    let blocks: Vec<_> =
        (0..draws).step_by(size).zip(values.chunks_mut(size * years).map(Mutex::new)).collect();
    let failures = each(&blocks, &subject.job, "Drawing", |(start, values)| {
        let of = |(lever, (_, spread)): (&Lever, &(String, Spread))| {
            // Stratifying one input steadies the bands, and leaves the others independent of it.
            let strata =
                (uncertain.last().map(|last| &last.0) == Some(&lever.key)).then_some(draws);
            levels(lever, spread, settings.seed, *start..(start + size).min(draws), strata)
        };
        let levels: Vec<Vec<f64>> = levers.iter().zip(uncertain).map(of).collect();
        let values = &mut values.lock().unwrap_or_else(PoisonError::into_inner);
        let Some(batch) = &batch else {
            return solve_each(subject, &levers, &levels, target, values);
        };
        batch(&levels, values);
        Vec::new()
    })?;
    Ok(Drawn { size, values, failures: failures.concat() })
}

/// How many draws have reached `goal` by each year, from whichever side the series starts on.
fn arrivals(blocks: &[Block], years: usize, start: f64, goal: f64) -> Vec<usize> {
    let mut counts = vec![0; years];
    for block in blocks {
        let mut reached = vec![false; block.draws];
        for (year, count) in counts.iter_mut().enumerate() {
            for (reached, &value) in reached.iter_mut().zip(block.year(year)) {
                *reached |= if goal >= start { value >= goal } else { value <= goal };
            }
            *count += reached.iter().filter(|&&reached| reached).count();
        }
    }
    counts
}

pub fn fan(subject: &Subject, target: &Target, settings: &Settings) -> Result<Answer> {
    let given: Vec<(String, Spread)> = subject.scenario.all_spreads().into_iter().collect();
    let (uncertain, origin) = match (given.is_empty(), subject.scenario.model.uncertainty.usual) {
        (false, _) => (given, ""),
        (true, Some((key, spread))) => {
            (vec![(key.into(), spread)], ", the default, fitted to the backtest's errors")
        }
        (true, None) => {
            return Err(Error::input(
                "no input is uncertain; list some under [uncertainty], or add --uncertain KEY=SD",
            ));
        }
    };
    let Drawn { size, values, failures } = draw(subject, &uncertain, target, settings)?;
    let (years, central): (Vec<i32>, _) =
        (subject.results.years().collect(), target.points(&subject.results));
    let blocks = values.chunks(size * years.len());
    let blocks: Vec<Block> =
        blocks.map(|values| Block { draws: values.len() / years.len(), values }).collect();
    let of_year = |place: usize| {
        quantiles(&blocks.iter().map(|block| block.year(place)).collect::<Vec<_>>(), CHANCES)
    };
    let spreads: Vec<Option<[f64; 5]>> = (0..years.len()).into_par_iter().map(of_year).collect();

    let draws: usize = blocks.iter().map(|block| block.draws).sum();

    let place = (target.year - years[0]) as usize;
    let why = failures.first().map(ToString::to_string);
    let [low, _, _, _, high] = spreads[place].ok_or_else(|| {
        Error::no_solution(format!("no draw has a solution: {}", why.clone().unwrap_or_default()))
    })?;
    let chances: Option<Vec<f64>> =
        settings.goal.zip(central.first()).map(|(goal, &(_, start))| {
            let counts = arrivals(&blocks, years.len(), start, goal).into_iter();
            counts.map(|count| 100.0 * count as f64 / (draws - failures.len()) as f64).collect()
        });

    let (unit, what) = (target.series.unit, subject.describe(target));
    let row = |(place, &year): (usize, &i32)| {
        let own = central.iter().find(|point| point.0 == year).map(|point| point.1);
        let values = std::iter::once(own).chain((0..5).map(|k| Some(spreads[place]?[k])));
        let chance = chances
            .as_ref()
            .map(|chances| Cell::Shown(chances[place], format!("{:.0}%", chances[place])));
        std::iter::once(year.into())
            .chain(values.map(|value| Cell::shown(value, |v| unit.show(v))))
            .chain(chance)
            .collect()
    };
    let columns = ["year", "central", "low80", "low50", "median", "high50", "high80"]
        .into_iter()
        .chain(chances.as_ref().map(|_| "chance"));
    let band = |name, low: usize| {
        let ranges = years
            .iter()
            .zip(&spreads)
            .filter_map(|(&year, spread)| spread.map(|q| (year, q[low], q[4 - low])));
        Band { name, ranges: ranges.collect() }
    };
    let chance = settings.goal.zip(chances.as_ref()).map(|(goal, chances)| {
        let way =
            if central.first().is_some_and(|start| goal < start.1) { "falling" } else { "rising" };
        format!(
            "The chance of {way} to {} by {} is {:.0}%.",
            unit.say(goal),
            target.year,
            chances[place]
        )
    });
    let range = format!(
        "In 80% of {} draws, {what} is between {} and {}.",
        grouped((draws - failures.len()) as f64, 0),
        unit.say(low),
        unit.say(high)
    );
    let listed = text::list(
        uncertain.iter().map(|(key, spread)| {
            format!(
                "{} ({})",
                subject.inputs.entry(key).map_or(key, |entry| &entry.label),
                spread.say()
            )
        }),
        "and",
    );
    let mut answer = Answer {
        title: format!("Fan: {}", subject.name(target)),
        sentences: chance.into_iter().chain([range]).collect(),
        sheet: Sheet::new(columns, years.iter().enumerate().map(row)),
        picture: Picture::Lines {
            bands: vec![band("80%", 0), band("50%", 1)],
            lines: vec![("scenario".into(), central.clone())],
            unit,
        },
        notices: vec![Notice::note(format!("Uncertain: {listed}{origin}."))],
        ..Answer::default()
    };
    answer.count_failures(failures.len(), draws, "draws", why);
    Ok(answer)
}
