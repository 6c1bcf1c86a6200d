//! What is wrong with some inputs, or worth saying about them.

use super::{Entry, Input, Inputs, Layer, Mark, Value};
use crate::data::Country;
use crate::error::{Error, ErrorKind, Result};
use crate::notice::Notice;
use crate::text;
use crate::units::{self, Gap};

impl Inputs {
    /// Refuses a horizon that runs backwards.
    pub fn check_years(&self) -> Result<()> {
        let (first, last) = (self.first_year(), self.year(Input::LAST_YEAR));
        if last <= first {
            let message = format!("end_year ({last}) must be later than start_year ({first})");
            return Err(Error::input(message));
        }
        Ok(())
    }

    /// Checks the years, and names every input that has no value.
    pub fn check(&self) -> Result<()> {
        self.check_years()?;
        let named = self.members.values().flat_map(|members| members.keys());
        for country in
            self.country.into_iter().chain(named.filter_map(|key| Country::with_code(key)))
        {
            self.data.vintage.check_covers(country)?;
        }
        if let Some(error) = &self.refusal {
            return Err(error.clone());
        }
        if let Some(Err(error)) = &self.linked {
            return Err(error.clone());
        }
        let needed = |entry: &&Entry| !entry.input.optional || entry.layer != Layer::Default;
        let missing = self.entries.iter().filter(needed).filter(|entry| entry.found.is_none());
        let missing: Vec<&str> = missing.map(|entry| entry.key.as_str()).collect();
        if missing.is_empty() { Ok(()) } else { Err(self.missing(&missing)) }
    }

    pub(super) fn missing(&self, keys: &[&str]) -> Error {
        let them = if keys.len() == 1 { "it" } else { "them" };
        let or_country = if self.country.is_none() { ", or name a country" } else { "" };
        let keys = text::list(keys.iter().map(|key| format!("`{key}`")), "and");
        Error::input(format!("no value for {keys}; set {them}{or_country}"))
    }

    /// Adds the implausible defaults to a failure, since they may well be its cause.
    pub fn with_doubts(&self, error: Error) -> Error {
        let doubtful =
            self.entries.iter().filter(|entry| matches!(entry.mark(), Mark::Doubtful(_)));
        match text::list(doubtful.map(|entry| &entry.key), "and") {
            keys if keys.is_empty() || error.kind() != ErrorKind::NoSolution => error,
            keys => Error::no_solution(format!("{error} (the data for {keys} are implausible)")),
        }
    }

    /// What the user should know about the values in force.
    pub fn notices(&self) -> Vec<Notice> {
        let doubt = |entry: &Entry| match entry.mark() {
            Mark::Doubtful(why) => Some(Notice::warning(format!(
                "{} of {why}. To use that, press d on its row, or set {} to income-group.",
                entry.label, entry.key
            ))),
            _ => entry.tiny_percentage().map(Notice::warning),
        };
        let mut notices: Vec<Notice> = self.entries.iter().filter_map(doubt).collect();
        notices.extend(self.unused_notices());
        let imported =
            |entry: &&Entry| entry.found.as_ref().is_some_and(|found| found.source.is_imported());
        let imported = self.labels_where(|entry| imported(&entry));
        notices.extend(
            (!imported.is_empty())
                .then(|| Notice::note(format!("From your imported data: {imported}."))),
        );
        let is_filled = |entry: &Entry| *entry.mark() == Mark::Filled;
        let filled = self.labels_where(is_filled);
        if !filled.is_empty() {
            let remedy = match self
                .labels_where(|entry| is_filled(entry) && entry.input.awaits_update(self))
            {
                labels if labels.is_empty() => labels,
                labels => format!(
                    " An update would supply {labels}: press F, or run `growthpath data update`."
                ),
            };
            notices.push(Notice::note(format!("Assumed or filled in: {filled}.{remedy}")));
        }
        notices
    }

    /// "TFP growth and investment". A family counts once. Without a country, labels lean on their
    /// heading, so a group in which several count is named whole.
    fn labels_where(&self, counts: impl Fn(&Entry) -> bool) -> String {
        let mut entries: Vec<&Entry> = self.entries.iter().filter(|entry| counts(entry)).collect();
        entries.dedup_by_key(|entry| entry.input.key);
        let of_group = |entries: &[&Entry]| match entries {
            [first, _, ..] if self.country.is_none() => {
                vec![format!("{} inputs under {}", entries.len(), first.group)]
            }
            _ => entries.iter().map(|entry| text::lower(entry.input.label)).collect(),
        };
        text::list(entries.chunk_by(|a, b| a.group == b.group).flat_map(of_group), "and")
    }

    fn unused_notices(&self) -> impl Iterator<Item = Notice> {
        let vintage = self.data.vintage;
        let is_offered = |key: &&String| {
            self.declaration(key).is_none_or(|input| (input.offered)(&vintage.rules))
        };
        let (offered, too_new): (Vec<_>, Vec<_>) = self.unused.iter().partition(is_offered);
        let listed =
            |keys: Vec<&String>| Some(text::list(keys, "and")).filter(|keys| !keys.is_empty());
        let by_choice = listed(offered)
            .map(|keys| Notice::note(format!("Set, but not used with these choices: {keys}.")));
        let by_vintage = listed(too_new).map(|keys| {
            Notice::warning(format!(
                "Set, but not used with data vintage {}: {keys}.",
                vintage.name
            ))
        });
        by_vintage.into_iter().chain(by_choice)
    }
}

impl Entry {
    /// What to say of a typed rate so small that it may have been meant as a fraction.
    fn tiny_percentage(&self) -> Option<String> {
        let typed = self.layer != Layer::Default && self.found.as_ref()?.mark == Mark::None;
        let Value::Number(number) = *self.value()? else { return None };
        let round = units::rounded(number, 4) == number;
        let tiny = number != 0.0 && number.abs() < 0.09 && self.input.unit.gap == Gap::Points;
        let (key, percent) = (&self.key, units::rounded(100.0 * number, 8));
        let changed = self.default.as_ref().map(|default| &default.value) != self.value();
        (typed && changed && round && tiny)
            .then(|| format!("{key} of {number} means {number}%. For {percent}%, write {percent}."))
    }
}
