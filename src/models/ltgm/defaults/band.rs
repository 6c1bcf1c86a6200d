//! The default uncertainty of TFP growth: a lasting error and yearly shocks, sized so that the band
//! of income has the width that the backtest found for such a country at each horizon.

use statrs::statistics::Statistics;

use super::course::Course;
use crate::data::{Basis, Country, Facts, Indicator};
use crate::inputs::Inputs;
use crate::models::Spread;
use crate::models::ltgm::choices::Question;
use crate::real::Real;
use crate::units::rounded;

/// The horizons of the backtest, in years.
const SHORT: usize = 5;
const MIDDLE: usize = 10;
const LONG: usize = 20;
/// In points. Where capital's response alone gives the band its shape, some error still lasts.
const LEAST_LASTING: f64 = 0.1;

pub fn spread(inputs: &Inputs) -> Spread {
    let same_for_all =
        Spread { lasting: inputs.data.vintage.rules.tfp_error, yearly: 0.0, known_years: 0 };
    of_country(inputs).unwrap_or(same_for_all)
}

fn of_country(inputs: &Inputs) -> Option<Spread> {
    let course = Course::of(inputs)?;
    let (half_width, effects) = (ten_year_half_width(&course)?, effects_of_a_point(&course));
    // The variance of log income after so many years: as wanted, and for a point of each error.
    let variances = |years: usize| {
        let horizon = years as f64;
        let mean_growth = half_width * (horizon / 10.0).powf(course.rules.band.narrowing);
        let wanted = (horizon * mean_growth / 0.9.normal_quantile()).powi(2);
        let effects = effects[..years].iter();
        (wanted, effects.clone().sum::<f64>().powi(2), effects.map(|e| e * e).sum::<f64>())
    };
    let (short, short_lasting, short_yearly) = variances(SHORT);
    let (long, long_lasting, long_yearly) = variances(LONG);
    let deviation = |variance: f64| rounded(variance.max(0.0).sqrt(), 2);
    let known_years = usize::try_from(course.last_outturn() - inputs.first_year()).unwrap_or(0);
    // No country sets its investment to undo each year's shock.
    if inputs.holds(Question::InvestmentForGrowth.chosen()) {
        return Some(Spread { lasting: deviation(long / long_lasting), yearly: 0.0, known_years });
    }
    // The two ends decide how much of the error lasts, and the middle decides the rest.
    let determinant = short_lasting * long_yearly - long_lasting * short_yearly;
    let lasting =
        ((short * long_yearly - long * short_yearly) / determinant).max(LEAST_LASTING.powi(2));
    let (middle, middle_lasting, middle_yearly) = variances(MIDDLE);
    let yearly = (middle - lasting * middle_lasting) / middle_yearly;
    Some(Spread { lasting: deviation(lasting), yearly: deviation(yearly), known_years })
}

/// Of the 80% band of mean growth per capita, in points. It is wider for the volatile and the poor.
fn ten_year_half_width(course: &Course) -> Option<f64> {
    let (facts, rules) = (course.economy.facts, course.rules.band);
    let history = facts.history(Indicator::GrowthPerCapita);
    let years = facts.year - rules.volatility_years + 1..=facts.year;
    let rates =
        history.iter().flat_map(|history| history.within(years.clone())).map(|(_, rate)| rate);
    // With no past to measure, the deviation is undefined, and the highest is taken.
    let volatility = rates.std_dev().min(rules.highest_volatility);
    let us = Facts { country: Country::with_code("USA")?, ..facts };
    let frontier = us.own(Indicator::GdpPerCapita, Basis::Latest)?.value;
    let gap = (frontier / course.economy.start.gdp_per_capita).ln().max(0.0);
    Some(rules.constant + rules.on_volatility * volatility + rules.on_gap * gap)
}

/// The percent of income that one year's extra point of TFP growth adds in that year and in each
/// later one, as capital follows.
fn effects_of_a_point(course: &Course) -> Vec<f64> {
    let economy = &course.economy;
    let (mut usual, mut raised) = (economy.start, economy.start);
    let effect = |index: usize| {
        let tfp = course.tfp_growth.at(usual.year + 1) / 100.0;
        usual = economy.next(usual, tfp);
        raised = economy.next(raised, if index == 0 { tfp + 0.01 } else { tfp });
        100.0 * (raised.gdp_per_capita / usual.gdp_per_capita).ln()
    };
    (0..LONG).map(effect).collect()
}
