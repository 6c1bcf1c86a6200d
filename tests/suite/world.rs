//! The world model against a worked example that was solved independently, in levels.
//! The checks that need its insides are in `src/models/world/checks.rs`.

use growthpath::{Results, Scenario};

use crate::support::*;

#[track_caller]
fn assert_both(
    results: &Results,
    suffix: &str,
    series: &str,
    year: i32,
    expected: [f64; 2],
    tolerance: f64,
) {
    for (region, expected) in ["north", "south"].into_iter().zip(expected) {
        assert_near(
            results.value(&format!("{region}{suffix}"), series, year).unwrap(),
            expected,
            tolerance,
        );
    }
}

/// Under the paper's closure.
fn saved() -> Scenario {
    with(example("world-two-regions"), "revenue=saved")
}

#[test]
fn the_worked_examples_reference_scenario() {
    let results = example("world-two-regions").run().unwrap();
    let regions = [
        ("gdp", 2020, [289.0, 154.0]),
        ("real_current_account", 2020, [-5.0, 5.0]),
        ("saving_intercept", 2020, [11.145_328_7, 1.935_064_9]),
        ("tfp", 2021, [1.006_265_9, 1.016_968_2]),
        ("saving_intercept", 2021, [11.445_879_0, 1.878_499_6]),
        ("government", 2021, [1.017_487_1, 1.036_868_3]),
        ("tfp", 2030, [1.067_204_5, 1.221_510_8]),
        ("saving_intercept", 2030, [14.541_862_0, 1.480_113_3]),
        ("government", 2030, [1.200_970_5, 1.513_842_6]),
        ("real_current_account", 2030, [-6.972_229_0, 6.972_229_0]),
        ("wage", 2030, [1.211_341_4, 1.324_924_3]),
        ("labor_factor", 2030, [1.031_331_8, 1.087_701_5]),
        ("capital_factor", 2030, [1.107_360_7, 1.225_438_6]),
        ("real_gdp", 2030, [1.02_f64.powi(10), 1.05_f64.powi(10)]),
    ];
    regions
        .into_iter()
        .for_each(|(series, year, both)| assert_both(&results, "", series, year, both, 6e-8));
    assert_both(&results, "", "saving_rate", 2020, [19.377_16, 30.519_48], 6e-6);
    let sectors = [
        (".farm", [205.235_70, 244.196_34], [1.182_360_4, 1.559_172_4]),
        (".industry", [830.947_21, 357.869_91], [1.231_421_4, 1.700_464_0]),
        (".public", [137.079_94, 33.433_02], [1.199_370_2, 1.549_516_4]),
    ];
    for (sector, capital, output) in sectors {
        assert_both(&results, sector, "capital", 2030, capital, 6e-6);
        assert_both(&results, sector, "real_gdp", 2030, output, 6e-8);
    }
}

#[test]
fn the_worked_examples_tariff() {
    let tariff = "extra_tariff.north.south.industry={2020=0,2021=25}";
    let results = with(saved(), tariff).run().unwrap();
    assert_both(&results, "", "gdp_effect", 2021, [0.018_98, -0.050_18], 6e-6);
    assert_both(&results, "", "gdp_effect", 2030, [1.736_42, -1.572_47], 6e-6);
    assert_says(&notices(&results), &["saved and invested"]);
    for (year, ratio) in [(2021, 0.880_739_9), (2030, 0.864_443_9)] {
        let rows = Home::new().rows(&format!("run world-two-regions --set revenue=saved --set {tariff} --table trade-effect --region south.industry --year {year}"));
        assert_near(number(&rows[1], "north"), 100.0 * (ratio - 1.0), 6e-6);
    }
}

#[test]
fn each_shock_moves_things_the_way_it_should() {
    let effect = |shock: &str, series, year| {
        let results = with(saved(), shock).run().unwrap();
        results.value("north", series, year).unwrap()
    };
    // In the first year capital is given, so these are about the shock times its weight.
    assert_near(effect("productivity.north=2", "gdp_effect", 2020), 2.0, 0.03);
    assert_near(effect("labor_supply.north=2", "gdp_effect", 2020), 2.0 * 157.0 / 254.0, 0.03);
    assert_near(effect("public_spending.north=10", "government", 2020), 1.1, 1e-9);
    assert!(effect("public_spending.north=10", "gdp_effect", 2030) < -1.0);
    for saving in [
        "extra_saving.north=3",
        "extra_income_tax.north=3",
        "extra_payroll_tax.north=5",
        "extra_sales_tax.north.all=3",
    ] {
        assert!(
            effect(saving, "welfare", 2020) < -1.0 && effect(saving, "gdp_effect", 2030) > 1.0,
            "{saving}"
        );
    }
    // For a small change, welfare is the change in real consumption.
    let consumption = effect("productivity.north=0.1", "real_consumption", 2020);
    assert_near(
        effect("productivity.north=0.1", "welfare", 2020),
        100.0 * (consumption - 1.0),
        1e-4,
    );
}

