//! No number changes without a word: each kind of misreading, by a made-up file in `tests/files`.

use std::io::Write;

use rust_xlsxwriter::{Format, Formula, Workbook};

use crate::support::*;

/// The file whose name starts with `case`, such as `a1`.
fn file(case: &str) -> String {
    let folder = std::fs::read_dir(format!("{}/tests/files", env!("CARGO_MANIFEST_DIR"))).unwrap();
    let mut paths = folder.map(|entry| entry.unwrap().path());
    let prefix = format!("{case}-");
    let path = paths.find(|path| path.file_name().unwrap().to_str().unwrap().starts_with(&prefix));
    path.unwrap().display().to_string()
}

/// Each number that is read, as `KEN 2023 17.5`.
#[track_caller]
fn numbers(home: &Home, arguments: &str) -> Vec<String> {
    let rows = home.rows(&format!("data show {arguments}"));
    let words = |row: &Row| format!("{} {} {}", row["country"], row["year"], number(row, "value"));
    rows.iter().map(words).collect()
}

#[track_caller]
fn input(home: &Home, country: &str, arguments: &str, key: &str) -> String {
    let arguments =
        if arguments.is_empty() { String::new() } else { format!("--data {arguments}") };
    parameter(home, &format!("--country {country} {arguments}"), key)["value"].clone()
}

/// All that importing says.
#[track_caller]
fn report(home: &Home, arguments: &str) -> String {
    let output = home.run(&format!("data import {arguments}"));
    assert_eq!(output.code, 0, "{}", output.err);
    output.out + &output.err
}

#[test]
fn a_number_goes_only_to_its_own_country() {
    let home = Home::new();
    let built_in = input(&home, "KEN", "", "investment");
    assert_eq!(input(&home, "UGA", &file("a1"), "investment"), "25.5");
    assert_eq!(input(&home, "KEN", &file("a1"), "investment"), built_in);
    assert_eq!(numbers(&home, &file("a2")), ["LBN 2022 150", "KEN 2022 7", "KEN 2023 7.5"]);
    let replaced = format!("{} --indicator inflation --model social --replace", file("a2"));
    assert_eq!(input(&home, "LBN", &replaced, "inflation"), "150");
    assert_eq!(input(&home, "KEN", &file("a3"), "investment"), "17.5");
    assert_eq!(input(&home, "POL", &format!("{} --indicator gini", file("a4")), "gini"), "27");
    assert_eq!(
        numbers(&home, &(file("a5") + " --country KEN")),
        ["UGA 2022 24", "UGA 2023 25.5", "KEN 2022 18"]
    );
}

#[test]
fn a_column_of_countries_is_known_by_its_contents() {
    let home = Home::new();
    for heading in ["Nation", "", "Member state", "ccode"] {
        home.write("s.csv", format!("{heading},year,investment\nUganda,2023,25.5\nPeru,2023,19\n"));
        assert_eq!(numbers(&home, "s.csv --country KEN"), ["UGA 2023 25.5", "PER 2023 19"]);
    }
    home.write("s.csv", "Uganda: investment plan\nyear,investment\n2023,25.5\n");
    assert_eq!(numbers(&home, "s.csv --country KEN"), ["UGA 2023 25.5"]);
    home.write("s.csv", "country,iso3,year,investment\nKenya,UGA,2023,25.5\n");
    home.refuses("data import s.csv", &["line 2", "two countries"]);
    home.write("s.csv", "country,year,investment\nKeyna,2023,25.5\nPeru,2023,19\n");
    assert_says(
        &report(&home, "s.csv --country KEN"),
        &["\"Keyna\" (Kenya?)", "investment: Peru,"],
    );
}

#[test]
fn two_values_for_one_country_and_year_are_a_question() {
    let home = Home::new();
    home.write("s.csv", "country,year,investment\nKenya,2023,18\nKEN,2023,21\n");
    home.refuses("data import s.csv", &["Kenya in 2023, 18 and 21", "--duplicates"]);
    assert_eq!(input(&home, "KEN", "s.csv --duplicates last", "investment"), "21");
    assert_eq!(input(&home, "KEN", "s.csv --duplicates first", "investment"), "18");
    home.write("s.csv", "country,year,investment,Investment (% of GDP)\nKenya,2023,18,21\n");
    home.refuses("data import s.csv", &["18 and 21"]);
    home.write("s.csv", "country,year,investment\nKenya,2023,18\nKenya,2023,18.0\n");
    assert_eq!(input(&home, "KEN", "s.csv", "investment"), "18");
}

