//! How charts, pages and messages look, and what the mouse does.

use growthpath::internals::Dashboard;

use crate::support::*;

fn is_braille(glyph: char) -> bool {
    ('\u{2801}'..='\u{28ff}').contains(&glyph)
}

/// The rows of a zoomed chart's plot, to the right of its axis.
fn plot(dashboard: &mut Dashboard) -> Vec<Vec<char>> {
    let screen = dashboard.screen();
    let rows = screen.lines().skip(2).take_while(|row| !row.contains("----+----"));
    rows.map(|row| row.chars().skip_while(|glyph| !"|+".contains(*glyph)).skip(1).collect())
        .collect()
}

/// The column and row at which `words` start.
fn place_of(dashboard: &mut Dashboard, words: &str) -> (u16, u16) {
    let screen = dashboard.screen();
    let place =
        |(row, line): (u16, &str)| Some((line[..line.find(words)?].chars().count() as u16, row));
    (0..).zip(screen.lines()).find_map(place).unwrap_or_else(|| panic!("no {words} in:\n{screen}"))
}

#[test]
fn a_line_is_unbroken_from_history_to_its_name() {
    for keys in ["Tab z", "Tab z ."] {
        let mut dashboard = Home::new().dashboard(country("ltgm", "ZWE", ""));
        let rows = plot(dashboard.resize(120, 30).press(keys));
        let inked = |column: usize| -> Vec<usize> {
            (0..rows.len()).filter(|&row| rows[row][column] != ' ').collect()
        };
        for column in 1..85 {
            let (before, here) = (inked(column - 1), inked(column));
            assert!(
                before.iter().any(|a| here.iter().any(|b| a.abs_diff(*b) <= 1)),
                "{column}:\n{}",
                dashboard.screen()
            );
        }
        assert!(rows.iter().any(|row| row[90..].iter().collect::<String>().contains("Zimbabwe")));
    }
}

#[test]
fn every_scenario_has_its_name_and_shows_where_lines_lie_on_one_another() {
    let home = Home::new();
    let reform = |name, level| {
        format!("[[reform]]\nname = '{name}'\ninputs.investment = '{level} by 2045 from 2040'\n")
    };
    let path = home.write(
        "study.toml",
        format!("country = 'KEN'\n{}{}", reform("Thrift", 40), reform("Waste", 5)),
    );
    let mut dashboard = home.dashboard(open(&path).unwrap());
    assert_says(&dashboard.screen(), &["Baseline", "Thrift", "Waste"]);
    let rows = plot(dashboard.resize(120, 30).press("t t Tab z"));
    for (glyph, name) in [('x', "Thrift"), ('+', "Waste")] {
        // The three are one line until 2040.
        assert!(
            rows.iter().flat_map(|row| &row[..40]).filter(|cell| **cell == glyph).count() >= 8,
            "{name}"
        );
        assert!(rows.iter().any(|row| row[85..].iter().collect::<String>().contains(name)));
    }
}

#[test]
fn drivers_are_means_by_period() {
    let scenario = country("ltgm", "KEN", "fiscal=on");
    let results = scenario.run().unwrap();
    let mean = |key| (2031..=2040).map(|year| at(&results, key, year)).sum::<f64>() / 10.0;
    let mut dashboard = Home::new().dashboard(scenario);
    let row = |screen: &str, start: &str| {
        screen.lines().find(|line| line.contains(start)).unwrap().to_owned()
    };
    let screen = dashboard.press("w").screen();
    assert_says(&row(&screen, "│  2030-40"), &[&format!("{:.2}", mean("growth_per_capita"))]);
    assert_says(&row(&screen, "# investment"), &[&format!("{:.2}", mean("driver_investment"))]);
    assert!(!screen.contains("climate") && !screen.contains("2031"), "{screen}");
    let screen = dashboard.press("v").write("public debt").press("Enter w").screen();
    assert_says(&row(&screen, "= growth"), &[&format!("{:.2}", mean("debt_from_growth"))]);
}

