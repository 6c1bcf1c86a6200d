//! Reading a scenario file, with a message that names the line of any mistake.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::ops::Range;

use serde::Deserialize;
use toml::{Table, Value as Toml};

use super::attach::attached;
use super::keys::leaves;
use super::saved_with::{Identity, SavedWith};
use super::{Link, Location, Scenario, SnapshotChoice, Study, is_common, limits};
use crate::data::{Country, Giver, Peer};
use crate::error::{Error, Result};
use crate::inputs::{Given, Kind, Layer, Value, comma_advice};
use crate::models::{MODELS, Model};
use crate::periods::Periods;
use crate::text;

/// The version of the file format that this program writes, and the newest it reads.
pub const FORMAT: i64 = 1;
const LONGEST_NAME: usize = 100;
const LONGEST_DESCRIPTION: usize = 2000;
const KEYS: [&str; 16] = [
    "format",
    "name",
    "description",
    "model",
    "country",
    "base",
    "data_vintage",
    "data_snapshot",
    "imports",
    "saved_with",
    "inputs",
    "uncertainty",
    "peers",
    "periods",
    "reform",
    "tour",
];

#[derive(Deserialize)]
struct Contents {
    name: Option<String>,
    #[serde(default)]
    description: String,
    model: Option<String>,
    country: Option<String>,
    base: Option<String>,
    data_vintage: Option<String>,
    data_snapshot: Option<String>,
    #[serde(default)]
    imports: Vec<String>,
    #[serde(default)]
    saved_with: SavedWith,
    #[serde(default)]
    inputs: Table,
    #[serde(default)]
    uncertainty: Table,
    peers: Option<Vec<String>>,
    periods: Option<Vec<i32>>,
    #[serde(default)]
    reform: Vec<WrittenReform>,
    #[serde(default)]
    tour: Vec<super::Step>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenReform {
    name: toml::Spanned<String>,
    #[serde(default)]
    inputs: Table,
}

/// A scenario file's text, and where it came from.
pub struct File<'a> {
    location: &'a Location,
    text: &'a str,
    /// It knows where each value is written.
    document: OnceCell<Option<toml_edit::Document<&'a str>>>,
}

/// Opens the scenario that a reference names, and named when the file was saved. Its errors are
/// given a line by the function.
pub type OpenLink<'a> =
    &'a dyn Fn(&str, Option<&Identity>, &dyn Fn(Error) -> Error) -> Result<Link>;

impl Scenario {
    /// Reads a scenario that depends on no other.
    pub(crate) fn from_text(text: &str) -> Result<Self> {
        let alone = |_: &str, _: Option<&Identity>, _: &dyn Fn(Error) -> Error| {
            Err(Error::input("it names another scenario"))
        };
        File::new(&Location::Nowhere, text).read(&alone)
    }
}

impl<'text> File<'text> {
    pub fn new(location: &'text Location, text: &'text str) -> Self {
        Self { location, text, document: OnceCell::new() }
    }

