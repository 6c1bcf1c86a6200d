//! The capital stock and what it produces, whether it is of one kind or split into public and private.

use super::blocks::public_capital::{
    GivenInvestment, Outlay, PublicCapital, SplitTechnology, Stocks,
};
use super::growth::{self, CapitalTerms, Growth, Technology, Trends};
use crate::error::Result;
use crate::models::draws::Draws;
use crate::real::Real;

#[derive(Clone, Copy)]
pub struct Capital<N> {
    pub technology: Technology<N>,
    /// K/Y
    pub output_ratio: N,
    pub split: Option<(SplitTechnology<N>, Stocks<N>)>,
}

impl<N: Real> Capital<N> {
    pub fn new(
        technology: Technology<N>,
        output_ratio: N,
        public: Option<&PublicCapital>,
        draws: &Draws<N>,
        first_year: i32,
    ) -> Result<Self> {
        let split = |public: &PublicCapital| {
            let stocks = public.first_stocks(draws, output_ratio);
            public.technology(draws, technology, first_year).map(|technology| (technology, stocks))
        };
        Ok(Self { technology, output_ratio, split: public.map(split).transpose()? })
    }

    /// Next year's growth from this year's investment.
    #[inline(always)]
    pub fn growth(&self, trends: Trends<N>, outlay: &Outlay<N>) -> Growth<N> {
        match &self.split {
            None => self.technology.growth(trends, outlay.private, self.output_ratio),
            Some((technology, stocks)) => technology.growth(trends, outlay, stocks),
        }
    }

    #[inline(always)]
    pub fn terms(&self, destroyed: N, outlay: &Outlay<N>) -> CapitalTerms<N> {
        match &self.split {
            None => self.technology.capital_terms(destroyed, outlay.private, self.output_ratio),
            Some((technology, stocks)) => technology.capital_terms(destroyed, outlay, stocks),
        }
    }

    #[inline(always)]
    pub fn advance(&mut self, destroyed: N, outlay: &Outlay<N>, growth: Growth<N>) {
        self.output_ratio = growth::next_capital_output(self.output_ratio, growth);
        if let Some((technology, stocks)) = &mut self.split {
            *stocks = technology.next_stocks(destroyed, outlay, stocks, growth.gdp);
        }
    }

    /// Fills in the kind of investment that is not `given`, for `target` growth per capita next year.
    #[inline(always)]
    pub fn meet(
        &self,
        trends: Trends<N>,
        target: N,
        given: Option<&GivenInvestment>,
        outlay: &mut Outlay<N>,
    ) {
        match (&self.split, given) {
            (None, _) => {
                outlay.private =
                    self.technology.required_investment(trends, target, self.output_ratio);
            }
            (Some((technology, stocks)), Some(GivenInvestment::Private(_))) => {
                outlay.public = technology.required_public(trends, target, outlay, stocks);
            }
            (Some((technology, stocks)), _) => {
                outlay.private = technology.required_private(trends, target, outlay, stocks);
            }
        }
    }

    /// (18), for private investment if that is apart.
    pub fn marginal_icor(&self) -> N {
        match &self.split {
            None => self.technology.marginal_icor(self.output_ratio),
            Some((technology, stocks)) => stocks.private / technology.private_exponent,
        }
    }

    /// The inverse of (18).
    pub fn marginal_product(&self) -> N {
        N::ONE / self.marginal_icor()
    }

    pub fn net_return(&self) -> N {
        let private = self.split.as_ref().map(|(technology, _)| technology.private_depreciation);
        self.marginal_product() - private.unwrap_or(self.technology.depreciation)
    }
}
