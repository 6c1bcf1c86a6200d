//! The one lookup of countries' names, for flags, pickers and sheets. It never guesses between two.

use std::collections::HashMap;
use std::sync::LazyLock;

use crate::text;

/// Words that say how a country is governed, and seldom which it is.
const FORMS_OF_STATE: &str = "republic republica kingdom islamic federal federated federative democratic people peoples \
    state states plurinational bolivarian bolivariana arab principality commonwealth socialist united rb pdr sts fed";

/// For each form of a name, the one code that has it. `None` if several do.
type Index = HashMap<String, Option<&'static str>>;

/// From the most exact to the least.
const FORMS: [fn(&str) -> String; 3] = [text::slug, essence, core];

static INDEXES: [LazyLock<Index>; 3] =
    [LazyLock::new(|| index(0)), LazyLock::new(|| index(1)), LazyLock::new(|| index(2))];

fn index(form: usize) -> Index {
    let mut index = Index::new();
    for (code, name) in every_name() {
        let known = index.entry(FORMS[form](name)).or_insert(Some(code));
        known.take_if(|known| *known != code);
    }
    index.remove("");
    index
}

fn every_name() -> impl Iterator<Item = (&'static str, &'static str)> {
    let rows = include_str!("../../data/country-names.txt").lines();
    rows.filter_map(|row| row.split_once('|'))
        .flat_map(|(code, names)| names.split('|').chain([code]).map(move |name| (code, name)))
}

/// The words that tell one country from another, in order: "Korea, Rep." is "korea republic".
fn essence(name: &str) -> String {
    // Initials with points between them are one word.
    let slug = text::slug(&name.replace(". ", " ").replace('.', ""));
    let spelled_out = |word| match word {
        "rep" => "republic",
        "dem" => "democratic",
        "st" => "saint",
        word => word,
    };
    let is_filler = |word: &&str| {
        ["the", "of", "and", "de", "du", "del", "do", "da", "la", "et", "y", "e"].contains(word)
    };
    let mut words: Vec<&str> =
        slug.split('-').filter(|word| !is_filler(word)).map(spelled_out).collect();
    words.sort_unstable();
    words.join(" ")
}

/// Without the form of state: "Egypt, Arab Rep." is "egypt".
fn core(name: &str) -> String {
    let essence = essence(name);
    let words =
        essence.split(' ').filter(|word| !FORMS_OF_STATE.split(' ').any(|form| form == *word));
    // What is left of a name must not be taken for a code.
    Some(words.collect::<Vec<_>>().join(" ")).filter(|core| core.len() > 3).unwrap_or_default()
}

/// Without a mark such as `*`, `(1)`, `[a]`, `²` or ` 1/`.
fn without_footnote(name: &str) -> &str {
    let name =
        name.trim_end_matches(|c: char| c.is_numeric() || c.is_whitespace() || "*†‡/,".contains(c));
    let bracketed = name.strip_suffix([')', ']']).and_then(|rest| rest.rsplit_once(['(', '[']));
    match bracketed {
        Some((before, mark))
            if mark.len() == 1 || mark.chars().all(|c| c.is_numeric() || c == ',') =>
        {
            before
        }
        _ => name,
    }
}

/// The three-letter code of the country with this code or name, whether or not the data cover it.
pub fn code_of(name: &str) -> Option<&'static str> {
    const LONGEST: usize = 200;
    let plain = without_footnote(name);
    // The IMF's G7 or the Bank's S1 is no country with a footnote.
    let name = if plain.trim().len() > 3 { plain } else { name };
    let found =
        |(form, index): (&fn(&str) -> String, &LazyLock<Index>)| index.get(&form(name)).copied();
    (name.len() <= LONGEST).then(|| FORMS.iter().zip(&INDEXES).find_map(found))??
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_name_belongs_to_two_countries() {
        for (code, name) in every_name() {
            assert_eq!(code_of(name), Some(code), "{name}");
        }
    }

    #[test]
    fn publishers_spellings_marks_and_languages() {
        let cases = [
            ("EGY", "Egypt, Arab Rep.|Égypte|Egipto|Egito"),
            ("USA", "U.S.|U.S.A.|États-Unis|United States*"),
            ("KOR", "Corée du Sud|Korea, Rep.|Corea del Sur"),
            ("PRK", "Korea, Dem. People's Rep.|Dem. People's Republic of Korea"),
            ("LAO", "Lao PDR|Lao P.D.R.|Lao People's Dem. Rep."),
            (
                "VEN",
                "Venezuela, RB|Venezuela, República Bolivariana de|Venezuela (Bolivarian Republic of)",
            ),
            ("SOM", "Somalia, Fed. Rep.|Somalia 1/|Somalia (2)|Somalia²|Somalia [a]"),
            ("COD", "Congo, Dem. Rep. of the|RD Congo|República Democrática do Congo"),
            ("ETH", "Ethiopia, The Federal Democratic Republic of"),
            ("CIV", "civ|COTE D'IVOIRE|Côte d’Ivoire|ivory coast"),
        ];
        for (code, names) in cases {
            names.split('|').for_each(|name| assert_eq!(code_of(name), Some(code), "{name}"));
        }
    }

    #[test]
    fn what_could_be_two_countries_or_is_a_part_of_one_is_none() {
        for name in [
            "Congo, People's State",
            "Korea, Democratic",
            "Corée",
            "Kenya (rural)",
            "Southern Africa",
            "Arab World",
            "Virgin Islands",
            "G7",
            "",
        ] {
            assert_eq!(code_of(name), None, "{name}");
        }
    }
}