#[test]
fn newer_beats_older_and_an_outturn_a_forecast_unless_told() {
    let home = Home::new();
    for (case, country, replaced) in [("b1", "GUY", "32"), ("b2", "KEN", "28")] {
        let built_in = input(&home, country, "", "investment");
        assert_eq!(input(&home, country, &file(case), "investment"), built_in);
        let told = home.run(&format!("params --country {country} --data {}", file(case)));
        assert_says(&told.err, &["warning: The built-in investment stays", "--replace"]);
        for flag in ["--replace", "--vintage 2025.2"] {
            let arguments = format!("{} {flag}", file(case));
            assert_eq!(input(&home, country, &arguments, "investment"), replaced);
        }
    }
    assert_eq!(input(&home, "AGO", &file("b1"), "investment"), "24");

    home.write("new.csv", "country,year,fdi\nKenya,2023,1.5\nPeru,2010,4\n");
    home.write("old.csv", "country,year,fdi\nKenya,2005,3\nPeru,2020,2\n");
    home.ok("data import new.csv old.csv");
    assert_eq!([input(&home, "KEN", "", "fdi"), input(&home, "PER", "", "fdi")], ["1.5", "2"]);
}

#[test]
fn an_old_edition_s_projection_and_an_old_survey_give_way() {
    let home = Home::new();
    let rows = "Medium,2019,50000\nMedium,2020,51000\nMedium,2023,53000\nHigh,2020,51000\n";
    home.write(
        "un.csv",
        format!(
            "Location,Variant,Time,PopTotal\n{}",
            rows.replace("M", "Kenya,M").replace("H", "Kenya,H")
        ),
    );
    assert_eq!(input(&home, "KEN", "un.csv", "population"), input(&home, "KEN", "", "population"));
    assert_eq!(input(&home, "KEN", "un.csv --replace", "population"), "53");

    let heading = "country_code,reporting_year,reporting_level,welfare_type,poverty_line,headcount";
    home.write("pip.csv", format!("{heading}\nKEN,2005,national,consumption,2.15,0.37\n"));
    assert_eq!(
        input(&home, "KEN", "pip.csv", "poverty_rate"),
        input(&home, "KEN", "", "poverty_rate")
    );
    assert_eq!(input(&home, "KEN", "pip.csv --replace", "poverty_rate"), "37");
}

#[test]
fn observed_years_are_followed_by_the_projection() {
    let home = Home::new();
    let growth = |arguments: &str, year: usize| {
        number(
            &home.rows(&format!("run --country KEN {arguments}"))[year - 2023],
            "population_growth",
        )
    };
    let with = format!("--data {}", file("b3"));
    assert_near(growth(&with, 2024), 1.96, 1e-9);
    assert_near(growth(&with, 2050), growth("", 2050), 1e-5);
}

#[test]
fn poverty_lines_are_never_mixed() {
    let home = Home::new();
    // Eritrea has no survey, so it takes no figure from its neighbours at any line.
    assert_eq!(input(&home, "ERI", &file("b4"), "poverty_rate"), "");
    assert_eq!(input(&home, "ETH", &file("b4"), "poverty_rate"), "95.5");
    assert_eq!(input(&home, "ETH", &file("b4"), "poverty_line"), "$8.30 a day");
}

#[test]
fn no_column_vanishes() {
    let home = Home::new();
    let path = |case| input(&home, "KEN", &file(case), "investment");
    assert_eq!(path("c1"), "{ 2022 = 18, 2023 = 17.5, 2025 = 22, 2030 = 30 }");
    assert_eq!(path("c2"), "{ 2022 = 18, 2023 = 17.5, 2024 = 20, 2025 = 21 }");
    assert_eq!(input(&home, "KEN", &file("c3"), "gni_per_capita"), "2100");

    home.write("s.csv", "country,indicator,2023,2015-2020,Mean,\nKenya,investment,17.5,3,4,5\nKenya,rainfall,9,,,\n");
    assert_says(&report(&home, "s.csv"), &["\"2015-2020\"", "\"Mean\"", "number 6", "rainfall"]);
    home.write("s.csv", "country,year,investment,-\nKenya,2023,17.5,3000\n");
    assert!(!report(&home, "s.csv").contains("per capita"));
    home.write("s.csv", "countrycode,year,labsh,avh,pl_i\nKEN,2023,0.5,2000,0.4\n");
    assert_says(&report(&home, "s.csv"), &["hours worked; price of investment"]);
}

