//! Finding each table's heading, and the area, series and year of each cell below it.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::ops::ControlFlow;

use super::areas::Area;
use super::layout::Layout;
use super::name::Name;
use super::options::FiscalYear;
use super::own::{self, Heading, names_an_input};
use super::table::{Kind, Row, Visitor, quoted};
use super::years::{Dated, year_in};
use crate::data::Publisher;
use crate::data::delimited::{Readings, is_blank};
use crate::error::{Error, Result};

/// The heading must come within so many rows of a table's top.
const MOST_TITLES: usize = 60;
/// So many rows show what the columns hold.
const SAMPLE: usize = 100;
/// Of series, and of areas. A full download of the WDI has about 1,500 series.
const MOST_NAMES: usize = 100_000;

pub struct Observation<'a> {
    pub area: &'a Area,
    pub series: &'a Name,
    /// The series' place among those met so far.
    pub index: usize,
    pub year: i32,
    pub value: f64,
    /// The cell as it is written, and how a workbook holds it.
    pub text: &'a str,
    pub kind: Kind,
    pub line: u64,
    /// The last year of its row that is no forecast, if the file says.
    pub last_outturn: Option<i32>,
}

/// A cell where a number belongs. Its observation has no value yet.
pub struct Slot<'a> {
    pub observation: Observation<'a>,
    pub separator: u8,
    /// The power of ten that multiplies it.
    pub exponent: i32,
}

pub type Take<'a> = &'a mut dyn FnMut(Slot) -> Result<ControlFlow<()>>;

/// All of a file that reaches no slot.
#[derive(Default)]
pub struct Leftovers {
    /// Sheets and files, in words.
    pub parts: Vec<String>,
    pub columns: BTreeSet<String>,
    /// Titles and notes.
    pub other_lines: usize,
    pub warnings: Vec<String>,
    /// How many rows have numbers but no year that can be read, and what is wrong with the first.
    pub undated: Option<(usize, String)>,
    pub has_fiscal_years: bool,
}

/// What is known of the sheet or file being read.
#[derive(Default)]
struct Table {
    name: String,
    titles: Vec<Row>,
    has_heading: bool,
    /// Of the rows that name none.
    area: Area,
    /// Whether its first cell holds several, with commas between, as in Eurostat's downloads.
    is_compound: bool,
}

/// A heading and the rows under it.
struct Block {
    layout: Layout,
    /// Its first rows, until they have shown what the columns hold.
    sample: Option<Vec<Row>>,
    subject: String,
    /// Columns with no heading, which matter only if they turn out to hold numbers.
    unheaded: Vec<usize>,
    /// For the cells that name a row's series: the place among the names of each column's.
    indices: HashMap<String, Vec<usize>>,
    /// The area that a row last named, and the series and years of its rows since.
    merged: (String, HashSet<(usize, Option<i32>)>),
}

pub struct Walk<'a> {
    take: Take<'a>,
    fiscal_year: FiscalYear,
    table: Table,
    block: Option<Block>,
    names: Vec<Name>,
    areas: HashMap<String, Area>,
    /// Whether any of the file's tables is named after a country.
    has_country_tables: Option<bool>,
    pub leftovers: Leftovers,
}

