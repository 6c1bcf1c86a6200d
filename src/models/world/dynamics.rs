//! Stepping through the years: the calibrating run, and a normal run on top of it.
//!
//! Each year is a static equilibrium. Only capital links it to the next.

use super::{
    calibration::{Region, World},
    policy::{Lever, Shocks},
    region::{Activity, Given, Mode, State, Totals},
    system::{self, Closure, Equilibrium},
    targets::Target,
};
use crate::{
    error::{Error, Result},
    job::Job,
    solver::{Bordered, Factorization, Failure, Layout, continuation, extrapolate, newton},
};

/// Over GDP. A benchmark may be out of balance by a hundred-millionth.
const WALRAS_TOLERANCE: f64 = 1e-6;

/// All that the reference scenario depends on.
#[derive(PartialEq)]
pub struct Setup {
    pub world: World,
    pub first_year: i32,
    /// By year, then region.
    pub targets: Vec<Vec<Target>>,
    pub closure: Closure,
}

pub struct Reference {
    pub setup: Setup,
    pub years: Vec<Year>,
}

/// One region in one solved year.
pub struct Outcome {
    pub totals: Totals<f64>,
    pub activities: Vec<Activity<f64>>,
    pub productivity: f64,
    pub saving_intercept: f64,
    /// [017] The volume of government purchases.
    pub government: f64,
    pub wages: Vec<f64>,
    /// In money.
    pub investment: f64,
    /// K and J, by industry and then kind.
    pub capital: Vec<f64>,
    pub new_capital: Vec<f64>,
}

pub struct Year {
    pub unknowns: Vec<f64>,
    pub regions: Vec<Outcome>,
    /// By good, then route: the volume, and the seller's price.
    pub shipments: Vec<Vec<(f64, f64)>>,
    pub walras_gap: f64,
}

/// A run in progress.
struct Run<'a> {
    setup: &'a Setup,
    layout: Layout,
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
        Self { setup, layout: system::layout(&setup.world), reference, shocks, years: Vec::new() }
    }

    fn finish(mut self, stage: &str, job: &Job) -> Result<Vec<Year>> {
        let (count, mut factorization) = (self.setup.targets.len(), None);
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
                    equilibrium.name(failure.equation)
                ))
            })?;
            let solved = self
                .record(&equilibrium, unknowns)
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
        let benchmark = || system::benchmark_solution(&self.setup.world, &self.layout);
        let known = match self.reference {
            Some(reference) => reference[t].unknowns.clone(),
            None => self.years.last().map_or_else(benchmark, |last| last.unknowns.clone()),
        };
        newton(&mut Bordered { equations: equilibrium, factorization }, self.guess(&known), job)
            .or_else(|_| {
                *factorization = None;
                continuation(known, |share, start| {
                    newton(
                        &mut Bordered { equations: &self.equilibrium(t, share), factorization },
                        start,
                        job,
                    )
                })
            })
    }

    /// Carries on the last years' path: of their unknowns, or of their gaps to the reference.
    fn guess(&self, known: &[f64]) -> Vec<f64> {
        let t = self.years.len();
        let past = |back: usize| -> Vec<f64> {
            let own = self.years[t - back].unknowns.iter().enumerate();
            own.map(|(k, value)| {
                value - self.reference.map_or(0.0, |years| years[t - back].unknowns[k])
            })
            .collect()
        };
        let mut guess = if self.reference.is_some() || t == 0 {
            known.to_vec()
        } else {
            vec![0.0; known.len()]
        };
        let next = extrapolate((1..=t.min(5)).map(past).collect());
        guess.iter_mut().zip(next).for_each(|(guess, next)| *guess += next);
        guess
    }

    /// Year `t`'s equations. At a share of 0 they are those of the reference or, when calibrating,
    /// of the year before.
    fn equilibrium(&self, t: usize, share: f64) -> Equilibrium<'_> {
        let Setup { world, targets, closure, first_year } = self.setup;
        let policy = self.shocks.in_year(first_year + t as i32, share);
        let blend = |known: f64, wanted: f64| wanted + (1.0 - share) * (known - wanted);
        let given = |(r, region): (usize, &Region)| {
            let (target, last) = (targets[t][r], self.years.last().map(|year| &year.regions[r]));
            let reference = self.reference.map(|years| &years[t].regions[r]);
            let known = targets[if reference.is_some() { t } else { t.saturating_sub(1) }][r];
            let capital = last.map_or_else(
                || region.capital.clone(),
                |last| next_capital(last, region.depreciation),
            );
            let known_capital =
                reference.or(last).map_or(&region.capital, |outcome| &outcome.capital);
            let times = |lever| 1.0 + policy.of(lever, r);
            Given {
                capital: known_capital
                    .iter()
                    .zip(capital)
                    .map(|(&known, wanted)| blend(known, wanted))
                    .collect(),
                labor: blend(known.labor, target.labor) * times(Lever::LaborSupply),
                population: blend(known.population, target.population),
                current_account: blend(known.current_account, target.current_account),
                saving_slope: region.saving_slope * blend(known.saving_rate, target.saving_rate)
                    + policy.of(Lever::Saving, r),
                income_tax: region.income_tax + policy.of(Lever::IncomeTax, r),
                size: region.market_gdp * target.gdp,
                taxes: policy.industry_taxes(r, region),
                // E11 must not hold in a normal run: households would undo every change in the budget.
                mode: reference.map_or(
                    Mode::Calibrating { target_gdp: blend(known.gdp, target.gdp) },
                    |reference| Mode::Normal {
                        productivity: reference.productivity * times(Lever::Productivity),
                        saving_intercept: reference.saving_intercept,
                        government: reference.government * times(Lever::PublicSpending),
                    },
                ),
            }
        };
        let given: Vec<Given> = world.regions.iter().enumerate().map(given).collect();
        let world_growth = given.iter().map(|given| given.size).sum::<f64>()
            / world.regions.iter().map(|r| r.market_gdp).sum::<f64>();
        Equilibrium {
            world,
            layout: &self.layout,
            closure: *closure,
            given,
            world_growth,
            route_taxes: policy.route_taxes(world),
        }
    }

    fn record(&self, equilibrium: &Equilibrium, unknowns: Vec<f64>) -> Result<Year> {
        let world = &self.setup.world;
        let outcome = |r: usize| {
            let numbers = self.layout.gather(r, &unknowns);
            let state = equilibrium.state(r, &numbers);
            check_households(&state)?;
            let reference = self.reference.map(|years| &years[self.years.len()].regions[r]);
            Ok(Outcome {
                new_capital: allocate(&state, reference)?,
                totals: state.totals,
                productivity: state.x.log_productivity.exp(),
                saving_intercept: state.x.saving_intercept,
                government: state.totals.government
                    / (state.region.government.total * state.totals.government_prices),
                wages: state.x.log_wages.iter().map(|wage| wage.exp()).collect(),
                investment: state.x.investment,
                capital: state.given.capital.clone(),
                activities: state.activities,
            })
        };
        let shipments = |good: usize| {
            let numbers = self.layout.gather(world.regions.len() + good, &unknowns);
            let market = equilibrium.market(good, &numbers);
            let routes = world.goods[good].routes.iter().zip(market.taxes);
            routes
                .map(|(route, &taxes)| market.shipment(route, taxes))
                .map(|s| (s.volume.exp(), s.price.exp()))
                .collect()
        };
        let walras_gap = equilibrium.slack(&unknowns);
        if walras_gap.abs() > WALRAS_TOLERANCE {
            return Err(Error::no_solution(format!(
                "Walras' law fails, by {walras_gap:.1e} of GDP"
            )));
        }
        let regions = (0..world.regions.len()).map(outcome).collect::<Result<_>>()?;
        Ok(Year {
            regions,
            shipments: (0..world.goods.len()).map(shipments).collect(),
            walras_gap,
            unknowns,
        })
    }
}

