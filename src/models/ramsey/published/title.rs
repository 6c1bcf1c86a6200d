//! The country, year and unit that a SAM's heading or its file's name gives.

use std::path::Path;

use crate::data::Country;
use crate::models::ramsey::choices::SamUnit;

/// In words.
const LONGEST_NAME: usize = 6;
const MOST_READ: usize = 200;

pub struct Title {
    pub country: Option<&'static Country>,
    pub year: Option<i32>,
    pub unit: Option<SamUnit>,
}

impl Title {
    pub fn read(heading: &str, path: &str) -> Self {
        let file = Path::new(path).file_name().unwrap_or_default().to_string_lossy();
        let both = [heading, &file].map(|text| {
            let words = text.split(|c: char| !c.is_alphanumeric() && c != '\'');
            words.filter(|word| !word.is_empty()).take(MOST_READ).collect::<Vec<_>>()
        });
        let words = || both.iter().flatten().copied();
        let named = both.iter().find_map(|words| named_country(words));
        Self {
            country: named.or_else(|| words().find_map(coded_country)),
            year: words().find_map(year),
            unit: words().find_map(unit),
        }
    }
}

/// The longest name wins, so that South Sudan is not Sudan.
fn named_country(words: &[&str]) -> Option<&'static Country> {
    let phrases = (1..=LONGEST_NAME).rev().flat_map(|length| words.windows(length));
    let is_name = |phrase: &&[&str]| {
        phrase.iter().any(|word| word.len() > 3)
            && phrase.iter().all(|word| !word.contains(|c: char| c.is_ascii_digit()))
    };
    phrases.filter(is_name).find_map(|phrase| Country::named(&phrase.join(" ")))
}

fn coded_country(word: &str) -> Option<&'static Country> {
    word.bytes().all(|byte| byte.is_ascii_uppercase()).then(|| Country::with_code(word))?
}

fn year(word: &str) -> Option<i32> {
    word.trim_matches(char::is_alphabetic).parse().ok().filter(|year| (1950..2100).contains(year))
}

fn unit(word: &str) -> Option<SamUnit> {
    match word.to_lowercase().trim_end_matches('s') {
        "thousand" | "millier" => Some(SamUnit::Thousands),
        "million" | "mn" | "millone" => Some(SamUnit::Millions),
        "billion" | "bn" | "milliard" => Some(SamUnit::Billions),
        "trillion" => Some(SamUnit::Trillions),
        _ => None,
    }
}
