//! The list of countries, and finding one by name or code.

use std::{collections::HashMap, sync::LazyLock};

use serde::Deserialize;

use crate::{
    error::{Error, Result},
    text,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum IncomeGroup {
    Low,
    LowerMiddle,
    UpperMiddle,
    High,
}

impl IncomeGroup {
    pub const ALL: [Self; 4] = [Self::Low, Self::LowerMiddle, Self::UpperMiddle, Self::High];

    /// The group of a GNI per capita in US dollars, by the World Bank's limits for fiscal 2026.
    pub fn of_income(dollars: f64) -> Self {
        match dollars {
            ..=1_135.0 => Self::Low,
            ..=4_495.0 => Self::LowerMiddle,
            ..=13_935.0 => Self::UpperMiddle,
            _ => Self::High,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Low => "low income",
            Self::LowerMiddle => "lower-middle income",
            Self::UpperMiddle => "upper-middle income",
            Self::High => "high income",
        }
    }
}

#[derive(Debug, Deserialize)]
pub struct Country {
    pub iso3: String,
    pub name: String,
    pub region: String,
    pub income_group: IncomeGroup,
    /// "listed" by the World Bank, or "estimated" from GDP per capita.
    income_group_source: String,
    aliases: String,
}

impl PartialEq for Country {
    fn eq(&self, other: &Self) -> bool {
        self.iso3 == other.iso3
    }
}

static COUNTRIES: LazyLock<Vec<Country>> = LazyLock::new(|| {
    let table = include_bytes!("../../data/countries.csv");
    csv::Reader::from_reader(&table[..]).deserialize().flatten().collect()
});

static BY_NAME: LazyLock<HashMap<String, &Country>> = LazyLock::new(|| {
    let named = |country: &'static Country| country.names().map(move |n| (text::slug(n), country));
    Country::all().iter().flat_map(named).collect()
});

/// The countries that lack a GDP or a population projection: each one's code, name and lack.
pub fn left_out() -> Vec<(String, String, String)> {
    let table = include_bytes!("../../data/left-out.csv");
    csv::Reader::from_reader(&table[..]).deserialize().flatten().collect()
}

impl Country {
    /// The World Bank counts these six with the Middle East.
    pub fn is_african(&self) -> bool {
        self.region == "Sub-Saharan Africa"
            || ["DJI", "DZA", "EGY", "LBY", "MAR", "TUN"].contains(&self.iso3.as_str())
    }

    /// In the order of their codes.
    pub fn all() -> &'static [Self] {
        &COUNTRIES
    }

    pub fn with_code(iso3: &str) -> Option<&'static Self> {
        let place = COUNTRIES.binary_search_by(|country| country.iso3.as_str().cmp(iso3));
        COUNTRIES.get(place.ok()?)
    }

    /// By code or by any of its names, whatever the case and accents.
    pub fn named(name: &str) -> Option<&'static Self> {
        Self::with_code(name).or_else(|| BY_NAME.get(&text::slug(name)).copied())
    }

    /// As [`Country::named`], suggesting the nearest name when none matches.
    pub fn find(name: &str) -> Result<&'static Self> {
        Self::named(name).ok_or_else(|| {
            if let Some(error) = Self::why_left_out(name) {
                return error;
            }
            let names = Self::all().iter().flat_map(Self::names).filter(|name| name.len() > 2);
            let near = text::nearest(name, names).and_then(Self::named);
            let remedy = near.map_or("`growthpath countries` lists them".into(), |country| {
                format!("did you mean {} ({})?", country.name, country.iso3)
            });
            Error::input(text::unknown("country", name, [], &remedy))
        })
    }

    /// The error for naming a country that the built-in data leave out, if `name` is one.
    pub fn why_left_out(name: &str) -> Option<Error> {
        let is_it = |(code, full, _): &(String, String, String)| {
            [code, full].iter().any(|n| text::slug(n) == text::slug(name))
        };
        let (_, full, lack) = left_out().into_iter().find(is_it)?;
        Some(Error::input(format!(
            "{full} is left out, because the built-in data have no {lack} for it"
        )))
    }

    /// Its income group, marked if the World Bank's own listing was not at hand.
    pub fn income_label(&self) -> String {
        let mark = if self.income_group_source == "listed" { "" } else { " (est.)" };
        format!("{}{mark}", self.income_group.name())
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        let aliases = self.aliases.split('|').filter(|alias| !alias.is_empty());
        [self.name.as_str(), self.iso3.as_str()].into_iter().chain(aliases)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_of_the_table_is_read() {
        let rows = include_str!("../../data/countries.csv").lines().count() - 1;
        assert_eq!(Country::all().len(), rows);
    }

    #[test]
    fn no_name_belongs_to_two_countries() {
        for country in Country::all() {
            for name in country.names() {
                assert_eq!(Country::named(name), Some(country), "{name}");
            }
        }
    }

    #[test]
    fn case_and_accents_do_not_matter() {
        for name in ["civ", "COTE D'IVOIRE", "Côte d’Ivoire", "ivory coast"] {
            assert_eq!(Country::find(name).unwrap().iso3, "CIV");
        }
    }
}
