//! Stacked bars, lying down: a row of characters is finer than a column.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthStr;

use super::axes;
use super::glyphs::Glyphs;
use crate::chart::Scale;
use crate::text;
use crate::tui::drawing::{flow, split_rows, write, write_lines};
use crate::tui::look;
use crate::units::Unit;

/// From one eighth of a cell up.
const EIGHTHS: [char; 7] = ['▏', '▎', '▍', '▌', '▋', '▊', '▉'];
const TALLEST_BAR: u16 = 3;
const NARROWEST_NAME: usize = 20;

pub struct Bar {
    pub label: String,
    /// One value for each part. Positive ones stack to the right, negative ones to the left.
    pub values: Vec<f64>,
    pub selected: bool,
}

pub struct StackedBars<'a> {
    /// The names in the legend. Plain bars need none.
    pub parts: Vec<String>,
    pub bars: Vec<Bar>,
    pub unit: Unit,
    pub glyphs: &'a Glyphs,
    /// Whether the legend may be a table of each part in each bar.
    pub with_figures: bool,
}

impl StackedBars<'_> {
    /// The places of the parts that are not always zero.
    fn shown_parts(&self) -> Vec<usize> {
        (0..self.parts.len())
            .filter(|&part| self.bars.iter().any(|bar| bar.values[part] != 0.0))
            .collect()
    }

    fn key(&self, place: usize, name: &str) -> Span<'static> {
        let (glyph, style) = self.glyphs.part(place);
        Span::styled(format!("{glyph} {name}"), style)
    }

    /// A row for each part and a column for each bar, or for as many as fit: the selected one and the last.
    fn table(&self, width: u16) -> Vec<Line<'static>> {
        let parts = self.shown_parts();
        let names = parts.iter().map(|&part| self.parts[part].width()).max().unwrap_or(0);
        let column = |bar: &Bar| bar.label.width().max(6) + if width < 60 { 1 } else { 3 };
        let taken = |bars: &[Bar]| 2 + bars.iter().map(column).sum::<usize>();
        let mut shown = &self.bars[..];
        while let [first, rest @ ..] = shown
            && !rest.is_empty()
            && taken(shown) + names.min(NARROWEST_NAME) > width.into()
        {
            shown = if first.selected { &shown[..rest.len()] } else { rest };
        }
        let names = names.min(usize::from(width).saturating_sub(taken(shown)));
        let cells = |of: &dyn Fn(&Bar) -> String| -> String {
            shown.iter().map(|bar| format!("{:>1$}", of(bar), column(bar))).collect()
        };
        let heading =
            Line::styled(" ".repeat(2 + names) + &cells(&|bar| bar.label.clone()), look::STRONG);
        let row = |(place, &part): (usize, &usize)| {
            let figures = cells(&|bar| self.unit.show(bar.values[part]));
            Line::from(vec![
                self.key(place, &text::padded(&self.parts[part], names)),
                figures.into(),
            ])
        };
        std::iter::once(heading).chain(parts.iter().enumerate().map(row)).collect()
    }

    fn legend(&self, area: Rect) -> Vec<Line<'static>> {
        let parts = self.shown_parts();
        if self.with_figures && self.bars.len() + parts.len() + 2 <= area.height.into() {
            return self.table(area.width);
        }
        let selected = self.bars.iter().find(|bar| bar.selected);
        let entry = |(place, &part): (usize, &usize)| {
            let value = selected.map(|bar| format!(" {}", self.unit.show(bar.values[part])));
            self.key(place, &(self.parts[part].clone() + &value.unwrap_or_default()))
        };
        flow(parts.iter().enumerate().map(entry).collect(), area.width)
    }

    fn scale(&self, cells: u16) -> Scale {
        let reach = |side: fn(f64, f64) -> f64| {
            let length = |bar: &Bar| bar.values.iter().map(|&value| side(value, 0.0)).sum();
            self.bars.iter().map(length).fold(0.0, side)
        };
        Scale::linear(
            reach(f64::min),
            reach(f64::max),
            cells.into(),
            (usize::from(cells) / 10).max(6),
            0.1,
        )
    }

    fn draw_bar(&self, buffer: &mut Buffer, row: Rect, bar: &Bar, scale: &Scale) {
        let column =
            |value: f64| scale.position(value).round().clamp(0.0, f64::from(row.width - 1)) as u16;
        if let [value] = bar.values[..]
            && self.parts.is_empty()
            && value >= 0.0
            && self.glyphs.is_fine
        {
            let eighths = (8.0 * (scale.position(value) - scale.position(0.0))) as usize;
            let end = (eighths % 8).checked_sub(1).map(|part| EIGHTHS[part]);
            let blocks: String = std::iter::repeat_n('█', eighths / 8).chain(end).collect();
            let style = if bar.selected { look::BASELINE } else { look::SHADE };
            return write(buffer, row, column(0.0) + 1, 0, &blocks, style);
        }
        let (mut low, mut high) = (0.0, 0.0);
        let parts = if self.parts.is_empty() { vec![0] } else { self.shown_parts() };
        for (place, value) in parts.into_iter().map(|part| bar.values[part]).enumerate() {
            let columns = if value >= 0.0 {
                column(high) + 1..column(high + value) + 1
            } else {
                column(low + value)..column(low)
            };
            (low, high) = (low + value.min(0.0), high + value.max(0.0));
            let (glyph, style) = self.glyphs.part(place);
            write(buffer, row, columns.start, 0, &glyph.to_string().repeat(columns.len()), style);
        }
    }
}

