//! What lies where on the last frame, for the mouse.

use std::cell::RefCell;

use ratatui::layout::{Position, Rect};

use super::mode::Pane;

#[derive(Clone, Copy)]
pub enum Target {
    Pane(Pane),
    /// By its place among the inputs.
    Input(usize),
    Series(&'static str),
    Region(usize),
    Year(i32),
    SheetRow(usize),
    /// By its place among a picker's matches, or the path editor's rows.
    Item(usize),
    /// By its place among the path editor's tabs.
    PathForm(usize),
}

/// Drawing fills it in, since only then is the layout known.
#[derive(Default)]
pub struct Targets {
    all: RefCell<Vec<(Rect, Target)>>,
    /// Where a row was clicked, until the next key. Its list keeps it under the pointer.
    pub clicked: Option<Position>,
}

impl Targets {
    pub fn clear(&self) {
        self.all.borrow_mut().clear();
    }

    pub fn add(&self, area: Rect, target: Target) {
        self.all.borrow_mut().push((area, target));
    }

    /// One for each row of `area`, from the top. Some rows are no target.
    pub fn add_rows(&self, area: Rect, targets: impl IntoIterator<Item = Option<Target>>) {
        let rows = area.rows().zip(targets).filter_map(|(row, target)| Some((row, target?)));
        self.all.borrow_mut().extend(rows);
    }

    /// The columns of a chart, each with its year.
    pub fn add_years(&self, columns: Vec<(Rect, i32)>) {
        let years = columns.into_iter().map(|(column, year)| (column, Target::Year(year)));
        self.all.borrow_mut().extend(years);
    }

    /// A pane comes before what is in it.
    pub fn at(&self, position: Position) -> Vec<Target> {
        let all = self.all.borrow();
        all.iter().filter(|(area, _)| area.contains(position)).map(|(_, target)| *target).collect()
    }
}
