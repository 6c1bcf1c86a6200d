//! Turning a country's history into one number: its latest value, a mean, or the income group's.

use std::{borrow::Cow, ops::RangeInclusive};

use statrs::statistics::{Data, Median};

use super::{
    Basis, Country, Dataset, History, IncomeGroup, Indicator, Publisher, Source,
    source::{Prices, Pull},
};
use crate::memo::Cache;

/// A number drawn from the data.
#[derive(Clone, Debug, PartialEq)]
pub struct Estimate {
    pub value: f64,
    pub source: Source,
    /// Whether it comes, in whole or in part, from other countries or distant years.
    pub filled: bool,
}

impl Estimate {
    /// The nearest value within `bounds`, marked if it is another.
    pub fn held_within(self, bounds: &RangeInclusive<f64>) -> Self {
        if bounds.contains(&self.value) {
            return self;
        }
        let value = self.value.clamp(*bounds.start(), *bounds.end());
        Self {
            value,
            source: Source::Held { raw: self.value, of: Box::new(self.source) },
            filled: true,
        }
    }
}

/// The data on one country, as seen from one year.
#[derive(Clone, Copy, PartialEq)]
pub struct Facts {
    pub country: &'static Country,
    pub year: i32,
    pub data: Dataset,
    /// Whether all that came after the year is hidden, population aside.
    pub blind: bool,
}

impl Dataset {
    pub fn facts(self, country: &'static Country, year: i32) -> Facts {
        Facts { country, year, data: self, blind: false }
    }
}

impl Facts {
    pub fn income_group(self) -> Option<IncomeGroup> {
        self.data.vintage.income_group(self.country)
    }

