//! Finding the country that a user names, or saying why there is none.

use super::{Country, Vintage, names};
use crate::error::{Error, Result};
use crate::text;

impl Country {
    /// As [`Country::named`], suggesting the nearest name when none matches.
    pub fn find(name: &str) -> Result<&'static Self> {
        Self::named(name).ok_or_else(|| {
            if let Some(error) = Vintage::current().why_left_out(name) {
                return error;
            }
            let names = Self::known().iter().flat_map(Self::names).filter(|name| name.len() > 2);
            let near = text::nearest(name, names).and_then(Self::named);
            let remedy = near.map_or("`growthpath countries` lists them".into(), |country| {
                format!("did you mean {} ({})?", country.name, country.iso3)
            });
            Error::input(text::unknown("country", name, [], &remedy))
        })
    }

    /// The one whose name is a slip of the hand away from this.
    pub(crate) fn nearly_named(name: &str) -> Option<&'static Self> {
        let typed = text::slug(&text::shorten(name, 60));
        let slips = if typed.len() > 7 { 2 } else { usize::from(typed.len() > 3) };
        let is_near = |country: &&Self| {
            strsim::damerau_levenshtein(&typed, &text::slug(&country.name)) <= slips
        };
        Self::known().iter().find(is_near)
    }
}

impl Vintage {
    /// Refuses a country that only another vintage has.
    pub fn check_covers(&self, country: &Country) -> Result<()> {
        if self.covers(country) {
            return Ok(());
        }
        Err(Error::input(format!(
            "data vintage {} lacks {}; move to {} (V in the dashboard, or --vintage)",
            self.name,
            country.name,
            Self::current().name
        )))
    }

    /// The error for naming a country that this vintage leaves out, if `name` is one.
    pub fn why_left_out(&self, name: &str) -> Option<Error> {
        let code = names::code_of(name)?;
        let country = self.left_out().iter().find(|country| country.iso3 == code)?;
        Some(Error::input(format!(
            "{} is left out, because the built-in data have no {} for it",
            country.name, country.lacks
        )))
    }
}
