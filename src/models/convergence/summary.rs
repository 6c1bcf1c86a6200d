//! The result in words, what else a reader should know, and the way on to the growth model.

use super::assumptions::World;
use super::choices::ClassBasis;
use super::groups::WORLD;
use crate::data::Country;
use crate::error::Result;
use crate::inputs::{Inputs, Value};
use crate::models::{Handoff, Outcome, ltgm};
use crate::notice::Notice;
use crate::results::{Region, Results, versus};
use crate::text;
use crate::units::{Unit, rounded};
use crate::years::YearPath;

pub fn sentences(outcome: &Outcome) -> Vec<String> {
    let Region { key, name, .. } = &outcome.results.regions[outcome.region];
    let income = outcome.track("gdp_per_capita");
    let growth = income.first().zip(income.last()).map(|((since, first), (year, last))| {
        let gap = versus(Unit::DOLLARS, last, outcome.baseline_track("gdp_per_capita").at(year));
        format!(
            "{name}: {} a head in {year}, {:.1} times {since}'s{gap}.",
            Unit::DOLLARS.say(last),
            last / first
        )
    });
    let share =
        outcome.ending("world_share").map(|ending| format!("Its share of world GDP is {ending}."));
    let measure = ["poor", key].map(|of| outcome.results.qualifier(of));
    let who =
        format!("The poor ({})", measure.into_iter().flatten().collect::<Vec<_>>().join(", "));
    let poor = outcome.ending("poor").map(|ending| format!("{who} number {ending}."));
    [growth, share.filter(|_| key != WORLD), poor].into_iter().flatten().collect()
}

/// The poverty line, and by each country's code the survey behind its classes.
pub fn qualifiers(world: &World, inputs: &Inputs) -> Result<Vec<(&'static str, String)>> {
    let line = ("poor", format!("under ${:.2} a day", inputs.number("poverty_line")?));
    let survey = |&index: &usize| {
        let record = &world.records[index];
        let year = record.survey_share.source.year();
        let words = year.map_or("a guess, with no survey".into(), |year| format!("{year} survey"));
        (record.country.iso3.as_str(), words)
    };
    let surveyed = world.chosen.iter().filter(|_| inputs.holds(ClassBasis::Surveys.chosen()));
    Ok(surveyed.map(survey).chain([line]).collect())
}

/// The scenario's own group if it has one, else the study's subject.
pub fn lead_region(results: &Results, inputs: &Inputs) -> usize {
    let own = inputs.members("status").keys().map(String::as_str);
    own.chain(["africa", WORLD]).find_map(|key| results.region_index(key)).unwrap_or(0)
}

pub fn notices(world: &World, inputs: &Inputs) -> Vec<Notice> {
    let left_out =
        text::list(inputs.data.vintage.left_out().iter().map(|country| &country.name), "and");
    let records = || world.chosen.iter().map(|&index| &world.records[index]);
    let filled = |what: &str, is_filled: fn(&super::record::Record) -> bool| {
        let names: Vec<&str> =
            records().filter(|record| is_filled(record)).map(|r| &*r.country.name).collect();
        (!names.is_empty()).then(|| format!("{what} in {}", text::list(names, "and")))
    };
    let filled = [
        filled("GDP", |record| record.gdp_per_capita.filled),
        filled("investment", |record| record.investment.filled),
        filled("consumption", |record| record.consumption_share.filled),
        filled("the Gini", |record| record.gini.filled),
        filled("the surveys' share of consumption", |record| !record.has_survey)
            .filter(|_| inputs.holds(ClassBasis::Surveys.chosen())),
    ];
    let filled: Vec<String> = filled.into_iter().flatten().collect();
    let odd = records()
        .filter(|record| record.price_level.value > 3.0)
        .map(|record| &record.country.name);
    let odd = text::list(odd, "and");

    let notes = [
        Some("Participation, price levels, consumption, income classes and who converges use our stand-ins, not Centennial's values.".into()),
        (world.chosen.len() == world.records.len()).then(|| format!("Left out for lack of data: {left_out}.")),
        (!filled.is_empty()).then(|| format!("Taken from another year or the income group: {}.", filled.join("; "))),
        (!odd.is_empty()).then(|| format!("Real and dollar GDP are implausibly far apart in the data for {odd}.")),
    ];
    let idle = world.idle_transitions().into_iter().map(|name| {
        Notice::warning(format!(
            "The transition years of {name} do nothing until status.{name} changes."
        ))
    });
    idle.chain(notes.into_iter().flatten().map(Notice::note)).collect()
}

/// This model's TFP includes human capital, so the growth model is given none of its own.
pub fn to_growth_model(outcome: &Outcome) -> Option<Handoff> {
    let results = outcome.results;
    let tfp = YearPath::through(
        outcome.track("tfp_growth").points().map(|(year, g)| (year, rounded(g, 6))),
    )?;
    Some(Handoff {
        model: &ltgm::MODEL,
        country: Country::with_code(&results.regions[outcome.region].key)?,
        values: vec![
            ("start_year", Value::Number(results.first_year.into())),
            ("end_year", Value::Number(results.last_year.into())),
            ("tfp_growth", tfp.simplified()),
            ("human_capital_growth", Value::Number(0.0)),
        ],
        about: "Its TFP path is carried over. That includes human capital, which is set to zero.",
    })
}
