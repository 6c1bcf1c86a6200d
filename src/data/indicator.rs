//! What the data measure, in the units users see.

use std::ops::RangeInclusive;

macro_rules! indicators {
    ($($variant:ident $key:literal,)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Indicator { $($variant,)+ }

        impl Indicator {
            /// Its name in the built-in tables and in stored imports.
            pub fn key(self) -> &'static str {
                match self { $(Self::$variant => $key,)+ }
            }

            pub fn with_key(key: &str) -> Option<Self> {
                match key { $($key => Some(Self::$variant),)+ _ => None }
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
    FixedInvestment "fixed_investment",
    GrowthOutturn "growth_outturn",
    SurveyMedian "survey_median",
    UrbanGrowth "urban_growth",
    PublicDebt "public_debt",
    PrimaryBalance "primary_balance",
    FiscalBalance "fiscal_balance",
    SchoolLife "school_life_expectancy",
    Latitude "latitude",
    Elevation "elevation",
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
    LaborOutlook "world_labor_targets",
    PopulationOutlook "world_population_targets",
    SavingOutlook "world_saving_targets",
    CapitalOutlook "world_capital_projections",
    TfpOutlook "world_tfp_projections",
    PrivateInvestment "private_investment",
    SchoolYears "school_years",
    TestScore "test_score",
    // Only updates have these: poverty at each of the World Bank's lines.
    PovertyLow "poverty_at_low_line",
    PovertyLowerMiddle "poverty_at_lower_middle_line",
    PovertyUpperMiddle "poverty_at_upper_middle_line",
    PovertyNational "poverty_at_national_line",
    // Derived from those above.
    InternationalCapitalOutput "international_capital_output",
    Gdp "gdp",
    GdpGrowth "gdp_growth",
    GrowthPerCapita "growth_per_capita",
    PopulationGrowth "population_growth",
    WorkingAgeGrowth "working_age_growth",
}

impl Indicator {
    pub fn in_words(self) -> String {
        let words = match self {
            Self::CapitalOutput => "capital over GDP",
            Self::EducationShare => "spending on education",
            Self::HealthShare => "spending on health",
            Self::ExportShare => "exports",
            Self::WorkingAgeShare => "working-age share",
            Self::YoungWomenAtWork => "participation of women aged 15-24",
            Self::OlderWomenAtWork => "participation of women from 25",
            Self::YoungMenAtWork => "participation of men aged 15-24",
            Self::OlderMenAtWork => "participation of men from 25",
            Self::GdpOutlook => "GDP projections",
            Self::LaborOutlook => "labor projections",
            Self::PopulationOutlook => "population projections",
            Self::SavingOutlook => "saving projections",
            Self::CapitalOutlook => "capital projections",
            Self::TfpOutlook => "TFP projections",
            Self::GrowthOutturn => "GDP growth",
            other => other.key(),
        };
        let spelled = |word: &str| match word {
            "gdp" | "gni" | "tfp" | "fdi" => word.to_uppercase(),
            "gini" => "Gini".into(),
            other => other.into(),
        };
        words.split('_').map(spelled).collect::<Vec<_>>().join(" ")
    }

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

    /// Whether the built-in data lack it, or have only a poor stand-in, and an update has it.
    pub fn awaits_update(self) -> bool {
        use Indicator::*;
        matches!(
            self,
            Fdi | GniPerCapita
                | Debt
                | Poverty
                | FemaleParticipation
                | MaleParticipation
                | PrivateInvestment
                | SchoolYears
                | TestScore
        )
    }

    pub fn is_percentage(self) -> bool {
        *self.possible().start() != f64::MIN_POSITIVE
    }

    /// The values that are not plain mistakes.
    pub fn possible(self) -> RangeInclusive<f64> {
        match self {
            Self::GdpPerCapita
            | Self::GniPerCapita
            | Self::GdpOutlook
            | Self::LaborOutlook
            | Self::PopulationOutlook
            | Self::CapitalOutlook
            | Self::TfpOutlook => f64::MIN_POSITIVE..=1e15,
            Self::Population | Self::Employment => f64::MIN_POSITIVE..=20_000.0,
            Self::CapitalOutput | Self::InfantMortality | Self::SchoolYears | Self::TestScore => {
                f64::MIN_POSITIVE..=1000.0
            }
            Self::TfpGrowth
            | Self::GrowthOutturn
            | Self::HumanCapitalGrowth
            | Self::PopulationGrowth
            | Self::WorkingAgeGrowth => -99.0..=300.0,
            Self::Saving
            | Self::SavingOutlook
            | Self::CurrentAccount
            | Self::Fdi
            | Self::PrimaryBalance
            | Self::FiscalBalance => -2000.0..=2000.0,
            Self::Inflation => -99.0..=1e9,
            Self::Debt
            | Self::PublicDebt
            | Self::Openness
            | Self::ExportShare
            | Self::GovernmentSpending => 0.0..=10_000.0,
            Self::Gini | Self::WorkingAgeShare | Self::LaborShare => 1.0..=100.0,
            _ => 0.0..=100.0,
        }
    }
}
