//! The inputs of the policy blocks. Their equations are numbered as in `docs/policy.md`.

use crate::data::{Basis, Indicator, Rules};
use crate::inputs::{Choices, Condition, Input};
use crate::models::ltgm::choices::{CapitalKinds, Damage, Fiscal, MetBy, Question, Schools};
use crate::models::ltgm::defaults::{climate, fiscal, public_capital, schooling};
use crate::units::Unit;

pub const SPLIT: Condition = CapitalKinds::PublicPrivate.chosen();
const FISCAL: Condition = Fiscal::On.chosen();
const REFORM: Condition = Schools::Reform.chosen();
const FROM_SAVING: Condition = Question::GrowthFromSaving.chosen();

const PAGE: &str = "the manual's page on policy levers";
const PAPER: &str = "Devadas and Pennings (2018)";

const fn switch<Of: Choices>(label: &'static str, series: &'static str) -> Input {
    Input::choice::<Of>(label).offered_if(Rules::has_policy_blocks).switch_for(series)
}

const fn investment(key: &'static str, label: &'static str) -> Input {
    Input::path(key, label, Unit::OF_GDP).range(0.0, 100.0).step(0.5).no_fractions(0.3).when(SPLIT)
}

/// From 0 to 100%.
const fn share(input: Input) -> Input {
    input.range(0.0, 100.0).step(1.0).no_fractions(1.0)
}

const fn rate(key: &'static str, label: &'static str, (min, max): (f64, f64)) -> Input {
    Input::path(key, label, Unit { decimals: 1, ..Unit::GROWTH })
        .range(min, max)
        .step(0.5)
        .when(FISCAL)
}

const PUBLIC_INVESTMENT: Input = investment("public_investment", "Public investment")
    .unless(&[MetBy::Public.chosen()])
    .rule(public_capital::public_investment)
    .help("Roads, power, water and the like. A rise after the first year can be borrowed for.")
    .in_manual("(P2), (D4)", PAGE);

