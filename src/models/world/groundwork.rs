//! The merged benchmark and the projections for its regions, which few edits change.

use std::sync::Arc;

use rayon::prelude::*;

use super::benchmark::{self, Benchmark, Grouping, REGION_GROUPS, SECTOR_GROUPS, index_of};
use super::choices::{Manufacturing, RegionDetail, SectorDetail};
use super::outlook::Outlook;
use super::targets::{self, Projected};
use crate::data::{Country, Dataset, IncomeGroup, Indicator, InputOutput, Vintage};
use crate::error::{Error, Result};
use crate::inputs::{Inputs, Value};
use crate::memo::{Cache, Same};
use crate::results::Results;
use crate::years::YearPath;

/// Regions times goods. The solver's memory grows with the square of it.
const MOST_INDUSTRIES: usize = 1000;

/// What both the families' defaults and the solve start from.
pub struct Groundwork {
    /// Before merging, and after.
    pub source: Arc<Benchmark>,
    pub benchmark: Benchmark,
    pub currency: &'static str,
    /// The convergence model's results.
    pub projection: Option<Arc<Results>>,
    /// By region: an imported baseline's indexes on the base year, for the years that it covers.
    pub imported_tfp: Vec<Vec<f64>>,
    pub imported_capital: Vec<Vec<f64>>,
    /// By region: the growth of each series of the projection, and whether it is rich.
    projected: Vec<[Option<YearPath>; 3]>,
    rich: Vec<bool>,
    checked: Result<()>,
}

/// All that the groundwork depends on.
#[derive(PartialEq)]
struct Key {
    source: Same<Benchmark>,
    groupings: [Grouping; 2],
    projection: Option<Same<Results>>,
    data: Dataset,
    span: (i32, i32),
}

impl Groundwork {
    pub fn of(inputs: &Inputs) -> Result<Arc<Self>> {
        static KEPT: Cache<Key, Arc<Groundwork>> = Cache::new();
        let recalled = inputs.memo(|| {
            let source = source(inputs)?;
            let regions = grouping(inputs, Dimension::Regions, &source.region_keys())?;
            let goods = grouping(inputs, Dimension::Sectors, &source.good_keys())?;
            if regions.keys.len() * goods.keys.len() > MOST_INDUSTRIES {
                return Err(Error::input(format!(
                    "the limit is {MOST_INDUSTRIES} regions times sectors; merge some"
                )));
            }
            let projection = inputs.linked.clone().and_then(Result::ok);
            let key = Key {
                source: Same(Arc::clone(&source)),
                groupings: [regions.clone(), goods.clone()],
                projection: projection.clone().map(Same),
                data: inputs.data,
                span: inputs.span(),
            };
            Ok(KEPT.get(key, || Arc::new(Self::new(inputs, source, [regions, goods], projection))))
        })?;
        Ok(Arc::clone(&*recalled))
    }

    fn new(
        inputs: &Inputs,
        source: Arc<Benchmark>,
        [regions, goods]: [Grouping; 2],
        projection: Option<Arc<Results>>,
    ) -> Self {
        let currency = if inputs.attachment("benchmark").is_some() {
            "the benchmark's money"
        } else {
            "billion base-year US$"
        };
        let benchmark = source.merged(&regions, &goods).without_negative_consumption();
        let imported = |indicator| {
            let outlooks = benchmark
                .regions
                .iter()
                .map(|region| Outlook { inputs, countries: &region.countries });
            outlooks.map(|outlook| outlook.index(indicator)).collect()
        };
        let (vintage, span) = (inputs.data.vintage, inputs.span());
        let of_region = |countries: &[&'static Country]| {
            let growth =
                |projection| targets::projected_growth(projection, countries, vintage, span);
            (
                projection.as_deref().map(growth).unwrap_or_default(),
                is_rich(countries, vintage, span.0),
            )
        };
        let (checked, (projected, rich)) = rayon::join(
            || benchmark.check(),
            || benchmark.regions.par_iter().map(|region| of_region(&region.countries)).unzip(),
        );
        Self {
            imported_tfp: imported(Indicator::TfpOutlook),
            imported_capital: imported(Indicator::CapitalOutlook),
            projected,
            rich,
            checked,
            benchmark,
            source,
            currency,
            projection,
        }
    }

    /// Refuses a benchmark that is out of balance.
    pub fn check(&self) -> Result<()> {
        self.checked.clone()
    }

    fn index_of(&self, region: &str) -> Option<usize> {
        self.benchmark.regions.iter().position(|accounts| accounts.key == region)
    }

    /// In percent a year.
    pub fn projected_growth(&self, region: &str, series: Projected) -> Option<&YearPath> {
        self.projected[self.index_of(region)?][series as usize].as_ref()
    }

    pub fn is_rich(&self, region: &str) -> Option<bool> {
        Some(self.rich[self.index_of(region)?])
    }
}

