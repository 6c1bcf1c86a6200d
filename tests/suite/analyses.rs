//! Seek, explain, sweep, fan and backtest.

use crate::support::*;

/// For each model: a scenario, an input, a series, a region and a year.
const CASES: [(&str, &str, &str, &str, i32); 5] = [
    ("--country NPL", "tfp_growth", "gdp_per_capita", "NPL", 2045),
    ("--model social --country UGA", "education_share", "literacy", "UGA", 2040),
    ("--model convergence --set end_year=2035", "investment.KEN", "gdp_per_capita", "KEN", 2035),
    ("--model ramsey", "initial_capital", "real_gdp", "ZAF", 1970),
    ("--model world --set end_year=2022", "extra_tariff.usa.chn.all", "imports", "usa", 2022),
];

fn result(home: &Home, scenario: &str, series: &str, region: &str, year: i32) -> f64 {
    let rows = home.rows(&format!("run {scenario} --region {region} --series {series}"));
    number(rows.iter().find(|row| row["year"] == year.to_string()).unwrap(), series)
}

#[test]
fn in_every_model_a_sought_value_meets_its_goal_and_explains_the_gap() {
    let home = Home::new();
    for (scenario, key, series, region, year) in CASES {
        let now = result(&home, scenario, series, region, year);
        let goal = 0.99 * now;
        let rows = home.rows(&format!(
            "seek {scenario} --region {region} --vary {key} --goal {series}@{year}={goal}"
        ));
        assert_eq!(rows[0]["key"], key);
        let changed = format!("{scenario} --set {key}={}", rows[0]["value"].replace(' ', ""));
        assert_near(result(&home, &changed, series, region, year) / goal, 1.0, 1e-6);

        let watched = format!("--region {region} --series {series}@{year}");
        let parts = home.rows(&format!("explain {changed} {watched}"));
        assert_near(number(&parts[0], "contribution") / (goal - now), 1.0, 1e-4);
        let swept = home.rows(&format!("sweep {changed} {watched} --vary {key}"));
        assert!(swept.len() >= 4, "{scenario}");
        let certain = home.rows(&format!("fan {changed} {watched} --uncertain {key}=0 --draws 3"));
        for row in certain.iter().filter(|row| !row["central"].is_empty()) {
            for column in ["low80", "low50", "median", "high50", "high80"] {
                assert_near(number(row, column) / number(row, "central"), 1.0, 1e-7);
            }
        }
    }
}

#[test]
fn an_unreachable_goal_reports_the_nearest_value() {
    let home = Home::new();
    let most = result(&home, "--country KEN --set investment=100", "gdp_per_capita", "KEN", 2025)
        .round() as i32;
    let nearest = format!("nearest is ${},{:03}", most / 1000, most % 1000);
    home.refuses(
        "seek --country KEN --vary investment --goal gdp_per_capita@2025=50000",
        &["out of reach", &nearest, "100.00%"],
    );
    home.refuses("seek --country KEN --vary question --goal gdp@2030=1", &["cannot be varied"]);
    home.refuses("seek --country KEN --vary investment --goal gdp@2070=1", &["end_year"]);
}

#[test]
fn every_combination_of_two_inputs_meets_the_goal() {
    let home = Home::new();
    let rows = home
        .rows("seek --country NPL --vary investment,tfp_growth --goal gdp_per_capita@2045=14000");
    assert!(rows.len() > 5);
    for row in rows.iter().step_by(4) {
        let scenario = format!(
            "--country NPL --set investment={} --set tfp_growth={}",
            row["investment"], row["tfp_growth"]
        );
        assert_near(result(&home, &scenario, "gdp_per_capita", "NPL", 2045), 14_000.0, 0.01);
    }
}

#[test]
fn two_parts_are_the_mean_of_both_orders() {
    let home = Home::new();
    let income = |settings: &str| {
        at(&country("ltgm", "KEN", settings).run().unwrap(), "gdp_per_capita", 2050)
    };
    let alone = income("investment=30") - income("");
    let last = income("investment=30; tfp_growth=2") - income("tfp_growth=2");
    let rows = home.rows("explain --country KEN --set tfp_growth=2 --set investment=30");
    assert_near(
        number(rows.iter().find(|row| row["key"] == "investment").unwrap(), "contribution"),
        (alone + last) / 2.0,
        1e-8,
    );
}

