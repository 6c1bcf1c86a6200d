//! Log-normal incomes, with inequality set by the Gini or by the shared prosperity premium.

use std::cell::OnceCell;

use super::block::Block;
use crate::error::{Error, Result};
use crate::models::draws::{Draws, Reader, Variable};
use crate::models::ltgm::choices::InequalityBy;
use crate::models::ltgm::poverty::{self, Incomes};
use crate::real::Real;

pub struct Inequality {
    last_year: i32,
    /// With a premium, only its start counts.
    gini: Variable,
    premium: Option<Variable>,
    first_poverty: Option<Variable>,
}

/// Inequality in every year, which growth does not change. The normal distribution's functions are
/// most of a fan's time, so what follows from the given path waits until a series asks for it.
pub struct Shares<N> {
    first_year: i32,
    first_incomes: Incomes<N>,
    first_spread: N,
    path: Path<N>,
    spreads: OnceCell<Vec<N>>,
    bottom40: OnceCell<Vec<N>>,
}

enum Path<N> {
    Ginis(Vec<N>),
    Bottom40Shares(Vec<N>),
}

/// `function` of each value, called once for a value that is held for several years.
fn of_each<N: Real>(values: &[N], function: impl Fn(N) -> N) -> Vec<N> {
    let held = values.chunk_by(|a, b| a == b);
    let mut results = Vec::with_capacity(values.len());
    held.for_each(|years| results.resize(results.len() + years.len(), function(years[0])));
    results
}

impl<N: Real> Shares<N> {
    fn spreads(&self) -> &[N] {
        self.spreads.get_or_init(|| match &self.path {
            Path::Ginis(ginis) => of_each(ginis, poverty::spread),
            Path::Bottom40Shares(shares) => {
                let mut spreads = of_each(shares, poverty::spread_of_bottom40_share);
                spreads[0] = self.first_spread;
                spreads
            }
        })
    }

    pub fn spread(&self, year: i32) -> N {
        self.spreads()[(year - self.first_year) as usize]
    }

    /// Undefined before the first year.
    pub fn bottom40_share(&self, year: i32) -> N {
        let shares = match &self.path {
            Path::Bottom40Shares(shares) => shares,
            Path::Ginis(_) => {
                self.bottom40.get_or_init(|| of_each(self.spreads(), poverty::bottom40_share))
            }
        };
        usize::try_from(year - self.first_year).map_or(N::UNDEFINED, |index| shares[index])
    }

    /// In a year in which income per capita is `multiple` times the first year's.
    pub fn incomes(&self, year: i32, multiple: N) -> Incomes<N> {
        self.first_incomes.after(multiple, self.spread(year))
    }

    /// The multiple of the first year's income per capita that gives this poverty rate in `year`.
    pub fn multiple_for(&self, year: i32, poverty: N) -> N {
        self.first_incomes.multiple_to(Incomes::with_poverty(poverty, self.spread(year)))
    }
}

impl Inequality {
    fn bottom40_shares<N: Real>(
        &self,
        draws: &Draws<N>,
        premium: &Variable,
        first_year: i32,
        first_spread: N,
    ) -> Result<Vec<N>> {
        let mut share = poverty::bottom40_share(first_spread);
        let mut shares = vec![share];
        for year in first_year + 1..=self.last_year {
            share = poverty::share_after_premium(share, draws.at(premium, year));
            draws.require(share, 0.0..=0.4_f64.next_down(), |_| {
                Error::no_solution(format!(
                    "by {year} the prosperity premium would give the poorest 40% more than 40% \
                     of all income; lower the premium, or let it end sooner"
                ))
            })?;
            shares.push(share);
        }
        Ok(shares)
    }
}

impl Block for Inequality {
    type State<N: Real> = Shares<N>;

    fn read(reader: &Reader) -> Result<Option<Self>> {
        let (gini, premium) = match reader.inputs.choice()? {
            InequalityBy::Gini => (reader.fraction("gini").ok(), None),
            InequalityBy::Premium => {
                (Some(reader.fraction("gini")?), Some(reader.fraction("prosperity_premium")?))
            }
        };
        let (_, last_year) = reader.inputs.span();
        let first_poverty = reader.fraction("poverty_rate").ok();
        Ok(gini.map(|gini| Self { last_year, gini, premium, first_poverty }))
    }

    fn start<N: Real>(&self, draws: &Draws<N>, first_year: i32) -> Result<Shares<N>> {
        let first_spread = poverty::spread(draws.first(&self.gini));
        let first_poverty = draws.if_given(&self.first_poverty, first_year);
        let path = match &self.premium {
            Some(premium) => Path::Bottom40Shares(self.bottom40_shares(
                draws,
                premium,
                first_year,
                first_spread,
            )?),
            None => {
                let years = first_year..=self.last_year;
                Path::Ginis(years.map(|year| draws.at(&self.gini, year)).collect())
            }
        };
        Ok(Shares {
            first_year,
            first_incomes: Incomes::with_poverty(first_poverty, first_spread),
            first_spread,
            path,
            spreads: OnceCell::new(),
            bottom40: OnceCell::new(),
        })
    }
}
