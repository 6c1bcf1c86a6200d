//! The world model on a user's own table and baseline, and beside the paper's tables.

use crate::support::*;
use crate::world::TABLE;

const BASELINE: &str = "\
name,code_wb,variable,unit,y2019,y2020,y2021
Japan,JPN,GDP,million constant 2005 USD,300,303,306
Korea,KOR,GDP,million constant 2005 USD,100,105,110
Japan,JPN,Economically active population,Thousands,60,59,58
Korea,KOR,Economically active population,Thousands,20,22,23
Japan,JPN,Population,Thousands,120,119,118
Korea,KOR,Population,Thousands,50,50,50
Japan,JPN,Saving rate,Percentage of GDP,20,19,18
Korea,KOR,Saving rate,Percentage of GDP,40,40,40
Japan,JPN,Capital stocks,Billion constant 2005 USD,9,10,11
Korea,KOR,Capital stocks,Billion constant 2005 USD,3,3,4
Japan,JPN,Total Factor Productivity,,1000,1010,1010
Korea,KOR,Total Factor Productivity,,500,525,525
";

#[test]
fn an_imported_baseline_gives_labor_and_saving_and_is_what_the_tables_compare_with() {
    let home = Home::new();
    home.write("map.csv", BASELINE);
    let run = "run --model world --set end_year=2021 --data map.csv";
    let rows = home.rows(&format!("{run} --region japan-korea"));
    let factor = |series| number(&rows[2], series) / number(&rows[0], series);
    assert_near(factor("real_gdp"), 416.0 / 400.0, 1e-9);
    assert_near(factor("employment"), 81.0 / 80.0, 1e-9);
    assert_near(factor("saving_rate"), (18.0 * 306.0 + 40.0 * 110.0) / 416.0 / 25.0, 1e-9);
    // Population enters only through what households are committed to.
    let typed = "--set population_growth.japan-korea={2020=-0.588235294,2021=-0.591715976}";
    let same = home.rows(&format!("{run} --region japan-korea.agriculture {typed}"));
    let farms = home.rows(&format!("{run} --region japan-korea.agriculture"));
    assert_near(number(&farms[2], "real_gdp"), number(&same[2], "real_gdp"), 1e-9);
    for (table, projected) in [("capital", 15.0 / 12.0), ("tfp", 1.02)] {
        let rows = home.rows(&format!("{run} --table {table}"));
        assert_near(number(&rows[3], "projection"), projected, 1e-9);
    }
    let old = home.rows(&format!("{run} --region japan-korea --vintage 2025.2"));
    assert_near(number(&old[2], "saving_rate"), number(&old[0], "saving_rate"), 1e-9);
}

#[test]
fn without_one_saving_moves_with_workers_per_head() {
    let world = example("world-reference").run().unwrap();
    let projection = defaults("convergence", None).unwrap().run().unwrap();
    let per_head = |year| {
        projection.value("CHN", "labor", year).unwrap()
            / projection.value("CHN", "population", year).unwrap()
    };
    let saving = |year| world.value("chn", "saving_rate", year).unwrap();
    assert_near(
        saving(2050) / saving(2019),
        per_head(2050) / per_head(*projection.years().start()),
        1e-8,
    );
    assert_says(&notices(&world), &["assumed to move with workers per head"]);
}

#[test]
fn figure_1_plots_the_tables_ratios_and_their_correlation_is_reported() {
    let home = Home::new();
    let [tfp, capital] = ["tfp", "capital"].map(|table| {
        let ratios: Vec<f64> = home
            .rows(&format!("run --model world --table {table}"))
            .iter()
            .map(|row| number(row, "ratio"))
            .collect();
        let mean = ratios.iter().sum::<f64>() / 10.0;
        ratios.iter().map(|ratio| ratio - mean).collect::<Vec<f64>>()
    });
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let correlation = dot(&tfp, &capital) / (dot(&tfp, &tfp) * dot(&capital, &capital)).sqrt();
    let rows = home.rows("run --model world --table correlations");
    assert_near(number(&rows[0], "this model"), correlation, 1e-9);
    let [ratios, of_tfp] =
        ["ratios", "tfp"].map(|table| home.rows(&format!("run --model world --table {table}")));
    assert_eq!(number(&ratios[1], "TFP"), number(&of_tfp[1], "ratio"));
    let mut dashboard = home.dashboard(defaults("world", None).unwrap());
    let figure = dashboard.resize(200, 55).settle().press("T T T T T T T").screen();
    assert_says(&figure, &["Capital: the model's / the projection's", "o China", "o Russia"]);
}

