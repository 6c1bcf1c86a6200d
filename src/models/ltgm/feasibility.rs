//! Refusing investment that is below nothing or above all of GDP.

use super::assumptions::{Assumptions, Investment};
use super::blocks::public_capital::Outlay;
use crate::error::{Error, Result};
use crate::models::draws::Draws;
use crate::real::Real;
use crate::units::Unit;

/// Rounding may put an investment of exactly 0 or 100% this far outside those bounds.
const ROUNDING: f64 = 1e-9;

/// What passes is put within the bounds.
#[inline(always)]
pub fn check<N: Real>(
    outlay: &mut Outlay<N>,
    given: &Assumptions,
    draws: &Draws<N>,
    year: i32,
) -> Result<()> {
    let rule = &given.investment;
    let within = |share: N, kind: &str| {
        let refusal = |share| infeasible(rule, year, kind, share);
        draws.require(share, -ROUNDING..=1.0 + ROUNDING, refusal)
    };
    match (&given.public_capital, rule) {
        // The input's own range keeps it feasible.
        (None, Investment::Given(_)) => return Ok(()),
        (None, _) => within(outlay.private, "investment")?,
        (Some(_), _) => {
            within(outlay.private, "private investment")?;
            within(outlay.public, "public investment")?;
            within(outlay.total(), "investment")?;
            outlay.public = outlay.public.clamp(0.0, 1.0);
        }
    }
    outlay.private = outlay.private.clamp(0.0, 1.0);
    Ok(())
}

fn infeasible(rule: &Investment, year: i32, kind: &str, share: f64) -> Error {
    let needed = match share {
        -10.0..10.0 => format!("{} of GDP", Unit::OF_GDP.say(100.0 * share)),
        10.0.. => "more than ten times GDP".into(),
        _ => "less than nothing".into(),
    };
    let too_high = share > 1.0;
    Error::no_solution(match rule {
        Investment::ForTarget(_) => {
            let remedy = if too_high {
                "ease the target or raise productivity growth".into()
            } else {
                format!("the economy beats it with no {kind} at all, so aim higher")
            };
            format!(
                "the target stops being feasible in {year}, when it would need {kind} of {needed}; {remedy}"
            )
        }
        Investment::FromSaving(_) => {
            let remedy = match (too_high, kind) {
                (true, _) => "lower saving or foreign finance",
                (false, "investment") => "raise saving or foreign finance",
                (false, _) => "raise saving or foreign finance, or lower public investment",
            };
            format!("in {year} saving and foreign finance would leave {kind} at {needed}; {remedy}")
        }
        Investment::Given(_) => {
            format!("in {year} public and private investment add up to {needed}; lower one of them")
        }
    })
}
