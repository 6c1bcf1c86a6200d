//! What an arrow key does to a value.

use super::{Input, Kind, Value};
use crate::units::{Gap, rounded};
use crate::years::YearPath;

impl Input {
    /// `value` moved by `steps`. A number lands on round values, and on `home` when it passes.
    /// Where only change counts, it starts a ramp between the last two years given.
    pub fn nudged(
        &self,
        value: &Value,
        steps: i32,
        home: Option<&Value>,
        span: (i32, i32),
        (start, end): (i32, i32),
    ) -> Value {
        let path = match (value, self.kind) {
            (Value::Text(key), Kind::Choice(choices)) => {
                let index = choices.iter().position(|choice| choice.key == key).unwrap_or(0);
                let next = (index as i32 + steps.signum()).rem_euclid(choices.len() as i32);
                return Value::Text(choices[next as usize].key.into());
            }
            (Value::Number(level), _) if self.relative => {
                YearPath::through([(start, *level), (end, *level)])
            }
            (Value::Number(number), _) => {
                return Value::Number(self.nudged_number(
                    *number,
                    steps,
                    home.and_then(|h| h.at(0)),
                ));
            }
            _ => value.path(),
        };
        let Some(path) = path.map(|path| self.nudged_path(&path, steps, home)) else {
            return value.clone();
        };
        // Rounding on the way out and back must not leave a path a hair from home.
        let at_home = |home: &&Value| {
            let near = |year| home.at(year).is_some_and(|at| (at - path.at(year)).abs() < 1e-4);
            (span.0..=span.1).all(near)
        };
        home.filter(at_home).cloned().unwrap_or(Value::Path(path))
    }

    /// A ramp, a goal or a growing level keeps its start and moves its end, and a hump moves its
    /// peak. Other paths move whole.
    fn nudged_path(&self, path: &YearPath, steps: i32, home: Option<&Value>) -> YearPath {
        let moved = |year, end| self.nudged_number(end, steps, home.and_then(|home| home.at(year)));
        let keeps_start = self.starts_from.is_some() || self.relative;
        let within = |number: f64| rounded(number, 6).clamp(self.min, self.max);
        if let Some((turn, peak)) = path.hump().filter(|_| !keeps_start) {
            return path.map(|year, old| if year == turn { moved(turn, peak) } else { old });
        }
        match *path.knots() {
            [(last, end)] | [_, (last, end)] => {
                path.map(|year, old| if year == last { moved(last, end) } else { old })
            }
            [(first, _), .., (last, end)] if keeps_start => {
                let share = |year: i32| f64::from(year - first) / f64::from(last - first);
                let (goal, in_proportion) =
                    (moved(last, end), self.min > 0.0 || self.unit.gap == Gap::Percent);
                path.map(|year, old| match in_proportion {
                    _ if year == first => old,
                    true => within(old * (goal / end).powf(share(year))),
                    false => within(old + (goal - end) * share(year)),
                })
            }
            _ => {
                path.map(|_, old| within(old + f64::from(steps) * self.step_at(path.at(0), steps)))
            }
        }
    }

    pub fn nudged_number(&self, number: f64, steps: i32, home: Option<f64>) -> f64 {
        let step = self.step_at(number, steps);
        let notch = |value: f64| (value / step).round();
        let mut target = notch(number) + f64::from(steps);
        if self.skips.map(notch) == Some(target) {
            target += f64::from(steps.signum());
        }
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
    use crate::units::Unit;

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
        assert_eq!(SHARE.nudged(&ramp(28.0), 2, None, (2023, 2050), (2023, 2030)), ramp(29.0));
    }

    #[test]
    fn where_only_change_counts_a_constant_becomes_a_ramp_and_back() {
        let (input, home) = (SHARE.relative(), Value::Number(15.0));
        let ramp = input.nudged(&home, 1, Some(&home), (2023, 2050), (2023, 2030));
        assert_eq!((ramp.at(2023), ramp.at(2030)), (Some(15.0), Some(15.5)));
        assert_eq!(input.nudged(&ramp, -1, Some(&home), (2023, 2050), (2023, 2030)), home);
    }
}
