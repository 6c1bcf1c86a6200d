//! The equations that an equilibrium path must meet. Each is one function, with its name.
//!
//! The formulas in the comments are those of the paper's Appendix C, which does not number them,
//! with the trend G = (1 + g)(1 + n) taken out. A prime marks next year's value.

use super::assumptions::{Circumstances, Exogenous};
use super::calibration::Calibration;
use super::economy::{Economy, sum};
use super::indexes::{CAPITALIST, MODERN, SEMI_SKILLED, SERVICES, SKILLED, TRADITIONAL, UNSKILLED};
use crate::solver::Number;

/// How many equations there are of each sort.
pub const WITHIN_YEAR: usize = 11;
pub const LINKS: usize = 5;
pub const INITIAL_CONDITIONS: usize = 3;
pub const TERMINAL_CONDITIONS: usize = 2;

/// An equation in one year's unknowns. It holds when its residual is zero.
pub struct Equation<N> {
    /// As a message gives it.
    pub name: &'static str,
    pub residual: N,
}

/// An equation between two years. It holds when its sides are equal.
///
/// Each side has a number type of its own, so it cannot read the other year's economy. The solver
/// relies on that to differentiate one year at a time.
pub struct Link<A, B> {
    /// As a message gives it.
    pub name: &'static str,
    pub this_year: A,
    pub next_year: B,
}

/// E1 to E11.
pub fn within_year<N: Number>(
    model: &Calibration,
    exogenous: &Exogenous,
    year: &Economy<N>,
) -> [Equation<N>; WITHIN_YEAR] {
    [
        production(model, year, TRADITIONAL),
        production(model, year, MODERN),
        production(model, year, SERVICES),
        labor_market(exogenous, year, UNSKILLED),
        labor_market(exogenous, year, SEMI_SKILLED),
        labor_market(exogenous, year, SKILLED),
        capital_market(year),
        goods_market(model, year, TRADITIONAL),
        goods_market(model, year, MODERN),
        goods_market(model, year, SERVICES),
        investment_condition(model, year),
    ]
}

/// E12 to E16.
pub fn links<A: Number, B: Number>(
    model: &Calibration,
    this: &Economy<A>,
    next: &Economy<B>,
) -> [Link<A, B>; LINKS] {
    [
        capital_accumulation(model, this, next),
        productivity_growth(model, this, next),
        debt_accumulation(model, this, next),
        no_arbitrage(model, this, next),
        euler_equation(this, next),
    ]
}

/// In the first year, these stand in for E13, E14 and E16.
pub fn initial_conditions<N: Number>(
    model: &Calibration,
    circumstances: &Circumstances,
    first: &Economy<N>,
) -> [Equation<N>; INITIAL_CONDITIONS] {
    [
        initial_capital(circumstances, first),
        initial_productivity(first),
        initial_debt(model, circumstances, first),
    ]
}

/// In the last year, these stand in for E12 and E15.
pub fn terminal_conditions<N: Number>(
    model: &Calibration,
    last: &Economy<N>,
) -> [Equation<N>; TERMINAL_CONDITIONS] {
    [terminal_investment(model, last), terminal_debt(model, last)]
}

/// E1 to E3, the paper's (3) and (4): X = K^α L^(1-α-η) LD^η. Only the traditional sector has land.
fn production<N: Number>(model: &Calibration, year: &Economy<N>, sector: usize) -> Equation<N> {
    let name = match sector {
        TRADITIONAL => "traditional production (E1)",
        MODERN => "modern production (E2)",
        _ => "production of services (E3)",
    };
    let fitted = &model.sectors[sector];
    let hired = &year.factor_demand[sector];
    let produced = hired.capital.powf(fitted.capital_share)
        * hired.effective_labor.powf(fitted.labor_share())
        * fitted.land.powf(fitted.land_share);
    Equation { name, residual: produced / year.unknowns.output[sector] - 1.0 }
}

/// E4 to E6: the sectors employ all the workers of a kind.
fn labor_market<N: Number>(exogenous: &Exogenous, year: &Economy<N>, kind: usize) -> Equation<N> {
    let name = match kind {
        UNSKILLED => "the market for unskilled labor (E4)",
        SEMI_SKILLED => "the market for semi-skilled labor (E5)",
        _ => "the market for skilled labor (E6)",
    };
    let demand = sum(|sector| year.factor_demand[sector].workers[kind]);
    Equation { name, residual: demand / exogenous.labor_supply[kind] - 1.0 }
}

/// E7: the sectors rent all the capital.
fn capital_market<N: Number>(year: &Economy<N>) -> Equation<N> {
    let demand = sum(|sector| year.factor_demand[sector].capital);
    Equation { name: "the market for capital (E7)", residual: demand / year.unknowns.capital - 1.0 }
}

/// E8 to E10: CC = INT + TC + TIVD. A good's supply goes to inputs, consumption and investment.
/// Installing capital takes modern goods too.
fn goods_market<N: Number>(model: &Calibration, year: &Economy<N>, good: usize) -> Equation<N> {
    let name = match good {
        TRADITIONAL => "the market for traditional goods (E8)",
        MODERN => "the market for modern goods (E9)",
        _ => "the market for services (E10)",
    };
    let market = &year.markets[good];
    let inputs = sum(|sector| year.unknowns.output[sector] * model.sectors[sector].inputs[good]);
    let consumed =
        sum(|household| year.spending[household] * model.households[household].budget_shares[good]);
    let invested = year.investment_price * year.unknowns.investment * model.capital.goods[good];
    let mut demand = inputs + (consumed + invested) / market.buyer_price;
    if good == MODERN {
        demand += year.installation(model);
    }
    Equation { name, residual: demand / market.supply - 1.0 }
}

