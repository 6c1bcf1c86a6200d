//! Writing a value: as TOML, or briefly for the screen.

use super::{Input, Kind, Value};
use crate::units::{self, Unit};

impl Input {
    /// `value` as TOML that [`Input::parse`] reads back exactly.
    pub fn write(&self, value: &Value) -> String {
        match value {
            Value::Number(number) => self.write_number(*number),
            Value::Path(path) => {
                let knot = |&(year, v): &(i32, f64)| format!("{year} = {}", self.write_number(v));
                format!("{{ {} }}", path.knots().iter().map(knot).collect::<Vec<_>>().join(", "))
            }
            Value::Yearly(numbers) => {
                let numbers: Vec<_> = numbers.iter().map(|&v| self.write_number(v)).collect();
                format!("[{}]", numbers.join(", "))
            }
            Value::Basis(_) | Value::Like(_) | Value::Ramp(_) => {
                format!("\"{}\"", self.in_words(value))
            }
            Value::File(file) => toml::Value::from(file.name(&file.text)).to_string(),
            Value::Text(text) => toml::Value::from(text.as_str()).to_string(),
        }
    }

    /// As one would type it: without quotes.
    pub fn in_words(&self, value: &Value) -> String {
        match value {
            Value::Basis(basis) => basis.key(),
            Value::Like(peers) => {
                let keys: Vec<String> = peers.iter().map(|peer| peer.key()).collect();
                format!(
                    "{} {}",
                    if keys.len() == 1 { "like" } else { "upper quartile of" },
                    keys.join(", ")
                )
            }
            Value::Ramp(ramp) => {
                let from = ramp.from.map(|year| format!(" from {year}")).unwrap_or_default();
                format!("{} by {}{from}", self.in_words(&ramp.goal), ramp.by)
            }
            other => self.write(other).trim_matches('"').into(),
        }
    }

    fn write_number(&self, number: f64) -> String {
        let digits = units::exact(number);
        if self.looks_like_fraction(number) { format!("\"{digits}%\"") } else { digits }
    }

    /// `value` in a few characters and without its unit; a path by its ends within `years`.
    pub fn show(&self, value: &Value, (first, last): (i32, i32)) -> String {
        // "20→25" says as much as "20.0→25.0".
        let steps = |numbers: &[f64]| {
            let whole = numbers.iter().all(|number| number.fract() == 0.0);
            let unit = Unit { decimals: if whole { 0 } else { self.unit.decimals }, ..self.unit };
            numbers.iter().map(|&number| unit.show(number)).collect::<Vec<_>>().join("→")
        };
        match (value, self.kind) {
            (Value::Number(year), Kind::Year) => year.to_string(),
            (Value::Number(number), _) => self.unit.show(*number),
            (Value::Path(path), _) => {
                let (from, to) = (path.at(first), path.at(last));
                let moves = |year| self.unit.show(path.at(year)) != self.unit.show(from);
                let hump = path.hump().filter(|(year, _)| (first + 1..last).contains(year));
                // Ends that are alike would hide that it moves at all.
                let is_start = |value: f64| self.unit.show(value) == self.unit.show(from);
                let far =
                    path.farthest_swing(first, last).filter(|&far| is_start(to) && !is_start(far));
                match hump.map(|(_, turn)| turn).or(far) {
                    Some(turn) => steps(&[from, turn, to]),
                    None if (first..=last).any(moves) => steps(&[from, to]),
                    None => self.unit.show(from),
                }
            }
            (Value::Text(text), Kind::Choice(choices)) => {
                let chosen = choices.iter().find(|choice| choice.key == text);
                chosen.map_or(text.as_str(), |choice| choice.label).into()
            }
            (Value::File(file), _) => crate::text::printable(file.name("in the scenario")),
            (Value::Text(text), _) => text.clone(),
            (Value::Yearly(_) | Value::Basis(_) | Value::Like(_) | Value::Ramp(_), _) => {
                self.in_words(value)
            }
        }
    }
}
