//! The speed targets. `docs/speed.md` gives the figures and how to read them.

mod program;

use std::path::Path;
use std::time::{Duration, Instant};

use divan::Bencher;
use growthpath::Scenario;
use growthpath::internals::{Dashboard, fan_of, run_after, use_home};

/// As in the program.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const WIDTH: u16 = 120;
const HEIGHT: u16 = 40;

fn main() {
    divan::main();
    every_fan();
    println!("{}", program::start_to_first_frame(None));
    bytes_for_a_nudge();
}

#[allow(clippy::disallowed_methods)]
fn open(name_or_path: &str) -> Scenario {
    use_home(&Path::new(env!("CARGO_TARGET_TMPDIR")).join("empty-home"));
    Scenario::open(name_or_path).unwrap()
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
        let mut dashboard = Dashboard::new(open(example), folder.path(), WIDTH, HEIGHT);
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
    let mut dashboard = Dashboard::new(open(example), folder.path(), WIDTH, HEIGHT);
    if example.starts_with("convergence") {
        dashboard.press("/").write("convergence speed").press("Enter");
    }
    let mut keys = ["Right", "Left"].into_iter().cycle();
    bencher.bench_local(|| dashboard.press(keys.next().unwrap()).draw());
}

const ALL_BLOCKS: &str = "country = 'KEN'\n[inputs]\ncapital = 'public-private'\nfiscal = 'on'
    schooling = 'reform'\nclimate = 'warming'\npublic_investment = '7 by 2030'\nschool_years = '13 by 2035'";

fn with_all_blocks(folder: &Path, more: &str) -> Scenario {
    let path = folder.join("blocks.toml");
    std::fs::write(&path, format!("{ALL_BLOCKS}\n{more}")).unwrap();
    open(path.to_str().unwrap())
}

#[divan::bench(sample_count = 500)]
fn key_to_frame_with_all_policy_blocks(bencher: Bencher) {
    let folder = tempfile::tempdir().unwrap();
    let mut dashboard =
        Dashboard::new(with_all_blocks(folder.path(), ""), folder.path(), WIDTH, HEIGHT);
    dashboard.press("/").write("public investment").press("Enter");
    let mut keys = ["Right", "Left"].into_iter().cycle();
    bencher.bench_local(|| dashboard.press(keys.next().unwrap()).draw());
}

/// 10,000 draws, with inputs of every block uncertain.
#[divan::bench(args = ["gdp_per_capita", "public_debt"], sample_count = 50)]
fn fan_with_all_policy_blocks(bencher: Bencher, series: &str) {
    let folder = tempfile::tempdir().unwrap();
    let uncertain = "[uncertainty]\ntfp_growth = 0.5\npublic_elasticity = 0.04\nnew_efficiency = 5
        interest_rate = 1\nschool_years = 0.5\nschool_return = 2\nschool_delay = 2\ntemperature = 0.3";
    let scenario = with_all_blocks(folder.path(), uncertain);
    bencher.bench_local(|| fan_of(&scenario, series, 10_000).unwrap());
}

/// Until the solved frame is drawn, at 10 regions by 6 sectors.
#[divan::bench(sample_count = 51)]
fn tariff_edit_to_frame(bencher: Bencher) {
    let folder = tempfile::tempdir().unwrap();
    let mut dashboard = Dashboard::new(open("world-tariff-war"), folder.path(), WIDTH, HEIGHT);
    dashboard.settle().draw();
    let mut keys = ["Right", "Left"].into_iter().cycle();
    bencher.bench_local(|| dashboard.press(keys.next().unwrap()).settle().draw());
}

/// An edit of the baseline, which runs all six again.
#[divan::bench(sample_count = 500)]
fn key_to_frame_with_six_scenarios(bencher: Bencher) {
    let folder = tempfile::tempdir().unwrap();
    let mut dashboard = Dashboard::new(open("ethiopia-study"), folder.path(), WIDTH, HEIGHT);
    dashboard.press("} N Enter Right N Enter Right N Enter Right ]");
    assert!(dashboard.screen().contains("1/6"));
    let mut keys = ["Right", "Left"].into_iter().cycle();
    bencher.bench_local(|| dashboard.press(keys.next().unwrap()).draw());
}

#[divan::bench(sample_count = 300)]
fn convergence_all_countries_to_2100(bencher: Bencher) {
    let mut scenario = open("convergence-latest-rising");
    scenario.set("end_year", "2100").unwrap();
    scenario.run().unwrap();
    bencher.bench_local(|| scenario.run().unwrap());
}

/// The default fan to 2050: resolving, the central run, the draws and the quantiles.
#[divan::bench(args = [10_000, 100_000], sample_count = 200)]
fn fan(bencher: Bencher, draws: usize) {
    let scenario = open("kenya-investment-push");
    bencher.bench_local(|| growthpath::internals::fan(&scenario, draws).unwrap());
}

