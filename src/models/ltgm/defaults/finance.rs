//! Default foreign finance: a current account that settles, and the debt and saving that go with it.

use super::course::Course;
use crate::data::{Basis, Indicator, Publisher, Source};
use crate::inputs::{Context, Found, Inputs, Mark, Value};
use crate::models::ltgm::choices::Constraint;
use crate::models::ltgm::external;
use crate::units::Unit;

/// The current account starts at its latest figure, and nears the one that holds debt steady.
/// All are in percent of GDP, from the course's first year on.
struct Settling {
    current_account: Vec<(i32, f64)>,
    debt: Vec<(i32, f64)>,
    current_account_source: Source,
    debt_source: Source,
}

/// (10) in percent of GDP, with growth as a fraction.
fn steady_current_account(debt: f64, gdp_growth: f64, fdi: f64) -> f64 {
    external::current_account(debt, debt, gdp_growth, fdi)
}

impl Settling {
    fn of(inputs: &Inputs, course: &Course) -> Option<Self> {
        let (facts, rules) = (course.economy.facts, course.rules);
        let balance = inputs.declaration("current_account")?.usual_figure(facts)?;
        let first_debt = facts.estimate(Indicator::Debt, Basis::Latest, Basis::Latest)?;
        let fdi = facts.own(Indicator::Fdi, Basis::Latest).map_or(0.0, |fdi| fdi.value);
        // One year's known boom or slump is no guide to what holds debt steady.
        let trend = |year: i32| course.at(year.max(course.first_projected_year)).gdp_growth;

        let (first_balance, mut debt) = (balance.value.at(0)?, first_debt.value);
        let mut excess = first_balance - steady_current_account(debt, trend(facts.year), fdi);
        // The model has no foreign assets, so a surplus must pass before it has repaid all debt.
        let kept = rules.kept_of_excess(excess, debt);

        let (mut balances, mut debts) =
            (vec![(facts.year, first_balance)], vec![(facts.year, debt)]);
        for year in facts.year + 1..=facts.data.vintage.last_projected_year {
            excess *= kept;
            let balance = steady_current_account(debt, trend(year), fdi) + excess;
            debt = external::debt(balance, debt, course.at(year).gdp_growth, fdi);
            balances.push((year, balance));
            debts.push((year, debt));
        }
        let how = format!(
            "assumed to settle from {} toward the balance that holds debt steady",
            Unit::OF_GDP.say(first_balance)
        );
        Some(Self {
            current_account: balances,
            debt: debts,
            current_account_source: Source::derived(how, balance.source),
            debt_source: first_debt.source,
        })
    }
}

pub fn current_account(context: &Context) -> Option<Found> {
    let Some(course) = Course::of(context.inputs) else {
        return context.input.usual_figure(context.facts()?);
    };
    let settling = Settling::of(context.inputs, &course)?;
    let path = context.path_through(settling.current_account)?;
    Some(Found::new(path, settling.current_account_source).filled(true))
}

/// Only the debt constraint needs a debt, so only then is a gap filled from the income group.
pub fn debt(context: &Context) -> Option<Found> {
    let (facts, constraint) = (context.facts()?, context.inputs.choice().ok()?);
    let latest = match constraint {
        Constraint::Debt => facts.estimate(Indicator::Debt, Basis::Latest, Basis::Latest),
        Constraint::CurrentAccount => facts.own(Indicator::Debt, Basis::Latest),
    }?;
    let Some(course) = Course::of(context.inputs) else { return Some(latest.into()) };
    if constraint == Constraint::CurrentAccount && course.base_year() == facts.year {
        return Some(latest.into());
    }
    let settling = Settling::of(context.inputs, &course)?;
    let path = context.path_through(settling.debt)?;
    let (value, source) = match constraint {
        Constraint::Debt => (
            path,
            Source::derived("as the settling current account moves it", settling.debt_source),
        ),
        Constraint::CurrentAccount => {
            (Value::Number(path.at(facts.year)?), course.carried(settling.debt_source, facts.year))
        }
    };
    Some(Found::new(value, source).filled(true))
}

pub fn prior_debt(context: &Context) -> Option<Found> {
    let first = context.inputs.number("debt").ok()?;
    Some(match debt_a_year_before(first, context) {
        Some(prior) => {
            Found::assumed(prior, "what gives the first year's current account, by (10)")
        }
        None => Found::assumed(first, "the same as the first year's debt"),
    })
}

/// (10) solved for last year's debt, which is never below zero.
fn debt_a_year_before(debt: f64, context: &Context) -> Option<f64> {
    Course::of(context.inputs)?;
    let first = |key| context.default_of(key)?.value.at(context.inputs.first_year());
    let growth = first("prior_gdp_growth")? / 100.0;
    let prior = (debt + first("current_account")? + first("fdi")?) * (1.0 + growth);
    Some(prior.clamp(0.0, context.input.max))
}

/// What pays for the default investment, by (8), unless the user's own sheet has a figure.
pub fn saving(context: &Context) -> Option<Found> {
    let facts = context.facts()?;
    let imported = facts.imported(Indicator::Saving);
    let is_users = imported.is_some_and(|saving| saving.provenance.publisher == Publisher::User);
    if is_users || Course::of(context.inputs).is_none() {
        return latest_saving(context);
    }
    let investment = context.default_of("investment")?.value.path()?;
    let balance = default_balance(context)?;
    let saving =
        |&(year, balance): &(i32, f64)| (year, external::saving(investment.at(year), balance));
    let path = context.path_through(balance.iter().map(saving))?;
    let source = Source::rule("the default investment plus the default current account, by (8)");
    Some(Found::new(path, source).filled(true))
}

/// The current account of each year that the defaults give under the constraint in force.
fn default_balance(context: &Context) -> Option<Vec<(i32, f64)>> {
    let (first_year, last_year) =
        (context.inputs.first_year(), context.inputs.data.vintage.last_projected_year);
    let path = context.default_of("current_account")?.value.path()?;
    let mut balance: Vec<_> = (first_year..=last_year).map(|year| (year, path.at(year))).collect();
    if context.inputs.holds(Constraint::Debt.chosen()) {
        let first = |key| context.default_of(key)?.value.at(first_year);
        let (debt, growth) = (first("debt")?, first("prior_gdp_growth")? / 100.0);
        let prior = debt_a_year_before(
            debt,
            &Context { input: context.inputs.declaration("prior_debt")?, ..*context },
        )?;
        balance.first_mut()?.1 = external::current_account(debt, prior, growth, first("fdi")?);
    }
    Some(balance)
}

/// Saving, investment and the current account often come from different years or are filled in
/// separately. Where they are far from meeting (8), saving is taken from the other two.
fn latest_saving(context: &Context) -> Option<Found> {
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
