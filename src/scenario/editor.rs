//! Changing values in a TOML document without losing its comments.

use toml_edit::{Decor, Item, RawString, Table, TableLike};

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

/// Changes `[inputs]`. The comments of what it removes go to the next line, or else to `orphans`.
pub struct Editor<'a> {
    pub inputs: &'a mut Item,
    pub orphans: String,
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

    pub fn set(&mut self, path: &[&str], item: Item) {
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

    pub fn remove(&mut self, path: &[&str]) {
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

pub fn raw(text: Option<&RawString>) -> &str {
    text.and_then(RawString::as_str).unwrap_or_default()
}
