//! Public debt by the usual identity, numbered as in `docs/policy.md`. It does not feed back to
//! growth. Debt and balances are shares of GDP.

use super::block::Block;
use crate::error::{Error, Result};
use crate::models::draws::{Draws, Reader, Variable};
use crate::models::ltgm::choices::Fiscal;
use crate::models::ltgm::growth::Growth;
use crate::real::Real;

/// Beyond ten times GDP, the identity says nothing of use.
const MOST_DEBT: f64 = 10.0;

pub struct PublicDebt {
    first_debt: Variable,
    interest: Variable,
    pub inflation: Variable,
    balance: Variable,
    foreign_share: Variable,
    currency_fall: Variable,
    /// With public capital on.
    borrowed_share: Option<Variable>,
}

/// What carries last year's debt into this year.
#[derive(Clone, Copy)]
pub struct Rates<N> {
    /// i
    pub interest: N,
    /// π
    pub inflation: N,
    /// g
    pub growth: N,
    /// αε, the rise in the debt's value as the currency falls
    pub revaluation: N,
}

/// What a year adds to debt before its budget.
#[derive(Clone, Copy)]
pub struct Drift<N> {
    /// After inflation.
    pub interest: N,
    pub growth: N,
    pub currency: N,
}

pub struct Budget<N> {
    pub debt: N,
    /// After the borrowing.
    pub balance: N,
    pub borrowing: N,
    /// The first year has none.
    pub drift: Option<Drift<N>>,
    first_public_investment: N,
}

impl<N: Real> Rates<N> {
    /// (D2) The parts of the change in (D1), but for the primary balance.
    pub fn drift(self, last_debt: N) -> Drift<N> {
        let Self { interest, inflation, growth, revaluation } = self;
        let deflated = last_debt / ((N::ONE + growth) * (N::ONE + inflation));
        Drift {
            interest: deflated * (interest - inflation * (N::ONE + growth)),
            growth: -deflated * growth,
            currency: deflated * revaluation * (N::ONE + interest),
        }
    }
}

impl<N: Real> Drift<N> {
    /// (D3) The primary balance that would hold debt steady.
    pub fn total(self) -> N {
        self.interest + self.growth + self.currency
    }
}

impl Drift<f64> {
    /// What adds most to debt, given the primary balance.
    pub fn main_cause(self, balance: f64) -> &'static str {
        let snowball = self.interest + self.growth;
        if -balance >= snowball.max(self.currency) {
            "of the primary deficit"
        } else if snowball >= self.currency {
            "interest outruns growth and inflation"
        } else {
            "the currency keeps falling"
        }
    }
}

impl PublicDebt {
    /// (D4) and (D1), once the year's public investment is decided.
    pub fn close_budget<N: Real>(
        &self,
        budget: &mut Budget<N>,
        draws: &Draws<N>,
        year: i32,
        public_investment: N,
    ) -> Result<()> {
        let Some(drift) = budget.drift else {
            budget.first_public_investment = public_investment;
            return Ok(());
        };
        if let Some(share) = &self.borrowed_share {
            let extra = (public_investment - budget.first_public_investment).clamp(0.0, 1.0);
            budget.borrowing = draws.at(share, year) * extra;
        }
        budget.balance = draws.at(&self.balance, year) - budget.borrowing;
        budget.debt = budget.debt + drift.total() - budget.balance;
        draws.require(budget.debt, -MOST_DEBT..=MOST_DEBT, |debt| {
            let [interest, growth, currency, balance] =
                [drift.interest, drift.growth, drift.currency, budget.balance]
                    .map(|part| part.single().unwrap_or_default());
            explosion(year, debt, Drift { interest, growth, currency }.main_cause(balance))
        })
    }
}

fn explosion(year: i32, debt: f64, cause: &str) -> Error {
    Error::no_solution(if debt < 0.0 {
        format!("surpluses pile up assets of ten times GDP by {year}; lower the primary balance")
    } else {
        format!(
            "public debt explodes, passing ten times GDP in {year}, mostly because {cause}; raise \
             the primary balance, or lower interest or the currency's fall"
        )
    })
}

impl Block for PublicDebt {
    type State<N: Real> = Budget<N>;

    fn read(reader: &Reader) -> Result<Option<Self>> {
        if !reader.inputs.holds(Fiscal::On.chosen()) {
            return Ok(None);
        }
        Ok(Some(Self {
            first_debt: reader.fraction("public_debt")?,
            interest: reader.fraction("interest_rate")?,
            inflation: reader.fraction("inflation")?,
            balance: reader.fraction("primary_balance")?,
            foreign_share: reader.fraction("foreign_currency_share")?,
            currency_fall: reader.fraction("currency_fall")?,
            borrowed_share: reader.fraction("borrowed_share").ok(),
        }))
    }

    fn start<N: Real>(&self, draws: &Draws<N>, _: i32) -> Result<Budget<N>> {
        Ok(Budget {
            debt: draws.first(&self.first_debt),
            balance: draws.first(&self.balance),
            borrowing: 0.0.into(),
            drift: None,
            first_public_investment: N::UNDEFINED,
        })
    }

    fn step<N: Real>(
        &self,
        budget: &mut Budget<N>,
        draws: &Draws<N>,
        year: i32,
        growth: &Growth<N>,
    ) -> Result<()> {
        let rates = Rates {
            interest: draws.at(&self.interest, year),
            inflation: draws.at(&self.inflation, year),
            growth: growth.gdp,
            revaluation: draws.at(&self.foreign_share, year) * draws.at(&self.currency_fall, year),
        };
        budget.drift = Some(rates.drift(budget.debt));
        Ok(())
    }
}
