//! From the resolved inputs to the merged benchmark, the elasticities and the targets.

use std::sync::{Arc, OnceLock};

use super::benchmark::{self, Benchmark, Grouping, REGION_GROUPS, SECTOR_GROUPS, index_of};
use super::calibration::{Elasticities, World};
use super::choices::{Manufacturing, RegionDetail, SectorDetail};
use super::dynamics::Setup;
use super::exogenous::Closure;
use super::outlook::Outlook;
use super::targets::{self, Growth, Projected};
use crate::data::{Country, Dataset, IncomeGroup, Indicator, InputOutput, Source, Vintage};
use crate::error::{Error, Result};
use crate::inputs::{Context, Found, Inputs, Value};
use crate::memo::Cache;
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
    /// By region, then series of the projection. Several defaults rest on each.
    projected: Vec<[OnceLock<Option<YearPath>>; 3]>,
}

impl Groundwork {
    pub fn of(inputs: &Inputs) -> Result<Arc<Self>> {
        inputs.memo(|| {
            let source = source(inputs)?;
            let regions = grouping(inputs, Dimension::Regions, &source.region_keys())?;
            let goods = grouping(inputs, Dimension::Sectors, &source.good_keys())?;
            if regions.keys.len() * goods.keys.len() > MOST_INDUSTRIES {
                return Err(Error::input(format!(
                    "the limit is {MOST_INDUSTRIES} regions times sectors; merge some"
                )));
            }
            let currency = if inputs.attachment("benchmark").is_some() {
                "the benchmark's money"
            } else {
                "billion base-year US$"
            };
            let projection = inputs.linked.clone().and_then(Result::ok);
            let benchmark = source.merged(&regions, &goods).without_negative_consumption();
            let imported = |indicator| {
                let outlooks = benchmark
                    .regions
                    .iter()
                    .map(|region| Outlook { inputs, countries: &region.countries });
                outlooks.map(|outlook| outlook.index(indicator)).collect()
            };
            Ok(Self {
                imported_tfp: imported(Indicator::TfpOutlook),
                imported_capital: imported(Indicator::CapitalOutlook),
                projected: vec![Default::default(); benchmark.regions.len()],
                benchmark,
                source,
                currency,
                projection,
            })
        })
    }

    /// In percent a year.
    fn projected_growth(
        &self,
        inputs: &Inputs,
        region: &str,
        series: Projected,
    ) -> Option<&YearPath> {
        let index = self.benchmark.regions.iter().position(|accounts| accounts.key == region)?;
        let countries = &self.benchmark.regions[index].countries;
        let work_out =
            || targets::projected_growth(self.projection.as_ref()?, countries, series, inputs);
        self.projected[index][series as usize].get_or_init(work_out).as_ref()
    }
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
            Ok(Arc::new(benchmark::from_table(&table, vintage, inputs.first_year())))
        }
        (None, None) if inputs.first_year() == year => Ok(BUILT_IN.get(vintage, || {
            Arc::new(benchmark::from_table(vintage.input_output(), vintage, year))
        })),
        (None, None) => Err(Error::input(format!(
            "the built-in table is for {year}; leave start_year at that, or give an io_table"
        ))),
    }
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

/// A family's default for one region or good.
fn default(inputs: &Inputs, groundwork: &Groundwork, family: &str, member: &str) -> Option<Found> {
    const USUAL: &str = "usual in the literature";
    let benchmark = &groundwork.benchmark;
    let good = || benchmark.goods.iter().find(|good| good.key == member);
    let region = || benchmark.regions.iter().find(|region| region.key == member);
    let projected = |series| {
        let path = groundwork.projected_growth(inputs, member, series)?.clone();
        Some(Found::new(
            Value::Path(path),
            Source::rule("the convergence model; before its first year, the data"),
        ))
    };
    let imported_or = |indicator, usual: Option<Found>| {
        let outlook = region().map(|region| Outlook { inputs, countries: &region.countries });
        outlook.and_then(|outlook| outlook.growth(indicator, usual.as_ref())).or(usual)
    };
    match family {
        "factor_elasticity" => Some(Found::assumed(good()?.factor_elasticity, USUAL)),
        "import_elasticity" => Some(Found::assumed(good()?.import_elasticity, USUAL)),
        "income_elasticity" => Some(Found::assumed(good()?.income_elasticity, USUAL)),
        "origin_elasticity" => Some(Found::assumed(
            2.0 * path(inputs, groundwork, "import_elasticity", member).ok()?.at(0),
            "twice the import elasticity",
        )),
        "frisch" => Some(Found::assumed(
            if is_rich(&region()?.countries, inputs.data.vintage, inputs.first_year()) {
                -1.1
            } else {
                -1.5
            },
            "-1.1 if rich, else -1.5",
        )),
        "target_growth" => imported_or(Indicator::GdpOutlook, projected(Projected::Gdp)),
        "labor_growth" => imported_or(Indicator::LaborOutlook, projected(Projected::Labor)),
        "population_growth" => {
            imported_or(Indicator::PopulationOutlook, projected(Projected::Population))
        }
        "saving_growth" => {
            let held = || Found::assumed(0.0, "nothing projects this region's saving rate");
            let usual = life_cycle_saving(inputs, groundwork, member);
            imported_or(Indicator::SavingOutlook, Some(usual.unwrap_or_else(held)))
        }
        _ => None,
    }
}

