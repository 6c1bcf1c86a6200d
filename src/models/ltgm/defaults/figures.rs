//! The figures that both the defaults and the course take from the data.

use crate::data::{Basis, Facts, Indicator, Publisher, Source};
use crate::inputs::{Found, Inputs, Value};
use crate::units::{Unit, rounded};
use crate::years::YearPath;

/// An input's figure on its usual basis. `inputs` supplies only the declarations.
pub fn usual(key: &str, inputs: &Inputs, facts: Facts) -> Option<f64> {
    inputs.declaration(key)?.usual_figure(facts)?.value.at(0)
}

/// The latest, unless it is built in and not credible beside the capital stock.
pub fn investment(inputs: &Inputs, facts: Facts) -> Option<Found> {
    let found = latest_investment(inputs, facts)?;
    let is_imported = matches!(&found.source, Source::Figure { of, .. } if of.import.is_some());
    let Some(rules) = facts.data.vintage.rules.course.filter(|_| !is_imported) else {
        return Some(found);
    };
    let (raw, highest) = (found.value.at(0)?, highest_investment(inputs, facts)?);
    if raw <= highest {
        return Some(found);
    }
    let how = format!(
        "held to what grows capital {}% a year; {} is not credible beside its capital / GDP",
        rules.fastest_capital_growth,
        Unit::OF_GDP.say(raw)
    );
    Some(Found::new(Value::Number(highest), Source::derived(how, found.source)).filled(true))
}

/// (4) solved for the investment that makes capital grow as fast as is credible.
fn highest_investment(inputs: &Inputs, facts: Facts) -> Option<f64> {
    let [capital, wear] = ["capital_output", "depreciation"].map(|key| usual(key, inputs, facts));
    Some(capital? * (facts.data.vintage.rules.course?.fastest_capital_growth + wear?))
}

/// The IMF's for each year that it gives. The last then holds, or comes down to what is credible.
/// `None` if the user's own figure is in force.
pub fn imf_investment(inputs: &Inputs, facts: Facts) -> Option<Found> {
    const YEARS_TO_COME_DOWN: i32 = 5;
    let is_users = facts.imported(Indicator::Investment).is_some_and(|own| {
        own.provenance.publisher == Publisher::User
            || (own.provenance.replaces && own.provenance.publisher != Publisher::Weo)
    });
    let history = facts.of_weo(Indicator::Investment).filter(|_| !is_users)?;
    let given = history.within(facts.year..=i32::MAX);
    let &(last_year, last) = given.last().filter(|(year, _)| *year > facts.year)?;
    let highest = highest_investment(inputs, facts)?;
    let later = (last > highest).then_some((last_year + YEARS_TO_COME_DOWN, highest));
    let then = if later.is_some() {
        "then down to what is credible beside capital / GDP"
    } else {
        "then held"
    };
    let source = Source::derived(
        format!("outturns and forecasts to {last_year}, {then}"),
        Source::Series(history.provenance.clone()),
    );
    Some(Found::new(Value::Path(YearPath::through(given.iter().copied().chain(later))?), source))
}

/// Where the IMF has no figure, the country's fixed investment comes before its income group's.
fn latest_investment(inputs: &Inputs, facts: Facts) -> Option<Found> {
    let fixed = facts
        .own(Indicator::FixedInvestment, Basis::Latest)
        .filter(|fixed| !fixed.filled && facts.is_credible(Indicator::Investment, fixed.value));
    let is_timely = facts.own(Indicator::Investment, Basis::Latest).is_some_and(|own| !own.filled);
    let is_chosen = facts.imported(Indicator::Investment).is_some_and(|of| of.provenance.replaces);
    match fixed {
        Some(fixed) if !is_timely && !is_chosen => {
            let source = Source::derived("fixed investment stands in", fixed.source);
            Some(Found::new(Value::Number(fixed.value), source).filled(true))
        }
        _ => inputs.declaration("investment")?.usual_figure(facts),
    }
}

/// The UN's projection from the first year on.
pub fn projected(facts: Facts, indicator: Indicator) -> Option<Found> {
    let history = facts.history(indicator)?;
    let years = facts.year..=facts.data.vintage.last_projected_year;
    let points = history.within(years.clone()).iter();
    let path = YearPath::through(points.map(|&(year, value)| (year, rounded(value, 6))))?;
    let source = Source::Projection { of: history.provenance.clone(), years };
    Some(Found::new(Value::Path(path), source).filled(history.is_estimated()))
}
