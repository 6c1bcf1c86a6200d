//! The kinds of flow, each region's accounts of them, and the totals that follow.

use std::collections::BTreeMap;

use crate::data::Country;

/// A kind of flow. Each has a value for every good or industry, except the last six.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Flow {
    /// D, at producer prices.
    HomeSales,
    /// E, to a region.
    Exports(usize),
    /// TX and TM, on those exports.
    ExportTax(usize),
    Duty(usize),
    /// MG: the use of a transport good on exports to a region.
    Margin {
        buyer: usize,
        transport: usize,
    },
    /// MS: transport sold to the world.
    TransportSales,
    /// TC
    SalesTax,
    /// Z: each industry's use of one good.
    Inputs(usize),
    Consumption,
    Government,
    Investment,
    /// TU: the levy on each industry's purchases.
    InputTax,
    /// WL and TL, of a kind of labor.
    Wages(usize),
    PayrollTax(usize),
    /// RK and TK, of a kind of capital.
    Rents(usize),
    CapitalTax(usize),
    /// TP
    ProductionTax,
    /// TU of households, government and investment.
    ConsumptionTax,
    GovernmentTax,
    InvestmentTax,
    /// TH
    IncomeTax,
    /// KS, and the part of it that wears out in a year.
    CapitalStock,
    Depreciation,
}

impl Flow {
    pub fn is_by_good(self) -> bool {
        self < Self::ConsumptionTax
    }
}

#[derive(Clone, Debug)]
pub struct Good {
    pub key: String,
    pub public: bool,
    /// The default elasticities: σV, σ1 and ε.
    pub factor_elasticity: f64,
    pub import_elasticity: f64,
    pub income_elasticity: f64,
}

#[derive(Clone, Debug)]
pub struct Accounts {
    pub key: String,
    /// Whose projections supply its targets.
    pub countries: Vec<&'static Country>,
    pub flows: BTreeMap<Flow, Vec<f64>>,
}

#[derive(Clone, Debug)]
pub struct Benchmark {
    pub goods: Vec<Good>,
    pub regions: Vec<Accounts>,
    pub labor_kinds: Vec<String>,
    pub capital_kinds: Vec<String>,
    /// What is constructed rather than observed, and the like.
    pub remarks: Vec<String>,
}

impl Good {
    /// With the usual size of each elasticity in the literature. They are assumptions.
    pub fn new(key: &str) -> Self {
        let [factor_elasticity, import_elasticity, income_elasticity] = match key {
            "agriculture" => [0.25, 2.5, 0.6],
            "mining" => [0.2, 5.0, 1.0],
            "manufacturing" => [1.26, 3.0, 0.9],
            "energy" | "water" => [1.26, 2.8, 0.9],
            "construction" => [1.4, 1.9, 1.0],
            "trade" | "transport" => [1.68, 1.9, 1.05],
            _ => [1.26, 1.9, 1.05],
        };
        Self {
            key: key.into(),
            public: ["administration", "education", "health"].contains(&key),
            factor_elasticity,
            import_elasticity,
            income_elasticity,
        }
    }
}

impl Accounts {
    pub fn get(&self, flow: Flow, good: usize) -> f64 {
        self.flows.get(&flow).map_or(0.0, |values| values[good])
    }

    pub fn total(&self, flow: Flow) -> f64 {
        self.flows.get(&flow).map_or(0.0, |values| values.iter().sum())
    }

    /// One good's sum over the flows chosen.
    pub fn sum(&self, good: usize, chosen: impl Fn(Flow) -> bool) -> f64 {
        self.flows.iter().filter(|(flow, _)| chosen(**flow)).map(|(_, values)| values[good]).sum()
    }

    pub fn exports(&self, good: usize) -> f64 {
        self.sum(good, |flow| matches!(flow, Flow::Exports(_)))
    }

    /// Y
    pub fn output(&self, good: usize) -> f64 {
        self.get(Flow::HomeSales, good) + self.exports(good) + self.get(Flow::TransportSales, good)
    }

    /// LC
    pub fn labor_cost(&self, industry: usize) -> f64 {
        self.sum(industry, |flow| matches!(flow, Flow::Wages(_) | Flow::PayrollTax(_)))
    }

    /// KC
    pub fn capital_cost(&self, industry: usize) -> f64 {
        self.sum(industry, |flow| matches!(flow, Flow::Rents(_) | Flow::CapitalTax(_)))
    }

    /// An industry's purchases of goods, before the levy on them.
    pub fn inputs(&self, industry: usize) -> f64 {
        self.sum(industry, |flow| matches!(flow, Flow::Inputs(_)))
    }

    /// The use of each transport good on exports to a region.
    pub fn margins(&self, buyer: usize, good: usize) -> impl Iterator<Item = (usize, f64)> {
        let first_of = |buyer| Flow::Margin { buyer, transport: 0 };
        let margins = self.flows.range(first_of(buyer)..first_of(buyer + 1));
        margins.filter_map(move |(flow, values)| match flow {
            Flow::Margin { transport, .. } if values[good] != 0.0 => {
                Some((*transport, values[good]))
            }
            _ => None,
        })
    }

    /// CIF: exports to a region, at its border.
    pub fn at_border(&self, buyer: usize, good: usize) -> f64 {
        let transport: f64 = self.margins(buyer, good).map(|(_, value)| value).sum();
        self.get(Flow::Exports(buyer), good) + self.get(Flow::ExportTax(buyer), good) + transport
    }
}

impl Benchmark {
    /// MT: with duty paid.
    pub fn imports(&self, buyer: usize, good: usize) -> f64 {
        self.regions
            .iter()
            .map(|seller| seller.at_border(buyer, good) + seller.get(Flow::Duty(buyer), good))
            .sum()
    }

    pub fn region_keys(&self) -> Vec<&str> {
        self.regions.iter().map(|region| region.key.as_str()).collect()
    }

    pub fn good_keys(&self) -> Vec<&str> {
        self.goods.iter().map(|good| good.key.as_str()).collect()
    }
}
