//! A year's sixteen unknowns, and the form in which the solver holds them.

use super::calibration::Calibration;
use crate::solver::Number;

pub const UNKNOWNS: usize = 16;

/// Stocks are as at the start of the year.
#[derive(Clone, Copy)]
pub struct Unknowns<N> {
    /// PD, by good.
    pub home_prices: [N; 3],
    /// W, by kind of labor.
    pub wages: [N; 3],
    /// Rk
    pub rental: N,
    /// X, by sector.
    pub output: [N; 3],
    /// I
    pub investment: N,
    /// q
    pub shadow_price: N,
    /// K
    pub capital: N,
    /// A, of the traditional and modern sectors; 1 in the SAM.
    pub productivity: N,
    /// E: the spending of all households.
    pub consumption: N,
    /// DEBT
    pub debt: N,
}

impl<N: Number> Unknowns<N> {
    /// The solver works on logarithms, which keep these positive, and on debt over the SAM's GDP.
    pub fn from_solver(model: &Calibration, values: &[N; UNKNOWNS]) -> Self {
        let [pd_a, pd_m, pd_s, w_u, w_e, w_s, rk, x_a, x_m, x_s, i, q, k, a, e, debt] = values;
        Self {
            home_prices: [pd_a.exp(), pd_m.exp(), pd_s.exp()],
            wages: [w_u.exp(), w_e.exp(), w_s.exp()],
            rental: rk.exp(),
            output: [x_a.exp(), x_m.exp(), x_s.exp()],
            investment: i.exp(),
            shadow_price: q.exp(),
            capital: k.exp(),
            productivity: a.exp(),
            consumption: e.exp(),
            debt: *debt * model.gdp,
        }
    }
}

impl Unknowns<f64> {
    /// The inverse of [`Unknowns::from_solver`].
    pub fn to_solver(self, model: &Calibration) -> [f64; UNKNOWNS] {
        let [pd_a, pd_m, pd_s] = self.home_prices.map(f64::ln);
        let [w_u, w_e, w_s] = self.wages.map(f64::ln);
        let rk = self.rental.ln();
        let [x_a, x_m, x_s] = self.output.map(f64::ln);
        let i = self.investment.ln();
        let q = self.shadow_price.ln();
        let k = self.capital.ln();
        let a = self.productivity.ln();
        let e = self.consumption.ln();
        let debt = self.debt / model.gdp;
        [pd_a, pd_m, pd_s, w_u, w_e, w_s, rk, x_a, x_m, x_s, i, q, k, a, e, debt]
    }

    /// The SAM's own year.
    pub fn balanced_growth(model: &Calibration) -> Self {
        Self {
            home_prices: [1.0; 3],
            wages: model.parameters.wages,
            rental: model.parameters.rental,
            output: model.sectors.map(|sector| sector.output),
            investment: model.capital.investment,
            shadow_price: model.capital.shadow_price,
            capital: model.capital.stock,
            productivity: 1.0,
            consumption: model.consumption,
            debt: model.debt,
        }
    }
}
