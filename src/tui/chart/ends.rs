//! The value and the name at the end of each line.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::glyphs::Glyphs;
use crate::chart::{Chart, Role, Scale};
use crate::text;
use crate::tui::drawing::write;

/// A name under its value takes no more columns and rows than these.
const WIDEST_NAME: usize = 12;
const TALLEST_NAME: usize = 2;

struct End {
    role: Role,
    value: f64,
    rows: Vec<String>,
    is_whole: bool,
}

/// The highest first.
#[derive(Default)]
pub struct Ends(Vec<End>);

impl Ends {
    /// A name goes beside its value if the chart is wide, and else under it if there are the rows.
    pub fn of(chart: &Chart, (width, rows): (usize, usize), glyphs: &Glyphs) -> Self {
        let endings = chart.endings();
        let figure = |role: Role, value: f64| {
            let mark = if glyphs.is_fine { String::new() } else { role.glyph().into() };
            format!("{mark} {}", chart.unit.show_briefly(value))
        };
        let figures = endings
            .iter()
            .map(|(line, value)| figure(line.role, *value).width())
            .max()
            .unwrap_or(0);
        let names = || endings.iter().map(|(line, _)| line.name.as_str());
        let longest = names().map(str::width).max().unwrap_or(0);
        let rows_for_name = (rows / endings.len().max(1)).saturating_sub(1).min(TALLEST_NAME);
        let is_beside = figures + 1 + longest <= width * 3 / 10 || rows_for_name == 0;
        let longest_word =
            names().flat_map(str::split_whitespace).map(str::width).max().unwrap_or(0);
        let column = if is_beside {
            (width * 2 / 5).saturating_sub(figures + 1)
        } else {
            let fits = |column: &usize| {
                names().all(|name| text::wrap(name, *column).len() <= rows_for_name)
            };
            let narrowest = longest_word.min(WIDEST_NAME).max(figures - 1).max(width / 6);
            (narrowest..=WIDEST_NAME).find(fits).unwrap_or(narrowest)
        };
        let end = |(line, value): &(&crate::chart::Line, f64)| {
            let figure = figure(line.role, *value);
            let (rows, is_whole) = if is_beside {
                let name =
                    if column < 4 { String::new() } else { text::shorten(&line.name, column) };
                (vec![format!("{figure:<figures$} {name}").trim_end().into()], name == line.name)
            } else {
                let mut parts = text::wrap(&line.name, column);
                let is_whole = parts.len() <= rows_for_name;
                if !is_whole {
                    let rest = parts.split_off(rows_for_name - 1).join(" ");
                    parts.push(text::shorten(&rest, column));
                }
                let under = parts.into_iter().map(|part| format!(" {part}"));
                (std::iter::once(figure).chain(under).collect(), is_whole)
            };
            End { role: line.role, value: *value, rows, is_whole }
        };
        Self(endings.iter().map(end).collect())
    }

    pub fn width(&self) -> u16 {
        self.0.iter().flat_map(|end| &end.rows).map(|row| row.width()).max().unwrap_or(0) as u16
    }

    /// Whether the line needs no legend.
    pub fn names(&self, role: Role) -> bool {
        self.0.iter().any(|end| end.role == role && end.is_whole)
    }

    /// They keep their order, and move apart where they would cover one another.
    pub fn draw(&self, buffer: &mut Buffer, area: Rect, scale: &Scale) {
        let (mut free, mut left) = (0, self.0.iter().map(|end| end.rows.len() as u16).sum::<u16>());
        for End { role, value, rows, .. } in &self.0 {
            let wanted = (f64::from(area.height - 1) - scale.position(*value).round()) as u16;
            let top = wanted.min(area.height.saturating_sub(left)).max(free);
            for (row, words) in (top..).zip(rows) {
                write(buffer, area, 0, row, words, role.style());
            }
            (free, left) = (top + rows.len() as u16, left - rows.len() as u16);
        }
    }
}
