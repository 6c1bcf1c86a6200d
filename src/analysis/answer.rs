//! What an analysis finds: words, a table, and the makings of a picture.

use crate::chart::{Chart, Scatter};
use crate::inputs::Value;
use crate::notice::Notice;
use crate::sheet::Sheet;
use crate::units::Unit;

#[derive(Clone, Default)]
pub struct Answer {
    pub title: String,
    /// The finding, the most important sentence first.
    pub sentences: Vec<String>,
    pub sheet: Sheet,
    /// For reading, where the sheet is for programs.
    pub tables: Vec<Sheet>,
    pub picture: Picture,
    pub notices: Vec<Notice>,
    /// The input and the value that would apply it.
    pub edit: Option<(String, Value)>,
    /// Whether it only says how near a goal can be approached.
    pub falls_short: bool,
}

#[derive(Clone, Default)]
pub enum Picture {
    #[default]
    None,
    Lines(Chart),
    /// A row for each label: its stretches along one axis, and its figure.
    Bars {
        rows: Vec<(String, Vec<Span>, String)>,
        legend: String,
    },
    /// A bar for each label, made of a value for each part.
    Stacked {
        title: String,
        parts: Vec<String>,
        bars: Vec<(String, Vec<f64>)>,
        unit: Unit,
    },
    Points(Scatter),
    /// Values by row and column, with those two's titles and labels.
    Heat {
        axes: [(String, Vec<String>); 2],
        values: Vec<Vec<Option<f64>>>,
        unit: Unit,
    },
}

#[derive(Clone)]
pub struct Span {
    pub from: f64,
    pub to: f64,
    pub kind: SpanKind,
}

#[derive(Clone, Copy)]
pub enum SpanKind {
    Up,
    Down,
    /// A level, rather than a change.
    Mark,
}

impl SpanKind {
    pub fn of_change(change: f64) -> Self {
        if change < 0.0 { Self::Down } else { Self::Up }
    }
}

impl Answer {
    /// Its tables for reading, or else its sheet.
    pub fn for_reading(&self) -> &[Sheet] {
        if self.tables.is_empty() { std::slice::from_ref(&self.sheet) } else { &self.tables }
    }

    /// Says so if some runs had no solution. `first` is the reason of the first.
    pub(super) fn count_failures(
        &mut self,
        failed: usize,
        of: usize,
        what: &str,
        first: Option<String>,
    ) {
        let reason = first.map(|why| format!(" The first: {why}.")).unwrap_or_default();
        let text = format!("{failed} of {of} {what} have no solution and are left out.{reason}");
        self.notices.extend((failed > 0).then(|| Notice::warning(text)));
    }
}
