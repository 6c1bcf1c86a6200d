//! Growth accounting: where each year's growth came from, in the growth model's own terms.

use super::{Basis, Dataset, Facts, History, Indicator, Provenance, Source};

/// One year's growth per capita and its parts, in log points. They add up.
///
/// With y = A (K/N)^(1-β) (h L/N)^β, the parts are (1-β) Δln(K/N), β Δln h, β Δln(L/N) and Δln A.
#[derive(Clone, Copy, Debug)]
pub struct Accounts {
    pub growth: f64,
    /// Net of depreciation, and of the new people who share it.
    pub capital: f64,
    pub human_capital: f64,
    /// Workers per person.
    pub employment: f64,
    pub tfp: f64,
    /// Whether the labor share stands in for the country's own, and whether human capital does.
    pub labor_share_is_filled: bool,
    pub human_capital_is_filled: bool,
}

pub struct PastGrowth {
    /// In order of year, and never empty.
    pub years: Vec<(i32, Accounts)>,
    /// That of the capital stock.
    pub provenance: Provenance,
    /// Where a labor share and human capital come from if the country has none.
    pub stand_ins: [Source; 2],
}

impl Accounts {
    /// A rate in percent, in log points.
    pub fn in_logs(percent: f64) -> f64 {
        100.0 * (percent / 100.0).ln_1p()
    }
}

impl PastGrowth {
    pub fn at(&self, year: i32) -> Option<Accounts> {
        self.years.iter().find(|(own, _)| *own == year).map(|(_, accounts)| *accounts)
    }

    /// The residual, in percent a year.
    pub fn tfp_growth(&self) -> History {
        let rate =
            |(year, accounts): &(i32, Accounts)| (*year, 100.0 * (accounts.tfp / 100.0).exp_m1());
        History {
            provenance: self.provenance.clone(),
            planned: false,
            points: self.years.iter().map(rate).collect(),
        }
    }
}

impl Facts {
    /// For the years that have GDP, capital and employment. TFP is what the rest leaves unexplained.
    pub fn past_growth(self) -> Option<PastGrowth> {
        let [income, people, workers, ratio] = [
            Indicator::GdpPerCapita,
            Indicator::Population,
            Indicator::Employment,
            Indicator::InternationalCapitalOutput,
        ]
        .map(|indicator| self.history(indicator));
        let (income, ratio) = (income?, ratio?);
        let capital_per_person = income.combined(&ratio, |income, ratio| income * ratio);
        let workers_per_person = workers?.combined(&*people?, |workers, people| workers / people);
        let labor_share = self.yearly(Indicator::LaborShare, Basis::Latest)?;
        let schooling = self.yearly(Indicator::HumanCapitalGrowth, Basis::Mean(20))?;

        let accounts = |year: i32| {
            let change =
                |level: &History| Some(100.0 * (level.at(year)? / level.at(year - 1)?).ln());
            let [(share_before, _), (share, labor_share_is_filled)] =
                [year - 1, year].map(|year| labor_share.at(year));
            let labor = (share_before + share) / 200.0;
            let (skills, human_capital_is_filled) = schooling.at(year);
            let growth = change(&income)?;
            let capital = (1.0 - labor) * change(&capital_per_person)?;
            let human_capital = labor * Accounts::in_logs(skills);
            let employment = labor * change(&workers_per_person)?;
            let tfp = growth - capital - human_capital - employment;
            Some((
                year,
                Accounts {
                    growth,
                    capital,
                    human_capital,
                    employment,
                    tfp,
                    labor_share_is_filled,
                    human_capital_is_filled,
                },
            ))
        };
        let years: Vec<_> = income.points.iter().filter_map(|point| accounts(point.0)).collect();
        let (provenance, stand_ins) =
            (ratio.provenance.clone(), [labor_share.source, schooling.source]);
        (!years.is_empty()).then_some(PastGrowth { years, provenance, stand_ins })
    }

    fn yearly(self, indicator: Indicator, usual: Basis) -> Option<Yearly> {
        let built_in = Self { data: Dataset::of(self.data.vintage), ..self };
        let own = [self, built_in]
            .into_iter()
            .filter_map(|facts| Some(facts.history(indicator)?.into_owned()));
        let stand_in = self.estimate(indicator, usual, usual)?;
        Some(Yearly { own: own.collect(), stand_in: stand_in.value, source: stand_in.source })
    }
}

/// An indicator that must have a value in every year.
struct Yearly {
    own: Vec<History>,
    stand_in: f64,
    source: Source,
}

impl Yearly {
    /// And whether it is filled in.
    fn at(&self, year: i32) -> (f64, bool) {
        self.own
            .iter()
            .find_map(|history| history.at(year))
            .map_or((self.stand_in, true), |value| (value, false))
    }
}