#[test]
fn units_come_from_formats_and_signs_and_a_doubt_is_a_question() {
    let home = Home::new();
    assert_eq!(input(&home, "KEN", &file("d1"), "tfp_growth"), "{ 2023 = 1.2, 2030 = 2 }");
    let refused = [
        ("d2", "", "times the known population"),
        ("d3", "", "may not be in 2021 PPP dollars"),
        ("d4", "", "(%)\" is not population in its own unit, which is people"),
        ("d5", "", "($)\" is not FDI in its own unit, which is % of GDP"),
        ("d6", "--indicator population", "which column holds population"),
    ];
    for (case, flags, why) in refused {
        home.refuses(&format!("data import {} {flags}", file(case)), &[why]);
    }
    assert_eq!(
        input(&home, "FJI", &format!("{} --unit thousands", file("d2")), "population"),
        "0.925"
    );
    assert_eq!(
        input(&home, "KEN", &format!("{} --unit as-given", file("d3")), "gdp_per_capita"),
        "2000"
    );
    let picked = format!("{} --indicator population --column pop", file("d6"));
    assert_eq!(input(&home, "KEN", &picked, "population"), "55");
}

#[test]
fn ordinary_files_are_used() {
    let home = Home::new();
    let cases = [
        ("e1", "", "KEN", "investment", 17.5, "IMF WEO"),
        ("e1", "", "KEN", "population", 51.5, "IMF WEO"),
        ("e2", "", "KEN", "population", 56.0, "World Bank"),
        ("e3", "--set start_year=2020", "KEN", "population", 53.5005, "UN WPP"),
        ("e4", "", "KEN", "population", 56.5005, "UN WPP"),
        ("e5", "", "KEN", "investment", 17.5, "your own sheet"),
        ("e6", "", "KEN", "investment", 17.5, "your own sheet"),
        ("e7", "", "KEN", "investment", 17.5, "your own sheet"),
        ("e8", "", "PER", "investment", 19.5, "your own sheet"),
        ("e9", "", "KEN", "investment", 17.5, "World Bank"),
        ("e10", "", "KEN", "investment", 17.5, "World Bank"),
        ("e11", "--indicator population", "KEN", "population", 56.0, "your own sheet"),
    ];
    for (case, flags, country, key, value, publisher) in cases {
        let row =
            parameter(&home, &format!("--country {country} --data {} {flags}", file(case)), key);
        assert_near(number(&row, "value"), value, 1e-9);
        assert_says(&row["source"], &[&format!("{publisher} (import {case}-")]);
    }
    for case in ["e5", "e6", "e7"] {
        assert_eq!(
            numbers(&home, &(file(case) + " --country KEN")),
            ["KEN 2022 18", "KEN 2023 17.5"]
        );
    }
    let by_end = format!("{} --fiscal-year end", file("e6"));
    assert_eq!(numbers(&home, &by_end), ["KEN 2023 18", "KEN 2024 17.5"]);
    assert_says(&report(&home, &file("e5")), &["2022/23 is 2022", "--fiscal-year end"]);
}

#[test]
fn what_r_and_pandas_write_and_french_headings() {
    let home = Home::new();
    let sheets = [
        "\"\",\"country\",\"year\",\"investment\"\n\"1\",\"Kenya\",2022,NA\n\"2\",\"Kenya\",2023,17.5\n",
        "\"country\" \"year\" \"investment\"\n\"Kenya\" 2023 17.5\n",
        "\"country\" \"year\" \"investment\"\n\"1\" \"Kenya\" 2023 17.5\n",
        ",country,year,investment\n0,Kenya,2022.0,\n1,Kenya,2023.0,17.5\n",
        "country,date,investment\nKenya,2023-01-01 00:00:00,17.5\n",
        "country,investment_2022,investment_2023\nKenya,NaN,17.5\n",
        "Pays;Année;Investissement (% du PIB)\nKenya;2023;17,5\n",
    ];
    for sheet in sheets {
        home.write("s.csv", sheet);
        assert_eq!(numbers(&home, "s.csv"), ["KEN 2023 17.5"], "{sheet}");
        assert_eq!(input(&home, "KEN", "s.csv", "investment"), "17.5", "{sheet}");
    }
}

