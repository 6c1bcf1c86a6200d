//! `data update`, its snapshots, and the baseline that follows the IMF. Only mocks on loopback are asked.

use crate::mock::{GROWTH, INVESTMENT, Mock, Reply, code_in, page};
use crate::support::*;

const FDI: &str = "BX.KLT.DINV.WD.GD.ZS";

fn update(home: &Home, mock: &Mock, arguments: &str) -> Output {
    let mut command = home.command(&format!("data update {arguments}"));
    Output::of(
        command
            .env("GROWTHPATH_WORLD_BANK_URL", &mock.address)
            .env("GROWTHPATH_IMF_URL", &mock.address),
    )
}

/// A home with the usual update for Kenya.
fn updated() -> Home {
    let home = Home::new();
    let output = update(&home, &Mock::usual(), "--country Kenya");
    assert_eq!(output.code, 0, "{}", output.err);
    home
}

fn with_fdi(value: f64) -> Mock {
    Mock::new(move |path, _| {
        (code_in(path) == Some(FDI)).then(|| page(FDI, "FDI", &[("KEN", 2023, value)]).into())
    })
}

fn snapshots(home: &Home) -> Vec<String> {
    home.rows("data list").iter().map(|row| row["name"].clone()).collect()
}

fn fdi(home: &Home, arguments: &str) -> f64 {
    number(&parameter(home, arguments, "fdi"), "value")
}

#[test]
fn an_update_supplies_what_was_assumed_and_says_what_changed() {
    let (home, mock) = (Home::new(), Mock::usual());
    assert_says(
        &parameter(&home, "--country KEN", "fdi")["source"],
        &["assumed", "update would supply it"],
    );
    assert_says(&home.run("run --country KEN").err, &["An update would supply", "data update"]);

    let output = update(&home, &mock, "--country Kenya");
    assert_says(
        &output.out,
        &["Kept as the snapshot", "What changed for Kenya", "FDI inflows", "GNI per capita"],
    );
    assert_says(&output.err, &["note: The World Bank has no figures for GDP per capita,"]);
    let value = |flags: &str, key| {
        number(&parameter(&home, &format!("--country KEN {flags}"), key), "value")
    };
    assert_eq!(
        [value("", "fdi"), value("", "gni_per_capita"), value("", "poverty_rate")],
        [1.25, 2100.0, 66.0]
    );
    assert_eq!(value("--set participation=by-sex", "female_participation"), 63.0);
    // Kenya's GDP was about $108 billion.
    assert_near(value("", "debt"), 43.0 / 1.08, 0.7);
    assert!((38.0..45.0).contains(&value("--set poverty_at=3", "poverty_rate")));
    assert_says(
        &parameter(&home, "--country PER", "fdi")["source"],
        &["World Bank (update of 20", "2023"],
    );
    assert!(!home.run("run --country KEN").err.contains("An update would"));
}

#[test]
fn an_update_supplies_the_policy_blocks() {
    let blocks =
        "--country KEN --set capital=public-private --set fiscal=on --set schooling=reform";
    let home = updated();
    let value = |key| number(&parameter(&home, blocks, key), "value");
    assert_eq!([value("school_years"), value("test_score")], [11.5, 450.0]);
    let rows = home.rows(&format!("run {blocks}"));
    assert_near(number(&rows[0], "private_investment"), 12.5, 1e-6);
    // The IMF's investment rises, and the government borrows for none of it.
    assert_eq!(number(&rows[8], "investment_borrowing"), 0.0);
    assert_near(number(&rows[8], "investment"), INVESTMENT[8], 1e-6);
    let rows = home.rows("run --country KEN --set fiscal=on");
    assert_near(number(&rows[2], "public_debt"), 70.0, 1e-3);
    assert_near(number(&rows[8], "public_debt"), 70.0, 1e-3);
}

