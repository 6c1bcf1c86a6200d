//! What the world model says of a shock: who gets the revenue, what it costs, and when it cannot say.

use growthpath::Results;

use crate::support::*;
use crate::world::TABLE;

const TARIFF: &str = "extra_tariff.north.south.industry={2020=0,2021=25}";

fn two_regions(settings: &str) -> Results {
    with(example("world-two-regions"), settings).run().unwrap()
}

fn built_in(settings: &str) -> Results {
    with(example("world-reference"), settings).run().unwrap()
}

#[test]
fn rebated_revenue_meets_the_worked_example_and_keeps_the_budget() {
    let (results, reference) = (two_regions(TARIFF), example("world-two-regions").run().unwrap());
    for (region, year, ratio) in [
        ("north", 2021, 1.000_105_306),
        ("south", 2021, 0.999_443_507),
        ("north", 2030, 1.000_057_418),
        ("south", 2030, 0.986_891_008),
    ] {
        assert_near(
            results.value(region, "gdp_effect", year).unwrap(),
            100.0 * (ratio - 1.0),
            1e-7,
        );
        let real_saving = |run: &Results| {
            let of = |series| run.value(region, series, year).unwrap();
            assert_near(of("public_saving") + of("household_saving"), of("saving_rate"), 1e-9);
            of("public_saving") * of("gdp") / of("consumer_prices")
        };
        assert_near(real_saving(&results), real_saving(&reference), 1e-6);
    }
    assert!(results.value("north", "rebate", 2021).unwrap() > 1.0);
    // North's benchmark: GDP 289, taxes 73 of which 2 are duties, and public purchases 70.
    for (series, money) in
        [("public_revenue", 73.0), ("trade_revenue", 2.0), ("public_saving", 3.0)]
    {
        assert_near(reference.value("north", series, 2020).unwrap(), 100.0 * money / 289.0, 1e-7);
    }
}

#[test]
fn revenue_is_rebated_from_vintage_2026_1() {
    for (vintage, effect) in [("2025.2", 1.736_422_8), ("2026.1", 0.005_741_8)] {
        let rows = Home::new().rows(&format!(
            "run world-two-regions --vintage {vintage} --set {TARIFF} --region north"
        ));
        assert_near(number(&rows[10], "gdp_effect"), effect, 1e-6);
    }
}

/// The figures are of an independent solution, on the data of vintage 2025.2.
#[test]
fn tariffs_on_the_built_in_table_under_both_closures() {
    let war = "extra_tariff.usa.chn.all=# --set extra_tariff.chn.usa.all=#"
        .replace('#', "{2024=0,2025=25}");
    let on_goods = |route: &str| {
        let each = ["agriculture", "mining", "manufacturing"]
            .map(|good| format!("extra_tariff.{route}.{good}={{2024=0,2025=10}}"));
        each.join(" --set ")
    };
    let alone = on_goods("usa.all");
    let answered = format!("{alone} --set {}", on_goods("all.usa"));
    let home = Home::new();
    for (shock, region, expected) in [
        (&war, "usa", [0.51, -0.14]),
        (&war, "chn", [-0.10, -0.21]),
        (&alone, "usa", [1.11, -0.16]),
        (&answered, "usa", [0.98, -0.26]),
    ] {
        for (revenue, expected) in ["saved", "rebated"].into_iter().zip(expected) {
            for (vintage, margin) in [("2025.2", 0.011), ("2026.1", 0.1)] {
                let rows = home.rows(&format!("run --model world --vintage {vintage} --set revenue={revenue} --set {shock} --region {region}"));
                assert_near(number(&rows[31], "gdp_effect"), expected, margin);
            }
        }
    }
    let walled = built_in("extra_tariff.usa.all.all=100");
    assert!(walled.value("usa", "gdp_effect", 2050).unwrap() < 0.0);
}