/// People save while they work, so the saving rate moves in proportion to workers per head. Before
/// the projection starts it is held, since a slump in employment is no change in age.
fn life_cycle_saving(inputs: &Inputs, groundwork: &Groundwork, region: &str) -> Option<Found> {
    let projection = groundwork
        .projection
        .as_ref()
        .filter(|_| inputs.data.vintage.rules.follows_whole_outlook)?;
    let growth = |series| groundwork.projected_growth(inputs, region, series);
    let (labor, people) = (growth(Projected::Labor)?, growth(Projected::Population)?);
    let path = labor.map(|year, labor| {
        let per_head = (100.0 + labor) / (100.0 + people.at(year));
        if year > projection.first_year { 100.0 * (per_head - 1.0) } else { 0.0 }
    });
    Some(Found {
        value: Value::Path(path),
        ..Found::assumed(0.0, "saving moves with workers per head")
    })
}

/// The rule for the default of every family by region or good.
pub fn by_member(context: &Context) -> Option<Found> {
    default(
        context.inputs,
        &*Groundwork::of(context.inputs).ok()?,
        context.input.name(),
        context.member,
    )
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

/// A member's value: its own, else that given for all, else its default.
fn path(inputs: &Inputs, groundwork: &Groundwork, family: &str, member: &str) -> Result<YearPath> {
    let given = inputs.members(family).get(member).or(inputs.members(family).get("all")).cloned();
    let value = given.or_else(|| Some(default(inputs, groundwork, family, member)?.value));
    value.and_then(|value| value.path()).ok_or_else(|| {
        Error::input(format!("no projection covers {member}; give {family}.{member}"))
    })
}

pub fn setup(inputs: &Inputs, groundwork: &Groundwork) -> Result<Setup> {
    let benchmark = &groundwork.benchmark;
    benchmark.check()?;
    let (regions, goods) = (benchmark.region_keys(), benchmark.good_keys());
    let by_region =
        ["frisch", "target_growth", "labor_growth", "population_growth", "saving_growth"]
            .map(|family| (family, "region", &regions));
    let by_good =
        ["factor_elasticity", "import_elasticity", "origin_elasticity", "income_elasticity"]
            .map(|family| (family, "good", &goods));
    for (family, what, keys) in by_region.into_iter().chain(by_good) {
        for member in inputs.members(family).keys().filter(|member| *member != "all") {
            index_of(what, member, keys).map_err(|error| error.at(format!("{family}.{member}")))?;
        }
    }

    let number = |family: &str, member: &str| {
        Ok::<_, Error>(path(inputs, groundwork, family, member)?.at(0))
    };
    let elasticities = |good: &&str| {
        let factors = number("factor_elasticity", good)?;
        Ok(Elasticities {
            factors,
            kinds: factors * inputs.number("kinds_elasticity_ratio")?,
            imports: number("import_elasticity", good)?,
            origins: number("origin_elasticity", good)?,
            income: number("income_elasticity", good)?,
        })
    };
    let elasticities: Vec<_> = goods.iter().map(elasticities).collect::<Result<_>>()?;
    let frisch: Vec<f64> =
        regions.iter().map(|region| number("frisch", region)).collect::<Result<_>>()?;
    let others = [
        inputs.number("sales_elasticity")?,
        inputs.number("destination_elasticity")?,
        inputs.number("investment_elasticity")?,
    ];
    let world = World::new(benchmark, &elasticities, &frisch, others);

    let growth = |region: &&str| {
        let rate = |family| {
            Ok::<_, Error>(
                path(inputs, groundwork, family, region)?.map(|_, percent| percent / 100.0),
            )
        };
        Ok(Growth {
            gdp: rate("target_growth")?,
            labor: rate("labor_growth")?,
            population: rate("population_growth")?,
            saving_rate: rate("saving_growth")?,
        })
    };
    let growth: Vec<Growth> = regions.iter().map(growth).collect::<Result<_>>()?;
    let current_accounts: Vec<f64> =
        world.regions.iter().map(|region| region.current_account).collect();
    Ok(Setup {
        first_year: inputs.first_year(),
        targets: targets::targets(&growth, &current_accounts, inputs.span()),
        closure: Closure { price_level: 1.0, omitted: world.largest() },
        world,
    })
}
