//! The inputs of the social module.

use super::choices::{LiteracyTable, MortalityTable, PovertyForm, PovertyTable, Smoothing};
use super::{coefficients, defaults};
use crate::data::{Basis, Indicator};
use crate::inputs::{Choices, Group, Input};
use crate::units::Unit;

pub static GROUPS: &[Group] = &[
    Group { title: "Budget shares", inputs: BUDGET },
    Group { title: "The economy", inputs: ECONOMY },
    Group { title: "In the first year", inputs: TODAY },
    Group { title: "Method", inputs: METHOD },
    Group { title: "Effect on poverty of", inputs: POVERTY },
    Group { title: "Effect on literacy of", inputs: LITERACY },
    Group { title: "Effect on mortality of", inputs: MORTALITY },
    Group { title: "Years", inputs: YEARS },
];

pub const PER_THOUSAND: Unit = Unit::plain("per 1,000 births", 1);

const fn share(
    key: &'static str,
    label: &'static str,
    unit: &'static str,
    data: Indicator,
) -> Input {
    let path = Input::path(key, label, Unit::percent(unit, 1)).relative();
    path.range(0.1, 100.0).step(1.0).no_fractions(1.0).data(data, Basis::Latest)
}

const BUDGET: &[Input] = &[
    share("education_share", "Education", "% of budget", Indicator::EducationShare)
        .help("Education's part of public spending. Only its change counts.")
        .equation("(2)"),
    share("health_share", "Health", "% of budget", Indicator::HealthShare)
        .help("Health's part of public spending. Only its change counts.")
        .equation("(3)"),
];

const ECONOMY: &[Input] = &[
    Input::link("growth_from", "Growth from", "ltgm")
        .rule(defaults::growth_from)
        .help("The growth scenario that supplies GDP per capita and the Gini."),
    Input::path("gdp_per_capita", "GDP per capita", Unit::DOLLARS)
        .range(0.001, 1e12)
        .relative()
        .rule(defaults::from_growth)
        .help("Real, in any currency. Only its growth counts.")
        .equation("(1), (2), (3)"),
    share("spending_share", "Public spending", "% of GDP", Indicator::GovernmentSpending)
        .range(0.1, 1000.0)
        .optional()
        .rule(defaults::spending_share)
        .help("All government spending. Only its change counts.")
        .passage("Appendix 2"),
    Input::path("public_spending", "Spending a head", Unit::DOLLARS)
        .range(0.001, 1e12)
        .relative()
        .rule(defaults::public_spending)
        .help("Setting it overrides the share of GDP. Keep it real, or inflation raises literacy.")
        .equation("(2), (3)"),
    share("urbanization", "Urbanization", "% of people", Indicator::Urbanization)
        .rule(defaults::urbanization)
        .help("People in towns. Its change moves literacy most.")
        .equation("(2)"),
    Input::path("gini", "Gini", Unit::GINI)
        .range(1.0, 95.0)
        .step(0.5)
        .no_fractions(1.0)
        .relative()
        .rule(defaults::from_growth)
        .help("Higher is less equal. Only its change counts.")
        .equation("(1)"),
    Input::path("inflation", "Inflation", Unit { decimals: 1, ..Unit::GROWTH })
        .range(-50.0, 1000.0)
        .step(1.0)
        .relative()
        .data(Indicator::Inflation, Basis::Latest)
        .rule(defaults::inflation)
        .help("Of consumer prices. Only its change counts.")
        .equation("(1)"),
    share("openness", "Trade", "% of GDP", Indicator::Openness)
        .range(0.1, 500.0)
        .help("Exports plus imports. Only its change counts.")
        .equation("(1)"),
];

