//! Stepping one economy through the years. Only the United States' path bears on the others'.

use super::assumptions::{Economy, FORECAST_YEARS, World};
use super::equations::real_income;
use crate::error::{Error, Result};

/// An economy or a group in one year.
#[derive(Clone, Copy, Default)]
pub struct Year {
    pub sums: Sums,
    pub tfp: f64,
    /// The rest is filled in once the year before and the whole world are known.
    pub gdp_growth: f64,
    pub tfp_growth: f64,
    pub world_share: f64,
    pub world_share_ppp: f64,
}

/// What adds up over countries.
#[derive(Clone, Copy, Default)]
pub struct Sums {
    pub gdp: f64,
    pub gdp_ppp: f64,
    pub gdp_market: f64,
    pub real_income: f64,
    pub investment: f64,
    pub consumption: f64,
    pub capital: f64,
    pub population: f64,
    pub labor: f64,
    /// People, weighted by c and by f.
    pub converging: f64,
    pub fragile: f64,
    /// People below the poverty line, the middle class's, and the high-income line.
    pub below: [f64; 3],
}

impl std::ops::AddAssign<&Self> for Sums {
    fn add_assign(&mut self, other: &Self) {
        self.gdp += other.gdp;
        self.gdp_ppp += other.gdp_ppp;
        self.gdp_market += other.gdp_market;
        self.real_income += other.real_income;
        self.investment += other.investment;
        self.consumption += other.consumption;
        self.capital += other.capital;
        self.population += other.population;
        self.labor += other.labor;
        self.converging += other.converging;
        self.fragile += other.fragile;
        self.below.iter_mut().zip(other.below).for_each(|(sum, people)| *sum += people);
    }
}

impl Sums {
    /// In dollars.
    pub fn per_capita(&self) -> f64 {
        1e3 * self.gdp_ppp / self.population
    }
}

pub fn frontier(world: &World) -> Result<Vec<Year>> {
    project(world, &world.economy(world.us)?, &[])
}

pub fn project(world: &World, economy: &Economy, frontier: &[Year]) -> Result<Vec<Year>> {
    let technology = &world.technology;
    let mut capital = economy.capital_output * economy.gdp;
    let mut tfp = technology.tfp(economy.gdp, economy.labor[0], capital);
    let (mut price_level, mut log_consumption_share) =
        (economy.price_level, economy.consumption_share.ln());

    let log_survey_share = economy.survey_share.ln();

    let mut years: Vec<Year> = Vec::with_capacity(world.years);
    for (t, year) in (world.first_year..).take(world.years).enumerate() {
        let (population, labor) = (economy.population[t], economy.labor[t]);
        let (converging, fragile) = (economy.converging.at(year), economy.fragile.at(year));
        let follows = t > 0 && !economy.is_frontier;
        if t > 0 {
            let boost = if follows {
                technology.convergence_boost(converging, frontier[t - 1].tfp, tfp)
            } else {
                0.0
            };
            tfp *= 1.0 + technology.productivity_growth(boost, fragile);
        }
        let forecast =
            economy.forecast.as_ref().filter(|_| year <= world.first_year + FORECAST_YEARS);
        if let Some((growth, Year { sums: before, .. })) = forecast.zip(years.last()) {
            tfp = technology.tfp(before.gdp_ppp * (1.0 + growth.at(year)), labor, capital);
        }
        let gdp_ppp = technology.output(tfp, labor, capital);
        if !(gdp_ppp > 0.0 && gdp_ppp.is_finite()) {
            return Err(Error::no_solution(format!(
                "in {year} a country has no output left; check labor and participation"
            )));
        }
        let per_capita = 1e3 * gdp_ppp / population;
        let log_per_capita = per_capita.ln();
        if follows {
            price_level =
                world.prices.next(price_level, per_capita / frontier[t].sums.per_capita());
        }
        if t > 0 {
            log_consumption_share =
                world.consumption.next_log_share(log_consumption_share, log_per_capita);
        }

        let cycle = world.cycle.as_ref().filter(|_| economy.is_african);
        let income = cycle.map_or(gdp_ppp, |cycle| {
            real_income(gdp_ppp, economy.export_share, cycle.terms_of_trade(year))
        });
        let log_income =
            if cycle.is_some() { (1e3 * income / population).ln() } else { log_per_capita };
        let log_mean = log_income + log_consumption_share + log_survey_share;
        let below = world.consumption.shares_below(log_mean, economy.spread);
        let sums = Sums {
            gdp: gdp_ppp * economy.price_level,
            gdp_ppp,
            gdp_market: gdp_ppp * price_level,
            real_income: income,
            investment: economy.investment.at(year) * income,
            consumption: log_consumption_share.exp() * income,
            capital,
            population,
            labor,
            converging: converging * population,
            fragile: fragile * population,
            below: [below[0] * population, below[1] * population, below[2] * population],
        };
        years.push(Year { sums, tfp, ..Year::default() });
        capital = technology.next_capital(capital, sums.investment);
    }
    Ok(years)
}
