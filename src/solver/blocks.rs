//! A system made of blocks that meet only through some shared unknowns.
//!
//! Each block has private unknowns and as many equations of its own, and adds terms to the shared
//! equations. Eliminating each block's private unknowns leaves a far smaller dense system.

use std::ops::Range;
use std::sync::Arc;

use faer::Mat;
use faer::linalg::solvers::DenseSolveCore;
use rayon::prelude::*;

use super::dense::{Dense, multiply};
use super::newton::System;
use super::number::{Dual, Number, derivatives};

/// How many derivatives are carried through a block at once.
const LANES: usize = 8;
/// With fewer unknowns, one evaluation is over before a second thread has woken.
const WORTH_THREADS: usize = 1500;

pub struct Block {
    /// The indexes of its own unknowns and equations in the whole system.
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

pub trait BlockEquations: Sync {
    fn layout(&self) -> &Layout;
    /// From a block's private unknowns and then those it reads: its own residuals, and then its
    /// terms in the equations it writes.
    fn evaluate<N: Number>(&self, block: usize, unknowns: &[N]) -> Vec<N>;
}

/// One block, with its private unknowns eliminated.
struct Eliminated {
    /// The inverse of its own equations' derivatives; and below that, how the equations it writes
    /// move with the private unknowns that this gives. One product with it is faster than solving.
    forward: Mat<f64>,
    /// How the private unknowns respond to those it reads, negated.
    response: Mat<f64>,
}

/// The factored derivatives. They can be kept from one system to the next of the same layout.
pub struct Factorization {
    blocks: Vec<Eliminated>,
    shared: Dense,
}

/// The system as Newton's method sees it: its derivatives are block diagonal, with a border.
pub struct Bordered<'a, B> {
    pub equations: &'a B,
    pub factorization: &'a mut Option<Arc<Factorization>>,
}

impl Block {
    /// How many equations it enters: its own, and those it writes.
    pub fn row_count(&self) -> usize {
        self.private.len() + self.writes.len()
    }
}

impl Layout {
    /// The indexes in the whole system of a block's own equations, and then of those it writes.
    pub fn rows(&self, block: usize) -> impl Iterator<Item = usize> {
        let block = &self.blocks[block];
        block.private.clone().chain(block.writes.iter().map(|&row| self.shared.start + row))
    }

    /// A block's private unknowns, and then those it reads.
    pub fn gather(&self, block: usize, unknowns: &[f64]) -> Vec<f64> {
        let block = &self.blocks[block];
        let read = block.reads.iter().map(|&index| unknowns[self.shared.start + index]);
        unknowns[block.private.clone()].iter().copied().chain(read).collect()
    }
}

impl<B: BlockEquations> Bordered<'_, B> {
    /// The derivatives of what a block evaluates to, by the unknowns that it gathers.
    fn jacobian(&self, index: usize, unknowns: &[f64]) -> Mat<f64> {
        let layout = self.equations.layout();
        let block = &layout.blocks[index];
        let point = layout.gather(index, unknowns);
        let mut jacobian = Mat::zeros(block.row_count(), point.len());
        for first in (0..point.len()).step_by(LANES) {
            let columns = first..(first + LANES).min(point.len());
            let seed = |(column, &value): (usize, &f64)| {
                if columns.contains(&column) {
                    Dual::<LANES>::from_re(value).derivative(column - first)
                } else {
                    Dual::from_re(value)
                }
            };
            let seeded: Vec<_> = point.iter().enumerate().map(seed).collect();
            for (row, result) in self.equations.evaluate(index, &seeded).into_iter().enumerate() {
                for (column, slope) in columns.clone().zip(derivatives(result)) {
                    jacobian[(row, column)] = slope;
                }
            }
        }
        jacobian
    }
}

