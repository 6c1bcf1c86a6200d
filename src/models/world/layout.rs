//! Where each of a year's unknowns is in the solver's vector, and which block reads it.
//!
//! There is a block for each region, then one for each good's world market, and last one for the
//! numeraire. Only regions have private unknowns. The blocks share each region's ask and bid for
//! each good (see `trade`), its revenue from trade taxes, the prices of transport, the three sums
//! behind the world's deflator, and one slack. The slack sits in the saving equation that Walras'
//! law makes redundant, and must come out as zero.

use std::ops::Range;

use super::calibration::World;
use crate::solver::{Block, Layout};

/// Hands out consecutive indexes.
#[derive(Default)]
struct Counter {
    next: usize,
}

impl Counter {
    fn many(&mut self, count: usize) -> Range<usize> {
        self.next += count;
        self.next - count..self.next
    }

    fn one(&mut self) -> usize {
        self.many(1).start
    }
}

/// Among the unknowns of a region's block.
pub struct RegionIndexes {
    pub home_prices: Range<usize>,
    pub export_prices: Range<usize>,
    pub import_prices: Range<usize>,
    pub output: Range<usize>,
    pub rentals: Range<usize>,
    pub wages: Range<usize>,
    pub investment: usize,
    pub productivity: usize,
    pub saving_intercept: usize,
    pub lump_sum: usize,
    /// How many those above are. The rest are shared.
    private_count: usize,
    pub asks: Range<usize>,
    pub bids: Range<usize>,
    pub trade_revenue: usize,
    pub transport_prices: Range<usize>,
    pub slack: usize,
}

impl RegionIndexes {
    fn new(world: &World) -> Self {
        let goods = world.goods.len();
        let mut counter = Counter::default();
        Self {
            home_prices: counter.many(goods),
            export_prices: counter.many(goods),
            import_prices: counter.many(goods),
            output: counter.many(goods),
            rentals: counter.many(goods * world.capital_kinds),
            wages: counter.many(world.labor_kinds),
            investment: counter.one(),
            productivity: counter.one(),
            saving_intercept: counter.one(),
            lump_sum: counter.one(),
            private_count: counter.next,
            asks: counter.many(goods),
            bids: counter.many(goods),
            trade_revenue: counter.one(),
            transport_prices: counter.many(world.transport.len()),
            slack: counter.one(),
        }
    }
}

/// Among the unknowns of a market's block.
pub struct MarketIndexes {
    pub asks: Range<usize>,
    pub bids: Range<usize>,
    pub transport_prices: Range<usize>,
}

impl MarketIndexes {
    fn new(world: &World) -> Self {
        let mut counter = Counter::default();
        Self {
            asks: counter.many(world.regions.len()),
            bids: counter.many(world.regions.len()),
            transport_prices: counter.many(world.transport.len()),
        }
    }
}

/// Among the unknowns of the numeraire's block, which are the sums behind the world's deflator.
pub struct NumeraireIndexes {
    pub current: usize,
    pub at_new_prices: usize,
    pub at_old_prices: usize,
    count: usize,
}

impl NumeraireIndexes {
    fn new() -> Self {
        let mut counter = Counter::default();
        Self {
            current: counter.one(),
            at_new_prices: counter.one(),
            at_old_prices: counter.one(),
            count: counter.next,
        }
    }
}

/// Among the shared unknowns. The shared equation with the same index is the one that goes with it.
struct SharedIndexes {
    /// By good, then region. With E3.
    asks: Vec<Range<usize>>,
    /// Likewise. With E4.
    bids: Vec<Range<usize>>,
    /// By region.
    trade_revenue: Range<usize>,
    /// With E8.
    transport_prices: Range<usize>,
    gdp_sums: Range<usize>,
    /// With E9.
    slack: usize,
    count: usize,
}

impl SharedIndexes {
    fn new(world: &World) -> Self {
        let regions = world.regions.len();
        let mut counter = Counter::default();
        Self {
            asks: world.goods.iter().map(|_| counter.many(regions)).collect(),
            bids: world.goods.iter().map(|_| counter.many(regions)).collect(),
            trade_revenue: counter.many(regions),
            transport_prices: counter.many(world.transport.len()),
            gdp_sums: counter.many(NumeraireIndexes::new().count),
            slack: counter.one(),
            count: counter.next,
        }
    }

