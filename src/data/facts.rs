//! Turning a country's history into one number: its latest value, a mean, or the income group's.

use std::borrow::Cow;
use std::cmp::Reverse;
use std::ops::RangeInclusive;

use statrs::statistics::{Data, Median};

use super::source::{Prices, Pull};
use super::{
    Basis, Country, Dataset, Definition, History, IncomeGroup, Indicator, PovertyLine, Provenance,
    Publisher, Source,
};
use crate::memo::Cache;

/// The built-in poverty at a daily line is only estimated from a survey, so a published rate may be
/// older than that survey by so many years.
const LEAD_OF_A_PUBLISHED_RATE: i32 = 5;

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

    /// The series in the user's imports, the latest import's first, and then those in the snapshot.
    pub(super) fn all_imported(
        self,
        indicator: Indicator,
    ) -> impl Iterator<Item = &'static History> {
        // The ratio in an import of the Penn World Table is at international prices.
        let (stored, from_pwt) = match (indicator, self.data.vintage.rules.capital_prices) {
            (Indicator::CapitalOutput, Prices::National) => (indicator, Some(false)),
            (Indicator::InternationalCapitalOutput, _) => (Indicator::CapitalOutput, Some(true)),
            _ => (indicator, None),
        };
        let fits = move |history: &&History| {
            from_pwt.is_none_or(|wanted| wanted == (history.provenance.publisher == Publisher::Pwt))
        };
        let updated = self
            .data
            .snapshot
            .into_iter()
            .flat_map(move |snapshot| snapshot.histories(self.country, stored));
        self.data.imports.histories(self.country, stored).chain(updated).filter(fits)
    }

    /// The series of the latest import that has it, whatever its years.
    pub fn latest_import(self, indicator: Indicator) -> Option<&'static History> {
        self.all_imported(indicator).next()
    }

    /// The imported series in force: the newest, unless the built-in one is newer still.
    pub fn imported(self, indicator: Indicator) -> Option<&'static History> {
        let (latest, rules) = (self.latest_import(indicator)?, &self.data.vintage.rules);
        if rules.observed_until.is_none() || latest.provenance.replaces {
            return Some(latest);
        }
        let currency = |history: &History| {
            history.currency(self.year, if self.blind { 0 } else { rules.years_after })
        };
        let alike = self
            .all_imported(indicator)
            .filter(|other| other.provenance.is_like(&latest.provenance));
        // Of two that are as new, the later import wins.
        let newest = alike.min_by_key(|history| Reverse(currency(history)))?;
        let is_outdated = self.built_in_currency(indicator, &newest.provenance) > currency(newest);
        (!is_outdated).then_some(newest)
    }

    /// How new the built-in series is, if it measures what this one does and is no mere stand-in.
    fn built_in_currency(self, indicator: Indicator, like: &Provenance) -> Option<i32> {
        let facts = Self { data: Dataset::of(self.data.vintage), ..self };
        if let Some(Definition::Poverty(PovertyLine::Daily(_))) = like.definition {
            let (surveyed, _) = facts.history(Indicator::SurveyMedian)?.nearest(self.year)?;
            return (surveyed <= self.year).then_some(surveyed - LEAD_OF_A_PUBLISHED_RATE);
        }
        let built_in = facts.history(indicator)?;
        let competes = built_in.provenance.is_like(like) && !built_in.is_estimated();
        let year = self.year.min(self.data.vintage.latest_year);
        built_in.currency(year, 0).filter(|_| competes)
    }

    /// Whether the built-in series would stay beside one that ends in `last_year`.
    pub fn has_newer(self, indicator: Indicator, other: &Provenance, last_year: i32) -> bool {
        let last_outturn = last_year.min(other.forecast_after.unwrap_or(i32::MAX));
        !other.replaces && self.built_in_currency(indicator, other) > Some(last_outturn)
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
            (Some(imported), Some(recorded))
                if indicator.is_demographic()
                    && self.data.vintage.rules.observed_until.is_some() =>
            {
                Some(Cow::Owned(imported.laid_over(&recorded)))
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
            filled: history.is_estimated()
                || !timely
                || (history.provenance.is_forecast(last) && rules.observed_until.is_some()),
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
        let vintage = self.data.vintage;
        let countries =
            group.map_or_else(|| vintage.countries(), |group| vintage.countries_in(group));
        let peers = countries.into_iter().map(|country| Self { country, ..self });
        let mut histories: Vec<_> = peers.filter_map(|peer| peer.history(indicator)).collect();
        if self.data.vintage.rules.observed_until.is_some() {
            // Definitions are never mixed, so the commonest stands alone.
            let alike = |one: &Provenance| {
                histories.iter().filter(|other| other.provenance.is_like(one)).count()
            };
            let first = &histories.first()?.provenance;
            let commonest = if 2 * alike(first) > histories.len() {
                first
            } else {
                histories.iter().map(|history| &history.provenance).max_by_key(|of| alike(of))?
            }
            .clone();
            histories.retain(|history| history.provenance.is_like(&commonest));
        }
        let windows: Vec<_> =
            histories.iter().filter_map(|history| self.window(history, basis)).collect();
        let years = || windows.iter().copied().flatten().map(|point| point.0);
        let (first, last) = (years().min()?, years().max()?);
        let values: Vec<f64> = windows.iter().map(|window| mean(window)).collect();
        let provenance = histories.first().map(|history| history.provenance.clone());
        let source = Source::Median { group, of: provenance?, years: first..=last };
        Some(Estimate { value: Data::new(values).median(), source, filled: true })
    }
}

fn mean(points: &[(i32, f64)]) -> f64 {
    points.iter().map(|(_, value)| value).sum::<f64>() / points.len() as f64
}
