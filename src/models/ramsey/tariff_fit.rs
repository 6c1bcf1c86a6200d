//! The tariff that brings the model's trade closest to South Africa's, as in the paper's section 4.

use std::array::from_fn;
use std::ops::RangeInclusive;

use super::actual;
use super::assumptions::Circumstances;
use super::calibration::Calibration;
use super::solution::{self, Solution};
use crate::error::{Error, Result};
use crate::inputs::Inputs;
use crate::job::Job;
use crate::notice::Notice;
use crate::years::YearPath;

/// The tariff without sanctions. It holds up to 1972 and from 2010, and no knot is below it.
const OPEN: f64 = 0.03;
const ENDS: [(i32, f64); 2] = [(1972, OPEN), (2010, OPEN)];
const KNOTS: usize = 7;
const KNOT_YEARS: [i32; KNOTS] = [1975, 1980, 1985, 1990, 1995, 2000, 2003];
/// The paper's data end in 2003.
const FITTED_YEARS: RangeInclusive<i32> = 1973..=2003;
/// The year for which the paper gives the cost of sanctions.
const COST_YEAR: i32 = 1998;

type Knots = [f64; KNOTS];

pub struct FittedTariff {
    pub path: YearPath,
    /// The label, with the cost of sanctions.
    pub notice: Notice,
}

fn path(knots: &Knots) -> YearPath {
    let inner = KNOT_YEARS.into_iter().zip(*knots);
    YearPath::through([ENDS[0]].into_iter().chain(inner).chain([ENDS[1]]))
        .unwrap_or_else(|| YearPath::constant(OPEN))
}

/// Least squares on the logarithm of trade, by Gauss-Newton from the path without sanctions.
pub fn fit(inputs: &Inputs, model: &Calibration, job: &Job) -> Result<FittedTariff> {
    const MOST_ROUNDS: usize = 40;
    const PROBE: f64 = 1e-4;
    const CLOSE_ENOUGH: f64 = 1e-5;
    let (first, last) = inputs.span();
    if inputs.attachment("sam").is_some() || first > ENDS[0].0 || last < *FITTED_YEARS.end() {
        return Err(Error::input(
            "a fitted tariff_path needs South Africa's built-in SAM, and years that cover 1972 to 2003",
        ));
    }
    let sam_year = inputs.number("sam_year")? as i32;
    let solve = |knots: &Knots, near: Option<&Solution>| {
        let circumstances = Circumstances::with_tariff(inputs, model, &path(knots))?;
        solution::solve(model, &circumstances, near.map(|near| &near.unknowns[..]), job)
    };
    let misses = |solution: &Solution| -> Vec<f64> {
        let miss = |year: i32| {
            let trade = solution.years[(year - first) as usize].trade;
            Some((trade * model.trend.powi(year - sam_year) / actual::trade(year)?).ln())
        };
        FITTED_YEARS.filter_map(miss).collect()
    };
    let gdp = |solution: &Solution| solution.years[(COST_YEAR - first) as usize].gdp;

    let mut knots = [OPEN; KNOTS];
    let mut solution = solve(&knots, None)?;
    let open_gdp = gdp(&solution);
    for _ in 0..MOST_ROUNDS {
        let now = misses(&solution);
        let slope = |knot: usize| {
            let mut probed = knots;
            probed[knot] += PROBE;
            let moved = misses(&solve(&probed, Some(&solution))?);
            Ok(moved.iter().zip(&now).map(|(moved, now)| (moved - now) / PROBE).collect())
        };
        let slopes: Vec<Vec<f64>> = (0..KNOTS).map(slope).collect::<Result<_>>()?;
        let next = best_on_slopes(knots, &slopes, now.clone());
        let steps: Knots = from_fn(|knot| (next[knot] - knots[knot]).abs());
        if steps.iter().all(|step| *step < CLOSE_ENOUGH) {
            let notice = label(&knots, &now, open_gdp / gdp(&solution) - 1.0);
            return Ok(FittedTariff { path: path(&knots), notice });
        }
        solution = solve(&next, Some(&solution))?;
        knots = next;
    }
    Err(Error::no_solution("the fit of the tariff does not settle; set tariff_path to given"))
}

/// The best knots if the misses were linear in them, found one knot at a time.
fn best_on_slopes(mut knots: Knots, slopes: &[Vec<f64>], mut misses: Vec<f64>) -> Knots {
    const SWEEPS: usize = 200;
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    for _ in 0..SWEEPS {
        for (knot, slope) in knots.iter_mut().zip(slopes) {
            let step = (-dot(slope, &misses) / dot(slope, slope)).max(OPEN - *knot);
            *knot += step;
            misses.iter_mut().zip(slope).for_each(|(miss, slope)| *miss += step * slope);
        }
    }
    knots
}

fn label(knots: &Knots, misses: &[f64], cost: f64) -> Notice {
    let dated = KNOT_YEARS.into_iter().zip(*knots);
    let (year, peak) = dated.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or(ENDS[0]);
    let mean_square = misses.iter().map(|miss| miss * miss).sum::<f64>() / misses.len() as f64;
    Notice::note(format!(
        "The tariff is fitted to PWT's trade of 1973-2003, which it misses by {:.0}% in a typical year. It peaks at {:.0}% in {year}. Without sanctions, GDP in {COST_YEAR} would be {:.1}% higher; the paper finds about 6%.",
        100.0 * mean_square.sqrt(),
        100.0 * peak,
        100.0 * cost,
    ))
}
