//! A country study: reforms, the table, and income groups as goals.

use growthpath::internals::Dashboard;

use crate::support::*;

/// One figure of the built-in tables, read here without the program.
pub fn recorded(indicator: &str, country: &str, year: usize) -> f64 {
    let tables = [
        include_str!("../../data/2026/indicators.csv"),
        include_str!("../../data/2025/indicators.csv"),
    ];
    let start = format!("{indicator},{country},");
    let row = tables.iter().flat_map(|table| table.lines()).find(|row| row.starts_with(&start));
    let cells: Vec<&str> = row.unwrap().split(',').collect();
    cells[4].split(' ').nth(year - cells[3].parse::<usize>().unwrap()).unwrap().parse().unwrap()
}

pub fn value(dashboard: &Dashboard, series: &str, year: i32) -> f64 {
    at(&dashboard.scenario().run().unwrap(), series, year)
}

pub fn find<'a>(rows: &'a [Row], wanted: &[(&str, &str)]) -> &'a Row {
    let is_it = |row: &&Row| wanted.iter().all(|(column, value)| row[*column] == *value);
    rows.iter().find(is_it).unwrap_or_else(|| panic!("no row has {wanted:?}"))
}

#[test]
fn mistakes_get_a_clear_message() {
    let home = Home::new();
    let cases = [
        ("history --country ETH --periods 2023,2013", "out of order: 2013 comes after 2023"),
        ("history --country ETH --periods 2013", "periods need 2"),
        ("history --country ETH --periods 2013,soon", "\"soon\" is not a year"),
        ("history --country ETH --periods 1920,2000", "run from 1950 to 2023"),
        ("history --country TUV", "no capital or employment for Tuvalu"),
        ("compare ethiopia-study --periods 2023,2070", "results end in 2050"),
        ("peers --country ETH --peers VNM,Atlantis", "unknown country \"Atlantis\""),
        ("peers --country ETH --peers CUB", "Cuba is left out"),
        ("peers --country ETH --peers KOR1900-1920", "no data on GDP per capita"),
        ("peers --country ETH --peers KOR2000-1980", "not a span of years"),
        ("peers --country ETH --peers ETH", "not its own peer"),
        ("run ethiopia-study --reform bold", "unknown reform"),
    ];
    for (arguments, why) in cases {
        home.refuses(arguments, &[why]);
    }
    let files = [
        (
            "[inputs]\ninvestment = 'like Korea 1950-1960'",
            "South Korea in 1950-1960 has no data on investment; its figures run from 1980",
        ),
        ("[inputs]\nlabor_share = '60 by 2030'", "does not vary by year"),
        ("[inputs]\ninvestment = '26 by 2020'", "must come after 2023"),
        ("[inputs]\ninvestment = 26 by 2030", "straight quotes"),
        ("periods = [2030, 2020]", "line 2: the years of the periods are out of order"),
        (
            "[[reform]]\nname = 'A'\ninputs.end_year = 2060",
            "line 3: reform \"A\": end_year is the same throughout",
        ),
        ("[[reform]]\nname = 'A'\n[[reform]]\nname = 'a'", "line 5: the study already has \"a\""),
    ];
    for (text, why) in files {
        home.write("s.toml", format!("country = 'ETH'\n{text}\n"));
        home.refuses("run s.toml", &[why]);
    }
}

