//! The inputs of the convergence model.

use super::assumptions::World;
use super::choices::{
    CapitalMethod, ClassBasis, Convergers, FragileFuture, GenderGaps, OutlookKind, Status,
};
use super::defaults::{self, UNPUBLISHED};
use super::groups;
use super::labor::NO_BOUNDS;
use crate::data::{COHORTS, Country, Rules, Vintage};
use crate::error::Error;
use crate::inputs::{Condition, Family, Group, Input, Inputs, Listed, Part};
use crate::models::forecast::{self, Forecast};
use crate::text;
use crate::units::Unit;

const RISING: Condition = OutlookKind::Convergence.chosen();
const DOWNSIDE: Condition = OutlookKind::Downside.chosen();
const COUNT: Unit = Unit::plain("", 0);

pub static GROUPS: &[Group] = &[
    Group { title: "The study's outlook", inputs: OUTLOOK },
    Group { title: "Catching up", inputs: COURSES },
    Group { title: "Growth everywhere", inputs: GROWTH },
    Group { title: "Years and coverage", inputs: COVERAGE },
    Group { title: "Country data", inputs: DATA },
    Group { title: "Income classes", inputs: CLASSES },
    Group { title: "Price levels", inputs: PRICES },
    Group { title: "Participation by age", inputs: PARTICIPATION },
];

fn covered(inputs: &Inputs) -> Vec<String> {
    let all = || {
        inputs.data.vintage.countries().into_iter().map(|country| country.iso3.clone()).collect()
    };
    match inputs.text("countries") {
        "all" => all(),
        // The United States is the frontier, whether it is shown or not.
        codes => {
            codes.split(", ").filter(|code| *code != "USA").chain(["USA"]).map(Into::into).collect()
        }
    }
}

static COUNTRY: Family = Family {
    member: |name| Ok(Country::find(name)?.iso3.clone()),
    label: groups::label,
    all: covered,
    check: None,
    listed: Listed::ByRegion(|region| Country::with_code(region).is_some()),
};

/// Whether a group of that name exists is known only once all inputs are read.
static COUNTRY_OR_GROUP: Family = Family {
    member: |name| match Country::named(name) {
        None if groups::could_be_name(&text::slug(name)) => Ok(text::slug(name)),
        _ => Ok(Country::find(name)?.iso3.clone()),
    },
    label: groups::label,
    // Every country's two weights say all that these do.
    all: |_| Vec::new(),
    check: None,
    listed: Listed::ByRegion(|region| !region.is_empty()),
};

static OWN_GROUP: Family = Family {
    member: groups::name,
    label: groups::label,
    all: |inputs| {
        World::read(inputs)
            .map(|world| world.groups.iter().skip(1).map(|g| g.key.clone()).collect())
            .unwrap_or_default()
    },
    check: None,
    listed: Listed::Open("Add a group…", |_| {
        vec![Part { title: "The group's name", options: Vec::new() }]
    }),
};

static COHORT: Family = Family {
    member: |name| {
        let known = COHORTS.into_iter().find(|cohort| *cohort == name).map(Into::into);
        known.ok_or_else(|| {
            Error::input(text::unknown(
                "cohort",
                name,
                [],
                &format!("write {}", text::list(COHORTS, "or")),
            ))
        })
    },
    label: |cohort| cohort.replace("-plus", "+"),
    all: |_| COHORTS.map(Into::into).into(),
    check: None,
    listed: Listed::Always,
};

const fn count(key: &'static str, label: &'static str, min: f64, when: Condition) -> Input {
    Input::number(key, label, COUNT).range(min, 100.0).whole().when(when)
}