#[test]
fn the_imf_is_asked_only_about_the_countries_named_and_their_peers() {
    let (home, mock) = (Home::new(), Mock::usual());
    assert_says(&update(&home, &mock, "").err, &["The IMF was not asked"]);
    assert!(mock.requests("WEO").is_empty());
    update(&home, &mock, "--country Kosovo");
    let [request] = &mock.requests("WEO")[..] else { panic!("one request") };
    assert_says(request, &["KOS", "accept: text/csv"]);
    assert!(request.split('.').nth(1).unwrap().rsplit('/').next().unwrap().split('+').count() <= 7);
    assert_near(number(&home.rows("run --country XKX")[4], "gdp_growth"), GROWTH[4], 1e-4);
    for request in mock.requests("") {
        let mut headers: Vec<&str> =
            request.lines().skip(1).map(|line| line.split(':').next().unwrap()).collect();
        headers.sort_unstable();
        assert_eq!(headers, ["accept", "accept-encoding", "host", "user-agent"]);
    }
    assert_says(
        &home.ok("data update --help"),
        &["GROWTHPATH_WORLD_BANK_URL", "GROWTHPATH_IMF_URL"],
    );
}

#[test]
fn the_baseline_follows_the_imf_and_a_reform_adds_to_it() {
    let home = updated();
    let rows = home.rows("run --country KEN");
    for year in 1..9 {
        assert_near(number(&rows[year], "gdp_growth"), GROWTH[year], 1e-4);
        assert_near(number(&rows[year], "investment"), INVESTMENT[year], 1e-9);
    }
    assert_eq!(
        [2, 3, 8, 9].map(|year| &*rows[year]["phase"]),
        ["outturn", "forecast", "forecast", "projection"]
    );
    // From its last forecast year, TFP growth closes a quarter of its gap to the long run each year.
    let gap = |year: usize| number(&rows[year], "tfp_growth") - number(&rows[27], "tfp_growth");
    assert_near(gap(9) / gap(8), 0.75, 0.01);

    let reform = home.rows("run --country KEN --set investment={2023=16.5,2026=18,2028=30}");
    assert_eq!(reform[6]["tfp_growth"], rows[6]["tfp_growth"]);
    assert!(number(&reform[6], "gdp_growth") > GROWTH[6] + 1.0);
    assert_eq!(reform[6]["phase"], "projection");
    for question in ["investment-for-growth", "growth-from-saving"] {
        assert_near(
            number(
                &home.rows(&format!("run --country KEN --set question={question}"))[6],
                "gdp_growth",
            ),
            GROWTH[6],
            1e-3,
        );
    }

    let (off, never) =
        (home.rows("run --country KEN --set forecast=off"), Home::new().rows("run --country KEN"));
    assert_near(
        number(&off[27], "gdp_per_capita") / number(&never[27], "gdp_per_capita"),
        1.0,
        0.01,
    );
    assert!(!off[0].contains_key("phase"));
    assert_says(&home.ok("run --country KEN"), &["2023a", "2030f"]);
    home.ok("export --country KEN -o a.svg");
    assert_says(&home.read("a.svg"), &["IMF forecast", "with the update of"]);
    home.ok("export --country KEN -o frozen.toml");
    assert_says(
        &home.ok("compare kenya-baseline --periods 2023,2025,2031,2050"),
        &["2023-25a", "2025-31f"],
    );
}

#[test]
fn a_downloaded_file_does_the_same_but_an_outturn_beats_its_forecast() {
    let home = Home::new();
    let heading = "ISO\tSubject Descriptor\tUnits\t2023\t2024\t2025\t2026\tEstimates Start After";
    home.write("weo.xls", format!("{heading}\nKEN\tGross domestic product, constant prices\tPercent change\t5.6\t9\t6.5\t7\t2023\n"));
    let growth = |flags: &str, year: usize| {
        number(&home.rows(&format!("run --country KEN {flags}"))[year - 2023], "gdp_growth")
    };
    assert_near(growth("--data weo.xls", 2026), 7.0, 1e-4);
    assert_near(growth("--data weo.xls", 2024), growth("", 2024), 1e-4);
    assert_near(growth("--data weo.xls --replace", 2024), 9.0, 1e-4);
    assert_eq!(growth("--data weo.xls --vintage 2025.2", 2026), growth("--vintage 2025.2", 2026));
    home.write("mine.csv", "year,GDP growth\n2025,3.5\n");
    assert_near(growth("--data mine.csv", 2025), 3.5, 1e-4);
}

