//! Who converges and who is fragile: at the start, and as each outlook has it change.

use super::choices::{Convergers, Status};
use super::equations::Technology;
use super::record::{Accounts, Record};
use crate::data::{IncomeGroup, Source, Vintage};
use crate::units::Unit;
use crate::years::YearPath;

/// The study's own African convergers.
const AFRICAN_CONVERGERS: &str = "BWA CPV MUS MOZ";
/// Up to this first year, the study's lists apply.
pub const LAST_YEAR_OF_STUDY: i32 = 2018;

/// A country's status at the start and in the end, and the years of a straight line between them.
#[derive(Clone, Copy)]
pub struct Course {
    pub first: Weights,
    /// The status that is nearest to those weights.
    pub from: Status,
    pub to: Status,
    pub years: (i32, i32),
    pub reason: Reason,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Weights {
    /// c
    converging: f64,
    /// f
    fragile: f64,
}

impl Weights {
    fn of(status: Status) -> Self {
        Self {
            converging: f64::from(status == Status::Converging),
            fragile: f64::from(status == Status::Fragile),
        }
    }

    /// (6) solved for the weight that gives this TFP growth. Only a listed state can be fragile.
    fn repeating(growth: f64, boost: f64, is_listed: bool, technology: &Technology) -> Self {
        let part =
            |amount: f64, of: f64| if of > 0.0 { (amount / of).clamp(0.0, 1.0) } else { 0.0 };
        let lead = growth - technology.tfp_growth;
        let fragile = if is_listed { part(-lead, technology.fragility_penalty) } else { 0.0 };
        Self { converging: part(lead, boost), fragile }
    }

    fn nearest_status(self) -> Status {
        match self {
            Self { fragile: 0.5.., .. } => Status::Fragile,
            Self { converging: 0.5.., .. } => Status::Converging,
            _ => Status::NonConverging,
        }
    }
}

/// Why a country takes its course.
#[derive(Clone, Copy)]
pub enum Reason {
    FragileList {
        fiscal_year: i32,
    },
    StudysList,
    /// The study's test, on our data.
    Test,
    /// Its TFP growth of the last ten years, as a fraction.
    Performance(f64),
    Outlook,
    /// The outlook, for a country picked by its recent TFP growth.
    RankedOutlook,
    Scenario,
}

impl Reason {
    pub fn source(self) -> Source {
        match self {
            Self::FragileList { fiscal_year } => {
                Source::Published(format!("the World Bank's list for fiscal {fiscal_year}").into())
            }
            Self::StudysList => Source::Published("the study's list".into()),
            Self::Test => Source::StandIn("the study's test on our data".into()),
            Self::Performance(growth) => {
                let growth = Unit::GROWTH.say(100.0 * growth);
                Source::StandIn(
                    format!("what comes nearest to its recent TFP growth of {growth}").into(),
                )
            }
            Self::Outlook => Source::rule("the outlook"),
            Self::RankedOutlook => {
                Source::StandIn("the outlook, ranked by recent TFP growth".into())
            }
            Self::Scenario => Source::rule("the status given"),
        }
    }
}

impl Course {
    fn last(&self) -> Weights {
        if self.to == Status::AsRecently { self.first } else { Weights::of(self.to) }
    }

    pub fn stays(&self) -> bool {
        self.first == self.last()
    }

    /// The path of c or f.
    pub fn weight(&self, of: Status) -> YearPath {
        let [from, to] = [self.first, self.last()].map(|weights| {
            if of == Status::Fragile { weights.fragile } else { weights.converging }
        });
        // A move that takes no time at all is complete in its year.
        let knots = [(self.years.0.min(self.years.1 - 1), from), (self.years.1, to)];
        YearPath::through(knots).filter(|_| from != to).unwrap_or(YearPath::constant(to))
    }
}

pub enum Outlook {
    BusinessAsUsual,
    Convergence {
        early_convergers: usize,
        early_years: i32,
        late_years: i32,
        recovery_years: i32,
        after_fragility: Status,
    },
    Downside {
        new_fragile_states: usize,
        years: i32,
    },
}

/// The study's four categories. A rich country may converge or not, like any other.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Category {
    Rich,
    Converger,
    NonConverger,
    Fragile,
}

impl Category {
    pub fn of(record: &Record, status: Status) -> Self {
        match status {
            Status::Fragile => Self::Fragile,
            _ if record.income_group == IncomeGroup::High => Self::Rich,
            Status::Converging => Self::Converger,
            Status::NonConverging | Status::AsRecently => Self::NonConverger,
        }
    }
}