#[test]
fn manufacturing_stays_apart_if_asked_and_any_economy_can_be_a_region() {
    let home = Home::new();
    home.write("table.csv", TABLE.replace("A01_02", "C29"));
    let run = "run --model world --set io_table=table.csv --set start_year=2015 --set end_year=2016 --set merge_regions.kenya=ken";
    let value_added = |run: &str, sector: &str| {
        1e3 * number(&home.rows(&format!("{run} --region kenya.{sector}"))[0], "gdp")
    };
    assert_near(value_added(run, "manufacturing"), 73.0, 1e-6);
    let apart = format!("{run} --set manufacturing=apart");
    assert_near(value_added(&apart, "vehicles"), 40.0, 1e-6);
    assert_near(value_added(&apart, "food"), 33.0, 1e-6);
    home.refuses("run --model world --set manufacturing=apart", &["one sector", "io_table"]);
}

#[test]
#[ignore = "needs publishers' files, in the folder that DOWNLOADS names"]
fn real_downloads_wiod_and_cepii_come_near_the_paper_s_table_3() {
    let (home, folder) = (Home::new(), std::env::var("DOWNLOADS").unwrap());
    let table = |name: &str| {
        format!("run --model world --set io_table={folder}/io-tables/{name} --set start_year=2007")
    };
    let wiod = table("wiod2013_2007_wide.csv.gz");
    home.refuses(&table("MOCK_ICIO2018_2010.CSV"), &["does not balance"]);
    for detail in [
        "",
        "--set manufacturing=apart",
        "--set regions=all --set merge_sectors.manufacturing=mining",
    ] {
        assert_says(&home.ok(&format!("{wiod} {detail}")), &["United States"]);
    }

    home.ok(&format!("data import {folder}/CEPII_baseline_database_v2.2.xls"));
    assert!(!home.run(&wiod).err.contains("warning"));
    let rows = home.rows(&format!("{wiod} --table factors"));
    for (region, paper) in [
        ("United States", [1.92, 1.17, 1.36, 1.20]),
        ("China", [10.11, 0.90, 3.20, 3.48]),
        ("India", [10.95, 1.28, 3.79, 2.26]),
    ] {
        let row = rows.iter().find(|row| row["region"] == region).unwrap();
        let margins = if region == "United States" { [0.07; 4] } else { [0.15, 0.03, 0.2, 0.35] };
        for (n, column) in ["GDP", "labor", "capital", "TFP"].into_iter().enumerate() {
            assert_near(number(row, column) / paper[n], 1.0, margins[n]);
        }
    }
}

#[test]
fn whole_numbers_may_lose_their_rounding_and_a_fall_in_stocks_may_exceed_final_use() {
    let home = Home::new();
    // Kenya's farms state an output of 44, and its stocks of their goods fall by 30.
    let table = TABLE[..TABLE.find("TLS").unwrap()]
        .replace("1,4,5,10,5,0,0,24,0,1,50", "1,4,5,30,5,0,0,24,0,-30,44");
    home.write("table.csv", table);
    let run = "run --model world --set io_table=table.csv --set regions=all --set start_year=2015 --set end_year=2016";
    // Their sales are 39. Final use is 3 + 24 - 30, so the value added of 43 rises by 3.
    assert_near(1e3 * number(&home.rows(&format!("{run} --region ken"))[0], "gdp"), 46.0, 1e-6);
    assert_says(&home.run(run).err, &["exceed all final use"]);
}

#[test]
fn a_country_s_targets_are_listed_with_their_sources() {
    let home = Home::new();
    let saving = parameter(&home, "--model world --country usa", "saving_growth.usa");
    assert_says(&saving["source"], &["assumed", "workers per head"]);
}
