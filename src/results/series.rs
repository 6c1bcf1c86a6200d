//! The declaration of a series. Tables, charts, commands and the reference all derive from it.

use crate::data::{IncomeGroup, Indicator};
use crate::units::Unit;

#[derive(Debug)]
pub struct Series {
    pub key: &'static str,
    pub label: &'static str,
    pub unit: Unit,
    pub help: &'static str,
    /// The data that show its past.
    pub history: Option<Indicator>,
    /// Another series to draw on the same chart.
    pub beside: Option<&'static str>,
    /// For a level: the series of its growth, which a table by period shows.
    pub rate: Option<&'static str>,
    /// For a series of income groups: the income that decides them.
    pub decided_by: Option<&'static str>,
}

impl Series {
    pub const fn new(key: &'static str, label: &'static str, unit: Unit) -> Self {
        Self {
            key,
            label,
            unit,
            help: "",
            history: None,
            beside: None,
            rate: None,
            decided_by: None,
        }
    }

    pub const fn help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    pub const fn history(self, indicator: Indicator) -> Self {
        Self { history: Some(indicator), ..self }
    }

    pub const fn beside(self, other: &'static str) -> Self {
        Self { beside: Some(other), ..self }
    }

    pub const fn growing_at(self, rate: &'static str) -> Self {
        Self { rate: Some(rate), ..self }
    }

    pub const fn decided_by(self, income: &'static str) -> Self {
        Self { decided_by: Some(income), ..self }
    }

    /// "GDP per capita, $".
    pub fn short_title(&self) -> String {
        match self.unit.short {
            "" => self.label.into(),
            unit => format!("{}, {unit}", self.label),
        }
    }
}

/// Series that add up to another, and so can be drawn as stacked bars.
#[derive(Debug)]
pub struct Stack {
    pub title: &'static str,
    /// The series that the parts explain.
    pub of: &'static str,
    /// Whether the parts are each year's own, and not the sum since the first year.
    pub is_yearly: bool,
    /// Each part's key, and its name in the legend.
    pub parts: &'static [(&'static str, &'static str)],
}

/// The value of a series that must be passed to enter an income group.
#[derive(Clone, Copy, Debug)]
pub struct Threshold {
    pub series: &'static str,
    pub group: IncomeGroup,
    pub value: f64,
}

/// A level that a series' chart marks.
#[derive(Clone, Copy, Debug)]
pub struct Guide {
    pub series: &'static str,
    pub name: &'static str,
    pub value: f64,
}
