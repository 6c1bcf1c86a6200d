//! The legend below a chart of lines, which also reads off the values at the cursor.

use ratatui::layout::Rect;
use ratatui::text::{Line as Row, Span};

use super::ends::Ends;
use super::glyphs::Glyphs;
use crate::chart::{Band, Chart, Line};
use crate::text;
use crate::tui::drawing::flow;
use crate::tui::look;

/// `value` as it follows `name`, so that "Reform 2" and "9,575" do not read as one number.
pub fn after(name: &str, value: &str) -> String {
    format!("{} {value}", if name.ends_with(|c: char| c.is_ascii_digit()) { ":" } else { "" })
}

pub struct Legend<'a> {
    pub chart: &'a Chart,
    pub glyphs: &'a Glyphs,
    pub cursor: Option<i32>,
}

impl Legend<'_> {
    /// What is not named at its end or, with a cursor, every line's value there. Names are cut only
    /// if they would take half of the rows, and figures never are.
    pub fn rows(&self, area: Rect, ends: &Ends) -> Vec<Row<'static>> {
        let rows = |room: (u16, usize)| flow(self.keys(room, ends), area.width);
        let whole = rows((area.width, 2));
        let is_short = whole.len() <= usize::from(area.height / 2);
        if is_short { whole } else { rows(((area.width / 2).saturating_sub(1).max(16), 1)) }
    }

    /// A line's key and name in so many columns and rows, and then its value, unless its end has it.
    fn key(
        &self,
        line: &Line,
        (columns, rows): (u16, usize),
        ends: &Ends,
    ) -> Option<Vec<Span<'static>>> {
        let last_year = self.chart.years().map(|(_, last)| last);
        let value = match self.cursor {
            Some(year) => Some(line.at(year)?),
            None if ends.names(line.role) => return None,
            None if ends.is_empty() && line.role.is_scenario() => {
                last_year.and_then(|year| line.at(year))
            }
            None => None,
        };
        let value =
            value.map(|value| after(&line.name, &self.chart.unit.show(value))).unwrap_or_default();
        let name = format!("{} {}", self.glyphs.key_of(line.role), line.name);
        let mut parts =
            text::hanging(&name, usize::from(columns).saturating_sub(value.len()), rows);
        parts.last_mut()?.push_str(&value);
        Some(parts.into_iter().map(|part| Span::styled(part, line.role.style())).collect())
    }

    fn keys(&self, room: (u16, usize), ends: &Ends) -> Vec<Span<'static>> {
        let unit = self.chart.unit;
        let lines = self.chart.lines.iter().filter_map(|line| self.key(line, room, ends)).flatten();
        let year = self.cursor.map(|year| Span::styled(format!("{year}:"), look::STRONG));
        let band = |(band, glyph): (&Band, char)| {
            let range = band.ranges.iter().find(|range| Some(range.0) == self.cursor);
            let range =
                range.map(|&(_, low, high)| format!(" {} to {}", unit.show(low), unit.show(high)));
            Span::styled(
                format!("{glyph} {} band{}", band.name, range.unwrap_or_default()),
                self.glyphs.band_style(),
            )
        };
        let bands = self.chart.bands.iter().zip(self.glyphs.bands).map(band);
        year.into_iter().chain(lines).chain(bands).collect()
    }
}
