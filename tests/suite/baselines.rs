//! What every country opens on in the growth model.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use growthpath::Results;

use crate::support::*;

static COUNTRIES: LazyLock<Vec<Row>> = LazyLock::new(|| Home::new().rows("countries"));

fn every_country(settings: &str) -> impl Iterator<Item = (&'static str, Results)> {
    COUNTRIES.iter().map(move |row| (row["iso3"].as_str(), run(&row["iso3"], settings)))
}

#[track_caller]
fn run(code: &str, settings: &str) -> Results {
    country("ltgm", code, settings).run().unwrap_or_else(|error| panic!("{code}: {error}"))
}

fn mean_growth(from: f64, to: f64, years: i32) -> f64 {
    100.0 * ((to / from).powf(1.0 / f64::from(years)) - 1.0)
}

#[test]
fn the_backtest_from_every_origin_meets_its_limits() {
    let rows = Home::new().rows("backtest --every-origin");
    // An independent run of a flat 2% gave the second figures, on eleven fewer countries.
    let limits = [(5.0, 2.27, 2.22), (10.0, 1.92, 1.84), (20.0, 1.53, 1.47)];
    assert_eq!(rows.len(), limits.len());
    for (row, (years, most, flat)) in rows.iter().zip(limits) {
        assert_eq!(number(row, "years"), years);
        assert!(number(row, "mean_miss") <= most, "{row:?}");
        assert_near(number(row, "flat_mean_miss"), flat, 0.03);
        assert!(number(row, "weighted_miss") < number(row, "flat_weighted_miss"), "{row:?}");
        assert!((74.0..=87.0).contains(&number(row, "band_holds")), "{row:?}");
    }
}

#[test]
fn the_whole_record_is_that_of_the_single_backtests() {
    let home = Home::new();
    let miss = |origin| {
        let row =
            home.rows(&format!("backtest --country GHA --origin {origin} --years 10")).remove(0);
        (number(&row, "projected") - number(&row, "actual")).abs()
    };
    let whole = home.rows("backtest --country GHA --every-origin").remove(1);
    assert_near(number(&whole, "mean_miss"), (1990..=2013).map(miss).sum::<f64>() / 24.0, 1e-9);
}

#[test]
fn the_first_years_are_near_the_last_ten() {
    let rows = Home::new().rows("backtest --origin 2013 --years 10");
    assert!(rows.len() > 190);
    let is_far = |row: &&Row| {
        let results = run(&row["region"], "");
        let [first, later] = [2023, 2028].map(|year| at(&results, "gdp_per_capita", year));
        (mean_growth(first, later, 5) - number(row, "actual")).abs() > 2.0
    };
    let far: Vec<&String> = rows.iter().filter(is_far).map(|row| &row["region"]).collect();
    assert!(far.len() <= 25, "{far:?}");
}

#[test]
fn few_countries_open_with_a_warning() {
    let err = Home::new().run("run --country all --format csv").err;
    let warned = err.lines().find_map(|line| line.strip_prefix("warning: Run these alone"));
    assert!(warned.map_or(0, |codes| codes.matches(',').count() + 2) <= 10, "{err}");
    assert!(!err.contains("no solution"), "{err}");
    let old = Home::new().run("run --country all --vintage 2025.2 --format csv").err;
    assert_says(&old, &["warning: Run these alone"]);
}

#[test]
fn default_debt_neither_turns_negative_nor_runs_away() {
    for settings in ["end_year=2100", "end_year=2100; external=debt; question=growth-from-saving"] {
        for (code, results) in every_country(settings) {
            let Some(first) = results.value(code, "debt", 2023) else { continue };
            for debt in results.years().map(|year| at(&results, "debt", year)) {
                assert!(debt >= 0.0 && debt <= (first + 50.0).max(150.0), "{code}: {debt}");
            }
            assert_near(at(&results, "debt", 2100), at(&results, "debt", 2050), 0.1);
        }
    }
}

#[test]
fn switching_the_question_or_the_constraint_leaves_income_alone() {
    let income = |results: &Results| at(results, "gdp_per_capita", 2050);
    for start in ["", "start_year=2027;"] {
        let baseline: BTreeMap<_, _> = every_country(start).collect();
        for switch in [
            "external=debt",
            "question=growth-from-saving",
            "question=growth-from-saving; external=debt",
            "question=investment-for-growth",
            "question=investment-for-growth; target=gdp-growth; external=debt",
            "question=investment-for-growth; target=gdp-per-capita",
            "question=investment-for-growth; target=poverty",
        ] {
            for (code, baseline) in &baseline {
                if !switch.contains("poverty") || baseline.value(code, "poverty", 2050).is_some() {
                    let ratio = income(&run(code, &format!("{start}{switch}"))) / income(baseline);
                    assert!((ratio - 1.0).abs() < 0.01, "{code}, {start}{switch}: {ratio}");
                }
            }
        }
    }
}

