//! A scenario with every input written out, so that no default is left to change.

use std::path::Path;

use crate::error::{Error, Result};
use crate::inputs::{Attachment, Kind, ListedMembers, Value};
use crate::scenario::{Scenario, Study, is_common};
use crate::{files, text};

/// This solves the model twice, to be sure of the file.
pub fn write(scenario: &Scenario, path: &Path) -> Result<()> {
    files::write_atomically(path, text(scenario)?.as_bytes())
}

fn text(scenario: &Scenario) -> Result<String> {
    let inputs = scenario.resolve_listing(ListedMembers::All);
    let quoted = |words: &str| toml::Value::from(words).to_string();
    let mut lines = vec![
        "# A frozen scenario: it gives the same numbers whatever the data become.".into(),
        format!(
            "# Each comment says where a value came from, under data vintage {}.",
            scenario.vintage().name
        ),
        "format = 1".into(),
        format!("name = {}", quoted(&scenario.title())),
        format!("description = {}", quoted(&scenario.description)),
        format!("model = {}", quoted(scenario.model.key)),
    ];
    lines.extend(scenario.country.map(|country| format!("country = {}", quoted(&country.iso3))));
    lines.push(format!("data_vintage = {}", quoted(scenario.vintage().name)));
    let Study { peers, periods, .. } = &scenario.study;
    let peers = peers
        .as_ref()
        .map(|peers| toml::Value::from(peers.iter().map(|peer| peer.key()).collect::<Vec<_>>()));
    lines.extend(peers.map(|peers| format!("peers = {peers}")));
    lines.extend(periods.as_ref().map(|periods| format!("periods = [{periods}]")));
    lines.push("\n[inputs]".into());
    let own = (scenario.model.frozen)(&inputs)?;
    for entry in &inputs.entries {
        let replaced = own.iter().find(|(key, _)| *key == entry.key);
        let value = match (replaced, entry.value(), entry.input.kind) {
            (Some((_, value)), ..) => value.clone(),
            (_, Some(Value::File(file)), _) => {
                Some(Value::File(Attachment::new(file.text.clone(), None).into()))
            }
            // What a link supplied is written out, and a built-in file is the paper's own.
            (.., Kind::Link(_) | Kind::File) => None,
            (_, value, _) => value.cloned(),
        };
        let source = text::printable(&super::sheets::source(entry));
        let source = if entry.found.is_some() { format!("  # {source}") } else { String::new() };
        lines.extend(
            value.map(|value| format!("{} = {}{source}", entry.key, entry.input.write(&value))),
        );
    }
    let uncertain = scenario.all_uncertain();
    lines.extend((!uncertain.is_empty()).then(|| "\n[uncertainty]".into()));
    lines.extend(
        uncertain.iter().map(|(key, distribution)| format!("{key} = {}", distribution.write())),
    );
    for reform in &scenario.with_reforms()[1..] {
        lines.push(format!("\n[[reform]]\nname = {}\n[reform.inputs]", quoted(&reform.name)));
        let own = reform.resolve_listing(ListedMembers::All);
        let changed = own
            .entries
            .iter()
            .filter(|entry| entry.value() != inputs.value(&entry.key) && !is_common(entry.input));
        lines.extend(changed.filter_map(|entry| {
            Some(format!("{} = {}", entry.key, entry.input.write(entry.value()?)))
        }));
    }
    let text = lines.join("\n") + "\n";
    // Never hand out a file that does not keep its promise.
    for (frozen, own) in
        Scenario::from_text(&text)?.with_reforms().iter().zip(scenario.with_reforms())
    {
        if !frozen.run()?.same_values(&own.run()?) {
            return Err(Error::input(
                "the frozen scenario would give other numbers; export XLSX instead",
            ));
        }
    }
    Ok(text)
}
