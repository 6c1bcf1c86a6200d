//! Public and private capital apart, after Devadas and Pennings (2018). The equations are recalled,
//! and numbered as in `docs/policy.md`. Stocks and investment are ratios to GDP.

use crate::error::{Error, Result};
use crate::models::draws::{Draws, Reader, Variable};
use crate::models::ltgm::choices::{CapitalKinds, MetBy};
use crate::models::ltgm::growth::{CapitalTerms, Growth, Technology, Trends};
use crate::real::Real;
use crate::units::Unit;

/// As for capital as a whole.
const FASTEST_DEPRECIATION: f64 = 0.5;

pub struct PublicCapital {
    pub given: GivenInvestment,
    share: Variable,
    efficiency: Variable,
    pub new_efficiency: Variable,
    elasticity: Variable,
    congestion: Variable,
    depreciation: Variable,
}

/// The kind of investment that the question does not decide.
pub enum GivenInvestment {
    Public(Variable),
    /// Public investment meets the target.
    Private(Variable),
}

#[derive(Clone, Copy)]
pub struct Stocks<N> {
    /// Kg, as measured by what was spent
    pub public: N,
    /// G, the part of it that is of use
    pub useful: N,
    /// Kp
    pub private: N,
}

/// One year's investment.
#[derive(Clone, Copy)]
pub struct Outlay<N> {
    /// Ig
    pub public: N,
    /// Ip, which is all of it without this block
    pub private: N,
    /// θN
    pub efficiency: N,
}

#[derive(Clone, Copy)]
pub struct SplitTechnology<N> {
    /// β
    labor_share: N,
    /// φ
    public_exponent: N,
    /// 1 - β - ζφ
    pub private_exponent: N,
    /// δg
    public_depreciation: N,
    /// δp
    pub private_depreciation: N,
}

impl<N: Real> Outlay<N> {
    #[inline(always)]
    pub fn undivided(investment: N) -> Self {
        Self { public: 0.0.into(), private: investment, efficiency: N::ONE }
    }

    #[inline(always)]
    pub fn total(&self) -> N {
        self.public + self.private
    }
}

impl<N: Real> SplitTechnology<N> {
    /// (P2) and (P3) What each stock is multiplied by in a year.
    fn accumulation(&self, destroyed: N, outlay: &Outlay<N>, stocks: &Stocks<N>) -> Stocks<N> {
        let public_left = N::ONE - self.public_depreciation - destroyed;
        let private_left = N::ONE - self.private_depreciation - destroyed;
        Stocks {
            public: public_left + outlay.public / stocks.public,
            useful: public_left + outlay.efficiency * outlay.public / stocks.useful,
            private: private_left + outlay.private / stocks.private,
        }
    }

    /// (P1) What productivity and labor multiply GDP by.
    fn without_capital(&self, trends: Trends<N>) -> N {
        let labor = (N::ONE + trends.human_capital) * trends.workers();
        (N::ONE + trends.tfp) * labor.powf(self.labor_share)
    }

    /// (P1) Next year's growth from this year's investment.
    pub fn growth(&self, trends: Trends<N>, outlay: &Outlay<N>, stocks: &Stocks<N>) -> Growth<N> {
        let times = self.accumulation(trends.capital_destroyed, outlay, stocks);
        let gdp = self.without_capital(trends)
            * times.useful.powf(self.public_exponent)
            * times.private.powf(self.private_exponent);
        let capital = (stocks.public * times.public + stocks.private * times.private)
            / (stocks.public + stocks.private);
        trends.growth(capital / trends.workers() - 1.0, gdp / trends.workers() - 1.0)
    }

    pub fn next_stocks(
        &self,
        destroyed: N,
        outlay: &Outlay<N>,
        stocks: &Stocks<N>,
        gdp_growth: N,
    ) -> Stocks<N> {
        let (times, gdp) = (self.accumulation(destroyed, outlay, stocks), N::ONE + gdp_growth);
        Stocks {
            public: stocks.public * times.public / gdp,
            useful: stocks.useful * times.useful / gdp,
            private: stocks.private * times.private / gdp,
        }
    }

    /// What capital must multiply GDP by, for `target` growth per capita.
    fn left_to_capital(&self, trends: Trends<N>, target: N) -> N {
        (N::ONE + target) * (N::ONE + trends.population) / self.without_capital(trends)
    }

    /// (P1) and (P3) solved for the private investment to add to `outlay`.
    pub fn required_private(
        &self,
        trends: Trends<N>,
        target: N,
        outlay: &Outlay<N>,
        stocks: &Stocks<N>,
    ) -> N {
        let times = self.accumulation(trends.capital_destroyed, outlay, stocks);
        let wanted = self.left_to_capital(trends, target) / times.useful.powf(self.public_exponent);
        stocks.private * (wanted.powf(N::ONE / self.private_exponent) - times.private)
    }

