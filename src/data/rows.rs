//! Tables of indicators by country. A row is parsed when it is first asked for.

use std::collections::HashMap;
use std::sync::OnceLock;

use foldhash::fast::RandomState;

use super::{Country, History, Indicator, Provenance, packed};

/// The rest of each row, `source,first_year,values`, by indicator and country.
#[derive(Clone)]
pub struct Rows(HashMap<(&'static str, &'static str), Row, RandomState>);

#[derive(Clone)]
struct Row {
    text: &'static str,
    /// Boxed, since most rows are never parsed and the table should stay small.
    parsed: OnceLock<Option<Box<History>>>,
}

impl Rows {
    pub fn of(rows: &'static str) -> Self {
        let row = |line: &'static str| {
            let (indicator, rest) = packed::first_cell(line)?;
            let (iso3, text) = packed::first_cell(rest)?;
            Some(((indicator, iso3), Row { text, parsed: OnceLock::new() }))
        };
        // A list first, so that the map is made at its full size.
        Self(packed::lines(rows).filter_map(row).collect::<Vec<_>>().into_iter().collect())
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
            let (source, rest) = packed::first_cell(row.text)?;
            let (first_year, values) = packed::first_cell(rest)?;
            let years = i32::from(first_year.parse::<i16>().ok()?)..;
            let dated = years.zip(packed::numbers(values));
            let mut points = Vec::with_capacity(packed::count(values));
            points.extend(dated.filter_map(|(year, value)| Some((year, value?))));
            Some(Box::new(History { provenance: cite(source), planned, points }))
        };
        row.parsed.get_or_init(parse).as_deref()
    }
}
