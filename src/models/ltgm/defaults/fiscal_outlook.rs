//! A country's public finances along its course: the published years, and then rates that settle.
//! Rates and shares are in percent.

use std::borrow::Cow;
use std::sync::Arc;

use statrs::statistics::{Data, Median};

use super::course::Course;
use super::data_economy::Position;
use crate::data::{
    Basis, Dataset, Estimate, Facts, History, IncomeGroup, Indicator, PolicyRules, Publisher,
    Source,
};
use crate::error::Error;
use crate::inputs::Inputs;
use crate::models::ltgm::blocks::public_debt::Rates;

/// The ranges of the inputs.
pub const INTEREST: (f64, f64) = (-50.0, 2000.0);
pub const INFLATION: (f64, f64) = (-50.0, 1000.0);
pub const CURRENCY_FALL: (f64, f64) = (-90.0, 2000.0);

const MOST_FOREIGN_SHARE: f64 = 90.0;
/// From this share in foreign money on, a surprise in debt is put down to the currency.
const REVALUING_SHARE: f64 = 25.0;

#[derive(Clone, Copy)]
pub struct Year {
    pub year: i32,
    pub debt: f64,
    pub balance: f64,
    pub interest: f64,
    pub inflation: f64,
    pub currency_fall: f64,
}

pub struct Outlook {
    pub rules: PolicyRules,
    /// From the course's first year on, and never empty.
    pub years: Vec<Year>,
    /// The last year whose debt is published.
    pub last_known: i32,
    pub first_debt: Estimate,
    pub foreign_share: Estimate,
    pub settled_inflation: f64,
    pub settled_real_cost: f64,
    pub knows_interest: bool,
    pub balance_source: Source,
    pub inflation_source: Source,
}

/// What is published, as far as the course may know it.
struct Record<'a> {
    course: &'a Course,
    debt: Option<Cow<'static, History>>,
    primary_balance: Option<Cow<'static, History>>,
    overall_balance: Option<Cow<'static, History>>,
    inflation: Option<Cow<'static, History>>,
    growth: Option<Cow<'static, History>>,
}

fn times(percent: f64) -> f64 {
    1.0 + percent / 100.0
}

fn within(value: f64, (min, max): (f64, f64)) -> f64 {
    value.clamp(min, max)
}

impl<'a> Record<'a> {
    fn of(course: &'a Course) -> Self {
        let facts = course.economy.facts;
        let series = |indicator| {
            let usual = facts.history(indicator);
            let is_users = usual.as_ref().is_some_and(|own| {
                own.provenance.publisher == Publisher::User || own.provenance.replaces
            });
            let imfs = facts.of_weo(indicator).filter(|_| course.economy.follows_imf && !is_users);
            imfs.map(Cow::Borrowed).or(usual)
        };
        Self {
            course,
            debt: series(Indicator::PublicDebt),
            primary_balance: series(Indicator::PrimaryBalance),
            overall_balance: series(Indicator::FiscalBalance),
            inflation: series(Indicator::Inflation),
            growth: facts.history(Indicator::GdpGrowth),
        }
    }

    fn at(&self, series: &Option<Cow<History>>, year: i32) -> Option<f64> {
        let series = series.as_ref().filter(|_| year < self.course.first_projected_year)?;
        series
            .at(year)
            .filter(|_| self.course.economy.follows_imf || !series.provenance.is_forecast(year))
    }

    fn inflation(&self, year: i32) -> Option<f64> {
        self.at(&self.inflation, year).map(|rate| within(rate, INFLATION))
    }

    fn growth(&self, year: i32) -> Option<f64> {
        if year > self.course.base_year() {
            return Some(100.0 * self.course.at(year).gdp_growth);
        }
        self.growth.as_ref()?.at(year)
    }

    /// The primary less the overall balance, over last year's debt.
    fn interest(&self, year: i32) -> Option<f64> {
        let paid = self.at(&self.primary_balance, year)? - self.at(&self.overall_balance, year)?;
        let nominal_gdp = times(self.growth(year)?) * times(self.inflation(year)?);
        let last_debt = self.at(&self.debt, year - 1).filter(|debt| *debt > 0.0)?;
        Some((100.0 * paid * nominal_gdp / last_debt).clamp(0.0, INTEREST.1))
    }

