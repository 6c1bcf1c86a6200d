//! Splitting the gap between two scenarios among the inputs that differ, by Shapley values: each
//! input's effect, averaged over the orders in which the changes could be made.

use std::collections::{BTreeMap, BTreeSet};

use super::parallel::each;
use crate::error::{Error, Result};
use crate::inputs::{Entry, Input, Kind, ListedMembers};
use crate::job::Job;
use crate::models::Model;
use crate::notice::Notice;
use crate::results::Results;
use crate::scenario::Scenario;

/// How many runs a split may take.
struct Budget {
    /// Up to so many parts, every order counts.
    exact_up_to: usize,
    /// Beyond that, so many orders are sampled.
    sampled_orders: usize,
}

const QUICK_MODEL: Budget = Budget { exact_up_to: 10, sampled_orders: 200 };
const SLOW_MODEL: Budget = Budget { exact_up_to: 6, sampled_orders: 16 };
/// Beyond so many inputs, each family counts as one part.
const MOST_PARTS: usize = 24;

/// What changes in one step.
struct Part {
    key: String,
    label: String,
    change: Change,
}

enum Change {
    Inputs(Vec<String>),
    Country,
    Vintage,
}

/// Which parts have been changed, as bits.
type Mix = u64;

/// `entry` is as it stands after the change.
fn label_of(entry: &Entry, years: (i32, i32)) -> String {
    if entry.input.switch_for.is_none() {
        // A choice's label says little without what was chosen.
        let chosen = entry.value().filter(|_| matches!(entry.input.kind, Kind::Choice(_)));
        let chosen = chosen.map(|value| format!(": {}", entry.input.show(value, years)));
        return entry.label.clone() + &chosen.unwrap_or_default();
    }
    let is_off = entry.value() == entry.default.as_ref().map(|default| &default.value);
    format!("Switching {} {}", if is_off { "off" } else { "on" }, entry.label.to_lowercase())
}

fn parts(from: &Scenario, to: &Scenario) -> Vec<Part> {
    let (before, after) =
        (from.resolve_listing(ListedMembers::All), to.resolve_listing(ListedMembers::All));
    let has_other_data =
        (from.vintage(), from.snapshot_name()) != (to.vintage(), to.snapshot_name());
    let differs = |key: &&String| {
        let given = |scenario: &Scenario| scenario.given.get(*key).map(|given| given.value.clone());
        given(from) != given(to)
            && (before.value(key) != after.value(key)
                || from.country != to.country
                || has_other_data)
    };
    let keys: BTreeSet<&String> =
        from.given.keys().chain(to.given.keys()).filter(differs).collect();
    let mut parts = BTreeMap::<&str, Part>::new();
    for &key in &keys {
        let Some(entry) = after.entry(key).or(before.entry(key)) else { continue };
        let (name, label) = if keys.len() > MOST_PARTS {
            (entry.input.name(), entry.input.label.into())
        } else {
            (&**key, label_of(entry, after.span()))
        };
        let part = Part { key: name.into(), label, change: Change::Inputs(Vec::new()) };
        if let Change::Inputs(keys) = &mut parts.entry(name).or_insert(part).change {
            keys.push(key.clone());
        }
    }
    let mut parts: Vec<Part> = parts.into_values().collect();
    let whole =
        |key: &str, label: &str, change| Part { key: key.into(), label: label.into(), change };
    if from.country != to.country {
        parts.push(whole("country", "The country's data", Change::Country));
    }
    if has_other_data {
        parts.push(whole("data_vintage", "The data's vintage", Change::Vintage));
    }
    parts
}

/// `to`, with the parts that are not in `mix` as they are in `from`.
fn mixed(from: &Scenario, to: &Scenario, parts: &[Part], mix: Mix) -> Scenario {
    let mut scenario = to.clone();
    for (_, part) in parts.iter().enumerate().filter(|(bit, _)| mix >> bit & 1 == 0) {
        match &part.change {
            Change::Country => scenario.country = from.country,
            Change::Vintage => scenario = scenario.dated_like(from),
            Change::Inputs(keys) => {
                for key in keys {
                    scenario.given.remove(key);
                    scenario
                        .given
                        .extend(from.given.get(key).map(|given| (key.clone(), given.clone())));
                    if to.model.link().is_some_and(|(link, _)| link == key) {
                        scenario.link = from.link.clone();
                    }
                }
            }
        }
    }
    scenario
}

