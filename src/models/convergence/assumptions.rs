//! The resolved inputs and the data, as typed values for the world and for each economy.

use std::cmp::Reverse;
use std::sync::Arc;

use super::choices::{CapitalMethod, ClassBasis, FragileFuture, GenderGaps, OutlookKind, Status};
use super::equations::{Consumption, Cycle, DAYS, Prices, Technology};
use super::groups::{self, CountryGroup};
use super::labor::{Drift, NO_BOUNDS, NO_DRIFT, Participation};
use super::outlook::{self, Course, Outlook, Reason};
use super::record::{Record, records};
use crate::data::{COHORTS, Country, Estimate, Indicator, Provenance, Source};
use crate::error::{Error, Result};
use crate::inputs::{Choices, Inputs, Value};
use crate::models::forecast::Forecast;
use crate::real::Real;
use crate::years::YearPath;

/// What holds for the whole world, before the scenario changes any one country.
pub struct Common {
    pub first_year: i32,
    pub years: usize,
    pub technology: Technology,
    pub prices: Prices,
    pub consumption: Consumption,
    pub cycle: Option<Cycle>,
    participation: Participation,
    pub records: Arc<[Record]>,
    /// The index of the United States in `records`.
    pub us: usize,
    /// The indices of the countries that the scenario covers.
    pub chosen: Vec<usize>,
    outlook: Vec<Course>,
    /// The first is the world.
    pub groups: Vec<CountryGroup>,
}

pub struct World<'a> {
    common: Arc<Common>,
    inputs: &'a Inputs,
    ignored: (&'a str, &'a str),
    pub courses: Vec<Course>,
}

impl std::ops::Deref for World<'_> {
    type Target = Common;

    fn deref(&self) -> &Common {
        &self.common
    }
}

/// All that one country's projection starts from.
pub struct Economy {
    pub is_frontier: bool,
    pub is_african: bool,
    pub gdp: f64,
    pub capital_output: f64,
    pub price_level: f64,
    pub consumption_share: f64,
    /// The part of consumption that the income classes count.
    pub survey_share: f64,
    pub export_share: f64,
    /// Of log consumption.
    pub spread: f64,
    pub population: Vec<f64>,
    pub labor: Vec<f64>,
    pub investment: YearPath,
    pub converging: YearPath,
    pub fragile: YearPath,
    /// GDP growth in the first [`FORECAST_YEARS`], if it is given.
    pub forecast: Option<YearPath>,
}

/// The appendix takes so many years' growth from the IMF.
pub const FORECAST_YEARS: i32 = 2;

/// In percent, for the years after the first, if some edition has them all.
pub fn imf_growth(
    inputs: &Inputs,
    country: &'static Country,
) -> Option<(YearPath, &'static Provenance)> {
    let facts = inputs.data.facts(country, inputs.first_year());
    let edition =
        facts.of_weo(Indicator::GrowthOutturn).filter(|_| inputs.holds(Forecast::Imf.chosen()))?;
    let rates = (facts.year + 1..=facts.year + FORECAST_YEARS)
        .map(|year| Some((year, facts.known_growth(year)?.rate)));
    Some((YearPath::through(rates.collect::<Option<Vec<_>>>()?)?, &edition.provenance))
}

impl Common {
    fn read(inputs: &Inputs) -> Result<Self> {
        let (first_year, technology) = (inputs.first_year(), technology(inputs)?);
        let records = records(first_year, inputs.data);
        let us = index_of(&records, "USA")
            .ok_or_else(|| Error::input("the data lack the United States"))?;
        let chosen: Vec<usize> = match inputs.text("countries") {
            "all" => (0..records.len()).collect(),
            codes => {
                let mut named = codes.split(", ").filter_map(Country::with_code);
                named.try_for_each(|country| inputs.data.vintage.check_covers(country))?;
                codes.split(", ").filter_map(|code| index_of(&records, code)).collect()
            }
        };
        let courses = outlook::courses(
            &records,
            &records[us],
            &technology,
            inputs.choice()?,
            &read_outlook(inputs)?,
            inputs.data.vintage,
            first_year,
        );
        let cubic = ["price_level_0", "price_level_1", "price_level_2", "price_level_3"]
            .map(|key| inputs.number(key));
        let [a, b, c, d] = cubic;
        Ok(Self {
            first_year,
            years: inputs.years().count(),
            technology,
            prices: Prices::new([a?, b?, c?, d?], inputs.fraction("price_level_speed")?),
            consumption: consumption(inputs)?,
            cycle: cycle(inputs).ok(),
            participation: participation(inputs)?,
            groups: groups::all(inputs, &records, &chosen, &courses),
            records,
            us,
            chosen,
            outlook: courses,
        })
    }
}

