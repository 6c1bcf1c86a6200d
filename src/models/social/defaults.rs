//! The defaults that come from a growth scenario, or take more than one figure from the data.

use crate::data::{Basis, Facts, Indicator, Source};
use crate::inputs::{Context, Found, Mark, Value};
use crate::units::{Unit, rounded};
use crate::years::YearPath;

pub fn growth_from(context: &Context) -> Option<Found> {
    let country = context.inputs.country?;
    let source = format!("the Long Term Growth Model on {}'s defaults", country.name);
    Some(Found::new(Value::Text("its baseline".into()), Source::rule(source)))
}

/// The series of the growth scenario that has this input's name.
pub fn from_growth(context: &Context) -> Option<Found> {
    let growth = context.inputs.linked()?;
    let points = growth.track(0, context.input.key).points().map(|(year, v)| (year, rounded(v, 6)));
    let found =
        Found::new(YearPath::through(points)?.simplified(), Source::rule("the growth scenario"));
    Some(found.filled(growth.filled.contains(&context.input.key)))
}

/// The growth scenario's if its block of public debt is on, and else the latest figure.
pub fn inflation(context: &Context) -> Option<Found> {
    from_growth(context).or_else(|| context.input.usual_figure(context.facts()?))
}

/// The growth scenario's, so that the two measures of poverty start together.
pub fn poverty_rate(context: &Context) -> Option<Found> {
    // With surveys in the vintage, a country that has none is given no figure.
    let facts = context.facts().filter(|facts| !facts.data.vintage.rules.has_surveys());
    let recorded = facts.and_then(|facts| context.input.on_basis(Basis::Latest, facts));
    let linked = context
        .inputs
        .linked()
        .and_then(|growth| growth.track(0, "poverty").at(context.inputs.first_year()));
    let differs = |rate: &f64| {
        recorded.as_ref().and_then(|r| r.value.at(0)).is_none_or(|r| (r - rate).abs() > 1e-9)
    };
    linked
        .filter(differs)
        .map(|rate| {
            let growth = context.inputs.linked();
            let name = "the growth scenario";
            let source = growth.map_or(name.into(), |growth| growth.qualified(name, "poverty"));
            let filled = growth.is_some_and(|growth| growth.filled.contains(&"poverty_rate"));
            Found::new(Value::Number(rate), Source::rule(source)).filled(filled)
        })
        .or(recorded)
}

pub fn spending_share(context: &Context) -> Option<Found> {
    let facts = context.facts()?;
    facts.estimate(Indicator::GovernmentSpending, Basis::Latest, Basis::Latest).map(Found::from)
}

/// Real spending for each person, from its share of GDP (Appendix 2).
pub fn public_spending(context: &Context) -> Option<Found> {
    let share = context.inputs.entry("spending_share")?.found.as_ref()?;
    let (income, shares) = (context.inputs.path("gdp_per_capita").ok()?, share.value.path()?);
    let spending = |year, income| rounded(income * shares.at(year) / 100.0, 6);
    let (path, how) = match share.value {
        Value::Number(held) => {
            (income.map(spending), format!("held at {} of GDP", Unit::OF_GDP.say(held)))
        }
        _ => {
            let yearly = context.inputs.years().map(|year| (year, spending(year, income.at(year))));
            (YearPath::through(yearly)?, "its share of GDP".into())
        }
    };
    let source = Source::derived(how, share.source.clone());
    Some(Found::new(path.simplified(), source).filled(share.mark == Mark::Filled))
}

/// Town dwellers go on gaining on country dwellers at their recent rate, as in the UN's method.
pub fn urbanization(context: &Context) -> Option<Found> {
    let facts = context.facts()?;
    let latest = context.input.usual_figure(facts)?;
    let (share, Some(fastest)) =
        (latest.value.at(0)?, facts.data.vintage.rules.fastest_urbanization)
    else {
        return Some(latest);
    };
    let gain = urban_gain(facts, share).map(|gain| gain.min(fastest)).filter(|gain| *gain > 0.0);
    let Some(gain) = gain.filter(|_| share < 100.0) else { return Some(latest) };
    let measured = latest.source.year().unwrap_or(facts.year);
    let in_year = |year: i32| {
        let odds = urban_odds(share) * (gain / 100.0 * f64::from(year - measured)).exp();
        (year, rounded(100.0 * odds / (1.0 + odds), 4).max(context.input.min))
    };
    let path = YearPath::through(context.inputs.years().map(in_year))?;
    let how = format!(
        "assumed to continue its trend: from {}, towns outgrow the countryside by {} a year",
        Unit::PERCENT.say(share),
        Unit::GROWTH.say(gain)
    );
    Some(Found::new(Value::Path(path), Source::derived(how, latest.source)).filled(true))
}

/// Town dwellers for each country dweller.
fn urban_odds(share: f64) -> f64 {
    share / (100.0 - share)
}

/// How much faster towns grow than the countryside, in percent a year: over the last ten years
/// where those are known, and else from the latest growth of towns and of the whole population.
fn urban_gain(facts: Facts, share: f64) -> Option<f64> {
    let history = facts.history(Indicator::Urbanization)?;
    let (latest, _) = history.nearest(facts.year)?;
    if let [(first, then), .., (last, now)] = *history.within(latest - 10..=latest) {
        return Some(100.0 * (urban_odds(now) / urban_odds(then)).ln() / f64::from(last - first));
    }
    let &(since, towns) = facts.history(Indicator::UrbanGrowth)?.points.last()?;
    // The rate is for the five years from its date.
    let everyone =
        Facts { year: since + 5, ..facts }.own(Indicator::PopulationGrowth, Basis::Mean(5))?;
    Some((towns - everyone.value) / (1.0 - share / 100.0))
}

pub fn lognormal_poverty(context: &Context) -> Option<Found> {
    let path = YearPath::through(context.inputs.linked()?.track(0, "poverty").points())?;
    Some(Found::new(Value::Path(path), Source::rule("the growth scenario")))
}
