//! One year's economy, worked out from its sixteen unknowns, and the equations it must meet.

use std::array::from_fn;

use super::{
    assumptions::Given,
    calibration::{Calibration, MODERN, SERVICES, TRADITIONAL},
};
use crate::solver::Number;

pub const UNKNOWNS: usize = 16;
/// How many equations hold within a year, and how many link it to the next.
pub const WITHIN: usize = 11;
pub const LINKS: usize = 5;

/// The skill bias works against the unskilled and for the skilled.
const BIAS_SIGN: [f64; 3] = [-1.0, 0.0, 1.0];

/// Stocks are as at the start of the year.
#[derive(Clone, Copy)]
pub struct Unknowns<N> {
    pub home_prices: [N; 3],
    pub wages: [N; 3],
    pub rental: N,
    pub output: [N; 3],
    pub investment: N,
    /// q
    pub shadow_price: N,
    pub capital: N,
    /// Of the traditional and modern sectors; 1 in the SAM.
    pub productivity: N,
    pub consumption: N,
    pub debt: N,
}

impl<N: Number> Unknowns<N> {
    /// The solver works on logarithms, which keep these positive, and on debt over the SAM's GDP.
    pub fn from_solver(x: &[N], model: &Calibration) -> Self {
        let level = |place: usize| x[place].exp();
        Self {
            home_prices: from_fn(level),
            wages: from_fn(|kind| level(3 + kind)),
            rental: level(6),
            output: from_fn(|i| level(7 + i)),
            investment: level(10),
            shadow_price: level(11),
            capital: level(12),
            productivity: level(13),
            consumption: level(14),
            debt: x[15] * model.gdp,
        }
    }
}

/// The SAM's own year, as the solver holds it.
pub fn balanced_growth(model: &Calibration) -> Vec<f64> {
    let (given, capital) = (&model.given, &model.capital);
    let stocks = [capital.investment, capital.shadow_price, capital.stock, 1.0, model.consumption];
    let levels =
        [&[1.0; 3][..], &given.wages, &[given.rental], &model.sectors.map(|s| s.output), &stocks]
            .concat();
    levels.into_iter().map(f64::ln).chain([model.debt / model.gdp]).collect()
}

#[derive(Clone, Copy)]
pub struct Market<N> {
    pub producer_price: N,
    pub buyer_price: N,
    pub exports: N,
    pub imports: N,
    /// Of home goods and imports together.
    pub supply: N,
}

#[derive(Clone, Copy)]
pub struct Factors<N> {
    pub value_added: N,
    pub capital: N,
    pub workers: [N; 3],
    /// The labor aggregate of (5).
    pub effective_labor: N,
}

#[derive(Clone, Copy)]
pub struct Economy<N> {
    pub x: Unknowns<N>,
    pub markets: [Market<N>; 3],
    pub factors: [Factors<N>; 3],
    /// At the SAM's prices.
    pub gdp: N,
    pub trade: N,
    pub trade_deficit: N,
    /// β
    pub skill_bias: N,
    /// In percent, from this year to the next.
    pub productivity_growth: N,
    /// Of the poor, the rich and the capitalist, before any borrowing abroad.
    pub incomes: [N; 3],
    pub spending: [N; 3],
    pub investment_price: N,
}

fn sum<N: Number>(term: impl Fn(usize) -> N) -> N {
    term(0) + term(1) + term(2)
}

/// The split of output between exports and home (CET), and of demand between imports and home
/// (Armington).
fn market<N: Number>(model: &Calibration, given: &Given, j: usize, x: &Unknowns<N>) -> Market<N> {
    let (price, output) = (x.home_prices[j], x.output[j]);
    if j == SERVICES {
        return Market {
            producer_price: price,
            buyer_price: price,
            exports: N::zero(),
            imports: N::zero(),
            supply: output,
        };
    }
    let (good, export_elasticity, import_elasticity) =
        (&model.traded[j], model.given.export_elasticity, model.given.import_elasticity);
    let import_price = given.import_price * (1.0 + given.tariffs[j]) / (1.0 + good.tariff);

    // Each price index is a power of a sum, and each part of the sum is that side's share of value.
    let sold_at_home = price.powf(1.0 + export_elasticity) * (1.0 - good.export_share);
    let sales = sold_at_home + good.export_share;
    let producer_price = sales.powf(1.0 / (1.0 + export_elasticity));
    let revenue = producer_price * output / sales;

    let bought_at_home = price.powf(1.0 - import_elasticity) * (1.0 - good.import_share);
    let imported = good.import_share * import_price.powf(1.0 - import_elasticity);
    let buyer_price = (bought_at_home + imported).powf(1.0 / (1.0 - import_elasticity));
    let outlay = revenue * sold_at_home / bought_at_home;
    Market {
        producer_price,
        buyer_price,
        exports: revenue * good.export_share,
        imports: outlay * (imported / import_price / (1.0 + good.tariff)),
        supply: outlay * (bought_at_home + imported) / buyer_price,
    }
}

