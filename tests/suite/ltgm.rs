//! The Long Term Growth Model against its paper, hand calculations and an independent solution.

use growthpath::{ErrorKind, Results, Scenario};

use crate::support::*;

/// The example of section 4.1, with no trends: 11% investment just replaces what wears out.
fn still_economy(settings: &str) -> Scenario {
    let still = "gdp_per_capita=1000; population=10; labor_share=50; capital_output=2.2;
        depreciation=5; investment=11; tfp_growth=0; human_capital_growth=0; population_growth=0;
        working_age_growth=0; end_year=2030";
    with(with(defaults("ltgm", None).unwrap(), still), settings)
}

fn run(settings: &str) -> Results {
    still_economy(settings).run().unwrap()
}

#[test]
fn the_papers_icor_and_returns() {
    let results = run("");
    assert_near(at(&results, "icor", 2023), 4.4, 1e-12);
    assert_near(at(&results, "mpk", 2023), 22.7, 0.05);
    assert_near(at(&results, "net_return", 2023), 17.7, 0.05);
    assert_near(at(&results, "gdp_per_capita", 2030), 1000.0, 1e-9);
}

#[test]
fn the_papers_effect_of_ten_more_points_of_investment() {
    let driver = |ratio, investment| {
        at(
            &run(&format!("capital_output={ratio}; investment={investment}")),
            "driver_investment",
            2024,
        )
    };
    assert_near(driver(2, 30) - driver(2, 20), 2.5, 1e-12);
    assert_near(driver(4, 30) - driver(4, 20), 1.25, 1e-12);
}

/// Figures from AniDPoka's Bangladesh-GDP-Growth, an implementation independent of this one.
#[test]
fn bangladesh_agrees_with_an_independent_implementation() {
    let bangladesh = format!(
        "start_year=2025; end_year=2066; gdp_per_capita={}; population=173.562364; labor_share=50;
         depreciation=3.2; capital_output=2.78; investment=30.7; human_capital_growth=1.3;
         population_growth=0.951; working_age_growth=0.322; participation_growth=0.361",
        460_000.0 / 173.562_364
    );
    let published = [
        (0.0, 918.0, 4589.0, 2380.0),
        (0.527, 1014.0, 5068.0, 3281.0),
        (2.0, 1338.0, 6690.0, 8193.0),
    ];
    for (tfp, gdp_2040, per_capita_2040, gdp_2066) in published {
        let results = run(&format!("{bangladesh}; tfp_growth={tfp}"));
        assert_near(at(&results, "gdp", 2040), gdp_2040, 0.5);
        assert_near(at(&results, "gdp_per_capita", 2040), per_capita_2040, 0.5);
        assert_near(at(&results, "gdp", 2066), gdp_2066, 0.5);
    }
}

