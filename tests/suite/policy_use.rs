//! The policy blocks with real countries, on screen and in the analyses.

use crate::policy::ALL_ON;
use crate::support::*;

const PUSH: &str = "--country KEN --set capital=public-private --set fiscal=on --set public_investment={2026=4.3,2030=7}";

#[test]
fn a_block_that_is_off_adds_nothing_and_one_that_is_idle_moves_nothing() {
    let (home, plain) = (Home::new(), country("ltgm", "KEN", "").run().unwrap());
    let released = home.ok("run --country KEN --vintage 2025.2 --format csv");
    assert_eq!(home.ok("run --country KEN --format csv").lines().next(), released.lines().next());
    home.refuses("run --country KEN --series public_debt", &["needs fiscal = on"]);
    for idle in [
        "fiscal=on",
        "schooling=reform",
        "climate=typed",
        "public_investment=9; school_years=14; temperature=30",
    ] {
        let results = country("ltgm", "KEN", idle).run().unwrap();
        plain.series().for_each(|key| {
            assert_eq!(as_path(&results, key), as_path(&plain, key), "{idle}: {key}")
        });
        assert!(results.series().skip(4).all(|key| key == "participation_rate" || results.value("KEN", key, 2030).is_some()));
    }
}

#[test]
fn every_country_has_defaults_that_move_it_little_and_a_debt_that_settles() {
    let home = Home::new();
    for row in home.rows("countries") {
        let code = row["iso3"].as_str();
        let run = |settings: &str| {
            country("ltgm", code, settings)
                .run()
                .unwrap_or_else(|error| panic!("{code}, {settings}: {error}"))
        };
        let (plain, split, fiscal) =
            (run(""), run("capital=public-private"), run("fiscal=on; end_year=2100"));
        assert_near(at(&split, "investment", 2040), at(&plain, "investment", 2040), 1e-9);
        assert_near(at(&split, "gdp", 2050) / at(&plain, "gdp", 2050), 1.022, 0.042);
        assert!(
            !notices(&fiscal).contains("Public debt runs")
                && !notices(&fiscal).contains("paid off"),
            "{code}"
        );
        assert_near(at(&fiscal, "public_debt", 2100), at(&fiscal, "public_debt", 2050), 0.1);
        assert!(at(&fiscal, "primary_balance", 2050).abs() < 8.0, "{code}");
        for question in [
            "",
            "question=growth-from-saving; external=debt",
            "question=investment-for-growth",
            "start_year=2000",
        ] {
            run(&format!("{ALL_ON}; {question}"));
        }
    }
}

#[test]
fn public_debt_has_the_imfs_known_years() {
    for (code, [first, next]) in [
        ("KEN", [73.0, 65.6]),
        ("IDN", [39.6, 40.2]),
        ("USA", [119.0, 120.8]),
        ("ARG", [155.4, 85.3]),
    ] {
        let results = country("ltgm", code, "fiscal=on").run().unwrap();
        assert_near(at(&results, "public_debt", 2023), first, 0.05);
        assert_near(at(&results, "public_debt", 2024), next, 0.05);
        let later = country("ltgm", code, "fiscal=on; start_year=2027").run().unwrap();
        assert_near(at(&later, "public_debt", 2050), at(&results, "public_debt", 2050), 0.01);
    }
}

#[test]
fn recalled_and_assumed_values_are_marked_with_their_sources() {
    let (home, all_on) =
        (Home::new(), format!("--country KEN --set {}", ALL_ON.replace(';', " --set")));
    for (key, value, source) in [
        ("congestion", "1", "recalled, not checked"),
        ("public_depreciation", "2", "recalled, not checked"),
        ("test_score", "390", "recalled, not checked"),
        ("public_elasticity", "0.17", "Devadas and Pennings"),
        ("public_capital_share", "30.4", "filled in: lower-middle income median"),
        ("efficiency", "68.9", "filled in"),
        ("school_delay", "10", "assumed"),
        ("borrowed_share", "100", "assumed"),
        ("temperature", "{", "a guess from latitude"),
        ("primary_balance", "{", "assumed to settle"),
    ] {
        let row = parameter(&home, &all_on, key);
        assert!(row["value"].starts_with(value) && row["source"].contains(source), "{row:?}");
    }
    assert_near(
        number(&parameter(&home, &all_on, "public_investment"), "value"),
        0.263 * 16.357,
        1e-6,
    );
    assert_says(
        &home.run(&format!("run {all_on}")).err,
        &["not checked against the World Bank's workbooks", "fourfold"],
    );
    let mut dashboard = home.dashboard(country("ltgm", "KEN", ALL_ON));
    let screen = dashboard.press("/").write("congestion").press("Enter").screen();
    assert!(
        screen.lines().any(|line| line.contains(">Congestion") && line.contains('~')),
        "{screen}"
    );
    assert_says(&screen, &["Recalled"]);
}

