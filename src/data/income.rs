//! The World Bank's income groups.

use serde::Deserialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum IncomeGroup {
    Low,
    LowerMiddle,
    UpperMiddle,
    High,
}

impl IncomeGroup {
    pub const ALL: [Self; 4] = [Self::Low, Self::LowerMiddle, Self::UpperMiddle, Self::High];

    /// Its key as a region.
    pub fn key(self) -> &'static str {
        match self {
            Self::Low => "low-income",
            Self::LowerMiddle => "lower-middle-income",
            Self::UpperMiddle => "upper-middle-income",
            Self::High => "high-income",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Low => "low income",
            Self::LowerMiddle => "lower-middle income",
            Self::UpperMiddle => "upper-middle income",
            Self::High => "high income",
        }
    }

    /// From 1 to 4, as the `income_group` series has it.
    pub fn number(self) -> f64 {
        f64::from(self as u8 + 1)
    }

    /// By its name or key, with or without the word income.
    pub fn named(typed: &str) -> Option<Self> {
        let slug = crate::text::slug(typed);
        Self::ALL
            .into_iter()
            .find(|group| group.key() == slug || group.key().strip_suffix("-income") == Some(&slug))
    }

    /// "upper-middle".
    pub fn short_name(self) -> &'static str {
        self.name().trim_end_matches(" income")
    }

    pub fn of_number(number: f64) -> Option<Self> {
        Self::ALL.into_iter().find(|group| group.number() == number)
    }
}

/// The highest GNI per capita of each group, in US dollars by the Atlas method.
#[derive(Clone, Copy, Debug)]
pub struct IncomeLimits {
    pub low: f64,
    pub lower_middle: f64,
    pub upper_middle: f64,
}

impl IncomeLimits {
    /// Each group but the lowest, and the income that must be passed to enter it.
    pub fn thresholds(self) -> [(IncomeGroup, f64); 3] {
        [
            (IncomeGroup::LowerMiddle, self.low),
            (IncomeGroup::UpperMiddle, self.lower_middle),
            (IncomeGroup::High, self.upper_middle),
        ]
    }

    /// The lowest and the highest whole dollars within a group.
    pub fn span_of(&self, group: IncomeGroup) -> (f64, f64) {
        match group {
            IncomeGroup::Low => (0.0, self.low),
            IncomeGroup::LowerMiddle => (self.low + 1.0, self.lower_middle),
            IncomeGroup::UpperMiddle => (self.lower_middle + 1.0, self.upper_middle),
            IncomeGroup::High => (self.upper_middle + 1.0, f64::INFINITY),
        }
    }

    pub fn group_of(self, dollars: f64) -> IncomeGroup {
        if dollars <= self.low {
            IncomeGroup::Low
        } else if dollars <= self.lower_middle {
            IncomeGroup::LowerMiddle
        } else if dollars <= self.upper_middle {
            IncomeGroup::UpperMiddle
        } else {
            IncomeGroup::High
        }
    }
}
