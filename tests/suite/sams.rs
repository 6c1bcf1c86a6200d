//! Published SAMs in the Ramsey model. The small one is invented, and worked through by hand.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;

use crate::support::*;

/// Each payer, and what it pays to whom. Value added is 90 + 180 + 40.
const PAYMENTS: &str = "\
amaiz cmach 10 flab-n 40 flab-p 10 flnd 10 fcap 30
amach cmaiz 20 flab-n 10 flab-p 30 flab-s 30 fcap 110
apadm cmach 10 flab-p 10 flab-s 20 fcap 10
cmaiz amaiz 90 trc 5 row 10 mtax 1
cmach amach 200 row 60 mtax 6 stax 14
cpadm apadm 50
trc cmach 5
flab-n hhd-r1 50
flab-p hhd-r1 20 hhd-u5 30
flab-s hhd-u5 50
flnd hhd-r1 10
fcap ent 150
ent hhd-u5 110 s-i 20 gov 20
hhd-r1 amaiz 10 cmaiz 36 cmach 34
hhd-u5 cmaiz 20 cmach 136 s-i 44
gov cpadm 50
mtax gov 7
stax gov 14
s-i cmaiz 8 cmach 60 dstk 2
dstk cmaiz 2
row cmaiz 20 cmach 25 hhd-u5 10 gov 9 s-i 6";
const GDP: f64 = 310.0;
const RUN: &str = "run --model ramsey --set sam=sam.csv";

/// By payer and receiver.
type Cells = BTreeMap<(String, String), f64>;

fn cells(changes: &str) -> Cells {
    let mut cells = Cells::new();
    for line in PAYMENTS.lines().chain(changes.split(';')) {
        let words: Vec<&str> = line.split_whitespace().collect();
        for pair in words.get(1..).unwrap_or_default().chunks(2) {
            *cells.entry((words[0].into(), pair[0].into())).or_default() +=
                pair[1].parse::<f64>().unwrap();
        }
    }
    cells.retain(|_, value| *value != 0.0);
    cells
}

fn wide(cells: &Cells, show: impl Fn(f64) -> String) -> String {
    let codes: BTreeSet<&str> = cells.keys().flat_map(|(by, to)| [&**by, &**to]).collect();
    let across: String = codes.iter().map(|code| format!("{code},")).collect();
    let mut text = format!("2019 Social Accounting Matrix for South Sudan,Code,{across}total\n");
    for to in &codes {
        let paid = |by: &&str| cells.get(&(by.to_string(), to.to_string())).copied();
        let row: String = codes.iter().map(|by| paid(by).map_or("".into(), &show) + ",").collect();
        text += &format!("Name of {to},{to},{row}{}\n", show(codes.iter().filter_map(paid).sum()));
    }
    text + ",,,\n"
}

fn long(cells: &Cells) -> String {
    let rows = cells.iter().map(|((by, to), value)| format!("2015,{to},{by},{value}\n"));
    "Kenya (millions)\nYear,Receiver,Payer,Value\n".to_owned() + &rows.collect::<String>()
}

fn home_with(changes: &str) -> Home {
    let home = Home::new();
    home.write("sam.csv", wide(&cells(changes), |value| value.to_string()));
    home
}

fn looked_up(rows: &[Row], column: &str, start: &str, wanted: &str) -> f64 {
    number(rows.iter().find(|row| row[column].starts_with(start)).expect(start), wanted)
}

fn assert_balanced_growth(rows: &[Row], gdp: f64, within: f64) {
    assert_near(number(&rows[0], "real_gdp") / gdp, 1.0, within);
    rows[1..].iter().for_each(|row| assert_near(number(row, "gdp_growth"), 3.02, 1e-6));
}

#[test]
fn an_interest_rate_that_does_not_fit_is_told_the_range() {
    let home = Home::new();
    for rate in [2.0, 9.5, 14.3] {
        let run = format!("run --model ramsey --set interest_rate={rate}");
        home.refuses(&run, &["cannot be fitted", "fits from 9.6 to 14.2"]);
    }
    for rate in [9.6, 14.2] {
        home.ok(&format!("run --model ramsey --set interest_rate={rate} --set initial_capital=30"));
    }
    // 3.02 + 7.02 × 80 / 130, and 3.02 + 7.02 × 80 / 70.
    home_with("").refuses(&format!("{RUN} --set interest_rate=12.5"), &["from 7.4 to 11.0"]);
}

#[test]
fn the_dashboard_does_not_call_another_countrys_model_south_africas() {
    let home = home_with("");
    for name in ["", "name = \"Mine\"\n"] {
        let text = format!("{name}model = \"ramsey\"\n[inputs]\nsam = \"sam.csv\"\n");
        let mut dashboard = home.dashboard(open(&home.write("mine.toml", text)).unwrap());
        let screen = dashboard.settle().press("n").screen();
        assert_says(screen.lines().next().unwrap(), &["Ramsey model of South Sudan"]);
        assert_says(&screen, &["Ramsey model of South Sudan, after"]);
        assert!(!screen.contains("model of South Africa"), "{screen}");
    }
}

