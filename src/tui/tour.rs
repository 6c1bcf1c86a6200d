//! Where the user is in a scenario's tour.

use std::sync::Arc;

use crate::scenario::{Scenario, Step};

pub struct Tour {
    pub steps: Arc<[Step]>,
    /// The scenario before each step that has been taken.
    pub taken: Vec<Scenario>,
    /// Whether the user has left it, to explore.
    pub left: bool,
    pub finished: bool,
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
        let scenario = Scenario::from_text(include_str!("welcome.toml")).ok()?;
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
            Some(index) => {
                Some(format!("{number}/{}  {}", self.steps.len(), self.steps[index].caption))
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