#[test]
fn a_total_that_is_given_is_split_and_kept() {
    let results = with(example("kenya-investment-push"), "capital=public-private").run().unwrap();
    assert_near(at(&results, "investment", 2040), 28.0, 1e-9);
    assert_near(at(&results, "public_investment", 2040), 0.263 * 28.0, 1e-9);
    assert!(!notices(&results).contains("not used"));
}

#[test]
fn the_screen_and_explain_keep_the_switch_apart_from_the_reform() {
    let home = Home::new();
    let income =
        |settings| at(&country("ltgm", "KEN", settings).run().unwrap(), "gdp_per_capita", 2050);
    let reform =
        "capital=public-private; fiscal=on; public_investment={ 2026 = 4.3, 2030 = 7, 2036 = 2 };
        primary_balance={ 2034 = -3, 2036 = 2 }";
    let [plain, switched, reformed] = ["", "capital=public-private", reform].map(income);
    let results = country("ltgm", "KEN", reform).run().unwrap();
    let debt = |year| at(&results, "public_debt", year);
    let peak = results.years().max_by(|a, b| debt(*a).total_cmp(&debt(*b))).unwrap();
    let screen = home
        .dashboard(country("ltgm", "KEN", reform))
        .screen()
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ");
    assert_says(
        &screen,
        &[
            &format!("Income is {:.1}% lower in 2050", 100.0 * (1.0 - reformed / plain)),
            &format!("adds {:.1}% by itself", 100.0 * (switched / plain - 1.0)),
            &format!("public debt peaks at {:.0}% of GDP in {peak}", debt(peak)),
        ],
    );
    for other in ["--set public_investment=7", "--set tfp_growth=3"] {
        let rows =
            home.rows(&format!("explain --country KEN --set capital=public-private {other}"));
        assert_near(
            number(rows.iter().find(|row| row["key"] == "capital").unwrap(), "contribution"),
            switched - plain,
            1e-6,
        );
    }
    let all = home
        .dashboard(country("ltgm", "IND", ALL_ON))
        .screen()
        .split_whitespace()
        .collect::<Vec<_>>()
        .join(" ");
    assert_says(
        &all,
        &["by itself", "public debt", "school reform", "warming costs", "fourfold)."],
    );
}

#[test]
fn with_debt_on_an_arrow_key_makes_a_push_that_is_borrowed() {
    let mut dashboard =
        Home::new().dashboard(country("ltgm", "KEN", "capital=public-private; fiscal=on"));
    dashboard.press("/").write("public investment").press("Enter L");
    assert_near(
        at(&dashboard.scenario().run().unwrap(), "investment_borrowing", 2040),
        9.5 - 0.263 * 16.357,
        1e-6,
    );
}

#[test]
fn the_analyses_the_study_and_the_exports_take_the_blocks() {
    let home = Home::new();
    let found = home
        .rows(&format!("seek {PUSH} --vary borrowed_share --goal public_debt@2050=90"))
        .remove(0);
    let sought = home.rows(&format!("run {PUSH} --set borrowed_share={}", found["value"]));
    assert_near(number(sought.last().unwrap(), "public_debt"), 90.0, 1e-4);
    assert_eq!(
        home.rows(&format!("explain {PUSH} --series public_debt"))[0]["key"],
        "public_investment"
    );
    assert_eq!(
        home.rows(&format!("explain {PUSH} --series public_capital"))[0]["key"],
        "public_investment"
    );
    assert!(
        home.rows(&format!("sweep {PUSH} --series public_debt"))
            .iter()
            .take(5)
            .any(|row| row["key"] == "interest_rate")
    );
    let band = home.rows(&format!("fan {PUSH} --series public_debt")).pop().unwrap();
    assert!(number(&band, "high80") > number(&band, "low80") + 10.0);

    home.write("study.toml", "country = 'KEN'\n[[reform]]\nname = 'Schools'\ninputs = { schooling = 'reform', school_years = '14 by 2030' }\n[[reform]]\nname = 'Roads'\ninputs = { capital = 'public-private', public_investment = '8 by 2030' }");
    assert_says(
        &home.ok("compare study.toml"),
        &["from years of school", "from switching on public capital", "from public investment"],
    );
    for kind in ["csv", "json", "xlsx", "svg", "html", "toml"] {
        home.ok(&format!(
            "export {PUSH} --set schooling=reform --set climate=warming -o all.{kind}"
        ));
    }
    assert_says(&home.read("all.html"), &["Public debt", "warming costs"]);
    assert_eq!(
        home.ok("run all.toml --format csv"),
        home.ok(&format!("run {PUSH} --set schooling=reform --set climate=warming --format csv"))
    );
}

