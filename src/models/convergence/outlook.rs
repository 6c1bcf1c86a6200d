//! Who converges and who is fragile: at the start, and as each outlook has it change.

use super::{
    equations::Technology,
    record::{Accounts, Record},
};
use crate::{data::IncomeGroup, inputs::YearPath};

/// The World Bank's list of fragile states for fiscal 2014, whose 20 in Africa are the study's.
const FRAGILE_2014: &str = "BDI CAF CIV COD COG COM ERI GNB LBR LBY MDG MLI MWI SDN SLE SOM SSD TCD \
    TGO ZWE AFG BIH FSM HTI IRQ KIR MHL MMR NPL PSE SLB SYR TLS TUV XKX YEM";
const FRAGILE_2026: &str = "AFG BDI BFA CAF CMR COD COG COM ERI ETH FSM GNB HTI IRQ KIR LBN LBY MHL \
    MLI MMR MOZ NER NGA PNG PSE SDN SLB SOM SSD STP SYR TCD TLS TUV UKR VEN YEM ZWE";
/// The study's own African convergers.
const AFRICAN_CONVERGERS: &str = "BWA CPV MUS MOZ";
/// Up to this first year, the study's lists apply.
const LAST_YEAR_OF_STUDY: i32 = 2018;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Converging,
    NonConverging,
    Fragile,
}

impl Status {
    pub const ALL: [Self; 3] = [Self::NonConverging, Self::Converging, Self::Fragile];

    pub fn key(self) -> &'static str {
        match self {
            Self::Converging => "converging",
            Self::NonConverging => "non-converging",
            Self::Fragile => "fragile",
        }
    }
}

/// A country's status at the start and in the end, and the years of a straight line between them.
#[derive(Clone, Copy)]
pub struct Course {
    pub from: Status,
    pub to: Status,
    pub years: (i32, i32),
    pub reason: &'static str,
}

impl Course {
    /// The path of c or f.
    pub fn weight(&self, of: Status) -> YearPath {
        let (from, to) = (f64::from(self.from == of), f64::from(self.to == of));
        // A move that takes no time at all is complete in its year.
        let knots = [(self.years.0.min(self.years.1 - 1), from), (self.years.1, to)];
        YearPath::through(knots).filter(|_| from != to).unwrap_or(YearPath::constant(to))
    }
}

pub enum Outlook {
    BusinessAsUsual,
    Convergence { early_convergers: usize, early_years: i32, late_years: i32, recovery_years: i32 },
    Downside { new_fragile_states: usize, years: i32 },
}

/// The four categories. A rich country may converge or not, like any other.
pub fn category(record: &Record, status: Status) -> &'static str {
    match status {
        Status::Fragile => "fragile-states",
        _ if record.country.income_group == IncomeGroup::High => "rich",
        Status::Converging => "convergers",
        Status::NonConverging => "non-convergers",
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
    outlook: &Outlook,
    year: i32,
) -> Vec<Course> {
    let recent: Vec<Accounts> = records.iter().map(|record| record.accounts(technology)).collect();
    let frontier = us.accounts(technology).earlier_tfp;
    let as_studied = year <= LAST_YEAR_OF_STUDY;
    let classify = |(record, accounts): (&Record, &Accounts)| {
        let (growth, tfp) = (accounts.recent_tfp_growth, accounts.earlier_tfp);
        let listed = |list: &str| list.contains(&record.country.iso3);
        // The second test: is TFP growth nearer a converger's than a non-converger's?
        let boost = technology.convergence_boost(1.0, frontier, tfp);
        let passes = (boost > 0.0 && growth > technology.tfp_growth + boost / 2.0)
            || income_converged(record, us, technology);
        let converging = |yes| if yes { Status::Converging } else { Status::NonConverging };
        let (status, reason) = match (as_studied, record.country.is_african()) {
            (true, _) if listed(FRAGILE_2014) => {
                (Status::Fragile, "the World Bank's list for fiscal 2014")
            }
            (false, _) if listed(FRAGILE_2026) => {
                (Status::Fragile, "the World Bank's list for fiscal 2026")
            }
            (true, true) => (converging(listed(AFRICAN_CONVERGERS)), "the study's list"),
            _ => (converging(passes), "stand-in: the study's test on our data"),
        };
        Course { from: status, to: status, years: (year, year + 10), reason }
    };
    let mut courses: Vec<Course> = records.iter().zip(&recent).map(classify).collect();

    let mut african: Vec<usize> =
        (0..records.len()).filter(|&place| records[place].country.is_african()).collect();
    african.sort_by(|&a, &b| recent[b].recent_tfp_growth.total_cmp(&recent[a].recent_tfp_growth));
    let undecided =
        african.iter().filter(|&&place| courses[place].from == Status::NonConverging).count();
    let mut rank = 0;
    for place in african {
        let course = &mut courses[place];
        if let Some((to, (from, until), reason)) = outlook.change(course.from, rank, undecided) {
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
        status: Status,
        rank: usize,
        undecided: usize,
    ) -> Option<(Status, (i32, i32), &'static str)> {
        const RANKED: &str = "stand-in: the outlook, ranked by recent TFP growth";
        match (self, status) {
            (
                &Self::Convergence { early_convergers, early_years, late_years, .. },
                Status::NonConverging,
            ) => {
                let years = if rank < early_convergers {
                    (0, early_years)
                } else {
                    (early_years, early_years + late_years)
                };
                Some((Status::Converging, years, RANKED))
            }
            (&Self::Convergence { recovery_years, .. }, Status::Fragile) => {
                Some((Status::NonConverging, (0, recovery_years), "the outlook"))
            }
            (&Self::Downside { years, .. }, Status::Converging) => {
                Some((Status::NonConverging, (0, years), "the outlook"))
            }
            (&Self::Downside { new_fragile_states, years }, Status::NonConverging)
                if rank + new_fragile_states >= undecided =>
            {
                Some((Status::Fragile, (0, years), RANKED))
            }
            _ => None,
        }
    }
}
