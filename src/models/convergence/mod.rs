//! The Centennial Group's model of global growth. Numbers in brackets are the equations of the
//! appendix to Ahlers et al. (2014), "Africa 2050", after Kohli, Szyf and Arnold (2012).
//!
//! Inside this folder rates and shares are fractions, money is in billions and people are in
//! millions. `assumptions` and `series` convert from and to what users see.

mod assumptions;
mod choices;
mod defaults;
mod equations;
mod groups;
mod inputs;
mod labor;
mod outlook;
mod projection;
mod record;
mod series;
mod summary;
mod totals;

use rayon::prelude::*;

use super::{Column, Coverage, Frozen, Model, Regional, Speed, StudyAids, Uncertainty};
use crate::error::Result;
use crate::inputs::{Inputs, Value};
use crate::results::{Level, Region, Results};
use assumptions::World;
use projection::Year;

pub static MODEL: Model = Model {
    key: "convergence",
    name: "Global convergence",
    short_name: "Convergence model",
    about: "How does the world change if more countries, or fewer, catch up?",
    paper: "Ahlers et al. (2014)",
    coverage: Coverage::World,
    groups: inputs::GROUPS,
    featured: &["outlook", "convergence_speed", "tfp_growth"],
    series: || Column::series(series::COLUMNS),
    charts: &[
        "gdp_per_capita",
        "world_share",
        "poor",
        "middle_class",
        "gdp_growth",
        "tfp_growth",
        "population",
        "labor",
        "gdp_market",
    ],
    stacks: &[],
    tables: &[],
    speed: Speed::Quick,
    solve: |inputs, _| solve(inputs),
    summary: summary::sentences,
    regional: Regional {
        bars: Some("world_share"),
        handoff: Some(summary::to_growth_model),
        ..Regional::NONE
    },
    uncertainty: Uncertainty::NONE,
    study: StudyAids::NONE,
    frozen,
};

/// The countries are named, since "all" may come to mean others.
fn frozen(inputs: &Inputs) -> Result<Frozen> {
    let world = World::read(inputs)?;
    let codes: Vec<&str> =
        world.chosen.iter().map(|&index| &*world.records[index].country.iso3).collect();
    Ok(vec![("countries", Some(Value::Text(codes.join(", "))))])
}

fn solve(inputs: &Inputs) -> Result<Results> {
    let world = World::read(inputs)?;
    let frontier = projection::frontier(&world)?;
    let project = |&index: &usize| projection::project(&world, &world.economy(index)?, &frontier);
    let countries: Vec<_> = world.chosen.par_iter().map(project).collect();
    let mut paths: Vec<Vec<Year>> = countries.into_iter().collect::<Result<_>>()?;

    let groups = world
        .groups
        .par_iter()
        .map(|group| totals::total(&world, group, &paths))
        .collect::<Vec<_>>();
    let whole_world = groups.first().cloned().unwrap_or_default();
    paths.extend(groups);
    paths.par_iter_mut().for_each(|path| totals::compare(path, &whole_world));

    let countries = world.chosen.iter().map(|&index| world.records[index].country);
    let countries = countries.map(|country| Region::new(&country.iso3, &country.name));
    let groups =
        world.groups.iter().map(|g| Region { level: Level::Group, ..Region::new(&g.key, &g.name) });
    let mut results =
        Column::record(series::COLUMNS, inputs, countries.chain(groups).zip(paths).collect());
    results.notices = summary::notices(&world, inputs);
    results.qualifiers = summary::qualifiers(&world, inputs)?;
    results.lead_region = summary::lead_region(&results, inputs);
    results.currency = "2021 PPP $";
    Ok(results)
}
