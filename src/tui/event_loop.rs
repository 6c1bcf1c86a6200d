//! Waiting for something to happen, acting on it, and drawing once.

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use super::app::{App, Effect};
use super::input::{self, Event};
use super::look::Look;
use super::panes;
use super::terminal::{self, Kind, Pace, Screen};
use super::tour::Tour;
use crate::error::{Error, Result};
use crate::files;
use crate::scenario::{Library, Scenario};

/// How long the screen waits for work on another thread before it draws anyway.
const FRAME: Duration = Duration::from_millis(25);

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
    let kind = Kind::detect();
    kind.check()?;
    let mut app = App::new(scenario, library, Look::detect(options.ascii, &kind));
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
    if serve(&mut app, &kind)? && options.unasked {
        // On a read-only home the tour is simply offered again.
        let _ = files::write_atomically(&welcomed, b"");
    }
    Ok(())
}

enum Ending {
    Quit,
    /// By Ctrl-C twice. `agreed` is whether nothing unsaved is lost without the user's knowing.
    Interrupted {
        agreed: bool,
    },
    /// By this signal, or by the loss of the terminal.
    Cut(Option<i32>),
}

/// Shows `app` on the terminal until the end, and returns whether that was the user's choice.
fn serve(app: &mut App, kind: &Kind) -> Result<bool> {
    let (sender, events) = mpsc::channel();
    let ending = Loop::start(app, kind, sender, &events).and_then(Loop::run);
    match ending {
        Ok(Ending::Quit) => {
            app.discard_draft();
            finish_export(app, &events);
        }
        Ok(Ending::Interrupted { agreed: true }) => app.discard_draft(),
        _ => app.keep_draft(),
    }
    match ending.map_err(|e| Error::file("use", Path::new("the terminal"), &e))? {
        Ending::Cut(Some(signal)) => {
            // Die of it, so that whoever sent it sees that it worked.
            let _ = signal_hook::low_level::emulate_default_handler(signal);
            Ok(false)
        }
        Ending::Cut(None) => Ok(false),
        Ending::Quit | Ending::Interrupted { .. } => Ok(true),
    }
}

/// Waits for an export that is under way, unless the user will not.
fn finish_export(app: &mut App, events: &Receiver<Event>) {
    if app.exporter.is_busy() {
        let _ = writeln!(io::stderr(), "Finishing the export. Ctrl-C abandons it.");
    }
    let is_demand = |event| matches!(event, Event::Insist(_) | Event::End(Some(_)));
    while app.exporter.is_busy() && !events.try_iter().any(is_demand) {
        app.exporter.receive(FRAME);
    }
}

struct Loop<'a> {
    app: &'a mut App,
    events: &'a Receiver<Event>,
    screen: Screen,
    pace: Pace,
    /// Whether the last key closed a dialog.
    closed_dialog: bool,
}

impl<'a> Loop<'a> {
    fn start(
        app: &'a mut App,
        kind: &Kind,
        sender: Sender<Event>,
        events: &'a Receiver<Event>,
    ) -> io::Result<Self> {
        input::forward_signals(sender.clone())?;
        terminal::restore_on_panic();
        let screen = Screen::take()?;
        input::forward_input(sender, kind.may_be_console())?;
        Ok(Self { app, events, screen, pace: Pace::new(Instant::now()), closed_dialog: false })
    }

    fn run(mut self) -> io::Result<Ending> {
        self.screen.set_mouse(self.app.settings.mouse)?;
        loop {
            // A quick solve is waited for, so that "stale" does not flash by at every key.
            self.app.receive(FRAME);
            // Before the frame, so that an edit that has been seen is never lost.
            self.app.keep_draft();
            let delay = self.draw_unless_behind()?;
            let first = match self.app.is_busy().then_some(FRAME).or(delay) {
                Some(patience) => self.events.recv_timeout(patience).ok(),
                None => Some(self.events.recv().unwrap_or(Event::End(None))),
            };
            // Keys that came in together get one frame between them.
            for event in first.into_iter().chain(self.events.try_iter()) {
                if let Some(ending) = self.act_on(event)? {
                    self.await_answer();
                    return Ok(ending);
                }
                self.screen.set_mouse(self.app.settings.mouse)?;
            }
        }
    }

    /// Draws a frame, or returns how long it must wait for the link.
    fn draw_unless_behind(&mut self) -> io::Result<Option<Duration>> {
        let delay = self.pace.delay(Instant::now());
        if delay.is_none() {
            let bytes = self.screen.draw(|frame| panes::draw(frame, self.app))?;
            self.pace.note_sent(bytes, Instant::now());
        } else if cfg!(unix) && self.pace.should_ask(Instant::now()) {
            self.screen.ask_if_caught_up()?;
        }
        Ok(delay)
    }

    fn act_on(&mut self, event: Event) -> io::Result<Option<Ending>> {
        match event {
            // It was meant for the dialog that its first byte has closed.
            Event::Late(_) if self.closed_dialog => {}
            Event::Input(input) | Event::Late(input) => self.handle(input),
            Event::Insist(input) => {
                self.handle(input);
                let agreed = matches!(self.app.effect, Some(Effect::Quit));
                return Ok(Some(Ending::Interrupted { agreed }));
            }
            Event::CaughtUp => self.pace.note_answer(),
            Event::Suspend => self.app.effect = Some(Effect::Suspend),
            Event::End(signal) => return Ok(Some(Ending::Cut(signal))),
        }
        match self.app.effect.take() {
            Some(Effect::Quit) => return Ok(Some(Ending::Quit)),
            Some(Effect::Suspend) => {
                self.app.keep_draft();
                self.await_answer();
                self.screen.suspend()?;
            }
            Some(Effect::Repaint) => self.screen.repaint()?,
            Some(Effect::Copy(text, route)) => self.screen.copy(&text, route)?,
            None => {}
        }
        Ok(None)
    }

    fn handle(&mut self, input: crossterm::event::Event) {
        // Another program may have left the mouse reporting.
        if input.is_mouse() && !self.app.settings.mouse {
            return;
        }
        self.pace.note_input(&input, Instant::now());
        let had_dialog = self.app.dialog.is_some();
        self.app.handle(input);
        self.closed_dialog = had_dialog && self.app.dialog.is_none();
    }

    /// Takes in an answer that is on its way, which the shell would otherwise get as typing.
    fn await_answer(&mut self) {
        while let Some(patience) = self.pace.answer_due(Instant::now()) {
            match self.events.recv_timeout(patience) {
                Ok(Event::CaughtUp) => self.pace.note_answer(),
                Ok(Event::End(_)) | Err(_) => return,
                Ok(_) => {}
            }
        }
    }
}
