//! Production and capital (sections 1 and 2), and the drivers of growth (section 4).

#[derive(Clone, Copy)]
pub struct Technology {
    /// β
    pub labor_share: f64,
    /// δ
    pub depreciation: f64,
}

/// The growth rates that the model takes as given, from one year to the next.
#[derive(Clone, Copy)]
pub struct Trends {
    /// g_A
    pub tfp: f64,
    /// g_h
    pub human_capital: f64,
    /// g_N
    pub population: f64,
    /// g_ω
    pub working_age: f64,
    /// g_ρ
    pub participation: f64,
}

/// What the model finds, from one year to the next.
#[derive(Clone, Copy)]
pub struct Growth {
    pub capital_per_worker: f64,
    pub per_worker: f64,
    pub per_capita: f64,
    pub gdp: f64,
}

/// The terms of (15). With `approximation` they add up to growth per capita exactly.
#[derive(Clone, Copy)]
pub struct Drivers {
    pub tfp: f64,
    pub human_capital: f64,
    pub working_age: f64,
    pub participation: f64,
    pub investment: f64,
    pub depreciation: f64,
    pub population: f64,
    pub approximation: f64,
}

impl Trends {
    /// Gross growth of workers per person, from L = ρωN.
    pub fn workers_per_person(self) -> f64 {
        (1.0 + self.working_age) * (1.0 + self.participation)
    }

    /// (3) Growth of output per capita.
    fn growth_per_capita(self, per_worker: f64) -> f64 {
        self.workers_per_person() * (1.0 + per_worker) - 1.0
    }
}

impl Technology {
    fn capital_share(self) -> f64 {
        1.0 - self.labor_share
    }

    /// (2) Growth of output per worker, from the production function (1).
    fn growth_per_worker(self, trends: Trends, capital_per_worker: f64) -> f64 {
        (1.0 + trends.tfp)
            * (1.0 + capital_per_worker).powf(self.capital_share())
            * (1.0 + trends.human_capital).powf(self.labor_share)
            - 1.0
    }

    /// (5) Growth of capital per worker, from capital accumulation (4).
    fn capital_deepening(self, trends: Trends, investment: f64, capital_output: f64) -> f64 {
        let capital = 1.0 - self.depreciation + investment / capital_output;
        capital / ((1.0 + trends.population) * trends.workers_per_person()) - 1.0
    }

    /// Steps 1 to 3 of section 1.3: next year's growth from this year's investment.
    pub fn growth(self, trends: Trends, investment: f64, capital_output: f64) -> Growth {
        let capital_per_worker = self.capital_deepening(trends, investment, capital_output);
        let per_worker = self.growth_per_worker(trends, capital_per_worker);
        let per_capita = trends.growth_per_capita(per_worker);
        let gdp = (1.0 + per_capita) * (1.0 + trends.population) - 1.0;
        Growth { capital_per_worker, per_worker, per_capita, gdp }
    }

    /// (7) The investment this year that gives `target` growth per capita next year.
    pub fn required_investment(self, trends: Trends, target: f64, capital_output: f64) -> f64 {
        let labor = (1.0 + trends.human_capital) * trends.workers_per_person();
        let left_to_capital = (1.0 + target) / ((1.0 + trends.tfp) * labor.powf(self.labor_share));
        let capital = left_to_capital.powf(1.0 / self.capital_share()) * (1.0 + trends.population);
        capital_output * (capital - (1.0 - self.depreciation))
    }

    /// (15) The approximate drivers of growth per capita, from (13) and (14).
    /// Adding population growth gives GDP growth, as in (17).
    pub fn drivers(
        self,
        trends: Trends,
        investment: f64,
        capital_output: f64,
        exact: f64,
    ) -> Drivers {
        let tfp = trends.tfp;
        let human_capital = self.labor_share * trends.human_capital;
        let working_age = self.labor_share * trends.working_age;
        let participation = self.labor_share * trends.participation;
        let investment = self.capital_share() * investment / capital_output;
        let depreciation = -self.capital_share() * self.depreciation;
        let population = -self.capital_share() * trends.population;
        let labor = human_capital + working_age + participation;
        let approximation = exact - (tfp + labor + investment + depreciation + population);
        Drivers {
            tfp,
            human_capital,
            working_age,
            participation,
            investment,
            depreciation,
            population,
            approximation,
        }
    }

    /// (18) The points of investment that buy one more point of growth.
    pub fn marginal_icor(self, capital_output: f64) -> f64 {
        capital_output / self.capital_share()
    }

    /// The marginal product of capital, the inverse of (18).
    pub fn marginal_product(self, capital_output: f64) -> f64 {
        1.0 / self.marginal_icor(capital_output)
    }

    pub fn net_return(self, capital_output: f64) -> f64 {
        self.marginal_product(capital_output) - self.depreciation
    }
}

/// (6) Next year's capital-to-output ratio.
pub fn next_capital_output(capital_output: f64, growth: Growth) -> f64 {
    capital_output * (1.0 + growth.capital_per_worker) / (1.0 + growth.per_worker)
}

/// (16) Investment for each point of the GDP growth that follows it, if there is any.
pub fn average_icor(investment: f64, gdp_growth: f64) -> Option<f64> {
    (gdp_growth > 0.0).then(|| investment / gdp_growth)
}
