//! Asking for an analysis, and keeping it up with the scenario.

use std::time::Duration;

use crate::{
    analysis::{Goal, backtest::Period},
    error::{Error, Result},
    job::Job,
    tabular::Readings,
    tui::{
        action::{Action, Analyse},
        app::App,
        dialogs::{Dialog, Item, Picker, Purpose},
        study::{Inquiry, Kind, Setting, Study},
        view::Pane,
    },
};

const MENU: [(Kind, &str, &str, &str); 10] = [
    (
        Kind::Seek(1),
        "Seek a goal",
        "What would it take?",
        "Finds the value of one input that brings the charted series to a goal.",
    ),
    (
        Kind::Seek(2),
        "Seek with two inputs",
        "Which mixes would do?",
        "Charts the combinations of two inputs that meet a goal.",
    ),
    (
        Kind::Explain,
        "Explain the gap",
        "Why does it differ?",
        "Splits the gap from the baseline among the inputs that differ.",
    ),
    (
        Kind::Sweep(0),
        "Sweep every input",
        "What matters most?",
        "A tornado chart: each input is moved down and up in turn.",
    ),
    (
        Kind::Sweep(1),
        "Sweep one input",
        "What if it were…?",
        "The charted series over a range of one input.",
    ),
    (
        Kind::Sweep(2),
        "Sweep two inputs",
        "A heat map",
        "The charted series over a grid of two inputs.",
    ),
    (
        Kind::Fan,
        "Fan chart",
        "How sure is it?",
        "Bands that hold 50% and 80% of many random draws.",
    ),
    (
        Kind::Chance,
        "Chance of a goal",
        "How likely is it?",
        "The share of the fan's draws that reach a goal by a year.",
    ),
    (
        Kind::Backtest { all: false },
        "Backtest this country",
        "Was it right before?",
        "Starts from a past year's defaults, and compares with what happened.",
    ),
    (
        Kind::Backtest { all: true },
        "Backtest all countries",
        "The track record",
        "Projected against actual growth, and against two simple rules.",
    ),
];

impl App {
    pub(super) fn analyse(&mut self, action: Analyse) {
        match action {
            Analyse::Menu => {
                self.dialog = Some(Picker::dialog("Analyse", self.analysis_items(), None))
            }
            Analyse::Ask(inquiry) => self.inquire(inquiry),
            Analyse::ChooseUncertain => {
                self.choose_input("Which input is uncertain?", &[], Analyse::AskSpread)
            }
            Analyse::AskSpread(key) => {
                let now = self.session.scenario().spreads.get(&key).map(|spread| spread.write());
                let advice = "Type its standard deviation, such as 0.5, or its range, such as 15:25. Leave it empty if it is certain.";
                self.dialog = Some(Dialog::prompt(
                    format!(
                        "Uncertainty of {}",
                        self.session.inputs.entry(&key).map_or(key.clone(), |entry| entry.title())
                    ),
                    &now.unwrap_or_default(),
                    advice,
                    Purpose::Spread(key),
                ));
            }
            Analyse::Apply => self.apply_answer(),
        }
    }

    pub(super) fn analysis_items(&self) -> Vec<Item> {
        let has_backtest = self.session.scenario().model.uncertainty.usual.is_some();
        let offered =
            MENU.iter().filter(|(kind, ..)| has_backtest || !matches!(kind, Kind::Backtest { .. }));
        let item = |&(kind, label, question, about): &(Kind, &str, &str, &str)| {
            Item::new(label, question, Action::Analyse(Analyse::Ask(Inquiry::new(kind))))
                .about(about)
        };
        let uncertain = Item::new(
            "Make an input uncertain",
            "For the fan",
            Action::Analyse(Analyse::ChooseUncertain),
        );
        offered.map(item).chain([uncertain.about("It is saved with the scenario.")]).collect()
    }

    fn choose_input(&mut self, title: &str, taken: &[String], then: impl Fn(String) -> Analyse) {
        let entries = self.session.inputs.entries.iter();
        let usable: Vec<_> = entries
            .filter(|e| e.input.is_numeric() && e.value().is_some() && !taken.contains(&e.key))
            .collect();
        let selected =
            usable.iter().position(|entry| self.entry().is_some_and(|own| own.key == entry.key));
        let items = usable.iter().map(|entry| {
            let item =
                Item::new(&entry.label, entry.group, Action::Analyse(then(entry.key.clone())));
            item.also_named([entry.key.as_str()]).about(entry.input.help)
        });
        self.dialog = Some(Picker::dialog(title, items, selected));
    }