#[test]
fn unicode_mode_reaches_every_picture_and_is_remembered() {
    let home = Home::new();
    let start = || home.dashboard(example("kenya-investment-push"));
    let pictures = [
        ("", "", '┤'),
        ("g", "", '┤'),
        ("w", "", '█'),
        ("1", "", '█'),
        ("p", "", '┤'),
        ("a", "fan", '▒'),
        ("a", "explain", '█'),
        ("a", "sweep two", '▓'),
        ("a", "backtest all", '•'),
    ];
    let draw = |keys, name: &str| {
        let answers = ["Enter", "Enter Enter", "Enter Enter Enter"]
            [usize::from(name.contains(' ')) + usize::from(name.contains("two"))];
        start()
            .resize(140, 40)
            .press(keys)
            .write(name)
            .press(if name.is_empty() { "" } else { answers })
            .settle()
            .screen()
    };
    for (keys, name, _) in pictures {
        let screen = draw(keys, name);
        assert!(!screen.contains(['█', '▒', '•']) && !screen.contains(is_braille), "{screen}");
    }
    home.write("settings.toml", "from_a_later_release = 1\n");
    start().press("#");
    assert_says(
        &home.read("settings.toml"),
        &["from_a_later_release = 1", "unicode_charts = true"],
    );
    for (keys, name, glyph) in pictures {
        let screen = draw(keys, name);
        assert!(screen.contains(glyph) && !screen.contains("-----"), "{keys} {name}:\n{screen}");
        assert!(glyph != '┤' || screen.contains(is_braille));
    }
    home.write("settings.toml", "unicode_charts = [");
    assert!(!start().screen().contains(is_braille));
}

#[test]
fn the_backtests_scatter_has_its_diagonal_and_names_the_largest_miss() {
    let home = Home::new();
    let miss = |row: &Row| (number(row, "projected") - number(row, "actual")).abs();
    let worst = home
        .rows("backtest --origin 2003 --years 20")
        .into_iter()
        .max_by(|a, b| miss(a).total_cmp(&miss(b)))
        .unwrap();
    let named =
        home.rows("countries").into_iter().find(|row| row["iso3"] == worst["region"]).unwrap();
    let mut dashboard = home.kenya();
    dashboard.resize(160, 45).press("# a").write("backtest all").press("Enter Enter").settle();
    let screen = dashboard.screen();
    assert_says(&screen, &["2003-2023", &named["name"], "the line is no miss"]);
    assert!(screen.chars().filter(|&glyph| is_braille(glyph)).count() > 40, "{screen}");
}

#[test]
fn help_leads_with_the_common_keys_and_pages_use_a_wide_screen() {
    let mut dashboard = Home::new().kenya();
    assert_says(
        &dashboard.press("?").screen(),
        &["Start here", "Adjust the input", "Choose a country", "Save", "Quit"],
    );
    let wide = dashboard.resize(200, 55).screen();
    assert_says(
        &wide,
        &["Start here", "Public debt: Can the government", "The mouse on or off", "This help"],
    );
    assert!(place_of(&mut dashboard, "This help").0 > 120);
    let models = dashboard.press("Esc m").screen();
    assert!(
        models.lines().any(|line| line.contains("World trade model") && line.contains('?')),
        "{models}"
    );
    let sources = dashboard.press("Esc z").screen();
    assert!(
        sources.lines().any(|line| line.contains("Labor share") && line.contains("PWT 11.0")),
        "{sources}"
    );
}

#[test]
fn notes_messages_and_reports_have_labels_and_no_keys() {
    let home = Home::new();
    let has_key = |text: &str| {
        text.as_bytes().windows(3).any(|word| {
            word[1] == b'_' && word[0].is_ascii_lowercase() && word[2].is_ascii_alphanumeric()
        })
    };
    let unset = |model| defaults(model, None).unwrap();
    for scenario in [
        country("ltgm", "ARG", "target_gdp_growth=3; tfp_growth=0.02; capital_output=latest"),
        country("ltgm", "KEN", "end_year=2000"),
        country("social", "SAU", "health_share=20; public_spending=500; spending_share=20"),
        country("social", "KEN", "education_share=70; health_share=70"),
        with(unset("convergence"), "transition_start.KEN=2030"),
        with(unset("ramsey"), "initial_capital=3"),
        with(unset("world"), "end_year=2022; extra_tariff.usa.usa.all=5"),
    ] {
        let mut dashboard = home.dashboard(scenario);
        let screen = dashboard.resize(120, 100).settle().press("n").screen();
        assert!(
            !has_key(&screen) && !screen.contains(" = \"") && !screen.contains(" = {"),
            "{screen}"
        );
    }
    assert_says(
        &home.dashboard(country("ltgm", "SAU", "")).resize(200, 40).press("n").screen(),
        &["\"Poverty today\"", "Press /"],
    );
    home.ok("export --model convergence -o world.html");
    let report = home.read("world.html");
    assert!(!has_key(report.rsplit(">Notes<").next().unwrap()), "{report}");
    assert!(!has_key(&home.run("run --model convergence").err));
}

