//! The growth model's policy blocks: their figures, their properties and their refusals.

use growthpath::Results;

use crate::support::*;

pub const ALL_ON: &str = "capital=public-private; fiscal=on; schooling=reform; climate=warming";

/// The worked example of `docs/policy.md`, which has no country.
pub const ECONOMY: &str = "start_year=2020; end_year=2050; gdp_per_capita=1000; population=1;
    labor_share=50; capital_output=2.5; depreciation=5; tfp_growth=1; human_capital_growth=0.5;
    population_growth=2; working_age_growth=0";
const SPLIT: &str = "capital=public-private; public_capital_share=36; efficiency=70;
    public_investment=6; private_investment=18";

fn try_run(settings: &str) -> Result<Results, growthpath::Error> {
    with(defaults("ltgm", None).unwrap(), &format!("{ECONOMY}; {settings}")).run()
}

#[track_caller]
fn run(settings: &str) -> Results {
    try_run(settings).unwrap()
}

fn last_gdp(settings: &str) -> f64 {
    at(&run(settings), "gdp", 2050)
}

#[test]
fn public_capital_meets_the_worked_example() {
    for (change, growth, gdp) in [
        ("", [4.5842, 4.5823, 4.5768], 3.833013),
        ("public_investment=7", [4.7721, 4.7272, 4.6483], 3.971932),
        ("new_efficiency=90", [4.9053, 4.8217, 4.6916], 4.064766),
        ("congestion=0", [5.3804, 5.7970, 6.3923], 5.677608),
    ] {
        let results = run(&format!("{SPLIT}; {change}"));
        for (year, growth) in [2021, 2030, 2050].into_iter().zip(growth) {
            assert_near(at(&results, "gdp_growth", year), growth, 5e-5);
        }
        assert_near(at(&results, "gdp", 2050), gdp, 5e-7);
    }
    let target =
        format!("{SPLIT}; question=investment-for-growth; target=gdp-growth; target_gdp_growth=5");
    assert_near(at(&run(&target), "private_investment", 2020), 20.0238, 5e-5);
    assert_near(
        at(&run(&format!("{target}; target_met_by=public")), "public_investment", 2020),
        8.2246,
        5e-5,
    );
}

#[test]
fn public_capital_has_its_papers_properties() {
    let (base, pushed) = (run(SPLIT), run(&format!("{SPLIT}; public_investment=7")));
    let gain = |year| at(&pushed, "gdp_growth", year) - at(&base, "gdp_growth", year);
    assert_near(gain(2021), 0.17 / 0.9, 0.002);
    assert!((2021..2050).all(|year| gain(year + 1) < gain(year)));
    assert_near(last_gdp(&format!("{SPLIT}; efficiency=30")), last_gdp(SPLIT), 1e-12);
    let nested =
        format!("{SPLIT}; public_depreciation=5; public_investment=8.64; private_investment=15.36");
    assert_near(last_gdp(&nested), last_gdp("investment=24"), 1e-12);
}

#[test]
fn saving_pays_for_public_investment_first_under_either_constraint() {
    let saving = format!("{SPLIT}; question=growth-from-saving; saving=21");
    assert_near(last_gdp(&format!("{saving}; current_account=-3")), 3.833013, 5e-7);
    assert_near(
        last_gdp(&format!("{saving}; external=debt; debt=0; prior_gdp_growth=4; fdi=3")),
        3.833013,
        5e-7,
    );
}

