//! A benchmark from an input-output table. What such a table lacks is constructed from the Penn
//! World Table, country by country, before any merging.

use std::collections::BTreeMap;

use rayon::prelude::*;

use super::accounts::{Accounts, Benchmark, Flow, Good};
use super::keys::countries_of;
use crate::data::{Basis, Country, Dataset, Economy, Indicator, InputOutput, Purchaser, Vintage};
use crate::text;

/// Tables are in millions, and benchmarks made from them in billions.
const BILLIONS: f64 = 1e-3;
/// The most of the public industries' output for consumption that the government is given.
const MOST_PUBLIC: f64 = 0.9;

const CONSTRUCTED: &str = "Constructed, not observed: the split of value added between wages and capital, capital stocks and \
    depreciation (from PWT 11.0), the income tax, and government consumption where the table has none. Existing duties are among \
    the product taxes, so a tariff here comes on top of them.";

pub fn from_table(table: &InputOutput, vintage: &'static Vintage, year: i32) -> Benchmark {
    let goods: Vec<Good> = table
        .industries
        .iter()
        .map(|of| Good { key: of.key.into(), ..Good::new(of.section) })
        .collect();
    let keys: Vec<String> =
        table.economies.iter().map(|economy| text::slug(&economy.code)).collect();
    let countries = countries_of(&keys, vintage);
    let ratios = |own: &Vec<&'static Country>| {
        let countries = if own.is_empty() { vintage.countries() } else { own.clone() };
        Ratios::of(countries, Dataset::of(vintage), year)
    };
    let region = |(index, (economy, countries)): (usize, (&Economy, Vec<&'static Country>))| {
        let mut flows = observed(economy, index);
        let moved = move_negative_investment(&mut flows);
        construct(&mut flows, economy, &ratios(&countries), &goods);
        flows.values_mut().flatten().for_each(|value| *value *= BILLIONS);
        (Accounts { key: keys[index].clone(), countries, flows }, moved)
    };
    let (regions, moved): (_, Vec<f64>) =
        table.economies.par_iter().zip(countries).enumerate().map(region).unzip();
    let moved: f64 = moved.iter().sum();

    let mut remarks = [&[CONSTRUCTED.to_owned()], &table.remarks[..]].concat();
    if moved > 0.0 {
        remarks.push(format!("Falls in stocks of {moved:.0} million, which made investment negative, were moved to other uses."));
    }
    let benchmark = Benchmark {
        goods,
        regions,
        labor_kinds: vec!["labor".into()],
        capital_kinds: vec!["capital".into()],
        remarks,
    };
    benchmark.without_absent_goods()
}

type Flows = BTreeMap<Flow, Vec<f64>>;

fn observed(economy: &Economy, index: usize) -> Flows {
    let size = economy.sold.len();
    let by_good = |value: &dyn Fn(usize) -> f64| (0..size).map(value).collect::<Vec<f64>>();
    let bought_by = |purchaser: usize| by_good(&|good| economy.bought[good][purchaser]);
    let mut flows = Flows::from([
        (Flow::HomeSales, by_good(&|good| economy.sold[good][index])),
        (
            Flow::Consumption,
            by_good(&|good| {
                economy.bought[good][Purchaser::HOUSEHOLDS]
                    + economy.bought[good][Purchaser::ABROAD]
            }),
        ),
        (Flow::Government, bought_by(Purchaser::GOVERNMENT)),
        (Flow::Investment, bought_by(Purchaser::INVESTMENT)),
        (Flow::InputTax, economy.taxes[Purchaser::FIRST_INDUSTRY..].into()),
        (
            Flow::ConsumptionTax,
            vec![economy.taxes[Purchaser::HOUSEHOLDS] + economy.taxes[Purchaser::ABROAD]],
        ),
        (Flow::GovernmentTax, vec![economy.taxes[Purchaser::GOVERNMENT]]),
        (Flow::InvestmentTax, vec![economy.taxes[Purchaser::INVESTMENT]]),
    ]);
    let buyers = (0..economy.sold[0].len()).filter(|&buyer| buyer != index);
    flows.extend(
        buyers.map(|buyer| (Flow::Exports(buyer), by_good(&|good| economy.sold[good][buyer]))),
    );
    flows.extend((0..size).map(|good| {
        (Flow::Inputs(good), economy.bought[good][Purchaser::FIRST_INDUSTRY..].into())
    }));
    flows
}

