//! The scenario being worked on: its results, its baseline, and the history of its edits.

use std::{sync::Arc, time::Duration};

use super::{
    solve::{Companion, Solve, Solved, shown},
    worker::Worker,
};
use crate::{
    data::Imports,
    error::{Error, Result},
    inputs::{Inputs, Listing, Value},
    job::Job,
    models::{Model, Outcome},
    results::{Notice, Results},
    scenario::{Place, Scenario},
};

/// What undo goes back to.
#[derive(Clone)]
struct State {
    scenario: Scenario,
    /// The scenario as it was opened or last saved.
    stored: Arc<Scenario>,
    pinned: Option<Arc<Scenario>>,
}

pub struct Session {
    state: State,
    undo: Vec<State>,
    redo: Vec<State>,
    /// The model whose results are shown in place of the scenario's own, drawing on them.
    sequel: Option<&'static Model>,
    /// The region whose own inputs are listed.
    region: String,
    imports: Imports,
    pub inputs: Inputs,
    /// The last good results.
    pub results: Option<Results>,
    /// Why the scenario as it stands has no results of its own.
    pub failure: Option<Error>,
    pub baseline: Option<Companion>,
    pub overlays: Vec<Companion>,
    pub worker: Worker<Solved>,
}

impl Session {
    pub fn new(scenario: Scenario) -> Self {
        let mut session = Self {
            inputs: scenario.resolve(),
            imports: scenario.imports,
            state: State { stored: Arc::new(scenario.clone()), scenario, pinned: None },
            undo: Vec::new(),
            redo: Vec::new(),
            sequel: None,
            region: String::new(),
            results: None,
            failure: None,
            baseline: None,
            overlays: Vec::new(),
            worker: Worker::default(),
        };
        session.solve();
        session
    }

    pub fn scenario(&self) -> &Scenario {
        &self.state.scenario
    }

