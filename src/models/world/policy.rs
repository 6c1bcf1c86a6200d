//! The shocks of a policy run, and what they make of each year's tax rates.

use super::benchmark::{Benchmark, index_of};
use super::calibration::{Good, Industry, Region, Route, World};
use crate::error::{Error, Result};
use crate::inputs::Inputs;
use crate::years::YearPath;

/// What a shock changes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Instrument {
    Tariff,
    ExportTax,
    SalesTax,
    ProductionTax,
    PayrollTax,
    CapitalTax,
    IncomeTax,
    Productivity,
    LaborSupply,
    Saving,
    PublicSpending,
}

const FAMILIES: [(&str, Instrument); 11] = [
    ("extra_tariff", Instrument::Tariff),
    ("extra_export_tax", Instrument::ExportTax),
    ("extra_sales_tax", Instrument::SalesTax),
    ("extra_production_tax", Instrument::ProductionTax),
    ("extra_payroll_tax", Instrument::PayrollTax),
    ("extra_capital_tax", Instrument::CapitalTax),
    ("extra_income_tax", Instrument::IncomeTax),
    ("productivity", Instrument::Productivity),
    ("labor_supply", Instrument::LaborSupply),
    ("extra_saving", Instrument::Saving),
    ("public_spending", Instrument::PublicSpending),
];

/// Where the region, the partner or the good is `None`, it applies to all.
struct Shock {
    instrument: Instrument,
    region: Option<usize>,
    partner: Option<usize>,
    good: Option<usize>,
    size: YearPath,
}

#[derive(Default)]
pub struct Shocks {
    all: Vec<Shock>,
}

/// The shocks in force in one year.
pub struct Policy<'a> {
    in_force: Vec<InForce<'a>>,
}

struct InForce<'a> {
    shock: &'a Shock,
    /// In that year.
    size: f64,
}

/// A tax rate, and the logarithm of (1 + rate) over its benchmark value.
#[derive(Clone, Copy)]
pub struct TaxRate {
    pub rate: f64,
    pub log_change: f64,
}

pub struct IndustryTaxes {
    pub payroll: Vec<TaxRate>,
    pub capital: Vec<TaxRate>,
    pub production: TaxRate,
    pub sales: TaxRate,
}

#[derive(Clone, Copy)]
pub struct RouteTaxes {
    pub export: TaxRate,
    pub duty: TaxRate,
}

impl Shocks {
    pub fn read(inputs: &Inputs, benchmark: &Benchmark) -> Result<Self> {
        let regions = benchmark.region_keys();
        let goods = benchmark.good_keys();
        let mut shocks = Vec::new();
        for (family, instrument) in FAMILIES {
            for (member, value) in inputs.members(family) {
                let find = |what, key: Option<&str>, keys| {
                    let found = key
                        .filter(|key| *key != "all")
                        .map(|key| index_of(what, key, keys))
                        .transpose();
                    found.map_err(|error: Error| error.at(format!("{family}.{member}")))
                };
                let parts: Vec<&str> = member.split('.').collect();
                let size = value.path().map(|path| path.map(|_, percent| percent / 100.0));
                let Some(size) =
                    size.filter(|size| size.knots().iter().any(|&(_, size)| size != 0.0))
                else {
                    continue;
                };
                shocks.push(Shock {
                    instrument,
                    region: find("region", parts.first().copied(), &regions)?,
                    partner: find(
                        "region",
                        parts.get(1).copied().filter(|_| parts.len() == 3),
                        &regions,
                    )?,
                    good: find("good", parts[1..].last().copied(), &goods)?,
                    size,
                });
            }
        }
        Ok(Self { all: shocks })
    }

    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    /// The regions named as raising a tariff.
    pub fn protecting(&self) -> Vec<usize> {
        let raises = |shock: &&Shock| {
            shock.instrument == Instrument::Tariff
                && shock.size.knots().iter().any(|&(_, size)| size > 0.0)
        };
        self.all.iter().filter(raises).filter_map(|shock| shock.region).collect()
    }

    /// Those of `year`, at `share` of their size.
    pub fn in_year(&self, year: i32, share: f64) -> Policy<'_> {
        let in_force =
            self.all.iter().map(|shock| InForce { shock, size: share * shock.size.at(year) });
        Policy { in_force: in_force.collect() }
    }
}

impl Policy<'_> {
    /// Shocks that overlap add up. "All" leaves out trade among a merged region's own members.
    fn sum(
        &self,
        instrument: Instrument,
        region: usize,
        partner: Option<usize>,
        good: usize,
    ) -> f64 {
        let applies = |shock: &Shock| {
            let named_both = shock.region.and(shock.partner).is_some();
            shock.instrument == instrument
                && shock.region.is_none_or(|own| own == region)
                && shock.good.is_none_or(|own| own == good)
                && partner.is_none_or(|partner| {
                    shock.partner.is_none_or(|own| own == partner)
                        && (partner != region || named_both)
                })
        };
        self.in_force.iter().filter(|each| applies(each.shock)).map(|each| each.size).sum()
    }

    /// For an instrument that is not by good.
    pub fn for_region(&self, instrument: Instrument, region: usize) -> f64 {
        self.sum(instrument, region, None, 0)
    }

    pub fn industry_taxes(&self, index: usize, region: &Region) -> Vec<IndustryTaxes> {
        let taxes = |(good, industry): (usize, &Industry)| {
            let raised =
                |benchmark, instrument| raised(benchmark, self.sum(instrument, index, None, good));
            IndustryTaxes {
                payroll: industry
                    .labor
                    .iter()
                    .map(|labor| raised(labor.tax, Instrument::PayrollTax))
                    .collect(),
                capital: industry
                    .capital
                    .iter()
                    .map(|capital| raised(capital.tax, Instrument::CapitalTax))
                    .collect(),
                production: raised(industry.production_tax, Instrument::ProductionTax),
                sales: raised(industry.sales_tax, Instrument::SalesTax),
            }
        };
        region.industries.iter().enumerate().map(taxes).collect()
    }

    /// By good, then route.
    pub fn route_taxes(&self, world: &World) -> Vec<Vec<RouteTaxes>> {
        let of_good = |(good, Good { routes, .. }): (usize, &Good)| {
            let taxes = |route: &Route| RouteTaxes {
                export: raised(
                    route.export_tax,
                    self.sum(Instrument::ExportTax, route.seller, Some(route.buyer), good),
                ),
                duty: raised(
                    route.duty,
                    self.sum(Instrument::Tariff, route.buyer, Some(route.seller), good),
                ),
            };
            routes.iter().map(taxes).collect()
        };
        world.goods.iter().enumerate().map(of_good).collect()
    }
}

fn raised(benchmark: f64, by: f64) -> TaxRate {
    TaxRate {
        rate: benchmark + by,
        log_change: if by == 0.0 { 0.0 } else { (by / (1.0 + benchmark)).ln_1p() },
    }
}
