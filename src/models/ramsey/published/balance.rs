//! Closing the gaps that rounding leaves in a published SAM, by scaling its rows and columns (RAS).

use super::flows::Flows;
use crate::error::{Error, Result};
use crate::{text, units};

/// Besides what rounding explains, an account may be off by this part of its size.
const SMALL_GAP: f64 = 1e-3;
const TOLERANCE: f64 = 1e-13;
const MOST_ROUNDS: usize = 20_000;

/// In the SAM's own unit.
pub struct Balancing {
    /// How many accounts were off by more than a millionth.
    pub accounts_off: usize,
    /// The account with the largest gap, and its size.
    pub largest_gap: (String, f64),
    /// Of any one cell.
    pub largest_change: f64,
}

pub fn balance(flows: &mut Flows) -> Result<Balancing> {
    let gaps = flows.gaps();
    let (mut sizes, mut filled) = (vec![0.0; gaps.len()], vec![0.0; gaps.len()]);
    for flow in &flows.cells {
        for account in [flow.to, flow.by] {
            sizes[account] += flow.value.abs() / 2.0;
            filled[account] += 1.0;
        }
    }
    let mut worst_first: Vec<usize> = (0..gaps.len()).collect();
    worst_first.sort_by(|&a, &b| gaps[b].abs().total_cmp(&gaps[a].abs()));

    let last_digit = last_digit(flows);
    let is_too_large = |&&account: &&usize| {
        gaps[account].abs()
            > last_digit * (1.0 + filled[account] / 2.0) + SMALL_GAP * sizes[account]
    };
    let in_words = |&account: &usize| {
        let side = if gaps[account] > 0.0 { "more" } else { "less" };
        let gap = units::rounded(gaps[account].abs(), 4);
        format!("{} receives {gap} {side} than it pays", flows.accounts[account])
    };
    let faults = text::list(worst_first.iter().filter(is_too_large).take(4).map(in_words), "and");
    if !faults.is_empty() {
        return Err(Error::input(format!(
            "the SAM does not balance, by more than rounding: {faults}"
        )));
    }

    let published = flows.cells.clone();
    clear_dead_ends(flows);
    scale(flows);
    let changes = flows.cells.iter().zip(published).map(|(new, old)| (new.value - old.value).abs());
    let largest = |&account: &usize| (flows.accounts[account].clone(), gaps[account].abs());
    Ok(Balancing {
        accounts_off: gaps.iter().zip(sizes).filter(|(gap, size)| gap.abs() > 1e-6 * size).count(),
        largest_gap: worst_first.first().map(largest).unwrap_or_default(),
        largest_change: changes.fold(0.0, f64::max),
    })
}

/// What 1 in the last place that the cells are written to is worth.
fn last_digit(flows: &Flows) -> f64 {
    let is_enough = |&decimals: &i32| {
        flows.cells.iter().all(|flow| units::rounded(flow.value, decimals) == flow.value)
    };
    10f64.powi(-(0..6).find(is_enough).unwrap_or(6))
}

/// For each account, the cells that bring it money and those that take it. A negative cell is a
/// payment the other way.
fn sides(flows: &Flows) -> Vec<[Vec<usize>; 2]> {
    let mut sides = vec![[Vec::new(), Vec::new()]; flows.accounts.len()];
    for (index, flow) in flows.cells.iter().enumerate() {
        if flow.value != 0.0 && flow.to != flow.by {
            let (to, by) = if flow.value > 0.0 { (flow.to, flow.by) } else { (flow.by, flow.to) };
            sides[to][0].push(index);
            sides[by][1].push(index);
        }
    }
    sides
}

/// No scaling can balance an account so small that one of its sides was all rounded to zero.
fn clear_dead_ends(flows: &mut Flows) {
    let is_dead_end = |[ins, outs]: &[Vec<usize>; 2]| ins.is_empty() != outs.is_empty();
    while let Some(cells) = sides(flows).into_iter().find(is_dead_end) {
        cells.concat().into_iter().for_each(|index| flows.cells[index].value = 0.0);
    }
}

/// Scales each account's receipts and payments toward each other in turn, until all meet.
fn scale(flows: &mut Flows) {
    let sides = sides(flows);
    for _ in 0..MOST_ROUNDS {
        let mut largest_step = 0.0_f64;
        for [ins, outs] in sides.iter().filter(|[ins, _]| !ins.is_empty()) {
            let sum =
                |side: &[usize]| side.iter().map(|&i| flows.cells[i].value.abs()).sum::<f64>();
            let factor = (sum(outs) / sum(ins)).sqrt();
            ins.iter().for_each(|&index| flows.cells[index].value *= factor);
            outs.iter().for_each(|&index| flows.cells[index].value /= factor);
            largest_step = largest_step.max((factor - 1.0).abs());
        }
        if largest_step < TOLERANCE {
            break;
        }
    }
}
