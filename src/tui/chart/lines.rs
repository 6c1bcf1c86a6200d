//! A chart of lines over the years.

use ratatui::{buffer::Buffer, layout::Rect, style::Style, text::Span, widgets::Widget};

use super::{
    scale::{Scale, year_ticks},
    stroke::{Canvas, Pen},
};
use crate::{
    analysis::Band,
    text,
    tui::{
        drawing::{flow, write},
        look,
    },
    units::{Unit, ends},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Main,
    History,
    Baseline,
    Other(usize),
}

impl Role {
    fn glyph(self) -> char {
        match self {
            Self::Main => '*',
            Self::History => '.',
            Self::Baseline => 'o',
            Self::Other(place) => ['x', '+', '#', '%', '@', '&', '=', '$', '^', '~'][place % 10],
        }
    }

    fn style(self) -> Style {
        match self {
            Self::Main => look::ACCENT,
            Self::History => look::PLAIN,
            Self::Baseline => look::BASELINE,
            Self::Other(place) => look::nth(place),
        }
    }

    fn pen(self, braille: bool) -> Pen {
        match (self, braille) {
            (Self::Main, false) => Pen::Smooth,
            (Self::Main | Self::History, true) => Pen::Braille(1),
            (Self::History, false) => Pen::Marks('.', 1),
            (Self::Baseline, true) => Pen::Braille(3),
            _ => Pen::Marks(self.glyph(), 2),
        }
    }
}

const BAND_GLYPHS: [char; 2] = ['.', ':'];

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
}

pub struct LineChart {
    /// The first is drawn on top.
    pub lines: Vec<Line>,
    /// Shaded behind the lines, the widest first.
    pub bands: Vec<Band>,
    pub unit: Unit,
    pub log: bool,
    pub braille: bool,
    pub cursor: Option<i32>,
    /// Whether to leave out the legend and the end labels.
    pub small: bool,
}

impl LineChart {
    pub fn new(mut lines: Vec<Line>, unit: Unit) -> Self {
        lines.retain(|line| !line.points.is_empty());
        Self {
            lines,
            bands: Vec::new(),
            unit,
            log: false,
            braille: false,
            cursor: None,
            small: false,
        }
    }

    fn points(&self) -> impl Iterator<Item = (i32, f64)> {
        let ranges = self.bands.iter().flat_map(|band| &band.ranges);
        let edges = ranges.flat_map(|&(year, low, high)| [(year, low), (year, high)]);
        self.lines.iter().flat_map(|line| line.points.iter().copied()).chain(edges)
    }

    pub fn can_be_log(&self) -> bool {
        self.points().all(|(_, value)| value > 0.0)
    }

    fn scale(&self, rows: usize) -> Scale {
        let (min, max) = ends(self.points().map(|(_, value)| value));
        if self.log && self.can_be_log() {
            return Scale::logarithmic(min, max, rows);
        }
        let spacing = if rows <= 5 { 1 } else { 2 + rows / 16 };
        Scale::linear(min, max, rows, spacing, self.unit.least_range(max))
    }

    /// Each line's glyph and name, or its value at the cursor.
    fn legend(&self, width: usize) -> Vec<Span<'static>> {
        let longest_name = (width / 2).saturating_sub(4).max(12);
        let entry = |line: &Line| {
            let name = text::shorten(&line.name, longest_name);
            let value = match self.cursor {
                Some(year) => {
                    format!(" {}", self.unit.show(line.points.iter().find(|p| p.0 == year)?.1))
                }
                None => String::new(),
            };
            Some(Span::styled(format!("{} {name}{value}", line.role.glyph()), line.role.style()))
        };
        let year = self.cursor.map(|year| Span::styled(format!("{year}:"), look::STRONG));
        let band = |(band, glyph): (&Band, char)| {
            let range = band.ranges.iter().find(|range| Some(range.0) == self.cursor);
            let range = range.map(|&(_, low, high)| {
                format!(" {} to {}", self.unit.show(low), self.unit.show(high))
            });
            Span::styled(
                format!("{glyph} {} band{}", band.name, range.unwrap_or_default()),
                look::FAINT,
            )
        };
        let bands = self.bands.iter().zip(BAND_GLYPHS).map(band);
        year.into_iter().chain(self.lines.iter().filter_map(entry)).chain(bands).collect()
    }

    /// The last value of each line that reaches the chart's right edge.
    fn endings(&self, last_year: i32) -> Vec<(Role, f64, String)> {
        let ending = |line: &Line| {
            let &(_, value) = line.points.last().filter(|end| end.0 == last_year && !self.small)?;
            Some((line.role, value, format!("{} {}", line.role.glyph(), self.unit.show(value))))
        };
        self.lines.iter().filter_map(ending).collect()
    }
}

/// Where things go across a plot.
struct Across {
    first: i32,
    last: i32,
    columns_per_year: f64,
}

impl Across {
    fn position(&self, year: i32) -> f64 {
        f64::from(year - self.first) * self.columns_per_year
    }
}

