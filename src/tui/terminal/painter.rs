//! Turning changed cells into bytes.
//!
//! ratatui's own backend sends even the 16 ANSI colours in the form for 256, and switches styles
//! off by codes that a VT100 lacks. This one uses the oldest form of each, which is also shorter.

use std::io::{self, Write};

use ratatui::backend::{Backend, ClearType, WindowSize};
use ratatui::buffer::Cell;
use ratatui::layout::{Position, Size};
use ratatui::style::{Color, Modifier};
use unicode_width::UnicodeWidthStr;

/// In the order of their codes.
const COLORS: [[Color; 2]; 8] = [
    [Color::Black, Color::DarkGray],
    [Color::Red, Color::LightRed],
    [Color::Green, Color::LightGreen],
    [Color::Yellow, Color::LightYellow],
    [Color::Blue, Color::LightBlue],
    [Color::Magenta, Color::LightMagenta],
    [Color::Cyan, Color::LightCyan],
    [Color::Gray, Color::White],
];
const MODIFIERS: [(Modifier, usize); 5] = [
    (Modifier::BOLD, 1),
    (Modifier::DIM, 2),
    (Modifier::ITALIC, 3),
    (Modifier::UNDERLINED, 4),
    (Modifier::REVERSED, 7),
];
const PLAIN: (Color, Modifier) = (Color::Reset, Modifier::empty());
/// For a terminal that does not say, as on a serial line.
const USUAL_SIZE: Size = Size::new(80, 24);

/// The plain colour of which this is the bright form.
pub fn dulled(color: Color) -> Option<Color> {
    COLORS.iter().find(|[_, bright]| *bright == color).map(|[plain, _]| *plain)
}

fn set_style((color, modifier): (Color, Modifier)) -> String {
    let modifiers = MODIFIERS.iter().filter(|(one, _)| modifier.contains(*one));
    let color = [(0, 30), (1, 90)].into_iter().find_map(|(shade, first)| {
        COLORS.iter().position(|shades| shades[shade] == color).map(|index| first + index)
    });
    let codes = modifiers.map(|(_, code)| *code).chain(color).map(|code| format!(";{code}"));
    format!("\x1b[0{}m", codes.collect::<String>())
}

fn move_to(Position { x, y }: Position) -> String {
    format!("\x1b[{};{}H", u32::from(y) + 1, u32::from(x) + 1)
}

/// The bytes that draw these cells, and leave the style plain. No background is ever set.
pub fn paint<'a>(cells: impl Iterator<Item = (u16, u16, &'a Cell)>) -> String {
    let (mut bytes, mut style, mut cursor) = (String::new(), PLAIN, None);
    for (x, y, cell) in cells {
        if cursor != Some((x, y)) {
            bytes += &move_to(Position { x, y });
        }
        if style != (cell.fg, cell.modifier) {
            style = (cell.fg, cell.modifier);
            bytes += &set_style(style);
        }
        bytes += cell.symbol();
        // Terminals disagree on where any other character leaves the cursor.
        cursor = (cell.symbol().width() == 1).then_some((x.saturating_add(1), y));
    }
    if style != PLAIN {
        bytes += &set_style(PLAIN);
    }
    bytes
}

/// Gathers a frame and writes it at once. One that changes nothing takes no bytes.
#[derive(Default)]
pub struct Painter {
    unsent: String,
    /// Where the cursor is and whether it shows, as far as is known.
    cursor: Option<Position>,
    visible: Option<bool>,
    /// How many bytes have been written since this was last reset.
    pub sent: usize,
}

impl Painter {
    fn set_visible(&mut self, visible: bool) -> io::Result<()> {
        if self.visible.replace(visible) != Some(visible) {
            self.unsent += if visible { "\x1b[?25h" } else { "\x1b[?25l" };
        }
        Ok(())
    }
}

impl Backend for Painter {
    type Error = io::Error;

    fn draw<'a, I>(&mut self, cells: I) -> io::Result<()>
    where
        I: Iterator<Item = (u16, u16, &'a Cell)>,
    {
        let bytes = paint(cells);
        self.cursor = self.cursor.filter(|_| bytes.is_empty());
        self.unsent += &bytes;
        Ok(())
    }

    fn hide_cursor(&mut self) -> io::Result<()> {
        self.set_visible(false)
    }

    fn show_cursor(&mut self) -> io::Result<()> {
        self.set_visible(true)
    }

    fn get_cursor_position(&mut self) -> io::Result<Position> {
        Ok(self.cursor.unwrap_or_default())
    }

    fn set_cursor_position<P: Into<Position>>(&mut self, position: P) -> io::Result<()> {
        let position = position.into();
        if self.cursor.replace(position) != Some(position) {
            self.unsent += &move_to(position);
        }
        Ok(())
    }

    /// Also undoes a style, or a set of line-drawing letters, that stray output has left on.
    fn clear(&mut self) -> io::Result<()> {
        (self.cursor, self.visible) = (None, None);
        self.unsent += "\x1b[0m\x1b(B\x0f\x1b[2J";
        Ok(())
    }

    /// On the whole screen, ratatui only ever clears all of it.
    fn clear_region(&mut self, _: ClearType) -> io::Result<()> {
        self.clear()
    }

    fn size(&self) -> io::Result<Size> {
        let size = Size::from(crossterm::terminal::size()?);
        Ok(if size == Size::ZERO { USUAL_SIZE } else { size })
    }

    fn window_size(&mut self) -> io::Result<WindowSize> {
        Ok(WindowSize { columns_rows: self.size()?, pixels: Size::ZERO })
    }

    fn flush(&mut self) -> io::Result<()> {
        let bytes = std::mem::take(&mut self.unsent);
        self.sent += bytes.len();
        send(bytes.as_bytes())
    }
}

pub fn send(bytes: &[u8]) -> io::Result<()> {
    let mut output = io::stdout().lock();
    output.write_all(bytes).and_then(|()| output.flush())
}