pub const ALL: &[Input] = &[
    switch::<CapitalKinds>("Public capital", "public_investment")
        .help("What do roads and power do for growth?")
        .in_manual("(P1)", PAGE),
    Input::choice::<MetBy>("Target met by")
        .when(SPLIT)
        .unless(&[Question::GrowthFromInvestment.chosen(), FROM_SAVING])
        .help("The kind of investment that is worked out.")
        .in_manual("(P1)", PAGE),
    // Only a rise is borrowed for, so with debt on an edit must leave the first year alone.
    PUBLIC_INVESTMENT.becomes(&PUBLIC_INVESTMENT.relative(), FISCAL),
    investment("private_investment", "Private investment")
        .unless(&[FROM_SAVING, MetBy::Private.chosen()])
        .data(Indicator::PrivateInvestment, Basis::Latest)
        .rule(public_capital::private_investment)
        .help("By firms and households. With public investment, it makes up the total.")
        .in_manual("(P3)", PAGE),
    share(Input::number("efficiency", "Efficiency today", Unit::PERCENT))
        .range(1.0, 100.0)
        .when(SPLIT)
        .rule(public_capital::efficiency)
        .help("The part of today's public capital that is of use. Alone, it changes nothing.")
        .in_manual("(P2)", PAGE),
    share(Input::path("new_efficiency", "New efficiency", Unit::PERCENT))
        .range(1.0, 100.0)
        .when(SPLIT)
        .rule(public_capital::new_efficiency)
        .help("The same for new projects. It adds to growth while it is above today's.")
        .in_manual("(P2)", PAGE),
    share(Input::number("public_capital_share", "Public share", Unit::percent("% of capital", 1)))
        .range(1.0, 99.0)
        .when(SPLIT)
        .rule(public_capital::share_of_capital)
        .help("Of all capital in the first year. The less there is, the more a new road adds.")
        .in_manual("(P4)", PAGE),
    Input::number("public_elasticity", "Public elasticity", Unit::NONE)
        .range(0.0, 1.0)
        .step(0.01)
        .when(SPLIT)
        .cited(0.17, "the appendix of Devadas and Pennings (2018)")
        .help("The % more GDP from 1% more infrastructure. For all public capital, we recall 0.10.")
        .in_manual("(P1)", PAGE),
    Input::number("congestion", "Congestion", Unit::plain("0 to 1", 2))
        .range(0.0, 1.0)
        .step(0.1)
        .when(SPLIT)
        .recalled(1.0, PAPER)
        .help("At 1, private capital crowds the roads. Less gives increasing returns to scale.")
        .in_manual("(P1)", PAGE),
    Input::number("public_depreciation", "Public depreciation", Unit::GROWTH)
        .range(0.0, 50.0)
        .step(0.1)
        .no_fractions(0.3)
        .when(SPLIT)
        .recalled(2.0, PAPER)
        .help("Private capital wears out at the rate that keeps the first year's total.")
        .in_manual("(P2), (P4)", PAGE),
    // It changes no other number, so the baseline has it too.
    switch::<Fiscal>("Public debt", "public_debt")
        .shared()
        .help("Can the government afford it?")
        .in_manual("(D1)", PAGE),
    Input::number("public_debt", "Gross debt", Unit::OF_GDP)
        .range(0.0, 1000.0)
        .step(1.0)
        .no_fractions(1.0)
        .when(FISCAL)
        .data(Indicator::PublicDebt, Basis::Latest)
        .rule(fiscal::debt)
        .help("General government's gross debt, at the end of the first year.")
        .in_manual("(D1)", PAGE),
    Input::path("primary_balance", "Primary balance", Unit::OF_GDP)
        .range(-100.0, 100.0)
        .step(0.1)
        .when(FISCAL)
        .data(Indicator::PrimaryBalance, Basis::Latest)
        .rule(fiscal::primary_balance)
        .help("Revenue less spending, before interest. Below zero, a deficit.")
        .in_manual("(D1)", PAGE),
    rate("interest_rate", "Interest rate", fiscal::INTEREST)
        .rule(fiscal::interest)
        .help("On the whole debt, not only new loans, and before inflation.")
        .in_manual("(D1)", PAGE),
    rate("inflation", "Inflation", fiscal::INFLATION)
        .data(Indicator::Inflation, Basis::Latest)
        .rule(fiscal::inflation)
        .help("It wears debt down, unless you raise interest and the currency's fall with it.")
        .in_manual("(D1)", PAGE),
    share(Input::path(
        "foreign_currency_share",
        "Foreign-money debt",
        Unit::percent("% of debt", 1),
    ))
    .when(FISCAL)
    .rule(fiscal::foreign_share)
    .help("The part of public debt that grows when the currency falls.")
    .in_manual("(D1)", PAGE),
    rate("currency_fall", "Currency's fall", fiscal::CURRENCY_FALL)
        .rule(fiscal::currency_fall)
        .help("The rise in the price of foreign money.")
        .in_manual("(D1)", PAGE),
    share(Input::path("borrowed_share", "Borrowed share", Unit::PERCENT))
        .step(5.0)
        .when(FISCAL)
        .unless(&[CapitalKinds::Total.chosen()])
        .assumed(100.0, "no new tax pays for it")
        .help("Of public investment above the first year's. Taxes or cuts pay for the rest.")
        .in_manual("(D4)", PAGE),
    switch::<Schools>("School reform", "human_capital_gain")
        .help("What do longer and better schools do, and when?")
        .in_manual("(S1) to (S4)", PAGE),
    Input::path("school_years", "Years of school", Unit::plain("years", 1))
        .range(0.0, 25.0)
        .step(0.5)
        .relative()
        .when(REFORM)
        .data(Indicator::SchoolYears, Basis::Latest)
        .rule(schooling::years)
        .help("What a child can expect by 18. The reform is its change after the first year.")
        .in_manual("(S1)", PAGE),
    Input::path("test_score", "Test score", Unit::plain("of 625", 0))
        .range(100.0, 800.0)
        .step(10.0)
        .relative()
        .when(REFORM)
        .data(Indicator::TestScore, Basis::Latest)
        .rule(schooling::test_score)
        .help("Harmonized: 300 is minimal, 625 advanced. The reform is its change.")
        .in_manual("(S1)", PAGE),
    Input::number("school_return", "Return to school", Unit::PERCENT)
        .range(0.0, 30.0)
        .step(0.5)
        .no_fractions(0.3)
        .when(REFORM)
        .cited(8.0, "the Human Capital Index (Kraay 2018)")
        .help("The gain in productivity from one more year of full learning.")
        .in_manual("(S2)", PAGE),
    Input::number("school_delay", "Years to reach work", Unit::plain("years", 0))
        .range(0.0, 20.0)
        .step(1.0)
        .when(REFORM)
        .assumed(10.0, "pupils are about ten when a reform reaches them")
        .help("From a change in schools until the first who gain by it turn 20.")
        .in_manual("(S2)", PAGE),
    switch::<Damage>("Climate damage", "climate_damage")
        .help("What does a hotter climate cost? Published damages differ fourfold and more.")
        .in_manual("(C1) to (C3)", PAGE),
    Input::path("climate_damage", "Productivity lost", Unit::PERCENT)
        .range(-100.0, 100.0)
        .step(0.5)
        .relative()
        .when(Damage::Typed.chosen())
        .assumed(0.0, "none until you type it")
        .help("A loss of level, counted from the first year. GDP loses more, as capital follows.")
        .in_manual("(C1)", PAGE),
    Input::path("temperature", "Temperature", Unit::CELSIUS)
        .range(-20.0, 50.0)
        .step(0.1)
        .relative()
        .keeps_trend()
        .when(Damage::Warming.chosen())
        .rule(climate::temperature)
        .help("The yearly mean where people live. The hotter the start, the more a degree costs.")
        .in_manual("(C2)", PAGE),
    Input::path("capital_destroyed", "Capital destroyed", Unit::GROWTH)
        .range(0.0, 40.0)
        .step(0.1)
        .offered_if(Rules::has_policy_blocks)
        .unless(&[Damage::Off.chosen()])
        .assumed(0.0, "none until you type it")
        .help("The part of all capital lost to storms and floods, on top of depreciation.")
        .in_manual("(C1)", PAGE),
];
