//! Seeded draws of the uncertain inputs, and a run for each. An input is drawn once for all years,
//! and the first may also have a shock in each year. Those follow the inputs among the levels.

use std::sync::{Mutex, PoisonError};

use super::parallel::each;
use super::shocks::Shocks;
use super::varied_input::VariedInput;
use super::{BaseRun, Metric};
use crate::data::Source;
use crate::error::{Error, Result};
use crate::inputs::{Distribution, Layer, Mark, Shape, Value};
use crate::models::{Batch, Speed, Spread, Uncertain};
use crate::real::{Lanes, Real};
use crate::results::Results;
use crate::years::YearPath;

const MOST_DRAWS: usize = 1_000_000;

/// Some draws' results, year by year; NaN where there is none.
pub struct Sample<'a> {
    pub draws: usize,
    values: &'a [f64],
}

impl Sample<'_> {
    pub fn year(&self, index: usize) -> &[f64] {
        &self.values[index * self.draws..][..self.draws]
    }
}

/// Every draw's results, in samples of one size. They are one allocation because the allocator
/// hands many small ones back to the system between fans, and faulting them in again is slow.
pub struct Drawn {
    sample_size: usize,
    years: usize,
    values: Vec<f64>,
    /// How many draws have no solution, and why the first has none.
    pub failures: usize,
    pub first_failure: Option<Error>,
}

impl Drawn {
    pub fn samples(&self) -> Vec<Sample<'_>> {
        let samples = self.values.chunks(self.sample_size * self.years);
        samples.map(|values| Sample { draws: values.len() / self.years, values }).collect()
    }
}

/// A draw's number alone decides its levels, so that threads and blocks cannot change them.
/// With `strata`, the nth draw falls in the nth of so many equally likely slices.
fn levels(
    varied: &VariedInput,
    distribution: &Distribution,
    seed: u64,
    draws: std::ops::Range<usize>,
    strata: Option<usize>,
) -> Vec<f64> {
    let stir = |seed: u64, more: u64| fastrand::Rng::with_seed(seed ^ more).u64(..);
    let stream = varied.key.bytes().fold(stir(seed, 0), |seed, byte| stir(seed, byte.into()));
    let (low, high) = varied.shift.range();
    let chance = |draw: usize| {
        // Thirty bits leave room for the slice, so that the chance is never rounded to 1.
        let within =
            ((stir(stir(stream, draw as u64), stream) >> 34) as f64 + 0.5) / f64::from(1 << 30);
        strata.map_or(within, |strata| (draw as f64 + within) / strata as f64)
    };
    let mut levels = Vec::with_capacity(draws.len() + Lanes::COUNT);
    for first in draws.clone().step_by(Lanes::COUNT) {
        let chances = Lanes(std::array::from_fn(|lane| chance((first + lane).min(draws.end - 1))));
        levels.extend(distribution.quantile(varied.shift.level, chances).clamp(low, high).0);
    }
    levels.truncate(draws.len());
    levels
}

/// One draw's run. Defaults that follow from an uncertain input stay as they are.
fn solve_one(
    base: &BaseRun,
    varied: &[VariedInput],
    levels: &[Vec<f64>],
    draw: usize,
) -> Result<Results> {
    base.job.carry_on()?;
    let mut changes: Vec<_> =
        varied.iter().zip(levels).map(|(input, levels)| input.at(levels[draw])).collect();
    if let Some((_, value)) = changes.first_mut() {
        let years = (base.results.first_year..).zip(&levels[varied.len()..]);
        let shocked =
            years.filter_map(|(year, shocks)| Some((year, value.at(year)? + shocks[draw])));
        if let Some(path) = YearPath::through(shocked) {
            *value = Value::Path(path);
        }
    }
    match base.inputs.with(&changes) {
        Some(inputs) => (base.scenario.model.solve)(&inputs, &base.job),
        None => base.run(&changes),
    }
}

