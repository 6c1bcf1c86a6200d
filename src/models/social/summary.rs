//! The result in words, and what else a reader of it should know.

use std::ops::RangeInclusive;

use super::projection::Year;
use crate::{
    inputs::{Entry, Inputs, Layer, Value},
    models::Outcome,
    notice::Notice,
    results::visible_gap,
    text,
};

pub fn sentences(outcome: &Outcome) -> Vec<String> {
    let year = outcome.results.last_year;
    let (mut levels, mut gaps) = (Vec::new(), Vec::new());
    for key in ["literacy", "infant_mortality", "poverty"] {
        let (Some(series), Some(value)) =
            (outcome.results.declared(key), outcome.track(key).at(year))
        else {
            continue;
        };
        let (name, unit) = (series.label.to_lowercase(), series.unit);
        levels.push(format!("{name} {}", unit.say(value)));
        let gap = visible_gap(unit, value, outcome.baseline_track(key).at(year));
        gaps.extend(gap.map(|gap| format!("{name} {gap}")));
    }
    let gaps = (!gaps.is_empty()).then(|| format!("Against the baseline: {}.", gaps.join(", ")));
    std::iter::once(format!("In {year}: {}.", text::list(levels, "and"))).chain(gaps).collect()
}

type Reading = fn(&Year) -> f64;

/// What low-income countries of 1980-1999 were like. The last two ranges are the means of
/// Tables 2 and 3, give or take two standard deviations. The paper gives no others, so the rest
/// are our judgement.
const SAMPLE: [(&str, Reading, RangeInclusive<f64>); 7] = [
    ("GDP per capita", |y| y.conditions.gdp_per_capita, 0.0..=10_000.0),
    ("inflation", |y| y.conditions.inflation, -10.0..=60.0),
    ("trade", |y| y.conditions.openness, 10.0..=150.0),
    ("the Gini", |y| y.conditions.gini, 25.0..=65.0),
    ("urbanization", |y| y.conditions.urbanization, 4.0..=70.0),
    ("literacy", |y| y.literacy.value, 17.0..=100.0),
    ("infant mortality", |y| y.mortality.value, 20.0..=250.0),
];

pub fn notices(years: &[Year], inputs: &Inputs) -> Vec<Notice> {
    let bounded: [(&str, Reading, Reading, &str); 3] = [
        ("Literacy", |y| y.literacy.bound, |y| y.literacy.value, "%"),
        ("Poverty", |y| y.poverty.bound, |y| y.poverty.value, "%"),
        ("Infant mortality", |y| y.mortality.bound, |y| y.mortality.value, " per 1,000"),
    ];
    let binding = bounded.into_iter().filter_map(|(name, bound, value, unit)| {
        let first = years.iter().find(|year| bound(year) != 0.0)?;
        Some(Notice::warning(format!(
            "{name} reaches its bound of {}{unit} in {}.",
            value(first),
            first.year
        )))
    });
    let inherited =
        inputs.linked().into_iter().flat_map(|growth| &growth.notices).filter(|n| n.warning);
    let inherited =
        inherited.map(|notice| Notice::note(format!("In the growth scenario: {}", notice.text)));
    binding
        .chain(outside_sample(years, inputs))
        .chain(without_effect(inputs))
        .chain(inherited)
        .collect()
}

fn outside_sample(years: &[Year], inputs: &Inputs) -> Option<Notice> {
    // Income that the user typed may be in any currency.
    let typed = inputs.entry("gdp_per_capita").is_some_and(|entry| entry.layer != Layer::Default);
    let leaves = |(name, reading, range): &(&str, Reading, RangeInclusive<f64>)| {
        let first = years.iter().find(|year| !range.contains(&reading(year)))?;
        Some((first.year, format!("{name} from {}", first.year)))
    };
    let (from, outside): (Vec<i32>, Vec<String>) =
        SAMPLE.iter().skip(typed.into()).filter_map(leaves).unzip();
    let text = format!(
        "Far outside the low-income sample behind the equations: {}.",
        text::list(outside, "and")
    );
    Some(Notice { warning: *from.iter().min()? == years.first()?.year, text })
}

/// A new level that holds from the first year changes nothing, which is seldom what was meant.
fn without_effect(inputs: &Inputs) -> Option<Notice> {
    let (first, _) = inputs.span();
    let flat = |entry: &&Entry| {
        let had_default = entry.input.relative
            && entry.layer == Layer::Own
            && entry.default.as_ref().is_some_and(|d| {
                matches!(d.value, Value::Number(_)) && entry.value() != Some(&d.value)
            });
        had_default && matches!(entry.value(), Some(Value::Number(_)))
    };
    let entry = inputs.entries.iter().find(flat)?;
    let (was, now) = (entry.default.as_ref()?.value.at(first)?, entry.value()?.at(first)?);
    let key = &entry.key;
    Some(Notice::warning(format!(
        "{key} is constant, and only its change from the first year counts. To change it, write {{ {first} = {was}, {} = {now} }} (p on its row).",
        first + 1
    )))
}
