//! The shocks of a policy run, and what they make of each year's tax rates.

use super::{
    benchmark::{Benchmark, index_of},
    calibration::{Good, Industry, Region, Route, World},
};
use crate::{
    error::{Error, Result},
    inputs::{Inputs, YearPath},
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lever {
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

const FAMILIES: [(&str, Lever); 11] = [
    ("extra_tariff", Lever::Tariff),
    ("extra_export_tax", Lever::ExportTax),
    ("extra_sales_tax", Lever::SalesTax),
    ("extra_production_tax", Lever::ProductionTax),
    ("extra_payroll_tax", Lever::PayrollTax),
    ("extra_capital_tax", Lever::CapitalTax),
    ("extra_income_tax", Lever::IncomeTax),
    ("productivity", Lever::Productivity),
    ("labor_supply", Lever::LaborSupply),
    ("extra_saving", Lever::Saving),
    ("public_spending", Lever::PublicSpending),
];

/// Where a place is `None`, it applies to all.
struct Shock {
    lever: Lever,
    region: Option<usize>,
    partner: Option<usize>,
    good: Option<usize>,
    size: YearPath,
}

#[derive(Default)]
pub struct Shocks(Vec<Shock>);

/// The shocks in force in one year.
pub struct Policy<'a>(Vec<(&'a Shock, f64)>);

/// A tax rate, and the logarithm of (1 + rate) over its benchmark value.
#[derive(Clone, Copy)]
pub struct Rate {
    pub rate: f64,
    pub log_change: f64,
}

pub struct IndustryTaxes {
    pub payroll: Vec<Rate>,
    pub capital: Vec<Rate>,
    pub production: Rate,
    pub sales: Rate,
}

#[derive(Clone, Copy)]
pub struct RouteTaxes {
    pub export: Rate,
    pub duty: Rate,
}

impl Shocks {
    pub fn read(inputs: &Inputs, benchmark: &Benchmark) -> Result<Self> {
        let (regions, goods) = (benchmark.region_keys(), benchmark.good_keys());
        let mut shocks = Vec::new();
        for (family, lever) in FAMILIES {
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
                let Some(size) = size.filter(|size| size.knots().iter().any(|knot| knot.1 != 0.0))
                else {
                    continue;
                };
                shocks.push(Shock {
                    lever,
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
        Ok(Self(shocks))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The regions named as raising a tariff.
    pub fn protecting(&self) -> Vec<usize> {
        let raises = |shock: &&Shock| {
            shock.lever == Lever::Tariff && shock.size.knots().iter().any(|knot| knot.1 > 0.0)
        };
        self.0.iter().filter(raises).filter_map(|shock| shock.region).collect()
    }

    /// Those of `year`, at `share` of their size.
    pub fn in_year(&self, year: i32, share: f64) -> Policy<'_> {
        Policy(self.0.iter().map(|shock| (shock, share * shock.size.at(year))).collect())
    }
}

impl Policy<'_> {
    /// Shocks that overlap add up. "All" leaves out trade among a merged region's own members.
    fn sum(&self, lever: Lever, region: usize, partner: Option<usize>, good: usize) -> f64 {
        let applies = |shock: &Shock| {
            let named_both = shock.region.and(shock.partner).is_some();
            shock.lever == lever
                && shock.region.is_none_or(|own| own == region)
                && shock.good.is_none_or(|own| own == good)
                && partner.is_none_or(|partner| {
                    shock.partner.is_none_or(|own| own == partner)
                        && (partner != region || named_both)
                })
        };
        self.0.iter().filter(|(shock, _)| applies(shock)).map(|(_, size)| size).sum()
    }

    pub fn of(&self, lever: Lever, region: usize) -> f64 {
        self.sum(lever, region, None, 0)
    }

    pub fn industry_taxes(&self, place: usize, region: &Region) -> Vec<IndustryTaxes> {
        let taxes = |(good, industry): (usize, &Industry)| {
            let raised = |benchmark, lever| raised(benchmark, self.sum(lever, place, None, good));
            IndustryTaxes {
                payroll: industry
                    .labor
                    .iter()
                    .map(|labor| raised(labor.tax, Lever::PayrollTax))
                    .collect(),
                capital: industry
                    .capital
                    .iter()
                    .map(|capital| raised(capital.tax, Lever::CapitalTax))
                    .collect(),
                production: raised(industry.production_tax, Lever::ProductionTax),
                sales: raised(industry.sales_tax, Lever::SalesTax),
            }
        };
        region.industries.iter().enumerate().map(taxes).collect()
    }

    /// By good, then route.
    pub fn route_taxes(&self, world: &World) -> Vec<Vec<RouteTaxes>> {
        let of_good = |(good, routes): (usize, &Good)| {
            let taxes = |route: &Route| RouteTaxes {
                export: raised(
                    route.export_tax,
                    self.sum(Lever::ExportTax, route.seller, Some(route.buyer), good),
                ),
                duty: raised(
                    route.duty,
                    self.sum(Lever::Tariff, route.buyer, Some(route.seller), good),
                ),
            };
            routes.routes.iter().map(taxes).collect()
        };
        world.goods.iter().enumerate().map(of_good).collect()
    }
}

fn raised(benchmark: f64, by: f64) -> Rate {
    Rate {
        rate: benchmark + by,
        log_change: if by == 0.0 { 0.0 } else { (by / (1.0 + benchmark)).ln_1p() },
    }
}
