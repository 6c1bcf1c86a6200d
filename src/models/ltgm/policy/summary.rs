//! What the policy blocks do, in a clause each.

use super::effects::Effects;
use crate::models::Outcome;
use crate::results::Track;
use crate::units::Unit;

/// In points of GDP. Debt that moves less is steady.
const STEADY: f64 = 1.0;

/// None if all the blocks are off.
pub fn clauses(outcome: &Outcome) -> Vec<String> {
    let (results, effects) =
        (outcome.results, outcome.results.memo.peek::<Effects>().unwrap_or_default());
    let is_on = |series| results.declared(series).is_some();
    let does = |effect: Option<f64>| verb_for(effect?, results.lead == "investment");
    let mut clauses = Vec::new();
    if is_on("public_capital") {
        let reform =
            does(effects.public_capital).map(|does| format!("public capital policy {does}"));
        // Against a baseline that has the block too, its own effect is no part of the gap.
        let is_in_baseline =
            outcome.baseline.is_some_and(|baseline| baseline.declared("public_capital").is_some());
        let switch = does(effects.splitting_capital).filter(|_| !is_in_baseline).map(|does| {
            let block = if reform.is_some() { "the lever" } else { "public capital" };
            format!("switching {block} on {does} by itself")
        });
        let both: Vec<String> = reform.into_iter().chain(switch).collect();
        let idle = "public capital policy is as usual";
        clauses.push(if both.is_empty() { idle.into() } else { both.join(", and ") });
    }
    if is_on("public_debt") {
        clauses.extend(debt(outcome.track("public_debt")));
    }
    if is_on("human_capital_gain") {
        clauses.push(format!(
            "school reform {}",
            does(effects.schooling).unwrap_or("changes nothing yet".into())
        ));
    }
    if is_on("climate_damage") {
        let temperature = results.track(0, "temperature");
        let cause = match temperature.first().zip(temperature.last()) {
            Some(((_, first), (_, last))) if !effects.destroys_capital => {
                if last < first {
                    "cooling"
                } else {
                    "warming"
                }
            }
            _ => "the climate",
        };
        clauses.push(match does(effects.climate) {
            Some(does) => format!("{cause} {does} (published damages differ fourfold)"),
            None if effects.climate.is_none() => {
                "without the climate's damage there is no solution".into()
            }
            None => format!("{cause} changes nothing yet"),
        });
    }
    clauses
}

/// "adds 2.1%", or `None` if the effect is too small to show.
fn verb_for(effect: f64, is_on_investment: bool) -> Option<String> {
    let size = Unit::PERCENT.show(effect.abs());
    let words = match (effect > 0.0, is_on_investment) {
        (true, false) => format!("adds {size}%"),
        (false, false) => format!("costs {size}%"),
        (true, true) => format!("adds {size} points"),
        (false, true) => format!("saves {size} points"),
    };
    (effect.abs() >= 0.05).then_some(words)
}

fn debt(track: Track) -> Option<String> {
    let ((_, first), (last_year, last)) = (track.first()?, track.last()?);
    let (peak_year, peak) = track.points().rev().max_by(|a, b| a.1.total_cmp(&b.1))?;
    let is_rising = last - track.at(last_year - 1)? > STEADY / 10.0;
    let words = if peak > first.max(last) + STEADY {
        format!("peaks at {peak:.0}% of GDP in {peak_year}")
    } else if (last - first).abs() <= STEADY && !is_rising {
        format!("ends near its starting {first:.0}% of GDP")
    } else {
        let still = if is_rising { ", and is still rising" } else { "" };
        format!("goes from {first:.0}% to {last:.0}% of GDP{still}")
    };
    Some(format!("public debt {words}"))
}
