//! A SAM with any number of accounts, as the list of its cells.

#[derive(Clone, Copy)]
pub struct Flow {
    pub to: usize,
    pub by: usize,
    pub value: f64,
}

pub struct Flows {
    pub accounts: Vec<String>,
    /// Those written as zero are kept, since they may be rounded.
    pub cells: Vec<Flow>,
}

impl Flows {
    /// What each account receives, less what it pays.
    pub fn gaps(&self) -> Vec<f64> {
        let mut gaps = vec![0.0; self.accounts.len()];
        for flow in &self.cells {
            gaps[flow.to] += flow.value;
            gaps[flow.by] -= flow.value;
        }
        gaps
    }

    /// The sum of the gaps, over that of the cells.
    pub fn imbalance(&self) -> f64 {
        self.gaps().iter().map(|gap| gap.abs()).sum::<f64>()
            / self.cells.iter().map(|flow| flow.value.abs()).sum::<f64>()
    }
}
