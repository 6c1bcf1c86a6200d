//! The tables compiled into the program. A row is parsed when it is first asked for.

use std::{
    collections::HashMap,
    sync::{LazyLock, OnceLock},
};

use super::{Country, History, Indicator};

const TABLE: &str = include_str!("../../data/indicators.csv");

/// The unparsed rest of each row, by indicator and country.
static ROWS: LazyLock<HashMap<(&str, &str), Row>> = LazyLock::new(|| {
    let row = |line: &'static str| {
        let (indicator, rest) = line.split_once(',')?;
        let (iso3, text) = rest.split_once(',')?;
        Some(((indicator, iso3), Row { text, parsed: OnceLock::new() }))
    };
    TABLE.lines().skip(1).filter_map(row).collect()
});

struct Row {
    text: &'static str,
    parsed: OnceLock<Option<History>>,
}

pub fn history(country: &'static Country, indicator: Indicator) -> Option<&'static History> {
    let row = ROWS.get(&(indicator.key(), country.iso3.as_str()))?;
    row.parsed.get_or_init(|| parse(row.text, indicator)).as_ref()
}

fn parse(row: &str, indicator: Indicator) -> Option<History> {
    let (source, rest) = row.split_once(',')?;
    let (first_year, values) = rest.split_once(',')?;
    let dated = (first_year.parse().ok()?..).zip(values.split(' '));
    let points = dated.filter_map(|(year, value)| Some((year, value.parse().ok()?))).collect();
    let estimated = source == "wpp-region";
    let source = match (source, indicator) {
        ("pwt", _) => "PWT 11.0",
        ("weo", _) => "IMF WEO",
        ("wpp", _) => "UN WPP 2024",
        ("wpp-region", _) => "estimated from the region's UN WPP 2024",
        (_, Indicator::Poverty) => "World Factbook, national line",
        (_, Indicator::Debt) => "World Factbook, often a present value",
        _ => "World Factbook",
    };
    Some(History { source: source.into(), estimated, points })
}