const OUTLOOK: &[Input] = &[
    Input::choice::<OutlookKind>("Outlook")
        .help("The study's three scenarios. They change only African countries."),
    Input::choice::<Convergers>("Who converges")
        .rule(defaults::convergers)
        .help("Where each country's first weights come from.")
        .equation("(7), (8)"),
    count("early_convergers", "Early convergers", 0.0, RISING)
        .published(15.0)
        .help("How many start first: those with the fastest recent TFP growth."),
    count("early_years", "Years they take", 1.0, RISING)
        .published(8.0)
        .help("Until they converge in full. The study's do by 2020."),
    count("late_years", "Years the rest take", 1.0, RISING)
        .published(10.0)
        .help("The late convergers start when the early ones finish."),
    count("recovery_years", "Years out of fragility", 1.0, RISING)
        .published(30.0)
        .help("Until fragile states are fragile no more."),
    Input::choice::<FragileFuture>("Fragile states become")
        .when(RISING)
        .help("What Africa's fragile states are once they have recovered.")
        .equation("(7), (8)"),
    count("new_fragile_states", "New fragile states", 0.0, DOWNSIDE)
        .published(5.0)
        .help("Those with the slowest recent TFP growth."),
    count("decline_years", "Years of decline", 1.0, DOWNSIDE)
        .assumed(10.0, UNPUBLISHED)
        .help("Until convergers have stopped and the new fragile states are fully so."),
    Input::number("terms_of_trade_fall", "Terms of trade fall", Unit::PERCENT)
        .range(0.0, 90.0)
        .step(1.0)
        .no_fractions(0.9)
        .when(DOWNSIDE)
        .published(15.0)
        .help("It cuts Africa's real income by this times its export share."),
    count("terms_of_trade_delay", "Years before the fall", 0.0, DOWNSIDE)
        .published(3.0)
        .help("The study's cycle starts in 2015."),
    count("terms_of_trade_fall_years", "Years falling", 1.0, DOWNSIDE)
        .published(5.0)
        .help("The first part of each cycle."),
    count("terms_of_trade_recovery_years", "Years recovering", 1.0, DOWNSIDE)
        .published(10.0)
        .help("Back to the starting level; then the cycle repeats."),
];

const fn transition(key: &'static str, label: &'static str) -> Input {
    Input::year(key, label, 0)
        .range(1980.0, 2200.0)
        .for_each(&COUNTRY_OR_GROUP)
        .rule(defaults::from_world)
        .equation("(7), (8)")
}

const COURSES: &[Input] = &[
    Input::choice::<Status>("Status")
        .for_each(&COUNTRY_OR_GROUP)
        .rule(defaults::from_world)
        .help("What this country, or each in this group, becomes.")
        .equation("(6)"),
    transition("transition_start.ISO3", "Move starts")
        .help("The year it starts to move to that status."),
    transition("transition_end.ISO3", "Move ends").help("The year its move is complete."),
    Input::path("investment.ISO3", "Investment", Unit::OF_GDP)
        .range(0.0, 100.0)
        .step(0.5)
        .no_fractions(1.0)
        .for_each(&COUNTRY)
        .rule(defaults::from_record)
        .help("The study does not say; we hold the last ten years' mean.")
        .equation("(4)"),
    Input::text("groups.NAME", "Group")
        .for_each(&OWN_GROUP)
        .shared()
        .tidied(groups::country_list)
        .rule(defaults::group_members)
        .help("Your own group: names or codes of countries, with commas between."),
];

const fn rate(key: &'static str, label: &'static str, min: f64, default: f64) -> Input {
    Input::number(key, label, Unit::GROWTH).range(min, 20.0).step(0.1).published(default)
}

const GROWTH: &[Input] = &[
    rate("convergence_speed", "Convergence speed", 0.0, 2.69)
        .help("Moves only countries that converge: see Outlook. It is the part of its log TFP gap to the US that each closes.")
        .equation("(7)"),
    rate("tfp_growth", "Common TFP growth", -10.0, 1.0)
        .help("Of the US, and of all that neither converge nor are fragile.")
        .equation("(6)"),
    rate("fragility_penalty", "Fragility penalty", 0.0, 1.5)
        .help("Taken off a fragile state's TFP growth.")
        .equation("(8)"),
    Input::number("labor_share", "Labor share", Unit::OF_GDP)
        .range(5.0, 95.0)
        .step(1.0)
        .no_fractions(1.0)
        .published(200.0 / 3.0)
        .help("The same in every country.")
        .equation("(1)"),
    rate("depreciation", "Depreciation", 0.0, 6.0)
        .no_fractions(0.3)
        .help("The part of capital that wears out each year.")
        .equation("(4), (5)"),
    Input::choice::<CapitalMethod>("Starting capital")
        .help("Where the first year's capital comes from.")
        .equation("(5)"),
];

