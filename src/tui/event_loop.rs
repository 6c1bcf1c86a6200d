//! Waiting for something to happen, acting on it, and drawing once.

use std::{
    io::{self, IsTerminal},
    path::Path,
    sync::mpsc::{self, Sender},
    thread,
    time::Duration,
};

use super::{
    app::{App, Request},
    look::Look,
    panes,
    terminal::{self, Screen},
};
use crate::{
    error::{Error, Result},
    scenario::{Library, Scenario},
};

/// How long the screen waits for work on another thread before it draws anyway.
const FRAME: Duration = Duration::from_millis(25);

enum Event {
    Input(crossterm::event::Event),
    /// The terminal is gone, or a signal asks us to end.
    End(Option<i32>),
    #[cfg(unix)]
    Suspend,
}

pub struct Options<'a> {
    pub ascii: bool,
    /// The region to show first.
    pub region: Option<&'a str>,
}

/// Shows the dashboard until the user quits.
pub fn run(scenario: Scenario, library: Library, options: &Options) -> Result<()> {
    if !io::stdin().is_terminal() || !io::stdout().is_terminal() {
        return Err(Error::input(
            "the dashboard needs a terminal (with ssh, add -t); `growthpath run` prints results",
        ));
    }
    let mut app = App::new(scenario, library, Look::detect(options.ascii));
    while options.region.is_some() && app.is_busy() {
        app.receive(FRAME);
    }
    if let (Some(name), Some(results)) = (options.region, &app.session.results) {
        app.select_region(results.find_region(name)?);
    }
    let signal = serve(&mut app).map_err(|e| Error::file("use", Path::new("the terminal"), &e))?;
    if let Some(signal) = signal {
        // Die of it, so that whoever sent it sees that it worked.
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }
    Ok(())
}

/// Returns the signal that ended the dashboard, if one did.
fn serve(app: &mut App) -> io::Result<Option<i32>> {
    let (sender, events) = mpsc::channel();
    #[cfg(unix)]
    forward_signals(sender.clone())?;
    terminal::restore_on_panic();
    let mut screen = Screen::take()?;
    forward_input(sender)?;
    loop {
        // A quick solve is waited for, so that "stale" does not flash by at every key.
        app.receive(FRAME);
        screen.draw(|frame| panes::draw(frame, app))?;
        let first = match app.is_busy() {
            true => events.recv_timeout(FRAME).ok(),
            false => Some(events.recv().unwrap_or(Event::End(None))),
        };
        // Keys that came in together get one frame between them.
        for event in first.into_iter().chain(events.try_iter()) {
            match event {
                Event::Input(input) => app.handle(input),
                Event::End(signal) => return Ok(signal),
                #[cfg(unix)]
                Event::Suspend => app.request = Some(Request::Suspend),
            }
            match app.request.take() {
                Some(Request::Quit) => return Ok(None),
                Some(Request::Suspend) => screen = suspend(screen)?,
                Some(Request::Copy(text)) => screen.copy(&text)?,
                None => {}
            }
        }
    }
}

/// The thread is never joined: after a hang-up, crossterm's read may not return.
fn forward_input(sender: Sender<Event>) -> io::Result<()> {
    let forward = move || {
        while let Ok(input) = crossterm::event::read() {
            let _ = sender.send(Event::Input(input));
        }
        let _ = sender.send(Event::End(None));
    };
    thread::Builder::new().spawn(forward).map(drop)
}

#[cfg(unix)]
fn forward_signals(sender: Sender<Event>) -> io::Result<()> {
    use signal_hook::consts::{
        SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGUSR1, SIGUSR2,
    };

    let watched = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGTSTP];
    let mut signals = signal_hook::iterator::Signals::new(watched)?;
    let forward = move || {
        for signal in &mut signals {
            let _ = sender.send(if signal == SIGTSTP {
                Event::Suspend
            } else {
                Event::End(Some(signal))
            });
        }
    };
    thread::Builder::new().spawn(forward).map(drop)
}

/// Gives the terminal back, stops until the shell resumes us, and takes it again.
fn suspend(screen: Screen) -> io::Result<Screen> {
    drop(screen);
    #[cfg(unix)]
    signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGTSTP)?;
    Screen::take()
}
