//! The defaults of public capital. They split the economy's investment and leave its total alone.

use crate::data::{Basis, ByIncomeGroup, Indicator, PolicyRules, Source};
use crate::inputs::{Context, Found, Value};
use crate::units::Unit;

/// A public share of investment outside these comes from series that do not go together.
const CREDIBLE_PUBLIC_SHARE: std::ops::RangeInclusive<f64> = 5.0..=80.0;

fn group_median(context: &Context, medians: fn(PolicyRules) -> ByIncomeGroup) -> Option<Found> {
    let group = context.income_group();
    let median = medians(context.inputs.data.vintage.rules.policy?).of(group);
    let source = format!("{} median in the World Bank's workbook", group.name());
    Some(Found::new(Value::Number(median), Source::Published(source.into())).filled(true))
}

pub fn share_of_capital(context: &Context) -> Option<Found> {
    group_median(context, |rules| rules.public_share_of_capital)
}

pub fn efficiency(context: &Context) -> Option<Found> {
    group_median(context, |rules| rules.public_efficiency)
}

pub fn new_efficiency(context: &Context) -> Option<Found> {
    Some(Found::assumed(context.inputs.number("efficiency").ok()?, "the same as today's"))
}

/// In percent: what the country's private investment leaves of that year's total.
fn own_public_share(context: &Context) -> Option<Found> {
    let facts = context.facts()?;
    let private = facts.own(Indicator::PrivateInvestment, Basis::Latest)?;
    let (_, total) = facts.history(Indicator::Investment)?.nearest(private.source.year()?)?;
    let share = 100.0 * (1.0 - private.value / total);
    let found = Found::new(Value::Number(share), private.source).filled(private.filled);
    CREDIBLE_PUBLIC_SHARE.contains(&share).then_some(found)
}

/// `part` takes the total and the public part. A rise in default investment counts as private,
/// so that the government borrows for nothing that the user has not asked for.
fn part_of_investment(context: &Context, part: fn(f64, f64) -> f64) -> Option<Found> {
    let given = context.inputs.entry("investment").and_then(|entry| entry.found.clone());
    let is_given = given.is_some();
    let total = given.or_else(|| context.default_of("investment"))?.value;
    let found = own_public_share(context)
        .or_else(|| group_median(context, |rules| rules.public_share_of_investment))?;
    let (share, first) = (found.value.at(0)?, total.at(context.inputs.first_year())?);
    let part_of =
        |total: f64| part(total, share / 100.0 * if is_given { total } else { total.min(first) });
    let value = match total {
        Value::Path(path) => path.map(|_, total| part_of(total)).simplified(),
        _ => Value::Number(part_of(first)),
    };
    let how = format!("{} of investment", Unit::PERCENT.say(part(100.0, share)));
    Some(Found { value, source: Source::derived(how, found.source), ..found })
}

pub fn public_investment(context: &Context) -> Option<Found> {
    part_of_investment(context, |_, public| public)
}

pub fn private_investment(context: &Context) -> Option<Found> {
    part_of_investment(context, |total, public| total - public)
}
