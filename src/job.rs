//! What passes between a long piece of work and whoever waits for it.

use std::cell::Cell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use crate::error::{Error, Result};
use crate::memo::Memo;

#[derive(Clone)]
pub struct Progress {
    pub stage: String,
    /// From 0 to 1.
    pub done: f64,
}

impl Progress {
    /// The stage, and a bar of `length` cells.
    pub fn bar(&self, length: usize) -> String {
        let filled = ((self.done * length as f64) as usize).min(length);
        format!("{} [{}{}]", self.stage, "#".repeat(filled), "-".repeat(length - filled))
    }
}

#[derive(Clone, Default)]
pub struct Job {
    cancelled: Arc<AtomicBool>,
    progress: Arc<Mutex<Option<Progress>>>,
    /// What the last solve of this model left behind, to start from.
    pub previous: Memo,
    /// Whether it is one of many solves, whose own progress is of no interest.
    quiet: bool,
}

impl Job {
    pub fn after(previous: Memo) -> Self {
        Self { previous, ..Self::default() }
    }

    /// The same job, going on from another solve.
    pub fn continued(&self, previous: Memo) -> Self {
        Self { previous, ..self.clone() }
    }

    /// The same job, for many solves that go on from one.
    pub fn quiet(&self, previous: Memo) -> Self {
        Self { quiet: true, ..self.continued(previous) }
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Fails if the work should stop.
    pub fn carry_on(&self) -> Result<()> {
        if self.cancelled.load(Ordering::Relaxed) {
            Err(Error::no_solution("cancelled"))
        } else {
            Ok(())
        }
    }

    /// Says how far the work has come, and fails if it should stop.
    pub fn report(&self, stage: impl Into<String>, done: f64) -> Result<()> {
        if self.quiet { self.carry_on() } else { self.announce(stage, done) }
    }

    /// As [`Self::report`], for the work as a whole.
    pub fn announce(&self, stage: impl Into<String>, done: f64) -> Result<()> {
        *self.progress.lock().unwrap_or_else(PoisonError::into_inner) =
            Some(Progress { stage: stage.into(), done });
        self.carry_on()
    }

    pub fn progress(&self) -> Option<Progress> {
        self.progress.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }
}

thread_local! {
    static SERVES_INTERFACE: Cell<bool> = const { Cell::new(false) };
}

/// While one lives, this thread is taking keys and drawing, and must do no long work.
pub struct InterfaceThread {
    was_before: bool,
}

impl InterfaceThread {
    pub fn enter() -> Self {
        Self { was_before: SERVES_INTERFACE.replace(true) }
    }

    pub fn is_current() -> bool {
        SERVES_INTERFACE.get()
    }
}

impl Drop for InterfaceThread {
    fn drop(&mut self) {
        SERVES_INTERFACE.set(self.was_before);
    }
}
