//! Inputs with a value for each member of some set, such as `investment.KEN`.

use super::Input;
use crate::error::{Error, Result};

impl Input {
    /// The key up to its first dot: for a family, what its members' keys start with.
    pub fn name(&self) -> &'static str {
        self.key.split('.').next().unwrap_or(self.key)
    }

    pub fn member_of<'a>(&self, key: &'a str) -> Option<&'a str> {
        key.strip_prefix(self.name())?.strip_prefix('.').filter(|_| self.family.is_some())
    }

    /// Whether `key` has the shape of this input's key.
    pub fn answers_to(&self, key: &str) -> bool {
        let dots = |key: &str| key.matches('.').count();
        key == self.key || (self.member_of(key).is_some() && dots(key) == dots(self.key))
    }

    /// `key`, which answers to this input, in its one spelling.
    pub fn spelled(&self, key: &str) -> Result<String> {
        match (self.family, self.member_of(key)) {
            (Some(_), _) if key == self.key => {
                Err(Error::input(format!("put names in place of the capitals in {key}")))
            }
            (Some(family), Some(member)) => {
                let member = (family.member)(member).map_err(|error| error.at(key))?;
                Ok(format!("{}.{member}", self.name()))
            }
            _ => Ok(key.into()),
        }
    }
}