fn next_capital(last: &Outcome, depreciation: f64) -> Vec<f64> {
    last.capital
        .iter()
        .zip(&last.new_capital)
        .map(|(stock, new)| (1.0 - depreciation) * stock + new)
        .collect()
}

/// Public industries get what is set for them. The rest goes to private ones, in proportion to
/// their capital times their rental to the power σI.
fn allocate(state: &State<f64>, reference: Option<&Outcome>) -> Result<Vec<f64>> {
    let (world, region, totals) = (state.world, state.region, &state.totals);
    let is_public = |k: &usize| world.goods[k / world.capital_kinds].public;
    // [018] In the reference, public investment keeps its share of GDP.
    let rate = region.investment.total / region.capital.iter().sum::<f64>() * totals.basic_gdp
        / region.basic_gdp
        / totals.investment_prices;
    let public =
        |k: usize| reference.map_or(region.capital[k] * rate, |reference| reference.new_capital[k]);
    let pull = |k: usize| {
        state.given.capital[k] * (world.investment_elasticity * state.x.log_rentals[k]).exp()
    };

    let all = 0..region.capital.len();
    let private = state.x.investment / totals.investment_prices
        - all.clone().filter(is_public).map(public).sum::<f64>();
    if private <= 0.0 {
        return Err(Error::no_solution(format!(
            "saving in {} no longer covers public investment; raise saving or cut spending",
            region.key
        )));
    }
    let pulls: f64 = all.clone().filter(|k| !is_public(k)).map(pull).sum();
    Ok(all.map(|k| if is_public(&k) { public(k) } else { private * pull(k) / pulls }).collect())
}

fn check_households(state: &State<f64>) -> Result<()> {
    let region = &state.region.key;
    if state.totals.supernumerary <= 0.0 {
        return Err(Error::no_solution(format!(
            "households in {region} cannot afford what they are committed to consume"
        )));
    }
    match state.activities.iter().position(|activity| activity.consumption < 0.0) {
        Some(good) => Err(Error::no_solution(format!(
            "households in {region} would consume less than no {}",
            state.world.goods[good].key
        ))),
        None => Ok(()),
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
            let unknowns = system::benchmark_solution(&self.setup.world, &run.layout);
            let mut residuals = vec![1.0; unknowns.len()];
            Bordered { equations: &run.equilibrium(0, 1.0), factorization: &mut None }
                .residuals(&unknowns, &mut residuals);
            residuals
        };
        [in_mode(None), in_mode(Some(&self.years[..]))].concat()
    }
}
