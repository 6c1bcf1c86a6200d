//! What turns a series into our units, where its heading does not say or its level denies it.

use statrs::statistics::{Data, Median};

use super::account::country_name;
use super::gather::Gathered;
use super::known::{Known, Measure, Panel};
use super::options::Scale;
use super::own::unit_of;
use super::table::quoted;
use super::{Options, Refusal};
use crate::data::{Country, Dataset, Indicator, Publisher};
use crate::error::Error;
use crate::notice::Notice;
use crate::units::rounded;

/// A level within this factor of the known one is taken to be in the same unit.
const NEAR: f64 = 2.0;
/// The same, for a sheet of the UN's that does not say whom it counts.
const VERY_NEAR: f64 = 1.25;
const COUNTS: [(Scale, &str, f64); 3] = [
    (Scale::Millions, "millions", 1.0),
    (Scale::Thousands, "thousands", 1e-3),
    (Scale::Persons, "persons", 1e-6),
];

/// `None` if the series cannot be used, and then `notices` says why.
pub fn factor(
    series: &Gathered,
    known: &Known,
    options: &Options,
    notices: &mut Vec<Notice>,
) -> Result<Option<f64>, Refusal> {
    let name = quoted(&series.words);
    if looks_rounded(series, known) {
        notices.push(Notice::warning(format!("{name} is rounded to whole numbers, so it is not used. Save the file with all its decimals.")));
        return Ok(None);
    }
    if series.has_percent_signs && series.has_possible_fractions {
        return Err(Error::input(format!(
            "{name} mixes percentages with what may be fractions; write them all alike"
        ))
        .into());
    }
    let is_own = series.publisher == Publisher::User;
    notices.extend(
        slipped_decimal(series, known).filter(|_| is_own && options.unit != Some(Scale::Fraction)),
    );
    match (known.measure, known.factor) {
        (Measure::Is(Indicator::Population), _) => of_population(series, known, options, notices),
        (Measure::Is(income @ (Indicator::GdpPerCapita | Indicator::GniPerCapita)), _)
            if is_own =>
        {
            check_income(series, income, options).map(|()| Some(1.0))
        }
        (Measure::Is(indicator), factor)
            if is_own
                && indicator.is_percentage()
                && (factor.is_none() || series.has_unread_formats) =>
        {
            of_percentage(series, indicator, options).map(Some)
        }
        (_, factor) => Ok(factor.or(Some(1.0))),
    }
}

