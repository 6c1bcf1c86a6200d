//! The model's equations for a spreadsheet. Rates and shares are in percent there.

use super::choices::Question;
use super::poverty;
use crate::inputs::Inputs;
use crate::models::formulas::{Column, Constant, Formulas};
use crate::results::Results;

/// (5)
const CAPITAL_PER_WORKER: &str = "100*((1-{depreciation}/100+{investment-1}/100/{capital_output-1})\
    /((1+{population_growth}/100)*(1+{working_age}/100)*(1+{participation}/100))-1)";
/// (2)
const PER_WORKER: &str = "100*((1+{tfp}/100)*(1+{capital_per_worker}/100)^(1-{labor_share}/100)\
    *(1+{human_capital}/100)^({labor_share}/100)-1)";
/// (3)
const PER_CAPITA: &str =
    "100*((1+{working_age}/100)*(1+{participation}/100)*(1+{per_worker}/100)-1)";
/// (6)
const CAPITAL_OUTPUT: &str = "{capital_output-1}*(1+{capital_per_worker}/100)/(1+{per_worker}/100)";
/// (22)
const SPREAD: &str = "SQRT(2)*NORMSINV(({gini}/100+1)/2)";
/// (19), with mean income growing as GDP per capita does.
const POVERTY: &str = "100*NORMSDIST((NORMSINV({poverty@0}/100)*{spread@0}-{spread@0}^2/2+{spread}^2/2\
    -LN({income}/{income@0}))/{spread})";

/// One run's values, and making columns of them.
struct Run<'a> {
    results: &'a Results,
    labor_share: f64,
}

type Values = Vec<Option<f64>>;

impl Run<'_> {
    fn series(&self, key: &str) -> Values {
        self.results.years().map(|year| self.results.track(0, key).at(year)).collect()
    }

    /// The growth rate behind one of labor's drivers in (15).
    fn behind(&self, driver: &str) -> Values {
        self.series(driver).into_iter().map(|points| Some(points? / self.labor_share)).collect()
    }

    /// With any school reform.
    fn human_capital_growth(&self) -> Values {
        let both =
            self.behind("driver_human_capital").into_iter().zip(self.behind("driver_schooling"));
        both.map(|(given, reform)| Some(given? + reform.unwrap_or(0.0))).collect()
    }

    /// (6), solved for it.
    fn capital_per_worker(&self) -> Values {
        let at = |key, year| self.results.track(0, key).at(year);
        let growth = |year: i32| {
            let deepening = at("capital_output", year)? / at("capital_output", year - 1)?;
            Some(deepening * (100.0 + at("growth_per_worker", year)?) - 100.0)
        };
        self.results.years().map(growth).collect()
    }

    fn growth(&self) -> Vec<Column> {
        let gdp = Some("{income}*{population}/1000");
        vec![
            given("investment", "Investment, % of GDP", self.series("investment")),
            given("tfp", "TFP growth, %", self.series("tfp_growth")),
            given("human_capital", "Human capital growth, %", self.human_capital_growth()),
            given("population_growth", "Population growth, %", self.series("population_growth")),
            given("working_age", "Working-age growth, %", self.behind("driver_working_age")),
            given("participation", "Participation growth, %", self.behind("driver_participation")),
            worked_out(
                "capital_per_worker",
                "Growth of capital per worker, % (5)",
                CAPITAL_PER_WORKER,
                self.capital_per_worker(),
            ),
            worked_out(
                "per_worker",
                "Growth per worker, % (2)",
                PER_WORKER,
                self.series("growth_per_worker"),
            ),
            worked_out(
                "per_capita",
                "Growth per capita, % (3)",
                PER_CAPITA,
                self.series("growth_per_capita"),
            ),
            worked_out(
                "capital_output",
                "Capital / GDP (6)",
                CAPITAL_OUTPUT,
                self.series("capital_output"),
            ),
            Column {
                decimals: 0,
                ..worked_out(
                    "income",
                    "GDP per capita",
                    "{income-1}*(1+{per_capita}/100)",
                    self.series("gdp_per_capita"),
                )
            },
            worked_out(
                "population",
                "Population, million",
                "{population-1}*(1+{population_growth}/100)",
                self.series("population"),
            ),
            Column { formulas: [gdp; 2], ..given("gdp", "GDP, billion", self.series("gdp")) },
            worked_out(
                "gdp_growth",
                "GDP growth, %",
                "100*({gdp}/{gdp-1}-1)",
                self.series("gdp_growth"),
            ),
        ]
    }

    fn poverty(&self) -> [Column; 3] {
        let spreads =
            self.series("gini").into_iter().map(|gini| Some(poverty::spread(gini? / 100.0)));
        [
            given("gini", "Gini", self.series("gini")),
            Column {
                formulas: [Some(SPREAD); 2],
                ..given("spread", "Spread of log incomes (22)", spreads.collect())
            },
            worked_out("poverty", "Poverty, % (19)", POVERTY, self.series("poverty")),
        ]
    }
}

fn given(name: &'static str, title: &'static str, values: Values) -> Column {
    Column { name, title, decimals: 2, formulas: [None; 2], values }
}

/// Its first year, if it has one, is an input.
fn worked_out(
    name: &'static str,
    title: &'static str,
    formula: &'static str,
    values: Values,
) -> Column {
    Column { formulas: [None, Some(formula)], ..given(name, title, values) }
}

pub fn formulas(inputs: &Inputs, results: &Results) -> Result<Formulas, &'static str> {
    let is_on = |series| results.declared(series).is_some();
    if is_on("public_capital") {
        return Err("the formulas know only one kind of capital, and public capital is on");
    }
    if inputs.yearly("capital_destroyed").is_ok_and(|lost| lost.iter().any(|lost| *lost > 0.0)) {
        return Err("the formulas leave out capital that the climate destroys");
    }
    let constant = |name, title| {
        inputs
            .number(name)
            .map(|value| Constant { name, title, value })
            .map_err(|_| "an input is not set")
    };
    let constants = vec![
        constant("labor_share", "Labor share, %")?,
        constant("depreciation", "Depreciation, %")?,
    ];
    let run = Run { results, labor_share: constants[0].value / 100.0 };
    let mut columns = run.growth();
    let mut notes = vec![
        "Numbers in brackets are the equations of Pennings (2020). A year's investment makes the next year's growth.",
    ];
    if !inputs.holds(Question::GrowthFromInvestment.chosen()) {
        notes.push("Investment holds values: those that the scenario's saving or target called for. It does not follow your changes.");
    }
    if is_on("human_capital_gain") || is_on("climate_damage") {
        notes.push(
            "TFP growth includes the climate's damage, and human capital growth the school reform.",
        );
    }
    if is_on("public_debt") {
        notes.push(
            "Public debt is among the values on the other sheets. It does not follow your changes.",
        );
    }
    let has_poor = inputs.number("poverty_rate").is_ok_and(|rate| rate > 0.0 && rate < 100.0);
    if has_poor && inputs.value("gini").is_some() && inputs.value("poverty_elasticity").is_none() {
        columns.extend(run.poverty());
    }
    Ok(Formulas { notes, constants, columns, charted: "income" })
}
