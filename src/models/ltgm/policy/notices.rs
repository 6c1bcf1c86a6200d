//! What a reader of the policy blocks' results should know.

use crate::data::IncomeGroup;
use crate::inputs::{Entry, Inputs, Layer};
use crate::models::ltgm::blocks::public_debt::Drift;
use crate::models::ltgm::choices::Question;
use crate::notice::Notice;
use crate::results::{Guide, Results};
use crate::units::Unit;

/// Debt runs away if it passes this percentage of GDP, and its start by so many points.
const RUNAWAY_DEBT: (f64, f64) = (150.0, 50.0);
/// In °C. Below it, (C2) makes warming a gain.
const BEST_TEMPERATURE: f64 = 5.5;

/// In °C a year, over the whole horizon. We judge that no climate scenario lies outside.
const LIKELY_WARMING: std::ops::RangeInclusive<f64> = -0.02..=0.15;

/// The IMF and World Bank's benchmarks of 2018 for low-income countries, in present value.
pub fn debt_guides(results: &Results, inputs: &Inputs) -> Vec<Guide> {
    let group = inputs.facts().and_then(|facts| facts.income_group());
    let is_poor = group.is_some_and(|group| group <= IncomeGroup::LowerMiddle);
    if !is_poor || results.declared("public_debt").is_none() {
        return Vec::new();
    }
    let levels = [("IMF guide 35", 35.0), ("IMF guide 55", 55.0), ("IMF guide 70", 70.0)];
    levels.map(|(name, value)| Guide { series: "public_debt", name, value }).into()
}

pub fn all(results: &Results, inputs: &Inputs) -> Vec<Notice> {
    let is_on = |series| results.declared(series).is_some();
    let note_if = |holds: bool, text: &str| holds.then(|| Notice::note(text));
    let any_is_on = ["public_capital", "public_debt", "human_capital_gain", "climate_damage"]
        .into_iter()
        .any(is_on);
    if !any_is_on {
        return Vec::new();
    }
    let is_cold =
        results.track(0, "temperature").first().is_some_and(|(_, first)| first < BEST_TEMPERATURE);
    let notices = [
        runaway_debt(results),
        unborrowed_jump(inputs),
        unlikely_temperature(results),
        is_cold.then(|| gain_from_warming(inputs)),
        unsaved_cut(inputs),
        overridden_investment(inputs),
        note_if(
            is_on("public_capital") && !inputs.holds(Question::GrowthFromInvestment.chosen()),
            "Only one part of investment is worked out, and the other keeps its share of GDP. That counts in what switching public capital on does by itself.",
        ),
        note_if(
            true,
            "The policy blocks follow published models, but were not checked against the World Bank's workbooks.",
        ),
        note_if(
            is_on("public_debt"),
            "Public debt does not feed back to growth or to the interest rate.",
        ),
        note_if(
            !results.guides.is_empty(),
            "The guides at 35, 55 and 70% of GDP are the IMF and World Bank's benchmarks for low-income countries. They are for the present value of debt, which is lower, so no risk rating follows.",
        ),
        note_if(
            is_on("human_capital_gain"),
            "The school reform treats all of today's workers as equally skilled, and has no cost.",
        ),
        note_if(
            is_on("human_capital_gain") && inputs.country.is_none(),
            "With no country, workers are assumed to be spread evenly over the ages 20 to 64.",
        ),
        note_if(
            is_on("climate_damage"),
            "Published climate damages differ fourfold and more. Try a range.",
        ),
    ];
    let idle = ["school_years", "test_score", "climate_damage", "temperature"]
        .map(|key| without_change(inputs, key));
    notices.into_iter().chain(idle).flatten().collect()
}

