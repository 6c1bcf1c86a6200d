//! The social module against its paper and hand calculations.

use growthpath::Results;

use crate::support::*;

fn paper(settings: &str) -> Results {
    with(example("social-paper-base"), settings).run().unwrap()
}

#[test]
fn the_base_run_gives_figures_3_and_4() {
    let results = paper("");
    let literacy = [85.0, 85.41, 86.00, 86.78, 87.48, 88.18, 88.89, 89.60];
    let poverty = [50.0, 46.38, 43.63, 40.36, 35.37, 30.40, 25.42, 20.69];
    for ((year, literacy), poverty) in (2003..).zip(literacy).zip(poverty) {
        assert_near(at(&results, "literacy", year), literacy, 0.01);
        assert_near(at(&results, "poverty", year), poverty, 0.05);
    }
    assert_near(at(&results, "infant_mortality", 2010), 45.9, 0.05);
}

#[test]
fn doubling_the_education_share_gives_section_6() {
    let results = example("social-paper-education").run().unwrap();
    for (series, printed) in [("literacy", 91.0), ("poverty", 20.2), ("infant_mortality", 45.5)] {
        assert_near(at(&results, series, 2010), printed, 0.05);
    }
}

/// By hand, the terms of 2010 sum to -0.2933 with rates as fractions, and to 2.30 in percent.
#[test]
fn the_three_poverty_forms_disagree() {
    for (form, expected) in [("worksheet", 20.67), ("exponential", 37.29), ("regression", 52.30)] {
        assert_near(at(&paper(&format!("poverty_form={form}")), "poverty", 2010), expected, 0.005);
    }
}

#[test]
fn each_table_supplies_its_coefficients() {
    // Income doubles and nothing else changes, so literacy moves by income alone.
    let doubled = "gdp_per_capita=[100, 200]; public_spending=1; inflation=0; openness=50; literacy_rate=50; poverty_form=regression";
    let tables = [
        ("1", "2", "3", -2.5440, -0.3176, 0.0880, -0.1131, -0.6004),
        ("1a", "2a", "3a", -2.6181, -0.3162, 0.0941, -0.0899, -0.6767),
        ("1b", "2", "3b", -2.6094, -0.3166, 0.0880, -0.1015, -0.6147),
    ];
    for (one, two, three, poverty_income, poverty_literacy, literacy_income, income, literacy) in
        tables
    {
        let results = paper(&format!(
            "{doubled}; poverty_table={one}; literacy_table={two}; mortality_table={three}"
        ));
        let readers = 50.0 * 2f64.powf(literacy_income);
        assert_near(at(&results, "literacy", 2004), readers, 1e-9);
        assert_near(
            at(&results, "infant_mortality", 2004),
            50.0 * 2f64.powf(income + literacy * literacy_income),
            1e-9,
        );
        let poverty = 50.0 + poverty_income * 2f64.ln() + poverty_literacy * (readers - 50.0);
        assert_near(at(&results, "poverty", 2004), poverty, 1e-9);
    }
    assert_near(
        at(&paper(&format!("{doubled}; literacy_on_income=0.5")), "literacy", 2004),
        50.0 * 2f64.sqrt(),
        1e-9,
    );
}

#[test]
fn smoothing_averages_and_lags_spending_as_each_table_did() {
    let step = "smoothing=estimated; public_spending=[100, 200]";
    let spending = |tables: &str, series| {
        [2004, 2005].map(|year| at(&paper(&format!("{step}; {tables}")), series, year))
    };
    assert_eq!(spending("", "education_spending"), [18.75, 22.5]);
    assert_eq!(spending("literacy_table=2a", "education_spending"), [18.0, 21.0]);
    assert_eq!(spending("", "health_spending"), [20.0, 20.0]);
    assert_eq!(spending("mortality_table=3a", "health_spending"), [15.0, 20.0]);
    assert_eq!(spending("mortality_table=3b", "health_spending"), [10.0, 20.0]);

    // A very stiff trend through a hump is flat.
    let hump = paper(
        "smoothing=estimated; end_year=2005; public_spending=1; gdp_per_capita=[100, 150, 100]; trend_smoothness=1e6",
    );
    assert_near(at(&hump, "literacy", 2004), 85.0, 1e-5);
}

#[test]
fn the_terms_add_up_to_the_change_even_at_a_bound() {
    for form in ["worksheet", "exponential", "regression"] {
        let results = paper(&format!(
            "poverty_form={form}; poverty_rate=15; urbanization=[60, 63, 66, 69]; gini=[30, 29]"
        ));
        for (prefix, series) in
            [("poverty_", "poverty"), ("literacy_", "literacy"), ("mortality_", "infant_mortality")]
        {
            let terms = results.series().filter(|key| key.starts_with(&format!("{prefix}from_")));
            let sum: f64 = terms.map(|key| at(&results, key, 2010)).sum();
            assert_near(sum, at(&results, series, 2010) - at(&results, series, 2003), 1e-9);
        }
    }
}

#[test]
fn a_bound_that_binds_gives_its_year() {
    // From the printed rows: poverty has fallen 14.6 points by 2007, and literacy risen 2.1% by 2006.
    let results = paper("poverty_rate=12; literacy_rate=98");
    assert_eq!((at(&results, "poverty", 2010), at(&results, "literacy", 2010)), (0.0, 100.0));
    assert_says(
        &notices(&results),
        &["Literacy reaches its bound of 100% in 2006", "Poverty reaches its bound of 0% in 2007"],
    );
}

