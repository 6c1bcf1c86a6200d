//! Stepping the economy through the years.
//!
//! Investment in one year makes capital, and so growth, in the next. A growth rate dated t runs
//! from t-1 to t, so the first year has levels and no growth.

use super::assumptions::{Assumptions, Investment, TargetPath};
use super::blocks::States;
use super::external;
use super::growth::{self, Drivers, Growth, Technology, Trends};
use super::poverty::{self, Incomes};
use crate::error::{Error, Result};
use crate::models::draws::Draws;
use crate::real::Real;
use crate::units::Unit;

/// Rounding may put an investment of exactly 0 or 100% this far outside those bounds.
const ROUNDING: f64 = 1e-9;

/// The economy in the year that the projection has reached.
pub struct Economy<'a, N: Real> {
    pub given: &'a Assumptions,
    pub draws: &'a Draws<N>,
    pub technology: Technology<N>,
    pub year: i32,
    pub gdp_per_capita: N,
    pub population: N,
    pub capital_output: N,
    pub investment: N,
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
    pub last_capital_output: N,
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
        economy.investment = economy.chosen_investment()?;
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
            technology: given.technology(draws),
            year: given.first_year,
            gdp_per_capita: draws.first(&given.gdp_per_capita),
            population: draws.first(&given.population),
            capital_output: draws.first(&given.capital_output),
            investment: N::UNDEFINED,

            next_trends: None,
            change: None,
            blocks: given.blocks.start(draws, given.first_year)?,
        })
    }

    /// The steps of section 1.3, and then each block's. Investment is still to be decided.
    #[inline(always)]
    fn advance(&mut self) -> Result<()> {
        self.year += 1;
        let trends = match self.next_trends {
            Some(trends) => trends,
            None => self.given.trends(self.draws, self.year),
        };
        let growth = self.technology.growth(trends, self.investment, self.capital_output);
        self.change = Some(Change {
            trends,
            growth,
            last_investment: self.investment,
            last_capital_output: self.capital_output,
        });
        self.gdp_per_capita = self.gdp_per_capita * (N::ONE + growth.per_capita);
        self.population = self.population * (N::ONE + trends.population);
        self.capital_output = growth::next_capital_output(self.capital_output, growth);
        self.given.blocks.step(&mut self.blocks, self.draws, self.year, &growth)
    }

    /// This year's investment, by the question asked.
    #[inline(always)]
    fn chosen_investment(&mut self) -> Result<N> {
        let (given, draws, year) = (self.given, self.draws, self.year);
        let investment = match &given.investment {
            // The input's own range keeps it feasible.
            Investment::Given(investment) => return Ok(draws.at(investment, year)),
            Investment::FromSaving(saving) => {
                external::investment(draws.at(saving, year), self.current_account())
            }
            Investment::ForTarget(target) => {
                let trends = given.trends(draws, year + 1);
                self.next_trends = Some(trends);
                let growth = self.required_growth(target, trends);
                self.technology.required_investment(trends, growth, self.capital_output)
            }
        };
        draws.require(investment, -ROUNDING..=1.0 + ROUNDING, |investment| {
            infeasible(&given.investment, year, investment)
        })?;
        Ok(investment.clamp(0.0, 1.0))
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
        let Change { trends, growth, last_investment, last_capital_output } = *change;
        self.technology.drivers(trends, last_investment, last_capital_output, growth.per_capita)
    }
}

fn infeasible(rule: &Investment, year: i32, investment: f64) -> Error {
    let needed = match investment {
        -10.0..10.0 => format!("{} of GDP", Unit::OF_GDP.say(100.0 * investment)),
        10.0.. => "more than ten times GDP".into(),
        _ => "less than nothing".into(),
    };
    let too_high = investment > 1.0;
    Error::no_solution(match rule {
        Investment::ForTarget(_) => format!(
            "the target stops being feasible in {year}, when it would need investment of {needed}; {}",
            if too_high {
                "ease the target or raise productivity growth"
            } else {
                "the economy beats it with no investment at all, so aim higher"
            }
        ),
        Investment::Given(_) | Investment::FromSaving(_) => format!(
            "in {year} saving and foreign finance would leave investment at {needed}; {} saving \
             or foreign finance",
            if too_high { "lower" } else { "raise" }
        ),
    })
}
