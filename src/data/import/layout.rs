//! What a table's columns mean: first from its heading, and then from its first rows.

use csv::StringRecord;

use super::areas::Area;
use super::headings::{
    self, AREAS, BOOKKEEPING, LAST_OUTTURNS, QUALIFIERS, SERIES_CODES, SERIES_NAMES, TIMES, VALUES,
    among,
};
use super::own::names_an_input;
use super::table::Row;
use super::years::{Dated, year_in};
use crate::data::Publisher;
use crate::data::delimited::{Readings, is_blank};
use crate::text;

/// A column of numbers, and what its heading says of them.
pub struct Column {
    pub index: usize,
    pub year: Option<Dated>,
    pub area: Option<Area>,
    /// The series' code and name; either may be empty.
    pub series: [String; 2],
}

pub struct Layout {
    pub publisher: Publisher,
    pub heading: StringRecord,
    /// The columns that name a row's area.
    pub areas: Vec<usize>,
    pub year: Option<usize>,
    /// The columns that name a row's series: its code, its name, and what narrows it.
    pub series: [Option<usize>; 2],
    pub qualifiers: Vec<usize>,
    pub last_outturn: Option<usize>,
    /// The power of ten that multiplies a row's values.
    pub exponent: Option<usize>,
    pub columns: Vec<Column>,
    /// The heading above the rows' names, if it says what the table is about.
    pub corner: String,
}

/// "Kenya [KEN]" as its code and its name.
fn bracketed(heading: &str) -> [String; 2] {
    let split = heading.trim().strip_suffix(']').and_then(|rest| rest.rsplit_once('['));
    let (name, code) = split.unwrap_or((heading, ""));
    [code.trim().into(), name.trim().into()]
}

fn has_role(heading: &str) -> bool {
    let roles = [AREAS, TIMES, SERIES_CODES, SERIES_NAMES, QUALIFIERS, LAST_OUTTURNS, BOOKKEEPING];
    let heading = headings::slug(heading);
    roles.iter().any(|role| among(&heading, role))
}

/// A year, and the input that stands before it in a heading such as `investment_2023`.
fn year_column(index: usize, heading: &str) -> Option<Column> {
    let year = year_in(heading)?;
    let words = heading.trim_end_matches(|c: char| !c.is_alphabetic());
    let series = if year.has_words && names_an_input(words) { words } else { "" };
    Some(Column { index, year: Some(year), area: None, series: [String::new(), series.into()] })
}

impl Layout {
    /// The layout that `row` is the heading of, if it is one.
    pub fn of(row: &StringRecord) -> Option<Self> {
        let headings: Vec<String> = row.iter().map(headings::slug).collect();
        let index = |word: &str| headings.iter().position(|heading| heading == word);
        let all = |words: &str| -> Vec<usize> { words.split(' ').filter_map(index).collect() };
        let first = |words| all(words).first().copied();
        let mut qualifiers = all(QUALIFIERS);
        // Of a code and its label, the code serves.
        qualifiers.retain(|&at| headings[at].strip_suffix("-label").and_then(index).is_none());
        let mut layout = Self {
            publisher: headings::publisher(&headings),
            heading: row.clone(),
            areas: all(AREAS),
            year: first(TIMES),
            series: [
                first(SERIES_CODES).or(index("indicator-label").and(index("indicator"))),
                first(SERIES_NAMES),
            ],
            qualifiers,
            last_outturn: first(LAST_OUTTURNS),
            exponent: index("unit-mult"),
            columns: row
                .iter()
                .enumerate()
                .filter_map(|(index, cell)| year_column(index, cell))
                .collect(),
            corner: String::new(),
        };
        let has_plain_year =
            layout.columns.iter().any(|column| column.year.is_some_and(|year| !year.has_words));
        if has_plain_year || (layout.year.is_none() && layout.columns.len() > 1) {
            return layout.with_years_across();
        }
        layout.year?;
        let column = |index, series| Column { index, year: None, area: None, series };
        let is_free =
            |&(_, heading): &(usize, &str)| !heading.trim().is_empty() && !has_role(heading);
        layout.columns = match first(VALUES) {
            Some(index) => vec![column(index, Default::default())],
            None => row
                .iter()
                .enumerate()
                .filter(is_free)
                .map(|(index, heading)| column(index, bracketed(heading)))
                .collect(),
        };
        (!layout.columns.is_empty()).then_some(layout)
    }

    fn with_years_across(self) -> Option<Self> {
        let names_rows = !self.areas.is_empty() || self.series != [None; 2];
        let other_numbers = self
            .heading
            .iter()
            .any(|cell| year_in(cell).is_none() && Readings::of(cell).point.is_some());
        (names_rows || (self.columns.len() > 1 && !other_numbers))
            .then_some(Self { year: None, ..self })
    }

