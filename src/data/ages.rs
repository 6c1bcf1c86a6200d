//! The ages of those from 20 to 64, in five-year groups.

use super::Country;

const FIRST_YEAR: i32 = 1990;
const GROUPS: usize = 9;
const YEARS_IN_A_GROUP: usize = 5;

/// Each group's share in every tenth year. It is never empty.
pub struct WorkerAges(Vec<[f64; GROUPS]>);

impl WorkerAges {
    /// The years of a working life.
    pub const SPAN: usize = GROUPS * YEARS_IN_A_GROUP;

    pub(super) fn find(table: &str, country: &Country) -> Option<Self> {
        let row =
            table.lines().find_map(|line| line.strip_prefix(&country.iso3)?.strip_prefix(','))?;
        let shares: Vec<f64> = row.split(' ').filter_map(|share| share.parse().ok()).collect();
        let (decades, _) = shares.as_chunks();
        (!decades.is_empty()).then(|| Self(decades.to_vec()))
    }

    /// As many of every age.
    pub fn even() -> Self {
        Self(vec![[1.0; GROUPS]])
    }

    /// The share of each single age, from 20 up. A group's five ages count alike, and the years
    /// between the decades lie on straight lines.
    pub fn in_year(&self, year: i32) -> [f64; Self::SPAN] {
        let last = self.0.len() - 1;
        let decade = (f64::from(year - FIRST_YEAR) / 10.0).clamp(0.0, last as f64);
        let (from, to) = (self.0[decade as usize], self.0[decade.ceil() as usize]);
        let groups: [f64; GROUPS] =
            std::array::from_fn(|group| from[group] + decade.fract() * (to[group] - from[group]));
        let all = groups.iter().sum::<f64>() * YEARS_IN_A_GROUP as f64;
        std::array::from_fn(|age| groups[age / YEARS_IN_A_GROUP] / all)
    }
}