/// With a second uncertain input, the draws' results no longer come in order.
#[divan::bench(sample_count = 200)]
fn fan_of_two_inputs(bencher: Bencher) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("two.toml");
    let text = "base = 'kenya-investment-push'\n[uncertainty]\ntfp_growth = 1\ninvestment = 3\n";
    std::fs::write(&path, text).unwrap();
    let scenario = open(path.to_str().unwrap());
    bencher.bench_local(|| growthpath::internals::fan(&scenario, 10_000).unwrap());
}

/// Each question, with what is uncertain beside the inputs that all questions have.
const QUESTIONS: [(&str, &str, &str); 7] = [
    ("investment", "", "investment = 2"),
    ("saving", "question = 'growth-from-saving'", "saving = 2\ncurrent_account = 1"),
    ("debt", "question = 'growth-from-saving'\nexternal = 'debt'", "saving = 2\nprior_debt = 1"),
    ("growth target", "question = 'investment-for-growth'", "target_growth_per_capita = 0.3"),
    (
        "income target",
        "question = 'investment-for-growth'\ntarget = 'gdp-per-capita'",
        "target_gdp_per_capita = 500",
    ),
    (
        "poverty target",
        "question = 'investment-for-growth'\ntarget = 'poverty'",
        "target_poverty = 0.5",
    ),
    (
        "poverty target, premium",
        "question = 'investment-for-growth'\ntarget = 'poverty'\ninequality = 'premium'",
        "target_poverty = 0.5\nprosperity_premium = 0.1",
    ),
];
const ALL_UNCERTAIN: &str = "tfp_growth = 0.3\nhuman_capital_growth = 0.2\npopulation_growth = 0.2
    working_age_growth = 0.1\nfemale_participation = 2\nmale_participation = 2\nfemale_share = 1
    debt = 3\nfdi = 1\npoverty_rate = 1\ngini = 1\ngdp_per_capita = 50\npopulation = 1
    capital_output = 0.1\nlabor_share = 2\ndepreciation = 0.3\ngni_per_capita = 50";

/// The hardest fans: every series of every question, with some twenty inputs uncertain.
fn every_fan() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("fan.toml");
    for (name, inputs, uncertain) in QUESTIONS {
        let text = format!(
            "country = 'KEN'\n[inputs]\nparticipation = 'by-sex'\ngini = {{ 2023 = 39, 2050 = 36 }}
            {inputs}\n[uncertainty]\n{ALL_UNCERTAIN}\n{uncertain}"
        );
        std::fs::write(&path, text).unwrap();
        let scenario = open(path.to_str().unwrap());
        let median = |series: &str| {
            let once = |_| {
                let start = Instant::now();
                fan_of(&scenario, series, 10_000).unwrap();
                start.elapsed()
            };
            let mut times: Vec<Duration> = (0..11).map(once).collect();
            times.sort();
            (times[5], series.to_owned())
        };
        let mut times: Vec<_> = scenario.run().unwrap().series().map(median).collect();
        times.sort();
        let ((usual, _), (slowest, series)) = (&times[times.len() / 2], &times[times.len() - 1]);
        println!("fan, {name}: median series {usual:.1?}; slowest {slowest:.1?}, {series}");
    }
}

/// From balanced growth in every year, calibration included.
#[divan::bench(args = [150, 300, 600], sample_count = 100)]
fn ramsey_cold(bencher: Bencher, horizon: u32) {
    let mut scenario = open("ramsey-sanctions");
    scenario.set("horizon", &horizon.to_string()).unwrap();
    bencher.bench_local(|| scenario.run().unwrap());
}

/// From the sanctions path: to no sanctions, and to a peak five points higher.
#[divan::bench(args = ["3", "{1972=3,1990=65,2010=3}"], sample_count = 100)]
fn ramsey_warm(bencher: Bencher, tariff: &str) {
    let mut scenario = open("ramsey-sanctions");
    let sanctions = scenario.run().unwrap();
    scenario.set("tariff", tariff).unwrap();
    bencher.bench_local(|| run_after(&scenario, &sanctions).unwrap());
}

fn world(example: &str, detail: &str) -> Scenario {
    let mut scenario = open(example);
    scenario.set("regions", detail).unwrap();
    scenario.set("sectors", detail).unwrap();
    scenario
}

/// 2019 to 2050, with no earlier solve to go by. The convergence model's results are kept.
#[divan::bench(args = ["grouped", "all"], sample_count = 11)]
fn world_reference(bencher: Bencher, detail: &str) {
    let scenario = world("world-reference", detail);
    bencher.bench_local(|| scenario.run().unwrap());
}

/// A first policy run on a reference that is already calibrated.
#[divan::bench(args = ["grouped", "all"], sample_count = 11)]
fn world_tariff_war(bencher: Bencher, detail: &str) {
    let (scenario, reference) =
        (world("world-tariff-war", detail), world("world-reference", detail).run().unwrap());
    bencher.bench_local(|| run_after(&scenario, &reference).unwrap());
}
