//! The inputs of the Ramsey model.

use super::choices::{Origin, SamUnit, TariffPath};
use super::defaults;
use crate::inputs::{Group, Input};
use crate::units::Unit;

pub static GROUPS: &[Group] = &[
    Group { title: "Trade", inputs: TRADE },
    Group { title: "Skills", inputs: SKILLS },
    Group { title: "The first year", inputs: START },
    Group { title: "Technology", inputs: TECHNOLOGY },
    Group { title: "Social accounting matrix (SAM)", inputs: FIT },
    Group { title: "Years", inputs: YEARS },
];

const fn elasticity(key: &'static str, label: &'static str) -> Input {
    Input::number(key, label, Unit::NONE).range(0.2, 10.0).step(0.1).published(2.0)
}

const TRADE: &[Input] = &[
    Input::path("tariff", "Tariff", Unit::PERCENT)
        .range(-50.0, 500.0)
        .step(1.0)
        .rule(defaults::tariff).when(TariffPath::Given.chosen())
        .help("Sanctions act as a tariff on both traded goods. Without them it is 3.")
        .passage("Appendix C"),
    Input::path("terms_of_trade", "Terms of trade", Unit::plain("base year = 100", 0))
        .range(10.0, 1000.0)
        .step(1.0)
        .no_fractions(5.0)
        .rule(defaults::terms_of_trade)
        .help("Export over import prices. A fall makes imports dearer.")
        .passage("Appendix C"),
    elasticity("import_elasticity", "Import elasticity").skipping(1.0)
        .help("How readily buyers switch between home goods and imports.")
        .passage("Appendix C"),
    elasticity("export_elasticity", "Export elasticity")
        .help("How readily firms switch between home sales and exports.")
        .passage("Appendix C"),
    Input::path("foreign_transfers", "Foreign transfers", Unit::percent("% of trend GDP", 1))
        .range(-100.0, 100.0)
        .step(0.5)
        .rule(defaults::foreign_transfers)
        .help("Aid and remittances, net. Their level in the base year refits the debt; a later change is a shock."),
 Input::choice::<TariffPath>("Tariff path").help("The paper fits its tariff to actual trade, but does not print it."),
];

const fn share(key: &'static str, label: &'static str) -> Input {
    Input::path(key, label, Unit::percent("% of workers", 1))
        .range(0.1, 98.0)
        .step(1.0)
        .no_fractions(1.0)
        .equation("(5)")
}

const SKILLS: &[Input] = &[
    Input::number("skill_bias_strength", "Skill bias strength", Unit::plain("", 3))
        .range(0.0, 0.5)
        .step(0.002)
        .published(0.03)
        .help("b. As printed, but doubtful: 0.044, a fitted value, matches the paper's wages.")
        .equation("(7)"),
    share("unskilled_share", "Unskilled")
        .rule(defaults::unskilled_share)
        .help("Those neither unskilled nor skilled are semi-skilled."),
    share("skilled_share", "Skilled")
        .rule(defaults::skilled_share)
        .help("More skilled workers narrow the wage gap."),
    elasticity("labor_elasticity", "Labor elasticity")
        .skipping(1.0)
        .help("How readily firms switch between kinds of labor.")
        .equation("(5)"),
];

const START: &[Input] = &[
    Input::number("initial_capital", "Capital", Unit::percent("% of base year's", 1))
        .range(0.5, 500.0)
        .step(1.0)
        .no_fractions(0.99)
        .rule(defaults::initial_capital)
        .help("The less there is, the faster the early growth. The paper's is 10."),
    Input::number("initial_debt", "Foreign debt", Unit::percent("% of trend", 0))
        .range(-2000.0, 2000.0)
        .step(25.0)
        .assumed(100.0, "the paper's is unpublished")
        .help("Relative to the debt that the base year's trade balance would service."),
];

