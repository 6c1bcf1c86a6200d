//! Which years of a run are the IMF's outturns and forecasts.

use super::course::Course;
use crate::inputs::Inputs;
use crate::results::{Phases, Results};

/// In points. The default TFP growth is rounded to six decimals.
const TOLERANCE: f64 = 1e-3;

/// They end where the scenario's own changes take its growth off the IMF's.
pub fn of(inputs: &Inputs, results: &Results) -> Option<Phases> {
    let course = Course::of(inputs).filter(|course| course.economy.follows_imf)?;
    let growth = results.track(0, "gdp_growth");
    let follows = |year| {
        growth
            .at(year)
            .is_some_and(|own| (own - 100.0 * course.at(year).gdp_growth).abs() < TOLERANCE)
    };
    let known = course
        .known
        .iter()
        .map(|known| known.reached.year)
        .filter(|&year| year > results.first_year);
    let last_forecast = known.take_while(|&year| follows(year)).last()?;
    Some(Phases { last_outturn: course.last_outturn().min(last_forecast), last_forecast })
}
