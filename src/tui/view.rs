//! What is on screen, apart from the scenario itself.

use crate::chart::{ChartForm, Past};
use crate::results::{Level, Results};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum TableForm {
    /// One region's series.
    #[default]
    Paths,
    /// One series' regions.
    League,
    /// The model's own table with this key.
    Sheet(&'static str),
}

/// The order of the league table.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    Value,
    PlacesGained,
    Baseline,
    Name,
}

pub struct Wanted {
    pub region: Option<String>,
    pub series: Option<String>,
}

#[derive(Clone, Default)]
pub struct SelectedInput {
    pub key: String,
    /// Where it was in the list, for when it no longer applies.
    pub index: usize,
}

#[derive(Clone, Copy)]
pub struct SelectedSeries {
    pub key: &'static str,
    /// The leading series then. Another question leads with another, which is then shown instead.
    pub lead: &'static str,
}

/// Selections are keys, so they stay right as inputs and results come and go.
#[derive(Default)]
pub struct View {
    /// The key of the model that it was set for.
    pub model: &'static str,
    /// What a tour wants shown when the results come.
    pub wanted: Option<Wanted>,
    pub input: SelectedInput,
    /// The series charted, which is also the table's selected row. By default, the leading one.
    pub series: Option<SelectedSeries>,
    /// The key of the selected region. By default, the leading one.
    pub region: Option<String>,
    /// The year that the chart and the table share. [`Self::year_in`] keeps it within the results.
    pub cursor: Option<i32>,
    pub form: ChartForm,
    pub log: bool,
    pub past: Past,
    /// The series of the blocks that were on after the last key.
    pub blocks_on: Vec<&'static str>,
    /// Years between the table's columns. Without it, the table picks years that fit.
    pub step: Option<i32>,
    pub differences: bool,
    /// By default the league table, if there are regions.
    pub table: Option<TableForm>,
    /// In one of the model's own tables: the selected row, and the columns scrolled past.
    pub sheet_row: usize,
    pub sheet_columns_passed: usize,
    /// The lines of an answer's tables that are scrolled past. Drawing keeps it within them.
    pub lines_passed: std::cell::Cell<u16>,
    /// Which regions the league table ranks.
    pub level: Level,
    pub order: Order,
    pub reversed: bool,
    /// The keys of the regions charted beside the selected one.
    pub marked: Vec<String>,
}

impl View {
    pub fn year_in(&self, results: &Results) -> Option<i32> {
        self.cursor.map(|year| year.clamp(results.first_year, results.last_year))
    }
}

/// `index` moved `by`, staying within a list of `length`.
pub fn moved(index: usize, by: i32, length: usize) -> usize {
    index.saturating_add_signed(by as isize).min(length.saturating_sub(1))
}

/// The one of `all` that is `by` places after `current`, going round.
pub fn cycled<T: Copy + PartialEq>(all: &[T], current: T, by: i32) -> T {
    let index = all.iter().position(|&item| item == current).unwrap_or(0);
    let next = (index as i32 + by).checked_rem_euclid(all.len() as i32);
    next.map_or(current, |next| all[next as usize])
}
