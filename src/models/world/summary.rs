//! The result in words.

use super::solved::Solved;
use crate::models::Outcome;
use crate::results::same_number;
use crate::units::Unit;

/// How many regions a shock's result is told for.
const MOST_TOLD: usize = 3;

/// Of the region selected, and then of the others that a shock names.
pub fn sentences(outcome: &Outcome) -> Vec<String> {
    let results = outcome.results;
    let moves = |series| {
        outcome.track(series).points().any(|(_, effect)| !same_number(effect / 100.0, 0.0))
    };
    if !moves("gdp_effect") && !moves("welfare") {
        let name = &results.regions[outcome.region].name;
        let ending = outcome.ending("real_gdp");
        return ending
            .map(|ending| format!("{name}: real GDP (base year = 1) is {ending}."))
            .into_iter()
            .collect();
    }
    let others = results.touched.iter().copied().filter(|&region| region != outcome.region);
    let told = std::iter::once(outcome.region).chain(others).take(MOST_TOLD);
    told.map(|region| effect(outcome, region)).collect()
}

fn effect(outcome: &Outcome, region: usize) -> String {
    let results = outcome.results;
    let (name, year) = (&results.regions[region].name, results.last_year);
    let last = |series| results.track(region, series).at(year);
    let signed = |effect: f64| Unit::POINTS.show_gap(effect).replace("pt", "%");
    let gdp = last("gdp_effect").unwrap_or(0.0);
    let welfare =
        last("welfare_to_date").map(|sum| format!("; welfare {} over the years", signed(sum)));
    let saves_tariff =
        |solved: &Solved| !solved.shocks.rebated && solved.shocks.protecting().contains(&region);
    let why =
        if gdp > 0.0 && results.memo.peek::<Solved>().is_some_and(|solved| saves_tariff(&solved)) {
            " Its tariff raises GDP because the revenue is saved and invested."
        } else {
            ""
        };
    format!(
        "{name}: GDP {} on the reference in {year}{}.{why}",
        signed(gdp),
        welfare.unwrap_or_default()
    )
}
