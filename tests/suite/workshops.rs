//! Presenting, tours, the palette, and a user who presses anything.

use growthpath::Scenario;
use growthpath::internals::Dashboard;

use crate::support::*;

const MODELS: [&str; 5] = ["ltgm", "social", "convergence", "ramsey", "world"];

#[test]
fn every_models_tour_is_legible_on_a_projector_and_resets() {
    for model in MODELS {
        let (home, tour) = (Home::new(), example(&format!("tour-{model}")));
        let mut dashboard = home.dashboard(tour.clone());
        let start = dashboard.resize(60, 18).settle().press("P").screen();
        assert_says(&start, &["Space starts it"]);
        let text = std::fs::read_to_string(format!(
            "{}/scenarios/tour-{model}.toml",
            env!("CARGO_MANIFEST_DIR")
        ))
        .unwrap();
        for caption in text.lines().filter_map(|line| line.strip_prefix("caption = ")) {
            let screen = dashboard.press("Space").settle().screen();
            assert_says(
                &screen.split_whitespace().collect::<Vec<_>>().join(" "),
                &[caption.trim_matches('"'), "Space next"],
            );
            assert!(!screen.contains("STALE") && !screen.contains("Too small"), "{screen}");
        }
        assert_eq!(
            dashboard.press("R").settle().press("Down Up").screen().lines().nth(3),
            start.lines().nth(3)
        );
        assert!(dashboard.press("q").has_quit());
    }
}

#[test]
fn a_tour_can_be_left_explored_resumed_and_walked_back() {
    let mut dashboard = Home::new().dashboard(example("tour-ltgm"));
    let value =
        |dashboard: &Dashboard, series| at(&dashboard.scenario().run().unwrap(), series, 2040);
    assert!(!dashboard.press("Space Space Esc Right").screen().contains("2/5"));
    assert_says(&dashboard.press("Space").screen(), &["2/5"]);
    dashboard.press("Space Space");
    assert_near(value(&dashboard, "investment"), 28.5, 1e-9);
    assert_near(value(&dashboard, "tfp_growth"), 2.0, 1e-9);
    assert!(value(dashboard.press("Backspace"), "tfp_growth") < 1.5);
    assert_says(&dashboard.press("Space Space Space Space").screen(), &["1/5"]);
    assert!(value(&dashboard, "investment") < 17.0);
}

#[test]
fn a_mistake_in_a_tour_names_its_step() {
    let home = Home::new();
    home.write("t.toml", "country = 'KEN'\n[[tour]]\ncaption = 'a'\n[[tour]]\ncaption = 'b'\nset.investment = 0.25\n");
    home.refuses("run t.toml", &["tour step 2", "investment"]);
}

#[test]
fn the_palette_finds_actions_inputs_series_and_countries() {
    let home = Home::new();
    for (typed, then) in [
        ("export", "Excel workbook"),
        ("depreciation", ">Depreciation"),
        ("marginal icor", "┌ Marginal ICOR"),
        ("nepal", "  Nepal  "),
        ("fan", "80% band"),
    ] {
        assert_says(
            &home.kenya().press(":").write(typed).press("Enter").settle().screen(),
            &[then],
        );
    }
}

#[test]
fn random_keys_pastes_and_resizes_never_panic_and_undo_returns_to_the_start() {
    // Saving, exporting and importing are left out, because they would touch the working folder.
    const KEYS: &str = "Up Down Down Left Right Right Right Enter Enter Esc Esc Tab BackTab Backspace Delete Home End PageDown \
                        Space H L p d r i u U b x c m v g w y t # T f - z S G a W = n ? / , . P R Y M N ] } 0 1 2 3 5 9 [ A";
    const PASTES: [&str; 7] = [
        "12",
        "1\t2\t3",
        "2030\t5\n2040\t1e308",
        "-0.5",
        "\u{1b}[2J中国\n",
        "{ 2030 = 3 }",
        "9000 by 2030",
    ];
    let keys: Vec<&str> = KEYS.split_whitespace().collect();
    for (seed, model) in (0..).zip(MODELS.iter().chain(&["kenya-infrastructure"]).cycle().take(12))
    {
        let (home, mut random) = (Home::new(), fastrand::Rng::with_seed(seed));
        let start = with(
            example(&format!("tour-{model}")),
            if *model == "world" { "end_year=2026" } else { "" },
        );
        let mut dashboard = home.dashboard(start.clone());
        dashboard.press(if seed >= 6 { "M #" } else { "" });
        for _ in 0..400 {
            match random.u8(..20) {
                0 => dashboard.resize(random.u16(..160), random.u16(..50)),
                1 => dashboard.paste(PASTES[random.usize(..PASTES.len())]),
                2 => dashboard.click(random.u16(..100), random.u16(..30)),
                3 => dashboard.scroll(random.u16(..100), random.u16(..30)),
                _ => dashboard.press(keys[random.usize(..keys.len())]),
            }
            .draw();
            dashboard.pause();
        }
        dashboard.press("Esc").press(&"u ".repeat(400));
        let saved = |scenario: &Scenario| {
            scenario.save(home.path("state.toml")).unwrap();
            home.read("state.toml")
        };
        assert_eq!(saved(dashboard.scenario()), saved(&start), "{model}, seed {seed}");
    }
}

#[test]
fn no_analysis_or_presentation_panics_at_any_size() {
    let inquiries = [
        ("seek a", "Enter 9 0 0 0 Enter"),
        ("seek with", "Enter Enter 9 0 0 0 Enter"),
        ("explain", ""),
        ("every", ""),
        ("sweep two", "Enter Enter"),
        ("fan", ""),
        ("backtest all", "Enter"),
    ];
    for (name, answers) in inquiries {
        let mut dashboard = Home::new().dashboard(example("kenya-investment-push"));
        assert_says(
            &dashboard.press("a").write(name).press("Enter").press(answers).settle().screen(),
            &["Esc back"],
        );
        for keys in ["", "Tab", "#", "P", "Esc w", "?", "Esc :"] {
            dashboard.press(keys);
            for (width, height) in [0, 30, 31, 45, 70, 200]
                .into_iter()
                .flat_map(|width| [1, 8, 9, 12, 15, 60].map(|height| (width, height)))
            {
                dashboard.resize(width, height).draw();
            }
        }
    }
}
