//! Giving every input that applies a value: the user's, else the base's, else its default.

use std::{collections::BTreeMap, ops::RangeInclusive, sync::Arc};

use super::{Condition, Context, Found, Group, Input, Mark, Value, YearPath};
use crate::{
    data::{Country, Facts, LATEST_YEAR},
    error::{Error, ErrorKind, Result},
    results::{Notice, Results},
    text,
    units::{self, Gap},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Default,
    Base,
    Own,
}

/// A value that a scenario or one of its bases gives.
#[derive(Clone, Debug)]
pub struct Given {
    pub value: Value,
    pub layer: Layer,
    pub source: String,
}

/// One input, resolved.
#[derive(Clone)]
pub struct Entry {
    pub key: String,
    pub input: &'static Input,
    pub group: &'static str,
    pub layer: Layer,
    /// The value in force. An optional input may have none.
    pub found: Option<Found>,
    pub default: Option<Found>,
}

impl Entry {
    pub fn value(&self) -> Option<&Value> {
        self.found.as_ref().map(|found| &found.value)
    }

    /// What to say of a typed rate so small that it may have been meant as a fraction.
    fn tiny_percentage(&self) -> Option<String> {
        let typed = self.layer != Layer::Default && self.found.as_ref()?.mark == Mark::None;
        let Value::Number(number) = *self.value()? else { return None };
        let round = units::rounded(number, 4) == number;
        let tiny = number != 0.0 && number.abs() < 0.09 && self.input.unit.gap == Gap::Points;
        let (key, percent) = (&self.key, units::rounded(100.0 * number, 8));
        (typed && round && tiny)
            .then(|| format!("{key} = {number} means {number}%. For {percent}%, write {percent}."))
    }

    pub fn mark(&self) -> &Mark {
        self.found.as_ref().map_or(&Mark::None, |found| &found.mark)
    }
}

/// The inputs that apply to a scenario, in the order declared.
#[derive(Clone)]
pub struct Inputs {
    pub country: Option<&'static Country>,
    /// The results of the scenario that feeds this one, for a model that takes one.
    pub linked: Option<Result<Arc<Results>>>,
    pub entries: Vec<Entry>,
    /// Keys that were given but do not apply.
    pub unused: Vec<String>,
}

/// Resolves the inputs of `groups`. It cannot fail: [`Inputs::check`] says what is missing.
pub fn resolve(
    groups: &'static [Group],
    country: Option<&'static Country>,
    given: &BTreeMap<String, Given>,
    linked: Option<Result<Arc<Results>>>,
) -> Inputs {
    let declared = groups.iter().flat_map(|g| g.inputs.iter().map(|input| (g.title, input)));
    let mut declared: Vec<_> = declared.enumerate().collect();
    // Wherever they are listed, years and choices come before the defaults that depend on them,
    // and goals after the levels they set out from.
    declared
        .sort_by_key(|(_, (_, input))| (!input.frames_the_question(), input.starts_from.is_some()));

    let mut inputs = Inputs { country, linked, entries: Vec::new(), unused: Vec::new() };
    let mut places = Vec::new();
    for (place, (group, input)) in declared {
        if input.applies.is_none_or(|condition| inputs.holds(condition)) {
            let entry = inputs.entry_for(input, group, input.key, given);
            let at = places.partition_point(|&earlier| earlier < place);
            places.insert(at, place);
            inputs.entries.insert(at, entry);
        }
    }
    inputs.unused = given.keys().filter(|key| inputs.entry(key).is_none()).cloned().collect();
    inputs
}

impl Inputs {
    fn entry_for(
        &self,
        input: &'static Input,
        group: &'static str,
        key: &str,
        given: &BTreeMap<String, Given>,
    ) -> Entry {
        let default = input.default(&Context { input, inputs: self, given });
        let (layer, found) = match given.get(key) {
            Some(given) => (given.layer, self.concrete(input, &given.value, &given.source)),
            None => (Layer::Default, default.clone()),
        };
        Entry { key: key.into(), input, group, layer, found, default }
    }

    /// `value` as a number, a path or text: a list is dated, and a basis is looked up.
    pub fn concrete(&self, input: &Input, value: &Value, source: &str) -> Option<Found> {
        let value = match value {
            Value::Basis(basis) => return input.on_basis(*basis, self.facts()?),
            Value::Yearly(numbers) => {
                Value::Path(YearPath::through((self.first_year()..).zip(numbers.iter().copied()))?)
            }
            other => other.clone(),
        };
        Some(Found::new(self.as_goal(input, &value).unwrap_or(value), source))
    }

    /// The path from today's level, if `input` is a goal and `value` says nothing of today.
    fn as_goal(&self, input: &Input, value: &Value) -> Option<Value> {
        let ((first, last), today) = (self.span(), self.number(input.starts_from?).ok()?);
        let later = match value {
            Value::Number(goal) => vec![(last, *goal)],
            Value::Path(path) if path.knots()[0].0 > first => path.knots().to_vec(),
            _ => return None,
        };
        YearPath::through(later.into_iter().chain([(first, today)])).map(Value::Path)
    }

    /// Refuses a horizon that runs backwards, and names every input that has no value.
    pub fn check(&self) -> Result<()> {
        let (first, last) = self.span();
        if last <= first {
            let message = format!("end_year ({last}) must be later than start_year ({first})");
            return Err(Error::input(message));
        }
        if let Some(Err(error)) = &self.linked {
            return Err(error.clone());
        }
        let needed = |entry: &&Entry| !entry.input.optional || entry.layer != Layer::Default;
        let missing = self.entries.iter().filter(needed).filter(|entry| entry.found.is_none());
        let missing: Vec<&str> = missing.map(|entry| entry.key.as_str()).collect();
        if missing.is_empty() { Ok(()) } else { Err(self.missing(&missing)) }
    }

    fn missing(&self, keys: &[&str]) -> Error {
        let them = if keys.len() == 1 { "it" } else { "them" };
        let or_country = if self.country.is_none() { ", or name a country" } else { "" };
        let keys = text::list(keys, "and");
        Error::input(format!("no value for {keys}; give {them} under [inputs]{or_country}"))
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
                "{} of {why}. To use that, set {} = \"income-group\" (d on its row).",
                entry.input.label, entry.key
            ))),
            _ => entry.tiny_percentage().map(Notice::warning),
        };
        let mut notices: Vec<Notice> = self.entries.iter().filter_map(doubt).collect();
        if !self.unused.is_empty() {
            let keys = text::list(&self.unused, "and");
            notices.push(Notice::note(format!("Set, but not used with these choices: {keys}.")));
        }
        let filled = text::list(self.filled(), "and");
        if !filled.is_empty() {
            notices.push(Notice::note(format!("Assumed or filled in: {filled}.")));
        }
        notices
    }

    /// The keys whose values are assumed or filled in.
    pub fn filled(&self) -> impl Iterator<Item = &String> {
        self.entries.iter().filter(|entry| *entry.mark() == Mark::Filled).map(|entry| &entry.key)
    }

    pub fn linked(&self) -> Option<&Results> {
        self.linked.as_ref()?.as_deref().ok()
    }

    pub fn facts(&self) -> Option<Facts> {
        Some(Facts { country: self.country?, year: self.first_year() })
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
