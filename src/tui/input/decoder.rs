//! Cutting the terminal's bytes into keys, however the network has split or joined them.
//!
//! It reads no clock: it is told the silence before each packet, and says how long to wait.

use std::mem::take;
use std::time::Duration;

use crossterm::event::{Event as Input, KeyCode};

use super::event::Event;
use super::paste::Paste;
use super::sequence::{CTRL_C, ESC, Meaning, Scan, scan};

/// Esc is a key if nothing follows it for this long.
const PAUSE: Duration = Duration::from_millis(100);
/// How long a paste, or bytes that may have been typed, are held for the rest to come.
const HOLD: Duration = Duration::from_secs(1);
/// After this, the rest of a sequence is taken for one only if it is unmistakable.
const LOST: Duration = Duration::from_secs(2);

#[derive(Clone, Copy, PartialEq)]
enum Arrival {
    /// With the byte before it.
    Joined,
    AfterPause,
    /// After a pause and with nothing behind it, as a typed key comes.
    Alone,
}

#[derive(Default)]
pub struct Decoder {
    /// Whether Esc and Tab together are Shift-Tab, as on the Linux console.
    console: bool,
    /// The start of a character or a sequence.
    pending: Vec<u8>,
    /// How many of its last bytes came alone. They are keys if it is never finished.
    typed: usize,
    /// Whether its first byte has been given out as Esc.
    escaped: bool,
    paste: Option<Paste>,
    /// Whether the last thing to happen was that a paste was cut short.
    stalled: bool,
    events: Vec<Event>,
}

impl Decoder {
    pub fn new(console: bool) -> Self {
        Self { console, ..Self::default() }
    }

    /// Takes a packet that came after `silence`.
    pub fn feed(&mut self, packet: &[u8], silence: Duration) -> Vec<Event> {
        let after_pause = silence >= PAUSE;
        if after_pause && packet.iter().all(|&byte| byte == CTRL_C) {
            self.cut_paste_short();
        }
        if take(&mut self.stalled) && Paste::is_resumed_by(packet) {
            self.forget();
            self.paste = Some(Paste::default());
        }
        if silence >= LOST && !self.is_finished_by(packet) {
            self.abandon();
        }
        if let Some(paste) = &mut self.paste {
            paste.expect(packet, after_pause);
        }
        for (index, &byte) in packet.iter().enumerate() {
            let arrival = match (index == 0 && after_pause, packet.len()) {
                (true, 1) => Arrival::Alone,
                (true, _) => Arrival::AfterPause,
                (false, _) => Arrival::Joined,
            };
            self.push(byte, arrival);
        }
        take(&mut self.events)
    }

    /// How long to wait for a packet before calling [`Self::give_up`]. `None` is for ever.
    pub fn patience(&self) -> Option<Duration> {
        match self.pending[..] {
            _ if self.paste.is_some() => Some(HOLD),
            [] => None,
            [ESC] => (!self.escaped).then_some(PAUSE),
            _ if self.is_undecided() => Some(if self.escaped { PAUSE } else { HOLD }),
            _ => (self.typed > 0).then_some(HOLD),
        }
    }

    /// Gives out what was held back.
    pub fn give_up(&mut self) -> Vec<Event> {
        if self.paste.is_some() {
            self.cut_paste_short();
        } else if self.pending == [ESC] {
            // It stays pending, so that the rest of an arrow key can never be taken for letters.
            self.give_escape();
        } else {
            self.abandon();
        }
        take(&mut self.events)
    }

    fn push(&mut self, byte: u8, arrival: Arrival) {
        if let Some(paste) = &mut self.paste {
            if let Some(text) = paste.push(byte) {
                self.paste = None;
                self.events.push(Event::Input(Input::Paste(text)));
            }
            return;
        }
        self.pending.push(byte);
        match scan(&self.pending, self.console) {
            Scan::Unfinished | Scan::Undecided => {
                let is_typed = arrival == Arrival::Alone && self.pending.len() > 1;
                self.typed = if is_typed { self.typed + 1 } else { 0 };
            }
            Scan::Whole(meaning) => self.finish(meaning),
            Scan::Doubtful(meaning) if arrival == Arrival::Joined => self.finish(meaning),
            Scan::Doubtful(_) | Scan::Broken => {
                self.pending.pop();
                self.abandon();
                self.push(byte, arrival);
            }
        }
    }

    fn finish(&mut self, meaning: Meaning) {
        match meaning {
            Meaning::Input(input) if self.escaped => self.events.push(Event::Late(input)),
            Meaning::Input(input) => self.events.push(Event::Input(input)),
            Meaning::PasteStarts => self.paste = Some(Paste::default()),
            Meaning::Ready => self.events.push(Event::CaughtUp),
            Meaning::Nothing => {}
        }
        self.forget();
    }

    /// Drops a sequence that will never be finished, but for the keys in it.
    fn abandon(&mut self) {
        let mut keys = self.typed;
        if self.is_undecided() {
            self.give_escape();
            keys = self.pending.len() - 1;
        }
        let keys = self.pending.split_off(self.pending.len() - keys);
        self.forget();
        keys.into_iter().for_each(|byte| self.push(byte, Arrival::Joined));
    }

    fn forget(&mut self) {
        (self.pending, self.typed, self.escaped) = (Vec::new(), 0, false);
    }

    fn give_escape(&mut self) {
        if !std::mem::replace(&mut self.escaped, true) {
            self.events.push(Event::Input(Input::Key(KeyCode::Esc.into())));
        }
    }

    fn cut_paste_short(&mut self) {
        let Some((text, keys)) = self.paste.take().map(Paste::cut_short) else { return };
        self.events.push(Event::Input(Input::Paste(text)));
        self.stalled = keys.is_empty();
        keys.into_iter().for_each(|byte| self.push(byte, Arrival::Joined));
    }

    fn is_undecided(&self) -> bool {
        matches!(scan(&self.pending, self.console), Scan::Undecided)
    }

    /// Whether `packet` starts with the rest of what is pending, in a way that no typing would.
    fn is_finished_by(&self, packet: &[u8]) -> bool {
        let mut bytes = self.pending.clone();
        for &byte in packet {
            bytes.push(byte);
            match scan(&bytes, self.console) {
                Scan::Unfinished | Scan::Undecided => {}
                // One letter after Alt and `[` is a letter.
                Scan::Whole(_) => return bytes.len() > 3 || packet.len() > 1 || !byte.is_ascii(),
                Scan::Doubtful(_) | Scan::Broken => return false,
            }
        }
        false
    }
}
