//! Names, titles and figures stay whole and in their places, however little room there is.

use crate::support::*;
use crate::walk::{cut_on, go, joined, large, opened, small};

fn assert_whole(dashboard: &mut growthpath::internals::Dashboard) {
    let screen = dashboard.settle().screen();
    assert_eq!(cut_on(&screen), None, "{screen}");
}

#[test]
fn no_example_opens_with_a_word_cut() {
    assert_eq!(cut_on("│ Add a tariff… │ Ambitiou… │"), Some(" Ambitiou… "));
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/scenarios")).unwrap();
    for path in folder.map(|entry| entry.unwrap().path()) {
        let home = Home::new();
        let mut dashboard = opened(&home, path.file_stem().unwrap().to_str().unwrap());
        for keys in ["z z", "g", "g w"] {
            assert_whole(go(&mut dashboard, keys));
        }
    }
}

#[test]
fn every_input_and_series_is_named_in_full_on_a_small_screen() {
    let examples = "ethiopia-study kenya-infrastructure ghana-public-debt social-uganda-schools \
        convergence-ten-countries ramsey-no-sanctions world-tariff-war";
    for name in examples.split_whitespace() {
        let home = Home::new();
        let mut dashboard = opened(&home, name);
        (0..20).for_each(|_| assert_whole(dashboard.press("Down Down Down Down")));
        dashboard.press("Tab");
        (0..45).for_each(|_| assert_whole(dashboard.press("Down")));
    }
}

