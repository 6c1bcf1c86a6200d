//! The convergence model against hand calculations and its own identities.

use growthpath::{Results, Scenario};

use crate::support::*;

fn world(settings: &str) -> Scenario {
    with(defaults("convergence", None).unwrap(), settings)
}

#[track_caller]
fn of(results: &Results, region: &str, series: &str, year: i32) -> f64 {
    results.value(region, series, year).unwrap()
}

/// With a labor share of a half, TFP is Y / √(LK): 8 in the US, 2 in Kenya and 1 in Chad.
fn small_world(settings: &str) -> Results {
    let small = "countries=USA KEN TCD; end_year=2045; labor_share=50; depreciation=10; convergence_speed=10;
        gdp_per_capita.USA=64000; population.USA=2; labor.USA=1; capital_output.USA=2; investment.USA=20;
        gdp_per_capita.KEN=4000; population.KEN=8; labor.KEN=4; capital_output.KEN=2; investment.KEN=62;
        gdp_per_capita.TCD=1000; population.TCD=4; labor.TCD=2; capital_output.TCD=2; investment.TCD=20;
        converging.KEN=1; fragile.KEN=0; fragile.TCD=1; price_level.KEN=0.5; price_level.TCD=0.25";
    with(world(small), settings).run().unwrap()
}

#[test]
fn a_small_world_by_hand() {
    let results = small_world("");
    assert_eq!(
        ["USA", "KEN", "TCD"].map(|code| of(&results, code, "tfp", 2023).round()),
        [8.0, 2.0, 1.0]
    );
    // (6) to (8): 1%; 1% + 10% × ln 4; 1% - 1.5%.
    let kenya = 1.01 + 0.1 * 4f64.ln();
    assert_near(of(&results, "KEN", "tfp_growth", 2024), 100.0 * (kenya - 1.0), 1e-9);
    // (4): only Kenya's capital grows, by 62 / 2 - 10 = 21%, which raises output by a tenth.
    let gdp = [("USA", 128.0 * 1.01), ("KEN", 32.0 * 1.1 * kenya), ("TCD", 4.0 * 0.995)];
    for (code, expected) in gdp {
        assert_near(of(&results, code, "gdp_ppp", 2024), expected, 1e-9);
    }
    assert_near(
        of(&results, "africa", "gdp_per_capita", 2024),
        1e3 * (gdp[1].1 + gdp[2].1) / 12.0,
        1e-6,
    );
    assert_near(of(&results, "africa", "world_share", 2023), 100.0 * 17.0 / 145.0, 1e-9);
    assert_near(of(&results, "KEN", "gdp", 2024), 0.5 * gdp[1].1, 1e-9);
}

