//! Solving one dense system for many right-hand sides, one after another.

use faer::linalg::matmul::matmul;
use faer::linalg::solvers::{DenseSolveCore, PartialPivLu, Solve};
use faer::{Accum, Col, ColMut, ColRef, Mat, Par};

/// Beside a larger derivative, single precision keeps too few digits of those near 1.
const LARGEST_IN_SINGLE: f64 = 1e3;
/// With more rows, making the inverse costs more than it saves.
const MOST_INVERTED: usize = 200;

pub enum Dense {
    /// Solving is bound by memory, so single precision is faster. Newton's next step corrects its
    /// rounding as it does the drift of old factors.
    Single(PartialPivLu<f32>),
    /// For a small system, a product is several times faster than substitution.
    Inverse(Mat<f32>),
    /// A block that is nearly singular by itself leaves huge terms that cancel among the blocks.
    Double(PartialPivLu<f64>),
}

impl Dense {
    pub fn factor(matrix: &Mat<f64>) -> Self {
        if matrix.norm_max() > LARGEST_IN_SINGLE {
            return Self::Double(matrix.partial_piv_lu());
        }
        let rounded = |row, column| matrix[(row, column)] as f32;
        let factors = Mat::from_fn(matrix.nrows(), matrix.ncols(), rounded).partial_piv_lu();
        if matrix.nrows() <= MOST_INVERTED {
            Self::Inverse(factors.inverse())
        } else {
            Self::Single(factors)
        }
    }

    /// Replaces `vector` with the solution.
    pub fn solve(&self, vector: &mut [f64]) {
        let rounded = || Col::from_fn(vector.len(), |row| vector[row] as f32);
        let solution = match self {
            Self::Double(factors) => return factors.solve_in_place(ColMut::from_slice_mut(vector)),
            Self::Single(factors) => factors.solve(rounded()),
            Self::Inverse(inverse) => inverse * rounded(),
        };
        vector.iter_mut().zip(solution.iter()).for_each(|(x, &single)| *x = single.into());
    }
}

/// Puts the product in `product`, whose memory serves again.
pub fn multiply(matrix: &Mat<f64>, vector: &[f64], product: &mut Vec<f64>) {
    product.resize(matrix.nrows(), 0.0);
    let (vector, product) = (ColRef::from_slice(vector), ColMut::from_slice_mut(product));
    matmul(product.as_mat_mut(), Accum::Replace, matrix, vector.as_mat(), 1.0, Par::Seq);
}
