//! Every view of every model, as a newcomer meets it on a small screen and a large one.

use growthpath::internals::Dashboard;

use crate::support::*;

/// Keys by name, with the words in double quotes typed.
pub fn go<'a>(dashboard: &'a mut Dashboard, keys: &str) -> &'a mut Dashboard {
    for (place, part) in keys.split('"').enumerate().filter(|(_, part)| !part.trim().is_empty()) {
        if place % 2 == 1 {
            dashboard.write(part);
        } else {
            part.split_whitespace().for_each(|key| {
                dashboard.settle().press(key);
            });
        }
    }
    dashboard.settle()
}

/// An example by its name, or else a model's defaults.
pub fn opened(home: &Home, name: &str) -> Dashboard {
    let scenario = if name.contains('-') { example(name) } else { defaults(name, None).unwrap() };
    let mut dashboard = home.dashboard(scenario);
    dashboard.resize(80, 24);
    dashboard
}

pub fn small(name: &str, keys: &str) -> String {
    go(&mut opened(&Home::new(), name), keys).screen()
}

pub fn large(name: &str, keys: &str) -> String {
    go(opened(&Home::new(), name).resize(200, 55), keys).screen()
}

/// The screen's words in order, so that a sentence is found wherever its lines break.
pub fn joined(screen: &str) -> String {
    screen.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Such as `price_level_0`. The only letters among a chart's strokes are o and x.
fn key_on(screen: &str) -> Option<&str> {
    let is_word = |part: &str| {
        part.chars().filter(|c| c.is_ascii_lowercase() && !"ox".contains(*c)).count() > 1
    };
    screen.split_whitespace().find(|word| {
        word.split_once('_').is_some_and(|(start, rest)| {
            start.ends_with(char::is_alphabetic) && is_word(start) && is_word(rest)
        })
    })
}

/// Words that end in an ellipsis, other than a row that asks for more, or help that `i` goes on with.
pub fn cut_on(screen: &str) -> Option<&str> {
    let meant = ["Add a", "Merge ", "another country…", "a path…", "an update…", "… i more"];
    let mut parts = screen.split(['│', '\n']);
    parts.find(|part| part.contains('…') && !meant.iter().any(|words| part.contains(words)))
}

/// Each view shows its sign at both sizes and in both kinds of chart, with no key of a file
/// and nothing cut.
fn walk(name: &str, views: &[(&str, &str)]) {
    let home = Home::new();
    let mut dashboard = opened(&home, name);
    let common = [
        ("g", "Overview"),
        ("g ?", "Start here"),
        ("n", "Notes on"),
        ("v", "Chart a series"),
        ("/", "Find an input"),
        ("m", "Long Term Growth Model"),
        ("o", "Search:"),
        ("e", "Excel"),
        ("a", "Seek a goal"),
        ("E", "Search:"),
        ("1", "TFP"),
        ("2", "beside its peers"),
        ("2 2", "and its peers"),
        ("2 2 2", "from equal income"),
        ("3", "Scenario"),
        (r#"a "Explain" Enter"#, "Explain:"),
    ];
    for (keys, sign) in views.iter().take(1).chain(&common).chain(&views[1..]) {
        go(&mut dashboard, keys);
        for (width, height) in [(200, 55), (80, 24)] {
            let screen = dashboard.resize(width, height).screen();
            assert!(screen.contains(sign), "{name}, after {keys}, lacks {sign}:\n{screen}");
            assert_eq!(cut_on(&screen), None, "{name}, after {keys}:\n{screen}");
            assert_eq!(key_on(&screen), None, "{name}, after {keys}:\n{screen}");
            for fault in ["Too small", "NaN", "inf ", " = {", "STALE"] {
                assert!(!screen.contains(fault), "{name}, after {keys}:\n{screen}");
            }
        }
        dashboard.press("Esc");
    }
}

const SWEEPS: [(&str, &str); 3] = [
    (r#"a "Sweep one" Enter Enter"#, "By "),
    (r#"a "Sweep two" Enter Enter Enter"#, "lowest quarter"),
    (r#"a "every input" Enter"#, "input low"),
];

#[test]
fn every_view_of_the_growth_model_reads_well() {
    let own = [
        ("z", "Investment"),
        ("w", "Drivers"),
        ("w p", "Investment"),
        ("d", "Like"),
        (r#"a Enter Enter "15000 by 2050" Enter"#, "with the"),
        (r#"a "with two" Enter Enter Enter "15000 by 2050" Enter"#, "now"),
        (r#"a "Fan" Enter"#, "80% band"),
        (r#"a "Chance" Enter "15000 by 2050" Enter"#, "$15,000"),
        (r#"a "this country" Enter Enter"#, "80% band"),
        (r#"a "all countries" Enter Enter"#, "median miss"),
    ];
    walk("kenya-investment-push", &[&own[..], &SWEEPS].concat());
}

#[test]
fn every_view_of_the_social_module_reads_well() {
    let own = [(r#"v "GDP per" Enter"#, "Parameters"), (r#"v "Literacy" Enter w"#, "education")];
    walk("social-uganda-schools", &[&own[..], &SWEEPS].concat());
}

#[test]
fn every_view_of_the_convergence_model_reads_well() {
    let own =
        [(r#"c "Kenya" Enter"#, "Kenya"), ("w", "World share"), ("w T", "Paths"), ("T", "League")];
    walk("convergence-latest-rising", &[&own[..], &SWEEPS].concat());
}

#[test]
fn every_view_of_the_ramsey_model_reads_well() {
    let own = [
        ("Enter", "present path"),
        ("T", "Calibration"),
        ("T", "Modern activity"),
        ("T", "Growth before"),
        ("T", "Paths"),
    ];
    walk("ramsey-sanctions", &[&own[..], &SWEEPS].concat());
}

#[test]
fn every_view_of_the_world_model_reads_well() {
    let own = [
        ("z", "Tariffs"),
        ("w", "GDP in money"),
        ("w T", "United States: Paths"),
        ("T", "Trade at sellers'"),
        ("T", "Effect on trade"),
        ("T", "Table 1)"),
        ("T", "Table 2)"),
        ("T", "(Table 3)"),
        ("T", "Capital: the model's / the projection's"),
        ("T", "Our correlations"),
        ("T", "Benchmark (~"),
    ];
    walk("world-tariff-war", &[&own[..], &SWEEPS[..1]].concat());
}

#[test]
fn a_key_of_a_file_is_told_from_the_strokes_of_a_chart() {
    assert_eq!(key_on("set price_level_0 or"), Some("price_level_0"));
    assert_eq!(key_on("_.o-x_o-'' __* 5,856"), None);
}

#[test]
fn peers_stand_beside_the_scenario_on_screen_or_say_whose_figures_they_are() {
    let own = small("convergence", r#"c "Nigeria" Enter"#);
    let income = own.split("Nigeria: $").nth(1).unwrap().split(' ').next().unwrap();
    assert_says(
        &small("convergence", r#"c "Nigeria" Enter 2 2"#),
        &[&format!("Nigeria, {income} in 2050")],
    );
    assert_says(
        &joined(&small("ramsey", "2 2")),
        &["the growth model's default, not this scenario"],
    );
    assert!(!large("ramsey", "2").contains("Now"));
    assert_says(&joined(&small("convergence", "2")), &["(c in the dashboard)"]);
    // South Africa has no Gini of its own in the data.
    let home = Home::new();
    let peers = home.ok("peers --country ZAF");
    assert!(peers.lines().any(|line| line.starts_with("Gini") && line.contains('~')), "{peers}");
}

#[test]
fn a_case_with_its_own_starting_income_is_compared_with_itself_as_opened() {
    assert!(!small("zambia-training", "z z").contains("vs base"));
    assert_says(&small("zambia-training", "Left"), &["vs as opened"]);
}

#[test]
fn a_target_that_the_baseline_beats_says_so() {
    assert_says(&joined(&small("tanzania-halve-poverty", "z z")), &["less than the baseline's"]);
}

#[test]
fn a_count_is_sought_in_whole_numbers() {
    let home = Home::new();
    let income = |count: i32| {
        let arguments = format!(
            "run convergence-latest-rising --set early_convergers={count} --region africa --series gdp_per_capita"
        );
        number(home.rows(&arguments).last().unwrap(), "gdp_per_capita")
    };
    let goal = (0.2 * income(11) + 0.8 * income(12)).round();
    let keys = format!(r#"a Enter "Early" Enter "{goal} by 2050" Enter"#);
    assert_says(
        &small("convergence-latest-rising", &keys),
        &["With Early convergers set to 12,", "At present, Early convergers set to 15"],
    );
}

#[test]
fn a_sweep_shows_both_ends_of_its_range_and_every_input_can_be_scrolled_to() {
    let grid = small("kenya-baseline", r#"a "Sweep two" Enter Enter Enter"#);
    let range = joined(&grid).split("runs from $").nth(1).unwrap().replace(" to $", " ");
    for end in range.split([' ', '.']).take(2) {
        assert_eq!(grid.matches(end).count(), 2, "{grid}");
    }
    assert_says(&grid, &["more values"]);
    let tornado = small("convergence-latest-rising", r#"a "every input" Enter Tab Down Down"#);
    assert_says(&tornado, &["3 to ", "↑↓ scroll"]);
    assert_says(
        &large("social-uganda-schools", r#"a "every input" Enter"#),
        &["Effect on literacy of income"],
    );
}

#[test]
fn a_sweep_steps_past_a_value_that_the_model_cannot_take() {
    let output = Home::new().run("sweep --model ramsey --vary import_elasticity");
    assert_says(&output.out, &["1.01"]);
    assert!(!output.err.contains("no solution"), "{}", output.err);
}

#[test]
fn the_chance_of_a_goal_asks_for_it_after_the_uncertainty() {
    assert_says(
        &small("convergence", r#"a "Chance" Enter "Common" Enter "0.3" Enter"#),
        &["Goal for"],
    );
}

#[test]
fn regions_are_named_in_words_with_what_they_cover() {
    assert_says(&joined(&small("world", r#"c "Europe""#)), &["Germany, France,"]);
    assert_says(&joined(&large("world", "n")), &["Europe: Germany, France,"]);
    let europe = large("world", r#"c "Europe" Enter"#);
    assert_says(&europe, &["Productivity, Europe", "Other shocks: Europe"]);
    assert!(!europe.contains("Elasticities: Europe"));
    let picker = large("convergence", r#"c "Afghanistan" Enter c"#);
    assert!(picker.find("Albania ").unwrap() < picker.find("Aruba ").unwrap(), "{picker}");
}

#[test]
fn tables_keep_to_the_selected_region() {
    let trade = small("world-tariff-war", r#"c "India" Enter T T Tab Tab"#);
    assert_says(&trade, &[">India", "billion base-year US$"]);
    assert_says(
        &small("world-tariff-war", "T T Tab Tab Down"),
        &[">China", "China: Effect on GDP"],
    );
    assert_says(&joined(&large("world-tariff-war", "T T")), &["Russia G20 the world"]);
    assert_says(
        &small("convergence", r#"c "Kenya" Enter Tab Tab a a a"#),
        &["by name", "Kenya: $"],
    );
}

#[test]
fn a_league_shows_only_the_ranks_that_mean_something() {
    assert_says(&small("world-tariff-war", "z z"), &["those you shock come first"]);
    // An effect is its own gap, and is nothing in the first year.
    assert_says(&joined(&large("world-tariff-war", "z z")), &["Economies 2030 2040 2050 │"]);
    assert_says(&small("world-tariff-war", r#"v "Real GDP" Enter"#), &["vs base"]);
    assert!(!large("world", "G").contains("places"));
    assert_says(&joined(&large("convergence", "z z")), &["2023 2030 2040 2050 places"]);
}

#[test]
fn messages_and_help_fit_the_model() {
    assert!(!small("convergence", "S").contains("Poverty here"));
    assert!(!large("ramsey", "?").contains("Choose a country"));
    let horizon = small("ramsey", r#"/ "Last year sh" Enter Enter "2300" Enter"#);
    assert_says(&horizon, &["\"Years solved\" must"]);
    assert!(!small("convergence", r#"/ "Add a group" Enter Enter Enter"#).contains("groups."));
    assert_says(
        &small("world", "Enter Down Enter Down Down Enter Enter"),
        &["points", "Type a number"],
    );
    assert_eq!(small("social-uganda-schools", "d").matches("8.5%").count(), 1);
}

#[test]
fn a_long_result_leaves_the_inputs_help_in_its_pane() {
    let screen = small("kenya-infrastructure", "w");
    assert_says(&screen, &["Roads, power, water", "Manual, equation", "investment (private)"]);
}

#[test]
fn a_sign_stands_clear_of_lines_and_axes() {
    let grid = small("world-tariff-war", "g");
    assert!(!grid.contains("--0.") && grid.contains(" -0.18%"), "{grid}");
    let bars = large("kenya-baseline", "w");
    assert!(bars.contains("- -2 -") && bars.matches("@@@|###").count() >= 6, "{bars}");
}

#[test]
fn every_guide_to_debt_is_named() {
    let screen = small("ghana-public-debt", "z z");
    assert_says(&screen, &["IMF guide 35", "(55)", "(70)"]);
}

#[test]
fn a_sweep_of_small_effects_has_the_decimals_to_show_them() {
    let printed = Home::new().ok("sweep world-tariff-war --vary extra_tariff.chn.usa.agriculture");
    let range = joined(&printed).split("runs from ").nth(1).unwrap().to_owned();
    let words: Vec<&str> = range.split([' ', '%']).collect();
    assert_ne!(words[0], words[3], "{printed}");
}

#[test]
fn the_chance_of_a_rate_is_that_of_its_year() {
    let home = Home::new();
    let median =
        number(home.rows("fan --country KEN --goal growth_per_capita").last().unwrap(), "median");
    let told =
        joined(&home.ok(&format!("fan --country KEN --goal growth_per_capita@2050={median}")));
    assert_says(&told, &[" in 2050 is 50%.", "at least once"]);
}

#[test]
fn a_tour_does_not_name_its_line_after_its_title() {
    let screen = large("tour-ramsey", "Space Space");
    assert!(screen.contains(" scenario ") && screen.matches("under sanc").count() == 1, "{screen}");
    assert!(!small("tour-social", "Space Space").contains("100.0"));
}

#[test]
fn a_path_that_comes_back_shows_where_it_went() {
    assert_says(&small("tour-kenya-infrastructure", "Space Space Space"), &["4.3→7.0→4.3"]);
    // The slump of 2020 is no part of where the world's growth starts and ends.
    let world = large("world", "z z");
    let growth = world.lines().find(|line| line.contains("GDP growth, USA")).unwrap();
    assert_eq!(growth.split("││").next().unwrap().matches('→').count(), 1, "{growth}");
}

#[test]
fn a_merge_of_an_unknown_sector_is_refused_in_its_dialog() {
    let screen =
        small("world", r#"/ "Merge sec" Enter Enter "goods" Enter "mining, narnia" Enter"#);
    assert_says(&screen, &["narnia", "other-services", "Enter confirm"]);
    assert!(!screen.contains("STALE") && key_on(&screen).is_none(), "{screen}");
}

#[test]
fn an_ambiguous_file_is_asked_about_in_words() {
    let home = Home::new();
    let file = home.write("bare.csv", "Year,Value\n2022,20\n2023,21\n");
    let screen = go(&mut opened(&home, "kenya-baseline"), &format!(r#"I "{file}" Enter"#)).screen();
    assert_says(&screen, &["Which does the file mean?", "Current account"]);
    assert!(key_on(&screen).is_none() && !screen.contains("--indicator"), "{screen}");
}

#[test]
fn no_question_about_a_file_names_a_flag() {
    let doubtful = [
        ("year,investment\n2022,0.2\n", "", "fractions or percent"),
        ("year;investment\n2022;1,234\n", "", "thousands or decimals"),
        ("year,investment\n2022,20\n2022,21\n", "", "two values"),
        ("year,gdp_per_capita\n2023,2000\n", "", "times the known level"),
        ("year,a,b\n2022,20,22\n2023,21,23\n", "Enter", "which column holds investment"),
    ];
    for (text, answers, reason) in doubtful {
        let home = Home::new();
        let keys = format!(r#"I "{}" Enter {answers}"#, home.write("own.csv", text));
        let screen = go(opened(&home, "kenya-baseline").resize(200, 55), &keys).screen();
        let question = screen.lines().find(|line| line.contains(reason)).expect(&screen);
        assert!(question.contains("choose what it means") && !question.contains("--"), "{screen}");
    }
}

#[test]
fn inputs_without_a_value_are_listed_by_label_and_nothing_is_called_stale() {
    let home = Home::new();
    let file = home.write("bare.toml", "format = 1\nmodel = \"ltgm\"\n");
    let screen = home.dashboard(open(&file).unwrap()).settle().screen();
    assert_says(&screen, &["No value for \"Investment\", \"TFP growth\""]);
    assert!(!screen.contains("STALE") && !screen.contains('`'), "{screen}");
}

#[test]
fn the_cursor_reaches_the_past_that_an_analysis_charts() {
    // Korea's stretch starts in 1977, two years after Taiwan's.
    let peers = joined(&small("kenya-baseline", "2 2 Right Right Right"));
    assert_says(&peers, &["│ 1977: "]);
    assert!(!peers.contains("1977-1997: -") && peers.contains("1977-1997: "), "{peers}");
    let backtest = small("kenya-baseline", r#"a "backtest" Enter Enter Tab Left Left"#);
    assert_says(&backtest, &["│ 2022: ", "o actual 5,"]);
}

#[test]
fn a_baseline_in_other_dollars_draws_a_warning() {
    let notes = large("kenya-baseline", r#"o "Zambia" Tab "baseline" Enter n"#);
    assert_says(&notes, &["The baseline's money is in constant $"]);
}

#[test]
fn a_link_a_single_peer_and_a_count_are_told_plainly() {
    let linked = large("social-uganda-baseline", r#"/ "Growth from" Enter Enter "Nepal" Enter"#);
    assert!(linked.contains("Nepal: ") && !linked.contains("nepal-income-target"), "{linked}");
    assert_says(&joined(&Home::new().ok("peers --country ETH --peers VNM")), &["% for Vietnam."]);
    let keys = r#"a "with two" Enter "Early" Enter "they take" Enter "15700 by 2050" Enter"#;
    let mixes = small("convergence-latest-rising", keys);
    assert!(mixes.contains(" 8 +") && !mixes.contains(".5 "), "{mixes}");
}

#[test]
fn a_report_names_its_assumptions_as_the_screen_does() {
    let home = Home::new();
    home.ok("export kenya-infrastructure --output roads.html");
    // The annex of all inputs has it as a file would, beside its key.
    assert_eq!(home.read("roads.html").matches(">public-private<").count(), 1);
    home.ok("export world-tariff-war --output war.html");
    assert_says(&home.read("war.html"), &["Elasticities: investment"]);
}
