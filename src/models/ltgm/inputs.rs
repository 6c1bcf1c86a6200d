//! The inputs of the Long Term Growth Model.

use super::defaults;
use crate::{
    data::{Basis, Indicator, LATEST_YEAR},
    inputs::{Choice, Condition, Group, Input},
    units::Unit,
};

const FROM_INVESTMENT: Condition = Condition("question", &["growth-from-investment"]);
const FOR_TARGET: Condition = Condition("question", &["investment-for-growth"]);
const FROM_SAVING: Condition = Condition("question", &["growth-from-saving"]);
const BY_SEX: Condition = Condition("participation", &["by-sex"]);
const DEBT_LIMIT: Condition = Condition("external", &["debt"]);

const NO_DATA: &str = "no built-in data";

pub static GROUPS: &[Group] = &[
    Group { title: "The question", inputs: QUESTION },
    Group { title: "Productivity", inputs: PRODUCTIVITY },
    Group { title: "People and work", inputs: PEOPLE },
    Group { title: "Foreign finance", inputs: FOREIGN },
    Group { title: "Poverty and inequality", inputs: POVERTY },
    Group { title: "The economy today", inputs: TODAY },
    Group { title: "Years", inputs: YEARS },
];

const fn growth(key: &'static str, label: &'static str) -> Input {
    Input::path(key, label, Unit::GROWTH).range(-30.0, 30.0).step(0.1)
}

const fn share_of_gdp(key: &'static str, label: &'static str, min: f64, max: f64) -> Input {
    Input::path(key, label, Unit::OF_GDP).range(min, max).step(0.5)
}

const fn share_of_people(key: &'static str, label: &'static str) -> Input {
    Input::path(key, label, Unit::PERCENT)
        .range(1.0, 100.0)
        .step(1.0)
        .no_fractions(1.0)
        .relative()
        .when(BY_SEX)
}

const QUESTIONS: &[Choice] = &[
    Choice {
        key: "growth-from-investment",
        label: "growth from investment",
        help: "Set investment and see the growth it brings (Model 1)",
    },
    Choice {
        key: "investment-for-growth",
        label: "investment for a target",
        help: "Set a target and see the investment it needs (Model 2)",
    },
    Choice {
        key: "growth-from-saving",
        label: "growth from saving",
        help: "Set saving and foreign finance, and see growth (Model 3)",
    },
];

const TARGETS: &[Choice] = &[
    Choice { key: "growth-per-capita", label: "growth per capita", help: "A rate for each year" },
    Choice { key: "gdp-growth", label: "GDP growth", help: "A rate for each year" },
    Choice { key: "gdp-per-capita", label: "income level", help: "GDP per capita by a given year" },
    Choice { key: "poverty", label: "poverty rate", help: "A poverty rate by a given year" },
];

const QUESTION: &[Input] = &[
    Input::choice("question", "Find", QUESTIONS)
        .help("What the model works out: growth, or the investment that a target needs.")
        .equation("Models 1, 2 and 3"),
    share_of_gdp("investment", "Investment", 0.0, 100.0)
        .no_fractions(1.0)
        .when(FROM_INVESTMENT)
        .data(Indicator::Investment, Basis::Latest)
        .help("Public and private, gross. Adds to next year's capital.")
        .equation("(5)"),
    share_of_gdp("saving", "Saving", -50.0, 100.0)
        .no_fractions(1.0)
        .when(FROM_SAVING)
        .data(Indicator::Saving, Basis::Latest)
        .rule(defaults::saving)
        .help("Gross national saving. With foreign finance, it pays for investment.")
        .equation("(8), (11)"),
    Input::choice("target", "Target", TARGETS)
        .when(FOR_TARGET)
        .help("What investment must achieve.")
        .equation("(7)"),
    growth("target_growth_per_capita", "Growth per capita")
        .when(Condition("target", &["growth-per-capita"]))
        .rule(defaults::target_growth_per_capita)
        .help("The growth of real GDP per capita to aim for.")
        .equation("(7)"),
    growth("target_gdp_growth", "GDP growth")
        .when(Condition("target", &["gdp-growth"]))
        .rule(defaults::target_gdp_growth)
        .help("The growth of real GDP to aim for.")
        .equation("(7)"),
    Input::path("target_gdp_per_capita", "Income", Unit::DOLLARS)
        .range(1.0, 1e9)
        .when(Condition("target", &["gdp-per-capita"]))
        .goal_for("gdp_per_capita")
        .rule(defaults::target_gdp_per_capita)
        .help("The GDP per capita to reach. One number is due in the last year.")
        .equation("(7)"),
    Input::path("target_poverty", "Poverty", Unit::OF_PEOPLE)
        .range(0.001, 99.9)
        .step(0.5)
        .when(Condition("target", &["poverty"]))
        .goal_for("poverty_rate")
        .rule(defaults::target_poverty)
        .help("The poverty rate to reach. One number is due in the last year.")
        .equation("(21), (23), (28)"),
];

