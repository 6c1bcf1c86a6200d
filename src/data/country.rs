//! The countries and their names. Which of them have data, and what data, is up to a vintage.

use std::cmp::Ordering;
use std::sync::LazyLock;

use serde::Deserialize;

use super::names;

#[derive(Debug, Deserialize)]
pub struct Country {
    pub iso3: String,
    pub name: String,
    pub region: String,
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

impl Country {
    /// The World Bank counts these six with the Middle East.
    pub fn is_african(&self) -> bool {
        self.region == "Sub-Saharan Africa"
            || ["DJI", "DZA", "EGY", "LBY", "MAR", "TUN"].contains(&self.iso3.as_str())
    }

    /// In the order of their codes.
    pub fn known() -> &'static [Self] {
        &COUNTRIES
    }

    /// Byte by byte, which for three letters is faster than a call to compare strings.
    pub fn compare_code(&self, iso3: &str) -> Ordering {
        self.iso3.bytes().cmp(iso3.bytes())
    }

    pub fn with_code(iso3: &str) -> Option<&'static Self> {
        let index = COUNTRIES.binary_search_by(|country| country.compare_code(iso3));
        COUNTRIES.get(index.ok()?)
    }

    /// By code or by any of its names, whatever the case and accents.
    pub fn named(name: &str) -> Option<&'static Self> {
        Self::with_code(name).or_else(|| Self::with_code(names::code_of(name)?))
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
        assert_eq!(Country::known().len(), rows);
    }

    #[test]
    fn no_name_belongs_to_two_countries() {
        for country in Country::known() {
            for name in country.names() {
                assert_eq!(Country::named(name), Some(country), "{name}");
            }
        }
    }
}
