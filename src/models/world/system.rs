//! One year's equations, as blocks: one for each region, one for each good's world market, and
//! one for the numeraire.
//!
//! The blocks share each region's ask and bid for each good (see `trade`), its revenue from trade
//! taxes, the prices of transport, the three sums behind the world's deflator, and one slack. The
//! slack sits in the saving equation that Walras' law makes redundant, and must come out as zero.

use super::{
    calibration::World,
    policy::RouteTaxes,
    region::{Given, Mode, State, Unknowns, deflator},
    trade::Market,
};
use crate::solver::{Block, BlockEquations, Layout, Number};

/// Where each shared unknown is. The equation in the same place is the one that goes with it.
#[derive(Clone, Copy)]
struct Shared {
    goods: usize,
    regions: usize,
    transport: usize,
}

impl Shared {
    fn of(world: &World) -> Self {
        Self {
            goods: world.goods.len(),
            regions: world.regions.len(),
            transport: world.transport.len(),
        }
    }

    /// With E3.
    fn ask(self, good: usize, region: usize) -> usize {
        good * self.regions + region
    }

    /// With E4.
    fn bid(self, good: usize, region: usize) -> usize {
        self.ask(self.goods + good, region)
    }

    fn revenue(self, region: usize) -> usize {
        self.bid(self.goods, region)
    }

    /// With E8.
    fn transport(self) -> std::ops::Range<usize> {
        self.revenue(self.regions)..self.revenue(self.regions) + self.transport
    }

    fn sums(self) -> std::ops::Range<usize> {
        self.transport().end..self.transport().end + 3
    }

    /// With E9.
    fn slack(self) -> usize {
        self.sums().end
    }
}

/// Four prices or quantities for each good, the rentals, the wages, and three more.
fn private_count(world: &World) -> usize {
    (4 + world.capital_kinds) * world.goods.len() + world.labor_kinds + 3
}

pub fn layout(world: &World) -> Layout {
    let (at, size) = (Shared::of(world), private_count(world));
    let region = |r: usize| {
        let trade = (0..at.goods)
            .map(move |i| at.ask(i, r))
            .chain((0..at.goods).map(move |i| at.bid(i, r)));
        let common = trade.chain([at.revenue(r)]).chain(at.transport());
        Block {
            private: r * size..(r + 1) * size,
            reads: common.clone().chain([at.slack()]).collect(),
            writes: common.chain(at.sums()).collect(),
        }
    };
    let market = |i: usize| {
        let trade = (0..at.regions)
            .map(move |r| at.ask(i, r))
            .chain((0..at.regions).map(move |r| at.bid(i, r)));
        let common = trade.chain(at.transport());
        Block {
            private: 0..0,
            reads: common.clone().collect(),
            writes: common.chain((0..at.regions).map(|r| at.revenue(r))).collect(),
        }
    };
    let numeraire = Block {
        private: 0..0,
        reads: at.sums().collect(),
        writes: at.sums().chain([at.slack()]).collect(),
    };
    let blocks =
        (0..at.regions).map(region).chain((0..at.goods).map(market)).chain([numeraire]).collect();
    Layout { blocks, shared: at.regions * size..at.regions * size + at.slack() + 1 }
}

/// The benchmark, as the solver holds it. Money is over the region's GDP.
pub fn benchmark_solution(world: &World, layout: &Layout) -> Vec<f64> {
    let (at, mut unknowns) = (Shared::of(world), vec![0.0; layout.shared.end]);
    for (region, block) in world.regions.iter().zip(&layout.blocks) {
        unknowns[block.private.end - 1] = region.saving_intercept / region.market_gdp;
    }
    let shared = &mut unknowns[layout.shared.clone()];
    for route in world.goods.iter().flat_map(|good| &good.routes) {
        shared[at.revenue(route.seller)] +=
            route.value * route.export_tax / world.regions[route.seller].market_gdp;
        shared[at.revenue(route.buyer)] +=
            route.landed * route.duty / (1.0 + route.duty) / world.regions[route.buyer].market_gdp;
    }
    shared[at.sums()].fill(1.0);
    unknowns
}

/// Two choices that no real result depends on.
#[derive(Clone, Copy, PartialEq)]
pub struct Closure {
    /// PW: the world's GDP deflator.
    pub price_level: f64,
    /// The region whose saving equation holds of itself.
    pub omitted: usize,
}

pub struct Equilibrium<'a> {
    pub world: &'a World,
    pub layout: &'a Layout,
    pub closure: Closure,
    pub given: Vec<Given>,
    /// About the world's GDP over the benchmark's. It scales the deflator's sums, and cancels.
    pub world_growth: f64,
    /// By good, then route.
    pub route_taxes: Vec<Vec<RouteTaxes>>,
}

