//! A vintage: the tables, constants and rules from which defaults are drawn. `vintages` lists them.

use super::built_in::{IncomeGroupSource, LeftOut, Member, Tables};
use super::{
    CohortShare, Country, History, IncomeGroup, IncomeLimits, Indicator, InputOutput, Rules, Sex,
    WorkerAges,
};

/// Once released, nothing in a vintage changes: saved scenarios name it, and keep their numbers.
#[derive(Clone, Copy)]
pub struct Vintage {
    pub name: &'static str,
    pub(super) tables: Tables,
    /// The last year of the national accounts, and so the default start of a projection.
    pub latest_year: i32,
    /// The last year of the population projections.
    pub last_projected_year: i32,
    /// The year of the world input-output table.
    pub input_output_year: i32,
    pub income_limits: IncomeLimits,
    /// The fragile states when the Africa 2050 study was made, and now.
    pub fragile_then: FragileList,
    pub fragile_now: FragileList,
    pub rules: Rules,
}

/// The World Bank's list of fragile states.
#[derive(Clone, Copy)]
pub struct FragileList {
    pub fiscal_year: i32,
    /// With spaces between them.
    pub codes: &'static str,
}

impl PartialEq for Vintage {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Vintage {
    /// In the order of their codes.
    pub fn countries(&self) -> Vec<&'static Country> {
        self.tables.members.iter().map(|member| member.country).collect()
    }

    pub fn countries_in(&self, group: IncomeGroup) -> Vec<&'static Country> {
        let members = self.tables.members.iter().filter(|member| member.income_group == group);
        members.map(|member| member.country).collect()
    }

    fn member(&self, country: &Country) -> Option<&'static Member> {
        let members: &'static [Member] = self.tables.members;
        members.get(members.binary_search_by(|m| m.country.compare_code(&country.iso3)).ok()?)
    }

    pub fn covers(&self, country: &Country) -> bool {
        self.member(country).is_some()
    }

    pub fn left_out(&self) -> &'static [LeftOut] {
        self.tables.left_out
    }

    pub fn income_group(&self, country: &Country) -> Option<IncomeGroup> {
        Some(self.member(country)?.income_group)
    }

    /// A country's income group, marked unless the World Bank lists it so.
    pub fn income_label(&self, country: &Country) -> String {
        let Some(member) = self.member(country) else { return String::new() };
        match member.income_group_source {
            IncomeGroupSource::Listed => member.income_group.name().into(),
            IncomeGroupSource::Estimated => format!("{} (est.)", member.income_group.name()),
        }
    }

    pub(super) fn history(
        &self,
        country: &'static Country,
        indicator: Indicator,
    ) -> Option<&'static History> {
        self.tables.indicators.iter().find_map(|table| {
            table.rows.history(country, indicator, false, |code| (table.cite)(code, indicator))
        })
    }

    /// The share of the whole population of the cohort in this place of `COHORTS`.
    pub fn cohort_share(&self, country: &Country, sex: Sex, cohort: usize) -> Option<CohortShare> {
        self.tables.cohorts.iter().find_map(|table| table.share(country, sex, cohort))
    }

    /// Makes the tables ready side by side, before threads would each wait for one after another.
    pub fn index_all_countries(&self) {
        let Tables { indicators, cohorts, .. } = self.tables;
        rayon::join(
            || indicators.iter().for_each(|table| table.rows.prepare()),
            || cohorts.iter().for_each(|table| table.prepare()),
        );
    }

    pub fn worker_ages(&self, country: &Country) -> Option<WorkerAges> {
        WorkerAges::find(self.tables.worker_ages, country)
    }

    pub fn input_output(&self) -> &'static InputOutput {
        self.tables.input_output
    }

    /// Our estimate of one of the convergence model's unpublished constants.
    pub fn convergence_fit(&self, key: &str) -> Option<f64> {
        self.tables.convergence_fit.get(key)?.as_float()
    }
}
