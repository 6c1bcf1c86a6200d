//! Dotted keys in a scenario's tables.

use toml::{Table, Value as Toml};

use crate::models::Model;

/// Each input under `[inputs]`, with the parts of its dotted key.
pub fn leaves<'a>(table: &'a Table, model: &Model) -> Vec<(Vec<&'a str>, &'a Toml)> {
    let mut found = Vec::new();
    let mut open: Vec<_> = table.iter().rev().map(|(key, v)| (vec![key.as_str()], v)).collect();
    while let Some((path, value)) = open.pop() {
        let is_year = |key: &String| key.parse::<i32>().is_ok();
        let nested = value.as_table().filter(|table| !table.keys().any(is_year));
        match nested.filter(|table| !table.is_empty() && model.input(&path.join(".")).is_err()) {
            Some(table) => {
                let inner = table.iter().rev().map(|(key, v)| ([&path[..], &[key]].concat(), v));
                open.extend(inner);
            }
            None => found.push((path, value)),
        }
    }
    found
}