#[test]
fn the_convergence_model_takes_two_years_from_the_imf() {
    let home = updated();
    let growth = |flags: &str, year: usize| {
        number(
            &home.rows(&format!("run --model convergence --region KEN {flags}"))[year],
            "gdp_growth",
        )
    };
    assert_near(growth("", 1), GROWTH[1], 1e-9);
    assert_near(growth("", 2), GROWTH[2], 1e-9);
    assert!(
        (growth("", 3) - GROWTH[3]).abs() > 0.01
            && (growth("--set forecast=off", 2) - GROWTH[2]).abs() > 0.01
    );
    home.ok("export --model convergence -o frozen.toml");
}

#[test]
fn a_saved_scenario_keeps_its_snapshot_until_it_is_moved() {
    let (home, mock) = (Home::new(), Mock::usual());
    let mut dashboard = home.kenya();
    dashboard.use_services(&mock.address).press("s").write("Before").press("Enter");
    assert_says(&dashboard.press("F").screen(), &["Fetch an update?", "Ghana"]);
    assert!(mock.requests("").is_empty());
    assert_says(
        &dashboard.press("y").settle().resize(100, 40).screen(),
        &["This scenario keeps its data", "FDI inflows"],
    );
    assert_says(&dashboard.press("Esc").screen(), &["V: newer data"]);
    assert_says(&dashboard.press("V Esc").screen(), &["f IMF forecast", "fff", "2023a"]);
    dashboard.press("s").write("After").press("Enter");
    let first = snapshots(&home).remove(0);
    assert_says(&home.read("scenarios/after.toml"), &[&format!("data_snapshot = \"{first}\"")]);

    update(&home, &with_fdi(3.0), "");
    assert_eq!(
        ["before", "after", "--country KEN", "after --snapshot newest"]
            .map(|what| fdi(&home, what)),
        [0.0, 1.25, 3.0, 3.0]
    );
    assert_says(&home.run("run after").err, &["newer ones"]);
    // What the second update did not bring is carried over.
    assert_eq!(fdi(&home, "--country PER"), 2.5);
    assert_eq!(home.rows("run --country KEN")[5]["phase"], "forecast");

    home.refuses(&format!("data remove {first}"), &["needed by After", "--force"]);
    assert_says(
        &dashboard.press("I").write("remove 20").press("Enter").screen(),
        &["needed by After"],
    );
    home.ok(&format!("data remove {first} --force"));
    assert_says(&home.run("run after").err, &["warning: The snapshot", "not here"]);
}

#[test]
fn a_snapshot_goes_to_another_machine_as_one_file() {
    let (home, other) = (updated(), Home::new());
    home.ok("data export -o data.snapshot");
    let text = home.read("data.snapshot");
    other.write("cut", &text[..text.len() - 40]);
    other.write("changed", text.replace("1.25", "7.25"));
    for name in ["cut", "changed"] {
        other.refuses(&format!("data import {name}"), &["damaged"]);
    }
    other.write("whole", text.replace('\n', "\r\n"));
    other.ok("data import whole");
    assert_eq!(snapshots(&other), snapshots(&home));
    assert_eq!(other.rows("run --country KEN"), home.rows("run --country KEN"));

    other.write(&format!("snapshots/{}.snapshot", snapshots(&home)[0]), &text[..300]);
    assert_says(&other.run("run --country KEN").err, &["warning: The snapshot", "damaged"]);
}

