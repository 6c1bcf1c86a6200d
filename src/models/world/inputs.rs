//! The inputs of the world model.

use super::assumptions::by_member;
use super::benchmark::{Benchmark, label};
use super::choices::{Manufacturing, RegionDetail, Revenue, SectorDetail};
use super::groundwork::Groundwork;
use crate::data::{Country, Source};
use crate::error::{Error, Result};
use crate::inputs::{Choices, Context, Family, Found, Group, Input, Inputs, Listed, Part, Value};
use crate::text;
use crate::units::Unit;

pub static GROUPS: &[Group] = &[
    Group { title: "Tariffs", inputs: TARIFFS },
    Group { title: "Other shocks", inputs: SHOCKS },
    Group { title: "Budget and welfare", inputs: APPRAISAL },
    Group { title: "Reference scenario", inputs: REFERENCE },
    Group { title: "Benchmark", inputs: BENCHMARK },
    Group { title: "Elasticities", inputs: ELASTICITIES },
];

/// Whether each name is one of the benchmark's is known only once all inputs are read.
fn member(typed: &str) -> Result<String> {
    let parts: Vec<String> = typed.split('.').map(text::slug).collect();
    if parts.iter().any(String::is_empty) {
        Err(Error::input("a name needs a letter or a digit"))
    } else {
        Ok(parts.join("."))
    }
}

/// Codes stay short: a route has two regions and a good to name.
fn short_label(member: &str) -> String {
    let name = |key: &str| match Country::with_code(&key.to_uppercase()) {
        Some(country) => country.iso3.clone(),
        None if key == "all" => key.into(),
        None => label(key),
    };
    match member.split('.').collect::<Vec<_>>()[..] {
        [levier, partner, "all"] => format!("{} on {}", name(levier), name(partner)),
        [levier, partner, good] => format!("{} on {} {good}", name(levier), name(partner)),
        [region, good] if good != "all" => format!("{} {good}", name(region)),
        [first, ..] => name(first),
        [] => String::new(),
    }
}

fn keys(inputs: &Inputs, of: fn(&Benchmark) -> Vec<&str>) -> Vec<String> {
    Groundwork::of(inputs)
        .map(|groundwork| of(&groundwork.benchmark).into_iter().map(Into::into).collect())
        .unwrap_or_default()
}

fn part(inputs: &Inputs, title: &'static str, of: fn(&Benchmark) -> Vec<&str>) -> Part {
    let named = keys(inputs, of).into_iter().map(|key| (key.clone(), label(&key)));
    Part { title, options: std::iter::once(("all".into(), "All".into())).chain(named).collect() }
}

const fn open(invitation: &'static str, parts: fn(&Inputs) -> Vec<Part>) -> Family {
    Family {
        member,
        label: short_label,
        all: |_| Vec::new(),
        check: None,
        listed: Listed::Open(invitation, parts),
    }
}

fn route(inputs: &Inputs, partner: &'static str) -> Vec<Part> {
    vec![
        part(inputs, "Levied by", Benchmark::region_keys),
        part(inputs, partner, Benchmark::region_keys),
        part(inputs, "On which good", Benchmark::good_keys),
    ]
}

fn sector(inputs: &Inputs) -> Vec<Part> {
    vec![
        part(inputs, "Levied by", Benchmark::region_keys),
        part(inputs, "On which sector", Benchmark::good_keys),
    ]
}

fn name(_: &Inputs) -> Vec<Part> {
    vec![Part { title: "Its name", options: Vec::new() }]
}

fn can_merge(inputs: &Inputs) -> Result<()> {
    Groundwork::of(inputs).map(drop)
}

static TARIFF: Family = open("Add a tariff…", |inputs| route(inputs, "On imports from"));
static EXPORT_TAX: Family = open("Add an export tax…", |inputs| route(inputs, "On exports to"));
static SALES_TAX: Family = open("Add a sales tax…", sector);
static PRODUCTION_TAX: Family = open("Add a production tax…", sector);
static MERGED_REGION: Family = Family { check: Some(can_merge), ..open("Merge regions…", name) };
static MERGED_SECTOR: Family = Family { check: Some(can_merge), ..open("Merge sectors…", name) };
static REGION: Family = Family {
    member,
    label: short_label,
    all: |inputs| keys(inputs, Benchmark::region_keys),
    check: None,
    listed: Listed::ByRegion(|region| {
        !region.is_empty() && region != "world" && !region.contains('.')
    }),
};
/// Shocks have no default worth listing.
static SHOCKED: Family = Family { all: |_| Vec::new(), ..REGION };
static GOOD: Family = Family {
    member,
    label: |good| good.replace('-', " "),
    all: |inputs| keys(inputs, Benchmark::good_keys),
    check: None,
    listed: Listed::Always,
};