impl<B: BlockEquations> System for Bordered<'_, B> {
    fn residuals(&self, unknowns: &[f64], residuals: &mut [f64]) {
        let layout = self.equations.layout();
        residuals[layout.shared.clone()].fill(0.0);
        let evaluate = |block| self.equations.evaluate(block, &layout.gather(block, unknowns));
        let blocks = 0..layout.blocks.len();
        let by_block: Vec<Vec<f64>> = if unknowns.len() > WORTH_THREADS {
            blocks.into_par_iter().map(evaluate).collect()
        } else {
            blocks.map(evaluate).collect()
        };
        for (block, results) in layout.blocks.iter().zip(by_block) {
            let (own, terms) = results.split_at(block.private.len());
            residuals[block.private.clone()].copy_from_slice(own);
            for (&row, term) in block.writes.iter().zip(terms) {
                residuals[layout.shared.start + row] += term;
            }
        }
    }

    fn factor(&mut self, unknowns: &[f64]) {
        let layout = self.equations.layout();
        let eliminate = |(index, block): (usize, &Block)| {
            let jacobian = self.jacobian(index, unknowns);
            let (own, on_shared, effect, direct) =
                jacobian.split_at(block.private.len(), block.private.len());
            let inverse = own.partial_piv_lu().inverse();
            let response = &inverse * on_shared;
            let schur_complement = direct - effect * &response;
            let forward = faer::concat![[inverse], [effect * &inverse]];
            (schur_complement, Eliminated { forward, response })
        };
        let (complements, blocks): (Vec<Mat<f64>>, _) =
            layout.blocks.par_iter().enumerate().map(eliminate).unzip();
        let mut shared = Mat::<f64>::zeros(layout.shared.len(), layout.shared.len());
        for (block, complement) in layout.blocks.iter().zip(complements) {
            for (column, &unknown) in block.reads.iter().enumerate() {
                for (row, &equation) in block.writes.iter().enumerate() {
                    shared[(equation, unknown)] += complement[(row, column)];
                }
            }
        }
        let shared = Dense::factor(&shared);
        *self.factorization = Some(Arc::new(Factorization { blocks, shared }));
    }

    fn is_factored(&self) -> bool {
        self.factorization.is_some()
    }

    fn solve(&self, vector: &mut [f64]) {
        let Some(factorization) = &*self.factorization else { return };
        let layout = self.equations.layout();
        let (private, shared) = vector.split_at_mut(layout.shared.start);
        let blocks = || {
            layout
                .blocks
                .iter()
                .zip(&factorization.blocks)
                .filter(|(block, _)| !block.private.is_empty())
        };
        let (mut read, mut product) = (Vec::new(), Vec::new());
        for (block, eliminated) in blocks() {
            let own = &mut private[block.private.clone()];
            multiply(&eliminated.forward, own, &mut product);
            let (solved, effects) = product.split_at(own.len());
            own.copy_from_slice(solved);
            block.writes.iter().zip(effects).for_each(|(&row, effect)| shared[row] -= effect);
        }
        factorization.shared.solve(shared);
        for (block, eliminated) in blocks() {
            read.clear();
            read.extend(block.reads.iter().map(|&index| shared[index]));
            multiply(&eliminated.response, &read, &mut product);
            let own = &mut private[block.private.clone()];
            own.iter_mut().zip(&product).for_each(|(x, response)| *x -= response);
        }
    }

    fn worthwhile_gain(&self) -> f64 {
        // Factoring costs as much as some twenty steps.
        0.5
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// x = 2s in one block, y = s + 1 in another, and x + y = 7.
    struct Pair {
        layout: Layout,
    }

    impl BlockEquations for Pair {
        fn layout(&self) -> &Layout {
            &self.layout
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
        let block = |index| Block { private: index..index + 1, reads: vec![0], writes: vec![0] };
        let pair = Pair { layout: Layout { blocks: vec![block(0), block(1)], shared: 2..3 } };
        let mut system = Bordered { equations: &pair, factorization: &mut None };
        let mut step = [0.0; 3];
        system.factor(&[0.0; 3]);
        system.residuals(&[0.0; 3], &mut step);
        system.solve(&mut step);
        assert!(step.iter().zip([4.0, 3.0, 2.0]).all(|(step, root)| (step + root).abs() < 1e-6));
    }
}
