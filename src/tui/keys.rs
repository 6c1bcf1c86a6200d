//! The key table. Dispatch, the hint bar and help all read it.
//!
//! Nothing can be bound to Alt: it arrives as Esc and the key.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::action::Action::{self, *};
use super::action::{
    Analyse as N, Edit as E, Export as X, File as F, Import as I, Region as R, Show as S,
    Study as Y, TourMove as W,
};
use super::layouts;
use crate::scenario::StudyView as V;

/// Where a key works.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Parameters,
    Chart,
    Table,
    League,
    Sheet,
    /// In any pane, for a model with more than one table.
    Tables,
    /// In any pane, for a model of one country of the user's choosing.
    Country,
    /// In any pane, for a model of many regions.
    Regions,
    /// In any pane: the scenario.
    Scenario,
    /// In any pane: what is shown.
    Display,
    /// In any pane: the rest.
    General,
    /// In any pane: the country study.
    Study,
    /// While the study has reforms.
    Reforms,
    /// In a view of the study that is by period, and in one of its peers.
    Periods,
    Peers,
    /// In an answer that has tables.
    Answer,
    /// While an analysis is on screen.
    Analysis,
    /// While it offers a value.
    Offer,
    /// While the scenario has a tour.
    Tour,
    /// While one of its steps is on screen.
    Step,
    Presenting,
    Picker,
    Browser,
    Prompt,
    Path,
    PathByYear,
    Reader,
    /// In any dialog.
    Dialog,
}

pub struct Binding {
    pub scope: Scope,
    /// As help shows them. The hint bar shows the first word.
    pub label: &'static str,
    /// The names of the keys, and what they do.
    keys: &'static [(&'static [&'static str], Action)],
    /// A word for the hint bar, and how early it claims room there: 1 first, 0 never.
    pub hint: (&'static str, u8),
    pub help: &'static str,
}

impl Binding {
    /// As the hint bar shows it.
    pub fn first_key(&self) -> &'static str {
        self.label.split(' ').next().unwrap_or_default()
    }

    /// What it does, if all its keys do the same.
    pub fn only_action(&self) -> Option<&'static Action> {
        if let [(_, action)] = self.keys { Some(action) } else { None }
    }
}

const UP_DOWN: &[(&[&str], Action)] = &[
    (&["Up", "k"], Move(-1)),
    (&["Down", "j"], Move(1)),
    (&["PageUp"], Move(-10)),
    (&["PageDown"], Move(10)),
    (&["Home"], Move(-10_000)),
    (&["End"], Move(10_000)),
];
/// Where letters are typed, and Home and End belong to the text.
const ARROWS_UP_DOWN: &[(&[&str], Action)] = &[
    (&["Up"], Move(-1)),
    (&["Down"], Move(1)),
    (&["PageUp"], Move(-10)),
    (&["PageDown"], Move(10)),
];
const LEFT_RIGHT: &[(&[&str], Action)] =
    &[(&["Left", "h"], Across(-1)), (&["Right", "l"], Across(1))];
const FAR_LEFT_RIGHT: &[(&[&str], Action)] =
    &[(&["Shift-Left", "H"], Across(-10)), (&["Shift-Right", "L"], Across(10))];
const ENTER: &[(&[&str], Action)] = &[(&["Enter"], Confirm)];
const TAB: &[(&[&str], Action)] = &[(&["Tab"], Switch(1)), (&["BackTab"], Switch(-1))];
const NO_HINT: (&str, u8) = ("", 0);

macro_rules! bindings {
    ($($scope:ident: $($label:literal, $keys:expr, $hint:expr, $help:literal;)+)+) => {
        &[$($(Binding { scope: Scope::$scope, label: $label, keys: $keys, hint: $hint, help: $help },)+)+]
    };
}

macro_rules! on {
    ($($($name:literal)|+ => $action:expr),+) => { &[$((&[$($name),+], $action)),+] };
}

