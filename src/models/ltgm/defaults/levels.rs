//! The levels of the first year. After the data, they are carried along the country's course.

use super::course::Course;
use super::data_economy::Position;
use crate::data::{Facts, Indicator, Provenance, Publisher, Source};
use crate::inputs::{Context, Found, Value};
use crate::units::rounded;

/// A level in the first year, checked for plausibility where the input declares its data.
fn starting_level(context: &Context, indicator: Indicator) -> Option<Found> {
    let facts = context.facts()?;
    let level = facts.level(indicator)?;
    let checked = context.input.usual_figure(facts);
    Some(checked.map_or(level.clone().into(), |found| found.filled(level.filled)))
}

/// `None` unless the first year is after the data.
fn carried(context: &Context, level: fn(Position) -> f64) -> Option<Found> {
    let year = context.inputs.first_year();
    let course = Course::of(context.inputs).filter(|course| course.base_year() < year)?;
    let source = course.carried(context.input.usual_figure(course.economy.facts)?.source, year);
    Some(Found::new(Value::Number(level(course.at(year))), source).filled(true))
}

pub fn gdp_per_capita(context: &Context) -> Option<Found> {
    carried(context, |position| position.gdp_per_capita)
        .or_else(|| starting_level(context, Indicator::GdpPerCapita))
}

pub fn capital_output(context: &Context) -> Option<Found> {
    carried(context, |position| position.capital_output)
        .or_else(|| context.input.usual_figure(context.facts()?))
}

pub fn prior_gdp_growth(context: &Context) -> Option<Found> {
    carried(context, |position| 100.0 * position.gdp_growth)
        .or_else(|| context.input.usual_figure(context.facts()?))
}

pub fn population(context: &Context) -> Option<Found> {
    let found = starting_level(context, Indicator::Population)?;
    let facts = context.facts()?;
    // Up to the end of the national accounts, the counts are those that GDP was divided by.
    let accounts = facts.history(Indicator::GdpPerCapita)?;
    let counted = facts.imported(Indicator::Population).is_none()
        && accounts.provenance.publisher == Publisher::Pwt
        && accounts.at(facts.year).is_some();
    let of = Provenance { definition: None, ..accounts.provenance.clone() };
    let source = Source::Figure { of, years: facts.year..=facts.year };
    Some(if counted { Found::new(found.value, source) } else { found })
}

/// Unless it is imported, GDP per capita in US dollars stands in.
pub fn gni_per_capita(context: &Context) -> Option<Found> {
    let (facts, course) = (context.facts()?, Course::of(context.inputs));
    if let Some(mut imported) = facts.level(Indicator::GniPerCapita) {
        if let Some(course) = course.filter(|course| course.base_year() < facts.year) {
            imported.value *= course.income_multiple(imported.source.year()?, facts.year);
        }
        return Some(imported.into());
    }
    let (income, source) = dollar_income(facts)?;
    let Some(course) = course else {
        return Some(Found::new(Value::Number(income), source).filled(true));
    };
    let income = income * course.income_multiple(course.base_year(), facts.year);
    let source = course.carried(source, facts.year);
    let (value, source) = match within_listed_group(income, facts, &course) {
        Some(held) if held != income => {
            let of = Source::derived("outside the country's income group", source);
            (held, Source::Held { raw: rounded(income, 0), of: Box::new(of) })
        }
        _ => (income, source),
    };
    Some(Found::new(Value::Number(value), source).filled(true))
}

/// GDP per capita in the latest US dollars, moved to the year at its real growth.
fn dollar_income(facts: Facts) -> Option<(f64, Source)> {
    let real = facts.history(Indicator::GdpPerCapita)?;
    let dollars = facts.history(Indicator::DollarGdpPerCapita)?;
    let &(year, price) = dollars.combined(&real, |dollars, real| dollars / real).points.last()?;
    let source = Source::derived(
        format!("GDP per capita in {year} US$ stands in"),
        Source::Series(dollars.provenance.clone()),
    );
    Some((price * real.nearest(facts.year)?.1, source))
}

/// The nearest income that keeps the country in its listed group from the last year of the data
/// to the year of the list. `None` for an earlier first year.
fn within_listed_group(income: f64, facts: Facts, course: &Course) -> Option<f64> {
    let vintage = facts.data.vintage;
    let listed_year =
        vintage.rules.income_groups_of.filter(|_| facts.year >= vintage.latest_year)?;
    let (lowest, highest) = vintage.income_limits.span_of(facts.income_group()?);
    let held = |income: f64, year| {
        let multiple = course.income_multiple(facts.year, year);
        income.clamp(lowest / multiple, (highest - 1.0) / multiple)
    };
    Some((vintage.latest_year..=listed_year).rev().fold(income, held))
}
