//! A country's inputs beside its peers', its region's and its income group's.

use super::{Answer, peer_choice};
use crate::data::{Country, Estimate, Facts, Indicator, Peer, quartiles};
use crate::error::{Error, Result};
use crate::inputs::{Inputs, Mark};
use crate::notice::Notice;
use crate::sheet::{Cell, Sheet};
use crate::text;
use crate::units::{Gap, Unit};

const QUARTILES: [&str; 3] = ["lower-quartile", "median", "upper-quartile"];

/// Something that is compared.
struct Measure {
    key: String,
    label: String,
    unit: Unit,
    indicator: Indicator,
    /// The scenario's value in its first year, if it is an input.
    assumed: Option<f64>,
    /// Whether that value is filled in from other countries or years.
    is_filled: bool,
}

/// What stands for the country itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Own {
    /// The scenario's inputs, and its past.
    Scenario,
    /// The inputs are only the growth model's defaults, which say what is compared.
    PastOnly,
}

/// Countries whose quartiles are shown.
struct Group {
    key: String,
    heading: &'static str,
    members: Vec<Peer>,
}

struct Peers {
    own: Facts,
    peers: Vec<Peer>,
    are_chosen: bool,
    groups: Vec<Group>,
    measures: Vec<Measure>,
}

/// Growth, and then each input that some peer has a figure for. Levels of money and people are in the reasons.
fn measures(inputs: &Inputs, shown: Own) -> Vec<Measure> {
    let unit = |unit: Unit| Unit { decimals: unit.decimals.min(1), ..unit };
    let growth = Measure {
        key: "growth_per_capita".into(),
        label: "Growth per capita".into(),
        unit: unit(Unit::GROWTH),
        indicator: Indicator::GrowthPerCapita,
        assumed: None,
        is_filled: false,
    };
    let (present, _) = inputs.ramp_years();
    let of_inputs =
        inputs.entries.iter().filter(|entry| entry.input.unit.gap != Gap::Percent).filter_map(
            |entry| {
                // Surveys differ in their lines.
                let (indicator, _) =
                    entry.input.data.filter(|(indicator, _)| *indicator != Indicator::Poverty)?;
                let assumed = entry.value().and_then(|value| value.at(present));
                Some(Measure {
                    key: entry.key.clone(),
                    label: entry.label.clone(),
                    unit: unit(entry.input.unit),
                    indicator,
                    assumed: assumed.filter(|_| shown == Own::Scenario),
                    is_filled: *entry.mark() == Mark::Filled,
                })
            },
        );
    let mut measures: Vec<Measure> = std::iter::once(growth).chain(of_inputs).collect();
    // It is worth comparing also where it is worked out, or made up of parts.
    if let Some(investment) =
        inputs.declaration("investment").filter(|input| input.family.is_none())
        && measures.iter().all(|measure| measure.indicator != Indicator::Investment)
    {
        measures.insert(
            1,
            Measure {
                key: investment.key.into(),
                label: investment.label.into(),
                unit: unit(investment.unit),
                indicator: Indicator::Investment,
                assumed: None,
                is_filled: false,
            },
        );
    }
    measures
}

fn groups(own: Facts, peers: &[Peer]) -> Vec<Group> {
    let vintage = own.data.vintage;
    let among = |is_member: &dyn Fn(&'static Country) -> bool| {
        vintage
            .countries()
            .into_iter()
            .filter(|&country| is_member(country))
            .map(Peer::today)
            .collect()
    };
    let region = &own.country.region;
    let of_income = own.income_group().map(|group| Group {
        key: group.key().into(),
        heading: "Income group",
        members: among(&|country| vintage.income_group(country) == Some(group)),
    });
    let groups = [
        Group { key: "peers".into(), heading: "Peers", members: peers.to_vec() },
        Group {
            key: text::slug(region),
            heading: "Region",
            members: among(&|country| country.region == *region),
        },
    ];
    groups.into_iter().chain(of_income).collect()
}

fn between(low: String, high: String) -> String {
    if low == high { low } else { format!("{low} to {high}") }
}

impl Peers {
    fn mean(&self, peer: Peer, measure: &Measure) -> Option<Estimate> {
        peer.mean(measure.indicator, self.own).ok()
    }

    fn quartiles(&self, group: &Group, measure: &Measure) -> Option<[f64; 3]> {
        quartiles(group.members.iter().filter_map(|&peer| Some(self.mean(peer, measure)?.value)))
    }

    fn shown(&self, peer: Peer, measure: &Measure) -> Cell {
        self.mean(peer, measure).map_or(Cell::Empty, |Estimate { value, filled, .. }| {
            Cell::Shown(value, measure.unit.show(value) + if filled { "~" } else { "" })
        })
    }

