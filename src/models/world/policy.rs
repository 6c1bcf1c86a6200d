//! The shocks of a policy run, and what they make of each year's tax rates.

use super::benchmark::{Benchmark, index_of};
use super::calibration::{Good, Industry, Region, Route, World};
use super::choices::Revenue;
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
    PublicInvestment,
    CurrentAccount,
}

const FAMILIES: [(&str, Instrument); 13] = [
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
    ("public_investment", Instrument::PublicInvestment),
    ("extra_current_account", Instrument::CurrentAccount),
];

/// Where the region, the partner or the good is `None`, it applies to all.
pub struct Shock {
    /// Of its input.
    pub key: String,
    pub instrument: Instrument,
    pub region: Option<usize>,
    pub partner: Option<usize>,
    pub good: Option<usize>,
    pub size: YearPath,
}

#[derive(Default)]
pub struct Shocks {
    pub all: Vec<Shock>,
    /// Whether lump sums keep the government's budget as it is in the reference.
    pub rebated: bool,
}

impl Shock {
    /// "All" leaves out trade among a merged region's own members.
    pub fn applies(&self, region: usize, partner: Option<usize>, good: usize) -> bool {
        let named_both = self.region.and(self.partner).is_some();
        self.region.is_none_or(|own| own == region)
            && self.good.is_none_or(|own| own == good)
            && partner.is_none_or(|partner| {
                self.partner.is_none_or(|own| own == partner) && (partner != region || named_both)
            })
    }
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

impl RouteTaxes {
    /// The logarithm of what changes in both taxes multiply the landed price by.
    pub fn wedge(self) -> f64 {
        self.export.log_change + self.duty.log_change
    }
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
                    key: format!("{family}.{member}"),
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
        Ok(Self { all: shocks, rebated: inputs.holds(Revenue::Rebated.chosen()) })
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

    /// The regions named: first those that act, then their partners, each from the largest down.
    pub fn touched(&self, world: &World) -> Vec<usize> {
        let mut touched = Vec::new();
        for side in [|shock: &Shock| shock.region, |shock: &Shock| shock.partner] {
            let named = || self.all.iter().filter_map(side);
            while let Some(next) = world.largest_of(named().filter(|r| !touched.contains(r))) {
                touched.push(next);
            }
        }
        touched
    }

    /// Whether it has a shock of every key that `other` has, whatever their sizes.
    pub fn include(&self, other: &Self) -> bool {
        other.all.iter().all(|theirs| self.all.iter().any(|own| own.key == theirs.key))
    }

    pub fn any_in(&self, year: i32) -> bool {
        self.all.iter().any(|shock| shock.size.at(year) != 0.0)
    }

    /// Those of `year`, at `share` of their size.
    pub fn in_year(&self, year: i32, share: f64) -> Policy<'_> {
        let in_force =
            self.all.iter().map(|shock| InForce { shock, size: share * shock.size.at(year) });
        Policy { in_force: in_force.collect() }
    }
}

impl Policy<'_> {
    /// Shocks that overlap add up.
    fn sum(
        &self,
        instrument: Instrument,
        region: usize,
        partner: Option<usize>,
        good: usize,
    ) -> f64 {
        let applies =
            |shock: &Shock| shock.instrument == instrument && shock.applies(region, partner, good);
        self.in_force.iter().filter(|each| applies(each.shock)).map(|each| each.size).sum()
    }

    /// For an instrument that is not by good.
    pub fn for_region(&self, instrument: Instrument, region: usize) -> f64 {
        self.sum(instrument, region, None, 0)
    }

    /// What is added to each region's current account, given their GDP. The world's must sum to
    /// zero, so the regions with no such shock take the other side, in proportion to their GDP.
    pub fn extra_current_accounts(&self, gdp: &[f64]) -> Vec<f64> {
        let regions = || 0..gdp.len();
        let wanted: Vec<f64> =
            regions().map(|r| gdp[r] * self.for_region(Instrument::CurrentAccount, r)).collect();
        let all_are_shocked = wanted.iter().all(|&extra| extra != 0.0);
        let weight = |r: usize| if all_are_shocked || wanted[r] == 0.0 { gdp[r] } else { 0.0 };
        let (weights, total) = (regions().map(weight).sum::<f64>(), wanted.iter().sum::<f64>());
        regions().map(|r| wanted[r] - weight(r) / weights * total).collect()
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
