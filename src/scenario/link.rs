//! Scenarios that depend on others: as a base, or as the source of another model's paths.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Link, Scenario};
use crate::data::{Country, Dataset, Giver};
use crate::error::{Error, Result};
use crate::inputs::{Given, Input, Inputs, Layer, Value};
use crate::job::Job;
use crate::memo::Cache;
use crate::models::{Coverage, Model};
use crate::notice::Notice;
use crate::results::Results;

impl Scenario {
    /// Draws on another model's scenario, and takes its country.
    pub(crate) fn link_to(&mut self, link: Link, giver: Giver) -> Result<()> {
        let found = link.scenario.model;
        let Some((key, _)) = self.model.link().filter(|(_, wanted)| *wanted == found) else {
            let (name, own) = (link.scenario.title(), self.model.key);
            return Err(Error::input(format!(
                "the {own} model cannot draw on \"{name}\", a {} scenario",
                found.key
            )));
        };
        self.put(key, Value::Text(link.reference.clone()), giver.clone());
        self.country =
            link.scenario.country.filter(|_| self.model.takes_country()).or(self.country);
        // What the file recorded was of the scenario that it named.
        self.saved_with.link.take_if(|_| giver != Giver::File);
        self.link = Some(link);
        Ok(())
    }

    /// A scenario of `model` that draws on this one and changes nothing else.
    pub(crate) fn feeding(&self, model: &'static Model) -> Result<Self> {
        let mut fed = Self::blank(model).using(self.imports).dated_like(self);
        fed.link_to(Link::new(self.location.key(), self.clone()), Giver::Edit)?;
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
        let Some(link) = self.link().filter(|_| self.model.coverage != Coverage::World) else {
            return;
        };
        for (key, year) in link.scenario.all_given() {
            if Input::HORIZON.contains(&key.as_str()) && self.model.input(&key).is_ok() {
                let giver = Giver::Link(link.reference.clone());
                given.entry(key).or_insert(Given { layer: Layer::Base, giver, ..year });
            }
        }
    }

    /// Runs the linked scenario, or else the other model's defaults, to this one's last year.
    /// `years` are those that this one gives, and `framed` has its years and choices resolved.
    pub(super) fn run_link(
        &self,
        years: &BTreeMap<String, Given>,
        framed: &Inputs,
    ) -> Option<Result<Arc<Results>>> {
        let (key, model) = self.model.link()?;
        let defaults = || Self::blank(model).dated_like(self);
        let mut source = match self.link() {
            Some(link) => self.dated_link(&link.scenario),
            None if model.takes_country() => {
                Self { country: Some(self.country?), given: years.clone(), ..defaults() }
            }
            None => defaults(),
        };
        if model.coverage == Coverage::World {
            // It may start after this one ends, and must then still run.
            let own_start = source.all_given().remove(Input::FIRST_YEAR);
            let first = own_start.and_then(|year| year.value.at(0));
            let first = first.unwrap_or(source.vintage().latest_year.into());
            let last = f64::from(framed.span().1).max(first + 1.0);
            source.put(Input::LAST_YEAR, Value::Number(last), Giver::Program);
        } else if let Some(last) = years.get(Input::LAST_YEAR) {
            source.given.insert(Input::LAST_YEAR.into(), last.clone());
        }
        let source = source.using(self.imports);
        let results = match model.coverage {
            Coverage::World => source.run_or_recall(),
            _ => source.run().map(Arc::new),
        };
        Some(results.map_err(|error| error.at(key)))
    }

    /// Every edit of a scenario runs its link again, and one of the whole world takes milliseconds.
    /// The notices on its data are left out: they depend on its file, which is not in the key.
    fn run_or_recall(&self) -> Result<Arc<Results>> {
        type Asked = (&'static Model, Option<&'static Country>, Dataset, BTreeMap<String, Given>);
        static KEPT: Cache<Asked, Result<Arc<Results>>> = Cache::new();
        debug_assert!(self.model.link().is_none(), "the key would need its link");
        let run = || self.model.run(&self.resolve(), &Job::default()).map(Arc::new);
        KEPT.get((self.model, self.country, self.data(), self.all_given()), run)
    }

    pub(super) fn link_notice(&self) -> Option<Notice> {
        let source = &self.link()?.scenario;
        let (own, other) = (self.country?, source.country?);
        let text =
            format!("This is {}, but \"{}\" is about {}.", own.name, source.title(), other.name);
        (own != other).then(|| Notice::warning(text))
    }
}
