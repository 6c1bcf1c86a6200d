//! The Ramsey model against its paper and an independent solution of the same system in CasADi.

use growthpath::internals::run_after;
use growthpath::{Results, Scenario};
use proptest::prelude::*;

use crate::support::*;

const YEARS: [i32; 4] = [1961, 1975, 1990, 2010];
const SANCTIONS: &[(&str, [f64; 4])] = &[
    ("real_gdp", [142.207604, 325.5966629, 530.5422695, 1008.276185]),
    ("gdp_growth", [8.814773126, 4.669919623, 2.831195309, 3.67222521]),
    ("capital", [192.0557966, 713.3672027, 1170.642718, 2236.020494]),
    ("investment", [36.58198344, 71.43661135, 73.76334364, 183.9919017]),
    ("total_trade", [123.8238469, 224.140422, 213.0315955, 558.207]),
    ("consumption_spending", [142.6017498, 216.2850455, 337.9478404, 612.7461432]),
    ("foreign_debt", [64.07570755, 609.340404, 1020.895128, 1874.552966]),
    ("productivity_growth", [1.252867644, 1.125012484, 0.8905219347, 1.025130413]),
    ("relative_productivity", [0.3609602281, 0.3708953579, 0.3692846546, 0.3654695948]),
    ("skill_bias", [0.3137125118, 0.2653384115, 0.2202235062, 0.24613051]),
    ("unskilled_relative_wage", [0.1473822745, 0.1709866888, 0.1945090162, 0.2084922259]),
    ("semi_skilled_relative_wage", [0.3104325746, 0.3503493817, 0.3943644211, 0.4236068447]),
];
const NO_SANCTIONS: &[(&str, [f64; 4])] = &[
    ("real_gdp", [142.1786094, 325.4954877, 562.2762957, 1087.889461]),
    ("gdp_growth", [8.804046534, 4.816168074, 3.370917597, 3.337971164]),
    ("capital", [192.0028859, 712.5884907, 1322.090621, 2590.054792]),
    ("investment", [36.5156212, 74.73078363, 98.47708489, 190.6006502]),
    ("total_trade", [123.2246555, 243.2733743, 312.1242062, 611.5549038]),
    ("consumption_spending", [140.8173357, 213.5786125, 333.719008, 605.0786857]),
    ("foreign_debt", [62.96288235, 563.8782446, 1114.157612, 2343.623554]),
    ("productivity_growth", [1.250646484, 1.162738939, 1.012994827, 1.016032927]),
    ("relative_productivity", [0.3609512221, 0.3709408837, 0.3737915097, 0.3748951888]),
    ("skill_bias", [0.3116324327, 0.2879152349, 0.271374004, 0.2788470128]),
    ("unskilled_relative_wage", [0.1475312652, 0.1667405826, 0.1830166673, 0.1977129365]),
    ("semi_skilled_relative_wage", [0.3106508874, 0.3447558894, 0.3782736871, 0.4099512051]),
];

fn ramsey(settings: &str) -> Scenario {
    with(defaults("ramsey", None).unwrap(), settings)
}

fn assert_agrees(results: &Results, reference: &[(&str, [f64; 4])]) {
    for (series, values) in reference {
        YEARS
            .iter()
            .zip(values)
            .for_each(|(&year, value)| assert_near(at(results, series, year) / value, 1.0, 1e-7));
    }
}

#[test]
fn both_reference_paths_from_a_cold_or_a_warm_start() {
    let sanctions = example("ramsey-sanctions").run().unwrap();
    assert_agrees(&sanctions, SANCTIONS);
    assert_near(at(&sanctions, "tariff_equivalent", 1990), 60.0, 1e-12);
    assert_agrees(&example("ramsey-no-sanctions").run().unwrap(), NO_SANCTIONS);
    assert_agrees(&run_after(&example("ramsey-no-sanctions"), &sanctions).unwrap(), NO_SANCTIONS);
}

