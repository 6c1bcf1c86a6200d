//! Production and capital (sections 1 and 2), and the drivers of growth (section 4).

use crate::real::Real;

#[derive(Clone, Copy)]
pub struct Technology<N> {
    /// β
    pub labor_share: N,
    /// δ
    pub depreciation: N,
}

/// The growth rates that the model takes as given, from one year to the next.
#[derive(Clone, Copy)]
pub struct Trends<N> {
    /// g_A
    pub tfp: N,
    /// g_h
    pub human_capital: N,
    /// g_N
    pub population: N,
    /// g_ω
    pub working_age: N,
    /// g_ρ
    pub participation: N,
    /// The part of capital that is lost on top of depreciation.
    pub capital_destroyed: N,
}

/// What the model finds, from one year to the next.
#[derive(Clone, Copy)]
pub struct Growth<N> {
    pub capital_per_worker: N,
    pub per_worker: N,
    pub per_capita: N,
    pub gdp: N,
}

/// The terms of (15). With `approximation` they add up to growth per capita exactly.
#[derive(Clone, Copy)]
pub struct Drivers<N> {
    pub tfp: N,
    pub human_capital: N,
    pub working_age: N,
    pub participation: N,
    pub investment: N,
    pub depreciation: N,
    pub population: N,
    pub public_investment: N,
    pub schooling: N,
    pub climate: N,
    pub approximation: N,
}

/// Capital's terms in (15).
#[derive(Clone, Copy)]
pub struct CapitalTerms<N> {
    pub investment: N,
    pub public_investment: N,
    pub depreciation: N,
    pub destruction: N,
}

impl<N: Real> Trends<N> {
    /// Gross growth of workers per person, from L = ρωN.
    #[inline(always)]
    pub fn workers_per_person(self) -> N {
        (N::ONE + self.working_age) * (N::ONE + self.participation)
    }

    /// Gross growth of the number of workers.
    #[inline(always)]
    pub fn workers(self) -> N {
        (N::ONE + self.population) * self.workers_per_person()
    }

    /// (3) Growth per capita, and of GDP, from growth per worker.
    #[inline(always)]
    pub fn growth(self, capital_per_worker: N, per_worker: N) -> Growth<N> {
        let per_capita = self.workers_per_person() * (N::ONE + per_worker) - 1.0;
        let gdp = (N::ONE + per_capita) * (N::ONE + self.population) - 1.0;
        Growth { capital_per_worker, per_worker, per_capita, gdp }
    }
}

impl<N: Real> Technology<N> {
    #[inline(always)]
    fn capital_share(self) -> N {
        N::ONE - self.labor_share
    }

    /// (2) Growth of output per worker, from the production function (1).
    #[inline(always)]
    fn growth_per_worker(self, trends: Trends<N>, capital_per_worker: N) -> N {
        (N::ONE + trends.tfp)
            * (N::ONE + capital_per_worker).powf(self.capital_share())
            * (N::ONE + trends.human_capital).powf(self.labor_share)
            - 1.0
    }

    /// (5) Growth of capital per worker, from capital accumulation (4).
    #[inline(always)]
    fn capital_deepening(self, trends: Trends<N>, investment: N, capital_output: N) -> N {
        let left = N::ONE - self.depreciation - trends.capital_destroyed;
        (left + investment / capital_output) / trends.workers() - 1.0
    }

    /// Steps 1 to 3 of section 1.3: next year's growth from this year's investment.
    #[inline(always)]
    pub fn growth(self, trends: Trends<N>, investment: N, capital_output: N) -> Growth<N> {
        let capital_per_worker = self.capital_deepening(trends, investment, capital_output);
        trends.growth(capital_per_worker, self.growth_per_worker(trends, capital_per_worker))
    }

    /// (7) The investment this year that gives `target` growth per capita next year.
    #[inline(always)]
    pub fn required_investment(self, trends: Trends<N>, target: N, capital_output: N) -> N {
        let labor = (N::ONE + trends.human_capital) * trends.workers_per_person();
        let left_to_capital =
            (N::ONE + target) / ((N::ONE + trends.tfp) * labor.powf(self.labor_share));
        let capital =
            left_to_capital.powf(N::ONE / self.capital_share()) * (N::ONE + trends.population);
        capital_output * (capital - (N::ONE - self.depreciation - trends.capital_destroyed))
    }

    /// (14) What new capital adds to growth, and what lost capital takes away.
    #[inline(always)]
    pub fn capital_terms(self, destroyed: N, investment: N, capital_output: N) -> CapitalTerms<N> {
        CapitalTerms {
            investment: self.capital_share() * investment / capital_output,
            public_investment: 0.0.into(),
            depreciation: -self.capital_share() * self.depreciation,
            destruction: -self.capital_share() * destroyed,
        }
    }

    /// (15) The approximate drivers of growth per capita, from (13) and (14). Adding population
    /// growth gives GDP growth, as in (17). `given` is `trends` before schools and the climate.
    pub fn drivers(
        self,
        trends: Trends<N>,
        given: Trends<N>,
        capital: CapitalTerms<N>,
        exact: N,
    ) -> Drivers<N> {
        let CapitalTerms { investment, public_investment, depreciation, destruction } = capital;
        let tfp = given.tfp;
        let human_capital = self.labor_share * given.human_capital;
        let working_age = self.labor_share * trends.working_age;
        let participation = self.labor_share * trends.participation;
        let population = -self.capital_share() * trends.population;
        let schooling = self.labor_share * (trends.human_capital - given.human_capital);
        let climate = trends.tfp - given.tfp + destruction;
        let labor = human_capital + working_age + participation;
        let policy = public_investment + schooling + climate;
        let approximation = exact - (tfp + labor + investment + depreciation + population + policy);
        Drivers {
            tfp,
            human_capital,
            working_age,
            participation,
            investment,
            depreciation,
            population,
            public_investment,
            schooling,
            climate,
            approximation,
        }
    }

    /// (18) The points of investment that buy one more point of growth.
    pub fn marginal_icor(self, capital_output: N) -> N {
        capital_output / self.capital_share()
    }
}

/// (6) Next year's capital-to-output ratio.
#[inline(always)]
pub fn next_capital_output<N: Real>(capital_output: N, growth: Growth<N>) -> N {
    capital_output * (N::ONE + growth.capital_per_worker) / (N::ONE + growth.per_worker)
}

/// (16) Investment for each point of the GDP growth that follows it, if there is any.
pub fn average_icor<N: Real>(investment: N, gdp_growth: N) -> N {
    investment / gdp_growth.map(|growth| if growth > 0.0 { growth } else { f64::NAN })
}
