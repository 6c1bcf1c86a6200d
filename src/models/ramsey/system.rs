//! All years' equations, stacked into one system.
//!
//! The rows are the initial conditions; then each year's own equations and its links to the next;
//! and last the terminal conditions. In that order the derivatives form a narrow band.

use std::array::from_fn;

use rayon::prelude::*;

use super::assumptions::Circumstances;
use super::calibration::Calibration;
use super::economy::Economy;
use super::equations::{self, INITIAL_CONDITIONS, LINKS, TERMINAL_CONDITIONS, WITHIN_YEAR};
use super::unknowns::{UNKNOWNS, Unknowns};
use crate::solver::{Banded, Dual, Number, System, derivatives};

// There are as many equations as unknowns.
const _: () = assert!(WITHIN_YEAR + LINKS == UNKNOWNS);
const _: () = assert!(INITIAL_CONDITIONS + TERMINAL_CONDITIONS == LINKS);

/// How far the band reaches: from a year's last row back to its first unknown, and from the first
/// link into a year on to its last unknown.
const BELOW_DIAGONAL: usize = INITIAL_CONDITIONS + UNKNOWNS - 1;
const ABOVE_DIAGONAL: usize = UNKNOWNS + LINKS - INITIAL_CONDITIONS - 1;

pub struct Stacked<'a> {
    model: &'a Calibration,
    circumstances: &'a Circumstances,
    /// Factored.
    jacobian: Option<Banded>,
}

impl<'a> Stacked<'a> {
    pub fn new(model: &'a Calibration, circumstances: &'a Circumstances) -> Self {
        Self { model, circumstances, jacobian: None }
    }

    /// Years are counted from the first.
    pub fn economy<N: Number>(&self, year: usize, unknowns: &[N; UNKNOWNS]) -> Economy<N> {
        let exogenous = &self.circumstances.years[year];
        Economy::new(self.model, exogenous, Unknowns::from_solver(self.model, unknowns))
    }

    /// Visits each row that a year's unknowns enter, with its equation's name and what the year
    /// adds to its residual.
    fn for_each_term<N: Number>(
        &self,
        year: usize,
        unknowns: &[N; UNKNOWNS],
        mut visit: impl FnMut(usize, &'static str, N),
    ) {
        let Self { model, circumstances, .. } = *self;
        let economy = self.economy(year, unknowns);
        let first_row = INITIAL_CONDITIONS + year * UNKNOWNS;
        let onward_row = first_row + WITHIN_YEAR;
        // The year is the next one of the links before it, and this one of those after it. Each
        // side of a link reads only its own year, so one evaluation gives both.
        let links = equations::links(model, &economy, &economy);

        if year == 0 {
            let initial = equations::initial_conditions(model, circumstances, &economy);
            for (row, equation) in initial.iter().enumerate() {
                visit(row, equation.name, equation.residual);
            }
        } else {
            for (row, link) in (first_row - LINKS..).zip(&links) {
                visit(row, link.name, -link.next_year);
            }
        }
        let within_year = equations::within_year(model, &circumstances.years[year], &economy);
        for (row, equation) in (first_row..).zip(&within_year) {
            visit(row, equation.name, equation.residual);
        }
        if year + 1 == circumstances.years.len() {
            let terminal = equations::terminal_conditions(model, &economy);
            for (row, equation) in (onward_row..).zip(&terminal) {
                visit(row, equation.name, equation.residual);
            }
        } else {
            for (row, link) in (onward_row..).zip(&links) {
                visit(row, link.name, link.this_year);
            }
        }
    }

    /// "the market for capital (E7) in 1975". A link goes by the earlier of its years.
    pub fn equation_name(&self, row: usize) -> String {
        let year = row.saturating_sub(INITIAL_CONDITIONS) / UNKNOWNS;
        // A name does not depend on the point.
        let point = Unknowns::balanced_growth(self.model).to_solver(self.model);
        let mut found = "";
        self.for_each_term(year, &point, |visited, name, _| {
            if visited == row {
                found = name;
            }
        });
        format!("{found} in {}", self.circumstances.first_year + year as i32)
    }
}

/// The solver's unknowns, year by year.
pub fn by_year(unknowns: &[f64]) -> &[[f64; UNKNOWNS]] {
    unknowns.as_chunks().0
}

/// The derivatives of one row by one year's unknowns.
struct Gradient {
    row: usize,
    slopes: [f64; UNKNOWNS],
}

impl System for Stacked<'_> {
    fn residuals(&self, unknowns: &[f64], residuals: &mut [f64]) {
        residuals.fill(0.0);
        for (year, unknowns) in by_year(unknowns).iter().enumerate() {
            self.for_each_term(year, unknowns, |row, _, term| residuals[row] += term);
        }
    }

    fn factor(&mut self, unknowns: &[f64]) {
        let differentiate = |(year, unknowns): (usize, &[f64; UNKNOWNS])| {
            let seeded: [Dual<UNKNOWNS>; UNKNOWNS] =
                from_fn(|index| Dual::from_re(unknowns[index]).derivative(index));
            let mut gradients = Vec::with_capacity(LINKS + UNKNOWNS);
            self.for_each_term(year, &seeded, |row, _, term| {
                gradients.push(Gradient { row, slopes: derivatives(term) });
            });
            gradients
        };
        let years: Vec<_> = by_year(unknowns).par_iter().enumerate().map(differentiate).collect();

        let empty = || Banded::new(unknowns.len(), BELOW_DIAGONAL, ABOVE_DIAGONAL);
        let mut jacobian = self.jacobian.take().unwrap_or_else(empty);
        jacobian.clear();
        for (year, gradients) in years.iter().enumerate() {
            for gradient in gradients {
                jacobian.set(gradient.row, year * UNKNOWNS, &gradient.slopes);
            }
        }
        jacobian.factor();
        self.jacobian = Some(jacobian);
    }

    fn is_factored(&self) -> bool {
        self.jacobian.is_some()
    }

    fn solve(&self, vector: &mut [f64]) {
        if let Some(jacobian) = &self.jacobian {
            jacobian.solve(vector);
        }
    }

    fn worthwhile_gain(&self) -> f64 {
        0.2
    }
}