    /// The model whose results are on screen.
    pub fn model(&self) -> &'static Model {
        self.sequel.unwrap_or(self.scenario().model)
    }

    /// Switches between the scenario's own results and those of the model that draws on them.
    pub fn toggle_sequel(&mut self) {
        self.sequel = self.scenario().model.sequel().filter(|_| self.sequel.is_none());
        (self.results, self.baseline) = (None, None);
        self.worker.cancel();
        self.rerun_overlays();
        self.solve();
    }

    /// Runs everything again on other data.
    pub fn use_imports(&mut self, imports: Imports) {
        (self.imports, self.baseline) = (imports, None);
        self.rerun_overlays();
        self.enter(self.state.clone());
    }

    fn rerun_overlays(&mut self) {
        let overlays = std::mem::take(&mut self.overlays).into_iter();
        self.overlays =
            overlays.filter_map(|overlay| self.companion(overlay.scenario).ok()).collect();
    }

    /// Runs another scenario as this one is shown.
    pub fn companion(&self, scenario: Scenario) -> Result<Companion> {
        let scenario = scenario.using(self.imports);
        Ok(Companion { results: shown(&scenario, None, self.sequel, &Job::default())?, scenario })
    }

    pub fn unsaved(&self) -> bool {
        !self.state.scenario.same_inputs(&self.state.stored)
    }

    pub fn is_pinned(&self) -> bool {
        self.state.pinned.is_some()
    }

    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn notices(&self) -> Vec<Notice> {
        let solved = self.results.as_ref().filter(|_| self.failure.is_none());
        solved.map_or_else(|| self.inputs.notices(), |results| results.notices.clone())
    }

    /// The baseline, unless it is the scenario itself.
    pub fn differing_baseline(&self) -> Option<&Results> {
        let baseline = &self.baseline.as_ref()?.results;
        (!baseline.same_values(self.results.as_ref()?)).then_some(baseline)
    }

    pub fn outcome(&self, region: usize) -> Option<Outcome<'_>> {
        Some(Outcome {
            results: self.results.as_ref()?,
            region,
            baseline: self.differing_baseline(),
        })
    }

    pub fn list_inputs_of(&mut self, region: String) {
        if self.region != region {
            self.region = region;
            self.inputs = self.resolve(self.scenario());
        }
    }

    fn resolve(&self, scenario: &Scenario) -> Inputs {
        scenario.resolve_listing(Listing::Region(&self.region))
    }

    /// What the input would be if the scenario did not set it.
    pub fn inherited(&self, key: &str) -> Option<Value> {
        let entry = self.inputs.entry(key)?;
        match self.scenario().bases().find_map(|base| base.given.get(key)) {
            Some(given) => self.inputs.concrete(entry.input, &given.value, ""),
            None => entry.default.clone(),
        }
        .map(|found| found.value)
    }

    /// Sets an input. `None`, or the value it would inherit, leaves it out of the scenario.
    pub fn set(&mut self, key: &str, value: Option<Value>) {
        let mut scenario = self.scenario().clone();
        // A year that a linked scenario supplies is not the default, so it must stay written.
        let linked_year = scenario.link().is_some() && key.ends_with("_year");
        match value.filter(|value| linked_year || Some(value) != self.inherited(key).as_ref()) {
            Some(value) => scenario.put(key, value, "your edit"),
            None => drop(scenario.given.remove(key)),
        }
        self.edit(scenario);
    }

    /// Replaces the scenario with an edited copy of it.
    pub fn edit(&mut self, scenario: Scenario) {
        if !scenario.same_inputs(self.scenario()) {
            self.change(State { scenario, ..self.state.clone() });
        }
    }

    /// As [`Self::edit`], for a tour's own edits, which are no work of the user's to be saved.
    pub fn demonstrate(&mut self, scenario: Scenario) {
        if !scenario.same_inputs(self.scenario()) {
            let stored = if self.unsaved() {
                Arc::clone(&self.state.stored)
            } else {
                Arc::new(scenario.clone())
            };
            self.change(State { scenario, stored, ..self.state.clone() });
        }
    }

    /// Goes to another scenario, of which `stored` is the part that needs no saving.
    pub fn start(&mut self, scenario: Scenario, stored: Scenario) {
        self.change(State { scenario, stored: Arc::new(stored), pinned: None });
    }

    pub fn pin(&mut self, baseline: Option<Scenario>) {
        self.change(State { pinned: baseline.map(Arc::new), ..self.state.clone() });
    }

    pub fn undo(&mut self) -> bool {
        let earlier = self.undo.pop().map(|state| self.enter(state));
        earlier.map(|left| self.redo.push(left)).is_some()
    }

    pub fn redo(&mut self) -> bool {
        let later = self.redo.pop().map(|state| self.enter(state));
        later.map(|left| self.undo.push(left)).is_some()
    }

    /// Records that the scenario is now on disk as `saved`. Undo does not take a name back.
    pub fn saved_as(&mut self, saved: Scenario) {
        let old = Arc::clone(&self.state.stored);
        self.refile(|state| Arc::ptr_eq(&state.stored, &old), saved);
        self.inputs = self.resolve(self.scenario());
        self.solve();
    }

    /// Records that the file at `old` has become `new`, or is gone.
    pub fn file_changed(&mut self, old: &Place, new: Option<Scenario>) {
        self.overlays.retain(|overlay| overlay.scenario.place != *old);
        match new {
            Some(new) => self.refile(|state| state.scenario.place.is(old), new),
            None => {
                for state in self.states().filter(|state| state.scenario.place.is(old)) {
                    state.scenario.place = Place::Nowhere;
                    state.stored = Arc::new(Scenario::blank(state.scenario.model));
                }
            }
        }
    }

    fn refile(&mut self, concerned: impl Fn(&State) -> bool, saved: Scenario) {
        let saved = Arc::new(saved);
        for state in self.states().filter(|state| concerned(state)) {
            state.scenario.adopt_file(&saved);
            state.stored = Arc::clone(&saved);
        }
    }

    fn states(&mut self) -> impl Iterator<Item = &mut State> {
        self.undo.iter_mut().chain(&mut self.redo).chain([&mut self.state])
    }

    fn change(&mut self, state: State) {
        let left = self.enter(state);
        self.undo.push(left);
        self.redo.clear();
    }

    /// Makes `state` the present, and returns the one it replaces.
    fn enter(&mut self, state: State) -> State {
        let left = std::mem::replace(&mut self.state, state);
        self.state.scenario.imports = self.imports;
        let (old, new) = (&left.scenario, &self.state.scenario);
        // Another country's results would mislead, however they were marked.
        if (old.model, old.country) != (new.model, new.country) {
            (self.results, self.baseline) = (None, None);
            self.worker.cancel();
        }
        if old.model != new.model {
            self.overlays.clear();
            self.sequel = None;
            self.region.clear();
        }
        self.inputs = self.resolve(self.scenario());
        self.solve();
        left
    }

    fn solve(&mut self) {
        let wanted = self.wanted_baseline();
        let kept = self.baseline.as_mut().filter(|kept| kept.scenario.same_inputs(&wanted));
        let baseline = match kept {
            Some(kept) => {
                kept.scenario = wanted;
                None
            }
            None => Some(wanted),
        };
        let task = Solve {
            scenario: self.scenario().clone(),
            inputs: self.inputs.clone(),
            sequel: self.sequel,
            baseline,
        };
        let job = Job::after(
            self.results.as_ref().map(|results| results.memo.clone()).unwrap_or_default(),
        );
        if self.model().slow {
            self.failure = None;
            self.worker.submit(job, |job| task.run(job));
        } else {
            self.worker.cancel();
            self.accept(task.run(&job));
        }
    }

    fn accept(&mut self, solved: Solved) {
        match solved.results {
            Ok(results) => (self.results, self.failure) = (Some(results), None),
            // It was for an edit that a newer one has replaced.
            Err(_) if self.worker.is_busy() => {}
            Err(error) => self.failure = Some(error),
        }
        if let Some(baseline) = solved.baseline {
            self.baseline = baseline;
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

    /// The pinned scenario, else the natural one, run to the same last year.
    pub fn wanted_baseline(&self) -> Scenario {
        let State { scenario, stored, pinned } = &self.state;
        let has_defaults = scenario.country.is_some() || !scenario.model.takes_country;
        let mut baseline = match pinned {
            Some(pinned) => (**pinned).clone(),
            None if has_defaults || scenario.base.is_some() => scenario.natural_baseline(),
            None => Scenario { name: "as opened".into(), ..(**stored).clone() },
        };
        if let Some(year) = self.inputs.value("end_year") {
            baseline.put("end_year", year.clone(), "");
        }
        baseline.using(self.imports)
    }
}
