//! Taking results out.

use calamine::{Data, Reader, Xlsx};

use crate::support::*;

const EXAMPLES: [&str; 5] = [
    "kenya-investment-push",
    "--model social --country GHA",
    "--model convergence --set outlook=convergence --set end_year=2035",
    "--model ramsey",
    "--model world --set end_year=2024 --set extra_tariff.usa.chn.all=20",
];

#[test]
fn every_model_exports_every_kind() {
    let home = Home::new();
    for scenario in EXAMPLES {
        for kind in ["csv", "json", "xlsx", "svg", "html"] {
            home.ok(&format!("export {scenario} -o out.{kind} --force"));
        }
        assert_eq!(home.read("out.csv"), home.ok(&format!("run {scenario} --format csv")));
        assert_eq!(home.read("out.json"), home.ok(&format!("run {scenario} --format json")));
        assert!(!home.read("out.svg").contains("NaN") && home.read("out.svg").contains("<path"));
        assert_says(&home.read("out.html"), &["<svg", "Assumptions"]);
    }
}

#[test]
fn a_frozen_scenario_keeps_its_numbers_when_the_data_change() {
    let home = Home::new();
    let rows = ["KEN", "GHA", "USA", "CHN"].map(|code| {
        format!("{code},2019,30,45,90,9000,60,0.6\n{code},2023,33,47,95,9900,61,0.7\n")
    });
    home.write(
        "new.csv",
        format!(
            "code,year,investment,gini,population,gdp_per_capita,literacy,tfp_growth\n{}",
            rows.concat()
        ),
    );
    for scenario in EXAMPLES {
        home.ok(&format!("export {scenario} -o frozen.toml --force"));
        let before = home.rows(&format!("run {scenario}"));
        let moved = home.rows(&format!("run {scenario} --data new.csv"));
        assert!(moved != before || scenario.contains("ramsey"), "{scenario}");
        let after = home.rows("run frozen.toml --data new.csv");
        assert_eq!(before.len(), after.len());
        for (before, after) in before.iter().zip(&after) {
            for column in before.keys().filter(|column| before[*column] != after[*column]) {
                assert_near(
                    number(after, column),
                    number(before, column),
                    1e-7 * (1.0 + number(before, column).abs()),
                );
            }
        }
    }
}

#[test]
fn users_text_stays_text() {
    let home = Home::new();
    home.write("a.toml", "name = '=1+1 <script>'\ndescription = '<img src=x>'\ncountry = 'KEN'\n[inputs]\ninvestment = 30\npoverty_line = '=SUM(A1)'\n");
    for kind in ["svg", "html"] {
        home.ok(&format!("export a.toml -o a.{kind}"));
        let page = home.read(&format!("a.{kind}"));
        assert!(
            page.contains("&lt;script&gt;") && !page.contains("<script") && !page.contains("<img")
        );
    }
    home.ok("export a.toml -o a.xlsx");
    let mut book: Xlsx<_> = calamine::open_workbook(home.path("a.xlsx")).unwrap();
    assert_eq!(
        book.sheet_names(),
        ["Summary", "Assumptions", "Input paths", "Paths", "Comparison", "Baseline"]
    );
    for name in book.sheet_names() {
        assert!(book.worksheet_formula(&name).unwrap().is_empty());
    }
    let assumptions = book.worksheet_range("Assumptions").unwrap();
    assert!(assumptions.rows().any(|row| row[1] == Data::String("=SUM(A1)".into())));
    assert!(assumptions.rows().any(|row| row[1] == Data::Float(30.0) && row[3] == "scenario file"));
    let archive = zip::ZipArchive::new(std::fs::File::open(home.path("a.xlsx")).unwrap()).unwrap();
    assert!(archive.index_for_name("xl/charts/chart1.xml").is_some());
}

#[test]
fn nothing_is_overwritten_without_asking() {
    let home = Home::new();
    let path = home.write("mine.csv", "precious");
    home.refuses("export kenya-baseline -o mine.csv", &["--force"]);
    home.refuses("export kenya-baseline -o mine.pdf", &[".xlsx"]);
    let mut dashboard = home.kenya();
    dashboard.press("e").write("csv").press("Enter").write(&path).press("Enter");
    assert_says(&dashboard.screen(), &["Overwrite?"]);
    assert_eq!(home.read("mine.csv"), "precious");
    dashboard.press("y");
    assert!(home.read("mine.csv").starts_with("region,year,"));
}
