//! Finding the value of an input that the scenario leaves out.

use std::collections::BTreeMap;

use super::{Fallback, Given, Input, Inputs, Kind, Value, YearPath};
use crate::{
    data::{Basis, Estimate, Facts, Indicator},
    units,
};

/// How far a value can be trusted.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Mark {
    #[default]
    None,
    /// Assumed, fitted, or taken from other countries or years.
    Filled,
    /// From the country's data, but hard to believe. Holds the reason and the alternative.
    Doubtful(String),
}

/// A value and where it came from.
#[derive(Clone, Debug, PartialEq)]
pub struct Found {
    pub value: Value,
    pub source: String,
    pub mark: Mark,
}

impl Found {
    pub fn new(value: Value, source: impl Into<String>) -> Self {
        Self { value, source: source.into(), mark: Mark::None }
    }

    pub fn filled(self, filled: bool) -> Self {
        if filled && self.mark == Mark::None { Self { mark: Mark::Filled, ..self } } else { self }
    }

    pub fn assumed(number: f64, why: &str) -> Self {
        Self::new(Value::Number(number), format!("assumed: {why}")).filled(true)
    }
}

impl From<Estimate> for Found {
    fn from(estimate: Estimate) -> Self {
        Self::new(Value::Number(estimate.value), estimate.source).filled(estimate.filled)
    }
}

/// What a default may depend on.
pub struct Context<'a> {
    pub input: &'static Input,
    /// Which member, if the input is a family.
    pub member: &'a str,
    /// The inputs resolved so far: years, choices, and those declared earlier.
    pub inputs: &'a Inputs,
    /// All that the scenario gives, resolved yet or not.
    pub given: &'a BTreeMap<String, Given>,
}

impl Context<'_> {
    /// The country's data as seen from the first year, if there is a country.
    pub fn facts(&self) -> Option<Facts> {
        self.inputs.facts()
    }
}

impl Input {
    pub fn default(&self, context: &Context) -> Option<Found> {
        self.planned(context).or_else(|| self.unplanned(context))
    }

    /// The path in a user's own sheet, if it reaches into the future.
    fn planned(&self, context: &Context) -> Option<Found> {
        let facts = context.facts().filter(|facts| self.kind == Kind::Path && !facts.blind)?;
        let history = facts.imports.history(facts.country, self.data?.0)?;
        let ahead = history.planned && history.points.last()?.0 > facts.year;
        let possible =
            history.points.iter().all(|&(_, value)| (self.min..=self.max).contains(&value));
        let path =
            YearPath::through(history.points.iter().copied()).filter(|_| ahead && possible)?;
        Some(Found::new(Value::Path(path), &history.source))
    }

    fn unplanned(&self, context: &Context) -> Option<Found> {
        match (self.fallback, self.kind) {
            (Fallback::None, Kind::Choice(choices)) => {
                Some(Found::new(Value::Text(choices.first()?.key.into()), "default"))
            }
            (Fallback::None, _) => None,
            (Fallback::Setting(number), _) => Some(Found::new(Value::Number(number), "default")),
            (Fallback::Published(number), _) => {
                Some(Found::new(Value::Number(number), "the paper"))
            }
            (Fallback::Assumed(number, why), _) => {
                self.own_figure(context).or(Some(Found::assumed(number, why)))
            }
            (Fallback::Data, _) => self.on_basis(self.data?.1, context.facts()?),
            (Fallback::Rule(rule), _) => rule(context),
        }
    }

    /// The country's own figure, never its income group's.
    pub fn own_figure(&self, context: &Context) -> Option<Found> {
        let (facts, (indicator, basis)) = (context.facts()?, self.data?);
        facts.own(indicator, basis).and_then(|_| self.on_basis(basis, facts))
    }

    /// The figure that the data give on `basis`, marked if it is filled in or hard to believe.
    pub fn on_basis(&self, basis: Basis, facts: Facts) -> Option<Found> {
        let (indicator, usual) = self.data?;
        let estimate = facts.estimate(indicator, basis, usual)?;
        let possible = self.check(estimate.value).is_ok();
        if possible && indicator.credible().contains(&estimate.value) {
            return Some(estimate.into());
        }
        let group = facts.estimate(indicator, Basis::IncomeGroup, usual)?;
        if possible {
            let mark = Mark::Doubtful(self.doubt(indicator, estimate.value, group.value));
            return Some(Found { mark, ..estimate.into() });
        }
        let own = units::rounded(estimate.value, 2);
        let source = format!("{}; the country's own {own} is out of range", group.source);
        Some(Estimate { source, ..group }.into())
    }

    fn doubt(&self, indicator: Indicator, own: f64, group: f64) -> String {
        let side = if own < *indicator.credible().start() { "low" } else { "high" };
        let (own, group) = (self.unit.say(own), self.unit.say(group));
        format!("{own} is implausibly {side}; the income group has {group}")
    }
}
