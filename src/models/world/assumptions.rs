//! From the resolved inputs to the elasticities and the targets.

use super::benchmark::index_of;
use super::calibration::{Elasticities, World};
use super::dynamics::Setup;
use super::exogenous::Closure;
use super::groundwork::Groundwork;
use super::outlook::Outlook;
use super::targets::{self, Growth, Projected};
use crate::data::{Indicator, Source};
use crate::error::{Error, Result};
use crate::inputs::{Context, Found, Inputs, Value};
use crate::years::YearPath;

/// A family's default for one region or good.
fn default(inputs: &Inputs, groundwork: &Groundwork, family: &str, member: &str) -> Option<Found> {
    const USUAL: &str = "usual in the literature";
    let benchmark = &groundwork.benchmark;
    let good = || benchmark.goods.iter().find(|good| good.key == member);
    let region = || benchmark.regions.iter().find(|region| region.key == member);
    let projected = |series| {
        let path = groundwork.projected_growth(member, series)?.clone();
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
            if groundwork.is_rich(member)? { -1.1 } else { -1.5 },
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
    let growth = |series| groundwork.projected_growth(region, series);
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
    groundwork.check()?;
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