#[test]
fn the_calibration_gives_the_papers_parameters() {
    let rows = Home::new().rows("run --model ramsey --table calibration");
    let printed = [
        ("Capital share, modern", 0.55, 0.005),
        ("Land share", 0.14, 0.005),
        ("Unskilled weight, services", 0.34, 0.005),
        ("Adjustment cost (a)", 2.6, 0.05),
        ("Shadow price of capital (q)", 1.17, 0.005),
        ("Time preference (rho)", 0.092, 0.0005),
        // These two are the independent solution's.
        ("Adoption (lambda)", 1.012_782, 1e-6),
        ("Land", 3116.516, 1e-3),
    ];
    for (name, value, tolerance) in printed {
        assert_near(
            number(rows.iter().find(|row| row["parameter"] == name).unwrap(), "value"),
            value,
            tolerance,
        );
    }
}

#[test]
fn the_fitted_bias_matches_the_papers_wages() {
    let results = example("ramsey-stronger-bias").run().unwrap();
    for (series, year, printed) in [
        ("skill_bias", 1993, 0.31),
        ("unskilled_relative_wage", 1975, 0.15),
        ("semi_skilled_relative_wage", 2010, 0.38),
    ] {
        assert_near(at(&results, series, year), printed, 0.01);
    }
}

#[test]
fn a_long_horizon_changes_next_to_nothing() {
    assert_near(
        at(&ramsey("horizon=600").run().unwrap(), "real_gdp", 2010) / SANCTIONS[0].1[3],
        1.0,
        1e-6,
    );
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn random_parameters_solve_with_walras_law_or_say_why_not(
        (peak, end, capital, debt, bias) in (0.0..150.0, 1994..2030, 5.0..35.0, -200.0..300.0, 0.0..0.06),
        (terms, labor, imports, exports) in (100.0..200.0, 1.3..4.0, 1.2..4.0, 1.0..4.0),
        (gap, innovation, adoption) in (0.2..0.6, 0.2..0.5, 0.5..0.9),
    ) {
        let scenario = ramsey(&format!(
            "tariff={{1972=3, 1990={peak}, {end}=3}}; initial_capital={capital}; initial_debt={debt};
             skill_bias_strength={bias}; terms_of_trade={{1975={terms}, 1982=100}}; labor_elasticity={labor};
             import_elasticity={imports}; export_elasticity={exports}; relative_productivity={gap};
             innovation_exponent={innovation}; adoption_exponent={adoption}"
        ));
        match scenario.run() {
            Ok(results) => {
                prop_assert!(results.years().all(|year| at(&results, "walras_gap", year).abs() < 1e-7));
                // A warm start must not lead to another root.
                let warm = run_after(&scenario, &ramsey("").run().unwrap()).unwrap();
                assert_near(at(&warm, "real_gdp", 1998) / at(&results, "real_gdp", 1998), 1.0, 1e-8);
            }
            Err(error) => {
                prop_assert!(bias > 0.04 || capital < 7.0, "{error}");
                prop_assert!(error.to_string().contains(" in 19") || error.to_string().contains(" in 2"), "{error}");
            }
        }
    }
}

#[test]
fn what_is_no_equilibrium_is_refused() {
    let home = Home::new();
    let cases: [(&str, &[&str]); 7] = [
        ("initial_capital=3", &["capitalist's consumption would be negative in "]),
        ("initial_debt=800", &["negative"]),
        ("skill_bias_strength=0.3", &["no solution: ", "(E", ") in "]),
        ("depreciation=8", &["cannot be fitted"]),
        ("frontier_growth=0.5", &["cannot be fitted"]),
        ("labor_elasticity=1", &["labor_elasticity cannot be 1"]),
        ("skilled_share=45", &["no semi-skilled workers in 1960"]),
    ];
    for (setting, parts) in cases {
        home.refuses(&format!("run --model ramsey --set {setting}"), parts);
    }
}