#[test]
fn prices_and_consumption_by_hand() {
    let results = small_world("price_level_0=0.3; price_level_1=1; price_level_2=0; price_level_3=0; price_level_speed=50;
        consumption_share.TCD=64; consumption_persistence=0.5; consumption_constant=0.1; consumption_income=-0.02;
        consumption_income_cap=100; gini.TCD=40; survey_share.TCD=100; poverty_line=1.330943");
    let usual = 0.3 + 995.0 / 64_640.0;
    assert_near(of(&results, "TCD", "gdp_market", 2024), 3.98 * (0.25 + usual) / 2.0, 1e-9);
    assert_near(
        of(&results, "TCD", "consumption_share", 2024),
        80.0 * 0.1f64.exp() * 100f64.powf(-0.02),
        1e-9,
    );
    // The line is the median, 640 × exp(-0.741614² / 2) a year, so half of Chad is poor.
    assert_near(of(&results, "TCD", "poor", 2023), 2.0, 1e-3);
}

#[test]
fn the_terms_of_trade_fall_recover_and_repeat() {
    let results = small_world("outlook=downside; export_share.TCD=40");
    let bought =
        |code, year| of(&results, code, "real_income", year) / of(&results, code, "gdp_ppp", year);
    for (year, terms) in
        [(2026, 1.0), (2027, 0.97), (2031, 0.85), (2036, 0.925), (2041, 1.0), (2042, 0.97)]
    {
        assert_near(bought("TCD", year), 1.0 + 0.4 * (terms - 1.0), 1e-12);
        assert_eq!(bought("USA", year), 1.0);
    }
    assert_near(of(&results, "TCD", "investment", 2031), 20.0 * 0.94, 1e-9);
}

#[test]
fn a_convergers_gap_closes_at_the_stated_rate() {
    let results =
        world("converging.KEN=1; converging.NOR=1; gdp_per_capita.NOR=500000").run().unwrap();
    let gap = |year| (of(&results, "USA", "tfp", year) / of(&results, "KEN", "tfp", year)).ln();
    for year in 2024..=2050 {
        assert_near(of(&results, "KEN", "tfp_growth", year), 1.0 + 2.69 * gap(year - 1), 1e-9);
        // A little under 2.69%, since the boost is added to a growth rate rather than to its log.
        assert_near(1.0 - gap(year) / gap(year - 1), 0.0265, 0.0005);
        assert_near(of(&results, "NOR", "tfp_growth", year), 1.0, 1e-9);
    }
}

#[test]
fn groups_add_up() {
    let results = example("convergence-ten-countries").run().unwrap();
    let countries: Vec<&str> =
        results.regions().filter(|key| key.chars().all(char::is_uppercase)).collect();
    assert!(countries.len() >= 180);
    let regions = "east-asia-pacific europe-central-asia latin-america-caribbean middle-east-north-africa north-america south-asia sub-saharan-africa";
    let partitions = [
        countries.join(" "),
        regions.into(),
        "low-income lower-middle-income upper-middle-income high-income".into(),
        "rich convergers non-convergers fragile-states".into(),
    ];
    for series in [
        "gdp",
        "gdp_ppp",
        "gdp_market",
        "population",
        "labor",
        "capital",
        "poor",
        "middle_class",
        "world_share",
    ] {
        let sum =
            |keys: &str| keys.split(' ').map(|key| of(&results, key, series, 2050)).sum::<f64>();
        partitions.iter().for_each(|keys| assert_near(sum(keys) / sum("world"), 1.0, 1e-12));
        assert_near(sum("BRA COD EGY ETH KEN MEX NGA PAK TZA ZAF") / sum("the-ten"), 1.0, 1e-12);
    }
    let classes: f64 = ["low_income", "middle_class", "high_income"]
        .map(|class| of(&results, "world", class, 2050))
        .iter()
        .sum();
    assert_near(classes, of(&results, "world", "population", 2050), 1e-6);
    assert_says(&notices(&results), &["Left out for lack of data: Anguilla", "Cuba", "stand-ins"]);
}

#[test]
fn the_outlooks_move_africas_54_as_the_study_says() {
    let africa = Home::new()
        .rows("params --model convergence --all")
        .into_iter()
        .find(|row| row["key"] == "groups.africa")
        .unwrap();
    let count = |name: &str, weight: &str, year| {
        let results = example(&format!("convergence-2012-{name}")).run().unwrap();
        africa["value"].split(", ").filter(|code| of(&results, code, weight, year) > 0.999).count()
    };
    assert_eq!(africa["value"].split(", ").count(), 54);
    assert_eq!(
        ["converging", "fragile"].map(|weight| count("business-as-usual", weight, 2050)),
        [4, 20]
    );
    assert_eq!([2012, 2020, 2030].map(|year| count("rising", "converging", year)), [4, 19, 34]);
    assert_eq!(["converging", "fragile"].map(|weight| count("downside", weight, 2050)), [0, 25]);
    assert_near(
        of(&example("convergence-2012-rising").run().unwrap(), "SOM", "fragile", 2027),
        0.5,
        1e-12,
    );
}

#[test]
fn a_status_moves_gradually_and_a_countrys_own_beats_its_groups() {
    let results = with(
        example("convergence-ten-countries"),
        "convergers=strict-test; transition_end.nigeria=2040; status.ETH=fragile",
    )
    .run()
    .unwrap();
    assert_near(of(&results, "NGA", "converging", 2034), 0.4, 1e-12);
    assert_near(of(&results, "NGA", "fragile", 2034), 0.6, 1e-12);
    assert_near(of(&results, "COD", "converging", 2034), 0.8, 1e-12);
    assert_near(of(&results, "ETH", "fragile", 2050), 1.0, 1e-12);
}

#[test]
fn labor_starts_at_employment_and_follows_participation() {
    let labor = |settings: &str, year| of(&world(settings).run().unwrap(), "KEN", "labor", year);
    assert_near(labor("", 2023), 19.9494, 1e-3);
    assert!(labor("gap_persistence.30-49=0.98", 2050) > 1.03 * labor("", 2050));
    assert!(labor("male_max.30-49=40", 2050) < 0.9 * labor("", 2050));
    let pwt = world("capital_method=pwt").run().unwrap();
    let in_growth_model = at(&country("ltgm", "KEN", "").run().unwrap(), "capital_output", 2023);
    assert_near(
        of(&pwt, "KEN", "capital", 2023) / of(&pwt, "KEN", "gdp_ppp", 2023),
        in_growth_model,
        1e-9,
    );
}

#[test]
fn mistakes_are_named() {
    let home = Home::new();
    let cases: [(&str, &[&str]); 7] = [
        ("converging.KNE=1", &["converging.KNE", "unknown country"]),
        ("converging.KEN=1.2", &["out of range", "0 to 1"]),
        (
            "converging.KEN=1 --set fragile.KEN={2023=0,2040=1}",
            &["Kenya", "both fully converging and fully fragile", "2040"],
        ),
        ("converging=1", &["write it as converging.ISO3"]),
        ("status.afirca=fragile", &["did you mean \"africa\""]),
        ("groups.mine=KEN,CUB", &["Cuba is left out"]),
        (
            "transition_start.KEN=2040 --set transition_end.KEN=2030",
            &["transition_end.KEN comes before"],
        ),
    ];
    for (setting, parts) in cases {
        home.refuses(&format!("run --model convergence --set {setting}"), parts);
    }
}

#[test]
fn a_country_is_changed_from_its_row_and_saved() {
    let home = Home::new();
    let mut dashboard = home.dashboard(world(""));
    dashboard
        .press("Tab Tab /")
        .write("nigeria")
        .press("Enter Enter Enter")
        .write("converging")
        .press("Enter");
    dashboard.press("Enter Down Enter").write("2030").press("Enter");
    assert_says(
        &dashboard.press("a a").screen(),
        &["by gap to baseline", "Nigeria", "rank vs base"],
    );
    dashboard.press("s").write("Nigeria").press("Enter");
    assert_says(
        &home.read("scenarios/nigeria.toml"),
        &["status.NGA = \"converging\"\ntransition_start.NGA = 2030\n"],
    );
}

#[test]
fn a_group_is_added_on_screen() {
    let mut dashboard = Home::new().dashboard(world(""));
    dashboard
        .press("/")
        .write("add a group")
        .press("Enter Enter")
        .write("East Africa")
        .press("Enter");
    dashboard.write("Kenya, Uganda").press("Enter");
    let results = dashboard.scenario().run().unwrap();
    let people = |key| of(&results, key, "population", 2050);
    assert_eq!(people("east-africa"), people("KEN") + people("UGA"));
}

#[test]
fn a_country_opens_in_the_growth_model_with_its_tfp() {
    let source = example("convergence-ten-countries");
    let mut dashboard = Home::new().dashboard(source.clone());
    dashboard.press("c").write("kenya").press("Enter Tab Tab Enter").write("open").press("Enter");
    let (growth, global) = (dashboard.scenario().run().unwrap(), source.run().unwrap());
    assert_near(at(&growth, "tfp_growth", 2040), of(&global, "KEN", "tfp_growth", 2040), 1e-6);
    assert_eq!(at(&growth, "driver_human_capital", 2040), 0.0);
}

#[test]
fn where_groups_overlap_the_smaller_ones_status_holds() {
    let settings = "groups.g2=[\"MLI\",\"NER\"]; status.g2=converging; status.world=fragile; transition_start.NOR=2030; status.NOR=non-converging";
    let results = with(defaults("convergence", None).unwrap(), settings).run().unwrap();
    assert_eq!(results.value("MLI", "converging", 2050), Some(1.0));
    assert_eq!(results.value("KEN", "fragile", 2050), Some(1.0));
}

#[test]
fn the_first_year_meets_each_countrys_survey() {
    let results = world("").run().unwrap();
    let share = |code, class| {
        100.0 * of(&results, code, class, 2023) / of(&results, code, "population", 2023)
    };
    for code in ["IND", "NGA", "KEN", "BRA", "COD", "IDN"] {
        let below = |line| {
            at(
                &country("ltgm", code, &format!("poverty_at={line}")).run().unwrap(),
                "poverty",
                2023,
            )
        };
        assert_near(share(code, "poor"), below(3.0), 1e-6);
        assert_near(share(code, "low_income"), below(13.9), 1e-6);
    }
    // The World Bank counts 76 million in India and 78 million in Nigeria, in their surveys' years.
    for (code, published) in [("IND", 76.0), ("NGA", 78.0)] {
        assert_near(of(&results, code, "poor", 2023) / published, 1.0, 0.35);
    }
    assert_says(&notices(&results), &["the surveys' share of consumption in Aruba, Afghanistan"]);
    assert_says(&Home::new().ok("run --model convergence --country AFG"), &["with no survey"]);
    assert_says(
        &Home::new().ok("run --model convergence --country KEN"),
        &["$3.00 a day, 2022 survey"],
    );
    let as_studied = world("classes_from=national-accounts").run().unwrap();
    assert!(of(&as_studied, "IND", "poor", 2023) < 1.0);
}

#[test]
fn from_recent_years_weights_follow_performance() {
    let weights = |settings: &str, code, year| {
        let results = world(settings).run().unwrap();
        ["converging", "fragile"].map(|weight| of(&results, code, weight, year))
    };
    for code in ["IND", "ETH"] {
        let [converging, fragile] = weights("", code, 2050);
        assert!(converging > 0.0 && converging < 1.0 && fragile == 0.0, "{code}");
    }
    assert_eq!(weights("", "YEM", 2050), [0.0, 1.0]);
    assert_eq!(weights("convergers=strict-test", "IND", 2050), [0.0, 0.0]);
    assert_eq!(weights("convergers=strict-test", "ETH", 2050), [0.0, 1.0]);
    assert_eq!(weights("status.IND=converging", "IND", 2050), [1.0, 0.0]);
    assert_eq!(weights("outlook=downside", "KEN", 2050), [0.0, 0.0]);
    assert_eq!(weights("outlook=convergence", "EGY", 2050), [1.0, 0.0]);
    // c × speed is what repeats the past, so twice the speed halves c.
    assert_near(
        weights("convergence_speed=5.38", "IND", 2030)[0],
        weights("", "IND", 2030)[0] / 2.0,
        1e-12,
    );
    let from_2012 = |settings: &str| world(&format!("start_year=2012; {settings}")).run().unwrap();
    let (default, strict) = (from_2012(""), from_2012("convergers=strict-test"));
    assert_eq!(of(&default, "world", "gdp", 2050), of(&strict, "world", "gdp", 2050));
}

#[test]
fn fragile_states_become_what_is_chosen() {
    let congo = |settings| {
        let results = with(example("convergence-2012-rising"), settings).run().unwrap();
        ["converging", "fragile"].map(|weight| of(&results, "COD", weight, 2027))
    };
    assert_eq!(congo(""), [0.0, 0.5]);
    assert_eq!(congo("fragile_states_become=converging"), [0.5, 0.5]);
}

#[test]
fn starting_capital_is_bounded_and_says_so() {
    for settings in ["", "start_year=2012", "capital_method=pwt"] {
        let results = world(settings).run().unwrap();
        let first = *results.years().start();
        for code in results.regions() {
            let ratio = of(&results, code, "capital", first) / of(&results, code, "gdp_ppp", first);
            assert!((1.499..6.001).contains(&ratio), "{code}: {ratio}");
        }
    }
    // Unbounded, (5) gives DR Congo 18.5 times its GDP in 1989, and much of that is left in 2012.
    let congo = |vintage| {
        let arguments =
            format!("--model convergence --country COD --set start_year=2012 --vintage {vintage}");
        number(&parameter(&Home::new(), &arguments, "capital_output.COD"), "value")
    };
    assert!(congo("2025.2") > 6.0 && congo("2026.1") < 4.0);
    let held = parameter(
        &Home::new(),
        "--model convergence --country VEN --set capital_method=pwt",
        "capital_output.VEN",
    );
    assert_says(&held["source"], &["filled in", "the nearest credible value to"]);
}

#[test]
fn gender_gaps_close_by_a_labelled_option() {
    let labor = |settings: &str| of(&world(settings).run().unwrap(), "EGY", "labor", 2050);
    let cohorts = ["15-19", "20-24", "25-29", "30-49", "50-59", "60-64", "65-plus"];
    let typed = cohorts.map(|cohort| format!("gap_persistence.{cohort}=0.99")).join(";");
    assert_eq!(labor("gender_gaps=closing"), labor(&typed));
    assert!(labor("gender_gaps=closing") > 1.05 * labor(""));
    let closing = "--model convergence --set gender_gaps=closing";
    assert_says(&parameter(&Home::new(), closing, "gap_persistence.30-49")["source"], &["assumed"]);
}