#[test]
fn ifpris_codes_run_untouched_on_their_own_balanced_path() {
    let home = home_with("");
    let rows = home.rows(RUN);
    assert_eq!((&*rows[0]["region"], &*rows[0]["year"]), ("SSD", "2019"));
    assert_balanced_growth(&rows, GDP, 1e-9);
    assert_near(number(&rows[0], "tariff_equivalent"), 10.0, 1e-9);
    assert!(home.ok(RUN).starts_with("Ramsey model of South Sudan\n"));
    let interest = (3.02 + 7.02 * 80.0 / 130.0 + 3.02 + 7.02 * 80.0 / 70.0) / 2.0;
    // Transfers pay for 19 of the trade deficit of 25.
    assert_near(number(&rows[0], "foreign_debt"), -6.0 / (interest / 100.0 - 0.0302), 1e-6);
    assert_balanced_growth(&home.rows(&format!("{RUN} --set start_year=2020")), GDP * 1.0302, 1e-9);
}

#[test]
fn the_folds_are_those_worked_by_hand() {
    let home = home_with("");
    let sam = home.rows(&format!("{RUN} --table sam"));
    for (to, by, billions) in [
        ("com_modern", "act_traditional", 15.0),
        ("act_traditional", "com_traditional", 85.0),
        ("act_modern", "rest_of_world", 25.0),
        ("sales_taxes", "act_modern", 14.0),
        ("com_traditional", "saving_investment", 10.0),
        ("hh_poor", "import_tariffs", 7.0 * 50.0 / GDP),
        ("hh_capitalist", "rest_of_world", 25.0),
    ] {
        assert_near(looked_up(&sam, "account", to, by), 1e3 * billions, 1e-6);
    }
    let folds = home.rows(&format!("{RUN} --table folds"));
    for (what, amount) in [
        ("Margins", 5.0),
        ("Home", 10.0),
        ("Government", 50.0),
        ("Enterprises", 150.0),
        ("Product taxes", 14.0),
        ("Exports", 45.0),
        ("Stocks", 2.0),
        ("Foreign", 19.0),
    ] {
        assert_near(looked_up(&folds, "what", what, "percent_of_gdp"), 100.0 * amount / GDP, 1e-9);
    }
}

#[test]
fn what_the_model_has_no_place_for_is_folded_and_keeps_gdp() {
    for (changes, what, amount) in [
        ("amaiz flnd -10 fcap 10; flnd hhd-r1 -10; fcap hhd-r1 10", "Land, assumed", 40.0 / 3.0),
        ("amach flnd 4 fcap -4; flnd ent 4; fcap ent -4", "Land outside", 4.0),
        ("row cpadm 3; cpadm row 3", "Trade in government", 6.0),
        ("cmaiz amaiz -7 amach 7; cmach amach -7 amaiz 7", "Output of another", 14.0),
        ("amach row 5 cmaiz -5; cmaiz row -5", "Activities' own imports", 5.0),
        ("dstk cmaiz -12; s-i dstk -12; hhd-u5 s-i -12 cmaiz 12", "Negative investment", -2.0),
    ] {
        let home = home_with(changes);
        assert_balanced_growth(&home.rows(RUN), GDP, 1e-9);
        let folds = home.rows(&format!("{RUN} --table folds"));
        assert_near(looked_up(&folds, "what", what, "amount"), amount, 1e-9);
    }
}

#[test]
fn an_empty_cell_of_wages_solves_under_a_shock() {
    let rows = home_with("").rows(&format!("{RUN} --set labor_elasticity=0.7 --set tariff=30"));
    assert!(number(&rows[10], "total_trade") < 115.0 * 1.0302_f64.powi(10));
}

#[test]
fn rounding_is_scaled_away_and_a_real_gap_is_refused() {
    let home = home_with("amach cmaiz 1; acott flab-n 1");
    assert_balanced_growth(&home.rows(RUN), GDP, 0.01);
    let folds = home.rows(&format!("{RUN} --table folds"));
    assert_near(looked_up(&folds, "what", "Largest gap", "amount"), 1.0, 1e-9);
    home_with("amach cmaiz 30").refuses(RUN, &["sam.csv", "amach receives 30 less than it pays"]);
}

