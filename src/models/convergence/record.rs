//! What the data say of each country as of a first year. It is worked out once and kept.

use std::cell::LazyCell;
use std::ops::RangeInclusive;
use std::sync::{Arc, Mutex, PoisonError};

use rayon::prelude::*;

use super::equations::{DAYS, Technology};
use crate::data::{
    Basis, CohortShare, Country, Dataset, Estimate, Facts, History, Implausible, IncomeGroup,
    Indicator, Sex, Source,
};
use crate::memo::Cache;
use crate::real::Real;
use statrs::statistics::{Data, Median};

/// Participation by cohort, in percent. It is our own stand-in: no built-in data have it.
const WOMEN_AT_WORK: [f64; 7] = [25.0, 50.0, 60.0, 62.0, 55.0, 35.0, 12.0];
const MEN_AT_WORK: [f64; 7] = [35.0, 72.0, 90.0, 93.0, 85.0, 60.0, 26.0];

pub struct Cohort {
    /// In the first year, in percent.
    pub participation: f64,
    /// Of the whole population: in the first year, and over time.
    first_share: f64,
    pub share: CohortShare,
}

/// One past year. Money is in billions.
#[derive(Clone, Copy)]
pub struct Past {
    pub gdp: f64,
    pub gdp_per_capita: f64,
    pub investment_rate: f64,
    pub workers: f64,
}

/// A country's past, as the model's own production function sees it.
#[derive(Clone, Copy)]
pub struct Accounts {
    /// In the first year of the projection, before any bounds.
    pub capital_output: f64,
    /// Over ten years. As in the study, they end in the year before the projection's first.
    pub recent_tfp_growth: f64,
    /// At the start of those ten years.
    pub earlier_tfp: f64,
}

pub struct Record {
    pub country: &'static Country,
    pub income_group: IncomeGroup,
    pub gdp_per_capita: Estimate,
    /// In each year from the first to 2100.
    pub population: Vec<f64>,
    pub women: Vec<Cohort>,
    pub men: Vec<Cohort>,
    /// Whether the cohorts follow imported rates.
    pub surveyed: bool,
    pub population_source: Source,
    /// From the first year with investment data to the first year of the projection.
    pub past: Vec<Past>,
    /// The last labor share and depreciation asked about, and what follows from them.
    kept: Mutex<Option<([f64; 2], Accounts)>>,
    pub pwt_capital_output: Estimate,
    pub price_level: Estimate,
    pub investment: Estimate,
    pub consumption_share: Estimate,
    pub export_share: Estimate,
    pub gini: Estimate,
    /// The survey's mean, in percent of the national accounts' consumption.
    pub survey_share: Estimate,
    pub has_survey: bool,
    /// What capital over GDP is held within.
    pub capital_bounds: RangeInclusive<f64>,
}

/// The record of every country of the vintage, in the order of their codes.
pub fn records(year: i32, data: Dataset) -> Arc<[Record]> {
    static KEPT: Cache<(i32, Dataset), Arc<[Record]>> = Cache::new();
    KEPT.get((year, data), || {
        data.vintage.index_all_countries();
        let read = |country| Record::read(data.facts(country, year));
        let mut records: Vec<Record> =
            data.vintage.countries().into_par_iter().filter_map(read).collect();
        fill_survey_shares(&mut records);
        records.into()
    })
}

/// A region's totals need every country, so one with no survey takes its income group's median share.
fn fill_survey_shares(records: &mut [Record]) {
    for group in IncomeGroup::ALL {
        let members = records.iter_mut().filter(|record| record.income_group == group);
        let (surveyed, others): (Vec<_>, Vec<_>) = members.partition(|record| record.has_survey);
        let shares: Vec<f64> = surveyed.iter().map(|record| record.survey_share.value).collect();
        for record in others.into_iter().filter(|_| !shares.is_empty()) {
            let source =
                Source::StandIn(format!("no survey, so the {} median", group.name()).into());
            record.survey_share =
                Estimate { value: Data::new(shares.clone()).median(), source, filled: true };
        }
    }
}

/// The share at which log-normal consumption has the survey's median.
fn survey_share(facts: Facts, consumption: f64, gini: f64) -> Option<Estimate> {
    let (median, spread) = (facts.survey_median()?, (gini / 100.0).spread_of_gini());
    let mean = DAYS * median.value * (spread * spread / 2.0).exp();
    let how = format!("fitted to the median of the {} survey", median.source.year()?);
    Some(Estimate {
        value: 100.0 * mean / consumption,
        source: Source::derived(how, median.source),
        filled: true,
    })
}

