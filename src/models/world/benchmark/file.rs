//! A benchmark in TOML: `docs/world.md` gives the layout.

use std::collections::BTreeMap;
use std::fmt::Write;

use toml::{Table, Value};

use super::accounts::{Accounts, Benchmark, Flow, Good};
use super::keys::{countries_of, index_of};
use crate::data::Vintage;
use crate::error::{Error, Result};
use crate::{text, units};

const LISTS: [&str; 5] = ["regions", "goods", "public", "labor", "capital"];
const PLAIN: [(&str, Flow); 14] = [
    ("home_sales", Flow::HomeSales),
    ("transport_sales", Flow::TransportSales),
    ("sales_tax", Flow::SalesTax),
    ("consumption", Flow::Consumption),
    ("government", Flow::Government),
    ("investment", Flow::Investment),
    ("input_tax", Flow::InputTax),
    ("production_tax", Flow::ProductionTax),
    ("consumption_tax", Flow::ConsumptionTax),
    ("government_tax", Flow::GovernmentTax),
    ("investment_tax", Flow::InvestmentTax),
    ("income_tax", Flow::IncomeTax),
    ("capital_stock", Flow::CapitalStock),
    ("depreciation", Flow::Depreciation),
];
const DOTTED: [&str; 9] = [
    "exports",
    "export_tax",
    "duty",
    "margin",
    "inputs",
    "wages",
    "payroll_tax",
    "rents",
    "capital_tax",
];

fn names(table: &Table, key: &str, otherwise: &[&str]) -> Result<Vec<String>> {
    let Some(list) = table.get(key) else {
        return Ok(otherwise.iter().map(|&name| name.into()).collect());
    };
    let names: Option<Vec<String>> = list
        .as_array()
        .and_then(|list| list.iter().map(|name| name.as_str().map(text::slug)).collect());
    let distinct = |names: &Vec<String>| {
        names.iter().enumerate().all(|(index, name)| {
            !["", "all", "world"].contains(&name.as_str()) && !names[..index].contains(name)
        })
    };
    names.filter(distinct).ok_or_else(|| {
        Error::input(format!("{key} must be a list of different names, other than all and world"))
    })
}

/// Each value in nested tables, with its dotted key.
fn flatten<'a>(table: &'a Table, prefix: &str, found: &mut Vec<(String, &'a Value)>) {
    for (key, value) in table {
        match value.as_table() {
            Some(inner) => flatten(inner, &format!("{prefix}{key}."), found),
            None => found.push((format!("{prefix}{key}"), value)),
        }
    }
}

impl Benchmark {
    pub fn parse(text: &str, vintage: &Vintage) -> Result<Self> {
        let table: Table = text.parse().map_err(|error: toml::de::Error| {
            let line = error.span().map_or(1, |span| text[..span.start].matches('\n').count() + 1);
            Error::input(format!("line {line}: {}", error.message()))
        })?;
        let regions = names(&table, "regions", &[])?;
        let goods = names(&table, "goods", &[])?;
        let public = names(&table, "public", &[])?;
        if regions.is_empty() || goods.is_empty() {
            return Err(Error::input("a benchmark starts with lists of its regions and goods"));
        }
        let accounts = |(key, countries): (&String, _)| Accounts {
            key: key.clone(),
            countries,
            flows: BTreeMap::new(),
        };
        let mut benchmark = Self {
            goods: goods
                .iter()
                .map(|key| Good { public: public.contains(key), ..Good::new(key) })
                .collect(),
            regions: regions.iter().zip(countries_of(&regions, vintage)).map(accounts).collect(),
            labor_kinds: names(&table, "labor", &["labor"])?,
            capital_kinds: names(&table, "capital", &["capital"])?,
            remarks: Vec::new(),
        };
        for key in &public {
            index_of("good", key, &benchmark.good_keys())?;
        }
        for (key, flows) in table.iter().filter(|(key, _)| !LISTS.contains(&key.as_str())) {
            let region = index_of("region", &text::slug(key), &benchmark.region_keys())?;
            let mut found = Vec::new();
            if let Some(flows) = flows.as_table() {
                flatten(flows, "", &mut found);
            }
            for (name, value) in found {
                let (flow, values) = benchmark
                    .read_flow(&name, value)
                    .map_err(|error| error.at(format!("{key}.{name}")))?;
                benchmark.regions[region].flows.insert(flow, values);
            }
            // The file gives a rate, but only amounts can be added up when regions merge.
            let stock = benchmark.regions[region].total(Flow::CapitalStock);
            benchmark.regions[region]
                .flows
                .entry(Flow::Depreciation)
                .and_modify(|rate| rate[0] *= stock / 100.0);
        }
        Ok(benchmark)
    }

