//! Folding a balanced SAM into the model's 18 accounts, after the paper's Appendix B. Each step
//! keeps GDP and every good's balance.

use std::array::from_fn;

use super::budgets::budgets;
use super::flows::Flows;
use super::roles::Role::{self, *};
use crate::error::{Error, Result};
use crate::models::ramsey::indexes::{
    CAPITALIST, MODERN, SEMI_SKILLED, SERVICES, SKILLED, TRADITIONAL, UNSKILLED,
};
use crate::models::ramsey::sam::{
    ACTIVITY, CAPITAL, COMMODITY, Cells, HOUSEHOLD, LABOR, LAND, SALES_TAXES, SAVING, Sam, TARIFFS,
    WORLD,
};

/// Amounts are in thousands of the SAM's unit, as [`Sam::paid`] gives them.
pub struct Folded {
    pub sam: Sam,
    /// From abroad, net: aid, remittances and wages.
    pub transfers: f64,
    /// Paid abroad on capital and land, net.
    pub income_paid_abroad: f64,
    /// What was moved where, and how much.
    pub folds: Vec<(&'static str, f64)>,
}

/// The model's accounts, while they are being filled.
#[derive(Default)]
struct Ledger {
    cells: Cells,
    /// By good, of all buyers.
    consumption: [f64; 3],
    /// What each sector's activities sell of each good.
    sales: [[f64; 3]; 3],
    /// What a good costs beyond its making, by the account that receives and then the good.
    on_goods: [[f64; 3]; 18],
    folds: Vec<(&'static str, f64)>,
}

pub fn fold(flows: &Flows, roles: &[Role]) -> Result<Folded> {
    check_roles(flows, roles)?;
    let between = |by: fn(Role) -> bool, to: fn(Role) -> bool| total(flows, roles, by, to);
    let net_from_abroad = |of| between(|by| by == World, of) - between(of, |to| to == World);
    let transfers = net_from_abroad(|role| {
        matches!(role, Households | Government | Taxes | Tariffs | Labor(_))
    });

    let mut ledger = Ledger::default();
    let margins = margin_goods(flows, roles);
    for flow in flows.cells.iter().filter(|flow| flow.value != 0.0) {
        match (roles[flow.by], roles[flow.to]) {
            (Margins, Good(_) | Activity(_) | Margins) => {}
            (Margins, _) => {
                let [by, to] = [flow.by, flow.to].map(|account| &flows.accounts[account]);
                return Err(Error::input(format!("{by} pays {to}, but margins buy only goods")));
            }
            (by, Margins) => {
                ledger.note("Margins, into inputs", flow.value);
                (0..3).for_each(|good| ledger.enter(by, Good(good), flow.value * margins[good]));
            }
            (by, to) => ledger.enter(by, to, flow.value),
        }
    }
    ledger.move_costs_to_goods();
    ledger.move_trade_in_services();
    ledger.keep_land_traditional();
    ledger.close_goods();
    ledger.note(
        "Enterprises' income, into the capitalist's",
        between(|_| true, |to| to == Enterprises),
    );
    ledger.note("Foreign transfers, net, to the capitalist", transfers);
    ledger.close_households(flows, roles)?;
    Ok(Folded {
        sam: Sam::from_cells(ledger.cells)?,
        transfers: transfers / 1e3,
        income_paid_abroad: -net_from_abroad(|role| matches!(role, Capital | Land | Enterprises))
            / 1e3,
        folds: ledger.folds.into_iter().map(|(what, amount)| (what, amount / 1e3)).collect(),
    })
}

fn total(
    flows: &Flows,
    roles: &[Role],
    by: impl Fn(Role) -> bool,
    to: impl Fn(Role) -> bool,
) -> f64 {
    let chosen = flows.cells.iter().filter(|flow| by(roles[flow.by]) && to(roles[flow.to]));
    chosen.map(|flow| flow.value).sum()
}

fn is_producer(role: Role) -> bool {
    matches!(role, Activity(_) | Good(_))
}

/// GDP at factor cost.
pub fn value_added(flows: &Flows, roles: &[Role]) -> f64 {
    total(flows, roles, is_producer, |to| {
        matches!(to, Labor(_) | Land | Capital | Households | Enterprises | Saving)
    })
}

fn check_roles(flows: &Flows, roles: &[Role]) -> Result<()> {
    let is_labor = |role| matches!(role, Labor(_));
    if total(flows, roles, is_labor, is_producer) > total(flows, roles, is_producer, is_labor) {
        return Err(Error::input("labor pays the activities; rows must receive, and columns pay"));
    }
    let needed = (0..3).map(Activity).chain((0..3).map(Labor)).chain([Capital, Saving, World]);
    match needed.into_iter().find(|role| !roles.contains(role)) {
        Some(role) => Err(Error::input(format!(
            "the model needs an account for {}; give one that role in sam_accounts",
            role.name()
        ))),
        None => Ok(()),
    }
}

/// Each good's part in trade and transport margins.
fn margin_goods(flows: &Flows, roles: &[Role]) -> [f64; 3] {
    let bought: [f64; 3] = from_fn(|good| {
        total(flows, roles, |by| by == Margins, |to| to == Good(good) || to == Activity(good))
    });
    let sum: f64 = bought.iter().sum();
    bought.map(|part| if sum == 0.0 { 0.0 } else { part / sum })
}

impl Ledger {
    fn note(&mut self, what: &'static str, amount: f64) {
        match self.folds.iter_mut().find(|(known, _)| *known == what) {
            Some((_, sum)) => *sum += amount,
            None if amount != 0.0 => self.folds.push((what, amount)),
            None => {}
        }
    }