impl Record {
    fn read(facts: Facts) -> Option<Self> {
        let estimate = |indicator, basis| facts.estimate(indicator, basis, basis);
        let credible = |indicator: Indicator, basis| {
            let own =
                estimate(indicator, basis).filter(|own| facts.is_credible(indicator, own.value));
            own.or_else(|| facts.estimate(indicator, Basis::IncomeGroup, basis))
        };
        let people = facts.history(Indicator::Population)?;
        let population: Vec<f64> = people
            .within(facts.year..=facts.data.vintage.last_projected_year)
            .iter()
            .map(|p| p.1)
            .collect();
        let (women, men, surveyed) = cohorts(facts, *population.first()?)?;
        let gdp_per_capita = facts.level(Indicator::GdpPerCapita)?;
        let consumption_share = credible(Indicator::ConsumptionShare, Basis::Latest)?;
        let gini = estimate(Indicator::Gini, Basis::Latest)?;
        let survey =
            survey_share(facts, gdp_per_capita.value * consumption_share.value / 100.0, gini.value);
        let rules = &facts.data.vintage.rules;
        let (capital_bounds, pwt_capital_output) = match rules.implausible {
            Implausible::UsedWithWarning => {
                (0.0..=f64::MAX, credible(Indicator::CapitalOutput, Basis::Latest)?)
            }
            Implausible::HeldAtLimit => {
                let bounds = (rules.credible)(Indicator::CapitalOutput);
                (
                    bounds.clone(),
                    estimate(Indicator::CapitalOutput, Basis::Latest)?.held_within(&bounds),
                )
            }
        };
        Some(Self {
            has_survey: survey.is_some(),
            survey_share: survey.unwrap_or(Estimate {
                value: 100.0,
                source: Source::Setting,
                filled: true,
            }),
            capital_bounds,
            country: facts.country,
            income_group: facts.income_group()?,
            gdp_per_capita,
            population,
            women,
            men,
            surveyed,
            population_source: population_source(facts, &people),
            past: past(facts)?,
            kept: Mutex::default(),
            pwt_capital_output,
            price_level: price_level(facts)?,
            investment: credible(Indicator::Investment, Basis::Mean(10))?,
            consumption_share,
            export_share: estimate(Indicator::ExportShare, Basis::Latest)?,
            gini,
        })
    }

    pub fn accounts(&self, technology: &Technology) -> Accounts {
        let key = [technology.labor_share, technology.depreciation];
        let mut kept = self.kept.lock().unwrap_or_else(PoisonError::into_inner);
        kept.take_if(|(old, _)| *old != key);
        kept.get_or_insert_with(|| (key, self.work_out_accounts(technology))).1
    }

    fn work_out_accounts(&self, technology: &Technology) -> Accounts {
        let (capital, now) = (self.caselli_capital(technology), self.past.len() - 1);
        let tfp = |t: usize| {
            let Past { gdp, workers, .. } = self.past[t];
            technology.tfp(gdp, workers, self.bounded(capital[t], gdp))
        };
        let (first, last) = (now.saturating_sub(11), now.saturating_sub(1));
        Accounts {
            capital_output: capital[now] / self.past[now].gdp,
            recent_tfp_growth: (tfp(last) / tfp(first)).powf(1.0 / (last - first).max(1) as f64)
                - 1.0,
            earlier_tfp: tfp(first),
        }
    }

    fn bounded(&self, capital: f64, gdp: f64) -> f64 {
        capital.clamp(self.capital_bounds.start() * gdp, self.capital_bounds.end() * gdp)
    }

    /// The stock in each past year: (5) for the first, and (4) from then on.
    fn caselli_capital(&self, technology: &Technology) -> Vec<f64> {
        let early = &self.past[..self.past.len().min(3)];
        let rate = early.iter().map(|year| year.investment_rate).sum::<f64>() / early.len() as f64;
        let years = (self.past.len() - 1).min(10);
        let growth =
            (self.past[years].gdp / self.past[0].gdp).powf(1.0 / years.max(1) as f64) - 1.0;
        let first_gdp = self.past[0].gdp;
        let mut capital =
            self.bounded(technology.first_capital(rate * first_gdp, growth), first_gdp);
        let accumulate = |year: &Past| {
            let next = technology.next_capital(capital, year.investment_rate * year.gdp);
            std::mem::replace(&mut capital, next)
        };
        self.past.iter().map(accumulate).collect()
    }
}

/// The built-in counts are those of the national accounts, and then the UN's.
fn population_source(facts: Facts, people: &History) -> Source {
    let series = Source::Series(people.provenance.clone());
    match facts.imported(Indicator::Population) {
        Some(_) => series,
        None => Source::derived("the national accounts' counts, then the projection", series),
    }
}