impl<'a> World<'a> {
    pub fn read(inputs: &'a Inputs) -> Result<Self> {
        Self::read_without(inputs, ("", ""))
    }

    /// The world as it would be if one member of one family were not given.
    pub fn read_without(inputs: &'a Inputs, ignored: (&'a str, &'a str)) -> Result<Self> {
        let common = inputs.memo(|| Common::read(inputs))?;
        let mut world = Self { courses: common.outlook.clone(), common, inputs, ignored };
        world.change_courses()?;
        Ok(world)
    }

    /// Applies the statuses and years that the scenario gives: the largest group's first, and a
    /// country's own last.
    fn change_courses(&mut self) -> Result<()> {
        let families = ["status", "transition_start", "transition_end"];
        let mut names: Vec<&String> =
            families.iter().flat_map(|family| self.inputs.members(family).keys()).collect();
        let size = |name| self.indices_in(name).map_or(0, |indices| indices.len());
        names.sort_by_cached_key(|name| {
            (index_of(&self.records, name).is_some(), Reverse(size(name)), *name)
        });
        names.dedup();
        for name in names {
            let [status, start, end] = families.map(|family| self.member(family, name));
            if status.or(start).or(end).is_none() {
                continue;
            }
            let year = |value: Option<&Value>| Some(value?.at(0)? as i32);
            for index in self.indices_in(name)? {
                let course = &mut self.courses[index];
                let to =
                    if let Some(Value::Text(key)) = status { Status::from_key(key) } else { None };
                let length = course.years.1 - course.years.0;
                let start =
                    year(start).unwrap_or(course.years.0.min(year(end).unwrap_or(i32::MAX)));
                let years = (start, year(end).unwrap_or(start + length));
                if years.1 < years.0 {
                    return Err(Error::input(format!(
                        "transition_end.{name} comes before transition_start.{name}"
                    )));
                }
                *course = Course {
                    to: to.unwrap_or(course.to),
                    years,
                    reason: Reason::Scenario,
                    ..*course
                };
            }
        }
        Ok(())
    }

    /// The countries and groups whose transition is dated, though their status does not change.
    pub fn idle_transitions(&self) -> Vec<&str> {
        let dated =
            ["transition_start", "transition_end"].map(|family| self.inputs.members(family));
        let stays = |&index: &usize| self.courses[index].stays();
        let idle =
            |name: &&str| self.indices_in(name).is_ok_and(|indices| indices.iter().all(stays));
        let mut names: Vec<&str> =
            dated.iter().flat_map(|d| d.keys()).map(String::as_str).filter(idle).collect();
        names.dedup();
        names
    }

    /// The country or the group's countries.
    pub fn indices_in(&self, name: &str) -> Result<Vec<usize>> {
        if let Some(index) = index_of(&self.records, name) {
            return Ok(vec![index]);
        }
        let group = self.groups.iter().find(|group| group.key == name).ok_or_else(|| {
            let names = self
                .groups
                .iter()
                .map(|g| &*g.key)
                .chain(self.records.iter().map(|r| &*r.country.name));
            Error::input(crate::text::unknown(
                "country or group",
                name,
                names,
                &format!("define it as groups.{name}"),
            ))
        })?;
        Ok(group.members.iter().map(|&member| self.chosen[member]).collect())
    }

