//! A school reform, which reaches the workforce cohort by cohort. It joins the Human Capital Index's
//! formula (Kraay 2018) to the cohorts of Collin and Weil (2020), numbered as in `docs/policy.md`.

use super::block::Block;
use crate::data::WorkerAges;
use crate::error::Result;
use crate::models::draws::{Draws, Reader, Variable};
use crate::models::ltgm::choices::Schools;
use crate::models::ltgm::growth::Trends;
use crate::real::Real;

/// The harmonized test score at which a year of school counts in full.
const FULL_SCORE: f64 = 625.0;

pub struct Schooling {
    years_of_school: Variable,
    test_score: Variable,
    yearly_return: Variable,
    delay: Variable,
    /// Each age's share of workers, from the first year to the one after the last.
    ages: Vec<[f64; WorkerAges::SPAN]>,
}

/// M in each of those years. Growth does not change it.
pub struct Skills<N> {
    first_year: i32,
    multiples: Vec<N>,
}

impl<N: Real> Skills<N> {
    /// Workers' human capital over what it would be without the reform.
    pub fn multiple(&self, year: i32) -> N {
        self.multiples[(year - self.first_year) as usize]
    }
}

impl Schooling {
    /// (S1) Years of school, adjusted for what is learned in them.
    fn learning<N: Real>(&self, draws: &Draws<N>, year: i32) -> N {
        draws.at(&self.years_of_school, year) * draws.at(&self.test_score, year) / FULL_SCORE
    }

    /// (S2) G - 1 for the cohort that turns 20 in each year. It has every yearly rise in learning that
    /// came at least the delay before, and a part of one if the delay is no whole number.
    fn cohort_gains<N: Real>(&self, draws: &Draws<N>, first_year: i32) -> Vec<N> {
        let rise = |year| self.learning(draws, year) - self.learning(draws, year - 1);
        let rises: Vec<N> = (first_year + 1..).take(self.ages.len() - 1).map(rise).collect();
        let (yearly_return, delay) = (draws.first(&self.yearly_return), draws.first(&self.delay));
        let part_reached = |years_since: usize| (-delay + years_since as f64).clamp(0.0, 1.0);
        let reached: Vec<N> = (1..self.ages.len()).map(part_reached).collect();
        let gain = |cohort: usize| {
            let latest_first = rises[..cohort].iter().rev().zip(&reached);
            let learned = latest_first.fold(N::from(0.0), |sum, (&rise, &part)| sum + rise * part);
            (yearly_return * learned).exp() - 1.0
        };
        (0..self.ages.len()).map(gain).collect()
    }

    /// (S3) The mean of G over those aged 20 to 64. Those who turned 20 earlier gain nothing.
    fn workforce_multiples<N: Real>(&self, gains: &[N]) -> Vec<N> {
        let multiple = |(year, shares): (usize, &[f64; WorkerAges::SPAN])| {
            let youngest_first = gains[..=year].iter().rev().zip(shares);
            youngest_first.fold(N::ONE, |sum, (&gain, &share)| sum + gain * share)
        };
        self.ages.iter().enumerate().map(multiple).collect()
    }
}

impl Block for Schooling {
    type State<N: Real> = Skills<N>;

    fn read(reader: &Reader) -> Result<Option<Self>> {
        let inputs = reader.inputs;
        if !inputs.holds(Schools::Reform.chosen()) {
            return Ok(None);
        }
        let ages = inputs.country.and_then(|country| inputs.data.vintage.worker_ages(country));
        let (ages, (first_year, last_year)) =
            (ages.unwrap_or_else(WorkerAges::even), inputs.span());
        Ok(Some(Self {
            years_of_school: reader.number("school_years")?,
            test_score: reader.number("test_score")?,
            yearly_return: reader.fraction("school_return")?,
            delay: reader.number("school_delay")?,
            ages: (first_year..=last_year + 1).map(|year| ages.in_year(year)).collect(),
        }))
    }

    fn start<N: Real>(&self, draws: &Draws<N>, first_year: i32) -> Result<Skills<N>> {
        let multiples = self.workforce_multiples(&self.cohort_gains(draws, first_year));
        Ok(Skills { first_year, multiples })
    }

    /// (S4)
    fn shape<N: Real>(&self, skills: &Skills<N>, _: &Draws<N>, year: i32, trends: &mut Trends<N>) {
        let gain = skills.multiple(year) / skills.multiple(year - 1) - 1.0;
        trends.human_capital = trends.human_capital + gain * (N::ONE + trends.human_capital);
    }
}
