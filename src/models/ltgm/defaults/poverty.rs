//! The poverty line, and the first year's poverty at it.

use super::course::Course;
use crate::data::{
    Basis, Dataset, Definition, Facts, Indicator, PovertyLine, Provenance, Source, download,
};
use crate::error::{Error, Result};
use crate::inputs::{Context, Found, Mark, Value};
use crate::models::ltgm::poverty::{self, Incomes};
use crate::units::Unit;

/// In cents a day.
const HIGHEST_LINE: u32 = 100_000;

/// A line as `poverty_at` spells it: `4.20` or `national`.
fn spelled(line: &PovertyLine) -> Option<String> {
    match line {
        PovertyLine::Daily(1..=HIGHEST_LINE) | PovertyLine::National => {
            Some(line.key().trim_start_matches('$').into())
        }
        PovertyLine::Daily(_) | PovertyLine::Named(_) => None,
    }
}

pub fn tidy_line(typed: &str) -> Result<String> {
    spelled(&PovertyLine::parse(typed.trim().trim_end_matches("a day"))).ok_or_else(|| {
        Error::input("write 2021 PPP dollars a day, from 0.01 to 1000, or \"national\"")
    })
}

fn imported_line(facts: Facts) -> Option<&'static PovertyLine> {
    match facts.imported(Indicator::Poverty)?.provenance.definition.as_ref()? {
        Definition::Poverty(line) => Some(line),
        _ => None,
    }
}

/// The line of any imported rate, and else of the country's income group.
pub fn poverty_at(context: &Context) -> Option<Found> {
    let facts = context.facts()?;
    let (line, source) = match facts.imported(Indicator::Poverty) {
        Some(_) => (imported_line(facts)?.clone(), Source::rule("the line of your imported rate")),
        None => {
            let group = facts.income_group()?;
            let line = facts.data.vintage.rules.poverty_lines?.of(group);
            (
                line,
                Source::rule(format!("the line for {} countries", group.name().replace(' ', "-"))),
            )
        }
    };
    Some(Found::new(Value::Text(spelled(&line)?), source))
}

/// With surveys in the vintage, it is the country's own or none.
pub fn poverty_rate(context: &Context) -> Option<Found> {
    let facts = context.facts()?;
    if !facts.data.vintage.rules.has_surveys() {
        return context.input.usual_figure(facts);
    }
    let line = Some(context.inputs.text("poverty_at")).filter(|line| !line.is_empty());
    let published = match line.map(PovertyLine::parse) {
        Some(line) if imported_line(facts) == Some(&line) => context.input.own_figure(context),
        Some(line) if let Some(surveyed) = from_update(line.clone(), context) => {
            return Some(surveyed);
        }
        Some(PovertyLine::Daily(cents)) => return from_survey(cents, context),
        Some(PovertyLine::National) => {
            let built_in = Facts { data: Dataset::of(facts.data.vintage), ..facts };
            built_in.own(Indicator::Poverty, Basis::Latest).map(Found::from)
        }
        _ => context.input.own_figure(context),
    }?;
    carried(&published, context).or(Some(published))
}

/// The World Bank's rate in its latest survey, moved to the first year by (24) as income has moved.
fn from_update(line: PovertyLine, context: &Context) -> Option<Found> {
    let (facts, course) = (context.facts()?, Course::of(context.inputs)?);
    let history = facts.history(download::poverty_at(&line)?)?;
    let is_current = facts.year >= facts.data.vintage.latest_year;
    let (surveyed, rate) = history.nearest(if is_current {
        course.last_outturn().max(facts.year)
    } else {
        facts.year
    })?;
    let of =
        Provenance { definition: Some(Definition::Poverty(line)), ..history.provenance.clone() };
    let source = Source::Figure { of, years: surveyed..=surveyed };
    if surveyed == facts.year || rate == 0.0 || rate == 100.0 {
        return Some(Found::new(Value::Number(rate), source));
    }
    let income = |year: i32| {
        let recorded =
            facts.history(Indicator::GdpPerCapita)?.nearest(year.min(course.base_year()))?;
        Some(recorded.1 * course.income_multiple(course.base_year(), year))
    };
    let spread = poverty::spread(gini(context)?.value.at(0)? / 100.0);
    let moved = Incomes::with_poverty(rate / 100.0, spread)
        .after(income(facts.year)? / income(surveyed)?, spread);
    let how =
        format!("the survey's {}, moved to {} with income", Unit::OF_PEOPLE.say(rate), facts.year);
    Some(
        Found::new(Value::Number(100.0 * moved.poverty()), Source::derived(how, source))
            .filled(true),
    )
}

fn gini(context: &Context) -> Option<Found> {
    context.inputs.declaration("gini")?.usual_figure(context.facts()?)
}

/// (24) along the country's course. `None` unless the first year is after the data and the survey.
fn carried(published: &Found, context: &Context) -> Option<Found> {
    let (course, year) = (Course::of(context.inputs)?, context.inputs.first_year());
    let from = published.source.year()?.max(context.inputs.data.vintage.latest_year);
    let spread = poverty::spread(gini(context)?.value.at(0)? / 100.0);
    let incomes = Incomes::with_poverty(published.value.at(0)? / 100.0, spread);
    let rate = 100.0 * incomes.after(course.income_multiple(from, year), spread).poverty();
    let source = course.carried(published.source.clone(), year);
    (from < year).then(|| Found::new(Value::Number(rate), source).filled(true))
}

/// (19), for the log-normal incomes that have the survey's median and the data's Gini.
fn from_survey(cents: u32, context: &Context) -> Option<Found> {
    let (course, year) = (Course::of(context.inputs)?, context.inputs.first_year());
    let survey = course.economy.facts.survey_median()?;
    let median = survey.value * course.income_multiple(course.base_year(), year);
    let gini = gini(context)?;
    let spread = poverty::spread(gini.value.at(0)? / 100.0);
    let rate = 100.0 * Incomes::with_median(median / (f64::from(cents) / 100.0), spread).poverty();

    let surveyed = survey.source.year()?;
    let whose = if gini.mark == Mark::Filled { "a filled-in" } else { "its" };
    let carried =
        if surveyed == year { String::new() } else { format!(", moved to {year} with income") };
    let how = format!("estimated from the {surveyed} survey's median and {whose} Gini{carried}");
    let of = Provenance {
        definition: Some(Definition::Poverty(PovertyLine::Daily(cents))),
        ..survey.source.provenance()?.clone()
    };
    let source = Source::derived(how, Source::Figure { of, years: surveyed..=surveyed });
    Some(Found::new(Value::Number(rate), source).filled(true))
}

/// The line of the rate in force, if its source has one or the scenario names it.
pub fn line_label(context: &Context) -> Option<Found> {
    let rate = context.inputs.entry("poverty_rate")?.found.as_ref()?;
    let named = || {
        let given = context.given.contains_key("poverty_at")
            && context.inputs.entry("poverty_at").is_some();
        given.then(|| PovertyLine::parse(context.inputs.text("poverty_at")))
    };
    let line = rate.source.poverty_line().cloned().or_else(named)?;
    Some(Found::new(Value::Text(line.to_string()), Source::rule("as for the poverty rate")))
}
