//! Writing a scenario as TOML by editing the text it came from, so comments and order survive.

use std::collections::BTreeMap;

use toml_edit::{ArrayOfTables, DocumentMut, InlineTable, Item, Table};

use super::editor::{Editor, raw, replace};
use super::keys::leaves;
use super::read::{self, FORMAT};
use super::saved_with::SavedWith;
use super::{Scenario, Study};
use crate::data::Country;
use crate::error::{Error, Result};
use crate::inputs::{Given, Value};
use crate::models::Model;

/// A path with more knots than this is written one year to a line.
const KNOTS_ON_A_LINE: usize = 8;

pub fn to_toml(scenario: &Scenario) -> Result<String> {
    let mut document: DocumentMut = scenario.text.parse().map_err(Error::input)?;
    // A comment at the top of the file stays there, even if it stood above `[inputs]`.
    let heading = take_heading(&mut document);
    write_header(&mut document, scenario);

    let before: toml::Table = scenario.text.parse().map_err(Error::input)?;
    document.entry("inputs").or_insert_with(|| Table::new().into());
    scenario.write_uncertain(&mut document, before.get("uncertainty"))?;
    let orphans = write_inputs(
        &mut document["inputs"],
        before.get("inputs"),
        &scenario.given,
        scenario.model,
    )?;
    write_study(&mut document, &before, scenario)?;
    Ok(format!("{heading}{document}{orphans}"))
}

/// Changes only what differs from `before`. Returns the comments that have lost their lines.
fn write_inputs(
    inputs: &mut Item,
    before: Option<&toml::Value>,
    given: &BTreeMap<String, Given>,
    model: &Model,
) -> Result<String> {
    let before = before.and_then(toml::Value::as_table);
    let mut editor = Editor { inputs, orphans: String::new() };
    let mut remaining = given.clone();
    for (path, toml) in before.map(|table| leaves(table, model)).unwrap_or_default() {
        let key = path.join(".");
        let input = model.input(&key)?;
        match remaining.remove(&input.spelled(&key)?) {
            Some(given) if input.read(toml).as_ref() == Ok(&given.value) => {}
            Some(given) => editor.set(&path, item(&given.value, &input.write(&given.value))?),
            None => editor.remove(&path),
        }
    }
    for input in model.inputs() {
        for (key, given) in remaining.iter().filter(|(key, _)| input.answers_to(key)) {
            let path: Vec<&str> = key.split('.').collect();
            editor.set(&path, item(&given.value, &input.write(&given.value))?);
        }
    }
    Ok(editor.orphans)
}

fn write_study(
    document: &mut DocumentMut,
    before: &toml::Table,
    scenario: &Scenario,
) -> Result<()> {
    let Study { reforms, peers, periods } = &scenario.study;
    let lists: [(&str, Option<toml_edit::Value>); 2] = [
        ("peers", peers.as_ref().map(|peers| peers.iter().map(|peer| peer.key()).collect())),
        (
            "periods",
            periods
                .as_ref()
                .map(|periods| periods.years().iter().map(|&year| i64::from(year)).collect()),
        ),
    ];
    for (key, list) in lists {
        match list {
            Some(list) => replace(document.as_table_mut(), key, list),
            None => drop(document.remove(key)),
        }
    }
    let written = document
        .remove("reform")
        .and_then(|item| item.into_array_of_tables().ok())
        .unwrap_or_default();
    let mut tables = ArrayOfTables::new();
    for reform in reforms {
        let is_it = |table: &Table| {
            table.get("name").and_then(Item::as_str).map(str::trim) == Some(&reform.name)
        };
        let place = written.iter().position(is_it);
        let mut table = place.and_then(|place| written.get(place)).cloned().unwrap_or_default();
        replace(&mut table, "name", reform.name.as_str().into());
        let inputs = table.entry("inputs").or_insert_with(|| Table::new().into());
        let old = place.and_then(|place| before.get("reform")?.get(place)?.get("inputs"));
        write_inputs(inputs, old, &reform.given, scenario.model)?;
        tables.push(table);
    }
    if !tables.is_empty() {
        document.insert("reform", tables.into());
    }
    Ok(())
}

fn take_heading(document: &mut DocumentMut) -> String {
    if document.iter().any(|(_, item)| item.is_value()) {
        return String::new();
    }
    let Some(inputs) = document.get_mut("inputs").and_then(Item::as_table_mut) else {
        return String::new();
    };
    let heading = raw(inputs.decor().prefix()).to_owned();
    inputs.decor_mut().set_prefix("\n");
    heading
}

fn write_header(document: &mut DocumentMut, scenario: &Scenario) {
    let written = |key: &str| document.get(key).and_then(Item::as_str);
    let inherited = scenario
        .own_link()
        .into_iter()
        .chain(&scenario.base)
        .find_map(|link| link.scenario.country);
    let same_country =
        written("country").and_then(Country::named).or(inherited) == scenario.country;
    let same_name = written("name").and_then(|name| read::clean_name(name).ok()).as_ref()
        == Some(&scenario.name);
    let lines = [
        ("name", Some(scenario.name.as_str()).filter(|name| !same_name && !name.is_empty())),
        ("model", Some(scenario.model.key)),
        ("country", scenario.country.filter(|_| !same_country).map(|c| c.iso3.as_str())),
        ("base", scenario.base.as_ref().map(|link| link.reference.as_str())),
        // A vintage that this program lacks is kept for the program that has it.
        ("data_vintage", Some(scenario.inherited_stamp().unwrap_or(scenario.vintage().name))),
    ];
    replace(document.as_table_mut(), "format", FORMAT.into());
    for (key, text) in lines {
        if let Some(text) =
            text.filter(|text| document.get(key).and_then(Item::as_str) != Some(text))
        {
            replace(document.as_table_mut(), key, text.into());
        }
    }
    match scenario.snapshot_name() {
        Some(name) => replace(document.as_table_mut(), "data_snapshot", name.into()),
        None => drop(document.remove("data_snapshot")),
    }
    let imports = scenario.relied_on();
    if imports.is_empty() {
        document.remove("imports");
    } else {
        replace(document.as_table_mut(), "imports", imports.iter().collect());
    }
    write_saved_with(document, &scenario.depends_on(&imports));
}

pub fn write_saved_with(document: &mut DocumentMut, saved_with: &SavedWith) {
    let inline =
        toml::Value::try_from(saved_with).ok().and_then(|value| value.to_string().parse().ok());
    match inline.filter(|_| *saved_with != SavedWith::default()) {
        Some(value) => replace(document.as_table_mut(), "saved_with", value),
        None => drop(document.remove("saved_with")),
    }
}

fn item(value: &Value, written: &str) -> Result<Item> {
    let parsed: toml_edit::Value = written.parse().map_err(Error::input)?;
    Ok(match (value, parsed) {
        (Value::Path(path), toml_edit::Value::InlineTable(knots))
            if path.knots().len() > KNOTS_ON_A_LINE =>
        {
            InlineTable::into_table(knots).into()
        }
        (_, parsed) => parsed.decorated(" ", "").into(),
    })
}
