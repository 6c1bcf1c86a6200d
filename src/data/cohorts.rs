//! The population by sex and age cohort.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use foldhash::fast::RandomState;

use super::{Country, packed};

pub const COHORTS: [&str; 7] = ["15-19", "20-24", "25-29", "30-49", "50-59", "60-64", "65-plus"];
const FIRST_YEAR: i32 = 1990;
const DECADES: usize = 12;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Sex {
    Female,
    Male,
}

/// The shares of every tenth year, in percent, by country, sex and cohort.
pub struct Cohorts(HashMap<(u32, Sex, usize), &'static str, RandomState>);

impl Cohorts {
    pub fn parse(text: &'static str) -> Self {
        let row = |line: &'static str| {
            let (country, rest) = packed::first_cell(line)?;
            let (sex, rest) = packed::first_cell(rest)?;
            let (cohort, shares) = packed::first_cell(rest)?;
            let sex = match sex {
                "female" => Sex::Female,
                "male" => Sex::Male,
                _ => return None,
            };
            let cohort = COHORTS.iter().position(|known| *known == cohort)?;
            Some(((packed::code(country)?, sex, cohort), shares))
        };
        Self(packed::lines(text).filter_map(row).collect::<Vec<_>>().into_iter().collect())
    }

    /// The share of the whole population of the cohort in this place of [`COHORTS`].
    pub fn share(&self, country: &Country, sex: Sex, cohort: usize) -> Option<CohortShare> {
        let row = self.0.get(&(packed::code(&country.iso3)?, sex, cohort))?;
        let mut decades = Vec::with_capacity(DECADES);
        decades.extend(packed::numbers(row).flatten().map(|percent| percent / 100.0));
        Some(CohortShare { decades })
    }
}

/// One cohort's share of the whole population, as a fraction.
pub struct CohortShare {
    decades: Vec<f64>,
}

impl CohortShare {
    pub fn in_years(&self, years: RangeInclusive<i32>) -> Vec<f64> {
        between_decades(&self.decades, years.start() - FIRST_YEAR..=years.end() - FIRST_YEAR)
    }

    pub fn at(&self, year: i32) -> f64 {
        self.in_years(year..=year)[0]
    }
}

/// Cubics that meet each decade's value with the slope between its neighbours, so many years on
/// from the first. Beyond the ends it is flat.
fn between_decades(decades: &[f64], years_on: RangeInclusive<i32>) -> Vec<f64> {
    let (from, until) = (*years_on.start(), years_on.end() + 1);
    let [first, .., end] = *decades else { return years_on.map(|_| f64::NAN).collect() };
    let mut values = Vec::with_capacity(years_on.count());
    let last = decades.len() - 1;
    let slope = |at: usize| {
        let (before, after) = (at.saturating_sub(1), (at + 1).min(last));
        (decades[after] - decades[before]) / (after - before) as f64
    };
    values.extend((from..until.min(0)).map(|_| first));
    let decades_met =
        (0..last).zip((0..).step_by(10)).filter(|(_, start)| (from - 9..until).contains(start));
    for (left, start) in decades_met {
        let (level, rise) = (decades[left], decades[left + 1] - decades[left]);
        let bends = (slope(left) - rise, slope(left + 1) - rise);
        values.extend((from.max(start)..until.min(start + 10)).map(|year| {
            let t = 0.1 * f64::from(year - start);
            level + t * rise + t * (1.0 - t) * (bends.0 * (1.0 - t) - bends.1 * t)
        }));
    }
    values.extend((from.max(10 * last as i32)..until).map(|_| end));
    values
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_parabola_is_followed_exactly() {
        assert!((between_decades(&[0.0, 1.0, 4.0, 9.0], 14..=14)[0] - 1.96).abs() < 1e-12);
    }

    #[test]
    fn beyond_its_decades_a_share_is_held() {
        let shares = between_decades(&[1.0, 3.0], -2..=12);
        assert_eq!((&shares[..3], &shares[12..]), (&[1.0; 3][..], &[3.0; 3][..]));
    }

    #[test]
    fn kenyas_working_ages_in_2050_are_the_uns() {
        let kenya = Country::with_code("KEN").unwrap();
        let of = |sex| {
            (0..6).map(move |cohort| {
                crate::data::Vintage::current().cohort_share(kenya, sex, cohort).unwrap().at(2050)
            })
        };
        assert!((of(Sex::Female).chain(of(Sex::Male)).sum::<f64>() - 0.6612).abs() < 1e-4);
    }
}
