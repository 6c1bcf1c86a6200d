//! Stepping the economy through the years.
//!
//! Investment in one year makes capital, and so growth, in the next. A growth rate dated t runs
//! from t-1 to t, so the first year has levels and no growth.

use super::{
    assumptions::{Assumptions, External, Inequality, Question, Target},
    external,
    growth::{self, Drivers, Growth, Technology, Trends},
    poverty::{self, Incomes},
};
use crate::{
    error::{Error, Result},
    units::Unit,
};

/// Rounding may put an investment of exactly 0 or 100% this far outside those bounds.
const ROUNDING: f64 = 1e-9;

/// The economy in one year. What is `None` cannot be known from the inputs given.
#[derive(Clone, Copy)]
pub struct Year {
    pub year: i32,
    pub technology: Technology,
    pub gdp_per_capita: f64,
    pub gni_per_capita: Option<f64>,
    pub population: f64,
    pub participation: Option<f64>,
    pub capital_output: f64,
    pub investment: f64,
    pub current_account: Option<f64>,
    pub debt: Option<f64>,
    pub spread: Option<f64>,
    pub bottom40_share: Option<f64>,
    pub incomes: Option<Incomes>,
    pub poverty: Option<f64>,
    pub poverty_elasticity: Option<f64>,
    pub change: Option<Change>,
}

/// What happened since the year before.
#[derive(Clone, Copy)]
pub struct Change {
    pub trends: Trends,
    pub growth: Growth,
    pub drivers: Drivers,
    pub average_icor: Option<f64>,
    pub bottom40_growth: Option<f64>,
    pub prosperity_premium: Option<f64>,
}

pub fn project(given: &Assumptions) -> Result<Vec<Year>> {
    let mut years = Vec::with_capacity((given.last_year - given.first_year + 1) as usize);
    let mut now = first_year(given);
    loop {
        now.investment = investment(given, &now)?;
        years.push(now);
        if now.year >= given.last_year {
            return Ok(years);
        }
        now = next_year(given, &now)?;
    }
}

/// The starting levels. Investment is still to be decided.
fn first_year(given: &Assumptions) -> Year {
    let year = given.first_year;
    let spread = given.inequality.as_ref().map(|inequality| match inequality {
        Inequality::Gini(gini) => poverty::spread(gini.at(year)),
        Inequality::Premium { first_gini, .. } => poverty::spread(*first_gini),
    });
    let incomes =
        given.poverty.zip(spread).map(|(rate, spread)| Incomes::with_poverty(rate, spread));
    let (current_account, debt) = match &given.external {
        External::CurrentAccount { balance, first_debt } => {
            (balance.as_ref().map(|balance| balance.at(year)), *first_debt)
        }
        External::Debt { prior_debt, prior_gdp_growth, .. } => {
            external_position(given, year, Some(*prior_debt), *prior_gdp_growth)
        }
    };
    Year {
        year,
        technology: given.technology,
        gdp_per_capita: given.gdp_per_capita,
        gni_per_capita: given.gni_per_capita,
        population: given.population,
        participation: given.participation.rate(year),
        capital_output: given.capital_output,
        investment: f64::NAN,
        current_account,
        debt,
        spread,
        bottom40_share: spread.map(poverty::bottom40_share),
        incomes,
        poverty: given.poverty,
        poverty_elasticity: poverty_elasticity(given, year, incomes),
        change: None,
    }
}

/// The steps of sections 1.3 and 5. Investment is still to be decided.
fn next_year(given: &Assumptions, now: &Year) -> Result<Year> {
    let (year, technology) = (now.year + 1, given.technology);
    let trends = given.trends(year);
    let growth = technology.growth(trends, now.investment, now.capital_output);
    let (current_account, debt) = external_position(given, year, now.debt, growth.gdp);

    let spread = next_spread(given, now)?;
    let bottom40_share = match spread == now.spread {
        true => now.bottom40_share,
        false => spread.map(poverty::bottom40_share),
    };
    let shares = now.bottom40_share.zip(bottom40_share);
    let incomes = now.incomes.zip(spread).map(|(was, spread)| was.after(growth.per_capita, spread));
    let poverty = match &given.poverty_elasticity {
        Some(elasticity) => now.poverty.map(|rate| {
            poverty::poverty_by_elasticity(rate, elasticity.at(year), growth.per_capita)
                .clamp(0.0, 1.0)
        }),
        None => incomes.map(Incomes::poverty),
    };

    Ok(Year {
        year,
        technology,
        gdp_per_capita: now.gdp_per_capita * (1.0 + growth.per_capita),
        gni_per_capita: now.gni_per_capita.map(|income| income * (1.0 + growth.per_capita)),
        population: now.population * (1.0 + trends.population),
        participation: given.participation.rate(year),
        capital_output: growth::next_capital_output(now.capital_output, growth),
        investment: f64::NAN,
        current_account,
        debt,
        spread,
        bottom40_share,
        incomes,
        poverty,
        poverty_elasticity: poverty_elasticity(given, year, incomes),
        change: Some(Change {
            trends,
            growth,
            drivers: technology.drivers(
                trends,
                now.investment,
                now.capital_output,
                growth.per_capita,
            ),
            average_icor: growth::average_icor(now.investment, growth.gdp),
            bottom40_growth: shares.map(|(a, b)| poverty::bottom40_growth(growth.per_capita, a, b)),
            prosperity_premium: shares.map(|(a, b)| poverty::prosperity_premium(a, b)),
        }),
    })
}

