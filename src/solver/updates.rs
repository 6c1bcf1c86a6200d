//! Broyden's updates: what the steps taken with old factors have taught about the true derivatives.
//!
//! One year's system errs in much the same directions as the last one's, so the updates are worth
//! keeping from one solve to the next.

use faer::ColRef;

/// Multiplies the inverse of the derivatives by I + `effect` × `direction`ᵀ.
struct Update {
    direction: Vec<f64>,
    effect: Vec<f64>,
}

#[derive(Default)]
pub struct Updates {
    all: Vec<Update>,
    /// How many of them come from earlier solves.
    inherited: usize,
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    ColRef::from_slice(a).transpose() * ColRef::from_slice(b)
}

fn add_multiple(sum: &mut [f64], weight: f64, vector: &[f64]) {
    sum.iter_mut().zip(vector).for_each(|(sum, x)| *sum += weight * x);
}

impl Update {
    fn apply(&self, step: &mut [f64]) {
        add_multiple(step, dot(&self.direction, step), &self.effect);
    }
}

impl Updates {
    pub fn count(&self) -> usize {
        self.all.len()
    }

    pub(super) fn begin_solve(&mut self) {
        self.inherited = self.all.len();
    }

    /// From the step that the factors alone give.
    pub(super) fn correct(&self, step: &mut [f64]) {
        self.all.iter().for_each(|update| update.apply(step));
    }

    /// After a whole step, a `next` one that is not zero shows the error along it. This mends that
    /// error, in `next` too. The direction is at right angles to this solve's earlier ones, so
    /// that what those taught still holds.
    pub(super) fn learn(&mut self, taken: &[f64], next: &mut [f64]) {
        let mut direction = taken.to_vec();
        for Update { direction: earlier, .. } in &self.all[self.inherited..] {
            let overlap = dot(earlier, &direction) / dot(earlier, earlier);
            add_multiple(&mut direction, -overlap, earlier);
        }
        // Steps that come back to the same few directions start a new set.
        if dot(&direction, &direction) < 1e-4 * dot(taken, taken) {
            self.begin_solve();
            direction.copy_from_slice(taken);
        }
        let scale = 1.0 / (dot(&direction, taken) - dot(&direction, next));
        let update = Update { effect: next.iter().map(|x| scale * x).collect(), direction };
        update.apply(next);
        self.all.push(update);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn steps_in_as_many_directions_as_unknowns_teach_the_whole_inverse() {
        // The factors are those of the identity.
        let residuals = |x: [f64; 2]| [2.0 * x[0] + x[1] - 3.0, 3.0 * x[1] - 1.0];
        let (mut updates, mut x, mut taken) = (Updates::default(), [0.0; 2], None::<[f64; 2]>);
        for _ in 0..3 {
            let mut step = residuals(x).map(|residual| -residual);
            updates.correct(&mut step);
            taken.iter().for_each(|taken| updates.learn(taken, &mut step));
            (x, taken) = ([x[0] + step[0], x[1] + step[1]], Some(step));
        }
        let mut solution = [4.0, 6.0];
        updates.correct(&mut solution);
        assert!((solution[0] - 1.0).abs() + (solution[1] - 2.0).abs() < 1e-12, "{solution:?}");
    }
}
