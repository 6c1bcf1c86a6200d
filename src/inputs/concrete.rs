//! From what a scenario gives to a number, a path or text.

use super::{Found, Given, Input, Inputs, Ramp, Value};
use crate::data::{Facts, Peer, Source};
use crate::error::{Error, Result};
use crate::units::rounded;
use crate::years::YearPath;

type Default<'a> = &'a dyn Fn() -> Option<Found>;

impl Inputs {
    /// A list is dated, a figure from the data is looked up, and a ramp is drawn from what is under it.
    pub fn concrete(
        &self,
        input: &Input,
        given: &Given,
        default: Default,
    ) -> Result<Option<Found>> {
        let value = match &given.value {
            Value::Basis(basis) => {
                return Ok(self.facts().and_then(|facts| input.on_basis(*basis, facts)));
            }
            Value::Like(peers) => return self.like(input, peers).map(Some),
            Value::Ramp(ramp) => return self.ramp(input, ramp, given, default),
            Value::Yearly(numbers) => {
                YearPath::through((self.first_year()..).zip(numbers.iter().copied()))
                    .map(Value::Path)
            }
            Value::Number(level)
                if input.keeps_trend
                    && let Some(trend) = default().and_then(|found| found.value.path()) =>
            {
                let shift = level - trend.at(self.first_year());
                let path = Value::Path(trend.map(|_, value| rounded(value + shift, 9)));
                let own = Source::Given(given.giver.clone());
                let source = Source::derived("the level, with the assumed rise on top", own);
                return Ok(Some(Found::new(path, source)));
            }
            Value::Number(number) => Some(Value::Number(input.taken(*number))),
            other => Some(other.clone()),
        };
        let source = Source::Given(given.giver.clone());
        Ok(value.map(|value| Found::new(self.as_goal(input, &value).unwrap_or(value), source)))
    }

    pub fn like(&self, input: &Input, peers: &[Peer]) -> Result<Found> {
        let (Some(indicator), Some(first)) = (input.indicator(), peers.first()) else {
            return Err(Error::input("the data have no figures of other countries for it"));
        };
        let beside =
            Facts { blind: self.blind, ..self.data.facts(first.country, self.first_year()) };
        let estimate = Peer::standard(peers, indicator, beside)?;
        input.check(estimate.value).map(|_| estimate.into())
    }

    /// The years in which a new ramp starts and ends: the present one, and a round one about a decade off.
    pub fn ramp_years(&self) -> (i32, i32) {
        let (first, last) = self.span();
        let present =
            self.data.vintage.rules.present_year.filter(|year| (first..last).contains(year));
        let start = present.unwrap_or(first);
        (start, ((start + 10) / 5 * 5).min(last).max(start + 1))
    }

    fn ramp(
        &self,
        input: &Input,
        ramp: &Ramp,
        given: &Given,
        default: Default,
    ) -> Result<Option<Found>> {
        let part = |value: &Value| Given { value: value.clone(), ..given.clone() };
        let plain = Input { starts_from: None, ..*input };
        let Some(goal) = self.concrete(&plain, &part(&ramp.goal), &|| None)? else {
            return Ok(None);
        };
        let under = match &ramp.over {
            Some(over) => self.concrete(input, &part(over), default)?,
            None => default(),
        };
        // A shock that is not set is zero.
        let zero = || {
            (input.family.is_some() && input.check(0.0).is_ok()).then(|| YearPath::constant(0.0))
        };
        let under = under.and_then(|under| under.value.path()).or_else(zero);
        let under = under.ok_or_else(|| Error::input("it has no value for a ramp to start from; write both ends, as in { 2026 = 20, 2030 = 26 }"))?;

        let starts = [self.ramp_years().0, self.first_year()];
        let from = ramp.from.or(starts.into_iter().find(|&start| start < ramp.by));
        let from = from.ok_or_else(|| {
            Error::input(format!("the goal's year must come after {}", self.first_year()))
        })?;
        let path =
            goal.value.at(ramp.by).map(|level| Value::Path(under.ramped(from, (ramp.by, level))));
        Ok(path.map(|value| Found { value, ..goal }))
    }

    /// The path from today's level, if `input` is a goal and `value` says nothing of today.
    fn as_goal(&self, input: &Input, value: &Value) -> Option<Value> {
        let ((first, last), today) = (self.span(), self.number(input.starts_from?).ok()?);
        let later = match value {
            Value::Number(goal) => vec![(last, *goal)],
            Value::Path(path) if path.knots()[0].0 > first => path.knots().to_vec(),
            _ => return None,
        };
        YearPath::through(later.into_iter().chain([(first, today)])).map(Value::Path)
    }
}
