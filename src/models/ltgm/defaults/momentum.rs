//! TFP growth that starts from a country's recent momentum and fades to a long-run rate.

use statrs::statistics::{Data, Median};

use super::data_economy::{DataEconomy, Position};
use crate::data::{Basis, CourseRules, Indicator, Source};
use crate::units::Unit;

/// Rates are in percent a year.
pub struct Momentum {
    rules: CourseRules,
    /// The last year whose growth is known.
    from: i32,
    income: f64,
    worlds_income: f64,
    /// What being poorer than the world's median adds to long-run TFP growth.
    catch_up: f64,
    recent: Option<Recent>,
    /// That of the last year of a forecast, which the path then sets out from instead.
    forecast_tfp: Option<f64>,
}

struct Recent {
    since: i32,
    /// The median, which passes over a pandemic or a drought.
    growth_per_capita: f64,
    /// The TFP growth that repeats it.
    tfp_growth: f64,
}

/// A year after the national accounts whose GDP growth is already known, or forecast by the IMF.
pub struct Outturn {
    pub reached: Position,
    /// What gives that growth.
    pub tfp_growth: f64,
    pub is_forecast: bool,
    growth_per_capita: f64,
    source: Source,
}

impl Outturn {
    pub fn all(economy: &DataEconomy) -> Vec<Self> {
        let facts = economy.facts;
        let next = |now: &mut Position, year| {
            let known =
                if economy.follows_imf { facts.known_growth(year) } else { facts.outturn(year) }?;
            let tfp = economy.tfp_for_gdp_growth(*now, known.rate / 100.0);
            let before = std::mem::replace(now, economy.next(*now, tfp));
            Some(Self {
                reached: *now,
                tfp_growth: 100.0 * tfp,
                growth_per_capita: 100.0 * (now.gdp_per_capita / before.gdp_per_capita - 1.0),
                is_forecast: known.is_forecast,
                source: Source::Series(known.provenance.clone()),
            })
        };
        (economy.start.year + 1..facts.data.vintage.last_projected_year)
            .scan(economy.start, next)
            .collect()
    }

    fn in_words(&self) -> String {
        let Self { reached: Position { year, gdp_growth, .. }, tfp_growth, source, .. } = self;
        let [gdp, tfp] = [100.0 * gdp_growth, *tfp_growth].map(|rate| Unit::GROWTH.say(rate));
        let growth = if self.is_forecast { "is forecast: GDP grows" } else { "is known: GDP grew" };
        format!("{year} {growth} {gdp} ({source}), which takes TFP growth of {tfp}.")
    }
}

impl Momentum {
    pub fn of(economy: &DataEconomy, outturns: &[Outturn], rules: CourseRules) -> Option<Self> {
        let income = economy.start.gdp_per_capita;
        let worlds_income =
            economy.facts.median(Indicator::GdpPerCapita, Basis::Latest, None)?.value;
        let now = outturns.last().map_or(economy.start, |outturn| outturn.reached);
        Some(Self {
            rules,
            from: now.year,
            income,
            worlds_income,
            catch_up: rules.catch_up * (worlds_income / income).ln().max(0.0),
            forecast_tfp: outturns
                .last()
                .filter(|last| last.is_forecast)
                .map(|last| last.tfp_growth),
            recent: Recent::of(economy, outturns, now, rules.momentum_years),
        })
    }

    pub fn first_year(&self) -> i32 {
        self.from + 1
    }

    fn long_run(&self, year: i32) -> f64 {
        let years_fading = (year - self.from - self.rules.catch_up_years).max(0);
        self.rules.slowest_long_run + self.catch_up * self.rules.catch_up_kept.powi(years_fading)
    }

    /// How far above the long-run rate the first year is.
    fn lead(&self) -> f64 {
        let most = self.rules.largest_lead;
        let lead = |recent: &Recent| recent.tfp_growth - self.long_run(self.from);
        let after_forecast =
            self.forecast_tfp.map(|tfp| self.rules.kept * (tfp - self.long_run(self.from)));
        after_forecast.or(self.recent.as_ref().map(lead)).unwrap_or(0.0).clamp(-most, most)
    }