#[test]
fn public_debt_meets_a_hand_calculation_and_the_imfs_uganda() {
    let next = |growth: f64, rates: &str| {
        let target = format!(
            "question=investment-for-growth; target=gdp-growth; target_gdp_growth={growth}"
        );
        run(&format!("end_year=2021; {target}; fiscal=on; {rates}"))
    };
    let by_hand = next(
        4.0,
        "public_debt=60; interest_rate=6; inflation=5; foreign_currency_share=50; currency_fall=8; primary_balance=-1",
    );
    assert_near(at(&by_hand, "public_debt", 2021), 61.571429, 5e-7);
    // Each over 1.04 × 1.05: 60 (0.06 - 0.05 × 1.04), -60 × 0.04 and 60 × 0.04 × 1.06.
    for (part, points) in
        [("interest", 0.48), ("growth", -2.4), ("currency", 2.544), ("balance", 1.092)]
    {
        assert_near(at(&by_hand, &format!("debt_from_{part}"), 2021), points / 1.092, 1e-9);
    }
    let uganda = next(
        12.136408,
        "public_debt=36.332005; interest_rate=8.039027; inflation=0; primary_balance=-0.641670",
    );
    assert_near(at(&uganda, "public_debt", 2021), 35.646131, 2e-6);
    assert_near(at(&uganda, "stabilizing_balance", 2021), -1.327544, 2e-6);
}

#[test]
fn only_investment_above_the_first_years_is_borrowed_and_debt_leaves_growth_alone() {
    let push = format!("{SPLIT}; public_investment={{ 2020 = 6, 2022 = 9, 2024 = 4 }}");
    let fiscal = "fiscal=on; public_debt=60; interest_rate=6; inflation=3; primary_balance=1";
    let results = run(&format!("{push}; {fiscal}; borrowed_share=40"));
    for (year, borrowed) in [(2020, 0.0), (2021, 0.6), (2022, 1.2), (2024, 0.0)] {
        assert_near(at(&results, "investment_borrowing", year), borrowed, 1e-12);
        assert_near(at(&results, "primary_balance", year), 1.0 - borrowed, 1e-12);
    }
    assert_eq!(at(&results, "gdp", 2050), last_gdp(&push));
    let from_the_start =
        country("ltgm", "KEN", "capital=public-private; fiscal=on; public_investment=8");
    assert_says(&notices(&from_the_start.run().unwrap()), &["none of that is borrowed"]);
}

#[test]
fn a_school_reform_waits_for_its_delay_and_ends_at_the_full_return() {
    let reform = "end_year=2100; schooling=reform; school_years={ 2025 = 10, 2030 = 12 }; test_score={ 2025 = 400, 2030 = 500 }";
    let [base, results] =
        ["end_year=2100", reform].map(|settings| country("ltgm", "KEN", settings).run().unwrap());
    assert_eq!(at(&results, "gdp", 2035), at(&base, "gdp", 2035));
    assert!(at(&results, "gdp", 2036) > at(&base, "gdp", 2036));
    let full = 100.0 * (0.08_f64 * (12.0 * 0.8 - 10.0 * 0.64)).exp_m1();
    // Those who turn 20 in 2040 have all of it, and are 64 in 2084.
    assert!(at(&results, "human_capital_gain", 2083) < full - 1e-3);
    assert_near(at(&results, "human_capital_gain", 2084), full, 1e-9);
    assert_says(&notices(&results), &["equally skilled"]);
    // A young workforce turns over sooner.
    let japan = country("ltgm", "JPN", reform).run().unwrap();
    assert!(
        at(&results, "human_capital_gain", 2050) > 1.3 * at(&japan, "human_capital_gain", 2050)
    );
}

#[test]
fn typed_damage_is_a_loss_of_productivity_and_destroyed_capital_is_depreciation() {
    let typed = run("investment=24; climate=typed; climate_damage={ 2020 = 5, 2021 = 14.5 }");
    assert_near(at(&typed, "gdp", 2021) / at(&run("investment=24"), "gdp", 2021), 0.9, 1e-12);
    assert_near(at(&typed, "climate_damage", 2050), 10.0, 1e-9);
    assert_near(
        last_gdp("investment=24; climate=typed; capital_destroyed=1.5"),
        last_gdp("investment=24; depreciation=6.5"),
        1e-12,
    );
}

