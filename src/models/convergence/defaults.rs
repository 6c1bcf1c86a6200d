//! The defaults of the fitted constants, and of each country's own inputs.

use super::assumptions::{World, imf_growth, index_of};
use super::choices::{ClassBasis, Convergers, GenderGaps, Status};
use super::labor::NO_DRIFT;
use super::outlook::{Course, LAST_YEAR_OF_STUDY};
use super::record::{Record, records};
use crate::data::{Country, Estimate, Source};
use crate::inputs::{Choices, Context, Found, Value};
use crate::years::YearPath;

pub const UNPUBLISHED: &str = "a stand-in; the study's is unpublished";

fn from_fit(context: &Context, how: &'static str) -> Option<Found> {
    let estimate = context.inputs.data.vintage.convergence_fit(context.input.key)?;
    Some(Found::new(Value::Number(estimate), Source::StandIn(how.into())).filled(true))
}

pub fn fitted(context: &Context) -> Option<Found> {
    from_fit(context, "fitted by us to the built-in data, 1991-2023")
}

pub fn restated(context: &Context) -> Option<Found> {
    from_fit(context, "restated by us in 2021 prices")
}

/// With surveys, the World Bank's successor to the study's line.
pub fn poverty_line(context: &Context) -> Option<Found> {
    let lines = context.inputs.data.vintage.rules.poverty_lines;
    let Some(lines) = lines.filter(|_| context.inputs.holds(ClassBasis::Surveys.chosen())) else {
        return restated(context);
    };
    let source = Source::Published("the World Bank's line, in 2021 PPP dollars".into());
    Some(Found::new(Value::Number(f64::from(lines.low) / 100.0), source))
}

pub fn convergers(context: &Context) -> Option<Found> {
    let follow = context.inputs.data.vintage.rules.weights_follow_performance
        && context.inputs.first_year() > LAST_YEAR_OF_STUDY;
    Some(Found::chosen(if follow { Convergers::RecentPerformance } else { Convergers::StrictTest }))
}

pub fn forecast_growth(context: &Context) -> Option<Found> {
    let (path, of) = imf_growth(context.inputs, Country::with_code(context.member)?)?;
    Some(Found::new(Value::Path(path), Source::Series(of.clone())))
}

/// m or d.
pub fn persistence(context: &Context) -> Option<Found> {
    let persistence = match context.input.name() {
        "gap_persistence" => context.inputs.choice::<GenderGaps>().ok()?.persistence(),
        _ => NO_DRIFT,
    };
    Some(Found::assumed(persistence, UNPUBLISHED))
}

pub fn all_countries(_: &Context) -> Option<Found> {
    Some(Found::new(Value::Text("all".into()), Source::Setting))
}

fn recorded(context: &Context, field: fn(&Record) -> &Estimate) -> Option<Found> {
    let records = records(context.inputs.first_year(), context.inputs.data);
    Some(field(&records[index_of(&records, context.member)?]).clone().into())
}

/// The default of any input that is one figure from the country's record.
pub fn from_record(context: &Context) -> Option<Found> {
    recorded(
        context,
        match context.input.name() {
            "investment" => |record| &record.investment,
            "gdp_per_capita" => |record| &record.gdp_per_capita,
            "price_level" => |record| &record.price_level,
            "consumption_share" => |record| &record.consumption_share,
            "export_share" => |record| &record.export_share,
            "gini" => |record| &record.gini,
            "survey_share" => |record| &record.survey_share,
            _ => return None,
        },
    )
    // That investment stays at its recent mean is our assumption.
    .map(|found| found.filled(context.input.name() == "investment"))
}

/// The default of any input that depends on the others.
pub fn from_world(context: &Context) -> Option<Found> {
    let world = World::read_without(context.inputs, (context.input.name(), context.member)).ok()?;
    let indices = world.indices_in(context.member).ok()?;
    let (index, name) = (*indices.first()?, context.input.name());
    let course: Course = world.courses[index];
    let path =
        |values: Vec<f64>| YearPath::through((world.first_year..).zip(values)).map(Value::Path);
    let by_course = |value| {
        let source = course.reason.source();
        let stands_in = matches!(source, Source::StandIn(_));
        Some(Found::new(value, source).filled(stands_in))
    };
    let alike = indices.iter().all(|&other| {
        (world.courses[other].to, world.courses[other].years) == (course.to, course.years)
    });
    match name {
        _ if !alike => None,
        "status" => by_course(Value::Text(course.to.declared().key.into())),
        "transition_start" => by_course(Value::Number(course.years.0.into())),
        "transition_end" => by_course(Value::Number(course.years.1.into())),
        "converging" => by_course(world.weight(index, Status::Converging).simplified()),
        "fragile" => by_course(world.weight(index, Status::Fragile).simplified()),
        "capital_output" => Some(world.capital_output(index).into()),
        "population" => Some(Found::new(
            path(world.population(index))?,
            world.records[index].population_source.clone(),
        )),
        "labor" => {
            let labor = path(world.projected_labor(index, &world.population(index)))?;
            let scale =
                if world.records[index].surveyed { "imported ILOSTAT rates" } else { "employment" };
            Some(
                Found::new(
                    labor,
                    Source::StandIn(
                        format!("one profile by sex and age, scaled to {scale}").into(),
                    ),
                )
                .filled(true),
            )
        }
        _ => None,
    }
}

pub fn group_members(context: &Context) -> Option<Found> {
    let world = World::read(context.inputs).ok()?;
    let codes = world
        .indices_in(context.member)
        .ok()?
        .into_iter()
        .map(|index| world.records[index].country.iso3.as_str());
    let built_in = !context.given.contains_key(&format!("groups.{}", context.member));
    built_in.then(|| {
        Found::new(Value::Text(codes.collect::<Vec<_>>().join(", ")), Source::rule("built in"))
    })
}
