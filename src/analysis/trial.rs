//! One country's projection from a past year, on what was known then, beside what happened.

use statrs::statistics::{Data, Median};

use crate::data::{Country, Giver, Indicator};
use crate::error::{Error, Result};
use crate::inputs::{self, Distribution, Input, Inputs, Request, Value};
use crate::job::Job;
use crate::models::{Model, Spread};
use crate::scenario::Scenario;

/// The two rivals: the trend of so many years before the origin, and one rate for all.
pub const TREND_YEARS: i32 = 20;
pub const FLAT_GROWTH: f64 = 2.0;

#[derive(Clone, Copy)]
pub struct Period {
    pub origin: i32,
    pub years: i32,
}

pub struct Trial {
    pub country: &'static Country,
    /// At the origin.
    pub population: f64,
    /// As projected, and the edges of its 80% band.
    pub income: Vec<(i32, f64)>,
    pub band: Vec<(i32, f64, f64)>,
    pub history: Vec<(i32, f64)>,
    /// Over the whole period.
    pub rates: Rates,
    pub past_trend: Option<f64>,
}

/// Mean growth per capita, in percent a year.
#[derive(Clone, Copy, Default)]
pub struct Rates {
    pub projected: f64,
    pub actual: f64,
    pub low: f64,
    pub high: f64,
}

impl Rates {
    pub fn band_holds(self) -> bool {
        (self.low..=self.high).contains(&self.actual)
    }
}

pub fn check_model(scenario: &Scenario) -> Result<()> {
    let refusal = || Error::input("only the Long Term Growth Model has a backtest");
    scenario.model.uncertainty.backtested.map(drop).ok_or_else(refusal)
}

fn mean_growth(from: f64, to: f64, years: i32) -> f64 {
    100.0 * ((to / from).powf(1.0 / f64::from(years)) - 1.0)
}

impl Trial {
    /// `None` if the data do not cover the period.
    pub fn run(
        scenario: &Scenario,
        country: &'static Country,
        period: Period,
    ) -> Option<Result<Self>> {
        let Period { origin, years } = period;
        let facts = scenario.data().facts(country, origin);
        let history = facts.history(Indicator::GdpPerCapita)?;
        let first = history.at(origin).filter(|_| history.at(origin + years).is_some())?;
        let (income, band) = match project(scenario.model, &known_then(scenario, country, period))?
        {
            Ok(projected) => projected,
            Err(error) => return Some(Err(error)),
        };
        let trial = Self {
            country,
            population: facts.history(Indicator::Population)?.at(origin)?,
            income,
            band,
            history: history.within(origin - TREND_YEARS..=origin + years).to_vec(),
            rates: Rates::default(),
            past_trend: history
                .at(origin - TREND_YEARS)
                .map(|then| mean_growth(then, first, TREND_YEARS)),
        };
        Some(Ok(Self { rates: trial.rates_over(years)?, ..trial }))
    }

    /// Over the first so many years.
    pub fn rates_over(&self, years: i32) -> Option<Rates> {
        let &(origin, first) = self.income.first()?;
        let index = usize::try_from(years).ok()?;
        let (&(_, projected), &(_, low, high)) = (self.income.get(index)?, self.band.get(index)?);
        let recorded = |year| Some(self.history.iter().find(|point| point.0 == year)?.1);
        let [projected, low, high] =
            [projected, low, high].map(|last| mean_growth(first, last, years));
        let actual = mean_growth(recorded(origin)?, recorded(origin + years)?, years);
        Some(Rates { projected, actual, low, high })
    }
}

fn known_then(scenario: &Scenario, country: &'static Country, period: Period) -> Inputs {
    let mut dated = scenario.clone();
    dated.put(Input::FIRST_YEAR, Value::Number(period.origin.into()), Giver::Program);
    dated.put(
        Input::LAST_YEAR,
        Value::Number((period.origin + period.years).into()),
        Giver::Program,
    );
    let mut given = dated.all_given();
    given.retain(|key, _| !scenario.model.is_lever(key));
    let request = Request {
        country: Some(country),
        data: scenario.data(),
        given,
        blind: true,
        ..Request::default()
    };
    inputs::resolve(scenario.model.groups, request)
}

type Projected = (Vec<(i32, f64)>, Vec<(i32, f64, f64)>);

/// Income, and the band that the default fan gives it. `None` for a model with no backtest.
fn project(model: &Model, inputs: &Inputs) -> Option<Result<Projected>> {
    let (usual, series) = model.uncertainty.usual.zip(model.uncertainty.backtested)?;
    let spread = (usual.spread)(inputs);
    // Growth rises with the lasting error, so its quantiles give those of income.
    let run = |chance: f64| -> Result<Vec<(i32, f64)>> {
        let error = Distribution::Normal(spread.lasting);
        let path = inputs.path(usual.key)?.map(|_, level| error.quantile(level, chance));
        let moved = inputs.with(&[(usual.key, Value::Path(path))]);
        let results = (model.solve)(moved.as_ref().unwrap_or(inputs), &Job::default())?;
        Ok(results.track(0, series).points().collect())
    };
    Some(inputs.check().and_then(|()| {
        let income = run(0.5)?;
        let low = with_shocks(&income, &run(0.1)?, spread);
        let high = with_shocks(&income, &run(0.9)?, spread);
        let band =
            income.iter().zip(low).zip(high).map(|((&(year, _), low), high)| (year, low, high));
        Ok((income.clone(), band.collect()))
    }))
}

/// Widens an edge that the lasting error gives by the yearly shocks. Each year's step away from the
/// central path is the effect of one more year's error, and the variances add.
fn with_shocks(central: &[(i32, f64)], edge: &[(i32, f64)], spread: Spread) -> Vec<f64> {
    let (mut last_gap, mut squared_steps) = (0.0, 0.0);
    let widened = |(&(_, central), &(_, edge)): (&(i32, f64), &(i32, f64))| {
        let gap = (edge / central).ln();
        squared_steps += (gap - last_gap) * (gap - last_gap);
        last_gap = gap;
        let variance = gap * gap + squared_steps * (spread.yearly / spread.lasting).powi(2);
        central * variance.sqrt().copysign(gap).exp()
    };
    central.iter().zip(edge).map(widened).collect()
}

/// How far some guesses of growth were from what happened, in points a year.
pub struct Misses {
    pub mean: f64,
    pub median: f64,
    /// The mean, with each country counted by its population.
    pub weighted: f64,
}

impl Misses {
    /// From each error and its population.
    pub fn of(errors: &[(f64, f64)]) -> Self {
        let sizes: Vec<f64> = errors.iter().map(|(error, _)| error.abs()).collect();
        let people: f64 = errors.iter().map(|(_, people)| people).sum();
        Self {
            mean: sizes.iter().sum::<f64>() / sizes.len() as f64,
            weighted: errors.iter().map(|(error, weight)| error.abs() * weight).sum::<f64>()
                / people,
            median: Data::new(sizes).median(),
        }
    }
}
