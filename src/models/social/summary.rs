//! The result in words, and what else a reader of it should know.

use std::ops::RangeInclusive;

use super::projection::Year;
use crate::inputs::{Entry, Inputs, Layer, Value};
use crate::models::Outcome;
use crate::notice::Notice;
use crate::results::visible_gap;
use crate::text;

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
        levels.push(outcome.results.qualified(&format!("{name} {}", unit.say(value)), key));
        let gap = visible_gap(unit, value, outcome.baseline_track(key).at(year));
        gaps.extend(gap.map(|gap| format!("{name} {gap}")));
    }
    let gaps = (!gaps.is_empty()).then(|| format!("Against the baseline: {}.", gaps.join(", ")));
    std::iter::once(format!("In {year}: {}.", text::list(levels, "and"))).chain(gaps).collect()
}

type Reading = fn(&Year) -> f64;
/// Its name, its input, its value in a year, and its range.
type Measure = (&'static str, &'static str, Reading, RangeInclusive<f64>);

/// Most middle-income countries start outside the sample on one or two measures.
const MANY_MEASURES: usize = 4;

/// What low-income countries of 1980-1999 were like. The last two ranges are the means of
/// Tables 2 and 3, give or take two standard deviations. The paper gives no others, so the rest
/// are our judgement.
const SAMPLE: [Measure; 7] = [
    ("GDP per capita", "gdp_per_capita", |y| y.conditions.gdp_per_capita, 0.0..=10_000.0),
    ("inflation", "inflation", |y| y.conditions.inflation, -10.0..=60.0),
    ("trade", "openness", |y| y.conditions.openness, 10.0..=150.0),
    ("the Gini", "gini", |y| y.conditions.gini, 25.0..=65.0),
    ("urbanization", "urbanization", |y| y.conditions.urbanization, 4.0..=70.0),
    ("literacy", "literacy_rate", |y| y.literacy.value, 17.0..=100.0),
    ("infant mortality", "infant_mortality", |y| y.mortality.value, 20.0..=250.0),
];

pub fn notices(years: &[Year], inputs: &Inputs) -> Vec<Notice> {
    // Full literacy is where most countries are heading, and no sign of trouble.
    let bounded: [(&str, Reading, Reading, &str, bool); 3] = [
        ("Literacy", |y| y.literacy.bound, |y| y.literacy.value, "%", false),
        ("Poverty", |y| y.poverty.bound, |y| y.poverty.value, "%", true),
        ("Infant mortality", |y| y.mortality.bound, |y| y.mortality.value, " per 1,000", true),
    ];
    let binding = bounded.into_iter().filter_map(|(name, bound, value, unit, warning)| {
        let first = years.iter().find(|year| bound(year).abs() > 0.0)?;
        let text = format!("{name} reaches its bound of {}{unit} in {}.", value(first), first.year);
        Some(Notice { warning, text })
    });
    let inherited =
        inputs.linked().into_iter().flat_map(|growth| &growth.notices).filter(|n| n.warning);
    let inherited =
        inherited.map(|notice| Notice::note(format!("In the growth scenario: {}", notice.text)));
    binding
        .chain(outside_sample(years, inputs))
        .chain(without_effect(inputs))
        .chain(overridden_share(inputs))
        .chain(late_start(inputs))
        .chain(inputs.value("poverty_rate").is_none().then(|| {
            Notice::note(
                "Poverty is not shown, since the first year has no figure; give poverty_rate.",
            )
        }))
        .chain(inherited)
        .collect()
}

/// A warning if the country starts outside on many measures, or on one that the user has set.
fn outside_sample(years: &[Year], inputs: &Inputs) -> Option<Notice> {
    let is_typed = |key| inputs.entry(key).is_some_and(|entry| entry.layer != Layer::Default);
    let leaves = |(name, key, reading, range): &Measure| {
        let first = years.iter().find(|year| !range.contains(&reading(year)))?;
        Some((*name, *key, first.year))
    };
    // Income that the user typed may be in any currency.
    let measures = SAMPLE.iter().skip(is_typed("gdp_per_capita").into());
    let outside: Vec<_> = measures.filter_map(leaves).collect();
    let at_start: Vec<_> =
        outside.iter().filter(|(.., year)| *year == inputs.first_year()).collect();
    let warning =
        at_start.len() >= MANY_MEASURES || at_start.iter().any(|(_, key, _)| is_typed(key));
    let listed =
        text::list(outside.iter().map(|(name, _, year)| format!("{name} from {year}")), "and");
    let text = format!("Far outside the low-income sample behind the equations: {listed}.");
    (!outside.is_empty()).then_some(Notice { warning, text })
}

fn late_start(inputs: &Inputs) -> Option<Notice> {
    let (first, latest) = (inputs.first_year(), inputs.data.vintage.latest_year);
    let is_default = |key| inputs.entry(key).is_some_and(|entry| entry.layer == Layer::Default);
    (first > latest + 2 && ["literacy_rate", "infant_mortality"].into_iter().any(is_default)).then(|| {
        Notice::warning(format!("Literacy and infant mortality start {first} at today's figures. Start in {latest} to project them."))
    })
}

fn overridden_share(inputs: &Inputs) -> Option<Notice> {
    let is_given = |key| inputs.entry(key).is_some_and(|entry| entry.layer != Layer::Default);
    (is_given("spending_share") && is_given("public_spending")).then(|| {
        Notice::warning("spending_share does nothing while public_spending is set; reset one.")
    })
}

/// The growth scenario's poverty line and survey, for the series that start from its rate.
pub fn qualifiers(inputs: &Inputs) -> Vec<(&'static str, String)> {
    let measure = inputs.linked().and_then(|growth| growth.qualifier("poverty"));
    let inherits =
        |(key, _): &(&str, &str)| inputs.entry(key).is_some_and(|e| e.layer == Layer::Default);
    let series = [("poverty_rate", "poverty"), ("lognormal_poverty", "lognormal_poverty")];
    series
        .into_iter()
        .filter(inherits)
        .filter_map(|(_, key)| Some((key, measure?.into())))
        .collect()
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
    let now = entry.value()?.at(first)?;
    let key = &entry.key;
    Some(Notice::warning(format!(
        "{key} is constant, and only its change from the first year counts. Press p on its row, or set it to \"{now} by {}\".",
        inputs.ramp_years().1
    )))
}
