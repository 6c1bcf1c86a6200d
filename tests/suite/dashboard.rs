//! The dashboard, driven by keys.

use growthpath::internals::Dashboard;

use crate::support::*;

fn value(dashboard: &Dashboard, series: &str, year: i32) -> f64 {
    at(&dashboard.scenario().run().unwrap(), series, year)
}

#[test]
fn an_edit_moves_the_results_and_undo_takes_it_back() {
    let mut dashboard = Home::new().kenya();
    let before = dashboard.resize(80, 30).screen();
    let after = dashboard.press("Enter").write("25").press("Enter").screen();
    assert_says(&after, &["Kenya *", "25.0 % *", "+8.6pt", "vs baseline"]);
    assert_eq!(dashboard.press("u").screen(), before);
    assert_eq!(dashboard.press("U").screen(), after);
    assert_eq!(dashboard.press("r").screen(), before);
}

#[test]
fn a_refused_value_stays_in_its_field() {
    let mut dashboard = Home::new().kenya();
    assert_says(
        &dashboard.press("Enter").write("0.25").press("Enter").screen(),
        &["> 0.25", "looks like a fraction"],
    );
    dashboard.press("Ctrl-u").write("255").press("Ctrl-h Enter");
    assert_eq!(value(&dashboard, "investment", 2030), 25.0);
}

#[test]
fn only_the_inputs_of_the_question_show() {
    let mut dashboard = Home::new().kenya();
    let screen = dashboard.press("Up Right").screen();
    assert_says(
        &screen,
        &["investment for a target", "│ Target ", "The target needs investment", "┌ Investment"],
    );
    assert!(!screen.contains("│ Investment    "));
    assert_says(
        &dashboard.press("/").write("saving").press("Enter").screen(),
        &["Saving is used when"],
    );
}

#[test]
fn the_path_editor_has_three_forms() {
    let mut dashboard = Home::new().kenya();
    dashboard
        .press("p")
        .write("30")
        .press("Down")
        .write("2033")
        .press("Down")
        .write("20")
        .press("Enter");
    assert_eq!(
        [2026, 2028, 2050].map(|year| value(&dashboard, "investment", year).round()),
        [20.0, 23.0, 30.0]
    );

    dashboard.press("p Tab Down").write("40").press("Down Down").write("12").press("f Enter");
    let investment =
        [2023, 2024, 2025, 2026, 2050].map(|year| value(&dashboard, "investment", year).round());
    assert_eq!(investment, [20.0, 40.0, 20.0, 12.0, 12.0]);

    dashboard.press("p Tab").write("18").press("Enter");
    assert_eq!([2023, 2050].map(|year| value(&dashboard, "investment", year)), [18.0, 18.0]);
}

#[test]
fn an_unsolvable_edit_keeps_the_last_results() {
    let mut dashboard = Home::new().dashboard(example("vietnam-growth-target"));
    let screen = dashboard.press("Enter").write("20").press("Enter").screen();
    assert_says(
        &screen,
        &["STALE", "stops being feasible in 2023", "u to undo", "STALE: Investment"],
    );
    assert!(!dashboard.press("u").screen().contains("STALE"));
}

#[test]
fn a_doubtful_figure_offers_the_income_group() {
    let home = Home::new();
    let old = open(&home.write("old.toml", "country = 'NGA'\ndata_vintage = '2025.2'")).unwrap();
    let mut dashboard = home.dashboard(old.clone());
    assert_says(
        &dashboard.press("/").write("capital / gdp").press("Enter").screen(),
        &["8.8", "!", "implausibly high"],
    );
    dashboard.press("d").write("income").press("Enter");
    let group = with(old, "capital_output=income-group").run().unwrap();
    assert_eq!(value(&dashboard, "capital_output", 2023), at(&group, "capital_output", 2023));
}

#[test]
fn another_country_keeps_the_edits_or_starts_afresh() {
    for (answer, investment) in [("y", 17.0), ("n", 33.362)] {
        let mut dashboard = Home::new().kenya();
        dashboard.press("Right c").write("ind").press("Enter").press(answer);
        assert_near(
            dashboard.scenario().run().unwrap().value("IND", "investment", 2030).unwrap(),
            investment,
            1e-9,
        );
    }
}

#[test]
fn a_pinned_baseline_is_what_edits_are_measured_from() {
    let mut dashboard = Home::new().kenya();
    assert_says(&dashboard.resize(80, 30).press("Right b Right").screen(), &["pinned", "+0.5pt"]);
    assert_says(&dashboard.press("x").screen(), &["vs Kenya defaults", "+1.1pt"]);
}

#[test]
fn quitting_asks_only_if_there_is_something_to_lose() {
    let home = Home::new();
    assert!(home.kenya().press("q").has_quit());
    let mut dashboard = home.kenya();
    assert!(!dashboard.press("Right q Esc Esc q n").has_quit());
    assert!(dashboard.press("q s").write("Kept").press("Enter").has_quit());
    assert_says(&home.read("scenarios/kept.toml"), &["investment = 17"]);
    assert!(home.kenya().press("Right Ctrl-c Ctrl-c").has_quit());
}

#[test]
fn scenarios_are_duplicated_renamed_overlaid_and_deleted() {
    let home = Home::new();
    let mut dashboard = home.kenya();
    let mut manage = |name: &str, action: &str, keys: &str| {
        dashboard
            .press("Esc o")
            .write(name)
            .press("Tab")
            .write(action)
            .press("Enter")
            .write(keys)
            .press("Enter")
            .screen()
    };
    manage("investment push", "duplicate", "First");
    assert_says(
        &home.read("scenarios/first.toml"),
        &["# Growth from investment", "name = \"First\""],
    );
    manage("first", "rename", "Second");
    assert!(!home.path("scenarios/first.toml").exists());
    assert_says(&dashboard.press("Tab Enter").screen(), &["x 18,509", " Second  │"]);

    dashboard.press("o").write("second").press("Tab").write("delete").press("Enter Enter Esc");
    assert!(home.path("scenarios/second.toml").exists());
    dashboard.press("o").write("second").press("Tab").write("delete").press("Enter y");
    assert!(!home.path("scenarios/second.toml").exists());
}

