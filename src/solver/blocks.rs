//! A system made of blocks that meet only through some shared unknowns.
//!
//! Each block has private unknowns and as many equations of its own, and adds terms to the shared
//! equations. Eliminating each block's private unknowns leaves a far smaller dense system.

use std::ops::Range;

use faer::{
    Col, ColMut, ColRef, Mat,
    linalg::solvers::{PartialPivLu, Solve},
};
use rayon::prelude::*;

use super::{Dual, Number, System, derivatives};

/// How many derivatives are carried through a block at once.
const LANES: usize = 8;
/// With fewer unknowns, one evaluation is over before a second thread has woken.
const WORTH_THREADS: usize = 1500;

pub struct Block {
    /// The places of its own unknowns and equations in the whole system.
    pub private: Range<usize>,
    /// The shared unknowns it depends on and the shared equations it adds to, counted from the
    /// first shared one.
    pub reads: Vec<usize>,
    pub writes: Vec<usize>,
}

/// The shared unknowns and equations come after all the private ones.
pub struct Layout {
    pub blocks: Vec<Block>,
    pub shared: Range<usize>,
}

pub trait Blocks: Sync {
    fn layout(&self) -> &Layout;
    /// From a block's private unknowns and then those it reads: its own residuals, and then its
    /// terms in the equations it writes.
    fn evaluate<N: Number>(&self, block: usize, unknowns: &[N]) -> Vec<N>;
}

/// One block, with its private unknowns eliminated.
struct Eliminated {
    own: PartialPivLu<f64>,
    /// How the private unknowns respond to those it reads, negated.
    response: Mat<f64>,
    /// How the equations it writes depend on the private unknowns.
    effect: Mat<f64>,
}

/// They can be kept from one system to the next of the same layout.
pub struct Factors {
    blocks: Vec<Eliminated>,
    /// In single precision: solving with it is bound by memory, and the next step corrects its
    /// rounding as it does the drift of old factors.
    shared: PartialPivLu<f32>,
}

pub struct Bordered<'a, B> {
    pub equations: &'a B,
    pub factors: &'a mut Option<Factors>,
}

impl Layout {
    /// A block's private unknowns, and then those it reads.
    pub fn gather(&self, block: usize, unknowns: &[f64]) -> Vec<f64> {
        let block = &self.blocks[block];
        let read = block.reads.iter().map(|&place| unknowns[self.shared.start + place]);
        unknowns[block.private.clone()].iter().copied().chain(read).collect()
    }
}

impl<B: Blocks> Bordered<'_, B> {
    fn derivatives_of(&self, place: usize, unknowns: &[f64]) -> Mat<f64> {
        let (block, at) = (
            &self.equations.layout().blocks[place],
            self.equations.layout().gather(place, unknowns),
        );
        let mut slopes = Mat::zeros(block.private.len() + block.writes.len(), at.len());
        for first in (0..at.len()).step_by(LANES) {
            let lanes = first..(first + LANES).min(at.len());
            let seed = |(k, &x): (usize, &f64)| match lanes.contains(&k) {
                true => Dual::<LANES>::from_re(x).derivative(k - first),
                false => Dual::from_re(x),
            };
            let seeded: Vec<_> = at.iter().enumerate().map(seed).collect();
            for (row, result) in self.equations.evaluate(place, &seeded).into_iter().enumerate() {
                lanes
                    .clone()
                    .zip(derivatives(result))
                    .for_each(|(column, slope)| slopes[(row, column)] = slope);
            }
        }
        slopes
    }
}