    /// The layout of a second table in a user's sheet, if `row` is its heading.
    pub fn next(&self, row: &Row) -> Option<Self> {
        let year = |index: usize| year_in(row.cell(index));
        let is_data = match self.year {
            _ if self.publisher != Publisher::User => true,
            Some(index) => year(index).is_some(),
            // Incomes can look like years, but then a country or a series is named beside them.
            None => {
                let heads =
                    row.cell(0).is_empty() || has_role(row.cell(0)) || row.cells == self.heading;
                let same_years =
                    self.columns.iter().all(|column| year(column.index) == column.year);
                !(heads || same_years)
                    || self.columns.iter().take(2).any(|column| year(column.index).is_none())
            }
        };
        if is_data { None } else { Self::of(&row.cells) }
    }

    /// The layout of a year and numbers on each row, with `above` for a heading, if `row` is such.
    pub fn of_bare(row: &Row, above: &StringRecord) -> Option<Self> {
        year_in(row.cell(0)).filter(|year| !year.has_words)?;
        let values: Vec<&str> = row.filled().skip(1).collect();
        let mut heading: Vec<&str> = above.iter().skip(1).map(str::trim).collect();
        if values.len() == 1 && heading.iter().all(|name| name.is_empty()) {
            heading = vec!["value"];
        }
        let is_data = !values.is_empty()
            && values.iter().all(|cell| Readings::of(cell).is_number() || is_blank(cell));
        heading.insert(0, "year");
        Self::of(&StringRecord::from(heading)).filter(|_| is_data)
    }

    fn is_taken(&self, index: usize) -> bool {
        let single = [self.year, self.series[0], self.series[1], self.last_outturn, self.exponent];
        single.contains(&Some(index))
            || self.areas.contains(&index)
            || self.qualifiers.contains(&index)
    }

    /// The columns that are not read.
    pub fn spare(&self) -> Vec<usize> {
        let mut is_spare: Vec<bool> =
            (0..self.heading.len()).map(|index| !self.is_taken(index)).collect();
        self.columns.iter().for_each(|column| is_spare[column.index] = false);
        (0..is_spare.len()).filter(|&index| is_spare[index]).collect()
    }

    /// Gives a role to each column whose contents show one, whatever its heading.
    pub fn learn_from(&mut self, rows: &[Row]) {
        const MOST_EXAMINED: usize = 100;
        let years_down =
            self.columns.iter().filter(|column| column.year.is_none()).map(|column| column.index);
        let unexplained: Vec<usize> =
            self.spare().into_iter().chain(years_down).take(MOST_EXAMINED).collect();
        // A row with no number is a title or a note.
        let has_number = |row: &&Row| {
            self.columns.iter().any(|column| Readings::of(row.cell(column.index)).is_number())
        };
        let rows: Vec<&Row> = rows.iter().filter(has_number).collect();
        let mut labels = None;
        for index in unexplained {
            let is_word = |cell: &&str| !is_blank(cell) && !Readings::of(cell).is_number();
            let words: Vec<&str> = rows.iter().map(|row| row.cell(index)).filter(is_word).collect();
            if self.holds_countries(&words) {
                self.take_as_areas(index);
            } else if self.publisher != Publisher::Pip
                && words.iter().any(|cell| is_rural_or_urban(cell))
            {
                self.qualifiers.push(index);
            } else if self.series == [None; 2] && words.iter().any(|cell| names_an_input(cell)) {
                self.series[1] = Some(index);
            } else if !words.is_empty() {
                labels.get_or_insert(index);
            }
        }
        if self.year.is_none() && self.areas.is_empty() && self.series == [None; 2] {
            self.series[1] = labels;
        }
        let columns = std::mem::take(&mut self.columns);
        self.columns = columns.into_iter().filter(|column| !self.is_taken(column.index)).collect();
        self.find_countries_across();
    }

    /// Beside another column of areas it takes more, since a note or a status may look like a code.
    fn holds_countries(&self, words: &[&str]) -> bool {
        let is_country = |cell: &&&str| {
            Area::spelled_out(cell).is_some() && (self.areas.is_empty() || cell.len() > 2)
        };
        let countries = words.iter().filter(is_country).count();
        let enough = if self.areas.is_empty() { 1 } else { words.len() / 2 + 1 };
        countries >= enough && (self.areas.is_empty() || self.publisher == Publisher::User)
    }

    fn take_as_areas(&mut self, index: usize) {
        if self.areas.is_empty() && self.year.is_none() {
            self.corner = self.heading[index].trim().into();
        }
        self.areas.push(index);
    }

    /// Where the rows name no area and a heading names a country, the other headings are areas too.
    fn find_countries_across(&mut self) {
        let country =
            |column: &Column| column.series.iter().find_map(|words| Area::spelled_out(words));
        let has_codes = |column: &Column| column.series[0].len() == 3 && self.series != [None; 2];
        if !self.areas.is_empty()
            || !self.columns.iter().any(|column| country(column).is_some() || has_codes(column))
        {
            return;
        }
        for column in self.columns.iter_mut().filter(|column| column.year.is_none()) {
            let found = country(column);
            let [code, name] =
                std::mem::take(&mut column.series).map(|words| text::printable(&words));
            column.area = Some(found.unwrap_or(Area::Other { code, name }));
        }
    }
}

fn is_rural_or_urban(cell: &str) -> bool {
    let words = text::slug(cell);
    cell.len() < 30
        && words
            .rsplit('-')
            .next()
            .is_some_and(|word| among(word, "rural urban rur urb urbain urbano"))
}
