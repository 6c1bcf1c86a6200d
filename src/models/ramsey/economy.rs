//! One year's economy: all that follows from its unknowns, before any market has to clear.

use std::array::from_fn;

use super::assumptions::Exogenous;
use super::calibration::Calibration;
use super::indexes::{
    CAPITALIST, MODERN, POOR, RICH, SEMI_SKILLED, SERVICES, SKILLED, TRADITIONAL, UNSKILLED,
};
use super::unknowns::Unknowns;
use crate::solver::Number;

/// By kind of labor: the skill bias works against the unskilled and for the skilled.
const BIAS_SIGN: [i32; 3] = [-1, 0, 1];

/// One good's prices and trade.
#[derive(Clone, Copy)]
pub struct Market<N> {
    /// PX
    pub producer_price: N,
    /// P
    pub buyer_price: N,
    pub exports: N,
    pub imports: N,
    /// CC: of home goods and imports together.
    pub supply: N,
}

/// What one sector hires, and the value added that pays for it.
#[derive(Clone, Copy)]
pub struct FactorDemand<N> {
    pub value_added: N,
    pub capital: N,
    /// By kind of labor.
    pub workers: [N; 3],
    /// The labor aggregate of (5).
    pub effective_labor: N,
}

#[derive(Clone, Copy)]
pub struct Economy<N> {
    pub unknowns: Unknowns<N>,
    /// By good.
    pub markets: [Market<N>; 3],
    /// By sector.
    pub factor_demand: [FactorDemand<N>; 3],
    /// At the SAM's prices.
    pub gdp: N,
    pub trade: N,
    /// FSAV
    pub trade_deficit: N,
    /// The part of it that transfers do not pay for.
    pub borrowing: N,
    /// β
    pub skill_bias: N,
    /// In percent, from this year to the next.
    pub productivity_growth: N,
    /// By household, before any borrowing abroad.
    pub incomes: [N; 3],
    pub spending: [N; 3],
    /// PI
    pub investment_price: N,
}

/// Over the three sectors, kinds of labor or households.
pub fn sum<N: Number>(term: impl Fn(usize) -> N) -> N {
    term(0) + term(1) + term(2)
}

impl<N: Number> Economy<N> {
    pub fn new(model: &Calibration, exogenous: &Exogenous, unknowns: Unknowns<N>) -> Self {
        let markets: [Market<N>; 3] = from_fn(|good| market(model, exogenous, &unknowns, good));
        let exports = markets[TRADITIONAL].exports + markets[MODERN].exports;
        let imports = markets[TRADITIONAL].imports + markets[MODERN].imports;
        let trade = exports + imports;
        let gdp = sum(|sector| unknowns.output[sector] * model.sectors[sector].value_added);
        let skill_bias = skill_bias(exogenous, trade, unknowns.investment);

        let wage_terms =
            unknowns.wages.map(|wage| wage.powf(1.0 - model.parameters.labor_elasticity));
        let factor_demand: [FactorDemand<N>; 3] = from_fn(|sector| {
            let value_added = value_added_price(model, &markets, sector) * unknowns.output[sector];
            factor_demand(model, exogenous, &unknowns, sector, value_added, skill_bias, &wage_terms)
        });

        let incomes = incomes(model, exogenous, &unknowns, &markets, &factor_demand);
        // Wage earners spend what they get. The Euler equation fixes the total.
        let capitalist_spending = unknowns.consumption - incomes[POOR] - incomes[RICH];
        let trade_deficit = imports * exogenous.import_price - exports;
        Self {
            unknowns,
            markets,
            factor_demand,
            gdp,
            trade,
            trade_deficit,
            borrowing: trade_deficit - exogenous.transfers,
            skill_bias,
            productivity_growth: innovation(model, &unknowns, gdp)
                + adoption(model, &unknowns, trade, gdp),
            incomes,
            spending: [incomes[POOR], incomes[RICH], capitalist_spending],
            investment_price: investment_price(model, &markets),
        }
    }

    /// The price of a household's Cobb-Douglas basket; 1 in the SAM.
    pub fn cost_of_living(&self, model: &Calibration, household: usize) -> N {
        let shares = model.households[household].budget_shares;
        sum(|good| self.markets[good].buyer_price.ln() * shares[good]).exp()
    }

    /// The modern goods used up in installing capital: a I² / K.
    pub fn installation(&self, model: &Calibration) -> N {
        self.unknowns.investment.powi(2) / self.unknowns.capital * model.capital.adjustment_cost
    }
}