#[test]
fn thousands_separators_lists_gzip_and_workbooks_are_read() {
    let home = Home::new();
    let grouped = |value: f64| match value as i64 * 10 {
        large if large >= 1000 => format!("\"{},{:03}\"", large / 1000, large % 1000),
        small => small.to_string(),
    };
    home.write("sam.csv", wide(&cells(""), grouped));
    assert_balanced_growth(&home.rows(RUN), 10.0 * GDP, 1e-9);

    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(long(&cells("")).as_bytes()).unwrap();
    home.write("sam.csv.gz", packed.finish().unwrap());
    let rows = home.rows(&format!("{RUN}.gz"));
    assert_eq!((&*rows[0]["region"], &*rows[0]["year"]), ("KEN", "2015"));
    assert_balanced_growth(&rows, GDP / 1e3, 1e-9);

    let mut workbook = rust_xlsxwriter::Workbook::new();
    workbook.add_worksheet().write(0, 0, "Notes").unwrap();
    let sheet = workbook.add_worksheet();
    for (row, line) in (3..).zip(wide(&cells(""), |value| value.to_string()).lines()) {
        for (column, cell) in (1..).zip(line.split(',')) {
            match cell.parse::<f64>() {
                Ok(value) => sheet.write(row, column, value).unwrap(),
                Err(_) => sheet.write(row, column, cell).unwrap(),
            };
        }
    }
    workbook.save(home.path("sam.xlsx")).unwrap();
    assert_balanced_growth(&home.rows("run --model ramsey --set sam=sam.xlsx"), GDP, 1e-9);
}

#[test]
fn other_codes_need_a_table_of_accounts() {
    let home = Home::new();
    home.write("sam.csv", long(&cells("")).replace("hhd-", "Menage_").replace("amaiz", "farms"));
    home.refuses(RUN, &["3 accounts", "Menage_r1", "farms", "sam_accounts"]);
    let run = format!("{RUN} --set sam_accounts=roles.csv");
    home.write("roles.csv", "account,role\nmenage_*,household\nfarms,act_traditional\n");
    home.refuses(&run, &["roles.csv", "line 2", "\"households\"?"]);
    home.write("roles.csv", "menage_*,households\nfarms,act_traditional\n");
    assert_balanced_growth(&home.rows(&run), GDP / 1e3, 1e-9);
    home.write("roles.csv", home.ok(&format!("{run} --table accounts --format csv")));
    assert_balanced_growth(&home.rows(&run), GDP / 1e3, 1e-9);
}

#[test]
fn what_is_no_sam_is_refused() {
    let home = Home::new();
    let sam = long(&cells(""));
    for (text, says) in [
        ("a,b\n1,2\n".into(), "no SAM is found"),
        (sam.replace("Receiver,Payer", "Payer,Receiver"), "rows must receive"),
        (sam.replace("flab-s", "flab-p"), "an account for skilled"),
        (sam.replace(",200", ",many"), "\"many\" under cmach is not a number"),
        (sam.replacen("2015", "2016", 1), "several years"),
    ] {
        home.write("sam.csv", text);
        home.refuses(RUN, &[says]);
    }
}

#[test]
fn a_loss_of_aid_lowers_consumption() {
    let home = home_with("");
    let inputs = "sam = 'sam.csv'\nforeign_transfers = { 2019 = 6.129, 2025 = 0 }";
    home.write("s.toml", format!("model = 'ramsey'\n[inputs]\n{inputs}"));
    // 286 is consumed in the SAM, and 19 a year is lost in the end.
    let consumed = number(&home.rows("run s.toml")[0], "consumption_spending");
    assert!((240.0..275.0).contains(&consumed), "{consumed}");
}

/// Each GDP is the sum of what the file's activities pay to its factors.
#[test]
#[ignore = "needs the folder that DOWNLOADS names"]
fn real_downloads_of_sams_start_at_their_own_gdp() {
    let (home, folder) = (Home::new(), std::env::var("DOWNLOADS").unwrap());
    let manual = include_str!("../../docs/ramsey.md");
    home.write("jrc.csv", manual.split("```csv\n").nth(1).unwrap().split("```").next().unwrap());
    for (file, region, gdp, highest_rate) in [
        ("IFPRI_SAM_ETH_2022_SAM.csv", "ETH", 7128.0, "to 12.5"),
        ("IFPRI_SAM_PHL_2018_SAM.csv", "PHL", 17336.0, "to 10.9"),
        ("JRC_SAM_Ghana_2015.csv.gz --set sam_accounts=jrc.csv", "GHA", 121.841, "to 8.8"),
    ] {
        let run = format!("run --model ramsey --set sam={folder}/sams/{file}");
        let rows = home.rows(&run);
        assert_eq!(rows[0]["region"], region);
        assert_balanced_growth(&rows, gdp, 0.01);
        home.ok(&format!("{run} --set tariff=30"));
        home.refuses(&format!("{run} --set interest_rate=20"), &[highest_rate]);
    }
}

#[test]
fn real_incomes_and_trade_start_at_the_sams() {
    let first = &home_with("").rows(RUN)[0];
    for (series, value) in [
        ("real_income_poor", 50.0 + 21.0 * 50.0 / GDP),
        ("real_consumption", 286.0),
        ("exports", 45.0),
        ("imports", 70.0),
    ] {
        assert_near(number(first, series), value, 1e-6);
    }
    assert_eq!(first["actual_trade"], "");
}