#[test]
fn a_long_label_runs_on_to_the_row_with_its_figure_and_either_row_selects_it() {
    let home = Home::new();
    let mut dashboard = opened(&home, "convergence");
    let screen = go(&mut dashboard, r#"M c "Central African" Enter"#).screen();
    assert_eq!(cut_on(&screen), None, "{screen}");
    let income = screen.split("Republic: $").nth(1).unwrap().split(' ').next().unwrap();
    assert_says(&joined(&screen), &[&format!("││ Republic {income} ")]);
    for words in ["  Central African   ", "││       Republic  "] {
        let screen = go(dashboard.resize(80, 30), r#"c "Burundi" Enter"#).screen();
        let row = screen.lines().position(|line| line.contains(words)).unwrap();
        assert_says(&dashboard.click(50, row as u16).screen(), &["Central African Republic: $"]);
        dashboard.press("Tab");
    }
}

#[test]
fn each_reform_has_its_whole_name_at_its_end() {
    let screen = small("ethiopia-study", "z z");
    assert_says(&screen, &[" Ambitious │", " Moderate  │"]);
    assert!(!screen.contains("x Moderate reform"), "{screen}");
    assert_says(&small("ethiopia-study", "# z z"), &["upper-middle", "lower-middle"]);
}

#[test]
fn peers_have_a_panel_each_where_one_chart_would_crowd_them() {
    let screen = small("kenya-baseline", "2 2");
    assert_says(&joined(&screen), &["x Ghana x Côte d'Ivoire x Cameroon", "(scales differ)"]);
    assert_says(&screen, &["x South Korea", "x China", "x Taiwan", "xxx"]);
    // In one chart, each is named at its end and in the legend.
    let screen = large("kenya-baseline", "2 2");
    for peer in ["x Ghana", "+ Côte d'Ivoire", "# Cameroon", "% South", "@ China", "& Taiwan"] {
        assert_eq!(screen.matches(peer).count(), 2, "{peer}:\n{screen}");
    }
}

#[test]
fn every_point_of_a_scatter_has_its_name_beside_it_or_a_letter_in_the_key() {
    let screen = small("world-tariff-war", "T T T T T T T");
    let regions = "United States;China;Europe;Japan and Korea;India;Latin America;\
        Canada, Australia;Russia;Other G20;Rest of the world";
    for region in regions.split(';') {
        let is_beside = [format!("o {region}"), format!("{region} o")]
            .iter()
            .any(|words| screen.contains(words));
        let has_letter = |letter: char| {
            screen.contains(&format!("{letter}: {region}"))
                && screen.contains(&format!(" {letter} "))
        };
        assert!(is_beside || ('A'..='J').any(has_letter), "{region}:\n{screen}");
    }
}

#[test]
fn the_ramsey_model_spells_out_its_sources() {
    let screen = joined(&large("ramsey", "z z"));
    assert!(
        !screen.contains("PWT") && !screen.split("(SAM)").next().unwrap().contains("SAM"),
        "{screen}"
    );
    assert_says(&screen, &["Social accounting matrix (SAM)"]);
}

#[test]
fn models_and_inputs_are_named_in_words_where_room_is_short() {
    assert_says(&small("social-uganda-schools", "z z"), &["vs today's budget  Social model"]);
    assert_says(&small("kenya-baseline", "o"), &["Growth model, example"]);
    let tornado = small("social-uganda-schools", r#"a "every input" Enter"#);
    assert_says(&tornado, &["moves most with Urbanization.", "Literacy in the first year"]);
}

#[test]
fn a_figure_at_the_cursor_is_whole_however_long_its_name() {
    let screen = small("ltgm", r#"c "VCT" Enter"#);
    let income = screen.split(": $").nth(1).unwrap().split(' ').next().unwrap();
    let screen = small("ltgm", r#"c "VCT" Enter Tab Left"#);
    assert_says(&joined(&screen), &[&format!("Grenadines {income} │")]);
    assert_says(&small("ethiopia-study", "N Enter Tab Left"), &["Reform 3: 8,528"]);
}

#[test]
fn six_scenarios_are_each_named_once_and_whole() {
    for charts in ["", "#"] {
        let screen = small("ethiopia-study", &format!("N Enter L N Enter L N Enter L {charts}"));
        assert_eq!(cut_on(&screen), None, "{screen}");
        let levels = screen.lines().filter(|line| line.contains("- - -") || line.contains("╌ ╌"));
        assert!(levels.count() <= screen.matches("-middle").count(), "{screen}");
        let chart = screen.split_once('\n').unwrap().1;
        for name in ["Ambitious", "Moderate", "Reform 3", "Reform 4", "Reform 5", "Baseline"] {
            assert_eq!(chart.matches(name).count(), 1, "{name}:\n{screen}");
        }
    }
}

#[test]
fn no_line_loses_its_value_to_those_above_it() {
    let marked = "Tab Tab Space Down Space Down Space Down Space Down Space Down";
    for keys in ["", "BackTab", "BackTab Left", "Left"] {
        let screen = small("world-tariff-war", &format!("{marked} {keys}"));
        let chart = screen.split("League").next().unwrap();
        assert_says(chart, &["-0.18", "-0.29", "United", "China"]);
    }
}

#[test]
fn a_clicked_row_stays_under_the_pointer_and_a_second_click_opens_it() {
    let home = Home::new();
    let mut dashboard = opened(&home, "kenya-baseline");
    let row_of = |screen: String, words: &str| {
        screen.lines().position(|line| line.contains(words)).expect(&screen) as u16
    };
    let row = row_of(go(&mut dashboard, "M c").screen(), " Italy ");
    assert_eq!(row_of(dashboard.click(20, row).screen(), ">Italy "), row);
    assert_says(dashboard.click(20, row).settle().screen().lines().next().unwrap(), &["Italy"]);

    let row = row_of(go(&mut dashboard, "Home").screen(), " Participation growth");
    assert_eq!(row_of(dashboard.click(10, row).screen(), ">Participation growth"), row);
    let tabs = row_of(go(&mut dashboard, "p").screen(), "Constant");
    let row = row_of(dashboard.click(42, tabs).screen(), "│  2030 ");
    assert_says(&dashboard.click(6, row).screen(), &["[Year by year]", ">2030"]);
    assert_says(&dashboard.click(7, tabs).screen(), &["[Constant]"]);
}

#[test]
fn the_reason_for_a_peer_runs_on_rather_than_being_cut() {
    let (home, keys) = (Home::new(), r#"2 Enter "VCT, Korea 1980-2000" Enter"#);
    let screen = go(opened(&home, "nepal-income-target").resize(80, 70), keys).screen();
    assert_says(&joined(&screen.replace('│', "")), &["then grew 7.6% a year"]);
}

#[test]
fn peers_paths_say_their_scale_and_pass_over_series_without_a_past() {
    assert_says(&small("kenya-baseline", "2 2 y"), &["2021 PPP $, log"]);
    assert_says(&small("kenya-baseline", "2 2 Down Down"), &["and its peers: Investment"]);
    assert_says(&joined(&small("kenya-baseline", "2 2 2 Right")), &["China from 2004: "]);
}

#[test]
fn the_backtest_of_all_countries_names_the_one_on_screen_and_offers_no_years() {
    let screen = small("kenya-baseline", r#"a "all countries" Enter Enter Tab"#);
    assert_eq!(screen.matches("Kenya").count(), 2, "{screen}");
    assert!(!screen.contains("←→ year"), "{screen}");
}

#[test]
fn end_reaches_the_leagues_last_row_from_a_group() {
    assert_says(&small("convergence", "Tab Tab End"), &[">196 "]);
    assert_says(&small("convergence", "Tab Tab Down"), &[">  1 "]);
}

#[test]
fn a_tables_corner_and_a_list_of_regions_are_in_plain_words() {
    assert_says(&small("world-tariff-war", "T T T T"), &["2023 = 1"]);
    assert!(!small("world", "Enter").contains("japan-korea"));
    let home = Home::new();
    let narrow = go(opened(&home, "world-tariff-war").resize(60, 18), "o").screen();
    assert_says(&narrow, &["Esc close", "Convergence model, example"]);
}