#[test]
fn saving_never_overwrites_unasked() {
    let home = Home::new();
    let path = home.write("scenarios/plan.toml", "name = 'Plan'\ncountry = 'NPL'\n");
    assert_says(
        &home.kenya().press("s").write("plan").press("Enter").screen(),
        &["already exists"],
    );

    let mut first = home.dashboard(open(&path).unwrap());
    home.dashboard(open(&path).unwrap()).press("Enter").write("41").press("Enter s Enter");
    assert_says(&first.press("Enter").write("42").press("Enter s Enter").screen(), &["changed on"]);
    assert_says(&home.read("scenarios/plan.toml"), &["investment = 41"]);
    first.press("y");
    assert_says(&home.read("scenarios/plan.toml"), &["investment = 42"]);
}

#[test]
fn a_scenario_cannot_replace_its_own_base() {
    let home = Home::new();
    home.write("scenarios/a.toml", "country = 'KEN'");
    let path = home.write("scenarios/b.toml", "base = 'a'");
    let screen = home.dashboard(open(&path).unwrap()).press("s").write("a").press("Enter").screen();
    assert_says(&screen, &["builds on \"a\""]);
}

#[test]
fn a_paste_is_never_taken_for_keys() {
    let mut dashboard = Home::new().kenya();
    let before = dashboard.screen();
    assert_eq!(dashboard.paste("llq").screen(), before);
    dashboard.press("Enter").paste("31\n").press("Enter");
    assert_eq!(value(&dashboard, "investment", 2030), 31.0);
}

#[test]
fn no_screen_panics_at_any_size() {
    for keys in [
        "",
        "g",
        "w",
        "Tab Tab",
        "z",
        "p",
        "p Tab",
        "c",
        "o",
        "?",
        "Enter",
        "Right q",
        "# y Tab Left",
    ] {
        let mut dashboard = Home::new().dashboard(example("kenya-investment-push"));
        dashboard.press(keys);
        for width in [0, 1, 29, 30, 31, 45, 69, 70, 121, 250] {
            for height in [0, 1, 7, 8, 9, 12, 17, 18, 70] {
                let screen = dashboard.resize(width, height).screen();
                assert_eq!(screen.lines().count(), if width == 0 { 0 } else { height.into() });
            }
        }
    }
}

/// In a debug build, solving a slow model on this thread panics.
#[test]
fn slow_models_are_overlaid_compared_and_frozen_on_another_thread() {
    let home = Home::new();
    let mut dashboard = home.dashboard(example("ramsey-sanctions"));
    dashboard.resize(120, 40).settle();
    dashboard.press("o").write("stronger").press("Tab Enter");
    assert_says(&dashboard.screen(), &["STALE"]);
    assert_says(&dashboard.settle().screen(), &[" fitted skill"]);
    dashboard.press("o").write("ramsey-no-sanctions").press("Tab Down Enter");
    assert_says(&dashboard.screen(), &["STALE"]);
    assert_says(&dashboard.settle().screen(), &[" baseline", " fitted skill"]);
    let path = home.path("frozen.toml").display().to_string();
    dashboard.press("e").write("frozen").press("Enter").write(&path).press("Enter");
    assert_says(&dashboard.settle().screen(), &["Exported to"]);
    assert_says(&home.read("frozen.toml"), &["model = \"ramsey\""]);
}

#[test]
fn a_scenario_with_no_solution_is_neither_overlaid_nor_the_baseline() {
    let home = Home::new();
    let impossible = "name = 'Moon'\ncountry = 'KEN'\n[inputs]\nquestion = 'investment-for-growth'\ntarget_growth_per_capita = 29";
    home.write("scenarios/moon.toml", impossible);
    let mut dashboard = home.kenya();
    for keys in ["Tab Enter", "Tab Down Enter"] {
        assert_says(&dashboard.press("o").write("Moon").press(keys).screen(), &["feasible"]);
        assert_says(&dashboard.press("x").screen(), &["Nothing is pinned or overlaid"]);
    }
}

#[test]
fn a_year_cursor_stays_within_years_that_move() {
    let home = Home::new();
    let mut dashboard = home.dashboard(example("world-two-regions"));
    dashboard.settle().press("T T T Tab Right /").write("table's year").press("Enter");
    for _ in 0..3 {
        dashboard.press("Right").settle();
        for _ in 0..8 {
            dashboard.press("T").screen();
        }
    }
    let first = dashboard.scenario().run().unwrap().years().next().unwrap();
    let screens: String = (0..8).map(|_| dashboard.press("T").screen()).collect();
    assert_says(&screens, &[&format!(" {first}: ")]);
}

#[test]
fn a_last_year_before_the_first_is_refused_in_every_model() {
    let home = Home::new();
    let world = "run --model world --set end_year=2010 --set target_growth.usa=2";
    home.refuses(world, &["end_year (2010) must be later"]);
    for model in ["ltgm", "social", "convergence", "ramsey", "world"] {
        let country = ["ltgm", "social"].contains(&model).then_some("KEN");
        let mut dashboard = home.dashboard(defaults(model, country).unwrap());
        let year = if model == "ramsey" { "1950" } else { "2010" };
        dashboard.settle().press("/").write("end_year").press("Enter Enter").write(year);
        assert_says(&dashboard.press("Enter").settle().screen(), &["must be later"]);
    }
}