/// Whether most of the countries' GDP is in high-income ones.
fn is_rich(countries: &[&'static Country], vintage: &'static Vintage, year: i32) -> bool {
    let signed_gdp = |&country: &&'static Country| {
        let figure = |indicator| {
            Some(Dataset::of(vintage).facts(country, year).history(indicator)?.nearest(year)?.1)
        };
        let gdp = figure(Indicator::DollarGdpPerCapita)? * figure(Indicator::Population)?;
        Some(if vintage.income_group(country)? == IncomeGroup::High { gdp } else { -gdp })
    };
    countries.iter().filter_map(signed_gdp).sum::<f64>() > 0.0
}

fn source(inputs: &Inputs) -> Result<Arc<Benchmark>> {
    static BUILT_IN: Cache<&Vintage, Arc<Benchmark>> = Cache::new();
    let vintage = inputs.data.vintage;
    let year = vintage.input_output_year;
    let apart = inputs.holds(Manufacturing::Apart.chosen());
    match (inputs.attachment("benchmark"), inputs.attachment("io_table")) {
        (None, None) if apart => Err(Error::input(
            "the built-in table has manufacturing as one sector; give an io_table to keep its industries apart",
        )),
        (Some(_), Some(_)) => Err(Error::input("give benchmark or io_table, not both")),
        (Some(file), None) => {
            // The rest of the world is the vintage's other countries.
            let kept = file.memo.get(|| Ok(Cache::<&Vintage, Result<Arc<Benchmark>>>::new()))?;
            let parse = || Benchmark::parse(&file.text, vintage).map(Arc::new);
            kept.get(vintage, parse).map_err(|error| error.at(file.name("benchmark")))
        }
        (None, Some(file)) => {
            let kept = file.memo.get(|| Ok(Cache::<bool, Result<Arc<InputOutput>>>::new()))?;
            let parse = || InputOutput::parse(&file.text, apart).map(Arc::new);
            let table = kept.get(apart, parse).map_err(|error| error.at(file.name("io_table")))?;
            Ok(from_table(table, vintage, inputs.first_year()))
        }
        (None, None) if inputs.first_year() == year => Ok(BUILT_IN.get(vintage, || {
            Arc::new(benchmark::from_table(vintage.input_output(), vintage, year))
        })),
        (None, None) => Err(Error::input(format!(
            "the built-in table is for {year}; leave start_year at that, or give an io_table"
        ))),
    }
}

fn from_table(table: Arc<InputOutput>, vintage: &'static Vintage, year: i32) -> Arc<Benchmark> {
    static KEPT: Cache<(Same<InputOutput>, &Vintage, i32), Arc<Benchmark>, 1> = Cache::new();
    let construct = || Arc::new(benchmark::from_table(&table, vintage, year));
    KEPT.get((Same(Arc::clone(&table)), vintage, year), construct)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Dimension {
    Regions,
    Sectors,
}

/// The scenario's own merges, then the usual groups unless it asks for all.
fn grouping(inputs: &Inputs, dimension: Dimension, keys: &[&str]) -> Result<Grouping> {
    let (family, noun, usual, grouped) = match dimension {
        Dimension::Regions => {
            ("merge_regions", "region", &REGION_GROUPS[..], RegionDetail::Grouped.chosen())
        }
        Dimension::Sectors => {
            ("merge_sectors", "sector", &SECTOR_GROUPS[..], SectorDetail::Grouped.chosen())
        }
    };
    let grouped = inputs.holds(grouped);
    let usual_group = |key: &str| {
        let listed =
            usual.iter().find(|(_, members)| members.split(' ').any(|member| member == key));
        let country = dimension == Dimension::Regions && key.len() == 3;
        listed.map(|(group, _)| *group).or(country.then_some("row")).filter(|_| grouped)
    };
    let mut groups: Vec<Option<String>> =
        keys.iter().map(|key| Some(usual_group(key).unwrap_or(key).into())).collect();
    let mut merged = vec![false; keys.len()];
    for (name, members) in inputs.members(family) {
        if ["all", "world"].contains(&name.as_str()) {
            return Err(Error::input(format!(
                "{family}.{name}: that name is taken; choose another"
            )));
        }
        let Value::Text(members) = members else { continue };
        for member in members.split(", ") {
            let member = Country::named(member)
                .filter(|_| !keys.contains(&member))
                .map_or(member.into(), |c| c.iso3.to_lowercase());
            let old = index_of(noun, &member, keys)
                .map_err(|error| error.at(format!("{family}.{name}")))?;
            if std::mem::replace(&mut merged[old], true) {
                return Err(Error::input(format!("{family} names {member} twice; keep it in one")));
            }
            groups[old] = Some(name.clone());
        }
    }
    let order: Vec<&str> = usual.iter().map(|(group, _)| *group).filter(|_| grouped).collect();
    Ok(Grouping::by_key(groups, &order))
}
