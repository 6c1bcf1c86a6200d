//! Where a value came from. `wording` puts it into words; nothing reads those words back.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use super::IncomeGroup;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Publisher {
    WorldBank,
    Pwt,
    Weo,
    Wpp,
    Ilo,
    Pip,
    Owid,
    EconMap,
    Factbook,
    User,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PovertyLine {
    /// So many cents a day.
    Daily(u32),
    National,
    /// One whose level the data do not give, by the publisher's name for it.
    Named(String),
}

impl PovertyLine {
    /// From dollars a day such as `$2.15` or `2,15`, from `national`, or from any other name.
    pub fn parse(typed: &str) -> Self {
        let typed = typed.trim();
        match typed.trim_start_matches('$').replace(',', ".").parse::<f64>() {
            Ok(dollars) if (0.0..1e6).contains(&dollars) => {
                Self::Daily((100.0 * dollars).round() as u32)
            }
            _ if typed.eq_ignore_ascii_case("national") => Self::National,
            _ => Self::Named(typed.to_uppercase()),
        }
    }

    /// The inverse of [`Self::parse`]: how flags and stored imports spell it.
    pub fn key(&self) -> String {
        match self {
            Self::Daily(cents) => format!("${}.{:02}", cents / 100, cents % 100),
            Self::National => "national".into(),
            Self::Named(name) => name.clone(),
        }
    }
}

/// What a series measures, where its indicator leaves that open.
#[derive(Clone, Debug, PartialEq)]
pub enum Definition {
    Poverty(PovertyLine),
    /// Debt that is often a present value, and so below its face value.
    PresentValue,
    /// The region's path, standing in for the country's.
    Regional,
    Capital(Prices),
    /// The series' growth, from the IMF's level, because its own latest dollars are not credible.
    AtImfLevel {
        raw: f64,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prices {
    /// The country's own, as for its investment.
    National,
    International,
}

/// Whose series it is, and what it measures.
#[derive(Clone, Debug, PartialEq)]
pub struct Provenance {
    pub publisher: Publisher,
    /// Such as "11.0", where it is known.
    pub edition: Option<&'static str>,
    pub definition: Option<Definition>,
    /// The name of the import that holds it, unless it is built in.
    pub import: Option<String>,
    /// The day of the update that brought it, if one did.
    pub update: Option<String>,
    /// The series at whose growth it is carried through the years that it lacks.
    pub gaps_from: Option<Box<Provenance>>,
    /// The last year that is no forecast, where an import says.
    pub forecast_after: Option<i32>,
    /// Whether the user asked for it to be used even where newer figures are known.
    pub replaces: bool,
}

impl Provenance {
    pub fn new(publisher: Publisher) -> Self {
        Self {
            publisher,
            edition: None,
            definition: None,
            import: None,
            update: None,
            gaps_from: None,
            forecast_after: None,
            replaces: false,
        }
    }

    pub fn is_forecast(&self, year: i32) -> bool {
        self.forecast_after.is_some_and(|last| year > last)
    }
}

/// Who gave a value that is no default.
#[derive(Clone, Debug, PartialEq)]
pub enum Giver {
    File,
    Flag,
    Edit,
    Tour,
    /// Another model's results, handed over in the dashboard.
    Handoff,
    /// The program itself, for a run that is never saved.
    Program,
    /// The base scenario with this key.
    Base(String),
    /// The linked scenario with this reference.
    Link(String),
}

/// What a country's own past is blended with.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pull {
    WorldMedian,
    /// In percent a year.
    Rate(f64),
}

/// A phrase that a model declares, as it does an input's help.
pub type Phrase = Cow<'static, str>;

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    /// A plain setting, such as the last year.
    Setting,
    Given(Giver),
    /// The model's paper, or the other publication named.
    Published(Phrase),
    /// A value of our own choosing, and why one is needed.
    Assumed(Phrase),
    /// From the publication named, but from memory and not checked against it.
    Recalled(Phrase),
    /// Our own estimate of what the paper leaves unpublished.
    StandIn(Phrase),
    /// Worked out from other inputs, or by another model.
    Rule(Phrase),
    /// A whole series, as it stands.
    Series(Provenance),
    /// One year's figure, or the mean of several.
    Figure {
        of: Provenance,
        years: RangeInclusive<i32>,
    },
    /// A publisher's projection.
    Projection {
        of: Provenance,
        years: RangeInclusive<i32>,
    },
    /// The median of an income group, or else of the world.
    Median {
        group: Option<IncomeGroup>,
        of: Provenance,
        years: RangeInclusive<i32>,
    },
    /// The country's past, or a stand-in for it, pulled toward something steadier.
    Blend {
        past: Box<Source>,
        past_is_own: bool,
        weight: f64,
        toward: Pull,
    },
    /// What takes the place of a figure that is out of range.
    Replaced {
        raw: f64,
        by: Box<Source>,
    },
    /// The nearest credible value to a figure that is not.
    Held {
        raw: f64,
        of: Box<Source>,
    },
    /// Worked out from the data by a rule, in brief and step by step.
    Reasoned {
        brief: String,
        steps: Vec<String>,
    },
    /// Worked out from data.
    Derived {
        how: Phrase,
        from: Box<Source>,
    },
}

impl Source {
    pub fn rule(how: impl Into<Phrase>) -> Self {
        Self::Rule(how.into())
    }

    pub fn derived(how: impl Into<Phrase>, from: Self) -> Self {
        Self::Derived { how: how.into(), from: Box::new(from) }
    }

    /// The series behind it, if it rests on data.
    pub fn provenance(&self) -> Option<&Provenance> {
        match self {
            Self::Series(of)
            | Self::Figure { of, .. }
            | Self::Projection { of, .. }
            | Self::Median { of, .. } => Some(of),
            Self::Blend { past: inner, .. }
            | Self::Replaced { by: inner, .. }
            | Self::Held { of: inner, .. }
            | Self::Derived { from: inner, .. } => inner.provenance(),
            Self::Setting
            | Self::Given(_)
            | Self::Published(_)
            | Self::Assumed(_)
            | Self::Recalled(_)
            | Self::StandIn(_)
            | Self::Reasoned { .. }
            | Self::Rule(_) => None,
        }
    }

    pub fn is_imported(&self) -> bool {
        self.provenance().is_some_and(|provenance| provenance.import.is_some())
    }

    pub fn poverty_line(&self) -> Option<&PovertyLine> {
        match self.provenance()?.definition.as_ref()? {
            Definition::Poverty(line) => Some(line),
            _ => None,
        }
    }

    /// The last year of the country's own figures behind it.
    pub fn year(&self) -> Option<i32> {
        match self {
            Self::Figure { years, .. } => Some(*years.end()),
            Self::Held { of: inner, .. } | Self::Derived { from: inner, .. } => inner.year(),
            _ => None,
        }
    }
}
