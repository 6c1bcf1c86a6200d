//! The vintages of 2025, which share the tables in `data/2025`.

use std::ops::RangeInclusive;

use crate::data::built_in::{self, Embedded, Indicators, LeftOut, Member, Tables};
use crate::data::cohorts::Cohorts;
use crate::data::rows::Rows;
use crate::data::rules::{Implausible, Rules};
use crate::data::source::{Definition, Prices};
use crate::data::vintage::{FragileList, Vintage};
use crate::data::{
    Basis, IncomeLimits, Indicator, InputOutput, PovertyLine, Provenance, Publisher,
};

pub static FIRST: Vintage = Vintage {
    name: "2025.1",
    tables: Tables {
        members: &MEMBERS,
        left_out: &LEFT_OUT,
        indicators: &[&INDICATORS],
        cohorts: &[&COHORTS],
        worker_ages: "",
        input_output: &INPUT_OUTPUT,
        convergence_fit: &CONVERGENCE_FIT,
    },
    latest_year: 2023,
    last_projected_year: 2100,
    input_output_year: 2019,
    // For fiscal 2026.
    income_limits: IncomeLimits { low: 1_135.0, lower_middle: 4_495.0, upper_middle: 13_935.0 },
    fragile_then: FragileList {
        fiscal_year: 2014,
        codes: "BDI CAF CIV COD COG COM ERI GNB LBR LBY MDG MLI MWI SDN SLE SOM SSD TCD TGO ZWE \
            AFG BIH FSM HTI IRQ KIR MHL MMR NPL PSE SLB SYR TLS TUV XKX YEM",
    },
    fragile_now: FragileList {
        fiscal_year: 2026,
        codes: "AFG BDI BFA CAF CMR COD COG COM ERI ETH FSM GNB HTI IRQ KIR LBN LBY MHL MLI MMR \
            MOZ NER NGA PNG PSE SDN SLB SOM SSD STP SYR TCD TLS TUV UKR VEN YEM ZWE",
    },
    rules: Rules {
        course: None,
        tfp_growth: Basis::Blended,
        // Fitted, so that the 80% band holds 80% of the 20-year backtests from 1993 and 2003.
        tfp_error: 1.52,
        blended_weight: 0.25,
        // The rate is what the LTGM's description calls moderate. The backtest chose both.
        anchored_weight: 0.1,
        anchor: 1.0,
        years_before: 10,
        years_after: 2,
        credible,
        implausible: Implausible::UsedWithWarning,
        is_break: |_, _| false,
        policy: None,
        capital_prices: Prices::International,
        ignores_plans_for: &[Indicator::TfpGrowth],
        observed_until: None,
        present_year: None,
        takes_updates: false,
        poverty_lines: None,
        income_groups_of: None,
        weights_follow_performance: false,
        fastest_urbanization: None,
        rebates_revenue: false,
        follows_whole_outlook: false,
        unstamped_links: Some("2025.2"),
    },
};

pub static SECOND: Vintage = Vintage {
    name: "2025.2",
    rules: Rules { tfp_growth: Basis::Anchored, ignores_plans_for: &[], ..FIRST.rules },
    ..FIRST
};

static MEMBERS: Embedded<Vec<Member>> =
    Embedded::new(include_str!("../../../data/2025/income-groups.csv"), built_in::members);
static LEFT_OUT: Embedded<Vec<LeftOut>> =
    Embedded::new(include_str!("../../../data/2025/left-out.csv"), built_in::records);
pub static INDICATORS: Indicators = Indicators {
    rows: Embedded::new(include_str!("../../../data/2025/indicators.csv"), Rows::of),
    cite,
};
pub static COHORTS: Embedded<Cohorts> =
    Embedded::new(include_str!("../../../data/2025/cohorts.csv"), Cohorts::parse);
static INPUT_OUTPUT: Embedded<InputOutput> =
    Embedded::new(include_str!("../../../data/2025/world-2019.csv"), InputOutput::from_summed);
static CONVERGENCE_FIT: Embedded<toml::Table> =
    Embedded::new(include_str!("../../../data/2025/convergence-fit.toml"), |text| {
        text.parse().unwrap_or_default()
    });

pub fn cite(code: &str, indicator: Indicator) -> Provenance {
    let (publisher, edition, definition) = match (code, indicator) {
        ("pwt", Indicator::CapitalOutput) => {
            (Publisher::Pwt, Some("11.0"), Some(Definition::Capital(Prices::International)))
        }
        ("pwt", Indicator::CapitalValue) => {
            (Publisher::Pwt, Some("11.0"), Some(Definition::Capital(Prices::National)))
        }
        ("pwt", _) => (Publisher::Pwt, Some("11.0"), None),
        ("weo", _) => (Publisher::Weo, None, None),
        ("wpp", _) => (Publisher::Wpp, Some("2024"), None),
        ("wpp-region", _) => (Publisher::Wpp, Some("2024"), Some(Definition::Regional)),
        (_, Indicator::Poverty) => {
            (Publisher::Factbook, None, Some(Definition::Poverty(PovertyLine::National)))
        }
        (_, Indicator::Debt) => (Publisher::Factbook, None, Some(Definition::PresentValue)),
        _ => (Publisher::Factbook, None, None),
    };
    Provenance { edition, definition, ..Provenance::new(publisher) }
}

/// The limits are our own judgement.
pub fn credible(indicator: Indicator) -> RangeInclusive<f64> {
    match indicator {
        Indicator::GdpPerCapita => 300.0..=f64::MAX,
        Indicator::CapitalOutput => 1.0..=8.0,
        Indicator::LaborShare => 30.0..=80.0,
        Indicator::Depreciation => 2.0..=10.0,
        Indicator::TfpGrowth => -2.0..=4.0,
        Indicator::HumanCapitalGrowth => -0.5..=3.0,
        Indicator::Investment => 8.0..=50.0,
        Indicator::Saving => 2.0..=60.0,
        Indicator::CurrentAccount => -20.0..=25.0,
        Indicator::Debt => 0.0..=200.0,
        Indicator::ConsumptionShare => 10.0..=130.0,
        _ => f64::MIN..=f64::MAX,
    }
}
