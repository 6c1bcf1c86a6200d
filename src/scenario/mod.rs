//! A scenario: a model, a country, and the inputs that differ from their defaults.

mod attach;
mod examples;
mod library;
mod link;
mod read;
mod recovery;
mod reliance;
mod tour;
mod uncertainty;
mod vintage;
mod write;

use std::{
    collections::BTreeMap,
    fmt,
    path::{Path, PathBuf},
    sync::Arc,
};

pub(crate) use library::{Library, Listing};
pub(crate) use link::Link;
pub(crate) use recovery::Draft;
pub(crate) use tour::{Sight, Step};

use crate::{
    data::{Country, Imports},
    error::{Error, Result},
    inputs::{self, Given, Inputs, Layer, Request, Spread, Value},
    job::Job,
    models::{MODELS, Model},
    results::{Notice, Results},
};

/// The version of the file format that this program writes, and the newest it reads.
const FORMAT: i64 = 1;

/// The country shown when the user has named none.
const FIRST_COUNTRY: &str = "KEN";

/// Where a scenario was read from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Place {
    #[default]
    Nowhere,
    File(PathBuf),
    Example(&'static str),
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Nowhere => write!(out, "scenario"),
            Self::File(path) => write!(out, "{}", path.display()),
            Self::Example(key) => write!(out, "example {key}"),
        }
    }
}

impl Place {
    /// The name by which commands and other scenarios refer to it.
    pub fn key(&self) -> String {
        match self {
            Self::Nowhere => String::new(),
            Self::File(path) => path.file_stem().unwrap_or_default().to_string_lossy().into(),
            Self::Example(key) => (*key).into(),
        }
    }

    /// Where the paths in it start from.
    pub fn folder(&self) -> &Path {
        match self {
            Self::File(path) => path.parent().unwrap_or(Path::new("")),
            _ => Path::new(""),
        }
    }

    /// Whether the two are one file, however they are spelled.
    pub fn is(&self, other: &Self) -> bool {
        let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
        match (self, other) {
            (Self::File(a), Self::File(b)) => real(a) == real(b),
            _ => self == other,
        }
    }
}

/// A model, a country, and the inputs that differ from their defaults.
///
/// ```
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
    pub(crate) spreads: BTreeMap<String, Spread>,
    pub(crate) tour: Arc<[Step]>,
    /// The built-in data it was saved with.
    pub(crate) vintage: Option<String>,
    /// The imported data in force.
    pub(crate) imports: Imports,
    /// The names of the imports that it relied on when it was saved.
    pub(crate) recorded_imports: Vec<String>,
    pub(crate) place: Place,
    /// The file as it was read, so that saving can keep its comments.
    pub(crate) text: Arc<str>,
}

impl Scenario {
    /// A scenario of this model with every input at its default. The country is a name or a code.
    pub fn new(model: &str, country: Option<&str>) -> Result<Self> {
        let mut scenario = Self::blank(Model::find(model)?).using(Library::new(None).imports());
        if let Some(country) = country {
            scenario.set_country(Country::find(country)?)?;
        }
        Ok(scenario)
    }

    /// Opens a scenario by its path, or by its name in the scenario folder or among the examples.
    pub fn open(name_or_path: &str) -> Result<Self> {
        Library::new(None).open(name_or_path)
    }

    /// Sets an input as `--set KEY=VALUE` does: the value is TOML or a bare word.
    pub fn set(&mut self, key: &str, value: &str) -> Result<()> {
        Library::new(None).set(self, key, value)
    }

    /// Solves the model.
    pub fn run(&self) -> Result<Results> {
        self.solve(&self.resolve(), &Job::default())
    }

