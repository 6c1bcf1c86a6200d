//! Finding scenarios by the `name` inside them.

use std::collections::HashMap;

use super::{Location, limits};
use crate::text;

/// The scenarios whose names have each slug, in the order listed.
pub struct Titles(HashMap<String, Vec<(String, Location)>>);

/// The name in a scenario's text, if it has one and can be read.
pub fn title_in(text: &str) -> Option<String> {
    limits::check(text).ok()?;
    Some(text.parse::<toml::Table>().ok()?.get("name")?.as_str()?.trim().into())
}

impl Titles {
    pub fn of(titled: impl Iterator<Item = (String, Location)>) -> Self {
        let mut by_slug = HashMap::<_, Vec<_>>::new();
        titled.for_each(|(title, location)| {
            by_slug.entry(text::slug(&title)).or_default().push((title, location))
        });
        Self(by_slug)
    }

    fn alike(&self, title: &str) -> &[(String, Location)] {
        self.0.get(&text::slug(title)).map_or(&[], Vec::as_slice)
    }

    pub fn exactly(&self, title: &str) -> Option<&Location> {
        self.alike(title).iter().find(|(known, _)| known == title).map(|(_, location)| location)
    }

    /// Whatever the case, the accents and the signs.
    pub fn nearly(&self, title: &str) -> Option<&Location> {
        self.exactly(title).or(self.alike(title).first().map(|(_, location)| location))
    }
}