/// (7) Skill bias grows as adoption, through trade, outweighs innovation, through investment.
fn skill_bias<N: Number>(given: &Given, trade: N, investment: N) -> N {
    ((trade / investment).powi(2) - 1.0) * given.bias_strength
}

/// (1) Innovation plus adoption, in percent a year.
fn productivity_growth<N: Number>(model: &Calibration, x: &Unknowns<N>, trade: N, gdp: N) -> N {
    let innovation = (x.investment / gdp).powf(model.given.innovation_exponent);
    let gap = -x.productivity * model.given.relative_productivity + 1.0;
    innovation + (trade / gdp).powf(model.given.adoption_exponent) * gap * model.adoption
}

/// The cheapest way to produce, under (3) to (5).
fn factors<N: Number>(
    model: &Calibration,
    given: &Given,
    i: usize,
    x: &Unknowns<N>,
    value_added: N,
    bias: N,
    wage_terms: &[N; 3],
) -> Factors<N> {
    let (sector, elasticity) = (&model.sectors[i], model.given.labor_elasticity);
    let productivity = if i == SERVICES {
        N::from(sector.productivity)
    } else {
        x.productivity * sector.productivity
    };
    let tilt = ((productivity * given.bias_trend).ln() * bias * (elasticity / 2.0)).exp();
    let weight = |kind: usize| {
        wage_terms[kind]
            * tilt.powi(BIAS_SIGN[kind] as i32)
            * sector.labor_weights[kind].powf(elasticity)
    };
    let weights: [N; 3] = from_fn(weight);
    let (total, wage_bill) = (sum(|kind| weights[kind]), value_added * sector.labor_share());
    Factors {
        value_added,
        capital: value_added * sector.capital_share / x.rental,
        workers: from_fn(|kind| wage_bill * weights[kind] / (total * x.wages[kind])),
        effective_labor: wage_bill * productivity / total.powf(1.0 / (1.0 - elasticity)),
    }
}

impl<N: Number> Economy<N> {
    pub fn new(model: &Calibration, given: &Given, x: Unknowns<N>) -> Self {
        let markets: [Market<N>; 3] = from_fn(|j| market(model, given, j, &x));
        let (exports, imports) =
            (markets[0].exports + markets[1].exports, markets[0].imports + markets[1].imports);
        let (trade, gdp) = (exports + imports, sum(|i| x.output[i] * model.sectors[i].value_added));
        let skill_bias = skill_bias(given, trade, x.investment);

        let wage_terms = x.wages.map(|wage| wage.powf(1.0 - model.given.labor_elasticity));
        let factors: [Factors<N>; 3] = from_fn(|i| {
            let sector = &model.sectors[i];
            let price = markets[i].producer_price * (1.0 - sector.sales_tax)
                - sum(|j| markets[j].buyer_price * sector.inputs[j]);
            factors(model, given, i, &x, price * x.output[i], skill_bias, &wage_terms)
        });

        let tax = sum(|i| markets[i].producer_price * x.output[i] * model.sectors[i].sales_tax);
        let duty = (markets[0].imports * given.tariffs[0] + markets[1].imports * given.tariffs[1])
            * given.import_price;
        let earnings = [
            x.wages[0] * given.supply[0],
            x.wages[1] * given.supply[1] + x.wages[2] * given.supply[2],
            x.rental * x.capital
                + factors[TRADITIONAL].value_added * model.sectors[TRADITIONAL].land_share,
        ];
        let incomes: [N; 3] = from_fn(|h| {
            earnings[h]
                + tax * model.households[h].tax_share
                + duty * model.households[h].tariff_share
        });
        Self {
            x,
            markets,
            factors,
            gdp,
            trade,
            trade_deficit: imports * given.import_price - exports,
            skill_bias,
            productivity_growth: productivity_growth(model, &x, trade, gdp),
            incomes,
            // Wage earners spend what they get. The Euler equation fixes the total.
            spending: [incomes[0], incomes[1], x.consumption - incomes[0] - incomes[1]],
            investment_price: sum(|j| markets[j].buyer_price.ln() * model.capital.goods[j]).exp()
                * model.capital.price,
        }
    }

