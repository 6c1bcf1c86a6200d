//! Reaching a hard system by way of easier ones.

use super::Failure;

const LONGEST_STRIDE: f64 = 1.0 / 16.0;
const SHORTEST_STRIDE: f64 = 0.001;

/// Follows a solution from share 0, where it is `start`, to share 1. `solve` takes the share of
/// the way and a first guess. A stride is halved after a failure, and grows back after a success.
pub fn continuation(
    start: Vec<f64>,
    mut solve: impl FnMut(f64, Vec<f64>) -> Result<Vec<f64>, Failure>,
) -> Result<Vec<f64>, Failure> {
    let (mut solution, mut share, mut stride) = (start, 0.0, LONGEST_STRIDE);
    while share < 1.0 {
        let next = f64::min(share + stride, 1.0);
        match solve(next, solution.clone()) {
            Ok(found) => {
                (solution, share, stride) = (found, next, f64::min(1.5 * stride, LONGEST_STRIDE))
            }
            Err(failure) if stride < 2.0 * SHORTEST_STRIDE => return Err(failure),
            Err(_) => stride /= 2.0,
        }
    }
    Ok(solution)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        job::Job,
        solver::newton::{newton, tests::Arctangent},
    };

    #[test]
    fn a_root_too_far_for_newton_is_reached_in_strides() {
        let solve = |share: f64, guess| {
            newton(
                &mut Arctangent { root: 2e4 * share, offset: 0.0, slope: None },
                guess,
                &Job::default(),
            )
        };
        assert!(solve(1.0, vec![0.0]).is_err());
        assert!((continuation(vec![0.0], solve).unwrap()[0] - 2e4).abs() < 1e-9);
    }
}
