//! Finding the intended solution, and checking that it is an equilibrium.

use super::assumptions::Circumstances;
use super::calibration::Calibration;
use super::economy::Economy;
use super::equations::walras_gap;
use super::indexes::CAPITALIST;
use super::system::{Stacked, by_year};
use super::unknowns::Unknowns;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::solver::{continuation, newton};

/// Skill bias grows with the square of trade over investment, so a slump in investment can feed
/// on itself. A bias above this is the usual sign of such a second root. It is a rule of thumb.
const SUSPECT_BIAS: f64 = 1.0;
/// A user's SAM may be out of balance by a millionth.
const WALRAS_TOLERANCE: f64 = 1e-7;

pub struct Solution {
    pub unknowns: Vec<f64>,
    /// Over the whole horizon.
    pub years: Vec<Economy<f64>>,
}

impl Solution {
    /// The index of the first year whose skill bias suggests a second root.
    pub fn first_suspect_year(&self) -> Option<usize> {
        self.years.iter().position(|year| year.skill_bias > SUSPECT_BIAS)
    }
}

/// Tries the last solution as a start, then balanced growth, and then continuation from balanced
/// growth. The intended solution is the one that continuation reaches.
pub fn solve(
    model: &Calibration,
    circumstances: &Circumstances,
    previous: Option<&[f64]>,
    job: &Job,
) -> Result<Solution> {
    let balanced =
        Unknowns::balanced_growth(model).to_solver(model).repeat(circumstances.years.len());
    let system = Stacked::new(model, circumstances);
    let path = |unknowns: Vec<f64>| {
        let years = by_year(&unknowns)
            .iter()
            .enumerate()
            .map(|(year, values)| system.economy(year, values));
        Solution { years: years.collect(), unknowns }
    };
    let directly = |start: &[f64]| {
        let found = newton(&mut Stacked::new(model, circumstances), start.to_vec(), job);
        found.ok().map(path).filter(|path| path.first_suspect_year().is_none())
    };
    let in_strides = || {
        let found = continuation(balanced.clone(), |share, start| {
            // A cancelled job shows as a failure of the solve that follows.
            let _ = job.report("Solving in small steps", share);
            newton(&mut Stacked::new(model, &circumstances.part_way(model, share)), start, job)
        });
        job.carry_on()?;
        found.map(path).map_err(|failure| {
            Error::no_solution(format!(
                "no solution: {} does not hold; try a weaker skill bias or a milder shock",
                system.equation_name(failure.equation)
            ))
        })
    };
    let warm = previous.filter(|previous| previous.len() == balanced.len()).and_then(directly);
    let path = warm.or_else(|| directly(&balanced)).map_or_else(in_strides, Ok)?;
    check(model, &path, circumstances.first_year)?;
    Ok(path)
}

fn check(model: &Calibration, path: &Solution, first_year: i32) -> Result<()> {
    for (year, economy) in (first_year..).zip(&path.years) {
        let gap = walras_gap(model, economy).abs();
        if gap.is_nan() || gap > WALRAS_TOLERANCE {
            return Err(Error::no_solution(format!(
                "Walras' law fails in {year}, by {gap:.1e} of GDP"
            )));
        }
        if economy.spending[CAPITALIST] <= 0.0 {
            return Err(Error::no_solution(format!(
                "the capitalist's consumption would be negative in {year}, which is no equilibrium; raise initial_capital or lower initial_debt"
            )));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::inputs::{Request, resolve};
    use crate::models::ramsey::assumptions;
    use crate::models::ramsey::indexes::{MODERN, POOR, SKILLED, TRADITIONAL};
    use crate::models::ramsey::inputs::GROUPS;
    use crate::models::ramsey::sam::Sam;
    use crate::solver::System;

    fn balanced_case() -> (Calibration, Circumstances) {
        let inputs = resolve(GROUPS, Request::default());
        let model =
            Calibration::new(&Sam::south_africa(), assumptions::parameters(&inputs).unwrap())
                .unwrap();
        let circumstances = Circumstances::read(&inputs, &model).unwrap().part_way(&model, 0.0);
        (model, circumstances)
    }

    #[test]
    fn the_balanced_path_meets_every_equation_and_reproduces_the_sam() {
        let (model, circumstances) = balanced_case();
        let system = Stacked::new(&model, &circumstances);
        let balanced = Unknowns::balanced_growth(&model).to_solver(&model);
        let unknowns = balanced.repeat(150);
        let mut residuals = vec![1.0; unknowns.len()];
        system.residuals(&unknowns, &mut residuals);
        assert!(residuals.iter().all(|residual| residual.abs() < 1e-14));

        let year = system.economy(7, &balanced);
        let wage_bill = year.factor_demand[MODERN].workers[SKILLED] * year.unknowns.wages[SKILLED];
        let found = [
            year.markets[TRADITIONAL].exports,
            year.markets[MODERN].imports,
            year.incomes[POOR],
            year.spending[CAPITALIST],
            wage_bill,
            year.trade_deficit,
        ];
        let cells = [111.130, 140.441, 138.132, 212.273, 47.517, -8.564];
        assert!(
            found.iter().zip(cells).all(|(found, cell)| (found - cell).abs() < 1e-9),
            "{found:?}"
        );
    }

    #[test]
    fn a_jump_in_one_years_spending_breaks_its_goods_markets_and_two_euler_equations() {
        let (model, circumstances) = balanced_case();
        let system = Stacked::new(&model, &circumstances);
        let mut years = [Unknowns::balanced_growth(&model); 150];
        years[15].consumption *= 1.01;
        let unknowns: Vec<f64> = years.iter().flat_map(|year| year.to_solver(&model)).collect();
        let mut residuals = vec![0.0; unknowns.len()];
        system.residuals(&unknowns, &mut residuals);

        let broken = (0..residuals.len()).filter(|&row| residuals[row].abs() > 1e-12);
        assert_eq!(
            broken.map(|row| system.equation_name(row)).collect::<Vec<_>>(),
            [
                "the Euler equation (E15) in 1974",
                "the market for traditional goods (E8) in 1975",
                "the market for modern goods (E9) in 1975",
                "the market for services (E10) in 1975",
                "the Euler equation (E15) in 1975",
            ]
        );
    }

    #[test]
    fn the_first_and_last_rows_are_the_initial_and_terminal_conditions() {
        let (model, circumstances) = balanced_case();
        let system = Stacked::new(&model, &circumstances);
        assert_eq!(
            [0, 2, 3, 2397, 2398, 2399].map(|row| system.equation_name(row)),
            [
                "capital accumulation (E13) in 1960",
                "foreign debt (E16) in 1960",
                "traditional production (E1) in 1960",
                "the investment condition (E11) in 2109",
                "a terminal condition in 2109",
                "a terminal condition in 2109",
            ]
        );
    }

    #[test]
    fn a_path_that_breaks_walras_law_is_refused() {
        let (model, circumstances) = balanced_case();
        let mut overspent = Unknowns::balanced_growth(&model);
        overspent.consumption *= 1.0001;
        let unknowns = overspent.to_solver(&model);
        let years = vec![Stacked::new(&model, &circumstances).economy(0, &unknowns)];
        assert!(
            check(&model, &Solution { unknowns: unknowns.into(), years }, 1960)
                .unwrap_err()
                .to_string()
                .contains("Walras")
        );
    }
}