#[test]
fn a_ramp_starts_in_the_present_year_and_leaves_the_past_alone() {
    let (before, after) = (
        country("ltgm", "ETH", "").run().unwrap(),
        country("ltgm", "ETH", "tfp_growth=3 by 2030").run().unwrap(),
    );
    for year in 2023..=2026 {
        assert_eq!(at(&after, "gdp_per_capita", year), at(&before, "gdp_per_capita", year));
    }
    assert_near(
        at(&after, "tfp_growth", 2028),
        (at(&before, "tfp_growth", 2026) + 3.0) / 2.0,
        1e-9,
    );
    assert_near(at(&after, "tfp_growth", 2050), 3.0, 1e-9);

    let home = Home::new();
    home.write("a.toml", "country = 'ETH'\n[inputs]\ninvestment = 20\n");
    home.write("b.toml", "base = 'a'\n[inputs]\ninvestment = '30 by 2036'\n");
    home.write("c.toml", "base = 'b'\n[inputs]\ninvestment = '45 by 2041 from 2031'\n");
    let rows = home.rows("run c.toml");
    assert_eq!(
        [2026, 2031, 2036].map(|year| number(&rows[year - 2023], "investment").round()),
        [20.0, 25.0, 35.0]
    );

    for keys in ["Enter", "p"] {
        let mut dashboard = home.dashboard(country("ltgm", "ETH", ""));
        dashboard.press(keys).write("26 by 2030").press("Enter");
        assert_near(value(&dashboard, "investment", 2028), (22.169 + 26.0) / 2.0, 1e-9);
        assert_near(
            value(dashboard.press("Right"), "investment", 2028),
            (22.169 + 26.5) / 2.0,
            1e-9,
        );
    }
    let family =
        with(defaults("convergence", None).unwrap(), "investment.KEN=40 by 2030").run().unwrap();
    assert!(
        family.value("KEN", "gdp", 2050)
            > defaults("convergence", None).unwrap().run().unwrap().value("KEN", "gdp", 2050)
    );
}

#[test]
fn where_only_change_counts_one_number_starts_a_ramp() {
    let mut dashboard = Home::new().dashboard(country("ltgm", "IND", "participation=by-sex"));
    let before = value(&dashboard, "gdp_per_capita", 2050);
    dashboard.press("/").write("women who work").press("Enter Enter").write("60").press("Enter");
    assert!(value(&dashboard, "gdp_per_capita", 2050) > 1.05 * before);
    assert_says(&dashboard.screen(), &["50→60"]);
}

#[test]
fn up_to_six_reforms_branch_from_the_scenario_on_screen() {
    let mut dashboard = Home::new().kenya();
    for number in 1..=6 {
        dashboard.press("N Enter Enter").write(&format!("{} by 2030", 20 + number)).press("Enter");
    }
    assert_says(&dashboard.press("N").screen(), &["up to 6 reforms", "7/7: Reform 6"]);
    let goals = [(); 7].map(|()| value(dashboard.press("]"), "investment", 2030).round());
    assert_eq!(goals, [16.0, 21.0, 22.0, 23.0, 24.0, 25.0, 26.0]);
    assert_says(
        &dashboard.resize(160, 50).screen(),
        &["o 13,161 Baseline", "Reform 1", "Reform 5"],
    );

    // What the baseline changes flows through, and the last year is everyone's.
    dashboard
        .press("] Down Enter")
        .write("2")
        .press("Enter ] /")
        .write("last year")
        .press("Enter Right ]");
    assert_near(value(&dashboard, "tfp_growth", 2051), 2.0, 1e-9);
    dashboard.press("E").write("remove").press("Enter");
    assert_says(&dashboard.screen(), &["2/6: Reform 1"]);
    assert_says(&dashboard.press("u").screen(), &["3/7: Reform 2"]);
}

#[test]
fn a_period_s_value_compounds_averages_or_ends() {
    let home = Home::new();
    let rows = home.rows("compare ethiopia-study kenya-baseline --periods 2013,2023,2030");
    let paths = csv_rows(
        &String::from_utf8(
            home.command("run ethiopia-study --format csv --reform")
                .arg("moderate reform")
                .output()
                .unwrap()
                .stdout,
        )
        .unwrap(),
    );
    let of = |series, from| {
        number(
            find(&rows, &[("scenario", "Moderate reform"), ("series", series), ("from", from)]),
            "value",
        )
    };
    let income = |year: usize| number(&paths[year - 2023], "gdp_per_capita");
    assert_near(
        of("growth_per_capita", "2023"),
        100.0 * ((income(2030) / income(2023)).powf(1.0 / 7.0) - 1.0),
        1e-9,
    );
    assert_near(of("gdp_per_capita", "2023"), income(2030), 1e-9);
    assert_near(
        of("investment", "2023"),
        22.169 + (28.0 - 22.169) * (1.0 + 2.0 + 3.0 + 4.0) / 4.0 / 7.0,
        1e-9,
    );
    let past = recorded("gdp_per_capita", "ETH", 2023) / recorded("gdp_per_capita", "ETH", 2013);
    assert_near(of("growth_per_capita", "2013"), 100.0 * (past.powf(0.1) - 1.0), 1e-9);
    assert_eq!(find(&rows, &[("region", "KEN")])["scenario"], "Kenya: baseline");
    assert!(
        home.ok("compare kenya-baseline kenya-investment-push --format csv")
            .starts_with("region,year,series,a,b,")
    );
}

