//! What an optional block of the growth model provides.

use crate::error::Result;
use crate::models::draws::{Draws, Reader};
use crate::models::ltgm::growth::{Growth, Trends};
use crate::real::Real;

/// A part of the model that a scenario may leave out. Its equations are over [`Real`], and its
/// inputs come through the [`Reader`], so it takes part in fans with no code of its own.
pub trait Block: Sized {
    /// What it carries from one year to the next.
    type State<N: Real>;

    /// `None` if the scenario leaves it out.
    fn read(reader: &Reader) -> Result<Option<Self>>;

    /// Its state in the first year.
    fn start<N: Real>(&self, draws: &Draws<N>, first_year: i32) -> Result<Self::State<N>>;

    /// Changes the growth rates into `year` that the core takes as given.
    fn shape<N: Real>(
        &self,
        _state: &Self::State<N>,
        _draws: &Draws<N>,
        _year: i32,
        _trends: &mut Trends<N>,
    ) {
    }

    /// Moves its state on to `year`, once growth into that year is known.
    fn step<N: Real>(
        &self,
        _state: &mut Self::State<N>,
        _draws: &Draws<N>,
        _year: i32,
        _growth: &Growth<N>,
    ) -> Result<()> {
        Ok(())
    }
}
