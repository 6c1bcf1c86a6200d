//! Fitting the model to the SAM, taken as a year of balanced growth in which all prices are 1.

use std::array::from_fn;

use super::indexes::{MODERN, SERVICES, TRADITIONAL};
use super::interest::InterestRange;
use super::sam::{
    ACTIVITY, CAPITAL, COMMODITY, HOUSEHOLD, LABOR, LAND, SALES_TAXES, SAVING, Sam, TARIFFS, WORLD,
};
use crate::error::{Error, Result};

/// What the SAM cannot tell.
#[derive(Clone, Copy)]
pub struct Parameters {
    /// r
    pub interest: f64,
    /// g
    pub frontier_growth: f64,
    /// n
    pub labor_growth: f64,
    /// δ
    pub depreciation: f64,
    pub rental: f64,
    /// θ1 and θ2
    pub innovation_exponent: f64,
    pub adoption_exponent: f64,
    /// Productivity relative to the frontier, in the SAM's year and in the first.
    pub relative_productivity: f64,
    /// σ, σm and σe
    pub labor_elasticity: f64,
    pub import_elasticity: f64,
    pub export_elasticity: f64,
    /// Unskilled, semi-skilled and skilled.
    pub wages: [f64; 3],
    /// From abroad in the SAM's year, over its GDP.
    pub transfers: f64,
}

#[derive(Clone, Copy)]
pub struct Sector {
    pub output: f64,
    /// Of each good, for a unit of output.
    pub inputs: [f64; 3],
    pub sales_tax: f64,
    /// For a unit of output.
    pub value_added: f64,
    /// α and η
    pub capital_share: f64,
    pub land_share: f64,
    pub workers: [f64; 3],
    /// γ
    pub labor_weights: [f64; 3],
    /// γ^σ, as they enter the demand for labor.
    pub demand_weights: [f64; 3],
    /// A
    pub productivity: f64,
    pub land: f64,
}

#[derive(Clone, Copy)]
pub struct Traded {
    pub exports: f64,
    pub imports: f64,
    pub tariff: f64,
    pub export_share: f64,
    pub import_share: f64,
}

#[derive(Clone, Copy)]
pub struct Household {
    /// μ
    pub budget_shares: [f64; 3],
    /// Its parts of the sales tax and the tariff revenue.
    pub tax_share: f64,
    pub tariff_share: f64,
}

#[derive(Clone, Copy)]
pub struct Capital {
    pub stock: f64,
    pub investment: f64,
    /// q
    pub shadow_price: f64,
    /// φ, the paper's a
    pub adjustment_cost: f64,
    /// ε: each good's part in the investment good.
    pub goods: [f64; 3],
    pub price: f64,
}

#[derive(Clone)]
pub struct Calibration {
    pub parameters: Parameters,
    /// G = (1 + g)(1 + n)
    pub trend: f64,
    pub sectors: [Sector; 3],
    pub traded: [Traded; 2],
    /// Poor, rich and capitalist.
    pub households: [Household; 3],
    pub capital: Capital,
    pub gdp: f64,
    pub consumption: f64,
    pub debt: f64,
    /// λ
    pub adoption: f64,
}

impl Calibration {
    pub fn new(sam: &Sam, parameters: Parameters) -> Result<Self> {
        let trend = (1.0 + parameters.frontier_growth) * (1.0 + parameters.labor_growth);
        InterestRange::of(sam, trend, parameters.depreciation)?.check(parameters.interest)?;
        let net_interest = 1.0 + parameters.interest - trend;
        let mut sectors: [Sector; 3] = from_fn(|i| sector(sam, i, &parameters));
        fit_productivity(&mut sectors, sam, &parameters);
        let traded: [Traded; 2] = from_fn(|j| traded(sam, j));
        let capital = capital(sam, &parameters, trend);
        let gdp: f64 = sectors.iter().map(|sector| sector.value_added * sector.output).sum();

        // (1) solved for λ, with productivity growing as fast as the frontier.
        let trade: f64 = traded.iter().map(|good| good.exports + good.imports).sum();
        let innovation = f64::powf(capital.investment / gdp, parameters.innovation_exponent);
        let openness = f64::powf(trade / gdp, parameters.adoption_exponent);
        let trade_surplus: f64 = traded.iter().map(|good| good.exports - good.imports).sum();
        let calibration = Self {
            parameters,
            trend,
            sectors,
            traded,
            households: from_fn(|h| household(sam, h)),
            capital,
            gdp,
            consumption: (0..3).map(|h| spending(sam, HOUSEHOLD + h)).sum(),
            debt: (trade_surplus + parameters.transfers * gdp) / net_interest,
            adoption: (100.0 * parameters.frontier_growth - innovation)
                / (openness * (1.0 - parameters.relative_productivity)),
        };
        calibration.check()?;
        Ok(calibration)
    }

    fn check(&self) -> Result<()> {
        let conditions = [
            (self.adoption, "technology adoption would lower productivity; raise frontier_growth"),
            (
                self.households.iter().map(|h| h.budget_shares.iter().sum::<f64>()).product(),
                "a household's spending is missing",
            ),
        ];
        match conditions.into_iter().find(|(value, _)| !(*value > 0.0 && value.is_finite())) {
            Some((_, why)) => {
                Err(Error::no_solution(format!("the model cannot be fitted to the SAM: {why}")))
            }
            None => Ok(()),
        }
    }

    /// Exports plus imports, in the SAM.
    pub fn trade(&self) -> f64 {
        self.traded.iter().map(|good| good.exports + good.imports).sum()
    }

