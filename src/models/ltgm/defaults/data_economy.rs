//! A country as its data alone describe it, with everything but TFP growth.

use super::figures;
use crate::data::{Facts, Indicator};
use crate::inputs::{Found, Inputs};
use crate::models::ltgm::growth::{self, Growth, Technology, Trends};
use crate::years::YearPath;

/// Rates and shares are fractions.
pub struct DataEconomy {
    /// As of the year from which it sets out.
    pub facts: Facts,
    pub start: Position,
    technology: Technology<f64>,
    /// Whether its first years follow the IMF.
    pub follows_imf: bool,
    /// In percent, as the input has it.
    pub investment: Found,
    human_capital_growth: f64,
    population_growth: YearPath,
    working_age_growth: YearPath,
}

/// Where it stands in one year.
#[derive(Clone, Copy)]
pub struct Position {
    pub year: i32,
    pub gdp_per_capita: f64,
    pub capital_output: f64,
    /// Into this year. The first has none.
    pub gdp_growth: f64,
}

impl DataEconomy {
    /// `inputs` supplies only the declarations. Constants are as of `constants_year`, which is later
    /// than that of `facts` for a country whose GDP is out of date.
    pub fn read(
        inputs: &Inputs,
        facts: Facts,
        constants_year: i32,
        follows_imf: bool,
    ) -> Option<Self> {
        let figure = |key| figures::usual(key, inputs, facts);
        let constant = |key| {
            Some(figures::usual(key, inputs, Facts { year: constants_year, ..facts })? / 100.0)
        };
        let rates = |indicator| {
            Some(figures::projected(facts, indicator)?.value.path()?.map(|_, rate| rate / 100.0))
        };
        let latest = figures::investment(inputs, facts)?;
        let forecast = follows_imf.then(|| figures::imf_investment(inputs, facts)).flatten();
        Some(Self {
            facts,
            start: Position {
                year: facts.year,
                gdp_per_capita: figure("gdp_per_capita")?,
                capital_output: figure("capital_output")?,
                gdp_growth: f64::NAN,
            },
            technology: Technology {
                labor_share: constant("labor_share")?,
                depreciation: constant("depreciation")?,
            },
            follows_imf,
            investment: forecast.unwrap_or(latest),
            human_capital_growth: constant("human_capital_growth")?,
            population_growth: rates(Indicator::PopulationGrowth)?,
            working_age_growth: rates(Indicator::WorkingAgeGrowth)?,
        })
    }

    fn growth(&self, from: Position, tfp: f64) -> Growth<f64> {
        let trends = Trends {
            tfp,
            human_capital: self.human_capital_growth,
            population: self.population_growth.at(from.year + 1),
            working_age: self.working_age_growth.at(from.year + 1),
            participation: 0.0,
            capital_destroyed: 0.0,
        };
        let investment = self.investment.value.at(from.year).unwrap_or(f64::NAN) / 100.0;
        self.technology.growth(trends, investment, from.capital_output)
    }

    /// A year later, with this TFP growth.
    pub fn next(&self, from: Position, tfp: f64) -> Position {
        let growth = self.growth(from, tfp);
        Position {
            year: from.year + 1,
            gdp_per_capita: from.gdp_per_capita * (1.0 + growth.per_capita),
            capital_output: growth::next_capital_output(from.capital_output, growth),
            gdp_growth: growth.gdp,
        }
    }

    /// (2) and (3) solved for TFP growth, given next year's growth per capita.
    pub fn tfp_for_growth_per_capita(&self, from: Position, per_capita: f64) -> f64 {
        (1.0 + per_capita) / (1.0 + self.growth(from, 0.0).per_capita) - 1.0
    }

    /// The same, given next year's GDP growth.
    pub fn tfp_for_gdp_growth(&self, from: Position, gdp: f64) -> f64 {
        (1.0 + gdp) / (1.0 + self.growth(from, 0.0).gdp) - 1.0
    }
}
