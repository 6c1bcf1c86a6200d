//! Reading users' files. Every fixture is made up, in the shape of a publisher's download.

use crate::support::*;

const WDI: &str = "\u{feff}\"Data Source\",\"World Development Indicators\",\n\n\"Last Updated Date\",\"2025-01-01\",\n\n\
\"Country Name\",\"Country Code\",\"Indicator Name\",\"Indicator Code\",\"2021\",\"2022\",\"2023\",\n\
\"Kenya\",\"KEN\",\"Gross capital formation (% of GDP)\",\"NE.GDI.TOTL.ZS\",\"\",\"21.5\",\"22.25\",\n\
\"World\",\"WLD\",\"Gross capital formation (% of GDP)\",\"NE.GDI.TOTL.ZS\",\"1\",\"2\",\"3\",\n";

const PIP: &str = "country_name,country_code,reporting_year,reporting_level,welfare_type,poverty_line,headcount,gini\n\
Kenya,KEN,2021,urban,consumption,2.15,0.1,0.3\nKenya,KEN,2021,national,income,2.15,0.2,0.5\n\
Kenya,KEN,2021,national,consumption,2.15,0.25,0.41\n";

fn shown(home: &Home, arguments: &str) -> Vec<(String, String, f64)> {
    let rows = home.rows(&format!("data show {arguments}"));
    rows.iter()
        .map(|row| (row["country"].clone(), row["year"].clone(), number(row, "value")))
        .collect()
}

fn workbook() -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().write(0, 0, "About these data").unwrap();
    let sheet = book.add_worksheet();
    sheet
        .write_row(2, 0, ["Series Code", "Country Name", "2021 [YR2021]", "2022 [YR2022]"])
        .unwrap();
    sheet.write_row(3, 0, ["NE.GDI.TOTL.ZS", "Kenya", ".."]).unwrap();
    sheet.write(2, 4, 2023).unwrap().write_row(3, 3, [21.5, 22.25]).unwrap();
    book.save_to_buffer().unwrap()
}

#[test]
fn every_layout_and_quirk_gives_the_same_numbers_and_the_same_default() {
    let weo = "ISO\tCountry\tSubject Descriptor\tUnits\t2021\t2022\t2023\tEstimates Start After\r\n\
               KEN\tKenya\tTotal investment\tPercent of GDP\tn/a\t21.500\t22.250\t2023\r\n\r\nIMF, WEO\r\n";
    let texts = [
        WDI.to_owned(),
        WDI.to_lowercase(),
        WDI.replace("\",\"", "\";\"").replace("\",\n", "\"\n").replace(".5", ",5").replace(".25", ",25"),
        "Series Code,Country Code,2021 [YR2021],2022 [YR2022],2023 [YR2023],Mean\nNE.GDI.TOTL.ZS,KEN,..,21.5,22.25,9\n,,\nData from database: WDI\n".into(),
        "Time,Time Code,Country Name,Investment [NE.GDI.TOTL.ZS]\n2022,YR2022,Kenya,21.5\n\n2023,YR2023,Kenya,22.25\n".into(),
        "Series Code,Time,Kenya [KEN],World [WLD]\nNE.GDI.TOTL.ZS,2022,21.5,1\nNE.GDI.TOTL.ZS,2023,22.25,1\n".into(),
        "My notes\n\nCOUNTRY;Year;Investment;Remark\nkenya;2022;21,5 %;firm\nKENYA;2023;22,25 %;draft\n".into(),
        weo.into(),
    ];
    let mut files: Vec<Vec<u8>> = texts.map(String::into_bytes).into();
    files.push(weo.encode_utf16().flat_map(u16::to_le_bytes).collect());
    files.push(
        [weo.replace(".500", ",5").replace(".250", ",250").as_bytes(), b"C\xf4te\r\n"].concat(),
    );
    files.push(zipped(&[
        ("Metadata_Country.csv", "Country Code,Year,x\nKEN,2000,1\n"),
        ("API.csv", WDI),
    ]));
    files.push(workbook());
    for (place, file) in files.iter().enumerate() {
        let home = Home::new();
        home.write("data.xls", file);
        let expected = [("KEN".into(), "2022".into(), 21.5), ("KEN".into(), "2023".into(), 22.25)];
        assert_eq!(shown(&home, "data.xls"), expected, "file {place}");
        let investment = parameter(&home, "--country KEN --data data.xls", "investment");
        assert_eq!(number(&investment, "value"), 22.25, "file {place}");
        assert_says(&investment["source"], &["(import data)", "2023"]);
    }
}

