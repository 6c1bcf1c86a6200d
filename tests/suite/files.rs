//! Scenario files: encodings, comments, and saving.

use std::fs;

use crate::support::*;

const COMMENTED: &str = "\
# For the ministry
name = \"Côte d’Ivoire\"   # working title
country = \"CIV\"

[inputs]
# From the 2024 survey
gini = 36      # rounded
investment = \"25%\"  # the plan's figure
tfp_growth = 1.0
";

#[test]
fn encodings_and_line_endings_make_no_difference() {
    let home = Home::new();
    home.write("s.toml", COMMENTED);
    let clean = home.ok("run s.toml");
    assert!(clean.starts_with("Côte d’Ivoire"));

    let marked = format!("\u{feff}{COMMENTED}");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let variants: [Vec<u8>; 6] = [
        marked.clone().into(),
        COMMENTED.replace('\n', "\r\n").into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(COMMENTED, u16::to_le_bytes),
        encoding_rs::WINDOWS_1252.encode(COMMENTED).0.into(),
    ];
    for bytes in variants {
        home.write("s.toml", bytes);
        assert_eq!(home.ok("run s.toml"), clean);
    }
}

#[test]
fn saving_keeps_comments_order_and_spelling() {
    let home = Home::new();
    let path = home.write("s.toml", COMMENTED);
    with(open(&path).unwrap(), "gini=[36, 35]; fdi=2").save(&path).unwrap();
    let header = "country = \"CIV\"\nformat = 1\nmodel = \"ltgm\"\ndata_vintage = \"2026.1\"\n";
    let expected = COMMENTED.replace("36 ", "[36, 35] ").replace("country = \"CIV\"\n", header);
    assert_eq!(home.read("s.toml"), expected + "fdi = 2\n");
}

#[test]
fn comments_stay_with_a_path_whatever_its_new_shape() {
    let home = Home::new();
    let path = home
        .write("s.toml", "country = 'KEN'\n[inputs]\ngini = [43.5, # survey\n  43,\n]\nfdi = 1\n");
    let long = (2024..2034).map(|year| format!("{year} = 41")).collect::<Vec<_>>().join(", ");
    let shapes = [
        ("40", "# survey\ngini = 40\nfdi"),
        (&format!("{{ {long} }}"), "# survey\n[inputs.gini]\n2024 = 41\n"),
        ("39", "# survey\ngini = 39\n"),
    ];
    for (value, written) in shapes {
        with(open(&path).unwrap(), &format!("gini={value}")).save(&path).unwrap();
        assert_says(&home.read("s.toml"), &[written]);
    }
}

#[test]
fn resetting_an_input_keeps_its_comments() {
    let home = Home::new();
    let path = home.write("s.toml", COMMENTED);
    home.dashboard(open(&path).unwrap()).press("/").write("gini").press("Enter r s Enter");
    assert_says(
        &home.read("s.toml"),
        &["[inputs]\n# From the 2024 survey\n# rounded\ninvestment = "],
    );
}

#[test]
fn a_file_holds_only_what_differs() {
    let home = Home::new();
    home.kenya().press("Right Down Right Left s").write("Plan A").press("Enter");
    let expected = "format = 1\nname = \"Plan A\"\nmodel = \"ltgm\"\ncountry = \"KEN\"\n\
        data_vintage = \"2026.1\"\n\n[inputs]\ninvestment = 17\n";
    assert_eq!(home.read("scenarios/plan-a.toml"), expected);
}

#[test]
fn another_vintage_is_announced() {
    let home = Home::new();
    home.write("s.toml", "country = 'KEN'\ndata_vintage = '2019.1'");
    assert_says(&home.run("run s.toml").err, &["warning: Saved with data vintage 2019.1"]);
}

#[test]
fn a_failed_save_leaves_the_old_file_whole() {
    let home = Home::new();
    let path = home.write("s.toml", COMMENTED);
    let mut permissions = fs::metadata(&path).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();

    let error = country("ltgm", "KEN", "").save(&path).unwrap_err();
    assert_says(&error.to_string(), &["cannot write", "read-only"]);
    assert_eq!(home.read("s.toml"), COMMENTED);
    assert_eq!(fs::read_dir(home.path("")).unwrap().count(), 1);
}

#[test]
fn a_copy_in_another_folder_still_finds_its_base() {
    let home = Home::new();
    home.write("project/base.toml", "country = 'NPL'\n[inputs]\ninvestment = 33");
    let path = home.write("project/s.toml", "base = 'base'");
    open(&path).unwrap().save(home.path("elsewhere/s.toml")).unwrap();
    assert_says(&home.ok("params elsewhere/s.toml --format csv"), &["investment,33,"]);
}

#[test]
fn what_a_source_is_does_not_depend_on_its_words() {
    let home = Home::new();
    home.write("my (import one) poverty line.toml", "country = 'KEN'\n[inputs]\npoverty_rate = 30");
    home.write("s.toml", "base = 'my (import one) poverty line.toml'");
    let output = home.run("params s.toml --format csv");
    assert!(!output.err.contains("imported"), "{}", output.err);
    assert_says(&output.out, &["poverty_line,,"]);
}

/// The test that this runs expects Kenya's built-in investment.
#[test]
fn the_tests_leave_the_users_folder_alone() {
    let home = Home::new();
    home.write("mine.csv", "country,year,investment\nKenya,2023,45\n");
    home.ok("data import mine.csv");
    let mut tests = std::process::Command::new(std::env::current_exe().unwrap());
    tests.arg("a_file_holds_only_what_differs").env("GROWTHPATH_HOME", home.path(""));
    assert_says(&String::from_utf8(tests.output().unwrap().stdout).unwrap(), &["ok. 1 passed"]);
}
