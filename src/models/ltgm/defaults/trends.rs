//! The default paths of investment, productivity and population.

use super::course::Course;
use super::figures::{self, projected};
use crate::data::Indicator;
use crate::inputs::{Context, Found, Value};
use crate::years::YearPath;

/// As of the year from which the course sets out, so that a later first year stays on it.
pub fn investment(context: &Context) -> Option<Found> {
    match Course::of(context.inputs) {
        Some(course) => Some(course.economy.investment.clone()),
        None => figures::investment(context.inputs, context.facts()?),
    }
}

pub fn tfp_growth(context: &Context) -> Option<Found> {
    let facts = context.facts()?;
    let Some(course) = Course::of(context.inputs) else {
        return context.input.on_basis(facts.data.vintage.rules.tfp_growth, facts);
    };
    let ahead = course.tfp_growth.knots().iter().filter(|(year, _)| *year > facts.year);
    let path = YearPath::through(ahead.copied())?;
    Some(Found::new(Value::Path(path), course.tfp_source.clone()).filled(true))
}

pub fn population_growth(context: &Context) -> Option<Found> {
    projected(context.facts()?, Indicator::PopulationGrowth)
}

pub fn working_age_growth(context: &Context) -> Option<Found> {
    projected(context.facts()?, Indicator::WorkingAgeGrowth)
}

pub fn female_share(context: &Context) -> Option<Found> {
    let projected = context.facts().and_then(|facts| projected(facts, Indicator::FemaleShare));
    projected.or(Some(Found::assumed(50.0, "no country is named")))
}
