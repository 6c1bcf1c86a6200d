//! The world, its regions, income groups and categories, and the scenario's own groups.

use super::outlook::{Category, Course};
use super::record::Record;
use crate::data::{Country, IncomeGroup};
use crate::error::{Error, Result};
use crate::inputs::{Inputs, Value};
use crate::text;

/// The key of the group of all countries.
pub const WORLD: &str = "world";

pub struct CountryGroup {
    pub key: String,
    pub name: String,
    /// Indices among the countries that the scenario covers.
    pub members: Vec<usize>,
}

/// The groups that have members. One that the scenario defines replaces a built-in one of its name.
pub fn all(
    inputs: &Inputs,
    records: &[Record],
    chosen: &[usize],
    courses: &[Course],
) -> Vec<CountryGroup> {
    let mut groups = Vec::new();
    let mut add = |key: &str, name: &str, belongs: &dyn Fn(usize) -> bool| {
        let members: Vec<usize> =
            (0..chosen.len()).filter(|&member| belongs(chosen[member])).collect();
        let group = CountryGroup { key: key.into(), name: text::capitalized(name), members };
        match groups.iter_mut().find(|known: &&mut CountryGroup| known.key == group.key) {
            Some(known) => known.members = group.members,
            None => groups.push(group),
        }
    };
    let country = |index: usize| records[index].country;
    add(WORLD, "World", &|_| true);
    add("africa", "Africa", &|index| country(index).is_african());
    let regions: std::collections::BTreeSet<&str> =
        records.iter().map(|r| r.country.region.as_str()).collect();
    for region in regions {
        add(&text::slug(region), region, &|index| country(index).region == region);
    }
    for group in IncomeGroup::ALL {
        add(group.key(), group.name(), &|index| records[index].income_group == group);
    }
    for (category, key, name) in [
        (Category::Rich, "rich", "Rich"),
        (Category::Converger, "convergers", "Convergers"),
        (Category::NonConverger, "non-convergers", "Non-convergers"),
        (Category::Fragile, "fragile-states", "Fragile states"),
    ] {
        add(key, name, &|index| Category::of(&records[index], courses[index].from) == category);
    }
    for (name, codes) in inputs.members("groups") {
        if let Value::Text(codes) = codes {
            add(name, &label(name), &|index| codes.contains(&country(index).iso3));
        }
    }
    groups.retain(|group| !group.members.is_empty());
    groups
}

/// A country's name, or a group's key as words.
pub fn label(key: &str) -> String {
    Country::with_code(key)
        .map_or_else(|| text::capitalized(&key.replace('-', " ")), |country| country.name.clone())
}

/// A group's name as keys spell it. It must not be taken for a country's.
pub fn name(typed: &str) -> Result<String> {
    match text::slug(typed) {
        name if !could_be_name(&name) || name.len() > 40 => Err(Error::input(
            "a group's name takes 4 to 40 letters, or fewer with a digit as in g7",
        )),
        name if name == WORLD || Country::named(&name).is_some() => {
            Err(Error::input(format!("the name \"{name}\" is taken")))
        }
        name => Ok(name),
    }
}

/// Countries typed by name or code, as a list of codes.
pub fn country_list(typed: &str) -> Result<String> {
    let separator = if typed.contains(';') { ';' } else { ',' };
    let mut codes = Vec::new();
    for name in typed.split(separator).map(str::trim).filter(|name| !name.is_empty()) {
        let several = Country::named(name).is_none() && name.split(' ').all(|word| word.len() == 3);
        for name in if several { name.split(' ').collect() } else { vec![name] } {
            codes.push(Country::find(name)?.iso3.as_str());
        }
    }
    codes.sort_unstable();
    codes.dedup();
    if codes.is_empty() {
        Err(Error::input("name at least one country"))
    } else {
        Ok(codes.join(", "))
    }
}

/// Three letters or fewer are kept for countries' codes.
pub fn could_be_name(slug: &str) -> bool {
    slug.len() > 3 || slug.contains(|c: char| c.is_ascii_digit())
}
