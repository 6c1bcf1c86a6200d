//! A country study: its views, its reforms, its peers and its periods.

use crate::analysis::peer_choice;
use crate::data::Peer;
use crate::error::{Error, Result};
use crate::periods::Periods;
use crate::scenario::{Scenario, StudyView, clean_name};
use crate::tui::action::{Action, Export, Study};
use crate::tui::analysis::Request;
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Item, Purpose};
use crate::tui::mode::Pane;
use crate::tui::view::cycled;

/// Each with its name, its key and what it shows.
const VIEWS: [(StudyView, &str, &str, &str); 5] = [
    (
        StudyView::History,
        "Past growth",
        "1",
        "Where growth came from, by period, and where it comes from in the projection.",
    ),
    (
        StudyView::Peers,
        "Peers",
        "2",
        "Each input beside similar countries', fast growers', the region's and the income group's.",
    ),
    (StudyView::PeerPaths, "Peers' paths", "2 2", "The charted series, beside each peer's past."),
    (
        StudyView::LinedUp,
        "Peers' paths, lined up",
        "2 2 2",
        "Each peer from the year in which it had this country's income.",
    ),
    (
        StudyView::Table,
        "Table by period",
        "3",
        "All scenarios, the years in which they change income group, and what each gain is from.",
    ),
];

fn item(label: &str, key: &str, about: &str, action: Study) -> Item {
    Item::new(
        label,
        if key.is_empty() { String::new() } else { format!("key {key}") },
        Action::Study(action),
    )
    .about(about)
}

impl App {
    pub(super) fn study(&mut self, action: Study) -> Result<()> {
        self.stop_inviting();
        match action {
            Study::Menu => {
                self.dialog = Some(Dialog::picker("Country study", self.study_items(), None))
            }
            Study::Show(view) => self.show_study(view),
            Study::Turn(view) => match (view, self.mode.study_view()) {
                (StudyView::Peers, Some(StudyView::Peers)) => self.show_study(StudyView::PeerPaths),
                (StudyView::Peers, Some(StudyView::PeerPaths)) => {
                    self.show_study(StudyView::LinedUp)
                }
                (view, Some(shown)) if view == shown => self.mode.close_analysis(),
                _ => self.show_study(view),
            },
            Study::AskPeers => {
                let names: Vec<String> = self.peers().iter().map(|peer| peer.key()).collect();
                let advice = "Type names or codes with commas between, as in Vietnam, Korea 1980-2000. Leave it empty for the suggested ones.";
                self.dialog =
                    Some(Dialog::prompt("Peers", &names.join(", "), advice, Purpose::Peers));
            }
            Study::AskPeriods => {
                let usual = || Periods::usual(self.session.inputs.span(), 1, i32::MIN);
                let periods = self.session.study().study.periods.clone().unwrap_or_else(usual);
                let advice = "Type the years between the periods, in order. Leave it empty for the usual ones.";
                self.dialog =
                    Some(Dialog::prompt("Periods", &periods.to_string(), advice, Purpose::Periods));
            }
            Study::Branch => self.ask_reform_name()?,
            Study::Next(by) => self.next_reform(by),
            Study::Rename => {
                let (name, purpose) =
                    (&self.session.scenario().name, Purpose::ReformName(self.shown_reform()?));
                self.dialog =
                    Some(Dialog::prompt("Rename the reform", name, "Type its new name.", purpose));
            }
            Study::Delete => {
                let (index, mut study) = (self.shown_reform()?, self.session.study().clone());
                let name = study.study.reforms.remove(index).name;
                self.session.edit_study(study, index.checked_sub(1));
                self.say(format!("Removed {name}; u brings it back."));
            }
        }
        Ok(())
    }

    pub(super) fn study_views(&self) -> impl Iterator<Item = Item> + use<> {
        VIEWS
            .into_iter()
            .map(|(view, label, key, about)| item(label, key, about, Study::Show(view)))
    }

    /// In the order in which a study is done.
    fn study_items(&self) -> Vec<Item> {
        let mut items: Vec<Item> = self.study_views().collect();
        let mut reforms = vec![
            item("Choose the peers", "", "They are saved with the study.", Study::AskPeers),
            item(
                "New reform",
                "N",
                "Starts from the scenario on screen. Its changes leave the baseline alone.",
                Study::Branch,
            ),
        ];
        if self.session.study().has_reforms() {
            reforms.push(item(
                "Next scenario",
                "]",
                "Moves among the baseline and the reforms.",
                Study::Next(1),
            ));
        }
        if self.session.reform().is_some() {
            reforms.push(item("Rename this reform", "", "Changes its name.", Study::Rename));
            reforms.push(item(
                "Remove this reform",
                "",
                "Takes it out of the study.",
                Study::Delete,
            ));
        }
        items.splice(items.len() - 1..items.len() - 1, reforms);
        items.push(item(
            "Choose the periods",
            "",
            "They are saved with the study.",
            Study::AskPeriods,
        ));
        let report = Item::new("Report", "key e", Action::Export(Export::AskName("html")));
        items.push(report.about("A short chapter with all of this, for a browser or a printer."));
        items
    }

