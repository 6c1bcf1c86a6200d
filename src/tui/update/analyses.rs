//! Asking for an analysis, and keeping it up with the scenario.

use std::time::Duration;

use crate::analysis::Goal;
use crate::analysis::backtest::Period;
use crate::data::IncomeGroup;
use crate::data::delimited::Readings;
use crate::error::{Error, Result};
use crate::job::Job;
use crate::tui::action::{Action, Analyse};
use crate::tui::analysis::{Analysis, Backtested, Form, Request, Setting, Varied};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Item, Purpose};

const MENU: [(Form, &str, &str, &str); 11] = [
    (
        Form::Seek(Varied::asking_for(1)),
        "Seek a goal",
        "What would it take?",
        "Finds the value of one input that brings the charted series to a goal.",
    ),
    (
        Form::Seek(Varied::asking_for(2)),
        "Seek with two inputs",
        "Which mixes would do?",
        "Charts the combinations of two inputs that meet a goal.",
    ),
    (
        Form::Explain,
        "Explain the gap",
        "Why does it differ?",
        "Splits the gap from the baseline among the inputs that differ.",
    ),
    (
        Form::Sweep(Varied::asking_for(0)),
        "Sweep every input",
        "What matters most?",
        "A tornado chart: each input is moved down and up in turn.",
    ),
    (
        Form::Sweep(Varied::asking_for(1)),
        "Sweep one input",
        "What if it were higher?",
        "The charted series over a range of one input.",
    ),
    (
        Form::Sweep(Varied::asking_for(2)),
        "Sweep two inputs",
        "A heat map",
        "The charted series over a grid of two inputs.",
    ),
    (
        Form::Fan,
        "Fan chart",
        "How sure is it?",
        "Bands that hold 50% and 80% of many random draws.",
    ),
    (
        Form::Chance,
        "Chance of a goal",
        "How likely is it?",
        "The share of the fan's draws that reach a goal by a year.",
    ),
    (
        Form::Backtest(Backtested::ThisCountry),
        "Backtest this country",
        "Was it right before?",
        "Starts from a past year's defaults, and compares with what happened.",
    ),
    (
        Form::Backtest(Backtested::AllCountries),
        "Backtest all countries",
        "The track record",
        "Projected against actual growth, and against two simple rules.",
    ),
    (
        Form::TrackRecord,
        "Backtest every origin",
        "The whole record",
        "The mean miss at 5, 10 and 20 years, from each year since 1990.",
    ),
];

impl App {
    pub(super) fn analyse(&mut self, action: Analyse) {
        match action {
            Analyse::Menu => {
                self.dialog = Some(Dialog::picker("Analyse", self.analysis_items(), None))
            }
            Analyse::Ask(form) => self.fill_in(form),
            Analyse::ChooseUncertain(then) => {
                let ask = |key| Analyse::AskDistribution(key, then.clone());
                self.choose_input("Which input is uncertain?", &[], ask)
            }
            Analyse::AskDistribution(key, then) => {
                let now = self.session.study().uncertain.get(&key).map(|spread| spread.write());
                let advice = "Type its standard deviation, such as 0.5, or its range, such as 15:25. Leave it empty if it is certain.";
                self.dialog = Some(Dialog::prompt(
                    format!(
                        "Uncertainty of {}",
                        self.session.inputs.entry(&key).map_or(key.clone(), |entry| entry.title())
                    ),
                    &now.unwrap_or_default(),
                    advice,
                    Purpose::Distribution(key, then),
                ));
            }
            Analyse::Apply => self.apply_answer(),
        }
    }