const COVERAGE: &[Input] = &[
    Input::first_year()
        .range(2000.0, Vintage::current().latest_year as f64)
        .help("The study starts in 2012. Up to 2018, its lists of countries apply."),
    Input::year("end_year", "Last year", 2050)
        .range(2001.0, 2100.0)
        .help("The projection can run to 2100."),
    forecast::INPUT,
    Input::text("countries", "Countries")
        .shared()
        .rule(defaults::all_countries)
        .tidied(|typed| {
            if typed.trim().eq_ignore_ascii_case("all") {
                Ok("all".into())
            } else {
                groups::country_list(typed)
            }
        })
        .help("The countries that make up the world: all, or a list."),
];

const fn weight(key: &'static str, label: &'static str) -> Input {
    Input::path(key, label, Unit::plain("0 to 1", 2))
        .range(0.0, 1.0)
        .step(0.1)
        .for_each(&COUNTRY)
        .rule(defaults::from_world)
}

const fn figure(key: &'static str, label: &'static str, unit: Unit, min: f64, max: f64) -> Input {
    Input::number(key, label, unit).range(min, max).for_each(&COUNTRY).rule(defaults::from_record)
}

const fn people(key: &'static str, label: &'static str) -> Input {
    Input::path(key, label, Unit::MILLIONS)
        .range(1e-4, 20_000.0)
        .relative()
        .for_each(&COUNTRY)
        .rule(defaults::from_world)
}

const DATA: &[Input] = &[
    weight("converging.ISO3", "Converging")
        .help("The weight c: how fully it converges. Setting it overrides the status.")
        .equation("(7)"),
    weight("fragile.ISO3", "Fragile")
        .help("The weight f: how fragile it is. Setting it overrides the status.")
        .equation("(8)"),
    figure("gdp_per_capita.ISO3", "Income", Unit::DOLLARS, 1.0, 1e7)
        .help("GDP per capita in the first year, in 2021 PPP dollars.")
        .equation("(1)"),
    people("population.ISO3", "People")
        .help("The population. Its structure by age stays the UN's."),
    people("labor.ISO3", "Workers")
        .help("The labor force. Setting it overrides the cohorts.")
        .equation("(2), (3)"),
    Input::path("forecast_growth.ISO3", "IMF's growth", Unit::GROWTH)
        .range(-90.0, 300.0)
        .step(0.1)
        .for_each(&COUNTRY)
        .optional()
        .offered_if(|rules| rules.takes_updates)
        .when(Forecast::Imf.chosen())
        .rule(defaults::forecast_growth)
        .help("GDP growth in the two years after the first. TFP does the adjusting.")
        .passage("footnote 91"),
    figure("capital_output.ISO3", "Capital / GDP", Unit::RATIO, 0.01, 1000.0)
        .step(0.1)
        .rule(defaults::from_world)
        .help("In the first year.")
        .equation("(5)"),
    figure("price_level.ISO3", "Prices", Unit::plain("US = 1", 2), 0.01, 100.0)
        .help("The price level in the first year: market over PPP GDP."),
    figure("consumption_share.ISO3", "Consumption", Unit::OF_GDP, 1.0, 200.0)
        .step(1.0)
        .no_fractions(1.0)
        .help("Households' consumption in the first year.")
        .equation("(9)"),
    figure(
        "survey_share.ISO3",
        "Seen by surveys",
        Unit::percent("% of consumption", 1),
        1.0,
        2000.0,
    )
    .step(1.0)
    .no_fractions(1.0)
    .when(ClassBasis::Surveys.chosen())
    .help("The survey's mean over the national accounts' consumption. It stays the same."),
    figure("gini.ISO3", "Gini", Unit::GINI, 1.0, 95.0)
        .step(0.5)
        .no_fractions(1.0)
        .help("It stays the same, and spreads consumption log-normally."),
    figure("export_share.ISO3", "Exports", Unit::OF_GDP, 0.0, 500.0)
        .step(1.0)
        .when(DOWNSIDE)
        .help("How much the terms of trade matter to it."),
];

