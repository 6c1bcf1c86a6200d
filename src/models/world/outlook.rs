//! An imported baseline, such as CEPII's, added up over a region's countries.

use super::targets::SMOOTHING;
use crate::data::{Country, History, Indicator, Source};
use crate::inputs::{Found, Inputs, Value};
use crate::years::YearPath;

/// In percent of GDP. Proportional changes in a smaller saving rate mean nothing.
const LEAST_SAVING: f64 = 5.0;

pub struct Outlook<'a> {
    pub inputs: &'a Inputs,
    pub countries: &'a [&'static Country],
}

impl Outlook<'_> {
    fn of(&self, country: &'static Country, indicator: Indicator) -> Option<&History> {
        let rules = &self.inputs.data.vintage.rules;
        let counts = rules.follows_whole_outlook || indicator == Indicator::GdpOutlook;
        self.inputs.data.imports.histories(country, indicator).next().filter(|_| counts)
    }

    /// A year's figure over the year before's, among the countries that have both. Saving rates and
    /// the growth of TFP are weighted by GDP.
    pub fn factor(&self, indicator: Indicator, year: i32) -> Option<f64> {
        let terms = |&country: &&'static Country| {
            let pair = |indicator| {
                let history = self.of(country, indicator)?;
                Some([history.at(year - 1)?, history.at(year)?])
            };
            let [before, now] = pair(indicator)?;
            Some(match indicator {
                Indicator::SavingOutlook => {
                    let gdp = pair(Indicator::GdpOutlook)?;
                    [before * gdp[0], gdp[0], now * gdp[1], gdp[1]]
                }
                Indicator::TfpOutlook => {
                    let [gdp, _] = pair(Indicator::GdpOutlook)?;
                    [gdp, gdp, gdp * now / before, gdp]
                }
                _ => [before, 1.0, now, 1.0],
            })
        };
        let add = |sum: [f64; 4], terms: [f64; 4]| std::array::from_fn(|n| sum[n] + terms[n]);
        let [before, weight_before, now, weight] =
            self.countries.iter().filter_map(terms).reduce(add)?;
        let is_small = indicator == Indicator::SavingOutlook
            && f64::min(before / weight_before, now / weight) < LEAST_SAVING;
        (!is_small).then(|| now / before * (weight_before / weight))
    }

    /// In percent. In the years that the baseline does not reach, it is the `usual` growth.
    pub fn growth(&self, indicator: Indicator, usual: Option<&Found>) -> Option<Found> {
        let covered: Vec<_> =
            self.countries.iter().filter_map(|country| self.of(country, indicator)).collect();
        let source = Source::derived(
            format!("projections for {} of {} countries", covered.len(), self.countries.len()),
            Source::Series(covered.first()?.provenance.clone()),
        );
        let rate = |year| {
            let imported = self.factor(indicator, year).map(|factor| 100.0 * (factor - 1.0));
            Some((year, imported.or_else(|| usual?.value.at(year))?))
        };
        let (first, last) = self.inputs.span();
        let path = YearPath::through((first + SMOOTHING.start() + 1..=last).filter_map(rate))?;
        Some(Found::new(Value::Path(path), source))
    }

    /// In each of the run's years, over the first. It ends where the baseline does.
    pub fn index(&self, indicator: Indicator) -> Vec<f64> {
        let (first, last) = self.inputs.span();
        let mut index = vec![1.0];
        for factor in (first + 1..=last).map_while(|year| self.factor(indicator, year)) {
            index.push(index[index.len() - 1] * factor);
        }
        index
    }
}
