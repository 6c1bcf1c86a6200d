//! Giving every input that applies a value: the user's, else the base's, else its default.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::{
    Context, Entry, Family, Found, Given, Group, Input, Inputs, Kind, Layer, Listed, Value,
};
use crate::data::{Country, Dataset, Source};
use crate::error::Result;
use crate::results::Results;
use crate::years::YearPath;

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
    let mut add = |inputs: &mut Inputs, declared: Vec<_>| {
        for (index, (group, input)) in declared {
            if inputs.uses(input) {
                inputs.entries.push(inputs.entry_for(input, group, None, &given));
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
        let member = |(key, given): (&String, &Given)| {
            Some((input.member_of(key)?.to_owned(), inputs.concrete(input, given)?.value))
        };
        inputs.members.insert(input.name(), given.iter().filter_map(member).collect());
    }
    for (index, (group, input)) in families {
        let Some(family) = input.family else { continue };
        let members = inputs.listed(input, family, listing);
        let placeholder = matches!(family.listed, Listed::Open(..)).then_some(None);
        for member in members.iter().map(|member| Some(member.as_str())).chain(placeholder) {
            inputs.entries.push(inputs.entry_for(input, group, member, &given));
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
        (input.offered)(&self.data.vintage.rules)
            && input.applies.is_none_or(|condition| self.holds(condition))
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
                vec![region.into()]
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

    fn entry_for(
        &self,
        input: &'static Input,
        group: &'static str,
        member: Option<&str>,
        given: &BTreeMap<String, Given>,
    ) -> Entry {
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
                return Entry {
                    key,
                    label,
                    input,
                    group,
                    layer: Layer::Default,
                    found: None,
                    default: None,
                };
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
            Some(given) => (given.layer, self.concrete(input, given)),
            None => (Layer::Default, default.clone()),
        };
        Entry { key, label, input, group, layer, found, default }
    }

    /// What is given, as a number, a path or text: a list is dated, and a basis is looked up.
    pub fn concrete(&self, input: &Input, given: &Given) -> Option<Found> {
        let value = match &given.value {
            Value::Basis(basis) => return input.on_basis(*basis, self.facts()?),
            Value::Yearly(numbers) => {
                Value::Path(YearPath::through((self.first_year()..).zip(numbers.iter().copied()))?)
            }
            other => other.clone(),
        };
        Some(Found::new(
            self.as_goal(input, &value).unwrap_or(value),
            Source::Given(given.giver.clone()),
        ))
    }

    /// The path from today's level, if `input` is a goal and `value` says nothing of today.
    fn as_goal(&self, input: &Input, value: &Value) -> Option<Value> {
        let ((first, last), today) = (self.span(), self.number(input.starts_from?).ok()?);
        let later = match value {
            Value::Number(goal) => vec![(last, *goal)],
            Value::Path(path) if path.knots()[0].0 > first => path.knots().to_vec(),
            _ => return None,
        };
        YearPath::through(later.into_iter().chain([(first, today)])).map(Value::Path)
    }
}
