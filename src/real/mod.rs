//! The number type of equations that serve both one run and many draws at once.

mod kernels;
mod lanes;
mod normal;
mod number;

pub use lanes::{Lanes, with_widest_vectors};
pub use number::Real;
