//! Putting into words what became of a file.

use std::collections::BTreeSet;

use super::known::Panel;
use crate::data::{Country, Indicator};
use crate::text;

/// What became of a part of a file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fate {
    Read,
    Used,
    Skipped,
}

impl Fate {
    pub fn label(self) -> &'static str {
        match self {
            Self::Read => "Read",
            Self::Used => "Used",
            Self::Skipped => "Skipped",
        }
    }
}

pub fn country_name(code: &str) -> &str {
    Country::with_code(code).map_or(code, |country| &country.name)
}

/// Up to three by name, and more by their number.
pub fn countries(codes: BTreeSet<&str>) -> String {
    if codes.len() > 3 {
        format!("{} countries", codes.len())
    } else {
        text::list(codes.into_iter().map(country_name), "and")
    }
}

/// "investment: 180 countries, 1960-2024".
pub fn extent(indicator: Indicator, panel: &Panel) -> String {
    let years = || panel.keys().map(|key| key.1);
    let (first, last) = (years().min().unwrap_or(0), years().max().unwrap_or(0));
    let years = if first == last { first.to_string() } else { format!("{first}-{last}") };
    let countries = countries(panel.keys().map(|key| key.0).collect());
    format!("{}: {countries}, {years}", indicator.in_words())
}

/// The first few, and how many more there are.
pub fn some_of(names: impl ExactSizeIterator<Item = impl AsRef<str>>) -> Option<String> {
    const SHOWN: usize = 6;
    let more = names.len().checked_sub(SHOWN + 1).map(|more| format!("{} more", more + 1));
    let shown = names.take(SHOWN).map(|name| without_middle(name.as_ref()));
    Some(shown.chain(more).collect::<Vec<_>>().join("; ")).filter(|all| !all.is_empty())
}

/// What tells one series from the next is often at the end of its name.
fn without_middle(name: &str) -> String {
    const KEPT: usize = 55;
    match name.chars().count().checked_sub(KEPT).filter(|&skipped| skipped > KEPT) {
        Some(skipped) => {
            text::shorten(name, KEPT) + &name.chars().skip(skipped).collect::<String>()
        }
        None => name.into(),
    }
}