    /// The modern goods used up in installing capital.
    fn adjustment(&self, model: &Calibration) -> N {
        self.x.investment.powi(2) / self.x.capital * model.capital.adjustment_cost
    }

    fn demand(&self, model: &Calibration, j: usize) -> N {
        let intermediate = sum(|i| self.x.output[i] * model.sectors[i].inputs[j]);
        let consumed = sum(|h| self.spending[h] * model.households[h].budget_shares[j]);
        let invested = self.investment_price * self.x.investment * model.capital.goods[j];
        let demand = intermediate + (consumed + invested) / self.markets[j].buyer_price;
        if j == MODERN { demand + self.adjustment(model) } else { demand }
    }

    /// (3) and (4)
    fn production(&self, model: &Calibration, i: usize) -> N {
        let (sector, factors) = (&model.sectors[i], &self.factors[i]);
        let land = sector.land.powf(sector.land_share);
        factors.capital.powf(sector.capital_share)
            * factors.effective_labor.powf(sector.labor_share())
            * land
    }

    /// E1 to E11, each zero in equilibrium: production; the markets for labor, capital and goods;
    /// and investment up to where it costs what capital is worth.
    pub fn within(&self, model: &Calibration, given: &Given) -> [N; WITHIN] {
        let x = &self.x;
        let installing = self.markets[MODERN].buyer_price * x.investment / x.capital
            * (2.0 * model.capital.adjustment_cost);
        from_fn(|equation| {
            let ratio = match equation {
                i @ 0..3 => self.production(model, i) / x.output[i],
                3..6 => sum(|i| self.factors[i].workers[equation - 3]) / given.supply[equation - 3],
                6 => sum(|i| self.factors[i].capital) / x.capital,
                7..10 => self.demand(model, equation - 7) / self.markets[equation - 7].supply,
                _ => (self.investment_price + installing) / x.shadow_price,
            };
            ratio - 1.0
        })
    }

    /// This year's side of the equations that link it to the next: capital (E13), productivity
    /// (E14), debt (E16), no arbitrage (E12) and the Euler equation (E15), the paper's (8).
    pub fn handed_on(&self, model: &Calibration) -> [N; LINKS] {
        let (x, given) = (&self.x, &model.given);
        [
            ((x.capital * (1.0 - given.depreciation) + x.investment) / model.trend).ln(),
            (x.productivity * (self.productivity_growth / 100.0 + 1.0)
                / (1.0 + given.frontier_growth))
                .ln(),
            (x.debt * (1.0 + given.interest) + self.trade_deficit) / (model.trend * model.gdp),
            (x.shadow_price * (1.0 + given.interest)).ln(),
            x.consumption.ln(),
        ]
    }

    /// The next year's side of the same equations.
    pub fn taken_over(&self, model: &Calibration) -> [N; LINKS] {
        let x = &self.x;
        let cheaper_installing =
            self.markets[MODERN].buyer_price * self.adjustment(model) / x.capital;
        let return_on_capital =
            x.rental + cheaper_installing + x.shadow_price * (1.0 - model.given.depreciation);
        [
            x.capital.ln(),
            x.productivity.ln(),
            x.debt / model.gdp,
            return_on_capital.ln(),
            x.consumption.ln(),
        ]
    }

    /// In the last year, capital and debt just keep up with the trend.
    pub fn terminal(&self, model: &Calibration) -> [N; 2] {
        [
            self.x.investment / self.x.capital - (model.given.depreciation + model.trend - 1.0),
            (self.trade_deficit + self.x.debt * (1.0 + model.given.interest - model.trend))
                / model.gdp,
        ]
    }

    /// What the capitalist spends beyond income and borrowing, over GDP. No equation imposes it,
    /// but by Walras' law it is zero.
    pub fn walras(&self, model: &Calibration) -> N {
        let investing = self.investment_price * self.x.investment
            + self.markets[MODERN].buyer_price * self.adjustment(model);
        (self.spending[2] + investing - self.incomes[2] - self.trade_deficit) / self.gdp
    }
}
