//! What each policy block does to the answer, found by running the scenario again without it.

use crate::inputs::{Entry, Inputs};
use crate::models::draws::{Draws, Reader};
use crate::models::ltgm::assumptions::{Assumptions, Investment};
use crate::models::ltgm::projection::project;

/// Public capital's other inputs describe the economy, and are no policy.
const GOVERNMENTS_CHOICES: [&str; 2] = ["public_investment", "new_efficiency"];

/// Each is on the last year's income in percent or, under a target, on its investment in points.
/// A block that is off has none, nor has one without which there is no solution.
#[derive(Default)]
pub struct Effects {
    /// Of splitting capital, with the government's choices at their defaults.
    pub splitting_capital: Option<f64>,
    /// Of the user's changes to those choices.
    pub public_capital: Option<f64>,
    pub schooling: Option<f64>,
    pub climate: Option<f64>,
    /// Whether the climate's effect includes that of lost capital.
    pub destroys_capital: bool,
}

/// Income, or the investment that a target needs, in the last year.
fn answer(given: &Assumptions) -> Option<f64> {
    let mut last = f64::NAN;
    let projected = project(given, &Draws::one_run(), |economy| {
        last = match given.investment {
            Investment::ForTarget(_) => economy.investment.total(),
            _ => economy.gdp_per_capita,
        };
    });
    projected.ok().map(|()| last)
}

fn read(inputs: &Inputs) -> Option<Assumptions> {
    Assumptions::read(&Reader { inputs, uncertain: &[] }).ok()
}

impl Effects {
    pub fn of(inputs: &Inputs, given: &Assumptions) -> Self {
        let (blocks, is_split) = (&given.blocks, given.public_capital.is_some());
        if !is_split && blocks.schooling.is_none() && blocks.climate.is_none() {
            return Self::default();
        }
        let gap = |with: Option<f64>, without: Option<f64>| {
            Some(match given.investment {
                Investment::ForTarget(_) => 100.0 * (with? - without?),
                _ => 100.0 * (with? / without? - 1.0),
            })
        };
        let own = answer(given);
        let effect_of = |switch_off: fn(&mut Assumptions)| {
            let mut without = read(inputs)?;
            switch_off(&mut without);
            gap(own, answer(&without))
        };
        let mut effects = Self {
            schooling: blocks
                .schooling
                .as_ref()
                .and_then(|_| effect_of(|all| all.blocks.schooling = None)),
            climate: blocks
                .climate
                .as_ref()
                .and_then(|_| effect_of(|all| all.blocks.climate = None)),
            destroys_capital: inputs
                .yearly("capital_destroyed")
                .is_ok_and(|lost| lost.iter().any(|share| *share > 0.0)),
            ..Self::default()
        };
        if is_split {
            let is_policy = |entry: &Entry| GOVERNMENTS_CHOICES.contains(&entry.input.key);
            let unreformed = inputs.with_defaults_for(is_policy);
            let split = read(unreformed.as_ref().unwrap_or(inputs));
            let by_itself = split.as_ref().and_then(answer);
            let undivided = split.and_then(|split| answer(&split.without_public_capital()));
            effects.splitting_capital = gap(by_itself, undivided);
            effects.public_capital = unreformed.and_then(|_| gap(own, by_itself));
        }
        effects
    }
}