    pub fn read(&self, open_link: OpenLink) -> Result<Scenario> {
        limits::check(self.text).map_err(|error| error.at(self.location))?;
        let table: Table = self.text.parse().map_err(|error| self.syntax_error(&error))?;
        self.check_format(&table)?;
        let contents: Contents = toml::from_str(self.text).map_err(|e| self.syntax_error(&e))?;

        let open_base = |reference: &str| {
            open_link(reference, contents.saved_with.base.as_ref(), &self.at(&["base"]))
        };
        let base = contents.base.as_deref().map(open_base).transpose()?;
        let inherited = base.as_ref().map(|link| &*link.scenario);
        let model = self.model(contents.model.as_deref(), inherited)?;
        self.check_keys(&table, model)?;

        let study = self.study(&contents, model)?;
        // A file that has been saved names its vintage, and its snapshot if it had one.
        let snapshot = match (&contents.data_snapshot, &contents.data_vintage) {
            (Some(name), _) => SnapshotChoice::Named(text::shorten(&text::printable(name), 40)),
            (None, Some(_)) => SnapshotChoice::None,
            (None, None) => SnapshotChoice::Inherited,
        };
        let name = contents.name.unwrap_or_else(|| self.location.key());
        let mut scenario = Scenario {
            name: clean_name(&name).map_err(self.at(&["name"]))?,
            description: text::shorten(
                &text::printable(&contents.description),
                LONGEST_DESCRIPTION,
            ),
            country: inherited.and_then(|base| base.country),
            stamp: contents
                .data_vintage
                .or_else(|| super::vintage::of_frozen(self.text))
                .map(|v| text::shorten(&text::printable(&v), 20)),
            recorded_imports: contents
                .imports
                .iter()
                .map(|name| text::shorten(&text::printable(name), 80))
                .collect(),
            uncertain: super::uncertainty::read(&contents.uncertainty, model, &|error, path| {
                self.at(path)(error)
            })?,
            tour: super::tour::checked(contents.tour, model, &|name| study.find(name).map(drop))
                .map_err(|error| error.at(self.location))?
                .into(),
            saved_with: contents.saved_with.clone(),
            location: self.location.clone(),
            text: self.text.into(),
            base,
            study,
            snapshot,
            ..Scenario::blank(model)
        };
        for (path, toml) in leaves(&contents.inputs, model) {
            self.read_input(&mut scenario, &path, toml)?;
        }
        if let Some((key, _)) = model.link()
            && let Some(Value::Text(reference)) = scenario.given.get(key).map(|given| &given.value)
        {
            let path = ["inputs", key];
            let link = open_link(reference, contents.saved_with.link.as_ref(), &self.at(&path))?;
            scenario.link_to(link, Giver::File).map_err(self.at(&path))?;
        }
        if let Some(name) = contents.country {
            let chosen = Country::find(&name).and_then(|country| scenario.set_country(country));
            chosen.map_err(self.at(&["country"]))?;
        }
        Ok(scenario)
    }

    fn study(&self, contents: &Contents, model: &Model) -> Result<Study> {
        let peers = contents.peers.as_ref().map(|peers| Peer::parse_list(&peers.join(";")));
        let periods = contents.periods.clone().map(Periods::between);
        let mut study = Study {
            peers: peers.transpose().map_err(self.at(&["peers"]))?,
            periods: periods.transpose().map_err(self.at(&["periods"]))?,
            reforms: Vec::new(),
        };
        for WrittenReform { name, inputs } in &contents.reform {
            let at_line = |error| self.at_offset(error, Some(name.span().start));
            let name = clean_name(name.get_ref()).map_err(at_line)?;
            let given = changes(inputs, model)
                .map_err(|error| at_line(error.at(format!("reform \"{name}\""))))?;
            study.add(name, given).map_err(at_line)?;
        }
        Ok(study)
    }

    /// Checked before all else, because a newer format may have keys that this one lacks.
    fn check_format(&self, table: &Table) -> Result<()> {
        let message = match table.get("format") {
            None | Some(Toml::Integer(1..=FORMAT)) => return Ok(()),
            Some(Toml::Integer(newer)) if *newer > FORMAT => format!(
                "format {newer} is newer than this program reads (up to {FORMAT}); update growthpath"
            ),
            Some(_) => format!("format must be a whole number; write format = {FORMAT}"),
        };
        Err(self.at(&["format"])(Error::input(message)))
    }

    fn check_keys(&self, table: &Table, model: &Model) -> Result<()> {
        let Some(key) = table.keys().find(|key| !KEYS.contains(&key.as_str())) else {
            return Ok(());
        };
        let message = match model.input(key) {
            Ok(_) => format!("{key} is an input; move it below a line that says [inputs]"),
            Err(_) => text::unknown("key", key, KEYS, &format!("write {}", text::list(KEYS, "or"))),
        };
        Err(self.at(&[key])(Error::input(message)))
    }

