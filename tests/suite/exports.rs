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
        book.sheet_names()[6..],
        ["Assumptions", "Input paths", "Paths", "Comparison", "Baseline"]
    );
    for name in book.sheet_names() {
        let formulas = book.worksheet_formula(&name).unwrap();
        assert_eq!(formulas.is_empty(), !name.starts_with("Live"));
        assert!(
            formulas
                .cells()
                .all(|(.., formula)| !formula.contains("script") && !formula.contains("SUM"))
        );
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

/// The corners of the first line with this name, in years and values, by the axes' own labels.
fn plotted(svg: &str, name: &str) -> Vec<(f64, f64)> {
    let chart = svg.split("<g ").nth(1).unwrap();
    let between = |line: &str, from: &str, to: char| {
        line.split_once(from).unwrap().1.split(to).next().unwrap().to_owned()
    };
    let axis = |anchor: &str, coordinate: &str, offset: f64| {
        let tick = |line: &str| {
            let value: f64 = between(line, "\">", '<').replace('k', "e3").parse().unwrap();
            (between(line, coordinate, '"').parse::<f64>().unwrap() - offset, value)
        };
        let ticks: Vec<_> = chart.lines().filter(|line| line.contains(anchor)).map(tick).collect();
        let (first, last) = (ticks[0], ticks[ticks.len() - 1]);
        move |at: f64| first.1 + (at - first.0) * (last.1 - first.1) / (last.0 - first.0)
    };
    let (year, value) = (axis("\"middle\"", " x=\"", 0.0), axis("\"end\"", " y=\"", 4.0));
    let path = chart.lines().find(|line| line.contains(&format!("<title>{name}<"))).unwrap();
    let corner = |corner: &str| {
        let (x, y) = corner.split_once(' ').unwrap();
        (year(x.parse().unwrap()), value(y.parse().unwrap()))
    };
    between(path, "d=\"M", '"').split('L').map(corner).collect()
}

/// Income of 1,000 that grows by a tenth a year, against a base that stands still.
#[test]
fn a_chart_plots_its_values_where_its_axes_say() {
    let home = Home::new();
    let still = "base = 'textbook-economy'\n[inputs]\nend_year = 2033\ntarget_growth_per_capita";
    home.write("still.toml", format!("{still} = 0"));
    home.write("s.toml", "base = 'still'\n[inputs]\ntarget_growth_per_capita = 10\ntfp_growth = 6");
    home.ok("export s.toml -o s.svg --series gdp_per_capita");
    for (name, growth) in [("s", 1.1_f64), ("still", 1.0)] {
        let corners = plotted(&home.read("s.svg"), name);
        assert_eq!(corners.len(), 11);
        for (years, (year, income)) in (0..).zip(corners) {
            assert_near(year, f64::from(2023 + years), 0.01);
            assert_near(income, 1000.0 * growth.powi(years), 2.0);
        }
    }
}

#[test]
fn every_scenario_on_screen_and_the_history_reach_the_exports() {
    let home = Home::new();
    home.write("scenarios/bold.toml", "name = 'Bold'\ncountry = 'KEN'\n[inputs]\ninvestment = 40");
    home.write("scenarios/meek.toml", "name = 'Meek'\ncountry = 'KEN'\n[inputs]\ninvestment = 10");
    let mut dashboard = home.dashboard(example("kenya-investment-push"));
    for name in ["Bold", "Meek"] {
        dashboard.press("o").write(name).press("Tab Enter");
    }
    for kind in ["svg", "html", "xlsx"] {
        let path = home.path(&format!("out.{kind}")).display().to_string();
        dashboard.press("e").write(kind).press("Enter").write(&path).press("Enter");
    }
    let bold = at(
        &open(&home.path("scenarios/bold.toml").display().to_string()).unwrap().run().unwrap(),
        "gdp_per_capita",
        2050,
    );
    let svg = home.read("out.svg");
    assert_near(plotted(&svg, "Bold").pop().unwrap().1, bold, 15.0);
    // Kenya's income in 2023 by PWT 11.0, at the end of a line from 2010.
    let history = plotted(&svg, "history");
    assert_near(history[0].0, 2010.0, 0.02);
    assert_near(history[history.len() - 1].1, 5695.0, 15.0);
    assert_says(&home.read("out.html"), &["Meek vs Baseline", "<title>history<"]);

    let mut book: Xlsx<_> = calamine::open_workbook(home.path("out.xlsx")).unwrap();
    assert_eq!(book.sheet_names()[12..], ["Baseline", "1 bold", "2 meek"]);
    let summary = book.worksheet_range("Summary").unwrap();
    let mut numbers = summary.rows().skip_while(|row| row[0] != "Year");
    assert_eq!(
        numbers.next().unwrap()[..6],
        ["Year", "Kenya: investment push", "Kenya: baseline", "Bold", "Meek", "history"]
    );
    assert_eq!(numbers.find(|row| row[0] == 2050.0).unwrap()[3], bold);
}
