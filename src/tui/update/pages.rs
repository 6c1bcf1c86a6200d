//! The pages to read: help, notes, and all about one input.

use crate::{
    inputs::{Entry, Kind, Layer, Mark},
    text,
    tui::{
        app::App,
        dialogs::{Block, Dialog, Reader},
        keys::{self, Scope},
    },
};

fn term(term: &str, meaning: impl Into<String>) -> Block {
    Block::Term(term.into(), meaning.into())
}

pub fn help(app: &App) -> Dialog {
    let model = app.session.scenario().model;
    let mut blocks = vec![
        Block::Paragraph(format!(
            "{} Change an input on the left and watch the rest move.",
            model.about
        )),
        Block::Heading("Marks beside an input".into()),
        term("*", "Set by this scenario (+ by its base)"),
        term("~", "Assumed, or filled in from other countries or years"),
        term("!", "From the data, but implausible"),
    ];
    let applies = |(scope, _): &(Scope, &str)| match scope {
        Scope::Regions | Scope::League => app.has_regions(),
        Scope::Step => app.tour.is_some(),
        _ => true,
    };
    for (scope, title) in keys::SECTIONS.into_iter().filter(applies) {
        blocks.push(Block::Heading(title.into()));
        let described = keys::BINDINGS.iter().filter(|b| b.scope == scope && !b.help.is_empty());
        blocks.extend(described.map(|binding| term(binding.label, binding.help)));
    }
    Reader::dialog("Help", blocks)
}

pub fn notes(app: &App) -> Dialog {
    let (session, scenario) = (&app.session, app.session.scenario());
    let mut blocks = Vec::new();
    if !scenario.description.is_empty() {
        blocks.push(Block::Paragraph(scenario.description.clone()));
    }
    blocks
        .push(term("Model", format!("{}, after {}", session.model().name, session.model().paper)));
    blocks.extend(session.baseline.iter().map(|b| term("Baseline", b.scenario.title())));
    if let Some(failure) = &session.failure {
        blocks.push(term("Unsolved", text::sentence(&failure.to_string())));
    } else if let Some(outcome) = session.outcome(app.view.region) {
        blocks.push(term("Result", (session.model().summary)(&outcome).join(" ")));
    }
    blocks.extend(app.answer().map(|answer| term("Analysis", answer.sentences.join(" "))));
    let found = app
        .answer()
        .into_iter()
        .flat_map(|answer| answer.notices.clone())
        .filter(|n| !session.notices().contains(n));
    let notices = found.chain(session.notices());
    blocks.extend(notices.map(|n| term(if n.warning { "Warning" } else { "Note" }, n.text)));
    Reader::dialog(format!("Notes on {}", scenario.title()), blocks)
}

pub fn input(app: &App, entry: &Entry) -> Dialog {
    let (input, span) = (entry.input, app.session.inputs.span());
    let mut blocks = vec![Block::Paragraph(input.help.into())];
    let default = entry.default.as_ref().filter(|_| entry.layer != Layer::Default);
    for (title, found) in [("Value", entry.found.as_ref()), ("Default", default)] {
        blocks.extend(
            found.map(|f| term(title, format!("{}: {}", input.show(&f.value, span), f.source))),
        );
    }
    if let Mark::Doubtful(why) = entry.mark() {
        blocks.push(term("Warning", format!("{why}. Press d to use that.")));
    }
    if !input.equation.is_empty() {
        blocks.push(term(
            "Equation",
            format!("{} in {}", input.equation, app.session.scenario().model.paper),
        ));
    }
    blocks.push(term("In files", format!("{} = {}", entry.key, input.allowed())));
    if let Kind::Choice(choices) = input.kind {
        blocks.push(Block::Heading("Choices".into()));
        blocks.extend(
            choices
                .iter()
                .map(|c| term("", format!("{}: {}.", text::capitalized(c.label), c.help))),
        );
    }
    Reader::dialog(entry.title(), blocks)
}