#[test]
fn market_gdp_loses_harbergers_triangle() {
    let home = Home::new();
    home.write("table.csv", &TABLE[..TABLE.find("TLS").unwrap()]);
    let run = "run --model world --set io_table=table.csv --set regions=all --set start_year=2015 --set end_year=2016";
    let first = &home.rows(&format!("{run} --set extra_tariff.ken.usa.all=2 --region ken"))[0];
    // With no other tax, Kenya's GDP is 74 and its imports are 25.
    let triangle = 0.5 * 0.02 * 25.0 * (number(first, "imports") - 1.0);
    assert_near(number(first, "market_gdp_effect") / (100.0 * triangle / 74.0), 1.0, 0.02);
    assert_near(
        number(first, "real_market_gdp"),
        1.0 + number(first, "market_gdp_effect") / 100.0,
        1e-12,
    );
}

#[test]
fn welfare_is_summed_from_the_first_shock_at_the_user_s_rate() {
    let results = two_regions("productivity.north={2027=0,2028=1,2030=5}; discount_rate=10");
    let reference = example("world-two-regions").run().unwrap();
    let (mut gain, mut consumption) = (0.0, 0.0);
    for year in 2028..=2030 {
        let of = |series| reference.value("north", series, year).unwrap();
        // Households spend 163 in the benchmark.
        let present =
            163.0 * of("real_consumption") * of("consumer_prices") / 1.1_f64.powi(year - 2028);
        gain += present * results.value("north", "welfare", year).unwrap() / 100.0;
        consumption += present;
    }
    assert_near(results.value("north", "welfare_value", 2030).unwrap(), gain, 1e-8);
    assert_near(
        results.value("north", "welfare_to_date", 2030).unwrap(),
        100.0 * gain / consumption,
        1e-8,
    );
}

#[test]
fn the_current_account_and_public_investment_can_be_shocked() {
    let results = two_regions("extra_current_account.north=1");
    assert_near(results.value("north", "real_current_account", 2020).unwrap(), -5.0 + 2.89, 1e-8);
    assert_near(results.value("south", "real_current_account", 2020).unwrap(), 5.0 - 2.89, 1e-8);
    assert!(results.value("north", "gdp_effect", 2030).unwrap() < 0.0);

    // The public sector holds 11/94 of North's 900 of capital, and gets that share of 61 invested.
    let results = two_regions("public_investment.north=50");
    let expected = 11.0 / 94.0 * (900.0 * 0.96 + 1.5 * 61.0);
    assert_near(results.value("north.public", "capital", 2021).unwrap(), expected, 1e-7);
    assert_near(results.value("north", "capital", 2021).unwrap(), 900.0 * 0.96 + 61.0, 1e-7);
}

#[test]
fn the_regions_that_a_shock_touches_come_first() {
    let home = Home::new();
    let settings = "extra_tariff.ind.rus.all=50";
    let text = home.ok(&format!("run --model world --set {settings}"));
    assert!(text.lines().nth(1).unwrap().starts_with("India: GDP"), "{text}");
    assert_says(&text, &["Russia: GDP -"]);

    let mut dashboard = home.dashboard(with(example("world-reference"), settings));
    let screen = dashboard.settle().screen();
    let mut league = screen.lines().skip_while(|line| !line.contains("Economies")).skip(1);
    assert!(
        league.next().unwrap().contains("India") && league.next().unwrap().contains("Russia"),
        "{screen}"
    );
}

#[test]
fn a_region_s_new_shock_asks_for_its_first_year_once() {
    let home = Home::new();
    let mut dashboard = home.dashboard(example("world-two-regions"));
    dashboard
        .settle()
        .press("/")
        .write("productivity")
        .press("Enter Enter")
        .write("3")
        .press("Enter");
    assert_says(&dashboard.screen(), &["From which year?"]);
    dashboard.press("Enter").settle().press("s").write("Shock").press("Enter");
    assert_says(
        &home.read("scenarios/shock.toml"),
        &["productivity.north = { 2025 = 0, 2026 = 3 }"],
    );
}

