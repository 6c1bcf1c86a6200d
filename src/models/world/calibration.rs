//! The benchmark as the equations use it: tax rates, shares and totals.

use super::benchmark::{Accounts, Benchmark, Flow};

/// How readily things substitute for one another.
#[derive(Clone, Copy, PartialEq)]
pub struct Elasticities {
    /// σV, between labor and capital; σL and σK, among their kinds.
    pub factors: f64,
    pub kinds: f64,
    /// σ1, between home goods and imports; σ2, among the origins of imports.
    pub imports: f64,
    pub origins: f64,
    /// ε
    pub income: f64,
}

#[derive(Clone, PartialEq)]
pub struct Good {
    pub key: String,
    pub public: bool,
    /// Its index among the goods that serve as international transport.
    pub transport: Option<usize>,
    pub elasticities: Elasticities,
    pub routes: Vec<Route>,
    /// By region: the sums of E over its routes out, and of LND over its routes in.
    pub sales_abroad: Vec<f64>,
    pub purchases_abroad: Vec<f64>,
}

/// One good's sales from one region to another.
#[derive(Clone, PartialEq)]
pub struct Route {
    pub seller: usize,
    pub buyer: usize,
    /// E, at producer prices; LND, at the buyer's border with duty paid.
    pub value: f64,
    pub landed: f64,
    pub export_tax: f64,
    pub duty: f64,
    pub margins: Vec<Margin>,
}

/// MG: a route's use of one transport good.
#[derive(Clone, Copy, PartialEq)]
pub struct Margin {
    /// The index among the transport goods.
    pub transport: usize,
    pub value: f64,
}

/// A good that serves as international transport, and the world's use of it.
#[derive(Clone, Copy, PartialEq)]
pub struct Transport {
    pub good: usize,
    pub value: f64,
}

/// What one kind of labor or capital receives in an industry, and the rate of tax on its use.
#[derive(Clone, Copy, PartialEq)]
pub struct FactorIncome {
    pub income: f64,
    pub tax: f64,
}

/// One industry in one region, and that region's market for its good.
#[derive(Clone, PartialEq)]
pub struct Industry {
    pub home_sales: f64,
    pub exports: f64,
    pub transport_sales: f64,
    pub imports: f64,
    /// Q, with sales tax.
    pub demand: f64,
    /// Of each good.
    pub inputs: Vec<f64>,
    pub labor: Vec<FactorIncome>,
    pub capital: Vec<FactorIncome>,
    pub labor_cost: f64,
    pub capital_cost: f64,
    /// UC: output less production tax.
    pub costs: f64,
    /// V: value added at basic prices.
    pub basic_value: f64,
    pub sales_tax: f64,
    pub input_tax: f64,
    pub production_tax: f64,
    /// θ, β and μ: its share of consumption, of more consumption, and the part that is committed.
    pub budget_share: f64,
    pub marginal_share: f64,
    pub committed: f64,
    pub government_share: f64,
    pub investment_share: f64,
}

/// Households, government or investment: spending with the levy on it, and the levy's rate.
#[derive(Clone, Copy, PartialEq)]
pub struct Spending {
    pub total: f64,
    pub levy: f64,
}

#[derive(Clone, PartialEq)]
pub struct Region {
    pub key: String,
    pub industries: Vec<Industry>,
    pub consumption: Spending,
    pub government: Spending,
    pub investment: Spending,
    pub income_tax: f64,
    /// GB and GM.
    pub basic_gdp: f64,
    pub market_gdp: f64,
    pub current_account: f64,
    /// s and a [003].
    pub saving_slope: f64,
    pub saving_intercept: f64,
    /// By industry, then kind.
    pub capital: Vec<f64>,
    pub depreciation: f64,
}

#[derive(Clone, PartialEq)]
pub struct World {
    pub goods: Vec<Good>,
    pub regions: Vec<Region>,
    pub labor_kinds: usize,
    pub capital_kinds: usize,
    pub transport: Vec<Transport>,
    /// ω1, among home, export and transport sales; ω2, among destinations; σI, for investment.
    pub sales_elasticity: f64,
    pub destination_elasticity: f64,
    pub investment_elasticity: f64,
}

/// A rate on no base is 0.
fn rate(tax: f64, base: f64) -> f64 {
    if base == 0.0 { 0.0 } else { tax / base }
}

