//! Presenting, walking a tour, and starting again for the next group.

use std::sync::Arc;

use crate::{
    inputs::Layer,
    scenario::{Scenario, Sight, Step},
    tui::{
        action::{Edit, Workshop},
        app::App,
        view::{ChartForm, Pane, View, moved},
    },
};

/// So many inputs show while presenting.
const FEATURED: usize = 3;

pub struct Tour {
    steps: Arc<[Step]>,
    /// The scenario before each step that has been taken.
    taken: Vec<Scenario>,
    /// Whether the user has left it, to explore.
    left: bool,
    finished: bool,
    invitation: &'static str,
}

impl Tour {
    pub fn of(scenario: &Scenario) -> Option<Self> {
        let (steps, invitation) =
            (Arc::clone(&scenario.tour), "This scenario has a tour. Space starts it.");
        (!steps.is_empty()).then_some(Self {
            steps,
            taken: Vec::new(),
            left: false,
            finished: false,
            invitation,
        })
    }

    pub fn welcome() -> Option<Self> {
        let scenario = Scenario::from_text(include_str!("../welcome.toml")).ok()?;
        Some(Self {
            invitation: "New here? Space starts a two-minute tour.",
            ..Self::of(&scenario)?
        })
    }

    /// What to say under the panes, unless the user has left the tour.
    pub fn caption(&self) -> Option<String> {
        let number = self.taken.len();
        match number.checked_sub(1) {
            _ if self.left => None,
            Some(place) => {
                Some(format!("{number}/{}  {}", self.steps.len(), self.steps[place].caption))
            }
            None => Some(self.invitation.into()),
        }
    }

    pub fn is_under_way(&self) -> bool {
        !self.left && !self.taken.is_empty()
    }

    /// Returns whether there was anything to leave.
    pub fn leave(&mut self) -> bool {
        !std::mem::replace(&mut self.left, true)
    }
}

impl App {
    pub(super) fn workshop(&mut self, action: Workshop) {
        match action {
            Workshop::Present => self.present(!self.view.presenting),
            Workshop::Next => self.next_step(),
            Workshop::Back => self.previous_step(),
            Workshop::Welcome => {
                self.tour = Tour::welcome();
                self.next_step();
            }
            Workshop::Reset => {
                self.view = View {
                    presenting: self.view.presenting,
                    braille: self.view.braille,
                    ..View::default()
                };
                self.session.overlays.clear();
                self.open(self.opened.clone(), self.opened.clone());
                self.say("Reset for the next group; u brings the last one's work back.");
            }
        }
    }

    pub fn present(&mut self, presenting: bool) {
        (self.view.presenting, self.view.zoomed, self.view.focus) =
            (presenting, false, Pane::Parameters);
        let featured = self.featured(None);
        if presenting && !featured.contains(&self.view.input) {
            self.view.input = featured.first().copied().unwrap_or(self.view.input);
        }
    }

    /// The places of the few inputs that matter: `selected`, those that the scenario sets, and
    /// then the model's own choice.
    pub fn featured(&self, selected: Option<usize>) -> Vec<usize> {
        let (entries, model) = (&self.session.inputs.entries, self.session.scenario().model);
        let set = (0..entries.len()).filter(|&place| {
            entries[place].layer == Layer::Own && entries[place].input.is_numeric()
        });
        let usual = model
            .featured
            .iter()
            .filter_map(|key| entries.iter().position(|entry| entry.key == *key));
        let mut places = Vec::new();
        for place in selected.into_iter().chain(set).chain(usual) {
            if places.len() < FEATURED && !places.contains(&place) {
                places.push(place);
            }
        }
        places.sort_unstable();
        places
    }

    pub(super) fn move_among_featured(&mut self, by: i32) {
        let places = self.featured(Some(self.view.input));
        let current = places.iter().position(|&place| place == self.view.input).unwrap_or(0);
        self.view.input = places[moved(current, by, places.len())];
    }

    /// A step's edits go on top of whatever the user has done since the last.
    fn next_step(&mut self) {
        // Walked again, it must start without its own edits.
        while self.tour.as_ref().is_some_and(|tour| tour.finished && !tour.taken.is_empty()) {
            self.previous_step();
        }
        let Some(tour) = &mut self.tour else { return };
        tour.finished = false;
        if std::mem::take(&mut tour.left) && !tour.taken.is_empty() {
            return;
        }
        let (steps, mut scenario) = (Arc::clone(&tour.steps), self.session.scenario().clone());
        let Some(step) = steps.get(tour.taken.len()) else {
            (tour.left, tour.finished) = (true, true);
            return self.say("That was the tour. Explore as you like; R starts afresh.");
        };
        tour.taken.push(scenario.clone());
        step.edits.iter().for_each(|(key, value)| scenario.put(key, value.clone(), "the tour"));
        self.session.demonstrate(scenario);
        self.show_step(step);
    }

    fn previous_step(&mut self) {
        let Some(tour) = &mut self.tour else { return };
        let Some(before) = tour.taken.pop() else { return };
        let (steps, taken) = (Arc::clone(&tour.steps), tour.taken.len());
        let mut scenario = self.session.scenario().clone();
        for (key, _) in &steps[taken].edits {
            scenario.given.remove(key);
            scenario.given.extend(before.given.get(key).map(|given| (key.clone(), given.clone())));
        }
        self.session.demonstrate(scenario);
        steps[..taken].last().into_iter().for_each(|step| self.show_step(step));
    }

    fn show_step(&mut self, step: &Step) {
        self.study = None;
        self.view.form = match step.show {
            Sight::Chart => ChartForm::Single,
            Sight::Grid => ChartForm::Grid,
            Sight::Bars => ChartForm::Bars,
        };
        self.view.wanted = Some((step.region.clone(), step.series.clone()));
        step.select.iter().for_each(|key| self.edit(Edit::Select(key.clone())));
    }

    /// Shows the region and the series that a step asked for, once its results are in.
    pub(super) fn show_wanted(&mut self) {
        let Some(results) =
            self.session.results.as_ref().filter(|_| !self.session.worker.is_busy())
        else {
            return;
        };
        let Some((region, series)) = self.view.wanted.take() else { return };
        self.view.series = series
            .and_then(|key| results.declared(&key))
            .map_or(self.view.series, |series| series.key);
        match region.map(|name| results.find_region(&name)) {
            Some(Ok(region)) => {
                let selected = self.entry().map(|entry| entry.key.clone());
                self.select_region(region);
                let entries = &self.session.inputs.entries;
                self.view.input = entries
                    .iter()
                    .position(|entry| Some(&entry.key) == selected.as_ref())
                    .unwrap_or(0);
            }
            Some(Err(error)) => self.complain(error),
            None => {}
        }
    }
}
