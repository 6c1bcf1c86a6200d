//! Tests that go through all that the models declare.

use crate::error::ErrorKind;
use crate::inputs::{Input, Kind, ListedMembers};
use crate::models::{MODELS, Model, Outcome};
use crate::scenario::Scenario;
use crate::units::exact;

#[test]
fn every_declared_key_resolves() {
    for &model in MODELS {
        let series = (model.series)();
        let mut series_keys = model.charts.to_vec();
        series_keys.extend(model.regional.bars.into_iter().chain(model.uncertainty.backtested));
        series_keys.extend(series.iter().filter_map(|series| series.beside));
        for stack in model.stacks {
            series_keys.extend(stack.parts.iter().map(|(key, _)| *key).chain([stack.of]));
        }
        let results = Scenario::starter(Some(model), None).run().unwrap();
        series_keys.push(results.lead);
        for key in series_keys {
            assert!(series.iter().any(|series| series.key == key), "{}: series {key}", model.key);
        }

        let declared = |key: &str| {
            let mut found = model.inputs().filter(|input| input.key == key);
            let first = found.next().unwrap_or_else(|| panic!("{}: no input {key}", model.key));
            assert!(found.next().is_none(), "{}: two inputs are {key}", model.key);
            first
        };
        let defaults = Scenario::starter(Some(model), None).resolve();
        for key in model.featured.iter().chain(&Input::HORIZON) {
            // A family's member must be one that is listed.
            if defaults.entries.iter().all(|entry| entry.key != *key) {
                declared(key);
            }
        }
        assert!(model.uncertainty.usual.is_none_or(|usual| declared(usual.key).is_numeric()));
        for input in model.inputs() {
            declared(input.key);
            assert!(input.starts_from.is_none_or(|key| declared(key).is_numeric()));
            if let Kind::Link(other) = input.kind {
                Model::find(other).unwrap();
            }
            assert!(
                input.switch_for.is_none_or(|key| series.iter().any(|series| series.key == key))
            );
            for condition in input.conditions() {
                let Kind::Choice(choices) = declared(condition.key).kind else {
                    panic!("{} depends on {}, which is no choice", input.key, condition.key)
                };
                assert!(choices.contains(condition.value));
            }
        }
    }
}

/// A small scenario in which `input` applies, and the key that sets it.
fn using(model: &'static Model, input: &'static Input) -> (Scenario, String) {
    let mut scenario = Scenario::starter(Some(model), None);
    let small: &[(&str, &str)] = match model.key {
        "convergence" => &[("countries", "KEN, NGA, CHN"), ("end_year", "2030")],
        // A region's own growth once made a last year before the first panic.
        "world" => &[("end_year", "2021"), ("target_growth.chn", "4")],
        _ => &[],
    };
    for (key, value) in small {
        scenario.set(key, value).unwrap();
    }
    let mut condition = input.applies;
    while let Some(needed) = condition {
        scenario.set(needed.key, needed.value.key).unwrap();
        condition = model.input(needed.key).unwrap().applies;
    }
    for ruling_out in input.unless {
        let Kind::Choice(choices) = model.input(ruling_out.key).unwrap().kind else { continue };
        let allowed =
            choices.iter().find(|choice| input.unless.iter().all(|no| no.value != *choice));
        scenario.set(ruling_out.key, allowed.unwrap().key).unwrap();
    }
    let member = |part| match part {
        "ISO3" => "KEN",
        "COHORT" => "30-49",
        "REGION" | "IMPORTER" => "usa",
        "EXPORTER" => "chn",
        "GOOD" => "manufacturing",
        part => part,
    };
    (scenario, input.key.split('.').map(member).collect::<Vec<_>>().join("."))
}

/// Does all that a command or a screen would with the scenario. Returns whether it has results.
fn gives_results_or_refuses_clearly(scenario: &Scenario, case: &str) -> bool {
    let is_clear = |words: &str| !["NaN", "inf ", "inf%", "infm"].iter().any(|w| words.contains(w));
    scenario.resolve_listing(ListedMembers::All).notices();
    let results = match scenario.run() {
        Ok(results) => results,
        Err(error) => {
            let words = error.to_string();
            assert!(is_clear(&words) && words.split(' ').count() >= 5, "{case}: {words}");
            return false;
        }
    };
    let outcome = Outcome { results: &results, region: results.lead_region, baseline: None };
    assert!(outcome.track(results.lead).last().is_some(), "{case}");
    let summary = (scenario.model.summary)(&outcome);
    for words in summary.iter().map(String::as_str).chain(results.notices()) {
        assert!(is_clear(words), "{case}: {words}");
    }
    for table in scenario.model.tables {
        (table.build)(&outcome, results.first_year);
        (table.build)(&outcome, results.last_year);
    }
    true
}

fn try_every_input_at_its_ends(model: &str) {
    let model = Model::find(model).unwrap();
    let (mut tried, mut solved) = (0, 0);
    for input in model.inputs() {
        let (scenario, key) = using(model, input);
        // A percent sign says that so small a share is meant.
        let typed = |n: f64| exact(n) + if input.looks_like_fraction(n) { "%" } else { "" };
        let (ends, beyond) = match input.kind {
            Kind::Year => (
                vec![typed(input.min), typed(input.max)],
                [input.min - 1.0, input.max + 1.0].map(typed).into(),
            ),
            Kind::Number | Kind::Path => {
                assert!(input.min > f64::MIN && input.max < f64::MAX, "{key} has no range");
                let beyond = [input.min.next_down(), input.max.next_up()];
                (vec![typed(input.min), typed(input.max)], beyond.map(typed).into())
            }
            Kind::Choice(choices) => {
                (choices.iter().map(|choice| choice.key.into()).collect(), vec!["other".to_owned()])
            }
            Kind::Text | Kind::File | Kind::Link(_) => continue,
        };
        for value in beyond {
            let error = scenario.clone().set(&key, &value).unwrap_err();
            assert!(error.kind() == ErrorKind::Input && error.to_string().starts_with(&key));
        }
        for value in ends {
            let mut scenario = scenario.clone();
            scenario.set(&key, &value).unwrap();
            tried += 1;
            solved +=
                i32::from(gives_results_or_refuses_clearly(&scenario, &format!("{key}={value}")));
        }
    }
    assert!(3 * solved > tried, "only {solved} of {tried} reach the model's equations");
}

#[test]
fn the_growth_model_at_the_ends_of_its_inputs() {
    try_every_input_at_its_ends("ltgm");
}

#[test]
fn the_social_module_at_the_ends_of_its_inputs() {
    try_every_input_at_its_ends("social");
}

#[test]
fn the_convergence_model_at_the_ends_of_its_inputs() {
    try_every_input_at_its_ends("convergence");
}

#[test]
fn the_ramsey_model_at_the_ends_of_its_inputs() {
    try_every_input_at_its_ends("ramsey");
}

#[test]
fn the_world_model_at_the_ends_of_its_inputs() {
    try_every_input_at_its_ends("world");
}
