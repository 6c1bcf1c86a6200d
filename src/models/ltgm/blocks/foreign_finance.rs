//! The current account and external debt: one is given, and (10) supplies the other.

use super::block::Block;
use crate::error::Result;
use crate::models::draws::{Draws, Reader, Variable};
use crate::models::ltgm::choices::Constraint;
use crate::models::ltgm::external;
use crate::models::ltgm::growth::Growth;
use crate::real::Real;

pub struct ForeignFinance {
    fdi: Variable,
    limit: Limit,
}

enum Limit {
    CurrentAccount { balance: Option<Variable>, first_debt: Option<Variable> },
    Debt { debt: Variable, prior_debt: Variable, prior_gdp_growth: Variable },
}

/// As shares of GDP. Either may be undefined.
pub struct Position<N> {
    pub current_account: N,
    pub debt: N,
}

impl ForeignFinance {
    #[inline(always)]
    fn position<N: Real>(
        &self,
        draws: &Draws<N>,
        year: i32,
        last_debt: N,
        growth: N,
    ) -> Position<N> {
        let fdi = draws.at(&self.fdi, year);
        match &self.limit {
            Limit::CurrentAccount { balance, .. } => {
                let current_account = draws.if_given(balance, year);
                let debt = external::debt(current_account, last_debt, growth, fdi);
                Position { current_account, debt }
            }
            Limit::Debt { debt, .. } => {
                let debt = draws.at(debt, year);
                let current_account = external::current_account(debt, last_debt, growth, fdi);
                Position { current_account, debt }
            }
        }
    }
}

impl Block for ForeignFinance {
    type State<N: Real> = Position<N>;

    fn read(reader: &Reader) -> Result<Option<Self>> {
        let limit = match reader.inputs.choice()? {
            Constraint::CurrentAccount => Limit::CurrentAccount {
                balance: reader.fraction("current_account").ok(),
                first_debt: reader.fraction("debt").ok(),
            },
            Constraint::Debt => Limit::Debt {
                debt: reader.fraction("debt")?,
                prior_debt: reader.fraction("prior_debt")?,
                prior_gdp_growth: reader.fraction("prior_gdp_growth")?,
            },
        };
        if matches!(limit, Limit::CurrentAccount { balance: None, first_debt: None }) {
            return Ok(None);
        }
        Ok(Some(Self { fdi: reader.fraction("fdi")?, limit }))
    }

    fn start<N: Real>(&self, draws: &Draws<N>, year: i32) -> Result<Position<N>> {
        Ok(match &self.limit {
            Limit::CurrentAccount { balance, first_debt } => Position {
                current_account: draws.if_given(balance, year),
                debt: draws.if_given(first_debt, year),
            },
            Limit::Debt { prior_debt, prior_gdp_growth, .. } => {
                self.position(draws, year, draws.first(prior_debt), draws.first(prior_gdp_growth))
            }
        })
    }

    #[inline(always)]
    fn step<N: Real>(
        &self,
        position: &mut Position<N>,
        draws: &Draws<N>,
        year: i32,
        growth: &Growth<N>,
    ) -> Result<()> {
        *position = self.position(draws, year, position.debt, growth.gdp);
        Ok(())
    }
}