/// The split of output between exports and home (CET), and of demand between imports and home
/// (Armington).
fn market<N: Number>(
    model: &Calibration,
    exogenous: &Exogenous,
    unknowns: &Unknowns<N>,
    good: usize,
) -> Market<N> {
    let price = unknowns.home_prices[good];
    let output = unknowns.output[good];
    if good == SERVICES {
        return Market {
            producer_price: price,
            buyer_price: price,
            exports: N::zero(),
            imports: N::zero(),
            supply: output,
        };
    }
    let traded = &model.traded[good];
    let export_elasticity = model.parameters.export_elasticity;
    let import_elasticity = model.parameters.import_elasticity;
    let import_price =
        exogenous.import_price * (1.0 + exogenous.tariffs[good]) / (1.0 + traded.tariff);

    // Each price index is a power of a sum, and each part of the sum is that side's share of value.
    let sold_at_home = price.powf(1.0 + export_elasticity) * (1.0 - traded.export_share);
    let sales = sold_at_home + traded.export_share;
    let producer_price = sales.powf(1.0 / (1.0 + export_elasticity));
    let revenue = producer_price * output / sales;

    let bought_at_home = price.powf(1.0 - import_elasticity) * (1.0 - traded.import_share);
    let imported = traded.import_share * import_price.powf(1.0 - import_elasticity);
    let buyer_price = (bought_at_home + imported).powf(1.0 / (1.0 - import_elasticity));
    let outlay = revenue * sold_at_home / bought_at_home;
    Market {
        producer_price,
        buyer_price,
        exports: revenue * traded.export_share,
        imports: outlay * (imported / import_price / (1.0 + traded.tariff)),
        supply: outlay * (bought_at_home + imported) / buyer_price,
    }
}

/// PV: what a unit of output leaves after the sales tax and its inputs.
fn value_added_price<N: Number>(model: &Calibration, markets: &[Market<N>; 3], sector: usize) -> N {
    let fitted = &model.sectors[sector];
    markets[sector].producer_price * (1.0 - fitted.sales_tax)
        - sum(|good| markets[good].buyer_price * fitted.inputs[good])
}

/// PI: the investment good is a Cobb-Douglas bundle of the three goods.
fn investment_price<N: Number>(model: &Calibration, markets: &[Market<N>; 3]) -> N {
    sum(|good| markets[good].buyer_price.ln() * model.capital.goods[good]).exp()
        * model.capital.price
}

/// (7) Skill bias grows as adoption, through trade, outweighs innovation, through investment.
fn skill_bias<N: Number>(exogenous: &Exogenous, trade: N, investment: N) -> N {
    ((trade / investment).powi(2) - exogenous.neutral_ratio.powi(2)) * exogenous.bias_strength
}

/// The first term of (1): productivity growth from investment at home, in percent a year.
pub fn innovation<N: Number>(model: &Calibration, unknowns: &Unknowns<N>, gdp: N) -> N {
    (unknowns.investment / gdp).powf(model.parameters.innovation_exponent)
}

/// Its second: from trade, and the more so the further behind the frontier.
pub fn adoption<N: Number>(model: &Calibration, unknowns: &Unknowns<N>, trade: N, gdp: N) -> N {
    let gap = -unknowns.productivity * model.parameters.relative_productivity + 1.0;
    (trade / gdp).powf(model.parameters.adoption_exponent) * gap * model.adoption
}

/// The cheapest way to produce, under (3) to (5). `wage_terms` are the wages to the power 1 - σ,
/// which all sectors share.
fn factor_demand<N: Number>(
    model: &Calibration,
    exogenous: &Exogenous,
    unknowns: &Unknowns<N>,
    sector: usize,
    value_added: N,
    skill_bias: N,
    wage_terms: &[N; 3],
) -> FactorDemand<N> {
    let fitted = &model.sectors[sector];
    let elasticity = model.parameters.labor_elasticity;
    let productivity = if sector == SERVICES {
        N::from(fitted.productivity)
    } else {
        unknowns.productivity * fitted.productivity
    };
    let tilt = ((productivity * exogenous.bias_trend).ln() * skill_bias * (elasticity / 2.0)).exp();
    let weights: [N; 3] =
        from_fn(|kind| wage_terms[kind] * tilt.powi(BIAS_SIGN[kind]) * fitted.demand_weights[kind]);
    let total = sum(|kind| weights[kind]);
    let wage_bill = value_added * fitted.labor_share();
    FactorDemand {
        value_added,
        capital: value_added * fitted.capital_share / unknowns.rental,
        workers: from_fn(|kind| wage_bill * weights[kind] / (total * unknowns.wages[kind])),
        effective_labor: wage_bill * productivity / total.powf(1.0 / (1.0 - elasticity)),
    }
}

/// Each household's earnings, and its parts of the sales tax and the tariff revenue.
fn incomes<N: Number>(
    model: &Calibration,
    exogenous: &Exogenous,
    unknowns: &Unknowns<N>,
    markets: &[Market<N>; 3],
    factor_demand: &[FactorDemand<N>; 3],
) -> [N; 3] {
    let sales_tax = sum(|sector| {
        markets[sector].producer_price * unknowns.output[sector] * model.sectors[sector].sales_tax
    });
    let duty = |good: usize| markets[good].imports * exogenous.tariffs[good];
    let tariff_revenue = (duty(TRADITIONAL) + duty(MODERN)) * exogenous.import_price;
    let wage_bill = |kind: usize| unknowns.wages[kind] * exogenous.labor_supply[kind];
    let land_rent = factor_demand[TRADITIONAL].value_added * model.sectors[TRADITIONAL].land_share;
    let income = |household: usize, earnings: N| {
        let shares = &model.households[household];
        earnings + sales_tax * shares.tax_share + tariff_revenue * shares.tariff_share
    };
    [
        income(POOR, wage_bill(UNSKILLED)),
        income(RICH, wage_bill(SEMI_SKILLED) + wage_bill(SKILLED)),
        income(CAPITALIST, unknowns.rental * unknowns.capital + land_rent),
    ]
}
