//! Stepping through the years: the calibrating run, and a normal run on top of it.
//!
//! Each year is a static equilibrium. Only capital links it to the next.

use std::sync::Arc;

use super::calibration::World;
use super::diagnosis;
use super::exogenous::{Closure, Exogenous, Mode};
use super::guide::{Earlier, Guide};
use super::investment::accumulate;
use super::layout::Indexes;
use super::policy::{Instrument, Policy, Shocks};
use super::system::Equilibrium;
use super::targets::RegionTargets;
use super::year::{RegionYear, Year};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::solver::{Bordered, Factorization, Failure, Updates, continuation, newton, newton_with};

/// With more unknowns, the factors are too large to keep for a later run.
const MOST_FOR_KEPT_FACTORS: usize = 1000;
/// Each of Broyden's updates slows every step, so after this many new factors pay. A run that takes
/// up an earlier one's factors waits twice as long, since the next of those is then near.
const MOST_UPDATES_KEPT: usize = 80;

/// All that the reference scenario depends on.
#[derive(PartialEq)]
pub struct Setup {
    pub world: World,
    pub first_year: i32,
    /// By year, then region.
    pub targets: Vec<Vec<RegionTargets>>,
    pub closure: Closure,
}

impl Setup {
    /// Whether a run of this one can guide a run of `other`.
    pub fn can_guide(&self, other: &Self) -> bool {
        let (own, theirs) = (&self.world, &other.world);
        let sizes = |world: &World| (world.labor_kinds, world.capital_kinds, world.transport.len());
        self.first_year == other.first_year
            && self.targets.len() >= other.targets.len()
            && sizes(own) == sizes(theirs)
            && own.regions.iter().map(|r| &r.key).eq(theirs.regions.iter().map(|r| &r.key))
            && own.goods.iter().map(|good| &good.key).eq(theirs.goods.iter().map(|good| &good.key))
    }
}

pub struct Reference {
    pub setup: Setup,
    pub years: Vec<Arc<Year>>,
}

/// A run in progress.
struct Run<'a> {
    setup: &'a Setup,
    indexes: Indexes,
    /// The calibrating run's years, in a normal run.
    reference: Option<&'a [Arc<Year>]>,
    earlier: Option<Earlier<'a>>,
    shocks: &'a Shocks,
    years: Vec<Arc<Year>>,
}

/// Finds the productivity, saving intercepts and public spending that make GDP follow its targets.
pub fn calibrate(setup: Setup, earlier: Option<Earlier>, job: &Job) -> Result<Reference> {
    let no_shocks = Shocks::default();
    let years = Run { earlier, ..Run::new(&setup, None, &no_shocks) }.finish("Calibrating", job)?;
    Ok(Reference { setup, years })
}

/// Takes all those as given. Until the first shock, its years are the reference's.
pub fn simulate(
    reference: &Reference,
    shocks: &Shocks,
    earlier: Option<Earlier>,
    job: &Job,
) -> Result<Vec<Arc<Year>>> {
    let mut run = Run { earlier, ..Run::new(&reference.setup, Some(&reference.years), shocks) };
    let dated = (reference.setup.first_year..).zip(&reference.years);
    let calm = dated.take_while(|(year, _)| !shocks.any_in(*year));
    run.years.extend(calm.map(|(_, solved)| Arc::clone(solved)));
    run.finish("Solving", job)
}

impl<'a> Run<'a> {
    fn new(setup: &'a Setup, reference: Option<&'a [Arc<Year>]>, shocks: &'a Shocks) -> Self {
        let indexes = Indexes::new(&setup.world);
        Self { setup, indexes, reference, earlier: None, shocks, years: Vec::new() }
    }

    fn finish(mut self, stage: &str, job: &Job) -> Result<Vec<Arc<Year>>> {
        let count = self.setup.targets.len();
        let (mut factorization, mut updates) = (None, Updates::default());
        for (t, year) in (self.setup.first_year..).take(count).enumerate().skip(self.years.len()) {
            job.report(format!("{stage} {year}"), t as f64 / count as f64)?;
            let equilibrium = self.equilibrium(t, 1.0);
            let last = factorization.clone();
            let found = self.solve(&equilibrium, &mut factorization, &mut updates, job);
            job.carry_on()?;
            let mut solved = found
                .map_err(|failure| self.diagnose(&equilibrium, failure, job))
                .and_then(|unknowns| Year::new(&equilibrium, unknowns, self.reference_year()))
                .map_err(|error| error.at(format!("in {year}")))?;
            let is_new = last.as_ref().map(Arc::as_ptr) != factorization.as_ref().map(Arc::as_ptr);
            if is_new && solved.unknowns.len() <= MOST_FOR_KEPT_FACTORS {
                solved.factorization = factorization.clone();
            }
            self.years.push(Arc::new(solved));
        }
        Ok(self.years)
    }

    /// The reference's year for the one being solved.
    fn reference_year(&self) -> Option<&Year> {
        self.reference.map(|years| &*years[self.years.len()])
    }

