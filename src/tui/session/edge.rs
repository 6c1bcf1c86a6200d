//! Finding where a row of arrow-key steps stops solving, before any of them is made an edit.

use std::time::Duration;

use super::state::{Edge, Session};
use crate::data::Giver;
use crate::inputs::Value;
use crate::job::Job;
use crate::models::Coverage;

impl Session {
    /// A model that is fitted to its own accounts solves only in narrow ranges, so there arrow keys
    /// stop at the edge.
    pub fn stops_at_edge(&self) -> bool {
        self.model().coverage == Coverage::OwnEconomy
    }

    /// Tries values of an input on another thread. From beyond the edge, no edge is found.
    pub fn seek_edge(&mut self, key: &str, trail: Vec<Value>) {
        let (scenario, key) = (self.scenario().clone(), key.to_owned());
        let job = Job::after(self.last_memo());
        self.edge_finder.submit(job, move |job| {
            let failure = |value: &Value| {
                let mut tried = scenario.clone();
                tried.put(&key, value.clone(), Giver::Edit);
                tried.solve(&tried.resolve(), job).err()
            };
            let (newest, earlier) = trail.split_last()?;
            let Some(mut why) = failure(newest) else {
                return Some(Edge { last: earlier.len(), why: None, trail });
            };
            if failure(earlier.first()?).is_some() {
                return None;
            }
            let (mut last, mut failing) = (0, earlier.len());
            while last + 1 < failing {
                let middle = last.midpoint(failing);
                match failure(&trail[middle]) {
                    Some(error) => (failing, why) = (middle, error),
                    None => last = middle,
                }
            }
            Some(Edge { trail, last, why: Some(why.at("stopped at the edge")) })
        });
    }

    pub fn receive_edge(&mut self, patience: Duration) -> Option<Edge> {
        self.edge_finder.receive(patience).flatten()
    }
}
