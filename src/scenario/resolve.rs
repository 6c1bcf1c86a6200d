//! From what a scenario and its bases give to resolved inputs, and on to results.

use std::collections::BTreeMap;

use super::{Location, Scenario};
use crate::data::Giver;
use crate::error::Result;
use crate::inputs::{self, Given, Input, Inputs, Layer, ListedMembers, Request};
use crate::job::Job;
use crate::notice::Notice;
use crate::results::Results;

impl Scenario {
    /// Every value given, here or in a base. The nearest wins.
    pub(crate) fn all_given(&self) -> BTreeMap<String, Given> {
        let mut all = self.given.clone();
        for base in self.bases() {
            for (key, given) in &base.given {
                let name = || {
                    if base.location == Location::Nowhere {
                        base.title()
                    } else {
                        base.location.key()
                    }
                };
                let inherited = || Given {
                    value: given.value.clone(),
                    layer: Layer::Base,
                    giver: Giver::Base(name()),
                };
                all.entry(key.clone())
                    .and_modify(|own| own.value.stand_on(&given.value))
                    .or_insert_with(inherited);
            }
        }
        self.inherit_years_from_link(&mut all);
        all
    }

    pub(crate) fn resolve(&self) -> Inputs {
        self.resolve_listing(ListedMembers::Given)
    }

    pub(crate) fn resolve_listing(&self, listing: ListedMembers) -> Inputs {
        let given = self.all_given();
        let years = Input::HORIZON.iter().filter_map(|key| given.get_key_value(*key));
        let years = years.map(|(key, year)| (key.clone(), year.clone())).collect();
        let run_link = |framed: &Inputs| self.run_link(&years, framed);
        let request = Request {
            country: self.country,
            data: self.data(),
            blind: false,
            run_link: Some(&run_link),
            given,
            listing,
        };
        let mut inputs = inputs::resolve(self.model.groups, request);
        // A base may well hold inputs for a question that this scenario does not ask.
        inputs.unused.retain(|key| self.given.contains_key(key));
        inputs
    }

    pub(crate) fn solve(&self, inputs: &Inputs, job: &Job) -> Result<Results> {
        let mut results = self.model.run(inputs, job)?;
        results.notices.splice(0..0, self.data_notices().chain(self.link_notice()));
        Ok(results)
    }

    /// How the data in force differ from those it was saved with.
    pub(crate) fn data_notices(&self) -> impl Iterator<Item = Notice> {
        self.import_notices()
            .into_iter()
            .chain(self.vintage_notice())
            .chain(self.dependency_notices())
            .chain(self.snapshot_notices())
    }
}