impl Widget for &StackedBars<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let total = |bar: &Bar| self.unit.show(bar.values.iter().sum());
        let left = self.bars.iter().map(|bar| bar.label.width() + 2).max().unwrap_or(0) as u16;
        let right = self.bars.iter().map(|bar| total(bar).len() + 1).max().unwrap_or(0).max(4);
        let cells = area.width.saturating_sub(left + right as u16 + 1);
        let legend = self.legend(area);
        let room = area.height.saturating_sub(1 + legend.len() as u16);
        if cells < 8 || room == 0 || self.bars.is_empty() {
            return write(buffer, area, 0, 0, "Too small to chart", look::FAINT);
        }
        let (scale, count) = (self.scale(cells), room.min(self.bars.len() as u16));
        // Spare rows first part the bars, and then thicken them.
        let pitch = (room / count).min(1 + TALLEST_BAR);
        let thickness = (pitch - 1).max(1);
        let plot = Rect::new(area.x + left, area.y, cells, (count - 1) * pitch + thickness);
        for row in 0..plot.height {
            write(
                buffer,
                plot,
                scale.position(0.0).round() as u16,
                row,
                self.glyphs.upright,
                look::FAINT,
            );
        }
        for (top, bar) in (0..).step_by(pitch.into()).zip(&self.bars[..count.into()]) {
            let (marker, style) =
                if bar.selected { (">", look::STRONG) } else { (" ", look::PLAIN) };
            let middle = top + (thickness - 1) / 2;
            write(buffer, area, 0, middle, &format!("{marker}{}", bar.label), style);
            write(
                buffer,
                area,
                left + cells + 1,
                middle,
                &format!("{:>right$}", total(bar)),
                look::STRONG,
            );
            for y in plot.y + top..plot.y + top + thickness {
                self.draw_bar(buffer, Rect { y, height: 1, width: cells + 1, ..plot }, bar, &scale);
            }
        }
        // Without the spaces, a minus sign would vanish into the axis.
        let ticks = scale.ticks.iter().map(|(cell, label)| (*cell as u16, format!(" {label} ")));
        axes::draw_level(buffer, (area, plot), ticks, 0, &Glyphs { corner: " ", ..*self.glyphs });
        if !self.parts.is_empty() {
            write(buffer, area, area.width - 3, plot.height, "net", look::UNSTYLED);
        }
        let gap = u16::from(room > plot.height);
        write_lines(buffer, split_rows(area, plot.height + 1 + gap).1, legend);
    }
}