const fn line(key: &'static str, label: &'static str) -> Input {
    Input::number(key, label, Unit::level("$ a day", "$", 2))
        .range(0.01, 10_000.0)
        .rule(defaults::restated)
}

const fn fitted(key: &'static str, label: &'static str, limit: f64) -> Input {
    Input::number(key, label, Unit::plain("", 4))
        .range(-limit, limit)
        .step(0.001)
        .rule(defaults::fitted)
}

const CLASSES: &[Input] = &[
    Input::choice::<ClassBasis>("Classes from")
        .offered_if(Rules::has_surveys)
        .shared()
        .help("What is spread over each country's people."),
    line("poverty_line", "Poverty line")
        .rule(defaults::poverty_line)
        .help("The line of extreme poverty; the study's was $1.25 in 2005 prices."),
    line("middle_class_line", "Middle class from").help("$10 in 2005 prices, after Kharas (2010)."),
    line("high_income_line", "High income from").help("$100 in 2005 prices, after Kharas (2010)."),
    fitted("consumption_constant", "Consumption: constant", 1.0)
        .help("α0, in the log of consumption's share.")
        .equation("(9)"),
    fitted("consumption_persistence", "Consumption: last year", 1.0)
        .help("α1, on last year's log share.")
        .equation("(9)"),
    fitted("consumption_income", "Consumption: income", 0.1)
        .help("α2, on log GDP per capita.")
        .equation("(9)"),
    Input::number("consumption_income_cap", "Income counts up to", Unit::DOLLARS)
        .range(1.0, 1e7)
        .rule(defaults::restated)
        .help("The study's $50,000 in 2010 prices.")
        .equation("(9)"),
];

const CUBIC: &str = "The usual price level is a cubic in income relative to the US.";

const PRICES: &[Input] = &[
    Input::number("price_level_speed", "Speed of adjustment", Unit::GROWTH)
        .range(0.0, 100.0)
        .step(0.5)
        .rule(defaults::fitted)
        .help("The part of the gap to its usual price level that a country closes."),
    fitted("price_level_0", "Constant", 100.0).step(0.01).help(CUBIC),
    fitted("price_level_1", "Income", 100.0).step(0.01).help(CUBIC),
    fitted("price_level_2", "Income squared", 100.0).step(0.01).help(CUBIC),
    fitted("price_level_3", "Income cubed", 100.0).step(0.01).help(CUBIC),
];

const fn persistence(key: &'static str, label: &'static str) -> Input {
    Input::number(key, label, Unit::plain("", 4))
        .range(0.5, 1.5)
        .step(0.0001)
        .for_each(&COHORT)
        .rule(defaults::persistence)
}

const fn bound(key: &'static str, label: &'static str, default: f64) -> Input {
    let bound =
        Input::number(key, label, Unit::PERCENT).range(0.0, 100.0).step(1.0).for_each(&COHORT);
    bound
        .assumed(default, UNPUBLISHED)
        .help("A rate that starts beyond it moves toward it instead.")
}

const PARTICIPATION: &[Input] = &[
    Input::choice::<GenderGaps>("Gender gaps")
        .help("The default of d. The study's own values are unpublished.")
        .equation("(3)"),
    persistence("male_persistence.COHORT", "Men's drift")
        .help("m. Below 1 men's participation falls; above 1 it rises.")
        .equation("(2)"),
    persistence("gap_persistence.COHORT", "Gap's drift")
        .help("d. Below 1 women's participation nears men's.")
        .equation("(3)"),
    bound("male_min.COHORT", "Men at least", NO_BOUNDS.0).equation("(2)"),
    bound("male_max.COHORT", "Men at most", NO_BOUNDS.1).equation("(2)"),
    bound("gap_min.COHORT", "Gap at least", NO_BOUNDS.0).equation("(3)"),
    bound("gap_max.COHORT", "Gap at most", NO_BOUNDS.1).equation("(3)"),
    Input::number("bound_speed", "Speed toward a bound", Unit::GROWTH)
        .range(0.0, 100.0)
        .step(1.0)
        .assumed(5.0, UNPUBLISHED)
        .help("The part of its distance from the bound that such a rate closes."),
];
