//! Styles, and what becomes of them on a terminal without colour or Unicode.
//!
//! Panes draw for the best terminal. Nothing sets a background, and only the 16 ANSI colours are
//! used, so light and dark themes both work. Nothing is told apart by colour alone.

use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier, Style};

use super::terminal::clipboard::Route;
use super::terminal::{Colors, Kind, dulled};

pub const PLAIN: Style = Style::new();
/// Clears whatever style a cell had.
pub const UNSTYLED: Style = Style::reset();
pub const STRONG: Style = PLAIN.add_modifier(Modifier::BOLD);
pub const FAINT: Style = PLAIN.add_modifier(Modifier::DIM);
pub const ACCENT: Style = STRONG.fg(Color::Cyan);
pub const SELECTED: Style = PLAIN.add_modifier(Modifier::REVERSED);
pub const TROUBLE: Style = STRONG.fg(Color::Red);
pub const BASELINE: Style = PLAIN.fg(Color::Magenta);
pub const SHADE: Style = PLAIN.fg(Color::Cyan);

/// The style of the `place`th of several things drawn together.
pub fn nth(index: usize) -> Style {
    // The baseline's colour and the scenario's come last.
    const COLORS: [Color; 6] =
        [Color::Green, Color::Red, Color::LightBlue, Color::Reset, Color::Magenta, Color::Cyan];
    PLAIN.fg(COLORS[index % COLORS.len()])
}

/// The style of the `place`th part of a bar. A block in the text's own colour would outshine the rest.
pub fn nth_part(place: usize) -> Style {
    const COLORS: [Color; 5] =
        [Color::Cyan, Color::Green, Color::LightBlue, Color::Magenta, Color::Red];
    PLAIN.fg(COLORS[place % COLORS.len()])
}

/// What the terminal can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    pub unicode: bool,
    pub braille: bool,
    pub colors: Colors,
    pub clipboard: Option<Route>,
}

impl Look {
    pub const FULL: Self = Self {
        unicode: true,
        braille: true,
        colors: Colors::Sixteen,
        clipboard: Some(Route::Direct),
    };

    /// Judged from the environment alone: a query sent to the terminal can come back as keys.
    pub fn detect(ascii: bool, kind: &Kind) -> Self {
        let variable = |name| std::env::var(name).ok().filter(|value| !value.is_empty());
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable);
        let utf8 = locale.is_some_and(|name| name.to_lowercase().replace('-', "").contains("utf8"));
        let unicode = !ascii && !kind.is_dec() && (utf8 || cfg!(windows));
        Self {
            unicode,
            braille: unicode && !kind.is_console(),
            colors: if variable("NO_COLOR").is_some() { Colors::None } else { kind.colors() },
            clipboard: kind.clipboard(),
        }
    }

    /// Takes out of a finished frame what the terminal cannot show.
    pub fn finish(self, frame: &mut Buffer) {
        if self.unicode && self.colors == Colors::Sixteen {
            return;
        }
        if !self.unicode {
            frame.content.chunks_mut(usize::from(frame.area.width).max(1)).for_each(spell_ellipses);
        }
        for cell in &mut frame.content {
            match (self.colors, dulled(cell.fg)) {
                (Colors::None, _) => cell.fg = Color::Reset,
                // Such terminals show bold as bright.
                (Colors::Eight, Some(plain)) => {
                    (cell.fg, cell.modifier) = (plain, cell.modifier | Modifier::BOLD);
                }
                _ => {}
            }
            if !self.unicode && !cell.symbol().is_ascii() {
                cell.set_char(cell.symbol().chars().next().map_or('?', ascii));
            }
        }
    }
}

/// One dot would read as a full stop. The others go in blanks that can be spared, or else over the last letter.
fn spell_ellipses(row: &mut [Cell]) {
    for at in 0..row.len() {
        if row[at].symbol() == "…" {
            let blanks =
                row[at + 1..].iter().take(3).take_while(|cell| cell.symbol() == " ").count();
            let dots = if blanks > 1 { at..at + blanks } else { at.saturating_sub(1)..at + 1 };
            for cell in &mut row[dots] {
                cell.set_char('.');
            }
        }
    }
}

fn ascii(symbol: char) -> char {
    match symbol {
        '─' => '-',
        '│' => '|',
        '\u{2500}'..='\u{257f}' => '+',
        '←' => '<',
        '→' => '>',
        '↑' => '^',
        '↓' => 'v',
        '°' => ' ',
        _ => {
            let spelled = deunicode::deunicode_char(symbol).and_then(|text| text.chars().next());
            spelled.filter(char::is_ascii_graphic).unwrap_or('?')
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn without_unicode_an_ellipsis_is_still_more_than_a_full_stop() {
        let mut frame = Buffer::with_lines(["Add a tariff…    ", "Very long nam… 12"]);
        Look { unicode: false, ..Look::FULL }.finish(&mut frame);
        assert_eq!(frame, Buffer::with_lines(["Add a tariff...  ", "Very long na.. 12"]));
    }
}