#[test]
fn warming_costs_gdp_its_whole_effect_and_no_more() {
    let warming = "climate=warming; temperature={ 2020 = 25, 2045 = 26 }";
    for economy in
        ["investment=24", SPLIT, "question=growth-from-saving; saving=20; current_account=-4"]
    {
        let warmed = run(&format!("{economy}; {warming}"));
        assert_near(
            100.0 * (1.0 - at(&warmed, "gdp", 2045) / at(&run(economy), "gdp", 2045)),
            3.503,
            5e-4,
        );
        assert_near(at(&warmed, "climate_damage", 2045), 3.503, 5e-4);
    }
}

/// The four blocks in levels, written apart from the model, which works in ratios to GDP.
/// Returns GDP and public debt in percent of it, for each year from 2020.
fn in_levels(warming: Option<f64>) -> Vec<(f64, f64)> {
    let ramp = |t: i32, from: f64, to: f64, years: f64| {
        from + (to - from) * (f64::from(t) / years).clamp(0.0, 1.0)
    };
    let learning = |t| ramp(t, 10.0, 13.0, 8.0) * ramp(t, 400.0, 460.0, 12.0) / 625.0;
    let skills = |t: i32| {
        (0..45).map(|age| (0.08 * (learning(t - age - 6) - learning(0))).exp()).sum::<f64>() / 45.0
    };
    let produce = |t: i32, useful: f64, private: f64| {
        let labor = (1.005_f64 * 1.02).powi(t) * skills(t);
        1.01_f64.powi(t)
            * (useful / 0.63).powf(0.17)
            * (private / 1.6).powf(0.5 - 0.8 * 0.17)
            * labor.sqrt()
    };
    let private_wear = (0.05 * 2.5 - 0.02 * 0.9) / 1.6;
    let (mut useful, mut private, mut prices, mut owed, mut left) = (0.63, 1.6, 1.0, 0.6, 1.0);
    let mut years = Vec::new();
    for t in 0..=30 {
        let public_share = ramp(t, 0.06, 0.09, 5.0);
        // Under warming the stocks are those of the economy without it, which GDP is a fraction of.
        let output = produce(t, useful, private)
            * if warming.is_none() { 1.0 - ramp(t, 0.0, 0.08, 30.0) } else { 1.0 };
        if let Some(rate) = warming {
            let heat = |t: i32| 24.0 + rate * f64::from(t.max(0));
            let (now, before) = (heat(t) - heat(t - 1), heat(t - 1) - heat(t - 2));
            left *= 1.0
                + (0.00641 - 0.00109 * heat(t - 1)) * now
                + (0.00345 - 0.000718 * heat(t - 1)) * before;
        }
        let gdp = output * left;
        if t > 0 {
            prices *= 1.05;
            owed = owed * 1.07 * (1.0 + 0.4 * 0.03)
                + (0.01 + 0.75 * (public_share - 0.06)) * prices * gdp;
        }
        years.push((gdp, 100.0 * owed / (prices * gdp)));
        let destroyed = ramp(t, 0.0, 0.005, 20.0);
        useful = (0.98 - destroyed) * useful + ramp(t, 0.7, 0.85, 10.0) * public_share * output;
        private = (1.0 - private_wear - destroyed) * private + 0.18 * output;
    }
    years
}

