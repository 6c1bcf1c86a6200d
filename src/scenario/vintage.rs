//! The vintage of the built-in data that a scenario runs on.

use super::Scenario;
use crate::data::{Dataset, Vintage};
use crate::notice::Notice;

impl Scenario {
    /// Its own, or else its nearest base's.
    pub(crate) fn inherited_stamp(&self) -> Option<&str> {
        std::iter::once(self).chain(self.bases()).find_map(|scenario| scenario.stamp.as_deref())
    }

    /// The one that it names, if this program has it, and else the current one.
    pub(crate) fn vintage(&self) -> &'static Vintage {
        self.inherited_stamp().and_then(Vintage::named).unwrap_or(Vintage::current())
    }

    pub(crate) fn under(self, vintage: &Vintage) -> Self {
        Self { stamp: Some(vintage.name.into()), ..self }
    }

    /// A linked scenario that names no vintage, as no example does, keeps in step with this one.
    pub(super) fn dated_link(&self, linked: &Self) -> Self {
        let own = self.vintage();
        match linked.inherited_stamp() {
            Some(_) => linked.clone(),
            None => Self { snapshot: self.fixed_snapshot(), ..linked.clone() }
                .under(own.rules.unstamped_links.and_then(Vintage::named).unwrap_or(own)),
        }
    }

    pub(crate) fn data(&self) -> Dataset {
        let snapshot = self.snapshot_name().and_then(|name| self.imports.snapshot(name));
        Dataset { vintage: self.vintage(), snapshot, imports: self.imports }
    }

    pub(super) fn vintage_notice(&self) -> Option<Notice> {
        let chain = std::iter::once(self).chain(self.dependencies());
        let mut stamps = chain.filter_map(|scenario| scenario.stamp.as_deref());
        let unknown = stamps.find(|stamp| Vintage::named(stamp).is_none())?;
        Some(Notice::warning(format!(
            "Saved with data vintage {unknown}, but this program has {}: defaults may differ.",
            Vintage::current().name
        )))
    }
}

/// The vintage in the heading of a frozen scenario. Those of the first release name it only there.
pub fn of_frozen(text: &str) -> Option<String> {
    let heading = text.lines().take(2).find_map(|line| {
        line.strip_prefix("# Each comment says where a value came from, under data vintage ")
    })?;
    Some(heading.trim_end().trim_end_matches('.').into())
}
