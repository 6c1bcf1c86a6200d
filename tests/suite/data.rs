//! The built-in data, against figures read from the publishers' tables.

use crate::support::*;

#[test]
fn spot_values_for_2023() {
    let keys = ["capital_output", "depreciation", "population", "gdp_per_capita", "investment"];
    let tolerances = [5e-5, 5e-3, 5e-3, 0.05, 5e-4];
    let spots = [
        ("KEN", [2.2892, 5.13, 55.339, 5695.2, 16.357]),
        ("IND", [3.8305, 5.66, 1438.07, 9344.4, 33.362]),
        ("BGD", [4.0153, 3.97, 171.467, 8110.3, 30.951]),
    ];
    let home = Home::new();
    for (iso3, values) in spots {
        for ((key, expected), tolerance) in keys.into_iter().zip(values).zip(tolerances) {
            let row = parameter(
                &home,
                &format!("--country {iso3} --set capital_output=international"),
                key,
            );
            assert_near(number(&row, "value"), expected, tolerance * 1.01);
            assert_says(&row["source"], &["2023"]);
        }
    }
}

#[test]
fn population_meets_the_uns_projection_without_steps() {
    let results = country("ltgm", "KEN", "end_year=2100").run().unwrap();
    assert_near(at(&results, "population", 2050), 83.59, 0.005);
    for year in 2025..=2100 {
        assert_near(
            at(&results, "population_growth", year),
            at(&results, "population_growth", year - 1),
            0.06,
        );
    }
}

#[test]
fn every_country_runs_to_2100() {
    let countries = Home::new().rows("countries");
    assert!(countries.len() >= 180);
    for row in countries {
        let results = country("ltgm", &row["iso3"], "end_year=2100").run().unwrap();
        assert!(at(&results, "gdp_per_capita", 2100) > 0.0, "{row:?}");
        let poverty = results.value(&row["iso3"], "poverty", 2100);
        assert!(poverty.is_none_or(|rate| (0.0..=100.0).contains(&rate)), "{row:?}");
    }
}

#[test]
fn a_mean_covers_the_years_it_names() {
    let home = Home::new();
    let in_year = |year| {
        number(
            &parameter(&home, &format!("--country KEN --set start_year={year}"), "investment"),
            "value",
        )
    };
    let row = parameter(&home, "--country KEN --set investment=mean-5", "investment");
    assert_near(number(&row, "value"), (2019..=2023).map(in_year).sum::<f64>() / 5.0, 1e-9);
    assert_eq!(row["source"], "IMF WEO, mean of 2019-2023");
}

#[test]
fn gaps_are_filled_from_the_income_group_and_marked() {
    let home = Home::new();
    let filled = parameter(&home, "--country BGD", "labor_share");
    assert_says(&filled["source"], &["filled in", "lower-middle income median", "PWT 11.0"]);
    assert_eq!(
        filled["value"],
        parameter(&home, "--country KEN --set labor_share=income-group", "labor_share")["value"]
    );
    assert_says(
        &parameter(&home, "--country TUV", "population_growth")["source"],
        &["filled in", "region"],
    );
    assert_says(
        &parameter(&home, "--country DJI --set investment=latest", "investment")["source"],
        &["-3.24 is out of range"],
    );
    assert_says(
        &parameter(&home, "--country KEN --set start_year=2026", "gdp_per_capita")["source"],
        &["filled in", "2023"],
    );
}

#[test]
fn an_implausible_figure_that_is_asked_for_is_warned_of() {
    let warned = notices(
        &country("ltgm", "VEN", "capital_output=international; labor_share=latest").run().unwrap(),
    );
    assert_says(
        &warned,
        &["Capital / GDP of 22.6", "Labor share of 8.4%", "press d", "income-group"],
    );
    assert!(
        !notices(&country("ltgm", "NGA", "capital_output=income-group").run().unwrap())
            .contains("Capital")
    );
}

#[test]
fn a_level_target_starts_on_the_current_course() {
    for target in ["poverty", "gdp-per-capita"] {
        let settings = format!(
            "question=investment-for-growth; target={target}; poverty_rate=20; gdp_per_capita=2000"
        );
        assert_near(
            at(&country("ltgm", "KEN", &settings).run().unwrap(), "investment", 2040),
            16.357,
            0.01,
        );
    }
}

#[test]
fn figures_that_look_wrong_get_a_warning() {
    let warned = |name, settings| notices(&country("ltgm", name, settings).run().unwrap());
    assert_says(&warned("KEN", "tfp_growth=0.015"), &["For 1.5%, write 1.5"]);
    assert_says(&warned("SEN", "current_account=-20"), &["debt passes twice GDP in 20"]);
    assert_says(&warned("SSD", "start_year=1960"), &["GDP start in 2008"]);
    assert_says(&warned("KEN", "start_year=1990"), &["poverty today, Gini"]);
}
