//! Writing a scenario as TOML by editing the text it came from, so comments and order survive.

use toml_edit::{Decor, DocumentMut, InlineTable, Item, RawString, Table, TableLike};

use super::{FORMAT, Scenario, read};
use crate::{
    data::Country,
    error::{Error, Result},
    inputs::Value,
};

/// A path with more knots than this is written one year to a line.
const KNOTS_ON_A_LINE: usize = 8;

pub fn to_toml(scenario: &Scenario) -> Result<String> {
    let mut document: DocumentMut = scenario.text.parse().map_err(Error::input)?;
    // A comment at the top of the file stays there, even if it stood above `[inputs]`.
    let heading = take_heading(&mut document);
    write_header(&mut document, scenario);

    let before: toml::Table = scenario.text.parse().map_err(Error::input)?;
    document.entry("inputs").or_insert_with(|| Table::new().into());
    scenario.write_spreads(&mut document, before.get("uncertainty"))?;
    let before = before.get("inputs").and_then(toml::Value::as_table);
    let inputs = &mut document["inputs"];
    let mut editor = Editor { inputs, orphans: String::new() };
    let mut remaining = scenario.given.clone();
    for (path, toml) in before.map(|table| read::leaves(table, scenario.model)).unwrap_or_default()
    {
        let key = path.join(".");
        let input = scenario.model.input(&key)?;
        match remaining.remove(&input.spelled(&key)?) {
            Some(given) if input.read(toml).as_ref() == Ok(&given.value) => {}
            Some(given) => editor.set(&path, item(&given.value, &input.write(&given.value))?),
            None => editor.remove(&path),
        }
    }
    for input in scenario.model.inputs() {
        for (key, given) in remaining.iter().filter(|(key, _)| input.answers_to(key)) {
            let path: Vec<&str> = key.split('.').collect();
            editor.set(&path, item(&given.value, &input.write(&given.value))?);
        }
    }
    let orphans = editor.orphans;
    Ok(format!("{heading}{document}{orphans}"))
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
        ("data_vintage", Some(scenario.vintage_in_force())),
    ];
    replace(document.as_table_mut(), "format", FORMAT.into());
    for (key, text) in lines {
        if let Some(text) =
            text.filter(|text| document.get(key).and_then(Item::as_str) != Some(text))
        {
            replace(document.as_table_mut(), key, text.into());
        }
    }
    match scenario.relied_on() {
        names if names.is_empty() => drop(document.remove("imports")),
        names => replace(document.as_table_mut(), "imports", names.into_iter().collect()),
    }
}

/// Sets a value, keeping the spaces and the comment around the old one.
pub fn replace(table: &mut dyn TableLike, key: &str, mut value: toml_edit::Value) {
    match table.get_mut(key).and_then(Item::as_value_mut) {
        Some(old) => {
            *value.decor_mut() = old.decor().clone();
            *old = value;
        }
        None => drop(table.insert(key, value.into())),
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

/// Changes `[inputs]`. The comments of what it removes go to the next line, or else to `orphans`.
struct Editor<'a> {
    inputs: &'a mut Item,
    orphans: String,
}

impl Editor<'_> {
    fn parent(&mut self, path: &[&str]) -> Option<&mut dyn TableLike> {
        let mut table = self.inputs.as_table_like_mut()?;
        for key in path.split_last()?.1 {
            let mut dotted = Table::new();
            dotted.set_dotted(true);
            table = table.entry(key).or_insert(dotted.into()).as_table_like_mut()?;
        }
        Some(table)
    }

    fn set(&mut self, path: &[&str], item: Item) {
        let Some(&key) = path.last() else { return };
        let Some(table) = self.parent(path) else { return };
        let old =
            table.get_key_value(key).map(|(key, old)| (key.leaf_decor().clone(), old.clone()));
        match (old, item) {
            (Some((above, old @ Item::Value(_))), Item::Value(value)) => {
                replace(table, key, value);
                // Comments inside a list that is written anew go above it.
                let inside = old.as_value().map(|old| old.clone().decorated("", "").into());
                let inside =
                    inside.map(|old| comments(&Decor::default(), &old)).unwrap_or_default();
                if let Some(mut key) = table.key_mut(key) {
                    key.leaf_decor_mut().set_prefix(format!("{}{inside}", raw(above.prefix())));
                }
            }
            (old, mut item) => {
                let comments = old.map(|(above, old)| comments(&above, &old)).unwrap_or_default();
                if let Some(knots) = item.as_table_mut() {
                    knots.decor_mut().set_prefix(format!("\n{comments}"));
                }
                let is_value = item.is_value();
                table.remove(key);
                table.insert(key, item);
                if let Some(mut key) =
                    table.key_mut(key).filter(|_| is_value && !comments.is_empty())
                {
                    key.leaf_decor_mut().set_prefix(comments);
                }
            }
        }
    }

    fn remove(&mut self, path: &[&str]) {
        let (Some(table), Some(&key)) = (self.parent(path), path.last()) else { return };
        let Some(comments) =
            table.get_key_value(key).map(|(k, item)| comments(k.leaf_decor(), item))
        else {
            return;
        };
        let later = table.iter().skip_while(|(other, _)| *other != key).skip(1);
        let next = later.filter(|(_, item)| item.is_value()).map(|(k, _)| k.to_owned()).next();
        table.remove(key);
        match next.and_then(|next| table.key_mut(&next)) {
            Some(mut next) if !comments.is_empty() => {
                let prefix = format!("{comments}{}", raw(next.leaf_decor().prefix()));
                next.leaf_decor_mut().set_prefix(prefix);
            }
            _ => self.orphans.push_str(&comments),
        }
    }
}

/// The comments above, within and after an item, one to a line.
fn comments(above: &Decor, item: &Item) -> String {
    let around = match item {
        Item::Value(text) if text.is_str() => raw(text.decor().suffix()).to_owned(),
        Item::Table(table) => {
            format!("{}\n{}\n{table}", raw(table.decor().prefix()), raw(table.decor().suffix()))
        }
        other => other.to_string(),
    };
    let lines = raw(above.prefix()).lines().chain(around.lines());
    lines.filter_map(|line| Some(format!("{}\n", &line[line.find('#')?..]))).collect()
}

fn raw(text: Option<&RawString>) -> &str {
    text.and_then(RawString::as_str).unwrap_or_default()
}