#[test]
fn impossible_inputs_are_refused_by_name() {
    let home = Home::new();
    for setting in
        ["public_spending=0", "gdp_per_capita=[200,-5]", "education_share=0", "health_share=90"]
    {
        home.refuses(
            &format!("run social-paper-base --set {setting}"),
            &[setting.split('=').next().unwrap()],
        );
    }
    home.refuses(
        "run --model social --set growth_from=social-paper-base",
        &["growth_from", "cannot draw on"],
    );
    home.refuses(
        "run --model social --set growth_from=kenya-baseline --set start_year=2010",
        &["starts in 2023"],
    );
}

#[test]
fn inputs_far_from_the_sample_or_without_effect_are_pointed_out() {
    assert!(!notices(&paper("")).contains("Far outside"));
    assert_says(
        &notices(&country("social", "DEU", "").run().unwrap()),
        &["Far outside", "GDP per capita from 2023"],
    );
    assert_says(
        &notices(&country("social", "UGA", "health_share=20").run().unwrap()),
        &["health_share is constant"],
    );
}

#[test]
fn every_country_runs_on_its_own_growth_baseline() {
    for row in Home::new().rows("countries") {
        let [social, growth] = ["social", "ltgm"]
            .map(|model| country(model, &row["iso3"], "end_year=2100").run().unwrap());
        assert_near(at(&social, "gdp_per_capita", 2100), at(&growth, "gdp_per_capita", 2100), 1e-5);
        let poverty = |results: &growthpath::Results| results.value(&row["iso3"], "poverty", 2023);
        assert_eq!(poverty(&social), poverty(&growth));
        assert!(at(&social, "infant_mortality", 2100) > 0.0);
        assert!((0.0..=100.0).contains(&at(&social, "literacy", 2100)));
    }
}

#[test]
fn editing_the_growth_scenario_moves_literacy() {
    let home = Home::new();
    home.write("scenarios/social.toml", "model = 'social'\n[inputs]\ngrowth_from = 'growth'");
    let last = |tfp| {
        home.write(
            "scenarios/growth.toml",
            format!("country = 'NER'\n[inputs]\nend_year = 2040\ntfp_growth = {tfp}"),
        );
        home.rows("run social").pop().unwrap()
    };
    let (slow, fast) = (last(0), last(2));
    assert_eq!((&*fast["region"], &*fast["year"]), ("NER", "2040"));
    // Income and, at a fixed share of it, spending both raise literacy.
    let ratio = |series| number(&fast, series) / number(&slow, series);
    assert_near(ratio("literacy"), ratio("gdp_per_capita").powf(0.0880 + 0.0229), 1e-7);
    assert!(ratio("infant_mortality") < 1.0);
}

#[test]
fn one_key_shows_a_growth_scenarios_social_outcomes() {
    let mut dashboard = Home::new().kenya();
    assert_says(&dashboard.press("S . .").screen(), &["┌ Poverty", "by LTGM", ">Investment"]);
    assert_says(&dashboard.press("L , ,").screen(), &["┌ Literacy", "baseline"]);
    assert_says(&dashboard.press("S").screen(), &["┌ GDP per capita"]);
}

#[test]
fn a_link_chosen_on_screen_is_saved() {
    let home = Home::new();
    let mut dashboard = home.dashboard(defaults("social", Some("KEN")).unwrap());
    dashboard
        .press("Down Down Enter")
        .write("nepal")
        .press("Enter s")
        .write("Linked")
        .press("Enter");
    assert_says(&home.read("scenarios/linked.toml"), &["growth_from = \"nepal-income-target\""]);
    assert_near(number(&home.rows("run linked")[22], "gdp_per_capita"), 11_000.0, 1e-5);
}

#[test]
fn urbanization_continues_its_trend() {
    let home = Home::new();
    let path = |arguments| {
        let row = parameter(&home, &format!("--model social {arguments}"), "urbanization");
        let table: toml::Table = format!("path = {}", row["value"]).parse().unwrap();
        (
            ["2023", "2043"].map(|year| table["path"][year].as_float().unwrap()),
            row["source"].clone(),
        )
    };
    // The Factbook has 36.4% in 2023, and towns growing 2.33% a year to India's 0.85%.
    let ([first, later], source) = path("--country IND");
    let odds = 36.4 / 63.6 * (20.0 * (2.33 - 0.85) / 63.6_f64).exp();
    assert_near(first, 36.4, 1e-9);
    assert_near(later, 100.0 * odds / (1.0 + odds), 0.3);
    assert_says(&source, &["filled in", "trend"]);
    // Odds of a quarter and then 0.3 grow by a fifth in each ten years.
    home.write("towns.csv", "country,year,urbanization\nKenya,2013,20\nKenya,2023,23.076923\n");
    assert_near(path("--country KEN --data towns.csv").0[1], 100.0 * 0.432 / 1.432, 1e-3);
}

#[test]
fn spending_can_be_a_share_of_gdp() {
    let settings = "gdp_per_capita={2023=1000,2033=2000}; education_share=10; spending_share={2023=20,2033=30}";
    let results = country("social", "UGA", settings).run().unwrap();
    assert_near(at(&results, "education_spending", 2028), 1500.0 * 0.25 * 0.1, 1e-6);
    let both = country("social", "UGA", &format!("{settings}; public_spending=500")).run().unwrap();
    assert_says(&notices(&both), &["spending_share does nothing"]);
}

#[test]
fn full_literacy_is_a_note() {
    let err = Home::new().run("run --model social --country KEN").err;
    assert_says(&err, &["note: Literacy reaches its bound of 100%"]);
    assert!(!err.contains("warning"), "{err}");
}
