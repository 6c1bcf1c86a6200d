//! The scenario being worked on: its results, its baseline, and the history of its edits.

use std::sync::Arc;

use crate::comparison::Comparison;
use crate::data::{Giver, Imports, Indicator};
use crate::error::Error;
use crate::inputs::{Input, Inputs, ListedMembers, Value};
use crate::models::{Model, Outcome};
use crate::notice::Notice;
use crate::results::Results;
use crate::scenario::{Location, Scenario};
use crate::tui::solve::{Companion, Solved};
use crate::tui::worker::Worker;

/// How far some arrow-key steps can go.
pub struct Edge {
    /// The values tried, from where the steps set out.
    pub trail: Vec<Value>,
    /// The index of the last one that solves.
    pub last: usize,
    /// Why the one after it does not.
    pub why: Option<Error>,
}

/// What undo goes back to.
#[derive(Clone)]
pub(super) struct State {
    /// With its reforms, if it is a study.
    pub(super) scenario: Scenario,
    /// The reform on screen.
    pub(super) reform: Option<usize>,
    /// The scenario as it was opened or last saved.
    pub(super) stored: Arc<Scenario>,
    pub(super) pinned: Option<Arc<Scenario>>,
}

/// Another scenario on the chart.
pub(super) struct Overlay {
    pub(super) scenario: Scenario,
    /// `None` until it is solved.
    pub(super) results: Option<Results>,
}

pub struct Session {
    pub(super) state: State,
    /// The scenario or the reform on screen.
    pub(super) shown: Scenario,
    pub(super) undo: Vec<State>,
    pub(super) redo: Vec<State>,
    /// How many of the last edits were steps of an arrow key, to take back if they do not solve.
    pub(super) steps: usize,
    /// The model whose results are shown in place of the scenario's own, drawing on them.
    pub(super) downstream: Option<&'static Model>,
    /// The region whose own inputs are listed.
    pub(super) region: String,
    pub(super) imports: Imports,
    pub inputs: Inputs,
    /// The last good results.
    pub results: Option<Results>,
    /// Why the scenario as it stands has no results of its own.
    pub failure: Option<Error>,
    pub baseline: Option<Companion>,
    /// The study's other scenarios, but for the one that is the baseline.
    pub(super) siblings: Vec<Overlay>,
    pub(super) overlays: Vec<Overlay>,
    /// Whether the pinned scenario was chosen without being solved, and is yet to be.
    pub(super) pin_untried: bool,
    /// Why a scenario could not be shown beside this one, until the user has been told.
    pub refusal: Option<Error>,
    pub worker: Worker<Solved>,
    pub edge_finder: Worker<Option<Edge>>,
}

impl Session {
    pub fn new(scenario: Scenario) -> Self {
        let mut session = Self {
            inputs: scenario.resolve(),
            imports: scenario.imports,
            shown: scenario.clone(),
            state: State {
                stored: Arc::new(scenario.clone()),
                scenario,
                reform: None,
                pinned: None,
            },
            siblings: Vec::new(),
            undo: Vec::new(),
            redo: Vec::new(),
            steps: 0,
            downstream: None,
            region: String::new(),
            results: None,
            failure: None,
            baseline: None,
            overlays: Vec::new(),
            pin_untried: false,
            refusal: None,
            worker: Worker::default(),
            edge_finder: Worker::default(),
        };
        session.solve();
        session
    }

    /// The scenario or the reform on screen.
    pub fn scenario(&self) -> &Scenario {
        &self.shown
    }

    /// All that is saved: the scenario, with any reforms.
    pub fn study(&self) -> &Scenario {
        &self.state.scenario
    }

    pub fn reform(&self) -> Option<usize> {
        self.state.reform
    }

    /// `None` is the baseline. Undo does not count this as a step.
    pub fn show_reform(&mut self, reform: Option<usize>) {
        self.enter(State { reform, ..self.state.clone() });
    }

    /// Stays where it is if the study has no such reform.
    pub fn show_reform_named(&mut self, name: Option<&str>) {
        let found = name.and_then(|name| self.study().study.find(name).ok());
        if let Some(reform) = found.filter(|reform| *reform != self.state.reform) {
            self.show_reform(reform);
        }
    }

    /// Every scenario on screen, with the one that the others are measured from first.
    pub fn lineup(&self) -> Vec<Scenario> {
        let study = self.study();
        let differs = !study.has_reforms() && self.differing_baseline().is_some();
        let baseline = differs.then(|| self.wanted_baseline());
        let overlaid = self.overlaid().map(|scenario| scenario.clone().using(self.imports));
        baseline.into_iter().chain(study.with_reforms()).chain(overlaid).collect()
    }

