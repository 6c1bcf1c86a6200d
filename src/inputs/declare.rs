//! The declaration of an input. Panes, validation, commands and the reference all derive from it.

use super::{Context, Family, Found};
use crate::{
    data::{Basis, Indicator},
    error::Result,
    units::Unit,
};

/// Inputs shown together under a heading.
pub struct Group {
    pub title: &'static str,
    pub inputs: &'static [Input],
}

#[derive(Debug, PartialEq, Eq)]
pub struct Choice {
    pub key: &'static str,
    pub label: &'static str,
    pub help: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Year,
    Number,
    /// A number for each year.
    Path,
    /// One of these; the first is the default.
    Choice(&'static [Choice]),
    Text,
    /// The path of a data file, or else its contents on several lines.
    File,
    /// The name of a scenario of this other model, whose results supply defaults. A model has at
    /// most one such input; when it is not set, the other model runs on its own defaults.
    Link(&'static str),
}

/// Holds when the choice with this key applies and has one of these values.
#[derive(Clone, Copy)]
pub struct Condition(pub &'static str, pub &'static [&'static str]);

/// Where an input's value comes from when the scenario does not give one.
#[derive(Clone, Copy)]
pub enum Fallback {
    None,
    /// A plain setting, such as the last year.
    Setting(f64),
    /// The value in the model's paper.
    Published(f64),
    /// A number of our own choosing, and why one is needed.
    Assumed(f64, &'static str),
    /// The country's data, on the usual basis.
    Data,
    /// Worked out from the data, and from the inputs declared earlier.
    Rule(fn(&Context) -> Option<Found>),
}

#[derive(Clone, Copy)]
pub struct Input {
    pub key: &'static str,
    pub label: &'static str,
    pub kind: Kind,
    pub unit: Unit,
    pub min: f64,
    pub max: f64,
    /// What one press of an arrow key adds. Without it, the second digit moves.
    pub step: Option<f64>,
    /// A positive value up to this can only be a fraction typed for a percentage.
    pub fraction_limit: f64,
    /// For a goal: the input that holds the level it sets out from.
    pub starts_from: Option<&'static str>,
    /// Whether it is the change from the first year that counts, more than the level.
    pub relative: bool,
    /// With it, the key ends in capitals that stand for a member: `investment.ISO3`.
    pub family: Option<&'static Family>,
    /// Checks text, and puts it in its one spelling.
    pub tidy: Option<fn(&str) -> Result<String>>,
    /// Whether the default baseline takes it too, because results would not be comparable otherwise.
    pub shared: bool,
    pub applies: Option<Condition>,
    /// Whether the model runs without it.
    pub optional: bool,
    pub fallback: Fallback,
    /// The indicator that measures it, and the basis usually taken.
    pub data: Option<(Indicator, Basis)>,
    pub help: &'static str,
    /// Where it enters the paper's equations.
    pub equation: &'static str,
}

impl Input {
    const fn new(kind: Kind, key: &'static str, label: &'static str, unit: Unit) -> Self {
        Self {
            key,
            label,
            kind,
            unit,
            min: f64::MIN,
            max: f64::MAX,
            step: None,
            fraction_limit: 0.0,
            starts_from: None,
            relative: false,
            family: None,
            tidy: None,
            shared: false,
            applies: None,
            optional: false,
            fallback: Fallback::None,
            data: None,
            help: "",
            equation: "",
        }
    }

    pub const fn year(key: &'static str, label: &'static str, default: i32) -> Self {
        Self::new(Kind::Year, key, label, Unit::YEAR).step(1.0).shared().setting(default as f64)
    }

    pub const fn number(key: &'static str, label: &'static str, unit: Unit) -> Self {
        Self::new(Kind::Number, key, label, unit)
    }

    pub const fn path(key: &'static str, label: &'static str, unit: Unit) -> Self {
        Self::new(Kind::Path, key, label, unit)
    }

    pub const fn choice(key: &'static str, label: &'static str, of: &'static [Choice]) -> Self {
        Self::new(Kind::Choice(of), key, label, Unit::NONE)
    }

    pub const fn text(key: &'static str, label: &'static str) -> Self {
        Self::new(Kind::Text, key, label, Unit::NONE).optional()
    }

    pub const fn file(key: &'static str, label: &'static str) -> Self {
        Self::new(Kind::File, key, label, Unit::NONE).optional()
    }

    pub const fn link(key: &'static str, label: &'static str, model: &'static str) -> Self {
        Self::new(Kind::Link(model), key, label, Unit::NONE).optional()
    }

    pub const fn range(self, min: f64, max: f64) -> Self {
        Self { min, max, ..self }
    }

    pub const fn step(self, step: f64) -> Self {
        Self { step: Some(step), ..self }
    }

    /// Refuses positive values up to `limit`, unless they carry a percent sign.
    pub const fn no_fractions(self, limit: f64) -> Self {
        Self { fraction_limit: limit, ..self }
    }

    /// Makes it a goal. One number is then due in the last year, rather than at once, and a path
    /// that names only later years sets out from `level`.
    pub const fn goal_for(self, level: &'static str) -> Self {
        Self { starts_from: Some(level), ..self }
    }

    /// An arrow key then starts a ramp from the first year, rather than moving every year.
    pub const fn relative(self) -> Self {
        Self { relative: true, ..self }
    }

    pub const fn for_each(self, family: &'static Family) -> Self {
        Self { family: Some(family), optional: true, shared: false, ..self }
    }

    pub const fn tidied(self, tidy: fn(&str) -> Result<String>) -> Self {
        Self { tidy: Some(tidy), ..self }
    }

    pub const fn shared(self) -> Self {
        Self { shared: true, ..self }
    }

    pub const fn when(self, condition: Condition) -> Self {
        Self { applies: Some(condition), ..self }
    }

    pub const fn optional(self) -> Self {
        Self { optional: true, ..self }
    }

    pub const fn setting(self, value: f64) -> Self {
        Self { fallback: Fallback::Setting(value), ..self }
    }

    pub const fn published(self, value: f64) -> Self {
        Self { fallback: Fallback::Published(value), ..self }
    }

    pub const fn assumed(self, value: f64, why: &'static str) -> Self {
        Self { fallback: Fallback::Assumed(value, why), ..self }
    }

    pub const fn data(self, indicator: Indicator, basis: Basis) -> Self {
        Self { fallback: Fallback::Data, data: Some((indicator, basis)), ..self }
    }

    pub const fn rule(self, rule: fn(&Context) -> Option<Found>) -> Self {
        Self { fallback: Fallback::Rule(rule), ..self }
    }

    pub const fn help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    pub const fn equation(self, equation: &'static str) -> Self {
        Self { equation, ..self }
    }

    /// The bases the user may choose among: none, unless the data measure this input.
    pub fn bases(&self) -> impl Iterator<Item = Basis> {
        let usual = self.data.map(|(_, usual)| usual);
        let offered = move |basis: &Basis| {
            usual.is_some_and(|u| {
                !matches!(basis, Basis::Blended | Basis::Anchored) || u == Basis::Anchored
            })
        };
        Basis::ALL.into_iter().filter(offered)
    }

    /// Whether it is a year or a choice, rather than a fact about an economy.
    pub fn frames_the_question(&self) -> bool {
        matches!(self.kind, Kind::Year | Kind::Choice(_)) && self.family.is_none()
    }

    pub fn is_numeric(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Path)
    }

    pub fn is_text(&self) -> bool {
        matches!(self.kind, Kind::Text | Kind::File | Kind::Link(_))
    }

    pub fn looks_like_fraction(&self, number: f64) -> bool {
        number > 0.0 && number <= self.fraction_limit
    }

    /// "used when question = growth-from-saving", or nothing if it is always used.
    pub fn when_used(&self) -> String {
        let words = |Condition(key, values)| {
            format!("used when {key} = {}", crate::text::list(values, "or"))
        };
        self.applies.map(words).unwrap_or_default()
    }
}
