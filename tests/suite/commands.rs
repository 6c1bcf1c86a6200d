//! The commands, their formats and their exit codes.

use std::fs;
use std::process::Stdio;

use crate::support::*;

#[test]
fn run_prints_a_row_for_each_year() {
    let home = Home::new();
    assert!(home.ok("run --country kenya --format csv").starts_with("region,year,gdp_per_capita,"));
    let rows = home.rows("run --country kenya --set investment=25% --set end_year=2030");
    assert_eq!(rows.len(), 8);
    assert_eq!(
        (&*rows[0]["region"], &*rows[0]["year"], &*rows[0]["gdp_growth"]),
        ("KEN", "2023", "")
    );
    assert_eq!(number(&rows[7], "investment"), 25.0);
}

#[test]
fn json_holds_the_same_numbers_as_csv() {
    let home = Home::new();
    let json: serde_json::Value =
        serde_json::from_str(&home.ok("run kenya-baseline --format json")).unwrap();
    assert!(json[0]["gdp_growth"].is_null());
    assert_eq!(json[27]["gdp"].as_f64(), Some(number(&home.rows("run kenya-baseline")[27], "gdp")));
}

#[test]
fn notices_go_to_standard_error() {
    let output =
        Home::new().run("run --country VEN --set capital_output=international --format csv");
    assert_says(&output.err, &["warning: Capital / GDP"]);
    assert!(!output.out.contains("warning"));
}

#[test]
fn a_flag_beats_the_file_and_the_file_its_base() {
    let home = Home::new();
    home.write(
        "scenarios/a.toml",
        "country = 'KEN'\n[inputs]\ngini = 30\nfdi = 1\nlabor_share = 41",
    );
    home.write(
        "scenarios/b.toml",
        "name = 'Plan B'\nbase = 'a'\n[inputs]\nfdi = 2\nlabor_share = 42",
    );
    let listed = home.ok("params plan-b --set labor_share=43 --format csv");
    assert_says(
        &listed,
        &[
            "key,value,unit,source\n",
            "gini,30,0 to 100,base scenario a",
            "fdi,2,",
            "labor_share,43,",
        ],
    );
}

#[test]
fn compare_gives_b_less_a() {
    let home = Home::new();
    let rows = home.rows("compare kenya-baseline kenya-investment-push --series investment");
    assert_near(number(&rows[27], "difference"), 28.0 - 16.357, 1e-9);
    assert_says(
        &home.ok("compare kenya-baseline kenya-investment-push"),
        &["16.4 to 28.0", "+11.6pt"],
    );
}

#[test]
fn every_example_is_built_in_commented_and_runs() {
    let home = Home::new();
    let listed = home.rows("scenarios");
    let files: Vec<_> =
        fs::read_dir("scenarios").unwrap().map(|file| file.unwrap().path()).collect();
    assert_eq!(listed.len(), files.len());
    for row in listed {
        assert!(
            fs::read_to_string(format!("scenarios/{}.toml", row["name"]))
                .unwrap()
                .starts_with("# ")
        );
        let output = home.run(&format!("run {}", row["name"]));
        assert_eq!(output.code, 0, "{}", output.err);
        assert!(
            !output.err.contains("vintage") && !output.err.contains("not used"),
            "{}",
            output.err
        );
    }
}

#[test]
fn the_scenario_folder_is_the_flag_then_the_home_then_the_local_one() {
    let home = Home::new();
    for folder in ["flag", "home/scenarios", "scenarios"] {
        home.write(
            &format!("{folder}/mine.toml"),
            format!("name = 'In {folder}'\ncountry = 'KEN'"),
        );
    }
    let title = |arguments, variable: &str| {
        let output = home.command(arguments).env("GROWTHPATH_HOME", variable).output().unwrap();
        String::from_utf8(output.stdout).unwrap()
    };
    assert!(title("run mine --scenario-dir flag", "home").starts_with("In flag"));
    assert!(title("--scenario-dir flag run mine", "home").starts_with("In flag"));
    assert!(title("run mine", "home").starts_with("In home/scenarios"));
    assert!(title("run mine", "").starts_with("In scenarios"));
}

#[test]
fn bad_usage_exits_with_2() {
    for arguments in
        ["run --set investment", "run --format xml", "compare kenya-baseline", "--country KEN run"]
    {
        assert_eq!(Home::new().run(arguments).code, 2, "{arguments}");
    }
}

#[test]
fn without_a_terminal_the_dashboard_points_to_run() {
    Home::new().refuses("", &["needs a terminal", "growthpath run"]);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let home = Home::new();
    let output = home
        .command("countries --format csv")
        .stdout(writer)
        .stderr(Stdio::piped())
        .output()
        .unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}
