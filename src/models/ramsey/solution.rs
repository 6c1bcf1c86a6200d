//! Finding the intended solution, and checking that it is an equilibrium.

use super::{
    assumptions::Circumstances,
    calibration::Calibration,
    equations::{Economy, UNKNOWNS, balanced_growth},
    system::Stacked,
};
use crate::{
    error::{Error, Result},
    job::Job,
    solver::{continuation, newton},
};

/// Skill bias grows with the square of trade over investment, so a slump in investment can feed
/// on itself. A bias above this is the usual sign of such a second root. It is a rule of thumb.
pub const SUSPECT_BIAS: f64 = 1.0;
/// A user's SAM may be out of balance by a millionth.
const WALRAS_TOLERANCE: f64 = 1e-7;

pub struct Path {
    pub unknowns: Vec<f64>,
    /// Over the whole horizon.
    pub years: Vec<Economy<f64>>,
}

impl Path {
    /// The place of the first year with a suspect skill bias.
    pub fn suspect(&self) -> Option<usize> {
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
) -> Result<Path> {
    let balanced = balanced_growth(model).repeat(circumstances.years.len());
    let system = Stacked::new(model, circumstances);
    let path = |unknowns: Vec<f64>| {
        let years = unknowns.chunks(UNKNOWNS).enumerate().map(|(year, x)| system.economy(year, x));
        Path { years: years.collect(), unknowns }
    };
    let directly = |start: &[f64]| {
        let found = newton(&mut Stacked::new(model, circumstances), start.to_vec(), job);
        found.ok().map(path).filter(|path| path.suspect().is_none())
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
                system.name(failure.equation)
            ))
        })
    };
    let warm = previous.filter(|previous| previous.len() == balanced.len()).and_then(directly);
    let path = warm.or_else(|| directly(&balanced)).map_or_else(in_strides, Ok)?;
    check(model, &path, circumstances.first_year).map(|()| path)
}

fn check(model: &Calibration, path: &Path, first_year: i32) -> Result<()> {
    for (year, economy) in (first_year..).zip(&path.years) {
        let gap = economy.walras(model).abs();
        if gap.is_nan() || gap > WALRAS_TOLERANCE {
            return Err(Error::no_solution(format!(
                "Walras' law fails in {year}, by {gap:.1e} of GDP"
            )));
        }
        if economy.spending[2] <= 0.0 {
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
    use crate::{
        inputs::{Request, resolve},
        models::ramsey::{MODEL, assumptions, sam::Sam},
        solver::System,
    };

    fn balanced_case() -> (Calibration, Circumstances) {
        let inputs = resolve(MODEL.groups, Request::default());
        let model =
            Calibration::new(&Sam::south_africa(), assumptions::parameters(&inputs).unwrap())
                .unwrap();
        let circumstances = Circumstances::read(&inputs, &model).unwrap().part_way(&model, 0.0);
        (model, circumstances)
    }

    #[test]
    fn the_balanced_path_meets_every_equation_and_reproduces_the_sam() {
        let (model, circumstances) = balanced_case();
        let (system, unknowns) =
            (Stacked::new(&model, &circumstances), balanced_growth(&model).repeat(150));
        let mut residuals = vec![1.0; unknowns.len()];
        system.residuals(&unknowns, &mut residuals);
        assert!(residuals.iter().all(|residual| residual.abs() < 1e-14));

        let year = system.economy(7, &unknowns[..UNKNOWNS]);
        let wage_bill = year.factors[1].workers[2] * year.x.wages[2];
        let found = [
            year.markets[0].exports,
            year.markets[1].imports,
            year.incomes[0],
            year.spending[2],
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
    fn a_path_that_breaks_walras_law_is_refused() {
        let (model, circumstances) = balanced_case();
        let mut unknowns = balanced_growth(&model);
        unknowns[14] += 1e-4;
        let years = vec![Stacked::new(&model, &circumstances).economy(0, &unknowns)];
        assert!(
            check(&model, &Path { unknowns, years }, 1960)
                .unwrap_err()
                .to_string()
                .contains("Walras")
        );
    }
}
