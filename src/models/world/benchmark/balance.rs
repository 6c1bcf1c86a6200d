//! What a benchmark must satisfy for the model to reproduce it.

use super::accounts::{Accounts, Benchmark, Flow};
use crate::error::{Error, Result};
use crate::units::{exact, rounded};

/// The reference scenario absorbs nothing, so the accounts must balance this closely.
const TOLERANCE: f64 = 1e-8;

fn require(holds: bool, otherwise: impl FnOnce() -> String) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::input(otherwise())) }
}

fn balances(
    what: &str,
    (left_is, left): (&str, f64),
    (right_is, right): (&str, f64),
) -> Result<()> {
    require((left - right).abs() <= TOLERANCE * left.abs().max(right.abs()), || {
        let [left, right] = [left, right].map(|value| exact(rounded(value, 6)));
        format!(
            "the benchmark does not balance: for {what}, {left_is} {left} but {right_is} {right}"
        )
    })
}

impl Benchmark {
    pub fn check(&self) -> Result<()> {
        for (index, region) in self.regions.iter().enumerate() {
            for (good, name) in self.good_keys().into_iter().enumerate() {
                let what = format!("{name} in {}", region.key);
                self.check_signs(region, good, &what)?;
                self.check_balances(index, good, &what)?;
            }
            self.check_totals(region)?;
        }
        for (transport, name) in self.good_keys().into_iter().enumerate() {
            let sold =
                self.regions.iter().map(|region| region.get(Flow::TransportSales, transport)).sum();
            let flows = self.regions.iter().flat_map(|region| &region.flows);
            let used = flows
                .filter(|(flow, _)| matches!(flow, Flow::Margin { transport: used, .. } if *used == transport))
                .flat_map(|(_, values)| values)
                .sum();
            balances(&format!("transport by {name}"), ("sales are", sold), ("margins are", used))?;
        }
        Ok(())
    }

    fn check_signs(&self, region: &Accounts, good: usize, what: &str) -> Result<()> {
        let vital = [
            ("home sales", region.get(Flow::HomeSales, good)),
            ("wages", region.labor_cost(good)),
            ("capital income", region.capital_cost(good)),
        ];
        for (name, value) in vital {
            require(value > 0.0, || {
                format!("{what} has no {name}; merge it with another sector or region")
            })?;
        }
        for (&flow, values) in region.flows.iter().filter(|(flow, _)| flow.is_by_good()) {
            let base = match flow {
                Flow::ExportTax(buyer) | Flow::Margin { buyer, .. } | Flow::Duty(buyer) => {
                    region.get(Flow::Exports(buyer), good)
                }
                Flow::PayrollTax(kind) => region.get(Flow::Wages(kind), good),
                Flow::CapitalTax(kind) => region.get(Flow::Rents(kind), good),
                Flow::InputTax => region.inputs(good),
                Flow::SalesTax => region.get(Flow::HomeSales, good),
                Flow::ProductionTax => region.labor_cost(good) + region.capital_cost(good),
                _ => {
                    require(values[good] >= 0.0, || {
                        format!(
                            "{} of {what} is negative; merge it with another sector or region",
                            self.key_of(flow)
                        )
                    })?;
                    continue;
                }
            };
            let fits = values[good] == 0.0 || (base > 0.0 && base + values[good] > 0.0);
            require(fits, || {
                format!(
                    "{} of {what} has nothing to fall on, or cancels all of it",
                    self.key_of(flow)
                )
            })?;
        }
        Ok(())
    }

    fn check_balances(&self, index: usize, good: usize, what: &str) -> Result<()> {
        let region = &self.regions[index];
        let taxes = region.get(Flow::InputTax, good) + region.get(Flow::ProductionTax, good);
        let costs =
            region.inputs(good) + region.labor_cost(good) + region.capital_cost(good) + taxes;
        balances(what, ("sales are", region.output(good)), ("costs are", costs))?;

        let supply = region.get(Flow::HomeSales, good)
            + self.imports(index, good)
            + region.get(Flow::SalesTax, good);
        let final_use: f64 = [Flow::Consumption, Flow::Government, Flow::Investment]
            .map(|flow| region.get(flow, good))
            .iter()
            .sum();
        balances(
            what,
            ("supply is", supply),
            ("use is", region.total(Flow::Inputs(good)) + final_use),
        )
    }

    fn check_totals(&self, region: &Accounts) -> Result<()> {
        let wages = (0..self.labor_kinds.len()).map(Flow::Wages);
        for flow in [Flow::Consumption, Flow::Government, Flow::Investment, Flow::CapitalStock]
            .into_iter()
            .chain(wages)
        {
            require(region.total(flow) > 0.0, || {
                format!("{} has no {}", region.key, self.key_of(flow))
            })?;
        }
        let depreciation = region.total(Flow::Depreciation) / region.total(Flow::CapitalStock);
        require((0.0..1.0).contains(&depreciation), || {
            format!("depreciation in {} must be from 0 to 100%", region.key)
        })?;
        require(self.goods.iter().any(|good| !good.public), || {
            "at least one industry must be private".into()
        })
    }
}