    fn read_flow(&self, key: &str, value: &Value) -> Result<(Flow, Vec<f64>)> {
        let parts: Vec<&str> = key.split('.').collect();
        let region = |key| index_of("region", key, &self.region_keys());
        let good = |key| index_of("good", key, &self.good_keys());
        // The kind may be left out where there is only one.
        let kind = |kinds: &[String], rest: &[&str]| match rest {
            [] if kinds.len() == 1 => Ok(0),
            _ => index_of(
                "kind",
                &rest.join("."),
                &kinds.iter().map(String::as_str).collect::<Vec<_>>(),
            ),
        };
        let flow = match parts[..] {
            ["exports", buyer] => Flow::Exports(region(buyer)?),
            ["export_tax", buyer] => Flow::ExportTax(region(buyer)?),
            ["duty", buyer] => Flow::Duty(region(buyer)?),
            ["margin", buyer, transport] => {
                Flow::Margin { buyer: region(buyer)?, transport: good(transport)? }
            }
            ["inputs", used] => Flow::Inputs(good(used)?),
            ["wages", ref rest @ ..] => Flow::Wages(kind(&self.labor_kinds, rest)?),
            ["payroll_tax", ref rest @ ..] => Flow::PayrollTax(kind(&self.labor_kinds, rest)?),
            ["rents", ref rest @ ..] => Flow::Rents(kind(&self.capital_kinds, rest)?),
            ["capital_tax", ref rest @ ..] => Flow::CapitalTax(kind(&self.capital_kinds, rest)?),
            _ => PLAIN.iter().find(|(name, _)| *name == key).map(|(_, flow)| *flow).ok_or_else(
                || {
                    let all = PLAIN
                        .iter()
                        .map(|(name, _)| *name)
                        .chain(DOTTED)
                        .filter(|name| *name != parts[0]);
                    Error::input(text::unknown("flow", key, all, "docs/world.md lists them"))
                },
            )?,
        };
        let number = |value: &Value| {
            value.as_float().or(value.as_integer().map(|n| n as f64)).filter(|n| n.abs() < 1e15)
        };
        let values = if flow.is_by_good() {
            let goods = self.goods.len();
            let list = value.as_array().filter(|list| list.len() == goods);
            list.and_then(|list| list.iter().map(number).collect()).ok_or_else(|| {
                Error::input(format!("write a list of {goods} numbers, one for each good"))
            })?
        } else {
            vec![number(value).ok_or_else(|| Error::input("write one number"))?]
        };
        Ok((flow, values))
    }

    pub fn key_of(&self, flow: Flow) -> String {
        let region = |index: usize| &self.regions[index].key;
        let good = |index: usize| &self.goods[index].key;
        match flow {
            Flow::Exports(buyer) => format!("exports.{}", region(buyer)),
            Flow::ExportTax(buyer) => format!("export_tax.{}", region(buyer)),
            Flow::Duty(buyer) => format!("duty.{}", region(buyer)),
            Flow::Margin { buyer, transport } => {
                format!("margin.{}.{}", region(buyer), good(transport))
            }
            Flow::Inputs(used) => format!("inputs.{}", good(used)),
            Flow::Wages(kind) => format!("wages.{}", self.labor_kinds[kind]),
            Flow::PayrollTax(kind) => format!("payroll_tax.{}", self.labor_kinds[kind]),
            Flow::Rents(kind) => format!("rents.{}", self.capital_kinds[kind]),
            Flow::CapitalTax(kind) => format!("capital_tax.{}", self.capital_kinds[kind]),
            _ => PLAIN.iter().find(|(_, plain)| *plain == flow).map_or("", |(name, _)| name).into(),
        }
    }

    /// The text that [`Benchmark::parse`] reads back.
    pub fn to_toml(&self) -> String {
        let public: Vec<&str> =
            self.goods.iter().filter(|good| good.public).map(|good| good.key.as_str()).collect();
        let mut text = format!(
            "regions = {:?}\ngoods = {:?}\npublic = {public:?}\n",
            self.region_keys(),
            self.good_keys()
        );
        let _ =
            writeln!(text, "labor = {:?}\ncapital = {:?}", self.labor_kinds, self.capital_kinds);
        for region in &self.regions {
            let _ = writeln!(text, "\n[{}]", region.key);
            for (&flow, values) in &region.flows {
                let scale = if flow == Flow::Depreciation {
                    100.0 / region.total(Flow::CapitalStock)
                } else {
                    1.0
                };
                let numbers = values
                    .iter()
                    .map(|value| units::exact(value * scale))
                    .collect::<Vec<_>>()
                    .join(", ");
                let numbers = if flow.is_by_good() { format!("[{numbers}]") } else { numbers };
                let _ = writeln!(text, "{} = {numbers}", self.key_of(flow));
            }
        }
        text
    }
}
