//! Taking an input's value from the data: the country's own figures, or its peers'.

use crate::data::{Basis, Peer};
use crate::error::Result;
use crate::inputs::{Entry, Found, Kind, Mark, Ramp, Value};
use crate::tui::action::{Action, Edit};
use crate::tui::app::App;
use crate::tui::dialogs::{Dialog, Item, Purpose};
use crate::units::Gap;

impl App {
    pub(super) fn choose_basis(&mut self) {
        let Some(entry) = self.entry() else { return };
        let (input, inputs) = (entry.input, &self.session.inputs);
        let inherited = self.session.inherited(&entry.key);
        // The default needs no line in the file.
        let default =
            entry.default.as_ref().filter(|found| Some(&found.value) == inherited.as_ref());
        let offer = |label: String, found: &Found, basis: Option<Basis>| {
            let usual = default == Some(found);
            let action = Action::Edit(Edit::Set(basis.filter(|_| !usual).map(Value::Basis)));
            let shown = match found.value {
                Value::Number(number) => input.unit.say(number),
                _ => input.show(&found.value, inputs.span()),
            };
            let detail = format!(
                "{shown:>8}{}",
                if usual {
                    "  the default"
                } else if found.mark == Mark::Filled {
                    "  filled in"
                } else {
                    ""
                }
            );
            let item = Item::new(label, detail, action).about(found.source.to_string());
            (item, entry.found.as_ref() == Some(found))
        };
        let figure = |basis| Some((basis, input.on_basis(basis, inputs.facts()?)?));
        let mut figures: Vec<(Basis, Found)> = input.bases().filter_map(figure).collect();
        // One observation is the same mean over any number of years.
        figures.dedup_by(|later, earlier| later.1 == earlier.1);
        let of_peers = self.figures_of_peers(entry);
        if figures.is_empty() && of_peers.is_empty() {
            return self.say(format!("{} has no other figures in the data.", input.label));
        }
        let worked_out =
            default.filter(|default| figures.iter().all(|(_, found)| found != *default));
        let worked_out = worked_out.map(|found| offer("Worked out".into(), found, None));
        let figures =
            figures.iter().map(|(basis, found)| offer(basis.label(), found, Some(*basis)));
        let (mut items, current): (Vec<Item>, Vec<bool>) =
            worked_out.into_iter().chain(figures).unzip();
        items.extend(of_peers);
        self.dialog = Some(Dialog::picker(entry.title(), items, current.iter().position(|&c| c)));
    }

    fn figures_of_peers(&self, entry: &Entry) -> Vec<Item> {
        let input = entry.input;
        // Another country's size or income is no assumption about this one.
        if input.indicator().is_none() || input.unit.gap == Gap::Percent {
            return Vec::new();
        }
        let offer = |label: String, peers: Vec<Peer>| {
            let found = self.session.inputs.like(input, &peers).ok()?;
            let detail = format!("{:>8}", input.unit.say(found.value.at(0)?));
            Some(
                Item::new(label, detail, Action::Edit(Edit::Adopt(Value::Like(peers))))
                    .about(found.source.to_string()),
            )
        };
        let peers = self.peers();
        let each =
            peers.iter().filter_map(|&peer| offer(format!("Like {}", peer.name()), vec![peer]));
        let upper =
            offer("Peers' upper quartile".into(), peers.clone()).filter(|_| peers.len() > 1);
        let other = Item::new("Like another country…", "", Action::Edit(Edit::AskLike))
            .about("Any country, in any years.");
        each.chain(upper).chain([other]).collect()
    }

    pub(super) fn ask_like(&mut self) {
        let advice =
            "Type a country, as in Vietnam, or a country and years, as in Korea 1980-2000.";
        self.dialog = Some(Dialog::prompt("Like which country?", "", advice, Purpose::Like));
    }

    pub(super) fn adopt_typed(&mut self, typed: &str) -> Result<()> {
        let peers = vec![Peer::parse(typed)?];
        self.entry().map(|entry| self.session.inputs.like(entry.input, &peers)).transpose()?;
        self.adopt(Value::Like(peers));
        Ok(())
    }

    pub(super) fn adopt(&mut self, figure: Value) {
        let Some(entry) = self.entry() else { return };
        let ((start, end), first) =
            (self.session.inputs.ramp_years(), self.session.inputs.first_year());
        let ramp = Ramp::to(figure.clone(), end);
        if entry.input.kind != Kind::Path || entry.input.relative {
            let key = entry.key.clone();
            return self.session.set(&key, Some(if entry.input.relative { ramp } else { figure }));
        }
        let item = |label: String, about: String, value| {
            Item::new(label, "", Action::Edit(Edit::Set(Some(value)))).about(about)
        };
        let items = [
            item(
                format!("As a goal for {end}"),
                format!("A ramp from {start}. Enter on the input changes its year."),
                ramp,
            ),
            item("As the level in every year".into(), format!("From {first} on."), figure),
        ];
        self.dialog = Some(Dialog::picker(entry.title(), items, None));
    }
}