/// Does what a [`Batch`] does, by solving the model for each draw.
fn solve_each(
    base: &BaseRun,
    varied: &[VariedInput],
    levels: &[Vec<f64>],
    metric: &Metric,
    values: &mut [f64],
) -> Vec<usize> {
    let draws = levels[0].len();
    let mut failures = Vec::new();
    values.fill(f64::NAN);
    for draw in 0..draws {
        let Ok(results) = solve_one(base, varied, levels, draw) else {
            failures.push(draw);
            continue;
        };
        for (year, value) in metric.points(&results) {
            values[(year - base.results.first_year) as usize * draws + draw] = value;
        }
    }
    failures
}

/// A range of levels replaces a default path that a rule has shaped, since the user chose no shape.
fn shape(base: &BaseRun, key: &str, distribution: &Distribution) -> Shape {
    let entry = base.inputs.entries.iter().find(|entry| entry.key == key);
    let default =
        entry.filter(|entry| entry.layer == Layer::Default).and_then(|e| e.found.as_ref());
    let is_by_rule = default.is_some_and(|found| {
        found.mark == Mark::Filled && !matches!(found.source, Source::Projection { .. })
    });
    let is_range = !matches!(distribution, Distribution::Normal(_));
    if is_range && is_by_rule { Shape::Constant } else { Shape::Kept }
}

/// The model's own way with many draws, if it has one.
fn batch(
    base: &BaseRun,
    varied: &[VariedInput],
    shocks: Option<&Shocks>,
    metric: &Metric,
) -> Result<Option<Batch>> {
    let describe = |(index, input): (usize, &VariedInput)| Uncertain {
        key: input.key.clone(),
        shift: input.shift.clone(),
        shocks: (index == 0 && shocks.is_some()).then_some(varied.len()),
    };
    let uncertain: Vec<Uncertain> = varied.iter().enumerate().map(describe).collect();
    let prepare = base.scenario.model.uncertainty.batch;
    prepare.map(|prepare| prepare(&base.inputs, &uncertain, metric.series.key)).transpose()
}

