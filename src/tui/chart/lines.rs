//! Drawing a chart of lines in characters.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Line as Row;

use super::axes;
use super::canvas::{Canvas, Point};
use super::ends::Ends;
use super::glyphs::Glyphs;
use super::legend::{Legend, after};
use super::stroke::{Pen, Strokes};
use crate::chart::{Chart, Line, Role, Scale, year_ticks};
use crate::tui::drawing::write;
use crate::tui::look;

pub struct LineChart<'a> {
    pub chart: &'a Chart,
    pub glyphs: &'a Glyphs,
    pub log: bool,
    pub cursor: Option<i32>,
    /// Whether to leave out the legend and the end labels.
    pub small: bool,
}

/// Where years and values go on a plot.
struct Placing {
    first: i32,
    columns_per_year: f64,
    scale: Scale,
}

impl Placing {
    fn column(&self, year: i32) -> f64 {
        f64::from(year - self.first) * self.columns_per_year
    }

    fn nearest_year(&self, column: u16) -> i32 {
        self.first + (f64::from(column) / self.columns_per_year).round() as i32
    }

    fn point(&self, &(year, value): &(i32, f64)) -> Point {
        (self.column(year), self.scale.position(value))
    }
}

impl<'a> LineChart<'a> {
    pub fn new(chart: &'a Chart, glyphs: &'a Glyphs) -> Self {
        Self { chart, glyphs, log: false, cursor: None, small: false }
    }

    /// Returns the plot's columns, each with its year.
    pub fn draw(&self, buffer: &mut Buffer, area: Rect) -> Vec<(Rect, i32)> {
        let Some((first, last)) = self.chart.years() else { return Vec::new() };
        // A short chart puts its years on the axis itself.
        let axis_rows = if area.height >= 16 { 2 } else { 1 };
        let ends = self.ends(area, axis_rows);
        let legend = self.legend(area, &ends);
        let rows = area.height.saturating_sub(axis_rows + legend.len() as u16);
        let scale = self.chart.scale_on_rows(rows.into(), self.log);
        let left = scale.label_width() as u16 + 2;
        let plot =
            Rect::new(area.x + left, area.y, area.width.saturating_sub(left + ends.width()), rows);
        if plot.width < 6 || plot.height < 2 {
            write(buffer, area, 0, 0, "Too small to chart", look::FAINT);
            return Vec::new();
        }
        let columns_per_year = f64::from(plot.width - 1) / f64::from((last - first).max(1));
        let placing = Placing { first, columns_per_year, scale };

        axes::draw_upright(buffer, area, rows, &placing.scale, self.glyphs);
        let tick = |year: i32| (placing.column(year).round() as u16, year.to_string());
        let ticks = year_ticks(first, last, columns_per_year).into_iter().map(tick);
        axes::draw_level(buffer, (area, plot), ticks, axis_rows - 1, self.glyphs);
        let canvas = &mut Canvas { area: plot, buffer };
        self.draw_background(canvas, &placing);
        self.draw_lines(canvas, &placing);
        self.draw_marks(canvas, &placing, last);
        ends.draw(buffer, Rect { x: plot.right(), width: ends.width(), ..plot }, &placing.scale);
        for (row, line) in (rows + axis_rows..).zip(legend) {
            buffer.set_line(area.x, area.y + row, &line, area.width);
        }
        plot.columns().map(|column| (column, placing.nearest_year(column.x - plot.x))).collect()
    }

