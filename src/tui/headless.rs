//! The dashboard without a terminal, for tests and benchmarks.

use std::path::Path;
use std::time::Duration;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use ratatui::Terminal;
use ratatui::backend::TestBackend;
use ratatui::buffer::Buffer;
use unicode_width::UnicodeWidthStr;

use super::app::{App, Effect};
use super::look::Look;
use super::{keys, panes, terminal};
use crate::scenario::{Library, Scenario};

const NAMED_KEYS: [KeyCode; 14] = [
    KeyCode::Up,
    KeyCode::Down,
    KeyCode::Left,
    KeyCode::Right,
    KeyCode::PageUp,
    KeyCode::PageDown,
    KeyCode::Home,
    KeyCode::End,
    KeyCode::Enter,
    KeyCode::Esc,
    KeyCode::Tab,
    KeyCode::BackTab,
    KeyCode::Backspace,
    KeyCode::Delete,
];

/// The dashboard, drawn into memory.
pub struct Dashboard {
    app: App,
    terminal: Terminal<TestBackend>,
    shown: Buffer,
}

impl Dashboard {
    /// Opens `scenario`, with `folder` for saved scenarios and its parent for all else that is stored.
    pub fn new(scenario: Scenario, folder: &Path, width: u16, height: u16) -> Self {
        let app = App::new(
            scenario,
            Library::at(folder.into(), folder.parent().unwrap_or(folder)),
            Look::FULL,
        );
        let Ok(terminal) = Terminal::new(TestBackend::new(width, height));
        let mut dashboard = Self { app, terminal, shown: Buffer::default() };
        // Nothing can listen there, and so no key can reach a real service.
        dashboard.use_services("http://127.0.0.1:0");
        dashboard
    }

    /// Makes an update ask this address for both services.
    pub fn use_services(&mut self, address: &str) -> &mut Self {
        let services = &mut self.app.library.services;
        (services.world_bank, services.imf) = (address.into(), address.into());
        self
    }

    /// Presses keys named as in the key table, separated by spaces: `"Down Right Ctrl-u q"`.
    pub fn press(&mut self, names: &str) -> &mut Self {
        for name in names.split_whitespace() {
            let named =
                NAMED_KEYS.map(KeyEvent::from).into_iter().find(|&key| keys::name(key) == name);
            let modifiers =
                if name.starts_with("Ctrl-") { KeyModifiers::CONTROL } else { KeyModifiers::NONE };
            let letter = name.chars().last().filter(|_| name != "Space").unwrap_or(' ');
            self.app.handle(Event::Key(
                named.unwrap_or(KeyEvent::new(KeyCode::Char(letter), modifiers)),
            ));
        }
        self
    }

    /// Presses a key for each character.
    pub fn write(&mut self, text: &str) -> &mut Self {
        text.chars().for_each(|letter| self.app.handle(Event::Key(KeyCode::Char(letter).into())));
        self
    }

    /// Pastes, as a terminal with bracketed paste does.
    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.app.handle(Event::Paste(text.into()));
        self
    }

    /// Clicks a cell of the last frame.
    pub fn click(&mut self, column: u16, row: u16) -> &mut Self {
        self.point(MouseEventKind::Down(MouseButton::Left), column, row)
    }

    /// Turns the wheel one step down over a cell of the last frame.
    pub fn scroll(&mut self, column: u16, row: u16) -> &mut Self {
        self.point(MouseEventKind::ScrollDown, column, row)
    }

    fn point(&mut self, kind: MouseEventKind, column: u16, row: u16) -> &mut Self {
        self.app.handle(Event::Mouse(MouseEvent {
            kind,
            column,
            row,
            modifiers: KeyModifiers::NONE,
        }));
        self
    }

    /// Changes the size of the screen.
    pub fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.terminal.backend_mut().resize(width, height);
        self
    }

    /// Waits for the work on other threads.
    pub fn settle(&mut self) -> &mut Self {
        while self.app.is_busy() {
            self.app.receive(Duration::from_millis(5));
        }
        self
    }

    /// Gives the work on other threads a moment, as happens between keys.
    pub fn pause(&mut self) {
        self.app.receive(Duration::from_millis(2));
    }

    /// Draws a frame, and returns the bytes that a terminal would be sent for it.
    pub fn draw(&mut self) -> Vec<u8> {
        let Ok(frame) = self.terminal.draw(|frame| panes::draw(frame, &self.app));
        if self.shown.area != frame.area {
            self.shown = Buffer::empty(frame.area);
        }
        let bytes = terminal::paint(self.shown.diff(frame.buffer).into_iter()).into_bytes();
        self.shown.clone_from(frame.buffer);
        bytes
    }

    /// Draws a frame, and returns its text.
    pub fn screen(&mut self) -> String {
        self.draw();
        let mut text = String::new();
        for row in self.shown.content.chunks(usize::from(self.shown.area.width).max(1)) {
            let mut line = String::new();
            for (column, cell) in row.iter().enumerate() {
                // A wide character covers the cell after it.
                if column == 0 || row[column - 1].symbol().width() < 2 {
                    line.push_str(cell.symbol());
                }
            }
            text.extend([line.trim_end(), "\n"]);
        }
        text
    }

    /// The scenario as it now stands.
    pub fn scenario(&self) -> &Scenario {
        self.app.session.scenario()
    }

    /// Whether the user has quit.
    pub fn has_quit(&self) -> bool {
        matches!(self.app.effect, Some(Effect::Quit))
    }
}

/// Takes the real terminal as the dashboard does, and panics on another thread, which no key can do.
pub fn panic_on_screen() {
    terminal::restore_on_panic();
    let mut screen = terminal::Screen::take();
    let _ = screen.as_mut().map(|screen| screen.set_mouse(true));
    let _ = std::thread::spawn(|| panic!("on purpose")).join();
}
