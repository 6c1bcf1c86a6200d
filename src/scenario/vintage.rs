//! Scenarios saved with other built-in data, or under earlier rules for defaults.

use std::collections::BTreeMap;

use super::Scenario;
use crate::{
    data::{self, Basis},
    inputs::{Given, Layer, Value},
    results::Notice,
};

/// The vintages that have today's data but took one default otherwise: the model, the input and
/// the basis. A scenario saved with one keeps that vintage, and so its numbers.
const EARLIER_RULES: [(&str, &str, &str, Basis); 1] =
    [("2025.1", "ltgm", "tfp_growth", Basis::Blended)];

fn is_supported(vintage: &str) -> bool {
    vintage == data::VINTAGE || EARLIER_RULES.iter().any(|rule| rule.0 == vintage)
}

impl Scenario {
    /// The vintage whose rules it follows, and which saving writes.
    pub(super) fn vintage_in_force(&self) -> &str {
        let saved = std::iter::once(self)
            .chain(self.bases())
            .find_map(|scenario| scenario.vintage.as_deref());
        saved.filter(|vintage| is_supported(vintage)).unwrap_or(data::VINTAGE)
    }

    pub(super) fn keep_earlier_rules(&self, given: &mut BTreeMap<String, Given>) {
        for (vintage, model, key, basis) in EARLIER_RULES {
            if (vintage, model) == (self.vintage_in_force(), self.model.key)
                && self.country.is_some()
            {
                let earlier = Given {
                    value: Value::Basis(basis),
                    layer: Layer::Default,
                    source: String::new(),
                };
                given.entry(key.into()).or_insert(earlier);
            }
        }
    }

    pub(super) fn vintage_notice(&self) -> Option<Notice> {
        let chain = std::iter::once(self).chain(self.dependencies());
        let saved = chain.filter_map(|s| s.vintage.as_deref()).find(|v| !is_supported(v))?;
        Some(Notice::warning(format!(
            "Saved with data vintage {saved}, but this program has {}: defaults may differ.",
            data::VINTAGE
        )))
    }
}
