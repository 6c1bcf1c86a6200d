//! Splitting the gap from the baseline among the inputs that differ, by Shapley values: each
//! input's effect, averaged over the orders in which the changes could be made.

use std::collections::{BTreeMap, BTreeSet};

use super::parallel::each;
use super::{Answer, BaseRun, Metric, Picture, Span, SpanKind};
use crate::error::{Error, Result};
use crate::inputs::ListedMembers;
use crate::notice::Notice;
use crate::scenario::Scenario;
use crate::sheet::{Cell, Sheet};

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

fn parts(from: &Scenario, to: &Scenario) -> Vec<Part> {
    let (before, after) =
        (from.resolve_listing(ListedMembers::All), to.resolve_listing(ListedMembers::All));
    let differs = |key: &&String| {
        let given = |scenario: &Scenario| scenario.given.get(*key).map(|given| given.value.clone());
        given(from) != given(to)
            && (before.value(key) != after.value(key)
                || from.country != to.country
                || from.vintage() != to.vintage())
    };
    let keys: BTreeSet<&String> =
        from.given.keys().chain(to.given.keys()).filter(differs).collect();
    let mut parts = BTreeMap::<&str, Part>::new();
    for &key in &keys {
        let Some(entry) = after.entry(key).or(before.entry(key)) else { continue };
        let (name, label) = if keys.len() > MOST_PARTS {
            (entry.input.name(), entry.input.label)
        } else {
            (&**key, &*entry.label)
        };
        let part =
            Part { key: name.into(), label: label.into(), change: Change::Inputs(Vec::new()) };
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
    if from.vintage() != to.vintage() {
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
            Change::Vintage => scenario = scenario.under(from.vintage()),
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

pub fn explain(base: &BaseRun, baseline: &Scenario, metric: &Metric) -> Result<Answer> {
    let (from, to) = (baseline.flattened(), base.scenario.flattened());
    let parts = parts(&from, &to);
    let count = parts.len();
    let budget = if to.model.is_slow() { SLOW_MODEL } else { QUICK_MODEL };
    if count >= Mix::BITS as usize {
        return Err(Error::input(format!("the limit is {} inputs that differ", Mix::BITS - 1)));
    }
    let all: Mix = (1 << count) - 1;
    let orders = (count > budget.exact_up_to).then(|| orders(count, budget.sampled_orders));
    let mixes: Vec<Mix> = match &orders {
        Some(orders) => {
            orders.iter().flatten().copied().collect::<BTreeSet<_>>().into_iter().collect()
        }
        None => (0..=all).collect(),
    };
    let measure = |&mix: &Mix| {
        let scenario = if mix == 0 { from.clone() } else { mixed(&from, &to, &parts, mix) };
        metric.read(&scenario.solve(&scenario.resolve(), &base.job)?)
    };
    let outcomes = each(&mixes, &base.job, "Explaining", measure)?;
    let start = outcomes[0].clone().map_err(|error| error.at("the baseline"))?;
    let failure = outcomes.iter().find_map(|outcome| Some(outcome.as_ref().err()?.to_string()));
    let values: BTreeMap<Mix, f64> =
        mixes.iter().zip(outcomes).filter_map(|(&mix, value)| Some((mix, value.ok()?))).collect();
    let effects = orders
        .as_ref()
        .map_or_else(|| exact(&values, count), |orders| sampled(&values, orders, count));
    if !effects.iter().all(|effect| effect.is_finite()) {
        return Err(Error::no_solution(format!(
            "the changes cannot be made one at a time: {}",
            failure.unwrap_or_default()
        )));
    }

    let mut effects: Vec<(&Part, f64)> = parts.iter().zip(effects).collect();
    effects.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
    let mut answer = waterfall(base, metric, start, &effects)?;
    answer.sentences.push(format!("The baseline is {}.", baseline.title()));
    answer.count_failures(mixes.len() - values.len(), mixes.len(), "mixes of the two", failure);
    answer.notices.extend(orders.map(|orders| {
        Notice::note(format!(
            "With {count} parts, the split is sampled from {} orders. It still adds up.",
            orders.len()
        ))
    }));
    Ok(answer)
}

fn waterfall(
    base: &BaseRun,
    metric: &Metric,
    start: f64,
    effects: &[(&Part, f64)],
) -> Result<Answer> {
    let (unit, what, end) =
        (metric.series.unit, base.describe(metric), metric.read(&base.results)?);
    let signed =
        |effect: f64| format!("{}{}", if effect > 0.0 { "+" } else { "" }, unit.show(effect));
    let mark = |label: &str, at| {
        (label.into(), vec![Span { from: at, to: at, kind: SpanKind::Mark }], unit.show(at))
    };
    let (mut rows, mut level) = (vec![mark("Baseline", start)], start);
    for (part, effect) in effects {
        let span = Span { from: level, to: level + effect, kind: SpanKind::of_change(*effect) };
        rows.push((part.label.clone(), vec![span], signed(*effect)));
        level += effect;
    }
    rows.push(mark("This scenario", end));
    let share =
        |effect: f64| Some(100.0 * effect / (end - start)).filter(|share| share.is_finite());
    let row = |&(part, effect): &(&Part, f64)| {
        vec![
            part.key.as_str().into(),
            Cell::shown(Some(effect), signed),
            Cell::shown(share(effect), |share| format!("{share:.0}%")),
        ]
    };
    let sentence = match effects.first() {
        None => "No input differs from the baseline, so there is no gap to explain.".into(),
        Some((part, effect)) => format!(
            "{what} goes from {} to {}. The largest part, {}, is from {}.",
            unit.say(start),
            unit.say(end),
            signed(*effect),
            part.label
        ),
    };
    Ok(Answer {
        title: format!("Explain: {what}"),
        sentences: vec![sentence],
        sheet: Sheet::new(["key", "contribution", "share"], effects.iter().map(row)),
        picture: Picture::Bars { rows, legend: "+ raises it   - lowers it".into() },
        ..Answer::default()
    })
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
