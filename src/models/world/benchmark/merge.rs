//! Merging regions and goods by adding up their flows.

use std::collections::BTreeMap;

use super::accounts::{Accounts, Benchmark, Flow, Good};

/// Ten regions from the built-in twenty. Any other country joins the rest of the world.
pub const REGION_GROUPS: [(&str, &str); 10] = [
    ("usa", "usa"),
    ("chn", "chn"),
    ("europe", "deu fra gbr ita"),
    ("japan-korea", "jpn kor"),
    ("ind", "ind"),
    ("latin-america", "arg bra mex"),
    ("canada-australia", "aus can"),
    ("rus", "rus"),
    ("other-g20", "idn sau tur zaf"),
    ("row", "row"),
];

/// Six sectors from the eighteen.
pub const SECTOR_GROUPS: [(&str, &str); 6] = [
    ("agriculture", "agriculture"),
    ("mining", "mining"),
    ("manufacturing", "manufacturing"),
    ("infrastructure", "energy water construction"),
    (
        "services",
        "trade transport hospitality information finance real-estate professional support other-services",
    ),
    ("public", "administration education health"),
];

/// Which new region or good each old one goes into.
#[derive(Clone, PartialEq)]
pub struct Grouping {
    pub keys: Vec<String>,
    /// By the old index. `None` drops it.
    pub group_of: Vec<Option<usize>>,
}

impl Grouping {
    /// From each old one's new key. Those named in `first` come first.
    pub fn by_key(new_keys: Vec<Option<String>>, first: &[&str]) -> Self {
        let used = |key: &String| new_keys.iter().flatten().any(|new| new == key);
        let mut keys: Vec<String> = first.iter().map(|&key| key.into()).filter(used).collect();
        let mut new_index = |key: String| {
            keys.iter().position(|known| *known == key).unwrap_or_else(|| {
                keys.push(key);
                keys.len() - 1
            })
        };
        let group_of = new_keys.into_iter().map(|key| key.map(&mut new_index)).collect();
        Self { keys, group_of }
    }

    fn members(&self, group: usize) -> impl Iterator<Item = usize> + Clone {
        (0..self.group_of.len()).filter(move |&old| self.group_of[old] == Some(group))
    }
}

impl Benchmark {
    /// Trade among the members of a merged region stays trade, on a route to itself.
    pub fn merged(&self, regions: &Grouping, goods: &Grouping) -> Self {
        let renamed = |flow: Flow| {
            Some(match flow {
                Flow::Exports(buyer) => Flow::Exports(regions.group_of[buyer]?),
                Flow::ExportTax(buyer) => Flow::ExportTax(regions.group_of[buyer]?),
                Flow::Duty(buyer) => Flow::Duty(regions.group_of[buyer]?),
                Flow::Margin { buyer, transport } => Flow::Margin {
                    buyer: regions.group_of[buyer]?,
                    transport: goods.group_of[transport]?,
                },
                Flow::Inputs(good) => Flow::Inputs(goods.group_of[good]?),
                other => other,
            })
        };
        let accounts = |(group, key): (usize, &String)| {
            let members = || regions.members(group).map(|old| &self.regions[old]);
            let mut flows = BTreeMap::new();
            for (flow, values) in members()
                .flat_map(|member| &member.flows)
                .filter_map(|(flow, values)| Some((renamed(*flow)?, values)))
            {
                let sums = flows.entry(flow).or_insert_with(|| {
                    vec![0.0; if flow.is_by_good() { goods.keys.len() } else { 1 }]
                });
                for (old, value) in values.iter().enumerate() {
                    let new = if flow.is_by_good() { goods.group_of[old] } else { Some(0) };
                    if let Some(new) = new {
                        sums[new] += value;
                    }
                }
            }
            Accounts {
                key: key.clone(),
                countries: members().flat_map(|member| member.countries.clone()).collect(),
                flows,
            }
        };
        Self {
            goods: goods
                .keys
                .iter()
                .enumerate()
                .map(|(group, key)| self.merged_good(key, goods.members(group).collect()))
                .collect(),
            regions: regions.keys.iter().enumerate().map(accounts).collect(),
            labor_kinds: self.labor_kinds.clone(),
            capital_kinds: self.capital_kinds.clone(),
            remarks: self.remarks.clone(),
        }
    }

    /// σV is weighted by world value added, σ1 by world trade and ε by world consumption. The good
    /// is public if most of its value added is.
    fn merged_good(&self, key: &str, members: Vec<usize>) -> Good {
        let mean = |shares: &[f64], value: fn(&Good) -> f64| -> f64 {
            members.iter().zip(shares).map(|(&good, share)| value(&self.goods[good]) * share).sum()
        };
        let value_added = self.world_shares(&members, |region, good| {
            region.labor_cost(good) + region.capital_cost(good)
        });
        let trade = self.world_shares(&members, Accounts::exports);
        let consumption =
            self.world_shares(&members, |region, good| region.get(Flow::Consumption, good));
        Good {
            key: key.into(),
            public: mean(&value_added, |good| f64::from(good.public)) > 0.5,
            factor_elasticity: mean(&value_added, |good| good.factor_elasticity),
            import_elasticity: mean(&trade, |good| good.import_elasticity),
            income_elasticity: mean(&consumption, |good| good.income_elasticity),
        }
    }

    /// Each of some goods' share in their total over all regions of an amount.
    fn world_shares(&self, goods: &[usize], amount: fn(&Accounts, usize) -> f64) -> Vec<f64> {
        let in_world = |&good: &usize| {
            let sum: f64 = self.regions.iter().map(|region| amount(region, good)).sum();
            sum.max(f64::MIN_POSITIVE)
        };
        let amounts: Vec<f64> = goods.iter().map(in_world).collect();
        let total: f64 = amounts.iter().sum();
        amounts.iter().map(|amount| amount / total).collect()
    }

    /// Without the sections that a table has no industry for.
    pub(super) fn without_absent_goods(self) -> Self {
        let made = |good: usize| self.regions.iter().any(|region| region.output(good) != 0.0);
        if (0..self.goods.len()).all(made) {
            return self;
        }
        let goods = self
            .goods
            .iter()
            .enumerate()
            .map(|(index, good)| made(index).then(|| good.key.clone()));
        let regions = self.regions.iter().map(|region| Some(region.key.clone()));
        self.merged(
            &Grouping::by_key(regions.collect(), &[]),
            &Grouping::by_key(goods.collect(), &[]),
        )
    }
}
