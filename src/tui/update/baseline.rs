//! Pinning the baseline, and putting other scenarios beside the one on screen.

use crate::error::{Error, Result};
use crate::scenario::{Location, Scenario};
use crate::tui::app::App;

/// More lines than this cannot be told apart on one chart.
const MOST_OVERLAYS: usize = 4;

impl App {
    pub(super) fn pin(&mut self) {
        if self.session.failure.is_some() {
            return self.complain("A scenario with no solution cannot be the baseline.");
        }
        let mut pinned = self.session.scenario().as_baseline();
        pinned.name = format!("{}, pinned", pinned.title());
        self.session.pin(Some(pinned));
        self.say("Pinned as the baseline. Further changes are compared with this; x unpins.");
    }

    pub(super) fn unpin(&mut self) {
        let had_overlays = self.session.overlaid().count() + self.view.marked.len() > 0;
        self.session.clear_overlays();
        self.view.marked.clear();
        if self.session.is_pinned() {
            self.session.pin(None);
        } else if !had_overlays {
            self.say("Nothing is pinned or overlaid.");
        }
    }

    fn open_beside(&self, location: &Location) -> Result<Scenario> {
        let scenario = self.library.open_at(location)?;
        if scenario.model != self.session.scenario().model {
            return Err(Error::input(format!("{} belongs to another model", scenario.title())));
        }
        Ok(scenario)
    }

    pub(super) fn compare_with(&mut self, location: &Location) -> Result<()> {
        let baseline = self.open_beside(location)?;
        self.say(format!("Comparing with {}; x goes back.", baseline.title()));
        self.session.compare_with(baseline);
        Ok(())
    }

    pub(super) fn is_overlaid(&self, location: &Location) -> bool {
        self.session.overlaid().any(|scenario| scenario.location.is(location))
    }

    pub(super) fn toggle_overlay(&mut self, location: &Location) -> Result<()> {
        if self.is_overlaid(location) {
            self.session.remove_overlay(location);
            return Ok(());
        }
        if self.session.overlaid().count() == MOST_OVERLAYS {
            let message = format!("a chart holds {MOST_OVERLAYS} overlays; x clears them");
            return Err(Error::input(message));
        }
        let scenario = self.open_beside(location)?;
        self.say(format!("{} is overlaid; x clears it.", scenario.title()));
        self.session.add_overlay(scenario);
        Ok(())
    }
}
