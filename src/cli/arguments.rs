//! The arguments that several commands share.

use std::path::PathBuf;

use clap::Args;

use super::reading::convert;
use super::tell;
use crate::data::import::{Converted, Fate, Options};
use crate::data::{Country, Peer};
use crate::error::{Error, Result};
use crate::models::Model;
use crate::periods::Periods;
use crate::report::Format;
use crate::report::sheets::Selection;
use crate::results::Results;
use crate::scenario::{Library, Location, Scenario, Study};

#[derive(Args, Clone)]
pub struct ScenarioArguments {
    /// A scenario's name or file; see `growthpath scenarios`
    scenario: Option<String>,
    /// The model, when no scenario is named
    #[arg(long, value_name = "MODEL")]
    model: Option<String>,
    /// One of a study's reforms, in place of its baseline
    #[arg(long, value_name = "NAME")]
    pub reform: Option<String>,
    #[command(flatten)]
    pub changes: Changes,
}

/// What the command line changes in a scenario.
#[derive(Args, Clone)]
pub struct Changes {
    /// The country whose data supply the defaults or, in a model of many, the one to show
    #[arg(long, value_name = "NAME|ISO3")]
    country: Option<String>,
    /// Set an input to a TOML value or a bare word; may be repeated
    #[arg(long, value_name = "KEY=VALUE", value_parser = key_and_value)]
    set: Vec<(String, String)>,
    /// Use a file's data this once, as if it were imported; may be repeated
    #[arg(long, value_name = "FILE")]
    data: Vec<PathBuf>,
    #[command(flatten)]
    reading: Options,
    /// Whether the scenario will be run for every country.
    #[arg(skip)]
    everywhere: bool,
}

pub fn key_and_value(typed: &str) -> Result<(String, String), &'static str> {
    let (key, value) = typed.split_once('=').ok_or("write KEY=VALUE, as in investment=25")?;
    Ok((key.trim().into(), value.into()))
}

impl ScenarioArguments {
    pub fn any_given(&self) -> bool {
        let Changes { country, set, data, .. } = &self.changes;
        self.scenario.is_some()
            || self.model.is_some()
            || country.is_some()
            || set.len() + data.len() > 0
    }

    /// Whether `--country all` was given.
    pub fn for_all(&self) -> bool {
        self.changes.country.as_ref().is_some_and(|name| name.eq_ignore_ascii_case("all"))
    }

    pub fn names_a_country(&self) -> bool {
        !self.for_all() && (self.changes.country.is_some() || self.scenario.is_some())
    }

    /// As [`Self::open`], for a command that takes `--country all`.
    pub fn open_for_all(&self, library: &Library) -> Result<Scenario> {
        let country = self.changes.country.clone().filter(|_| !self.for_all());
        Self {
            changes: Changes { country, everywhere: self.for_all(), ..self.changes.clone() },
            ..self.clone()
        }
        .open(library)
    }

    /// The scenario, or the one of its reforms that is named.
    pub fn open(&self, library: &Library) -> Result<Scenario> {
        let Some(name) = &self.reform else { return self.open_study(library) };
        let unset = Changes { set: Vec::new(), ..self.changes.clone() };
        let study = Self { changes: unset, ..self.clone() }.open_study(library)?;
        let mut scenario =
            study.study.find(name)?.and_then(|index| study.reform(index)).unwrap_or(study);
        self.changes.set_inputs(library, &mut scenario).map(|()| scenario)
    }

    /// With all its reforms, and with what is set in its baseline.
    pub fn open_study(&self, library: &Library) -> Result<Scenario> {
        let model = self.model.as_deref().map(Model::find).transpose()?;
        let scenario = match &self.scenario {
            Some(reference) => library.open(reference)?,
            None => library.dated(Scenario::starter(model, None).using(library.imports())),
        };
        if let Some(model) = model.filter(|&model| model != scenario.model) {
            let (own, asked) = (scenario.model.key, model.key);
            let message =
                format!("this is a scenario of the {own} model; leave out --model {asked}");
            return Err(Error::input(message).at(&scenario.location));
        }
        self.changes.apply(library, scenario)
    }

    /// The study whose peers and periods apply to `scenario`, which these arguments opened.
    pub fn study_of(&self, scenario: &Scenario, library: &Library) -> Result<Study> {
        let named = self.scenario.as_deref().filter(|_| scenario.is_reform());
        Ok(named
            .map(|name| library.open(name))
            .transpose()?
            .map_or_else(|| scenario.study.clone(), |whole| whole.study))
    }

    /// As [`Self::open`], saying so if the country was chosen for the user.
    pub fn open_aloud(&self, library: &Library) -> Result<Scenario> {
        let scenario = self.open(library)?;
        let unasked =
            self.scenario.is_none() && self.changes.country.is_none() && scenario.link.is_none();
        if let Some(country) = scenario.country.filter(|_| unasked) {
            tell(&format!(
                "note: No country was named, so this is {}; see --country.",
                country.name
            ));
        }
        Ok(scenario)
    }
}