#[test]
fn publishers_series_arrive_in_our_units() {
    let ilo = "ref_area.label,indicator.label,sex.label,classif1.label,time,obs_value\n\
        Kenya,Labour force participation rate by sex and age (%),Sex: Female,\"Age (Youth, adults): 15-64\",2021,61.5\n\
        Kenya,Labour force participation rate by sex and age (%),Sex: Female,\"Age (Youth, adults): 15+\",2021,55\n";
    let pwt = "countrycode,year,labsh,rnna,rgdpna,rtfpna\nKEN,2022,0.5,300,100,1\nKEN,2023,0.55,330,110,1.02\n";
    let cases = [
        (PIP, "poverty_rate", 25.0),
        (PIP, "gini", 41.0),
        (ilo, "female_participation", 61.5),
        (pwt, "labor_share", 55.0),
        (pwt, "capital_output", 3.0),
        (
            "Entity,Code,Year,Gini coefficient\nKenya,KEN,2021,0.44\nKenya (rural),,2021,0.3\n",
            "gini",
            44.0,
        ),
        (
            "LocID,Location,Variant,Time,PopTotal\n404,Kenya,High,2023,70000\n404,Kenya,Medium,2023,60000\n",
            "population",
            60.0,
        ),
        (
            "Country Code,Series Code,2023\nKEN,NY.GNP.PCAP.CD,\"2,110.5\"\n",
            "gni_per_capita",
            2110.5,
        ),
        (
            "Country Code,Series Code,2023\nKEN,BX.KLT.DINV.CD.WD,3\nKEN,NY.GDP.MKTP.CD,200\n",
            "fdi",
            1.5,
        ),
    ];
    for (file, key, expected) in cases {
        let home = Home::new();
        home.write("a.csv", file);
        let row = parameter(
            &home,
            "--country KEN --set participation=by-sex --set capital_output=international --data a.csv",
            key,
        );
        assert_near(number(&row, "value"), expected, 1e-9);
    }
}

#[test]
fn surveyed_participation_sets_the_convergence_models_workers() {
    let home = Home::new();
    let rows = |rate| {
        format!(
            "Labour force participation rate by sex and age (%)\nReference area,Sex,Time,15-24,25+\nKenya,Female,2022,{rate},{rate}\nKenya,Male,2022,{rate},{rate}\n"
        )
    };
    let workers = |rate| {
        home.write("ilo.csv", rows(rate));
        number(&home.rows("run --model convergence --region KEN --data ilo.csv")[0], "labor")
    };
    assert_near(workers(80) / workers(40), 2.0, 1e-9);
}

#[test]
fn econmap_sets_the_world_models_targets() {
    let home = Home::new();
    home.write("map.csv", "name,code_wb,variable,unit,y2019,y2020,y2021\nChina,CHN,GDP,million current USD,1,5,9\nChina,CHN,GDP,million constant 2005 USD,100,104,109.2\n");
    let rows = home.rows("run --model world --set end_year=2021 --region chn --data map.csv");
    assert_near(number(&rows[2], "real_gdp") / number(&rows[0], "real_gdp"), 1.092, 1e-6);
}

#[test]
fn an_own_sheet_that_reaches_ahead_is_a_path() {
    let home = Home::new();
    home.write("down.csv", "2023,20\n2033,30\n");
    home.write("across.csv", ",2023,2033\nInvestment,20,30\n");
    for arguments in ["down.csv --indicator investment", "across.csv"] {
        let rows = home.rows(&format!("run --country NPL --data {arguments}"));
        assert_near(number(&rows[5], "investment"), 25.0, 1e-9);
    }
    home.refuses("data import down.csv --country NPL", &["--indicator"]);
    home.refuses("data import across.csv", &["--country"]);
}

