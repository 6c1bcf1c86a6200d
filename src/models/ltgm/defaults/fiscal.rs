//! The defaults of public debt, read off the country's fiscal outlook.

pub use super::fiscal_outlook::{CURRENCY_FALL, INFLATION, INTEREST};
use super::fiscal_outlook::{Outlook, Year};
use crate::data::Source;
use crate::inputs::{Context, Found, Value};
use crate::units::Unit;

const NO_COUNTRY: &str = "no country is named";

fn say(rate: f64) -> String {
    Unit::PERCENT.say(rate)
}

fn path(context: &Context, of: fn(&Year) -> f64, source: fn(&Outlook) -> Source) -> Option<Found> {
    let outlook = Outlook::of(context.inputs)?;
    let path = context.path_through(outlook.years.iter().map(|year| (year.year, of(year))))?;
    Some(Found::new(path, source(&outlook)).filled(true))
}

/// "to 2024 what gives the IMF's debt; then ", if the years after the data do so through `channel`.
fn meeting_known_debt(outlook: &Outlook, through_currency: bool) -> String {
    if outlook.last_known == outlook.years[0].year || outlook.revalues() != through_currency {
        return String::new();
    }
    format!(
        "to {}, what gives the published debt, other changes included; then ",
        outlook.last_known
    )
}

pub fn debt(context: &Context) -> Option<Found> {
    let (outlook, first_year) = (Outlook::of(context.inputs)?, context.inputs.first_year());
    let latest = outlook.first_debt.clone();
    let later = outlook.years.iter().skip(1).find(|year| year.year == first_year);
    Some(later.map_or(latest.clone().into(), |year| {
        let source = Source::derived(
            format!("carried to {first_year} by the other defaults"),
            latest.source,
        );
        Found::new(Value::Number(year.debt.clamp(0.0, context.input.max)), source).filled(true)
    }))
}

pub fn primary_balance(context: &Context) -> Option<Found> {
    path(
        context,
        |year| year.balance,
        |outlook| {
            let how = format!(
                "after {}, assumed to settle at the balance that holds debt steady",
                outlook.last_known
            );
            Source::derived(how, outlook.balance_source.clone())
        },
    )
}

pub fn interest(context: &Context) -> Option<Found> {
    path(
        context,
        |year| year.interest,
        |outlook| {
            let start = if outlook.knows_interest {
                "from interest paid over last year's debt"
            } else {
                "no figure"
            };
            Source::Assumed(
            format!(
                "{}{start}, settling where debt costs {} after inflation and the currency's fall",
                meeting_known_debt(outlook, false),
                say(outlook.settled_real_cost)
            )
            .into(),
        )
        },
    )
}

pub fn inflation(context: &Context) -> Option<Found> {
    path(
        context,
        |year| year.inflation,
        |outlook| {
            let how =
                format!("consumer prices, assumed to settle at {}", say(outlook.settled_inflation));
            Source::derived(how, outlook.inflation_source.clone())
        },
    )
}

pub fn foreign_share(context: &Context) -> Option<Found> {
    let own = Outlook::of(context.inputs).map(|outlook| outlook.foreign_share.clone().into());
    own.or(Some(Found::assumed(0.0, NO_COUNTRY)))
}

pub fn currency_fall(context: &Context) -> Option<Found> {
    let own = path(
        context,
        |year| year.currency_fall,
        |outlook| {
            let abroad = say(outlook.rules.inflation_abroad);
            let known = meeting_known_debt(outlook, true);
            Source::Assumed(format!("{known}as far as inflation is above {abroad} abroad").into())
        },
    );
    own.or(Some(Found::assumed(0.0, NO_COUNTRY)))
}
