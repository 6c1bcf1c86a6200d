//! The defaults that take more than one figure from the data.

use super::{choices::Constraint, solve};
use crate::{
    data::{Basis, Indicator, Publisher, Source},
    inputs::{self, Context, Found, Mark, Request, Value},
    results::Results,
    units::rounded,
    years::YearPath,
};

/// A level in the first year, checked for plausibility where the input declares its data.
fn starting_level(context: &Context, indicator: Indicator) -> Option<Found> {
    let facts = context.facts()?;
    let level = facts.level(indicator)?;
    Some(
        context
            .input
            .on_basis(Basis::Latest, facts)
            .map_or(level.clone().into(), |found| found.filled(level.filled)),
    )
}

pub fn gdp_per_capita(context: &Context) -> Option<Found> {
    starting_level(context, Indicator::GdpPerCapita)
}

pub fn population(context: &Context) -> Option<Found> {
    let found = starting_level(context, Indicator::Population)?;
    let facts = context.facts()?;
    // Up to the end of the national accounts, the counts are those that GDP was divided by.
    let accounts = facts.history(Indicator::GdpPerCapita)?;
    let counted = facts.imported(Indicator::Population).is_none()
        && accounts.provenance.publisher == Publisher::Pwt
        && accounts.at(facts.year).is_some();
    let source = Source::Figure { of: accounts.provenance.clone(), years: facts.year..=facts.year };
    Some(if counted { Found::new(found.value, source) } else { found })
}

/// Unless it is imported, GDP per capita in US dollars stands in, carried to the first year at its real growth.
pub fn gni_per_capita(context: &Context) -> Option<Found> {
    let facts = context.facts()?;
    if let Some(imported) = facts.level(Indicator::GniPerCapita) {
        return Some(imported.into());
    }
    let real = facts.history(Indicator::GdpPerCapita)?;
    let dollars = facts.history(Indicator::DollarGdpPerCapita)?;
    let &(year, price) = dollars.combined(&real, |dollars, real| dollars / real).points.last()?;
    let income = price * real.nearest(facts.year)?.1;
    let source = Source::derived(
        format!("GDP per capita in {year} US$ stands in"),
        Source::Series(dollars.provenance.clone()),
    );
    Some(Found::new(Value::Number(income), source).filled(true))
}

/// The UN's projection from the first year on.
fn projected(context: &Context, indicator: Indicator) -> Option<Found> {
    let facts = context.facts()?;
    let history = facts.history(indicator)?;
    let years = facts.year..=facts.data.vintage.last_projected_year;
    let points = history.within(years.clone()).iter();
    let path = YearPath::through(points.map(|&(year, value)| (year, rounded(value, 6))))?;
    let source = Source::Projection { of: history.provenance.clone(), years };
    Some(Found::new(Value::Path(path), source).filled(history.is_estimated()))
}

pub fn population_growth(context: &Context) -> Option<Found> {
    projected(context, Indicator::PopulationGrowth)
}

pub fn working_age_growth(context: &Context) -> Option<Found> {
    projected(context, Indicator::WorkingAgeGrowth)
}

pub fn female_share(context: &Context) -> Option<Found> {
    projected(context, Indicator::FemaleShare).or(Some(Found::assumed(50.0, "no country is named")))
}

/// Only the debt constraint needs a debt, so only then is a gap filled from the income group.
pub fn debt(context: &Context) -> Option<Found> {
    let facts = context.facts()?;
    let estimate = match context.inputs.choice().ok()? {
        Constraint::Debt => facts.estimate(Indicator::Debt, Basis::Latest, Basis::Latest),
        Constraint::CurrentAccount => facts.own(Indicator::Debt, Basis::Latest),
    };
    estimate.map(Found::from)
}

pub fn prior_debt(context: &Context) -> Option<Found> {
    let first = context.inputs.number("debt").ok()?;
    Some(Found::assumed(first, "the same as the first year's debt"))
}

pub fn poverty_line(context: &Context) -> Option<Found> {
    let rate = context.inputs.entry("poverty_rate")?;
    let line = rate.found.as_ref()?.source.poverty_line()?;
    Some(Found::new(Value::Text(line.to_string()), Source::rule("as for the poverty rate")))
}

/// Saving, investment and the current account often come from different years or are filled in
/// separately. Where they are far from meeting (8), saving is taken from the other two.
pub fn saving(context: &Context) -> Option<Found> {
    const TOLERANCE: f64 = 3.0;
    let facts = context.facts()?;
    let latest = |key| context.inputs.declaration(key)?.on_basis(Basis::Latest, facts);
    let (recorded, implied) = (
        latest("saving")?,
        latest("investment")?.value.at(0)? + latest("current_account")?.value.at(0)?,
    );
    let imported = facts.imported(Indicator::Saving).is_some();
    if imported
        || recorded.mark != Mark::Filled && (recorded.value.at(0)? - implied).abs() <= TOLERANCE
    {
        return Some(recorded);
    }
    let source = Source::rule("the latest investment plus the latest current account, by (8)");
    Some(
        Found::new(Value::Number(implied.clamp(context.input.min, context.input.max)), source)
            .filled(true),
    )
}

/// Where the country is heading from the scenario's starting point, on its data alone. Targets
/// start there, so that what the user then changes shows in the investment needed.
fn current_course(context: &Context) -> Option<Results> {
    const STARTING_POINT: [&str; 9] = [
        "start_year",
        "end_year",
        "gdp_per_capita",
        "population",
        "capital_output",
        "labor_share",
        "depreciation",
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

fn mean_growth_of(context: &Context, level: &str) -> Option<Found> {
    let growth = current_course(context)?.track(0, level).compound_growth()?;
    Some(Found::assumed(rounded(growth, 1), "the country's mean on its current course"))
}

fn course_of(context: &Context, level: &str) -> Option<Found> {
    let course = current_course(context)?;
    let points = course.track(0, level).points();
    let path =
        YearPath::through(points.map(|(year, v)| (year, rounded(v, 6).max(context.input.min))))?;
    Some(
        Found::new(Value::Path(path), Source::Assumed("the country's current course".into()))
            .filled(true),
    )
}

pub fn target_growth_per_capita(context: &Context) -> Option<Found> {
    mean_growth_of(context, "gdp_per_capita")
}

pub fn target_gdp_growth(context: &Context) -> Option<Found> {
    mean_growth_of(context, "gdp")
}

pub fn target_gdp_per_capita(context: &Context) -> Option<Found> {
    course_of(context, "gdp_per_capita")
}

pub fn target_poverty(context: &Context) -> Option<Found> {
    course_of(context, "poverty")
}
