//! Solving square systems of equations. Nothing here knows any economics.

mod banded;
mod blocks;
mod continuation;
mod newton;
mod number;

pub use banded::Banded;
pub use blocks::{Block, BlockEquations, Bordered, Factorization, Layout};
pub use continuation::{continuation, extrapolate};
pub use newton::{Failure, System, newton};
pub use number::{Dual, Number, derivatives};