/// Over all orders that pass only through mixes with a value. Where all have one, these are the
/// Shapley values.
fn exact(values: &BTreeMap<Mix, f64>, count: usize) -> Vec<f64> {
    let all: Mix = (1 << count) - 1;
    let ways = |flip: Mix| {
        let mut ways = vec![0.0; 1 << count];
        for mix in (0..=all).filter(|mix| values.contains_key(&(mix ^ flip))) {
            let before = (0..count)
                .filter(|bit| mix >> bit & 1 == 1)
                .map(|bit| ways[(mix ^ 1 << bit) as usize]);
            ways[mix as usize] = if mix == 0 { 1.0 } else { before.sum() };
        }
        ways
    };
    let (leading_to, leading_on): (Vec<f64>, Vec<f64>) = (ways(0), ways(all));
    let effect = |bit: usize| {
        let step = |(&mix, value): (&Mix, &f64)| {
            let next = Some(mix | 1 << bit).filter(|&next| next != mix)?;
            Some(
                leading_to[mix as usize]
                    * leading_on[(next ^ all) as usize]
                    * (values.get(&next)? - value),
            )
        };
        values.iter().filter_map(step).sum::<f64>() / leading_to[all as usize]
    };
    (0..count).map(effect).collect()
}

/// Seeded orders, each with its reverse, as the mixes that they pass through.
fn orders(count: usize, number: usize) -> Vec<Vec<Mix>> {
    let (mut random, mut order) = (fastrand::Rng::with_seed(1), (0..count).collect::<Vec<_>>());
    let next = |index: usize| {
        if index.is_multiple_of(2) {
            random.shuffle(&mut order)
        } else {
            order.reverse()
        }
        let mixes = order.iter().scan(0, |mix: &mut Mix, bit| {
            *mix |= 1 << bit;
            Some(*mix)
        });
        std::iter::once(0).chain(mixes).collect()
    };
    (0..number).map(next).collect()
}

fn sampled(values: &BTreeMap<Mix, f64>, orders: &[Vec<Mix>], count: usize) -> Vec<f64> {
    let solved: Vec<_> =
        orders.iter().filter(|order| order.iter().all(|mix| values.contains_key(mix))).collect();
    let mut sums = vec![0.0; count];
    for pair in solved.iter().flat_map(|order| order.windows(2)) {
        sums[(pair[0] ^ pair[1]).trailing_zeros() as usize] += values[&pair[1]] - values[&pair[0]];
    }
    sums.into_iter().map(|sum| sum / solved.len() as f64).collect()
}

/// One part's effect on each of the things measured.
pub struct Effect {
    pub key: String,
    pub label: String,
    pub values: Vec<f64>,
}

pub struct Split {
    /// What is measured, before any change.
    pub start: Vec<f64>,
    pub effects: Vec<Effect>,
    pub notices: Vec<Notice>,
}

/// Whether the input `key` is in use only under some value of the choice `switch`.
fn depends_on(model: &Model, key: &str, switch: &str) -> bool {
    let mut conditions = model.input(key).into_iter().flat_map(Input::conditions);
    conditions.any(|condition| condition.key == switch || depends_on(model, condition.key, switch))
}

/// The parts, in the order in which they take their turns.
///
/// An input cannot change before the choice that brings it into use. Shapley values would hand such
/// a choice half of the input's effect, so it goes first and has only what it does by itself. So does
/// the switch of any block.
struct Turns {
    /// The choices that go first, then the other parts, then the choices that earn nothing.
    parts: Vec<Part>,
    first: usize,
    shared: usize,
    /// For each choice that earns nothing: the other parts that it comes along with.
    companions: Vec<Mix>,
}

impl Turns {
    fn of(parts: Vec<Part>, model: &Model) -> Self {
        let keys: Vec<String> = parts.iter().map(|part| part.key.clone()).collect();
        let only_reveals = |key: &String| model.input(key).is_ok_and(|input| input.only_reveals);
        let has_others = !keys.iter().all(only_reveals);
        let (silent, rest): (Vec<Part>, Vec<Part>) =
            parts.into_iter().partition(|part| has_others && only_reveals(&part.key));
        let (first, shared): (Vec<Part>, Vec<Part>) = rest.into_iter().partition(|part| {
            model.input(&part.key).is_ok_and(|input| input.switch_for.is_some())
                || keys.iter().any(|key| depends_on(model, key, &part.key))
        });
        let counts = (first.len(), shared.len());
        let mut parts: Vec<Part> = first.into_iter().chain(shared).collect();
        let companions = |switch: &Part| {
            let dependents = parts
                .iter()
                .enumerate()
                .filter(|(_, part)| depends_on(model, &part.key, &switch.key));
            dependents.map(|(bit, _)| 1 << bit).reduce(|a: Mix, b| a | b).unwrap_or(Mix::MAX)
        };
        let companions = silent.iter().map(companions).collect();
        parts.extend(silent);
        Self { parts, first: counts.0, shared: counts.1, companions }
    }

    /// A mix of the shared parts, with all that go before them.
    fn after_the_first(&self, shared: Mix) -> Mix {
        shared << self.first | ((1 << self.first) - 1)
    }

    fn with_companions(&self, mix: Mix) -> Mix {
        let silent = self.companions.iter().zip(self.first + self.shared..);
        silent.filter(|(others, _)| *others & mix != 0).fold(mix, |mix, (_, bit)| mix | 1 << bit)
    }
}

