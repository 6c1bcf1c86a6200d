//! Moving a scenario to the current vintage of the data, and showing what that changes.

use crate::data::Vintage;
use crate::inputs::{Entry, Inputs};
use crate::models::Outcome;
use crate::results::visible_gap;
use crate::scenario::Scenario;
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Passage};

impl App {
    pub(super) fn update_vintage(&mut self) {
        let (old, current) = (self.session.study().clone(), Vintage::current());
        if old.vintage() == current && old.newer_snapshot().is_none() {
            return self
                .say(format!("This scenario is on the current data vintage, {}.", current.name));
        }
        // The user's choice of a vintage for every scenario would undo this one when it is saved.
        (self.library.vintage, self.library.snapshot) = (None, None);
        let (before, new) =
            (self.session.inputs.clone(), old.clone().under(current).on_newest_snapshot());
        let [was, is] = [&old, &new].map(Scenario::data_in_words);
        let baseline = Scenario {
            name: format!("vintage {was}"),
            ..self.session.scenario().as_baseline().dated_like(&old)
        };
        self.session.edit_beside(new, baseline);

        let mut passages = vec![Passage::Paragraph(format!(
            "Your own inputs stay, and the defaults are now those of {is}. The chart keeps {was} as its baseline until you press x. Press s to save this, or u to go back."
        ))];
        let outcome = self.outcome().filter(|_| !self.session.is_stale());
        let sections = [
            ("Results", outcome.map(|outcome| self.changed_results(&outcome)).unwrap_or_default()),
            ("Inputs", changed_inputs(&before, &self.session.inputs)),
        ];
        for (title, changes) in sections.into_iter().filter(|(_, changes)| !changes.is_empty()) {
            passages.push(Passage::Heading(format!("{title} that change")));
            passages.extend(changes);
        }
        self.dialog = Some(Dialog::reader(format!("From data vintage {was} to {is}"), passages));
    }

    fn changed_results(&self, outcome: &Outcome) -> Vec<Passage> {
        let (year, baseline) = (outcome.results.last_year, outcome.baseline);
        let change = |key: &&str| {
            let series = outcome.results.declared(key)?;
            let (old, new) = (outcome.baseline_track(key).at(year), outcome.track(key).at(year));
            let [was, is] = [(baseline?, old), (outcome.results, new)].map(|(results, value)| {
                value.map_or("none".into(), |value| results.qualified(&series.unit.say(value), key))
            });
            let comparable = baseline?.qualifier(key) == outcome.results.qualifier(key);
            let gap = new.filter(|_| comparable).and_then(|new| visible_gap(series.unit, new, old));
            let gap = gap.map(|gap| format!(" ({gap})")).unwrap_or_default();
            let label = format!("{} in {year}", series.label);
            (was != is).then(|| Passage::Term(label, format!("was {was}, now {is}{gap}")))
        };
        self.session.model().charts.iter().filter_map(change).collect()
    }
}

fn changed_inputs(before: &Inputs, after: &Inputs) -> Vec<Passage> {
    let shown = |inputs: &Inputs, entry: &Entry| {
        let value = inputs.value(&entry.key);
        value.map_or("not set".into(), |value| entry.input.show(value, inputs.span()))
    };
    let change = |entry: &Entry| {
        let (was, is) = (shown(before, entry), shown(after, entry));
        (was != is).then(|| Passage::Term(entry.label.clone(), format!("was {was}, now {is}")))
    };
    after.entries.iter().filter_map(change).collect()
}