#[test]
fn each_gain_is_split_and_a_switch_gets_no_credit() {
    let home = Home::new();
    let (totals, parts) =
        (home.rows("compare ethiopia-study"), home.rows("compare ethiopia-study --parts"));
    for (series, to) in
        [("growth_per_capita", "2030"), ("growth_per_capita", "2050"), ("gdp_per_capita", "2050")]
    {
        let total = |scenario| {
            number(
                find(&totals, &[("scenario", scenario), ("series", series), ("to", to)]),
                "value",
            )
        };
        let is_part = |row: &&Row| {
            row["scenario"] == "Ambitious reform" && row["series"] == series && row["to"] == to
        };
        assert_near(
            parts.iter().filter(is_part).map(|row| number(row, "value")).sum(),
            total("Ambitious reform") - total("Baseline"),
            1e-8,
        );
    }
    assert!(parts.iter().all(|row| row["key"] != "participation"));
    let explained = home.rows("explain india-women-at-work");
    assert_eq!(number(find(&explained, &[("key", "participation")]), "contribution"), 0.0);

    let screen =
        home.dashboard(example("ethiopia-study")).resize(120, 30).press("3").settle().screen();
    assert_says(
        &screen,
        &["Income 2050", "from women who work", "Upper-middle", "not by 2050", "2047"],
    );
}

#[test]
fn the_table_works_for_every_model() {
    let home = Home::new();
    let cases = [
        ("social", "education_share", "25 by 2030"),
        ("convergence", "outlook", "downside"),
        ("ramsey", "tariff", "3"),
        ("world", "extra_tariff.usa.chn.manufacturing", "25 by 2028"),
    ];
    for (model, key, typed) in cases {
        let end = if model == "world" { "end_year = 2030" } else { "" };
        let country = if model == "social" { "country = 'UGA'" } else { "" };
        let text = format!(
            "model = '{model}'\n{country}\n[inputs]\n{end}\n[[reform]]\nname = 'Change'\ninputs.{key} = '{typed}'\n"
        );
        let path = home.write("s.toml", text);
        assert_says(&home.ok("compare s.toml"), &["Baseline", "Change", "  from "]);
        assert_says(
            &home.dashboard(open(&path).unwrap()).settle().press("] 3").settle().screen(),
            &["Change", "  from "],
        );
    }
}

#[test]
fn an_income_group_as_a_goal_takes_the_least_that_gets_there() {
    let home = Home::new();
    let needed = number(
        &home.rows("seek --country KEN --vary tfp_growth --goal income_group@2040=upper-middle")[0],
        "value",
    );
    let group = |tfp: f64| {
        at(
            &country("ltgm", "KEN", &format!("tfp_growth={tfp}")).run().unwrap(),
            "income_group",
            2040,
        )
    };
    assert_eq!([group(needed - 1e-4), group(needed)], [2.0, 3.0]);
    home.refuses(
        "seek --country BRA --vary tfp_growth --goal income_group@2040=upper-middle",
        &["already reached"],
    );

    let mut dashboard = home.kenya();
    dashboard
        .press("Down a Enter Enter")
        .write("Upper-middle by 2040")
        .press("Enter")
        .settle()
        .press("=");
    assert_near(value(&dashboard, "gni_per_capita", 2040), 4495.0, 0.05);
    assert_eq!(value(&dashboard, "income_group", 2040), 3.0);
    assert_says(&dashboard.screen(), &["| upper-middle -"]);
}

