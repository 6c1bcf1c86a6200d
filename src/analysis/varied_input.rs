//! An input that an analysis varies.

use super::BaseRun;
use crate::error::{Error, Result};
use crate::inputs::{Entry, Input, Inputs, ListedMembers, Shape, Shift, Value};

pub struct VariedInput {
    pub key: String,
    pub label: String,
    pub input: &'static Input,
    pub shift: Shift,
}

impl VariedInput {
    pub fn find(base: &BaseRun, key: &str, shape: Shape) -> Result<Self> {
        let input = base.scenario.model.input(key)?;
        let key = input.spelled(key)?;
        if !input.is_numeric() {
            return Err(Error::input(format!(
                "{key} is not a number or a path, so it cannot be varied"
            )));
        }
        if !base.inputs.uses(input) {
            return Err(Error::input(format!("{key} is only {}", base.inputs.when_used(input))));
        }
        let listed = |inputs: &Inputs| Self::of(inputs.entry(&key)?, inputs, shape);
        let of_member = || {
            listed(&base.scenario.resolve_listing(ListedMembers::Region(input.member_of(&key)?)))
        };
        // A shock that is not set is zero.
        let unset = || {
            let level = Some(0.0)
                .filter(|zero| input.family.is_some() && (input.min..=input.max).contains(zero))?;
            Some(Self {
                key: key.clone(),
                label: key.clone(),
                input,
                shift: Shift::constant(input, level),
            })
        };
        let varied = listed(&base.inputs).or_else(of_member).or_else(unset);
        varied
            .ok_or_else(|| Error::input(format!("{key} has no value to start from; set it first")))
    }

    pub fn of(entry: &Entry, inputs: &Inputs, shape: Shape) -> Option<Self> {
        entry.value().filter(|_| entry.input.is_numeric())?;
        Some(Self {
            key: entry.key.clone(),
            label: inputs.full_label(entry),
            input: entry.input,
            shift: Shift::of(entry, inputs, shape)?,
        })
    }

    /// Its key, and its value when it stands at `level`.
    pub fn at(&self, level: f64) -> (&str, Value) {
        (&self.key, self.shift.value(level))
    }

    /// The nearest level that the model takes: a whole count, or just past a value that it cannot take.
    pub fn usable(&self, level: f64) -> f64 {
        if self.input.skips == Some(level) { level + 0.01 } else { self.input.taken(level) }
    }

    /// A move large enough to matter: five presses of an arrow key, or else a tenth.
    pub fn stride(&self) -> f64 {
        self.input.step.map_or((0.1 * self.shift.level.abs()).max(1e-3), |step| 5.0 * step)
    }

    /// What its level stands for, if it is a path.
    pub fn meaning(&self) -> Option<String> {
        let rest = if self.shift.moves_whole() {
            "the whole path moves with it"
        } else {
            "the path keeps its start"
        };
        Some(format!("{} is as in {}; {rest}.", self.label, self.shift.year?))
    }

    /// "TFP growth, % a year".
    pub fn title(&self) -> String {
        self.input.with_unit(&self.label)
    }
}