    /// Of the last ten years of the data, held within `bounds`. Without any, halfway between them.
    fn typical(&self, figure: impl Fn(i32) -> Option<f64>, bounds: (f64, f64)) -> f64 {
        let last = self.course.base_year();
        let known: Vec<f64> =
            (last - self.course.rules.momentum_years + 1..=last).filter_map(figure).collect();
        if known.is_empty() {
            bounds.0.midpoint(bounds.1)
        } else {
            within(Data::new(known).median(), bounds)
        }
    }
}

/// The Factbook's external debt is mostly public, so it stands in for what is owed in foreign money.
fn foreign_share(facts: Facts, public_debt: f64, rules: PolicyRules) -> Estimate {
    let built_in = Facts { data: Dataset::of(facts.data.vintage), ..facts };
    let (value, source) = match built_in.own(Indicator::Debt, Basis::Latest) {
        Some(external) => (
            (100.0 * external.value / public_debt).min(MOST_FOREIGN_SHARE),
            Source::derived("external debt over public debt stands in", external.source),
        ),
        None if facts.income_group() == Some(IncomeGroup::High) => {
            (0.0, Source::Assumed("a rich country borrows in its own money".into()))
        }
        None => (rules.foreign_currency_share, Source::Assumed("no built-in data".into())),
    };
    Estimate { value, source, filled: true }
}

impl Outlook {
    /// `None` without a country.
    pub fn of(inputs: &Inputs) -> Option<Arc<Self>> {
        let (course, rules) = (Course::of(inputs)?, inputs.data.vintage.rules.policy?);
        let work_out =
            || Self::work_out(&course, rules).ok_or(Error::input("the data lack public finances"));
        course.fiscal_outlook.get(work_out).ok()
    }

    fn work_out(course: &Course, rules: PolicyRules) -> Option<Self> {
        let (facts, record) = (course.economy.facts, Record::of(course));
        let latest = |indicator| facts.estimate(indicator, Basis::Latest, Basis::Latest);
        let [debt, balance, inflation] =
            [Indicator::PublicDebt, Indicator::PrimaryBalance, Indicator::Inflation].map(latest);
        let (debt, balance, inflation) = (debt?, balance?, inflation?);
        let mut outlook = Self {
            rules,
            years: Vec::new(),
            last_known: facts.year,
            foreign_share: foreign_share(facts, debt.value, rules),
            settled_inflation: record
                .typical(|year| record.inflation(year), rules.settled_inflation),
            settled_real_cost: 0.0,
            knows_interest: record.interest(facts.year).is_some(),
            balance_source: balance.source,
            inflation_source: inflation.source,
            first_debt: debt,
        };
        outlook.settled_real_cost = record
            .typical(|year| outlook.recorded_real_cost(&record, year), rules.settled_real_cost);
        let first = outlook.rates_of(&record, facts.year, within(inflation.value, INFLATION));
        let mut last = Year { debt: outlook.first_debt.value, balance: balance.value, ..first };
        outlook.years.push(last);
        while let Some(known) = outlook.known_after(last, &record) {
            outlook.years.push(known);
            (last, outlook.last_known) = (known, known.year);
        }
        let settling = outlook.settling_after(last, &record);
        outlook.years.extend(settling);
        Some(outlook)
    }

    /// Whether the years that are published meet their debt through the currency, and not interest.
    pub fn revalues(&self) -> bool {
        self.foreign_share.value >= REVALUING_SHARE
    }

    /// The fall that keeps the real exchange rate.
    fn currency_fall(&self, inflation: f64) -> f64 {
        100.0 * (times(inflation) / times(self.rules.inflation_abroad) - 1.0)
    }

    /// What inflation, less the fall of the currency that goes with it, divides debt by.
    fn erosion(&self, inflation: f64) -> f64 {
        times(inflation) / times(self.foreign_share.value / 100.0 * self.currency_fall(inflation))
    }

    fn recorded_real_cost(&self, record: &Record, year: i32) -> Option<f64> {
        Some(100.0 * (times(record.interest(year)?) / self.erosion(record.inflation(year)?) - 1.0))
    }