#[test]
fn a_scenario_can_name_its_own_sam() {
    let home = Home::new();
    let sam = home.ok("run --model ramsey --table sam --format csv");
    let gdp = |text: String| {
        home.write("study/sam.csv", text);
        home.write("study/s.toml", "model = 'ramsey'\n[inputs]\nsam = 'sam.csv'");
        number(&home.rows("run study/s.toml")[50], "real_gdp")
    };
    assert_near(
        gdp(format!("My SAM\n\n{}", sam.replace(',', ";").to_uppercase())) / SANCTIONS[0].1[3],
        1.0,
        1e-7,
    );
    // Returns to scale are constant, so twice the SAM is twice the GDP.
    let double =
        |cell: &str| cell.parse::<f64>().map_or(cell.into(), |value| (2.0 * value).to_string());
    let doubled: Vec<String> =
        sam.lines().map(|line| line.split(',').map(double).collect::<Vec<_>>().join(",")).collect();
    assert_near(gdp(doubled.join("\n")) / SANCTIONS[0].1[3], 2.0, 1e-6);

    open(home.path("study/s.toml").to_str().unwrap())
        .unwrap()
        .save(home.path("copy.toml"))
        .unwrap();
    home.ok("run copy.toml");

    home.write("study/sam.csv", sam.replace("182706", "182806"));
    home.refuses(
        "run study/s.toml",
        &["sam.csv", "act_traditional receives 100 less than it pays", "com_traditional"],
    );
    home.write("study/sam.csv", sam.replace("hh_rich", "hh_rch"));
    home.refuses("run study/s.toml", &["\"hh_rich\"?"]);
}

#[test]
fn held_keys_mark_the_results_stale_until_the_last_is_solved() {
    let mut dashboard = Home::new().dashboard(example("ramsey-sanctions"));
    let held = dashboard.settle().press(&"Right ".repeat(30)).screen();
    assert_says(&held, &["3→90→3", "STALE", "Solving"]);
    let expected = at(&ramsey("tariff={1972=3, 1990=90, 2010=3}").run().unwrap(), "real_gdp", 2010);
    let settled = dashboard.settle().screen();
    assert!(!settled.contains("STALE"));
    assert_says(&settled, &[&format!("{expected:.1}bn in 2010")]);

    dashboard.press("/").write("bias strength").press("Enter Enter").write("0.3").press("Enter");
    assert_says(&dashboard.settle().screen(), &["STALE: GDP growth", "No solution: "]);
    assert_says(&dashboard.press("u T").settle().screen(), &["Calibration", "1.0128"]);
}

/// Solved directly, these have a second root with a peak bias of 4.46. The expected value is that
/// of an independent solution by continuation.
#[test]
fn continuation_keeps_to_the_root_that_grows_from_no_bias() {
    let results = ramsey(
        "tariff={1972=3,1990=62,2029=3}; initial_capital=34; initial_debt=-40; \
         skill_bias_strength=0.037; terms_of_trade={1975=172.4137931,1982=100}; \
         labor_elasticity=3.8; import_elasticity=3; export_elasticity=3.9; \
         relative_productivity=0.39; innovation_exponent=0.36; adoption_exponent=0.53",
    );
    assert_near(at(&results.run().unwrap(), "skill_bias", 1960), 0.82228274, 1e-7);
}

#[test]
fn the_parts_of_productivity_growth_and_of_trade_follow_from_the_reference_path() {
    let results = ramsey("").run().unwrap();
    let in_1990 = |series| at(&results, series, 1990);
    let innovation = f64::powf(73.76334364 / 530.5422695, 0.3);
    assert_near(in_1990("innovation"), innovation, 1e-7);
    assert_near(in_1990("adoption"), 0.8905219347 - innovation, 1e-7);
    assert_near(in_1990("exports") + in_1990("imports"), 213.0315955, 1e-4);
    // The paper's section 5: in the end the poor are better off without sanctions.
    let open = ramsey("tariff=3").run().unwrap();
    assert!(at(&open, "real_income_poor", 2010) > at(&results, "real_income_poor", 2010));
    // PWT's growth in 1963 to 1967, to one decimal.
    let mean = (7.3 + 8.0 + 6.0 + 4.6 + 7.0) / 5.0;
    assert_near(at(&results, "actual_gdp_growth", 1965), mean, 0.05);
}

