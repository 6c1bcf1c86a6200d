//! How uncertain an input is.

use toml::Value as Toml;

use super::Input;
use crate::error::{Error, Result};
use crate::real::Real;
use crate::units::exact;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Distribution {
    /// Around the scenario's value, with this standard deviation.
    Normal(f64),
    /// From the first to the second.
    Uniform(f64, f64),
    /// From the first to the third, most likely at the second.
    Triangular(f64, f64, f64),
}

impl Distribution {
    /// The value that a draw stays below with this chance, which is strictly between 0 and 1.
    pub fn quantile<N: Real>(self, own: f64, chance: N) -> N {
        match self {
            Self::Normal(sd) => chance.normal_quantile() * sd + own,
            Self::Uniform(low, high) => chance * (high - low) + low,
            Self::Triangular(low, mode, high) => chance.map(|chance| {
                if chance * (high - low) < mode - low {
                    low + (chance * (high - low) * (mode - low)).sqrt()
                } else {
                    high - ((1.0 - chance) * (high - low) * (high - mode)).sqrt()
                }
            }),
        }
    }

    /// As a scenario file has it.
    pub fn write(self) -> String {
        match self {
            Self::Normal(sd) => format!("{{ sd = {} }}", exact(sd)),
            Self::Uniform(low, high) => {
                format!("{{ low = {}, high = {} }}", exact(low), exact(high))
            }
            Self::Triangular(low, mode, high) => format!(
                "{{ low = {}, mode = {}, high = {} }}",
                exact(low),
                exact(mode),
                exact(high)
            ),
        }
    }

    pub fn say(self) -> String {
        match self {
            Self::Normal(sd) => format!("standard deviation {sd}"),
            Self::Uniform(low, high) => format!("{low} to {high}"),
            Self::Triangular(low, mode, high) => format!("{low} to {high}, most likely {mode}"),
        }
    }
}

const FORMS: &str = "write { sd = 0.5 }, { low = 0, high = 2 } or { low = 0, mode = 1, high = 2 }";

impl Input {
    /// A standard deviation, `LOW:HIGH`, `LOW:MODE:HIGH`, or a table as in a file.
    pub fn parse_distribution(&self, typed: &str) -> Result<Distribution> {
        let toml = match typed.split(':').collect::<Vec<_>>()[..] {
            [low, high] => format!("{{ low = {low}, high = {high} }}"),
            [low, mode, high] => format!("{{ low = {low}, mode = {mode}, high = {high} }}"),
            _ => typed.trim().into(),
        };
        self.read_distribution(&toml.parse().map_err(|_| Error::input(FORMS))?)
    }

    pub fn read_distribution(&self, toml: &Toml) -> Result<Distribution> {
        if !self.is_numeric() {
            return Err(Error::input("only a number or a path can be uncertain"));
        }
        let number = |toml: &Toml| {
            toml.as_float()
                .or(toml.as_integer().map(|whole| whole as f64))
                .filter(|n| n.is_finite())
        };
        let fields = ["sd", "low", "mode", "high"].map(|key| toml.get(key).and_then(number));
        let all_known =
            toml.as_table().is_none_or(|table| table.len() == fields.iter().flatten().count());
        let rising = |levels: &[f64]| {
            levels.iter().try_for_each(|level| self.parse_number(&exact(*level)).map(drop))?;
            levels
                .is_sorted()
                .then_some(())
                .ok_or_else(|| Error::input("low, mode and high must rise in that order"))
        };
        match (number(toml), fields) {
            _ if !all_known => Err(Error::input(FORMS)),
            (Some(sd), _) | (_, [Some(sd), None, None, None]) if (0.0..1e12).contains(&sd) => {
                Ok(Distribution::Normal(sd))
            }
            (_, [None, Some(low), None, Some(high)]) => {
                rising(&[low, high]).map(|()| Distribution::Uniform(low, high))
            }
            (_, [None, Some(low), Some(mode), Some(high)]) => {
                rising(&[low, mode, high]).map(|()| Distribution::Triangular(low, mode, high))
            }
            _ => Err(Error::input(FORMS)),
        }
    }
}