const fn exponent(key: &'static str, label: &'static str, value: f64) -> Input {
    Input::number(key, label, Unit::NONE)
        .range(0.01, 2.0)
        .step(0.05)
        .published(value)
        .equation("(1)")
}

const TECHNOLOGY: &[Input] = &[
    Input::number("relative_productivity", "Productivity / frontier", Unit::RATIO)
        .range(0.01, 0.95)
        .step(0.01)
        .published(0.36)
        .help("In the first year and in the base year. The gap left drives adoption.")
        .equation("(1)"),
    exponent("innovation_exponent", "Innovation exponent", 0.3)
        .help("On investment's share of GDP."),
    exponent("adoption_exponent", "Adoption exponent", 0.7).help("On trade's share of GDP."),
];

const fn rate(key: &'static str, label: &'static str, value: f64) -> Input {
    Input::number(key, label, Unit::GROWTH)
        .range(0.0, 50.0)
        .step(0.1)
        .published(value)
        .help("Changing it refits the model to the same accounts. It is not a shock.")
        .passage("Appendix A")
}

const fn wage(key: &'static str, label: &'static str, value: f64) -> Input {
    Input::number(key, label, Unit::plain("skilled = 1", 2))
        .range(0.01, 1.0)
        .step(0.01)
        .published(value)
        .help("In the base year. It turns wage bills into workers.")
        .passage("Appendix B")
}

const FIT: &[Input] = &[
    Input::file("sam", "Your own SAM")
        .rule(defaults::sam)
        .shared()
        .help("A published social accounting matrix, as text or a workbook, to model another country.")
        .passage("Appendix B"),
    rate("interest_rate", "World interest rate", 12.5)
        .no_fractions(0.5)
        .rule(defaults::interest_rate).help("The paper's 12.5, or fitted to a published SAM. Changing it refits the model. It is not a shock."),
    rate("frontier_growth", "Frontier growth", 1.0),
    rate("labor_growth", "Labor force growth", 2.0).range(-5.0, 10.0),
    rate("depreciation", "Depreciation", 4.0).no_fractions(0.3),
    rate("rental_rate", "Rental rate", 18.0)
        .range(1.0, 100.0)
        .no_fractions(0.99)
        .assumed(18.0, "our reading of a blurred figure"),
    wage("unskilled_wage", "Unskilled wage", 0.25),
    wage("semi_skilled_wage", "Semi-skilled wage", 0.37),
    Input::file("sam_accounts", "SAM's accounts")
        .shared()
        .help("A file with lines such as hh*,households, for codes that are not IFPRI's."),
    Input::choice::<SamUnit>("SAM's unit")
        .rule(defaults::sam_unit)
        .shared()
        .help("What the cells of your own SAM count. It scales the levels, and nothing else."),
    Input::choice::<Origin>("Bias and tariffs")
        .rule(defaults::origin)
        .help("Measured from the SAM, they leave it a year of balanced growth."),
];

const fn year(key: &'static str, label: &'static str) -> Input {
    Input::year(key, label, 0).range(1900.0, 2300.0)
}

const YEARS: &[Input] = &[
    year("start_year", "First year").rule(defaults::start_year).help(
        "The year of the starting capital and debt: 1960, or the base year of your own accounts.",
    ),
    year("end_year", "Last year shown")
        .rule(defaults::end_year)
        .help("The model is solved far beyond it."),
    year("sam_year", "Base year")
        .rule(defaults::sam_year)
        .help("The year that trends are measured from: 1998 for South Africa."),
    year("bias_trend_until", "Bias follows trend to")
        .rule(defaults::bias_trend_until)
        .help("After this year, trend growth in productivity no longer tilts wages."),
    Input::number("horizon", "Years solved", Unit::plain("", 0))
        .range(40.0, 1000.0)
        .step(10.0)
        .setting(150.0)
        .help(
            "Everyone foresees them all. With 150, results are within a millionth of a longer run.",
        ),
];