pub static BINDINGS: &[Binding] = bindings! {
    Parameters:
    "↑↓ k j", UP_DOWN, ("select", 6), "Select an input (also PgUp, PgDn, Home, End)";
    "←→ h l", LEFT_RIGHT, ("adjust", 1), "Adjust the input by one step";
    "H L", FAR_LEFT_RIGHT, NO_HINT, "Adjust it by ten steps (or Shift and an arrow)";
    "Enter", ENTER, ("type", 2), "Type a value, or pick a choice";
    "p", on!("p" => Edit(E::ShapePath)), ("path", 5), "Edit its path over the years";
    "d", on!("d" => Edit(E::ChooseBasis)), ("data", 6), "Take the latest figure, a mean, or another country's";
    "r Del", on!("r" | "Delete" => Edit(E::Set(None))), ("reset", 6), "Reset it";
    "i", on!("i" => Edit(E::Explain)), ("info", 8), "Read all about it";

    Chart:
    "←→ h l", LEFT_RIGHT, ("year", 1), "Move the year cursor and read off values";
    "H L", FAR_LEFT_RIGHT, NO_HINT, "Move it further";
    "↑↓ k j", UP_DOWN, ("series", 1), "Chart another series";
    "Enter", ENTER, ("list", 3), "Choose from all series";
    "g", on!("g" => Show(S::Grid)), ("grid", 2), "";
    "w", on!("w" => Show(S::Bars)), ("bars", 2), "";
    "y", on!("y" => Show(S::Log)), ("log", 3), "";
    "t", on!("t" => Show(S::History)), ("history", 6), "";

    Table:
    "↑↓ k j", UP_DOWN, ("series", 1), "Select a series, and chart it";
    "←→ h l", LEFT_RIGHT, ("years", 1), "Scroll through the years";
    "H L", FAR_LEFT_RIGHT, NO_HINT, "Scroll further";
    "f", on!("f" => Show(S::YearStep)), ("step", 2), "";
    "-", on!("-" => Show(S::Differences)), ("vs baseline", 2), "";
    "z", on!("z" => Show(S::Zoom)), ("zoom", 3), "";

    League:
    "↑↓ k j", UP_DOWN, ("select", 5), "Select a region, and chart it";
    "Enter", ENTER, ("edit", 1), "Change the region's own inputs, or open it in another model";
    "Space", on!(" " => Region(R::Mark)), ("chart too", 2), "Keep it on the chart beside the selected one";
    "←→ h l", LEFT_RIGHT, ("year", 3), "Rank another year";
    "H L", FAR_LEFT_RIGHT, NO_HINT, "Move further";
    "a", on!("a" => Region(R::Order)), ("sort", 2), "Arrange by value, places gained, gap to the baseline, or name";
    "r", on!("r" => Region(R::Reverse)), ("reverse", 7), "Reverse the order";
    "/", on!("/" => Region(R::Choose)), ("search", 2), "Find a region by name";
    "G", on!("G" => Region(R::Level)), ("groups", 3), "";
    "v", on!("v" => Show(S::ChooseSeries)), ("series", 3), "";

    Regions:
    "c", on!("c" => Region(R::Choose)), ("region", 3), "Choose a country, region or group";
    "G", on!("G" => Region(R::Level)), NO_HINT, "Rank economies, or groups or sectors";

    Country:
    "c", on!("c" => Edit(E::ChooseCountry)), ("country", 4), "";

    Tables:
    "T", on!("T" => Show(S::Table)), ("tables", 5), "";

    Sheet:
    "↑↓ k j", UP_DOWN, ("rows", 1), "";
    "←→ h l", LEFT_RIGHT, ("columns", 1), "";
    "H/L", FAR_LEFT_RIGHT, ("year", 3), "";
    "z", on!("z" => Show(S::Zoom)), ("zoom", 2), "";

    Scenario:
    "c", on!("c" => Edit(E::ChooseCountry)), NO_HINT, "Choose a country";
    "m", on!("m" => Edit(E::ChooseModel)), ("model", 8), "Choose a model";
    "/", on!("/" => Edit(E::Find)), NO_HINT, "Find an input by name";
    "a W", on!("a" | "W" => Analyse(N::Menu)), ("analyse", 4), "Analyse: seek a goal, explain, sweep, fan and more";
    "u", on!("u" => Edit(E::Undo)), ("undo", 6), "Undo";
    "U", on!("U" | "Ctrl-r" => Edit(E::Redo)), NO_HINT, "Redo";
    "b", on!("b" => Edit(E::Pin)), ("baseline", 7), "Pin what you see as the baseline";
    "x", on!("x" => Edit(E::Unpin)), NO_HINT, "Unpin the baseline and clear the overlays";
    "V", on!("V" => Edit(E::UpdateVintage)), NO_HINT, "Move to the current data vintage and update, and see what that changes";
    "o", on!("o" => File(F::Browse)), ("open", 7), "Open, overlay, duplicate, rename or delete scenarios";
    "s", on!("s" | "Ctrl-s" => File(F::Save(None))), ("save", 3), "Save, or save as another name";
    "e", on!("e" => Export(X::ChooseKind)), ("export", 8), "Export to Excel, a report, charts, CSV or a frozen scenario";
    "Y", on!("Y" => Export(X::Copy)), NO_HINT, "Copy the table to your own computer's clipboard";
    "F", on!("F" => Import(I::AskUpdate)), NO_HINT, "Fetch an update: current data and the IMF's forecast";
    "I", on!("I" => Import(I::Browse(None))), NO_HINT, "Import a data file, or remove an import";

    Study:
    "E", on!("E" => Study(Y::Menu)), ("study", 4), "A country study: all of its steps";
    "1", on!("1" => Study(Y::Turn(V::History))), NO_HINT, "Past growth: where it came from";
    "2", on!("2" => Study(Y::Turn(V::Peers))), NO_HINT, "Peers: their inputs, their paths, and those lined up";
    "N", on!("N" => Study(Y::Branch)), NO_HINT, "New reform, from the scenario on screen";
    "] [", on!("]" => Study(Y::Next(1)), "[" | "}" => Study(Y::Next(-1))), NO_HINT, "Go to the next or the previous reform";
    "3", on!("3" => Study(Y::Turn(V::Table))), NO_HINT, "Table of all scenarios by period";

    Reforms:
    "]", on!("]" => Study(Y::Next(1))), ("next", 2), "";
    "N", on!("N" => Study(Y::Branch)), ("reform", 3), "";
    "3", on!("3" => Study(Y::Turn(V::Table))), ("table", 2), "";

    Periods:
    "Enter", on!("Enter" => Study(Y::AskPeriods)), ("periods", 1), "";
    "e", on!("e" => Export(X::ChooseKind)), ("export", 2), "";

    Peers:
    "Enter", on!("Enter" => Study(Y::AskPeers)), ("change peers", 1), "";
    "2", on!("2" => Study(Y::Turn(V::Peers))), ("next view", 1), "";

    Answer:
    "↑↓", UP_DOWN, ("scroll", 2), "";

    Display:
    "Tab", TAB, ("pane", 3), "Go to the next pane";
    "z", on!("z" => Show(S::Zoom)), NO_HINT, "Fill the screen with this pane";
    ", .", on!("," | "<" => Show(S::NextSeries(-1)), "." | ">" => Show(S::NextSeries(1))), NO_HINT, "Chart the previous or the next series";
    "v", on!("v" => Show(S::ChooseSeries)), ("series", 9), "Choose a series by name";
    "g", on!("g" => Show(S::Grid)), ("grid", 9), "A grid of charts, or one";
    "w", on!("w" => Show(S::Bars)), ("bars", 9), "Why: the drivers by period, or the regions as bars";
    "S", on!("S" => Show(S::Downstream)), NO_HINT, "What follows from it: social outcomes, or world trade";
    "y", on!("y" => Show(S::Log)), NO_HINT, "Log scale";
    "t", on!("t" => Show(S::History)), NO_HINT, "History on the chart: recent, all, none";
    "#", on!("#" => Show(S::UnicodeCharts)), NO_HINT, "Finer charts in Unicode, or ASCII; remembered";
    "M", on!("M" => Show(S::Mouse)), NO_HINT, "The mouse on or off; remembered";
    "T", on!("T" => Show(S::Table)), NO_HINT, "The model's other tables";
    "f", on!("f" => Show(S::YearStep)), NO_HINT, "Table years: what fits, every fifth, all";
    "-", on!("-" => Show(S::Differences)), NO_HINT, "Table as differences from the baseline";

    General:
    "n", on!("n" => Notes), NO_HINT, "Notes and warnings on this scenario";
    ":", on!(":" | "Ctrl-p" => Palette), ("find", 5), "Find any action, input, series or country by name";
    "P", on!("P" => Present), NO_HINT, "Present: one large chart and a few inputs";
    "R", on!("R" => Reset), NO_HINT, "Reset everything for the next group";
    "Esc", on!("Esc" => Close), NO_HINT, "Close a dialog, an analysis, a tour, the zoom or the year cursor; cancel long work";
    "Ctrl-Z", on!("Ctrl-z" => Suspend), NO_HINT, "Suspend to the shell";
    "Ctrl-L", on!("Ctrl-l" => Repaint), NO_HINT, "Draw the screen again";
    "?", on!("?" | "F1" => Help), ("help", 1), "This help";
    "q", on!("q" | "Ctrl-c" => Quit), ("quit", 1), "Quit";

    Tour:
    "Space", on!(" " => Tour(W::Next)), ("tour", 2), "";

    Step:
    "Space", on!(" " => Tour(W::Next)), ("next", 1), "Go to the next step, or back into the tour";
    "Backspace", on!("Backspace" => Tour(W::Back)), ("back", 4), "Go back a step";
    "Esc", on!("Esc" => Close), ("leave", 2), "Leave it, to explore";

    Presenting:
    "↑↓", UP_DOWN, ("select", 2), "";
    "P", on!("P" => Present), ("all panes", 2), "";
    "R", on!("R" => Reset), ("reset", 3), "";

    Offer:
    "=", on!("=" => Analyse(N::Apply)), ("apply", 1), "";

    Analysis:
    "Esc", on!("Esc" => Close), ("back", 1), "";
    "v", on!("v" => Show(S::ChooseSeries)), ("series", 3), "";

    Picker:
    "↑↓", ARROWS_UP_DOWN, ("select", 1), "";
    "Enter", ENTER, ("choose", 1), "";

    Browser:
    "↑↓", ARROWS_UP_DOWN, ("select", 2), "";
    "Enter", ENTER, ("open", 1), "";
    "Tab", TAB, ("overlay, duplicate, rename, delete", 1), "";

    Prompt:
    "Enter", ENTER, ("confirm", 1), "";

    PathByYear:
    "f", on!("f" => Edit(E::FillDown)), ("fill down", 2), "";

    Path:
    "Tab", TAB, ("form", 1), "";
    "↑↓", ARROWS_UP_DOWN, ("select", 2), "";
    "←→", on!("Left" => Across(-1), "Right" => Across(1)), ("adjust", 2), "";
    "Enter", ENTER, ("apply", 1), "";

    Reader:
    "↑↓", UP_DOWN, ("scroll", 1), "";
    "Space", on!(" " => Move(10), "Enter" | "q" | "?" => Close), NO_HINT, "";

    Dialog:
    "Esc", on!("Esc" | "Ctrl-c" => Close, "Ctrl-z" => Suspend, "Ctrl-l" => Repaint), ("close", 1), "";
};