/// A share that is several times more or less than the known one, where such shares seldom move so far.
fn slipped_decimal(series: &Gathered, known: &Known) -> Option<Notice> {
    const FAR: f64 = 5.0;
    let Measure::Is(
        indicator @ (Indicator::Investment
        | Indicator::Gini
        | Indicator::LaborShare
        | Indicator::Literacy
        | Indicator::Urbanization),
    ) = known.measure
    else {
        return None;
    };
    let is_far = |(key, value): &(&(&'static str, i32), &f64)| {
        times_known(&Panel::from([(**key, **value)]), indicator)
            .is_some_and(|ratio| !is_within(ratio, FAR))
    };
    let (&(code, year), value) = series.panel.iter().find(is_far)?;
    let (name, country) = (quoted(&series.words), country_name(code));
    Some(Notice::warning(format!(
        "{name} is {value} for {country} in {year}, far from the known figure. Check its decimal point."
    )))
}

/// A spreadsheet saves what it displays, and that is often no decimals at all.
fn looks_rounded(series: &Gathered, known: &Known) -> bool {
    let large = matches!(known.measure, Measure::RealGdp | Measure::RealCapital);
    let fine = known.factor == Some(100.0)
        || (series.publisher == Publisher::Pwt && !large && series.panel.len() > 2);
    fine && !series.panel.is_empty() && series.panel.values().all(|value| value.fract() == 0.0)
}

/// The median of the panel's values over the built-in ones, in the years that have both.
fn times_known(panel: &Panel, indicator: Indicator) -> Option<f64> {
    let data = Dataset::default();
    let ratio = |(&(code, year), value): (&(&str, i32), &f64)| {
        let history = data.facts(Country::with_code(code)?, year).history(indicator)?;
        let (recorded, known) = history.nearest(year)?;
        ((year - recorded).abs() <= 3).then_some(value / known)
    };
    let ratios: Vec<f64> =
        panel.iter().filter_map(ratio).filter(|ratio| ratio.is_finite()).collect();
    (!ratios.is_empty()).then(|| Data::new(ratios).median())
}

fn is_within(ratio: f64, factor: f64) -> bool {
    (1.0 / factor..=factor).contains(&ratio)
}

fn of_population(
    series: &Gathered,
    known: &Known,
    options: &Options,
    notices: &mut Vec<Notice>,
) -> Result<Option<f64>, Refusal> {
    let (name, stated) = (quoted(&series.words), known.factor.unwrap_or(1.0));
    if let Some(&(.., factor)) = COUNTS.iter().find(|count| Some(count.0) == options.unit) {
        return Ok(Some(factor));
    }
    let ratio = times_known(&series.panel, Indicator::Population)
        .filter(|_| options.unit != Some(Scale::AsGiven));
    let near = if series.publisher == Publisher::Wpp { VERY_NEAR } else { NEAR };
    let Some(ratio) = ratio.filter(|ratio| !is_within(ratio * stated, near)) else {
        return Ok(Some(stated));
    };
    if series.publisher == Publisher::Wpp {
        notices.push(Notice::warning(format!(
            "{name} is far from the whole population, so it is not used."
        )));
        return Ok(None);
    }
    let fitting = COUNTS.into_iter().find(|&(.., factor)| is_within(ratio * factor, NEAR));
    let is_impossible =
        series.panel.values().any(|value| value * stated > *Indicator::Population.possible().end());
    if let Some((_, unit, factor)) = fitting.filter(|_| is_impossible) {
        notices.push(Notice::note(format!(
            "{name} is taken to be in {unit}, the only unit in which it can be right."
        )));
        return Ok(Some(factor));
    }
    let reason =
        format!("{name} would be {} times the known population", rounded(ratio * stated, 3));
    let mut counts = COUNTS;
    counts.sort_by_key(|count| Some(count.0) != fitting.map(|fitting| fitting.0));
    let choice = |(unit, word, _)| {
        (format!("It is in {word}"), Options { unit: Some(unit), ..options.clone() })
    };
    Err(Refusal::ambiguous(reason, "add --unit persons, thousands or millions", counts.map(choice)))
}

/// GDP per capita in US dollars is easily taken for PPP, and the other way round.
fn check_income(series: &Gathered, indicator: Indicator, options: &Options) -> Result<(), Refusal> {
    let [ppp, dollars] = [Indicator::GdpPerCapita, Indicator::DollarGdpPerCapita]
        .map(|known| times_known(&series.panel, known));
    let (own, other) =
        if indicator == Indicator::GdpPerCapita { (ppp, dollars) } else { (dollars, ppp) };
    let is_far = |own: &f64| {
        !is_within(*own, NEAR)
            || (!is_within(*own, VERY_NEAR) && other.is_some_and(|other| is_within(other, 1.1)))
    };
    let Some(ratio) = own.filter(is_far).filter(|_| options.unit != Some(Scale::AsGiven)) else {
        return Ok(());
    };
    let unit = unit_of(indicator);
    let reason = format!(
        "{} is {} times the known level, so it may not be in {unit}",
        quoted(&series.words),
        rounded(ratio, 2)
    );
    Err(Refusal::ambiguous(
        reason,
        "convert it, or add --unit as-given",
        [(
            format!("It is in {unit}; use it as it is"),
            Options { unit: Some(Scale::AsGiven), ..options.clone() },
        )],
    ))
}

/// Percent, unless the values are small enough to be fractions; then the user must say.
fn of_percentage(
    series: &Gathered,
    indicator: Indicator,
    options: &Options,
) -> Result<f64, Refusal> {
    let is_rate = *indicator.possible().start() < 0.0 && indicator != Indicator::Saving;
    let largest = series.panel.values().fold(0.0, |largest: f64, value| largest.max(value.abs()));
    match options.unit {
        // A column that passes 1 is in percent, whatever its neighbours are.
        Some(Scale::Fraction) if largest <= 1.0 => Ok(100.0),
        None if largest > 0.0 && largest <= if is_rate { 0.15 } else { 1.0 } => {
            let reason = format!(
                "{} never passes {largest}, so it could be fractions or percent",
                series.words
            );
            let units = [(rounded(100.0 * largest, 6), Scale::Fraction), (largest, Scale::Percent)];
            let choice = |(percent, unit)| {
                (
                    format!("{largest} means {percent}%"),
                    Options { unit: Some(unit), ..options.clone() },
                )
            };
            Err(Refusal::ambiguous(
                reason,
                "add --unit fraction or --unit percent",
                units.map(choice),
            ))
        }
        _ => Ok(1.0),
    }
}
