//! What a table's columns mean, and who published it, from its heading.

use csv::StringRecord;

use super::areas::Area;
use crate::{
    data::{Publisher, delimited::Readings},
    text,
    years::YEARS,
};

impl Publisher {
    /// By the first of these headings that it has.
    fn of(headings: &[String]) -> Self {
        const SIGNS: [(Publisher, &str); 8] = [
            (Publisher::Pip, "reporting-level welfare-type reporting-year"),
            (Publisher::Weo, "subject-descriptor weo-subject-code"),
            (Publisher::Ilo, "ref-area ref-area-label reference-area"),
            (Publisher::Wpp, "variant locid"),
            (Publisher::EconMap, "code-wb"),
            (Publisher::Pwt, "labsh rgdpna rtfpna rnna currency-unit"),
            (Publisher::Owid, "entity"),
            (Publisher::WorldBank, "indicator-code series-code series-name time-code"),
        ];
        let shown = |signs: &str| headings.iter().any(|heading| among(heading, signs));
        SIGNS.iter().find(|(_, signs)| shown(signs)).map_or(Self::User, |(publisher, _)| *publisher)
    }
}

pub fn among(word: &str, words: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

const CODES: &str =
    "iso3 iso3-code iso iso-code country-code countrycode code-wb code wbcode ref-area";
const NAMES: &str = "country-name country entity location reference-area ref-area-label economy \
                     region-subregion-country-or-area area name region";
const TIMES: &str = "year reporting-year time time-period years period date time-code";
const SERIES_CODES: &str = "indicator-code series-code weo-subject-code";
const SERIES_NAMES: &str = "indicator-name indicatorname series-name subject-descriptor \
                            indicator-label indicator variable series";
/// In the order in which they go into a series' name.
const QUALIFIERS: &str = "units unit variant sex sex-label age agegrp classif1 classif1-label \
                          welfare-type reporting-level poverty-line";
const VALUES: &str = "value obs-value";
const BOOKKEEPING: &str = "locid varid midperiod sortorder loctypeid parentid sdmx-code index \
                           notes note source comment comments location-code parent-code \
                           comparable-spell";

/// A column of numbers, and what its heading says of them.
pub struct Column {
    pub index: usize,
    pub year: Option<i32>,
    pub area: Option<Area>,
    /// The series' code and name; either may be empty.
    pub series: [String; 2],
}

pub struct Layout {
    pub publisher: Publisher,
    pub code: Option<usize>,
    pub name: Option<usize>,
    pub year: Option<usize>,
    /// The columns that name a row's series: its code, its name, and what narrows it.
    pub series: [Option<usize>; 2],
    pub qualifiers: Vec<usize>,
    /// A column with no known heading, whose cells name either countries or series.
    pub label: Option<usize>,
    pub columns: Vec<Column>,
    /// How many cells the heading has.
    pub width: usize,
}

/// `2015`, `2015.0`, `y2015`, `2015 [YR2015]`, `2015e`, `2015 (proj.)` or `2015-12-31`.
pub fn year_in(cell: &str) -> Option<i32> {
    let word = cell.trim().trim_start_matches(['\'', 'y', 'Y', 'r', 'R', 'x', 'X']);
    let (digits, rest) = word.split_at_checked(4)?;
    let year = digits.parse().ok().filter(|year| YEARS.contains(year))?;
    let marks = "e f p est proj estimate projected projection forecast actual";
    let is_mark =
        || rest == "*" || (!rest.contains(char::is_numeric) && among(&text::slug(rest), marks));
    (["", ".0", ",0", "-01-01", "-12-31"].contains(&rest) || rest.starts_with(" [") || is_mark())
        .then_some(year)
}

/// "Kenya [KEN]" as its code and its name.
fn bracketed(heading: &str) -> [String; 2] {
    let split = heading.trim().strip_suffix(']').and_then(|rest| rest.rsplit_once('['));
    let (name, code) = split.unwrap_or((heading, ""));
    [code.trim().into(), name.trim().into()]
}

impl Layout {
    /// The layout that `row` is the heading of, if it is one.
    pub fn of(row: &StringRecord) -> Option<Self> {
        let headings: Vec<String> = row.iter().map(text::slug).collect();
        let all = |words: &str| -> Vec<usize> {
            let index = |word| headings.iter().position(|heading| heading == word);
            words.split(' ').filter_map(index).collect()
        };
        let first = |words| all(words).first().copied();
        let mut layout = Self {
            publisher: Publisher::of(&headings),
            code: first(CODES),
            name: first(NAMES),
            year: first(TIMES),
            series: [first(SERIES_CODES), first(SERIES_NAMES)],
            qualifiers: all(QUALIFIERS),
            label: None,
            columns: Vec::new(),
            width: row.len(),
        };
        let column = |index, year| Column { index, year, area: None, series: Default::default() };
        let years = row.iter().enumerate();
        layout.columns =
            years.filter_map(|(p, cell)| Some(column(p, Some(year_in(cell)?)))).collect();
        if !layout.columns.is_empty() {
            return layout.with_years_across(row);
        }
        layout.year?;
        layout.columns = match first(VALUES) {
            Some(index) => vec![column(index, None)],
            None => {
                let roles =
                    [CODES, NAMES, TIMES, SERIES_CODES, SERIES_NAMES, QUALIFIERS, BOOKKEEPING];
                let is_free = |index: &usize| {
                    !row[*index].trim().is_empty()
                        && !roles.iter().any(|role| among(&headings[*index], role))
                };
                (0..row.len())
                    .filter(is_free)
                    .map(|index| layout.headed(index, &row[index]))
                    .collect()
            }
        };
        (!layout.columns.is_empty()).then_some(layout)
    }

    fn with_years_across(mut self, row: &StringRecord) -> Option<Self> {
        let names_rows = self.code.or(self.name).or(self.series[0]).or(self.series[1]).is_some();
        let other_numbers =
            row.iter().any(|cell| year_in(cell).is_none() && Readings::of(cell).point.is_some());
        if !names_rows && (self.columns.len() < 2 || other_numbers) {
            return None;
        }
        self.year = None;
        self.label = self.columns[0].index.checked_sub(1).filter(|_| !names_rows).map(|_| 0);
        Some(self)
    }

    /// A column's heading names a country if the rows do not, and else a series.
    fn headed(&self, index: usize, heading: &str) -> Column {
        let [code, name] = bracketed(heading);
        let area = Area::of(&code, &name);
        match self.code.or(self.name) {
            None if area.is_country() || (code.len() == 3 && self.series != [None; 2]) => {
                Column { index, year: None, area: Some(area), series: Default::default() }
            }
            _ => Column { index, year: None, area: None, series: [code, name] },
        }
    }

    /// The layout of a second table in a user's sheet, if `row` is its heading.
    pub fn next(&self, row: &StringRecord) -> Option<Self> {
        let year = |index: usize| row.get(index).and_then(year_in);
        let is_data = match (self.year, &self.columns[..]) {
            _ if self.publisher != Publisher::User => true,
            (Some(index), _) => year(index).is_some(),
            // Incomes can look like years, but then a country or a series is named beside them.
            (None, columns) => {
                let label = text::slug(row.get(0).unwrap_or(""));
                let heads = label.is_empty()
                    || [CODES, NAMES, TIMES, SERIES_NAMES].iter().any(|role| among(&label, role));
                !heads || columns.iter().take(2).any(|column| year(column.index).is_none())
            }
        };
        if is_data { None } else { Self::of(row) }
    }

    /// The layout of a year and a number on each row, with `above` for a heading, if `row` is such.
    pub fn of_bare(row: &StringRecord, above: &StringRecord) -> Option<Self> {
        let filled: Vec<&str> = row.iter().filter(|cell| !cell.trim().is_empty()).collect();
        year_in(row.get(0)?)
            .filter(|_| filled.len() == 2 && Readings::of(filled[1]).is_number())?;
        let name = above.get(1).filter(|name| !name.trim().is_empty()).unwrap_or("value");
        Self::of(&StringRecord::from(vec!["year", name]))
    }
}
