//! Default targets, which ask for what the country is heading for anyway.

use crate::data::Source;
use crate::inputs::{self, Context, Found, Request, Value};
use crate::models::ltgm::solve;
use crate::results::Results;
use crate::units::rounded;
use crate::years::YearPath;

/// The results from the scenario's starting point, with every other input at its default. What the
/// user then changes shows in the investment needed.
fn unchanged_run(context: &Context) -> Option<Results> {
    const STARTING_POINT: [&str; 11] = [
        "forecast",
        "start_year",
        "end_year",
        "gdp_per_capita",
        "population",
        "capital_output",
        "labor_share",
        "depreciation",
        "poverty_at",
        "poverty_rate",
        "poverty_elasticity",
    ];
    let mut given = context.given.clone();
    given.retain(|key, _| STARTING_POINT.contains(&key.as_str()));
    let request = Request {
        country: Some(context.inputs.country?),
        data: context.inputs.data,
        given,
        ..Request::default()
    };
    let inputs = inputs::resolve(context.inputs.groups, request);
    inputs.check().and_then(|()| solve::one_run(&inputs)).ok()
}

fn path_of(context: &Context, series: &str, tidy: impl Fn(f64) -> f64) -> Option<Found> {
    let results = unchanged_run(context)?;
    let points = results.track(0, series).points();
    let path = YearPath::through(points.map(|(year, v)| (year, tidy(v).max(context.input.min))))?;
    let source = Source::Assumed("the country's current course".into());
    Some(Found::new(Value::Path(path), source).filled(true))
}

fn has_course(context: &Context) -> bool {
    context.inputs.data.vintage.rules.course.is_some()
}

/// Year by year where the vintage has courses, and else the mean.
fn growth_of(context: &Context, rate: &str, level: &str) -> Option<Found> {
    if has_course(context) {
        return path_of(context, rate, |rate| rounded(rate, 6));
    }
    let growth = unchanged_run(context)?.track(0, level).compound_growth()?;
    Some(Found::assumed(rounded(growth, 1), "the country's mean on its current course"))
}

pub fn growth_per_capita(context: &Context) -> Option<Found> {
    growth_of(context, "growth_per_capita", "gdp_per_capita")
}

pub fn gdp_growth(context: &Context) -> Option<Found> {
    growth_of(context, "gdp_growth", "gdp")
}

pub fn gdp_per_capita(context: &Context) -> Option<Found> {
    path_of(context, "gdp_per_capita", |income| rounded(income, 6))
}

pub fn poverty(context: &Context) -> Option<Found> {
    if has_course(context) {
        // A rich country's rate is so near zero that rounding it would change the income it takes.
        return path_of(context, "poverty", |rate| rate);
    }
    path_of(context, "poverty", |rate| rounded(rate, 6).max(0.001))
}
