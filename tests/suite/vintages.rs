//! Every country's results under every released vintage, held to what was recorded of them.
//!
//! `tests/vintages/NAME.txt` is the output of the release that first shipped the vintage. It detects
//! change, and does not show correctness. Never record one again: a difference means that users'
//! saved scenarios have moved. A new vintage is recorded once, with
//!
//!     RECORD=NAME cargo test --test suite -- --ignored record_a_vintage
//!
//! A row holds one region of one case: a level that can be read, the number of defined cells, and a
//! checksum of all series in all years.

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use crate::support::*;

/// A name, a model, and the inputs of a scenario that is run for every country or region.
const CASES: [(&str, &str, &str); 14] = [
    ("growth", "ltgm", ""),
    ("from-2005", "ltgm", "start_year = 2005\ntfp_growth = 'income-group'"),
    ("target", "ltgm", "question = 'investment-for-growth'\nparticipation = 'by-sex'"),
    ("saving", "ltgm", "question = 'growth-from-saving'\nexternal = 'debt'"),
    (
        "poverty",
        "ltgm",
        "question = 'investment-for-growth'\ntarget = 'poverty'\ninequality = 'premium'\n\
         prosperity_premium = 0.1",
    ),
    ("social", "social", ""),
    ("smoothed", "social", "smoothing = 'estimated'\npoverty_form = 'regression'"),
    ("usual", "convergence", ""),
    ("rising-2012", "convergence", "start_year = 2012\noutlook = 'convergence'"),
    ("downside", "convergence", "outlook = 'downside'\ncapital_method = 'pwt'"),
    ("sanctions", "ramsey", ""),
    ("no-sanctions", "ramsey", "tariff = 3"),
    ("reference", "world", ""),
    ("tariff", "world", "end_year = 2030\nregions = 'all'\nextra_tariff.usa.chn.all = 25"),
];

/// For each model, the series whose last value is recorded as it is.
fn headline(model: &str) -> &'static str {
    match model {
        "social" => "infant_mortality",
        "ramsey" | "world" => "real_gdp",
        _ => "gdp_per_capita",
    }
}

#[derive(Debug, Default)]
struct Summary {
    last: f64,
    cells: usize,
    checksum: f64,
}

/// Each cell counts by its relative size, with a weight that depends on its series and its year.
fn summaries(rows: &[Row], model: &str, series: &[&str]) -> BTreeMap<String, Summary> {
    let mut regions = BTreeMap::<String, Summary>::new();
    for row in rows {
        let summary = regions.entry(row["region"].clone()).or_default();
        for (column, key) in (0..).zip(series).filter(|(_, key)| !row[**key].is_empty()) {
            let weight = 1.0 + (f64::from(column) * 0.618 + number(row, "year") * 0.414).fract();
            summary.checksum += weight * number(row, key).asinh();
            summary.cells += 1;
        }
        summary.last = row[headline(model)].parse().unwrap_or(0.0);
    }
    regions
}

