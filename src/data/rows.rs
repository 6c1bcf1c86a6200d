//! Tables of indicators by country. A row is parsed when it is first asked for.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::{Country, History, Indicator, Provenance};

/// The rest of each row, `source,first_year,values`, by indicator and country.
#[derive(Clone)]
pub struct Rows(HashMap<(&'static str, &'static str), Row>);

#[derive(Clone)]
struct Row {
    text: &'static str,
    parsed: OnceLock<Option<History>>,
}

impl Rows {
    pub fn of(rows: &'static str) -> Self {
        let row = |line: &'static str| {
            let (indicator, rest) = line.split_once(',')?;
            let (iso3, text) = rest.split_once(',')?;
            Some(((indicator, iso3), Row { text, parsed: OnceLock::new() }))
        };
        Self(rows.lines().filter_map(row).collect())
    }

    /// `cite` reads the row's source.
    pub fn history(
        &self,
        country: &'static Country,
        indicator: Indicator,
        planned: bool,
        cite: impl FnOnce(&str) -> Provenance,
    ) -> Option<&History> {
        let row = self.0.get(&(indicator.key(), country.iso3.as_str()))?;
        let parse = || {
            let (source, rest) = row.text.split_once(',')?;
            let (first_year, values) = rest.split_once(',')?;
            let dated = (i32::from(first_year.parse::<i16>().ok()?)..).zip(values.split(' '));
            let points = dated.filter_map(|(year, value)| Some((year, value.parse().ok()?)));
            Some(History { provenance: cite(source), planned, points: points.collect() })
        };
        row.parsed.get_or_init(parse).as_ref()
    }
}