/// The effects add up to the whole gap in each thing that `measure` reads.
pub fn split(
    from: &Scenario,
    to: &Scenario,
    measure: &(dyn Fn(&Results) -> Result<Vec<f64>> + Sync),
    job: &Job,
) -> Result<Split> {
    let (from, to) = (from.flattened(), to.flattened());
    let parts = parts(&from, &to);
    if parts.len() >= Mix::BITS as usize {
        return Err(Error::input(format!("the limit is {} inputs that differ", Mix::BITS - 1)));
    }
    let turns = Turns::of(parts, to.model);
    let (count, budget) = (turns.shared, if to.model.is_slow() { SLOW_MODEL } else { QUICK_MODEL });
    let orders = (count > budget.exact_up_to).then(|| orders(count, budget.sampled_orders));
    let shared: BTreeSet<Mix> = orders.as_ref().map_or_else(
        || (0..1 << count).collect(),
        |orders| orders.iter().flatten().copied().collect(),
    );
    let leading = (0..turns.first).map(|taken| (1 << taken) - 1);
    let mixes: Vec<Mix> =
        leading.chain(shared.iter().map(|&mix| turns.after_the_first(mix))).collect();

    let run = |&mix: &Mix| {
        let scenario = if mix == 0 {
            from.clone()
        } else {
            mixed(&from, &to, &turns.parts, turns.with_companions(mix))
        };
        measure(&scenario.solve(&scenario.resolve(), job)?)
    };
    let outcomes = each(&mixes, job, "Explaining", run)?;
    let start = outcomes[0].clone().map_err(|error| error.at("the baseline"))?;
    let failure = outcomes.iter().find_map(|outcome| outcome.as_ref().err()).map(Error::to_string);

    let effects_on = |measured: usize| {
        let value = |outcome: &Result<Vec<f64>>| Some(outcome.as_ref().ok()?[measured]);
        // Where a choice has no solution by itself, its effect falls to what comes after it.
        let held = outcomes[..=turns.first].iter().scan(start[measured], |last, outcome| {
            *last = value(outcome).unwrap_or(*last);
            Some(*last)
        });
        let steps: Vec<f64> = held.collect();
        let solved = shared
            .iter()
            .zip(&outcomes[turns.first..])
            .filter_map(|(&mix, outcome)| Some((mix, value(outcome)?)));
        let values: BTreeMap<Mix, f64> = solved.chain([(0, steps[turns.first])]).collect();
        let of_shared = orders
            .as_ref()
            .map_or_else(|| exact(&values, count), |orders| sampled(&values, orders, count));
        steps
            .array_windows()
            .map(|[before, after]| after - before)
            .chain(of_shared)
            .collect::<Vec<f64>>()
    };
    let by_measure: Vec<Vec<f64>> = (0..start.len()).map(effects_on).collect();
    if !by_measure.iter().flatten().all(|effect| effect.is_finite()) {
        return Err(Error::no_solution(format!(
            "the changes cannot be made one at a time: {}",
            failure.unwrap_or_default()
        )));
    }
    let effect = |(place, Part { key, label, .. }): (usize, Part)| Effect {
        key,
        label,
        values: by_measure
            .iter()
            .map(|effects| effects.get(place).copied().unwrap_or(0.0))
            .collect(),
    };
    let failed = outcomes.iter().filter(|outcome| outcome.is_err()).count();
    let failures = failure.map(|why| {
        Notice::warning(format!(
            "{failed} of {} mixes of the two have no solution and are left out. The first: {why}.",
            mixes.len()
        ))
    });
    let sampling = orders.as_ref().map(|orders| {
        Notice::note(format!(
            "With {count} parts, the split is sampled from {} orders. It still adds up.",
            orders.len()
        ))
    });
    let notices = failures.into_iter().chain(sampling).collect();
    Ok(Split { start, effects: turns.parts.into_iter().enumerate().map(effect).collect(), notices })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The glove game: one left glove, two right ones, and a pair is worth 6.
    #[test]
    fn the_textbook_values_exactly_and_by_sampling() {
        let values =
            (0..8).map(|mix| (mix, if mix & 1 == 1 && mix > 1 { 6.0 } else { 0.0 })).collect();
        assert_eq!(exact(&values, 3), [4.0, 1.0, 1.0]);
        let estimate = sampled(&values, &orders(3, 2000), 3);
        assert!(
            (estimate[0] - 4.0).abs() < 0.2 && (estimate.iter().sum::<f64>() - 6.0).abs() < 1e-12
        );
    }

    #[test]
    fn an_order_through_a_mix_with_no_solution_does_not_count() {
        assert_eq!(exact(&[(0, 0.0), (1, 2.0), (3, 7.0)].into(), 2), [2.0, 5.0]);
    }
}
