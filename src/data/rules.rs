//! How a vintage's figures become defaults.

use std::ops::RangeInclusive;

use super::source::Prices;
use super::{Basis, IncomeGroup, Indicator, PovertyLine};

#[derive(Clone, Copy)]
pub struct Rules {
    /// With these, the growth model's defaults follow one course that is worked out from the
    /// data. Without them, each holds the latest figure for ever.
    pub course: Option<CourseRules>,
    /// The figure taken for TFP growth where there is no course.
    pub tfp_growth: Basis,
    /// The standard deviation of TFP growth in the default fan where there is none, in points.
    pub tfp_error: f64,
    /// The weight of a country's own past in [`Basis::Blended`].
    pub blended_weight: f64,
    /// The same in [`Basis::Anchored`], and the rate in percent that has the rest.
    pub anchored_weight: f64,
    pub anchor: f64,
    /// A figure from further before or after the year in question only stands in for it.
    pub years_before: i32,
    pub years_after: i32,
    /// The values that are believable for decades on end.
    pub credible: fn(Indicator) -> RangeInclusive<f64>,
    pub implausible: Implausible,
    /// Whether a figure can only come from a break in its series. It then says nothing of the
    /// country, and the income group's stands in.
    pub is_break: fn(Indicator, f64) -> bool,
    pub capital_prices: Prices,
    /// With it, the newest figures win, and a sheet's years up to this one are observations and not
    /// a plan. Without it, the latest import replaces all else.
    pub observed_until: Option<i32>,
    /// Whether snapshots and the IMF's forecasts count.
    pub takes_updates: bool,
    /// The year in which a new ramp starts. Without it, that is the scenario's first.
    pub present_year: Option<i32>,
    /// The indicators whose defaults pass over a plan in the user's own sheet.
    pub ignores_plans_for: &'static [Indicator],
    /// With these, poverty is estimated from household surveys, at any line.
    pub poverty_lines: Option<PovertyLines>,
    /// The year whose incomes the list of income groups rests on, if stand-ins must agree with it.
    pub income_groups_of: Option<i32>,
    /// Whether the convergence model's weights follow recent performance, from recent years.
    pub weights_follow_performance: bool,
    /// The fastest that town dwellers gain on country dwellers, in percent a year. Without it,
    /// urbanization is held.
    pub fastest_urbanization: Option<f64>,
    /// Whether the world model hands new revenue back to households, unless told otherwise.
    pub rebates_revenue: bool,
    /// Whether it takes labor, population and saving from an imported baseline too, and otherwise
    /// projects saving. Without this, it takes GDP alone and holds saving rates.
    pub follows_whole_outlook: bool,
    /// With these, the growth model offers its policy blocks.
    pub policy: Option<PolicyRules>,
    /// The vintage of a linked scenario that names none, if not this one.
    pub unstamped_links: Option<&'static str>,
}

/// What becomes of a default that is not credible.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Implausible {
    UsedWithWarning,
    HeldAtLimit,
}

/// Rates are in percent a year, and a gap is the logarithm of a ratio of incomes.
#[derive(Clone, Copy)]
pub struct CourseRules {
    /// Long-run TFP growth at the world's median income and above.
    pub slowest_long_run: f64,
    /// What each unit of the gap to that income adds.
    pub catch_up: f64,
    /// After so many years, the catch-up keeps only this part of itself each year.
    pub catch_up_years: i32,
    pub catch_up_kept: f64,
    /// The years whose median growth is the country's momentum.
    pub momentum_years: i32,
    /// How far from its long-run rate TFP growth may start.
    pub largest_lead: f64,
    /// The part of a difference from the long run that each year keeps.
    pub kept: f64,
    /// Investment that would make capital grow faster is not credible.
    pub fastest_capital_growth: f64,
    /// How much debt a passing deficit may add, in percent of GDP.
    pub most_new_debt: f64,
    /// What part of its debt a passing surplus may repay.
    pub most_repaid: f64,
    pub band: BandRules,
}

/// The half-width of the 80% band of ten years' mean growth, in points.
#[derive(Clone, Copy)]
pub struct BandRules {
    pub constant: f64,
    /// For each point of the standard deviation of growth.
    pub on_volatility: f64,
    pub volatility_years: i32,
    pub highest_volatility: f64,
    /// For each unit of the gap to the United States.
    pub on_gap: f64,
    /// The power of the horizon by which it narrows.
    pub narrowing: f64,
}

/// What the policy blocks' defaults take where the data are silent. Rates and shares are in percent.
#[derive(Clone, Copy)]
pub struct PolicyRules {
    pub public_share_of_investment: ByIncomeGroup,
    pub public_share_of_capital: ByIncomeGroup,
    pub public_efficiency: ByIncomeGroup,
    pub test_score: ByIncomeGroup,
    /// The lowest and the highest rate at which inflation settles.
    pub settled_inflation: (f64, f64),
    /// The same for the cost of public debt, after inflation and the currency's fall.
    pub settled_real_cost: (f64, f64),
    pub inflation_abroad: f64,
    /// The part of public debt that is in foreign money, below high income and without a figure.
    pub foreign_currency_share: f64,
    /// In °C a year.
    pub warming: f64,
}

/// From low income to high.
#[derive(Clone, Copy)]
pub struct ByIncomeGroup(pub [f64; 4]);

impl ByIncomeGroup {
    pub fn of(self, group: IncomeGroup) -> f64 {
        self.0[group as usize]
    }
}

impl CourseRules {
    /// The part of a surplus, or of a deficit if it is negative, that each year keeps. It passes
    /// before it has repaid or added too much debt. Both are in percent of GDP.
    pub fn kept_of_excess(self, excess: f64, debt: f64) -> f64 {
        let room = if excess > 0.0 { self.most_repaid * debt } else { self.most_new_debt };
        self.kept.min(room / (room + excess.abs()))
    }
}

/// The World Bank's lines, in cents a day at 2021 PPP.
#[derive(Clone, Copy)]
pub struct PovertyLines {
    pub low: u32,
    pub lower_middle: u32,
    pub upper_middle: u32,
}

impl PovertyLines {
    /// The World Bank has no line for high incomes, which take the highest.
    pub fn of(self, group: IncomeGroup) -> PovertyLine {
        PovertyLine::Daily(match group {
            IncomeGroup::Low => self.low,
            IncomeGroup::LowerMiddle => self.lower_middle,
            IncomeGroup::UpperMiddle | IncomeGroup::High => self.upper_middle,
        })
    }
}

impl Rules {
    pub fn has_policy_blocks(&self) -> bool {
        self.policy.is_some()
    }

    pub fn has_surveys(&self) -> bool {
        self.poverty_lines.is_some()
    }
}