impl World {
    /// `elasticities` are by good, and `frisch` is each region's Frisch parameter.
    pub fn new(
        benchmark: &Benchmark,
        elasticities: &[Elasticities],
        frisch: &[f64],
        [sales_elasticity, destination_elasticity, investment_elasticity]: [f64; 3],
    ) -> Self {
        let sold = |good| {
            benchmark
                .regions
                .iter()
                .map(|region| region.get(Flow::TransportSales, good))
                .sum::<f64>()
        };
        let transport: Vec<usize> =
            (0..benchmark.goods.len()).filter(|&good| sold(good) > 0.0).collect();
        let good = |(index, good): (usize, &super::benchmark::Good)| {
            let routes = routes(benchmark, index, &transport);
            let [mut sales_abroad, mut purchases_abroad] =
                [(); 2].map(|()| vec![0.0; benchmark.regions.len()]);
            for route in &routes {
                sales_abroad[route.seller] += route.value;
                purchases_abroad[route.buyer] += route.landed;
            }
            Good {
                key: good.key.clone(),
                public: good.public,
                transport: transport.iter().position(|&good| good == index),
                elasticities: elasticities[index],
                routes,
                sales_abroad,
                purchases_abroad,
            }
        };
        let goods: Vec<Good> = benchmark.goods.iter().enumerate().map(good).collect();
        Self {
            regions: (0..benchmark.regions.len())
                .map(|index| region(benchmark, index, &goods, frisch[index]))
                .collect(),
            goods,
            labor_kinds: benchmark.labor_kinds.len(),
            capital_kinds: benchmark.capital_kinds.len(),
            transport: transport
                .into_iter()
                .map(|good| Transport { good, value: sold(good) })
                .collect(),
            sales_elasticity,
            destination_elasticity,
            investment_elasticity,
        }
    }

    pub fn largest(&self) -> usize {
        self.largest_of(0..self.regions.len()).unwrap_or(0)
    }

    pub fn largest_of(&self, regions: impl Iterator<Item = usize>) -> Option<usize> {
        regions.max_by(|&a, &b| self.regions[a].market_gdp.total_cmp(&self.regions[b].market_gdp))
    }

    pub fn basic_gdp(&self) -> f64 {
        self.regions.iter().map(|region| region.basic_gdp).sum()
    }
}

impl Region {
    /// What one kind of labor receives in all industries.
    pub fn wage_bill(&self, kind: usize) -> f64 {
        self.industries.iter().map(|industry| industry.labor[kind].income).sum()
    }
}

fn routes(benchmark: &Benchmark, good: usize, transport: &[usize]) -> Vec<Route> {
    let count = benchmark.regions.len();
    let route = |(seller, buyer): (usize, usize)| {
        let accounts = &benchmark.regions[seller];
        let value = accounts.get(Flow::Exports(buyer), good);
        let duty = accounts.get(Flow::Duty(buyer), good);
        let margin = |(used, value)| {
            Some(Margin { transport: transport.iter().position(|&good| good == used)?, value })
        };
        (value > 0.0).then(|| Route {
            seller,
            buyer,
            value,
            landed: accounts.at_border(buyer, good) + duty,
            export_tax: accounts.get(Flow::ExportTax(buyer), good) / value,
            duty: duty / accounts.at_border(buyer, good),
            margins: accounts.margins(buyer, good).filter_map(margin).collect(),
        })
    };
    (0..count)
        .flat_map(|seller| (0..count).map(move |buyer| (seller, buyer)))
        .filter_map(route)
        .collect()
}

