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
    SheetRow(usize),
    /// By its place among a picker's matches.
    Item(usize),
}

/// Drawing fills it in, since only then is the layout known.
#[derive(Default)]
pub struct Targets(RefCell<Vec<(Rect, Target)>>);

impl Targets {
    pub fn clear(&self) {
        self.0.borrow_mut().clear();
    }

    pub fn add(&self, area: Rect, target: Target) {
        self.0.borrow_mut().push((area, target));
    }

    /// One for each row of `area`, from the top. Some rows are no target.
    pub fn add_rows(&self, area: Rect, targets: impl IntoIterator<Item = Option<Target>>) {
        let rows = area.rows().zip(targets).filter_map(|(row, target)| Some((row, target?)));
        self.0.borrow_mut().extend(rows);
    }

    /// A pane comes before what is in it.
    pub fn at(&self, position: Position) -> Vec<Target> {
        let all = self.0.borrow();
        all.iter().filter(|(area, _)| area.contains(position)).map(|(_, target)| *target).collect()
    }
}
