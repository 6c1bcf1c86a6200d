//! A scenario: a model, a country, and the inputs that differ from their defaults.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use super::saved_with::SavedWith;
use super::{Location, Step};
use crate::data::{Country, Giver, Imports, Peer};
use crate::error::{Error, Result};
use crate::inputs::{Distribution, Given, Input, Layer, Value};
use crate::models::{MODELS, Model};
use crate::periods::Periods;

/// The country shown when the user has named none.
const FIRST_COUNTRY: &str = "KEN";

/// A model, a country, and the inputs that differ from their defaults.
///
/// ```
/// # growthpath::internals::use_home(&std::env::temp_dir().join("growthpath-empty-home"));
/// let mut scenario = growthpath::Scenario::new("ltgm", Some("Kenya"))?;
/// scenario.set("investment", "{ 2023 = 16, 2030 = 30 }")?;
/// let results = scenario.run()?;
/// assert_eq!(results.value("KEN", "investment", 2040), Some(30.0));
/// # Ok::<(), growthpath::Error>(())
/// ```
#[derive(Clone)]
pub struct Scenario {
    pub(crate) name: String,
    pub(crate) description: String,
    pub(crate) model: &'static Model,
    /// Its own, or else its base's.
    pub(crate) country: Option<&'static Country>,
    pub(crate) base: Option<Link>,
    /// The scenario of another model that one of its own inputs names.
    pub(crate) link: Option<Link>,
    pub(crate) given: BTreeMap<String, Given>,
    pub(crate) uncertain: BTreeMap<String, Distribution>,
    pub(crate) study: Study,
    pub(crate) tour: Arc<[Step]>,
    /// The name of its vintage, which this program may not know. Without one it takes its base's.
    pub(crate) stamp: Option<String>,
    pub(crate) snapshot: SnapshotChoice,
    /// The imported data in force.
    pub(crate) imports: Imports,
    /// The names of the imports that it relied on when it was saved.
    pub(crate) recorded_imports: Vec<String>,
    pub(crate) saved_with: SavedWith,
    pub(crate) location: Location,
    /// The file as it was read, so that saving can keep its comments.
    pub(crate) text: Arc<str>,
}

/// Which update of the data a scenario runs on.
#[derive(Clone, PartialEq, Eq)]
pub enum SnapshotChoice {
    /// Its base's, or else the newest.
    Inherited,
    None,
    /// By name. It may not be here.
    Named(String),
}

/// What a country study adds to its baseline.
#[derive(Clone, Default, PartialEq)]
pub struct Study {
    pub reforms: Vec<Reform>,
    /// Without these two, the suggested and the usual ones serve.
    pub peers: Option<Vec<Peer>>,
    pub periods: Option<Periods>,
}

#[derive(Clone)]
pub struct Reform {
    pub name: String,
    /// What it changes in the baseline.
    pub given: BTreeMap<String, Given>,
}