    /// Asks for the next thing that the inquiry lacks, or else starts it.
    fn inquire(&mut self, inquiry: Inquiry) {
        if self.session.model() != self.session.scenario().model {
            return self.say("Analyses are of the scenario's own results; S goes back to them.");
        }
        let (Some(results), Some(series)) = (&self.session.results, self.series()) else {
            return self.complain("There are no results to analyse yet.");
        };
        let scenario = self.session.scenario();
        let certain =
            scenario.all_spreads().is_empty() && scenario.model.uncertainty.usual.is_none();
        match inquiry.kind {
            Kind::Seek(count) | Kind::Sweep(count) if inquiry.keys.len() < count => {
                let title =
                    if inquiry.keys.is_empty() { "Vary which input?" } else { "And which other?" };
                let with = |key| {
                    Analyse::Ask(Inquiry {
                        keys: [inquiry.keys.clone(), vec![key]].concat(),
                        ..inquiry.clone()
                    })
                };
                self.choose_input(title, &inquiry.keys, with);
            }
            Kind::Fan | Kind::Chance if certain => self.analyse(Analyse::ChooseUncertain),
            Kind::Seek(_) | Kind::Chance if inquiry.goal.is_none() => {
                let year = self.view.year.unwrap_or(results.last_year);
                let now = series
                    .unit
                    .show(results.track(self.view.region, series.key).at(year).unwrap_or(0.0));
                let advice = format!(
                    "Type a value and a year, as in \"{now} by {year}\". For a goal on another series, chart that first (v)."
                );
                let title = format!("Goal for {}", self.of_region(&results.title(series)));
                self.dialog = Some(Dialog::prompt(title, "", advice, Purpose::Goal(inquiry)));
            }
            Kind::Backtest { .. } if inquiry.period.is_none() => {
                let advice = "Type the first year and the last.";
                self.dialog = Some(Dialog::prompt(
                    "Backtest over",
                    "2003 to 2023",
                    advice,
                    Purpose::Period(inquiry),
                ));
            }
            _ => {
                self.study = Some(Study {
                    inquiry,
                    setting: None,
                    answer: None,
                    worker: Default::default(),
                });
                self.view.zoomed = false;
                self.view.focus =
                    if self.view.focus == Pane::Table { Pane::Chart } else { self.view.focus };
            }
        }
    }

    /// "14,000 by 2045", or a value alone for the year in view.
    pub(super) fn set_goal(&mut self, inquiry: &Inquiry, typed: &str) -> Result<()> {
        let words: Vec<&str> =
            typed.split([' ', '@']).filter(|word| !["", "by", "in"].contains(word)).collect();
        let read = || {
            let value = Readings::of(words.first()?.trim_start_matches('$')).point?;
            let year =
                words.get(1).map_or(Some(self.view.year), |year| year.parse().ok().map(Some))?;
            Some(Goal { series: Some(self.view.series.into()), year, value: Some(value) })
                .filter(|_| words.len() <= 2)
        };
        let goal =
            read().ok_or_else(|| Error::input("type a value and a year, as in 14000 by 2045"))?;
        let (first, last) = self.session.inputs.span();
        if goal.year.is_some_and(|year| !(first..=last).contains(&year)) {
            return Err(Error::input(format!("the scenario runs from {first} to {last}")));
        }
        self.inquire(Inquiry { goal: Some(goal), ..inquiry.clone() });
        Ok(())
    }

    pub(super) fn set_period(&mut self, inquiry: &Inquiry, typed: &str) -> Result<()> {
        let years: Vec<i32> = typed
            .split(|c: char| !c.is_ascii_digit())
            .filter_map(|year| year.parse().ok())
            .collect();
        let [origin, last] = years[..] else {
            return Err(Error::input("type two years, as in 2003 to 2023"));
        };
        self.inquire(Inquiry {
            period: Some(Period { origin, years: last - origin }),
            ..inquiry.clone()
        });
        Ok(())
    }

    pub(super) fn set_spread(&mut self, key: &str, typed: &str) -> Result<()> {
        let mut scenario = self.session.scenario().clone();
        match typed.trim() {
            "" => drop(scenario.spreads.remove(key)),
            typed => scenario.set_spread(key, typed)?,
        }
        self.session.edit(scenario);
        if !typed.trim().is_empty()
            && self.study.as_ref().is_none_or(|study| study.inquiry.kind != Kind::Chance)
        {
            self.inquire(Inquiry::new(Kind::Fan));
        }
        Ok(())
    }

    fn apply_answer(&mut self) {
        let study = self.study.as_ref().filter(|study| !study.worker.is_busy());
        let Some((key, value)) =
            study.and_then(|study| study.answer.as_ref()?.as_ref().ok()?.edit.clone())
        else {
            return self.say("There is no value to apply yet.");
        };
        self.study = None;
        self.session.set(&key, Some(value));
        self.edit(crate::tui::action::Edit::Select(key));
        self.say("Applied; u undoes it.");
    }

    /// Starts the analysis again if what it is about has changed.
    pub(super) fn keep_study(&mut self) {
        let (session, region) = (&self.session, self.region().map(|region| region.key.clone()));
        self.study.take_if(|study| {
            study.setting.as_ref().is_some_and(|old| old.scenario.model != session.model())
        });
        let Some(study) = &mut self.study else { return };
        let series = Some(self.view.series.to_owned()).filter(|series| !series.is_empty());
        let watched = Goal { series, year: self.view.year, value: None };
        let setting = Setting {
            scenario: session.scenario().clone(),
            baseline: session.wanted_baseline(),
            region,
            watched,
        };
        if study.setting.as_ref().is_none_or(|old| !old.is(&setting)) {
            let (inquiry, memo) = (
                study.inquiry.clone(),
                session.results.as_ref().map(|results| results.memo.clone()),
            );
            study.setting = Some(setting.clone());
            study.worker.submit(Job::after(memo.unwrap_or_default()), move |job| {
                inquiry.answer(setting, job)
            });
        }
    }

    pub(super) fn receive_study(&mut self, patience: Duration) {
        let Some(study) = &mut self.study else { return };
        match study.worker.receive(patience) {
            // It was for an edit that a newer one has replaced.
            Some(Err(_)) if study.worker.is_busy() => {}
            Some(answer) => study.answer = Some(answer),
            None => {}
        }
    }
}