impl<B: Blocks> System for Bordered<'_, B> {
    fn residuals(&self, unknowns: &[f64], residuals: &mut [f64]) {
        let layout = self.equations.layout();
        residuals[layout.shared.clone()].fill(0.0);
        let evaluate = |place| self.equations.evaluate(place, &layout.gather(place, unknowns));
        let places = 0..layout.blocks.len();
        let all: Vec<Vec<f64>> = match unknowns.len() > WORTH_THREADS {
            true => places.into_par_iter().map(evaluate).collect(),
            false => places.map(evaluate).collect(),
        };
        for (block, results) in layout.blocks.iter().zip(all) {
            let (own, terms) = results.split_at(block.private.len());
            residuals[block.private.clone()].copy_from_slice(own);
            block
                .writes
                .iter()
                .zip(terms)
                .for_each(|(&row, term)| residuals[layout.shared.start + row] += term);
        }
    }

    fn factor(&mut self, unknowns: &[f64]) {
        let layout = self.equations.layout();
        let eliminate = |(place, block): (usize, &Block)| {
            let slopes = self.derivatives_of(place, unknowns);
            let (own, on_shared, effect, direct) =
                slopes.split_at(block.private.len(), block.private.len());
            let own = own.partial_piv_lu();
            let response = own.solve(on_shared);
            (direct - effect * &response, Eliminated { own, response, effect: effect.to_owned() })
        };
        let (reduced, blocks): (Vec<Mat<f64>>, _) =
            layout.blocks.par_iter().enumerate().map(eliminate).unzip();
        let mut shared = Mat::<f32>::zeros(layout.shared.len(), layout.shared.len());
        for (block, reduced) in layout.blocks.iter().zip(reduced) {
            for (column, &unknown) in block.reads.iter().enumerate() {
                block.writes.iter().enumerate().for_each(|(row, &equation)| {
                    shared[(equation, unknown)] += reduced[(row, column)] as f32
                });
            }
        }
        *self.factors = Some(Factors { blocks, shared: shared.partial_piv_lu() });
    }

    fn has_factors(&self) -> bool {
        self.factors.is_some()
    }

    fn solve(&self, vector: &mut [f64]) {
        let (Some(factors), layout) = (&*self.factors, self.equations.layout()) else { return };
        let (private, shared) = vector.split_at_mut(layout.shared.start);
        let blocks = || {
            layout.blocks.iter().zip(&factors.blocks).filter(|(block, _)| !block.private.is_empty())
        };
        for (block, eliminated) in blocks() {
            let own = &mut private[block.private.clone()];
            eliminated.own.solve_in_place(ColMut::from_slice_mut(own));
            let effect = &eliminated.effect * ColRef::from_slice(own);
            block.writes.iter().zip(effect.iter()).for_each(|(&row, effect)| shared[row] -= effect);
        }
        let mut single = Col::from_fn(shared.len(), |row| shared[row] as f32);
        factors.shared.solve_in_place(&mut single);
        shared.iter_mut().zip(single.iter()).for_each(|(x, &single)| *x = single.into());
        for (block, eliminated) in blocks() {
            let response =
                &eliminated.response * Col::from_fn(block.reads.len(), |k| shared[block.reads[k]]);
            private[block.private.clone()]
                .iter_mut()
                .zip(response.iter())
                .for_each(|(x, response)| *x -= response);
        }
    }

    fn worthwhile_gain(&self) -> f64 {
        0.1
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// x = 2s in one block, y = s + 1 in another, and x + y = 7.
    struct Pair(Layout);

    impl Blocks for Pair {
        fn layout(&self) -> &Layout {
            &self.0
        }
        fn evaluate<N: Number>(&self, block: usize, x: &[N]) -> Vec<N> {
            if block == 0 {
                vec![x[0] - x[1] * 2.0, x[0]]
            } else {
                vec![x[0] - x[1] - 1.0, x[0] - 7.0]
            }
        }
    }

    #[test]
    fn one_step_solves_a_linear_system() {
        let block = |place| Block { private: place..place + 1, reads: vec![0], writes: vec![0] };
        let pair = Pair(Layout { blocks: vec![block(0), block(1)], shared: 2..3 });
        let (mut system, mut step) = (Bordered { equations: &pair, factors: &mut None }, [0.0; 3]);
        system.factor(&[0.0; 3]);
        system.residuals(&[0.0; 3], &mut step);
        system.solve(&mut step);
        assert!(step.iter().zip([4.0, 3.0, 2.0]).all(|(step, root)| (step + root).abs() < 1e-6));
    }
}