const fn points(
    key: &'static str,
    label: &'static str,
    family: &'static Family,
    min: f64,
    max: f64,
) -> Input {
    Input::path(key, label, Unit { decimals: 1, ..Unit::POINTS })
        .range(min, max)
        .step(1.0)
        .no_fractions(0.49)
        .for_each(family)
        .setting(0.0)
        .shock()
}

const fn percent(key: &'static str, label: &'static str) -> Input {
    Input::path(key, label, Unit::percent("% more", 1))
        .range(-90.0, 500.0)
        .step(1.0)
        .for_each(&SHOCKED)
        .setting(0.0)
        .shock()
}

const TARIFFS: &[Input] =
    &[points("extra_tariff.IMPORTER.EXPORTER.GOOD", "Tariff", &TARIFF, -90.0, 2000.0)
        .step(5.0)
        .named_by_heading()
        .help("Added to the duty that the benchmark already has.")];

const SHOCKS: &[Input] = &[
    percent("productivity.REGION", "Productivity")
        .help("Above its level in the reference scenario.")
        .equation("[001]"),
    percent("labor_supply.REGION", "Labor").help("Above its level in the reference scenario."),
    percent("public_spending.REGION", "Public spending")
        .help("Real purchases above the reference's. Households pay; if revenue is saved, investment does.")
        .equation("[017]"),
percent("public_investment.REGION", "Public investment")
 .help("New capital in the public sectors, above the reference's. It displaces private investment.").equation("[018]"),
points("extra_current_account.REGION", "Current account", &SHOCKED, -50.0, 50.0)
 .help("Added to the balance, in percent of the reference's GDP. The other regions take the other side.").equation("[013]"),
    points("extra_saving.REGION", "Saving", &SHOCKED, -90.0, 90.0)
        .help("Added to the part of disposable income that households save.")
        .equation("[002]"),
    points("extra_income_tax.REGION", "Income tax", &SHOCKED, -90.0, 90.0)
        .help("Added to the rate on households' income.")
        .equation("[012]"),
    points("extra_payroll_tax.REGION", "Payroll tax", &SHOCKED, -90.0, 500.0)
        .help("Added to the rate on wages."),
    points("extra_capital_tax.REGION", "Capital tax", &SHOCKED, -90.0, 500.0)
        .help("Added to the rate on the use of capital."),
    points("extra_sales_tax.REGION.GOOD", "Sales tax", &SALES_TAX, -90.0, 500.0)
        .help("Added to the rate on a good, home-made or imported."),
    points("extra_production_tax.REGION.GOOD", "Production tax", &PRODUCTION_TAX, -90.0, 500.0)
        .help("Added to the rate on an industry's costs."),
    points("extra_export_tax.EXPORTER.IMPORTER.GOOD", "Export tax", &EXPORT_TAX, -90.0, 2000.0)
        .help("Added to the rate on a route's exports."),
];

fn usual_revenue(context: &Context) -> Option<Found> {
    let rebates = context.inputs.data.vintage.rules.rebates_revenue;
    let revenue = if rebates { Revenue::Rebated } else { Revenue::Saved };
    described(revenue.declared().key, Source::Setting)
}

const APPRAISAL: &[Input] = &[
    Input::choice::<Revenue>("New revenue")
        .rule(usual_revenue)
        .help("What becomes of the revenue that a shock raises or loses."),
    Input::number("discount_rate", "Discount rate", Unit::GROWTH)
        .range(0.0, 30.0)
        .step(0.5)
        .shared()
        .assumed(3.0, "a usual social discount rate")
        .help("At which welfare is summed over the years."),
];

const fn growth(key: &'static str, label: &'static str) -> Input {
    Input::path(key, label, Unit::GROWTH)
        .range(-50.0, 50.0)
        .step(0.1)
        .for_each(&REGION)
        .shared()
        .rule(by_member)
}

fn described(words: &str, source: Source) -> Option<Found> {
    Some(Found::new(Value::Text(words.into()), source))
}

const REFERENCE: &[Input] = &[
    Input::link("targets_from", "Targets from", "convergence")
        .shared()
        .rule(|_| described("business as usual", Source::rule("the convergence model's defaults")))
        .help("The convergence scenario that supplies GDP, labor and population."),
    growth("target_growth.REGION", "GDP growth")
        .help("TFP is found so that the reference scenario follows it.")
        .passage("section 1.1"),
    growth("labor_growth.REGION", "Labor growth")
        .help("Of the labor force, in every kind alike.")
        .passage("section 1.3"),
    growth("population_growth.REGION", "People growth")
        .help("It moves the consumption that households are committed to.")
        .passage("section 1.3"),
    growth("saving_growth.REGION", "Saving trend")
        .help("The proportional change of the national saving rate.")
        .equation("[005]"),
    Input::year("end_year", "Last year", 2050)
        .range(1901.0, 2100.0)
        .help("The projection can run to 2100."),
];