#[test]
fn a_stata_file_is_read() {
    let home = Home::new();
    assert_eq!(numbers(&home, &file("h1")), ["KEN 2022 18", "KEN 2023 17.5", "PER 2023 19.5"]);
    assert_eq!(input(&home, "PER", &file("h1"), "investment"), "19.5");
}

#[test]
fn one_lookup_serves_sheets_flags_and_pickers() {
    let home = Home::new();
    let all = ["LAO 2023 27.5", "VEN 2023 12.5", "SOM 2023 25.5", "KEN 2023 17.5"];
    assert_eq!(numbers(&home, &file("f1")), all);
    for (name, ours) in
        [("Egypt, Arab Rep.", "Egypt"), ("U.S.", "United States"), ("Corée du Sud", "Korea")]
    {
        let output = home.command("run --country").arg(name).output().unwrap();
        assert_says(&String::from_utf8_lossy(&output.stdout), &[ours]);
        let mut dashboard = home.kenya();
        let screen = dashboard.press("c").write(name).press("Enter").screen();
        assert_says(screen.lines().next().unwrap(), &[ours]);
    }
    home.refuses("run --country Corée", &["unknown country"]);
}

#[test]
fn a_sam_runs_as_a_workbook_with_a_code_column_or_rounded() {
    let home = Home::new();
    let gdp = |case| {
        number(&home.rows(&format!("run --model ramsey --set sam={}", file(case)))[0], "real_gdp")
    };
    assert_near(gdp("g1") / gdp("g2"), 1.0, 1e-9);
    // The third is the same economy in a money that is worth 7.3 of the first.
    assert_near(gdp("g1") / gdp("g3"), 446_541.0 / 61_170.0, 1e-3);
}

#[test]
fn lost_rows_and_cells_are_never_lost_in_silence() {
    let home = Home::new();
    home.write(
        "s.csv",
        "country,year,investment\nPeru,2023,19\n\"Kenya,2022,18\nKenya,2023,17.5\n",
    );
    home.refuses("data import s.csv", &["line 3 opens a quote"]);

    let mut book = Workbook::new();
    for (name, value) in [("Old", 30.0), ("Plan", 17.5)] {
        let sheet = book.add_worksheet().set_name(name).unwrap();
        sheet
            .write_row(0, 0, ["year", "investment"])
            .unwrap()
            .write_row(1, 0, [2023.0, value])
            .unwrap();
        sheet.set_hidden(name == "Old").set_active(name == "Plan").write(2, 0, 2024).unwrap();
        sheet.write(2, 1, Formula::new("B2+1").set_result("UNSOLVED")).unwrap();
    }
    let unsolved = rezipped(&book.save_to_buffer().unwrap(), |xml| {
        xml.replace(" t=\"str\"", "").replace("<v>UNSOLVED</v>", "")
    });
    home.write("s.xlsx", unsolved);
    assert_eq!(input(&home, "KEN", "s.xlsx", "investment"), "17.5");
    let said = report(&home, "s.xlsx --country KEN");
    assert_says(&said, &["hidden sheet \"Old\"", "1 cell in the sheet \"Plan\" with a formula"]);
}

#[test]
fn a_rural_rate_is_not_the_nation_s() {
    let home = Home::new();
    let sheet = |area| {
        format!(
            "ref_area.label,indicator.label,sex.label,classif1.label,classif2.label,time,obs_value\n\
         Kenya,\"Labour force participation rate by sex, age and rural / urban areas (%)\",Sex: Female,Age: 15-64,Area type: {area},2021,61.5\n"
        )
    };
    home.write("rural.csv", sheet("Rural"));
    assert_says(&report(&home, "rural.csv"), &["nothing is kept", "Rural"]);
    home.write("all.csv", sheet("National"));
    assert_says(&report(&home, "all.csv"), &["female participation: Kenya"]);
}

