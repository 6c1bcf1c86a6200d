//! Where the search for a year's equilibrium starts.
//!
//! A run stays close to some path that is already known: a normal run to its reference, and after
//! an edit any run to the one before. Its gap to that path is small and smooth, and so is easy to
//! carry on. A guide changes how soon the solver arrives, and not where.

use std::sync::Arc;

use super::year::Year;
use crate::solver::{Factorization, extrapolate};

/// How many of the last years a first guess carries on.
const YEARS_EXTRAPOLATED: usize = 7;

type Years<'a> = &'a [Arc<Year>];

#[derive(Clone, Copy, Default)]
pub struct Guide<'a> {
    /// The calibrating run's years, for a normal run.
    pub reference: Option<Years<'a>>,
    pub earlier: Option<Earlier<'a>>,
}

/// A run of the same kind, with the same unknowns, and at least as many years.
#[derive(Clone, Copy)]
pub struct Earlier<'a> {
    pub years: Years<'a>,
    /// Its own, if it was a normal run.
    pub reference: Option<Years<'a>>,
}

impl Guide<'_> {
    /// The unknowns of the year after those `solved`, unless there is nothing to go by.
    pub fn guess(&self, solved: Years) -> Option<Vec<f64>> {
        let t = solved.len();
        let gap = |past: usize| {
            let mut gap = solved[past].unknowns.clone();
            self.add_path(&mut gap, past, -1.0);
            gap
        };
        let mut guess = match self.reference.or(self.earlier.map(|earlier| earlier.years)) {
            known if t == 0 => vec![0.0; known?[0].unknowns.len()],
            _ => extrapolate((0..t).rev().take(YEARS_EXTRAPOLATED).map(gap).collect()),
        };
        self.add_path(&mut guess, t, 1.0);
        Some(guess)
    }

    /// The known path is the reference, plus what the earlier run added to its own reference.
    fn add_path(&self, unknowns: &mut [f64], t: usize, sign: f64) {
        let mut add = |years: Option<Years>, sign: f64| {
            let Some(years) = years else { return };
            unknowns.iter_mut().zip(&years[t].unknowns).for_each(|(sum, x)| *sum += sign * x);
        };
        add(self.reference, sign);
        add(self.earlier.map(|earlier| earlier.years), sign);
        add(self.earlier.and_then(|earlier| earlier.reference), -sign);
    }

    /// Whether the earlier run left any factors to take up.
    pub fn has_factors(&self) -> bool {
        let years = self.earlier.map_or(0, |earlier| earlier.years.len());
        (0..years).any(|t| self.factorization(t).is_some())
    }

    /// The factors that the earlier run took up in year `t`.
    pub fn factorization(&self, t: usize) -> Option<Arc<Factorization>> {
        let Earlier { years, reference } = self.earlier?;
        // Before its first shock a normal run has the reference's years, whose equations differ.
        let is_its_own = reference.is_none_or(|reference| !Arc::ptr_eq(&reference[t], &years[t]));
        years[t].factorization.clone().filter(|_| is_its_own)
    }
}
