//! The result in words, the notices, and the tables of the calibration.

use super::assumptions::Circumstances;
use super::indexes::TRADITIONAL;
use super::published::Published;
use super::solution::Solution;
use super::solved::Solved;
use super::{folding, periods, sam};
use crate::models::{Outcome, Table};
use crate::notice::Notice;
use crate::results::Results;
use crate::sheet::{Cell, Sheet};
use crate::units::{Unit, grouped};

pub fn sentences(outcome: &Outcome) -> Vec<String> {
    let mut sentences = Vec::new();
    if let Some(rate) = outcome.track("real_gdp").compound_growth()
        && let Some(ending) = outcome.ending("real_gdp")
        && let Some(series) = outcome.results.declared("real_gdp")
    {
        let (money, rate) = (outcome.results.unit_name(series), Unit::GROWTH.say(rate));
        sentences.push(format!("GDP ({money}) grows {rate} a year, to {ending}."));
    }
    if let Some(ending) = outcome.ending("unskilled_relative_wage") {
        sentences.push(format!("The unskilled wage, over the skilled, is {ending}."));
    }
    sentences
}

pub fn rounding(adjustment: f64) -> Option<Notice> {
    (adjustment > 0.0).then(|| Notice::note(format!("The SAM's rounded cells did not quite balance. They were scaled until they do, by at most {adjustment:.1}.")))
}

pub fn notices(path: &Solution, circumstances: &Circumstances, own_sam: bool) -> Vec<Notice> {
    let mut notices = Vec::new();
    if let Some(t) = path.first_suspect_year() {
        let year = circumstances.first_year + t as i32;
        notices.push(Notice::warning(format!("Skill bias passes 1 in {year}. The model may have other solutions; this is the one joined to balanced growth.")));
    }
    if own_sam {
        notices.push(Notice::note(
            "Inputs that you have not set are still South Africa's, its sanctions included.",
        ));
    }
    notices
}

pub const TABLES: &[Table] = &[
    Table::new("calibration", "Calibration; levels in billions", |outcome, _| calibration(outcome)),
    Table {
        name_of: sam::account_name,
        ..Table::new("sam", "Accounting matrix, million; rows receive", |outcome, _| {
            Some(outcome.results.memo.peek::<Solved>()?.sam.sheet())
        })
    },
    Table::new("periods", "Growth before, under and after sanctions, % a year", |outcome, _| {
        Some(periods::table(outcome))
    }),
    Table {
        applies: is_folded,
        ..Table::new(
            "folds",
            "What was folded and balanced, in the SAM's own unit",
            |outcome, _| of_published(outcome, folding::folds),
        )
    },
    Table {
        applies: is_folded,
        ..Table::new("accounts", "What each of the SAM's accounts was taken for", |outcome, _| {
            of_published(outcome, folding::accounts)
        })
    },
];

fn is_folded(results: &Results) -> bool {
    results.memo.peek::<Solved>().is_some_and(|solved| solved.published.is_some())
}

fn of_published(outcome: &Outcome, table: fn(&Published) -> Sheet) -> Option<Sheet> {
    let solved = outcome.results.memo.peek::<Solved>()?;
    let nothing =
        || Sheet::new(["note"], [vec!["This SAM has the model's own 18 accounts.".into()]]);
    Some(solved.published.as_deref().map_or_else(nothing, table))
}

fn calibration(outcome: &Outcome) -> Option<Sheet> {
    let solved = outcome.results.memo.peek::<Solved>()?;
    let model = &solved.calibration;
    let capital = &model.capital;
    let mut rows = Vec::new();
    let mut add = |name: &str, values: &[f64], of: &[&str]| {
        for (value, of) in values.iter().zip(of) {
            let name = if of.is_empty() { name.into() } else { format!("{name}, {of}") };
            rows.push(vec![name.into(), Cell::Shown(*value, grouped(*value, 4))]);
        }
    };
    let whole = [""];
    let sectors = ["traditional", "modern", "services"];
    let households = ["poor", "rich", "capitalist"];
    add("Adoption (lambda)", &[model.adoption], &whole);
    add("Adjustment cost (a)", &[capital.adjustment_cost], &whole);
    add("Shadow price of capital (q)", &[capital.shadow_price], &whole);
    add("Time preference (rho)", &[(1.0 + model.parameters.interest) / model.trend - 1.0], &whole);
    add("Capital", &[capital.stock], &whole);
    add("Investment", &[capital.investment], &whole);
    add("Price of investment", &[capital.price], &whole);
    add("Foreign debt", &[model.debt], &whole);
    add("GDP", &[model.gdp], &whole);
    add("Consumption", &[model.consumption], &whole);
    add("Workers", &[model.workers().iter().sum()], &whole);
    add("Land", &[model.sectors[TRADITIONAL].land], &whole);
    add("Land share", &[model.sectors[TRADITIONAL].land_share], &whole);
    add("Capital share", &model.sectors.map(|sector| sector.capital_share), &sectors);
    for (kind, name) in
        ["Unskilled weight", "Semi-skilled weight", "Skilled weight"].into_iter().enumerate()
    {
        add(name, &model.sectors.map(|sector| sector.labor_weights[kind]), &sectors);
    }
    add("Productivity", &model.sectors.map(|sector| sector.productivity), &sectors);
    add("Sales tax", &model.sectors.map(|sector| sector.sales_tax), &sectors);
    add("Part of investment", &capital.goods, &sectors);
    add("Export share", &model.traded.map(|good| good.export_share), &sectors);
    add("Import share", &model.traded.map(|good| good.import_share), &sectors);
    add("Tariff", &model.traded.map(|good| good.tariff), &sectors);
    for (household, name) in model.households.iter().zip(households) {
        add(&format!("Budget of {name}"), &household.budget_shares, &sectors);
    }
    Some(Sheet::new(["parameter", "value"], rows))
}