#[test]
fn the_social_module_takes_inflation_from_the_debt_block() {
    let home = Home::new();
    let growth = "country = 'KEN'\n[inputs]\ninflation = { 2023 = 8, 2030 = 20 }\n";
    home.write("scenarios/off.toml", growth);
    home.write("scenarios/on.toml", format!("{growth}fiscal = 'on'"));
    let inflation =
        |name| parameter(&home, &format!("--model social --set growth_from={name}"), "inflation");
    assert_says(&inflation("off")["source"], &["WEO"]);
    assert_says(&inflation("on")["source"], &["growth scenario"]);
    assert_says(&inflation("on")["value"], &["2030 = 20"]);
}

fn kenya_says(home: &Home, settings: &str) -> String {
    let screen = home.dashboard(country("ltgm", "KEN", settings)).screen();
    screen.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn one_temperature_is_todays_and_the_assumed_rise_comes_on_top() {
    let mut dashboard = Home::new().dashboard(country("ltgm", "KEN", "climate=warming"));
    dashboard.press("/").write("temperature").press("Enter Enter").write("21").press("Enter");
    for scenario in
        [dashboard.scenario().clone(), country("ltgm", "KEN", "climate=warming; temperature=21")]
    {
        let results = scenario.run().unwrap();
        assert_near(at(&results, "temperature", 2023), 21.0, 1e-9);
        assert_near(at(&results, "temperature", 2050), 21.0 + 25.0 * 0.03, 0.031);
        assert!(at(&results, "climate_damage", 2050) > 1.0);
    }
}

#[test]
fn an_effect_is_put_down_to_its_own_cause() {
    let home = Home::new();
    for settings in ["efficiency=90", "congestion=0", "public_elasticity=0.1"] {
        let screen = kenya_says(&home, &format!("capital=public-private; {settings}"));
        assert!(!screen.contains("capital policy"), "{screen}");
    }
    assert_says(&kenya_says(&home, "climate=warming; capital_destroyed=2"), &["the climate costs"]);
    assert_says(&kenya_says(&home, "climate=warming; temperature=2 by 2050"), &["cooling adds"]);
    let reformed = format!("{ALL_ON}; public_investment=7 by 2030; test_score=480 by 2035");
    assert_says(&kenya_says(&home, &reformed), &["fourfold)."]);
}

#[test]
fn a_lever_that_may_be_misread_draws_a_warning() {
    for (code, settings, warning) in [
        ("KEN", "climate=warming; temperature=2 by 2050", "It is a level"),
        ("NOR", "climate=warming", "only a guess"),
        ("KEN", "capital=public-private; fiscal=on; public_investment=1 by 2030", "saves no money"),
    ] {
        assert_says(&notices(&country("ltgm", code, settings).run().unwrap()), &[warning]);
    }
}

#[test]
fn a_backtest_leaves_the_levers_out_and_peers_keep_investment() {
    let home = Home::new();
    for (levers, code) in [("pakistan-school-reform", "PAK"), ("kenya-infrastructure", "KEN")] {
        assert_eq!(
            home.rows(&format!("backtest {levers} --country {code}")),
            home.rows(&format!("backtest --country {code}"))
        );
    }
    assert!(home.rows("peers kenya-infrastructure").iter().any(|row| row["key"] == "investment"));
}

#[test]
fn an_example_opens_on_its_lever_and_its_charts_name_their_guides() {
    let home = Home::new();
    assert_says(&home.dashboard(example("india-warming")).screen(), &[">Temperature"]);
    let debt = home.dashboard(example("ghana-public-debt")).screen();
    assert_says(&debt, &[">Primary balance", "┌ Public debt"]);
    home.ok("export ghana-public-debt -o report.html");
    assert_says(&home.read("report.html"), &[">IMF guide 55<"]);
}

#[test]
fn ugandas_schools_and_clinics_do_good_beside_their_baseline() {
    let [before, after] =
        ["social-uganda-baseline", "social-uganda-schools"].map(|key| example(key).run().unwrap());
    assert!(at(&after, "literacy", 2040) > at(&before, "literacy", 2040));
    assert_says(
        &Home::new().ok("explain social-uganda-schools"),
        &["The baseline is Uganda: today's budget"],
    );
    assert!(at(&after, "infant_mortality", 2040) < at(&before, "infant_mortality", 2040));
}