    /// Writes the scenario to `path`, keeping its comments. A failure leaves the old file whole.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<()> {
        Library::new(None).save(self, path.as_ref()).map(drop)
    }

    pub(crate) fn blank(model: &'static Model) -> Self {
        Self {
            name: String::new(),
            description: String::new(),
            model,
            country: None,
            base: None,
            link: None,
            given: BTreeMap::new(),
            spreads: BTreeMap::new(),
            tour: Arc::default(),
            vintage: None,
            imports: Imports::default(),
            recorded_imports: Vec::new(),
            place: Place::Nowhere,
            text: "".into(),
        }
    }

    /// The model's defaults, for `country` or else a first one if the model takes a country.
    pub(crate) fn starter(
        model: Option<&'static Model>,
        country: Option<&'static Country>,
    ) -> Self {
        let model = model.unwrap_or(MODELS[0]);
        let country = country.or(Country::with_code(FIRST_COUNTRY)).filter(|_| model.takes_country);
        Self { country, ..Self::blank(model) }
    }

    pub(crate) fn set_country(&mut self, country: &'static Country) -> Result<()> {
        if !self.model.takes_country {
            return Err(Error::input(format!("the {} model takes no country", self.model.key)));
        }
        self.country = Some(country);
        Ok(())
    }

    pub(crate) fn put(&mut self, key: &str, value: Value, source: &str) {
        self.given.insert(key.into(), Given { value, layer: Layer::Own, source: source.into() });
    }

    /// What to call it on screen.
    pub(crate) fn title(&self) -> String {
        match (self.name.as_str(), self.country) {
            ("", Some(country)) => country.name.clone(),
            ("", None) => self.model.name.into(),
            (name, _) => name.into(),
        }
    }

    /// Its base, its base's base, and so on.
    pub(crate) fn bases(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(self.base_scenario(), |scenario| scenario.base_scenario())
    }

    fn base_scenario(&self) -> Option<&Self> {
        self.base.as_ref().map(|link| &*link.scenario)
    }

    /// Every value given, here or in a base. The nearest wins.
    pub(crate) fn all_given(&self) -> BTreeMap<String, Given> {
        let mut all = self.given.clone();
        for base in self.bases() {
            for (key, given) in &base.given {
                all.entry(key.clone()).or_insert_with(|| Given {
                    value: given.value.clone(),
                    layer: Layer::Base,
                    source: format!("base scenario {}", base.place.key()),
                });
            }
        }
        self.inherit_years_from_link(&mut all);
        self.keep_earlier_rules(&mut all);
        all
    }

    pub(crate) fn resolve(&self) -> Inputs {
        self.resolve_listing(inputs::Listing::Given)
    }

    pub(crate) fn resolve_listing(&self, listing: inputs::Listing) -> Inputs {
        let given = self.all_given();
        let request = Request {
            country: self.country,
            imports: self.imports,
            blind: false,
            linked: self.run_link(&given),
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
        self.import_notice().into_iter().chain(self.vintage_notice())
    }

    /// What it is compared with unless the user says otherwise: its base, else the defaults.
    pub(crate) fn natural_baseline(&self) -> Self {
        if let Some(base) = self.base_scenario() {
            let moved = self.country.filter(|_| self.country != base.country);
            let name = moved.map_or(base.name.clone(), |country| {
                format!("{}, for {}", base.name, country.name)
            });
            return Self { name, country: self.country, imports: self.imports, ..base.clone() };
        }
        let mut defaults =
            Self { country: self.country, imports: self.imports, ..Self::blank(self.model) };
        defaults.given = self.all_given();
        defaults.given.retain(|key, _| self.model.input(key).is_ok_and(|input| input.shared));
        defaults.link = self.link().cloned();
        defaults.vintage = Some(self.vintage_in_force().into());
        defaults.name =
            self.country.map_or("the defaults".into(), |c| format!("{} defaults", c.name));
        defaults
    }

    /// This scenario, on the data of `other` and to its last year.
    pub(crate) fn run_like(&self, other: &Self) -> Self {
        let mut same = self.flattened().using(other.imports);
        same.given.remove("end_year");
        same.given.extend(other.all_given().remove_entry("end_year"));
        same
    }

    /// With what it inherits made its own.
    pub(crate) fn flattened(&self) -> Self {
        let (given, spreads, link) = (self.all_given(), self.all_spreads(), self.link().cloned());
        Self { given, spreads, link, base: None, ..self.clone() }
    }

    /// Reads a scenario that depends on no other.
    pub(crate) fn from_text(text: &str) -> Result<Self> {
        let alone =
            |_: &str, _: &dyn Fn(Error) -> Error| Err(Error::input("it names another scenario"));
        read::File { place: &Place::Nowhere, text }.read(&alone)
    }

    /// Whether the two would give the same results.
    pub(crate) fn same_inputs(&self, other: &Self) -> bool {
        let same =
            |((a, x), (b, y)): ((&String, &Given), (&String, &Given))| a == b && x.value == y.value;
        self.model == other.model
            && self.country == other.country
            && self.spreads == other.spreads
            && self.given.len() == other.given.len()
            && self.given.iter().zip(&other.given).all(same)
            && Link::same(self.base.as_ref(), other.base.as_ref())
            && Link::same(self.own_link(), other.own_link())
    }

    /// Takes the name and the file of `saved`, an earlier or later state of the same scenario.
    pub(crate) fn adopt_file(&mut self, saved: &Self) {
        *self = Self {
            given: std::mem::take(&mut self.given),
            spreads: std::mem::take(&mut self.spreads),
            country: self.country,
            link: self.link.take(),
            imports: self.imports,
            ..saved.clone()
        };
    }
}

impl fmt::Debug for Scenario {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "Scenario({:?}, {})", self.title(), self.model.key)
    }
}
