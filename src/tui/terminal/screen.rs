//! Taking over the terminal, and giving it back as it was.

use std::mem::{ManuallyDrop, take};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc;
use std::time::Duration;
use std::{io, thread};

use crossterm::cursor::Show;
use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::execute;
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use ratatui::{Frame, Terminal};

use super::clipboard::{self, Route};
use super::painter::{Painter, send};

static TAKEN: AtomicBool = AtomicBool::new(false);
static MOUSE: AtomicBool = AtomicBool::new(false);

/// The terminal in raw mode, on its alternate screen, until this is dropped.
pub struct Screen {
    /// Its own drop prints to standard error, which panics once the connection is gone.
    terminal: ManuallyDrop<Terminal<Painter>>,
}

impl Screen {
    pub fn take() -> io::Result<Self> {
        let screen = Self { terminal: ManuallyDrop::new(Terminal::new(Painter::default())?) };
        enter()?;
        Ok(screen)
    }

    /// Draws a frame, and returns how many bytes it took.
    pub fn draw(&mut self, draw: impl FnOnce(&mut Frame)) -> io::Result<usize> {
        self.terminal.draw(draw)?;
        Ok(take(&mut self.terminal.backend_mut().sent))
    }

    /// Makes the next frame start from nothing.
    pub fn repaint(&mut self) -> io::Result<()> {
        let area = self.terminal.size()?.into();
        self.terminal.resize(area)
    }

    /// Gives the terminal back, stops until the shell resumes us, and takes it again.
    pub fn suspend(&mut self) -> io::Result<()> {
        restore();
        #[cfg(unix)]
        signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGTSTP)?;
        enter()?;
        self.repaint()
    }

    pub fn set_mouse(&mut self, on: bool) -> io::Result<()> {
        set_mouse(on)
    }

    pub fn copy(&mut self, text: &str, route: Route) -> io::Result<()> {
        send(&clipboard::request(text, route))
    }

    /// Asks "are you ready?", which the terminal answers once it has shown all that came before.
    pub fn ask_if_caught_up(&mut self) -> io::Result<()> {
        send(b"\x1b[5n")
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        restore();
    }
}

fn enter() -> io::Result<()> {
    TAKEN.store(true, Ordering::SeqCst);
    terminal::enable_raw_mode()?;
    execute!(io::stdout(), EnterAlternateScreen, Clear(ClearType::All), EnableBracketedPaste)
}

fn set_mouse(on: bool) -> io::Result<()> {
    use crossterm::event::{DisableMouseCapture, EnableMouseCapture};

    match (MOUSE.swap(on, Ordering::SeqCst), on) {
        // Buttons and the wheel only: crossterm would ask for every motion too.
        (false, true) if cfg!(unix) => send(b"\x1b[?1000h\x1b[?1006h"),
        (true, false) if cfg!(unix) => send(b"\x1b[?1006l\x1b[?1000l"),
        (false, true) => execute!(io::stdout(), EnableMouseCapture),
        (true, false) => execute!(io::stdout(), DisableMouseCapture),
        _ => Ok(()),
    }
}

/// Failures are ignored: they mean that there is no terminal left to restore.
fn restore() {
    if TAKEN.swap(false, Ordering::SeqCst) {
        let _ = set_mouse(false);
        // Erased, since a terminal with no alternate screen would keep the dashboard.
        let _ = send(b"\x1b[0m\x1b[H\x1b[J");
        let _ = execute!(io::stdout(), DisableBracketedPaste, LeaveAlternateScreen, Show);
        let _ = terminal::disable_raw_mode();
    }
}

/// Restores as much as it can of a terminal that may have stopped taking output.
pub fn restore_without_blocking() {
    let (done, finished) = mpsc::channel();
    let _ = thread::Builder::new().spawn(move || {
        restore();
        done.send(())
    });
    let _ = finished.recv_timeout(Duration::from_secs(1));
    let _ = terminal::disable_raw_mode();
}

/// Makes a panic on any thread restore the terminal, print its report there, and end the program.
pub fn restore_on_panic() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        restore();
        report(panic);
        std::process::exit(101);
    }));
}
