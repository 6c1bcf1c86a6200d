//! What the model's three households buy, from what a published SAM's many households do.

use std::array::from_fn;

use super::flows::Flows;
use super::roles::Role;
use crate::models::ramsey::indexes::{CAPITALIST, POOR, RICH, UNSKILLED};

/// By household, and then by good.
pub type Budgets = [[f64; 3]; 3];

/// Each kind of income is spent as the households that earn it spend. These patterns are then
/// scaled (RAS) to what each household has to spend, and to all consumption of each good, the
/// government's included.
pub fn budgets(flows: &Flows, roles: &[Role], spending: [f64; 3], goods: [f64; 3]) -> Budgets {
    const ROUNDS: usize = 2000;
    /// So that a good which only the government buys has buyers.
    const LEAST_WEIGHT: f64 = 1e-3;
    let total: f64 = goods.iter().sum();
    let mut budgets = patterns(flows, roles).map(|pattern| {
        let sum = pattern.iter().sum::<f64>().max(f64::MIN_POSITIVE);
        from_fn(|good| pattern[good] / sum + LEAST_WEIGHT * goods[good] / total)
    });
    for _ in 0..ROUNDS {
        for (budget, spending) in budgets.iter_mut().zip(spending) {
            let factor = spending / budget.iter().sum::<f64>();
            *budget = budget.map(|cell| cell * factor);
        }
        for (good, consumed) in goods.into_iter().enumerate().filter(|(_, sum)| *sum > 0.0) {
            let factor = consumed / budgets.iter().map(|budget| budget[good]).sum::<f64>();
            budgets.iter_mut().for_each(|budget| budget[good] *= factor);
        }
    }
    budgets
}

/// The budget shares of the SAM's households, weighted by each of the three kinds of income.
fn patterns(flows: &Flows, roles: &[Role]) -> Budgets {
    let (mut earned, mut bought) = (vec![[0.0; 3]; roles.len()], vec![[0.0; 3]; roles.len()]);
    for flow in flows.cells.iter().filter(|flow| flow.value > 0.0) {
        match (roles[flow.by], roles[flow.to]) {
            (Role::Households, Role::Good(good) | Role::Activity(good)) => {
                bought[flow.by][good] += flow.value;
            }
            (Role::Labor(UNSKILLED), Role::Households) => earned[flow.to][POOR] += flow.value,
            (Role::Labor(_), Role::Households) => earned[flow.to][RICH] += flow.value,
            (Role::Land | Role::Capital | Role::Enterprises, Role::Households) => {
                earned[flow.to][CAPITALIST] += flow.value;
            }
            _ => {}
        }
    }
    let spent = |household: usize, good: usize| {
        let part = |(earned, bought): (&[f64; 3], &[f64; 3])| {
            earned[household] * (bought[good] / bought.iter().sum::<f64>().max(f64::MIN_POSITIVE))
        };
        earned.iter().zip(&bought).map(part).sum()
    };
    from_fn(|household| from_fn(|good| spent(household, good)))
}
