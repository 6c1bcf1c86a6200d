//! The scenario being worked on: its results, its baseline, and the history of its edits.

use std::sync::Arc;

use crate::{
    error::{Error, Result},
    inputs::{Inputs, Listing, Value},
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

/// Another scenario's results, shown beside this one's.
pub struct Companion {
    pub scenario: Scenario,
    pub results: Results,
}

pub struct Session {
    state: State,
    undo: Vec<State>,
    redo: Vec<State>,
    /// The model whose results are shown in place of the scenario's own, drawing on them.
    sequel: Option<&'static Model>,
    /// The region whose own inputs are listed.
    region: String,
    pub inputs: Inputs,
    /// The last good results.
    pub results: Option<Results>,
    /// Why the scenario as it stands has no results of its own.
    pub failure: Option<Error>,
    pub baseline: Option<Companion>,
    pub overlays: Vec<Companion>,
}

impl Session {
    pub fn new(scenario: Scenario) -> Self {
        let mut session = Self {
            inputs: scenario.resolve(),
            state: State { stored: Arc::new(scenario.clone()), scenario, pinned: None },
            undo: Vec::new(),
            redo: Vec::new(),
            sequel: None,
            region: String::new(),
            results: None,
            failure: None,
            baseline: None,
            overlays: Vec::new(),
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
        let overlays = std::mem::take(&mut self.overlays).into_iter();
        self.overlays =
            overlays.filter_map(|overlay| self.companion(overlay.scenario).ok()).collect();
        self.solve();
    }

    /// Runs another scenario as this one is shown.
    pub fn companion(&self, scenario: Scenario) -> Result<Companion> {
        let results = match self.sequel {
            Some(model) => scenario.feeding(model)?.run()?,
            None => scenario.run()?,
        };
        Ok(Companion { scenario, results })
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
        let (old, new) = (&left.scenario, &self.state.scenario);
        // Another country's results would mislead, however they were marked.
        if (old.model, old.country) != (new.model, new.country) {
            self.results = None;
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
        let solved = match self.sequel {
            Some(_) => self.companion(self.scenario().clone()).map(|shown| shown.results),
            None => self.scenario().solve(&self.inputs),
        };
        self.failure = match solved {
            Ok(results) => self.results.replace(results).and(None),
            Err(error) => Some(error),
        };
        let wanted = self.wanted_baseline();
        self.baseline = match self.baseline.take() {
            Some(kept) if kept.scenario.same_inputs(&wanted) => {
                Some(Companion { scenario: wanted, ..kept })
            }
            _ => self.companion(wanted).ok(),
        };
    }

    /// The pinned scenario, else the natural one, run to the same last year.
    fn wanted_baseline(&self) -> Scenario {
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
        baseline
    }
}