    fn role(&self, peer: Peer) -> &'static str {
        match peer.years {
            _ if self.are_chosen => "peer",
            None => "similar",
            Some(_) => "once-similar",
        }
    }

    fn sheet(&self) -> Sheet {
        let (own, mut rows) = (self.own.country, Vec::new());
        for measure in &self.measures {
            let mut add = |region: &str, role: &str, value: Option<f64>| {
                rows.push(vec![
                    region.into(),
                    role.into(),
                    measure.key.as_str().into(),
                    value.into(),
                ]);
            };
            let value = |peer| Some(self.mean(peer, measure)?.value);
            add(&own.iso3, "country", value(Peer::today(own)));
            if measure.assumed.is_some() {
                add(&own.iso3, "scenario", measure.assumed);
            }
            self.peers
                .iter()
                .for_each(|&peer| add(&peer.country.iso3, self.role(peer), value(peer)));
            for group in &self.groups {
                let values = self.quartiles(group, measure);
                (0..).zip(QUARTILES).for_each(|(place, role)| {
                    add(&group.key, role, values.map(|values| values[place]))
                });
            }
        }
        Sheet::new(["region", "role", "key", "value"], rows)
    }

    fn reasons(&self) -> Sheet {
        let row =
            |&peer: &Peer| vec![peer.name().into(), peer_choice::reason(peer, self.own).into()];
        Sheet::new(
            [if self.are_chosen { "Your peers" } else { "Suggested peers" }, "Why"],
            self.peers.iter().map(row),
        )
    }

    fn beside_quartiles(&self, has_now: bool) -> Sheet {
        let row = |measure: &Measure| {
            let range = |group| {
                self.quartiles(group, measure).map_or(Cell::Empty, |[low, median, high]| {
                    Cell::Shown(median, between(measure.unit.show(low), measure.unit.show(high)))
                })
            };
            let mark = if measure.is_filled { "~" } else { "" };
            let assumed = measure
                .assumed
                .map_or(Cell::BLANK, |value| Cell::Shown(value, measure.unit.show(value) + mark));
            let own = [
                Some(measure.label.as_str().into()),
                has_now.then_some(assumed),
                Some(self.shown(Peer::today(self.own.country), measure)),
            ];
            own.into_iter().flatten().chain(self.groups.iter().map(range)).collect()
        };
        let headings = [Some("Quartiles"), has_now.then_some("Now"), Some("Past")]
            .into_iter()
            .flatten()
            .chain(self.groups.iter().map(|group| group.heading));
        Sheet::new(headings, self.measures.iter().map(row))
    }

    fn beside_each(&self) -> Sheet {
        let all: Vec<Peer> = std::iter::once(Peer::today(self.own.country))
            .chain(self.peers.iter().copied())
            .collect();
        let row = |measure: &Measure| {
            std::iter::once(measure.label.as_str().into())
                .chain(all.iter().map(|&peer| self.shown(peer, measure)))
                .collect()
        };
        let headings =
            std::iter::once("Each peer").chain(all.iter().map(|peer| peer.country.iso3.as_str()));
        Sheet::new(headings, self.measures.iter().map(row))
    }

    fn sentence(&self, measure: &Measure) -> Option<String> {
        let (own, [low, _, high]) = (
            self.mean(Peer::today(self.own.country), measure)?.value,
            self.quartiles(self.groups.first()?, measure)?,
        );
        let place = if own < low {
            "below"
        } else if own > high {
            "above"
        } else {
            "within"
        };
        let [own, low, high] = [own, low, high].map(|value| measure.unit.say(value));
        Some(match self.peers[..] {
            [only] => {
                format!("{} averaged {own}, against {low} for {}.", measure.label, only.name())
            }
            _ => format!(
                "{} averaged {own}, {place} the middle half of its peers ({}).",
                measure.label,
                between(low, high)
            ),
        })
    }
}

pub fn peers(inputs: &Inputs, chosen: Option<&[Peer]>, shown: Own) -> Result<Answer> {
    let own = inputs.facts().ok_or_else(|| Error::input("peers need a country; name one"))?;
    let peers = peer_choice::in_force(chosen, own)?;
    let mut measures = measures(inputs, shown);
    measures.retain(|measure| peers.iter().any(|peer| peer.mean(measure.indicator, own).is_ok()));
    let compared =
        Peers { own, groups: groups(own, &peers), peers, are_chosen: chosen.is_some(), measures };

    let lacks = |&peer: &Peer| {
        let missing =
            compared.measures.iter().filter(|measure| compared.mean(peer, measure).is_none());
        let missing = text::list(missing.map(|measure| measure.indicator.in_words()), "or");
        (!missing.is_empty()).then(|| format!("{} has no data on {missing}.", peer.name()))
    };
    let group = own
        .income_group()
        .map(|group| format!(", and the income group {}", group.name()))
        .unwrap_or_default();
    let figures = match shown {
        Own::Scenario => {
            format!(
                "Now is the scenario's input: a path's in {}, or else the first year's. The rest are",
                inputs.ramp_years().0
            )
        }
        Own::PastOnly => "The figures are".into(),
    };
    let method = format!(
        "A range is from the lower to the upper quartile. {figures} means over each country's last ten years, or the years named. The region is {}{group}. A figure marked ~ is filled in: TFP is then the residual of growth.",
        own.country.region
    );
    let has_no_model = chosen.is_none() && compared.peers.iter().all(|peer| peer.years.is_none());
    let no_model = has_no_model.then(|| {
        "No large country has grown fast from this income for 15 years since 1970.".to_owned()
    });
    Ok(Answer {
        title: format!("{}: beside its peers", own.country.name),
        sentences: compared
            .measures
            .iter()
            .take(3)
            .filter_map(|measure| compared.sentence(measure))
            .collect(),
        sheet: compared.sheet(),
        tables: vec![
            compared.reasons(),
            compared.beside_quartiles(shown == Own::Scenario),
            compared.beside_each(),
        ],
        notices: [method]
            .into_iter()
            .chain(no_model)
            .chain(compared.peers.iter().filter_map(lacks))
            .map(Notice::note)
            .collect(),
        ..Answer::default()
    })
}
