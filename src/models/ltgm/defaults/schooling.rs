//! Today's schools. They stay as they are until the user changes them, so the reform starts as none.

use crate::data::{Basis, Indicator, Source};
use crate::inputs::{Context, Found, Value};

/// The Human Capital Index counts school from the age of 4 to 18.
const MOST_YEARS: f64 = 14.0;

pub fn years(context: &Context) -> Option<Found> {
    let Some(facts) = context.facts() else {
        return Some(Found::assumed(12.0, "no country is named"));
    };
    context.input.own_figure(context).or_else(|| {
        let life = facts.estimate(Indicator::SchoolLife, Basis::Latest, Basis::Latest)?;
        let how = format!("school life expectancy stands in, up to {MOST_YEARS} years");
        let value = Value::Number(life.value.min(MOST_YEARS));
        Some(Found::new(value, Source::derived(how, life.source)).filled(true))
    })
}

pub fn test_score(context: &Context) -> Option<Found> {
    context.input.own_figure(context).or_else(|| {
        let group = context.income_group();
        let score = context.inputs.data.vintage.rules.policy?.test_score.of(group);
        let source = format!("a usual score at {} in the Human Capital Index", group.name());
        Some(Found::new(Value::Number(score), Source::Recalled(source.into())).filled(true))
    })
}