/// The bindings of `scopes`, the first scope's first.
pub fn within(scopes: &[Scope]) -> impl Iterator<Item = &'static Binding> {
    scopes.iter().flat_map(|scope| BINDINGS.iter().filter(move |binding| binding.scope == *scope))
}

pub fn action(scopes: &[Scope], key: KeyEvent) -> Option<Action> {
    let name = name(key);
    let mut keys = within(scopes).flat_map(|binding| binding.keys);
    keys.find(|(names, _)| names.contains(&name.as_str())).map(|(_, action)| action.clone())
}

/// The key that was meant. Some terminals send Ctrl-H for Backspace, and AltGr as Ctrl and Alt.
pub fn meant(key: KeyEvent) -> KeyEvent {
    match key.code {
        KeyCode::Char('h') if key.modifiers == KeyModifiers::CONTROL => KeyCode::Backspace.into(),
        KeyCode::Char(_) if key.modifiers.contains(KeyModifiers::CONTROL | KeyModifiers::ALT) => {
            key.code.into()
        }
        KeyCode::Char(_) if key.modifiers == KeyModifiers::CONTROL => latin(key).unwrap_or(key),
        KeyCode::Char(letter) if let Some(digit) = layouts::digit(letter) => {
            KeyCode::Char(digit).into()
        }
        _ => key,
    }
}

