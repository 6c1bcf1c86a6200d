//! A chart of lines over the years.

use super::Scale;
use crate::units::{Unit, ends};

/// What a line stands for, which decides how it is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Main,
    History,
    /// The stretch of the main line that is the IMF's forecast.
    Forecast,
    Baseline,
    /// One of any others, numbered from zero.
    Other(usize),
}

impl Role {
    pub fn is_scenario(self) -> bool {
        !matches!(self, Self::History | Self::Forecast)
    }
}

#[derive(Clone)]
pub struct Line {
    pub name: String,
    pub role: Role,
    /// Finite values, in order of year. The line breaks where a year is missing.
    pub points: Vec<(i32, f64)>,
}

impl Line {
    pub fn new(
        name: impl Into<String>,
        role: Role,
        points: impl IntoIterator<Item = (i32, f64)>,
    ) -> Self {
        Self { name: name.into(), role, points: points.into_iter().collect() }
    }

    pub fn at(&self, year: i32) -> Option<f64> {
        self.points.iter().find(|point| point.0 == year).map(|point| point.1)
    }

    /// Its unbroken stretches.
    pub fn stretches(&self) -> impl Iterator<Item = &[(i32, f64)]> {
        self.points.chunk_by(|a, b| a.0 + 1 == b.0)
    }
}

/// A level that is ruled across a chart.
#[derive(Clone)]
pub struct MarkedLevel {
    pub value: f64,
    pub name: String,
    /// Where there is little room.
    pub short_name: &'static str,
}

#[derive(Clone)]
pub struct Band {
    pub name: &'static str,
    /// Each year's low and high.
    pub ranges: Vec<(i32, f64, f64)>,
}

#[derive(Clone)]
pub struct Chart {
    pub title: String,
    pub unit: Unit,
    /// The first is drawn on top. None is empty.
    pub lines: Vec<Line>,
    /// Shaded behind the lines, the widest first.
    pub bands: Vec<Band>,
    /// Levels such as where income groups start, each with its name. Those within the chart are marked.
    pub thresholds: Vec<MarkedLevel>,
    /// Whether each other line is there to be compared with the main one, and so may have a panel of its own.
    pub is_of_pairs: bool,
}

impl Chart {
    pub fn new(title: impl Into<String>, unit: Unit, mut lines: Vec<Line>) -> Self {
        lines.retain(|line| !line.points.is_empty());
        Self {
            title: title.into(),
            unit,
            lines,
            bands: Vec::new(),
            thresholds: Vec::new(),
            is_of_pairs: false,
        }
    }

    fn points(&self) -> impl Iterator<Item = (i32, f64)> {
        let ranges = self.bands.iter().flat_map(|band| &band.ranges);
        let edges = ranges.flat_map(|&(year, low, high)| [(year, low), (year, high)]);
        self.lines.iter().flat_map(|line| line.points.iter().copied()).chain(edges)
    }

    /// From the bottom up. The past and a forecast lie on the main line, of which they may be a part.
    pub fn in_drawing_order(&self) -> Vec<&Line> {
        let has_forecast = self.lines.iter().any(|line| line.role == Role::Forecast);
        let mut lines: Vec<&Line> = self.lines.iter().rev().collect();
        lines.sort_by_key(|line| has_forecast && !line.role.is_scenario());
        lines
    }

    /// The last point of history, if `line` goes on from there.
    pub fn end_of_history(&self, line: &Line) -> Option<(i32, f64)> {
        let history = self.lines.iter().find(|line| line.role == Role::History)?;
        let (end, start) = (*history.points.last()?, line.points.first()?);
        (end.0 <= start.0).then_some(end)
    }

    /// A line's unbroken stretches. History runs on to where the main line starts, which for a
    /// growth rate is a year later.
    pub fn joined_stretches(&self, line: &Line) -> Vec<Vec<(i32, f64)>> {
        let mut stretches: Vec<Vec<_>> = line.stretches().map(<[_]>::to_vec).collect();
        let main =
            self.lines.iter().find(|main| main.role == Role::Main && line.role == Role::History);
        let start = main.and_then(|main| self.end_of_history(main).and(main.points.first()));
        if let Some((last, &start)) = stretches.last_mut().zip(start) {
            last.extend((last.last() != Some(&start)).then_some(start));
        }
        stretches
    }

    /// The first and the last, unless there is nothing to draw.
    pub fn years(&self) -> Option<(i32, i32)> {
        let years = || self.points().map(|(year, _)| year);
        years().min().zip(years().max())
    }

    pub fn can_be_log(&self) -> bool {
        self.points().all(|(_, value)| value > 0.0)
    }

    fn values(&self) -> (f64, f64) {
        ends(self.points().map(|(_, value)| value))
    }

    /// Whether the first line is past the level halfway along, and so leaves room for its name at the end.
    pub fn passes_early(&self, level: f64) -> bool {
        let middle = self.years().map(|(first, last)| first.midpoint(last));
        self.lines
            .first()
            .zip(middle)
            .and_then(|(line, year)| line.at(year))
            .is_some_and(|value| value > level)
    }

    /// Those between the ends of `scale`, which has so many cells.
    pub fn thresholds_on(&self, scale: &Scale, cells: usize) -> impl Iterator<Item = &MarkedLevel> {
        let is_within = move |level: &&MarkedLevel| {
            (0.0..=cells as f64 - 1.0).contains(&scale.position(level.value))
        };
        self.thresholds.iter().filter(is_within)
    }

    /// The value axis on so many rows of characters.
    pub fn scale_on_rows(&self, rows: usize, log: bool) -> Scale {
        let (min, max) = self.values();
        if log && self.can_be_log() && self.unit.names.is_empty() {
            return Scale::logarithmic(min, max, rows);
        }
        let spacing = if rows <= 5 { 1 } else { 2 + rows / 16 };
        Scale::linear(min, max, rows, spacing, self.unit.least_range(max)).in_names_of(self.unit)
    }

    /// The value axis on a page.
    pub fn scale_on_page(&self) -> Scale {
        let (min, max) = self.values();
        Scale::between_ticks(min, max, self.unit.least_range(max)).in_names_of(self.unit)
    }

    /// Each line that reaches the last year, with its value there, the highest first.
    pub fn endings(&self) -> Vec<(&Line, f64)> {
        let Some((_, last)) = self.years() else { return Vec::new() };
        let mut endings: Vec<_> = self
            .lines
            .iter()
            .filter(|line| line.role != Role::Forecast)
            .filter_map(|line| Some((line, line.at(last)?)))
            .collect();
        endings.sort_by(|a, b| b.1.total_cmp(&a.1));
        endings
    }
}
