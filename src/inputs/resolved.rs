//! The inputs of a scenario, as a model reads them.

use std::{collections::BTreeMap, ops::RangeInclusive, sync::Arc};

use super::{Attachment, Condition, Entry, Mark, Value, YearPath};
use crate::{
    data::{Country, Facts, Imports, LATEST_YEAR},
    error::Result,
    memo::Memo,
    results::Results,
};

/// The values given for the members of one family.
pub type Members = BTreeMap<String, Value>;

/// The inputs that apply to a scenario, in the order declared.
#[derive(Clone, Default)]
pub struct Inputs {
    pub country: Option<&'static Country>,
    pub imports: Imports,
    pub(super) blind: bool,
    /// The results of the scenario that feeds this one, for a model that takes one.
    pub linked: Option<Result<Arc<Results>>>,
    pub entries: Vec<Entry>,
    /// By the name of the family.
    pub(super) members: BTreeMap<&'static str, Members>,
    pub(super) memo: Memo,
    /// Keys that were given but do not apply.
    pub unused: Vec<String>,
}

impl Inputs {
    /// What a model works out once for both its families' defaults and its solution. It must not
    /// be asked for before the families' turn comes, when all other inputs are known.
    pub fn memo<T: Send + Sync + 'static>(
        &self,
        work_out: impl FnOnce() -> Result<T>,
    ) -> Result<Arc<T>> {
        self.memo.get(work_out)
    }

    /// What the scenario gives for a family. The model itself knows the other members' defaults.
    pub fn members(&self, family: &str) -> &Members {
        static NONE: Members = Members::new();
        self.members.get(family).unwrap_or(&NONE)
    }

    /// The inputs, or families, whose values are assumed or filled in.
    pub fn filled(&self) -> impl Iterator<Item = &'static str> {
        self.entries
            .iter()
            .filter(|entry| *entry.mark() == Mark::Filled)
            .map(|entry| entry.input.name())
    }

    /// These inputs with some values replaced, and no default worked out again. `None` if one is
    /// a family's, or is not set.
    pub fn with(&self, changes: &[(&str, Value)]) -> Option<Self> {
        let mut inputs = Self { memo: Memo::default(), ..self.clone() };
        for (key, value) in changes {
            let entry =
                inputs.entries.iter_mut().find(|e| e.key == *key && e.input.family.is_none())?;
            entry.found.as_mut()?.value = value.clone();
        }
        Some(inputs)
    }

    pub fn linked(&self) -> Option<&Results> {
        self.linked.as_ref()?.as_deref().ok()
    }

    pub fn facts(&self) -> Option<Facts> {
        Some(Facts {
            country: self.country?,
            year: self.first_year(),
            imports: self.imports,
            blind: self.blind,
        })
    }

    pub fn entry(&self, key: &str) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.key == key)
    }

    pub fn value(&self, key: &str) -> Option<&Value> {
        self.entry(key)?.value()
    }

    pub fn holds(&self, Condition(key, values): Condition) -> bool {
        values.contains(&self.text(key))
    }

    /// A choice or a label; empty if it does not apply.
    pub fn text(&self, key: &str) -> &str {
        match self.value(key) {
            Some(Value::Text(text)) => text,
            _ => "",
        }
    }

    pub fn attachment(&self, key: &str) -> Option<&Attachment> {
        let Value::File(file) = self.value(key)? else { return None };
        Some(file)
    }

    pub fn number(&self, key: &str) -> Result<f64> {
        let number = self.value(key).and_then(|value| value.at(self.first_year()));
        number.ok_or_else(|| self.missing(&[key]))
    }

    pub fn path(&self, key: &str) -> Result<YearPath> {
        self.value(key).and_then(Value::path).ok_or_else(|| self.missing(&[key]))
    }

    /// A path's value in each of the scenario's years.
    pub fn yearly(&self, key: &str) -> Result<Vec<f64>> {
        let path = self.path(key)?;
        Ok(self.years().map(|year| path.at(year)).collect())
    }

    /// A number given in percent, as a fraction.
    pub fn fraction(&self, key: &str) -> Result<f64> {
        Ok(self.number(key)? / 100.0)
    }

    /// A path given in percent, as fractions.
    pub fn fractions(&self, key: &str) -> Result<YearPath> {
        Ok(self.path(key)?.map(|_, percent| percent / 100.0))
    }

    fn year(&self, key: &str) -> i32 {
        self.value(key).and_then(|value| value.at(0)).map_or(LATEST_YEAR, |year| year as i32)
    }

    pub fn first_year(&self) -> i32 {
        self.year("start_year")
    }

    /// The first year and the last.
    pub fn span(&self) -> (i32, i32) {
        (self.first_year(), self.year("end_year"))
    }

    pub fn years(&self) -> RangeInclusive<i32> {
        let (first, last) = self.span();
        first..=last
    }
}