#[test]
fn own_sheets_as_people_write_them() {
    let home = Home::new();
    let read = |sheet: &str, key, year: usize| {
        home.write("s.csv", sheet);
        number(&home.rows("run --country UGA --data s.csv")[year - 2023], key)
    };
    let stacked = "Year,Investment rate (%)\n2023,20\n2024e,21\n\nYear,TFP growth\n2025*,1.5\n2026 (proj.),1.6\n";
    assert_eq!(
        [read(stacked, "investment", 2026), read(stacked, "tfp_growth", 2026).round()],
        [21.0, 2.0]
    );
    assert_eq!(
        read(
            "Country,Year,Investment\nKenya,2023,10\n,2024,11\nUganda,2023,30\n,2024,25\n",
            "investment",
            2024
        ),
        25.0
    );
    assert_near(read("Year,Population (thousands)\n2023,48000\n", "population", 2023), 48.0, 1e-9);
    let refused = [
        ("Year,FDI (US$ million)\n2023,15\n", "its own unit"),
        ("Year,Unit,FDI\n2023,US$ million,15\n", "its own unit"),
        ("Year,Investment\n2015-2020,20\n", "\"2015-2020\" on line 2"),
        ("Year,Investment\n2023,20,5\n", "more cells"),
        ("Year,Investment\n2023,20%\n2024,0.21\n", "mixes"),
    ];
    for (sheet, why) in refused {
        home.write("s.csv", sheet);
        home.refuses("data import s.csv --country UGA", &[why]);
    }
}

#[test]
fn what_is_ambiguous_names_the_flag_that_settles_it() {
    let home = Home::new();
    home.write("mark.csv", "country;year;gni_per_capita\nKenya;2023;1,234\n");
    home.refuses("data show mark.csv", &["line 2", "1,234", "--decimal"]);
    assert_eq!(shown(&home, "mark.csv --decimal point")[0].2, 1234.0);
    assert_eq!(shown(&home, "mark.csv --decimal comma")[0].2, 1.234);

    home.write("lines.csv", format!("{PIP}Kenya,KEN,2021,national,consumption,3.65,0.6,0.41\n"));
    home.refuses("data import lines.csv", &["$2.15 and $3.65", "--poverty-line"]);
    let arguments = "--country KEN --data lines.csv --poverty-line 3.65";
    assert_eq!(number(&parameter(&home, arguments, "poverty_rate"), "value"), 60.0);
    assert_eq!(parameter(&home, arguments, "poverty_line")["value"], "$3.65 a day");

    home.write("unit.csv", "country,year,investment\nKenya,2023,0.25\n");
    home.refuses("data import unit.csv", &["--unit fraction"]);
    let investment =
        parameter(&home, "--country KEN --data unit.csv --unit fraction", "investment");
    assert_eq!(number(&investment, "value"), 25.0);
}

#[test]
fn what_cannot_be_right_or_only_looks_similar_is_not_used() {
    let home = Home::new();
    home.write("pwt.csv", "countrycode,year,labsh,delta\nKEN,2022,1,0.04\nKEN,2023,0,4.5\n");
    assert_says(
        &home.run("data import pwt.csv").err,
        &["\"labor share\" is rounded", "450 for Kenya in 2023"],
    );
    home.write("fixed.csv", WDI.replace("TOTL", "FTOT").replace("Gross cap", "Gross fixed cap"));
    home.write("ilo.csv", "ref_area.label,indicator.label,sex.label,classif1.label,time,obs_value\nKenya,Informal employment rate,Sex: Female,15-64,2019,90\n");
    for file in ["fixed.csv", "ilo.csv"] {
        assert_says(&home.ok(&format!("data import {file}")), &["nothing is kept", "Skipped"]);
    }
    home.write("pwt.dta", "<stata_dta><header>");
    home.refuses("data import pwt.dta", &["damaged or cut short"]);
}

#[test]
fn imports_are_kept_listed_recorded_and_missed() {
    let home = Home::new();
    home.write("wdi.csv", WDI);
    home.write("other.csv", "country,year,gini\nNepal,2022,33\n");
    assert_says(
        &home.ok("data import wdi.csv other.csv"),
        &["Read", "Used    investment: Kenya, 2022-2023", "World"],
    );
    home.write("wdi.csv", &zipped(&[("a.csv", WDI)])[..150]);
    home.refuses("data import wdi.csv", &["damaged"]);
    let names: Vec<_> = home.rows("data list").iter().map(|row| row["name"].clone()).collect();
    assert_eq!(names, ["other", "wdi"]);

    let mut dashboard = home.kenya();
    home.write("wdi.csv", WDI);
    dashboard
        .press("I Enter")
        .write(home.path("wdi.csv").to_str().unwrap())
        .press("Enter")
        .settle()
        .press("y");
    assert_says(&dashboard.screen(), &["Imported: wdi.csv", "investment: Kenya"]);
    dashboard.press("Esc s").write("mine").press("Enter");
    assert_says(&home.read("scenarios/mine.toml"), &["imports = [\"wdi\"]"]);
    assert_eq!(number(&home.rows("run mine")[0], "investment"), 22.25);
    assert_eq!(home.ok("data remove wdi"), "Removed wdi.\n");
    assert_says(&home.run("run mine").err, &["imported data that are not here (wdi)"]);
}