    /// The model whose results are on screen.
    pub fn model(&self) -> &'static Model {
        self.downstream.unwrap_or(self.scenario().model)
    }

    /// Switches between the scenario's own results and those of the model that draws on them.
    pub fn toggle_downstream(&mut self) {
        self.downstream = self.scenario().model.downstream().filter(|_| self.downstream.is_none());
        self.results = None;
        self.forget_others();
        self.solve();
    }

    /// Runs everything again on other data.
    pub fn use_imports(&mut self, imports: Imports) {
        self.imports = imports;
        self.forget_others();
        self.enter(self.state.clone());
    }

    /// Drops the results of the baseline and the overlays, for the next solve to make anew.
    fn forget_others(&mut self) {
        self.worker.cancel();
        self.baseline = None;
        self.siblings.clear();
        self.overlays.iter_mut().for_each(|overlay| overlay.results = None);
    }

    pub fn overlaid(&self) -> impl Iterator<Item = &Scenario> {
        self.overlays.iter().map(|overlay| &overlay.scenario)
    }

    pub fn add_overlay(&mut self, scenario: Scenario) {
        self.overlays.push(Overlay { scenario, results: None });
        self.solve();
    }

    pub fn remove_overlay(&mut self, location: &Location) {
        self.overlays.retain(|overlay| !overlay.scenario.location.is(location));
    }

    pub fn clear_overlays(&mut self) {
        self.overlays.clear();
    }

    /// All the runs on screen.
    pub fn comparison(&self) -> Option<Comparison<'_>> {
        let baseline = self.baseline.as_ref().map(|baseline| &baseline.scenario);
        let others = self.siblings.iter().chain(&self.overlays);
        let solved = others.filter_map(|o| Some((&o.scenario, o.results.as_ref()?)));
        let main = (self.scenario(), self.results.as_ref()?);
        let comparison = Comparison::new(main, baseline.zip(self.differing_baseline()), solved);
        Some(if self.study().has_reforms() { comparison.named() } else { comparison })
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
        let own = solved.map_or_else(|| self.inputs.notices(), |results| results.notices.clone());
        self.currency_warning().into_iter().chain(own).collect()
    }

    fn currency_warning(&self) -> Option<Notice> {
        let theirs = self.baseline.as_ref().filter(|_| self.is_pinned())?.results.currency;
        let own = self.results.as_ref()?.currency;
        (own != theirs).then(|| {
            Notice::warning(format!("The baseline's money is in {theirs}, and this scenario's in {own}. Their levels may not compare."))
        })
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
        scenario.resolve_listing(ListedMembers::Region(&self.region))
    }

    /// What the input would be if the scenario did not set it.
    pub fn inherited(&self, key: &str) -> Option<Value> {
        let entry = self.inputs.entry(key)?;
        match self.scenario().bases().next().and_then(|base| base.all_given().remove(key)) {
            Some(given) => {
                self.inputs.concrete(entry.input, &given, &|| entry.default.clone()).ok()?
            }
            None => entry.default.clone(),
        }
        .map(|found| found.value)
    }

    /// Sets an input. `None`, or the value it would inherit, leaves it out of the scenario.
    pub fn set(&mut self, key: &str, value: Option<Value>) {
        let mut scenario = self.scenario().clone();
        // A year that a linked scenario supplies is not the default, so it must stay written.
        let linked_year = scenario.link().is_some() && Input::HORIZON.contains(&key);
        match value.filter(|value| linked_year || Some(value) != self.inherited(key).as_ref()) {
            Some(value) => scenario.put(key, value, Giver::Edit),
            None => drop(scenario.given.remove(key)),
        }
        self.edit(scenario);
    }

    /// As [`Self::set`], for an arrow key, which may stop at the edge of what solves. From beyond the
    /// edge it moves freely.
    pub fn step(&mut self, key: &str, value: Option<Value>) {
        let stops = self.stops_at_edge() && self.failure.is_none();
        let (steps, edits) = (self.steps, self.undo.len());
        self.set(key, value);
        if stops && self.undo.len() > edits {
            self.steps = steps + 1;
        }
    }

    /// Takes back the last step, for good. Under a held key, the one before may fail in its turn.
    pub(super) fn step_back(&mut self, why: Error) {
        let (Some(earlier), steps) = (self.undo.pop(), self.steps) else { return };
        self.enter(earlier);
        self.steps = steps - 1;
        self.refusal = Some(why.at("stopped at the edge"));
    }

    /// The study, with an edited copy of the scenario on screen in its place.
    fn revised(&self, edited: Scenario) -> Scenario {
        let Some(index) = self.state.reform else { return edited };
        let mut study = self.study().clone();
        study.revise_reform(index, edited);
        study
    }

    /// Replaces the scenario on screen with an edited copy of it.
    pub fn edit(&mut self, scenario: Scenario) {
        self.edit_study(self.revised(scenario), self.state.reform);
    }

    /// Replaces the whole study, and shows one of its reforms.
    pub fn edit_study(&mut self, scenario: Scenario, reform: Option<usize>) {
        if !scenario.same_inputs(self.study()) {
            self.change(State { scenario, reform, ..self.state.clone() });
        }
    }

    /// As [`Self::edit_study`], and pins `baseline` in the same step.
    pub fn edit_beside(&mut self, scenario: Scenario, baseline: Scenario) {
        self.change(State { scenario, pinned: Some(Arc::new(baseline)), ..self.state.clone() });
    }

    /// As [`Self::edit`], for a tour's own edits, which are no work of the user's to be saved.
    pub fn demonstrate(&mut self, scenario: Scenario) {
        let scenario = self.revised(scenario);
        if !scenario.same_inputs(self.study()) {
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
        self.change(State { scenario, stored: Arc::new(stored), reform: None, pinned: None });
    }

    pub fn pin(&mut self, baseline: Option<Scenario>) {
        self.change(State { pinned: baseline.map(Arc::new), ..self.state.clone() });
    }

    /// Pins a scenario that has not been solved. If it has no solution, the pin is taken back.
    pub fn compare_with(&mut self, baseline: Scenario) {
        self.pin_untried = true;
        self.baseline = None;
        self.pin(Some(baseline));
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

    fn find_shown(&mut self) {
        let State { scenario, reform, .. } = &self.state;
        self.shown =
            reform.and_then(|index| scenario.reform(index)).unwrap_or_else(|| scenario.clone());
    }

    /// Records that the file at `old` has become `new`, or is gone.
    pub fn file_changed(&mut self, old: &Location, new: Option<Scenario>) {
        self.overlays.retain(|overlay| overlay.scenario.location != *old);
        match new {
            Some(new) => self.refile(|state| state.scenario.location.is(old), new),
            None => {
                for state in self.states().filter(|state| state.scenario.location.is(old)) {
                    state.scenario.location = Location::Nowhere;
                    state.stored = Arc::new(Scenario::blank(state.scenario.model));
                }
                self.find_shown();
            }
        }
    }

    fn refile(&mut self, concerned: impl Fn(&State) -> bool, saved: Scenario) {
        let saved = Arc::new(saved);
        for state in self.states().filter(|state| concerned(state)) {
            state.scenario.adopt_file(&saved);
            state.stored = Arc::clone(&saved);
        }
        self.find_shown();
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
    pub(super) fn enter(&mut self, state: State) -> State {
        let left = std::mem::replace(&mut self.state, state);
        self.steps = 0;
        self.state.scenario.imports = self.imports;
        self.find_shown();
        let (old, new) = (&left.scenario, &self.state.scenario);
        // Another country's results would mislead, however they were marked.
        if (old.model, old.country) != (new.model, new.country) {
            (self.results, self.baseline) = (None, None);
            self.siblings.clear();
            self.worker.cancel();
        }
        if old.model != new.model {
            self.overlays.clear();
            self.downstream = None;
            self.region.clear();
        }
        self.inputs = self.resolve(self.scenario());
        self.solve();
        left
    }

    /// Lists the study's other scenarios anew, keeping the results that still hold.
    pub(super) fn list_siblings(&mut self) {
        let shown = self.state.reform.map_or(0, |index| index + 1);
        let is_sibling =
            |(place, _): &(usize, Scenario)| *place != shown && (*place > 0 || self.is_pinned());
        let all = if self.study().has_reforms() { self.study().with_reforms() } else { Vec::new() };
        let wanted: Vec<_> = all.into_iter().enumerate().filter(is_sibling).collect();
        let mut old = std::mem::take(&mut self.siblings);
        self.siblings.extend(wanted.into_iter().map(|(_, scenario)| {
            let same = old.iter_mut().find(|old| old.scenario.same_inputs(&scenario));
            Overlay { results: same.and_then(|old| old.results.take()), scenario }
        }));
    }

    /// The pinned scenario, else the natural one, run to the same last year.
    pub fn wanted_baseline(&self) -> Scenario {
        let (State { stored, pinned, .. }, scenario) = (&self.state, &self.shown);
        // A case with its own starting income may be in other dollars than the defaults.
        let is_income = |key: &String| {
            stored
                .model
                .input(key)
                .is_ok_and(|input| input.indicator() == Some(Indicator::GdpPerCapita))
        };
        let has_defaults = (scenario.country.is_some() || !scenario.model.takes_country())
            && !stored.given.keys().any(is_income);
        let mut baseline = match pinned {
            Some(pinned) => (**pinned).clone(),
            None if scenario.has_reforms() => scenario.as_baseline(),
            None if has_defaults || scenario.base.is_some() => scenario.natural_baseline(),
            None => Scenario { name: "as opened".into(), ..(**stored).clone() },
        };
        if let Some(year) = self.inputs.value(Input::LAST_YEAR) {
            baseline.put(Input::LAST_YEAR, year.clone(), Giver::Program);
        }
        baseline.using(self.imports)
    }
}
