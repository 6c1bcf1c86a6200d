//! The bands that many draws of the uncertain inputs give, and the chance of a goal.

use rayon::prelude::*;

use super::monte_carlo::{self, Sample};
use super::quantiles::quantiles;
use super::{Answer, BaseRun, Metric, Picture};
use crate::chart::{Band, Chart, Line, Role};
use crate::error::{Error, Result};
use crate::inputs::Distribution;
use crate::models::Spread;
use crate::notice::Notice;
use crate::sheet::{Cell, Sheet};
use crate::text;
use crate::units::{Gap, grouped};

const CHANCES: [f64; 5] = [0.1, 0.25, 0.5, 0.75, 0.9];

pub struct Settings {
    /// By default, as many as the model can solve in a moment.
    pub draws: Option<usize>,
    pub seed: u64,
    /// A value of the target's series, whose chance of being reached is wanted.
    pub goal: Option<f64>,
}

/// How many draws have reached `goal` by each year, from whichever side the series starts on.
fn arrivals(samples: &[Sample], years: usize, start: f64, goal: f64) -> Vec<usize> {
    let mut counts = vec![0; years];
    for sample in samples {
        let mut reached = vec![false; sample.draws];
        for (year, count) in counts.iter_mut().enumerate() {
            for (reached, &value) in reached.iter_mut().zip(sample.year(year)) {
                *reached |= if goal >= start { value >= goal } else { value <= goal };
            }
            *count += reached.iter().filter(|&&reached| reached).count();
        }
    }
    counts
}

/// What is drawn.
struct Uncertain {
    inputs: Vec<(String, Distribution)>,
    /// That of the model's usual input, if that is the one.
    spread: Option<Spread>,
    words: String,
}

/// The scenario's own uncertain inputs, or else the model's usual one.
fn uncertain(base: &BaseRun) -> Result<Uncertain> {
    let label = |key: &str| base.inputs.entry(key).map_or(key.into(), |entry| entry.label.clone());
    let given: Vec<(String, Distribution)> = base.scenario.all_uncertain().into_iter().collect();
    if !given.is_empty() {
        let described = given.iter().map(|(key, how)| format!("{} ({})", label(key), how.say()));
        return Ok(Uncertain { words: text::list(described, "and"), inputs: given, spread: None });
    }
    let usual = base.scenario.model.uncertainty.usual.ok_or_else(|| {
        Error::input(
            "no input is uncertain; press a and choose the uncertain inputs, or add --uncertain KEY=SD",
        )
    })?;
    let spread @ Spread { lasting, yearly, .. } = (usual.spread)(&base.inputs);
    let distribution = Distribution::Normal(lasting);
    let shocks = if yearly > 0.0 {
        format!(" for all years, and {yearly} for each year's own shock")
    } else {
        String::new()
    };
    let words = format!(
        "{} ({}{shocks}), the default, fitted to the backtest's errors",
        label(usual.key),
        distribution.say()
    );
    Ok(Uncertain { inputs: vec![(usual.key.into(), distribution)], spread: Some(spread), words })
}

/// The model's usual input stands for all of its error, so a band without it is far too narrow.
fn left_certain(base: &BaseRun, drawn: &[(String, Distribution)]) -> Option<Notice> {
    let usual = base.inputs.entry(base.scenario.model.uncertainty.usual?.key)?;
    drawn.iter().all(|(key, _)| *key != usual.key).then(|| {
        Notice::warning(format!(
            "{} is now taken as certain, so the bands leave out the model's usual error.",
            usual.label
        ))
    })
}

pub fn fan(base: &BaseRun, metric: &Metric, settings: &Settings) -> Result<Answer> {
    let Uncertain { inputs, spread, words } = uncertain(base)?;
    let drawn = monte_carlo::draw(base, &inputs, spread, metric, settings.draws, settings.seed)?;
    let (years, central): (Vec<i32>, _) =
        (base.results.years().collect(), metric.points(&base.results));
    let samples = drawn.samples();
    let of_year = |index: usize| {
        quantiles(&samples.iter().map(|sample| sample.year(index)).collect::<Vec<_>>(), CHANCES)
    };
    let by_year: Vec<Option<[f64; 5]>> = (0..years.len()).into_par_iter().map(of_year).collect();

    let draws: usize = samples.iter().map(|sample| sample.draws).sum();

    let index = (metric.year - years[0]) as usize;
    let why = drawn.first_failure.as_ref().map(ToString::to_string);
    let [low, _, _, _, high] = by_year[index].ok_or_else(|| {
        Error::no_solution(format!("no draw has a solution: {}", why.clone().unwrap_or_default()))
    })?;
    let chances: Option<Vec<f64>> =
        settings.goal.zip(central.first()).map(|(goal, &(_, start))| {
            let counts = arrivals(&samples, years.len(), start, goal).into_iter();
            counts.map(|count| 100.0 * count as f64 / (draws - drawn.failures) as f64).collect()
        });

    let (unit, what) = (metric.series.unit, base.describe(metric));
    let row = |(index, &year): (usize, &i32)| {
        let own = central.iter().find(|point| point.0 == year).map(|point| point.1);
        let values = std::iter::once(own).chain((0..5).map(|k| Some(by_year[index]?[k])));
        let chance = chances
            .as_ref()
            .map(|chances| Cell::Shown(chances[index], format!("{:.0}%", chances[index])));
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
            .zip(&by_year)
            .filter_map(|(&year, quantiles)| quantiles.map(|q| (year, q[low], q[4 - low])));
        Band { name, ranges: ranges.collect() }
    };
    let told = |(goal, chances): (f64, &Vec<f64>)| {
        let falls = central.first().is_some_and(|start| goal < start.1);
        let (way, side) = if falls { ("falling", "less") } else { ("rising", "more") };
        let (said, year, ever) = (unit.say(goal), metric.year, chances[index]);
        if unit.gap == Gap::Percent || !unit.names.is_empty() {
            return vec![format!("The chance of {way} to {said} by {year} is {ever:.0}%.")];
        }
        // A rate can touch a goal in one odd year, which says little of where it ends.
        let values = samples.iter().flat_map(|sample| sample.year(index));
        let there = values.filter(|&&value| if falls { value <= goal } else { value >= goal });
        let then = 100.0 * there.count() as f64 / (draws - drawn.failures) as f64;
        vec![
            format!("The chance of {said} or {side} in {year} is {then:.0}%."),
            format!("The chance of {way} to {said} at least once by then is {ever:.0}%."),
        ]
    };
    let mut sentences = settings.goal.zip(chances.as_ref()).map(told).unwrap_or_default();
    let finer = unit.telling_apart((low, high));
    let range = format!(
        "In 80% of {} draws, {what} is between {} and {}.",
        grouped((draws - drawn.failures) as f64, 0),
        finer.say(low),
        finer.say(high)
    );
    sentences.insert(sentences.len().min(1), range);
    let mut answer = Answer {
        title: format!("Fan: {}", base.name(metric)),
        sentences,
        sheet: Sheet::new(columns, years.iter().enumerate().map(row)),
        picture: Picture::Lines(Chart {
            bands: vec![band("80%", 0), band("50%", 1)],
            ..Chart::new(
                base.name(metric),
                unit,
                vec![Line::new("scenario", Role::Main, central.clone())],
            )
        }),
        notices: [Notice::note(format!("Uncertain: {words}."))]
            .into_iter()
            .chain(left_certain(base, &inputs))
            .collect(),
        ..Answer::default()
    };
    answer.count_failures(drawn.failures, draws, "draws", why);
    Ok(answer)
}
