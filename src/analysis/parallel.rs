//! Many runs on all cores.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use crate::error::Result;
use crate::job::Job;

/// `work` on each of `items`, on all cores, in order. It stops if the job is cancelled.
pub fn each<T: Sync, U: Send>(
    items: &[T],
    job: &Job,
    stage: &str,
    work: impl Fn(&T) -> U + Sync,
) -> Result<Vec<U>> {
    let done = AtomicUsize::new(0);
    let step = |item: &T| {
        job.carry_on()?;
        let outcome = work(item);
        job.announce(
            stage,
            (done.fetch_add(1, Ordering::Relaxed) + 1) as f64 / items.len() as f64,
        )?;
        Ok(outcome)
    };
    items.par_iter().map(step).collect()
}