    /// The series in the user's imports alone, whatever its years.
    pub fn imported(self, indicator: Indicator) -> Option<&'static History> {
        let stored = |indicator| self.data.imports.history(self.country, indicator);
        // The ratio in an import of the Penn World Table is at international prices.
        let from_pwt = |history: &&History| history.provenance.publisher == Publisher::Pwt;
        match (indicator, self.data.vintage.rules.capital_prices) {
            (Indicator::CapitalOutput, Prices::National) => {
                stored(indicator).filter(|h| !from_pwt(h))
            }
            (Indicator::InternationalCapitalOutput, _) => {
                stored(Indicator::CapitalOutput).filter(from_pwt)
            }
            _ => stored(indicator),
        }
    }

    /// Whether a value of the indicator is believable for decades on end.
    pub fn is_credible(self, indicator: Indicator, value: f64) -> bool {
        (self.data.vintage.rules.credible)(indicator).contains(&value)
    }

    pub fn history(self, indicator: Indicator) -> Option<Cow<'static, History>> {
        let known = |history: Cow<'static, History>| {
            if self.blind && !indicator.is_demographic() {
                history.until(self.year).map(Cow::Owned)
            } else {
                Some(history)
            }
        };
        let imported = self.imported(indicator).map(Cow::Borrowed).and_then(known);
        match (imported, self.recorded(indicator).and_then(known)) {
            (Some(imported), Some(recorded)) if indicator.is_needed_yearly() => {
                Some(Cow::Owned(imported.spliced(&recorded)))
            }
            (imported, recorded) => imported.or(recorded),
        }
    }

    /// From the built-in table, or worked out from other indicators.
    fn recorded(self, indicator: Indicator) -> Option<Cow<'static, History>> {
        let growth = |level| Some(self.history(level)?.growth());
        let vintage = self.data.vintage;
        let built_in = |indicator| vintage.history(self.country, indicator).map(Cow::Borrowed);
        let derived = match indicator {
            Indicator::CapitalOutput if vintage.rules.capital_prices == Prices::National => {
                return built_in(Indicator::CapitalValue);
            }
            Indicator::InternationalCapitalOutput => return built_in(Indicator::CapitalOutput),
            Indicator::Gdp => {
                let people = self.history(Indicator::Population)?;
                let income = self.history(Indicator::GdpPerCapita)?;
                income.combined(&people, |dollars, millions| dollars * millions / 1e3)
            }
            Indicator::GdpGrowth => growth(Indicator::Gdp)?,
            Indicator::GrowthPerCapita => growth(Indicator::GdpPerCapita)?,
            Indicator::PopulationGrowth => growth(Indicator::Population)?,
            Indicator::WorkingAgeGrowth => growth(Indicator::WorkingAgeShare)?,
            _ => return built_in(indicator),
        };
        Some(Cow::Owned(derived))
    }

    /// The indicator on `basis`, from the income group where the country has no data.
    /// `usual` is the basis on which the group's members are measured.
    pub fn estimate(self, indicator: Indicator, basis: Basis, usual: Basis) -> Option<Estimate> {
        let rules = &self.data.vintage.rules;
        match basis {
            Basis::IncomeGroup => self.of_income_group(indicator, usual),
            Basis::Blended => self.blend(indicator, rules.blended_weight, Pull::WorldMedian),
            Basis::Anchored => {
                self.blend(indicator, rules.anchored_weight, Pull::Rate(rules.anchor))
            }
            Basis::International => {
                self.estimate(Indicator::InternationalCapitalOutput, Basis::Latest, usual)
            }
            Basis::Latest | Basis::Mean(_) => {
                self.own(indicator, basis).or_else(|| self.of_income_group(indicator, basis))
            }
        }
    }

    /// The country's own figure, if it has one.
    pub fn own(self, indicator: Indicator, basis: Basis) -> Option<Estimate> {
        let history = self.history(indicator)?;
        let window = self.window(&history, basis)?;
        let (first, last) = (window.first()?.0, window.last()?.0);
        let rules = &self.data.vintage.rules;
        let timely = (-rules.years_before..=rules.years_after).contains(&(last - self.year));
        Some(Estimate {
            value: mean(window),
            source: Source::Figure { of: history.provenance.clone(), years: first..=last },
            filled: history.is_estimated() || !timely,
        })
    }

    /// The country's level in the year itself. One from another year stands in for it, marked.
    pub fn level(self, indicator: Indicator) -> Option<Estimate> {
        let dated_otherwise = self.history(indicator)?.at(self.year).is_none();
        let estimate = self.own(indicator, Basis::Latest)?;
        Some(Estimate { filled: estimate.filled || dated_otherwise, ..estimate })
    }

    fn window(self, history: &History, basis: Basis) -> Option<&[(i32, f64)]> {
        let length = match basis {
            Basis::Mean(years) => years,
            Basis::Blended | Basis::Anchored => 20,
            Basis::Latest | Basis::IncomeGroup | Basis::International => 1,
        };
        let (last, _) = history.nearest(self.year)?;
        Some(history.within(last - length + 1..=last))
    }

    fn of_income_group(self, indicator: Indicator, basis: Basis) -> Option<Estimate> {
        // Today's income groups would give away who has grown since.
        let group = if self.blind { None } else { Some(self.income_group()?) };
        self.median(indicator, basis, group)
    }

    /// The country's 20-year mean with this weight, and what it is pulled toward with the rest.
    fn blend(self, indicator: Indicator, weight: f64, toward: Pull) -> Option<Estimate> {
        let past = self.estimate(indicator, Basis::Mean(20), Basis::Mean(20))?;
        let steady = match toward {
            Pull::WorldMedian => self.median(indicator, Basis::Mean(20), None)?.value,
            Pull::Rate(rate) => rate,
        };
        Some(Estimate {
            value: weight * past.value + (1.0 - weight) * steady,
            source: Source::Blend {
                past: Box::new(past.source),
                past_is_own: !past.filled,
                weight,
                toward,
            },
            filled: true,
        })
    }

    /// The median over an income group, or else over all countries.
    pub fn median(
        self,
        indicator: Indicator,
        basis: Basis,
        group: Option<IncomeGroup>,
    ) -> Option<Estimate> {
        type Asked = (Indicator, Basis, Option<IncomeGroup>, i32, bool, Dataset);
        static KEPT: Cache<Asked, Option<Estimate>, 64> = Cache::new();
        let asked = (indicator, basis, group, self.year, self.blind, self.data);
        KEPT.get(asked, || self.work_out_median(indicator, basis, group))
    }

    fn work_out_median(
        self,
        indicator: Indicator,
        basis: Basis,
        group: Option<IncomeGroup>,
    ) -> Option<Estimate> {
        let mut values = Vec::new();
        let mut provenance = None;
        let (mut first, mut last) = (i32::MAX, i32::MIN);
        for country in self.data.vintage.countries() {
            let peer = Self { country, ..self };
            if group.is_some() && peer.income_group() != group {
                continue;
            }
            let Some(history) = peer.history(indicator) else { continue };
            let Some(window) = self.window(&history, basis) else { continue };
            values.push(mean(window));
            first = first.min(window.first()?.0);
            last = last.max(window.last()?.0);
            provenance.get_or_insert_with(|| history.provenance.clone());
        }
        let source = Source::Median { group, of: provenance?, years: first..=last };
        Some(Estimate { value: Data::new(values).median(), source, filled: true })
    }
}

fn mean(points: &[(i32, f64)]) -> f64 {
    points.iter().map(|(_, value)| value).sum::<f64>() / points.len() as f64
}
