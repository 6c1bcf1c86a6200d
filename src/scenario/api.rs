//! What other programs may do with a scenario. Every later release keeps these as they are.

use std::path::Path;

use super::{Library, Scenario};
use crate::data::Country;
use crate::error::Result;
use crate::job::Job;
use crate::models::Model;
use crate::results::Results;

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
}
