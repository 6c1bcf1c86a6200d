//! The default temperature. None is built in, so it is guessed from where the country lies.

use crate::data::{Indicator, Source};
use crate::inputs::{Context, Found, Value};
use crate::units::rounded;
use crate::years::YearPath;

/// In °C, at sea level.
const AT_THE_EQUATOR: f64 = 27.0;
const FALL_PER_SQUARED_DEGREE: f64 = 0.007;
/// Air cools 6.5 °C a kilometre, and people are taken to live at half their country's mean height.
const FALL_PER_METRE: f64 = 0.0065 / 2.0;
/// In mountain countries they live in the valleys.
const MOST_FALL_FROM_HEIGHT: f64 = 5.0;

fn guess(latitude: f64, elevation: f64) -> f64 {
    let from_height = (FALL_PER_METRE * elevation).min(MOST_FALL_FROM_HEIGHT);
    AT_THE_EQUATOR - FALL_PER_SQUARED_DEGREE * latitude * latitude - from_height
}

pub fn temperature(context: &Context) -> Option<Found> {
    let facts = context.facts()?;
    let figure = |indicator| Some(facts.history(indicator)?.nearest(facts.year)?.1);
    let today = rounded(
        guess(figure(Indicator::Latitude)?, figure(Indicator::Elevation).unwrap_or(0.0)),
        0,
    );
    let warming = facts.data.vintage.rules.policy?.warming;
    let ((from, _), (_, last)) = (context.inputs.ramp_years(), context.inputs.span());
    let path = YearPath::through([
        (from, today),
        (last, rounded(today + warming * f64::from(last - from), 6)),
    ])?;
    let why = format!(
        "{today} °C is a guess from latitude and height, so type the real mean; then {warming} °C more a year"
    );
    Some(Found::new(Value::Path(path), Source::Assumed(why.into())).filled(true))
}
