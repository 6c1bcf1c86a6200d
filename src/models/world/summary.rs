//! The result in words, and what else a reader of it should know.

use super::solved::Solved;
use crate::models::Outcome;
use crate::notice::Notice;
use crate::results::same_number;
use crate::units::Unit;

const WHY_TARIFFS_RAISE_GDP: &str = "A tariff can raise the GDP of the region that levies it. Here public spending and the current \
    account are fixed, so the revenue is saved and invested, and builds capital. Households pay for it: see welfare.";

pub fn sentences(outcome: &Outcome) -> Vec<String> {
    let name = &outcome.results.regions[outcome.region].name;
    let year = outcome.results.last_year;
    let signed = |series| {
        outcome
            .track(series)
            .at(year)
            .map(|effect| Unit::POINTS.show_gap(effect).replace("pt", "%"))
    };
    let effect = outcome.track("gdp_effect").at(year).unwrap_or(0.0);
    if same_number(effect / 100.0, 0.0) {
        return match outcome.ending("real_gdp") {
            Some(ending) => vec![format!("{name}: real GDP (base year = 1) is {ending}.")],
            None => Vec::new(),
        };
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
    let mut notices = Vec::new();
    if !solved.protecting.is_empty() {
        notices.push(Notice::note(WHY_TARIFFS_RAISE_GDP));
    }
    notices.extend(solved.groundwork.benchmark.remarks.iter().map(Notice::note));
    notices
}
