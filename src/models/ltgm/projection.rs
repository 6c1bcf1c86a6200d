//! Stepping the economy through the years.
//!
//! Investment in one year makes capital, and so growth, in the next. A growth rate dated t runs
//! from t-1 to t, so the first year has levels and no growth.

use super::assumptions::{Assumptions, Investment, TargetPath};
use super::blocks::States;
use super::blocks::climate::Climate;
use super::blocks::public_capital::Outlay;
use super::capital::Capital;
use super::growth::{CapitalTerms, Drivers, Growth, Trends};
use super::poverty::{self, Incomes};
use super::{external, feasibility};
use crate::error::{Error, Result};
use crate::models::draws::Draws;
use crate::real::Real;

/// The economy in the year that the projection has reached.
pub struct Economy<'a, N: Real> {
    pub given: &'a Assumptions,
    pub draws: &'a Draws<N>,
    pub year: i32,
    pub gdp_per_capita: N,
    pub population: N,
    pub capital: Capital<N>,
    pub investment: Outlay<N>,
    /// The given growth rates into next year, if a target has already needed them.
    next_trends: Option<Trends<N>>,
    pub change: Option<Change<N>>,
    pub blocks: States<N>,
}

/// What happened since the year before.
pub struct Change<N> {
    pub trends: Trends<N>,
    pub growth: Growth<N>,
    pub last_investment: N,
    capital_terms: CapitalTerms<N>,
}

/// Shows `visit` the economy in each year in turn.
#[inline(always)]
pub fn project<N: Real>(
    given: &Assumptions,
    draws: &Draws<N>,
    mut visit: impl FnMut(&Economy<N>),
) -> Result<()> {
    let mut economy = Economy::start(given, draws)?;
    loop {
        economy.decide_investment()?;
        economy.close_budget()?;
        visit(&economy);
        if economy.year >= given.last_year {
            return Ok(());
        }
        economy.advance()?;
    }
}

impl<'a, N: Real> Economy<'a, N> {
    /// The starting levels. Investment is still to be decided.
    fn start(given: &'a Assumptions, draws: &'a Draws<N>) -> Result<Self> {
        if let Investment::ForTarget(TargetPath::Poverty { first, .. }) = &given.investment {
            draws.require(draws.first(first), f64::MIN_POSITIVE..=1.0, |_| {
                Error::input("a poverty target needs a poverty_rate above zero")
            })?;
        }
        Ok(Self {
            given,
            draws,
            year: given.first_year,
            gdp_per_capita: draws.first(&given.gdp_per_capita),
            population: draws.first(&given.population),
            capital: Capital::new(
                given.technology(draws),
                draws.first(&given.capital_output),
                given.public_capital.as_ref(),
                draws,
                given.first_year,
            )?,
            investment: Outlay::undivided(N::UNDEFINED),
            next_trends: None,
            change: None,
            blocks: given.blocks.start(draws, given.first_year)?,
        })
    }

    /// The given growth rates into `year`, as the blocks shape them.
    #[inline(always)]
    fn trends(&self, year: i32) -> Trends<N> {
        let mut trends = self.given.trends(self.draws, year);
        self.given.blocks.shape(&self.blocks, self.draws, year, &mut trends);
        trends
    }

    /// What warming multiplies GDP by in `year`, if there is any.
    #[inline(always)]
    fn warming(&self, year: i32) -> Option<N> {
        match &self.given.blocks.climate {
            Some(climate) if climate.is_warming() => Some(climate.factor(self.draws, year)),
            _ => None,
        }
    }

    /// The steps of section 1.3, and then each block's. Investment is still to be decided.
    #[inline(always)]
    fn advance(&mut self) -> Result<()> {
        self.year += 1;
        let mut trends = match self.next_trends {
            Some(trends) => trends,
            None => self.trends(self.year),
        };
        if let (Some(factor), Some(harm)) = (self.warming(self.year), &mut self.blocks.climate) {
            Climate::warm(harm, factor, (&self.capital, &self.investment), &mut trends);
        }
        let growth = self.capital.growth(trends, &self.investment);
        self.change = Some(Change {
            trends,
            growth,
            last_investment: self.investment.total(),
            capital_terms: self.capital.terms(trends.capital_destroyed, &self.investment),
        });
        self.gdp_per_capita = self.gdp_per_capita * (N::ONE + growth.per_capita);
        self.population = self.population * (N::ONE + trends.population);
        self.capital.advance(trends.capital_destroyed, &self.investment, growth);
        self.given.blocks.step(&mut self.blocks, self.draws, self.year, &growth)
    }

