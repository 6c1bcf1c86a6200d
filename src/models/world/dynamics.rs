//! Stepping through the years: the calibrating run, and a normal run on top of it.
//!
//! Each year is a static equilibrium. Only capital links it to the next.

use super::calibration::World;
use super::exogenous::{Closure, Exogenous, Mode};
use super::investment::accumulate;
use super::layout::Indexes;
use super::policy::{Instrument, Policy, Shocks};
use super::system::Equilibrium;
use super::targets::RegionTargets;
use super::year::Year;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::solver::{Bordered, Factorization, Failure, continuation, extrapolate, newton};

/// How many of the last years a first guess carries on.
const YEARS_EXTRAPOLATED: usize = 5;

/// All that the reference scenario depends on.
#[derive(PartialEq)]
pub struct Setup {
    pub world: World,
    pub first_year: i32,
    /// By year, then region.
    pub targets: Vec<Vec<RegionTargets>>,
    pub closure: Closure,
}

pub struct Reference {
    pub setup: Setup,
    pub years: Vec<Year>,
}

/// A run in progress.
struct Run<'a> {
    setup: &'a Setup,
    indexes: Indexes,
    /// The calibrating run's years, in a normal run.
    reference: Option<&'a [Year]>,
    shocks: &'a Shocks,
    years: Vec<Year>,
}

/// Finds the productivity, saving intercepts and public spending that make GDP follow its targets.
pub fn calibrate(setup: Setup, job: &Job) -> Result<Reference> {
    let years = Run::new(&setup, None, &Shocks::default()).finish("Calibrating", job)?;
    Ok(Reference { setup, years })
}

/// Takes all those as given. With no shock, it returns the targets.
pub fn simulate(reference: &Reference, shocks: &Shocks, job: &Job) -> Result<Vec<Year>> {
    Run::new(&reference.setup, Some(&reference.years), shocks).finish("Solving", job)
}

impl<'a> Run<'a> {
    fn new(setup: &'a Setup, reference: Option<&'a [Year]>, shocks: &'a Shocks) -> Self {
        Self { setup, indexes: Indexes::new(&setup.world), reference, shocks, years: Vec::new() }
    }

    fn finish(mut self, stage: &str, job: &Job) -> Result<Vec<Year>> {
        let count = self.setup.targets.len();
        let mut factorization = None;
        for (t, year) in (self.setup.first_year..).take(count).enumerate() {
            job.report(format!("{stage} {year}"), t as f64 / count as f64)?;
            let equilibrium = self.equilibrium(t, 1.0);
            let found = self.solve(&equilibrium, &mut factorization, job);
            job.carry_on()?;
            let unknowns = found.map_err(|failure| {
                let advice = if self.reference.is_some() {
                    "try a milder shock"
                } else {
                    "try gentler targets"
                };
                Error::no_solution(format!(
                    "no solution in {year}: {} does not hold; {advice}",
                    equilibrium.equation_name(failure.equation)
                ))
            })?;
            let reference = self.reference.map(|years| &years[t]);
            let solved = Year::new(&equilibrium, unknowns, reference)
                .map_err(|error| error.at(format!("in {year}")))?;
            self.years.push(solved);
        }
        Ok(self.years)
    }

    /// From the likeliest start. Failing that, by continuation from a year that is known to solve.
    fn solve(
        &self,
        equilibrium: &Equilibrium,
        factorization: &mut Option<Factorization>,
        job: &Job,
    ) -> Result<Vec<f64>, Failure> {
        let t = self.years.len();
        let benchmark = || self.indexes.benchmark_solution(&self.setup.world);
        let known = match self.reference {
            Some(reference) => reference[t].unknowns.clone(),
            None => self.years.last().map_or_else(benchmark, |last| last.unknowns.clone()),
        };
        let mut system = Bordered { equations: equilibrium, factorization };
        if let Ok(found) = newton(&mut system, self.guess(&known), job) {
            return Ok(found);
        }
        *factorization = None;
        continuation(known, |share, start| {
            let equations = &self.equilibrium(t, share);
            newton(&mut Bordered { equations, factorization }, start, job)
        })
    }

