//! The tables that are compiled into the program. Each is parsed when it is first used.

use std::ops::Deref;
use std::sync::OnceLock;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::cohorts::Cohorts;
use super::rows::Rows;
use super::{Country, IncomeGroup, Indicator, InputOutput, Provenance};

/// A file's text, and what is made of it.
pub struct Embedded<T> {
    text: &'static str,
    parse: fn(&'static str) -> T,
    parsed: OnceLock<T>,
}

impl<T> Embedded<T> {
    pub const fn new(text: &'static str, parse: fn(&'static str) -> T) -> Self {
        Self { text, parse, parsed: OnceLock::new() }
    }

    pub fn prepare(&self) {
        let _: &T = self;
    }

    #[cfg(test)]
    pub fn is_parsed(&self) -> bool {
        self.parsed.get().is_some()
    }
}

impl<T> Deref for Embedded<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.parsed.get_or_init(|| (self.parse)(self.text))
    }
}

/// Vintages share the tables that are the same. Where a field is a list, the first table that has a
/// row supplies it, so a later vintage puts only the rows that differ in front.
#[derive(Clone, Copy)]
pub struct Tables {
    /// The countries covered, in the order of their codes.
    pub members: &'static Embedded<Vec<Member>>,
    pub left_out: &'static Embedded<Vec<LeftOut>>,
    pub indicators: &'static [&'static Indicators],
    pub cohorts: &'static [&'static Embedded<Cohorts>],
    /// The text of the table of workers' ages, if the vintage has one.
    pub worker_ages: &'static str,
    pub input_output: &'static Embedded<InputOutput>,
    /// By the keys of the convergence model's inputs.
    pub convergence_fit: &'static Embedded<toml::Table>,
}

pub struct Indicators {
    pub rows: Embedded<Rows>,
    /// What the code in a row's `source` column stands for.
    pub cite: fn(&str, Indicator) -> Provenance,
}

/// A country that a vintage covers.
pub struct Member {
    pub country: &'static Country,
    pub income_group: IncomeGroup,
    pub income_group_source: IncomeGroupSource,
}

#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum IncomeGroupSource {
    /// By the World Bank.
    Listed,
    /// From GDP per capita.
    Estimated,
}

/// A country that lacks a GDP or a population projection.
#[derive(Deserialize)]
pub struct LeftOut {
    pub iso3: String,
    pub name: String,
    pub lacks: String,
}

pub fn records<T: DeserializeOwned>(text: &'static str) -> Vec<T> {
    csv::Reader::from_reader(text.as_bytes()).deserialize().flatten().collect()
}

pub fn members(text: &'static str) -> Vec<Member> {
    let member = |(iso3, income_group, income_group_source): (String, _, _)| {
        Some(Member { country: Country::with_code(&iso3)?, income_group, income_group_source })
    };
    records(text).into_iter().filter_map(member).collect()
}
