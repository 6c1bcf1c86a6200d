//! Giving every input that applies a value: the user's, else the base's, else its default.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{Context, Entry, Family, Given, Group, Input, Inputs, Kind, Layer, Listed, Value};
use crate::data::{Country, Dataset};
use crate::error::Result;
use crate::results::Results;

/// Which members of a family get an entry, beside those that are given or always listed.
#[derive(Clone, Copy, Default)]
pub enum ListedMembers<'a> {
    #[default]
    Given,
    /// Those of one region.
    Region(&'a str),
    All,
}

/// Runs the scenario that this one draws on, given this one's years and choices.
pub type RunLink<'a> = &'a dyn Fn(&Inputs) -> Option<Result<Arc<Results>>>;

#[derive(Default)]
pub struct Request<'a> {
    pub country: Option<&'static Country>,
    pub data: Dataset,
    /// Whether defaults must ignore what came after the first year.
    pub blind: bool,
    pub given: BTreeMap<String, Given>,
    pub run_link: Option<RunLink<'a>>,
    pub listing: ListedMembers<'a>,
}

/// Resolves the inputs of `groups`. It cannot fail: [`Inputs::check`] says what is missing.
pub fn resolve(groups: &'static [Group], request: Request) -> Inputs {
    let Request { country, data, blind, given, run_link, listing } = request;
    let declared = groups.iter().flat_map(|g| g.inputs.iter().map(|input| (g.title, input)));
    let (families, single): (Vec<_>, Vec<_>) =
        declared.enumerate().partition(|(_, (_, input))| input.family.is_some());
    // Wherever they are listed, years and choices come before the defaults that depend on them,
    // and goals after the levels they set out from.
    let (mut framing, mut facts): (Vec<_>, Vec<_>) =
        single.into_iter().partition(|(_, (_, input))| input.frames_the_question());
    framing.sort_by_key(|(_, (_, input))| input.kind != Kind::Year);
    facts.sort_by_key(|(_, (_, input))| input.starts_from.is_some());

    let mut inputs = Inputs { country, data, groups, blind, ..Inputs::default() };
    let mut indices = Vec::new();
    let mut add = |inputs: &mut Inputs, declared: Vec<(usize, (&'static str, &'static Input))>| {
        for (index, (group, input)) in declared {
            if inputs.uses_given(input, given.contains_key(input.key)) {
                let variant = input.variant.filter(|(condition, _)| inputs.holds(*condition));
                inputs.add_entry(
                    variant.map_or(input, |(_, variant)| variant),
                    group,
                    None,
                    &given,
                );
                indices.push(index);
            }
        }
    };
    add(&mut inputs, framing);
    // No model is run for years that will be refused.
    if inputs.check_years().is_ok() {
        inputs.linked = run_link.and_then(|run| run(&inputs));
    }
    add(&mut inputs, facts);
    let families: Vec<_> =
        families.into_iter().filter(|(_, (_, input))| inputs.uses(input)).collect();
    for (_, (_, input)) in &families {
        let member = |(key, own): (&String, &Given)| {
            let member = input.member_of(key)?;
            let default =
                || input.default(&Context { input, member, inputs: &inputs, given: &given });
            Some((member.to_owned(), inputs.concrete(input, own, &default).ok()??.value))
        };
        inputs.members.insert(input.name(), given.iter().filter_map(member).collect());
    }
    for (index, (group, input)) in families {
        let Some(family) = input.family else { continue };
        let members = inputs.listed(input, family, listing);
        let placeholder = matches!(family.listed, Listed::Open(..)).then_some(None);
        for member in members.iter().map(|member| Some(member.as_str())).chain(placeholder) {
            inputs.add_entry(input, group, member, &given);
            indices.push(index);
        }
    }

    let mut ordered: Vec<_> =
        indices.into_iter().zip(std::mem::take(&mut inputs.entries)).collect();
    ordered.sort_by_key(|(index, _)| *index);
    inputs.entries = ordered.into_iter().map(|(_, entry)| entry).collect();
    let used: std::collections::HashSet<&String> =
        inputs.entries.iter().map(|entry| &entry.key).collect();
    inputs.unused = given.keys().filter(|key| !used.contains(key)).cloned().collect();
    inputs
}

impl Inputs {
    pub fn uses(&self, input: &Input) -> bool {
        self.uses_given(input, input.stays_if_given && self.entry(input.key).is_some())
    }

    fn uses_given(&self, input: &Input, is_given: bool) -> bool {
        let is_ruled_out = || input.unless.iter().any(|&condition| self.holds(condition));
        (input.offered)(&self.data.vintage.rules)
            && input.applies.is_none_or(|condition| self.holds(condition))
            && (is_given && input.stays_if_given || !is_ruled_out())
    }

    /// When an input that is not in use would be.
    pub fn when_used(&self, input: &Input) -> String {
        if (input.offered)(&self.data.vintage.rules) {
            input.when_used()
        } else {
            format!("used with a later data vintage than {}", self.data.vintage.name)
        }
    }

    fn listed(&self, input: &Input, family: &Family, listing: ListedMembers) -> Vec<String> {
        let mut members = match (family.listed, listing) {
            (Listed::Always, _) | (_, ListedMembers::All) => (family.all)(self),
            (Listed::ByRegion(is_member), ListedMembers::Region(region)) if is_member(region) => {
                vec![(family.member)(region).unwrap_or_else(|_| region.into())]
            }
            _ => Vec::new(),
        };
        let others: Vec<String> = self
            .members(input.name())
            .keys()
            .filter(|given| !members.contains(given))
            .cloned()
            .collect();
        members.extend(others);
        members
    }

    fn add_entry(
        &mut self,
        input: &'static Input,
        group: &'static str,
        member: Option<&str>,
        given: &BTreeMap<String, Given>,
    ) {
        let (key, label) = match (input.family, member) {
            (Some(family), Some(member)) => {
                let what = if input.named_by_heading {
                    String::new()
                } else {
                    format!("{}, ", input.label)
                };
                (format!("{}.{member}", input.name()), what + &(family.label)(member))
            }
            (Some(Family { listed: Listed::Open(invitation, _), .. }), None) => {
                let (key, label) = (input.key.into(), (*invitation).into());
                let (layer, found, default) = (Layer::Default, None, None);
                return self.entries.push(Entry {
                    key,
                    label,
                    input,
                    group,
                    layer,
                    found,
                    default,
                    is_ramp: false,
                });
            }
            _ => (input.key.into(), input.label.into()),
        };
        let default = input.default(&Context {
            input,
            member: member.unwrap_or_default(),
            inputs: self,
            given,
        });
        let (layer, found) = match given.get(&key) {
            Some(given) => (given.layer, self.concrete(input, given, &|| default.clone())),
            None => (Layer::Default, Ok(default.clone())),
        };
        let found = found.unwrap_or_else(|error| {
            self.refusal.get_or_insert(error.at(&key));
            None
        });
        let is_ramp = given.get(&key).is_some_and(|given| matches!(given.value, Value::Ramp(_)));
        self.entries.push(Entry { key, label, input, group, layer, found, default, is_ramp });
    }
}