#[test]
fn all_four_blocks_meet_a_solution_in_levels_under_every_question() {
    let blocks = format!(
        "{SPLIT}; congestion=0.8; public_investment={{ 2020 = 6, 2025 = 9 }}; new_efficiency={{ 2020 = 70, 2030 = 85 }};
        fiscal=on; public_debt=60; interest_rate=7; inflation=5; primary_balance=-1; foreign_currency_share=40;
        currency_fall=3; borrowed_share=75; schooling=reform; school_years={{ 2020 = 10, 2028 = 13 }};
        test_score={{ 2020 = 400, 2032 = 460 }}; school_delay=6; capital_destroyed={{ 2020 = 0, 2040 = 0.5 }}"
    );
    for (climate, warming) in [
        ("climate=typed; climate_damage={ 2020 = 0, 2050 = 8 }", None),
        ("climate=warming; temperature={ 2020 = 24, 2050 = 25.5 }", Some(0.05)),
    ] {
        let given = run(&format!("{blocks}; {climate}"));
        let target = format!(
            "question=investment-for-growth; target=gdp-growth; target_gdp_growth={}",
            as_path(&given, "gdp_growth")
        );
        let saving = format!(
            "question=growth-from-saving; current_account=0; saving={}",
            as_path(&given, "investment")
        );
        for question in ["", &target, &format!("{target}; target_met_by=public"), &saving] {
            let results = run(&format!("{blocks}; {climate}; {question}"));
            // A target's last year of investment serves a year beyond the solution.
            for (year, (gdp, debt)) in (2020..2050).zip(in_levels(warming)) {
                assert_near(at(&results, "gdp", year), gdp, 1e-9);
                assert_near(at(&results, "public_debt", year), debt, 1e-6);
                assert_near(at(&results, "private_investment", year), 18.0, 1e-6);
                let capital = |year| at(&results, "capital_output", year);
                assert_near(
                    capital(year),
                    at(&results, "public_capital", year) + at(&results, "private_capital", year),
                    1e-9,
                );
            }
            let drivers = results.series().filter(|key| key.starts_with("driver_"));
            assert_near(
                drivers.map(|key| at(&results, key, 2040)).sum(),
                at(&results, "growth_per_capita", 2040),
                1e-9,
            );
            assert!(at(&results, "driver_approximation", 2040).abs() < 0.1);
            assert!(
                at(&results, "driver_schooling", 2040) > 0.1
                    && at(&results, "driver_climate", 2040) < -0.2
            );
        }
    }
}

#[test]
fn what_is_impossible_is_refused_with_its_cause_and_year() {
    let fiscal =
        "investment=24; fiscal=on; public_debt=60; inflation=2; primary_balance=0; interest_rate=5";
    for (settings, words) in [
        (format!("{SPLIT}; public_elasticity=0.5"), ["exponent of 0.00", "2020"]),
        (
            format!("{SPLIT}; public_depreciation=20"),
            ["private depreciation would be -3.44%", "2020"],
        ),
        (
            format!(
                "{SPLIT}; question=growth-from-saving; current_account=0; saving={{ 2020 = 15, 2030 = 5 }}"
            ),
            ["private investment at -1.0%", "2030"],
        ),
        (
            format!(
                "{SPLIT}; question=investment-for-growth; target_met_by=public; target_growth_per_capita=0"
            ),
            ["no public investment at all", "2020"],
        ),
        (
            format!("{SPLIT}; private_investment={{ 2020 = 90, 2025 = 100 }}"),
            ["add up to 102.0%", "2023"],
        ),
        (
            "investment=24; climate=typed; climate_damage={ 2020 = 0, 2040 = 100 }".into(),
            ["damage reaches 100%", "2040"],
        ),
        (
            "investment=24; climate=warming; temperature={ 2030 = 49, 2031 = -20, 2032 = 50 }"
                .into(),
            ["damage of 100%", "2033"],
        ),
        // 60% grows by 1.5 / (1.02 × 1.045) a year, and so passes 1,000% in the ninth.
        (format!("{fiscal}; interest_rate=50"), ["in 2029", "interest outruns growth"]),
        (
            format!("{fiscal}; foreign_currency_share=100; currency_fall=43"),
            ["in 2029", "currency keeps falling"],
        ),
    ] {
        let Err(error) = try_run(&settings) else { panic!("{settings} has a solution") };
        assert_says(&error.to_string(), &words);
    }
    let deficit = run(&format!("{fiscal}; primary_balance=-10"));
    let year = deficit.years().find(|&year| at(&deficit, "public_debt", year) > 150.0).unwrap();
    assert_says(
        &notices(&deficit),
        &[&format!("runs away, passing 150% of GDP in {year}"), "primary deficit"],
    );
}
