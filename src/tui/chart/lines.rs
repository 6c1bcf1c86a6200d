//! Drawing a chart of lines in characters.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Span;
use ratatui::widgets::Widget;

use super::stroke::{Canvas, Pen};
use crate::chart::{Band, Chart, Line, Role, Scale, year_ticks};
use crate::text;
use crate::tui::drawing::{flow, write};
use crate::tui::look;

impl Role {
    fn glyph(self) -> char {
        match self {
            Self::Main => '*',
            Self::History => '.',
            Self::Forecast => 'f',
            Self::Baseline => 'o',
            Self::Other(index) => ['x', '+', '#', '%', '@', '&', '=', '$', '^', '~'][index % 10],
        }
    }

    fn style(self) -> Style {
        match self {
            Self::Main | Self::Forecast => look::ACCENT,
            Self::History => look::PLAIN,
            Self::Baseline => look::BASELINE,
            Self::Other(index) => look::nth(index),
        }
    }

    fn pen(self, braille: bool) -> Pen {
        match (self, braille) {
            (Self::Main, false) => Pen::Smooth,
            (Self::Main | Self::History, true) => Pen::Braille(1),
            (Self::History, false) | (Self::Forecast, _) => Pen::Marks(self.glyph(), 1),
            (Self::Baseline, true) => Pen::Braille(3),
            _ => Pen::Marks(self.glyph(), 2),
        }
    }
}

const BAND_GLYPHS: [char; 2] = ['.', ':'];

pub struct LineChart<'a> {
    pub chart: &'a Chart,
    pub log: bool,
    pub braille: bool,
    pub cursor: Option<i32>,
    /// Whether to leave out the legend and the end labels.
    pub small: bool,
}

impl<'a> LineChart<'a> {
    pub fn new(chart: &'a Chart) -> Self {
        Self { chart, log: false, braille: false, cursor: None, small: false }
    }

    /// Each line's glyph and name, or its value at the cursor.
    fn legend(&self, width: usize) -> Vec<Span<'static>> {
        let longest_name = (width / 2).saturating_sub(4).max(12);
        let entry = |line: &Line| {
            let name = text::shorten(&line.name, longest_name);
            let value = match self.cursor {
                Some(year) => {
                    format!(" {}", self.chart.unit.show(line.at(year)?))
                }
                None => String::new(),
            };
            Some(Span::styled(format!("{} {name}{value}", line.role.glyph()), line.role.style()))
        };
        let year = self.cursor.map(|year| Span::styled(format!("{year}:"), look::STRONG));
        let band = |(band, glyph): (&Band, char)| {
            let range = band.ranges.iter().find(|range| Some(range.0) == self.cursor);
            let range = range.map(|&(_, low, high)| {
                format!(" {} to {}", self.chart.unit.show(low), self.chart.unit.show(high))
            });
            Span::styled(
                format!("{glyph} {} band{}", band.name, range.unwrap_or_default()),
                look::FAINT,
            )
        };
        let bands = self.chart.bands.iter().zip(BAND_GLYPHS).map(band);
        year.into_iter().chain(self.chart.lines.iter().filter_map(entry)).chain(bands).collect()
    }

    /// The label at the right edge of each line that reaches it, the highest first.
    fn endings(&self) -> Vec<(Role, f64, String)> {
        let label = |(line, value): (&Line, f64)| {
            (line.role, value, format!("{} {}", line.role.glyph(), self.chart.unit.show(value)))
        };
        self.chart.endings().into_iter().filter(|_| !self.small).map(label).collect()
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

impl Widget for &LineChart<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Some((first, last)) = self.chart.years() else { return };
        let legend =
            if self.small { Vec::new() } else { flow(self.legend(area.width.into()), area.width) };
        // A short chart puts its years on the axis itself.
        let axis_rows = if area.height >= 16 { 2 } else { 1 };
        let rows = area.height.saturating_sub(axis_rows + legend.len() as u16);
        let scale = self.chart.scale_on_rows(rows.into(), self.log);
        let endings = self.endings();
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

impl LineChart<'_> {
    fn draw_lines(&self, canvas: &mut Canvas, across: &Across, scale: &Scale) {
        for (band, glyph) in self.chart.bands.iter().zip(BAND_GLYPHS) {
            let edge = |side: fn(&(i32, f64, f64)) -> f64| -> Vec<(f64, f64)> {
                band.ranges
                    .iter()
                    .map(|range| (across.position(range.0), scale.position(side(range))))
                    .collect()
            };
            canvas.shade(&edge(|range| range.1), &edge(|range| range.2), glyph, look::FAINT);
        }
        let thresholds = self.chart.thresholds_on(scale, canvas.area.height.into());
        for (name, value) in thresholds.filter(|_| !self.small) {
            let dashes = usize::from(canvas.area.width).saturating_sub(name.len()) / 2;
            let rule = if self.chart.passes_early(value) {
                "- ".repeat(dashes) + name
            } else {
                name.to_owned() + &" -".repeat(dashes)
            };
            for (column, glyph) in (0..).zip(rule.chars()) {
                canvas.put(f64::from(column), scale.position(value), glyph, look::FAINT);
            }
        }
        if let Some(year) = self.cursor.filter(|&year| year >= across.first) {
            let rows = 0..canvas.area.height;
            rows.for_each(|row| canvas.put(across.position(year), row.into(), ':', look::PLAIN));
        }
        let position = |&(year, value): &(i32, f64)| (across.position(year), scale.position(value));
        for line in self.chart.in_drawing_order() {
            for unbroken in line.stretches() {
                let points: Vec<_> = unbroken.iter().map(position).collect();
                // Among a band's dots, a smooth line would be lost.
                let pen = match (line.role, self.chart.bands.is_empty(), points.len()) {
                    (Role::Main, false, _) | (Role::Other(_), _, 1) => {
                        Pen::Marks(line.role.glyph(), 1)
                    }
                    _ => line.role.pen(self.braille),
                };
                canvas.line(&points, pen, line.role.style());
            }
        }
        for line in self.chart.lines.iter().rev() {
            let at_cursor = line.points.iter().find(|point| Some(point.0) == self.cursor);
            // A mark shows where history ends and the projection starts.
            let has_past = line.role == Role::Main
                && self.chart.lines.iter().any(|other| {
                    other.role == Role::History
                        && other.points.last().map(|end| end.0)
                            <= line.points.first().map(|start| start.0)
                });
            let start = line.points.first().filter(|_| has_past || line.points.len() == 1);
            for (x, y) in at_cursor.into_iter().chain(start).map(position) {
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
fn draw_endings(buffer: &mut Buffer, area: Rect, endings: Vec<(Role, f64, String)>, scale: &Scale) {
    let mut free = 0;
    for (index, (role, value, label)) in endings.iter().enumerate() {
        let wanted = (f64::from(area.height - 1) - scale.position(*value).round()) as u16;
        let lowest = area.height.saturating_sub((endings.len() - index) as u16);
        let row = wanted.min(lowest).max(free);
        write(buffer, area, 0, row, label, role.style());
        free = row + 1;
    }
}
