//! South Africa's actual GDP and trade, from the Penn World Table 11.0, for Figures 1 and 2.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::LazyLock;

/// PWT's trade is not in rand. It is scaled to the default path's mean, in billion 1998 rand, over
/// the years before sanctions, for which the paper gives the tariff.
const BEFORE_SANCTIONS: RangeInclusive<i32> = 1960..=1972;
const TRADE_BEFORE_SANCTIONS: f64 = 162.0;

struct Record {
    gdp: f64,
    trade: f64,
}

static RECORDS: LazyLock<BTreeMap<i32, Record>> = LazyLock::new(|| {
    let record = |line: &str| {
        let (year, rest) = line.split_once(',')?;
        let (gdp, trade) = rest.split_once(',')?;
        Some((year.parse().ok()?, Record { gdp: gdp.parse().ok()?, trade: trade.parse().ok()? }))
    };
    include_str!("../../../data/south-africa.csv").lines().filter_map(record).collect()
});

/// In PWT's dollars.
pub fn gdp(year: i32) -> Option<f64> {
    Some(RECORDS.get(&year)?.gdp)
}

/// In percent: the mean of the five years around `year`, as in Figure 2.
pub fn smoothed_growth(year: i32) -> Option<f64> {
    let growth = |year: i32| Some(100.0 * (gdp(year)? / gdp(year - 1)? - 1.0));
    Some((year - 2..=year + 2).map(growth).sum::<Option<f64>>()? / 5.0)
}

/// Exports plus imports of goods, on the model's scale.
pub fn trade(year: i32) -> Option<f64> {
    let early: f64 = RECORDS.range(BEFORE_SANCTIONS).map(|(_, record)| record.trade).sum();
    let mean = early / BEFORE_SANCTIONS.count() as f64;
    Some(RECORDS.get(&year)?.trade * TRADE_BEFORE_SANCTIONS / mean)
}
