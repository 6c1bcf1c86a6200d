//! The resolved inputs as typed values, and the balanced growth case that continuation starts from.

use std::array::from_fn;

use super::calibration::{Calibration, Parameters};
use super::choices::Origin;
use super::indexes::SEMI_SKILLED;
use crate::error::{Error, Result};
use crate::inputs::Inputs;
use crate::years::YearPath;

/// A shorter tail after the last year reported would let the terminal conditions show.
const SHORTEST_TAIL: usize = 20;

/// What one year takes as given.
#[derive(Clone, Copy)]
pub struct Exogenous {
    /// Of unskilled, semi-skilled and skilled workers.
    pub labor_supply: [f64; 3],
    /// As given.
    pub tariff: f64,
    /// On the two traded goods.
    pub tariffs: [f64; 2],
    /// The world price of imports. That of exports is 1.
    pub import_price: f64,
    /// From abroad.
    pub transfers: f64,
    /// Trade over investment where there is no skill bias. The paper's is 1.
    pub neutral_ratio: f64,
    /// b
    pub bias_strength: f64,
    /// The trend that skill bias sees in productivity.
    pub bias_trend: f64,
}

/// All that the path takes as given, beyond the calibration.
pub struct Circumstances {
    pub first_year: i32,
    pub sam_year: i32,
    /// Over the whole horizon.
    pub years: Vec<Exogenous>,
    pub first_capital: f64,
    pub first_debt: f64,
}

pub fn parameters(inputs: &Inputs) -> Result<Parameters> {
    let elasticity = |key| match inputs.number(key)? {
        near_one if (near_one - 1.0).abs() < 0.005 => {
            Err(Error::input(format!("{key} cannot be 1; write 0.99 or 1.01")))
        }
        elasticity => Ok(elasticity),
    };
    Ok(Parameters {
        interest: inputs.fraction("interest_rate")?,
        frontier_growth: inputs.fraction("frontier_growth")?,
        labor_growth: inputs.fraction("labor_growth")?,
        depreciation: inputs.fraction("depreciation")?,
        rental: inputs.fraction("rental_rate")?,
        innovation_exponent: inputs.number("innovation_exponent")?,
        adoption_exponent: inputs.number("adoption_exponent")?,
        relative_productivity: inputs.number("relative_productivity")?,
        labor_elasticity: elasticity("labor_elasticity")?,
        import_elasticity: elasticity("import_elasticity")?,
        export_elasticity: inputs.number("export_elasticity")?,
        wages: [inputs.number("unskilled_wage")?, inputs.number("semi_skilled_wage")?, 1.0],
        transfers: inputs.fractions("foreign_transfers")?.at(inputs.number("sam_year")? as i32),
    })
}

impl Circumstances {
    pub fn read(inputs: &Inputs, calibration: &Calibration) -> Result<Self> {
        Self::with_tariff(inputs, calibration, &inputs.fractions("tariff")?)
    }

    pub fn with_tariff(
        inputs: &Inputs,
        calibration: &Calibration,
        tariff: &YearPath,
    ) -> Result<Self> {
        let first_year = inputs.first_year();
        let sam_year = inputs.number("sam_year")? as i32;
        let horizon = inputs.number("horizon")?.round() as usize;
        let needed = inputs.years().count() + SHORTEST_TAIL;
        if horizon < needed {
            return Err(Error::input(format!(
                "horizon must run well past end_year; write {needed} or more"
            )));
        }
        let terms_of_trade = inputs.fractions("terms_of_trade")?;
        let transfers = inputs.fractions("foreign_transfers")?;
        let origin: Origin = inputs.choice()?;
        let unskilled = inputs.fractions("unskilled_share")?;
        let skilled = inputs.fractions("skilled_share")?;
        let bias_strength = inputs.number("skill_bias_strength")?;
        let trend_ends = inputs.number("bias_trend_until")? as i32;
        let workers: f64 = calibration.workers().iter().sum();
        let in_year = |year: i32| {
            let shares =
                [unskilled.at(year), 1.0 - unskilled.at(year) - skilled.at(year), skilled.at(year)];
            if shares[SEMI_SKILLED] < 0.005 {
                return Err(Error::input(format!(
                    "unskilled_share and skilled_share leave no semi-skilled workers in {year}"
                )));
            }
            Ok(Exogenous {
                labor_supply: shares.map(|share| share * workers),
                tariff: tariff.at(year),
                tariffs: match origin {
                    Origin::Paper => [tariff.at(year); 2],
                    Origin::Sam => calibration.tariffs_around(tariff.at(year)),
                },
                transfers: transfers.at(year) * calibration.gdp,
                neutral_ratio: match origin {
                    Origin::Paper => 1.0,
                    Origin::Sam => calibration.trade() / calibration.capital.investment,
                },
                import_price: 1.0 / terms_of_trade.at(year),
                bias_strength,
                bias_trend: (1.0 + calibration.parameters.frontier_growth)
                    .powi(year.min(trend_ends) - sam_year),
            })
        };
        // The input is a share of the SAM year's level, and the model wants it without its trend.
        let level = inputs.fraction("initial_capital")? * calibration.capital.stock;
        Ok(Self {
            first_year,
            sam_year,
            years: (first_year..).take(horizon).map(in_year).collect::<Result<_>>()?,
            first_capital: level * calibration.trend.powi(sam_year - first_year),
            first_debt: inputs.fraction("initial_debt")? * calibration.debt,
        })
    }

    /// So much of the way from the SAM's balanced growth path to these circumstances.
    pub fn part_way(&self, calibration: &Calibration, share: f64) -> Self {
        let blend = |balanced: f64, wanted: f64| balanced + share * (wanted - balanced);
        let workers = calibration.workers();
        let year = |exogenous: &Exogenous| Exogenous {
            labor_supply: from_fn(|kind| blend(workers[kind], exogenous.labor_supply[kind])),
            tariffs: from_fn(|good| {
                blend(calibration.traded[good].tariff, exogenous.tariffs[good])
            }),
            import_price: blend(1.0, exogenous.import_price),
            bias_strength: blend(0.0, exogenous.bias_strength),
            transfers: blend(
                calibration.parameters.transfers * calibration.gdp,
                exogenous.transfers,
            ),
            ..*exogenous
        };
        Self {
            years: self.years.iter().map(year).collect(),
            first_capital: blend(calibration.capital.stock, self.first_capital),
            first_debt: blend(calibration.debt, self.first_debt),
            ..*self
        }
    }
}
