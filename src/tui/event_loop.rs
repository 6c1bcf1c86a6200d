//! Waiting for something to happen, acting on it, and drawing once.

use std::io::{self, IsTerminal};
use std::path::Path;
use std::sync::mpsc::{self, Sender};
use std::thread;
use std::time::Duration;

use super::app::{App, Effect};
use super::look::Look;
use super::panes;
use super::terminal::{self, Screen};
use super::tour::Tour;
use crate::error::{Error, Result};
use crate::files;
use crate::scenario::{Library, Scenario};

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
    pub present: bool,
    /// Whether the user asked for no scenario in particular, and so may be a newcomer.
    pub unasked: bool,
    /// The region to show first.
    pub region: Option<&'a str>,
    pub reform: Option<usize>,
}

/// Shows the dashboard until the user quits.
pub fn run(scenario: Scenario, library: Library, options: &Options) -> Result<()> {
    if !io::stdin().is_terminal() || !io::stdout().is_terminal() {
        return Err(Error::input(
            "the dashboard needs a terminal (with ssh, add -t); `growthpath run` prints results",
        ));
    }
    let mut app = App::new(scenario, library, Look::detect(options.ascii));
    if options.reform.is_some() {
        app.session.show_reform(options.reform);
    }
    while options.region.is_some() && app.is_busy() {
        app.receive(FRAME);
    }
    if let (Some(name), Some(results)) = (options.region, &app.session.results) {
        app.select_region(results.find_region(name)?);
    }
    if options.present {
        app.present();
    }
    let welcomed = files::home().join("welcomed");
    if options.unasked && !options.present && !welcomed.exists() {
        app.tour = Tour::welcome();
    }
    app.offer_draft();
    let ending = serve(&mut app);
    if let Ok(Ending::Quit) = ending {
        // An export that is under way is finished first.
        while app.exporter.is_busy() {
            app.exporter.receive(FRAME);
        }
        app.discard_draft();
        // On a read-only home the tour is simply offered again.
        let _ = options.unasked.then(|| files::write_atomically(&welcomed, b""));
    } else {
        app.keep_draft();
    }
    let ending = ending.map_err(|e| Error::file("use", Path::new("the terminal"), &e))?;
    if let Ending::Cut(Some(signal)) = ending {
        // Die of it, so that whoever sent it sees that it worked.
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    }
    Ok(())
}

enum Ending {
    Quit,
    /// By this signal, or by the loss of the terminal.
    Cut(Option<i32>),
}

fn serve(app: &mut App) -> io::Result<Ending> {
    let (sender, events) = mpsc::channel();
    #[cfg(unix)]
    forward_signals(sender.clone()).and_then(|()| watch_for_hangup(sender.clone()))?;
    terminal::restore_on_panic();
    let mut screen = Screen::take()?;
    forward_input(sender)?;
    loop {
        // A quick solve is waited for, so that "stale" does not flash by at every key.
        app.receive(FRAME);
        // Before the frame, so that an edit that has been seen is never lost.
        app.keep_draft();
        screen.draw(|frame| panes::draw(frame, app))?;
        let first = if app.is_busy() {
            events.recv_timeout(FRAME).ok()
        } else {
            Some(events.recv().unwrap_or(Event::End(None)))
        };
        // Keys that came in together get one frame between them.
        for event in first.into_iter().chain(events.try_iter()) {
            match event {
                Event::Input(input) => app.handle(input),
                Event::End(signal) => return Ok(Ending::Cut(signal)),
                #[cfg(unix)]
                Event::Suspend => app.effect = Some(Effect::Suspend),
            }
            match app.effect.take() {
                Some(Effect::Quit) => return Ok(Ending::Quit),
                Some(Effect::Suspend) => {
                    app.keep_draft();
                    screen = suspend(screen)?;
                }
                Some(Effect::Copy(text)) => screen.copy(&text)?,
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

/// No signal comes if the terminal is not our controlling one, or if a shell keeps it back.
#[cfg(unix)]
fn watch_for_hangup(sender: Sender<Event>) -> io::Result<()> {
    use rustix::event::{PollFd, PollFlags, poll};
    use rustix::io::Errno;

    let watch = move || {
        let terminal = io::stdin();
        // With no event asked for, only a hang-up or an error ends the wait.
        let mut watched = [PollFd::new(&terminal, PollFlags::empty())];
        while poll(&mut watched, None) == Err(Errno::INTR) {}
        if watched[0].revents().contains(PollFlags::HUP) {
            let _ = sender.send(Event::End(None));
        }
    };
    thread::Builder::new().spawn(watch).map(drop)
}

#[cfg(unix)]
fn forward_signals(sender: Sender<Event>) -> io::Result<()> {
    use signal_hook::consts::{
        SIGABRT, SIGALRM, SIGHUP, SIGINT, SIGPROF, SIGQUIT, SIGTERM, SIGTSTP, SIGUSR1, SIGUSR2,
        SIGVTALRM, SIGXCPU, SIGXFSZ,
    };

    let watched = [
        SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ, SIGVTALRM,
        SIGPROF, SIGABRT, SIGTSTP,
    ];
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
