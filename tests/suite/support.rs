//! What the tests share.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use growthpath::internals::Dashboard;
use growthpath::{Error, Results, Scenario};
use proptest::test_runner::{Config, RngSeed};
use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_growthpath");

#[track_caller]
pub fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!(
        (actual - expected).abs() <= tolerance,
        "{actual} is not within {tolerance} of {expected}"
    );
}

#[track_caller]
pub fn assert_says(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2020), failure_persistence: None, ..Config::default() }
}

/// Applies `key=value` settings, separated by semicolons.
pub fn with(mut scenario: Scenario, settings: &str) -> Scenario {
    for (key, value) in settings.split(';').filter_map(|setting| setting.split_once('=')) {
        scenario.set(key.trim(), value).unwrap();
    }
    scenario
}

/// The library reads the user's own folder unless it is given another, so the tests come to it
/// only through [`defaults`] and [`open`]. `clippy.toml` sees to that.
fn leave_the_users_folder_alone() {
    growthpath::internals::use_home(&Path::new(env!("CARGO_TARGET_TMPDIR")).join("empty-home"));
}

#[allow(clippy::disallowed_methods)]
pub fn defaults(model: &str, country: Option<&str>) -> Result<Scenario, Error> {
    leave_the_users_folder_alone();
    Scenario::new(model, country)
}

#[allow(clippy::disallowed_methods)]
pub fn open(name_or_path: &str) -> Result<Scenario, Error> {
    leave_the_users_folder_alone();
    Scenario::open(name_or_path)
}

pub fn country(model: &str, name: &str, settings: &str) -> Scenario {
    with(defaults(model, Some(name)).unwrap(), settings)
}

/// A value of the first region.
#[track_caller]
pub fn at(results: &Results, series: &str, year: i32) -> f64 {
    let value = results.value(results.regions().next().unwrap(), series, year);
    value.unwrap_or_else(|| panic!("{series} is undefined in {year}"))
}

/// A series of the first region, written as a path.
pub fn as_path(results: &Results, series: &str) -> String {
    let region = results.regions().next().unwrap();
    let knot = |year| Some(format!("{year} = {:?}", results.value(region, series, year)?));
    format!("{{ {} }}", results.years().filter_map(knot).collect::<Vec<_>>().join(", "))
}

pub fn notices(results: &Results) -> String {
    results.notices().collect::<Vec<_>>().join("\n")
}

pub type Row = BTreeMap<String, String>;

pub fn csv_rows(csv: &str) -> Vec<Row> {
    csv::Reader::from_reader(csv.as_bytes()).deserialize().map(Result::unwrap).collect()
}

pub fn number(row: &Row, column: &str) -> f64 {
    row[column].parse().unwrap_or_else(|_| panic!("no number under {column} in {row:?}"))
}

pub struct Output {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Output {
    pub fn of(command: &mut Command) -> Self {
        let (output, text) = (command.output().unwrap(), |bytes| String::from_utf8(bytes).unwrap());
        Self {
            code: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }
}

/// Addresses on loopback that nothing can listen on, so that no test reaches a real service.
pub const NO_SERVICES: [(&str, &str); 2] = [
    ("GROWTHPATH_WORLD_BANK_URL", "http://127.0.0.1:0"),
    ("GROWTHPATH_IMF_URL", "http://127.0.0.1:0"),
];

/// A folder of its own, which is also the program's home.
pub struct Home(TempDir);

impl Home {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> String {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(&path, contents).unwrap();
        path.display().to_string()
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The program with `arguments`, which are separated by spaces.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(PROGRAM);
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command.env("GROWTHPATH_HOME", self.0.path()).envs(NO_SERVICES);
        for variable in ["ALL_PROXY", "HTTPS_PROXY", "HTTP_PROXY", "NO_PROXY"] {
            command.env_remove(variable).env_remove(variable.to_lowercase());
        }
        command
    }

    pub fn run(&self, arguments: &str) -> Output {
        Output::of(&mut self.command(arguments))
    }

    #[track_caller]
    pub fn ok(&self, arguments: &str) -> String {
        let output = self.run(arguments);
        assert_eq!(output.code, 0, "{arguments}: {}", output.err);
        output.out
    }

    #[track_caller]
    pub fn rows(&self, arguments: &str) -> Vec<Row> {
        csv_rows(&self.ok(&format!("{arguments} --format csv")))
    }

    /// The command must fail with one line that has all of `parts` in it.
    #[track_caller]
    pub fn refuses(&self, arguments: &str, parts: &[&str]) {
        let output = self.run(arguments);
        assert_eq!(
            (output.code, output.err.lines().count()),
            (1, 1),
            "{arguments}: {}",
            output.err
        );
        assert_says(&output.err, parts);
    }

    pub fn dashboard(&self, scenario: Scenario) -> Dashboard {
        Dashboard::new(scenario, &self.path("scenarios"), 80, 24)
    }

    pub fn kenya(&self) -> Dashboard {
        self.dashboard(country("ltgm", "KEN", ""))
    }
}

/// One of the files in `scenarios/`.
pub fn example(key: &str) -> Scenario {
    open(&format!("{}/scenarios/{key}.toml", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// One row of `params`.
#[track_caller]
pub fn parameter(home: &Home, arguments: &str, key: &str) -> Row {
    home.rows(&format!("params {arguments}")).into_iter().find(|row| row["key"] == key).unwrap()
}

pub fn zipped(entries: &[(impl AsRef<str>, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, contents) in entries {
        zip.start_file(name.as_ref(), zip::write::SimpleFileOptions::default()).unwrap();
        std::io::Write::write_all(&mut zip, contents.as_ref()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// With each of its parts edited.
pub fn rezipped(workbook: &[u8], edit: impl Fn(String) -> String) -> Vec<u8> {
    let mut old = zip::ZipArchive::new(std::io::Cursor::new(workbook)).unwrap();
    let entries = (0..old.len()).map(|index| {
        let mut entry = old.by_index(index).unwrap();
        let name = String::from_utf8_lossy(entry.name_raw()).into_owned();
        (name, edit(std::io::read_to_string(&mut entry).unwrap()))
    });
    zipped(&entries.collect::<Vec<_>>())
}
