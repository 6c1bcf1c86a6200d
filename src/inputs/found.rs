//! A value, where it came from, and how far it can be trusted.

use super::{Choices, Value};
use crate::data::{Estimate, Giver, Source};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Default,
    Base,
    Own,
}

/// A value that a scenario or one of its bases gives.
#[derive(Clone, Debug, PartialEq)]
pub struct Given {
    pub value: Value,
    pub layer: Layer,
    pub giver: Giver,
}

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
    pub source: Source,
    pub mark: Mark,
}

impl Found {
    pub fn new(value: Value, source: Source) -> Self {
        Self { value, source, mark: Mark::None }
    }

    pub fn filled(self, filled: bool) -> Self {
        if filled && self.mark == Mark::None { Self { mark: Mark::Filled, ..self } } else { self }
    }

    /// The default among some choices, where it is not simply the first.
    pub fn chosen(choice: impl Choices) -> Self {
        Self::new(Value::Text(choice.declared().key.into()), Source::Setting)
    }

    pub fn assumed(number: f64, why: &'static str) -> Self {
        Self::new(Value::Number(number), Source::Assumed(why.into())).filled(true)
    }
}

impl From<Estimate> for Found {
    fn from(estimate: Estimate) -> Self {
        Self::new(Value::Number(estimate.value), estimate.source).filled(estimate.filled)
    }
}
