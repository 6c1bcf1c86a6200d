//! An update of every series for every country, against a mock on loopback. See `docs/speed.md`.

#[allow(dead_code)]
#[path = "../tests/suite/mock.rs"]
mod mock;
mod program;

use mock::{Mock, code_in, page};

fn title(code: &str) -> String {
    let line = [("DDAY", "3.00"), ("LMIC", "4.20"), ("UMIC", "8.30")]
        .into_iter()
        .find(|(end, _)| code.ends_with(end));
    match line {
        Some((_, dollars)) => format!("Poverty headcount ratio at ${dollars} a day (2021 PPP)"),
        None if code.ends_with("PP.KD") => {
            "GDP per capita, PPP (constant 2021 international $)".into()
        }
        None => "A made-up series".into(),
    }
}

fn main() {
    let home = tempfile::tempdir().unwrap();
    let mut areas = program::countries(home.path());
    areas.resize(266, "WLD".into());
    let mock = Mock::new(move |path, _| {
        let (code, mut random) = (code_in(path)?, fastrand::Rng::with_seed(1));
        let usual = if code.contains("PCAP") {
            5000.0
        } else if code.contains("KD.ZG") {
            3.0
        } else {
            30.0
        };
        let rows =
            areas.iter().flat_map(|area| (1990..2026).map(move |year| (area.as_str(), year)));
        let rows: Vec<_> =
            rows.map(|(area, year)| (area, year, usual * (1.0 + 0.01 * random.f64()))).collect();
        Some(page(code, &title(code), &rows).into())
    });
    let update = |_| {
        let mut command = program::command(home.path(), "data update --country KEN");
        program::measure(
            command
                .env("GROWTHPATH_WORLD_BANK_URL", &mock.address)
                .env("GROWTHPATH_IMF_URL", &mock.address)
                .env("NO_PROXY", "127.0.0.1"),
        )
    };
    let mut runs: Vec<_> = (0..10).map(update).collect();
    runs.sort();
    let (time, kilobytes, code) = runs[5];
    println!(
        "update, the mock's own work included: {time:.1?}, {} MB, exit code {code}",
        kilobytes / 1024
    );
    println!("with ten snapshots, {}", program::start_to_first_frame(Some(home.path())));
}
