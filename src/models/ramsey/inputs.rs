//! The inputs of the Ramsey model.

use crate::data::Source;
use crate::inputs::{Context, Found, Group, Input, Value};
use crate::units::Unit;
use crate::years::YearPath;

pub static GROUPS: &[Group] = &[
    Group { title: "Trade", inputs: TRADE },
    Group { title: "Skills", inputs: SKILLS },
    Group { title: "The first year", inputs: START },
    Group { title: "Technology", inputs: TECHNOLOGY },
    Group { title: "Base-year accounts (SAM)", inputs: FIT },
    Group { title: "Years", inputs: YEARS },
];

fn path(knots: &[(i32, f64)], source: Source) -> Option<Found> {
    Some(Found::new(Value::Path(YearPath::through(knots.iter().copied())?), source))
}

fn assumed_path(knots: &[(i32, f64)]) -> Option<Found> {
    Some(path(knots, Source::Assumed("after the paper".into()))?.filled(true))
}

fn built_in(_: &Context) -> Option<Found> {
    Some(Found::new(
        Value::Text("South Africa".into()),
        Source::Published("the paper's Appendix Table 1, for 1998".into()),
    ))
}

const fn elasticity(key: &'static str, label: &'static str) -> Input {
    Input::number(key, label, Unit::NONE).range(0.2, 10.0).step(0.1).published(2.0)
}

const TRADE: &[Input] = &[
    Input::path("tariff", "Tariff", Unit::PERCENT)
        .range(-50.0, 500.0)
        .step(1.0)
        .rule(|_| assumed_path(&[(1972, 3.0), (1990, 60.0), (2010, 3.0)]))
        .help("Sanctions act as a tariff on both traded goods. Without them it is 3.")
        .passage("Appendix C"),
    Input::path("terms_of_trade", "Terms of trade", Unit::plain("SAM = 100", 0))
        .range(10.0, 1000.0)
        .step(1.0)
        .no_fractions(5.0)
        .rule(|_| assumed_path(&[(1975, 100.0 / 0.7), (1982, 100.0)]))
        .help("Export over import prices. A fall makes imports dearer.")
        .passage("Appendix C"),
    elasticity("import_elasticity", "Import elasticity")
        .help("How readily buyers switch between home goods and imports.")
        .passage("Appendix C"),
    elasticity("export_elasticity", "Export elasticity")
        .help("How readily firms switch between home sales and exports.")
        .passage("Appendix C"),
];

const fn share(key: &'static str, label: &'static str) -> Input {
    Input::path(key, label, Unit::percent("% of workers", 1))
        .range(1.0, 98.0)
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
        .rule(|_| {
            path(&[(1960, 62.0), (2010, 56.0)], Source::Published("the paper's end points".into()))
        })
        .help("Those neither unskilled nor skilled are semi-skilled."),
    share("skilled_share", "Skilled")
        .rule(|_| {
            path(&[(1960, 6.0), (2010, 12.0)], Source::Published("the paper's end points".into()))
        })
        .help("More skilled workers narrow the wage gap."),
    elasticity("labor_elasticity", "Labor elasticity")
        .help("How readily firms switch between kinds of labor.")
        .equation("(5)"),
];

const START: &[Input] = &[
    Input::number("initial_capital", "Capital", Unit::percent("% of the SAM's", 1))
        .range(0.5, 500.0)
        .step(1.0)
        .no_fractions(0.99)
        .published(10.0)
        .help("The less there is, the faster the early growth."),
    Input::number("initial_debt", "Foreign debt", Unit::percent("% of trend", 0))
        .range(-2000.0, 2000.0)
        .step(25.0)
        .assumed(100.0, "the paper's is unpublished")
        .help("Relative to the debt that the SAM's trade balance would service."),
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
        .help("In the first year and in the SAM's. The gap left drives adoption.")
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
        .help("Changing it refits the model to the same SAM. It is not a shock.")
        .passage("Appendix A")
}

const fn wage(key: &'static str, label: &'static str, value: f64) -> Input {
    Input::number(key, label, Unit::plain("skilled = 1", 2))
        .range(0.01, 1.0)
        .step(0.01)
        .published(value)
        .help("In the SAM's year. It turns wage bills into workers.")
        .passage("Appendix B")
}

const FIT: &[Input] = &[
    Input::file("sam", "SAM")
        .rule(built_in)
        .shared()
        .help("A CSV file with the same 18 accounts, to model another country.")
        .passage("Appendix B"),
    rate("interest_rate", "World interest rate", 12.5).no_fractions(0.5),
    rate("frontier_growth", "Frontier growth", 1.0),
    rate("labor_growth", "Labor force growth", 2.0).range(-5.0, 10.0),
    rate("depreciation", "Depreciation", 4.0).no_fractions(0.3),
    rate("rental_rate", "Rental rate", 18.0)
        .range(1.0, 100.0)
        .no_fractions(0.99)
        .assumed(18.0, "our reading of a blurred figure"),
    wage("unskilled_wage", "Unskilled wage", 0.25),
    wage("semi_skilled_wage", "Semi-skilled wage", 0.37),
];

const fn year(key: &'static str, label: &'static str, default: i32) -> Input {
    Input::year(key, label, default).range(1900.0, 2300.0)
}

const YEARS: &[Input] = &[
    year("start_year", "First year", 1960).help("The year of the starting capital and debt."),
    year("end_year", "Last year shown", 2010).help("The model is solved far beyond it."),
    year("sam_year", "The SAM's year", 1998).help("The year that trends are measured from."),
    year("bias_trend_until", "Bias follows trend to", 2010)
        .assumed(2010.0, "the model as printed has no steady state")
        .help("After this year, trend growth in productivity no longer tilts wages."),
    Input::number("horizon", "Years solved", Unit::plain("", 0))
        .range(40.0, 1000.0)
        .step(10.0)
        .setting(150.0)
        .help(
            "Everyone foresees them all. With 150, results are within a millionth of a longer run.",
        ),
];