    /// (P1) and (P2) solved for the public investment to add to `outlay`.
    pub fn required_public(
        &self,
        trends: Trends<N>,
        target: N,
        outlay: &Outlay<N>,
        stocks: &Stocks<N>,
    ) -> N {
        let times = self.accumulation(trends.capital_destroyed, outlay, stocks);
        let wanted =
            self.left_to_capital(trends, target) / times.private.powf(self.private_exponent);
        stocks.useful * (wanted.powf(N::ONE / self.public_exponent) - times.useful)
            / outlay.efficiency
    }

    /// Each stock's growth, times its exponent in (P1).
    pub fn capital_terms(
        &self,
        destroyed: N,
        outlay: &Outlay<N>,
        stocks: &Stocks<N>,
    ) -> CapitalTerms<N> {
        let (public, private) = (self.public_exponent, self.private_exponent);
        CapitalTerms {
            investment: private * outlay.private / stocks.private,
            public_investment: public * outlay.efficiency * outlay.public / stocks.useful,
            depreciation: -(public * self.public_depreciation
                + private * self.private_depreciation),
            destruction: -(public + private) * destroyed,
        }
    }
}

impl PublicCapital {
    pub fn read(reader: &Reader) -> Result<Option<Self>> {
        if !reader.inputs.holds(CapitalKinds::PublicPrivate.chosen()) {
            return Ok(None);
        }
        let given = if reader.inputs.holds(MetBy::Public.chosen()) {
            GivenInvestment::Private(reader.fraction("private_investment")?)
        } else {
            GivenInvestment::Public(reader.fraction("public_investment")?)
        };
        Ok(Some(Self {
            given,
            share: reader.fraction("public_capital_share")?,
            efficiency: reader.fraction("efficiency")?,
            new_efficiency: reader.fraction("new_efficiency")?,
            elasticity: reader.number("public_elasticity")?,
            congestion: reader.number("congestion")?,
            depreciation: reader.fraction("public_depreciation")?,
        }))
    }

    /// The investment that is given, with none of the other kind yet.
    pub fn given_outlay<N: Real>(&self, draws: &Draws<N>, year: i32) -> Outlay<N> {
        let (public, private) = match &self.given {
            GivenInvestment::Public(public) => (draws.at(public, year), 0.0.into()),
            GivenInvestment::Private(private) => (0.0.into(), draws.at(private, year)),
        };
        Outlay { public, private, efficiency: draws.at(&self.new_efficiency, year) }
    }

    pub fn first_stocks<N: Real>(&self, draws: &Draws<N>, capital_output: N) -> Stocks<N> {
        let public = draws.first(&self.share) * capital_output;
        Stocks {
            public,
            useful: draws.first(&self.efficiency) * public,
            private: capital_output - public,
        }
    }

    /// (P4) Private capital wears out at the rate that keeps all depreciation as it is in the first year.
    pub fn technology<N: Real>(
        &self,
        draws: &Draws<N>,
        whole: Technology<N>,
        year: i32,
    ) -> Result<SplitTechnology<N>> {
        let [share, elasticity, congestion, wear] =
            [&self.share, &self.elasticity, &self.congestion, &self.depreciation]
                .map(|of| draws.first(of));
        let technology = SplitTechnology {
            labor_share: whole.labor_share,
            public_exponent: elasticity,
            private_exponent: N::ONE - whole.labor_share - congestion * elasticity,
            public_depreciation: wear,
            private_depreciation: (whole.depreciation - wear * share) / (N::ONE - share),
        };
        draws.require(technology.private_exponent, 1e-9..=1.0, |exponent| {
            no_return(exponent, year)
        })?;
        draws.require(technology.private_depreciation, 0.0..=FASTEST_DEPRECIATION, |rate| {
            impossible_depreciation(rate, year)
        })?;
        if matches!(self.given, GivenInvestment::Private(_)) {
            draws.require(elasticity, 1e-9..=1.0, |_| {
                Error::no_solution(format!(
                    "with an elasticity of zero, public investment cannot meet the target from {year} on"
                ))
            })?;
        }
        Ok(technology)
    }
}

fn no_return(exponent: f64, year: i32) -> Error {
    Error::no_solution(format!(
        "from {year} on private capital would have an exponent of {exponent:.2}, and earn nothing; \
         the labor share plus congestion times the public elasticity must be less than 1"
    ))
}

fn impossible_depreciation(rate: f64, year: i32) -> Error {
    let (problem, remedy) = if rate < 0.0 {
        ("public capital alone loses more than all capital does", "lower public depreciation")
    } else {
        ("so small a stock must bear nearly all of it", "raise public depreciation")
    };
    Error::no_solution(format!(
        "from {year} on private depreciation would be {} a year, because {problem}; {remedy} or \
         lower the public share of capital",
        Unit::GROWTH.say(100.0 * rate)
    ))
}
