//! What the world model keeps from one solve for the next must change no result.

use growthpath::Results;
use growthpath::internals::run_after;

use crate::support::*;

/// Each comes on top of those before it, as edits do.
const EDITS: [&str; 13] = [
    "end_year=2029",
    "extra_tariff.usa.chn.manufacturing={2024=0,2025=60}",
    "productivity.ind={2021=0,2022=2}",
    "import_elasticity.manufacturing=4",
    "revenue=saved",
    "productivity.ind=0",
    "targets_from=convergence-latest-downside",
    "end_year=2027",
    "end_year=2028",
    "merge_regions.south-africa=zaf",
    "merge_regions.south-africa=tur",
    "merge_sectors.agriculture=mining",
    "target_growth.usa=3",
];

#[track_caller]
fn assert_same(results: &Results, rows: &[Row], after: &str) {
    assert_eq!(rows.len(), results.regions().count() * results.years().count(), "{after}");
    for row in rows {
        for series in results.series() {
            let own = results.value(&row["region"], series, row["year"].parse().unwrap());
            let fresh: Option<f64> = row.get(series).and_then(|cell| cell.parse().ok());
            let agree = match own.zip(fresh) {
                Some((own, fresh)) => (own - fresh).abs() < 1e-6 * fresh.abs().max(1.0),
                None => own == fresh,
            };
            assert!(agree, "{after}: {series} is {own:?}, not {fresh:?}, in {row:?}");
        }
    }
}

#[test]
fn after_any_edit_the_results_are_those_of_a_program_just_started() {
    let home = Home::new();
    let (mut scenario, mut command) =
        (example("world-tariff-war"), "run world-tariff-war".to_owned());
    let mut last: Option<Results> = None;
    for edit in EDITS {
        scenario = with(scenario, edit);
        let results = last.map_or_else(|| scenario.run(), |last| run_after(&scenario, &last));
        let results = results.unwrap();
        command += &format!(" --set {edit}");
        assert_same(&results, &home.rows(&command), edit);
        last = Some(results);
    }
}

#[test]
fn another_vintage_takes_nothing_from_the_last() {
    let home = Home::new();
    for vintage in ["2025.2", "2026.1"] {
        let text = format!("model = 'world'\ndata_vintage = '{vintage}'\ninputs.end_year = 2026");
        let results = open(&home.write("s.toml", text)).unwrap().run().unwrap();
        assert_same(&results, &home.rows("run s.toml"), vintage);
    }
}
