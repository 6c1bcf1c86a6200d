//! The words that head a table's columns, as slugs with spaces between them.

use crate::data::Publisher;
use crate::text;

pub fn among(word: &str, words: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

/// A heading as a slug. Eurostat's `geo\TIME_PERIOD` heads the column of areas.
pub fn slug(heading: &str) -> String {
    text::slug(heading.split('\\').next().unwrap_or(heading))
}

/// Codes come before names. Any other column of countries is known by its contents.
pub const AREAS: &str = "iso3 iso3c iso3-code iso3-alpha-code iso iso-code country-code countrycode code-wb code wbcode \
    ref-area country-id iso2 iso2c geo country-name country entity location reference-area ref-area-label economy \
    region-subregion-country-or-area area name region pays pais";
pub const TIMES: &str = "year reporting-year time time-period years period date time-code annee ano anio periode periodo fecha \
    fiscal-year fy exercice";
pub const SERIES_CODES: &str = "indicator-code series-code weo-subject-code indicator-id";
pub const SERIES_NAMES: &str = "indicator-name indicatorname series-name subject-descriptor indicator-label indicator variable series \
    indicateur indicador serie";
/// In the order in which they go into a series' name.
pub const QUALIFIERS: &str = "units unit variant sex sex-label age agegrp classif1 classif1-label classif2 classif2-label urbanisation \
    welfare-type reporting-level poverty-line unite unidad";
pub const VALUES: &str = "value obs-value valeur valor";
/// The last year that is no forecast.
pub const LAST_OUTTURNS: &str = "estimates-start-after latest-actual-annual-data";
pub const BOOKKEEPING: &str = "locid varid midperiod sortorder loctypeid parentid sdmx-code index id unnamed-0 \
    notes note source comment comments location-code parent-code comparable-spell";

/// By the first of these headings that a table has.
pub fn publisher(headings: &[String]) -> Publisher {
    const SIGNS: [(Publisher, &str); 9] = [
        (Publisher::Pip, "reporting-level welfare-type reporting-year"),
        (Publisher::Weo, "subject-descriptor weo-subject-code obs-measure"),
        (Publisher::WorldBank, "structure-id database-id"),
        (Publisher::Ilo, "ref-area ref-area-label reference-area"),
        (Publisher::Wpp, "variant locid"),
        (Publisher::EconMap, "code-wb"),
        (Publisher::Pwt, "labsh rgdpna rtfpna rnna currency-unit"),
        (Publisher::Owid, "entity"),
        (Publisher::WorldBank, "indicator-code series-code series-name time-code"),
    ];
    let shown = |signs: &str| headings.iter().any(|heading| among(heading, signs));
    SIGNS
        .iter()
        .find(|(_, signs)| shown(signs))
        .map_or(Publisher::User, |(publisher, _)| *publisher)
}