fn runaway_debt(results: &Results) -> Option<Notice> {
    let debt = results.track(0, "public_debt");
    let limit = RUNAWAY_DEBT.0.max(debt.first()?.1 + RUNAWAY_DEBT.1);
    let (year, level) = debt.points().find(|&(_, level)| !(0.0..=limit).contains(&level))?;
    if level < 0.0 {
        return Some(Notice::warning(format!(
            "Public debt is paid off in {year}. After that, read it as net assets."
        )));
    }
    let [interest, growth, currency, deficit] =
        ["debt_from_interest", "debt_from_growth", "debt_from_currency", "debt_from_balance"].map(
            |part| {
                results
                    .track(0, part)
                    .points()
                    .take_while(|point| point.0 <= year)
                    .map(|point| point.1)
                    .sum::<f64>()
            },
        );
    let cause = Drift { interest, growth, currency }.main_cause(-deficit);
    Some(Notice::warning(format!(
        "Public debt runs away, passing {limit:.0}% of GDP in {year}, mostly because {cause}."
    )))
}

fn given<'a>(inputs: &'a Inputs, key: &str) -> Option<&'a Entry> {
    inputs.entry(key).filter(|entry| entry.layer != Layer::Default)
}

/// How far the scenario's first year lies above the default's.
fn jump(entry: &Entry, first_year: i32) -> Option<f64> {
    Some(entry.value()?.at(first_year)? - entry.default.as_ref()?.value.at(first_year)?)
}

fn is_constant(inputs: &Inputs, key: &str) -> bool {
    inputs.yearly(key).is_ok_and(|values| values.iter().all(|value| *value == values[0]))
}

/// Only a rise after the first year is borrowed for, so a push that is there from the start is free.
fn unborrowed_jump(inputs: &Inputs) -> Option<Notice> {
    let (first, entry) = (
        inputs.first_year(),
        inputs.entry("borrowed_share").and(given(inputs, "public_investment"))?,
    );
    let jump = jump(entry, first).filter(|jump| *jump > 0.05 && is_constant(inputs, &entry.key))?;
    Some(Notice::warning(format!(
        "Public investment is {} points above its default from {first} on, and none of that is borrowed: only a rise after {first} is. Give it a year to rise by.",
        Unit::OF_GDP.show(jump)
    )))
}

/// (D4) counts only a rise.
fn unsaved_cut(inputs: &Inputs) -> Option<Notice> {
    inputs.entry("borrowed_share").and(given(inputs, "public_investment"))?;
    let shares = inputs.yearly("public_investment").ok()?;
    shares.iter().any(|share| *share < shares[0] - 0.05).then(|| {
        Notice::warning(
            "A cut in public investment saves no money here, so slower growth raises debt. Raise the primary balance by what is saved.",
        )
    })
}

/// A rise typed as a level is the usual cause.
fn unlikely_temperature(results: &Results) -> Option<Notice> {
    let temperature = results.track(0, "temperature");
    let ((from, first), (to, last)) = (temperature.first()?, temperature.last()?);
    (!LIKELY_WARMING.contains(&((last - first) / f64::from(to - from)))).then(|| {
        Notice::warning(format!(
            "The temperature goes from {first:.1} to {last:.1} °C by {to}, which is far from any forecast. It is a level: for 2 °C more, type \"{:.1} by {to}\".",
            first + 2.0
        ))
    })
}

fn gain_from_warming(inputs: &Inputs) -> Notice {
    let gain = format!("Below {BEST_TEMPERATURE} °C, this damage function makes warming a gain.");
    match given(inputs, "temperature") {
        Some(_) => Notice::note(gain),
        None => Notice::warning(format!(
            "{gain} The temperature is only a guess, so type the real mean."
        )),
    }
}

fn overridden_investment(inputs: &Inputs) -> Option<Notice> {
    given(inputs, "investment")
        .and(given(inputs, "public_investment").or(given(inputs, "private_investment")))?;
    Some(Notice::note(
        "Investment is the sum of public and private. The total that is set only supplies a part that is not.",
    ))
}

fn without_change(inputs: &Inputs, key: &str) -> Option<Notice> {
    let entry = given(inputs, key).filter(|_| is_constant(inputs, key))?;
    jump(entry, inputs.first_year()).filter(|jump| *jump != 0.0)?;
    Some(Notice::note(format!(
        "{} is the same in every year, and only its change counts. Give it a year to change by.",
        entry.label
    )))
}
