//! Solving square systems of equations. Nothing here knows any economics.

mod banded;
mod blocks;
mod continuation;
mod dense;
mod newton;
mod number;
mod updates;

pub use banded::Banded;
pub use blocks::{Block, BlockEquations, Bordered, Factorization, Layout};
pub use continuation::{continuation, extrapolate};
pub use newton::{Failure, System, newton, newton_with};
pub use number::{Dual, Number, derivatives};
pub use updates::Updates;