#[test]
fn the_dashboard_asks_how_an_ambiguous_file_is_meant() {
    let home = Home::new();
    let path = home.write("unit.csv", "year,investment\n2023,0.25\n");
    let mut dashboard = home.kenya();
    dashboard.press("I").paste(&path).press("Enter").settle();
    assert_says(&dashboard.screen(), &["0.25 means 25%", "0.25 means 0.25%"]);
    dashboard.press("Enter").settle().press("y");
    assert_eq!(at(&dashboard.scenario().run().unwrap(), "investment", 2030), 25.0);
}

#[test]
fn limits_are_stated() {
    let home = Home::new();
    std::fs::File::create(home.path("huge.csv")).unwrap().set_len(3 << 30).unwrap();
    home.refuses("data import huge.csv", &["limit of 2048 MB"]);
    let mut bomb = zipped(&[("a.csv", WDI)]);
    let directory = bomb.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    bomb[directory + 24..directory + 28].copy_from_slice(&(3_u32 << 30).to_le_bytes());
    home.write("bomb.zip", bomb);
    home.refuses("data import bomb.zip", &["limit of 2048 MB, unpacked"]);
    home.write("line.csv", "x".repeat(6 << 20));
    home.refuses("data import line.csv", &["4 MB"]);
}

#[test]
fn cells_pasted_into_the_path_editor_make_a_path() {
    let pastes = [
        "20\t21.5\t23\r\n",
        "20\n21,5\n23\n",
        "Year\tInvestment\n2023\t20%\n2025\t23%",
        "Year\t2023\t2025\nKenya\t20\t23",
    ];
    for pasted in pastes {
        let home = Home::new();
        let results =
            home.kenya().press("p").paste(pasted).press("Enter").scenario().run().unwrap();
        for (year, value) in [(2023, 20.0), (2024, 21.5), (2040, 23.0)] {
            assert_near(at(&results, "investment", year), value, 1e-9);
        }
    }
    assert_says(&Home::new().kenya().press("p").paste("20\n0.25").screen(), &["2024", "25"]);
}

/// `SOURCES.md` there lists spot values under each file's name: `- Spot: what, which = value`.
#[test]
#[ignore = "needs publishers' own downloads, in the folder that DOWNLOADS names"]
fn real_downloads_give_their_spot_values() {
    let (home, folder) = (Home::new(), std::env::var("DOWNLOADS").unwrap());
    let sources = std::fs::read_to_string(format!("{folder}/SOURCES.md")).unwrap();
    let (countries, mut checked) = (home.rows("countries"), 0);
    for section in sources.split("\n## ").skip(1) {
        let file = section.lines().next().unwrap();
        let rows = home.rows(&format!("data show {folder}/{file} --all-areas"));
        for spot in section.lines().filter_map(|line| line.strip_prefix("- Spot: ")) {
            let (what, value) = spot.rsplit_once(" = ").unwrap();
            let value =
                if value.contains('.') { value.replace(',', "") } else { value.replace(',', ".") };
            let (area, rest) = what.split_once(", ").unwrap();
            let area =
                countries.iter().find(|row| row["name"] == area).map_or(area, |row| &row["iso3"]);
            let is_year = |word: &&str| {
                word.trim_start_matches('y').get(..4).is_some_and(|y| y.parse::<u16>().is_ok())
            };
            let (year, words): (Vec<&str>, Vec<&str>) =
                rest.split(", ").flat_map(|w| w.split(" / ")).partition(is_year);
            let is_it = |row: &&Row| {
                (row["country"] == area || area == "World")
                    && year[0].contains(&row["year"])
                    && words.iter().all(|word| {
                        row["indicator"].contains(word) || word.to_lowercase().ends_with("value")
                    })
            };
            let mut found = rows.iter().filter(is_it).map(|row| number(row, "value"));
            match value.parse::<f64>().unwrap() {
                missing if missing.is_nan() => assert_eq!(found.next(), None, "{file}: {spot}"),
                value => {
                    assert!(found.any(|read| (read / value - 1.0).abs() < 1e-13), "{file}: {spot}")
                }
            }
            checked += 1;
        }
    }
    assert!(checked > 0, "SOURCES.md lists no spot value");
}