    fn given(&self, family: &str, index: usize) -> Option<YearPath> {
        self.member(family, &self.records[index].country.iso3)?.path()
    }

    fn member(&self, family: &str, name: &str) -> Option<&'a Value> {
        self.inputs.members(family).get(name).filter(|_| (family, name) != self.ignored)
    }

    fn yearly(&self, path: &YearPath) -> Vec<f64> {
        (self.first_year..).take(self.years).map(|year| path.at(year)).collect()
    }

    pub fn population(&self, index: usize) -> Vec<f64> {
        let recorded = || self.records[index].population[..self.years].to_vec();
        self.given("population", index).map_or_else(recorded, |path| self.yearly(&path))
    }

    /// From the cohorts, whatever the scenario gives for the total.
    pub fn projected_labor(&self, index: usize, population: &[f64]) -> Vec<f64> {
        let shares =
            self.participation.share_at_work(&self.records[index], self.first_year, self.years);
        shares.iter().zip(population).map(|(share, people)| share * people).collect()
    }

    pub fn capital_output(&self, index: usize) -> Estimate {
        let record = &self.records[index];
        if self.inputs.holds(CapitalMethod::Pwt.chosen()) {
            return record.pwt_capital_output.clone();
        }
        let since = self.first_year + 1 - record.past.len() as i32;
        let value = record.accounts(&self.technology).capital_output;
        Estimate {
            value,
            source: Source::rule(format!("the Caselli method, from {since}")),
            filled: record.investment.filled,
        }
        .held_within(&record.capital_bounds)
    }

    /// The path of c or f that follows from the country's course. It gives way to the other
    /// weight, where the scenario sets that.
    pub fn weight(&self, index: usize, of: Status) -> YearPath {
        let own = self.courses[index].weight(of);
        let other = self.given(if of == Status::Fragile { "converging" } else { "fragile" }, index);
        let room = |other: YearPath| {
            let years = (self.first_year..).take(self.years);
            YearPath::through(years.map(|year| (year, own.at(year).min(1.0 - other.at(year)))))
        };
        other.and_then(room).unwrap_or(own)
    }

    pub fn economy(&self, index: usize) -> Result<Economy> {
        let record = &self.records[index];
        let number =
            |family, default: f64| self.given(family, index).map_or(default, |given| given.at(0));
        let population = self.population(index);
        let labor = self
            .given("labor", index)
            .map_or_else(|| self.projected_labor(index, &population), |l| self.yearly(&l));
        let investment =
            self.given("investment", index).unwrap_or(YearPath::constant(record.investment.value));
        let converging = self
            .given("converging", index)
            .unwrap_or_else(|| self.weight(index, Status::Converging));
        let fragile =
            self.given("fragile", index).unwrap_or_else(|| self.weight(index, Status::Fragile));

        let both = |&year: &i32| converging.at(year) == 1.0 && fragile.at(year) == 1.0;
        if let Some(year) =
            self.given("fragile", index).and_then(|_| self.inputs.years().find(both))
        {
            let (name, code) = (&record.country.name, &record.country.iso3);
            return Err(Error::input(format!(
                "{name} cannot be both fully converging and fully fragile, as in {year}; lower converging.{code} or fragile.{code}"
            )));
        }
        Ok(Economy {
            is_frontier: index == self.us,
            is_african: record.country.is_african(),
            gdp: number("gdp_per_capita", record.gdp_per_capita.value) * population[0] / 1e3,
            capital_output: number("capital_output", self.capital_output(index).value),
            price_level: number("price_level", record.price_level.value),
            consumption_share: number("consumption_share", record.consumption_share.value) / 100.0,
            survey_share: if self.inputs.holds(ClassBasis::Surveys.chosen()) {
                number("survey_share", record.survey_share.value) / 100.0
            } else {
                1.0
            },
            export_share: number("export_share", record.export_share.value) / 100.0,
            spread: (number("gini", record.gini.value) / 100.0).spread_of_gini(),
            population,
            labor,
            investment: investment.map(|_, percent| percent / 100.0),
            converging,
            fragile,
            forecast: self
                .given("forecast_growth", index)
                .or_else(|| Some(imf_growth(self.inputs, record.country)?.0))
                .map(|rates| rates.map(|_, percent| percent / 100.0)),
        })
    }
}