    /// Payments among factors, institutions and the world are left out: the model's three
    /// households stand for them all.
    fn enter(&mut self, by: Role, to: Role, value: f64) {
        match (by, to) {
            (Good(good), Activity(sector)) => self.sales[sector][good] += value,
            // A subsidy.
            (Taxes | Tariffs, Activity(_) | Good(_)) => self.enter(to, by, -value),
            (_, Activity(sector)) => {
                if by == Households {
                    self.note("Home consumption, through its good", value);
                }
                self.sales[sector][sector] += value;
                self.enter(by, Good(sector), value);
            }
            (Good(good), World) => self.cells[WORLD][COMMODITY + good] += value,
            (Good(good), Tariffs) => self.cells[TARIFFS][COMMODITY + good] += value,
            (Activity(sector), World | Tariffs) => {
                self.note("Activities' own imports, through their good", value);
                self.enter(Good(sector), to, value);
                self.enter(by, Good(sector), value);
            }
            (Activity(sector), _) => self.cells[cost_account(to)][ACTIVITY + sector] += value,
            (Good(good), _) => {
                if cost_account(to) == SALES_TAXES {
                    self.note("Product taxes, onto activities", value);
                }
                self.on_goods[cost_account(to)][good] += value;
            }
            (World, Good(good)) => {
                self.note("Exports, onto activities", value);
                self.cells[ACTIVITY + good][WORLD] += value;
            }
            (Saving | Stocks, Good(good)) => {
                if by == Stocks {
                    self.note("Stocks, into investment", value);
                }
                self.cells[COMMODITY + good][SAVING] += value;
            }
            (_, Good(good)) => {
                if by == Government {
                    self.note("Government consumption, into households'", value);
                }
                self.consumption[good] += value;
            }
            _ => {}
        }
    }

    /// A sector makes one good, so an activity that makes several splits its costs by its sales.
    fn move_costs_to_goods(&mut self) {
        let shares: [[f64; 3]; 3] = from_fn(|sector| {
            let sum: f64 = self.sales[sector].iter().sum();
            self.sales[sector].map(|sold| if sum == 0.0 { 0.0 } else { sold / sum })
        });
        for (row, on_goods) in self.cells.iter_mut().zip(self.on_goods) {
            let made =
                |good: usize| (0..3).map(|i| row[ACTIVITY + i] * shares[i][good]).sum::<f64>();
            let costs: [f64; 3] = from_fn(|good| made(good) + on_goods[good]);
            row[ACTIVITY..COMMODITY].copy_from_slice(&costs);
        }
        for (sector, good) in [(0, 1), (0, 2), (1, 0), (1, 2), (2, 0), (2, 1)] {
            self.note("Output of another sector's good, to that sector", self.sales[sector][good]);
        }
    }

