//! The series of the world model.

use crate::models::{Column, series};
use crate::results::Series;
use crate::units::Unit;

const INDEX: Unit = Unit::level("base year = 1", "", 3);
const EFFECT: Unit = Unit::percent("% of the reference", 2);
const MONEY: Unit = Unit::level("constant $", "", 1).of_money("");
const AMOUNT: Unit = Unit::plain("constant $", 1).of_money("");

/// In the units users see. What does not apply is undefined.
#[derive(Clone, Copy)]
pub struct Row {
    pub real_gdp: f64,
    pub gdp_effect: f64,
    pub welfare: f64,
    pub gdp_growth: f64,
    pub target_gdp: f64,
    pub gdp: f64,
    pub real_consumption: f64,
    pub exports: f64,
    pub imports: f64,
    pub real_exchange_rate: f64,
    pub wage: f64,
    pub employment: f64,
    pub capital: f64,
    pub net_return: f64,
    pub tfp: f64,
    pub labor_factor: f64,
    pub capital_factor: f64,
    pub decomposition_gap: f64,
    pub investment: f64,
    pub saving_rate: f64,
    pub saving_intercept: f64,
    pub government: f64,
    pub current_account: f64,
    pub real_current_account: f64,
    pub exogro: f64,
    pub cabix: f64,
    pub walras_gap: f64,
}

pub const UNDEFINED: Row = Row {
    real_gdp: f64::NAN,
    gdp_effect: f64::NAN,
    welfare: f64::NAN,
    gdp_growth: f64::NAN,
    target_gdp: f64::NAN,
    gdp: f64::NAN,
    real_consumption: f64::NAN,
    exports: f64::NAN,
    imports: f64::NAN,
    real_exchange_rate: f64::NAN,
    wage: f64::NAN,
    employment: f64::NAN,
    capital: f64::NAN,
    net_return: f64::NAN,
    tfp: f64::NAN,
    labor_factor: f64::NAN,
    capital_factor: f64::NAN,
    decomposition_gap: f64::NAN,
    investment: f64::NAN,
    saving_rate: f64::NAN,
    saving_intercept: f64::NAN,
    government: f64::NAN,
    current_account: f64::NAN,
    real_current_account: f64::NAN,
    exogro: f64::NAN,
    cabix: f64::NAN,
    walras_gap: f64::NAN,
};

pub static COLUMNS: &[Column<Row>] = &[
series!(Series::new("real_gdp", "Real GDP", INDEX).beside("target_gdp").help("At basic prices, by a Fisher index. For a sector, its value added and its output."), |r| r.real_gdp),
series!(Series::new("gdp_effect", "Effect on GDP", EFFECT).help("What the shocks do to real GDP, against the reference scenario."), |r| r.gdp_effect),
series!(Series::new("welfare", "Welfare", Unit::percent("% of consumption", 2)).help("Households' equivalent variation, against the reference scenario."), |r| r.welfare),
series!(Series::new("gdp_growth", "GDP growth", Unit::GROWTH).help("Of real GDP, on the year before."), |r| r.gdp_growth),
series!(Series::new("target_gdp", "Target GDP", INDEX).help("What the reference scenario is made to follow."), |r| r.target_gdp),
series!(Series::new("gdp", "GDP in money", MONEY).help("At market prices; for a sector, at basic prices. The world's price level is fixed."), |r| r.gdp),
series!(Series::new("real_consumption", "Consumption", INDEX).help("Households' spending over consumer prices."), |r| r.real_consumption),
series!(Series::new("exports", "Exports", INDEX).help("In volume, trade within a merged region included."), |r| r.exports),
series!(Series::new("imports", "Imports", INDEX).help("In volume, trade within a merged region included."), |r| r.imports),
series!(Series::new("real_exchange_rate", "Price level", INDEX).help("The GDP deflator over the world's: the real exchange rate. For a sector, its producer price."), |r| r.real_exchange_rate),
series!(Series::new("wage", "Wage", INDEX).help("The mean over kinds of labor, at the world's price level."), |r| r.wage),
series!(Series::new("employment", "Employment", INDEX).help("A Fisher index of labor."), |r| r.employment),
series!(Series::new("capital", "Capital", MONEY).help("The stock, at the benchmark's prices."), |r| r.capital),
series!(Series::new("net_return", "Net return", Unit::PERCENT).help("Rents over the value of capital, less depreciation."), |r| r.net_return),
series!(Series::new("tfp", "TFP", INDEX).help("A, found so that the reference meets its target [001]."), |r| r.tfp),
series!(Series::new("labor_factor", "Labor factor", INDEX).help("Labor's part in growth [021]."), |r| r.labor_factor),
series!(Series::new("capital_factor", "Capital factor", INDEX).help("Capital's part in growth [021]."), |r| r.capital_factor),
series!(Series::new("decomposition_gap", "Decomposition gap", Unit::percent("%", 3)).help("Real GDP over the product of TFP and the two factors, less 1."), |r| r.decomposition_gap),
series!(Series::new("investment", "Investment", Unit::OF_GDP).help("Saving less the current account."), |r| r.investment),
series!(Series::new("saving_rate", "Saving", Unit::OF_GDP).help("Of households and government together [006]."), |r| r.saving_rate),
series!(Series::new("saving_intercept", "Saving intercept", AMOUNT).help("Found so that the reference meets its saving rate [008]."), |r| r.saving_intercept),
series!(Series::new("government", "Public purchases", INDEX).help("In volume [017]."), |r| r.government),
series!(Series::new("current_account", "Current account", Unit::OF_GDP).help("Its real value follows a given path, whatever the shock [013]."), |r| r.current_account),
series!(Series::new("real_current_account", "Real current account", AMOUNT).help("At the world's price level [015]."), |r| r.real_current_account),
series!(Series::new("exogro", "exogro", INDEX).help("Labor, times smoothed GDP per worker (Appendix C)."), |r| r.exogro),
series!(Series::new("cabix", "cabix", INDEX).help("The current account over the benchmark's (Appendix D)."), |r| r.cabix),
series!(Series::new("walras_gap", "Walras' law gap", Unit::percent("% of GDP", 2)).help("In the one equation that is not imposed. It must be zero."), |r| r.walras_gap),
];
