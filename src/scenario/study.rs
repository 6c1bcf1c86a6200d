//! A study: a scenario as the baseline, with its reforms, peers and periods.

use std::collections::BTreeMap;

use super::{Link, Location, Reform, Scenario, Study};
use crate::error::{Error, Result};
use crate::inputs::{Given, Input, Kind};
use crate::text;

/// More lines than these and a baseline cannot be told apart on one chart.
pub const MOST_REFORMS: usize = 6;
const BASELINE: &str = "Baseline";

/// Whether all the scenarios of a study must agree on it.
pub fn is_common(input: &Input) -> bool {
    input.shared
        || Input::HORIZON.contains(&input.key)
        || matches!(input.kind, Kind::File | Kind::Link(_))
}

impl Study {
    /// Refuses a name that would not tell a reform from the others, but for the one at `own`.
    pub fn check_name(&self, name: &str, own: Option<usize>) -> Result<()> {
        let others = self.reforms.iter().enumerate().filter(|(index, _)| Some(*index) != own);
        let mut taken = others.map(|(_, reform)| &*reform.name).chain([BASELINE]);
        if name.is_empty() {
            Err(Error::input("a reform needs a name"))
        } else if taken.any(|taken| taken.to_lowercase() == name.to_lowercase()) {
            Err(Error::input(format!("the study already has \"{name}\"; choose another name")))
        } else {
            Ok(())
        }
    }

    pub fn check_room(&self) -> Result<()> {
        let full = || Error::input(format!("a study holds up to {MOST_REFORMS} reforms"));
        (self.reforms.len() < MOST_REFORMS).then_some(()).ok_or_else(full)
    }

    pub fn add(&mut self, name: String, given: BTreeMap<String, Given>) -> Result<()> {
        self.check_room()?;
        self.check_name(&name, None)?;
        self.reforms.push(Reform { name, given });
        Ok(())
    }

    /// By its name; `None` is the baseline.
    pub fn find(&self, name: &str) -> Result<Option<usize>> {
        let names = || self.reforms.iter().map(|reform| &*reform.name);
        let found = names()
            .position(|own| own == name)
            .or_else(|| names().position(|own| text::slug(own) == text::slug(name)));
        if found.is_some() || name.eq_ignore_ascii_case(BASELINE) {
            return Ok(found);
        }
        let all = if self.reforms.is_empty() {
            "this scenario has none".into()
        } else {
            format!("write {}", text::list(names(), "or"))
        };
        Err(Error::input(text::unknown("reform", name, names(), &all)))
    }
}

impl Scenario {
    pub(crate) fn has_reforms(&self) -> bool {
        !self.study.reforms.is_empty()
    }

    pub(crate) fn is_reform(&self) -> bool {
        self.location == Location::Nowhere
            && self.bases().next().is_some_and(|base| base.name == BASELINE)
    }

    /// What its reforms change.
    pub(crate) fn as_baseline(&self) -> Self {
        let name = if self.has_reforms() { BASELINE.into() } else { self.name.clone() };
        Self { name, study: Study::default(), ..self.clone() }
    }

    /// A reform as a scenario of its own.
    pub(crate) fn reform(&self, index: usize) -> Option<Self> {
        let Reform { name, given } = self.study.reforms.get(index)?.clone();
        let base = Some(Link::new(self.location.key(), self.as_baseline()));
        Some(Self {
            name,
            given,
            base,
            country: self.country,
            imports: self.imports,
            ..Self::blank(self.model)
        })
    }

    /// Itself as the baseline, and then each reform.
    pub(crate) fn with_reforms(&self) -> Vec<Self> {
        let reforms = (0..self.study.reforms.len()).filter_map(|index| self.reform(index));
        std::iter::once(self.as_baseline()).chain(reforms).collect()
    }

    /// Takes in an edited copy of one of its reforms. What all must share goes to the baseline.
    pub(crate) fn revise_reform(&mut self, index: usize, edited: Self) {
        let is_shared = |(key, _): &(String, Given)| self.model.input(key).is_ok_and(is_common);
        let (common, own): (BTreeMap<_, _>, _) = edited.given.into_iter().partition(is_shared);
        self.given.extend(common);
        self.link = edited.link.or(self.link.take());
        if let Some(reform) = self.study.reforms.get_mut(index) {
            reform.given = own;
        }
    }
}
