//! Scenarios that depend on others: as a base, or as the source of another model's paths.

use std::{collections::BTreeMap, sync::Arc};

use super::Scenario;
use crate::{
    data::LATEST_YEAR,
    error::{Error, Result},
    inputs::{Given, Layer, Value},
    models::Model,
    results::{Notice, Results},
};

/// Another scenario that this one depends on.
#[derive(Clone)]
pub struct Link {
    /// As the file writes it.
    pub reference: String,
    pub scenario: Arc<Scenario>,
}

impl Link {
    pub fn new(reference: impl Into<String>, scenario: Scenario) -> Self {
        Self { reference: reference.into(), scenario: Arc::new(scenario) }
    }

    pub fn same(a: Option<&Self>, b: Option<&Self>) -> bool {
        match (a, b) {
            (Some(a), Some(b)) => a.scenario.same_inputs(&b.scenario),
            _ => a.is_none() && b.is_none(),
        }
    }
}

impl Scenario {
    /// Draws on another model's scenario, and takes its country.
    pub(crate) fn link_to(&mut self, link: Link, source: &str) -> Result<()> {
        let found = link.scenario.model;
        let Some((key, _)) = self.model.link().filter(|(_, wanted)| *wanted == found) else {
            let (name, own) = (link.scenario.title(), self.model.key);
            return Err(Error::input(format!(
                "the {own} model cannot draw on \"{name}\", a {} scenario",
                found.key
            )));
        };
        self.put(key, Value::Text(link.reference.clone()), source);
        self.country = link.scenario.country.filter(|_| self.model.takes_country).or(self.country);
        self.link = Some(link);
        Ok(())
    }

    /// A scenario of `model` that draws on this one and changes nothing else.
    pub(crate) fn feeding(&self, model: &'static Model) -> Result<Self> {
        let mut fed = Self::blank(model).using(self.imports);
        fed.link_to(Link::new(self.place.key(), self.clone()), "your edit")?;
        Ok(fed)
    }

    /// The link that its own inputs name. One that was reset no longer counts.
    pub(crate) fn own_link(&self) -> Option<&Link> {
        self.link
            .as_ref()
            .filter(|_| self.model.link().is_some_and(|(key, _)| self.given.contains_key(key)))
    }

    /// Its own link, or else its nearest base's.
    pub(crate) fn link(&self) -> Option<&Link> {
        std::iter::once(self).chain(self.bases()).find_map(Self::own_link)
    }

    /// Every scenario that must be opened with this one.
    pub(crate) fn dependencies(&self) -> Vec<&Self> {
        let direct = self.base.iter().chain(self.own_link()).map(|link| &*link.scenario);
        direct.flat_map(|other| std::iter::once(other).chain(other.dependencies())).collect()
    }

    pub(super) fn inherit_years_from_link(&self, given: &mut BTreeMap<String, Given>) {
        // A model of the whole world starts in the year of its own data.
        let Some(link) = self.link().filter(|_| self.model.takes_country) else { return };
        for (key, year) in link.scenario.all_given() {
            if YEAR_KEYS.contains(&key.as_str()) && self.model.input(&key).is_ok() {
                let source = format!("scenario {}", link.reference);
                given.entry(key).or_insert(Given { layer: Layer::Base, source, ..year });
            }
        }
    }

    /// Runs the linked scenario, or else the other model's defaults, to this one's last year.
    pub(super) fn run_link(&self, given: &BTreeMap<String, Given>) -> Option<Result<Arc<Results>>> {
        let (key, model) = self.model.link()?;
        let (mut source, years) = match self.link() {
            Some(link) => ((*link.scenario).clone(), &YEAR_KEYS[1..]),
            None if model.takes_country && self.country.is_none() => return None,
            None if !model.takes_country => (Self::blank(model), &YEAR_KEYS[1..]),
            None => (Self { country: self.country, ..Self::blank(model) }, &YEAR_KEYS[..]),
        };
        if self.link().is_none() {
            source.vintage = Some(self.vintage_in_force().into());
        }
        let shared = given.iter().filter(|(key, _)| years.contains(&key.as_str()));
        source.given.extend(shared.map(|(key, year)| (key.clone(), year.clone())));
        if !model.takes_country {
            // It may start after this one ends, and must then still run.
            let year = |given: &BTreeMap<String, Given>, key| {
                given.get(key).and_then(|year: &Given| year.value.at(0))
            };
            let first = year(&source.all_given(), "start_year").unwrap_or(LATEST_YEAR.into());
            source.put(
                "end_year",
                Value::Number(year(given, "end_year").unwrap_or(USUAL_END).max(first + 1.0)),
                "",
            );
        }
        Some(source.using(self.imports).run().map(Arc::new).map_err(|error| error.at(key)))
    }

    pub(super) fn link_notice(&self) -> Option<Notice> {
        let source = &self.link()?.scenario;
        let (own, other) = (self.country?, source.country?);
        let text =
            format!("This is {}, but \"{}\" is about {}.", own.name, source.title(), other.name);
        (own != other).then(|| Notice::warning(text))
    }
}

const YEAR_KEYS: [&str; 2] = ["start_year", "end_year"];
const USUAL_END: f64 = 2050.0;
