//! The inputs of a scenario, as a model reads them.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::types::Members;
use super::{Attachment, Choices, Condition, Entry, Input, Inputs, Mark, Value};
use crate::data::Facts;
use crate::error::Result;
use crate::memo::Memo;
use crate::results::Results;
use crate::years::YearPath;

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
        debug_assert!(
            self.groups.iter().flat_map(|group| group.inputs).any(|input| input.name() == family),
            "no family is {family}"
        );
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

    /// These inputs with some of them back at their defaults. `None` if they already are.
    pub fn with_defaults_for(&self, is_reset: impl Fn(&Entry) -> bool) -> Option<Self> {
        let is_changed = |entry: &&Entry| is_reset(entry) && entry.found != entry.default;
        let defaults =
            self.entries.iter().filter(is_changed).filter_map(|entry| {
                Some((entry.key.as_str(), entry.default.as_ref()?.value.clone()))
            });
        self.with(&Some(defaults.collect::<Vec<_>>()).filter(|defaults| !defaults.is_empty())?)
    }

    pub fn linked(&self) -> Option<&Results> {
        self.linked.as_ref()?.as_deref().ok()
    }

    pub fn facts(&self) -> Option<Facts> {
        Some(Facts { blind: self.blind, ..self.data.facts(self.country?, self.first_year()) })
    }

    /// The declaration that answers to `key`, whether it applies or not.
    pub fn declaration(&self, key: &str) -> Option<&'static Input> {
        self.groups.iter().flat_map(|group| group.inputs).find(|input| input.answers_to(key))
    }

    /// `None` if the input does not apply. A key that the model does not declare is a slip of ours.
    pub fn entry(&self, key: &str) -> Option<&Entry> {
        let entry = self.entries.iter().find(|entry| entry.key == key);
        debug_assert!(entry.is_some() || self.declaration(key).is_some(), "no input is {key}");
        entry
    }

    pub fn value(&self, key: &str) -> Option<&Value> {
        self.entry(key)?.value()
    }

    pub fn holds(&self, Condition { key, value }: Condition) -> bool {
        self.text(key) == value.key
    }

    pub fn choice<Of: Choices>(&self) -> Result<Of> {
        Of::from_key(self.text(Of::KEY)).ok_or_else(|| self.missing(&[Of::KEY]))
    }

    /// Text, or the key of a choice; empty if it does not apply.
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

    pub(super) fn year(&self, key: &str) -> i32 {
        let year = self.value(key).and_then(|value| value.at(0));
        year.map_or(self.data.vintage.latest_year, |year| year as i32)
    }

    pub fn first_year(&self) -> i32 {
        self.year(Input::FIRST_YEAR)
    }

    /// The first year and the last, which here is always later. Defaults can so be worked out and
    /// shown for years that [`Self::check`] refuses.
    pub fn span(&self) -> (i32, i32) {
        let first = self.first_year();
        (first, self.year(Input::LAST_YEAR).max(first + 1))
    }

    pub fn years(&self) -> RangeInclusive<i32> {
        let (first, last) = self.span();
        first..=last
    }
}
