//! What an arrow key does to a value.

use super::{Input, Kind, Value};
use crate::units::rounded;

impl Input {
    /// `value` moved by `steps`. A number lands on round values, and on `home` when it passes.
    ///
    /// A goal, or a ramp between two years, keeps its start and moves its end. Any other path
    /// moves whole.
    pub fn nudged(&self, value: &Value, steps: i32, home: Option<&Value>) -> Value {
        let nudged = match (value, self.kind) {
            (Value::Text(key), Kind::Choice(choices)) => {
                let place = choices.iter().position(|choice| choice.key == key).unwrap_or(0);
                let next = (place as i32 + steps.signum()).rem_euclid(choices.len() as i32);
                Value::Text(choices[next as usize].key.into())
            }
            (Value::Number(number), _) => {
                let home = home.and_then(|home| home.at(0));
                Value::Number(self.nudged_number(*number, steps, home))
            }
            (Value::Path(path), _) => Value::Path(match *path.knots() {
                [(year, goal)] | [_, (year, goal)] => {
                    let goal = self.nudged_number(goal, steps, home.and_then(|h| h.at(year)));
                    path.map(|knot, number| if knot == year { goal } else { number })
                }
                [(first, _), .., (last, goal)] if self.starts_from.is_some() => {
                    let change =
                        self.nudged_number(goal, steps, home.and_then(|h| h.at(last))) / goal;
                    let share = |year: i32| f64::from(year - first) / f64::from(last - first);
                    path.map(|year, level| {
                        rounded(level * change.powf(share(year)), 6).clamp(self.min, self.max)
                    })
                }
                _ => {
                    let shift = f64::from(steps) * self.step_at(path.at(0), steps);
                    path.map(|_, number| rounded(number + shift, 10).clamp(self.min, self.max))
                }
            }),
            _ => value.clone(),
        };
        // Rounding on the way out and back must not leave a path a hair from home.
        let (Some(Value::Path(start)), Value::Path(end)) = (home, &nudged) else { return nudged };
        let near = |&(year, level): &(i32, f64)| (start.at(year) - level).abs() < 1e-4;
        let at_home = start.knots().len() == end.knots().len() && end.knots().iter().all(near);
        if at_home { Value::Path(start.clone()) } else { nudged }
    }

    pub fn nudged_number(&self, number: f64, steps: i32, home: Option<f64>) -> f64 {
        let step = self.step_at(number, steps);
        let notch = |value: f64| (value / step).round();
        let target = notch(number) + f64::from(steps);
        match home {
            Some(home) if notch(home) == target => home,
            _ => rounded(target * step, 10).clamp(self.min, self.max),
        }
    }

    fn step_at(&self, number: f64, steps: i32) -> f64 {
        // Down from 1,000 the next stop is 990, as it was on the way up.
        let size = number.abs().max(1e-3) * if steps < 0 { 0.9999 } else { 1.0001 };
        self.step.unwrap_or_else(|| 10f64.powf(size.log10().floor() - 1.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{inputs::YearPath, units::Unit};

    const SHARE: Input = Input::path("share", "Share", Unit::OF_GDP).range(0.0, 100.0).step(0.5);

    #[test]
    fn a_step_lands_on_a_round_value_and_a_step_back_comes_home() {
        assert_eq!(SHARE.nudged_number(16.357, 1, Some(16.357)), 17.0);
        assert_eq!(SHARE.nudged_number(17.0, -1, Some(16.357)), 16.357);
        assert_eq!(SHARE.nudged_number(99.5, 10, None), 100.0);
    }

    #[test]
    fn a_ramp_keeps_its_start() {
        let ramp = |goal| Value::Path(YearPath::through([(2023, 16.4), (2030, goal)]).unwrap());
        assert_eq!(SHARE.nudged(&ramp(28.0), 2, None), ramp(29.0));
    }
}
