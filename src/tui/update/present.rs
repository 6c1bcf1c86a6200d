//! Presenting, and starting again for the next group.

use crate::inputs::Layer;
use crate::tui::app::App;
use crate::tui::mode::{Layout, Pane};
use crate::tui::view::{View, moved};

/// So many inputs show while presenting.
const FEATURED: usize = 3;

impl App {
    pub fn present(&mut self) {
        self.mode.set_layout(Layout::Presenting);
        let featured = self.featured(None);
        if let Some(&first) = featured.first().filter(|_| !featured.contains(&self.input_index())) {
            self.select_input(first);
        }
    }

    pub(super) fn toggle_presenting(&mut self) {
        if self.mode.is_presenting() {
            self.mode.set_layout(Layout::Tiled(Pane::Parameters));
        } else {
            self.present();
        }
    }

    pub(super) fn reset(&mut self) {
        self.view = View::default();
        self.mode.focus_on(Pane::Parameters);
        self.session.clear_overlays();
        self.open(self.opened.clone(), self.opened.clone());
        self.say("Reset for the next group; u brings the last one's work back.");
    }

    /// The indices of the few inputs that matter: `selected`, those that the scenario sets, and
    /// then the model's own choice.
    pub fn featured(&self, selected: Option<usize>) -> Vec<usize> {
        let (entries, model) = (&self.session.inputs.entries, self.session.scenario().model);
        let set = (0..entries.len()).filter(|&index| {
            entries[index].layer == Layer::Own && entries[index].input.is_numeric()
        });
        let usual = model
            .featured
            .iter()
            .filter_map(|key| entries.iter().position(|entry| entry.key == *key));
        let mut indices = Vec::new();
        for index in selected.into_iter().chain(set).chain(usual) {
            if indices.len() < FEATURED && !indices.contains(&index) {
                indices.push(index);
            }
        }
        indices.sort_unstable();
        indices
    }

    pub(super) fn move_among_featured(&mut self, by: i32) {
        let indices = self.featured(Some(self.input_index()));
        let current = indices.iter().position(|&index| index == self.input_index()).unwrap_or(0);
        self.select_input(indices[moved(current, by, indices.len())]);
    }
}