pub fn index_of(records: &[Record], iso3: &str) -> Option<usize> {
    records.binary_search_by(|record| record.country.iso3.as_str().cmp(iso3)).ok()
}

fn technology(inputs: &Inputs) -> Result<Technology> {
    Ok(Technology {
        labor_share: inputs.fraction("labor_share")?,
        depreciation: inputs.fraction("depreciation")?,
        tfp_growth: inputs.fraction("tfp_growth")?,
        convergence_speed: inputs.fraction("convergence_speed")?,
        fragility_penalty: inputs.fraction("fragility_penalty")?,
    })
}

fn read_outlook(inputs: &Inputs) -> Result<Outlook> {
    let whole = |key| inputs.number(key).map(|number| number.round() as i32);
    Ok(match inputs.choice()? {
        OutlookKind::Convergence => Outlook::Convergence {
            early_convergers: whole("early_convergers")? as usize,
            early_years: whole("early_years")?,
            late_years: whole("late_years")?,
            recovery_years: whole("recovery_years")?,
            after_fragility: match inputs.choice()? {
                FragileFuture::NonConverging => Status::NonConverging,
                FragileFuture::Converging => Status::Converging,
            },
        },
        OutlookKind::Downside => Outlook::Downside {
            new_fragile_states: whole("new_fragile_states")? as usize,
            years: whole("decline_years")?,
        },
        OutlookKind::BusinessAsUsual => Outlook::BusinessAsUsual,
    })
}

fn cycle(inputs: &Inputs) -> Result<Cycle> {
    Ok(Cycle {
        start: inputs.first_year() + inputs.number("terms_of_trade_delay")?.round() as i32,
        fall: inputs.fraction("terms_of_trade_fall")?,
        years_falling: inputs.number("terms_of_trade_fall_years")?,
        years_recovering: inputs.number("terms_of_trade_recovery_years")?,
    })
}

fn consumption(inputs: &Inputs) -> Result<Consumption> {
    let lines = [
        inputs.number("poverty_line")?,
        inputs.number("middle_class_line")?,
        inputs.number("high_income_line")?,
    ];
    if !lines.is_sorted() {
        return Err(Error::input(
            "poverty_line, middle_class_line and high_income_line must rise in that order",
        ));
    }
    Ok(Consumption {
        constant: inputs.number("consumption_constant")?,
        persistence: inputs.number("consumption_persistence")?,
        income: inputs.number("consumption_income")?,
        log_income_cap: inputs.number("consumption_income_cap")?.ln(),
        log_lines: lines.map(|daily| (DAYS * daily).ln()),
    })
}

fn participation(inputs: &Inputs) -> Result<Participation> {
    let drifts = |[persistence, min, max]: [&str; 3], usual: f64| -> Result<Vec<Drift>> {
        let drift = |cohort: &&str| {
            let number = |family, default| {
                inputs.members(family).get(*cohort).and_then(|v| v.at(0)).unwrap_or(default)
            };
            let bounds = number(min, NO_BOUNDS.0)..=number(max, NO_BOUNDS.1);
            if bounds.is_empty() {
                return Err(Error::input(format!("{min}.{cohort} is above {max}.{cohort}")));
            }
            Ok(Drift { persistence: number(persistence, usual), bounds })
        };
        COHORTS.iter().map(drift).collect()
    };
    Ok(Participation {
        male: drifts(["male_persistence", "male_min", "male_max"], NO_DRIFT)?,
        gap: drifts(
            ["gap_persistence", "gap_min", "gap_max"],
            inputs.choice::<GenderGaps>()?.persistence(),
        )?,
        speed_to_bound: inputs.fraction("bound_speed")?,
    })
}
