//! The value and the name at the end of each line.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use statrs::statistics::Statistics;
use unicode_width::UnicodeWidthStr;

use super::glyphs::Glyphs;
use crate::chart::{Chart, Line, Role, Scale};
use crate::text;
use crate::tui::drawing::write;

/// Where names go, and how many columns and rows each may take.
#[derive(Clone, Copy)]
enum Setting {
    Beside(usize, usize),
    Under(usize, usize),
}

/// The settings worth trying on a chart of `width`, from the one that leaves the lines most room.
fn settings(width: usize, figures: usize) -> impl Iterator<Item = Setting> {
    const NARROW: usize = 12;
    let beside = move |share: usize, rows| Setting::Beside(share.saturating_sub(figures + 1), rows);
    let narrowest = figures.saturating_sub(1).max(width / 6);
    let under = move |widest: usize, rows: usize| {
        (narrowest..=widest.max(narrowest)).map(move |columns| Setting::Under(columns, rows))
    };
    let roomy = std::iter::once(beside(width * 3 / 10, 1)).chain(under(NARROW, 2));
    roomy.chain(under(width * 2 / 5, 3)).chain([beside(width / 2, 1), beside(width / 2, 2)])
}

impl Setting {
    /// A figure with its name, if the name fits whole.
    fn rows(self, figure: &str, name: &str) -> Option<Vec<String>> {
        let (Self::Beside(columns, rows) | Self::Under(columns, rows)) = self;
        let mut parts = text::wrap(name, columns);
        if parts.len() > rows || name.split_whitespace().any(|word| word.width() > columns) {
            return None;
        }
        let indent = if let Self::Beside(..) = self { figure.width() } else { 0 };
        if indent == 0 {
            parts.insert(0, String::new());
        }
        let row = |(place, part): (usize, String)| {
            let start = if place == 0 { figure.into() } else { " ".repeat(indent) };
            format!("{start} {part}").trim_end().into()
        };
        Some(parts.into_iter().enumerate().map(row).collect())
    }
}

struct End {
    role: Role,
    value: f64,
    rows: Vec<String>,
    is_named: bool,
}

/// The highest first.
#[derive(Default)]
pub struct Ends(Vec<End>);

impl Ends {
    /// From the best: all names beside their values or under them, then those that are short enough,
    /// and then the values alone. A name is never cut: the legend has those left out.
    pub fn ways(chart: &Chart, width: usize, glyphs: &Glyphs) -> impl Iterator<Item = Self> {
        let figure = |(line, value): (&Line, f64)| {
            let mark = if glyphs.is_fine { String::new() } else { line.role.glyph().into() };
            format!("{mark} {}", chart.unit.show_briefly(value))
        };
        let endings = chart.endings();
        let figures = endings.iter().map(|&ending| figure(ending).width()).max().unwrap_or(0);
        let set = |setting: Setting| {
            let end = |&(line, value): &(&Line, f64)| {
                let figure = figure((line, value));
                let rows = setting.rows(&format!("{figure:<figures$}"), &line.name);
                End {
                    role: line.role,
                    value,
                    is_named: rows.is_some(),
                    rows: rows.unwrap_or(vec![figure]),
                }
            };
            Self(endings.iter().map(end).collect())
        };
        // With many lines, names under their values would push the values far from their lines.
        let is_near_enough =
            |setting: &Setting| endings.len() <= 4 || matches!(setting, Setting::Beside(..));
        let (all, some): (Vec<Self>, Vec<Self>) = settings(width, figures)
            .filter(is_near_enough)
            .map(set)
            .partition(|ends| ends.0.iter().all(|end| end.is_named));
        all.into_iter().chain(some.into_iter().rev()).chain([set(Setting::Beside(0, 0))])
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn height(&self) -> u16 {
        self.0.iter().map(|end| end.rows.len() as u16).sum()
    }

    pub fn width(&self) -> u16 {
        self.0.iter().flat_map(|end| &end.rows).map(|row| row.width()).max().unwrap_or(0) as u16
    }

    /// Whether the line needs no legend.
    pub fn names(&self, role: Role) -> bool {
        self.0.iter().any(|end| end.role == role && end.is_named)
    }

    /// They keep their order. Those that would cover one another move apart as a block, about their middle.
    pub fn draw(&self, buffer: &mut Buffer, area: Rect, scale: &Scale) {
        // Each end's row, less the rows of those above it: in order, once they are apart.
        let mut blocks: Vec<Vec<f64>> = Vec::new();
        let mut above = 0.0;
        for end in &self.0 {
            let mut block =
                vec![f64::from(area.height - 1) - scale.position(end.value).round() - above];
            while let Some(upper) = blocks.pop_if(|upper| upper.iter().mean() > block.iter().mean())
            {
                block.extend(upper);
            }
            blocks.push(block);
            above += end.rows.len() as f64;
        }
        let spare = area.height.saturating_sub(self.height());
        let shifts = blocks.iter().flat_map(|block| {
            std::iter::repeat_n((block.iter().mean().round() as u16).min(spare), block.len())
        });
        let rows = self.0.iter().zip(shifts).flat_map(|(end, shift)| {
            end.rows.iter().map(move |words| (shift, words, end.role.style()))
        });
        for (row, (shift, words, style)) in (0..).zip(rows) {
            write(buffer, area, 0, row + shift, words, style);
        }
    }
}
