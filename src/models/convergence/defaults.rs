//! The defaults of the fitted constants, and of each country's own inputs.

use std::sync::LazyLock;

use super::{
    assumptions::{World, place_of},
    outlook::{Course, Status},
    record::{Record, records},
};
use crate::{
    data::Estimate,
    inputs::{Context, Found, Value, YearPath},
};

static FIT: LazyLock<toml::Table> = LazyLock::new(|| {
    include_str!("../../../data/convergence-fit.toml").parse().unwrap_or_default()
});

fn from_fit(context: &Context, source: &str) -> Option<Found> {
    Some(Found::new(Value::Number(FIT.get(context.input.key)?.as_float()?), source).filled(true))
}

pub fn fitted(context: &Context) -> Option<Found> {
    from_fit(context, "stand-in: fitted by us to the built-in data, 1991-2023")
}

pub fn restated(context: &Context) -> Option<Found> {
    from_fit(context, "stand-in: restated by us in 2021 prices")
}

pub fn all_countries(_: &Context) -> Option<Found> {
    Some(Found::new(Value::Text("all".into()), "default"))
}

fn recorded(context: &Context, field: fn(&Record) -> &Estimate) -> Option<Found> {
    let records = records(context.inputs.first_year(), context.inputs.imports);
    Some(field(&records[place_of(&records, context.member)?]).clone().into())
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
            _ => |record| &record.gini,
        },
    )
    // That investment stays at its recent mean is our assumption.
    .map(|found| found.filled(context.input.name() == "investment"))
}

/// The default of any input that depends on the others.
pub fn from_world(context: &Context) -> Option<Found> {
    let world = World::read_without(context.inputs, (context.input.name(), context.member)).ok()?;
    let places = world.places_in(context.member).ok()?;
    let (place, name) = (*places.first()?, context.input.name());
    let course: Course = world.courses[place];
    let path =
        |values: Vec<f64>| YearPath::through((world.first_year..).zip(values)).map(Value::Path);
    let by_course = |value| {
        Some(Found::new(value, course.reason).filled(course.reason.starts_with("stand-in")))
    };
    let alike = places.iter().all(|&other| {
        (world.courses[other].to, world.courses[other].years) == (course.to, course.years)
    });
    match name {
        _ if !alike => None,
        "status" => by_course(Value::Text(course.to.key().into())),
        "transition_start" => by_course(Value::Number(course.years.0.into())),
        "transition_end" => by_course(Value::Number(course.years.1.into())),
        "converging" => by_course(world.weight(place, Status::Converging).simplified()),
        "fragile" => by_course(world.weight(place, Status::Fragile).simplified()),
        "capital_output" => Some(world.capital_output(place).into()),
        "population" => Some(Found::new(
            path(world.population(place))?,
            &world.records[place].population_source,
        )),
        _ => {
            let labor = path(world.projected_labor(place, &world.population(place)))?;
            let scale =
                if world.records[place].surveyed { "imported ILOSTAT rates" } else { "employment" };
            Some(
                Found::new(
                    labor,
                    format!("stand-in: one profile by sex and age, scaled to {scale}"),
                )
                .filled(true),
            )
        }
    }
}

pub fn group_members(context: &Context) -> Option<Found> {
    let world = World::read(context.inputs).ok()?;
    let codes = world
        .places_in(context.member)
        .ok()?
        .into_iter()
        .map(|place| world.records[place].country.iso3.as_str());
    let built_in = !context.given.contains_key(&format!("groups.{}", context.member));
    built_in.then(|| Found::new(Value::Text(codes.collect::<Vec<_>>().join(", ")), "built in"))
}
