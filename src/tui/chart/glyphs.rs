//! The two sets of characters that pictures are drawn with.

use ratatui::style::Style;

use crate::chart::Role;
use crate::tui::look;

pub struct Glyphs {
    /// Whether lines are drawn with braille dots, and the ends of bars with parts of a block.
    pub is_fine: bool,
    pub upright: &'static str,
    pub level: &'static str,
    pub corner: &'static str,
    pub value_tick: &'static str,
    pub year_tick: &'static str,
    /// Of a level that is marked, and of the year cursor.
    pub dash: char,
    pub cursor: char,
    /// The widest band first.
    pub bands: [char; 2],
    pub parts: &'static [char],
    pub up: char,
    pub down: char,
    pub point: char,
    pub here: char,
    /// The lowest quarter first.
    pub shades: [char; 4],
}

pub const ASCII: Glyphs = Glyphs {
    is_fine: false,
    upright: "|",
    level: "-",
    corner: "+",
    value_tick: "+",
    year_tick: "+",
    dash: '-',
    cursor: ':',
    bands: ['.', ':'],
    parts: &['#', '=', '+', '*', '@', '%', 'x', 'o', '&', '~', ':'],
    up: '+',
    down: '-',
    point: '*',
    here: 'o',
    shades: ['.', ':', '+', '#'],
};

pub const UNICODE: Glyphs = Glyphs {
    is_fine: true,
    upright: "│",
    level: "─",
    corner: "└",
    value_tick: "┤",
    year_tick: "┬",
    dash: '╌',
    cursor: '┊',
    bands: ['░', '▒'],
    parts: &['█', '▓', '▒', '░'],
    up: '█',
    down: '▒',
    point: '•',
    here: '●',
    shades: ['░', '▒', '▓', '█'],
};

impl Glyphs {
    /// Neighbours differ in glyph as well as colour.
    pub fn part(&self, place: usize) -> (char, Style) {
        (self.parts[place % self.parts.len()], look::nth_part(place))
    }

    /// What stands for a line in a legend.
    pub fn key_of(&self, role: Role) -> char {
        match role {
            Role::Forecast => role.glyph(),
            Role::History if self.is_fine => '┄',
            _ if self.is_fine => '━',
            _ => role.glyph(),
        }
    }

    pub fn band_style(&self) -> Style {
        if self.is_fine { look::SHADE } else { look::FAINT }
    }
}

impl Role {
    pub(super) fn glyph(self) -> char {
        match self {
            Self::Main => '*',
            Self::History => '.',
            Self::Forecast => 'f',
            Self::Baseline => 'o',
            Self::Other(index) => ['x', '+', '#', '%', '@', '&', '=', '$', '^', '~'][index % 10],
        }
    }

    pub(super) fn style(self) -> Style {
        match self {
            Self::Main | Self::Forecast => look::ACCENT,
            Self::History => look::PLAIN,
            Self::Baseline => look::BASELINE,
            Self::Other(index) => look::nth(index),
        }
    }
}