#[test]
fn an_arrow_key_on_a_new_shock_asks_for_its_first_year_too() {
    let home = Home::new();
    let mut dashboard = home.dashboard(example("world-two-regions"));
    dashboard.settle().press("/").write("productivity").press("Enter Right");
    assert_says(&dashboard.screen(), &["From which year?"]);
    dashboard.write("2023").press("Enter Right").settle().press("s").write("Shock").press("Enter");
    let saved = home.read("scenarios/shock.toml");
    assert_says(&saved, &["productivity.north = { 2022 = 0, 2023 = 2 }"]);
}

#[test]
fn origins_near_cobb_douglas_solve_as_their_neighbors_do() {
    // From a hundredth away from 1, the import price is worked out another way.
    let [below, at, near, above] = [0.98, 1.0, 1.0001, 1.02].map(|value| {
        let settings = format!(
            "end_year=2021; extra_tariff.usa.chn.all=25; origin_elasticity.manufacturing={value}"
        );
        built_in(&settings).value("chn", "exports", 2021).unwrap()
    });
    assert_near(at, f64::midpoint(below, above), 1e-5);
    assert_near(near, at + (above - below) / 400.0, 1e-7);
}

#[test]
fn equal_elasticities_solve_as_their_neighbors_do() {
    for (key, equal) in [("sales_elasticity", 3.0), ("origin_elasticity.services", 1.9)] {
        let [below, at, above] = [equal - 0.05, equal, equal + 0.05].map(|value| {
            let settings = format!("regions=all; end_year=2026; extra_tariff.usa.chn.all=25; import_elasticity.services=1.9; {key}={value}");
            built_in(&settings).value("chn", "exports", 2026).unwrap()
        });
        assert_near(at, f64::midpoint(below, above), 1e-4);
    }
}

#[test]
fn odd_reference_scenarios_draw_a_warning() {
    let usual = notices(&example("world-tariff-war").run().unwrap());
    assert!(!usual.contains("swings") && !usual.contains("TFP ends"), "{usual}");
    assert_says(
        &notices(&built_in("investment_elasticity=10")),
        &["Growth swings", "investment elasticity"],
    );
    assert_says(
        &notices(&two_regions("target_growth.south=0")),
        &["TFP ends below 1 in South (0."],
    );
}

#[test]
fn a_shock_that_can_do_nothing_says_so() {
    for (shock, why) in [
        ("extra_tariff.north.south.public=20", "no such trade"),
        ("extra_tariff.north.north.all=20", "North has no such trade with itself"),
        ("productivity.north={2040=0,2041=5}", "zero in every year"),
        ("extra_income_tax.north=5", "handed back"),
        ("extra_current_account.all=2", "must sum to zero"),
    ] {
        let results = two_regions(shock);
        assert_says(&notices(&results), &["changes nothing real", why]);
        assert_near(results.value("north", "gdp_effect", 2030).unwrap(), 0.0, 1e-7);
    }
    let taxed = built_in("extra_payroll_tax.usa=5; extra_capital_tax.usa=5");
    assert_eq!(notices(&taxed).matches("handed back").count(), 2);
    assert_near(taxed.value("usa", "welfare", 2050).unwrap(), 0.0, 1e-7);
    assert!(!notices(&two_regions(TARIFF)).contains("changes nothing"));
}

#[test]
fn an_infeasible_shock_names_its_economic_cause() {
    let home = Home::new();
    for (shock, cause) in [
        ("public_spending.north=400", "households in north"),
        ("extra_current_account.south=50", "saving in south"),
        ("extra_saving.north=90", "households in north"),
        ("extra_production_tax.south.industry=500", "in south"),
        ("extra_tariff.north.south.all=-90 --set extra_tariff.north.all.all=-90", "north"),
    ] {
        let output = home.run(&format!("run world-two-regions --set {shock}"));
        assert_says(&output.err, &["in 2020", cause]);
        assert!(!output.err.contains("does not hold"), "{}", output.err);
    }
}