#[test]
fn counts_are_whole_and_income_groups_have_names() {
    let (home, rising) = (Home::new(), "convergence-latest-rising");
    assert_eq!(
        parameter(&home, &format!("{rising} --set early_convergers=30.5"), "early_convergers")["value"],
        "31"
    );
    let swept = home.rows(&format!("sweep {rising} --vary early_convergers=0:61:3"));
    assert_eq!(swept[1]["early_convergers"], "31");

    let printed = home.ok("run --country KEN --series income_group");
    assert_eq!(printed.lines().last().unwrap().split_whitespace().last(), Some("upper-middle"));
    assert_eq!(home.rows("run --country KEN")[0]["income_group"], "2");
    let screen = home.kenya().press("v").write("income group").press("Enter").screen();
    assert_says(&screen, &["lo-mid +", "up-mid +"]);
    assert!(!screen.contains("1 low"), "{screen}");
}

#[test]
fn a_heading_follows_the_region_selected() {
    let mut dashboard = Home::new().dashboard(defaults("convergence", None).unwrap());
    for name in ["India", "Peru"] {
        let screen = dashboard.press("c").write(name).press("Enter").screen();
        assert_says(
            &screen,
            &[&format!("Catching up: {name}"), &format!("{name}: GDP per capita")],
        );
        assert!(!screen.contains("for Africa"), "{screen}");
    }
}

#[test]
fn switching_public_debt_on_charts_it() {
    let mut dashboard = Home::new().kenya();
    let screen = dashboard.press("/").write("public debt").press("Enter Right").screen();
    assert_says(&screen, &["┌ Public debt, % of GDP", "guide 70"]);
    assert_says(&dashboard.press("u").screen(), &["┌ GDP per capita"]);
}

#[test]
fn the_mouse_is_off_until_asked_and_then_selects_and_scrolls() {
    let home = Home::new();
    let mut dashboard = home.kenya();
    let (column, row) = place_of(&mut dashboard, "TFP growth");
    assert_says(&dashboard.click(column, row).screen(), &[">Investment"]);
    dashboard.press("M");

    let mut dashboard = home.kenya();
    dashboard.draw();
    assert_says(&dashboard.click(column, row).screen(), &[">TFP growth"]);
    assert_says(&dashboard.scroll(column, row).screen(), &[">Human capital"]);
    assert_says(
        &dashboard.scroll(60, 6).screen(),
        &["┌ Growth per capita", ">Human capital", "adjust"],
    );
    let (column, row) = place_of(&mut dashboard, "Poverty, %");
    assert_says(&dashboard.click(column, row).screen(), &["┌ Poverty"]);

    let (column, row) = place_of(dashboard.press("m"), "Global convergence");
    dashboard.click(column, row).draw();
    let (column, row) = place_of(dashboard.click(column, row).settle().resize(120, 40), "Qatar");
    assert_says(&dashboard.click(column, row).screen(), &["Qatar: GDP per capita"]);
}

#[test]
fn a_click_on_a_chart_reads_off_the_year_under_it() {
    let home = Home::new();
    let mut dashboard = home.kenya();
    let screen = dashboard.press("M").screen();
    let (row, axis) = screen.lines().enumerate().find(|(_, line)| line.contains("-2030-")).unwrap();
    // A year on the axis has its third digit at its place.
    let column = axis.split("2030").next().unwrap().chars().count() + 2;
    assert_says(&dashboard.click(column as u16, row as u16 - 3).screen(), &["│ 2030: "]);
}