#[test]
fn a_study_is_saved_and_opens_again_whole() {
    let home = Home::new();
    let mut dashboard = home.kenya();
    dashboard
        .press("N")
        .write("Push")
        .press("Enter Enter")
        .write("like VNM by 2030")
        .press("Enter");
    dashboard
        .press("3 Enter")
        .write("2010 2023 2035")
        .press("Enter 2 Enter")
        .write("Ghana, Korea 1980-2000");
    dashboard.press("Enter s").write("Ours").press("Enter");
    let text = home.read("scenarios/ours.toml");
    assert_says(
        &text,
        &[
            "peers = [\"GHA\", \"KOR 1980-2000\"]",
            "periods = [2010, 2023, 2035]",
            "[[reform]]",
            "investment = \"like VNM by 2030\"",
        ],
    );
    let path = home
        .write("scenarios/ours.toml", text.replace("investment =", "# Our guess\ninvestment ="));

    let mut again = home.dashboard(open(&path).unwrap());
    assert_says(&again.press("3").settle().screen(), &["2023-35", "Push"]);
    assert_says(&again.press("2").settle().screen(), &["Your peers", "Ghana"]);
    again.press("Esc ] Down Right s Enter q");
    assert!(again.has_quit());
    assert_says(&home.read("scenarios/ours.toml"), &["# Our guess", "tfp_growth = "]);
    home.ok("export ours -o frozen.toml");
    assert_eq!(home.rows("compare frozen.toml"), home.rows("compare ours"));
}

#[test]
fn another_country_s_line_is_labelled() {
    let home = Home::new();
    home.write("scenarios/bold.toml", "name = 'Bold'\ncountry = 'KEN'\n[inputs]\ninvestment = 40");
    let mut dashboard = home.kenya();
    dashboard.press("o").write("Bold").press("Tab Enter c").write("Nepal").press("Enter");
    assert_says(&dashboard.screen(), &["x 24,553", " Kenya: ", " Bold "]);
    dashboard.press("x o").write("Bold").press("Tab Down Enter");
    assert_says(&dashboard.screen(), &["o 24,553", " Kenya: ", " Bold "]);
}

#[test]
fn a_study_of_indonesia_takes_under_60_keys_besides_names() {
    let home = Home::new();
    let report = home.path("report.html").display().to_string();
    // Each step's keys, what it types, and the name that it types.
    let steps = [
        ("c", "", "Indonesia"),
        ("Enter 1 2 N", "", "Moderate"),
        ("Enter Enter", "35 by 2030", ""),
        ("Enter N", "", "Ambitious"),
        ("Enter Down Enter", "2 by 2030", ""),
        ("Enter 3 s", "", "Indonesia study"),
        ("Enter e Down Enter", "", &report),
        ("Enter", "", ""),
    ];
    let (mut dashboard, mut count) = (home.kenya(), 0);
    for (keys, typed, name) in steps {
        dashboard.press(keys).settle().write(typed).write(name);
        count += keys.split(' ').count() + typed.len();
    }
    assert_eq!(count, 39);
    assert_says(&dashboard.screen(), &["Exported", "Ambitious", "from TFP growth"]);
    let page = home.read("report.html");
    let headings = [
        "Ambitious: GDP per capita",
        "Where growth came from",
        ">Peers<",
        ">Assumptions<",
        "35.0 by 2030",
        "Results by period",
        ">Charts<",
        ">Annex<",
    ];
    assert!(headings.map(|heading| page.find(heading).expect(heading)).is_sorted());
}

#[test]
fn the_past_stays_in_view_and_no_other_model_s_projection_is_passed_off() {
    let home = Home::new();
    home.write("s.toml", "country = 'BGD'\nperiods = [2025, 2035]\n");
    assert_says(&home.ok("history s.toml"), &["2013-23", "2025-35, projected"]);
    assert!(!home.ok("history --model convergence --country GHA").contains("projected"));
    let mut seek = home.command("seek s.toml --vary investment --goal");
    assert_says(&Output::of(seek.arg("upper-middle by 2045")).out, &["As it is, it gets there in"]);

    let mut dashboard = home.dashboard(defaults("convergence", None).unwrap());
    let screen = dashboard.press("N Enter /").write("who converges").press("Enter Right").screen();
    assert_says(&screen, &["by strict test"]);
}