/// The appendix's first test. It gives no figure for "rapidly", so we ask for a converger's speed.
fn income_converged(record: &Record, us: &Record, technology: &Technology) -> bool {
    let gap = |back: usize| {
        let income = |r: &Record| Some(r.past.iter().nth_back(back)?.gdp_per_capita);
        Some((income(us)? / income(record)?).ln())
    };
    let closed = |(then, now): (f64, f64)| {
        then > 0.0 && now <= then * (1.0 - technology.convergence_speed).powi(20)
    };
    gap(20).zip(gap(0)).is_some_and(closed)
}

/// Every country's course, in the order of `records`.
pub fn courses(
    records: &[Record],
    us: &Record,
    technology: &Technology,
    convergers: Convergers,
    outlook: &Outlook,
    vintage: &Vintage,
    year: i32,
) -> Vec<Course> {
    let recent: Vec<Accounts> = records.iter().map(|record| record.accounts(technology)).collect();
    let frontier = us.accounts(technology).earlier_tfp;
    let as_studied = year <= LAST_YEAR_OF_STUDY;
    let fragile = if as_studied { vintage.fragile_then } else { vintage.fragile_now };
    let classify = |(record, accounts): (&Record, &Accounts)| {
        let (growth, tfp) = (accounts.recent_tfp_growth, accounts.earlier_tfp);
        let listed = |list: &str| list.contains(&record.country.iso3);
        let (boost, years) = (technology.convergence_boost(1.0, frontier, tfp), (year, year + 10));
        if convergers == Convergers::RecentPerformance {
            let first = Weights::repeating(growth, boost, listed(fragile.codes), technology);
            let from = first.nearest_status();
            let to = if first == Weights::of(from) { from } else { Status::AsRecently };
            return Course { first, from, to, years, reason: Reason::Performance(growth) };
        }
        // The second test: is TFP growth nearer a converger's than a non-converger's?
        let passes = (boost > 0.0 && growth > technology.tfp_growth + boost / 2.0)
            || income_converged(record, us, technology);
        let converging = |yes| if yes { Status::Converging } else { Status::NonConverging };
        let (status, reason) = if listed(fragile.codes) {
            (Status::Fragile, Reason::FragileList { fiscal_year: fragile.fiscal_year })
        } else if as_studied && record.country.is_african() {
            (converging(listed(AFRICAN_CONVERGERS)), Reason::StudysList)
        } else {
            (converging(passes), Reason::Test)
        };
        Course { first: Weights::of(status), from: status, to: status, years, reason }
    };
    let mut courses: Vec<Course> = records.iter().zip(&recent).map(classify).collect();

    let mut african: Vec<usize> =
        (0..records.len()).filter(|&index| records[index].country.is_african()).collect();
    african.sort_by(|&a, &b| recent[b].recent_tfp_growth.total_cmp(&recent[a].recent_tfp_growth));
    let undecided =
        african.iter().filter(|&&index| courses[index].from == Status::NonConverging).count();
    let mut rank = 0;
    for index in african {
        let course = &mut courses[index];
        if let Some((to, (from, until), reason)) = outlook.change(course, rank, undecided) {
            *course = Course { to, years: (year + from, year + until), reason, ..*course };
        }
        rank += usize::from(course.from == Status::NonConverging);
    }
    courses
}

impl Outlook {
    /// What becomes of an African country, and in which years from the start. `rank` is its place
    /// among the `undecided`, neither converging nor fragile, by recent TFP growth.
    fn change(
        &self,
        course: &Course,
        rank: usize,
        undecided: usize,
    ) -> Option<(Status, (i32, i32), Reason)> {
        match (self, course.from) {
            (
                &Self::Convergence { early_convergers, early_years, late_years, .. },
                Status::NonConverging,
            ) => {
                let years = if rank < early_convergers {
                    (0, early_years)
                } else {
                    (early_years, early_years + late_years)
                };
                Some((Status::Converging, years, Reason::RankedOutlook))
            }
            (&Self::Convergence { early_years, .. }, Status::Converging)
                if course.first.converging < 1.0 =>
            {
                Some((Status::Converging, (0, early_years), Reason::Outlook))
            }
            (&Self::Convergence { recovery_years, after_fragility, .. }, Status::Fragile) => {
                Some((after_fragility, (0, recovery_years), Reason::Outlook))
            }
            (&Self::Downside { new_fragile_states, years }, Status::NonConverging)
                if rank + new_fragile_states >= undecided =>
            {
                Some((Status::Fragile, (0, years), Reason::RankedOutlook))
            }
            (&Self::Downside { years, .. }, _) if course.first.converging > 0.0 => {
                Some((Status::NonConverging, (0, years), Reason::Outlook))
            }
            _ => None,
        }
    }
}
