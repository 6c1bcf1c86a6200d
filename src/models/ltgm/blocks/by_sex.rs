//! Participation from a rate for women and a rate for men.

use super::block::Block;
use crate::error::Result;
use crate::models::draws::{Draws, Reader, Variable};
use crate::models::ltgm::choices::Participation;
use crate::models::ltgm::growth::{Growth, Trends};
use crate::real::Real;

pub struct BySex {
    female: Variable,
    male: Variable,
    female_share: Variable,
}

impl BySex {
    /// ρ, the share of the working-age population that works.
    #[inline(always)]
    fn rate<N: Real>(&self, draws: &Draws<N>, year: i32) -> N {
        let women = draws.at(&self.female_share, year);
        women * draws.at(&self.female, year) + (N::ONE - women) * draws.at(&self.male, year)
    }
}

impl Block for BySex {
    /// The participation rate.
    type State<N: Real> = N;

    fn read(reader: &Reader) -> Result<Option<Self>> {
        Ok(match reader.inputs.choice()? {
            Participation::Aggregate => None,
            Participation::BySex => Some(Self {
                female: reader.fraction("female_participation")?,
                male: reader.fraction("male_participation")?,
                female_share: reader.fraction("female_share")?,
            }),
        })
    }

    fn start<N: Real>(&self, draws: &Draws<N>, first_year: i32) -> Result<N> {
        Ok(self.rate(draws, first_year))
    }

    #[inline(always)]
    fn shape<N: Real>(&self, _: &N, draws: &Draws<N>, year: i32, trends: &mut Trends<N>) {
        trends.participation = self.rate(draws, year) / self.rate(draws, year - 1) - 1.0;
    }

    #[inline(always)]
    fn step<N: Real>(
        &self,
        rate: &mut N,
        draws: &Draws<N>,
        year: i32,
        _: &Growth<N>,
    ) -> Result<()> {
        *rate = self.rate(draws, year);
        Ok(())
    }
}