/// The stand-in profile, scaled to imported rates or else to the country's employment, and
/// whether it was to imported rates.
fn cohorts(facts: Facts, population: f64) -> Option<(Vec<Cohort>, Vec<Cohort>, bool)> {
    let of = |sex, profile: [f64; 7]| -> Option<Vec<Cohort>> {
        let vintage = facts.data.vintage;
        let cohort = |(cohort, participation)| {
            let share = vintage.cohort_share(facts.country, sex, cohort)?;
            Some(Cohort { participation, first_share: share.at(facts.year), share })
        };
        profile.into_iter().enumerate().map(cohort).collect()
    };
    let (mut women, mut men) = (of(Sex::Female, WOMEN_AT_WORK)?, of(Sex::Male, MEN_AT_WORK)?);
    let surveyed = [
        fit_to_survey(
            &mut women,
            facts,
            [Indicator::YoungWomenAtWork, Indicator::OlderWomenAtWork],
        ),
        fit_to_survey(&mut men, facts, [Indicator::YoungMenAtWork, Indicator::OlderMenAtWork]),
    ];
    if surveyed == [true; 2] {
        return Some((women, men, true));
    }
    let employment =
        facts.history(Indicator::Employment).and_then(|history| history.at(facts.year));
    // No rate can pass 100, so where some reach it the rest make up for them.
    for _ in 0..employment.map_or(0, |_| 40) {
        let at_work: f64 =
            women.iter().chain(&men).map(|c| c.participation * c.first_share / 100.0).sum();
        let factor = employment.unwrap_or_default() / (at_work * population);
        if is_settled(factor) {
            break;
        }
        women
            .iter_mut()
            .chain(&mut men)
            .for_each(|c| c.participation = (c.participation * factor).min(100.0));
    }
    Some((women, men, false))
}

/// Whether scaling by this factor would change no more than rounding does.
fn is_settled(factor: f64) -> bool {
    (factor - 1.0).abs() < 1e-15
}

/// Scales the profile to imported rates for ages 15 to 24 and 25 up, if there are both.
fn fit_to_survey(cohorts: &mut [Cohort], facts: Facts, bands: [Indicator; 2]) -> bool {
    let [Some(young_rate), Some(older_rate)] = bands.map(|band| facts.own(band, Basis::Latest))
    else {
        return false;
    };
    let (young, older) = cohorts.split_at_mut(2);
    for (band, rate) in [(young, young_rate.value), (older, older_rate.value)] {
        for _ in 0..40 {
            let people: f64 = band.iter().map(|c| c.first_share).sum();
            let at_work: f64 = band.iter().map(|c| c.participation * c.first_share).sum();
            let factor = rate.max(0.01) * people / at_work;
            if is_settled(factor) {
                break;
            }
            band.iter_mut().for_each(|c| c.participation = (c.participation * factor).min(100.0));
        }
    }
    true
}

/// A gap in the investment data takes the nearest year's rate, and no data the income group's.
fn past(facts: Facts) -> Option<Vec<Past>> {
    const FIRST_WEO_YEAR: i32 = 1980;
    let (income, people) =
        (facts.history(Indicator::GdpPerCapita)?, facts.history(Indicator::Population)?);
    let (rates, employment) =
        (facts.history(Indicator::Investment), facts.history(Indicator::Employment));
    let usual = match &rates {
        Some(_) => f64::NAN,
        None => facts.estimate(Indicator::Investment, Basis::IncomeGroup, Basis::Mean(20))?.value,
    };
    let first_rate =
        rates.as_ref().and_then(|rates| rates.points.first()).map_or(FIRST_WEO_YEAR, |p| p.0);
    let since = first_rate.max(income.points.first()?.0).min(facts.year);
    // Workers are counted one way throughout: by employment if it covers the last eleven years.
    let employment =
        employment.filter(|e| e.at(facts.year).and(e.at(since.max(facts.year - 11))).is_some());
    let working_age = LazyCell::new(|| facts.history(Indicator::WorkingAgeShare));
    let in_year = |year| {
        let (gdp_per_capita, population) = (income.nearest(year)?.1, people.at(year)?);
        let rate =
            rates.as_ref().and_then(|rates| rates.nearest(year)).map_or(usual, |(_, rate)| rate);
        let workers = match &employment {
            Some(employment) => employment.nearest(year)?.1,
            None => population * working_age.as_ref()?.at(year)? / 100.0 * 2.0 / 3.0,
        };
        // The data have a few rates below zero, which would use the stock up.
        Some(Past {
            gdp: gdp_per_capita * population / 1e3,
            gdp_per_capita,
            investment_rate: rate.max(1.0) / 100.0,
            workers,
        })
    };
    let mut past = Vec::with_capacity((since..=facts.year).count());
    for year in since..=facts.year {
        past.push(in_year(year)?);
    }
    Some(past)
}

/// Dollar GDP over real GDP, relative to the same for the US.
fn price_level(facts: Facts) -> Option<Estimate> {
    let prices = |facts: Facts| {
        let real = facts.history(Indicator::GdpPerCapita)?;
        Some(
            facts
                .history(Indicator::DollarGdpPerCapita)?
                .combined(&real, |dollars, real| dollars / real),
        )
    };
    let us = prices(Facts { country: Country::with_code("USA")?, ..facts })?;
    let relative = prices(facts)?.combined(&us, |own, us| own / us);
    let (year, value) = relative.nearest(facts.year)?;
    Some(Estimate {
        value,
        source: Source::derived(
            "dollar GDP over real GDP",
            Source::Figure { of: relative.provenance, years: year..=year },
        ),
        filled: year != facts.year,
    })
}
