//! The growth model's poverty lines and surveys.

use crate::support::*;

fn poverty(code: &str, settings: &str, year: i32) -> Option<f64> {
    country("ltgm", code, settings).run().unwrap().value(code, "poverty", year)
}

#[test]
fn in_the_surveys_year_the_estimate_is_near_the_world_banks_rate() {
    // The World Bank's own rates at $3.00 a day.
    for (code, year, published) in [("KEN", 2022, 46.4), ("BRA", 2023, 3.8)] {
        assert_near(
            poverty(code, &format!("poverty_at=3; start_year={year}"), year).unwrap(),
            published,
            0.7,
        );
    }
}

#[test]
fn any_line_can_be_taken() {
    // Kenya's median was $3.21 a day in 2022.
    assert_near(poverty("KEN", "poverty_at=3.21; start_year=2022", 2022).unwrap(), 50.0, 0.15);
    for typed in ["4.2", "'$4.20'", "4.20"] {
        assert_eq!(poverty("KEN", &format!("poverty_at={typed}"), 2040), poverty("KEN", "", 2040));
    }
    assert_eq!(poverty("KEN", "poverty_at=national", 2023), Some(38.6));
    for typed in ["0", "-3", "extreme", "5000"] {
        Home::new().refuses(
            &format!("run --country KEN --set poverty_at={typed}"),
            &["poverty_at", "dollars a day", "national"],
        );
    }
}

#[test]
fn a_line_above_nearly_everyone_stays_so() {
    assert!(poverty("KEN", "poverty_at=100", 2050).unwrap() > 99.9);
    assert_near(poverty("MWI", "poverty_at=1000", 2050).unwrap(), 100.0, 1e-6);
}

#[test]
fn a_published_rate_is_carried_to_a_later_first_year() {
    let later = poverty("KEN", "poverty_at=national; start_year=2040", 2050).unwrap();
    assert_near(later, poverty("KEN", "poverty_at=national", 2050).unwrap(), 1e-4);
}

#[test]
fn the_default_line_is_the_income_groups() {
    let home = Home::new();
    for (code, line) in [("UGA", "3.00"), ("IND", "4.20"), ("BRA", "8.30"), ("CHL", "8.30")] {
        assert_eq!(parameter(&home, &format!("--country {code}"), "poverty_at")["value"], line);
    }
}

#[test]
fn a_country_with_no_survey_has_no_figure() {
    for (code, settings) in [("SAU", ""), ("SAU", "poverty_at=national"), ("ERI", ""), ("ARG", "")]
    {
        assert_eq!(poverty(code, settings, 2030), None, "{code}");
    }
    assert_says(
        &Home::new().run("run --country ARG").err,
        &["Poverty is not shown", "to national"],
    );
    let social = country("social", "ERI", "").run().unwrap();
    assert_eq!(social.value("ERI", "poverty", 2030), None);
    assert!(at(&social, "literacy", 2050) > at(&social, "literacy", 2023));
    assert!(poverty("ERI", "poverty_rate=50", 2030).is_some());
}

#[test]
fn a_figure_shows_its_line_and_its_surveys_year() {
    let home = Home::new();
    let measure = "$4.20 a day, 2022 survey";
    for command in ["run --country KEN", "run --model social --country KEN"] {
        assert_says(&home.ok(command), &[measure]);
    }
    assert_says(
        &home.ok("run --country TZA --set poverty_at=national"),
        &["national line, 2018 survey"],
    );
    assert_says(&home.kenya().resize(120, 40).press(". .").screen(), &[measure]);
    // A rate that the user gives is not the survey's.
    assert!(!home.ok("run --country KEN --set poverty_rate=20").contains("survey"));
}

#[test]
fn an_imported_rate_serves_for_its_own_line_alone() {
    let home = Home::new();
    home.write("pip.csv", "Country Code,Series Code,2021\nKEN,SI.POV.NAHC,30\n");
    let rate =
        |more| parameter(&home, &format!("--country KEN --data pip.csv {more}"), "poverty_rate");
    assert_eq!(rate("")["value"], "30");
    assert_near(
        number(&rate("--set poverty_at=4.2"), "value"),
        poverty("KEN", "", 2023).unwrap(),
        1e-9,
    );
}

#[test]
fn every_table_and_chart_gives_the_line_and_the_surveys_year() {
    let (home, measure) = (Home::new(), "$8.30 a day, 2019 survey");
    let mut dashboard = home.dashboard(country("ltgm", "FJI", ""));
    assert_says(&dashboard.screen(), &["Poverty, %", measure]);
    assert_says(&dashboard.resize(120, 40).press("g").screen(), &[measure]);
    dashboard.resize(80, 24).press("g Tab Tab");
    for _ in 0..35 {
        let screen = dashboard.press("Down").screen();
        let rows: Vec<&str> = screen.lines().skip_while(|line| !line.contains(" Paths ")).collect();
        for pair in rows
            .windows(2)
            .filter(|pair| pair[0].contains("Poverty, %") || pair[0].contains("in poverty"))
        {
            assert_says(pair[1], &[measure]);
        }
    }
    for command in ["run --country FJI", "run --country FJI --model social"] {
        let printed = home.ok(command);
        assert_says(
            printed.lines().find(|line| line.starts_with("Poverty, %")).unwrap(),
            &[measure],
        );
    }
}
