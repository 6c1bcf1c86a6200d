//! Writes `docs/reference.md` from the declarations of the inputs and series.

use crate::data::Vintage;
use crate::inputs::{Fallback, InPaper, Input, Kind};
use crate::models::{MODELS, Model};
use crate::text;

const INTRODUCTION: &str = "\
# Inputs and series

Generated from the program's declarations; `UPDATE_DOCS=1 cargo test reference` rewrites it.
A *path* is a value that may change over the years; see [how to write one](scenarios.md#values). Numbers in brackets are the equations of
the model's paper, or of the [policy levers](policy.md). `growthpath params` shows a scenario's values and their sources.
";

fn default(input: &Input) -> String {
    match (input.fallback, input.kind, input.data) {
        (Fallback::None, Kind::Choice([first, ..]), _) => format!("`{}`", first.key),
        (
            Fallback::Setting(number) | Fallback::Published(number) | Fallback::Cited(number, _),
            ..,
        ) => number.to_string(),
        (Fallback::LatestYear, ..) => Vintage::current().latest_year.to_string(),
        (Fallback::Assumed(number, _), ..) => format!("{number}, assumed"),
        (Fallback::Recalled(number, _), ..) => format!("{number}, recalled"),
        (Fallback::Data, _, Some((_, basis))) => format!("data: `{}`", basis.key()),
        (Fallback::Rule(_), ..) => "worked out".into(),
        _ => "none".into(),
    }
}

fn input_row(input: &Input) -> String {
    let takes = match input.kind {
        Kind::Path => input.allowed().replacen("a number", "a path", 1),
        _ => input.allowed(),
    };
    let when = input
        .conditions()
        .next()
        .map_or(String::new(), |_| format!(" {}", text::sentence(&input.when_used())));
    let (key, label, help, equation) =
        (input.key, input.label, input.help, input.in_paper.map_or("", InPaper::reference));
    format!("| `{key}` | **{label}.** {help}{when} | {takes} | {} | {equation} |\n", default(input))
}

fn section(model: &Model) -> String {
    let inputs: String = model.inputs().map(input_row).collect();
    let row = |s: &&crate::results::Series| {
        format!("| `{}` | **{}.** {} | {} |\n", s.key, s.label, s.help, s.unit.name)
    };
    let series: String = (model.series)().iter().map(row).collect();
    format!(
        "\n## `{}`: {}\n\n| Input | Meaning | Takes | Default | Equation |\n|---|---|---|---|---|\n\
         {inputs}\n| Series | Meaning | Unit |\n|---|---|---|\n{series}",
        model.key, model.name
    )
}

#[test]
fn the_reference_is_up_to_date() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/reference.md");
    let page = MODELS.iter().fold(INTRODUCTION.to_owned(), |page, model| page + &section(model));
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(path, &page).unwrap();
    }
    let stale = std::fs::read_to_string(path).unwrap() != page;
    assert!(!stale, "docs/reference.md is stale; run UPDATE_DOCS=1 cargo test reference");
}
