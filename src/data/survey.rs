//! What a country's latest household survey says of another year.

use super::{Basis, Estimate, Facts, Indicator};

impl Facts {
    /// The survey's median, in 2021 PPP dollars a day, moved to this year in step with GDP per
    /// capita. Its source keeps the survey's year.
    pub fn survey_median(self) -> Option<Estimate> {
        let survey = self.own(Indicator::SurveyMedian, Basis::Latest)?;
        let multiple = self.known_income(self.year)? / self.known_income(survey.source.year()?)?;
        Some(Estimate { value: survey.value * multiple, filled: true, ..survey })
    }

    /// GDP per capita in `year`, or in the nearest for which it or its growth is known.
    fn known_income(self, year: i32) -> Option<f64> {
        let (recorded, mut income) = self.history(Indicator::GdpPerCapita)?.nearest(year)?;
        let people = self.history(Indicator::Population)?;
        for (year, growth) in
            (recorded + 1..=year).map_while(|year| Some((year, self.outturn(year)?.rate)))
        {
            income *= (1.0 + growth / 100.0) * people.at(year - 1)? / people.at(year)?;
        }
        Some(income)
    }
}
