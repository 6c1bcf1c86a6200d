//! The inputs of the Long Term Growth Model.

use super::choices::{Constraint, InequalityBy, Participation, Question, Target};
use super::defaults::{finance, levels, poverty, targets, trends};
use super::policy;
use crate::data::{Basis, Indicator, Rules};
use crate::inputs::{Condition, Group, Input};
use crate::models::forecast;
use crate::units::Unit;

const FROM_INVESTMENT: Condition = Question::GrowthFromInvestment.chosen();
const FOR_TARGET: Condition = Question::InvestmentForGrowth.chosen();
const FROM_SAVING: Condition = Question::GrowthFromSaving.chosen();
const BY_SEX: Condition = Participation::BySex.chosen();
const DEBT_LIMIT: Condition = Constraint::Debt.chosen();

const NO_DATA: &str = "no built-in data";

pub static GROUPS: &[Group] = &[
    Group { title: "The question", inputs: QUESTION },
    Group { title: "Productivity", inputs: PRODUCTIVITY },
    Group { title: "People and work", inputs: PEOPLE },
    Group { title: "Policy levers", inputs: policy::inputs::ALL },
    Group { title: "Foreign finance", inputs: FOREIGN },
    Group { title: "Poverty and inequality", inputs: POVERTY },
    Group { title: "The economy today", inputs: TODAY },
    Group { title: "Years", inputs: YEARS },
];

const fn growth(key: &'static str, label: &'static str) -> Input {
    Input::path(key, label, Unit::GROWTH).range(-30.0, 30.0).step(0.1)
}

