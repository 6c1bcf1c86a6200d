//! The defaults that come from a growth scenario.

use crate::{
    data::{Basis, Indicator, Source},
    inputs::{Context, Found, Value},
    units::{Unit, rounded},
    years::YearPath,
};

pub fn growth_from(context: &Context) -> Option<Found> {
    let country = context.inputs.country?;
    let source = format!("the Long Term Growth Model on {}'s defaults", country.name);
    Some(Found::new(Value::Text("its baseline".into()), Source::rule(source)))
}

/// The series of the growth scenario that has this input's name.
pub fn from_growth(context: &Context) -> Option<Found> {
    let growth = context.inputs.linked()?;
    let points = growth.track(0, context.input.key).points().map(|(year, v)| (year, rounded(v, 6)));
    let found =
        Found::new(YearPath::through(points)?.simplified(), Source::rule("the growth scenario"));
    Some(found.filled(growth.filled.contains(&context.input.key)))
}

/// The growth scenario's, so that the two measures of poverty start together.
pub fn poverty_rate(context: &Context) -> Option<Found> {
    let recorded = context.facts().and_then(|facts| context.input.on_basis(Basis::Latest, facts));
    let linked = context
        .inputs
        .linked()
        .and_then(|growth| growth.track(0, "poverty").at(context.inputs.first_year()));
    let differs = |rate: &f64| {
        recorded.as_ref().and_then(|r| r.value.at(0)).is_none_or(|r| (r - rate).abs() > 1e-9)
    };
    linked
        .filter(differs)
        .map(|rate| Found::new(Value::Number(rate), Source::rule("the growth scenario")))
        .or(recorded)
}

/// Real spending, at today's share of GDP.
pub fn public_spending(context: &Context) -> Option<Found> {
    let share =
        context.facts()?.estimate(Indicator::GovernmentSpending, Basis::Latest, Basis::Latest)?;
    let income = context.inputs.path("gdp_per_capita").ok()?;
    let spending = income.map(|_, income| rounded(income * share.value / 100.0, 6));
    let source =
        Source::derived(format!("held at {} of GDP", Unit::OF_GDP.say(share.value)), share.source);
    Some(Found::new(spending.simplified(), source).filled(share.filled))
}

pub fn lognormal_poverty(context: &Context) -> Option<Found> {
    let path = YearPath::through(context.inputs.linked()?.track(0, "poverty").points())?;
    Some(Found::new(Value::Path(path), Source::rule("the growth scenario")))
}