    /// A year's rates at this real cost of debt, with no debt or balance yet.
    fn rates_at(&self, year: i32, inflation: f64, real_cost: f64) -> Year {
        let interest = (100.0 * (times(real_cost) * self.erosion(inflation) - 1.0)).max(0.0);
        let currency_fall = self.currency_fall(inflation);
        Year { year, debt: f64::NAN, balance: f64::NAN, interest, inflation, currency_fall }
    }

    fn rates_of(&self, record: &Record, year: i32, inflation: f64) -> Year {
        let real_cost = self.recorded_real_cost(record, year).unwrap_or(self.settled_real_cost);
        self.rates_at(year, inflation, real_cost)
    }

    /// (D3), at the growth of this place on the course.
    fn stabilizing_balance(&self, last_debt: f64, year: Year, position: Position) -> f64 {
        let rates = Rates {
            interest: year.interest / 100.0,
            inflation: year.inflation / 100.0,
            growth: position.gdp_growth,
            revaluation: self.foreign_share.value / 100.0 * year.currency_fall / 100.0,
        };
        rates.drift(last_debt).total()
    }

    /// Next year's, as published or else on its way to settling.
    fn inflation_after(&self, last: Year, record: &Record) -> f64 {
        let excess = record.course.rules.kept * (last.inflation - self.settled_inflation);
        record.inflation(last.year + 1).unwrap_or(self.settled_inflation + excess)
    }

    /// The next year, if its debt is published. Debt also moves for reasons that (D1)
    /// leaves out, so the currency's fall or else interest is what gives the published figure.
    fn known_after(&self, last: Year, record: &Record) -> Option<Year> {
        let next = last.year + 1;
        let debt = record.at(&record.debt, next)?;
        let balance = record.at(&record.primary_balance, next).unwrap_or(last.balance);
        let mut year =
            Year { balance, ..self.rates_of(record, next, self.inflation_after(last, record)) };
        let carried =
            |year| last.debt + self.stabilizing_balance(last.debt, year, record.course.at(next));
        let surprise = Some((debt + balance) / carried(year)).filter(|ratio| ratio.is_finite())?;
        if self.revalues() {
            let share = self.foreign_share.value / 100.0;
            let revaluation = times(share * year.currency_fall) * surprise - 1.0;
            year.currency_fall = within(100.0 * revaluation / share, CURRENCY_FALL);
        } else {
            year.interest = within(100.0 * (times(year.interest) * surprise - 1.0), INTEREST);
        }
        Some(Year { debt: carried(year) - balance, ..year })
    }

    /// Inflation and the real cost of debt near their settled rates, and the balance nears the one
    /// that holds debt steady. Each year keeps the same part of the difference as for TFP growth.
    fn settling_after(&self, mut last: Year, record: &Record) -> Vec<Year> {
        let (course, rules) = (record.course, record.course.rules);
        let real_cost =
            self.recorded_real_cost(record, last.year).unwrap_or(self.settled_real_cost);
        let mut extra_cost =
            (real_cost - self.settled_real_cost).clamp(-rules.largest_lead, rules.largest_lead);
        let mut excess_and_kept = None;
        let mut years = Vec::new();
        for next in last.year + 1..=course.economy.facts.data.vintage.last_projected_year {
            extra_cost *= rules.kept;
            let inflation = self.inflation_after(last, record);
            let rates = self.rates_at(next, inflation, self.settled_real_cost + extra_cost);
            // One year's known boom or slump is no guide to what holds debt steady.
            let trend = course.at(next.max(course.first_projected_year));
            let stabilizing = self.stabilizing_balance(last.debt, rates, trend);
            let (excess, kept) = excess_and_kept.get_or_insert_with(|| {
                let excess = last.balance - stabilizing;
                (excess, rules.kept_of_excess(excess, last.debt))
            });
            *excess *= *kept;
            let balance = stabilizing + *excess;
            let debt =
                last.debt + self.stabilizing_balance(last.debt, rates, course.at(next)) - balance;
            last = Year { debt, balance, ..rates };
            years.push(last);
        }
        years
    }
}
