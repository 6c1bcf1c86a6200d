//! The world, its regions, income groups and categories, and the scenario's own groups.

use super::{
    assumptions::World,
    outlook::{Course, category},
    projection::Year,
    record::Record,
};
use crate::{
    data::{Country, IncomeGroup},
    error::{Error, Result},
    inputs::{Inputs, Value},
    text,
};

pub struct Group {
    pub key: String,
    pub name: String,
    /// Places among the countries that the scenario covers.
    pub members: Vec<usize>,
}

/// The groups that have members. One that the scenario defines replaces a built-in one of its name.
pub fn all(
    inputs: &Inputs,
    records: &[Record],
    chosen: &[usize],
    courses: &[Course],
) -> Vec<Group> {
    let mut groups = Vec::new();
    let mut add = |name: &str, belongs: &dyn Fn(usize) -> bool| {
        let members: Vec<usize> =
            (0..chosen.len()).filter(|&member| belongs(chosen[member])).collect();
        let group = Group { key: text::slug(name), name: text::capitalized(name), members };
        match groups.iter_mut().find(|known: &&mut Group| known.key == group.key) {
            Some(known) => known.members = group.members,
            None => groups.push(group),
        }
    };
    let country = |place: usize| records[place].country;
    add("World", &|_| true);
    add("Africa", &|place| country(place).is_african());
    let regions: std::collections::BTreeSet<&str> =
        records.iter().map(|r| r.country.region.as_str()).collect();
    for region in regions {
        add(region, &|place| country(place).region == region);
    }
    for group in IncomeGroup::ALL {
        add(group.name(), &|place| country(place).income_group == group);
    }
    for name in ["rich", "convergers", "non-convergers", "fragile-states"] {
        add(&name.replace("-states", " states"), &|place| {
            category(&records[place], courses[place].from) == name
        });
    }
    for (name, codes) in inputs.members("groups") {
        if let Value::Text(codes) = codes {
            add(&label(name), &|place| codes.contains(&country(place).iso3));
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
        name if name == "world" || Country::named(&name).is_some() => {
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

/// The sum of a group's countries. Its TFP is what (1) gives for those sums.
pub fn total(world: &World, group: &Group, countries: &[Vec<Year>]) -> Vec<Year> {
    let mut years = vec![Year::default(); world.years];
    for &member in &group.members {
        years.iter_mut().zip(&countries[member]).for_each(|(total, year)| total.sums += &year.sums);
    }
    for year in &mut years {
        year.tfp = world.technology.tfp(year.sums.gdp_ppp, year.sums.labor, year.sums.capital);
    }
    years
}

/// Fills in each year's growth on the last, and its share of the world.
pub fn compare(years: &mut [Year], world: &[Year]) {
    let (mut last_gdp, mut last_tfp) = (f64::NAN, f64::NAN);
    for (year, world) in years.iter_mut().zip(world) {
        year.gdp_growth = year.sums.gdp / last_gdp - 1.0;
        year.tfp_growth = year.tfp / last_tfp - 1.0;
        year.world_share = year.sums.gdp_market / world.sums.gdp_market;
        year.world_share_ppp = year.sums.gdp_ppp / world.sums.gdp_ppp;
        (last_gdp, last_tfp) = (year.sums.gdp, year.tfp);
    }
}

/// Three letters or fewer are kept for countries' codes.
pub fn could_be_name(slug: &str) -> bool {
    slug.len() > 3 || slug.contains(|c: char| c.is_ascii_digit())
}