    pub(super) fn show_study(&mut self, view: StudyView) {
        if self.session.model() != self.session.scenario().model {
            return self.say("A study is of the scenario's own results; S goes back to them.");
        }
        self.start(Request::Study(view));
        self.mode.focus_on(Pane::Chart);
    }

    /// The user's, or else the suggested ones.
    pub(super) fn peers(&self) -> Vec<Peer> {
        let suggested = || self.session.inputs.facts().map(peer_choice::suggested);
        self.session.study().study.peers.clone().or_else(suggested).unwrap_or_default()
    }

    fn revise_study(&mut self, change: impl FnOnce(&mut Scenario)) {
        let mut study = self.session.study().clone();
        change(&mut study);
        self.session.edit_study(study, self.session.reform());
    }

    pub(super) fn set_peers(&mut self, typed: &str) -> Result<()> {
        let peers = (!typed.trim().is_empty()).then(|| Peer::parse_list(typed)).transpose()?;
        if let Some(facts) = self.session.inputs.facts() {
            peer_choice::in_force(peers.as_deref(), facts)?;
        }
        self.revise_study(|scenario| scenario.study.peers = peers);
        if self.mode.study_view().is_none() {
            self.show_study(StudyView::Peers);
        }
        Ok(())
    }

    pub(super) fn set_periods(&mut self, typed: &str) -> Result<()> {
        let periods: Option<Periods> =
            (!typed.trim().is_empty()).then(|| typed.parse()).transpose()?;
        periods.iter().try_for_each(|periods| periods.check_end(self.session.inputs.span().1))?;
        self.revise_study(|scenario| scenario.study.periods = periods);
        if self.mode.study_view().is_none() {
            self.show_study(StudyView::Table);
        }
        Ok(())
    }

    fn shown_reform(&self) -> Result<usize> {
        self.session
            .reform()
            .ok_or_else(|| Error::input("this is the baseline; ] goes to a reform"))
    }

    fn ask_reform_name(&mut self) -> Result<()> {
        let study = &self.session.study().study;
        study.check_room()?;
        let mut names = (study.reforms.len() + 1..).map(|number| format!("Reform {number}"));
        let name = names.find(|name| study.check_name(name, None).is_ok()).unwrap_or_default();
        let from = self
            .session
            .reform()
            .map_or("the scenario on screen, which becomes the baseline".into(), |_| {
                self.session.scenario().title()
            });
        let from = if study.reforms.is_empty() || self.session.reform().is_some() {
            from
        } else {
            "the baseline".into()
        };
        self.dialog = Some(Dialog::prompt(
            "New reform",
            &name,
            format!("Type its name. It starts from {from}."),
            Purpose::NewReform,
        ));
        Ok(())
    }

    pub(super) fn branch(&mut self, name: &str) -> Result<()> {
        let mut study = self.session.study().clone();
        let given = self.session.reform().map(|_| self.session.scenario().given.clone());
        study.study.add(clean_name(name)?, given.unwrap_or_default())?;
        let newest = study.study.reforms.len() - 1;
        self.session.edit_study(study, Some(newest));
        self.mode.focus_on(Pane::Parameters);
        self.say("Change its inputs: Enter takes a goal such as 26 by 2030, and d a peer's.");
        Ok(())
    }

    pub(super) fn rename_reform(&mut self, index: usize, name: &str) -> Result<()> {
        let name = clean_name(name)?;
        self.session.study().study.check_name(&name, Some(index))?;
        self.revise_study(|scenario| scenario.study.reforms[index].name = name);
        Ok(())
    }

    fn next_reform(&mut self, by: i32) {
        let reforms = 0..self.session.study().study.reforms.len();
        if reforms.is_empty() {
            return self.say("There is no reform yet; N makes one.");
        }
        let all: Vec<Option<usize>> = std::iter::once(None).chain(reforms.map(Some)).collect();
        self.session.show_reform(cycled(&all, self.session.reform(), by));
    }
}
