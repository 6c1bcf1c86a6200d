//! What must hold for any inputs. The cases are seeded.

use growthpath::{Results, Scenario};
use proptest::prelude::*;

use crate::support::*;

prop_compose! {
    fn ramp(low: f64, high: f64)(from in low..high, to in low..high, year in 2024..2070) -> String {
        format!("{{ 2023 = {from:?}, {year} = {to:?} }}")
    }
}

prop_compose! {
    fn economy()(
        name in prop::sample::select(&["KEN", "IND", "BRA", "JPN", "NPL"][..]),
        (labor, ratio, wear) in (35.0..75.0, 1.5..5.0, 2.0..8.0),
        (investment, tfp, gini) in (ramp(10.0, 45.0), ramp(-1.0, 2.5), ramp(30.0, 55.0)),
        external in prop::sample::select(&["current-account", "debt"][..]),
        (debt, fdi) in (ramp(30.0, 35.0), ramp(0.0, 3.0)),
    ) -> Scenario {
        country("ltgm", name, &format!(
            "labor_share={labor}; capital_output={ratio}; depreciation={wear}; investment={investment};
             tfp_growth={tfp}; gini={gini}; poverty_rate=60; external={external}; debt={debt}; fdi={fdi}"
        ))
    }
}

fn assert_same(a: &Results, b: &Results, series: &str, years: std::ops::RangeInclusive<i32>) {
    for year in years {
        let expected = at(a, series, year);
        assert_near(at(b, series, year), expected, 1e-6 * expected.abs().max(1.0));
    }
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn each_target_gives_back_the_investment_that_met_it(scenario in economy()) {
        let forward = scenario.run().unwrap();
        let targets = [
            ("growth-per-capita", "growth_per_capita"),
            ("gdp-growth", "gdp_growth"),
            ("gdp-per-capita", "gdp_per_capita"),
            ("poverty", "poverty"),
        ];
        for (target, series) in targets {
            prop_assume!(at(&forward, "poverty", 2050) > 0.01);
            let path = as_path(&forward, series);
            let settings = format!("question=investment-for-growth; target={target}; target_{series}={path}");
            let inverse = with(scenario.clone(), &settings).run().unwrap();
            assert_same(&forward, &inverse, "investment", 2023..=2049);
        }
    }

    #[test]
    fn implied_saving_gives_back_the_same_growth(scenario in economy()) {
        let forward = scenario.run().unwrap();
        let percentages = as_path(&forward, "saving").replace("= ", "= '").replace(',', "%',").replace(" }", "%' }");
        let inverse = with(scenario, &format!("question=growth-from-saving; saving={percentages}"));
        assert_same(&forward, &inverse.run().unwrap(), "gdp", 2023..=2050);
    }

    #[test]
    fn the_drivers_add_up_and_the_rest_is_small(scenario in economy()) {
        let results = scenario.run().unwrap();
        for year in 2024..=2050 {
            let drivers = results.series().filter(|key| key.starts_with("driver_"));
            let sum: f64 = drivers.map(|key| at(&results, key, year)).sum();
            assert_near(sum, at(&results, "growth_per_capita", year), 1e-10);
            prop_assert!(at(&results, "driver_approximation", year).abs() < 1.5);
        }
    }

    #[test]
    fn the_premium_gives_back_the_gini(scenario in economy(), gini in ramp(40.0, 44.0)) {
        let scenario = with(scenario, &format!("gini={gini}"));
        let forward = scenario.run().unwrap();
        let settings = format!("inequality=premium; prosperity_premium={}", as_path(&forward, "prosperity_premium"));
        assert_same(&forward, &with(scenario, &settings).run().unwrap(), "gini", 2023..=2050);
    }

    #[test]
    fn saving_and_opening_changes_nothing(scenario in economy(), years in 1usize..20) {
        let yearly: Vec<_> = (0..years).map(|k| format!("{} = {}", 2024 + k, 1.0 / (k + 3) as f64)).collect();
        let extras = format!("population_growth={{ {} }}; saving=0.5%; poverty_line=\"$3 # a day\"", yearly.join(", "));
        let scenario = with(scenario, &extras);
        let home = Home::new();
        scenario.save(home.path("a.toml")).unwrap();
        let reopened = open(home.path("a.toml").to_str().unwrap()).unwrap();
        prop_assert_eq!(format!("{:?}", reopened.run().unwrap()), format!("{:?}", scenario.run().unwrap()));

        let once = { reopened.save(home.path("a.toml")).unwrap(); home.read("a.toml") };
        open(home.path("a.toml").to_str().unwrap()).unwrap().save(home.path("a.toml")).unwrap();
        prop_assert_eq!(home.read("a.toml"), once);
    }
}
