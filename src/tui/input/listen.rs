//! The threads that wait for keys and signals. They work even while the event loop is stuck.
//!
//! None is ever joined, since a read may never return.

use std::sync::mpsc::Sender;
use std::time::Duration;
use std::{io, thread};

use crossterm::event::{Event as Input, MouseEventKind};
use signal_hook::consts::SIGINT;

use super::event::{Event, is_interrupt};
use crate::tui::terminal;

/// How long the event loop has to end the program, once that has been demanded.
const GRACE: Duration = Duration::from_secs(3);

fn spawn(work: impl FnOnce() + Send + 'static) -> io::Result<()> {
    thread::Builder::new().spawn(work).map(drop)
}

/// Ends the program by `signal` if it is still running after a while.
fn enforce(signal: i32) {
    let _ = spawn(move || {
        thread::sleep(GRACE);
        terminal::restore_without_blocking();
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    });
}

/// Passes events on, and sees to it that Ctrl-C twice gets out.
struct Relay {
    sender: Sender<Event>,
    interrupted: bool,
}

impl Relay {
    fn pass(&mut self, event: Event) {
        let event = match event {
            Event::Input(input) if self.interrupted && is_interrupt(&input) => {
                enforce(SIGINT);
                Event::Insist(input)
            }
            Event::Input(input) if !is_deliberate(&input) && !input.is_resize() => return,
            Event::Input(input) if is_deliberate(&input) => {
                self.interrupted = is_interrupt(&input);
                Event::Input(input)
            }
            other => other,
        };
        let _ = self.sender.send(event);
    }
}

/// Whether it is a key's press, a paste, a click or a turn of the wheel.
fn is_deliberate(input: &Input) -> bool {
    match input {
        Input::Key(key) => !key.is_release(),
        Input::Mouse(mouse) => !matches!(
            mouse.kind,
            MouseEventKind::Moved | MouseEventKind::Drag(_) | MouseEventKind::Up(_)
        ),
        other => other.is_paste(),
    }
}

/// `console` says whether the keyboard may be the Linux console's.
#[cfg(unix)]
pub fn forward_input(sender: Sender<Event>, console: bool) -> io::Result<()> {
    use std::sync::mpsc::{self, RecvTimeoutError};

    let (packets, arrivals) = mpsc::channel();
    spawn(move || read_packets(&packets))?;
    spawn(move || {
        let mut relay = Relay { sender, interrupted: false };
        let mut decoder = super::decoder::Decoder::new(console);
        loop {
            let events = match arrivals.recv_timeout(decoder.patience().unwrap_or(Duration::MAX)) {
                Ok((bytes, silence)) => decoder.feed(&bytes, silence),
                Err(RecvTimeoutError::Timeout) => decoder.give_up(),
                Err(RecvTimeoutError::Disconnected) => return relay.pass(Event::End(None)),
            };
            events.into_iter().for_each(|event| relay.pass(event));
        }
    })
}

/// Sends each read, with the silence before it, until the terminal is gone. No signal tells of
/// that if the terminal is not our controlling one, or if a shell keeps it back.
#[cfg(unix)]
fn read_packets(packets: &Sender<(Vec<u8>, Duration)>) {
    use std::io::{ErrorKind, Read};
    use std::time::Instant;

    let (mut buffer, mut last) = ([0; 8192], Instant::now());
    loop {
        match io::stdin().read(&mut buffer) {
            Ok(length @ 1..) => {
                let _ = packets.send((buffer[..length].to_vec(), last.elapsed()));
                last = Instant::now();
            }
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            // An earlier program left the terminal non-blocking.
            Err(error) if error.kind() == ErrorKind::WouldBlock => {
                thread::sleep(Duration::from_millis(20));
            }
            Ok(0) | Err(_) => return,
        }
    }
}

#[cfg(not(unix))]
pub fn forward_input(sender: Sender<Event>, _console: bool) -> io::Result<()> {
    spawn(move || {
        let mut relay = Relay { sender, interrupted: false };
        while let Ok(input) = crossterm::event::read() {
            relay.pass(Event::Input(input));
        }
        relay.pass(Event::End(None));
    })
}

#[cfg(unix)]
pub fn forward_signals(sender: Sender<Event>) -> io::Result<()> {
    use signal_hook::consts::{
        SIGABRT, SIGALRM, SIGHUP, SIGPROF, SIGQUIT, SIGTERM, SIGTSTP, SIGUSR1, SIGUSR2, SIGVTALRM,
        SIGWINCH, SIGXCPU, SIGXFSZ,
    };

    let watched = [
        SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ, SIGVTALRM,
        SIGPROF, SIGABRT, SIGTSTP, SIGWINCH,
    ];
    let mut signals = signal_hook::iterator::Signals::new(watched)?;
    spawn(move || {
        for signal in &mut signals {
            let _ = sender.send(match signal {
                SIGTSTP => Event::Suspend,
                SIGWINCH => {
                    let (columns, rows) = crossterm::terminal::size().unwrap_or_default();
                    Event::Input(Input::Resize(columns, rows))
                }
                _ => {
                    enforce(signal);
                    Event::End(Some(signal))
                }
            });
        }
    })
}

#[cfg(not(unix))]
pub fn forward_signals(_sender: Sender<Event>) -> io::Result<()> {
    Ok(())
}
