//! Tables of indicators by country. A row is parsed when it is first asked for.

use std::collections::HashMap;
use std::sync::OnceLock;

use foldhash::fast::RandomState;

use super::{Country, History, Indicator, Provenance, packed};

/// In bytes, and on the short side, so that what is sized by them seldom has to grow.
const USUAL_ROW: usize = 250;
const USUAL_CELL: usize = 7;

/// The rest of each row, `source,first_year,values`, by indicator and country.
#[derive(Clone)]
pub struct Rows(HashMap<(Indicator, u32), Row, RandomState>);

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
            let key = (Indicator::with_key(indicator)?, packed::code(iso3)?);
            Some((key, Row { text, parsed: OnceLock::new() }))
        };
        let mut table =
            HashMap::with_capacity_and_hasher(rows.len() / USUAL_ROW, RandomState::default());
        table.extend(packed::lines(rows).filter_map(row));
        Self(table)
    }

    /// `cite` reads the row's source.
    pub fn history(
        &self,
        country: &'static Country,
        indicator: Indicator,
        planned: bool,
        cite: impl FnOnce(&str) -> Provenance,
    ) -> Option<&History> {
        let row = self.0.get(&(indicator, packed::code(&country.iso3)?))?;
        let parse = || {
            let (source, rest) = packed::first_cell(row.text)?;
            let (first_year, values) = packed::first_cell(rest)?;
            let years = i32::from(first_year.parse::<i16>().ok()?)..;
            let dated = years.zip(packed::numbers(values));
            let mut points = Vec::with_capacity(values.len() / USUAL_CELL + 2);
            points.extend(dated.filter_map(|(year, value)| Some((year, value?))));
            Some(Box::new(History { provenance: cite(source), planned, points }))
        };
        row.parsed.get_or_init(parse).as_deref()
    }
}
