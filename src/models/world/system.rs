//! One year's equations, gathered into the blocks of `layout`.

use super::calibration::World;
use super::equations::{self, Equation, Name, Side};
use super::exogenous::{Closure, Exogenous};
use super::layout::{BlockKind, Indexes};
use super::policy::RouteTaxes;
use super::region::Economy;
use super::trade::Market;
use super::unknowns::{MarketUnknowns, RegionUnknowns, numeraire_unknowns};
use crate::solver::{BlockEquations, Layout, Number};

pub struct Equilibrium<'a> {
    pub world: &'a World,
    pub indexes: &'a Indexes,
    pub closure: Closure,
    /// By region.
    pub exogenous: Vec<Exogenous>,
    /// About the world's GDP over the benchmark's. It scales the deflator's sums, and cancels.
    pub world_growth: f64,
    /// By good, then route.
    pub route_taxes: Vec<Vec<RouteTaxes>>,
}

impl BlockEquations for Equilibrium<'_> {
    fn layout(&self) -> &Layout {
        &self.indexes.layout
    }

    fn evaluate<N: Number>(&self, block: usize, unknowns: &[N]) -> Vec<N> {
        let mut residuals = Vec::with_capacity(self.layout().blocks[block].row_count());
        self.for_each_equation(block, unknowns, |equation| residuals.push(equation.residual));
        residuals
    }
}

impl Equilibrium<'_> {
    /// From the unknowns of a region's block.
    pub fn economy<'a, N: Number>(&'a self, region: usize, values: &'a [N]) -> Economy<'a, N> {
        let exogenous = &self.exogenous[region];
        let benchmark = &self.world.regions[region];
        let unknowns =
            RegionUnknowns::from_solver(&self.indexes.region, benchmark, exogenous, values);
        Economy::new(self.world, region, exogenous, unknowns)
    }

    /// From the unknowns of a market's block.
    pub fn market<'a, N>(&'a self, good: usize, values: &'a [N]) -> Market<'a, N> {
        Market {
            world: self.world,
            good,
            taxes: &self.route_taxes[good],
            unknowns: MarketUnknowns::from_solver(&self.indexes.market, values),
        }
    }

    /// In the order of the block's rows: its own equations, then the shared ones that it writes.
    fn for_each_equation<N: Number>(
        &self,
        block: usize,
        values: &[N],
        visit: impl FnMut(Equation<N>),
    ) {
        match self.indexes.kinds[block] {
            BlockKind::Region(region) => self.region_equations(region, values, visit),
            BlockKind::Market(good) => self.market_equations(good, values, visit),
            BlockKind::Numeraire => self.numeraire_equations(values, visit),
        }
    }

    fn region_equations<N: Number>(
        &self,
        region: usize,
        values: &[N],
        mut visit: impl FnMut(Equation<N>),
    ) {
        let world = self.world;
        let economy = &self.economy(region, values);
        let goods = || 0..world.goods.len();

        goods().for_each(|good| visit(equations::zero_profit(economy, good)));
        goods().for_each(|good| visit(equations::home_market(economy, good)));
        goods().for_each(|good| visit(equations::export_supply(economy, good)));
        goods().for_each(|good| visit(equations::import_demand(economy, good)));
        for good in goods() {
            for kind in 0..world.capital_kinds {
                visit(equations::capital_market(economy, good, kind));
            }
        }
        for kind in 0..world.labor_kinds {
            visit(equations::labor_market(economy, kind));
        }
        visit(equations::saving_and_investment(economy, self.closure));
        visit(equations::gdp_target(economy));
        visit(equations::saving_target(economy));
        visit(equations::budget(economy));

        goods()
            .for_each(|good| visit(equations::export_price(Side::Region(economy), region, good)));
        goods()
            .for_each(|good| visit(equations::import_price(Side::Region(economy), region, good)));
        visit(equations::trade_revenue(Side::Region(economy), region, economy.exogenous));
        for transport in 0..world.transport.len() {
            visit(equations::transport_market(Side::Region(economy), world, transport));
        }
        for sum in equations::world_gdp_sums(Side::Region(economy), world, self.world_growth) {
            visit(sum);
        }
    }

    fn market_equations<N: Number>(
        &self,
        good: usize,
        values: &[N],
        mut visit: impl FnMut(Equation<N>),
    ) {
        let world = self.world;
        let market = &self.market(good, values).totals();
        for region in 0..world.regions.len() {
            visit(equations::export_price(Side::World(market), region, good));
        }
        for region in 0..world.regions.len() {
            visit(equations::import_price(Side::World(market), region, good));
        }
        for transport in 0..world.transport.len() {
            visit(equations::transport_market(Side::World(market), world, transport));
        }
        for (region, exogenous) in self.exogenous.iter().enumerate() {
            visit(equations::trade_revenue(Side::World(market), region, exogenous));
        }
    }

    fn numeraire_equations<N: Number>(&self, values: &[N], mut visit: impl FnMut(Equation<N>)) {
        let sums = &numeraire_unknowns(&self.indexes.numeraire, values);
        for sum in equations::world_gdp_sums(Side::World(sums), self.world, self.world_growth) {
            visit(sum);
        }
        visit(equations::numeraire(sums, self.closure));
    }

    /// Each block's rows in the whole system, with the names of their equations. A shared row
    /// comes once for every block that writes it.
    pub fn named_rows(&self) -> Vec<(usize, Name)> {
        let layout = self.layout();
        // A name does not depend on the point.
        let point = self.indexes.benchmark_solution(self.world);
        let mut named = Vec::new();
        for block in 0..layout.blocks.len() {
            let mut names = Vec::new();
            let values = layout.gather(block, &point);
            self.for_each_equation(block, &values, |equation| names.push(equation.name));
            named.extend(layout.rows(block).zip(names));
        }
        named
    }

    /// "the home market for mining in usa (E2)".
    pub fn equation_name(&self, row: usize) -> String {
        let found = self.named_rows().into_iter().find(|&(named, _)| named == row);
        found.map(|(_, name)| name.in_words(self.world)).unwrap_or_default()
    }
}
