//! The defaults that depend on the SAM: the paper's, or those of a published SAM's balanced path.

use super::choices::{Origin, SamUnit};
use super::indexes::{SKILLED, UNSKILLED};
use super::interest::InterestRange;
use super::own_sam::published;
use super::sam::LABOR;
use crate::data::Source;
use crate::inputs::{Context, Found, Value};
use crate::years::YearPath;

/// How far a published SAM's run is shown.
const YEARS_SHOWN: f64 = 30.0;

/// Another input's number, whether or not it is resolved yet.
fn other(context: &Context, key: &str) -> Option<f64> {
    match context.given.get(key) {
        Some(given) => given.value.at(0),
        None => context.inputs.declaration(key)?.default(context)?.value.at(0),
    }
}

/// G
fn trend(context: &Context) -> Option<f64> {
    let factor = |key| Some(1.0 + other(context, key)? / 100.0);
    Some(factor("frontier_growth")? * factor("labor_growth")?)
}

fn number(value: f64, source: Source) -> Option<Found> {
    Some(Found::new(Value::Number(value), source))
}

fn in_paper(value: f64) -> Option<Found> {
    number(value, Source::Published("the paper".into()))
}

fn path(knots: &[(i32, f64)], source: Source) -> Option<Found> {
    Some(Found::new(Value::Path(YearPath::through(knots.iter().copied())?), source))
}

fn assumed_path(knots: &[(i32, f64)]) -> Option<Found> {
    Some(path(knots, Source::Assumed("after the paper".into()))?.filled(true))
}

pub fn sam(_: &Context) -> Option<Found> {
    Some(Found::new(
        Value::Text("South Africa".into()),
        Source::Published("the paper's Appendix Table 1, for 1998".into()),
    ))
}

pub fn sam_unit(context: &Context) -> Option<Found> {
    let Some(sam) = published(context.given) else { return Some(Found::chosen(SamUnit::Millions)) };
    let usual = if sam.has_ifpri_codes { SamUnit::Billions } else { SamUnit::Millions };
    let source = match sam.title.unit {
        Some(_) => Source::rule("the SAM's title"),
        None => Source::Assumed("the SAM does not say".into()),
    };
    let found = Found { source, ..Found::chosen(sam.title.unit.unwrap_or(usual)) };
    Some(found.filled(sam.title.unit.is_none()))
}

pub fn origin(context: &Context) -> Option<Found> {
    Some(Found::chosen(published(context.given).map_or(Origin::Paper, |_| Origin::Sam)))
}

pub fn tariff(context: &Context) -> Option<Found> {
    match published(context.given) {
        Some(sam) => number(100.0 * sam.folded.sam.mean_tariff(), Source::rule("the SAM's mean")),
        None => assumed_path(&[(1972, 3.0), (1990, 60.0), (2010, 3.0)]),
    }
}

pub fn terms_of_trade(context: &Context) -> Option<Found> {
    match published(context.given) {
        Some(_) => number(100.0, Source::rule("as in the SAM's year")),
        None => assumed_path(&[(1975, 100.0 / 0.7), (1982, 100.0)]),
    }
}

pub fn foreign_transfers(context: &Context) -> Option<Found> {
    let Some(sam) = published(context.given) else { return in_paper(0.0) };
    number(100.0 * sam.folded.transfers / sam.folded.sam.gdp(), Source::rule("the SAM's, net"))
}

fn worker_share(context: &Context, kind: usize, ends: [f64; 2]) -> Option<Found> {
    let Some(sam) = published(context.given) else {
        let source = Source::Published("the paper's end points".into());
        return path(&[(1960, ends[0]), (2010, ends[1])], source);
    };
    let wages = [other(context, "unskilled_wage")?, other(context, "semi_skilled_wage")?, 1.0];
    let workers = |kind: usize| sam.folded.sam.total(LABOR + kind) / wages[kind];
    let share = workers(kind) / (0..3).map(workers).sum::<f64>();
    Some(Found::assumed(100.0 * share, "the SAM's wage bills, over the relative wages given"))
}

pub fn unskilled_share(context: &Context) -> Option<Found> {
    worker_share(context, UNSKILLED, [62.0, 56.0])
}

pub fn skilled_share(context: &Context) -> Option<Found> {
    worker_share(context, SKILLED, [6.0, 12.0])
}

pub fn initial_capital(context: &Context) -> Option<Found> {
    if published(context.given).is_none() {
        return in_paper(10.0);
    }
    let years = other(context, "start_year")? - other(context, "sam_year")?;
    number(100.0 * trend(context)?.powf(years), Source::rule("on the SAM's balanced path"))
}

pub fn interest_rate(context: &Context) -> Option<Found> {
    let fitted = published(context.given).and_then(|sam| {
        let depreciation = other(context, "depreciation")? / 100.0;
        let range = InterestRange::of(&sam.folded.sam, trend(context)?, depreciation).ok()?;
        let how = format!("fitted: the middle of {}, which the SAM allows", range.in_words());
        Some(number(100.0 * range.middle(), Source::rule(how))?.filled(true))
    });
    fitted.or_else(|| in_paper(12.5))
}

pub fn sam_year(context: &Context) -> Option<Found> {
    match published(context.given).map(|sam| sam.title.year) {
        Some(Some(year)) => number(year.into(), Source::rule("named in the SAM's file")),
        Some(None) => {
            let latest = context.inputs.data.vintage.latest_year;
            Some(Found::assumed(latest.into(), "the SAM does not say"))
        }
        None => number(1998.0, Source::Setting),
    }
}

pub fn start_year(context: &Context) -> Option<Found> {
    match published(context.given) {
        Some(_) => number(other(context, "sam_year")?, Source::rule("the SAM's year")),
        None => number(1960.0, Source::Setting),
    }
}

fn last_year(context: &Context) -> Option<f64> {
    published(context.given)
        .map_or(Some(2010.0), |_| Some(other(context, "sam_year")? + YEARS_SHOWN))
}

pub fn end_year(context: &Context) -> Option<Found> {
    number(last_year(context)?, Source::Setting)
}

pub fn bias_trend_until(context: &Context) -> Option<Found> {
    Some(Found::assumed(last_year(context)?, "the model as printed has no steady state"))
}
