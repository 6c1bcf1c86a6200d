//! Lines that would crowd one chart, each in a small chart of its own beside the main line.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line as Row, Span};

use super::LineChart;
use super::legend::after;
use crate::chart::{Chart, Line, Role};
use crate::text;
use crate::tui::drawing::{flow, split_rows, write_lines};
use crate::tui::look;

/// With this many rows for each line, one chart can hold them all.
const ROWS_FOR_A_LINE: usize = 5;
const SMALLEST_PANEL: (u16, u16) = (20, 5);
const WIDE_ENOUGH: u16 = 25;

pub struct Panels<'a> {
    whole: &'a LineChart<'a>,
    others: Vec<Line>,
    columns: u16,
}

fn is_other(line: &Line) -> bool {
    matches!(line.role, Role::Other(_))
}

impl<'a> Panels<'a> {
    /// Nothing if the lines read well in one chart, or if there is no room for a panel each.
    pub fn of(whole: &'a LineChart<'a>, area: Rect) -> Option<Self> {
        let others = whole.chart.lines.iter().filter(|line| is_other(line));
        // Apart, they can all have the one look that is least like the main line's and its past's.
        let others: Vec<Line> =
            others.map(|line| Line { role: Role::Other(0), ..line.clone() }).collect();
        let count = others.len() as u16;
        let is_crowded = count > 2 && (others.len() + 1) * ROWS_FOR_A_LINE > area.height.into();
        let most_columns = (area.width / WIDE_ENOUGH).max((area.width / SMALLEST_PANEL.0).min(2));
        let columns = most_columns.min(count.div_ceil(2)).max(1);
        let fits = count.div_ceil(columns) * SMALLEST_PANEL.1 < area.height;
        (whole.chart.is_of_pairs && is_crowded && fits).then_some(Self { whole, others, columns })
    }

    /// A line's key and name, with its value in a year.
    fn name(&self, line: &Line, year: Option<i32>) -> String {
        let value =
            |year| line.at(year).map_or("-".into(), |value| self.whole.chart.unit.show(value));
        let value = year.map(|year| after(&line.name, &value(year))).unwrap_or_default();
        format!("{} {}{value}", self.whole.glyphs.key_of(line.role), line.name)
    }

    /// Where the main line ends, which a panel has no room to say.
    fn ending(&self, line: &Line) -> String {
        let end =
            line.points.last().filter(|_| line.role == Role::Main && self.whole.cursor.is_none());
        let said = |&(year, value): &(i32, f64)| {
            format!(", {} in {year}", self.whole.chart.unit.show_briefly(value))
        };
        end.map(said).unwrap_or_default()
    }

    fn legend(&self, width: u16) -> Vec<Row<'static>> {
        let year = self.whole.cursor.map(|year| Span::styled(format!("{year}:"), look::STRONG));
        let own = self.whole.chart.lines.iter().filter(|line| !is_other(line));
        let own = own.map(|line| {
            Span::styled(self.name(line, self.whole.cursor) + &self.ending(line), line.role.style())
        });
        let remark = Span::styled("(scales differ)", look::FAINT);
        flow(year.into_iter().chain(own).chain([remark]).collect(), width)
    }

    fn draw_panel(&self, buffer: &mut Buffer, area: Rect, other: &Line) -> Vec<(Rect, i32)> {
        let heading_in = |year| text::hanging(&self.name(other, year), area.width.into(), 2);
        let heading = heading_in(self.whole.cursor);
        // The plot keeps its rows wherever the cursor is.
        let years = other.points.iter().map(|point| self.whole.cursor.and(Some(point.0)));
        let rows = years.map(|year| heading_in(year).len()).fold(heading.len(), usize::max);
        let (top, plot) = split_rows(area, rows as u16);
        let style = other.role.style().patch(look::STRONG);
        write_lines(buffer, top, heading.into_iter().map(|words| Row::styled(words, style)));
        let Chart { title, unit, lines, .. } = self.whole.chart;
        let pair = lines.iter().filter(|line| !is_other(line)).chain([other]);
        let chart =
            &Chart { is_of_pairs: true, ..Chart::new(title, *unit, pair.cloned().collect()) };
        LineChart { chart, small: true, ..*self.whole }.draw(buffer, plot)
    }

    /// Returns the plots' columns, each with its year.
    pub fn draw(&self, buffer: &mut Buffer, area: Rect) -> Vec<(Rect, i32)> {
        let legend = self.legend(area.width);
        let (grid, below) = split_rows(area, area.height.saturating_sub(legend.len() as u16));
        write_lines(buffer, below, legend);
        let rows = (self.others.len() as u16).div_ceil(self.columns);
        let (width, height) = ((grid.width + 1) / self.columns, grid.height / rows);
        let panel = |(place, other): (u16, &Line)| {
            let (x, y) = (place % self.columns * width, place / self.columns * height);
            self.draw_panel(buffer, Rect::new(grid.x + x, grid.y + y, width - 1, height), other)
        };
        (0..).zip(&self.others).flat_map(panel).collect()
    }
}
