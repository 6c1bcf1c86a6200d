//! Real GDP at market prices, from the side of spending.
//!
//! It values goods at what buyers pay, so it shows the loss of efficiency from a tax, which GDP at
//! basic prices cannot.

use super::calibration::World;
use super::year::{RegionYear, Sale, Year};

/// The four sums behind a Fisher index of volume between two years.
#[derive(Clone, Copy, Default)]
struct Fisher {
    old: f64,
    new: f64,
    new_at_old_prices: f64,
    old_at_new_prices: f64,
}

impl Fisher {
    fn add(&mut self, old: Sale, new: Sale) {
        if old.volume > 0.0 && new.volume > 0.0 {
            self.old += old.value;
            self.new += new.value;
            self.new_at_old_prices += old.value * (new.volume / old.volume);
            self.old_at_new_prices += new.value * (old.volume / new.volume);
        }
    }

    fn volume(self) -> f64 {
        (self.new_at_old_prices / self.old * self.new / self.old_at_new_prices).sqrt()
    }
}

/// Consumption of each good, public purchases, investment, and sales of transport abroad.
fn final_sales(year: &RegionYear) -> impl Iterator<Item = Sale> {
    let at_price = |value: f64, price: f64| Sale { value, volume: value / price };
    let consumed =
        year.activities.iter().map(move |good| at_price(good.consumption, good.buyer_price));
    let government = at_price(year.totals.government, year.totals.government_prices);
    let investment = at_price(year.investment, year.totals.investment_prices);
    consumed.chain([government, investment]).chain(year.transport_sales.iter().copied())
}

/// Each region's volume in `new` over that in `old`: C + G + I + exports - imports.
pub fn volume_ratios(world: &World, old: &Year, new: &Year) -> Vec<f64> {
    let mut sums = vec![Fisher::default(); world.regions.len()];
    for (sum, (old, new)) in sums.iter_mut().zip(old.regions.iter().zip(&new.regions)) {
        final_sales(old).zip(final_sales(new)).for_each(|(old, new)| sum.add(old, new));
    }
    let routes = world.goods.iter().flat_map(|good| &good.routes);
    let shipments = old.shipments.iter().flatten().zip(new.shipments.iter().flatten());
    for (route, (old, new)) in routes.zip(shipments) {
        let [exported, imported] = [
            [old, new].map(|sent| Sale { value: sent.leaving, volume: sent.volume }),
            [old, new].map(|sent| Sale { value: -sent.arriving, volume: sent.volume }),
        ];
        sums[route.seller].add(exported[0], exported[1]);
        sums[route.buyer].add(imported[0], imported[1]);
    }
    sums.into_iter().map(Fisher::volume).collect()
}