const TODAY: &[Input] = &[
    Input::number("poverty_rate", "Poverty", Unit::OF_PEOPLE)
        .range(0.0, 100.0)
        .step(0.5)
        .data(Indicator::Poverty, Basis::Latest)
        .optional()
        .rule(defaults::poverty_rate)
        .help("The equation was estimated at a line of $1 a day.")
        .equation("(1)"),
    Input::number("literacy_rate", "Literacy", Unit::percent("% of adults", 1))
        .range(1.0, 100.0)
        .step(1.0)
        .no_fractions(1.0)
        .data(Indicator::Literacy, Basis::Latest)
        .help("People aged 15 and over who can read and write.")
        .equation("(2)"),
    Input::number("infant_mortality", "Infant mortality", PER_THOUSAND)
        .range(0.5, 500.0)
        .step(1.0)
        .data(Indicator::InfantMortality, Basis::Latest)
        .help("Deaths before the age of one.")
        .equation("(3)"),
    Input::path("lognormal_poverty", "Poverty to compare", Unit::OF_PEOPLE)
        .range(0.0, 100.0)
        .step(0.5)
        .optional()
        .rule(defaults::lognormal_poverty)
        .help("The growth model's own poverty rate. It is only drawn beside this one's."),
];

const METHOD: &[Input] = &[
    Input::choice::<PovertyForm>("Poverty form")
        .help("The paper's three forms disagree. Only the exponential stays above zero; the worksheet gets there in about a decade.")
        .equation("(1)"),
    Input::choice::<Smoothing>("Smoothing")
        .help("How fast spending and income take effect.")
        .passage("section 4.1.1"),
    Input::number("trend_smoothness", "Trend smoothness", Unit::plain("", 0))
        .range(0.0, 1e6)
        .when(Smoothing::Estimated.chosen())
        .assumed(100.0, "usual for yearly data; the paper gives none")
        .help("The Hodrick-Prescott filter's lambda.")
        .passage("section 4.1.1"),
];

const fn tables<Table: Choices>() -> Input {
    Input::choice::<Table>("Estimates")
        .help("Which of the paper's tables supplies the coefficients.")
}

const fn coefficient(key: &'static str, label: &'static str, help: &'static str) -> Input {
    Input::number(key, label, Unit::plain("", 4))
        .range(-10.0, 10.0)
        .rule(coefficients::published)
        .help(help)
}

const PER_POINT: &str = "The coefficient on its change. The poverty form sets the units.";
const ELASTICITY: &str = "The % change for 1% more of it.";

const POVERTY: &[Input] = &[
    tables::<PovertyTable>(),
    coefficient("poverty_on_inflation", "Inflation", PER_POINT).equation("(1)"),
    coefficient("poverty_on_literacy", "Literacy", PER_POINT).equation("(1)"),
    coefficient("poverty_on_income", "Log income", PER_POINT)
        .range(-500.0, 500.0)
        .step(0.1)
        .equation("(1)"),
    coefficient("poverty_on_openness", "Trade", PER_POINT).equation("(1)"),
    coefficient("poverty_on_openness_squared", "Trade squared", PER_POINT)
        .step(0.0001)
        .equation("(1)"),
    coefficient("poverty_on_gini", "Gini", PER_POINT).equation("(1)"),
];

const LITERACY: &[Input] = &[
    tables::<LiteracyTable>(),
    coefficient("literacy_on_spending", "Education spending", ELASTICITY).equation("(2)"),
    coefficient("literacy_on_income", "Income", ELASTICITY).equation("(2)"),
    coefficient("literacy_on_urbanization", "Urbanization", ELASTICITY).equation("(2)"),
];

const MORTALITY: &[Input] = &[
    tables::<MortalityTable>(),
    coefficient("mortality_on_spending", "Health spending", ELASTICITY).equation("(3)"),
    coefficient("mortality_on_income", "Income", ELASTICITY).equation("(3)"),
    coefficient("mortality_on_literacy", "Literacy", ELASTICITY).equation("(3)"),
];

const YEARS: &[Input] = &[
    Input::first_year().range(1951.0, 2099.0).help("Each equation is fitted to this year."),
    Input::year("end_year", "Last year", 2050)
        .range(1952.0, 2100.0)
        .help("The projection can run to 2100."),
];
