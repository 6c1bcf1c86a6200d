//! The World Bank's own training exercises for the LTGM v4.4: Pennings and Guzmán (2020), as
//! reproduced in the public repository alex051107/new6-judge-review-20260905.

use crate::support::*;

const LESS_INVESTMENT: &str = "investment={ 2019 = 31, 2022 = 20 }";
const GROWTH_TARGET: &str =
    "question=investment-for-growth; target=gdp-growth; target_gdp_growth=6.5";
const FROM_SAVING: &str = "question=growth-from-saving; external=debt; saving=25; fdi=6;
    prior_debt=50; prior_gdp_growth=1.367; debt=50";

/// Each level of investment for five years from 2020, and 25 after them.
fn five_years_each(levels: &[i32]) -> String {
    let yearly = levels.iter().flat_map(|&level| [level; 5]).chain([25]);
    format!("investment={:?}", std::iter::once(31).chain(yearly).collect::<Vec<_>>())
}

#[test]
fn the_fourteen_published_answers() {
    let answers = [
        (String::new(), "growth_per_capita", 2050, "2.8"),
        (LESS_INVESTMENT.into(), "growth_per_capita", 2050, "2.5"),
        (String::new(), "poverty", 2049, "26"),
        (LESS_INVESTMENT.into(), "poverty", 2049, "33"),
        (five_years_each(&[35, 40, 35, 30]), "growth_per_capita", 2034, "3.0"),
        (five_years_each(&[20]), "growth_per_capita", 2034, "2.8"),
        (GROWTH_TARGET.into(), "investment", 2049, "60"),
        (format!("{GROWTH_TARGET}; tfp_growth={{ 2019 = 1, 2022 = 2 }}"), "investment", 2049, "23"),
        (format!("{FROM_SAVING}; debt={{ 2019 = 50, 2030 = 60 }}"), "gdp_growth", 2022, "7.2"),
        (format!("{FROM_SAVING}; debt={{ 2019 = 50, 2030 = 40 }}"), "gdp_growth", 2022, "6.9"),
        (FROM_SAVING.into(), "gdp_growth", 2022, "7"),
        (format!("{FROM_SAVING}; fdi={{ 2019 = 6, 2022 = 3 }}"), "gdp_growth", 2022, "6.7"),
        ("poverty_rate=60".into(), "poverty", 2030, "46.9"),
        ("poverty_rate=60; gini={ 2019 = 57.1, 2030 = 42 }".into(), "poverty", 2030, "30.2"),
    ];
    for (settings, series, year, published) in answers {
        let results = with(example("zambia-training"), &settings).run().unwrap();
        let decimals = published.split_once('.').map_or(0, |(_, digits)| digits.len());
        let ours = format!("{:.decimals$}", at(&results, series, year));
        assert_eq!(ours, published, "{series} in {year}, with {settings}");
    }
}

/// The workbook's cells, as that repository recalculated them. The example's demography to 2035 is
/// derived from the first model's, so it is the third that is an independent check.
#[test]
fn the_workbooks_first_and_third_models() {
    let first = example("zambia-training").run().unwrap();
    let investment = format!(
        "investment={{ 2019 = 24, 2023 = {}, 2024 = {}, 2025 = 24 }}",
        24.0 + 20.0 / 9.0,
        25.0 + 1.0 / 6.0
    );
    let third = with(example("zambia-training"), &investment).run().unwrap();
    let cells = [
        (2020, 2.44583166145209, 1715.56572138127, 2.40510470570279, 1697.85130231594),
        (2025, 2.56465649563135, 2039.64982191677, 2.39067448738558, 1952.97843357468),
        (2030, 2.66727391217139, 2395.92386334818, 2.35983193493089, 2221.24871020413),
        (2035, 2.76773412283431, 2782.05067901054, 2.35958942325405, 2520.78947632383),
    ];
    for (year, first_ratio, first_income, third_ratio, third_income) in cells {
        assert_near(at(&first, "capital_output", year), first_ratio, 1e-9);
        assert_near(at(&first, "gdp_per_capita", year), first_income, 1e-5);
        assert_near(at(&third, "capital_output", year), third_ratio, 1e-9);
        assert_near(at(&third, "gdp_per_capita", year), third_income, 1e-5);
    }
}
