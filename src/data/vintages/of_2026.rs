//! The vintage of 2026. `data/2026` holds the rows in which it differs from those of 2025.

use std::ops::RangeInclusive;

use super::of_2025;
use crate::data::built_in::{self, Embedded, Indicators, LeftOut, Member, Tables};
use crate::data::cohorts::Cohorts;
use crate::data::rows::Rows;
use crate::data::rules::{
    BandRules, ByIncomeGroup, CourseRules, Implausible, PolicyRules, PovertyLines, Rules,
};
use crate::data::source::Prices;
use crate::data::vintage::Vintage;
use crate::data::{Definition, Indicator, Provenance, Publisher};

pub static FIRST: Vintage = Vintage {
    name: "2026.1",
    tables: Tables {
        members: &MEMBERS,
        left_out: &LEFT_OUT,
        indicators: &[&INDICATORS, &of_2025::INDICATORS],
        cohorts: &[&COHORTS, &of_2025::COHORTS],
        worker_ages: include_str!("../../../data/2026/ages.csv"),
        ..of_2025::SECOND.tables
    },
    rules: Rules {
        course: Some(COURSE),
        credible,
        implausible: Implausible::HeldAtLimit,
        // Better-schooled cohorts keep replacing older ones, so skills do not shrink for a decade.
        is_break: |indicator, value| indicator == Indicator::HumanCapitalGrowth && value <= 0.0,
        policy: Some(POLICY),
        capital_prices: Prices::National,
        poverty_lines: Some(PovertyLines { low: 300, lower_middle: 420, upper_middle: 830 }),
        observed_until: Some(2026),
        present_year: Some(2026),
        takes_updates: true,
        income_groups_of: Some(2024),
        weights_follow_performance: true,
        fastest_urbanization: Some(3.0),
        rebates_revenue: true,
        follows_whole_outlook: true,
        unstamped_links: None,
        ..of_2025::SECOND.rules
    },
    ..of_2025::SECOND
};

/// The rule for TFP and the band were fitted to the backtest. The fading of the catch-up and the
/// limits on capital and debt are assumed.
const COURSE: CourseRules = CourseRules {
    slowest_long_run: 0.5,
    catch_up: 0.25,
    catch_up_years: 20,
    catch_up_kept: 0.97,
    momentum_years: 10,
    largest_lead: 5.0,
    kept: 0.75,
    fastest_capital_growth: 10.0,
    most_new_debt: 25.0,
    most_repaid: 0.5,
    band: BandRules {
        constant: 0.75,
        on_volatility: 0.3,
        volatility_years: 20,
        highest_volatility: 10.0,
        on_gap: 0.35,
        narrowing: -1.0 / 3.0,
    },
};

/// The first three are the medians of the data in the World Bank's workbook, as extracted by Wasseja
/// (2026). The test scores are recalled, and the rest are assumed.
const POLICY: PolicyRules = PolicyRules {
    public_share_of_investment: ByIncomeGroup([35.8, 26.3, 22.5, 18.0]),
    public_share_of_capital: ByIncomeGroup([43.3, 30.4, 28.2, 23.2]),
    public_efficiency: ByIncomeGroup([61.9, 68.9, 77.1, 87.1]),
    test_score: ByIncomeGroup([360.0, 390.0, 420.0, 490.0]),
    settled_inflation: (2.0, 6.0),
    settled_real_cost: (0.0, 3.0),
    inflation_abroad: 2.0,
    foreign_currency_share: 40.0,
    warming: 0.03,
};

static MEMBERS: Embedded<Vec<Member>> =
    Embedded::new(include_str!("../../../data/2026/income-groups.csv"), built_in::members);
static LEFT_OUT: Embedded<Vec<LeftOut>> =
    Embedded::new(include_str!("../../../data/2026/left-out.csv"), built_in::records);
static INDICATORS: Indicators = Indicators {
    rows: Embedded::new(include_str!("../../../data/2026/indicators.csv"), Rows::of),
    cite,
};
static COHORTS: Embedded<Cohorts> =
    Embedded::new(include_str!("../../../data/2026/cohorts.csv"), Cohorts::parse);

fn cite(code: &str, indicator: Indicator) -> Provenance {
    let as_in_2025 = |code| of_2025::cite(code, indicator);
    if let Some(raw) = code.strip_prefix("pwt-at-imf-level ") {
        let definition = raw.parse().ok().map(|raw| Definition::AtImfLevel { raw });
        return Provenance { definition, ..as_in_2025("pwt") };
    }
    match code {
        "pip" => Provenance::new(Publisher::Pip),
        "wpp-2022" => Provenance { edition: Some("2022"), ..as_in_2025("wpp") },
        "weo-then-factbook" => {
            Provenance { gaps_from: Some(Box::new(as_in_2025("factbook"))), ..as_in_2025("weo") }
        }
        _ => as_in_2025(code),
    }
}

/// The limits are our own judgement. A current account only starts at its figure, and so may be larger.
fn credible(indicator: Indicator) -> RangeInclusive<f64> {
    match indicator {
        Indicator::CapitalOutput => 1.5..=6.0,
        Indicator::LaborShare => 40.0..=70.0,
        Indicator::CurrentAccount => -35.0..=35.0,
        Indicator::Fdi => -5.0..=15.0,
        _ => of_2025::credible(indicator),
    }
}