/// Takes the next `count` of some numbers.
fn take<'a, N>(numbers: &mut &'a [N], count: usize) -> &'a [N] {
    let (taken, rest) = numbers.split_at(count);
    *numbers = rest;
    taken
}

impl BlockEquations for Equilibrium<'_> {
    fn layout(&self) -> &Layout {
        self.layout
    }

    fn evaluate<N: Number>(&self, block: usize, unknowns: &[N]) -> Vec<N> {
        match block.checked_sub(self.world.regions.len()) {
            None => self.region_equations(block, unknowns),
            Some(good) if good < self.world.goods.len() => self.market_equations(good, unknowns),
            // E9, with the three sums as unknowns of their own.
            Some(_) => {
                let prices = deflator(unknowns[0], unknowns[1], unknowns[2], 1.0);
                unknowns
                    .iter()
                    .map(|&sum| -sum)
                    .chain([(prices / self.closure.price_level).ln()])
                    .collect()
            }
        }
    }
}

impl Equilibrium<'_> {
    /// From the unknowns of a region's block.
    pub fn state<'a, N: Number>(&'a self, place: usize, mut numbers: &'a [N]) -> State<'a, N> {
        let (world, region, goods) =
            (self.world, &self.world.regions[place], self.world.goods.len());
        let [log_home_prices, log_export_prices, log_import_prices, log_output] =
            [goods; 4].map(|count| take(&mut numbers, count));
        let [log_rentals, log_wages, three, _, revenue, log_transport_prices] = [
            goods * world.capital_kinds,
            world.labor_kinds,
            3,
            2 * goods,
            1,
            world.transport.len(),
        ]
        .map(|count| take(&mut numbers, count));
        let unknowns = Unknowns {
            log_home_prices,
            log_export_prices,
            log_import_prices,
            log_output,
            log_rentals,
            log_wages,
            investment: three[0].exp() * region.investment.total,
            log_productivity: three[1],
            saving_intercept: three[2] * self.given[place].size,
            trade_revenue: revenue[0] * self.given[place].size,
            log_transport_prices,
        };
        State::new(world, place, &self.given[place], unknowns)
    }

    /// From the unknowns of a market's block.
    pub fn market<'a, N>(&'a self, good: usize, mut numbers: &'a [N]) -> Market<'a, N> {
        let [asks, bids] = [self.world.regions.len(); 2].map(|count| take(&mut numbers, count));
        Market {
            world: self.world,
            good,
            taxes: &self.route_taxes[good],
            asks,
            bids,
            log_transport_prices: numbers,
        }
    }

    /// The gap in the omitted region's saving equation, over its GDP.
    pub fn slack(&self, unknowns: &[f64]) -> f64 {
        unknowns[self.layout.shared.end - 1]
    }

    fn region_equations<N: Number>(&self, place: usize, numbers: &[N]) -> Vec<N> {
        let (world, state) = (self.world, self.state(place, numbers));
        let (region, given, x, totals) = (state.region, state.given, &state.x, &state.totals);
        let (goods, size) = (0..world.goods.len(), private_count(world));
        let (asks, bids) = numbers[size..].split_at(goods.len());
        let mut out = Vec::with_capacity(size + self.layout.blocks[place].writes.len());

        // E1: no profit. E2: home sales clear.
        let activities = || state.activities.iter().zip(&given.taxes);
        out.extend(activities().map(|(a, taxes)| {
            a.log_producer_price - a.unit_cost.ln() - taxes.production.log_change
        }));
        out.extend(goods.clone().map(|i| {
            state.log_supply(i, x.log_home_prices[i]) - state.log_purchases(i, x.log_home_prices[i])
        }));
        // What the region asks and bids. With no such trade, the price is the home one.
        let (exports, imports) = (
            |i: usize| region.industries[i].exports > 0.0,
            |i: usize| region.industries[i].imports > 0.0,
        );
        out.extend(x.log_export_prices.iter().enumerate().map(|(i, &price)| match exports(i) {
            true => price * world.destination_elasticity - state.log_supply(i, price) - asks[i],
            false => price - x.log_home_prices[i],
        }));
        out.extend(x.log_import_prices.iter().enumerate().map(|(i, &price)| match imports(i) {
            true => {
                state.log_purchases(i, price) + price * world.goods[i].elasticities.origins
                    - bids[i]
            }
            false => price - x.log_home_prices[i],
        }));
        // E5: installed capital is all used. E6: so is each kind of labor.
        out.extend(region.capital.iter().enumerate().map(|(k, &benchmark)| {
            match benchmark > 0.0 {
                true => state.log_capital_demand[k] - (given.capital[k] / benchmark).ln(),
                false => {
                    x.log_rentals[k] - state.activities[k / world.capital_kinds].log_capital_price
                }
            }
        }));
        let workers = |kind: usize| {
            given.labor
                * region.industries.iter().map(|industry| industry.labor[kind].income).sum::<f64>()
        };
        out.extend(
            state
                .labor_demand
                .iter()
                .enumerate()
                .map(|(kind, &demand)| (demand / workers(kind)).ln()),
        );
        // E7: saving, less the current account [013], is invested.
        let slack =
            if place == self.closure.omitted { numbers[numbers.len() - 1] } else { N::zero() };
        out.push(
            (x.investment - totals.saving + self.closure.price_level * given.current_account)
                / given.size
                - slack,
        );
        out.extend(match given.mode {
            // E10: GDP meets its target. E11 [006]: so does the saving rate.
            Mode::Calibrating { target_gdp } => [
                (totals.real_gdp / target_gdp).ln(),
                totals.saving / totals.market_gdp - given.saving_slope,
            ],
            Mode::Normal { productivity, saving_intercept, .. } => [
                x.log_productivity - productivity.ln(),
                (x.saving_intercept - saving_intercept) / given.size,
            ],
        });

        // Its side of E3, E4, its trade revenue, E8 and the deflator's sums.
        out.extend(
            goods.clone().map(|i| if exports(i) { x.log_export_prices[i] } else { asks[i] }),
        );
        out.extend(
            goods.clone().map(|i| if imports(i) { x.log_import_prices[i] } else { bids[i] }),
        );
        out.push(x.trade_revenue / given.size);
        let transport = goods.filter_map(|i| Some((i, world.goods[i].transport?)));
        out.extend(transport.map(|(i, m)| {
            state.log_supply(i, x.log_transport_prices[m]).exp()
                * (region.industries[i].transport_sales / world.transport[m])
        }));
        out.extend(
            [totals.basic_gdp, totals.at_new_prices * self.world_growth, totals.at_old_prices]
                .map(|sum| sum / world.basic_gdp() / self.world_growth),
        );
        out
    }

    /// The market's side of E3 and E4 (the prices of exports and imports are those of their
    /// routes), of E8 (transport clears), and of each region's trade revenue.
    fn market_equations<N: Number>(&self, good: usize, numbers: &[N]) -> Vec<N> {
        let totals = self.market(good, numbers).totals();
        let prices = totals
            .export_prices
            .into_iter()
            .chain(totals.import_prices)
            .map(|price| price.unwrap_or(N::zero()));
        let transport =
            totals.transport.into_iter().zip(&self.world.transport).map(|(used, &all)| used / all);
        let revenue = totals
            .revenue
            .into_iter()
            .zip(&self.given)
            .map(|(revenue, given)| revenue / given.size);
        prices.chain(transport).chain(revenue).map(|term| -term).collect()
    }

    /// "the home market for mining in usa (E2)".
    pub fn name(&self, equation: usize) -> String {
        let (world, at, size) = (self.world, Shared::of(self.world), private_count(self.world));
        let of = |what: &str, good: usize, region: usize, code: &str| {
            format!("{what} {} in {} ({code})", world.goods[good].key, world.regions[region].key)
        };
        if let Some(shared) = equation.checked_sub(self.layout.shared.start) {
            let (good, region) = (shared / at.regions, shared % at.regions);
            return match good / at.goods {
                0 => of("the export price of", good, region, "E3"),
                1 => of("the import price of", good - at.goods, region, "E4"),
                _ if shared < at.transport().start => {
                    format!("the revenue from trade taxes in {}", world.regions[region].key)
                }
                _ if at.transport().contains(&shared) => "the market for transport (E8)".into(),
                _ => "the world's price level (E9)".into(),
            };
        }
        let (region, row) = (equation / size, equation % size);
        let (good, key) = (row % at.goods, &world.regions[region].key);
        match (row / at.goods, size - row) {
            (_, 1) => format!("the saving rate of {key} (E11)"),
            (_, 2) => format!("the GDP of {key} (E10)"),
            (_, 3) => format!("saving and investment in {key} (E7)"),
            (_, from_end) if from_end <= 3 + world.labor_kinds => {
                format!("the labor market of {key} (E6)")
            }
            (0, _) => of("the cost of", good, region, "E1"),
            (1, _) => of("the home market for", good, region, "E2"),
            (2, _) => of("exports of", good, region, "E3"),
            (3, _) => of("imports of", good, region, "E4"),
            _ => of("the capital of", (row - 4 * at.goods) / world.capital_kinds, region, "E5"),
        }
    }
}