impl Changes {
    /// For a model that is not about a country of the user's choosing, `--country` names a region.
    pub fn region(&self, scenario: &Scenario) -> Option<&str> {
        self.country.as_deref().filter(|name| !scenario.model.takes_country() && *name != "all")
    }

    fn set_inputs(&self, library: &Library, scenario: &mut Scenario) -> Result<()> {
        self.set.iter().try_for_each(|(key, value)| {
            library.set(scenario, key, value).map_err(|error| error.at("--set"))
        })
    }

    pub fn apply(&self, library: &Library, mut scenario: Scenario) -> Result<Scenario> {
        let (own, had_levels) =
            (scenario.country, scenario.all_given().contains_key("gdp_per_capita"));
        self.set_inputs(library, &mut scenario)?;
        if let Some(name) = self.country.as_ref().filter(|_| scenario.model.takes_country()) {
            if name.eq_ignore_ascii_case("all") {
                return Err(Error::input("only run, history and backtest take --country all"));
            }
            scenario.set_country(Country::find(name)?)?;
            // Peers are chosen for one country.
            scenario.study.peers.take_if(|_| own != scenario.country);
        }
        let moved = own.filter(|_| self.everywhere || own != scenario.country);
        if let Some(own) = moved.filter(|_| had_levels) {
            tell(&format!(
                "warning: The scenario sets {}'s own starting levels, and they are kept.",
                own.name
            ));
        }
        let options = Options {
            country: scenario.country.filter(|_| !self.everywhere),
            ..self.reading.clone()
        };
        for file in &self.data {
            let Converted { import, account, .. } = convert(file, &options)?;
            for (_, words) in account.iter().filter(|(what, _)| *what == Fate::Skipped) {
                tell(&format!("note: Skipped in {}: {words}.", import.file));
            }
            if import.is_empty() {
                tell(&format!("warning: {} is not used: no input takes its series.", import.file));
            }
            scenario.imports = scenario.imports.with(import);
        }
        Ok(scenario)
    }
}

/// Names the scenario's file in front of an error that came from solving it.
pub fn blame(scenario: &Scenario) -> impl Fn(Error) -> Error {
    move |error| {
        if scenario.location == Location::Nowhere { error } else { error.at(&scenario.location) }
    }
}

#[derive(Args)]
pub struct Output {
    /// How to print
    #[arg(long, value_enum, default_value_t)]
    pub format: Format,
}

/// A study's periods. A mistake in them is bad input, and so is not left to the parser of flags.
#[derive(Args)]
pub struct PeriodsFlag {
    /// The years between periods, in order; by default the study's own, or round ones
    #[arg(long, value_name = "Y,Y,..")]
    pub periods: Option<String>,
}

impl PeriodsFlag {
    pub fn or_own(&self, study: &Study) -> Result<Option<Periods>> {
        let given = self
            .periods
            .as_deref()
            .map(str::parse)
            .transpose()
            .map_err(|error: Error| error.at("--periods"))?;
        Ok(given.or_else(|| study.periods.clone()))
    }
}

#[derive(Args)]
pub struct PeersFlag {
    /// The peers, as in VNM,"KOR 1980-2000"; by default the study's own, or suggested ones
    #[arg(long, value_name = "A,B,..")]
    peers: Option<String>,
}

impl PeersFlag {
    pub fn or_own(&self, study: &Study) -> Result<Option<Vec<Peer>>> {
        let given = self
            .peers
            .as_deref()
            .map(Peer::parse_list)
            .transpose()
            .map_err(|error| error.at("--peers"))?;
        Ok(given.or_else(|| study.peers.clone()))
    }
}

/// Which results to print.
#[derive(Args)]
pub struct Filter {
    /// Only these series, separated by commas
    #[arg(long, value_name = "KEYS", value_delimiter = ',')]
    pub series: Vec<String>,
    /// Only these regions, separated by commas
    #[arg(long, value_name = "REGIONS", value_delimiter = ',')]
    region: Vec<String>,
    /// Only the first year, the last, and the multiples of N between them
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(i32).range(1..))]
    pub every: Option<i32>,
}

impl Filter {
    /// A table for reading shows a few years unless told otherwise; CSV and JSON show all.
    pub fn select<'a>(
        &self,
        results: &'a Results,
        country: Option<&str>,
        format: Format,
    ) -> Result<Selection<'a>> {
        let series = if self.series.is_empty() {
            results.series.clone()
        } else {
            self.series.iter().map(|key| results.find_series(key)).collect::<Result<_>>()?
        };
        let years = match (self.every, format) {
            (None, Format::Table) => results.years_at_most(5),
            (every, _) => results.years_every(every.unwrap_or(1)),
        };
        let named = self.region.iter().map(String::as_str).chain(country);
        let mut regions: Vec<usize> =
            named.map(|name| results.find_region(name.trim())).collect::<Result<_>>()?;
        if regions.is_empty() {
            regions.extend(0..results.regions.len());
        }
        Ok(Selection { results, regions, series, years })
    }
}