#[test]
fn growth_rates_agree_with_the_production_function_in_levels() {
    let results = run("labor_share=60; investment=25; tfp_growth=1; human_capital_growth=0.7;
        population_growth=2; working_age_growth=0.4; participation_growth=0.3");
    // (1) and (4), with output 1 and effective labor 1 in the first year.
    let (mut capital, mut labor, mut tfp) = (2.2_f64, 1.0_f64, 2.2_f64.powf(-0.4));
    for year in 2023..=2030 {
        let output = tfp * capital.powf(0.4) * labor.powf(0.6);
        assert_near(at(&results, "gdp", year), 10.0 * output, 1e-10);
        assert_near(at(&results, "capital_output", year), capital / output, 1e-12);
        capital = 0.95 * capital + 0.25 * output;
        labor *= 1.007 * 1.02 * 1.004 * 1.003;
        tfp *= 1.01;
    }
}

#[test]
fn investment_moves_growth_in_the_next_year() {
    let results = run("investment={ 2024 = 11, 2025 = 33, 2026 = 11 }");
    assert_eq!(results.value("economy", "gdp_growth", 2023), None);
    assert_near(at(&results, "gdp_growth", 2025), 0.0, 1e-12);
    // Capital grows by (33 - 11) / 220, a tenth.
    let growth = 100.0 * (1.1_f64.sqrt() - 1.0);
    assert_near(at(&results, "gdp_growth", 2026), growth, 1e-12);
    assert_near(at(&results, "average_icor", 2026), 33.0 / growth, 1e-12);
}

#[test]
fn the_last_years_investment_repeats_the_last_target() {
    let results = run("question=investment-for-growth; end_year=2024;
        target_growth_per_capita={ 2024 = 10, 2025 = 0 }");
    // 10% more output takes 21% more capital, and so raises capital / GDP by a tenth.
    assert_near(at(&results, "investment", 2023), 2.2 * 26.0, 1e-9);
    assert_near(at(&results, "investment", 2024), 2.42 * 26.0, 1e-9);
}

#[test]
fn saving_is_investment_plus_the_current_account() {
    assert_near(at(&run("current_account=-4"), "saving", 2023), 7.0, 1e-12);
    let results = run("question=growth-from-saving; saving=20; current_account=-4");
    assert_near(at(&results, "investment", 2023), 24.0, 1e-12);
}

#[test]
fn debt_and_fdi_finance_investment() {
    let results = run("question=growth-from-saving; external=debt; saving=21; fdi=2; debt=50;
        prior_debt=44; prior_gdp_growth=10");
    // (11): 21 + 2 + (50 - 44 / 1.1). Capital then grows by a tenth.
    assert_near(at(&results, "investment", 2023), 33.0, 1e-12);
    assert_near(at(&results, "current_account", 2023), -12.0, 1e-12);
    assert_near(at(&results, "investment", 2024), 23.0 + 50.0 - 50.0 / 1.1_f64.sqrt(), 1e-12);
}

#[test]
fn deficits_add_to_a_known_debt() {
    let results = run("current_account=-4; fdi=1; debt=30");
    assert_near(at(&results, "debt", 2025), 36.0, 1e-9);
    assert_eq!(run("current_account=-4").value("economy", "debt", 2025), None);
}

#[test]
fn participation_by_sex_is_a_weighted_mean() {
    let results = run("participation=by-sex; male_participation=80; female_share=50;
        female_participation={ 2023 = 40, 2024 = 52 }");
    assert_near(at(&results, "participation_rate", 2024), 66.0, 1e-12);
    // A tenth more workers with the same capital.
    assert_near(at(&results, "gdp_per_capita", 2024), 1000.0 * 1.1_f64.sqrt(), 1e-9);
}

/// From tables of the normal distribution: a Gini of 40 has σ = √2 × 0.524401 = 0.741614.
#[test]
fn log_normal_poverty_by_hand() {
    let results = run("poverty_rate=50; gini=40; tfp_growth=10");
    assert_near(at(&results, "poverty_elasticity", 2023), 0.398_942 / 0.741_614 / 0.5, 1e-5);
    assert_near(at(&results, "poverty_semi_elasticity", 2023), 0.398_942 / 0.741_614, 1e-5);
    // Φ(-0.253347 - σ), and Φ(-ln 1.1 / σ).
    assert_near(at(&results, "bottom40_share", 2023), 15.988, 1e-3);
    assert_near(at(&results, "poverty", 2024), 44.887, 1e-3);
    assert_near(at(&results, "poor", 2024), 4.4887, 1e-4);
}

/// A Gini of 30 has σ = 0.544925, so μ rises by (0.741614² - 0.544925²) / 2 = 0.126524.
#[test]
fn less_inequality_lowers_poverty_without_growth() {
    let results = run("poverty_rate=50; gini=[40, 30]");
    assert_near(at(&results, "poverty", 2024), 40.820, 1e-3);
    // Φ(-0.798272) = 21.236%, against 15.988% before.
    assert_near(at(&results, "bottom40_growth", 2024), 32.82, 0.01);
    assert_near(at(&results, "prosperity_premium", 2024), 28.38, 0.01);
}

#[test]
fn a_premium_compounds_the_share_of_the_poorest() {
    let results = run("inequality=premium; gini=40; prosperity_premium=2");
    assert_near(at(&results, "bottom40_share", 2028), 15.988 * 0.1_f64.exp(), 1e-3);
    let error =
        still_economy("inequality=premium; gini=20; prosperity_premium=10").run().unwrap_err();
    assert_says(&error.to_string(), &["by 2027", "premium"]);
}

#[test]
fn the_users_own_elasticity_replaces_the_log_normal() {
    let results = run("poverty_rate=40; poverty_elasticity=2; tfp_growth=10");
    assert_near(at(&results, "poverty", 2024), 32.0, 1e-9);
    let target = run("poverty_rate=40; poverty_elasticity=2; question=investment-for-growth;
        target=poverty; target_poverty={ 2024 = 38 }");
    assert_near(at(&target, "growth_per_capita", 2024), 2.5, 1e-9);

    let bound = run("poverty_rate=40; poverty_elasticity=20; tfp_growth=10");
    assert_eq!(at(&bound, "poverty", 2024), 0.0);
    assert_says(&notices(&bound), &["Poverty is held at 0% in 2024"]);
}

#[test]
fn an_income_target_sets_out_from_todays_income() {
    let results = run("question=investment-for-growth; target=gdp-per-capita;
        target_gdp_per_capita={ 2028 = 1100 }");
    assert_near(at(&results, "gdp_per_capita", 2024), 1020.0, 1e-9);
    assert_near(at(&results, "gdp_per_capita", 2030), 1100.0, 1e-9);
    let one_number =
        run("question=investment-for-growth; target=gdp-per-capita; target_gdp_per_capita=1070");
    assert_near(at(&one_number, "gdp_per_capita", 2024), 1010.0, 1e-9);
}

#[test]
fn an_infeasible_target_names_its_year() {
    // 2.2 × (1.25² - 0.95) is 135% of GDP, and 2.2 × (0.9² - 0.95) is negative.
    for (growth, needed) in [(25, "134.8%"), (-10, "-30.8%")] {
        let settings = format!(
            "question=investment-for-growth; target_growth_per_capita={{ 2026 = 0, 2027 = {growth} }}"
        );
        let error = still_economy(&settings).run().unwrap_err();
        assert_eq!(error.kind(), ErrorKind::NoSolution);
        assert_says(
            &error.to_string(),
            &["stops being feasible in 2026", &needed[..needed.len() - 2]],
        );
    }
}

#[test]
fn the_year_of_a_new_income_group() {
    // 1,000 passes 1,135 in the fifth year at 3%.
    let results =
        run("gni_per_capita=1000; question=investment-for-growth; target_growth_per_capita=3");
    assert_eq!([2027, 2028].map(|year| at(&results, "income_group", year)), [1.0, 2.0]);
    assert_says(&notices(&results), &["reaches lower-middle income in 2028."]);
}

/// (15) with β = 0.6 and K/Y = 2.5, so that investment of 25% is a tenth of capital.
#[test]
fn each_driver_by_hand() {
    let results = run("labor_share=60; capital_output=2.5; investment=25; tfp_growth=1;
        human_capital_growth=0.5; population_growth=2; working_age_growth=0.4;
        participation_growth=0.3");
    let by_hand = [
        ("driver_tfp", 1.0),
        ("driver_human_capital", 0.3),
        ("driver_working_age", 0.24),
        ("driver_participation", 0.18),
        ("driver_investment", 4.0),
        ("driver_depreciation", -2.0),
        ("driver_population", -0.8),
    ];
    for (driver, points) in by_hand {
        assert_near(at(&results, driver, 2024), points, 1e-12);
    }
    // They sum to 2.92. By (1), income per head is multiplied by 1.01 × (1.05 / 1.02)^0.4 ×
    // (1.005 × 1.004 × 1.003)^0.6.
    let exact = 1.01 * (1.05_f64 / 1.02).powf(0.4) * (1.005_f64 * 1.004 * 1.003).powf(0.6);
    assert_near(at(&results, "driver_approximation", 2024), 100.0 * (exact - 1.0) - 2.92, 1e-12);
}
