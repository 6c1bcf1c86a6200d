//! Tables of indicators by country. A row is parsed when it is first asked for.

use std::{
    collections::HashMap,
    sync::{LazyLock, OnceLock},
};

use super::{Country, History, Indicator};

static BUILT_IN: LazyLock<Table> =
    LazyLock::new(|| Table::of(include_str!("../../data/indicators.csv")));

/// The rest of each row, `source,first_year,values`, by indicator and country.
pub struct Table(HashMap<(&'static str, &'static str), Row>);

struct Row {
    text: &'static str,
    parsed: OnceLock<Option<History>>,
}

impl Table {
    pub fn of(rows: &'static str) -> Self {
        let row = |line: &'static str| {
            let (indicator, rest) = line.split_once(',')?;
            let (iso3, text) = rest.split_once(',')?;
            Some(((indicator, iso3), Row { text, parsed: OnceLock::new() }))
        };
        Self(rows.lines().filter_map(row).collect())
    }

    /// `label` makes a history with no values of the row's source.
    pub fn history(
        &self,
        country: &'static Country,
        indicator: Indicator,
        label: impl FnOnce(&str) -> History,
    ) -> Option<&History> {
        let row = self.0.get(&(indicator.key(), country.iso3.as_str()))?;
        let parse = || {
            let (source, rest) = row.text.split_once(',')?;
            let (first_year, values) = rest.split_once(',')?;
            let dated = (i32::from(first_year.parse::<i16>().ok()?)..).zip(values.split(' '));
            let points = dated.filter_map(|(year, value)| Some((year, value.parse().ok()?)));
            Some(History { points: points.collect(), ..label(source) })
        };
        row.parsed.get_or_init(parse).as_ref()
    }
}

pub fn history(country: &'static Country, indicator: Indicator) -> Option<&'static History> {
    BUILT_IN.history(country, indicator, |source| {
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
        History { source: source.into(), estimated, ..History::default() }
    })
}