#[test]
fn many_parts_are_sampled_and_still_add_up_in_any_order() {
    let home = Home::new();
    let mut settings = [
        "investment=30",
        "tfp_growth=2",
        "human_capital_growth=1",
        "population_growth=1",
        "working_age_growth=0",
        "participation_growth=0.2",
        "labor_share=50",
        "depreciation=4",
        "capital_output=3",
        "gdp_per_capita=6000",
        "gini=30",
    ];
    let command =
        |settings: &[&str]| format!("explain --country KEN --set {}", settings.join(" --set "));
    assert_says(&home.run(&command(&settings)).err, &["sampled"]);
    let rows = home.rows(&command(&settings));
    let income = |settings: &str| {
        at(&country("ltgm", "KEN", settings).run().unwrap(), "gdp_per_capita", 2050)
    };
    let sum: f64 = rows.iter().map(|row| number(row, "contribution")).sum();
    assert_near(sum, income(&settings.join(";")) - income(""), 1e-7);
    settings.reverse();
    assert_eq!(home.rows(&command(&settings)), rows);
}

#[test]
fn sweeps_are_plain_runs_and_count_their_failures() {
    let home = Home::new();
    let rows = home.rows("sweep --country KEN --vary investment=10:30:3 --vary tfp_growth=0,2");
    let plain = result(
        &home,
        "--country KEN --set investment=20 --set tfp_growth=2",
        "gdp_per_capita",
        "KEN",
        2050,
    );
    assert_eq!((rows.len(), number(&rows[3], "gdp_per_capita@2050")), (6, plain));
    let tornado = home.rows("sweep --country KEN");
    let swing = |row: &Row| (number(row, "at_high") - number(row, "at_low")).abs();
    assert!(swing(&tornado[0]) > swing(&tornado[3]) && swing(tornado.last().unwrap()) < 1e-6);
    let target = "--country KEN --set question=investment-for-growth";
    assert_says(
        &home.run(&format!("sweep {target} --vary target_growth_per_capita=3,25")).err,
        &["1 of 2 points"],
    );
    assert_says(
        &home.run(&format!("fan {target} --uncertain target_growth_per_capita=5 --draws 100")).err,
        &["of 100 draws have no solution"],
    );
    home.refuses(
        "sweep --country KEN --vary investment=5:50:101 --vary tfp_growth=0:2:100",
        &["limit is 10000"],
    );
    home.refuses("fan --country KEN --draws 1000001", &["limit of 1000000"]);
}

#[test]
fn one_scenario_runs_for_every_country() {
    let home = Home::new();
    let rows =
        home.rows("run --country all --set investment=30 --series gdp_per_capita --every 100");
    assert_eq!(rows.len(), 2 * home.rows("countries").len());
    let nepal = rows.iter().rfind(|row| row["region"] == "NPL").unwrap();
    assert_eq!(
        number(nepal, "gdp_per_capita"),
        result(&home, "--country NPL --set investment=30", "gdp_per_capita", "NPL", 2050)
    );
}

#[test]
fn a_fan_has_its_distributions_quantiles_and_chances() {
    let home = Home::new();
    home.write("s.toml", "country = 'KEN'\n[uncertainty]\ntfp_growth = { low = 0, high = 2 }\n");
    let income = |tfp| {
        result(
            &home,
            &format!("--country KEN --set tfp_growth={tfp}"),
            "gdp_per_capita",
            "KEN",
            2050,
        )
    };
    let last = home
        .rows(&format!("fan s.toml --draws 40000 --goal gdp_per_capita@2050={}", income(1.5)))
        .pop()
        .unwrap();
    for (column, tfp) in [("low80", 0.2), ("low50", 0.5), ("median", 1.0), ("high80", 1.8)] {
        assert_near(number(&last, column) / income(tfp), 1.0, 0.006);
    }
    assert_near(number(&last, "chance"), 25.0, 0.8);
    home.write("s.toml", "country = 'KEN'\n[uncertainty]\ntfp_growth = { sigma = 1 }\n");
    home.refuses("fan s.toml", &["line 3", "sd = 0.5"]);
}