    pub(super) fn analysis_items(&self) -> Vec<Item> {
        let scenario = self.session.scenario();
        let has_backtest = scenario.model.uncertainty.backtested.is_some();
        let offered = MENU.into_iter().filter(|(form, ..)| match form {
            Form::Backtest(Backtested::ThisCountry) => has_backtest && scenario.country.is_some(),
            Form::Backtest(Backtested::AllCountries) | Form::TrackRecord => has_backtest,
            _ => true,
        });
        let item = |(form, label, question, about): (Form, &str, &str, &str)| {
            Item::new(label, question, Action::Analyse(Analyse::Ask(form))).about(about)
        };
        let uncertain = Item::new(
            "Make an input uncertain",
            "For the fan",
            Action::Analyse(Analyse::ChooseUncertain(Form::Fan)),
        );
        offered
            .map(item)
            .chain([uncertain.about("It is saved with the scenario.")])
            .chain(self.study_views())
            .collect()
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
        self.dialog = Some(Dialog::picker(title, items, selected));
    }

    /// Asks for the next thing that the form lacks, or else starts the analysis.
    fn fill_in(&mut self, form: Form) {
        if self.session.model() != self.session.scenario().model {
            return self.say("Analyses are of the scenario's own results; S goes back to them.");
        }
        if self.series().is_none() {
            return self.complain("There are no results to analyse yet.");
        }
        let scenario = self.session.scenario();
        let certain =
            scenario.all_uncertain().is_empty() && scenario.model.uncertainty.usual.is_none();
        match form {
            Form::Seek(varied) if varied.keys.len() < varied.wanted => {
                self.ask_varied(&varied, Form::Seek)
            }
            Form::Sweep(varied) if varied.keys.len() < varied.wanted => {
                self.ask_varied(&varied, Form::Sweep)
            }
            Form::Fan | Form::Chance if certain => self.analyse(Analyse::ChooseUncertain(form)),
            Form::Seek(varied) => self.ask_goal(Purpose::SeekGoal(varied.keys)),
            Form::Chance => self.ask_goal(Purpose::ChanceGoal),
            Form::Backtest(of) => {
                let last = scenario.vintage().latest_year;
                let usual = format!("{} to {last}", last - 20);
                let advice = "Type the first year and the last.";
                self.dialog =
                    Some(Dialog::prompt("Backtest over", &usual, advice, Purpose::Period(of)));
            }
            Form::Sweep(varied) => self.start(Request::Sweep { keys: varied.keys }),
            Form::Explain => self.start(Request::Explain),
            Form::Fan => self.start(Request::Fan),
            Form::TrackRecord => self.start(Request::TrackRecord),
        }
    }

    pub(super) fn start(&mut self, request: Request) {
        self.view.lines_passed.set(0);
        self.mode.open_analysis(Analysis::new(request));
    }

    fn ask_varied(&mut self, varied: &Varied, form: fn(Varied) -> Form) {
        let title = if varied.keys.is_empty() { "Vary which input?" } else { "And which other?" };
        let with = |key| {
            let mut more = varied.clone();
            more.keys.push(key);
            Analyse::Ask(form(more))
        };
        self.choose_input(title, &varied.keys, with);
    }

    fn ask_goal(&mut self, purpose: Purpose) {
        let (Some(outcome), Some(series)) = (self.outcome(), self.series()) else { return };
        let year = self.year().unwrap_or(outcome.results.last_year);
        let now = series.unit.show(outcome.track(series.key).at(year).unwrap_or(0.0));
        let group =
            if outcome.results.thresholds.is_empty() { "" } else { " or \"upper-middle by 2040\"" };
        let advice = format!(
            "Type a value and a year, as in \"{now} by {year}\"{group}. For a goal on another series, chart that first (v)."
        );
        let title = format!("Goal for {}", self.of_region(&outcome.results.title(series)));
        self.dialog = Some(Dialog::prompt(title, "", advice, purpose));
    }

    /// "14,000 by 2045", or a value alone for the year in view.
    fn read_goal(&self, typed: &str) -> Result<(Goal, f64)> {
        let mut words: Vec<&str> =
            typed.split([' ', '@']).filter(|word| !["", "by", "in"].contains(word)).collect();
        let misread = || Error::input("type a value, and then \"by\" and a year");
        let year = words.last().filter(|_| words.len() > 1).and_then(|year| year.parse().ok());
        words.truncate(words.len() - usize::from(year.is_some()));
        let (year, value) = (year.or(self.year()), words.join(" "));
        let (series, value) = match IncomeGroup::named(&value) {
            Some(group) => (Goal::INCOME_GROUP, group.number()),
            None => (
                self.series_key(),
                Readings::of(value.trim_start_matches('$')).point.ok_or_else(misread)?,
            ),
        };
        let (first, last) = self.session.inputs.span();
        if year.is_some_and(|year| !(first..=last).contains(&year)) {
            return Err(Error::input(format!("the scenario runs from {first} to {last}")));
        }
        Ok((Goal { series: Some(series.into()), year, value: Some(value) }, value))
    }

