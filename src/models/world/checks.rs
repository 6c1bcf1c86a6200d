//! What any correct solution of the model must satisfy, on benchmarks with all its features.

#![allow(clippy::disallowed_methods, reason = "in unit tests, the home is an empty folder")]

use std::sync::Arc;

use super::assumptions;
use super::dynamics::{self, Reference, Setup};
use super::exogenous::Closure;
use super::groundwork::Groundwork;
use super::policy::Shocks;
use super::solved::Solved;
use super::year::Year;
use crate::job::Job;
use crate::scenario::Scenario;

const SHOCKS: [(&str, &str); 10] = [
    ("extra_current_account.south", "2"),
    ("public_investment.north", "20"),
    ("extra_tariff.north.south.industry", "{2020=0, 2021=25}"),
    ("extra_export_tax.south.all.farm", "10"),
    ("extra_sales_tax.all.farm", "3"),
    ("extra_production_tax.north.industry", "2"),
    ("extra_payroll_tax.south", "5"),
    ("extra_capital_tax.north", "4"),
    ("productivity.south", "{2020=0, 2025=3}"),
    ("extra_income_tax.north", "1"),
];

fn changed(mut scenario: Scenario, settings: &[(&str, &str)]) -> Scenario {
    settings.iter().for_each(|(key, value)| scenario.set(key, value).unwrap());
    scenario
}

/// The worked example, with North's labor and capital each split into two kinds unevenly.
fn several_kinds(settings: &[(&str, &str)]) -> Scenario {
    let mut scenario = Scenario::open("world-two-regions").unwrap();
    let text = Groundwork::of(&scenario.resolve())
        .unwrap()
        .source
        .to_toml()
        .replace("[\"labor\"]", "[\"labor\", \"skilled\"]")
        .replace("[\"capital\"]", "[\"capital\", \"land\"]")
        .replace(
            "wages.labor = [12, 90, 40]",
            "wages.labor = [10, 50, 10]\nwages.skilled = [2, 40, 30]",
        )
        .replace(
            "wages.labor = [30, 33, 10]",
            "wages.labor = [30, 23, 4]\nwages.skilled = [0, 10, 6]",
        )
        .replace(
            "rents.capital = [18, 65, 11]",
            "rents.capital = [6, 65, 11]\nrents.land = [12, 0, 0]",
        );
    assert_eq!(text.matches("skilled = [").count() + text.matches("land = [").count(), 3);
    scenario.set("benchmark", &toml::Value::from(text).to_string()).unwrap();
    changed(scenario, settings)
}

fn run(scenario: &Scenario, adjust: impl FnOnce(&mut Setup)) -> (Reference, Vec<Arc<Year>>) {
    let inputs = scenario.resolve();
    let job = Job::default();
    let groundwork = Groundwork::of(&inputs).unwrap();
    let mut setup = assumptions::setup(&inputs, &groundwork).unwrap();
    adjust(&mut setup);
    let reference = dynamics::calibrate(setup, None, &job).unwrap();
    let years = dynamics::simulate(
        &reference,
        &Shocks::read(&inputs, &groundwork.benchmark).unwrap(),
        None,
        &job,
    )
    .unwrap();
    (reference, years)
}

#[track_caller]
fn assert_same(a: f64, b: f64) {
    assert!((a - b).abs() < 1e-9 * a.abs().max(1.0), "{a} is not {b}");
}

/// Each industry's output, and its price over `price_level`, in every year.
fn assert_alike(a: &[Arc<Year>], b: &[Arc<Year>], price_level: f64) {
    let activities = |years: &[Arc<Year>]| {
        years
            .iter()
            .flat_map(|year| &year.regions)
            .flat_map(|region| region.activities.clone())
            .collect::<Vec<_>>()
    };
    for (a, b) in activities(a).into_iter().zip(activities(b)) {
        assert_same(a.output, b.output);
        assert_same(a.buyer_price * price_level, b.buyer_price);
    }
}

#[test]
fn at_the_benchmark_all_residuals_vanish_in_both_modes() {
    let real = changed(Scenario::new("world", None).unwrap(), &[("end_year", "2020")]);
    for scenario in [several_kinds(&[]), real] {
        run(&scenario, |_| {})
            .0
            .benchmark_residuals()
            .into_iter()
            .for_each(|residual| assert_same(residual, 0.0));
    }
}

#[test]
fn every_row_has_an_equation_and_all_its_sides_belong_to_the_same_one() {
    let (reference, _) = run(&several_kinds(&[]), |_| {});
    let rows = reference.equation_names();
    for sides in &rows {
        assert!(!sides.is_empty() && sides.iter().all(|side| *side == sides[0]), "{sides:?}");
    }
    // There are two regions and three goods, and two kinds each of labor and capital.
    let expected = [
        ("the cost of farm in south (E1)", vec![1]),
        ("the export price of industry in south (E3)", vec![2]),
        ("the import price of public in north (E4)", vec![2]),
        ("the capital of farm in north (E5)", vec![1, 1]),
        ("the labor market of south (E6)", vec![1, 1]),
        ("the market for transport (E8)", vec![5]),
        ("the world's price level (E9)", vec![3, 3, 3, 1]),
        ("the revenue from trade taxes in north", vec![4]),
    ];
    for (name, sides_by_row) in expected {
        let found: Vec<usize> =
            rows.iter().filter(|sides| sides[0] == name).map(Vec::len).collect();
        assert_eq!(found, sides_by_row, "{name}");
    }
}

