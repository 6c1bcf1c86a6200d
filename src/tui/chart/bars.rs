//! Stacked bars, lying down: a row of characters is finer than a column.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::text::Span;
use ratatui::widgets::Widget;
use unicode_width::UnicodeWidthStr;

use crate::chart::Scale;
use crate::tui::drawing::{flow, write};
use crate::tui::look;
use crate::units::Unit;

const GLYPHS: [&str; 9] = ["#", "=", "+", "*", "@", "%", "x", "o", "&"];

pub struct Bar {
    pub label: String,
    /// One value for each part. Positive ones stack to the right, negative ones to the left.
    pub values: Vec<f64>,
    pub selected: bool,
}

pub struct StackedBars {
    /// The names in the legend. Plain bars need none.
    pub parts: Vec<String>,
    pub bars: Vec<Bar>,
    pub unit: Unit,
}

impl StackedBars {
    /// The parts that are not always zero, with their values in the selected bar.
    fn legend(&self) -> Vec<Span<'static>> {
        let selected = self.bars.iter().find(|bar| bar.selected);
        let entry = |(part, name): (usize, &String)| {
            let value = selected
                .map_or(String::new(), |bar| format!(" {}", self.unit.show(bar.values[part])));
            let entry = Span::styled(
                format!("{} {name}{value}", GLYPHS[part % GLYPHS.len()]),
                look::nth(part),
            );
            self.bars.iter().any(|bar| bar.values[part] != 0.0).then_some(entry)
        };
        self.parts.iter().enumerate().filter_map(entry).collect()
    }

    /// How many bars `area` has room for, beside the axis and the legend.
    pub fn room(&self, area: Rect) -> usize {
        usize::from(area.height).saturating_sub(1 + flow(self.legend(), area.width).len())
    }
}

impl Widget for &StackedBars {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let total = |bar: &Bar| self.unit.show(bar.values.iter().sum());
        let left = self.bars.iter().map(|bar| bar.label.width() + 2).max().unwrap_or(0);
        let right = self.bars.iter().map(|bar| total(bar).len() + 1).max().unwrap_or(0).max(4);
        let cells = usize::from(area.width).saturating_sub(left + right);
        if cells < 8 || self.room(area) == 0 {
            return write(buffer, area, 0, 0, "Too small to chart", look::FAINT);
        }
        let reach = |side: fn(f64, f64) -> f64| {
            let length = |bar: &Bar| bar.values.iter().map(|&value| side(value, 0.0)).sum();
            self.bars.iter().map(length).fold(0.0, side)
        };
        let scale = Scale::linear(reach(f64::min), reach(f64::max), cells, 6, 0.1);
        let column = |value: f64| {
            left as u16 + scale.position(value).round().clamp(0.0, (cells - 1) as f64) as u16
        };

        let bars = &self.bars[..self.bars.len().min(self.room(area))];
        for (row, bar) in (0..).zip(bars) {
            let (marker, style) =
                if bar.selected { (">", look::STRONG) } else { (" ", look::PLAIN) };
            write(buffer, area, 0, row, &format!("{marker}{}", bar.label), style);
            write(buffer, area, column(0.0), row, "|", look::FAINT);
            let (mut low, mut high) = (0.0, 0.0);
            for (part, &value) in bar.values.iter().enumerate() {
                let columns = if value >= 0.0 {
                    column(high) + 1..column(high + value) + 1
                } else {
                    column(low + value)..column(low)
                };
                (low, high) = (low + value.min(0.0), high + value.max(0.0));
                write(
                    buffer,
                    area,
                    columns.start,
                    row,
                    &GLYPHS[part % GLYPHS.len()].repeat(columns.len()),
                    look::nth(part),
                );
            }
            write(
                buffer,
                area,
                (left + cells) as u16,
                row,
                &format!("{:>right$}", total(bar)),
                look::STRONG,
            );
        }

        let axis = bars.len() as u16;
        write(buffer, area, left as u16, axis, &"-".repeat(cells), look::FAINT);
        for (cell, label) in &scale.ticks {
            // Without the spaces, a minus sign would vanish into the axis.
            let label = &format!(" {label} ");
            write(
                buffer,
                area,
                (left + cell).saturating_sub(label.len() / 2) as u16,
                axis,
                label,
                look::PLAIN,
            );
        }
        write(
            buffer,
            area,
            (left + cells + 1) as u16,
            axis,
            &format!("{:>1$}", if self.parts.is_empty() { "" } else { "net" }, right - 1),
            look::PLAIN,
        );
        for (row, line) in (axis + 1..area.height).zip(flow(self.legend(), area.width)) {
            buffer.set_line(area.x, area.y + row, &line, area.width);
        }
    }
}
