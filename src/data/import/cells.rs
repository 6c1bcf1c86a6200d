//! Every number in a file, with its area, series and year.

use std::{collections::HashMap, ops::ControlFlow, path::Path};

use csv::StringRecord;

use super::{
    Options, Refusal,
    areas::Area,
    container::{self, Row, Visitor},
    layout::{Layout, year_in},
};
use crate::{
    data::{
        Publisher,
        delimited::{Decimal, Readings, is_blank},
    },
    error::{Error, Result},
    job::Job,
    text,
};

/// The heading must come within so many rows of a table's top.
const MOST_TITLES: usize = 60;
/// Of series, and of areas. A full download of the WDI has about 1,500 series.
const MOST_NAMES: usize = 100_000;

/// One series of a file, as the file names it.
pub struct Name {
    pub publisher: Publisher,
    pub code: String,
    pub title: String,
    /// Such as the unit, the sex or the variant, and then the column's own heading.
    pub qualifiers: Vec<String>,
    /// The code or else the title, and the qualifiers.
    pub label: String,
}

pub struct Observation<'a> {
    pub area: &'a Area,
    pub series: &'a Name,
    /// The series' place among those met so far.
    pub index: usize,
    pub year: i32,
    pub value: f64,
    /// Whether it was written with a percent sign.
    pub in_percent: bool,
}

/// A cell where a number belongs. Its observation has no value yet.
struct Slot<'a> {
    observation: Observation<'a>,
    text: &'a str,
    numeric: bool,
    row: &'a Row,
}

/// Finds each table's heading, and hands on the cells below it.
struct Walk<'a> {
    take: &'a mut dyn FnMut(Slot) -> Result<ControlFlow<()>>,
    layout: Option<Layout>,
    titles: Vec<StringRecord>,
    names: Vec<Name>,
    /// For the cells that name a row's series: the place in `names` of each column's.
    indices: HashMap<String, Vec<usize>>,
    areas: HashMap<String, Area>,
    /// The last country that a row named, by code and name.
    country: [String; 2],
    /// The first row that has numbers but no year that can be read.
    undated: Option<String>,
}

impl Visitor for Walk<'_> {
    fn start_table(&mut self) {
        (self.layout, self.titles, self.indices) = Default::default();
    }

    fn row(&mut self, row: &Row) -> Result<ControlFlow<()>> {
        if self.layout.is_none() {
            self.layout = Layout::of(&row.cells);
            if self.layout.is_some() {
                return Ok(ControlFlow::Continue(()));
            }
            let above = self.titles.last().cloned().unwrap_or_default();
            self.layout = Layout::of_bare(&row.cells, &above);
        }
        let Some(layout) = self.layout.take() else {
            self.titles.push(row.cells.clone());
            let given_up = self.titles.len() > MOST_TITLES;
            return Ok(if given_up { ControlFlow::Break(()) } else { ControlFlow::Continue(()) });
        };
        if let Some(next) = layout.next(&row.cells) {
            (self.layout, self.indices) = (Some(next), HashMap::new());
            return Ok(ControlFlow::Continue(()));
        }
        let flow = self.body(&layout, row);
        self.layout = Some(layout);
        flow
    }
}

impl Walk<'_> {
    fn body(&mut self, layout: &Layout, row: &Row) -> Result<ControlFlow<()>> {
        let cell = |index: Option<usize>| index.and_then(|p| row.cells.get(p)).unwrap_or("").trim();
        let (mut country, mut title) = (cell(layout.name), cell(layout.series[1]));
        match cell(layout.label) {
            "" => {}
            label if Area::of("", label).is_country() => country = label,
            label => title = label,
        }
        let qualifiers = layout.qualifiers.iter().map(|&index| cell(Some(index)));
        let parts: Vec<&str> =
            [cell(layout.series[0]), title].into_iter().chain(qualifiers).collect();
        if self.names.len().max(self.areas.len()) > MOST_NAMES {
            return Err(Error::input(format!(
                "the limit is {MOST_NAMES} series, and as many areas"
            )));
        }
        let indices = self.indices.entry(parts.join("\n")).or_insert_with(|| {
            let mut indices: Vec<usize> = Vec::new();
            for (at, column) in layout.columns.iter().enumerate() {
                if at == 0 || layout.columns[at - 1].series != column.series {
                    self.names.push(Name::new(
                        layout.publisher,
                        &parts,
                        &column.series,
                        &self.titles,
                    ));
                }
                indices.push(self.names.len() - 1);
            }
            indices
        });
        let mut code = cell(layout.code);
        // Merged cells name a country once for a block of rows.
        match (code, country) {
            _ if layout.publisher != Publisher::User || layout.code.or(layout.name).is_none() => {}
            ("", "") => [code, country] = [&self.country[0], &self.country[1]].map(String::as_str),
            _ => self.country = [code.into(), country.into()],
        }
        let is_digits =
            |cell: &str| !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit());
        if row.separator == b',' && row.cells.get(layout.width).is_some_and(is_digits) {
            let line = row.line;
            return Err(Error::input(format!(
                "line {line} has more cells than the heading; put numbers with commas in quotes"
            )));
        }
        let area = self.areas.entry(format!("{code}\n{country}"));
        let area = &*area.or_insert_with(|| Area::of(code, country));

        let row_year = year_in(cell(layout.year));
        for (column, &index) in layout.columns.iter().zip(indices.iter()) {
            let text = cell(Some(column.index));
            let Some(year) = column.year.or(row_year).filter(|_| !is_blank(text)) else {
                if self.undated.is_none() && !is_blank(text) && Readings::of(text).is_number() {
                    self.undated = Some(format!(
                        "\"{}\" on line {} is not a year",
                        text::shorten(cell(layout.year), 20),
                        row.line
                    ));
                }
                continue;
            };
            let observation = Observation {
                area: column.area.as_ref().unwrap_or(area),
                series: &self.names[index],
                index,
                year,
                value: f64::NAN,
                in_percent: text.ends_with('%'),
            };
            let numeric = row.numeric.get(column.index) == Some(&true);
            if (self.take)(Slot { observation, text, numeric, row })?.is_break() {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }
}