    fn legend(&self, area: Rect, ends: &Ends) -> Vec<Row<'static>> {
        let legend = Legend { chart: self.chart, glyphs: self.glyphs, cursor: self.cursor };
        if self.small { Vec::new() } else { legend.rows(area, ends) }
    }

    /// The first way of labelling the lines' ends that has the rows for all of them, beside its legend.
    /// If there is none, no end is labelled: some labels would stand by the wrong line.
    fn ends(&self, area: Rect, axis_rows: u16) -> Ends {
        let fits = |ends: &Ends| {
            axis_rows + ends.height() + self.legend(area, ends).len() as u16 <= area.height
        };
        let mut ways =
            Ends::ways(self.chart, area.width.into(), self.glyphs).take_while(|_| !self.small);
        ways.find(fits).unwrap_or_default()
    }

    /// Bands, marked levels and the cursor.
    fn draw_background(&self, canvas: &mut Canvas, placing: &Placing) {
        for (band, glyph) in self.chart.bands.iter().zip(self.glyphs.bands) {
            let edge = |side: fn(&(i32, f64, f64)) -> f64| -> Vec<Point> {
                band.ranges.iter().map(|range| placing.point(&(range.0, side(range)))).collect()
            };
            canvas.shade(
                &edge(|range| range.1),
                &edge(|range| range.2),
                glyph,
                self.glyphs.band_style(),
            );
        }
        for (_, value) in self.thresholds(canvas, placing) {
            for column in (0..canvas.area.width).step_by(2) {
                canvas.put(
                    column.into(),
                    placing.scale.position(value),
                    self.glyphs.dash,
                    look::FAINT,
                );
            }
        }
        if let Some(year) = self.cursor.filter(|&year| year >= placing.first) {
            for row in 0..canvas.area.height {
                canvas.put(placing.column(year), row.into(), self.glyphs.cursor, look::PLAIN);
            }
        }
    }

    fn thresholds(&self, canvas: &Canvas, placing: &Placing) -> Vec<(&'static str, f64)> {
        let within = self.chart.thresholds_on(&placing.scale, canvas.area.height.into());
        within.filter(|_| !self.small).map(|level| (level.short_name, level.value)).collect()
    }

    /// Whether it is one pair of lines among others, too small to tell apart by marks.
    fn is_panel(&self) -> bool {
        self.small && self.chart.is_of_pairs
    }

    fn pen(&self, place: usize, line: &Line) -> Pen {
        let marked =
            self.chart.lines.iter().filter(|line| line.role.is_scenario()).count() as i32 - 1;
        let every = (2 * marked).max(4);
        match line.role {
            Role::History => Pen::Solid('.', ':'),
            Role::Forecast => Pen::Solid(line.role.glyph(), '|'),
            // Among a band's dots, a smooth line would be lost.
            _ if !self.chart.bands.is_empty() || line.points.len() == 1 => {
                Pen::Solid(line.role.glyph(), '|')
            }
            Role::Main => Pen::Smooth,
            role if self.is_panel() => Pen::Solid(role.glyph(), role.glyph()),
            role => {
                Pen::Marked { glyph: role.glyph(), every, from: (2 * place as i32 + 1) % every }
            }
        }
    }

    /// The past and a forecast may be stretches of the main line, and then lie on top of it.
    fn draw_lines(&self, canvas: &mut Canvas, placing: &Placing) {
        let has_forecast = self.chart.lines.iter().any(|line| line.role == Role::Forecast);
        let mut layers: [Strokes; 3] = Default::default();
        let mut dotted = Vec::new();
        for (place, line) in self.chart.lines.iter().enumerate() {
            let layer = match line.role {
                Role::History | Role::Forecast if has_forecast => 2,
                Role::History => 0,
                _ => 1,
            };
            for stretch in self.chart.joined_stretches(line) {
                let points: Vec<Point> = stretch.iter().map(|point| placing.point(point)).collect();
                if self.glyphs.is_fine && line.role != Role::Forecast {
                    // The main line is two dots thick, so it stands out without colour.
                    let under = points.iter().map(|(x, y)| (*x, y - 0.25)).collect();
                    dotted.extend((line.role == Role::Main).then_some((
                        layer,
                        under,
                        line.role.style(),
                    )));
                    dotted.push((layer, points, line.role.style()));
                } else {
                    layers[layer].add(&points, self.pen(place, line), line.role.style());
                }
            }
        }
        dotted.reverse();
        dotted.sort_by_key(|(layer, ..)| *layer);
        dotted.into_iter().for_each(|(_, points, style)| canvas.dotted_line(&points, style));
        layers.into_iter().for_each(|strokes| strokes.draw(canvas));
    }

    /// Where the projection starts, the cursor's values, and the names within the plot.
    fn draw_marks(&self, canvas: &mut Canvas, placing: &Placing, last_year: i32) {
        for line in self.chart.lines.iter().rev() {
            let at_cursor = line.points.iter().find(|point| Some(point.0) == self.cursor);
            let follows_history =
                line.role == Role::Main && self.chart.end_of_history(line).is_some();
            let start = line
                .points
                .first()
                .filter(|_| (follows_history && !self.glyphs.is_fine) || line.points.len() == 1);
            let end = line.points.last().filter(|_| self.is_panel() && line.role == Role::Main);
            let glyph = if self.glyphs.is_fine { self.glyphs.point } else { line.role.glyph() };
            for (x, y) in
                at_cursor.into_iter().chain(start).chain(end).map(|point| placing.point(point))
            {
                canvas.put(x, y, glyph, line.role.style());
            }
        }
        for line in self.chart.lines.iter().filter(|line| line.role.is_scenario() && !self.small) {
            if let Some(end) = line.points.last().filter(|end| end.0 < last_year) {
                // Its key tells it from the name of a line that passes near.
                let name = format!("{} {}", self.glyphs.key_of(line.role), line.name);
                let with_value = name.clone() + &after(&name, &self.chart.unit.show_briefly(end.1));
                let _ = [with_value, name]
                    .iter()
                    .any(|name| canvas.label_near(placing.point(end), name, line.role.style()));
            }
        }
        for (name, value) in self.thresholds(canvas, placing) {
            let row = placing.scale.position(value);
            // Where lines leave little of the row, its last word may still fit.
            let last_word = name.rsplit(' ').next().unwrap_or(name);
            let (whole, short) = (format!(" {name} "), format!("({last_word})"));
            let on_its_row = [(row, &whole, self.glyphs.dash), (row, &short, self.glyphs.dash)];
            let beside_it = [(row - 1.0, &whole, ' '), (row + 1.0, &whole, ' ')];
            let is_named = (on_its_row.into_iter().chain(beside_it))
                .any(|(row, name, over)| canvas.name_level(row, name, over, look::FAINT));
            if !is_named {
                canvas.erase_level(row, self.glyphs.dash);
            }
        }
    }
}
