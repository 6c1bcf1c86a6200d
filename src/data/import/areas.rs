//! Telling countries from aggregates.

use super::table::quoted;
use crate::data::{Country, Vintage, names};
use crate::error::{Error, Result};
use crate::text;

#[derive(Clone, Default, PartialEq)]
pub enum Area {
    /// One that the models cover.
    Country(&'static Country),
    /// A country that the built-in data leave out, by its code.
    LeftOut(&'static str),
    /// An aggregate, or a name that is not known. Either may be empty.
    Other { code: String, name: String },
    /// In a table that names no area at all.
    #[default]
    Unnamed,
}

impl Area {
    pub fn country(name: &str) -> Option<Self> {
        let code = names::code_of(name)?;
        Some(Country::with_code(code).map_or(Self::LeftOut(code), Self::Country))
    }

    /// As [`Self::country`], for a title or a sheet's name, where `in` or `per` is no code.
    pub fn spelled_out(words: &str) -> Option<Self> {
        let words = words.trim();
        Self::country(words)
            .filter(|_| words.len() > 3 || words.bytes().all(|byte| byte.is_ascii_uppercase()))
    }

    pub fn other(name: &str) -> Self {
        Self::Other { code: String::new(), name: text::shorten(&text::printable(name), 200) }
    }

    /// From all the cells that name one row's area. A code that is out of date gives way to a name.
    pub fn of(cells: &[&str]) -> Result<Self> {
        let filled = || cells.iter().filter(|cell| !cell.is_empty());
        // R writes NA for no value, which is also Namibia's code.
        let evidence = filled().filter(|cell| **cell != "NA" || cells.len() == 1);
        let mut countries = evidence.filter_map(|cell| Some((cell, Self::country(cell)?)));
        if let Some((first, country)) = countries.next() {
            return match countries.find(|(_, other)| *other != country) {
                Some((second, _)) => Err(Error::input(format!(
                    "{} and {} are two countries; correct one, or remove its column",
                    quoted(first),
                    quoted(second)
                ))),
                None => Ok(country),
            };
        }
        let is_code =
            |cell: &&&str| cell.len() == 3 && cell.bytes().all(|byte| byte.is_ascii_alphabetic());
        let name = filled().filter(|cell| !is_code(cell)).max_by_key(|cell| cell.len());
        let clean = |cell: Option<&&str>| text::shorten(&text::printable(cell.unwrap_or(&"")), 200);
        Ok(Self::Other { code: clean(filled().find(is_code)).to_uppercase(), name: clean(name) })
    }

    pub fn is_country(&self) -> bool {
        matches!(self, Self::Country(_) | Self::LeftOut(_))
    }

    /// Its code, if it has one.
    pub fn label(&self) -> &str {
        match self {
            Self::Country(country) => &country.iso3,
            Self::LeftOut(code) => code,
            Self::Other { code, name } => {
                if code.is_empty() {
                    name
                } else {
                    code
                }
            }
            Self::Unnamed => "",
        }
    }

    pub fn name(&self) -> &str {
        match self {
            Self::Country(country) => &country.name,
            Self::LeftOut(code) => {
                let mut left_out = Vintage::current().left_out().iter();
                left_out.find(|country| country.iso3 == *code).map_or(code, |country| &country.name)
            }
            Self::Other { name, .. } if !name.is_empty() => name,
            _ if self.label().is_empty() => "a row with no name",
            _ => self.label(),
        }
    }
}