/// The same key on a Latin layout, if this is a letter of another one that we know.
pub fn latin(key: KeyEvent) -> Option<KeyEvent> {
    Some(KeyEvent { code: KeyCode::Char(layouts::latin(key.code.as_char()?)?), ..key })
}

/// "q", "Ctrl-c", "Enter", "Shift-Left".
pub fn name(key: KeyEvent) -> String {
    let held = |modifier| key.modifiers.contains(modifier);
    match key.code {
        KeyCode::Char(letter) => match (held(KeyModifiers::CONTROL), held(KeyModifiers::ALT)) {
            (true, false) => format!("Ctrl-{letter}"),
            (false, true) => format!("Alt-{letter}"),
            _ => letter.into(),
        },
        KeyCode::F(number) => format!("F{number}"),
        KeyCode::Left | KeyCode::Right if held(KeyModifiers::SHIFT) => {
            format!("Shift-{:?}", key.code)
        }
        code => format!("{code:?}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A misspelt name would be a key that never works.
    #[test]
    fn every_key_in_the_table_is_one_that_a_terminal_can_send() {
        use KeyCode::*;

        let special =
            [Up, Down, Left, Right, PageUp, PageDown, Home, End, Enter, Esc, Tab, BackTab];
        let codes =
            special.into_iter().chain([Backspace, Delete, F(1)]).chain((' '..='~').map(Char));
        let held = [KeyModifiers::NONE, KeyModifiers::CONTROL, KeyModifiers::SHIFT];
        let sent: Vec<String> =
            codes.flat_map(|code| held.map(|held| name(KeyEvent::new(code, held)))).collect();
        for binding in BINDINGS {
            for key in binding.keys.iter().flat_map(|(names, _)| *names) {
                assert!(sent.iter().any(|name| name == key), "{key:?} of {:?}", binding.label);
            }
        }
    }
}
