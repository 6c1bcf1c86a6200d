//! Newton's method with a line search.
//!
//! Factoring the derivatives costs far more than evaluating the equations. So the factors are kept
//! for as long as steps taken with them, corrected by Broyden's updates, go on gaining fast.

use super::updates::{Updates, dot};
use crate::job::Job;

const TOLERANCE: f64 = 1e-11;
/// Rounding can keep a large system from the last digit. This much is still a solution.
const ACCEPTABLE: f64 = 1e-10;
const MOST_FACTORINGS: usize = 30;
/// In one solve.
const MOST_UPDATES: usize = 30;
const MOST_HALVINGS: i32 = 12;

pub trait System {
    /// What is not finite marks a point where the equations have no meaning.
    fn residuals(&self, unknowns: &[f64], residuals: &mut [f64]);
    /// Works out the exact derivatives at a point, and factors them.
    fn factor(&mut self, unknowns: &[f64]);
    /// Whether it holds factors, from this solve or an earlier one.
    fn is_factored(&self) -> bool;
    /// Multiplies `vector` by the inverse of the derivatives last factored.
    fn solve(&self, vector: &mut [f64]);
    /// Old factors are kept while each step leaves at most this part of the residuals' norm.
    fn worthwhile_gain(&self) -> f64;
}

/// Where a solve gave up.
#[derive(Clone, Copy, Debug)]
pub struct Failure {
    /// The equation furthest from holding.
    pub equation: usize,
    pub residual: f64,
}

/// The first of the largest residuals. One that is not a number counts as infinite.
fn worst(residuals: &[f64]) -> Failure {
    let mut worst = Failure { equation: 0, residual: 0.0 };
    for (equation, residual) in residuals.iter().enumerate() {
        if residual.abs() <= worst.residual {
            continue;
        }
        if !residual.is_finite() {
            return Failure { equation, residual: f64::INFINITY };
        }
        worst = Failure { equation, residual: residual.abs() };
    }
    worst
}

/// Solves from `start`. A cancelled job ends as a failure.
pub fn newton(system: &mut impl System, start: Vec<f64>, job: &Job) -> Result<Vec<f64>, Failure> {
    newton_with(system, &mut Updates::default(), start, job)
}

/// As [`newton`], for one of a series of like systems. `updates` go with the factors that it holds.
pub fn newton_with(
    system: &mut impl System,
    updates: &mut Updates,
    start: Vec<f64>,
    job: &Job,
) -> Result<Vec<f64>, Failure> {
    let mut here = Point::at(system, start);
    let mut last_step: Option<Vec<f64>> = None;
    let (mut factorings, mut inexact_steps) = (0, 0);
    let mut refactor = !system.is_factored();
    updates.begin_solve();
    loop {
        let furthest = worst(&here.residuals);
        if furthest.residual < TOLERANCE {
            return Ok(here.unknowns);
        }
        if !here.norm.is_finite()
            || (refactor && factorings == MOST_FACTORINGS)
            || job.carry_on().is_err()
        {
            return Err(furthest);
        }
        let exact = refactor;
        if refactor {
            system.factor(&here.unknowns);
            (*updates, last_step, inexact_steps) = (Updates::default(), None, 0);
            factorings += 1;
        } else {
            inexact_steps += 1;
        }
        let mut step: Vec<f64> = here.residuals.iter().map(|residual| -residual).collect();
        system.solve(&mut step);
        updates.correct(&mut step);
        if let Some(last_step) = &last_step {
            updates.learn(last_step, &mut step);
        }
        // An inexact step is not worth a search: exact derivatives come next.
        match line_search(system, &here, &step, if exact { MOST_HALVINGS } else { 0 }) {
            Some(Progress { next, whole_step }) => {
                let slow = next.norm > system.worthwhile_gain() * here.norm;
                refactor = !whole_step || slow || inexact_steps == MOST_UPDATES;
                (here, last_step) = (next, Some(step));
            }
            None if furthest.residual < ACCEPTABLE => return Ok(here.unknowns),
            None if exact => return Err(furthest),
            None => refactor = true,
        }
    }
}

struct Point {
    unknowns: Vec<f64>,
    residuals: Vec<f64>,
    /// The root of the residuals' sum of squares.
    norm: f64,
}

impl Point {
    fn at(system: &impl System, unknowns: Vec<f64>) -> Self {
        let mut residuals = vec![0.0; unknowns.len()];
        system.residuals(&unknowns, &mut residuals);
        Self { norm: dot(&residuals, &residuals).sqrt(), unknowns, residuals }
    }
}

/// Where a line search ended.
struct Progress {
    next: Point,
    /// Whether the step was taken without halving.
    whole_step: bool,
}

/// Halves the step until the residuals are finite and smaller.
fn line_search(
    system: &impl System,
    from: &Point,
    step: &[f64],
    halvings: i32,
) -> Option<Progress> {
    (0..=halvings).find_map(|halved| {
        let length = 0.5f64.powi(halved);
        let trial = Point::at(
            system,
            from.unknowns.iter().zip(step).map(|(x, dx)| x + length * dx).collect(),
        );
        (trial.norm < from.norm).then_some(Progress { next: trial, whole_step: halved == 0 })
    })
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;

    /// atan(x - root) = offset. Whole Newton steps diverge from more than 1.4 away.
    pub struct Arctangent {
        pub root: f64,
        pub offset: f64,
        pub slope: Option<f64>,
    }

    impl System for Arctangent {
        fn residuals(&self, unknowns: &[f64], residuals: &mut [f64]) {
            residuals[0] = (unknowns[0] - self.root).atan() - self.offset;
        }
        fn factor(&mut self, unknowns: &[f64]) {
            self.slope = Some(1.0 / (1.0 + (unknowns[0] - self.root).powi(2)));
        }
        fn is_factored(&self) -> bool {
            self.slope.is_some()
        }
        fn solve(&self, vector: &mut [f64]) {
            vector[0] /= self.slope.unwrap();
        }
        fn worthwhile_gain(&self) -> f64 {
            0.5
        }
    }

    #[test]
    fn the_line_search_and_new_factors_rescue_a_bad_start() {
        for slope in [None, Some(-1.0)] {
            let found = newton(
                &mut Arctangent { root: 3.0, offset: 0.0, slope },
                vec![20.0],
                &Job::default(),
            );
            assert!((found.unwrap()[0] - 3.0).abs() < 1e-10);
        }
    }

    #[test]
    fn a_system_with_no_root_fails() {
        let failure = newton(
            &mut Arctangent { root: 0.0, offset: 2.0, slope: None },
            vec![0.0],
            &Job::default(),
        );
        assert!(failure.unwrap_err().residual > 0.4);
    }
}
