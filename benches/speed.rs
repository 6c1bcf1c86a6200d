//! The speed targets. `docs/speed.md` gives the figures and how to read them.

use std::{
    io::Read,
    time::{Duration, Instant},
};

use divan::Bencher;
use growthpath::{
    Scenario,
    internals::{Dashboard, run_after},
};
use portable_pty::{CommandBuilder, PtySize, native_pty_system};

const WIDTH: u16 = 120;
const HEIGHT: u16 = 40;

fn main() {
    divan::main();
    start_to_first_frame();
    bytes_for_a_nudge();
}

fn bytes_for_a_nudge() {
    let folder = tempfile::tempdir().unwrap();
    for example in [
        "kenya-investment-push",
        "tour-social",
        "tour-convergence",
        "tour-ramsey",
        "world-tariff-war",
    ] {
        let mut dashboard =
            Dashboard::new(Scenario::open(example).unwrap(), folder.path(), WIDTH, HEIGHT);
        if example.ends_with("convergence") {
            dashboard.press("/").write("convergence speed").press("Enter");
        }
        dashboard.settle().draw();
        // A slow model draws twice: once marked stale, and once solved.
        let nudge = |_| dashboard.press("Right").draw().len() + dashboard.settle().draw().len();
        let mut sizes: Vec<usize> = (0..21).map(nudge).collect();
        sizes.sort_unstable();
        println!("bytes for a nudge, {example}: median {}", sizes[10]);
    }
}

/// An arrow key, the rerun, the drawing, and the bytes for the terminal.
#[divan::bench(args = ["kenya-investment-push", "tanzania-halve-poverty", "social-uganda-schools", "convergence-ten-countries"], sample_count = 500)]
fn key_to_frame(bencher: Bencher, example: &str) {
    let folder = tempfile::tempdir().unwrap();
    let mut dashboard =
        Dashboard::new(Scenario::open(example).unwrap(), folder.path(), WIDTH, HEIGHT);
    if example.starts_with("convergence") {
        dashboard.press("/").write("convergence speed").press("Enter");
    }
    let mut keys = ["Right", "Left"].into_iter().cycle();
    bencher.bench_local(|| dashboard.press(keys.next().unwrap()).draw());
}

#[divan::bench(sample_count = 300)]
fn convergence_all_countries_to_2100(bencher: Bencher) {
    let mut scenario = Scenario::open("convergence-latest-rising").unwrap();
    scenario.set("end_year", "2100").unwrap();
    scenario.run().unwrap();
    bencher.bench_local(|| scenario.run().unwrap());
}

/// The default fan to 2050: resolving, the central run, the draws and the quantiles.
#[divan::bench(args = [10_000, 100_000], sample_count = 200)]
fn fan(bencher: Bencher, draws: usize) {
    let scenario = Scenario::open("kenya-investment-push").unwrap();
    bencher.bench_local(|| growthpath::internals::fan(&scenario, draws).unwrap());
}

/// With a second uncertain input, the draws' results no longer come in order.
#[divan::bench(sample_count = 200)]
fn fan_of_two_inputs(bencher: Bencher) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("two.toml");
    let text = "base = 'kenya-investment-push'\n[uncertainty]\ntfp_growth = 1\ninvestment = 3\n";
    std::fs::write(&path, text).unwrap();
    let scenario = Scenario::open(path.to_str().unwrap()).unwrap();
    bencher.bench_local(|| growthpath::internals::fan(&scenario, 10_000).unwrap());
}

/// From balanced growth in every year, calibration included.
#[divan::bench(args = [150, 300, 600], sample_count = 100)]
fn ramsey_cold(bencher: Bencher, horizon: u32) {
    let mut scenario = Scenario::open("ramsey-sanctions").unwrap();
    scenario.set("horizon", &horizon.to_string()).unwrap();
    bencher.bench_local(|| scenario.run().unwrap());
}

/// From the sanctions path: to no sanctions, and to a peak five points higher.
#[divan::bench(args = ["3", "{1972=3,1990=65,2010=3}"], sample_count = 100)]
fn ramsey_warm(bencher: Bencher, tariff: &str) {
    let mut scenario = Scenario::open("ramsey-sanctions").unwrap();
    let sanctions = scenario.run().unwrap();
    scenario.set("tariff", tariff).unwrap();
    bencher.bench_local(|| run_after(&scenario, &sanctions).unwrap());
}

fn world(example: &str, detail: &str) -> Scenario {
    let mut scenario = Scenario::open(example).unwrap();
    scenario.set("regions", detail).unwrap();
    scenario.set("sectors", detail).unwrap();
    scenario
}

/// 2019 to 2050, from nothing: the convergence model, the calibrating run and a normal run.
#[divan::bench(args = ["grouped", "all"], sample_count = 11)]
fn world_reference(bencher: Bencher, detail: &str) {
    let scenario = world("world-reference", detail);
    bencher.bench_local(|| scenario.run().unwrap());
}

/// A policy run on a reference that is already calibrated, as after an edit.
#[divan::bench(args = ["grouped", "all"], sample_count = 11)]
fn world_tariff_war(bencher: Bencher, detail: &str) {
    let (scenario, reference) =
        (world("world-tariff-war", detail), world("world-reference", detail).run().unwrap());
    bencher.bench_local(|| run_after(&scenario, &reference).unwrap());
}

/// The real program in a pseudo-terminal, from its start until the hint bar has arrived.
fn start_to_first_frame() {
    let mut runs: Vec<(Duration, String)> = (0..21).map(|_| start_once()).collect();
    runs.sort();
    let (time, memory) = &runs[runs.len() / 2];
    println!("start to first frame: median {time:.1?} of {} starts; {memory}", runs.len());
}

fn start_once() -> (Duration, String) {
    let size = PtySize { rows: HEIGHT, cols: WIDTH, ..PtySize::default() };
    let (pair, home) = (native_pty_system().openpty(size).unwrap(), tempfile::tempdir().unwrap());
    let mut reader = pair.master.try_clone_reader().unwrap();
    let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_growthpath"));
    command.env("GROWTHPATH_HOME", home.path());

    let start = Instant::now();
    let mut child = pair.slave.spawn_command(command).unwrap();
    drop(pair.slave);
    let (mut seen, mut chunk) = (Vec::new(), [0; 16_384]);
    while !String::from_utf8_lossy(&seen).contains("quit") {
        let length = reader.read(&mut chunk).unwrap();
        assert!(length > 0, "the program ended before its first frame");
        seen.extend(&chunk[..length]);
    }
    let time = start.elapsed();

    let status = std::fs::read_to_string(format!("/proc/{}/status", child.process_id().unwrap()));
    let peak = status
        .unwrap_or_default()
        .lines()
        .find_map(|line| Some(line.strip_prefix("VmHWM:")?.trim().to_owned()));
    child.kill().unwrap();
    child.wait().unwrap();
    (time, format!("peak resident memory {}", peak.unwrap_or("unknown".into())))
}
