//! Skipping frames while a key is held, so that a slow link never falls behind it.
//!
//! A write says nothing of the link, since SSH takes in megabytes at once. So the link is taken to
//! be slow, until the terminal answers that it has shown what it was sent.

use std::time::{Duration, Instant};

use crossterm::event::Event;

/// The slowest link that is kept up with, in bytes a second.
const RATE: f64 = 3000.0;
/// With more bytes than this on their way, a held key gets no frame.
const MOST_BACKLOG: f64 = 500.0;
/// A key that comes again within this time is being held.
const REPEAT: Duration = Duration::from_millis(150);
/// How long an answer may take.
const ANSWER: Duration = Duration::from_millis(1500);

pub struct Pace {
    /// The bytes that may still have been on their way at `reckoned`.
    backlog: f64,
    reckoned: Instant,
    last_input: Option<(Event, Instant)>,
    held_until: Instant,
    /// When the terminal was asked, if it has not answered, and the bytes sent since.
    asked: Option<(Instant, f64)>,
}

impl Pace {
    pub fn new(now: Instant) -> Self {
        Self { backlog: 0.0, reckoned: now, last_input: None, held_until: now, asked: None }
    }

    pub fn note_input(&mut self, input: &Event, now: Instant) {
        let last = self.last_input.replace((input.clone(), now));
        let repeats = last.is_some_and(|(last, then)| last == *input && now - then < REPEAT);
        self.held_until = if repeats { now + REPEAT } else { now };
    }

    pub fn note_sent(&mut self, bytes: usize, now: Instant) {
        (self.backlog, self.reckoned) = (self.backlog_at(now) + bytes as f64, now);
        if let Some((_, since)) = &mut self.asked {
            *since += bytes as f64;
        }
    }

    fn backlog_at(&self, now: Instant) -> f64 {
        (self.backlog - RATE * (now - self.reckoned).as_secs_f64()).max(0.0)
    }

    /// How long the next frame should wait, if at all.
    pub fn delay(&self, now: Instant) -> Option<Duration> {
        let excess = (self.backlog_at(now) - MOST_BACKLOG).max(0.0);
        let delay = Duration::from_secs_f64(excess / RATE).min(self.held_until - now);
        (!delay.is_zero()).then_some(delay)
    }

    /// Whether to ask the terminal now. One that never answers is asked only once.
    pub fn should_ask(&mut self, now: Instant) -> bool {
        let ask = self.asked.is_none();
        self.asked.get_or_insert((now, 0.0));
        ask
    }

    pub fn note_answer(&mut self) {
        if let Some((_, since)) = self.asked.take() {
            self.backlog = self.backlog.min(since);
        }
    }

    /// How much longer an answer is worth waiting for.
    pub fn answer_due(&self, now: Instant) -> Option<Duration> {
        ANSWER.checked_sub(now - self.asked?.0)
    }
}

#[cfg(test)]
mod tests {
    use crossterm::event::KeyCode;

    use super::*;

    /// How many frames of 1,000 bytes are drawn while a key repeats 90 times in 3 seconds.
    fn frames(answers: bool) -> usize {
        let start = Instant::now();
        let (mut pace, mut frames) = (Pace::new(start), 0);
        for now in (0..90).map(|repeat| start + Duration::from_secs(repeat) / 30) {
            pace.note_input(&Event::Key(KeyCode::Right.into()), now);
            if pace.delay(now).is_some() && pace.should_ask(now) && answers {
                pace.note_answer();
            }
            if pace.delay(now).is_none() {
                pace.note_sent(1000, now);
                frames += 1;
            }
        }
        assert_eq!(pace.delay(start + Duration::from_secs(3) + REPEAT), None);
        frames
    }

    #[test]
    fn a_held_key_gets_what_a_slow_link_carries_or_every_frame_on_a_fast_one() {
        assert_eq!((frames(false), frames(true)), (10, 90));
    }
}