/// Without a number of `draws`, it makes as many as the model can solve in a moment. `spread` gives
/// the first input's yearly shocks.
pub fn draw(
    base: &BaseRun,
    uncertain: &[(String, Distribution)],
    spread: Option<Spread>,
    metric: &Metric,
    draws: Option<usize>,
    seed: u64,
) -> Result<Drawn> {
    let varied: Vec<VariedInput> = uncertain
        .iter()
        .map(|(key, distribution)| VariedInput::find(base, key, shape(base, key, distribution)))
        .collect::<Result<_>>()?;
    let (usual, sample_size) = match base.scenario.model.speed {
        _ if base.scenario.model.uncertainty.batch.is_some() => (10_000, 256),
        Speed::Instant => (10_000, 50),
        Speed::Quick => (500, 5),
        Speed::Slow => (200, 1),
    };
    let draws = draws.unwrap_or(usual);
    if !(1..=MOST_DRAWS).contains(&draws) {
        return Err(Error::input(format!(
            "the number of draws must be from 1 to the limit of {MOST_DRAWS}"
        )));
    }
    let years = base.results.years().count();
    // A model may look one year past the last.
    let shocks = spread
        .filter(|spread| spread.yearly > 0.0)
        .map(|spread| Shocks::new(spread, draws, years + 1, seed));
    let batch = batch(base, &varied, shocks.as_ref(), metric)?;
    let levels_of = |numbers: std::ops::Range<usize>| -> Vec<Vec<f64>> {
        let of_input = |(index, (input, distribution))| {
            // Stratifying one input steadies the bands, and leaves the others independent of it.
            let strata = (index + 1 == varied.len()).then_some(draws);
            levels(input, distribution, seed, numbers.clone(), strata)
        };
        let distributions = uncertain.iter().map(|(_, distribution)| distribution);
        let lasting = varied.iter().zip(distributions).enumerate().map(of_input);
        lasting.chain(shocks.iter().flat_map(|shocks| shocks.of(numbers.clone()))).collect()
    };

    let mut values = vec![0.0; draws * years];
    let samples = values.chunks_mut(sample_size * years).map(Mutex::new);
    let samples: Vec<_> = (0..draws).step_by(sample_size).zip(samples).collect();
    let failures = each(&samples, &base.job, "Drawing", |(start, values)| {
        let levels = levels_of(*start..(start + sample_size).min(draws));
        let values = &mut values.lock().unwrap_or_else(PoisonError::into_inner);
        let failures = match &batch {
            Some(batch) => batch(&levels, values),
            None => solve_each(base, &varied, &levels, metric, values),
        };
        failures.into_iter().map(|draw| start + draw).collect::<Vec<_>>()
    })?
    .concat();
    // Only a run by itself says why it has no solution.
    let first_failure = failures
        .first()
        .and_then(|&draw| solve_one(base, &varied, &levels_of(draw..draw + 1), 0).err());
    Ok(Drawn { sample_size, years, values, failures: failures.len(), first_failure })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::Job;
    use crate::scenario::Scenario;

    /// Between them, these bring every numeric input of the growth model into use.
    const QUESTIONS: [&str; 11] = [
        "investment = { 2023 = 16, 2030 = 28 }\ngini = { 2023 = 40, 2040 = 30 }",
        "question = 'growth-from-saving'\nparticipation = 'by-sex'\npoverty_elasticity = 2",
        "question = 'growth-from-saving'\nexternal = 'debt'\ninequality = 'premium'",
        "question = 'investment-for-growth'\ntarget = 'gdp-growth'",
        "question = 'investment-for-growth'\ntarget = 'gdp-per-capita'",
        "question = 'investment-for-growth'\ntarget = 'poverty'",
        "question = 'investment-for-growth'",
        "capital = 'public-private'\nfiscal = 'on'\nschooling = 'reform'\nclimate = 'warming'",
        "question = 'growth-from-saving'\ncapital = 'public-private'\nclimate = 'typed'",
        "question = 'investment-for-growth'\ncapital = 'public-private'\nclimate = 'warming'",
        "question = 'investment-for-growth'\ncapital = 'public-private'\ntarget_met_by = 'public'\n\
         fiscal = 'on'\ntarget_growth_per_capita = 3",
    ];

    /// The batch is called here by name, so this cannot pass without it.
    #[test]
    fn many_draws_at_once_give_what_each_gives_alone() {
        let (mut drawn_inputs, mut failed) = (std::collections::BTreeSet::new(), 0);
        for question in QUESTIONS {
            let text = format!("country = 'KEN'\n[inputs]\nend_year = 2041\n{question}");
            let scenario = Scenario::from_text(&text).unwrap();
            let (base, metric) =
                BaseRun::new(scenario, &Default::default(), None, &Job::default()).unwrap();
            let entries = base.inputs.entries.iter();
            let varied: Vec<_> = entries
                .filter_map(|entry| VariedInput::of(entry, &base.inputs, Shape::Kept))
                .collect();
            drawn_inputs.extend(varied.iter().map(|input| input.input.key));
            let shocks = Shocks::new(
                Spread { lasting: 0.0, yearly: 0.01, known_years: 1 },
                37,
                base.results.years().count() + 1,
                7,
            );
            // More draws than lanes, and not a multiple of them.
            let levels: Vec<Vec<f64>> = varied
                .iter()
                .map(|input| {
                    let deviation = Distribution::Normal(input.stride() / 2.0);
                    levels(input, &deviation, 7, 0..37, None)
                })
                .chain(shocks.of(0..37))
                .collect();

            for &series in &base.results.series {
                let metric = Metric { series, ..metric.clone() };
                let mut together = vec![0.0; 37 * base.results.years().count()];
                let mut alone = together.clone();
                let batch = batch(&base, &varied, Some(&shocks), &metric).unwrap().unwrap();
                let failures = batch(&levels, &mut together);
                assert_eq!(failures, solve_each(&base, &varied, &levels, &metric, &mut alone));
                assert!(failures.len() < 37, "{question}");
                failed += failures.len();
                for (together, alone) in together.into_iter().zip(alone) {
                    let agree = (together - alone).abs() <= 1e-8 * (1.0 + alone.abs());
                    let undefined = together.is_nan() && alone.is_nan();
                    assert!(agree || undefined, "{}: {together}, {alone}\n{question}", series.key);
                }
            }
        }
        assert!(failed > 0, "no draw tried the way that draws fail");
        for input in crate::models::MODELS[0].inputs().filter(|input| input.is_numeric()) {
            assert!(drawn_inputs.contains(input.key), "no question draws {}", input.key);
        }
    }
}