    /// This year's investment, by the question asked.
    #[inline(always)]
    fn decide_investment(&mut self) -> Result<()> {
        let (given, draws, year) = (self.given, self.draws, self.year);
        if let Some(public_capital) = &given.public_capital {
            self.investment = public_capital.given_outlay(draws, year);
        }
        match &given.investment {
            Investment::Given(investment) => self.investment.private = draws.at(investment, year),
            Investment::FromSaving(saving) => {
                let total = external::investment(draws.at(saving, year), self.current_account());
                self.investment.private = total - self.investment.public;
            }
            Investment::ForTarget(target) => self.meet(target),
        }
        feasibility::check(&mut self.investment, given, draws, year)
    }

    /// (7) With warming, the economy without it must grow by as much more as warming takes.
    #[inline(always)]
    fn meet(&mut self, target: &TargetPath) {
        let trends = self.trends(self.year + 1);
        self.next_trends = Some(trends);
        let mut growth = self.required_growth(target, trends);
        if let Some(factor) = self.warming(self.year + 1) {
            growth = (N::ONE + growth) / factor - 1.0;
        }
        let unwarmed = self.blocks.climate.as_ref().and_then(|harm| harm.unwarmed.as_ref());
        let given = self.given.public_capital.as_ref().map(|block| &block.given);
        unwarmed.unwrap_or(&self.capital).meet(trends, growth, given, &mut self.investment);
    }

    #[inline(always)]
    fn close_budget(&mut self) -> Result<()> {
        match (&self.given.blocks.public_debt, &mut self.blocks.public_debt) {
            (Some(block), Some(budget)) => {
                block.close_budget(budget, self.draws, self.year, self.investment.public)
            }
            _ => Ok(()),
        }
    }

    /// The growth per capita that the target asks of next year, which has these trends.
    #[inline(always)]
    fn required_growth(&self, target: &TargetPath, trends: Trends<N>) -> N {
        let (draws, next, last_year) = (self.draws, self.year + 1, self.given.last_year);
        // Past the horizon, the last year's target growth is repeated.
        let last_change = self.change.as_ref().filter(|_| next > last_year);
        match (target, last_change) {
            (TargetPath::GdpGrowth(growth), _) => {
                let gdp_growth = draws.at(growth, next.min(last_year));
                (N::ONE + gdp_growth) / (N::ONE + trends.population) - 1.0
            }
            (_, Some(change)) => change.growth.per_capita,
            (TargetPath::GrowthPerCapita(growth), None) => draws.at(growth, next),
            (TargetPath::GdpPerCapita(level), None) => {
                draws.at(level, next) / self.gdp_per_capita - 1.0
            }
            (TargetPath::Poverty { target, .. }, None) => {
                self.growth_for_poverty(draws.at(target, next))
            }
        }
    }

    /// (28) or (23), for next year's poverty to be `target`.
    #[inline(always)]
    fn growth_for_poverty(&self, target: N) -> N {
        let next = self.year + 1;
        match (&self.given.blocks.own_elasticity, &self.blocks.inequality) {
            (Some(own), _) => {
                let elasticity = self.draws.at(&own.elasticity, next);
                poverty::growth_by_elasticity(self.poverty(), target, elasticity)
            }
            (None, Some(shares)) => {
                shares.multiple_for(next, target) / self.income_multiple() - 1.0
            }
            (None, None) => N::UNDEFINED,
        }
    }

    /// Income per capita over the first year's.
    #[inline(always)]
    pub fn income_multiple(&self) -> N {
        self.gdp_per_capita / self.draws.first(&self.given.gdp_per_capita)
    }

    #[inline(always)]
    pub fn current_account(&self) -> N {
        match &self.blocks.foreign_finance {
            Some(position) => position.current_account,
            None => N::UNDEFINED,
        }
    }

    pub fn incomes(&self) -> Option<Incomes<N>> {
        Some(self.blocks.inequality.as_ref()?.incomes(self.year, self.income_multiple()))
    }

    pub fn poverty(&self) -> N {
        if let Some(rate) = self.blocks.own_elasticity {
            return rate;
        }
        if self.year == self.given.first_year {
            return self.draws.if_given(&self.given.first_poverty, self.year);
        }
        self.incomes().map_or(N::UNDEFINED, Incomes::poverty)
    }

    pub fn drivers(&self, change: &Change<N>) -> Drivers<N> {
        let Change { trends, growth, capital_terms, .. } = *change;
        let given = self.given.trends(self.draws, self.year);
        self.capital.technology.drivers(trends, given, capital_terms, growth.per_capita)
    }
}