    /// It reads in the order of [`RegionIndexes`].
    fn region_block(&self, region: usize, private_count: usize) -> Block {
        let trade = (self.asks.iter().chain(&self.bids))
            .chain([&self.trade_revenue])
            .map(|by_region| by_region.start + region)
            .chain(self.transport_prices.clone());
        Block {
            private: region * private_count..(region + 1) * private_count,
            reads: trade.clone().chain([self.slack]).collect(),
            writes: trade.chain(self.gdp_sums.clone()).collect(),
        }
    }

    /// It reads in the order of [`MarketIndexes`].
    fn market_block(&self, good: usize) -> Block {
        let trade = (self.asks[good].clone())
            .chain(self.bids[good].clone())
            .chain(self.transport_prices.clone());
        Block {
            private: 0..0,
            reads: trade.clone().collect(),
            writes: trade.chain(self.trade_revenue.clone()).collect(),
        }
    }

    fn numeraire_block(&self) -> Block {
        Block {
            private: 0..0,
            reads: self.gdp_sums.clone().collect(),
            writes: self.gdp_sums.clone().chain([self.slack]).collect(),
        }
    }
}

/// What a block of the system stands for.
#[derive(Clone, Copy)]
pub enum BlockKind {
    Region(usize),
    /// Of a good.
    Market(usize),
    Numeraire,
}

/// The same in every year of a run.
pub struct Indexes {
    pub region: RegionIndexes,
    pub market: MarketIndexes,
    pub numeraire: NumeraireIndexes,
    shared: SharedIndexes,
    pub layout: Layout,
    /// By block.
    pub kinds: Vec<BlockKind>,
}

impl Indexes {
    pub fn new(world: &World) -> Self {
        let region = RegionIndexes::new(world);
        let shared = SharedIndexes::new(world);
        let kinds: Vec<BlockKind> = (0..world.regions.len())
            .map(BlockKind::Region)
            .chain((0..world.goods.len()).map(BlockKind::Market))
            .chain([BlockKind::Numeraire])
            .collect();
        let block = |kind: &BlockKind| match *kind {
            BlockKind::Region(index) => shared.region_block(index, region.private_count),
            BlockKind::Market(good) => shared.market_block(good),
            BlockKind::Numeraire => shared.numeraire_block(),
        };
        let first_shared = world.regions.len() * region.private_count;
        let layout = Layout {
            blocks: kinds.iter().map(block).collect(),
            shared: first_shared..first_shared + shared.count,
        };
        Self {
            region,
            market: MarketIndexes::new(world),
            numeraire: NumeraireIndexes::new(),
            shared,
            layout,
            kinds,
        }
    }

    /// The unknowns of a region's block, out of the year's.
    pub fn gather_region(&self, region: usize, unknowns: &[f64]) -> Vec<f64> {
        self.layout.gather(region, unknowns)
    }

    /// The unknowns of a market's block, out of the year's.
    pub fn gather_market(&self, world: &World, good: usize, unknowns: &[f64]) -> Vec<f64> {
        self.layout.gather(world.regions.len() + good, unknowns)
    }

    /// The slack: the gap in the omitted region's saving equation, over its GDP.
    pub fn walras_gap(&self, unknowns: &[f64]) -> f64 {
        unknowns[self.layout.shared.start + self.shared.slack]
    }

    /// The benchmark, as the solver holds it. Logarithms are 0, and money is over the region's GDP.
    pub fn benchmark_solution(&self, world: &World) -> Vec<f64> {
        let mut unknowns = vec![0.0; self.layout.shared.end];
        for (region, block) in world.regions.iter().zip(&self.layout.blocks) {
            unknowns[block.private.start + self.region.saving_intercept] =
                region.saving_intercept / region.market_gdp;
        }
        let shared = &mut unknowns[self.layout.shared.clone()];
        let revenue = &mut shared[self.shared.trade_revenue.clone()];
        for route in world.goods.iter().flat_map(|good| &good.routes) {
            revenue[route.seller] +=
                route.value * route.export_tax / world.regions[route.seller].market_gdp;
            revenue[route.buyer] += route.landed * route.duty
                / (1.0 + route.duty)
                / world.regions[route.buyer].market_gdp;
        }
        shared[self.shared.gdp_sums.clone()].fill(1.0);
        unknowns
    }
}
