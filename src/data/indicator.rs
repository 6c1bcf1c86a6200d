//! What the data measure, in the units users see.

use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Indicator {
    GdpPerCapita,
    DollarGdpPerCapita,
    Population,
    WorkingAgeShare,
    FemaleShare,
    CapitalOutput,
    LaborShare,
    Depreciation,
    TfpGrowth,
    HumanCapitalGrowth,
    Investment,
    Saving,
    CurrentAccount,
    Debt,
    Gini,
    Poverty,
    // Derived from those above.
    Gdp,
    GdpGrowth,
    GrowthPerCapita,
    PopulationGrowth,
    WorkingAgeGrowth,
}

impl Indicator {
    /// Its name in `data/indicators.csv`.
    pub fn key(self) -> &'static str {
        match self {
            Self::GdpPerCapita => "gdp_per_capita",
            Self::DollarGdpPerCapita => "dollar_gdp_per_capita",
            Self::Population => "population",
            Self::WorkingAgeShare => "working_age_share",
            Self::FemaleShare => "female_share",
            Self::CapitalOutput => "capital_output",
            Self::LaborShare => "labor_share",
            Self::Depreciation => "depreciation",
            Self::TfpGrowth => "tfp_growth",
            Self::HumanCapitalGrowth => "human_capital_growth",
            Self::Investment => "investment",
            Self::Saving => "saving",
            Self::CurrentAccount => "current_account",
            Self::Debt => "debt",
            Self::Gini => "gini",
            Self::Poverty => "poverty",
            Self::Gdp => "gdp",
            Self::GdpGrowth => "gdp_growth",
            Self::GrowthPerCapita => "growth_per_capita",
            Self::PopulationGrowth => "population_growth",
            Self::WorkingAgeGrowth => "working_age_growth",
        }
    }

    /// The values that are believable for decades on end. The limits are our own judgement.
    pub fn credible(self) -> RangeInclusive<f64> {
        match self {
            Self::GdpPerCapita => 300.0..=f64::MAX,
            Self::CapitalOutput => 1.0..=8.0,
            Self::LaborShare => 30.0..=80.0,
            Self::Depreciation => 2.0..=10.0,
            Self::TfpGrowth => -2.0..=4.0,
            Self::HumanCapitalGrowth => -0.5..=3.0,
            Self::Investment => 8.0..=50.0,
            Self::Saving => 2.0..=60.0,
            Self::CurrentAccount => -20.0..=25.0,
            Self::Debt => 0.0..=200.0,
            _ => f64::MIN..=f64::MAX,
        }
    }
}
