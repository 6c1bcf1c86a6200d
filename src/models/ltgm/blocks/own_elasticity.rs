//! Poverty by the user's own elasticity, in place of the log-normal.

use super::block::Block;
use crate::error::Result;
use crate::models::draws::{Draws, Reader, Variable};
use crate::models::ltgm::growth::Growth;
use crate::models::ltgm::poverty;
use crate::real::Real;

pub struct OwnElasticity {
    pub elasticity: Variable,
    first_poverty: Option<Variable>,
}

impl Block for OwnElasticity {
    /// The poverty rate.
    type State<N: Real> = N;

    fn read(reader: &Reader) -> Result<Option<Self>> {
        let first_poverty = reader.fraction("poverty_rate").ok();
        let elasticity = reader.number("poverty_elasticity").ok();
        Ok(elasticity.map(|elasticity| Self { elasticity, first_poverty }))
    }

    fn start<N: Real>(&self, draws: &Draws<N>, first_year: i32) -> Result<N> {
        Ok(draws.if_given(&self.first_poverty, first_year))
    }

    fn step<N: Real>(
        &self,
        rate: &mut N,
        draws: &Draws<N>,
        year: i32,
        growth: &Growth<N>,
    ) -> Result<()> {
        let elasticity = draws.at(&self.elasticity, year);
        *rate =
            poverty::poverty_by_elasticity(*rate, elasticity, growth.per_capita).clamp(0.0, 1.0);
        Ok(())
    }
}