#[test]
fn a_seed_gives_the_same_fan_on_any_number_of_threads() {
    let home = Home::new();
    let fan = "fan kenya-investment-push --set gini={2023=40,2050=30} --draws 300 --uncertain tfp_growth=2 --uncertain investment=25 \
               --uncertain human_capital_growth=0:1:3 --uncertain population_growth=0.5 --series";
    let output = |threads, seed| {
        home.command(&format!("{fan} poverty --format csv --seed {seed}"))
            .env("RAYON_NUM_THREADS", threads)
            .output()
            .unwrap()
            .stdout
    };
    assert_eq!(output("1", 5), output("7", 5));
    assert_ne!(output("1", 5), output("1", 6));
}

#[test]
fn data_after_the_origin_do_not_change_a_backtests_projection() {
    let home = Home::new();
    let backtest = |then: f64, later: f64| {
        let rows = format!(
            "Kenya,2003,{then},1,3000,60,0.5\nKenya,2004,{later},{0},{1},{later},2\nKenya,2023,{later},{0},{1},{later},2\n",
            later / 10.0,
            200.0 * later
        );
        home.write("d.csv", format!("country,year,investment,tfp_growth,gdp_per_capita,labor_share,human_capital_growth\n{rows}Ghana,2010,{later},{0},,,\n", later / 10.0));
        home.rows("backtest --country KEN --origin 2003 --years 20 --data d.csv").remove(0)
    };
    let (row, other) = (backtest(20.0, 30.0), backtest(20.0, 45.0));
    assert_near(number(&row, "actual"), 100.0 * (2f64.powf(0.05) - 1.0), 1e-9);
    assert_ne!(row["actual"], other["actual"]);
    assert_eq!([&row["projected"], &row["low80"]], [&other["projected"], &other["low80"]]);
    assert_ne!(row["projected"], backtest(25.0, 30.0)["projected"]);
}

#[test]
fn the_defaults_beat_the_past_trend_and_the_band_holds_where_it_was_not_fitted() {
    // The band was fitted from 1993 and 2003. Investment is not known twenty years before the
    // first, so these overlap those in part: the first by half.
    for origin in [1983, 1998] {
        let rows = Home::new().rows(&format!("backtest --origin {origin} --years 20"));
        let median_miss = |column| {
            let compared = rows.iter().filter(|row| !row["past_trend"].is_empty());
            let mut misses: Vec<f64> =
                compared.map(|row| (number(row, column) - number(row, "actual")).abs()).collect();
            misses.sort_by(f64::total_cmp);
            misses[misses.len() / 2]
        };
        assert!(rows.len() > 100);
        assert!(median_miss("projected") < median_miss("past_trend"), "{origin}");
        let within = rows.iter().filter(|row| {
            (number(row, "low80")..number(row, "high80")).contains(&number(row, "actual"))
        });
        let held = 100.0 * within.count() as f64 / rows.len() as f64;
        assert!((70.0..90.0).contains(&held), "{held} from {origin}");
    }
}

#[test]
fn the_dashboard_seeks_and_one_key_applies_the_answer() {
    let home = Home::new();
    let mut dashboard = home.dashboard(country("ltgm", "NPL", ""));
    dashboard
        .press("a Enter")
        .write("tfp")
        .press("Enter")
        .write("14,000 by 2045")
        .press("Enter")
        .settle();
    assert_says(&dashboard.screen(), &["to $14,000", "= apply"]);
    assert_near(
        at(&dashboard.press("=").scenario().run().unwrap(), "gdp_per_capita", 2045),
        14_000.0,
        0.01,
    );
}

#[test]
fn a_fan_follows_the_arrow_keys_and_its_uncertainty_is_saved() {
    let home = Home::new();
    let mut dashboard = home.kenya();
    let before = dashboard
        .press("a")
        .write("uncertain")
        .press("Enter Enter")
        .write("3")
        .press("Enter")
        .settle()
        .screen();
    assert_says(&before, &["80% band", "50% band", "10,000 draws"]);
    assert_ne!(dashboard.press("L").settle().screen().lines().nth(22), before.lines().nth(22));
    dashboard.press("s").write("unsure").press("Enter");
    assert_says(&home.read("scenarios/unsure.toml"), &["[uncertainty]\ninvestment = { sd = 3 }"]);
}
