//! The population by sex and age cohort.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use super::Country;

pub const COHORTS: [&str; 7] = ["15-19", "20-24", "25-29", "30-49", "50-59", "60-64", "65-plus"];
const FIRST_YEAR: i32 = 1990;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sex {
    Female,
    Male,
}

/// The shares of every tenth year, by "iso3,sex,cohort".
pub struct Cohorts(HashMap<&'static str, &'static str>);

impl Cohorts {
    pub fn parse(text: &'static str) -> Self {
        Self(text.lines().filter_map(|line| line.rsplit_once(',')).collect())
    }

    /// A cohort's share of the whole population in each of `years`, as a fraction.
    pub fn shares(
        &self,
        country: &Country,
        sex: Sex,
        cohort: &str,
        years: RangeInclusive<i32>,
    ) -> Option<Vec<f64>> {
        let sex = match sex {
            Sex::Female => "female",
            Sex::Male => "male",
        };
        let row = self.0.get(format!("{},{sex},{cohort}", country.iso3).as_str())?;
        let decades: Vec<f64> = row.split(' ').filter_map(|share| share.parse().ok()).collect();
        Some(years.map(|year| between_decades(&decades, year - FIRST_YEAR) / 100.0).collect())
    }
}

/// A cubic that meets each decade's value with the slope between its neighbours.
fn between_decades(decades: &[f64], years_on: i32) -> f64 {
    let Some(last) = decades.len().checked_sub(1).filter(|&last| last > 0) else { return f64::NAN };
    let position = (f64::from(years_on) / 10.0).clamp(0.0, last as f64);
    let left = (position as usize).min(last - 1);
    let slope = |at: usize| {
        let (before, after) = (at.saturating_sub(1), (at + 1).min(last));
        (decades[after] - decades[before]) / (after - before) as f64
    };
    let (t, rise) = (position - left as f64, decades[left + 1] - decades[left]);
    let bend = (slope(left) - rise) * (1.0 - t) - (slope(left + 1) - rise) * t;
    decades[left] + t * rise + t * (1.0 - t) * bend
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_parabola_is_followed_exactly() {
        assert!((between_decades(&[0.0, 1.0, 4.0, 9.0], 14) - 1.96).abs() < 1e-12);
    }

    #[test]
    fn kenyas_working_ages_in_2050_are_the_uns() {
        let kenya = Country::with_code("KEN").unwrap();
        let of = |sex| {
            COHORTS[..6].iter().map(move |cohort| {
                crate::data::Vintage::current()
                    .cohort_shares(kenya, sex, cohort, 2050..=2050)
                    .unwrap()[0]
            })
        };
        assert!((of(Sex::Female).chain(of(Sex::Male)).sum::<f64>() - 0.6612).abs() < 1e-4);
    }
}