#[test]
fn each_failure_gets_bounded_retries_one_message_and_changes_nothing() {
    type Case = (&'static str, fn() -> Reply, usize, &'static str);
    const ROWS: &[(&str, i32, f64)] = &[("KEN", 2023, 4.0)];
    let cases: [Case; 13] = [
        (
            FDI,
            || r#"[{"message":[{"id":"175","key":"k","value":"It is archived."}]}]"#.into(),
            1,
            "error 175: It is archived",
        ),
        (FDI, || "\u{feff}<html>Oops</html>".into(), 3, "HTML or XML in place of JSON"),
        (FDI, || "<?xml version=\"1.0\"?><wb:data/>".into(), 3, "HTML or XML"),
        (FDI, || page("SP.POP.TOTL", "Population", ROWS).into(), 3, "another query's reply"),
        (
            FDI,
            || page(FDI, "FDI", ROWS).replace("\"total\":1", "\"total\":5").into(),
            3,
            "1 rows of 5",
        ),
        (FDI, || page(FDI, "FDI", ROWS)[..90].to_owned().into(), 3, "cut short"),
        (
            "SI.POV.DDAY",
            || page("SI.POV.DDAY", "Poverty at $3.60 a day (2021 PPP)", ROWS).into(),
            1,
            "poverty line has changed",
        ),
        (
            "NY.GDP.PCAP.PP.KD",
            || {
                page(
                    "NY.GDP.PCAP.PP.KD",
                    "GDP per capita, PPP (constant 2026 international $)",
                    ROWS,
                )
                .into()
            },
            1,
            "price base has changed",
        ),
        (FDI, || Reply::Status(429, "Retry-After: 0\r\n"), 3, "status 429"),
        (FDI, || Reply::Status(502, ""), 3, "status 502"),
        (FDI, || Reply::Status(404, ""), 1, "status 404"),
        (FDI, || Reply::Silence, 2, "stalled for 2 s"),
        (FDI, || vec![b' '; 33 << 20].into(), 1, "limit of 32 MB"),
    ];
    std::thread::scope(|scope| {
        for (code, reply, attempts, why) in cases {
            scope.spawn(move || {
                let (home, mock) = (
                    updated(),
                    Mock::new(move |path, _| (code_in(path) == Some(code)).then(reply)),
                );
                let before = snapshots(&home);
                let output = update(
                    &home,
                    &mock,
                    if why.starts_with("stalled") { "--timeout 2" } else { "" },
                );
                assert_eq!((output.code, output.err.lines().count()), (1, 1), "{}", output.err);
                assert_says(&output.err, &["World Bank", code, why, "Earlier data stay"]);
                assert_eq!(
                    (mock.requests(code).len(), snapshots(&home)),
                    (attempts, before),
                    "{why}"
                );
            });
        }
    });
}

#[test]
fn a_passing_fault_is_tried_again() {
    let (home, mock) = (
        Home::new(),
        Mock::new(|path, before| {
            (code_in(path) == Some(FDI) && before == 0).then_some(Reply::Status(502, ""))
        }),
    );
    assert_eq!((update(&home, &mock, "").code, fdi(&home, "--country KEN")), (0, 1.25));
}

#[test]
fn if_one_service_is_down_the_other_s_data_are_kept() {
    for (down, kept, expected) in
        [("WEO", "World Bank", (1.25, false)), ("indicator", "IMF", (0.0, true))]
    {
        let (home, mock) = (
            Home::new(),
            Mock::new(move |path, _| path.contains(down).then_some(Reply::Status(403, ""))),
        );
        let output = update(&home, &mock, "--country KEN");
        assert_eq!(output.code, 1);
        assert_says(&output.err, &["status 403", &format!("The {kept}'s data were kept")]);
        assert_eq!(
            (fdi(&home, "--country KEN"), home.rows("run --country KEN")[0].contains_key("phase")),
            expected
        );
    }
}