/// E11: q = PI + 2 a Pm I / K. Investment goes up to where it costs what capital is worth.
fn investment_condition<N: Number>(model: &Calibration, year: &Economy<N>) -> Equation<N> {
    let installing = year.markets[MODERN].buyer_price * year.unknowns.investment
        / year.unknowns.capital
        * (2.0 * model.capital.adjustment_cost);
    Equation {
        name: "the investment condition (E11)",
        residual: (year.investment_price + installing) / year.unknowns.shadow_price - 1.0,
    }
}

/// E12: (1 + r) q = Rk' + a Pm' (I' / K')² + (1 - δ) q'. Capital earns what lending abroad does.
fn no_arbitrage<A: Number, B: Number>(
    model: &Calibration,
    this: &Economy<A>,
    next: &Economy<B>,
) -> Link<A, B> {
    let cheaper_installing =
        next.markets[MODERN].buyer_price * next.installation(model) / next.unknowns.capital;
    let resale = next.unknowns.shadow_price * (1.0 - model.parameters.depreciation);
    Link {
        name: "the return on capital (E12)",
        this_year: (this.unknowns.shadow_price * (1.0 + model.parameters.interest)).ln(),
        next_year: (next.unknowns.rental + cheaper_installing + resale).ln(),
    }
}

/// E13: ((1 - δ) K + I) / G = K'.
fn capital_accumulation<A: Number, B: Number>(
    model: &Calibration,
    this: &Economy<A>,
    next: &Economy<B>,
) -> Link<A, B> {
    let surviving = this.unknowns.capital * (1.0 - model.parameters.depreciation);
    Link {
        name: "capital accumulation (E13)",
        this_year: ((surviving + this.unknowns.investment) / model.trend).ln(),
        next_year: next.unknowns.capital.ln(),
    }
}

/// E14: A (1 + growth) / (1 + g) = A', with the growth of the paper's (1).
fn productivity_growth<A: Number, B: Number>(
    model: &Calibration,
    this: &Economy<A>,
    next: &Economy<B>,
) -> Link<A, B> {
    let grown = this.unknowns.productivity * (this.productivity_growth / 100.0 + 1.0);
    Link {
        name: "productivity growth (E14)",
        this_year: (grown / (1.0 + model.parameters.frontier_growth)).ln(),
        next_year: next.unknowns.productivity.ln(),
    }
}

/// E15, the paper's (8): E = E'. Spending grows by (1 + r) / (1 + ρ), and the calibrated time
/// preference ρ makes that the trend.
fn euler_equation<A: Number, B: Number>(this: &Economy<A>, next: &Economy<B>) -> Link<A, B> {
    Link {
        name: "the Euler equation (E15)",
        this_year: this.unknowns.consumption.ln(),
        next_year: next.unknowns.consumption.ln(),
    }
}

/// E16: ((1 + r) DEBT + FSAV) / G = DEBT'. Debt may be negative, so both sides are over the SAM's
/// GDP and not in logarithms. FSAV is net of foreign transfers, which the paper does not have.
fn debt_accumulation<A: Number, B: Number>(
    model: &Calibration,
    this: &Economy<A>,
    next: &Economy<B>,
) -> Link<A, B> {
    let owed = this.unknowns.debt * (1.0 + model.parameters.interest) + this.borrowing;
    Link {
        name: "foreign debt (E16)",
        this_year: owed / (model.trend * model.gdp),
        next_year: next.unknowns.debt / model.gdp,
    }
}

/// E13 in the first year: capital is given.
fn initial_capital<N: Number>(circumstances: &Circumstances, first: &Economy<N>) -> Equation<N> {
    Equation {
        name: "capital accumulation (E13)",
        residual: -first.unknowns.capital.ln() + circumstances.first_capital.ln(),
    }
}

/// E14 in the first year: A = 1. Productivity is as far from the frontier as in the SAM's year.
fn initial_productivity<N: Number>(first: &Economy<N>) -> Equation<N> {
    Equation { name: "productivity growth (E14)", residual: -first.unknowns.productivity.ln() }
}

/// E16 in the first year: debt is given.
fn initial_debt<N: Number>(
    model: &Calibration,
    circumstances: &Circumstances,
    first: &Economy<N>,
) -> Equation<N> {
    Equation {
        name: "foreign debt (E16)",
        residual: -first.unknowns.debt / model.gdp + circumstances.first_debt / model.gdp,
    }
}

/// The paper's first terminal condition: I / K = δ + G - 1. Capital just keeps up with the trend.
fn terminal_investment<N: Number>(model: &Calibration, last: &Economy<N>) -> Equation<N> {
    let upkeep = model.parameters.depreciation + model.trend - 1.0;
    Equation {
        name: "a terminal condition",
        residual: last.unknowns.investment / last.unknowns.capital - upkeep,
    }
}

/// Its second: FSAV = (G - 1 - r) DEBT. So does debt.
fn terminal_debt<N: Number>(model: &Calibration, last: &Economy<N>) -> Equation<N> {
    let net_interest = last.unknowns.debt * (1.0 + model.parameters.interest - model.trend);
    Equation { name: "a terminal condition", residual: (last.borrowing + net_interest) / model.gdp }
}

/// What the capitalist spends beyond income and borrowing, over GDP. No equation imposes this
/// budget, but by Walras' law the gap is zero.
pub fn walras_gap<N: Number>(model: &Calibration, year: &Economy<N>) -> N {
    let investing = year.investment_price * year.unknowns.investment
        + year.markets[MODERN].buyer_price * year.installation(model);
    (year.spending[CAPITALIST] + investing - year.incomes[CAPITALIST] - year.trade_deficit)
        / year.gdp
}