impl Visitor for Walk<'_> {
    fn start_table(&mut self, name: &str, beside: &[String]) {
        let by_country = *self
            .has_country_tables
            .get_or_insert_with(|| beside.iter().any(|name| Area::spelled_out(name).is_some()));
        let otherwise = if by_country { Area::other(name) } else { Area::Unnamed };
        let area = Area::spelled_out(name).unwrap_or(otherwise);
        self.table = Table { name: name.into(), area, ..Table::default() };
    }

    fn row(&mut self, row: &Row) -> Result<ControlFlow<()>> {
        if !self.table.has_heading {
            self.table.is_compound = row.cell(0).contains(',') && row.cell(0).contains('\\');
        }
        let row =
            if self.table.is_compound { Cow::Owned(uncompounded(row)) } else { Cow::Borrowed(row) };
        let Some(block) = &mut self.block else { return self.seek_heading(&row) };
        if let Some(next) = block.layout.next(&row) {
            let flow = self.end_sample()?;
            self.begin(next);
            return Ok(flow);
        }
        if let Some(sample) = block.sample.as_mut().filter(|sample| sample.len() < SAMPLE) {
            sample.push(row.into_owned());
            return Ok(ControlFlow::Continue(()));
        }
        if self.end_sample()?.is_break() { Ok(ControlFlow::Break(())) } else { self.body(&row) }
    }

    fn end_table(&mut self) -> Result<()> {
        let _ = self.end_sample()?;
        if self.block.take().is_none()
            && self.table.titles.iter().any(|row| row.filled().next().is_some())
        {
            self.pass_over(format!("{}, which has no table of years", quoted(&self.table.name)));
        }
        Ok(())
    }

    fn pass_over(&mut self, part: String) {
        self.leftovers.parts.push(part);
    }

    fn warn(&mut self, warning: String) {
        self.leftovers.warnings.push(warning);
    }
}

/// With its first cell split, and without the letters that flag a value, as in `27.0 p`.
fn uncompounded(row: &Row) -> Row {
    let values = row.cells.iter().skip(1).map(|cell| cell.split_whitespace().next().unwrap_or(""));
    Row { cells: row.cell(0).split(',').chain(values).collect(), ..row.clone() }
}

/// The one country that a line with no numbers names, as in `Uganda` or `Uganda: investment plan`.
fn country_in_title(row: &Row) -> Option<Area> {
    let whole = row.filled().filter_map(Area::spelled_out);
    let parts = row.filled().flat_map(|cell| {
        cell.split([':', '–', '—', '(', ')', ',']).flat_map(|part| part.split(" - "))
    });
    let mut named =
        whole.chain(parts.filter(|part| part.trim().len() > 3).filter_map(Area::spelled_out));
    let first = named.next()?;
    named.all(|other| other == first).then_some(first)
}

/// The IMF's portal writes `KEN.LP.A` for Kenya's series `LP`.
fn series_code(cell: &str, publisher: Publisher) -> &str {
    let inner = cell.get(3..).and_then(|rest| rest.strip_prefix('.')?.strip_suffix(".A"));
    inner.filter(|_| publisher == Publisher::Weo).unwrap_or(cell)
}

impl<'a> Walk<'a> {
    pub fn new(fiscal_year: FiscalYear, take: Take<'a>) -> Self {
        let (table, block, names, areas, has_country_tables, leftovers) = Default::default();
        Self { take, fiscal_year, table, block, names, areas, has_country_tables, leftovers }
    }

    fn seek_heading(&mut self, row: &Row) -> Result<ControlFlow<()>> {
        if let Some(layout) = Layout::of(&row.cells) {
            self.begin(layout);
            return Ok(ControlFlow::Continue(()));
        }
        let above = self.table.titles.last().map(|row| row.cells.clone()).unwrap_or_default();
        if let Some(layout) = Layout::of_bare(row, &above) {
            self.table
                .titles
                .pop_if(|above| above.filled().count() > 1 || above.cell(0).is_empty());
            self.begin(layout);
            return self.row(row);
        }
        self.table.titles.push(row.clone());
        Ok(if self.table.titles.len() > MOST_TITLES {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        })
    }

    fn begin(&mut self, layout: Layout) {
        let titles = std::mem::take(&mut self.table.titles);
        titles.iter().for_each(|title| self.note(title));
        let mut words = titles.iter().flat_map(Row::filled);
        let subject = match layout.publisher {
            Publisher::Ilo => words.next(),
            Publisher::User => words
                .chain([&*self.table.name])
                .find(|words| matches!(own::heading(words), Heading::Of(_))),
            _ => None,
        };
        let (subject, sample) = (subject.unwrap_or_default().into(), Some(Vec::new()));
        let (unheaded, indices, merged) = Default::default();
        self.block = Some(Block { layout, sample, subject, unheaded, indices, merged });
        self.table.has_heading = true;
    }