/// Moves it to consumption, and returns how much that was. If consumption of the good is too
/// small even after merging, see `stocks`.
fn move_negative_investment(flows: &mut Flows) -> f64 {
    let falls: Vec<f64> = flows[&Flow::Investment].iter().map(|value| value.min(0.0)).collect();
    for (flow, sign) in [(Flow::Investment, -1.0), (Flow::Consumption, 1.0)] {
        flows
            .entry(flow)
            .or_default()
            .iter_mut()
            .zip(&falls)
            .for_each(|(value, fall)| *value += sign * fall);
    }
    -falls.iter().sum::<f64>()
}

fn construct(flows: &mut Flows, economy: &Economy, ratios: &Ratios, goods: &[Good]) {
    let total = |flows: &Flows, flow| flows[&flow].iter().sum::<f64>();
    // Exactly what makes costs equal sales, whatever the rounding of the table.
    let value_added: Vec<f64> = (0..goods.len())
        .map(|industry| economy.output(industry) - economy.purchases(industry))
        .collect();
    let part = |share: f64| value_added.iter().map(|value| value * share).collect();
    flows.insert(Flow::Wages(0), part(ratios.labor_share));
    flows.insert(Flow::Rents(0), part(1.0 - ratios.labor_share));
    let product_taxes: f64 = economy.taxes.iter().sum();
    let stock = ratios.capital * (value_added.iter().sum::<f64>() + product_taxes);
    flows.extend([
        (Flow::CapitalStock, vec![stock]),
        (Flow::Depreciation, vec![ratios.depreciation * stock]),
    ]);

    if total(flows, Flow::Government) == 0.0 {
        let wanted = ratios.government
            * (total(flows, Flow::Consumption) + total(flows, Flow::ConsumptionTax));
        let at_home = |public| {
            (0..goods.len())
                .filter(|&good| goods[good].public == public)
                .map(|good| economy.bought[good][Purchaser::HOUSEHOLDS])
                .sum::<f64>()
        };
        let of_public = (wanted / at_home(true)).min(MOST_PUBLIC);
        let of_private = (wanted - of_public * at_home(true)).max(0.0) / at_home(false);
        let share = |good: usize| if goods[good].public { of_public } else { of_private };
        let government: Vec<f64> = (0..goods.len())
            .map(|good| share(good) * economy.bought[good][Purchaser::HOUSEHOLDS])
            .collect();
        flows
            .entry(Flow::Consumption)
            .or_default()
            .iter_mut()
            .zip(&government)
            .for_each(|(all, part)| *all -= part);
        flows.insert(Flow::Government, government);
    }
    let spending = total(flows, Flow::Government) + total(flows, Flow::GovernmentTax);
    flows.insert(Flow::IncomeTax, vec![(spending - product_taxes).max(0.0)]);
}

/// From the Penn World Table, as fractions.
struct Ratios {
    labor_share: f64,
    /// The capital stock over GDP, both at current prices.
    capital: f64,
    depreciation: f64,
    /// Of all consumption.
    government: f64,
}

impl Ratios {
    /// Weighted means over the countries that have the figure or, if none has, the income group's.
    fn of(countries: Vec<&'static Country>, data: Dataset, year: i32) -> Self {
        let figure = |country, indicator| {
            Some(data.facts(country, year).history(indicator)?.nearest(year)?.1)
        };
        let with_gdp = |&country: &&'static Country| {
            let per_capita = figure(country, Indicator::DollarGdpPerCapita)?;
            Some((country, per_capita * figure(country, Indicator::Population)?))
        };
        let with_gdp: Vec<_> = countries.iter().filter_map(with_gdp).collect();
        let mean = |indicator, weight: Option<Indicator>| {
            let weighted = |&(country, gdp): &(&'static Country, f64)| {
                Some((
                    figure(country, indicator)?,
                    gdp * weight.map_or(Some(1.0), |weight| figure(country, weight))?,
                ))
            };
            // Reading is the slow part. The sum stays in order, so that it is the same each time.
            let weighted: Vec<_> = with_gdp.par_iter().filter_map(weighted).collect();
            let (sum, weights) = weighted
                .into_iter()
                .fold((0.0, 0.0), |(s, w), (value, weight)| (s + value * weight, w + weight));
            let of_group = || {
                data.facts(countries[0], year).estimate(
                    indicator,
                    Basis::IncomeGroup,
                    Basis::Latest,
                )
            };
            if weights > 0.0 {
                sum / weights
            } else {
                of_group().map_or(f64::NAN, |estimate| estimate.value)
            }
        };
        Self {
            labor_share: mean(Indicator::LaborShare, None) / 100.0,
            capital: mean(Indicator::CapitalValue, None),
            depreciation: mean(Indicator::Depreciation, Some(Indicator::CapitalValue)) / 100.0,
            government: mean(Indicator::GovernmentShare, Some(Indicator::ConsumptionShare)) / 100.0,
        }
    }
}