#[test]
fn the_periods_have_the_reference_means() {
    let rows = Home::new().rows("run --model ramsey --table periods");
    for (what, source, period, mean, within) in [
        ("GDP", "model", "1961-74", 6.40, 0.02),
        ("GDP", "model", "1975-93", 3.31, 0.02),
        ("GDP", "model", "1994-2010", 3.33, 0.02),
        ("Trade", "model", "1994-2003", 4.7, 0.05),
        // The paper's Table 1, from other data.
        ("Trade", "PWT 11.0", "1961-74", 4.9, 0.5),
        ("Trade", "PWT 11.0", "1975-93", 1.0, 0.5),
    ] {
        let row = rows.iter().find(|row| row["growth"] == what && row["source"] == source);
        assert_near(number(row.unwrap(), period), mean, within);
    }
}

#[test]
fn no_tariff_near_the_fitted_one_tracks_trade_better() {
    let fitted = ramsey("tariff_path=fitted").run().unwrap();
    let misses = |results: &Results| -> f64 {
        let ratio = |year| at(results, "total_trade", year) / at(results, "actual_trade", year);
        (1973..=2003).map(|year| ratio(year).ln().powi(2)).sum()
    };
    let years = [1972, 1975, 1980, 1985, 1990, 1995, 2000, 2003, 2010];
    for (moved, by) in years[1..8].iter().flat_map(|&year| [(year, 1.0), (year, -1.0)]) {
        let knots = years.map(|year| {
            let tariff = at(&fitted, "tariff_equivalent", year);
            format!("{year}={}", if year == moved { (tariff + by).max(3.0) } else { tariff })
        });
        let near = ramsey(&format!("tariff={{{}}}", knots.join(","))).run().unwrap();
        assert!(misses(&near) > misses(&fitted) - 1e-7, "{moved} {by}");
    }
    let gdp = |results: &Results| at(results, "real_gdp", 1998);
    let cost = 100.0 * (gdp(&ramsey("tariff=3").run().unwrap()) / gdp(&fitted) - 1.0);
    assert_says(&notices(&fitted), &["is fitted", &format!("{cost:.1}% higher"), "about 6%"]);
    Home::new()
        .refuses("run --model ramsey --set tariff_path=fitted --set end_year=1990", &["2003"]);
}

#[test]
fn arrow_keys_stop_at_the_edge_and_step_over_an_elasticity_of_one() {
    let stepped = |settings: &str, input: &str, keys: &str| {
        let mut dashboard = Home::new().dashboard(ramsey(settings));
        dashboard.settle().press("/").write(input).press("Enter").press(keys);
        let screen = dashboard.settle().screen();
        assert!(!screen.contains("STALE"), "{screen}");
        screen
    };
    let held =
        stepped("initial_capital=30; interest_rate=14", "world interest", &"Right ".repeat(8));
    assert_says(&held, &["at the edge", "14.20"]);
    let over = stepped("import_elasticity=1.1", "import elasticity", "Left");
    assert_says(&over, &["0.90"]);
    let back = stepped("labor_elasticity=0.9", "labor elasticity", "Right");
    assert_says(&back, &["1.10"]);
}

#[test]
fn arrow_keys_stop_at_the_edge_in_the_path_editor_too() {
    assert!(ramsey("tariff=-12").run().is_ok() && ramsey("tariff=-13").run().is_err());
    let home = Home::new();
    let editing = |tariff: &str, keys: &str| {
        let mut dashboard = home.dashboard(ramsey(&format!("tariff={tariff}")));
        dashboard.settle().press("/").write("tariff").press("Enter p BackTab").press(keys).settle();
        dashboard
    };
    let six_steps = "Left ".repeat(6);
    let mut stopped = editing("-10", &six_steps);
    assert_says(&stopped.screen(), &["Every year", "at the edge", "-12.0"]);
    stopped.press("Enter");
    // Enter may come before the steps have been tried.
    for mut dashboard in [stopped, editing("-10", &format!("{six_steps} Enter"))] {
        let screen = dashboard.settle().screen();
        assert!(screen.contains("-12.0") && !screen.contains("STALE"), "{screen}");
    }
    let from_beyond = editing("-17", "Right Right").screen();
    assert!(from_beyond.contains("-15.0") && !from_beyond.contains("at the edge"), "{from_beyond}");
}
