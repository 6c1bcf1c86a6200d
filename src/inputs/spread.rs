//! How uncertain an input is.

use std::f64::consts::SQRT_2;

use statrs::function::erf::erfc_inv;
use toml::Value as Toml;

use super::Input;
use crate::{
    error::{Error, Result},
    units::exact,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spread {
    /// Around the scenario's value, with this standard deviation.
    Normal(f64),
    /// From the first to the second.
    Uniform(f64, f64),
    /// From the first to the third, most likely at the second.
    Triangular(f64, f64, f64),
}

impl Spread {
    /// The value that a draw stays below with this chance, which is strictly between 0 and 1.
    pub fn quantile(self, own: f64, chance: f64) -> f64 {
        match self {
            Self::Normal(sd) => own - sd * SQRT_2 * erfc_inv(2.0 * chance),
            Self::Uniform(low, high) => low + chance * (high - low),
            Self::Triangular(low, mode, high) if chance * (high - low) < mode - low => {
                low + (chance * (high - low) * (mode - low)).sqrt()
            }
            Self::Triangular(low, mode, high) => {
                high - ((1.0 - chance) * (high - low) * (high - mode)).sqrt()
            }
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
    pub fn parse_spread(&self, typed: &str) -> Result<Spread> {
        let toml = match typed.split(':').collect::<Vec<_>>()[..] {
            [low, high] => format!("{{ low = {low}, high = {high} }}"),
            [low, mode, high] => format!("{{ low = {low}, mode = {mode}, high = {high} }}"),
            _ => typed.trim().into(),
        };
        self.read_spread(&toml.parse().map_err(|_| Error::input(FORMS))?)
    }

    pub fn read_spread(&self, toml: &Toml) -> Result<Spread> {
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
                Ok(Spread::Normal(sd))
            }
            (_, [None, Some(low), None, Some(high)]) => {
                rising(&[low, high]).map(|()| Spread::Uniform(low, high))
            }
            (_, [None, Some(low), Some(mode), Some(high)]) => {
                rising(&[low, mode, high]).map(|()| Spread::Triangular(low, mode, high))
            }
            _ => Err(Error::input(FORMS)),
        }
    }
}
