//! The vintages in this program.

mod of_2025;
mod of_2026;

use super::Vintage;
use crate::error::{Error, Result};
use crate::text;

/// The oldest first.
static ALL: &[&Vintage] = &[&of_2025::FIRST, &of_2025::SECOND, &of_2026::FIRST];

impl Vintage {
    /// The one for a scenario that names none.
    pub const fn current() -> &'static Self {
        ALL[ALL.len() - 1]
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        #[cfg(test)]
        if name == tests::REVISED.name {
            return Some(&tests::REVISED);
        }
        ALL.iter().copied().find(|vintage| vintage.name == name)
    }

    /// As [`Self::named`], for a name that the user typed.
    pub fn find(name: &str) -> Result<&'static Self> {
        Self::named(name.trim()).ok_or_else(|| {
            let names = text::list(ALL.iter().map(|vintage| vintage.name), "or");
            Error::input(text::unknown("vintage", name, [], &format!("write {names}")))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::data::built_in::{Embedded, Indicators, Tables};
    use crate::data::rows::Rows;
    use crate::data::{Dataset, Indicator, Provenance, Publisher};

    const fn changed_rows(text: &'static str) -> Indicators {
        let cite = |_: &str, _| Provenance::new(Publisher::WorldBank);
        Indicators { rows: Embedded::new(text, Rows::of), cite }
    }

    /// A vintage that differs from 2025.2 in one made-up row: Kenya's Gini is 55.
    pub static REVISED: Vintage = Vintage {
        name: "revised",
        tables: Tables { indicators: &[&GINI, &of_2025::INDICATORS], ..of_2025::SECOND.tables },
        ..of_2025::SECOND
    };
    static GINI: Indicators = changed_rows("gini,KEN,made-up,2023,55");

    #[test]
    fn a_later_vintage_holds_only_what_differs_and_reaches_every_model_of_countries() {
        use crate::scenario::Scenario;

        let poor = |model: &str, country: Option<&str>, vintage: &'static Vintage| {
            let mut scenario = Scenario::blank(crate::models::Model::find(model).unwrap());
            scenario.country = country.map(|code| crate::data::Country::with_code(code).unwrap());
            let results = scenario.under(vintage).run().unwrap();
            ["KEN", "UGA"].map(|code| results.value(code, "poor", 2040))
        };
        for (model, country) in [("ltgm", Some("KEN")), ("convergence", None)] {
            // In turn, so that a cache that confused the two would show.
            let [kenya, uganda] = poor(model, country, &of_2025::SECOND);
            let [less_equal_kenya, same_uganda] = poor(model, country, &REVISED);
            assert!(less_equal_kenya > kenya, "{model}");
            assert_eq!(same_uganda, uganda);
            assert_eq!(poor(model, country, &of_2025::SECOND), [kenya, uganda]);
        }
    }

    #[test]
    fn a_vintages_tables_are_not_parsed_until_it_is_used() {
        static ROWS: Indicators = changed_rows("gini,KEN,made-up,2023,55");
        static UNUSED: Vintage = Vintage {
            name: "unused",
            tables: Tables { indicators: &[&ROWS], ..of_2025::SECOND.tables },
            ..of_2025::SECOND
        };
        let kenya = crate::data::Country::with_code("KEN").unwrap();
        let gini = |vintage| Dataset::of(vintage).facts(kenya, 2023).history(Indicator::Gini);
        assert!(gini(Vintage::current()).is_some() && UNUSED != *Vintage::current());
        assert!(!ROWS.rows.is_parsed());
        assert_eq!(gini(&UNUSED).unwrap().at(2023), Some(55.0));
        assert!(ROWS.rows.is_parsed());
    }

    #[test]
    fn every_vintage_has_a_name_of_its_own_and_data_for_its_countries() {
        for &vintage in ALL {
            assert!(std::ptr::eq(Vintage::named(vintage.name).unwrap(), vintage));
            let countries = vintage.countries();
            assert!(countries.len() >= 185 && countries.is_sorted_by_key(|country| &country.iso3));
            for country in countries {
                let population = vintage.history(country, Indicator::Population).unwrap();
                assert!(population.at(vintage.last_projected_year).is_some(), "{}", country.iso3);
            }
        }
    }
}