    pub fn tfp_growth(&self, year: i32) -> f64 {
        self.long_run(year) + self.lead() * self.rules.kept.powi(year - self.first_year())
    }

    /// The path in plain words, with this country's numbers.
    pub fn source(&self, outturns: &[Outturn]) -> Source {
        let say = |rate| Unit::GROWTH.say(rate);
        let (first, long_run) = (self.tfp_growth(self.first_year()), self.long_run(self.from));
        let known =
            outturns.last().map(|last| format!("known growth to {}, then ", last.reached.year));
        let brief = format!(
            "{}a fitted rule: recent momentum of {} fades to {}",
            known.unwrap_or_default(),
            say(first),
            say(long_run)
        );
        let brief = match self.forecast_tfp {
            Some(_) => format!(
                "what gives the IMF's growth to {}, then fading to {}",
                self.from,
                say(long_run)
            ),
            None => brief,
        };
        let mut steps: Vec<String> = outturns.iter().map(Outturn::in_words).collect();
        steps.extend(self.forecast_tfp.is_none().then(|| self.start_in_words()));
        steps.extend([self.fading_in_words(), self.long_run_in_words()]);
        steps.push("The path is worked out from the data alone, so your changes to other inputs add to it. The rule was chosen by backtest; it is no forecast.".into());
        Source::Reasoned { brief, steps }
    }

    fn start_in_words(&self) -> String {
        let say = |rate| Unit::GROWTH.say(rate);
        let Some(Recent { since, growth_per_capita, tfp_growth }) = self.recent else {
            return "No past growth is known, so the path starts at its long-run rate.".into();
        };
        let first = self.tfp_growth(self.first_year());
        let held = if say(first) == say(tfp_growth) {
            format!(", so that is the rate in {}", self.first_year())
        } else {
            format!(
                ". {} takes {}, which is at most {} points from the long run",
                self.first_year(),
                say(first),
                self.rules.largest_lead
            )
        };
        format!(
            "In a typical year of {since}-{}, income per person grew {}. With today's investment, schooling and population, repeating that takes TFP growth of {}{held}.",
            self.from,
            say(growth_per_capita),
            say(tfp_growth)
        )
    }

    fn fading_in_words(&self) -> String {
        let [soon, later] = [5, 10].map(|years| self.first_year() + years);
        format!(
            "Booms and slumps pass. Each year keeps {:.0}% of the difference from the long run, which gives {} in {soon} and {} in {later}.",
            100.0 * self.rules.kept,
            Unit::GROWTH.say(self.tfp_growth(soon)),
            Unit::GROWTH.say(self.tfp_growth(later))
        )
    }

    fn long_run_in_words(&self) -> String {
        let [income, worlds] =
            [self.income, self.worlds_income].map(|level| Unit::DOLLARS.say(level));
        let [rate, slowest] = [self.long_run(self.from), self.rules.slowest_long_run]
            .map(|rate| Unit::GROWTH.say(rate));
        if self.catch_up == 0.0 {
            return format!(
                "The long-run rate is {rate}. Income of {income} is not below the median country's {worlds}, so nothing is added for catching up."
            );
        }
        format!(
            "The long-run rate is {rate}: the {slowest} of every country, and more for catching up, since income of {income} is below the median country's {worlds}. That extra fades after {}.",
            self.from + self.rules.catch_up_years
        )
    }
}

impl Recent {
    fn of(economy: &DataEconomy, outturns: &[Outturn], now: Position, years: i32) -> Option<Self> {
        let history = economy.facts.history(Indicator::GrowthPerCapita)?;
        let recorded = history.within(now.year - years + 1..=economy.start.year);
        let known = outturns.iter().map(|outturn| outturn.growth_per_capita);
        let rates: Vec<f64> = recorded.iter().map(|&(_, rate)| rate).chain(known).collect();
        let (since, median) = (recorded.first()?.0, Data::new(rates).median());
        let tfp = economy.tfp_for_growth_per_capita(now, median / 100.0);
        Some(Self { since, growth_per_capita: median, tfp_growth: 100.0 * tfp })
    }
}
