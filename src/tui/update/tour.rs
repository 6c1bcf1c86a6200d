//! Walking a tour.

use std::sync::Arc;

use crate::data::Giver;
use crate::scenario::Step;
use crate::tui::action::TourMove;
use crate::tui::app::App;
use crate::tui::tour::Tour;
use crate::tui::view::Wanted;

impl App {
    pub(super) fn walk_tour(&mut self, step: TourMove) {
        match step {
            TourMove::Next => self.next_step(),
            TourMove::Back => self.previous_step(),
            TourMove::Welcome => {
                self.tour = Tour::welcome();
                self.next_step();
            }
        }
    }

    /// For someone who has got far without the tour.
    pub(super) fn stop_inviting(&mut self) {
        if let Some(tour) = self.tour.as_mut().filter(|tour| !tour.is_under_way()) {
            tour.leave();
        }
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
        let steps = Arc::clone(&tour.steps);
        let Some(step) = steps.get(tour.taken.len()) else {
            (tour.left, tour.finished) = (true, true);
            return self.say("That was the tour. Explore as you like; R starts afresh.");
        };
        self.session.show_reform_named(step.reform.as_deref());
        let mut scenario = self.session.scenario().clone();
        tour.taken.push(scenario.clone());
        step.edits.iter().for_each(|(key, value)| scenario.put(key, value.clone(), Giver::Tour));
        self.session.demonstrate(scenario);
        self.show_step(step);
    }

    fn previous_step(&mut self) {
        let Some(tour) = &mut self.tour else { return };
        let Some(before) = tour.taken.pop() else { return };
        let (steps, taken) = (Arc::clone(&tour.steps), tour.taken.len());
        self.session.show_reform_named(steps[taken].reform.as_deref());
        let mut scenario = self.session.scenario().clone();
        for (key, _) in &steps[taken].edits {
            scenario.given.remove(key);
            scenario.given.extend(before.given.get(key).map(|given| (key.clone(), given.clone())));
        }
        self.session.demonstrate(scenario);
        steps[..taken].last().into_iter().for_each(|step| self.show_step(step));
    }

    fn show_step(&mut self, step: &Step) {
        self.mode.close_analysis();
        self.session.show_reform_named(step.reform.as_deref());
        self.view.form = step.show;
        self.view.wanted =
            Some(Wanted { region: step.region.clone(), series: step.series.clone() });
        step.select.iter().for_each(|key| self.select(key));
        step.view.into_iter().for_each(|view| self.show_study(view));
    }

    /// Shows the region and the series that a step asked for, once its results are in.
    pub(super) fn show_wanted(&mut self) {
        let Some(results) =
            self.session.results.as_ref().filter(|_| !self.session.worker.is_busy())
        else {
            return;
        };
        let Some(Wanted { region, series }) = self.view.wanted.take() else { return };
        let series = series.and_then(|key| results.declared(&key));
        match region.map(|name| results.find_region(&name)) {
            Some(Ok(region)) => self.select_region(region),
            Some(Err(error)) => self.complain(error),
            None => {}
        }
        if let Some(series) = series {
            self.select_series(series.key);
        }
    }
}
