//! Telling countries from aggregates, by code or by the names that publishers use.

use std::{collections::HashMap, sync::LazyLock};

use crate::{
    data::{Country, Vintage},
    text,
};

#[derive(Clone, PartialEq)]
pub enum Area {
    /// One that the models cover.
    Country(&'static Country),
    /// A country that the built-in data leave out, by its code.
    LeftOut(String),
    /// An aggregate, or a name that is not known.
    Other(String),
    Unnamed,
}

/// The words that tell one country from another, in order: "Korea, Rep." is "korea republic".
fn essence(name: &str) -> String {
    const FILLERS: [&str; 5] = ["the", "of", "and", "s", ""];
    let slug = text::slug(name);
    let spelled_out = |word| match word {
        "rep" => "republic",
        "dem" => "democratic",
        "st" => "saint",
        word => word,
    };
    let mut words: Vec<&str> =
        slug.split('-').filter(|word| !FILLERS.contains(word)).map(spelled_out).collect();
    words.sort_unstable();
    words.join(" ")
}

static BY_ESSENCE: LazyLock<HashMap<String, Area>> = LazyLock::new(|| {
    let covered = Country::known().iter().flat_map(|country| {
        country.names().map(move |name| (essence(name), Area::Country(country)))
    });
    let others = Vintage::current().left_out().iter().flat_map(|country| {
        [&country.iso3, &country.name]
            .map(|name| (essence(name), Area::LeftOut(country.iso3.clone())))
    });
    // Andorra's code is all filler.
    others.chain(covered).filter(|(key, _)| !key.is_empty()).collect()
});

/// Names that publishers use and the list of countries lacks.
const ALSO_KNOWN: [(&str, &str); 22] = [
    ("Bolivia (Plurinational State of)", "BOL"),
    ("China, People's Republic of", "CHN"),
    ("China, Hong Kong SAR", "HKG"),
    ("China, Macao SAR", "MAC"),
    ("China, Taiwan Province of China", "TWN"),
    ("Taiwan Province of China", "TWN"),
    ("Taiwan, China", "TWN"),
    ("Hong Kong SAR", "HKG"),
    ("Hong Kong, China", "HKG"),
    ("Macao SAR", "MAC"),
    ("Macau, China", "MAC"),
    ("Macao, China", "MAC"),
    ("Islamic Republic of Iran", "IRN"),
    ("Lao P.D.R.", "LAO"),
    ("Lao People's Democratic Republic", "LAO"),
    ("Republic of Moldova", "MDA"),
    ("United Republic of Tanzania", "TZA"),
    ("Republic of Türkiye", "TUR"),
    ("Venezuela (Bolivarian Republic of)", "VEN"),
    ("Occupied Palestinian Territory", "PSE"),
    ("State of Palestine", "PSE"),
    ("United Kingdom of Great Britain and Northern Ireland", "GBR"),
];

impl Area {
    /// By its code or, if that is missing or out of date, by its name.
    pub fn of(code: &str, name: &str) -> Self {
        let is_code = code.len() == 3 && code.bytes().all(|byte| byte.is_ascii_alphabetic());
        let by_name = |name: &str| {
            let key = essence(name);
            let alias = || ALSO_KNOWN.iter().find(|(known, _)| essence(known) == key);
            BY_ESSENCE.get(&key).or_else(|| BY_ESSENCE.get(&essence(alias()?.1))).cloned()
        };
        let known = Country::named(code)
            .map(Self::Country)
            .or_else(|| by_name(code))
            .or_else(|| by_name(name));
        known.unwrap_or_else(|| match (is_code, name, code) {
            (true, ..) => Self::Other(code.to_uppercase()),
            (_, "", "") => Self::Unnamed,
            (_, "", name) | (_, name, _) => Self::Other(name.into()),
        })
    }

    pub fn is_country(&self) -> bool {
        matches!(self, Self::Country(_) | Self::LeftOut(_))
    }

    pub fn label(&self) -> &str {
        match self {
            Self::Country(country) => &country.iso3,
            Self::LeftOut(label) | Self::Other(label) => label,
            Self::Unnamed => "",
        }
    }
}
