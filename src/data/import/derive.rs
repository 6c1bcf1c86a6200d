//! From what a file measures to the models' indicators.

use std::collections::BTreeMap;

use super::account::country_name;
use super::known::{Measure, Panel};
use crate::data::{Country, Dataset, History, Indicator};
use crate::notice::Notice;
use crate::{text, units};

/// The indicators that the measures are, or give. One that the file has itself comes first.
pub fn derive(
    measures: BTreeMap<Measure, Panel>,
    notices: &mut Vec<Notice>,
) -> BTreeMap<Indicator, Panel> {
    let value = |measure, key| measures.get(&measure)?.get(&key).copied();
    let mut indicators = BTreeMap::<Indicator, Panel>::new();
    let mut borrowed_gdp = false;
    for (&measure, panel) in &measures {
        for (&(code, year), &own) in panel {
            let growth = || Some(100.0 * (own / value(measure, (code, year - 1))? - 1.0));
            let (indicator, derived) = match measure {
                Measure::Is(indicator) => (indicator, Some(own)),
                Measure::TfpIndex => (Indicator::TfpGrowth, growth()),
                Measure::HumanCapitalIndex => (Indicator::HumanCapitalGrowth, growth()),
                Measure::Dependency => (Indicator::WorkingAgeShare, Some(1e4 / (100.0 + own))),
                Measure::RealCapital => (
                    Indicator::CapitalOutput,
                    value(Measure::RealGdp, (code, year)).map(|gdp| own / gdp),
                ),
                Measure::FdiDollars | Measure::DebtDollars => {
                    let indicator = if measure == Measure::FdiDollars {
                        Indicator::Fdi
                    } else {
                        Indicator::Debt
                    };
                    if value(Measure::Is(indicator), (code, year)).is_some() {
                        continue;
                    }
                    let in_file = value(Measure::GdpDollars, (code, year));
                    borrowed_gdp |= in_file.is_none();
                    (
                        indicator,
                        in_file.or_else(|| dollar_gdp(code, year)).map(|gdp| 100.0 * own / gdp),
                    )
                }
                _ => continue,
            };
            if let Some(derived) = derived {
                indicators.entry(indicator).or_default().entry((code, year)).or_insert(derived);
            }
        }
    }
    notices.extend(borrowed_gdp.then(|| {
        Notice::note(
            "FDI or debt in dollars is divided by the built-in dollar GDP, in the years that has.",
        )
    }));
    indicators
}

fn dollar_gdp(code: &str, year: i32) -> Option<f64> {
    let facts = Dataset::default().facts(Country::with_code(code)?, year);
    let figure = |indicator| History::at(&*facts.history(indicator)?, year);
    Some(figure(Indicator::DollarGdpPerCapita)? * figure(Indicator::Population)? * 1e6)
}

pub fn drop_impossible(indicator: Indicator, panel: &mut Panel) -> Option<Notice> {
    let impossible: Vec<_> =
        panel.extract_if(.., |_, value| !indicator.possible().contains(value)).collect();
    let ((code, year), value) = impossible.first()?;
    let hint = if indicator == Indicator::Population {
        " It is in millions, unless its heading says thousands or persons."
    } else {
        ""
    };
    Some(Notice::warning(format!(
        "Left out {} of {} that cannot be right, such as {} for {} in {year}.{hint}",
        text::count(impossible.len(), "value"),
        indicator.in_words(),
        units::exact(units::rounded(*value, 3)),
        country_name(code),
    )))
}
