//! A thread for long work. One task runs, and only the newest waits.

use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::{Duration, Instant};

use crate::job::{Job, Progress};

/// A task that has run this long is given up when a newer one comes. A shorter one is left to
/// finish, so that the screen keeps moving while an arrow key is held.
const WORTH_FINISHING: Duration = Duration::from_millis(150);

type Task<T> = Box<dyn FnOnce(&Job) -> T + Send>;

struct Running {
    job: Job,
    since: Instant,
    /// Whether its outcome is still of use.
    wanted: bool,
}

pub struct Worker<T> {
    running: Option<Running>,
    waiting: Option<(Job, Task<T>)>,
    channel: (Sender<T>, Receiver<T>),
}

impl<T> Default for Worker<T> {
    fn default() -> Self {
        Self { running: None, waiting: None, channel: mpsc::channel() }
    }
}

impl<T: Send + 'static> Worker<T> {
    pub fn submit(&mut self, job: Job, task: impl FnOnce(&Job) -> T + Send + 'static) {
        if self.age().is_some_and(|age| age > WORTH_FINISHING) {
            self.cancel();
        }
        self.waiting = Some((job, Box::new(task)));
        self.start_next();
    }

    /// Stops what is running, and forgets what is waiting.
    pub fn cancel(&mut self) {
        self.waiting = None;
        if let Some(running) = &mut self.running {
            running.job.cancel();
            running.wanted = false;
        }
    }

    fn start_next(&mut self) {
        let Some((job, task)) = self.waiting.take_if(|_| self.running.is_none()) else { return };
        let (shared, sender) = (job.clone(), self.channel.0.clone());
        let started = thread::Builder::new().spawn(move || drop(sender.send(task(&shared))));
        self.running = started.ok().map(|_| Running { job, since: Instant::now(), wanted: true });
    }

    /// Whether an outcome is still to come.
    pub fn is_busy(&self) -> bool {
        self.waiting.is_some() || self.running.as_ref().is_some_and(|running| running.wanted)
    }

    pub fn age(&self) -> Option<Duration> {
        self.running.as_ref().map(|running| running.since.elapsed())
    }

    pub fn progress(&self) -> Option<Progress> {
        self.running.as_ref().filter(|running| running.wanted)?.job.progress()
    }

    /// The outcome of the running task, if it comes within `patience` and is still wanted.
    pub fn receive(&mut self, patience: Duration) -> Option<T> {
        self.running.as_ref()?;
        let outcome = self.channel.1.recv_timeout(patience).ok()?;
        let wanted = self.running.take().is_some_and(|running| running.wanted);
        self.start_next();
        wanted.then_some(outcome)
    }
}

impl<T> Drop for Worker<T> {
    fn drop(&mut self) {
        self.running.iter().for_each(|running| running.job.cancel());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_newest_task_waits() {
        let (release, gate) = mpsc::channel::<()>();
        let (ran, log) = mpsc::channel();
        let mut worker = Worker::default();
        worker.submit(Job::default(), move |_| gate.recv().map_or(0, |()| 1));
        for number in 2..=50 {
            let ran = ran.clone();
            worker.submit(Job::default(), move |_| ran.send(number).map_or(0, |()| number));
        }
        release.send(()).unwrap();
        let mut last = None;
        while worker.is_busy() {
            last = worker.receive(Duration::from_secs(1)).or(last);
        }
        assert_eq!((last, log.try_iter().collect()), (Some(50), vec![50]));
    }
}
