//! What the manual shows must work, and what was saved must stay readable.

use std::fs;
use std::path::PathBuf;

use crate::support::*;

fn files_in(folder: &str, extension: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(format!("{}/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap();
    entries
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|e| e == extension))
        .collect()
}

#[cfg(unix)]
#[test]
fn every_command_in_the_docs_works() {
    let (home, mut count) = (Home::new(), 0);
    let programs = std::path::Path::new(PROGRAM).parent().unwrap().display();
    for page in files_in("docs", "md").into_iter().chain(files_in(".", "md")) {
        for block in fs::read_to_string(&page).unwrap().split("```sh\n").skip(1) {
            let script = block.split("```").next().unwrap();
            let mut shell = std::process::Command::new("sh");
            shell
                .args(["-ec", script])
                .current_dir(home.path(""))
                .env("GROWTHPATH_HOME", home.path(""));
            let output = shell.env("PATH", format!("{programs}:/usr/bin:/bin")).output().unwrap();
            assert!(
                output.status.success(),
                "{}:\n{script}{}",
                page.display(),
                String::from_utf8_lossy(&output.stderr)
            );
            count += 1;
        }
    }
    assert!(count >= 8, "only {count} blocks were found");
}

#[test]
fn completions_and_the_man_page_cover_the_commands() {
    let home = Home::new();
    for shell in ["bash", "zsh", "fish"] {
        assert_says(&home.ok(&format!("completions {shell}")), &["backtest", "present"]);
    }
    assert_says(&home.ok("man"), &[".TH growthpath", "GROWTHPATH DATA IMPORT", "\\-\\-vary"]);
}

/// `tests/format-1` is a home folder as format 1 left it, with the results that it gave then.
/// Never regenerate those: a difference means that users' saved work has changed its meaning.
#[test]
fn what_format_1_stored_opens_and_gives_the_same_numbers() {
    let home = Home::new();
    for (folder, extension) in [("scenarios", "toml"), ("imports", "import")] {
        for path in files_in(&format!("tests/format-1/{folder}"), extension) {
            home.write(
                &format!("{folder}/{}", path.file_name().unwrap().display()),
                fs::read(&path).unwrap(),
            );
        }
    }
    let results = files_in("tests/format-1/results", "csv");
    assert_eq!(results.len(), 6);
    for path in results {
        let name = path.file_stem().unwrap().display();
        let now = home.rows(&format!("run {name}"));
        for then in csv::Reader::from_path(&path).unwrap().deserialize::<Row>().map(Result::unwrap)
        {
            let row = now
                .iter()
                .find(|row| (&row["region"], &row["year"]) == (&then["region"], &then["year"]))
                .unwrap();
            for column in then.keys().filter(|column| then[*column] != row[*column]) {
                assert_near(
                    number(row, column),
                    number(&then, column),
                    1e-6 * (1.0 + number(&then, column).abs()),
                );
            }
        }
    }
}