    /// A line with no numbers may name the country of the rows below it.
    fn note(&mut self, row: &Row) {
        self.leftovers.other_lines += usize::from(row.filled().next().is_some());
        if let Some(country) = country_in_title(row) {
            self.table.area = country;
        }
    }

    /// Settles the layout, and reads the rows that were held back for that.
    fn end_sample(&mut self) -> Result<ControlFlow<()>> {
        let Some((sample, block)) =
            self.block.as_mut().and_then(|block| Some((block.sample.take()?, block)))
        else {
            return Ok(ControlFlow::Continue(()));
        };
        let layout = &mut block.layout;
        // R writes its rows' names under no heading at all.
        let is_one_longer = |row: &Row| {
            row.cells.len() == layout.heading.len() + 1
                && row.cell(0) == row.line.saturating_sub(1).to_string()
        };
        if !sample.is_empty() && sample.iter().all(is_one_longer) {
            let heading = std::iter::once("").chain(&layout.heading).collect();
            Layout::of(&heading).into_iter().for_each(|shifted| *layout = shifted);
        }
        layout.learn_from(&sample);
        if names_an_input(&layout.corner) || (block.subject.is_empty() && layout.corner.len() > 20)
        {
            block.subject = layout.corner.clone();
        }
        let (unheaded, headed): (Vec<usize>, Vec<usize>) =
            layout.spare().into_iter().partition(|&index| layout.heading[index].trim().is_empty());
        self.leftovers
            .columns
            .extend(headed.into_iter().map(|index| quoted(&layout.heading[index])));
        block.unheaded = unheaded;
        for row in &sample {
            if self.body(row)?.is_break() {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    fn body(&mut self, row: &Row) -> Result<ControlFlow<()>> {
        let Some(mut block) = self.block.take() else { return Ok(ControlFlow::Continue(())) };
        let flow = self.check_width(&block, row).and_then(|()| self.slots(&mut block, row));
        self.block = Some(block);
        flow
    }

    fn check_width(&mut self, block: &Block, row: &Row) -> Result<()> {
        let (width, line) = (block.layout.heading.len(), row.line);
        let is_digits =
            |cell: &str| !cell.is_empty() && cell.bytes().all(|byte| byte.is_ascii_digit());
        if row.separator == b',' && row.cells.get(width).is_some_and(is_digits) {
            return Err(Error::input(format!(
                "line {line} has more cells than the heading; put numbers with commas in quotes"
            )));
        }
        if self.names.len().max(self.areas.len()) > MOST_NAMES {
            return Err(Error::input(format!(
                "the limit is {MOST_NAMES} series, and as many areas"
            )));
        }
        for index in block.unheaded.iter().copied().chain(width..row.cells.len()) {
            if !is_blank(row.cell(index)) {
                self.leftovers
                    .columns
                    .insert(format!("number {}, which has no heading", index + 1));
            }
        }
        Ok(())
    }

    fn slots(&mut self, block: &mut Block, row: &Row) -> Result<ControlFlow<()>> {
        if block.layout.columns.iter().all(|column| row.cell(column.index).is_empty())
            && row.filled().nth(2).is_none()
        {
            self.note(row);
            return Ok(ControlFlow::Continue(()));
        }
        let cell = |index: Option<usize>| index.map_or("", |index| row.cell(index));
        let row_year = year_in(cell(block.layout.year));
        let series = self.series_of(block, row);
        let area = self.area_of(
            block,
            row,
            block.indices[&series].first().copied().unwrap_or(0),
            row_year,
        )?;
        let area = area.map_or(&self.table.area, |key| &self.areas[&key]);
        let last_outturn = year_in(cell(block.layout.last_outturn)).map(|dated| dated.year);
        let exponent = cell(block.layout.exponent).parse::<i8>().map_or(0, i32::from);

        for (column, &index) in block.layout.columns.iter().zip(&block.indices[&series]) {
            let text = row.cell(column.index);
            if is_blank(text) {
                continue;
            }
            let Some(Dated { year, is_fiscal, .. }) = column.year.or(row_year) else {
                if Readings::of(text).is_number() {
                    let why = || {
                        (
                            0,
                            format!(
                                "{} on line {} is not a year",
                                quoted(cell(block.layout.year)),
                                row.line
                            ),
                        )
                    };
                    self.leftovers.undated.get_or_insert_with(why).0 += 1;
                    break;
                }
                continue;
            };
            self.leftovers.has_fiscal_years |= is_fiscal;
            let observation = Observation {
                area: column.area.as_ref().unwrap_or(area),
                series: &self.names[index],
                index,
                year: year + i32::from(is_fiscal && self.fiscal_year == FiscalYear::End),
                value: f64::NAN,
                text,
                kind: row.kinds.get(column.index).copied().unwrap_or_default(),
                line: row.line,
                last_outturn,
            };
            if (self.take)(Slot { observation, separator: row.separator, exponent })?.is_break() {
                return Ok(ControlFlow::Break(()));
            }
        }
        Ok(ControlFlow::Continue(()))
    }

    /// The key among the block's indices of the row's series.
    fn series_of(&mut self, block: &mut Block, row: &Row) -> String {
        let layout = &block.layout;
        let [code, title] = layout.series.map(|index| index.map_or("", |index| row.cell(index)));
        let qualifiers = layout.qualifiers.iter().map(|&index| row.cell(index));
        let parts: Vec<&str> =
            [series_code(code, layout.publisher), title].into_iter().chain(qualifiers).collect();
        let key = parts.join("\n");
        if !block.indices.contains_key(&key) {
            let mut by_heading = HashMap::new();
            let indices = layout.columns.iter().map(|column| {
                *by_heading.entry(&column.series).or_insert_with(|| {
                    self.names.push(Name::new(
                        layout.publisher,
                        &parts,
                        &column.series,
                        &block.subject,
                    ));
                    self.names.len() - 1
                })
            });
            block.indices.insert(key.clone(), indices.collect());
        }
        key
    }

    /// The key among the areas of the row's. `None` where the table has no column of areas.
    fn area_of(
        &mut self,
        block: &mut Block,
        row: &Row,
        series: usize,
        year: Option<Dated>,
    ) -> Result<Option<String>> {
        let layout = &block.layout;
        if layout.areas.is_empty() {
            return Ok(None);
        }
        let cells: Vec<&str> = layout.areas.iter().map(|&index| row.cell(index)).collect();
        let key = cells.join("\n");
        if layout.publisher == Publisher::User {
            // Merged cells name an area once for a block of rows, in which no figure comes twice.
            let ((named, figures), figure) =
                (&mut block.merged, (series, year.map(|dated| dated.year)));
            if cells.iter().any(|cell| !cell.is_empty()) {
                (*named, *figures) = (key.clone(), HashSet::from([figure]));
            } else if !named.is_empty() && figures.insert(figure) {
                return Ok(Some(named.clone()));
            }
        }
        if !self.areas.contains_key(&key) {
            // To the UN that is a region, and the country has a longer name.
            let is_region = layout.publisher == Publisher::Wpp && cells.contains(&"Micronesia");
            let area = if is_region { Ok(Area::other("Micronesia")) } else { Area::of(&cells) };
            self.areas
                .insert(key.clone(), area.map_err(|error| error.at(format!("line {}", row.line)))?);
        }
        Ok(Some(key))
    }
}
