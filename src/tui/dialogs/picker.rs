//! A list to choose from, narrowed by typing.

use crossterm::event::Event;

use super::Field;
use crate::data::Country;
use crate::text;
use crate::tui::action::Action;
use crate::tui::view::moved;

pub struct Item {
    pub label: String,
    /// Beside the label.
    pub detail: String,
    /// Below the list, when the item is selected.
    pub about: String,
    /// The names that a search looks at, as slugs.
    names: Vec<String>,
    pub action: Action,
    /// What Tab does.
    pub more: Option<Action>,
}

impl Item {
    pub fn new(label: impl Into<String>, detail: impl Into<String>, action: Action) -> Self {
        let (label, detail) = (label.into(), detail.into());
        Self {
            names: vec![text::slug(&label)],
            label,
            detail,
            about: String::new(),
            action,
            more: None,
        }
    }

    pub fn about(self, about: impl Into<String>) -> Self {
        Self { about: about.into(), ..self }
    }

    /// With its kind for a detail, in a list of many kinds.
    pub fn of_kind(self, kind: &str) -> Self {
        Self { detail: kind.into(), ..self }
    }

    pub fn also_named<'a>(mut self, names: impl IntoIterator<Item = &'a str>) -> Self {
        self.names.extend(names.into_iter().map(text::slug));
        self
    }

    /// How well it answers `query`; lower is better.
    fn rank(&self, query: &str) -> Option<usize> {
        let label = &self.names[..1];
        let has_words = |name: &str| query.split('-').all(|word| name.contains(word));
        let tests: [&dyn Fn() -> bool; 6] = [
            // Two letters are more likely the start of a name than a country's code.
            &|| query.len() > 2 && self.names.iter().any(|name| name == query),
            &|| label.iter().any(|name| name.starts_with(query)),
            &|| self.names.iter().any(|name| name.starts_with(query)),
            &|| label.iter().any(|name| has_words(name)),
            &|| self.names.iter().any(|name| has_words(name)),
            &|| has_words(&text::slug(&self.detail)),
        ];
        tests.iter().position(|passes| passes())
    }
}

pub struct Picker {
    pub title: String,
    pub query: Field,
    pub items: Vec<Item>,
    /// The indices of the items that answer the query, best first.
    pub matches: Vec<usize>,
    /// An index into `matches`.
    pub selected: usize,
    /// Whether a path may be typed in place of a search.
    pub takes_paths: bool,
}

impl Picker {
    pub fn new(
        title: impl Into<String>,
        items: impl IntoIterator<Item = Item>,
        selected: Option<usize>,
    ) -> Self {
        let items: Vec<Item> = items.into_iter().collect();
        let (matches, selected) = ((0..items.len()).collect(), selected.unwrap_or(0));
        Self {
            title: title.into(),
            query: Field::default(),
            items,
            matches,
            selected,
            takes_paths: false,
        }
    }

    pub fn chosen(&self) -> Option<&Item> {
        self.items.get(*self.matches.get(self.selected)?)
    }

    pub fn typed_path(&self) -> Option<&str> {
        Some(self.query.text())
            .filter(|typed| self.takes_paths && typed.contains(std::path::is_separator))
    }

    pub fn has_more(&self) -> bool {
        self.items.iter().any(|item| item.more.is_some())
    }

    pub fn step(&mut self, by: i32) {
        self.selected = moved(self.selected, by, self.matches.len());
    }

    pub fn take(&mut self, event: &Event) {
        let before = self.query.text().to_owned();
        if !self.query.take(event) || self.query.text() == before {
            return;
        }
        let query = text::slug(self.query.text());
        // A country is also found by any name that a flag or a sheet may give it.
        let country = Country::named(self.query.text())
            .filter(|_| query.len() > 2 || self.query.text().contains('.'));
        let ranked = |(index, item): (usize, &Item)| {
            let is_it = country.is_some_and(|country| country.name == item.label);
            Some((if is_it { 0 } else { item.rank(&query)? }, index))
        };
        let mut ranks: Vec<_> = self.items.iter().enumerate().filter_map(ranked).collect();
        ranks.sort_unstable();
        self.matches = ranks.into_iter().map(|(_, index)| index).collect();
        if self.matches.is_empty() {
            let labels = || self.items.iter().map(|item| item.label.as_str());
            let near = text::nearest(&query, labels());
            self.matches.extend(labels().position(|label| Some(label) == near));
        }
        if self.typed_path().is_some() {
            self.matches.clear();
        }
        self.selected = 0;
    }
}
