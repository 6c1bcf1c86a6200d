//! The `[uncertainty]` table of a scenario.

use std::collections::BTreeMap;

use toml_edit::{DocumentMut, Table};

use super::Scenario;
use crate::error::{Error, Result};
use crate::inputs::Distribution;
use crate::models::Model;

impl Scenario {
    pub(crate) fn set_uncertain(&mut self, key: &str, typed: &str) -> Result<()> {
        let input = self.model.input(key)?;
        self.uncertain.insert(
            input.spelled(key)?,
            input.parse_distribution(typed).map_err(|error| error.at(key))?,
        );
        Ok(())
    }

    /// Its own, and its bases'. The nearest wins.
    pub(crate) fn all_uncertain(&self) -> BTreeMap<String, Distribution> {
        let chain: Vec<&Self> = std::iter::once(self).chain(self.bases()).collect();
        chain.into_iter().rev().flat_map(|scenario| scenario.uncertain.clone()).collect()
    }

    /// Rewrites the table, unless the text it came from already says the same.
    pub(super) fn write_uncertain(
        &self,
        document: &mut DocumentMut,
        before: Option<&toml::Value>,
    ) -> Result<()> {
        let before = before
            .and_then(toml::Value::as_table)
            .map(|table| read(table, self.model, &|error, _| error));
        if before.transpose()?.unwrap_or_default() == self.uncertain {
            return Ok(());
        }
        let old = document
            .get("uncertainty")
            .and_then(|item| item.as_table())
            .cloned()
            .unwrap_or_default();
        let mut table: Table = old.clone();
        table.retain(|key, item| item.is_value() && self.uncertain.contains_key(key));
        for (key, distribution) in &self.uncertain {
            super::editor::replace(
                &mut table,
                key,
                distribution.write().parse().map_err(Error::input)?,
            );
        }
        table.set_implicit(table.is_empty());
        document["uncertainty"] = table.into();
        Ok(())
    }
}

/// `at` puts the line of a dotted key in front of an error.
pub fn read(
    table: &toml::Table,
    model: &Model,
    at: &dyn Fn(Error, &[&str]) -> Error,
) -> Result<BTreeMap<String, Distribution>> {
    let distribution = |(path, toml): (Vec<&str>, &toml::Value)| {
        let key = path.join(".");
        let read = || {
            let input = model.input(&key)?;
            Ok((
                input.spelled(&key)?,
                input.read_distribution(toml).map_err(|error| error.at(&key))?,
            ))
        };
        read().map_err(|error| at(error, &[&["uncertainty"], &path[..]].concat()))
    };
    super::keys::leaves(table, model).into_iter().map(distribution).collect()
}
