//! What a model reports on.

use crate::data::Country;

/// A country, a group of countries, or whatever else a model reports on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Region {
    pub key: String,
    pub name: String,
    pub level: Level,
}

/// Regions are ranked only against others of their level.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Level {
    #[default]
    Economy,
    Group,
    /// An industry of one economy.
    Sector,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::Economy, Self::Sector, Self::Group];

    pub fn plural(self) -> &'static str {
        match self {
            Self::Economy => "economies",
            Self::Group => "groups",
            Self::Sector => "sectors",
        }
    }
}

impl Region {
    pub fn new(key: impl Into<String>, name: impl Into<String>) -> Self {
        Self { key: key.into(), name: name.into(), level: Level::Economy }
    }

    /// The one region of a model of one economy.
    pub fn only(country: Option<&Country>) -> Self {
        country.map_or(Self::new("economy", "The economy"), |c| Self::new(&c.iso3, &c.name))
    }
}