fn industry(
    benchmark: &Benchmark,
    region: usize,
    good: usize,
    goods: &[Good],
    frisch: f64,
) -> Industry {
    let accounts: &Accounts = &benchmark.regions[region];
    let own = |flow| accounts.get(flow, good);
    let share = |flow, good| accounts.get(flow, good) / accounts.total(flow);
    let factor =
        |income, tax| FactorIncome { income: own(income), tax: rate(own(tax), own(income)) };
    let imports = benchmark.imports(region, good);
    let costs = accounts.output(good) - own(Flow::ProductionTax);
    // The linear expenditure system, with income elasticities scaled to average 1.
    let mean: f64 = goods
        .iter()
        .enumerate()
        .map(|(i, other)| share(Flow::Consumption, i) * other.elasticities.income)
        .sum();
    let income_elasticity = goods[good].elasticities.income / mean;
    Industry {
        home_sales: own(Flow::HomeSales),
        exports: accounts.exports(good),
        transport_sales: own(Flow::TransportSales),
        imports,
        demand: own(Flow::HomeSales) + imports + own(Flow::SalesTax),
        inputs: (0..goods.len()).map(|used| own(Flow::Inputs(used))).collect(),
        labor: (0..benchmark.labor_kinds.len())
            .map(|kind| factor(Flow::Wages(kind), Flow::PayrollTax(kind)))
            .collect(),
        capital: (0..benchmark.capital_kinds.len())
            .map(|kind| factor(Flow::Rents(kind), Flow::CapitalTax(kind)))
            .collect(),
        labor_cost: accounts.labor_cost(good),
        capital_cost: accounts.capital_cost(good),
        costs,
        basic_value: accounts.labor_cost(good)
            + accounts.capital_cost(good)
            + own(Flow::ProductionTax),
        sales_tax: own(Flow::SalesTax) / (own(Flow::HomeSales) + imports),
        input_tax: rate(own(Flow::InputTax), accounts.inputs(good)),
        production_tax: own(Flow::ProductionTax) / costs,
        budget_share: share(Flow::Consumption, good),
        marginal_share: share(Flow::Consumption, good) * income_elasticity,
        committed: 1.0 + income_elasticity / frisch,
        government_share: share(Flow::Government, good),
        investment_share: share(Flow::Investment, good),
    }
}

fn region(benchmark: &Benchmark, index: usize, goods: &[Good], frisch: f64) -> Region {
    let accounts = &benchmark.regions[index];
    let industries: Vec<Industry> =
        (0..goods.len()).map(|good| industry(benchmark, index, good, goods, frisch)).collect();
    let spending = |flow, levy| Spending {
        total: accounts.total(flow) + accounts.total(levy),
        levy: accounts.total(levy) / accounts.total(flow),
    };
    let consumption = spending(Flow::Consumption, Flow::ConsumptionTax);
    let government = spending(Flow::Government, Flow::GovernmentTax);

    let routes = || goods.iter().flat_map(|good| &good.routes);
    let sold = || routes().filter(|route| route.seller == index);
    let bought = || routes().filter(|route| route.buyer == index);
    let at_border: f64 = bought().map(|route| route.landed / (1.0 + route.duty)).sum();
    let trade_taxes = bought().map(|route| route.landed).sum::<f64>() - at_border
        + sold().map(|route| route.value * route.export_tax).sum::<f64>();
    let levies = [
        Flow::SalesTax,
        Flow::InputTax,
        Flow::ConsumptionTax,
        Flow::GovernmentTax,
        Flow::InvestmentTax,
    ];
    let basic_gdp: f64 = industries.iter().map(|industry| industry.basic_value).sum();
    let market_gdp =
        basic_gdp + trade_taxes + levies.map(|flow| accounts.total(flow)).iter().sum::<f64>();

    let rents: Vec<f64> = industries
        .iter()
        .flat_map(|industry| &industry.capital)
        .map(|factor| factor.income)
        .collect();
    let wages: f64 =
        industries.iter().flat_map(|industry| &industry.labor).map(|factor| factor.income).sum();
    let all_rents: f64 = rents.iter().sum();
    let stock = accounts.total(Flow::CapitalStock);
    let disposable = wages + all_rents - accounts.total(Flow::IncomeTax);
    let saving_slope = (market_gdp - consumption.total - government.total) / market_gdp;
    Region {
        key: accounts.key.clone(),
        industries,
        consumption,
        government,
        investment: spending(Flow::Investment, Flow::InvestmentTax),
        income_tax: accounts.total(Flow::IncomeTax) / (wages + all_rents),
        basic_gdp,
        market_gdp,
        current_account: sold().map(|route| route.value * (1.0 + route.export_tax)).sum::<f64>()
            + accounts.total(Flow::TransportSales)
            - at_border,
        saving_slope,
        saving_intercept: disposable - consumption.total - saving_slope * disposable,
        // Rentals start out the same in all of a region's industries.
        capital: rents.iter().map(|rent| stock * rent / all_rents).collect(),
        depreciation: accounts.total(Flow::Depreciation) / stock,
    }
}
