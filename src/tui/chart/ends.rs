//! The value and the name at the end of each line.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::glyphs::Glyphs;
use crate::chart::{Chart, Line, Role, Scale};
use crate::text;
use crate::tui::drawing::write;

/// Where names go, and how many columns and rows each may take.
#[derive(Clone, Copy)]
enum Setting {
    Beside(usize),
    Under(usize, usize),
}

/// The settings worth trying on a chart of `width`, from the one that leaves the lines most room.
fn settings(width: usize, figures: usize) -> impl Iterator<Item = Setting> {
    const NARROW: usize = 12;
    let beside = move |share: usize| Setting::Beside(share.saturating_sub(figures + 1));
    let narrowest = figures.saturating_sub(1).max(width / 6);
    let under = move |widest: usize, rows: usize| {
        (narrowest..=widest.max(narrowest)).map(move |columns| Setting::Under(columns, rows))
    };
    let roomy = std::iter::once(beside(width * 3 / 10)).chain(under(NARROW, 2));
    roomy.chain(under(width * 2 / 5, 3)).chain([beside(width / 2)])
}

impl Setting {
    /// A figure with its name, and whether the name is whole.
    fn rows(self, figure: &str, name: &str) -> (Vec<String>, bool) {
        match self {
            Self::Beside(columns) => {
                let shown = if columns < 4 { String::new() } else { text::shorten(name, columns) };
                (vec![format!("{figure} {shown}").trim_end().into()], shown == name)
            }
            Self::Under(columns, rows) => {
                let parts = text::wrap_within(name, columns, rows);
                let is_whole = text::wrap(name, columns).len() <= rows
                    && name.split_whitespace().all(|word| word.width() <= columns);
                let under = parts.into_iter().map(|part| format!(" {part}"));
                (std::iter::once(figure.trim_end().into()).chain(under).collect(), is_whole)
            }
        }
    }
}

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
    /// A name goes beside its value if the chart is wide, and else under it. It is cut only if
    /// there is room for neither, and then the legend has it.
    pub fn of(chart: &Chart, (width, rows): (usize, usize), glyphs: &Glyphs) -> Self {
        let endings = chart.endings();
        let figure = |role: Role, value: f64| {
            let mark = if glyphs.is_fine { String::new() } else { role.glyph().into() };
            format!("{mark} {}", chart.unit.show_briefly(value))
        };
        let figures = endings.iter().map(|(line, value)| figure(line.role, *value).width());
        let figures = figures.max().unwrap_or(0);
        let set = |setting: Setting| {
            let end = |&(line, value): &(&Line, f64)| {
                let figure = format!("{:<figures$}", figure(line.role, value));
                let (rows, is_whole) = setting.rows(&figure, &line.name);
                End { role: line.role, value, rows, is_whole }
            };
            Self(endings.iter().map(end).collect())
        };
        let fits = |ends: &Self| {
            ends.0.iter().all(|end| end.is_whole) && usize::from(ends.height()) <= rows
        };
        settings(width, figures).map(set).find(fits).unwrap_or_else(|| {
            set(match (rows / endings.len().max(1)).min(3) {
                ..2 => Setting::Beside((width * 2 / 5).saturating_sub(figures + 1)),
                each => Setting::Under(width * 3 / 10, each - 1),
            })
        })
    }

    fn height(&self) -> u16 {
        self.0.iter().map(|end| end.rows.len() as u16).sum()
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
        let (mut free, mut left) = (0, self.height());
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
