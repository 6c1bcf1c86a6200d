//! Declaring an input.

use super::{Choices, Condition, Context, Fallback, Family, Found, InPaper, Input, Kind};
use crate::data::{Basis, Indicator, Rules};
use crate::error::Result;
use crate::text;
use crate::units::Unit;

impl Input {
    /// The keys of the two years that every model has.
    pub const FIRST_YEAR: &str = "start_year";
    pub const LAST_YEAR: &str = "end_year";
    pub const HORIZON: [&str; 2] = [Self::FIRST_YEAR, Self::LAST_YEAR];

    const fn new(kind: Kind, key: &'static str, label: &'static str, unit: Unit) -> Self {
        Self {
            key,
            label,
            kind,
            unit,
            min: f64::MIN,
            max: f64::MAX,
            step: None,
            is_whole: false,
            skips: None,
            fraction_limit: 0.0,
            starts_from: None,
            relative: false,
            keeps_trend: false,
            family: None,
            tidy: None,
            shared: false,
            applies: None,
            unless: &[],
            stays_if_given: false,
            variant: None,
            switch_for: None,
            offered: |_| true,
            named_by_heading: false,
            optional: false,
            fallback: Fallback::None,
            data: None,
            compared_by: None,
            only_reveals: false,
            is_shock: false,
            help: "",
            in_paper: None,
        }
    }

    pub const fn year(key: &'static str, label: &'static str, default: i32) -> Self {
        Self::new(Kind::Year, key, label, Unit::YEAR).step(1.0).shared().setting(default as f64)
    }

    /// `start_year`, which by default is the last year of the data.
    pub const fn first_year() -> Self {
        Self { fallback: Fallback::LatestYear, ..Self::year(Self::FIRST_YEAR, "First year", 0) }
    }

    pub const fn number(key: &'static str, label: &'static str, unit: Unit) -> Self {
        Self::new(Kind::Number, key, label, unit)
    }

    pub const fn path(key: &'static str, label: &'static str, unit: Unit) -> Self {
        Self::new(Kind::Path, key, label, unit)
    }

    pub const fn choice<Of: Choices>(label: &'static str) -> Self {
        Self::new(Kind::Choice(Of::CHOICES), Of::KEY, label, Unit::NONE)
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

    pub const fn whole(self) -> Self {
        Self { is_whole: true, ..self }.step(1.0)
    }

    /// `number` as the model takes it.
    pub fn taken(&self, number: f64) -> f64 {
        if self.is_whole { number.round() } else { number }
    }

    pub const fn skipping(self, value: f64) -> Self {
        Self { skips: Some(value), ..self }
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

    /// One number is then the first year's level, and the default's change comes on top.
    pub const fn keeps_trend(self) -> Self {
        Self { keeps_trend: true, ..self }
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

    pub const fn unless(self, conditions: &'static [Condition]) -> Self {
        Self { unless: conditions, ..self }
    }

    pub const fn stays_if_given(self) -> Self {
        Self { stays_if_given: true, ..self }
    }

    pub const fn becomes(self, variant: &'static Self, condition: Condition) -> Self {
        Self { variant: Some((condition, variant)), ..self }
    }

    /// Its first choice is off. What switching it does by itself is kept apart from other changes.
    pub const fn switch_for(self, series: &'static str) -> Self {
        Self { switch_for: Some(series), ..self }
    }

    pub const fn offered_if(self, offered: fn(&Rules) -> bool) -> Self {
        Self { offered, ..self }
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

    pub const fn cited(self, value: f64, from: &'static str) -> Self {
        Self { fallback: Fallback::Cited(value, from), ..self }
    }

    pub const fn recalled(self, value: f64, from: &'static str) -> Self {
        Self { fallback: Fallback::Recalled(value, from), ..self }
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

    pub const fn equation(self, numbers: &'static str) -> Self {
        Self { in_paper: Some(InPaper::Equation(numbers)), ..self }
    }

    pub const fn in_manual(self, numbers: &'static str, page: &'static str) -> Self {
        Self { in_paper: Some(InPaper::Manual(numbers, page)), ..self }
    }

    pub const fn passage(self, passage: &'static str) -> Self {
        Self { in_paper: Some(InPaper::Passage(passage)), ..self }
    }

    pub const fn named_by_heading(self) -> Self {
        Self { named_by_heading: true, ..self }
    }

    /// The bases the user may choose among: none, unless the data measure this input.
    pub fn bases(&self) -> impl Iterator<Item = Basis> {
        let indicator = self.data.map(|(indicator, _)| indicator);
        Basis::ALL.into_iter().filter(move |basis| match basis {
            Basis::Blended | Basis::Anchored => indicator == Some(Indicator::TfpGrowth),
            Basis::International => indicator == Some(Indicator::CapitalOutput),
            Basis::Latest | Basis::Mean(_) | Basis::IncomeGroup => indicator.is_some(),
        })
    }

    pub const fn compared_by(self, indicator: Indicator) -> Self {
        Self { compared_by: Some(indicator), ..self }
    }

    pub const fn shock(self) -> Self {
        Self { is_shock: true, ..self }
    }

    pub const fn only_reveals(self) -> Self {
        Self { only_reveals: true, ..self }
    }

    /// What other countries' figures for it are.
    pub fn indicator(&self) -> Option<Indicator> {
        self.compared_by.or(self.data.map(|(indicator, _)| indicator))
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
        let words = |Condition { key, value }: &Condition| format!("{key} = {}", value.key);
        let when = self.applies.iter().map(|condition| format!("when {}", words(condition)));
        let unless = text::list(self.unless.iter().map(words), "or");
        let not = if self.applies.is_some() { "and not when" } else { "unless" };
        let clauses: Vec<String> =
            when.chain((!unless.is_empty()).then(|| format!("{not} {unless}"))).collect();
        if clauses.is_empty() { String::new() } else { format!("used {}", clauses.join(", ")) }
    }

    /// All the conditions that decide whether it is in use.
    pub fn conditions(&self) -> impl Iterator<Item = &Condition> {
        self.applies.iter().chain(self.unless)
    }
}

impl InPaper {
    /// "(5), (18)", or "footnote 14".
    pub fn reference(self) -> &'static str {
        let (Self::Equation(reference) | Self::Manual(reference, _) | Self::Passage(reference)) =
            self;
        reference
    }
}