    /// Each good's tariff when their mean is `tariff`. They differ as in the SAM, and by less as
    /// the mean falls from the SAM's to zero.
    pub fn tariffs_around(&self, tariff: f64) -> [f64; 2] {
        let imports: f64 = self.traded.iter().map(|good| good.imports).sum();
        let mean: f64 = self.traded.iter().map(|good| good.tariff * good.imports / imports).sum();
        let kept = if mean > 0.0 { (tariff / mean).clamp(0.0, 1.0) } else { 0.0 };
        self.traded.map(|good| tariff + kept * (good.tariff - mean))
    }

    /// Of each kind of labor, in the SAM.
    pub fn workers(&self) -> [f64; 3] {
        from_fn(|kind| self.sectors.iter().map(|sector| sector.workers[kind]).sum())
    }
}

impl Sector {
    pub fn labor_share(&self) -> f64 {
        1.0 - self.capital_share - self.land_share
    }

    /// (5) with no skill bias and unit productivity.
    fn labor(&self, parameters: &Parameters) -> f64 {
        let v = 1.0 - 1.0 / parameters.labor_elasticity;
        self.labor_weights
            .iter()
            .zip(self.workers)
            .filter(|(_, workers)| *workers > 0.0)
            .map(|(weight, workers)| weight * workers.powf(v))
            .sum::<f64>()
            .powf(1.0 / v)
    }
}

fn sector(sam: &Sam, i: usize, parameters: &Parameters) -> Sector {
    let output = sam.total(ACTIVITY + i);
    let pays = |to| sam.paid(to, ACTIVITY + i);
    let value_added: f64 = (LABOR..=CAPITAL).map(pays).sum();
    let workers: [f64; 3] = from_fn(|kind| pays(LABOR + kind) / parameters.wages[kind]);
    let weights: [f64; 3] = from_fn(|kind| {
        parameters.wages[kind] * workers[kind].powf(1.0 / parameters.labor_elasticity)
    });
    let labor_weights = weights.map(|weight| weight / weights.iter().sum::<f64>());
    Sector {
        output,
        inputs: from_fn(|j| pays(COMMODITY + j) / output),
        sales_tax: pays(SALES_TAXES) / output,
        value_added: value_added / output,
        capital_share: pays(CAPITAL) / value_added,
        land_share: pays(LAND) / value_added,
        workers,
        labor_weights,
        demand_weights: labor_weights.map(|weight| weight.powf(parameters.labor_elasticity)),
        productivity: 1.0,
        land: 1.0,
    }
}

/// Productivity is what makes (3) hold. The traditional sector shares the modern one's, which
/// leaves land to make (4) hold. Without land to speak of, it has its own.
fn fit_productivity(sectors: &mut [Sector; 3], sam: &Sam, parameters: &Parameters) {
    let beyond_capital = |i: usize, sector: &Sector| {
        sector.output
            / (sam.paid(CAPITAL, ACTIVITY + i) / parameters.rental).powf(sector.capital_share)
    };
    for i in [TRADITIONAL, MODERN, SERVICES] {
        let sector = &mut sectors[i];
        sector.productivity =
            beyond_capital(i, sector).powf(1.0 / sector.labor_share()) / sector.labor(parameters);
    }
    let shared = sectors[MODERN].productivity;
    let sector = &mut sectors[TRADITIONAL];
    let labor = (shared * sector.labor(parameters)).powf(sector.labor_share());
    let land = (beyond_capital(TRADITIONAL, sector) / labor).powf(1.0 / sector.land_share);
    if land.is_normal() {
        (sector.productivity, sector.land) = (shared, land);
    }
}

fn traded(sam: &Sam, j: usize) -> Traded {
    let output = sam.total(ACTIVITY + j);
    let exports = sam.paid(ACTIVITY + j, WORLD);
    let imports = sam.paid(WORLD, COMMODITY + j);
    let duty = sam.paid(TARIFFS, COMMODITY + j);
    let import_share = (imports + duty) / (output - exports + imports + duty);
    Traded {
        exports,
        imports,
        tariff: duty / imports,
        export_share: exports / output,
        import_share,
    }
}

fn spending(sam: &Sam, buyer: usize) -> f64 {
    (0..3).map(|j| sam.paid(COMMODITY + j, buyer)).sum()
}

fn household(sam: &Sam, h: usize) -> Household {
    // A tax that the SAM lacks goes to the households in equal parts.
    let share = |tax| {
        if sam.total(tax) == 0.0 {
            1.0 / 3.0
        } else {
            sam.paid(HOUSEHOLD + h, tax) / sam.total(tax)
        }
    };
    Household {
        budget_shares: from_fn(|j| {
            sam.paid(COMMODITY + j, HOUSEHOLD + h) / spending(sam, HOUSEHOLD + h)
        }),
        tax_share: share(SALES_TAXES),
        tariff_share: share(TARIFFS),
    }
}

/// The SAM's investment includes the cost of installing capital, which is paid in the modern good.
fn capital(sam: &Sam, parameters: &Parameters, trend: f64) -> Capital {
    let stock = sam.total(CAPITAL) / parameters.rental;
    let investment_rate = parameters.depreciation + trend - 1.0;
    let shadow_price = (parameters.rental * stock - sam.total(SAVING))
        / ((1.0 + parameters.interest - trend) * stock);
    let adjustment_cost = ((parameters.interest + parameters.depreciation) * shadow_price
        - parameters.rental)
        / (investment_rate * investment_rate);
    let mut spent: [f64; 3] = from_fn(|j| sam.paid(COMMODITY + j, SAVING));
    spent[MODERN] -= adjustment_cost * investment_rate * investment_rate * stock;
    let total: f64 = spent.iter().sum();
    let investment = investment_rate * stock;
    Capital {
        stock,
        investment,
        shadow_price,
        adjustment_cost,
        goods: spent.map(|part| part / total),
        price: total / investment,
    }
}
