//! Climate damage: a typed loss of productivity, or the loss of GDP that warming brings after Kalkuhl
//! and Wenz (2020). The equations are numbered as in `docs/policy.md`.

use super::block::Block;
use super::public_capital::Outlay;
use crate::error::{Error, Result};
use crate::models::draws::{Draws, Reader, Variable};
use crate::models::ltgm::capital::Capital;
use crate::models::ltgm::choices::Damage;
use crate::models::ltgm::growth::{Growth, Trends};
use crate::real::Real;

pub struct Climate {
    first_year: i32,
    last_year: i32,
    pub cause: Cause,
    capital_destroyed: Variable,
}

pub enum Cause {
    /// D
    Typed(Variable),
    /// T, in °C
    Warming(Variable),
}

pub struct Harm<N> {
    /// What is left of productivity if the loss is typed, and of GDP if it comes from warming.
    pub left: N,
    /// The capital of the same economy without warming, once the two have parted.
    pub unwarmed: Option<Capital<N>>,
}

/// (C2) The effect on GDP of this year's and last year's warming, from last year's temperature.
fn warming_effect<N: Real>(last_temperature: N, warming: N, last_warming: N) -> N {
    (-last_temperature * 0.00109 + 0.00641) * warming
        + (-last_temperature * 0.000718 + 0.00345) * last_warming
}

impl Climate {
    /// What the year multiplies the level by that it harms: (C1), or 1 + e of (C2).
    pub fn factor<N: Real>(&self, draws: &Draws<N>, year: i32) -> N {
        match &self.cause {
            Cause::Typed(loss) => {
                (N::ONE - draws.at(loss, year)) / (N::ONE - draws.at(loss, year - 1))
            }
            Cause::Warming(temperature) => {
                // It is steady before the first year.
                let before = draws.at(temperature, (year - 2).max(self.first_year));
                let (last, now) = (draws.at(temperature, year - 1), draws.at(temperature, year));
                N::ONE + warming_effect(last, now - last, last - before)
            }
        }
    }

    pub fn is_warming(&self) -> bool {
        matches!(self.cause, Cause::Warming(_))
    }

    /// (C3) Warming's effect is on GDP as a whole, lost capital included. So TFP growth becomes what
    /// keeps GDP at that fraction of the same economy's without warming, which invests the same shares.
    pub fn warm<N: Real>(
        harm: &mut Harm<N>,
        factor: N,
        (capital, outlay): (&Capital<N>, &Outlay<N>),
        trends: &mut Trends<N>,
    ) {
        let unwarmed = harm.unwarmed.get_or_insert(*capital);
        let unwarmed_growth = unwarmed.growth(*trends, outlay);
        unwarmed.advance(trends.capital_destroyed, outlay, unwarmed_growth);
        let wanted = (N::ONE + unwarmed_growth.gdp) * factor;
        let shortfall = wanted / (N::ONE + capital.growth(*trends, outlay).gdp) - 1.0;
        trends.tfp = trends.tfp + shortfall * (N::ONE + trends.tfp);
    }
}

impl Block for Climate {
    type State<N: Real> = Harm<N>;

    fn read(reader: &Reader) -> Result<Option<Self>> {
        let cause = match reader.inputs.choice().unwrap_or(Damage::Off) {
            Damage::Off => return Ok(None),
            Damage::Typed => Cause::Typed(reader.fraction("climate_damage")?),
            Damage::Warming => Cause::Warming(reader.number("temperature")?),
        };
        let (first_year, last_year) = reader.inputs.span();
        let capital_destroyed = reader.fraction("capital_destroyed")?;
        Ok(Some(Self { first_year, last_year, cause, capital_destroyed }))
    }

    fn start<N: Real>(&self, draws: &Draws<N>, first_year: i32) -> Result<Harm<N>> {
        for year in first_year..=self.last_year {
            let (left, cause) = match &self.cause {
                Cause::Typed(loss) => {
                    (N::ONE - draws.at(loss, year), "climate damage reaches 100%")
                }
                Cause::Warming(_) if year == first_year => continue,
                Cause::Warming(_) => (
                    self.factor(draws, year),
                    "so sudden a change in temperature does damage of 100%",
                ),
            };
            draws.require(left, 1e-9..=f64::MAX, |_| {
                Error::no_solution(format!(
                    "{cause} in {year}, which leaves no economy; make it smaller"
                ))
            })?;
        }
        Ok(Harm { left: N::ONE, unwarmed: None })
    }

    /// What is destroyed in one year is missing from the next year's stock.
    fn shape<N: Real>(&self, _: &Harm<N>, draws: &Draws<N>, year: i32, trends: &mut Trends<N>) {
        trends.capital_destroyed = draws.at(&self.capital_destroyed, year - 1);
        if !self.is_warming() {
            trends.tfp = trends.tfp + (self.factor(draws, year) - 1.0) * (N::ONE + trends.tfp);
        }
    }

    fn step<N: Real>(
        &self,
        harm: &mut Harm<N>,
        draws: &Draws<N>,
        year: i32,
        _: &Growth<N>,
    ) -> Result<()> {
        harm.left = harm.left * self.factor(draws, year);
        Ok(())
    }
}
