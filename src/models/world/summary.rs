//! The result in words, and what else a reader of it should know.

use super::solved::Solved;
use crate::{
    models::Outcome,
    results::{Notice, same_number},
    units::Unit,
};

const WHY_TARIFFS_RAISE_GDP: &str = "A tariff can raise the GDP of the region that levies it. Here public spending and the current \
    account are fixed, so the revenue is saved and invested, and builds capital. Households pay for it: see welfare.";

pub fn sentences(outcome: &Outcome) -> Vec<String> {
    let (name, year) = (&outcome.results.regions[outcome.region].name, outcome.results.last_year);
    let signed = |series| {
        outcome
            .track(series)
            .at(year)
            .map(|effect| Unit::POINTS.show_gap(effect).replace("pt", "%"))
    };
    let effect = outcome.track("gdp_effect").at(year).unwrap_or(0.0);
    if same_number(effect / 100.0, 0.0) {
        return outcome
            .ending("real_gdp")
            .map(|ending| format!("{name}: real GDP (base year = 1) is {ending}."))
            .into_iter()
            .collect();
    }
    let welfare =
        signed("welfare").map(|welfare| format!(" and welfare {welfare}")).unwrap_or_default();
    let levies = outcome
        .results
        .memo
        .peek::<Solved>()
        .is_some_and(|solved| solved.protecting.contains(&outcome.region));
    let why = if levies && effect > 0.0 {
        " Its tariff raises GDP because the revenue is saved and invested."
    } else {
        ""
    };
    vec![format!(
        "{name}: GDP {}{welfare} on the reference in {year}.{why}",
        signed("gdp_effect").unwrap_or_default()
    )]
}

pub fn notices(solved: &Solved) -> Vec<Notice> {
    let why = (!solved.protecting.is_empty()).then_some(WHY_TARIFFS_RAISE_GDP);
    why.into_iter()
        .chain(solved.groundwork.benchmark.remarks.iter().map(String::as_str))
        .map(Notice::note)
        .collect()
}