#[test]
fn the_omitted_equation_holds_and_its_choice_changes_nothing() {
    let [north, south] = [0, 1]
        .map(|omitted| run(&several_kinds(&SHOCKS), |setup| setup.closure.omitted = omitted).1);
    north.iter().chain(&south).for_each(|year| assert_same(year.walras_gap, 0.0));
    assert_alike(&north, &south, 1.0);
}

#[test]
fn gdp_is_the_same_by_income_and_by_spending_and_trade_meets_the_current_account() {
    let (reference, years) = run(&several_kinds(&SHOCKS), |_| {});
    for year in &years {
        for (r, region) in year.regions.iter().enumerate() {
            let routes = reference.setup.world.goods.iter().flat_map(|good| &good.routes);
            let traded = routes.zip(year.shipments.iter().flatten()).map(|(route, sent)| {
                f64::from(route.seller == r) * sent.leaving
                    - f64::from(route.buyer == r) * sent.arriving
            });
            let transport = region.transport_sales.iter().map(|sale| sale.value);
            assert_same(traded.chain(transport).sum(), region.current_account);
            let totals = &region.totals;
            assert_same(totals.market_gdp, totals.disposable_income + totals.government_income);
            // Income less all spending at home is the trade balance.
            assert_same(
                totals.market_gdp - totals.consumption - totals.government - region.investment,
                region.current_account,
            );
        }
    }

    // With no taxes or transport on the routes, the balance can be read off the shipments.
    let (reference, years) = run(
        &changed(
            Scenario::new("world", None).unwrap(),
            &[("end_year", "2024"), ("extra_tariff.usa.chn.all", "30")],
        ),
        |_| {},
    );
    for (r, target) in reference.setup.targets[5].iter().enumerate() {
        let routes = reference
            .setup
            .world
            .goods
            .iter()
            .zip(&years[5].shipments)
            .flat_map(|(good, shipped)| good.routes.iter().zip(shipped));
        let balance: f64 = routes
            .map(|(route, shipment)| {
                route.value
                    * shipment.volume
                    * shipment.price
                    * (f64::from(route.seller == r) - f64::from(route.buyer == r))
            })
            .sum();
        let gdp = years[5].regions[r].totals.market_gdp;
        assert_same(balance / gdp, target.current_account / gdp);
    }
}

#[test]
fn doubling_the_numeraire_doubles_prices_and_moves_no_quantity() {
    for shocks in [&[][..], &SHOCKS] {
        let at = |price_level| {
            run(&several_kinds(shocks), |setup| {
                setup.closure = Closure { price_level, ..setup.closure }
            })
            .1
        };
        assert_alike(&at(1.0), &at(2.0), 2.0);
    }
}

#[test]
fn a_normal_run_returns_the_target_even_from_another_start() {
    // The public good is not traded, so this is no shock.
    let (reference, years) = run(&several_kinds(&[("extra_tariff.all.all.public", "50")]), |_| {});
    let mut moved = reference;
    moved
        .years
        .iter_mut()
        .flat_map(|year| &mut Arc::get_mut(year).unwrap().unknowns)
        .for_each(|unknown| *unknown += 0.01);
    let from_afar = moved.solved_again().unwrap();
    for run in [years, from_afar] {
        for (year, targets) in run.iter().zip(&moved.setup.targets) {
            year.regions
                .iter()
                .zip(targets)
                .for_each(|(region, target)| assert_same(region.totals.real_gdp, target.gdp));
        }
    }
}

#[test]
fn on_a_balanced_path_productivity_and_prices_stay_at_one() {
    // North invests 61 in a stock of 900 and South 42 in 400. This wear leaves each growing at 2%.
    let settings = ["target_growth", "labor_growth", "population_growth"]
        .map(|family| ["north", "south"].map(|region| (format!("{family}.{region}"), "2")));
    let settings: Vec<(&str, &str)> = settings
        .iter()
        .flatten()
        .map(|(key, value)| (key.as_str(), *value))
        .chain([("saving_growth.south", "0")])
        .collect();
    let (_, years) = run(&several_kinds(&settings), |setup| {
        setup.world.regions[0].depreciation = 61.0 / 900.0 - 0.02;
        setup.world.regions[1].depreciation = 42.0 / 400.0 - 0.02;
    });
    for region in years.iter().flat_map(|year| &year.regions) {
        assert_same(region.productivity, 1.0);
        region.activities.iter().for_each(|activity| assert_same(activity.buyer_price, 1.0));
    }
}

#[test]
fn a_shock_reuses_the_reference_and_a_new_target_does_not() {
    let first = several_kinds(&[]).run().unwrap();
    let reused = |settings| {
        let scenario = several_kinds(settings);
        let next = scenario.solve(&scenario.resolve(), &Job::after(first.memo.clone())).unwrap();
        let [a, b] = [&first, &next].map(|results| results.memo.peek::<Solved>().unwrap());
        Arc::ptr_eq(&a.reference, &b.reference)
    };
    assert!(reused(&SHOCKS));
    assert!(!reused(&[("target_growth.south", "4")]));
}
