//! The model's own table that is on show.

use super::app::App;
use super::view::TableForm;
use crate::chart::Scatter;
use crate::models::Table;
use crate::sheet::Sheet;

impl App {
    /// With the year that it is for.
    fn table(&self) -> Option<(&'static Table, i32)> {
        let TableForm::Sheet(key) = self.table_form() else { return None };
        let table = self.session.model().tables.iter().find(|table| table.key == key)?;
        Some((table, self.year().unwrap_or(self.session.results.as_ref()?.last_year)))
    }

    /// Its title, and its cells with names in place of keys.
    pub fn sheet(&self) -> Option<(String, Sheet)> {
        let ((table, year), outcome) = (self.table()?, self.outcome()?);
        let mut sheet = (table.build)(&outcome, year).unwrap_or_default();
        let results = outcome.results;
        let name_of = |key: &str| {
            let region = results.region_index(key).map(|index| &*results.regions[index].name);
            (table.name_of)(key).or(region).map(String::from)
        };
        for heading in &mut sheet.columns {
            *heading = name_of(heading).unwrap_or(std::mem::take(heading));
        }
        for first in sheet.rows.iter_mut().filter_map(|row| row.first_mut()) {
            if let Some(name) = name_of(&first.for_reading()) {
                *first = name.into();
            }
        }
        Some((table.title_in(results, year), sheet))
    }

    /// Its title and its points, if it has a chart of its own.
    pub fn sheet_picture(&self) -> Option<(String, Scatter)> {
        let ((table, year), outcome) = (self.table()?, self.outcome()?);
        Some((table.title_in(outcome.results, year), table.picture?(&outcome, year)?))
    }

    /// The selected region's row, in a table that has one.
    pub fn row_of_region(&self, sheet: &Sheet) -> Option<usize> {
        let name = &self.region().filter(|_| self.has_regions())?.name;
        sheet
            .rows
            .iter()
            .position(|row| row.first().is_some_and(|cell| cell.for_reading() == *name))
    }

    pub fn sheet_row(&self, sheet: &Sheet) -> usize {
        self.row_of_region(sheet).unwrap_or(self.view.sheet_row)
    }
}