#[test]
fn capital_is_at_national_prices_and_the_other_ratio_is_offered() {
    let home = Home::new();
    let row = parameter(&home, "--country KEN", "capital_output");
    // cn × pl_n / (cgdpo × pl_gdpo) in the Penn World Table 11.0.
    assert_near(number(&row, "value"), 1.7348, 1e-4);
    assert_says(&row["source"], &["national prices"]);
    let mut dashboard = home.kenya();
    dashboard.press("/").write("capital / gdp").press("Enter d").write("internat").press("Enter");
    assert_near(at(&dashboard.scenario().run().unwrap(), "capital_output", 2023), 2.2892, 1e-4);
}

#[test]
fn tfp_growth_repeats_recent_growth_and_fades() {
    // From a past year nothing is known of the next, and the data give each of the last ten.
    let income = |year| at(&run("IND", &format!("start_year={year}")), "gdp_per_capita", year);
    let mut past: Vec<f64> =
        (2006..=2015).map(|year| mean_growth(income(year - 1), income(year), 1)).collect();
    past.sort_by(f64::total_cmp);
    let results = run("IND", "start_year=2015; end_year=2100");
    assert_near(at(&results, "growth_per_capita", 2016), (past[4] + past[5]) / 2.0, 1e-4);

    let mut incomes: Vec<f64> =
        every_country("start_year=2015").map(|(_, r)| at(&r, "gdp_per_capita", 2015)).collect();
    incomes.sort_by(f64::total_cmp);
    let catch_up = 0.25 * (incomes[incomes.len() / 2] / income(2015)).ln();
    let lead = |year| at(&results, "tfp_growth", year) - 0.5 - catch_up;
    assert_near(lead(2020), lead(2016) * 0.75_f64.powi(4), 0.01);
    assert_near(at(&results, "tfp_growth", 2100), 0.5 + catch_up * 0.97_f64.powi(65), 0.01);
    assert_near(at(&run("USA", ""), "tfp_growth", 2050), 0.5, 0.01);
}

#[test]
fn no_edit_to_another_input_changes_tfp_growth() {
    let path = |settings| as_path(&run("IDN", settings), "tfp_growth");
    for edit in [
        "investment=45; human_capital_growth=3; population_growth=2; participation_growth=1",
        "capital_output=international; labor_share=40; depreciation=9; gdp_per_capita=500",
        "question=growth-from-saving; saving=40; external=debt; debt=50",
    ] {
        assert_eq!(path(edit), path(""), "{edit}");
    }
}

#[test]
fn the_tfp_path_is_explained_with_the_countrys_numbers() {
    let mut dashboard = Home::new().dashboard(country("ltgm", "IND", ""));
    let screen = dashboard.resize(120, 40).press("Down i").screen();
    let results = run("IND", "");
    let [growth, tfp] =
        ["growth_per_capita", "tfp_growth"].map(|key| format!("{:.2}%", at(&results, key, 2025)));
    assert_says(&screen, &["2024 is known", "6.46%", &growth, &tfp, "$9,344", "long-run rate"]);
}

#[test]
fn an_implausible_figure_is_replaced_and_its_source_keeps_it() {
    let home = Home::new();
    let cases = [
        ("VEN", "gdp_per_capita", 4_000.0..=9_000.0, "$187"),
        ("SYR", "capital_output", 1.5..=1.5, "0.41"),
        ("VEN", "labor_share", 40.0..=40.0, "8.4"),
        ("AGO", "investment", 20.0..=28.0, "34.0%"),
    ];
    for (code, key, credible, raw) in cases {
        let row = parameter(&home, &format!("--country {code}"), key);
        assert!(credible.contains(&number(&row, "value")), "{row:?}");
        assert_says(&row["source"], &["filled in", raw]);
    }
    for (code, results) in every_country("") {
        let [first, last] = [2025, 2050].map(|year| at(&results, "gdp_per_capita", year));
        assert!((-1.0..7.0).contains(&mean_growth(first, last, 25)), "{code}");
    }
    home.write("own.csv", "country,year,labor_share\nKenya,2023,35\n");
    assert_eq!(parameter(&home, "--country KEN --data own.csv", "labor_share")["value"], "35");
}