impl Widget for &LineChart {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let years = || self.points().map(|(year, _)| year);
        let (Some(first), Some(last)) = (years().min(), years().max()) else { return };
        let legend =
            if self.small { Vec::new() } else { flow(self.legend(area.width.into()), area.width) };
        // A short chart puts its years on the axis itself.
        let axis_rows = if area.height >= 16 { 2 } else { 1 };
        let rows = area.height.saturating_sub(axis_rows + legend.len() as u16);
        let scale = self.scale(rows.into());
        let endings = self.endings(last);
        let left = scale.label_width() as u16 + 2;
        let right = endings.iter().map(|(.., label)| label.len() as u16).max().unwrap_or(0);
        let plot = Rect::new(area.x + left, area.y, area.width.saturating_sub(left + right), rows);
        if plot.width < 6 || plot.height < 2 {
            return write(buffer, area, 0, 0, "Too small to chart", look::FAINT);
        }
        let columns_per_year = f64::from(plot.width - 1) / f64::from((last - first).max(1));
        let across = Across { first, last, columns_per_year };

        draw_value_axis(buffer, area, rows, &scale);
        draw_year_axis(buffer, area, plot, &across, axis_rows);
        self.draw_lines(&mut Canvas { area: plot, buffer }, &across, &scale);
        draw_endings(buffer, Rect { x: plot.right(), width: right, ..plot }, endings, &scale);
        for (row, line) in (rows + axis_rows..).zip(legend) {
            buffer.set_line(area.x, area.y + row, &line, area.width);
        }
    }
}

impl LineChart {
    fn draw_lines(&self, canvas: &mut Canvas, across: &Across, scale: &Scale) {
        for (band, glyph) in self.bands.iter().zip(BAND_GLYPHS) {
            let edge = |side: fn(&(i32, f64, f64)) -> f64| -> Vec<(f64, f64)> {
                band.ranges
                    .iter()
                    .map(|range| (across.position(range.0), scale.position(side(range))))
                    .collect()
            };
            canvas.shade(&edge(|range| range.1), &edge(|range| range.2), glyph, look::FAINT);
        }
        if let Some(year) = self.cursor.filter(|&year| year >= across.first) {
            let rows = 0..canvas.area.height;
            rows.for_each(|row| canvas.put(across.position(year), row.into(), ':', look::PLAIN));
        }
        let place = |&(year, value): &(i32, f64)| (across.position(year), scale.position(value));
        for line in self.lines.iter().rev() {
            for unbroken in line.points.chunk_by(|a, b| a.0 + 1 == b.0) {
                let points: Vec<_> = unbroken.iter().map(place).collect();
                // Among a band's dots, a smooth line would be lost.
                let pen = match (line.role, self.bands.is_empty(), points.len()) {
                    (Role::Main, false, _) | (Role::Other(_), _, 1) => {
                        Pen::Marks(line.role.glyph(), 1)
                    }
                    _ => line.role.pen(self.braille),
                };
                canvas.line(&points, pen, line.role.style());
            }
        }
        for line in self.lines.iter().rev() {
            let at_cursor = line.points.iter().find(|point| Some(point.0) == self.cursor);
            // A mark shows where history ends and the projection starts.
            let has_past =
                line.role == Role::Main && self.lines.iter().any(|l| l.role == Role::History);
            let start = line.points.first().filter(|_| has_past || line.points.len() == 1);
            for (x, y) in at_cursor.into_iter().chain(start).map(place) {
                canvas.put(x, y, line.role.glyph(), line.role.style());
            }
        }
    }
}

pub(super) fn draw_value_axis(buffer: &mut Buffer, area: Rect, rows: u16, scale: &Scale) {
    let width = scale.label_width();
    for row in 0..rows {
        let tick = scale.ticks.iter().find(|(cell, _)| *cell == usize::from(row));
        let label = tick.map_or("", |(_, label)| label);
        write(buffer, area, 0, rows - 1 - row, &format!("{label:>width$}"), look::PLAIN);
        write(
            buffer,
            area,
            width as u16 + 1,
            rows - 1 - row,
            if tick.is_some() { "+" } else { "|" },
            look::FAINT,
        );
    }
}

fn draw_year_axis(buffer: &mut Buffer, area: Rect, plot: Rect, across: &Across, axis_rows: u16) {
    let left = plot.x - area.x;
    write(
        buffer,
        area,
        left - 1,
        plot.height,
        &format!("+{}", "-".repeat(plot.width.into())),
        look::FAINT,
    );
    for year in year_ticks(across.first, across.last, across.columns_per_year) {
        let column = left + across.position(year).round() as u16;
        write(buffer, area, column, plot.height, "+", look::FAINT);
        let start = column.saturating_sub(2).min(area.width.saturating_sub(4));
        write(buffer, area, start, plot.height + axis_rows - 1, &year.to_string(), look::PLAIN);
    }
}

/// Labels keep their order, and move apart where they would cover one another.
fn draw_endings(
    buffer: &mut Buffer,
    area: Rect,
    mut endings: Vec<(Role, f64, String)>,
    scale: &Scale,
) {
    endings.sort_by(|a, b| b.1.total_cmp(&a.1));
    let mut free = 0;
    for (place, (role, value, label)) in endings.iter().enumerate() {
        let wanted = (f64::from(area.height - 1) - scale.position(*value).round()) as u16;
        let lowest = area.height.saturating_sub((endings.len() - place) as u16);
        let row = wanted.min(lowest).max(free);
        write(buffer, area, 0, row, label, role.style());
        free = row + 1;
    }
}
