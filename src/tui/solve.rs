//! One solve of the scenario on screen, and of the others shown beside it.

use crate::error::Result;
use crate::inputs::Inputs;
use crate::job::Job;
use crate::models::Model;
use crate::results::Results;
use crate::scenario::Scenario;

/// Another scenario's results, shown beside this one's.
pub struct Companion {
    pub scenario: Scenario,
    pub results: Results,
}

pub struct Solve {
    pub scenario: Scenario,
    pub inputs: Inputs,
    pub downstream: Option<&'static Model>,
    /// The baseline if it has changed, and the others that have no results yet.
    pub baseline: Option<Scenario>,
    pub siblings: Vec<Scenario>,
    pub overlays: Vec<Scenario>,
}

pub struct Solved {
    pub results: Result<Results>,
    pub baseline: Option<(Scenario, Result<Results>)>,
    pub siblings: Vec<(Scenario, Result<Results>)>,
    pub overlays: Vec<(Scenario, Result<Results>)>,
}

impl Solve {
    /// A scenario's results, or those of the model downstream drawing on them.
    fn shown(&self, scenario: &Scenario, inputs: Option<&Inputs>, job: &Job) -> Result<Results> {
        match (self.downstream, inputs) {
            (Some(model), _) => {
                let fed = scenario.feeding(model)?;
                fed.solve(&fed.resolve(), job)
            }
            (None, Some(inputs)) => scenario.solve(inputs, job),
            (None, None) => scenario.solve(&scenario.resolve(), job),
        }
    }

    pub fn run(&self, job: &Job) -> Solved {
        let results = self.shown(&self.scenario, Some(&self.inputs), job);
        let beside = |scenario: &Scenario| {
            let theirs = match &results {
                Ok(own) if scenario.same_inputs(&self.scenario) => Ok(own.clone()),
                Ok(own) => self.shown(scenario, None, &job.continued(own.memo.clone())),
                Err(_) => self.shown(scenario, None, job),
            };
            (scenario.clone(), theirs)
        };
        let baseline = self.baseline.as_ref().map(beside);
        let [siblings, overlays] =
            [&self.siblings, &self.overlays].map(|others| others.iter().map(beside).collect());
        Solved { results, baseline, siblings, overlays }
    }
}