    /// Government services are not traded. The modern sector buys and exports them, and sells them
    /// their imports.
    fn move_trade_in_services(&mut self) {
        let mut moved = std::mem::take(&mut self.cells[ACTIVITY + SERVICES][WORLD]);
        self.cells[ACTIVITY + MODERN][WORLD] += moved;
        self.cells[COMMODITY + SERVICES][ACTIVITY + MODERN] += moved;
        for account in [WORLD, TARIFFS] {
            let paid = std::mem::take(&mut self.cells[account][COMMODITY + SERVICES]);
            self.cells[account][COMMODITY + MODERN] += paid;
            self.cells[COMMODITY + MODERN][ACTIVITY + SERVICES] += paid;
            moved += paid;
        }
        self.note("Trade in government services, through the modern good", moved);
    }

    fn keep_land_traditional(&mut self) {
        for activity in [ACTIVITY + MODERN, ACTIVITY + SERVICES] {
            let rent = std::mem::take(&mut self.cells[LAND][activity]);
            self.cells[CAPITAL][activity] += rent;
            self.note("Land outside the traditional sector, into capital", rent);
        }
        let traditional = ACTIVITY + TRADITIONAL;
        if self.cells[LAND][traditional] == 0.0 {
            let rent = self.cells[CAPITAL][traditional] / 3.0;
            self.cells[CAPITAL][traditional] -= rent;
            self.cells[LAND][traditional] = rent;
            self.note("Land, assumed a third of traditional capital", rent);
        }
    }

    /// What is not exported is sold at home. Stocks that fall by more than a good's investment
    /// come out of its consumption.
    fn close_goods(&mut self) {
        for good in 0..3 {
            let output: f64 = self.cells.iter().map(|row| row[ACTIVITY + good]).sum();
            self.cells[ACTIVITY + good][COMMODITY + good] =
                output - self.cells[ACTIVITY + good][WORLD];
            let run_down = self.cells[COMMODITY + good][SAVING].min(0.0);
            self.cells[COMMODITY + good][SAVING] -= run_down;
            self.consumption[good] += run_down;
            self.note("Negative investment in a good, into its consumption", run_down);
        }
    }

    /// Each household earns its factors' income, and shares in taxes by it. The capitalist alone
    /// saves and deals with the world.
    fn close_households(&mut self, flows: &Flows, roles: &[Role]) -> Result<()> {
        let received: [f64; 18] = self.cells.map(|row| row.iter().sum());
        let paid = |by: usize| self.cells.iter().map(|row| row[by]).sum::<f64>();
        let (investment, trade_deficit) = (paid(SAVING), received[WORLD] - paid(WORLD));
        let factors: [&[usize]; 3] =
            [&[LABOR + UNSKILLED], &[LABOR + SEMI_SKILLED, LABOR + SKILLED], &[LAND, CAPITAL]];
        let gdp: f64 = received[LABOR..=CAPITAL].iter().sum();
        for (row, factors) in self.cells[HOUSEHOLD..].iter_mut().zip(factors) {
            factors.iter().for_each(|&factor| row[factor] = received[factor]);
            let share = row.iter().sum::<f64>() / gdp;
            [TARIFFS, SALES_TAXES].into_iter().for_each(|tax| row[tax] = share * received[tax]);
        }
        self.cells[HOUSEHOLD + CAPITALIST][WORLD] = trade_deficit;
        self.cells[SAVING][HOUSEHOLD + CAPITALIST] = investment;

        let mut spending: [f64; 3] = from_fn(|h| self.cells[HOUSEHOLD + h].iter().sum());
        spending[CAPITALIST] -= investment;
        if spending[CAPITALIST] <= 0.0 {
            return Err(Error::input(
                "investment and the trade surplus exceed the income of capital and land, from which alone the model saves",
            ));
        }
        for (h, budget) in budgets(flows, roles, spending, self.consumption).iter().enumerate() {
            (0..3).for_each(|good| self.cells[COMMODITY + good][HOUSEHOLD + h] = budget[good]);
        }
        Ok(())
    }
}

/// The model's account for a cost of production. Profits paid straight to owners are capital's.
fn cost_account(to: Role) -> usize {
    match to {
        Good(good) => COMMODITY + good,
        Labor(kind) => LABOR + kind,
        Land => LAND,
        Taxes | Government => SALES_TAXES,
        _ => CAPITAL,
    }
}
