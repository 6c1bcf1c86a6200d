//! An analysis says what its figures stand for, and what it leaves out.

use crate::support::*;
use crate::walk::{joined, large, small};

#[test]
fn a_fan_warns_when_ones_own_uncertainty_replaces_the_usual() {
    let warning = "TFP growth is now taken as certain";
    let with = |input: &str| format!(r#"a "uncertain" Enter "{input}" Enter "0.5" Enter"#);
    assert_says(&small("kenya-baseline", &with("Investment")), &[warning]);
    assert!(!large("kenya-baseline", &with("TFP growth")).contains(warning));
    assert!(!large("kenya-baseline", r#"a "fan c" Enter"#).contains(warning));
}

#[test]
fn a_narrow_band_has_the_decimals_to_tell_its_ends_apart() {
    let screen =
        large("kenya-baseline", r#"v "poverty" Enter a "uncertain" Enter Enter "0.02" Enter"#);
    let ends = screen.split("is between ").nth(1).expect(&screen);
    let ends: Vec<&str> = ends.split(' ').collect();
    assert_ne!(ends[0], ends[2].trim_end_matches('.'), "{screen}");
}

#[test]
fn seek_names_the_input_whose_present_value_it_gives() {
    let screen = large("kenya-baseline", r#"v "poverty" Enter a Enter Enter "10 by 2040" Enter"#);
    assert_says(&screen, &["At present, Investment of 16.36% gives"]);
}

#[test]
fn a_sweep_of_a_path_says_which_years_value_it_shows() {
    let of = |input: &str| format!(r#"a "sweep one" Enter "{input}" Enter"#);
    let whole = "TFP growth is as in 2050; the whole path moves with it.";
    assert_says(&large("kenya-baseline", &of("TFP")), &[whole]);
    let ramp = "Investment is as in 2030; the path keeps its start.";
    assert_says(&large("kenya-investment-push", &of("Investment")), &[ramp]);
    assert!(!large("kenya-baseline", &of("Investment")).contains("is as in"));
}

#[test]
fn the_track_record_keeps_its_caveat_and_points_to_the_notes_left_out() {
    let screen = small("kenya-baseline", r#"a "backtest every" Enter"#);
    assert_says(&screen, &["flatter", "n: more notes"]);
    assert!(!large("kenya-baseline", r#"a "backtest every" Enter"#).contains("n: more notes"));
}

#[test]
fn an_effect_on_one_years_growth_is_not_taken_for_a_lasting_one() {
    let explain = r#"a "explain" Enter"#;
    assert_says(&large("ramsey-no-sanctions", explain), &["This is growth in 2010 alone."]);
    assert!(!large("kenya-investment-push", explain).contains("alone"));
}

#[test]
fn explain_says_what_was_chosen_and_tells_a_target_from_a_result() {
    let screen = large("tanzania-halve-poverty", r#"a "explain" Enter"#);
    assert_says(&screen, &["is from Target poverty", "Target: poverty", "Find: investment"]);
}

#[test]
fn a_narrow_heat_map_has_even_steps_and_figures_clear_of_their_shades() {
    let screen = small("kenya-investment-push", r#"a "sweep two" Enter Enter Enter"#);
    let mut rows = screen.lines().skip_while(|line| !line.contains("│ → ")).skip(1);
    let mut pane = || rows.next().expect(&screen).split('│').nth(3).unwrap().split_whitespace();
    let across: Vec<f64> = pane().map(|level| level.parse().unwrap()).collect();
    assert!(across.len() > 2, "{screen}");
    assert!(across.windows(3).all(|at| (at[2] - 2.0 * at[1] + at[0]).abs() < 1e-9), "{screen}");
    let figures: Vec<&str> = pane().filter(|word| word.contains(',')).collect();
    assert_eq!(figures.len(), across.len(), "{screen}");
    assert!(figures.iter().all(|word| word.replace(',', "").parse::<u32>().is_ok()), "{screen}");
}

#[test]
fn the_tornado_moves_a_coefficient_by_a_tenth_and_so_keeps_its_sign() {
    // The paper's 0.0229, less and plus a tenth.
    assert_says(&large("social-paper-education", r#"a "every input" Enter"#), &["0.0206→0.0252"]);
}

#[test]
fn smoothed_data_are_named_as_such_and_a_backtest_of_no_country_is_not_offered() {
    assert_says(&joined(&large("ramsey-sanctions", "Tab Left")), &["Actual growth, 5-year mean"]);
    assert_says(&large("kenya-baseline", "a"), &["Backtest this country"]);
    let menu = large("textbook-economy", "a");
    assert!(menu.contains("Backtest all countries") && !menu.contains("Backtest this"), "{menu}");
}