    pub(super) fn seek_goal(&mut self, keys: &[String], typed: &str) -> Result<()> {
        let (goal, value) = self.read_goal(typed)?;
        self.start(Request::Seek { keys: keys.to_vec(), goal, value });
        Ok(())
    }

    pub(super) fn chance_of_goal(&mut self, typed: &str) -> Result<()> {
        let (goal, _) = self.read_goal(typed)?;
        self.start(Request::Chance { goal });
        Ok(())
    }

    pub(super) fn backtest_period(&mut self, of: Backtested, typed: &str) -> Result<()> {
        let years: Vec<i32> = typed
            .split(|c: char| !c.is_ascii_digit())
            .filter_map(|year| year.parse().ok())
            .collect();
        let [origin, last] = years[..] else {
            return Err(Error::input("type two years, as in 2003 to 2023"));
        };
        self.start(Request::Backtest { of, period: Period { origin, years: last - origin } });
        Ok(())
    }

    pub(super) fn set_uncertain(&mut self, key: &str, typed: &str, then: Form) -> Result<()> {
        let mut scenario = self.session.study().clone();
        match typed.trim() {
            "" => drop(scenario.uncertain.remove(key)),
            typed => scenario.set_uncertain(key, typed)?,
        }
        self.session.edit_study(scenario, self.session.reform());
        let request = self.mode.analysis().map(|analysis| &analysis.request);
        if !typed.trim().is_empty() && !matches!(request, Some(Request::Chance { .. })) {
            self.fill_in(then);
        }
        Ok(())
    }

    fn apply_answer(&mut self) {
        let analysis = self.mode.analysis().filter(|analysis| !analysis.worker.is_busy());
        let Some((key, value)) =
            analysis.and_then(|analysis| analysis.answer.as_ref()?.as_ref().ok()?.edit.clone())
        else {
            return self.say("There is no value to apply yet.");
        };
        self.mode.close_analysis();
        self.session.set(&key, Some(value));
        self.select(&key);
        self.say("Applied; u undoes it.");
    }

    /// Starts the analysis again if what it is about has changed.
    pub(super) fn keep_analysis(&mut self) {
        let Some(analysis) = self.mode.analysis() else { return };
        let session = &self.session;
        if analysis.setting.as_ref().is_some_and(|old| old.scenario.model != session.model()) {
            return self.mode.close_analysis();
        }
        let series = self.series().map(|series| series.key.to_owned());
        let setting = Setting {
            scenario: session.scenario().clone(),
            baseline: session.wanted_baseline(),
            lineup: session.lineup(),
            study: session.study().study.clone(),
            region: self.region().map(|region| region.key.clone()),
            watched: Goal { series, year: self.year(), value: None },
        };
        let memo = session.results.as_ref().map(|results| results.memo.clone());
        let Some(analysis) = self.mode.analysis_mut() else { return };
        if analysis.setting.as_ref().is_none_or(|old| !old.is(&setting)) {
            let request = analysis.request.clone();
            analysis.setting = Some(setting.clone());
            let job = Job::after(memo.unwrap_or_default());
            analysis.worker.submit(job, move |job| request.answer(setting, job));
        }
    }

    pub(super) fn receive_analysis(&mut self, patience: Duration) {
        let Some(analysis) = self.mode.analysis_mut() else { return };
        match analysis.worker.receive(patience) {
            // It was for an edit that a newer one has replaced.
            Some(Err(_)) if analysis.worker.is_busy() => {}
            Some(answer) => analysis.answer = Some(answer),
            None => {}
        }
    }
}
