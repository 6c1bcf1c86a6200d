//! The headings of a user's own sheet: an input's key or its name, and then its unit.

use super::headings::among;
use super::known::{Known, Measure, known};
use crate::data::Indicator as I;
use crate::text;

/// The headings that a user's own sheet may have. Each is an input's key.
pub const OWN_KEYS: [(&str, I); 30] = [
    ("investment", I::Investment),
    ("saving", I::Saving),
    ("current_account", I::CurrentAccount),
    ("debt", I::Debt),
    ("fdi", I::Fdi),
    ("tfp_growth", I::TfpGrowth),
    ("gdp_growth", I::GrowthOutturn),
    ("human_capital_growth", I::HumanCapitalGrowth),
    ("population_growth", I::PopulationGrowth),
    ("working_age_growth", I::WorkingAgeGrowth),
    ("female_participation", I::FemaleParticipation),
    ("male_participation", I::MaleParticipation),
    ("poverty_rate", I::Poverty),
    ("gini", I::Gini),
    ("labor_share", I::LaborShare),
    ("depreciation", I::Depreciation),
    ("inflation", I::Inflation),
    ("urbanization", I::Urbanization),
    ("openness", I::Openness),
    ("literacy", I::Literacy),
    ("infant_mortality", I::InfantMortality),
    ("capital_output", I::CapitalOutput),
    ("population", I::Population),
    ("gdp_per_capita", I::GdpPerCapita),
    ("gni_per_capita", I::GniPerCapita),
    ("private_investment", I::PrivateInvestment),
    ("public_debt", I::PublicDebt),
    ("primary_balance", I::PrimaryBalance),
    ("school_years", I::SchoolYears),
    ("test_score", I::TestScore),
];

/// Other spellings, French, Spanish and Portuguese among them, each before any that is a part of it.
const SPELLINGS: [(&str, &str); 14] = [
    ("labor", "labour"),
    ("participation", "labor-force-participation"),
    ("gdp-growth", "real-gdp-growth croissance-du-pib crecimiento-del-pib"),
    ("saving", "savings epargne ahorro poupanca"),
    ("investment", "investissement inversion investimento"),
    ("current-account", "compte-courant cuenta-corriente conta-corrente"),
    ("debt", "dette deuda divida"),
    ("fdi", "ide ied"),
    ("inflation", "inflacion inflacao"),
    ("population-growth", "croissance-demographique crecimiento-demografico"),
    ("population", "poblacion populacao"),
    ("poverty", "pauvrete pobreza"),
    ("gdp-per-capita", "pib-par-habitant pib-per-capita"),
    ("of-gdp", "du-pib del-pib do-pib"),
];

pub enum Heading {
    Of(Known),
    /// It names an input, in a unit or with a meaning that is not the input's.
    Misfit(I),
    Unknown,
}

/// As a slug between hyphens, with its signs as words.
fn words(heading: &str) -> String {
    let signs = [('%', " percent "), ('$', " dollars "), ('€', " euros "), ('£', " pounds ")];
    let spelled = signs
        .into_iter()
        .fold(heading.to_owned(), |heading, (sign, word)| heading.replace(sign, word));
    let mut words = format!("-{}-", text::slug(&spelled));
    for (ours, others) in SPELLINGS {
        for other in others.split(' ') {
            words = words.replace(&format!("-{other}-"), &format!("-{ours}-"));
        }
    }
    words
}

/// A heading must be an input's key, and whatever follows it must agree with that input's unit.
pub fn heading(heading: &str) -> Heading {
    let words = words(heading);
    let headed = |&(key, indicator): &(&str, I)| {
        Some((
            indicator,
            words.strip_prefix(&format!("-{}-", text::slug(key.trim_end_matches("_rate"))))?,
        ))
    };
    let named: Vec<(I, &str)> = OWN_KEYS.iter().filter_map(headed).collect();
    let fitting = named.iter().find_map(|&(indicator, unit)| in_unit(indicator, unit));
    match (fitting, named.first()) {
        (Some(known), _) => Heading::Of(known),
        (None, Some(&(indicator, _))) => Heading::Misfit(indicator),
        (None, None) => Heading::Unknown,
    }
}

pub fn names_an_input(words: &str) -> bool {
    !matches!(heading(words), Heading::Unknown)
}

/// A series that the user says is of this indicator. Its heading may still name the wrong unit.
pub fn declared(indicator: I, heading: &str) -> Heading {
    let words = words(heading);
    let units = "percent dollars euros pounds usd million millions thousand thousands billion billions persons";
    let unit: Vec<&str> = words.split('-').filter(|word| among(word, units)).collect();
    in_unit(indicator, &unit.join("-")).map_or(Heading::Misfit(indicator), Heading::Of)
}

/// The indicator in the unit that `words` name, if they name one that fits.
fn in_unit(indicator: I, words: &str) -> Option<Known> {
    let fitting = match indicator {
        I::Population => {
            "million millions millones m thousand thousands milliers miles persons people"
        }
        I::GdpPerCapita => "real constant 2021 ppp international dollars",
        I::GniPerCapita => "atlas method current us usd dollars",
        I::CapitalOutput => "ratio",
        I::SchoolYears => "years expected",
        I::TestScore => "points harmonized",
        I::InfantMortality => "rate per 1 000 1000 live births",
        _ => {
            "percent pct share of to gdp people population rate ratio a per year annual index coefficient net inflows"
        }
    };
    let has = |some: &str| words.split('-').any(|word| among(word, some));
    let fits = |word: &str| among(word, fitting) || among(word, "in en total national ");
    let factor = match indicator {
        I::Population if has("thousand thousands milliers miles") => Some(1e-3),
        I::Population if has("million millions millones m") => Some(1.0),
        I::Population => has("persons people").then_some(1e-6),
        _ => (has("percent") || !indicator.is_percentage()).then_some(1.0),
    };
    Some(Known { factor, ..known(Measure::Is(indicator), 1.0)? })
        .filter(|_| words.split('-').all(fits))
}

/// What an input is measured in.
pub fn unit_of(indicator: I) -> &'static str {
    match indicator {
        I::Population => "people",
        I::GdpPerCapita => "2021 PPP dollars",
        I::GniPerCapita => "US dollars",
        I::CapitalOutput => "a ratio",
        I::InfantMortality => "deaths per 1,000",
        I::SchoolYears => "years",
        I::TestScore => "points of 625",
        I::PrivateInvestment | I::PublicDebt | I::PrimaryBalance => "% of GDP",
        I::Investment | I::Saving | I::CurrentAccount | I::Debt | I::Fdi | I::Openness => {
            "% of GDP"
        }
        _ => "percent",
    }
}
