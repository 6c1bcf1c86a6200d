//! The labor force, by sex and age cohort. Rates are in percent here, as in (2) and (3).

use std::ops::RangeInclusive;

use super::choices::GenderGaps;
use super::record::Record;
use crate::data::COHORTS;

/// With these, each sex and cohort keeps its participation rate.
pub const NO_DRIFT: f64 = 1.0;
pub const NO_BOUNDS: (f64, f64) = (0.0, 100.0);

impl GenderGaps {
    /// d, unless a cohort is given its own.
    pub fn persistence(self) -> f64 {
        match self {
            Self::Held => NO_DRIFT,
            Self::Closing => 0.99,
        }
    }
}

/// How one rate of one cohort moves.
#[derive(Clone)]
pub struct Drift {
    /// m or d
    pub persistence: f64,
    pub bounds: RangeInclusive<f64>,
}

/// For each cohort, the men's rate and the gap between men's and women's.
pub struct Participation {
    pub male: Vec<Drift>,
    pub gap: Vec<Drift>,
    /// The part of the distance to its bound that a rate outside it closes each year.
    pub speed_to_bound: f64,
}

impl Drift {
    /// (2) for the men's rate, and (3) for the gap: ln x = persistence × ln(last year's x).
    fn next(&self, rate: f64, speed_to_bound: f64) -> f64 {
        let within = |rate: f64| rate.max(*self.bounds.start()).min(*self.bounds.end());
        if within(rate) != rate {
            rate + speed_to_bound * (within(rate) - rate)
        } else if self.persistence == 1.0 {
            rate
        } else {
            within(rate.powf(self.persistence))
        }
    }
}

impl Participation {
    /// The labor force as a share of the population, in each of so many years.
    pub fn share_at_work(&self, record: &Record, first_year: i32, years: usize) -> Vec<f64> {
        let mut shares = vec![0.0; years];
        for cohort in 0..COHORTS.len() {
            let (women, men) = (&record.women[cohort], &record.men[cohort]);
            let (mut male, mut gap) = (men.participation, men.participation - women.participation);
            let [women, men] = [women, men]
                .map(|of| of.share.in_years(first_year..=first_year + years as i32 - 1));
            let mut year = 0;
            while year < years {
                // Rates that have stopped moving serve for all the years left.
                let next = self.next(cohort, male, gap);
                let until = if next == (male, gap) { years } else { year + 1 };
                let rates = (male / 100.0, (male - gap).clamp(0.0, 100.0) / 100.0);
                let people = men[year..until].iter().zip(&women[year..until]);
                for (share, (men, women)) in shares[year..until].iter_mut().zip(people) {
                    *share += men * rates.0 + women * rates.1;
                }
                (year, (male, gap)) = (until, next);
            }
        }
        shares
    }

    /// (3) has no meaning where women work as much as men, so such a gap is held.
    fn next(&self, cohort: usize, male: f64, gap: f64) -> (f64, f64) {
        let gap = if gap > 0.0 { self.gap[cohort].next(gap, self.speed_to_bound) } else { gap };
        (self.male[cohort].next(male, self.speed_to_bound), gap)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rate_follows_its_autoregression_within_its_bounds() {
        let drift = Drift { persistence: 0.5, bounds: 6.0..=80.0 };
        assert_eq!(drift.next(64.0, 0.1), 8.0);
        assert_eq!(drift.next(16.0, 0.1), 6.0);
        assert_eq!(drift.next(90.0, 0.1), 89.0);
    }

    #[test]
    fn a_gap_in_womens_favour_is_held() {
        let drift = || vec![Drift { persistence: 0.5, bounds: 0.0..=100.0 }];
        let participation = Participation { male: drift(), gap: drift(), speed_to_bound: 0.1 };
        assert_eq!(participation.next(0, 81.0, -3.0), (9.0, -3.0));
        assert_eq!(participation.next(0, 81.0, 4.0), (9.0, 2.0));
    }
}
