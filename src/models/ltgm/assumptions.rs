//! The resolved inputs as typed values, with percentages turned into fractions.

use super::blocks::Blocks;
use super::blocks::public_capital::{GivenInvestment, PublicCapital};
use super::choices::{CapitalKinds, Constraint, Question, Target};
use super::growth::{Technology, Trends};
use crate::data::IncomeLimits;
use crate::error::Result;
use crate::models::draws::{Draws, Reader, Variable};
use crate::real::Real;

pub struct Assumptions {
    pub first_year: i32,
    pub last_year: i32,
    labor_share: Variable,
    depreciation: Variable,
    pub capital_output: Variable,
    pub gdp_per_capita: Variable,
    pub gni_per_capita: Option<Variable>,
    pub income_limits: IncomeLimits,
    /// Millions.
    pub population: Variable,
    pub first_poverty: Option<Variable>,
    tfp_growth: Variable,
    human_capital_growth: Variable,
    population_growth: Variable,
    working_age_growth: Variable,
    /// Unless a block supplies it.
    participation_growth: Option<Variable>,
    pub investment: Investment,
    pub public_capital: Option<PublicCapital>,
    pub blocks: Blocks,
}

/// What decides investment.
pub enum Investment {
    /// Model 1. With public capital on, it is private investment.
    Given(Variable),
    /// Model 2
    ForTarget(TargetPath),
    /// Model 3
    FromSaving(Variable),
}

pub enum TargetPath {
    GrowthPerCapita(Variable),
    GdpGrowth(Variable),
    GdpPerCapita(Variable),
    Poverty { target: Variable, first: Variable },
}

impl Assumptions {
    pub fn read(reader: &Reader) -> Result<Self> {
        let (first_year, last_year) = reader.inputs.span();
        Ok(Self {
            first_year,
            last_year,
            labor_share: reader.fraction("labor_share")?,
            depreciation: reader.fraction("depreciation")?,
            capital_output: reader.number("capital_output")?,
            gdp_per_capita: reader.number("gdp_per_capita")?,
            gni_per_capita: reader.number("gni_per_capita").ok(),
            income_limits: reader.inputs.data.vintage.income_limits,
            population: reader.number("population")?,
            first_poverty: reader.fraction("poverty_rate").ok(),
            tfp_growth: reader.fraction("tfp_growth")?,
            human_capital_growth: reader.fraction("human_capital_growth")?,
            population_growth: reader.fraction("population_growth")?,
            working_age_growth: reader.fraction("working_age_growth")?,
            participation_growth: reader.fraction("participation_growth").ok(),
            investment: investment(reader)?,
            public_capital: PublicCapital::read(reader)?,
            blocks: Blocks::read(reader)?,
        })
    }

    pub fn technology<N: Real>(&self, draws: &Draws<N>) -> Technology<N> {
        Technology {
            labor_share: draws.first(&self.labor_share),
            depreciation: draws.first(&self.depreciation),
        }
    }

    /// The given growth rates from the year before to `year`, before any block shapes them.
    #[inline(always)]
    pub fn trends<N: Real>(&self, draws: &Draws<N>, year: i32) -> Trends<N> {
        Trends {
            tfp: draws.at(&self.tfp_growth, year),
            human_capital: draws.at(&self.human_capital_growth, year),
            population: draws.at(&self.population_growth, year),
            working_age: draws.at(&self.working_age_growth, year),
            participation: match &self.participation_growth {
                Some(growth) => draws.at(growth, year),
                None => 0.0.into(),
            },
            capital_destroyed: 0.0.into(),
        }
    }

    /// The same economy with capital of one kind, in a single run.
    pub fn without_public_capital(mut self) -> Self {
        let given = self.public_capital.take().map(|block| block.given);
        if let (Investment::Given(private), Some(GivenInvestment::Public(public))) =
            (&mut self.investment, given)
        {
            *private = private.plus(&public);
        }
        self
    }
}

fn investment(reader: &Reader) -> Result<Investment> {
    Ok(match reader.inputs.choice()? {
        Question::GrowthFromInvestment
            if reader.inputs.holds(CapitalKinds::PublicPrivate.chosen()) =>
        {
            Investment::Given(reader.fraction("private_investment")?)
        }
        Question::GrowthFromInvestment => Investment::Given(reader.fraction("investment")?),
        Question::InvestmentForGrowth => Investment::ForTarget(target(reader)?),
        Question::GrowthFromSaving => {
            // The other questions can do without it.
            if reader.inputs.holds(Constraint::CurrentAccount.chosen()) {
                reader.inputs.path("current_account")?;
            }
            Investment::FromSaving(reader.fraction("saving")?)
        }
    })
}

fn target(reader: &Reader) -> Result<TargetPath> {
    Ok(match reader.inputs.choice()? {
        Target::GrowthPerCapita => {
            TargetPath::GrowthPerCapita(reader.fraction("target_growth_per_capita")?)
        }
        Target::GdpGrowth => TargetPath::GdpGrowth(reader.fraction("target_gdp_growth")?),
        Target::GdpPerCapita => TargetPath::GdpPerCapita(reader.number("target_gdp_per_capita")?),
        Target::Poverty => {
            // Growth reaches poverty through one of these two.
            if reader.inputs.value("poverty_elasticity").is_none() {
                reader.inputs.path("gini")?;
            }
            TargetPath::Poverty {
                first: reader.fraction("poverty_rate")?,
                target: reader.fraction("target_poverty")?,
            }
        }
    })
}