/// A rate that must hold a year such as Guyana's 2024, when GDP grew 44%.
const fn output_growth(key: &'static str, label: &'static str) -> Input {
    growth(key, label).range(-50.0, 50.0)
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

const QUESTION: &[Input] = &[
    Input::choice::<Question>("Find")
        .help("What the model works out: growth, or the investment that a target needs.")
        .passage("Models 1, 2 and 3"),
    share_of_gdp("investment", "Investment", 0.0, 100.0)
        .no_fractions(1.0)
        .when(FROM_INVESTMENT)
        .unless(&[policy::inputs::SPLIT])
        .stays_if_given()
        .data(Indicator::Investment, Basis::Latest)
        .rule(trends::investment)
        .help("Public and private, gross. Adds to next year's capital.")
        .equation("(5)"),
    share_of_gdp("saving", "Saving", -50.0, 100.0)
        .no_fractions(1.0)
        .when(FROM_SAVING)
        .data(Indicator::Saving, Basis::Latest)
        .rule(finance::saving)
        .help("Gross national saving. With foreign finance, it pays for investment.")
        .equation("(8), (11)"),
    Input::choice::<Target>("Target")
        .when(FOR_TARGET)
        .help("What investment must achieve.")
        .equation("(7)"),
    output_growth("target_growth_per_capita", "Target growth per capita")
        .when(Target::GrowthPerCapita.chosen())
        .compared_by(Indicator::GrowthPerCapita)
        .rule(targets::growth_per_capita)
        .help("The growth of real GDP per capita to aim for.")
        .equation("(7)"),
    output_growth("target_gdp_growth", "Target GDP growth")
        .when(Target::GdpGrowth.chosen())
        .compared_by(Indicator::GdpGrowth)
        .rule(targets::gdp_growth)
        .help("The growth of real GDP to aim for.")
        .equation("(7)"),
    Input::path("target_gdp_per_capita", "Target income", Unit::DOLLARS)
        .range(1.0, 1e9)
        .when(Target::GdpPerCapita.chosen())
        .goal_for("gdp_per_capita")
        .rule(targets::gdp_per_capita)
        .help("The GDP per capita to reach. One number is due in the last year.")
        .equation("(7)"),
    Input::path("target_poverty", "Target poverty", Unit::OF_PEOPLE)
        .range(1e-9, 99.9)
        .step(0.5)
        .when(Target::Poverty.chosen())
        .goal_for("poverty_rate")
        .rule(targets::poverty)
        .help("The poverty rate to reach. One number is due in the last year.")
        .equation("(21), (23), (28)"),
];

const PRODUCTIVITY: &[Input] = &[
    output_growth("tfp_growth", "TFP growth")
        .data(Indicator::TfpGrowth, Basis::Anchored)
        .rule(trends::tfp_growth)
        .help("Total factor productivity. 0 is gloomy, 1 moderate, 2 hopeful.")
        .equation("(2)"),
    growth("human_capital_growth", "Human capital growth")
        .data(Indicator::HumanCapitalGrowth, Basis::Mean(10))
        .help("How fast schooling raises the skills of the average worker.")
        .equation("(2)"),
];

const PEOPLE: &[Input] = &[
    growth("population_growth", "Population growth")
        .data(Indicator::PopulationGrowth, Basis::Latest)
        .rule(trends::population_growth)
        .help("More people spread the same capital more thinly.")
        .equation("(5)"),
    growth("working_age_growth", "Working-age growth")
        .data(Indicator::WorkingAgeGrowth, Basis::Latest)
        .rule(trends::working_age_growth)
        .help("Growth of the share of people aged 15 to 64.")
        .equation("(3), (5)"),
    Input::choice::<Participation>("Participation")
        .only_reveals()
        .help("How to set the share of working-age people who work.")
        .equation("(3), (5)"),
    growth("participation_growth", "Participation growth")
        .when(Participation::Aggregate.chosen())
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
        .rule(trends::female_share)
        .help("Women among people aged 15 to 64. It weights the two rates.")
        .equation("(3), (5)"),
];

const FOREIGN: &[Input] = &[
    Input::choice::<Constraint>("Limited by")
        .help("What fixes the gap between saving and investment.")
        .equation("(8), (11)"),
    share_of_gdp("current_account", "Current account", -100.0, 100.0)
        .when(Constraint::CurrentAccount.chosen())
        .optional()
        .data(Indicator::CurrentAccount, Basis::Latest)
        .rule(finance::current_account)
        .help("Saving less investment. It moves growth only when saving is given.")
        .equation("(8)"),
    share_of_gdp("debt", "External debt", -1000.0, 2000.0)
        .step(1.0)
        .optional()
        .data(Indicator::Debt, Basis::Latest)
        .rule(finance::debt)
        .help("With a given current account, only its start counts.")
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
        .rule(finance::prior_debt)
        .help("Debt in the year before the first. It sets the first year's borrowing.")
        .equation("(10)"),
    Input::number("prior_gdp_growth", "Growth into first year", Unit::GROWTH)
        .range(-70.0, 150.0)
        .step(0.1)
        .when(DEBT_LIMIT)
        .data(Indicator::GdpGrowth, Basis::Latest)
        .rule(levels::prior_gdp_growth)
        .help("Real GDP growth into the first year. It sets that year's borrowing.")
        .equation("(10)"),
];

const POVERTY: &[Input] = &[
    Input::text("poverty_at", "Poverty line")
        .offered_if(Rules::has_surveys)
        .shared()
        .tidied(poverty::tidy_line)
        .rule(poverty::poverty_at)
        .help("In 2021 PPP dollars a day, such as 3, 4.20 or 8.30; or national.")
        .equation("(19)"),
    Input::number("poverty_rate", "Poverty today", Unit::OF_PEOPLE)
        .range(0.0, 100.0)
        .step(0.5)
        .optional()
        .data(Indicator::Poverty, Basis::Latest)
        .rule(poverty::poverty_rate)
        .help("People below the poverty line in the first year.")
        .equation("(21)"),
    Input::text("poverty_line", "Name of the line")
        .rule(poverty::line_label)
        .help("Only a label, for charts and reports.")
        .passage("footnote 14"),
    Input::choice::<InequalityBy>("Inequality")
        .only_reveals()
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
        .when(InequalityBy::Premium.chosen())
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
        .rule(levels::gdp_per_capita)
        .help("In the first year. The data are in 2021 PPP dollars.")
        .equation("(3)"),
    Input::number("population", "Population", Unit::MILLIONS)
        .range(0.001, 20_000.0)
        .rule(levels::population)
        .help("In the first year.")
        .equation("(3)"),
    Input::number("capital_output", "Capital / GDP", Unit::RATIO)
        .range(0.1, 50.0)
        .step(0.1)
        .data(Indicator::CapitalOutput, Basis::Latest)
        .rule(levels::capital_output)
        .help("In the prices of investment. The higher, the less growth investment buys.")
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
        .rule(levels::gni_per_capita)
        .help("Atlas method. It only dates moves between income groups."),
];

const YEARS: &[Input] = &[
    Input::first_year().range(1951.0, 2099.0).help("Defaults are the data as of this year."),
    Input::year("end_year", "Last year", 2050)
        .range(1952.0, 2100.0)
        .help("The projection can run to 2100."),
    forecast::INPUT,
];
