//! Where a country's growth came from, and the countries to compare it with.

use crate::study::{find, recorded, value};
use crate::support::*;

const PARTS: [&str; 4] = ["capital", "human_capital", "employment", "tfp"];

fn mean(indicator: &str, country: &str, years: std::ops::RangeInclusive<usize>) -> f64 {
    years.clone().map(|year| recorded(indicator, country, year)).sum::<f64>() / years.count() as f64
}

#[test]
fn a_past_year_is_accounted_for_as_by_hand() {
    let row = &Home::new().rows("history --country KOR --periods 1999,2000")[0];
    let change = |indicator| {
        100.0 * (recorded(indicator, "KOR", 2000) / recorded(indicator, "KOR", 1999)).ln()
    };
    let labor = mean("labor_share", "KOR", 1999..=2000) / 100.0;
    let skills = 100.0 * (recorded("human_capital_growth", "KOR", 2000) / 100.0).ln_1p();
    assert_near(number(row, "growth_per_capita"), change("gdp_per_capita"), 1e-9);
    assert_near(
        number(row, "capital"),
        (1.0 - labor) * (change("gdp_per_capita") + change("capital_output")),
        1e-9,
    );
    assert_near(
        number(row, "employment"),
        labor * (change("employment") - change("population")),
        1e-9,
    );
    assert_near(number(row, "human_capital"), labor * skills, 1e-9);
}

#[test]
fn every_country_s_parts_add_up_in_the_past_and_the_projection() {
    let rows = Home::new().rows("history --country all --periods 2013,2023,2050");
    assert!(rows.len() >= 2 * 170, "{}", rows.len());
    for row in &rows {
        assert_near(
            PARTS.iter().map(|part| number(row, part)).sum(),
            number(row, "growth_per_capita"),
            1e-9,
        );
    }
}

#[test]
fn the_projection_is_in_the_same_terms_with_capital_net() {
    let settings = "--country ETH --set labor_share=60 --set tfp_growth=1";
    let home = Home::new();
    let (row, paths) = (
        &home.rows(&format!("history {settings} --periods 2030,2040"))[0],
        home.rows(&format!("run {settings}")),
    );
    let capital = |year: usize| {
        number(&paths[year - 2023], "capital_output")
            * number(&paths[year - 2023], "gdp_per_capita")
    };
    assert_near(number(row, "capital"), 0.4 * 10.0 * (capital(2040) / capital(2030)).ln(), 1e-9);
    assert_near(number(row, "tfp"), 100.0 * 1.01_f64.ln(), 1e-9);

    let output = home.run("history --country ETH");
    assert_says(&output.out, &["2013-23", "2040-50, projected", "4.2~"]);
    assert_says(&output.err, &["~ rest on a stand-in for the labor share", "residual"]);
    let screen = home.dashboard(country("ltgm", "ETH", "")).press("1").settle().screen();
    assert_says(&screen, &["2013-23", "2040-50, projected", "# capital", "|####"]);
}

#[test]
fn peers_are_suggested_with_reasons_and_can_be_changed() {
    let home = Home::new();
    let shown = home.ok("peers --country ETH");
    assert_says(
        &shown,
        &[
            "Tanzania",
            "same region",
            "Vietnam in 1997-2017",
            "then grew 6.4% a year",
            "Income group",
        ],
    );
    let rows = home.rows("peers --country ETH --peers VNM,KOR1980-2000,IND");
    let investment = |region, role| {
        number(find(&rows, &[("region", region), ("role", role), ("key", "investment")]), "value")
    };
    let mut means = [
        mean("investment", "VNM", 2014..=2023),
        mean("investment", "KOR", 1980..=2000),
        mean("investment", "IND", 2014..=2023),
    ];
    assert_near(investment("VNM", "peer"), means[0], 1e-9);
    assert_near(investment("KOR", "peer"), means[1], 1e-9);
    means.sort_by(f64::total_cmp);
    assert_near(investment("peers", "upper-quartile"), (means[1] + means[2]) / 2.0, 1e-9);
    for group in ["sub-saharan-africa", "low-income"] {
        assert!(investment(group, "lower-quartile") < investment(group, "upper-quartile"));
    }
    for row in home.rows("countries") {
        assert!(
            home.dashboard(country("ltgm", &row["iso3"], ""))
                .press("2")
                .settle()
                .screen()
                .contains("has income of"),
            "{}",
            row["iso3"]
        );
    }
}

#[test]
fn peers_paths_are_lined_up_from_the_year_of_equal_income() {
    let home = Home::new();
    let rows = home.rows("peers --country ETH --peers VNM --paths gdp_per_capita --line-up");
    let start = find(&rows, &[("region", "VNM"), ("year", "2023")]);
    assert_eq!(
        (&*start["own_year"], number(start, "value")),
        ("1997", recorded("gdp_per_capita", "VNM", 1997))
    );
    assert_near(number(start, "value") / recorded("gdp_per_capita", "ETH", 2023), 1.0, 0.03);
    let mut dashboard = home.dashboard(country("ltgm", "ETH", ""));
    dashboard.press("2").settle().press("Enter").write("Vietnam, India").press("Enter").settle();
    assert_says(&dashboard.press("2").settle().screen(), &["x Vietnam", "+ India", "its past"]);
    assert_says(&dashboard.press("2").settle().screen(), &["Vietnam from 1997"]);
}

#[test]
fn an_input_can_be_like_a_peer_s_as_a_level_or_a_goal() {
    let (vietnam, korea) =
        (mean("investment", "VNM", 2014..=2023), mean("investment", "KOR", 1980..=2000));
    let investment = |typed: &str, year| {
        at(
            &country("ltgm", "ETH", &format!("investment={typed}")).run().unwrap(),
            "investment",
            year,
        )
    };
    assert_near(investment("like VNM", 2023), vietnam, 1e-9);
    assert_near(investment("like Korea in 1980-2000 by 2035", 2035), korea, 1e-9);
    assert_near(
        investment("upper quartile of VNM, KOR 1980-2000", 2030),
        vietnam.max(korea) - (vietnam - korea).abs() / 4.0,
        1e-9,
    );

    let home = Home::new();
    let mut dashboard = home.dashboard(country("ltgm", "ETH", ""));
    assert_says(
        &dashboard.press("d").write("like").screen(),
        &["Like Tanzania", "Like South Korea in 1970-1990"],
    );
    assert_says(&dashboard.press("Ctrl-u").write("upper").screen(), &["Peers' upper quartile"]);
    dashboard.press("Ctrl-u").write("another").press("Enter").write("Vietnam").press("Enter Enter");
    assert_eq!(value(&dashboard, "investment", 2026), 22.169);
    assert_near(value(&dashboard, "investment", 2035), vietnam, 1e-9);
    assert_says(&dashboard.screen(), &["Like Vietnam"]);
    dashboard
        .press("d")
        .write("another")
        .press("Enter")
        .write("Korea 1980-2000")
        .press("Enter Down Enter");
    assert_near(value(&dashboard, "investment", 2023), korea, 1e-9);
}
