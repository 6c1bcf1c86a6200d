//! Falls in stocks that are larger than all final use of a good.

use super::accounts::{Accounts, Benchmark, Flow};

impl Benchmark {
    /// A table's falls in stocks are moved to consumption. Where that is still negative after
    /// merging, the rest comes off industries' purchases of the good, and so adds to their value added.
    pub fn without_negative_consumption(mut self) -> Self {
        let mut moved = 0.0;
        for region in &mut self.regions {
            for good in 0..self.goods.len() {
                let excess = -region.get(Flow::Consumption, good);
                if excess > 0.0 && excess < region.total(Flow::Inputs(good)) {
                    take_from_inputs(region, good, excess);
                    moved += excess;
                }
            }
        }
        if moved > 0.0 {
            self.remarks.push(format!(
                "Falls in stocks of {moved:.1} billion exceed all final use of their goods, and were counted as their users' value added."
            ));
        }
        self
    }
}

fn take_from_inputs(region: &mut Accounts, good: usize, amount: f64) {
    let share = amount / region.total(Flow::Inputs(good));
    add(region, Flow::Consumption, good, amount);
    let purchases = region.flows.get(&Flow::Inputs(good)).cloned().unwrap_or_default();
    for (user, bought) in purchases.into_iter().enumerate().filter(|&(_, bought)| bought != 0.0) {
        let saved = share * bought;
        let wages = region.labor_cost(user);
        let to_wages = saved * wages / (wages + region.capital_cost(user));
        add(region, Flow::Inputs(good), user, -saved);
        add(region, Flow::Wages(0), user, to_wages);
        add(region, Flow::Rents(0), user, saved - to_wages);
    }
}

fn add(region: &mut Accounts, flow: Flow, index: usize, amount: f64) {
    if let Some(values) = region.flows.get_mut(&flow) {
        values[index] += amount;
    }
}
