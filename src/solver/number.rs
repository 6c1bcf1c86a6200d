//! The numbers that equations are written for.

/// A plain number, or one that carries its derivatives. Equations are written once for both.
pub trait Number: num_dual::DualNum<Primitive = f64> + Copy {}

impl<T: num_dual::DualNum<Primitive = f64> + Copy> Number for T {}

/// A number with its derivatives in `N` directions.
pub type Dual<const N: usize> = num_dual::DualSVec64<N>;

pub fn derivatives<const N: usize>(number: Dual<N>) -> [f64; N] {
    number.eps.0.map_or([0.0; N], Into::into)
}