#[test]
fn an_update_shows_its_progress_and_can_be_cancelled() {
    let (home, mock) =
        (Home::new(), Mock::new(|path, _| (code_in(path) == Some(FDI)).then_some(Reply::Silence)));
    let mut dashboard = home.kenya();
    dashboard.use_services(&mock.address).press("F y");
    while mock.requests(FDI).is_empty() {
        dashboard.pause();
    }
    assert_says(&dashboard.screen(), &["World Bank: FDI [###", "Esc cancels"]);
    assert_says(&dashboard.press("Esc").settle().screen(), &["cancelled"]);
    assert!(snapshots(&home).is_empty() && mock.requests("WEO").is_empty());
}

#[test]
fn the_user_s_proxy_is_used() {
    let (home, mock, proxy) =
        (Home::new(), Mock::usual(), Mock::new(|_, _| Some(Reply::Status(403, ""))));
    let mut command = home.command("data update");
    command.env("GROWTHPATH_WORLD_BANK_URL", &mock.address).env("ALL_PROXY", &proxy.address);
    assert_eq!(Output::of(&mut command).code, 1);
    assert!(mock.requests("").is_empty() && !proxy.requests("").is_empty());
}

#[test]
#[ignore = "needs the services' recorded replies, in the folder that RECORDED names"]
fn recorded_replies_are_read() {
    let recorded = |name: &str| {
        let bytes =
            std::fs::read(format!("{}/{name}", std::env::var("RECORDED").unwrap())).unwrap();
        if name.ends_with(".gz") {
            std::io::read_to_string(flate2::read::GzDecoder::new(&bytes[..]))
        } else {
            std::io::read_to_string(&bytes[..])
        }
        .unwrap()
    };
    // No recording is of a series that we ask for, so population stands in for GNI per capita, and
    // GDP for external debt, which is then all of GDP.
    let (gni, debt) = (("NY.GNP.PCAP.CD", "gni_per_capita"), ("DT.DOD.DECT.CD", "debt"));
    let cases = [
        ("wb-page.json", gni, "ALB", 2970017.0, 1e-9),
        ("wb-paged/page-#.json", gni, "BRA", 211998573.0, 1e-9),
        ("wb-all-countries.json.gz", debt, "KEN", 100.0, 0.05),
    ];
    for (name, (code, indicator), country, spot, margin) in cases {
        let mock = Mock::new(move |path, _| match code_in(path) {
            Some(asked) if asked == code => {
                let page = recorded(&name.replace('#', path.rsplit('=').next().unwrap()));
                Some(page.replace("SP.POP.TOTL", code).replace("NY.GDP.MKTP.CD", code).into())
            }
            Some(_) => Some(recorded("wb-empty.json").into()),
            None => Some(recorded("imf-sdmx-weo.csv").into()),
        });
        let home = Home::new();
        let output = update(&home, &mock, "--country IDN");
        assert_eq!(output.code, 0, "{}", output.err);
        let text = home.read(&format!("snapshots/{}.snapshot", snapshots(&home)[0]));
        let row = text.lines().find(|row| row.starts_with(&format!("{indicator},{country},")));
        let row = row.unwrap_or_else(|| panic!("{name}: {}", output.err));
        let mut values = row.split([' ', ',']).filter_map(|cell| cell.parse::<f64>().ok());
        assert!(values.any(|value| (value / spot - 1.0).abs() < margin), "{name}: {row}");
        assert_says(
            &text,
            &["growth_outturn,IDN,IMF WEO; forecast after 2025,2020,-2.065512 ", " 5.247723"],
        );
    }
    let failures = [
        ("wb-error-120.json", "error 120"),
        ("wb-error-175.json", "error 175"),
        ("wb-error-400.html", "HTML"),
        ("wb-several-indicators.json", "another query"),
    ];
    for (name, why) in failures {
        assert_says(
            &update(&Home::new(), &Mock::new(move |_, _| Some(recorded(name).into())), "").err,
            &[why],
        );
    }
}
