//! The keys of regions and goods: finding one, and what it stands for.

use crate::data::{Country, Vintage};
use crate::error::{Error, Result};
use crate::text;

/// The index of a region's or a good's key, with a suggestion if there is none.
pub fn index_of(what: &str, key: &str, keys: &[&str]) -> Result<usize> {
    keys.iter().position(|known| *known == key).ok_or_else(|| {
        let all = format!("write {}", text::shorten(&text::list(keys, "or"), 260));
        Error::input(text::unknown(what, key, keys.iter().copied(), &all))
    })
}

/// A key as words: a country's name, where it is a code.
pub fn label(key: &str) -> String {
    if let Some(country) = Country::with_code(&key.to_uppercase()) {
        return country.name.clone();
    }
    match key {
        "row" => "Rest of the world".into(),
        "japan-korea" => "Japan and Korea".into(),
        "canada-australia" => "Canada, Australia".into(),
        "latin-america" => "Latin America".into(),
        "other-g20" => "Other G20".into(),
        _ => text::capitalized(&key.replace('-', " ")),
    }
}

/// The countries behind each region: the one whose code it has and, for "row", all the others.
pub fn countries_of(keys: &[String], vintage: &Vintage) -> Vec<Vec<&'static Country>> {
    let named = |key: &String| Country::with_code(&key.to_uppercase());
    let listed: Vec<&Country> = keys.iter().filter_map(named).collect();
    let of = |key: &String| match key.as_str() {
        "row" => {
            vintage.countries().into_iter().filter(|country| !listed.contains(country)).collect()
        }
        _ => named(key).into_iter().collect(),
    };
    keys.iter().map(of).collect()
}
