//! What is on screen, apart from the scenario itself.

use crate::results::Level;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Pane {
    #[default]
    Parameters,
    Chart,
    Table,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum ChartForm {
    #[default]
    Single,
    Grid,
    Bars,
}

/// How much of the past a chart shows.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Past {
    #[default]
    Recent,
    All,
    None,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum TableForm {
    /// One region's series.
    #[default]
    Paths,
    /// One series' regions.
    League,
    /// One of the model's own tables.
    Sheet(usize),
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

#[derive(Default)]
pub struct View {
    pub focus: Pane,
    pub zoomed: bool,
    pub presenting: bool,
    /// The region and the series that a tour wants shown when the results come.
    pub wanted: Option<(Option<String>, Option<String>)>,
    /// The selected input's place among those that apply.
    pub input: usize,
    /// The series charted, which is also the table's selected row.
    pub series: &'static str,
    pub region: usize,
    /// The year cursor, which the chart and the table share.
    pub year: Option<i32>,
    pub form: ChartForm,
    pub log: bool,
    pub past: Past,
    pub braille: bool,
    /// Years between the table's columns. Without it, the table picks years that fit.
    pub step: Option<i32>,
    pub differences: bool,
    pub table: TableForm,
    /// In one of the model's own tables: the selected row, and the columns scrolled past.
    pub cell: (usize, usize),
    /// Which regions the league table ranks.
    pub level: Level,
    pub order: Order,
    pub reversed: bool,
    /// The keys of the regions charted beside the selected one.
    pub marked: Vec<String>,
}

/// `place` moved `by`, staying within a list of `length`.
pub fn moved(place: usize, by: i32, length: usize) -> usize {
    place.saturating_add_signed(by as isize).min(length.saturating_sub(1))
}

/// The one of `all` that is `by` places after `current`, going round.
pub fn cycled<T: Copy + PartialEq>(all: &[T], current: T, by: i32) -> T {
    let place = all.iter().position(|&item| item == current).unwrap_or(0);
    let next = (place as i32 + by).checked_rem_euclid(all.len() as i32);
    next.map_or(current, |next| all[next as usize])
}
