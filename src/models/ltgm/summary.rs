//! The result in words, and what else a reader of it should know.

use super::projection::Year;
use crate::{
    data::IncomeGroup,
    inputs::{Inputs, Mark},
    models::Outcome,
    results::{Notice, sooner_or_later, versus},
    units::Unit,
};

/// Few countries have invested more than this share of GDP for long.
const RARE_INVESTMENT: f64 = 0.5;
/// Few have owed more than this share of GDP.
const RARE_DEBT: f64 = 2.0;

pub fn sentences(outcome: &Outcome) -> Vec<String> {
    let need = (outcome.results.lead == "investment").then(|| investment(outcome)).flatten();
    let poverty = outcome.ending("poverty").map(|ending| format!("Poverty is {ending}."));
    [need, income(outcome), income_group(outcome), poverty].into_iter().flatten().collect()
}

fn investment(outcome: &Outcome) -> Option<String> {
    let track = outcome.track("investment");
    let ((from, first), (to, last)) = (track.first()?, track.last()?);
    let (peak_year, peak) = track.points().max_by(|a, b| a.1.total_cmp(&b.1))?;
    let say = |share| Unit::OF_GDP.say(share);
    let later = match peak > first.max(last) + 1.0 {
        true => format!(", peaking at {} in {peak_year}", say(peak)),
        false => format!(" and {} in {to}", say(last)),
    };
    Some(format!("The target needs investment of {} of GDP in {from}{later}.", say(first)))
}

fn income(outcome: &Outcome) -> Option<String> {
    let (own, baseline) =
        (outcome.track("gdp_per_capita"), outcome.baseline_track("gdp_per_capita"));
    let ((_, first), (year, last)) = (own.first()?, own.last()?);
    let level = format!("{} in {year}", Unit::DOLLARS.say(last));
    let gap = versus(Unit::DOLLARS, last, baseline.at(year));
    let change = 100.0 * (last / first - 1.0);
    Some(match own.year_multiplied(2.0) {
        Some(doubled) => {
            let timing = sooner_or_later(doubled, baseline.year_multiplied(2.0));
            format!("Income doubles by {doubled}{timing}: {level}{gap}.")
        }
        None if change < 0.0 => format!("Income per person falls {:.0}% to {level}{gap}.", -change),
        None => format!("Income per person rises {change:.0}% to {level}{gap}."),
    })
}

fn income_group(outcome: &Outcome) -> Option<String> {
    let moves = group_changes(outcome.track("gni_per_capita").points());
    let (year, change) = moves.first()?;
    Some(format!("It {change} in about {year}."))
}

/// Each year in which the income group changes, and how.
fn group_changes(incomes: impl Iterator<Item = (i32, f64)>) -> Vec<(i32, String)> {
    let groups: Vec<_> = incomes.map(|(year, gni)| (year, IncomeGroup::of_income(gni))).collect();
    let changes = groups.windows(2).filter(|pair| pair[0].1 != pair[1].1);
    let words = |pair: &[(i32, IncomeGroup)]| {
        let verb = if pair[1].1 > pair[0].1 { "reaches" } else { "falls to" };
        (pair[1].0, format!("{verb} {}", pair[1].1.name()))
    };
    changes.map(words).collect()
}

pub fn notices(years: &[Year], inputs: &Inputs) -> Vec<Notice> {
    let first_when =
        |holds: &dyn Fn(&Year) -> bool| years.iter().find(|y| holds(y)).map(|y| y.year);
    let mut notices = Vec::new();

    let worked_out = inputs.entry("investment").is_none();
    if let Some(year) = first_when(&|y| worked_out && y.investment > RARE_INVESTMENT) {
        let text = format!("Investment is over half of GDP in {year}; few countries keep that up.");
        notices.push(Notice::warning(text));
    }
    if let Some(year) = first_when(&|y| y.debt.is_some_and(|debt| debt > RARE_DEBT)) {
        let text =
            format!("External debt passes twice GDP in {year}; check the current account and FDI.");
        notices.push(Notice::warning(text));
    }
    let by_elasticity = inputs.value("poverty_elasticity").is_some();
    for bound in [0.0, 1.0] {
        let reached =
            |y: &Year| by_elasticity && years[0].poverty != Some(bound) && y.poverty == Some(bound);
        if let Some(year) = first_when(&reached) {
            let rate = 100.0 * bound;
            notices.push(Notice::warning(format!("Poverty is held at {rate}% in {year}.")));
        }
    }

    let stand_in = inputs.entry("gni_per_capita").is_some_and(|e| *e.mark() == Mark::Filled);
    let basis = if stand_in { ", with GDP per capita in US$ standing in for GNI" } else { "" };
    let incomes = years.iter().filter_map(|y| Some((y.year, y.gni_per_capita?)));
    for (year, change) in group_changes(incomes) {
        notices.push(Notice::note(format!("The country {change} in {year}{basis}.")));
    }
    notices
}
