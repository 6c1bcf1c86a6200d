//! Starting a session's solves, and taking in their results.

use std::time::Duration;

use super::state::{Overlay, Session, State};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::memo::Memo;
use crate::results::Results;
use crate::scenario::Scenario;
use crate::tui::solve::{Companion, Solve, Solved};

impl Session {
    pub(super) fn solve(&mut self) {
        self.list_siblings();
        let wanted = self.wanted_baseline();
        let kept = self.baseline.as_mut().filter(|kept| kept.scenario.same_inputs(&wanted));
        let baseline = match kept {
            Some(kept) => {
                kept.scenario = wanted;
                None
            }
            None => Some(wanted),
        };
        let unsolved = |others: &[Overlay]| {
            let unsolved = others.iter().filter(|other| other.results.is_none());
            unsolved.map(|other| other.scenario.clone().using(self.imports)).collect()
        };
        let task = Solve {
            scenario: self.scenario().clone(),
            inputs: self.inputs.clone(),
            downstream: self.downstream,
            baseline,
            siblings: unsolved(&self.siblings),
            overlays: unsolved(&self.overlays),
        };
        let job = Job::after(self.last_memo());
        if self.model().is_slow() {
            self.failure = None;
            self.worker.submit(job, move |job| task.run(job));
        } else {
            self.worker.cancel();
            self.accept(task.run(&job));
        }
    }

    /// What the next solve can start from.
    pub(super) fn last_memo(&self) -> Memo {
        self.results.as_ref().map(|results| results.memo.clone()).unwrap_or_default()
    }

    fn accept(&mut self, solved: Solved) {
        match solved.results {
            Ok(results) => (self.results, self.failure) = (Some(results), None),
            // It was for an edit that a newer one has replaced.
            Err(_) if self.worker.is_busy() => {}
            Err(error) if self.steps > 0 => return self.step_back(error),
            Err(error) => self.failure = Some(error),
        }
        // One with no solution has no line. The study's table says why.
        for (scenario, results) in solved.siblings {
            let mut waiting = self.siblings.iter_mut().filter(|other| other.results.is_none());
            if let Some(sibling) = waiting.find(|other| other.scenario.same_inputs(&scenario)) {
                sibling.results = results.ok();
            }
        }
        for (scenario, results) in solved.overlays {
            self.accept_overlay(scenario, results);
        }
        if let Some((scenario, results)) = solved.baseline {
            self.accept_baseline(scenario, results);
        }
    }

    fn accept_overlay(&mut self, scenario: Scenario, results: Result<Results>) {
        let waiting = self.overlays.iter_mut().find(|o| o.scenario.location == scenario.location);
        match (waiting, results) {
            (Some(overlay), Ok(results)) => *overlay = Overlay { scenario, results: Some(results) },
            (Some(_), Err(error)) => {
                self.remove_overlay(&scenario.location);
                self.refusal = Some(error.at(&scenario.location));
            }
            (None, _) => {}
        }
    }

    fn accept_baseline(&mut self, scenario: Scenario, results: Result<Results>) {
        let is_pin = self.is_pinned() && scenario.same_inputs(&self.wanted_baseline());
        let untried = is_pin && std::mem::take(&mut self.pin_untried);
        match results {
            Ok(results) => self.baseline = Some(Companion { scenario, results }),
            Err(error) if untried => {
                self.refusal = Some(error.at(&scenario.location));
                self.enter(State { pinned: None, ..self.state.clone() });
            }
            Err(_) => self.baseline = None,
        }
    }

    /// Takes in a finished solve, waiting up to `patience` for it.
    pub fn receive(&mut self, patience: Duration) {
        if let Some(solved) = self.worker.receive(patience) {
            self.accept(solved);
        }
    }

    /// Whether the results shown are not those of the inputs shown.
    pub fn is_stale(&self) -> bool {
        self.failure.is_some() || self.worker.is_busy()
    }

    pub fn cancel(&mut self) {
        self.worker.cancel();
        self.failure =
            Some(Error::no_solution("the solve was cancelled; any edit starts it again"));
    }
}
