//! The resolved inputs as typed values, with percentages turned into fractions.

use super::growth::{Technology, Trends};
use crate::{
    error::{Error, Result},
    inputs::{Inputs, YearPath},
};

#[derive(Clone)]
pub struct Assumptions {
    pub first_year: i32,
    pub last_year: i32,
    pub technology: Technology,
    pub capital_output: f64,
    pub gdp_per_capita: f64,
    pub gni_per_capita: Option<f64>,
    /// Millions.
    pub population: f64,
    pub tfp_growth: YearPath,
    pub human_capital_growth: YearPath,
    pub population_growth: YearPath,
    pub working_age_growth: YearPath,
    pub participation: Participation,
    pub question: Question,
    pub external: External,
    pub fdi: YearPath,
    pub poverty: Option<f64>,
    pub inequality: Option<Inequality>,
    pub poverty_elasticity: Option<YearPath>,
}

#[derive(Clone)]
pub enum Question {
    /// Model 1
    GrowthFromInvestment(YearPath),
    /// Model 2
    InvestmentForTarget(Target),
    /// Model 3
    GrowthFromSaving(YearPath),
}

#[derive(Clone)]
pub enum Target {
    GrowthPerCapita(YearPath),
    GdpGrowth(YearPath),
    GdpPerCapita(YearPath),
    Poverty(YearPath),
}

#[derive(Clone)]
pub enum Participation {
    Growth(YearPath),
    BySex { female: YearPath, male: YearPath, female_share: YearPath },
}

#[derive(Clone)]
pub enum External {
    CurrentAccount { balance: Option<YearPath>, first_debt: Option<f64> },
    Debt { debt: YearPath, prior_debt: f64, prior_gdp_growth: f64 },
}

#[derive(Clone)]
pub enum Inequality {
    Gini(YearPath),
    Premium { first_gini: f64, premium: YearPath },
}

impl Assumptions {
    pub fn read(inputs: &Inputs) -> Result<Self> {
        let (first_year, last_year) = inputs.span();
        Ok(Self {
            first_year,
            last_year,
            technology: Technology {
                labor_share: inputs.fraction("labor_share")?,
                depreciation: inputs.fraction("depreciation")?,
            },
            capital_output: inputs.number("capital_output")?,
            gdp_per_capita: inputs.number("gdp_per_capita")?,
            gni_per_capita: inputs.number("gni_per_capita").ok(),
            population: inputs.number("population")?,
            tfp_growth: inputs.fractions("tfp_growth")?,
            human_capital_growth: inputs.fractions("human_capital_growth")?,
            population_growth: inputs.fractions("population_growth")?,
            working_age_growth: inputs.fractions("working_age_growth")?,
            participation: participation(inputs)?,
            question: question(inputs)?,
            external: external(inputs)?,
            fdi: inputs.fractions("fdi")?,
            poverty: inputs.fraction("poverty_rate").ok(),
            inequality: inequality(inputs)?,
            poverty_elasticity: inputs.path("poverty_elasticity").ok(),
        })
    }

    /// The given growth rates from the year before to `year`.
    pub fn trends(&self, year: i32) -> Trends {
        Trends {
            tfp: self.tfp_growth.at(year),
            human_capital: self.human_capital_growth.at(year),
            population: self.population_growth.at(year),
            working_age: self.working_age_growth.at(year),
            participation: self.participation.growth(year),
        }
    }
}

impl Participation {
    /// The share of the working-age population that works, where its level is known.
    pub fn rate(&self, year: i32) -> Option<f64> {
        let Self::BySex { female, male, female_share } = self else { return None };
        let women = female_share.at(year);
        Some(women * female.at(year) + (1.0 - women) * male.at(year))
    }

    fn growth(&self, year: i32) -> f64 {
        match (self, self.rate(year - 1), self.rate(year)) {
            (Self::Growth(growth), ..) => growth.at(year),
            (_, Some(before), Some(now)) => now / before - 1.0,
            _ => 0.0,
        }
    }
}

fn participation(inputs: &Inputs) -> Result<Participation> {
    Ok(match inputs.text("participation") {
        "by-sex" => Participation::BySex {
            female: inputs.fractions("female_participation")?,
            male: inputs.fractions("male_participation")?,
            female_share: inputs.fractions("female_share")?,
        },
        _ => Participation::Growth(inputs.fractions("participation_growth")?),
    })
}

fn question(inputs: &Inputs) -> Result<Question> {
    Ok(match inputs.text("question") {
        "investment-for-growth" => Question::InvestmentForTarget(target(inputs)?),
        "growth-from-saving" => Question::GrowthFromSaving(inputs.fractions("saving")?),
        _ => Question::GrowthFromInvestment(inputs.fractions("investment")?),
    })
}

fn target(inputs: &Inputs) -> Result<Target> {
    Ok(match inputs.text("target") {
        "gdp-growth" => Target::GdpGrowth(inputs.fractions("target_gdp_growth")?),
        "gdp-per-capita" => Target::GdpPerCapita(inputs.path("target_gdp_per_capita")?),
        "poverty" => {
            if inputs.value("poverty_elasticity").is_none() {
                inputs.number("gini")?;
            }
            if inputs.number("poverty_rate")? == 0.0 {
                return Err(Error::input("a poverty target needs a poverty_rate above zero"));
            }
            Target::Poverty(inputs.fractions("target_poverty")?)
        }
        _ => Target::GrowthPerCapita(inputs.fractions("target_growth_per_capita")?),
    })
}

fn external(inputs: &Inputs) -> Result<External> {
    if inputs.text("external") == "debt" {
        return Ok(External::Debt {
            debt: inputs.fractions("debt")?,
            prior_debt: inputs.fraction("prior_debt")?,
            prior_gdp_growth: inputs.fraction("prior_gdp_growth")?,
        });
    }
    let balance = match inputs.text("question") {
        "growth-from-saving" => Some(inputs.fractions("current_account")?),
        _ => inputs.fractions("current_account").ok(),
    };
    Ok(External::CurrentAccount { balance, first_debt: inputs.fraction("debt").ok() })
}

fn inequality(inputs: &Inputs) -> Result<Option<Inequality>> {
    Ok(match inputs.text("inequality") {
        "premium" => Some(Inequality::Premium {
            first_gini: inputs.fraction("gini")?,
            premium: inputs.fractions("prosperity_premium")?,
        }),
        _ => inputs.fractions("gini").ok().map(Inequality::Gini),
    })
}
