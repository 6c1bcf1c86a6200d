//! The help page: the keys by task, the commonest first.

use crate::tui::action::{Action, Edit, Show};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Passage};
use crate::tui::keys::Scope::{self, *};
use crate::tui::keys::{BINDINGS, Binding};

struct Task {
    title: &'static str,
    applies: fn(&App) -> bool,
    /// For each scope, the first words of its keys' labels.
    keys: &'static [(Scope, &'static str)],
}

const fn task(title: &'static str, keys: &'static [(Scope, &'static str)]) -> Task {
    Task { title, applies: |_| true, keys }
}

const TASKS: &[Task] = &[
    task(
        "Start here",
        &[
            (Parameters, "↑↓ ←→ Enter"),
            (Scenario, "c"),
            (Display, ", Tab"),
            (Scenario, "u s"),
            (General, ": q"),
        ],
    ),
    task(
        "Change the assumptions",
        &[(Scenario, "/"), (Parameters, "p d H r i"), (Scenario, "U m")],
    ),
    task("See the results", &[(Display, "v g w S z y t T f -"), (General, "n")]),
    task("Compare, and ask what it would take", &[(Scenario, "a b x")]),
    task("Do a country study", &[(Study, "E 1 2 N ] 3")]),
    task("Open, export and bring in data", &[(Scenario, "o e Y F I V")]),
    task("In the chart", &[(Chart, "←→ H ↑↓ Enter")]),
    task("In the table", &[(Table, "↑↓ ←→ H")]),
    Task {
        applies: App::has_regions,
        ..task("Among many regions", &[(Regions, "c G"), (League, "↑↓ Enter Space ←→ H a r /")])
    },
    Task {
        applies: |app| app.tour.is_some(),
        ..task("In a tour", &[(Step, "Space Backspace Esc")])
    },
    task(
        "Present, and set up the screen",
        &[(General, "P R"), (Display, "# M"), (General, "Esc Ctrl-L Ctrl-Z ?")],
    ),
];

impl Task {
    fn bindings(&self) -> impl Iterator<Item = &'static Binding> {
        self.keys.iter().flat_map(|&(scope, keys)| {
            let binding = move |key| {
                BINDINGS.iter().find(|bound| bound.scope == scope && bound.first_key() == key)
            };
            keys.split(' ').filter_map(binding)
        })
    }
}

pub fn page(app: &App) -> Dialog {
    let term = |term: &str, meaning: &str| Passage::Term(term.into(), meaning.into());
    let about = app.session.scenario().model.about;
    let mut passages =
        vec![Passage::Paragraph(format!("{about} Change an input, and watch the results move."))];
    for (place, task) in TASKS.iter().filter(|task| (task.applies)(app)).enumerate() {
        passages.push(Passage::Heading(task.title.into()));
        let offered = task.bindings().filter(|binding| works_here(app, binding));
        passages.extend(offered.map(|binding| term(binding.label, binding.help)));
        if place == 0 {
            passages.extend([
                Passage::Heading("Marks beside an input".into()),
                term("*", "Set by this scenario (+ by its base)"),
                term("~", "Assumed, recalled, or filled in from other countries or years"),
                term("!", "From the data, but implausible"),
            ]);
            passages.extend(levers(app));
        }
    }
    Dialog::reader("Help", passages)
}

fn works_here(app: &App, binding: &Binding) -> bool {
    let model = app.session.scenario().model;
    match binding.only_action() {
        Some(Action::Edit(Edit::ChooseCountry)) => model.takes_country() || app.has_regions(),
        Some(Action::Show(Show::Downstream)) => model.downstream().is_some(),
        _ => true,
    }
}

fn levers(app: &App) -> Vec<Passage> {
    let switches =
        app.session.inputs.entries.iter().filter(|entry| entry.input.switch_for.is_some());
    let lever = |entry: &crate::inputs::Entry| {
        Passage::Term("/".into(), format!("{}: {}", entry.label, entry.input.help))
    };
    let levers: Vec<Passage> = switches.map(lever).collect();
    let heading = (!levers.is_empty())
        .then(|| Passage::Heading("Find a policy lever, and switch it on".into()));
    heading.into_iter().chain(levers).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_key_that_has_help_belongs_to_one_task() {
        for binding in BINDINGS.iter().filter(|binding| !binding.help.is_empty()) {
            let listed = TASKS
                .iter()
                .flat_map(Task::bindings)
                .filter(|listed| std::ptr::eq(*listed, binding));
            assert_eq!(listed.count(), 1, "{}", binding.help);
        }
    }
}