impl PartialEq for Reform {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && same_values(&self.given, &other.given)
    }
}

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
    pub(crate) fn blank(model: &'static Model) -> Self {
        Self {
            name: String::new(),
            description: String::new(),
            model,
            country: None,
            base: None,
            link: None,
            given: BTreeMap::new(),
            uncertain: BTreeMap::new(),
            study: Study::default(),
            tour: Arc::default(),
            stamp: None,
            snapshot: SnapshotChoice::Inherited,
            imports: Imports::default(),
            recorded_imports: Vec::new(),
            saved_with: SavedWith::default(),
            location: Location::Nowhere,
            text: "".into(),
        }
    }

    /// The model's defaults, for `country` or else a first one if the model takes a country.
    pub(crate) fn starter(
        model: Option<&'static Model>,
        country: Option<&'static Country>,
    ) -> Self {
        let model = model.unwrap_or(MODELS[0]);
        let country =
            country.or(Country::with_code(FIRST_COUNTRY)).filter(|_| model.takes_country());
        Self { country, ..Self::blank(model) }
    }

    pub(crate) fn set_country(&mut self, country: &'static Country) -> Result<()> {
        if !self.model.takes_country() {
            return Err(Error::input(format!("the {} model takes no country", self.model.key)));
        }
        self.country = Some(country);
        Ok(())
    }

    pub(crate) fn put(&mut self, key: &str, value: Value, giver: Giver) {
        self.given.insert(key.into(), Given { value, layer: Layer::Own, giver });
    }

    /// What to call it on screen.
    pub(crate) fn title(&self) -> String {
        match (self.name.as_str(), self.country) {
            ("", Some(country)) => country.name.clone(),
            ("", None) => self.model_name(),
            (name, _) => name.into(),
        }
    }

    pub(crate) fn model_name(&self) -> String {
        let own = self.model.study.model_name.and_then(|name| name(&self.all_given()));
        own.unwrap_or_else(|| self.model.name.into())
    }

    /// Its base, its base's base, and so on.
    pub(crate) fn bases(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(self.base_scenario(), |scenario| scenario.base_scenario())
    }

    fn base_scenario(&self) -> Option<&Self> {
        self.base.as_ref().map(|link| &*link.scenario)
    }

    /// What it is compared with unless the user says otherwise: its base, else the defaults.
    pub(crate) fn natural_baseline(&self) -> Self {
        if let Some(base) = self.base_scenario() {
            let mut name = base.name.clone();
            if let Some(country) = self.country.filter(|_| self.country != base.country) {
                name = format!("{name}, for {}", country.name);
            }
            let base = Self { name, country: self.country, imports: self.imports, ..base.clone() };
            return base.switched_like(self, |switch| switch.shared).dated_like(self);
        }
        let mut defaults =
            Self { country: self.country, imports: self.imports, ..Self::blank(self.model) };
        defaults.given = self.all_given();
        defaults.given.retain(|key, _| self.model.input(key).is_ok_and(|input| input.shared));
        defaults.link = self.link().cloned();
        defaults.name =
            self.country.map_or("the defaults".into(), |c| format!("{} defaults", c.name));
        defaults.dated_like(self)
    }

    /// With those blocks that `other` switches and it leaves alone, if they are `wanted`.
    pub(crate) fn switched_like(&self, other: &Self, wanted: fn(&Input) -> bool) -> Self {
        let (mut switched, own, mut others) = (self.clone(), self.all_given(), other.all_given());
        let switches =
            self.model.inputs().filter(|input| input.switch_for.is_some() && wanted(input));
        let unset = switches.filter(|switch| !own.contains_key(switch.key));
        switched.given.extend(unset.filter_map(|switch| others.remove_entry(switch.key)));
        switched
    }

    /// This scenario, on the imports of `other` and to its last year.
    pub(crate) fn run_like(&self, other: &Self) -> Self {
        let mut same = self.flattened().using(other.imports);
        same.given.remove(Input::LAST_YEAR);
        same.given.extend(other.all_given().remove_entry(Input::LAST_YEAR));
        same
    }

    /// With what it inherits made its own.
    pub(crate) fn flattened(&self) -> Self {
        let (given, uncertain, link) =
            (self.all_given(), self.all_uncertain(), self.link().cloned());
        let stamp = self.inherited_stamp().map(Into::into);
        Self {
            given,
            uncertain,
            link,
            stamp,
            snapshot: self.snapshot_choice().clone(),
            base: None,
            ..self.clone()
        }
    }

    /// Whether the two would give the same results.
    pub(crate) fn same_inputs(&self, other: &Self) -> bool {
        self.model == other.model
            && self.country == other.country
            && self.vintage() == other.vintage()
            && self.snapshot_name() == other.snapshot_name()
            && self.uncertain == other.uncertain
            && self.study == other.study
            && same_values(&self.given, &other.given)
            && Link::same(self.base.as_ref(), other.base.as_ref())
            && Link::same(self.own_link(), other.own_link())
    }

    /// Takes the name and the file of `saved`, an earlier or later state of the same scenario.
    pub(crate) fn adopt_file(&mut self, saved: &Self) {
        *self = Self {
            given: std::mem::take(&mut self.given),
            uncertain: std::mem::take(&mut self.uncertain),
            study: std::mem::take(&mut self.study),
            country: self.country,
            link: self.link.take(),
            imports: self.imports,
            stamp: if self.vintage() == saved.vintage() {
                saved.stamp.clone()
            } else {
                Some(self.vintage().name.into())
            },
            snapshot: self.fixed_snapshot(),
            ..saved.clone()
        };
    }
}

/// Whoever gave them.
fn same_values(a: &BTreeMap<String, Given>, b: &BTreeMap<String, Given>) -> bool {
    a.len() == b.len()
        && a.iter().zip(b).all(|((key, a), (other, b))| key == other && a.value == b.value)
}

impl fmt::Debug for Scenario {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "Scenario({:?}, {})", self.title(), self.model.key)
    }
}