    /// Carries on the last years' path: of their unknowns, or of their gaps to the reference.
    fn guess(&self, known: &[f64]) -> Vec<f64> {
        let t = self.years.len();
        if t == 0 {
            return known.to_vec();
        }
        let latest_first = (0..t).rev().take(YEARS_EXTRAPOLATED);
        let Some(reference) = self.reference else {
            return extrapolate(
                latest_first.map(|past| self.years[past].unknowns.clone()).collect(),
            );
        };
        let gaps = |past: usize| {
            let pairs = self.years[past].unknowns.iter().zip(&reference[past].unknowns);
            pairs.map(|(own, reference)| own - reference).collect()
        };
        let next_gaps = extrapolate(latest_first.map(gaps).collect());
        known.iter().zip(next_gaps).map(|(known, gap)| known + gap).collect()
    }

    /// Year `t`'s equations. At a share of 0 they are those of the reference or, when calibrating,
    /// of the year before.
    fn equilibrium(&self, t: usize, share: f64) -> Equilibrium<'_> {
        let Setup { world, closure, first_year, .. } = self.setup;
        let policy = self.shocks.in_year(first_year + t as i32, share);
        let exogenous: Vec<Exogenous> = (0..world.regions.len())
            .map(|region| self.exogenous(t, region, &policy, share))
            .collect();
        let world_growth = exogenous.iter().map(|region| region.money_scale).sum::<f64>()
            / world.regions.iter().map(|region| region.market_gdp).sum::<f64>();
        Equilibrium {
            world,
            indexes: &self.indexes,
            closure: *closure,
            exogenous,
            world_growth,
            route_taxes: policy.route_taxes(world),
        }
    }

    /// What region `r` takes as given in year `t`, at `share` of the way from what is known to solve.
    fn exogenous(&self, t: usize, r: usize, policy: &Policy, share: f64) -> Exogenous {
        let region = &self.setup.world.regions[r];
        let last = self.years.last().map(|year| &year.regions[r]);
        let reference = self.reference.map(|years| &years[t].regions[r]);
        let blend = |known: f64, wanted: f64| wanted + (1.0 - share) * (known - wanted);
        let multiplier = |instrument| 1.0 + policy.for_region(instrument, r);

        let known_year = if reference.is_some() { t } else { t.saturating_sub(1) };
        let known = self.setup.targets[known_year][r];
        let wanted = self.setup.targets[t][r];
        let known_capital = reference.or(last).map_or(&region.capital, |year| &year.capital);
        let wanted_capital = match last {
            Some(last) => accumulate(&last.capital, &last.new_capital, region.depreciation),
            None => region.capital.clone(),
        };
        let mode = match reference {
            Some(reference) => Mode::Normal {
                productivity: reference.productivity * multiplier(Instrument::Productivity),
                saving_intercept: reference.saving_intercept,
                government: reference.government * multiplier(Instrument::PublicSpending),
            },
            None => Mode::Calibrating { target_gdp: blend(known.gdp, wanted.gdp) },
        };
        Exogenous {
            capital: known_capital
                .iter()
                .zip(wanted_capital)
                .map(|(&known, wanted)| blend(known, wanted))
                .collect(),
            labor: blend(known.labor, wanted.labor) * multiplier(Instrument::LaborSupply),
            population: blend(known.population, wanted.population),
            current_account: blend(known.current_account, wanted.current_account),
            saving_slope: region.saving_slope * blend(known.saving_rate, wanted.saving_rate)
                + policy.for_region(Instrument::Saving, r),
            income_tax: region.income_tax + policy.for_region(Instrument::IncomeTax, r),
            money_scale: region.market_gdp * wanted.gdp,
            taxes: policy.industry_taxes(r, region),
            mode,
        }
    }
}

#[cfg(test)]
impl Reference {
    /// The first year's residuals at the benchmark, when calibrating and in a normal run.
    pub fn benchmark_residuals(&self) -> Vec<f64> {
        use crate::solver::System;
        let shocks = Shocks::default();
        let in_mode = |reference| {
            let run = Run::new(&self.setup, reference, &shocks);
            let unknowns = run.indexes.benchmark_solution(&self.setup.world);
            let mut residuals = vec![1.0; unknowns.len()];
            Bordered { equations: &run.equilibrium(0, 1.0), factorization: &mut None }
                .residuals(&unknowns, &mut residuals);
            residuals
        };
        [in_mode(None), in_mode(Some(&self.years[..]))].concat()
    }

    /// For each row of the first year's system, the name that each block entering it gives it.
    pub fn equation_names(&self) -> Vec<Vec<String>> {
        let shocks = Shocks::default();
        let run = Run::new(&self.setup, None, &shocks);
        let mut names = vec![Vec::new(); run.indexes.layout.shared.end];
        for (row, name) in run.equilibrium(0, 1.0).named_rows() {
            names[row].push(name.in_words(&self.setup.world));
        }
        names
    }
}
