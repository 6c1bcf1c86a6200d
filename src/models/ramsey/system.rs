//! All years' equations, stacked into one system.
//!
//! The rows are the three starting stocks; then each year's own equations and its links to the
//! next; and last the two terminal conditions. In that order the derivatives form a narrow band.

use std::array::from_fn;

use rayon::prelude::*;

use super::{
    assumptions::Circumstances,
    calibration::Calibration,
    equations::{Economy, LINKS, UNKNOWNS, Unknowns, WITHIN},
};
use crate::solver::{Banded, Dual, Number, System, derivatives};

const STOCKS: usize = 3;
const NAMES: [&str; UNKNOWNS] = [
    "traditional production (E1)",
    "modern production (E2)",
    "production of services (E3)",
    "the market for unskilled labor (E4)",
    "the market for semi-skilled labor (E5)",
    "the market for skilled labor (E6)",
    "the market for capital (E7)",
    "the market for traditional goods (E8)",
    "the market for modern goods (E9)",
    "the market for services (E10)",
    "the investment condition (E11)",
    "capital accumulation (E13)",
    "productivity growth (E14)",
    "foreign debt (E16)",
    "the return on capital (E12)",
    "the Euler equation (E15)",
];

pub struct Stacked<'a> {
    model: &'a Calibration,
    circumstances: &'a Circumstances,
    factors: Option<Banded>,
}

/// One year's part in the stacked equations.
struct Part<N> {
    /// Its side of the links from the year before, negated.
    from_before: [N; LINKS],
    /// Its own equations, then its side of the links onward or else the terminal conditions.
    own: [N; UNKNOWNS],
}

impl<'a> Stacked<'a> {
    pub fn new(model: &'a Calibration, circumstances: &'a Circumstances) -> Self {
        Self { model, circumstances, factors: None }
    }

    pub fn economy<N: Number>(&self, year: usize, unknowns: &[N]) -> Economy<N> {
        Economy::new(
            self.model,
            &self.circumstances.years[year],
            Unknowns::from_solver(unknowns, self.model),
        )
    }

    fn part<N: Number>(&self, year: usize, unknowns: &[N]) -> Part<N> {
        let economy = self.economy(year, unknowns);
        let mut own = [N::zero(); UNKNOWNS];
        own[..WITHIN].copy_from_slice(&economy.within(self.model, &self.circumstances.years[year]));
        match year + 1 == self.circumstances.years.len() {
            true => own[WITHIN..WITHIN + 2].copy_from_slice(&economy.terminal(self.model)),
            false => own[WITHIN..].copy_from_slice(&economy.handed_on(self.model)),
        }
        Part { from_before: economy.taken_over(self.model).map(|side| -side), own }
    }

    /// Each row that a year's part enters, and its entry there.
    fn rows<N>(&self, year: usize, part: Part<N>) -> impl Iterator<Item = (usize, N)> + use<N> {
        let first = STOCKS + year * UNKNOWNS;
        let before = first.saturating_sub(LINKS)..first;
        let own = first..self.circumstances.years.len() * UNKNOWNS;
        before.zip(part.from_before).chain(own.zip(part.own))
    }

    /// "the market for capital (E7) in 1975".
    pub fn name(&self, row: usize) -> String {
        let (first_year, years) = (self.circumstances.first_year, self.circumstances.years.len());
        let (year, equation) = row
            .checked_sub(STOCKS)
            .map_or((0, WITHIN + row), |row| (row / UNKNOWNS, row % UNKNOWNS));
        let name = if year + 1 == years && equation >= WITHIN {
            "a terminal condition"
        } else {
            NAMES[equation]
        };
        format!("{name} in {}", first_year + year as i32)
    }
}

impl System for Stacked<'_> {
    fn residuals(&self, unknowns: &[f64], residuals: &mut [f64]) {
        residuals.fill(0.0);
        let start = [
            self.circumstances.first_capital.ln(),
            0.0,
            self.circumstances.first_debt / self.model.gdp,
        ];
        residuals[..STOCKS].copy_from_slice(&start);
        for (year, unknowns) in unknowns.chunks(UNKNOWNS).enumerate() {
            self.rows(year, self.part(year, unknowns))
                .for_each(|(row, value)| residuals[row] += value);
        }
    }

    fn factor(&mut self, unknowns: &[f64]) {
        let differentiate = |(year, unknowns): (usize, &[f64])| {
            let seeded: [Dual<UNKNOWNS>; UNKNOWNS] =
                from_fn(|k| Dual::from_re(unknowns[k]).derivative(k));
            let part = self.part(year, &seeded);
            Part { from_before: part.from_before.map(derivatives), own: part.own.map(derivatives) }
        };
        let parts: Vec<_> = unknowns.par_chunks(UNKNOWNS).enumerate().map(differentiate).collect();
        let new =
            || Banded::new(unknowns.len(), STOCKS + UNKNOWNS - 1, UNKNOWNS + LINKS - STOCKS - 1);
        let mut matrix = self.factors.take().unwrap_or_else(new);
        matrix.clear();
        for (year, part) in parts.into_iter().enumerate() {
            self.rows(year, part)
                .for_each(|(row, slopes)| matrix.set(row, year * UNKNOWNS, &slopes));
        }
        matrix.factor();
        self.factors = Some(matrix);
    }

    fn is_factored(&self) -> bool {
        self.factors.is_some()
    }

    fn solve(&self, vector: &mut [f64]) {
        self.factors.iter().for_each(|factors| factors.solve(vector));
    }

    fn worthwhile_gain(&self) -> f64 {
        0.2
    }
}