fn run(program: &str, vintage: &str, model: &str, inputs: &str) -> String {
    let home = Home::new();
    let of_one_country = ["ltgm", "social"].contains(&model);
    let country = if of_one_country { "country = 'KEN'" } else { "" };
    let file = home.write(
        "case.toml",
        format!("model = '{model}'\ndata_vintage = '{vintage}'\n{country}\n[inputs]\n{inputs}\n"),
    );
    let mut command = Command::new(program);
    command.args(["run", &file, "--format", "csv"]).env("GROWTHPATH_HOME", home.path(""));
    if of_one_country {
        command.args(["--country", "all"]);
    }
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn record_of(vintage: &str) -> PathBuf {
    format!("{}/tests/vintages/{vintage}.txt", env!("CARGO_MANIFEST_DIR")).into()
}

/// `PROGRAM` names another build to record, such as that of an earlier release.
#[test]
#[ignore = "writes a record"]
fn record_a_vintage() {
    let vintage = std::env::var("RECORD").unwrap();
    let program = std::env::var("PROGRAM").unwrap_or(PROGRAM.into());
    assert!(!record_of(&vintage).exists(), "a vintage is recorded only once");
    let mut record = String::new();
    for (case, model, inputs) in CASES {
        let output = run(&program, &vintage, model, inputs);
        let series: Vec<&str> = output.lines().next().unwrap().split(',').skip(2).collect();
        record += &format!("[{case}] {}\n", series.join(" "));
        for (region, summary) in summaries(&csv_rows(&output), model, &series) {
            let Summary { last, cells, checksum } = summary;
            record += &format!("{region},{last:.6e},{cells},{checksum:.7}\n");
        }
    }
    fs::write(record_of(&vintage), record).unwrap();
}

fn assert_as_recorded(vintage: &str) {
    let record = fs::read_to_string(record_of(vintage)).unwrap();
    let sections: Vec<&str> = record.split('[').skip(1).collect();
    assert_eq!(sections.len(), CASES.len());
    for ((case, model, inputs), section) in CASES.into_iter().zip(sections) {
        let mut lines = section.lines();
        let heading = lines.next().unwrap().strip_prefix(&format!("{case}] ")).unwrap();
        let series: Vec<&str> = heading.split(' ').collect();
        let mut now = summaries(&csv_rows(&run(PROGRAM, vintage, model, inputs)), model, &series);
        // Two solves of one system agree only to the solver's tolerance, in each of many cells.
        // So does a premium: the normal distribution's function is good to about 1e-10.
        let rough = ["ramsey", "world"].contains(&model) || inputs.contains("premium");
        let tolerance = if rough { 1e-4 } else { 1e-6 };
        for line in lines {
            let [region, last, cells, checksum] = line.split(',').collect::<Vec<_>>()[..] else {
                panic!("{line} is no record");
            };
            let found = now.remove(region).unwrap_or_default();
            let (last, checksum) = (last.parse::<f64>().unwrap(), checksum.parse::<f64>().unwrap());
            assert!(
                (found.last - last).abs() <= 1e-6 * last.abs()
                    && found.cells.to_string() == cells
                    && (found.checksum - checksum).abs() <= tolerance,
                "{case} under {vintage} was {line}, and is now {found:?}"
            );
        }
        assert!(now.is_empty(), "{case} under {vintage} has gained {:?}", now.keys());
    }
}

#[test]
fn vintage_2025_1_gives_what_it_gave() {
    assert_as_recorded("2025.1");
}

#[test]
fn vintage_2025_2_gives_what_it_gave() {
    assert_as_recorded("2025.2");
}

#[test]
fn vintage_2026_1_gives_what_it_gave() {
    assert_as_recorded("2026.1");
}

const OLD: &str = "country = 'KEN'\ndata_vintage = '2025.1'\n";

#[test]
fn the_flag_chooses_the_vintage_for_any_command() {
    let home = Home::new();
    home.write("old.toml", OLD);
    home.write("new.toml", "country = 'KEN'\ndata_vintage = '2025.2'\n");
    for command in ["run", "params", "sweep", "fan --draws 50", "backtest"] {
        let old = home.rows(&format!("{command} old.toml"));
        assert_ne!(old, home.rows(&format!("{command} new.toml")), "{command}");
        assert_eq!(old, home.rows(&format!("{command} new.toml --vintage 2025.1")));
        assert_eq!(old, home.rows(&format!("--vintage 2025.1 {command} --country KEN")));
    }
    let blended = "run --country KEN --vintage 2025.2 --set tfp_growth=blended";
    assert_eq!(home.rows("run old.toml"), home.rows(blended));
    // It reaches a base, and a linked scenario.
    let compared = home.rows("compare kenya-baseline old.toml --vintage 2025.1");
    assert!(compared.iter().all(|row| row["a"] == row["b"]));
    let social = |flag| home.rows(&format!("run --model social --set growth_from={flag}"));
    assert_eq!(social("new.toml --vintage 2025.1"), social("old.toml --vintage 2025.1"));
    assert_ne!(social("new.toml --vintage 2025.1"), social("new.toml"));
    home.refuses("countries --vintage 2024", &["2025.1", "2025.2"]);
}

#[test]
fn saving_keeps_a_files_vintage_known_or_not() {
    let home = Home::new();
    for vintage in ["2025.1", "2031.4"] {
        let path = home.write("s.toml", format!("country = 'KEN'\ndata_vintage = '{vintage}'\n"));
        with(open(&path).unwrap(), "investment=30").save(&path).unwrap();
        assert_says(&home.read("s.toml"), &[&format!("data_vintage = '{vintage}'")]);
    }
    assert_says(&home.run("run s.toml").err, &["warning: Saved with data vintage 2031.4"]);
}

#[test]
fn exports_credit_the_vintage_that_was_used() {
    let home = Home::new();
    home.write("old.toml", OLD);
    for kind in ["html", "svg", "toml"] {
        for scenario in ["old.toml", "kenya-investment-push --vintage 2025.1"] {
            home.ok(&format!("export {scenario} -o out.{kind} --force"));
            let text = home.read(&format!("out.{kind}"));
            assert!(text.contains("vintage 2025.1") && !text.contains("2025.2"), "{scenario}");
        }
    }
}

#[test]
fn a_gap_between_vintages_is_explained_as_that() {
    let home = Home::new();
    home.write("old.toml", OLD);
    let parts = home.rows("explain kenya-baseline --baseline old.toml");
    assert_eq!((parts.len(), &*parts[0]["key"]), (1, "data_vintage"));
    assert_near(number(&parts[0], "share"), 100.0, 1e-9);
    // A scenario's own base is run on the scenario's vintage, so that the gap is the reform's.
    home.write(
        "push.toml",
        "base = 'kenya-baseline'\ndata_vintage = '2025.1'\n[inputs]\ninvestment = 30",
    );
    assert_eq!(home.rows("explain push.toml").len(), 1);
}

#[test]
fn an_old_file_keeps_its_numbers_on_an_example_or_an_unstamped_link() {
    let home = Home::new();
    home.write("unstamped.toml", "base = 'kenya-investment-push'");
    let as_released = |arguments| home.rows(&format!("run {arguments} --vintage 2025.2"));
    home.write("on-base.toml", "base = 'kenya-investment-push'\ndata_vintage = '2025.2'");
    assert_eq!(home.rows("run on-base.toml"), as_released("kenya-investment-push"));
    // The first release ran such a link on 2025.2, whichever of its vintages the file named.
    for (vintage, link) in [("2025.1", "kenya-investment-push"), ("2025.2", "unstamped.toml")] {
        home.write(
            "s.toml",
            format!(
                "model = 'social'\ndata_vintage = '{vintage}'\n[inputs]\ngrowth_from = '{link}'"
            ),
        );
        assert_eq!(home.rows("run s.toml"), as_released("s.toml"));
    }
    for moved in ["unstamped.toml", "kenya-investment-push"] {
        assert_eq!(
            home.rows(&format!("run {moved}")),
            home.rows(&format!("run {moved} --vintage 2026.1"))
        );
        assert_ne!(home.rows(&format!("run {moved}")), as_released(moved));
    }
}

#[test]
fn a_frozen_file_of_the_first_release_names_its_vintage_only_in_its_heading() {
    let home = Home::new();
    home.ok("export --model convergence --set countries=KEN,IND --vintage 2025.2 -o frozen.toml");
    let before = home.rows("run frozen.toml");
    let is_new = |line: &&str| {
        ["data_vintage", "convergers =", "gender_gaps"].iter().any(|key| line.starts_with(key))
    };
    let text = home.read("frozen.toml");
    home.write(
        "frozen.toml",
        text.lines().filter(|line| !is_new(line)).collect::<Vec<_>>().join("\n"),
    );
    assert_eq!(home.rows("run frozen.toml"), before);
}

#[test]
fn one_key_moves_a_scenario_to_the_current_vintage_and_shows_what_changes() {
    let home = Home::new();
    let path = home.write(
        "scenarios/old.toml",
        "name = 'old'\ncountry = 'IND'\ndata_vintage = '2025.2'\n[inputs]\ninvestment = 35",
    );
    let mut dashboard = home.dashboard(open(&path).unwrap());
    let income =
        |scenario: &growthpath::Scenario| at(&scenario.run().unwrap(), "gdp_per_capita", 2050);
    let old = income(dashboard.scenario());
    assert_says(&dashboard.resize(120, 40).screen(), &["V: update 2025.2 data"]);

    let changes = ["2025.2 to 2026.1", "GDP per capita in 2050", "was 3.83, now 2.72"];
    assert_says(&dashboard.press("V").screen(), &changes);
    assert_eq!(income(dashboard.scenario()), income(&country("ltgm", "IND", "investment=35")));
    assert_says(&dashboard.press("Esc").screen(), &["vs vintage 2025.2"]);
    assert_says(&home.read("scenarios/old.toml"), &["2025.2"]);
    dashboard.press("s Enter");
    assert_says(&home.read("scenarios/old.toml"), &["2026.1", "investment = 35"]);
    assert_eq!(income(dashboard.press("u").scenario()), old);
}
