//! One solve of the scenario on screen, and of its baseline if that has changed.

use crate::{
    error::Result, inputs::Inputs, job::Job, models::Model, results::Results, scenario::Scenario,
};

/// Another scenario's results, shown beside this one's.
pub struct Companion {
    pub scenario: Scenario,
    pub results: Results,
}

pub struct Solve {
    pub scenario: Scenario,
    pub inputs: Inputs,
    pub sequel: Option<&'static Model>,
    pub baseline: Option<Scenario>,
}

pub struct Solved {
    pub results: Result<Results>,
    /// If a new baseline was asked for: it, or nothing if it has no solution.
    pub baseline: Option<Option<Companion>>,
}

/// A scenario's results, or those of `sequel` drawing on them.
pub fn shown(
    scenario: &Scenario,
    inputs: Option<&Inputs>,
    sequel: Option<&'static Model>,
    job: &Job,
) -> Result<Results> {
    match (sequel, inputs) {
        (Some(model), _) => shown(&scenario.feeding(model)?, None, None, job),
        (None, Some(inputs)) => scenario.solve(inputs, job),
        (None, None) => scenario.solve(&scenario.resolve(), job),
    }
}

impl Solve {
    pub fn run(self, job: &Job) -> Solved {
        let results = shown(&self.scenario, Some(&self.inputs), self.sequel, job);
        let baseline = self.baseline.map(|scenario| {
            let results = match &results {
                Ok(own) if scenario.same_inputs(&self.scenario) => own.clone(),
                Ok(own) => {
                    shown(&scenario, None, self.sequel, &job.continued(own.memo.clone())).ok()?
                }
                Err(_) => shown(&scenario, None, self.sequel, job).ok()?,
            };
            Some(Companion { scenario, results })
        });
        Solved { results, baseline }
    }
}
