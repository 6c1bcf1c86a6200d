//! A progress bar on standard error, for work that takes long enough to be watched.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use crate::job::Job;

const TICK: Duration = Duration::from_millis(200);

pub fn with_progress<T>(work: impl FnOnce(&Job) -> T) -> T {
    let job = &Job::default();
    if !io::stderr().is_terminal() {
        return work(job);
    }
    let (working, finished) = mpsc::channel::<()>();
    let watch = move || {
        let mut width = 0;
        while finished.recv_timeout(TICK) == Err(RecvTimeoutError::Timeout) {
            let bar = job.progress().map(|progress| progress.bar(30)).unwrap_or_default();
            width = width.max(bar.len());
            let _ = write!(io::stderr(), "\r{bar:width$}");
        }
        if width > 0 {
            let _ = write!(io::stderr(), "\r{:width$}\r", "");
        }
    };
    thread::scope(|scope| {
        // Without a thread for the bar, the work is still done.
        let _ = thread::Builder::new().spawn_scoped(scope, watch);
        let outcome = work(job);
        drop(working);
        outcome
    })
}