impl Name {
    /// `row` holds the row's code, title and qualifiers, and `column` the column's code and title.
    fn new(
        publisher: Publisher,
        row: &[&str],
        column: &[String; 2],
        titles: &[StringRecord],
    ) -> Self {
        let clean = |words: &str| text::shorten(text::printable(words).trim(), 200);
        let mut qualifiers: Vec<String> = row[2..].iter().map(|words| clean(words)).collect();
        let code = clean(if row[0].is_empty() { &column[0] } else { row[0] }).to_uppercase();
        let mut title = clean(row[1]);
        if title.is_empty() && publisher == Publisher::Ilo {
            title =
                clean(titles.iter().flatten().find(|cell| !cell.trim().is_empty()).unwrap_or(""));
        }
        if title.is_empty() && qualifiers.is_empty() {
            title = clean(&column[1])
        } else {
            qualifiers.push(clean(&column[1]))
        }
        qualifiers.retain(|words| !words.is_empty());
        let lead = Some(if code.is_empty() { &title } else { &code }).filter(|l| !l.is_empty());
        let parts: Vec<&str> = lead.into_iter().chain(&qualifiers).map(String::as_str).collect();
        let label = if parts.is_empty() { "value".into() } else { parts.join(" / ") };
        Self { publisher, code, title, qualifiers, label }
    }
}

/// Returns what is wrong with the first row that had no year, if any had none.
fn walk(
    path: &Path,
    job: &Job,
    take: &mut dyn FnMut(Slot) -> Result<ControlFlow<()>>,
) -> Result<Option<String>> {
    let (layout, titles, names, indices, areas, country, undated) = Default::default();
    let mut walk = Walk { take, layout, titles, names, indices, areas, country, undated };
    container::visit(path, job, &mut walk).map(|()| walk.undated)
}

/// The decimal mark that some cell of the file betrays, if one does.
fn find_mark(path: &Path, job: &Job) -> Result<Option<Decimal>> {
    let mut mark = None;
    walk(path, job, &mut |slot| {
        mark = mark.or(Readings::of(slot.text).evidence().filter(|_| !slot.numeric));
        Ok(if mark.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
    })?;
    Ok(mark)
}

/// Hands every number to `take`, and returns warnings about the cells that were none.
pub fn read(
    path: &Path,
    options: &Options,
    job: &Job,
    take: &mut dyn FnMut(Observation) -> Result<()>,
) -> Result<Vec<String>, Refusal> {
    let (mut mark, mut searched, mut ambiguous) = (options.decimal, false, false);
    // For each series: whether it has numbers, how many other cells, and the first of those.
    let mut tallies: Vec<(bool, usize, String)> = Vec::new();
    let walked = walk(path, job, &mut |Slot { observation, text, numeric, row }| {
        let readings = Readings::of(text);
        if !numeric && mark.is_none() {
            mark = readings.evidence();
            if mark.is_none() && readings.point != readings.comma {
                if !std::mem::replace(&mut searched, true) {
                    mark = find_mark(path, job)?;
                }
                // Only where semicolons part the columns are points likely to mark thousands.
                ambiguous = mark.is_none() && (text.contains(',') || row.separator == b';');
            }
        }
        if ambiguous {
            return Err(Error::input(format!(
                "line {}: \"{text}\" could be thousands or decimals; add --decimal point or \
                 --decimal comma",
                row.line
            )));
        }
        tallies.resize(tallies.len().max(observation.index + 1), Default::default());
        let tally = &mut tallies[observation.index];
        match readings.with(mark.filter(|_| !numeric).unwrap_or(Decimal::Point)) {
            Some(value) => {
                tally.0 = true;
                take(Observation { value, ..observation })?;
            }
            None if tally.1 > 0 => tally.1 += 1,
            None => {
                (tally.1, tally.2) =
                    (1, format!("\"{}\" on line {}", text::shorten(text, 30), row.line))
            }
        }
        Ok(ControlFlow::Continue(()))
    });
    let undated = walked.map_err(|error| {
        let marks = [
            ("1,234.5: a decimal point", Decimal::Point),
            ("1.234,5: a decimal comma", Decimal::Comma),
        ];
        let choice = |(words, mark): (&str, _)| {
            (words.into(), Options { decimal: Some(mark), ..options.clone() })
        };
        let choices = marks.into_iter().filter(|_| ambiguous).map(choice).collect();
        Refusal { error: error.at(path.display()), choices }
    })?;
    if !tallies.iter().any(|tally| tally.0) {
        let message = "no table of years and numbers was found; it needs a heading with years \
                       across, or a column headed year (an input-output table or a SAM is \
                       not imported, but named by the input io_table or sam)";
        let message = undated.unwrap_or(message.into());
        return Err(Error::input(message).at(path.display()).into());
    }
    // A column with no number at all is one of words.
    let spoiled: Vec<_> = tallies.iter().filter(|tally| tally.0 && tally.1 > 0).collect();
    let count = text::count(spoiled.iter().map(|tally| tally.1).sum(), "cell");
    let warning = |first: &&(bool, usize, String)| {
        format!("Left out {count} with no number, such as {}.", first.2)
    };
    let undated = undated.map(|why| format!("Left out the rows with no single year: {why}."));
    Ok(spoiled.first().map(warning).into_iter().chain(undated).collect())
}