    fn model(&self, named: Option<&str>, base: Option<&Scenario>) -> Result<&'static Model> {
        let named = named.map(Model::find).transpose().map_err(self.at(&["model"]))?;
        match (named, base.map(|base| base.model)) {
            (Some(own), Some(inherited)) if own != inherited => {
                let (own, inherited) = (own.key, inherited.key);
                let message = format!("the base is for the {inherited} model, not for {own}");
                Err(self.at(&["base"])(Error::input(message)))
            }
            (own, inherited) => Ok(own.or(inherited).unwrap_or(MODELS[0])),
        }
    }

    fn read_input(&self, scenario: &mut Scenario, path: &[&str], toml: &Toml) -> Result<()> {
        let key = path.join(".");
        let path = [&["inputs"], path].concat();
        let at_line = self.at(&path);
        let input = scenario.model.input(&key).map_err(|error| {
            if KEYS.contains(&key.as_str()) {
                at_line(Error::input(format!("{key} is not an input; move it above [inputs]")))
            } else {
                at_line(error)
            }
        })?;
        let key = input.spelled(&key).map_err(&at_line)?;
        if scenario.given.contains_key(&key) {
            return Err(at_line(Error::input(format!("{key} is given twice; remove one"))));
        }
        let written = || self.text.get(self.span(&path)?);
        let commas = (toml.is_array() && input.kind == Kind::Path).then(written).flatten();
        let value = match commas.filter(|list| !list.contains('\n')).and_then(comma_advice) {
            Some(advice) => Err(Error::input(advice)),
            None => input.read(toml).and_then(|value| attached(input, value, self.location)),
        };
        scenario.put(&key, value.map_err(|error| at_line(error.at(&key)))?, Giver::File);
        Ok(())
    }

    /// Where the value of a key is written.
    fn span(&self, path: &[&str]) -> Option<Range<usize>> {
        let document =
            self.document.get_or_init(|| toml_edit::Document::parse(self.text).ok()).as_ref()?;
        let (last, parents) = path.split_last()?;
        let parent = parents.iter().try_fold(document.as_item(), |item, key| item.get(key))?;
        let (key, item) = parent.as_table_like()?.get_key_value(last)?;
        item.span().or(key.span())
    }

    /// Puts the file and the key's line in front of an error.
    fn at<'a>(&'a self, path: &'a [&'a str]) -> impl Fn(Error) -> Error + 'a {
        move |error| self.at_offset(error, self.span(path).map(|span| span.start))
    }

    fn at_offset(&self, error: Error, offset: Option<usize>) -> Error {
        match offset {
            Some(offset) => error.at(format!("{}, line {}", self.location, self.line(offset) + 1)),
            None => error.at(self.location),
        }
    }

    fn line(&self, offset: usize) -> usize {
        self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
    }

    fn syntax_error(&self, error: &toml::de::Error) -> Error {
        let offset = error.span().map(|span| span.start);
        let line = offset.and_then(|offset| self.text.lines().nth(self.line(offset)));
        let setting = line.and_then(|line| line.split('#').next()?.split_once('='));
        let reason = error.message().lines().next().unwrap_or("this is not TOML");
        let message = match setting.map(|(key, value)| (key.trim(), value.trim())) {
            _ if line.is_some_and(|line| line.contains('\u{a0}')) => {
                "this line has a non-breaking space; type a plain one".into()
            }
            Some((key, value)) => {
                let advice = comma_advice(value).or_else(|| quoting_advice(value));
                format!("{}: {}", text::shorten(key, 40), advice.unwrap_or(reason.into()))
            }
            None => format!("not a scenario in TOML: {}", text::shorten(reason, 100)),
        };
        self.at_offset(Error::input(message), offset)
    }
}

/// What a reform gives.
fn changes(inputs: &Table, model: &Model) -> Result<BTreeMap<String, Given>> {
    let change = |(path, toml): (Vec<&str>, &Toml)| {
        let key = path.join(".");
        let input = model.input(&key)?;
        if is_common(input) {
            return Err(Error::input(format!(
                "{key} is the same throughout a study; move it to [inputs]"
            )));
        }
        let value = input.read(toml).map_err(|error| error.at(&key))?;
        Ok((input.spelled(&key)?, Given { value, layer: Layer::Own, giver: Giver::File }))
    };
    leaves(inputs, model).into_iter().map(change).collect()
}

/// What to tell a user who left the quotes off a word or a percentage.
fn quoting_advice(value: &str) -> Option<String> {
    let bare =
        value.starts_with(char::is_alphabetic) || value.ends_with('%') || value.contains(" by ");
    let curly = value.starts_with(['“', '‘', '„']);
    let inner = text::shorten(value.trim_matches(['“', '”', '‘', '’', '„']), 60);
    let advice = format!("write it in straight quotes: \"{inner}\"");
    ((bare || curly) && value.parse::<Toml>().is_err()).then_some(advice)
}

/// A name as it is kept: trimmed, and with no control characters.
pub fn clean_name(name: &str) -> Result<String> {
    let name = text::printable(name).trim().to_owned();
    if name.chars().count() > LONGEST_NAME {
        return Err(Error::input(format!("a name can have up to {LONGEST_NAME} characters")));
    }
    Ok(name)
}