/// A benchmark of the user's own is left as it is.
fn usual_detail(context: &Context) -> Option<Found> {
    let own = context.given.contains_key("benchmark");
    let detail = if own { RegionDetail::All } else { RegionDetail::Grouped };
    described(detail.declared().key, Source::Setting)
}

fn key_list(typed: &str) -> Result<String> {
    let keys: Vec<String> =
        typed.split([',', ';']).map(text::slug).filter(|key| !key.is_empty()).collect();
    if keys.is_empty() {
        Err(Error::input("name at least one, with commas between"))
    } else {
        Ok(keys.join(", "))
    }
}

fn built_in(context: &Context) -> Option<Found> {
    let own = context.given.contains_key("benchmark");
    let year = context.inputs.data.vintage.input_output_year;
    let source = "OECD input-output tables, with parts constructed from PWT 11.0";
    described(&format!("OECD {year}"), Source::Published(source.into()))
        .filter(|_| !own)
        .map(|found| found.filled(true))
}

fn built_in_year(context: &Context) -> Option<Found> {
    let year = context.inputs.data.vintage.input_output_year;
    Some(Found::new(Value::Number(year.into()), Source::Setting))
}

const BENCHMARK: &[Input] = &[
    Input::choice::<RegionDetail>("Regions")
        .shared()
        .rule(usual_detail)
        .help("More detail takes longer to solve."),
    Input::choice::<SectorDetail>("Sectors")
        .shared()
        .rule(usual_detail)
        .help("More detail takes longer to solve."),
    Input::choice::<Manufacturing>("Manufacturing")
        .shared()
        .help("Whether a table of your own keeps its manufacturing industries apart."),
    Input::text("merge_regions.NAME", "Region")
        .for_each(&MERGED_REGION)
        .shared()
        .tidied(key_list)
        .help("The table's regions that make up this one, such as can, mex, usa."),
    Input::text("merge_sectors.NAME", "Sector")
        .for_each(&MERGED_SECTOR)
        .shared()
        .tidied(key_list)
        .help("The table's sectors that make up this one, such as mining, energy."),
    Input::file("io_table", "Table")
        .shared()
        .rule(built_in)
        .help("An inter-country table in the OECD's or WIOD's wide layout, as CSV."),
    Input::file("benchmark", "Own benchmark")
        .shared()
        .help("Accounts of your own in TOML, with any taxes, margins and kinds of factor."),
    Input::year("start_year", "The table's year", 0)
        .rule(built_in_year)
        .range(1900.0, 2099.0)
        .help("The base year of every index."),
];

const fn elasticity(key: &'static str, label: &'static str) -> Input {
    Input::number(key, label, Unit::NONE).range(0.05, 30.0).step(0.1).shared()
}

const fn by_good(key: &'static str, label: &'static str) -> Input {
    elasticity(key, label).for_each(&GOOD).shared().rule(by_member)
}

const ELASTICITIES: &[Input] = &[
    by_good("import_elasticity.GOOD", "Imports").help("Between the home good and imports."),
    by_good("origin_elasticity.GOOD", "Origins").help("Among the regions that imports come from."),
    by_good("factor_elasticity.GOOD", "Factors")
        .help("Between labor and capital.")
        .equation("[001]"),
    by_good("income_elasticity.GOOD", "Income")
        .help("Of households' demand, before scaling to a mean of 1."),
    Input::number("frisch.REGION", "Frisch", Unit::NONE)
        .range(-20.0, -0.2)
        .step(0.1)
        .for_each(&REGION)
        .shared()
        .rule(by_member)
        .help("Minus consumption over its uncommitted part."),
    elasticity("sales_elasticity", "Home or export")
        .rule(|_| from_program(2.0))
        .help("Among home sales, exports and transport."),
    elasticity("destination_elasticity", "Destinations")
        .rule(|_| from_program(3.0))
        .help("Among the regions that exports go to."),
    elasticity("investment_elasticity", "Investment")
        .range(0.0, 10.0)
        .rule(|_| from_program(2.0))
        .help("How strongly new capital goes where rentals are high."),
    elasticity("kinds_elasticity_ratio", "Kinds of a factor")
        .rule(|_| from_program(2.0))
        .help("Among kinds of labor or capital, as a multiple of that between the two."),
];

/// The paper gives no value for these.
fn from_program(number: f64) -> Option<Found> {
    Some(Found::new(Value::Number(number), Source::Published("the PEP-w-t program".into())))
}