#[test]
fn packed_files_long_titles_and_escape_codes() {
    let home = Home::new();
    let inner = |case| std::fs::read(file(case)).unwrap();
    home.write("a.zip", zipped(&[("folder/plan.xlsx", inner("d1"))]));
    assert_eq!(input(&home, "KEN", "a.zip", "tfp_growth"), "{ 2023 = 1.2, 2030 = 2 }");
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), Default::default());
    packed.write_all(&inner("d1")).unwrap();
    home.write("a.xlsx.gz", packed.finish().unwrap());
    assert_eq!(numbers(&home, "a.xlsx.gz --country KEN"), ["KEN 2023 1.2", "KEN 2030 2"]);
    home.write("sam.zip", zipped(&[("readme.txt", b"A SAM".to_vec()), ("sam.csv", inner("g2"))]));
    home.ok("run --model ramsey --set sam=sam.zip");

    home.write("s.csv", "A title\n".repeat(59) + "country;year;investment\nKenya;2023;17,5\n");
    assert_eq!(numbers(&home, "s.csv"), ["KEN 2023 17.5"]);
    home.write(
        "s.csv",
        "country,year,investment,\u{1b}[2Jx\nKenya,2023,17.5,1\n\u{1b}]0;y\u{7},2023,1,\u{1b}[H\n",
    );
    assert!(!report(&home, "s.csv").contains(['\u{1b}', '\u{7}']));
}

#[test]
fn a_sheet_s_extent_and_an_archive_s_depth_have_limits() {
    let home = Home::new();
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    sheet.write_row(0, 0, ["year", "investment"]).unwrap().write_row(1, 0, [2023.0, 17.5]).unwrap();
    sheet.write_with_format(1_048_575, 16_383, 1, &Format::new()).unwrap();
    home.write("corner.xlsx", book.save_to_buffer().unwrap());
    assert_eq!(input(&home, "KEN", "corner.xlsx", "investment"), "17.5");
    home.refuses(&format!("data import {}", file("h2")), &["limit of 8 million cells"]);
    home.write("a.zip", zipped(&[("b.zip", zipped(&[("c.csv", "year,gini\n2023,40\n")]))]));
    home.refuses("data import a.zip", &["archive within an archive"]);
}

#[test]
fn what_would_change_is_shown_before_anything_is_kept() {
    let home = Home::new();
    let shown = home.ok(&format!("data show {} --country Kenya", file("e9")));
    assert_says(&shown, &["What it would change for Kenya", "16.4", "17.5"]);

    let mut dashboard = home.kenya();
    let asked = dashboard.press("I").paste(&file("e9")).press("Enter").settle().screen();
    assert_says(&asked, &["Keep this import?", "Kenya", "was 16.4", "now 17.5"]);
    dashboard.press("n");
    assert!(home.rows("data list").is_empty());
    assert_near(at(&dashboard.scenario().run().unwrap(), "investment", 2023), 16.357, 1e-9);

    let asked = dashboard.press("I").paste(&file("b2")).press("Enter").settle().screen();
    assert_says(&asked, &["changes nothing for Kenya", "replace"]);
    dashboard.press("r").settle().press("y");
    assert_eq!(input(&home, "KEN", "", "investment"), "28");
}

#[test]
#[ignore = "needs publishers' own downloads, in the folder that DOWNLOADS names"]
fn real_downloads_of_the_harder_kinds() {
    let (home, folder) = (Home::new(), std::env::var("DOWNLOADS").unwrap());
    let cases = [
        ("imf_portal_WEO_6.0.0.csv", "", "KEN 2024 52.444"),
        ("imf-dm-export-20240408.xls", "", "LBN 2022 171.2"),
        ("data360_WB_WDI_SP_POP_TOTL_excerpt.csv", "", "ZMB 2015 16399089"),
        ("WPP2019_POP_F01_1_TOTAL_POPULATION_BOTH_SEXES.xlsx", "", "KEN 2050 91575.092"),
        ("datahub_population.csv", "--indicator population", "BRA 2018 206107261"),
        ("r_WDI_wdi.csv", "--indicator population --column pop", "KEN 2021 53005614"),
        ("pwt1001.dta", "", "KEN 2019 227564.0625"),
    ];
    for (name, flags, spot) in cases {
        let read = numbers(&home, &format!("{folder}/{name}"));
        assert!(read.iter().any(|number| number == spot), "{name}");
        assert!(
            !name.starts_with("imf-dm")
                || !read.iter().any(|number| number.starts_with("LBN 2023"))
        );
        assert_says(&report(&home, &format!("{folder}/{name} {flags}")), &["Imported as"]);
    }
}

#[test]
fn a_slipped_decimal_point_draws_a_warning() {
    let home = Home::new();
    home.write("s.csv", "country,year,investment,Female labour force participation\nBGD,2022,30.7,38\nBGD,2023,3.07,39\n");
    assert_says(
        &report(&home, "s.csv"),
        &["3.07 for Bangladesh in 2023", "female participation: Bangladesh"],
    );
}