const PRODUCTIVITY: &[Input] = &[
    growth("tfp_growth", "TFP growth")
        .data(Indicator::TfpGrowth, Basis::Anchored)
        .help("Total factor productivity. 0 is gloomy, 1 moderate, 2 hopeful.")
        .equation("(2)"),
    growth("human_capital_growth", "Human capital growth")
        .data(Indicator::HumanCapitalGrowth, Basis::Mean(10))
        .help("How fast schooling raises the skills of the average worker.")
        .equation("(2)"),
];

const PARTICIPATION: &[Choice] = &[
    Choice { key: "aggregate", label: "everyone", help: "One growth rate for men and women" },
    Choice { key: "by-sex", label: "by sex", help: "A rate for women and a rate for men" },
];

const PEOPLE: &[Input] = &[
    growth("population_growth", "Population growth")
        .data(Indicator::PopulationGrowth, Basis::Latest)
        .rule(defaults::population_growth)
        .help("More people spread the same capital more thinly.")
        .equation("(5)"),
    growth("working_age_growth", "Working-age growth")
        .data(Indicator::WorkingAgeGrowth, Basis::Latest)
        .rule(defaults::working_age_growth)
        .help("Growth of the share of people aged 15 to 64.")
        .equation("(3), (5)"),
    Input::choice("participation", "Participation", PARTICIPATION)
        .help("How to set the share of working-age people who work.")
        .equation("(3), (5)"),
    growth("participation_growth", "Participation growth")
        .when(Condition("participation", &["aggregate"]))
        .assumed(0.0, NO_DATA)
        .help("Growth of the share of working-age people who work.")
        .equation("(3), (5)"),
    share_of_people("female_participation", "Women who work")
        .data(Indicator::FemaleParticipation, Basis::Latest)
        .assumed(50.0, NO_DATA)
        .help("Of women aged 15 to 64. Only its change moves growth.")
        .equation("(3), (5)"),
    share_of_people("male_participation", "Men who work")
        .data(Indicator::MaleParticipation, Basis::Latest)
        .assumed(75.0, NO_DATA)
        .help("Of men aged 15 to 64. Only its change moves growth.")
        .equation("(3), (5)"),
    share_of_people("female_share", "Women's share")
        .rule(defaults::female_share)
        .help("Women among people aged 15 to 64. It weights the two rates.")
        .equation("(3), (5)"),
];

const CONSTRAINTS: &[Choice] = &[
    Choice {
        key: "current-account",
        label: "current account",
        help: "Set the current account; debt follows",
    },
    Choice {
        key: "debt",
        label: "debt and FDI",
        help: "Set debt and FDI; the current account follows",
    },
];

const FOREIGN: &[Input] = &[
    Input::choice("external", "Limited by", CONSTRAINTS)
        .help("What fixes the gap between saving and investment.")
        .equation("(8), (11)"),
    share_of_gdp("current_account", "Current account", -100.0, 100.0)
        .when(Condition("external", &["current-account"]))
        .optional()
        .data(Indicator::CurrentAccount, Basis::Latest)
        .help("Saving less investment. It moves growth only when saving is given.")
        .equation("(8)"),
    share_of_gdp("debt", "External debt", -1000.0, 2000.0)
        .step(1.0)
        .optional()
        .data(Indicator::Debt, Basis::Latest)
        .rule(defaults::debt)
        .help("Public and private. With a given current account, only its start counts.")
        .equation("(10)"),
    share_of_gdp("fdi", "FDI inflows", -100.0, 100.0)
        .data(Indicator::Fdi, Basis::Latest)
        .assumed(0.0, NO_DATA)
        .help("Net foreign direct investment: finance that adds no debt.")
        .equation("(10)"),
    Input::number("prior_debt", "Debt a year before", Unit::OF_GDP)
        .range(-1000.0, 2000.0)
        .step(1.0)
        .when(DEBT_LIMIT)
        .rule(defaults::prior_debt)
        .help("Debt in the year before the first. It sets the first year's borrowing.")
        .equation("(10)"),
    Input::number("prior_gdp_growth", "Growth into first year", Unit::GROWTH)
        .range(-70.0, 150.0)
        .step(0.1)
        .when(DEBT_LIMIT)
        .data(Indicator::GdpGrowth, Basis::Latest)
        .help("Real GDP growth into the first year. It sets that year's borrowing.")
        .equation("(10)"),
];