#[test]
fn income_groups_are_current_and_the_first_years_agree() {
    let groups = ["low", "lower-middle", "upper-middle", "high"];
    let listed = |code| &COUNTRIES.iter().find(|row| row["iso3"] == code).unwrap()["income_group"];
    // The World Bank's moves of July 2024 and 2025.
    for (code, group) in
        [("CRI", "high"), ("NAM", "lower-middle"), ("CPV", "upper-middle"), ("UKR", "upper-middle")]
    {
        assert_eq!(*listed(code), format!("{group} income"));
    }
    assert_eq!(listed("ETH"), "low income (est.)");
    for (code, results) in every_country("") {
        for year in [2023, 2024] {
            let group = groups[at(&results, "income_group", year) as usize - 1];
            assert!(listed(code).starts_with(&format!("{group} income")), "{code} in {year}");
        }
        let own = listed(code).trim_end_matches(" (est.)");
        let first_move = results.notices().find(|notice| notice.starts_with("The country "));
        assert!(first_move.is_none_or(|words| !words.contains(&format!(" {own} in"))), "{code}");
    }
}

#[test]
fn a_later_first_year_carries_the_levels_forward() {
    for code in ["KEN", "VNM", "ERI", "VEN", "XKX"] {
        let (from_2023, later) = (run(code, ""), run(code, "start_year=2028"));
        for series in
            ["gdp_per_capita", "population", "capital_output", "debt", "poverty", "gni_per_capita"]
        {
            for year in [2028, 2050] {
                let [usual, carried] =
                    [&from_2023, &later].map(|run| run.value(code, series, year).unwrap_or(1.0));
                assert!((carried / usual - 1.0).abs() < 1e-4, "{code}: {series} in {year}");
            }
        }
    }
}

#[test]
fn the_baseline_has_2024s_growth() {
    // The IMF's, and for Kenya and Sudan the Factbook's.
    for (code, growth) in [("IND", 6.46), ("GUY", 43.569), ("KEN", 4.5), ("SDN", -13.5)] {
        assert_near(at(&run(code, ""), "gdp_growth", 2024), growth, 1e-4);
    }
}

#[test]
fn every_economy_of_the_weo_runs_in_each_model_of_countries() {
    assert_eq!(COUNTRIES.len(), 196);
    let world = defaults("convergence", None).unwrap().run().unwrap();
    for code in "ABW DMA FSM GRD KNA MHL NRU PLW SMR TUV XKX".split(' ') {
        assert!(at(&country("social", code, "").run().unwrap(), "infant_mortality", 2050) > 0.0);
        assert!(world.value(code, "gdp", 2050).is_some());
    }
    assert_near(at(&run("Kosovo", ""), "population", 2023), 1.7, 0.1);
    for arguments in ["--country Kosovo", "--model convergence --set investment.XKX=20"] {
        Home::new().refuses(
            &format!("run {arguments} --vintage 2025.2"),
            &["2025.2 lacks Kosovo", "2026.1"],
        );
    }
}

#[test]
fn the_default_band_depends_on_the_country_and_the_horizon() {
    let home = Home::new();
    let half_widths = |arguments: &str| {
        let rows = home.rows(&format!("fan {arguments}"));
        [5, 10, 20].map(|years| {
            let [low, high] = ["low80", "high80"].map(|edge| number(&rows[years], edge));
            50.0 * (high / low).ln() / years as f64
        })
    };
    let [calm, volatile] =
        ["AUS", "ZWE"].map(|code| half_widths(&format!("--country {code} --set start_year=2024")));
    let known = home.rows("fan --country IND").remove(1);
    assert!(number(&known, "high80") / number(&known, "low80") < 1.02, "{known:?}");
    assert!(volatile[1] > 2.0 * calm[1]);
    for [five, ten, twenty] in [calm, volatile] {
        assert_near(five / ten, 2.0_f64.cbrt(), 0.1);
        assert_near(ten / twenty, 2.0_f64.cbrt(), 0.1);
    }
    // The band that the backtest judges is the fan's.
    let judged = home.rows("backtest --country KEN --origin 2003 --years 20").remove(0);
    let drawn = half_widths("--country KEN --set start_year=2003 --set end_year=2023")[2];
    assert_near((number(&judged, "high80") - number(&judged, "low80")) / 2.0 / drawn, 1.0, 0.06);
}

#[test]
fn no_countrys_skills_shrink_by_default() {
    for (code, results) in every_country("") {
        assert!(at(&results, "driver_human_capital", 2040) > 0.0, "{code}");
    }
    let row = parameter(&Home::new(), "--country IDN", "human_capital_growth");
    assert_says(&row["source"], &["filled in", "-0.12%", "break in the series", "median"]);
}
