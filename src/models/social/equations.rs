//! The three equations. Each constant is fitted to the first year (Appendix 1), so each equation
//! is a sum of terms in the changes since then.

use super::choices::PovertyForm;

/// What the equations depend on in one year. Rates and shares are in percent.
#[derive(Clone, Copy)]
pub struct Conditions {
    pub gdp_per_capita: f64,
    /// What literacy and mortality respond to: GDP per capita, or its trend.
    pub trend_gdp_per_capita: f64,
    pub education_spending: f64,
    pub health_spending: f64,
    pub urbanization: f64,
    pub inflation: f64,
    pub openness: f64,
    pub gini: f64,
}

/// An indicator, and its change since the first year split among the equation's terms.
#[derive(Clone, Copy)]
pub struct Explained<const TERMS: usize> {
    pub value: f64,
    pub terms: [f64; TERMS],
    /// What it took to stay within bounds. With the terms, it adds up to the change.
    pub bound: f64,
}

impl<const TERMS: usize> Explained<TERMS> {
    fn additive(start: f64, terms: [f64; TERMS]) -> Self {
        Self { value: start + terms.iter().sum::<f64>(), terms, bound: 0.0 }
    }

    /// start × exp(Σ terms), the change shared out in proportion to the terms.
    fn exponential(start: f64, terms: [f64; TERMS]) -> Self {
        // Far past any bound, more would only cost the sum its precision.
        let sum = terms.iter().sum::<f64>();
        let per_unit = if sum == 0.0 { start } else { start * sum.min(10.0).exp_m1() / sum };
        Self {
            value: start * sum.min(10.0).exp(),
            terms: terms.map(|term| term * per_unit),
            bound: 0.0,
        }
    }

    fn at_most(self, limit: f64) -> Self {
        let value = self.value.clamp(0.0, limit);
        Self { value, bound: value - self.value, ..self }
    }
}

pub struct Poverty {
    /// The paper states the equation in three ways, which disagree. Figure 3's worksheet is linear
    /// with rates as fractions, Table 1's regression is linear with rates in percent, and
    /// Appendix 1 is exponential with rates as fractions.
    pub form: PovertyForm,
    pub inflation: f64,
    pub literacy: f64,
    pub income: f64,
    pub openness: f64,
    pub openness_squared: f64,
    pub gini: f64,
}

impl Poverty {
    /// (1) The terms are inflation, literacy, income, openness, its square, and the Gini.
    pub fn at(
        &self,
        start: f64,
        first: Conditions,
        now: Conditions,
        literacy_change: f64,
    ) -> Explained<6> {
        let percent = match self.form {
            PovertyForm::Regression => 1.0,
            PovertyForm::Worksheet | PovertyForm::Exponential => 0.01,
        };
        let terms = [
            self.inflation * (now.inflation - first.inflation) * percent,
            self.literacy * literacy_change * percent,
            self.income * (now.gdp_per_capita / first.gdp_per_capita).ln(),
            self.openness * (now.openness - first.openness) * percent,
            self.openness_squared
                * (now.openness.powi(2) - first.openness.powi(2))
                * percent.powi(2),
            self.gini * (now.gini - first.gini) * percent,
        ];
        match self.form {
            PovertyForm::Exponential => Explained::exponential(start, terms),
            PovertyForm::Worksheet | PovertyForm::Regression => {
                Explained::additive(start, terms.map(|term| term / percent))
            }
        }
        .at_most(100.0)
    }
}

pub struct Literacy {
    pub spending: f64,
    pub income: f64,
    pub urbanization: f64,
}

impl Literacy {
    /// (2) The terms are education spending, income and urbanization.
    pub fn at(&self, start: f64, first: Conditions, now: Conditions) -> Explained<3> {
        let terms = [
            self.spending * (now.education_spending / first.education_spending).ln(),
            self.income * (now.trend_gdp_per_capita / first.trend_gdp_per_capita).ln(),
            self.urbanization * (now.urbanization / first.urbanization).ln(),
        ];
        Explained::exponential(start, terms).at_most(100.0)
    }
}

pub struct Mortality {
    pub spending: f64,
    pub income: f64,
    pub literacy: f64,
}

impl Mortality {
    /// (3) The terms are health spending, income and literacy.
    pub fn at(
        &self,
        start: f64,
        first: Conditions,
        now: Conditions,
        literacy_ratio: f64,
    ) -> Explained<3> {
        let terms = [
            self.spending * (now.health_spending / first.health_spending).ln(),
            self.income * (now.trend_gdp_per_capita / first.trend_gdp_per_capita).ln(),
            self.literacy * literacy_ratio.ln(),
        ];
        Explained::exponential(start, terms).at_most(1000.0)
    }
}