const INEQUALITY: &[Choice] = &[
    Choice { key: "gini", label: "by Gini", help: "Set a path for the Gini coefficient" },
    Choice {
        key: "premium",
        label: "by premium",
        help: "Set how much faster the poorest 40% gain",
    },
];

const POVERTY: &[Input] = &[
    Input::number("poverty_rate", "Poverty today", Unit::OF_PEOPLE)
        .range(0.0, 99.9)
        .step(0.5)
        .optional()
        .data(Indicator::Poverty, Basis::Latest)
        .help("People below the poverty line in the first year.")
        .equation("(21)"),
    Input::text("poverty_line", "Poverty line")
        .rule(defaults::poverty_line)
        .help("Only a label: the starting rate is what matters.")
        .equation("footnote 14"),
    Input::choice("inequality", "Inequality", INEQUALITY)
        .help("How to set the path of inequality.")
        .equation("(22), (36)"),
    Input::path("gini", "Gini", Unit::GINI)
        .range(1.0, 95.0)
        .step(0.5)
        .no_fractions(1.0)
        .optional()
        .relative()
        .data(Indicator::Gini, Basis::Latest)
        .help("Higher is less equal. With a premium, only its start counts.")
        .equation("(22)"),
    Input::path("prosperity_premium", "Prosperity premium", Unit::POINTS)
        .range(-10.0, 10.0)
        .step(0.1)
        .when(Condition("inequality", &["premium"]))
        .assumed(0.0, "inequality stays as it is")
        .help("Income growth of the poorest 40%, less everyone's.")
        .equation("(36)"),
    Input::path("poverty_elasticity", "Own poverty elasticity", Unit::NONE)
        .range(0.01, 20.0)
        .step(0.1)
        .optional()
        .help("The % fall in poverty for 1% growth. If unset, it follows from the Gini.")
        .equation("(27), (28)"),
];

const TODAY: &[Input] = &[
    Input::number("gdp_per_capita", "GDP per capita", Unit::DOLLARS)
        .range(1.0, 1e9)
        .data(Indicator::GdpPerCapita, Basis::Latest)
        .rule(defaults::gdp_per_capita)
        .help("In the first year. The data are in 2021 PPP dollars.")
        .equation("(3)"),
    Input::number("population", "Population", Unit::MILLIONS)
        .range(0.001, 20_000.0)
        .rule(defaults::population)
        .help("In the first year.")
        .equation("(3)"),
    Input::number("capital_output", "Capital / GDP", Unit::RATIO)
        .range(0.1, 50.0)
        .step(0.1)
        .data(Indicator::CapitalOutput, Basis::Latest)
        .help("The higher it is, the less growth new investment buys.")
        .equation("(5), (18)"),
    Input::number("labor_share", "Labor share", Unit::OF_GDP)
        .range(5.0, 95.0)
        .step(1.0)
        .no_fractions(1.0)
        .data(Indicator::LaborShare, Basis::Latest)
        .help("Workers' part of income, usually 40 to 70. The rest is capital's.")
        .equation("(1), (2)"),
    Input::number("depreciation", "Depreciation", Unit::GROWTH)
        .range(0.0, 50.0)
        .step(0.1)
        .no_fractions(0.3)
        .data(Indicator::Depreciation, Basis::Latest)
        .help("The part of capital that wears out each year.")
        .equation("(4), (5)"),
    Input::number("gni_per_capita", "GNI per capita", Unit::level("US$", "$", 0))
        .range(1.0, 1e9)
        .optional()
        .data(Indicator::GniPerCapita, Basis::Latest)
        .rule(defaults::gni_per_capita)
        .help("Atlas method. It only dates moves between income groups."),
];

const YEARS: &[Input] = &[
    Input::year("start_year", "First year", LATEST_YEAR)
        .range(1951.0, 2099.0)
        .help("Defaults are the data as of this year."),
    Input::year("end_year", "Last year", 2050)
        .range(1952.0, 2100.0)
        .help("The projection can run to 2100."),
];
