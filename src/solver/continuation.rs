//! Reaching a hard system by way of easier ones.

use faer::ColRef;

use super::newton::Failure;

const LONGEST_STRIDE: f64 = 1.0 / 16.0;
const SHORTEST_STRIDE: f64 = 0.001;

/// Follows a solution from share 0, where it is `start`, to share 1. `solve` takes the share of
/// the way and a first guess. A stride is halved after a failure, and grows back after a success.
pub fn continuation(
    start: Vec<f64>,
    mut solve: impl FnMut(f64, Vec<f64>) -> Result<Vec<f64>, Failure>,
) -> Result<Vec<f64>, Failure> {
    let mut solution = start;
    let mut share = 0.0;
    let mut stride = LONGEST_STRIDE;
    while share < 1.0 {
        let next = f64::min(share + stride, 1.0);
        match solve(next, solution.clone()) {
            Ok(found) => {
                solution = found;
                share = next;
                stride = f64::min(1.5 * stride, LONGEST_STRIDE);
            }
            Err(failure) if stride < 2.0 * SHORTEST_STRIDE => return Err(failure),
            Err(_) => stride /= 2.0,
        }
    }
    Ok(solution)
}

/// The next in a sequence of solutions, given the latest first. It adds ever higher differences
/// for as long as each would have helped to foresee the latest, so a jump is not carried on.
pub fn extrapolate(mut solutions: Vec<Vec<f64>>) -> Vec<f64> {
    let squared_norm = |vector: &[f64]| ColRef::from_slice(vector).squared_norm_l2();
    let mut next = solutions.first().cloned().unwrap_or_default();
    let differences = &mut solutions;
    take_differences(differences);
    while let [latest, _, ..] = &differences[..] {
        let latest = latest.clone();
        take_differences(differences);
        if squared_norm(&differences[0]) > 0.5 * squared_norm(&latest) {
            break;
        }
        next.iter_mut().zip(latest).for_each(|(next, difference)| *next += difference);
    }
    next
}

/// Takes from each vector the one after it, and drops the last.
fn take_differences(vectors: &mut Vec<Vec<f64>>) {
    let mut rest = &mut vectors[..];
    while let [vector, after @ ..] = rest
        && let Some(next) = after.first()
    {
        vector.iter_mut().zip(next).for_each(|(a, b)| *a -= b);
        rest = after;
    }
    vectors.pop();
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::Job;
    use crate::solver::newton::newton;
    use crate::solver::newton::tests::Arctangent;

    #[test]
    fn a_smooth_sequence_is_carried_on_and_a_jump_is_not() {
        let next = |values: [f64; 5]| extrapolate(values.map(|value| vec![value]).into())[0];
        assert_eq!(next([196.0, 169.0, 144.0, 121.0, 100.0]), 225.0);
        assert_eq!(next([7.0, 0.0, 0.0, 0.0, 0.0]), 7.0);
    }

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