#[test]
fn the_built_in_benchmark_is_the_oecds_and_follows_the_convergence_model() {
    let full =
        with(example("world-reference"), "regions=all; sectors=all; end_year=2026").run().unwrap();
    assert_eq!(full.regions().count(), 20 + 1 + 20 * 18);
    assert_near(full.value("usa", "gdp", 2019).unwrap(), 21_380.094, 1e-3);
    assert_near(full.value("chn", "gdp", 2019).unwrap(), 14_388.716, 1e-3);
    assert_says(&notices(&full), &["Constructed, not observed"]);

    for outlook in ["convergence-latest-rising", "convergence-2012-downside"] {
        let settings = format!("targets_from={outlook}; merge_regions.za=zaf");
        let (world, projection) = (
            with(example("world-reference"), &settings).run().unwrap(),
            example(outlook).run().unwrap(),
        );
        assert_near(
            world.value("za", "gdp_growth", 2040).unwrap(),
            projection.value("ZAF", "gdp_growth", 2040).unwrap(),
            1e-7,
        );
        assert!(
            world
                .regions()
                .filter_map(|key| world.value(key, "decomposition_gap", 2050))
                .all(|gap| gap.abs() < 1.0)
        );
    }
}

/// Two countries and two industries, in the OECD's layout. Each industry's costs equal its sales.
pub const TABLE: &str = "\
,USA_A01_02,USA_C10T12,KEN_A01_02,KEN_C10T12,USA_HFCE,USA_GGFC,USA_GFCF,KEN_HFCE,KEN_GGFC,KEN_GFCF,OUT
USA_A01_02,10,20,1,1,60,0,5,3,0,0,100
USA_C10T12,20,80,2,5,160,50,70,8,0,5,400
KEN_A01_02,1,4,5,10,5,0,0,24,0,1,50
KEN_C10T12,1,6,2,10,10,0,3,14,6,8,60
TLS,2,5,0,1,10,0,0,2,0,0,20
VA,66,285,40,33,0,0,0,0,0,0,424
";

#[test]
fn a_scenario_can_name_an_input_output_table() {
    let home = Home::new();
    let scenario = "model = 'world'\n[inputs]\nio_table = 'table.csv'\nregions = 'all'\nstart_year = 2015\nend_year = 2020";
    home.write("s.toml", scenario);
    home.write("table.csv", TABLE);
    let rows = home.rows("run s.toml --table benchmark");
    assert_eq!((&*rows[0]["region"], &*rows[1]["region"]), ("United States", "Kenya"));
    assert_near(number(&rows[0], "GDP"), (66.0 + 285.0 + 17.0) / 1e3, 1e-12);
    assert_near(number(&home.rows("run s.toml --table trade --year 2015")[1], "usa"), 0.030, 1e-9);

    home.write("table.csv", TABLE.replace("VA,66", "VA,96"));
    home.refuses("run s.toml", &["table.csv", "agriculture in usa sells 100", "costs are 130"]);
    home.write("table.csv", TABLE.replace("KEN_GFCF", "KEN_XYZ"));
    home.refuses("run s.toml", &["KEN_XYZ"]);
}

#[test]
fn failures_name_the_region_the_sector_and_the_year() {
    let home = Home::new();
    let text = std::fs::read_to_string("scenarios/world-two-regions.toml").unwrap();
    let changes: [(&str, &str, &[&str]); 4] = [
        (
            "home_sales = [60, 120, 20]",
            "home_sales = [60, 121, 20]",
            &["does not balance", "industry in south", "153", "152"],
        ),
        ("wages = [30, 33, 10]", "wages = [0, 33, 10]", &["farm in south has no wages", "merge"]),
        ("rents = [25, 31, 3]", "rents = [25, 31]", &["south.rents", "3 numbers"]),
        ("sales_tax = [0, 8", "sale_tax = [0, 8", &["\"sales_tax\"?"]),
    ];
    for (old, new, parts) in changes {
        home.write("s.toml", text.replace(old, new));
        home.refuses("run s.toml", parts);
    }
    let run = "run world-two-regions --set revenue=saved --set";
    home.refuses(
        &format!("{run} extra_tariff.north.suoth.all=5"),
        &["unknown region", "\"south\"?"],
    );
    home.refuses(
        &format!("{run} public_spending.north={{2024=0,2025=80}}"),
        &["in 2025", "north no longer covers public investment"],
    );
    home.refuses(
        &format!("{run} public_spending.north={{2024=0,2025=60}}"),
        &["in 2025", "north no longer covers public investment"],
    );
    home.refuses(
        &format!("{run} extra_production_tax.south.industry={{2022=0,2023=-90}}"),
        &["in 2023", "south"],
    );
}

#[test]
fn a_tariff_is_added_on_screen_and_its_effect_explained() {
    let home = Home::new();
    let mut dashboard = home.dashboard(open("world-two-regions").unwrap());
    dashboard
        .settle()
        .press("Home Enter")
        .write("north")
        .press("Enter")
        .write("south")
        .press("Enter")
        .write("industry")
        .press("Enter");
    assert_says(&dashboard.write("25").press("Enter").screen(), &["From which year?", "2026"]);
    assert_says(&dashboard.write("1990").press("Enter").screen(), &["a year from 2020 to 2030"]);
    let screen = dashboard
        .press("Backspace Backspace Backspace Backspace")
        .write("2021")
        .press("Enter")
        .settle()
        .screen();
    assert_says(&screen, &["Effect on GDP", "North: GDP +0.01%"]);
    dashboard.press("s").write("Tariff").press("Enter");
    assert_says(
        &home.read("scenarios/tariff.toml"),
        &[
            "extra_tariff.north.south.industry = { 2020 = 0, 2021 = 25 }\n",
            "# industry also provides transport",
        ],
    );
}

#[test]
fn a_long_solve_can_be_cancelled_and_the_last_results_stay() {
    let mut dashboard = Home::new().dashboard(example("world-tariff-war"));
    dashboard.settle().press("/").write("sectors").press("Enter Right Esc");
    assert_says(&dashboard.settle().screen(), &["STALE", "cancelled", "United States"]);
}
