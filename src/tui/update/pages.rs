//! The pages to read: help, notes, and all about one input.

use crate::data::{Source, Vintage};
use crate::inputs::{Entry, InPaper, Kind, Layer, Mark};
use crate::text;
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Passage};

fn term(term: &str, meaning: impl Into<String>) -> Passage {
    Passage::Term(term.into(), meaning.into())
}

pub fn notes(app: &App) -> Dialog {
    let (session, scenario) = (&app.session, app.session.scenario());
    let mut passages = Vec::new();
    if !scenario.description.is_empty() {
        passages.push(Passage::Paragraph(scenario.description.clone()));
    }
    passages
        .push(term("Model", format!("{}, after {}", scenario.model_name(), session.model().paper)));
    let (own, current) = (scenario.vintage(), Vintage::current());
    let newer = if own == current {
        String::new()
    } else {
        format!(". V moves it to {}, and shows what that changes.", current.name)
    };
    passages.push(term("Data", format!("Vintage {}{newer}", scenario.data_in_words())));
    passages.extend(session.baseline.iter().map(|b| term("Baseline", b.scenario.title())));
    if let Some(failure) = &session.failure {
        passages.push(term("Unsolved", app.in_words(&failure.to_string())));
    } else if let Some(outcome) = session.outcome(app.region_index()) {
        passages.push(term("Result", (session.model().summary)(&outcome).join(" ")));
    }
    passages.extend(app.answer().map(|answer| term("Analysis", answer.sentences.join(" "))));
    let found = app
        .answer()
        .into_iter()
        .flat_map(|answer| answer.notices.clone())
        .filter(|n| !session.notices().contains(n));
    let notices = found.chain(session.notices());
    passages.extend(
        notices.map(|n| term(if n.warning { "Warning" } else { "Note" }, app.in_words(&n.text))),
    );
    Dialog::reader(format!("Notes on {}", scenario.title()), passages)
}

pub fn input(app: &App, entry: &Entry) -> Dialog {
    let (input, span) = (entry.input, app.session.inputs.span());
    let mut passages = vec![Passage::Paragraph(input.help.into())];
    let default = entry.default.as_ref().filter(|_| entry.layer != Layer::Default);
    for (title, found) in [("Value", entry.found.as_ref()), ("Default", default)] {
        passages.extend(
            found.map(|f| term(title, format!("{}: {}", input.show(&f.value, span), f.source))),
        );
    }
    if let Some(Source::Reasoned { steps, .. }) = entry.default.as_ref().map(|found| &found.source)
    {
        passages.push(Passage::Heading("How the default is worked out".into()));
        passages.extend((1..).zip(steps).map(|(number, step)| term(&format!("{number}."), step)));
        passages.push(Passage::Heading("More".into()));
    }
    if let Mark::Doubtful(why) = entry.mark() {
        passages.push(term("Warning", format!("{why}. Press d to use that.")));
    }
    if let Some(in_paper) = input.in_paper {
        let paper = match in_paper {
            InPaper::Manual(_, page) => page,
            InPaper::Equation(_) | InPaper::Passage(_) => app.session.scenario().model.paper,
        };
        passages.push(term("Equation", format!("{} in {paper}", in_paper.reference())));
    }
    passages.push(term("In files", format!("{} = {}", entry.key, input.allowed())));
    if let Kind::Choice(choices) = input.kind {
        passages.push(Passage::Heading("Choices".into()));
        passages.extend(
            choices
                .iter()
                .map(|c| term("", format!("{}: {}.", text::capitalized(c.label), c.help))),
        );
    }
    Dialog::reader(entry.title(), passages)
}
