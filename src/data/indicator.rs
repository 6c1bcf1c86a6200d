//! What the data measure, in the units users see.

use std::ops::RangeInclusive;

macro_rules! indicators {
    ($($variant:ident $key:literal,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Indicator { $($variant,)+ }

        impl Indicator {
            /// Its name in `data/indicators.csv`.
            pub fn key(self) -> &'static str {
                match self { $(Self::$variant => $key,)+ }
            }
        }
    };
}

indicators! {
    GdpPerCapita "gdp_per_capita",
    DollarGdpPerCapita "dollar_gdp_per_capita",
    Population "population",
    WorkingAgeShare "working_age_share",
    FemaleShare "female_share",
    CapitalOutput "capital_output",
    LaborShare "labor_share",
    Depreciation "depreciation",
    TfpGrowth "tfp_growth",
    HumanCapitalGrowth "human_capital_growth",
    Investment "investment",
    Saving "saving",
    CurrentAccount "current_account",
    Debt "debt",
    Gini "gini",
    Poverty "poverty",
    Inflation "inflation",
    GovernmentSpending "government_spending",
    Openness "openness",
    Literacy "literacy",
    InfantMortality "infant_mortality",
    Urbanization "urbanization",
    EducationShare "education_share",
    HealthShare "health_share",
    ExportShare "export_share",
    Employment "employment",
    ConsumptionShare "consumption_share",
    CapitalValue "capital_value",
    GovernmentShare "government_share",
    // Only imports have these.
    Fdi "fdi",
    GniPerCapita "gni_per_capita",
    FemaleParticipation "female_participation",
    MaleParticipation "male_participation",
    YoungWomenAtWork "female_participation_15_24",
    OlderWomenAtWork "female_participation_25_plus",
    YoungMenAtWork "male_participation_15_24",
    OlderMenAtWork "male_participation_25_plus",
    GdpOutlook "world_gdp_targets",
    // Derived from those above.
    Gdp "gdp",
    GdpGrowth "gdp_growth",
    GrowthPerCapita "growth_per_capita",
    PopulationGrowth "population_growth",
    WorkingAgeGrowth "working_age_growth",
}

impl Indicator {
    /// Whether the models need it in every year, so that an import's gaps must be filled.
    pub fn is_needed_yearly(self) -> bool {
        matches!(
            self,
            Self::Population | Self::WorkingAgeShare | Self::GdpPerCapita | Self::Employment
        )
    }

    pub fn is_demographic(self) -> bool {
        matches!(
            self,
            Self::Population
                | Self::WorkingAgeShare
                | Self::FemaleShare
                | Self::PopulationGrowth
                | Self::WorkingAgeGrowth
        )
    }

    pub fn is_percentage(self) -> bool {
        *self.possible().start() != f64::MIN_POSITIVE
    }

    /// The values that are not plain mistakes.
    pub fn possible(self) -> RangeInclusive<f64> {
        match self {
            Self::GdpPerCapita | Self::GniPerCapita | Self::GdpOutlook => f64::MIN_POSITIVE..=1e15,
            Self::Population | Self::Employment => f64::MIN_POSITIVE..=20_000.0,
            Self::CapitalOutput | Self::InfantMortality => f64::MIN_POSITIVE..=1000.0,
            Self::TfpGrowth
            | Self::HumanCapitalGrowth
            | Self::PopulationGrowth
            | Self::WorkingAgeGrowth => -99.0..=300.0,
            Self::Saving | Self::CurrentAccount | Self::Fdi => -2000.0..=2000.0,
            Self::Inflation => -99.0..=1e9,
            Self::Debt | Self::Openness | Self::ExportShare | Self::GovernmentSpending => {
                0.0..=10_000.0
            }
            Self::Gini | Self::WorkingAgeShare | Self::LaborShare => 1.0..=100.0,
            _ => 0.0..=100.0,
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
            Self::ConsumptionShare => 10.0..=130.0,
            _ => f64::MIN..=f64::MAX,
        }
    }
}