    /// The solution at a share of 0.
    fn known(&self) -> Vec<f64> {
        match self.reference_year().or(self.years.last().map(Arc::as_ref)) {
            Some(year) => year.unknowns.clone(),
            None => self.indexes.benchmark_solution(&self.setup.world),
        }
    }

    /// Goes towards a year that does not solve, to see what gives way first.
    fn diagnose(&self, whole: &Equilibrium, failure: Failure, job: &Job) -> Error {
        let (mut factorization, mut reached) = (None, Vec::new());
        let mut refusal = None;
        let _ = continuation(self.known(), |share, start| {
            if refusal.is_some() {
                return Err(failure);
            }
            let equations = &self.equilibrium(self.years.len(), share);
            let found =
                newton(&mut Bordered { equations, factorization: &mut factorization }, start, job)?;
            match Year::new(equations, found.clone(), self.reference_year()) {
                Ok(year) => reached.push(year),
                Err(error) => refusal = Some(error),
            }
            Ok(found)
        });
        refusal.unwrap_or_else(|| {
            let cause =
                diagnosis::what_collapses(&self.setup.world, &reached).unwrap_or_else(|| {
                    format!("{} does not hold", whole.equation_name(failure.equation))
                });
            let advice =
                if self.reference.is_some() { "a milder shock" } else { "gentler targets" };
            Error::no_solution(format!("no solution: {cause}; try {advice}"))
        })
    }

    /// From the likeliest starts. Failing those, by continuation from a year that is known to solve.
    fn solve(
        &self,
        equilibrium: &Equilibrium,
        factorization: &mut Option<Arc<Factorization>>,
        updates: &mut Updates,
        job: &Job,
    ) -> Result<Vec<f64>, Failure> {
        let t = self.years.len();
        let cold = Guide { reference: self.reference, earlier: None };
        let warm = self.earlier.map(|earlier| Guide { earlier: Some(earlier), ..cold });
        let borrows = warm.is_some_and(|guide| guide.has_factors());
        if updates.count() >= if borrows { 2 * MOST_UPDATES_KEPT } else { MOST_UPDATES_KEPT } {
            *factorization = None;
        }
        for guide in warm.into_iter().chain([cold]) {
            if let Some(theirs) = guide.factorization(t) {
                (*factorization, *updates) = (Some(theirs), Updates::default());
            }
            let start = guide.guess(&self.years).unwrap_or_else(|| self.known());
            let mut system = Bordered { equations: equilibrium, factorization };
            match newton_with(&mut system, updates, start, job) {
                Ok(found) => return Ok(found),
                Err(_) => (*factorization, *updates) = Default::default(),
            }
        }
        continuation(self.known(), |share, start| {
            let equations = &self.equilibrium(t, share);
            newton(&mut Bordered { equations, factorization }, start, job)
        })
    }

    /// Year `t`'s equations. At a share of 0 they are those of the reference or, when calibrating,
    /// of the year before.
    fn equilibrium(&self, t: usize, share: f64) -> Equilibrium<'_> {
        let Setup { world, closure, first_year, .. } = self.setup;
        let policy = self.shocks.in_year(first_year + t as i32, share);
        let mut exogenous: Vec<Exogenous> = (0..world.regions.len())
            .map(|region| self.exogenous(t, region, &policy, share))
            .collect();
        for (region, extra) in exogenous.iter_mut().zip(self.extra_current_accounts(t, &policy)) {
            region.current_account += extra;
        }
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

    /// Such a shock is a share of the reference's GDP.
    fn extra_current_accounts(&self, t: usize, policy: &Policy) -> Vec<f64> {
        let Some(reference) = self.reference else { return Vec::new() };
        let real = |region: &RegionYear| region.totals.market_gdp / self.setup.closure.price_level;
        policy.extra_current_accounts(&reference[t].regions.iter().map(real).collect::<Vec<_>>())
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
                public_saving: self
                    .shocks
                    .rebated
                    .then(|| reference.totals.public_saving() / reference.totals.consumer_prices),
            },
            None => Mode::Calibrating { target_gdp: blend(known.gdp, wanted.gdp) },
        };
        let capital: Vec<f64> = known_capital
            .iter()
            .zip(wanted_capital)
            .map(|(&known, wanted)| blend(known, wanted))
            .collect();
        Exogenous {
            log_capital: capital
                .iter()
                .zip(&region.capital)
                .map(|(now, first)| (now / first).ln())
                .collect(),
            capital,
            labor: blend(known.labor, wanted.labor) * multiplier(Instrument::LaborSupply),
            population: blend(known.population, wanted.population),
            current_account: blend(known.current_account, wanted.current_account),
            public_investment: multiplier(Instrument::PublicInvestment),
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

    /// A normal run with no shock, with every year solved again.
    pub fn solved_again(&self) -> Result<Vec<Arc<Year>>> {
        Run::new(&self.setup, Some(&self.years), &Shocks::default()).finish("", &Job::default())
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