/// The current account and debt: one is given, and (10) supplies the other.
fn external_position(
    given: &Assumptions,
    year: i32,
    last_debt: Option<f64>,
    gdp_growth: f64,
) -> (Option<f64>, Option<f64>) {
    let fdi = given.fdi.at(year);
    match &given.external {
        External::CurrentAccount { balance, .. } => {
            let balance = balance.as_ref().map(|balance| balance.at(year));
            let debt = |(balance, last)| external::debt(balance, last, gdp_growth, fdi);
            (balance, balance.zip(last_debt).map(debt))
        }
        External::Debt { debt, .. } => {
            let balance = |last| external::current_account(debt.at(year), last, gdp_growth, fdi);
            (last_debt.map(balance), Some(debt.at(year)))
        }
    }
}

fn poverty_elasticity(given: &Assumptions, year: i32, incomes: Option<Incomes>) -> Option<f64> {
    let own = given.poverty_elasticity.as_ref().map(|elasticity| elasticity.at(year));
    own.or_else(|| incomes.map(Incomes::elasticity))
}

fn next_spread(given: &Assumptions, now: &Year) -> Result<Option<f64>> {
    let year = now.year + 1;
    match (&given.inequality, now.spread) {
        (Some(Inequality::Gini(gini)), _) if gini.at(year) != gini.at(now.year) => {
            Ok(Some(poverty::spread(gini.at(year))))
        }
        (Some(Inequality::Premium { premium, .. }), Some(spread)) => {
            match poverty::spread_after_premium(spread, premium.at(year)) {
                next if next > 0.0 => Ok(Some(next)),
                _ => Err(Error::no_solution(format!(
                    "by {year} the prosperity premium would give the poorest 40% more than 40% \
                     of all income; lower the premium, or let it end sooner"
                ))),
            }
        }
        _ => Ok(now.spread),
    }
}

/// This year's investment, by the question asked.
fn investment(given: &Assumptions, now: &Year) -> Result<f64> {
    let investment = match &given.question {
        Question::GrowthFromInvestment(investment) => investment.at(now.year),
        Question::GrowthFromSaving(saving) => {
            external::investment(saving.at(now.year), now.current_account.unwrap_or(f64::NAN))
        }
        Question::InvestmentForTarget(target) => {
            let growth = required_growth(given, target, now)?;
            given.technology.required_investment(
                given.trends(now.year + 1),
                growth,
                now.capital_output,
            )
        }
    };
    if (-ROUNDING..=1.0 + ROUNDING).contains(&investment) {
        Ok(investment.clamp(0.0, 1.0))
    } else {
        Err(infeasible(&given.question, now.year, investment))
    }
}

/// The growth per capita that the target asks of next year.
fn required_growth(given: &Assumptions, target: &Target, now: &Year) -> Result<f64> {
    let next = now.year + 1;
    // Past the horizon, the last year's target growth is repeated.
    let last_change = now.change.filter(|_| next > given.last_year);
    Ok(match (target, last_change) {
        (Target::GdpGrowth(growth), _) => {
            let gdp_growth = growth.at(next.min(given.last_year));
            (1.0 + gdp_growth) / (1.0 + given.trends(next).population) - 1.0
        }
        (_, Some(change)) => change.growth.per_capita,
        (Target::GrowthPerCapita(growth), _) => growth.at(next),
        (Target::GdpPerCapita(level), _) => level.at(next) / now.gdp_per_capita - 1.0,
        (Target::Poverty(rate), _) => growth_for_poverty(given, now, rate.at(next))?,
    })
}

fn growth_for_poverty(given: &Assumptions, now: &Year, target: f64) -> Result<f64> {
    let growth = match &given.poverty_elasticity {
        Some(elasticity) => now
            .poverty
            .map(|rate| poverty::growth_by_elasticity(rate, target, elasticity.at(now.year + 1))),
        None => (now.incomes.zip(next_spread(given, now)?))
            .map(|(incomes, spread)| incomes.growth_to(Incomes::with_poverty(target, spread))),
    };
    Ok(growth.unwrap_or(f64::NAN))
}

fn infeasible(question: &Question, year: i32, investment: f64) -> Error {
    let needed = match investment {
        -10.0..10.0 => format!("{} of GDP", Unit::OF_GDP.say(100.0 * investment)),
        10.0.. => "more than ten times GDP".into(),
        _ => "less than nothing".into(),
    };
    let too_high = investment > 1.0;
    Error::no_solution(match question {
        Question::InvestmentForTarget(_) => format!(
            "the target stops being feasible in {year}, when it would need investment of {needed}; {}",
            match too_high {
                true => "ease the target or raise productivity growth",
                false => "the economy beats it with no investment at all, so aim higher",
            }
        ),
        _ => format!(
            "in {year} saving and foreign finance would leave investment at {needed}; {} saving \
             or foreign finance",
            if too_high { "lower" } else { "raise" }
        ),
    })
}
