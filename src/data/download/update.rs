//! One update: both services, and the snapshot that comes of them.

use jiff::{SignedDuration, Timestamp};

use super::http::{Client, Services};
use super::{imf, world_bank};
use crate::data::import::Received;
use crate::data::{Country, Import, Imports, Snapshot};
use crate::error::{Error, Result};
use crate::job::Job;
use crate::notice::Notice;
use crate::text;

pub struct Update {
    /// Not yet kept. `None` if nothing came.
    pub snapshot: Option<Snapshot>,
    /// What came from each service, in words.
    pub account: Vec<String>,
    pub notices: Vec<Notice>,
    /// Why a service gave nothing, and what became of the other's data.
    pub failure: Option<Error>,
}

/// One service's part in it.
struct Part {
    service: &'static str,
    import: Option<Import>,
    notices: Vec<Notice>,
}

impl Part {
    fn of(service: &'static str, fetched: Result<(Received, Vec<&str>)>) -> Result<Self> {
        let convert = |(received, empty): (Received, Vec<&str>)| {
            let (import, mut notices) =
                received.finish()?.map_or((None, Vec::new()), |converted| {
                    (Some(converted.import), converted.dropped)
                });
            // They are of any country, and seldom the user's.
            notices.iter_mut().for_each(|notice| notice.warning = false);
            let empty = text::list(empty, "and");
            notices.extend(
                (!empty.is_empty())
                    .then(|| Notice::note(format!("The {service} has no figures for {empty}."))),
            );
            Ok(Self { service, import: import.filter(|import| !import.is_empty()), notices })
        };
        fetched.and_then(convert).map_err(|error: Error| {
            Error::input(format!("the {service}'s service failed: {error}"))
        })
    }

    fn in_words(&self) -> Option<String> {
        let import = self.import.as_ref()?;
        let countries = import.countries();
        let countries =
            if countries == 1 { "1 country".into() } else { format!("{countries} countries") };
        Some(format!("{}: {} series, for {countries}.", self.service, import.indicators().len()))
    }
}

/// The time, or the first second after it that names no snapshot.
fn new_name(now: Timestamp, kept: Imports) -> String {
    let names =
        (0..).filter_map(|seconds| now.checked_add(SignedDuration::from_secs(seconds)).ok());
    names
        .map(|time| time.strftime("%Y-%m-%d-%H%M%S").to_string())
        .find(|name| kept.snapshot(name).is_none())
        .unwrap_or_default()
}

/// The IMF is asked only about `countries`. It fails only if it is cancelled.
pub fn update(
    services: &Services,
    countries: &[&'static Country],
    kept: Imports,
    job: &Job,
) -> Result<Update> {
    let (client, now) = (Client::new(services.patience, job), Timestamp::now());
    let this_year = jiff::tz::Offset::UTC.to_datetime(now).year().into();
    let of_bank =
        Part::of("World Bank", world_bank::fetch(&client, &services.world_bank, this_year));
    let of_imf = (!countries.is_empty())
        .then(|| Part::of("IMF", imf::fetch(&client, &services.imf, countries)));
    job.carry_on()?;

    let outcomes = || std::iter::once(&of_bank).chain(&of_imf);
    let fresh =
        [of_imf.as_ref(), Some(&of_bank)].map(|outcome| outcome?.as_ref().ok()?.import.as_ref());
    let previous = kept.snapshots.iter().copied().find(|snapshot| snapshot.damage().is_none());
    let snapshot = fresh
        .iter()
        .any(Option::is_some)
        .then(|| Snapshot::new(new_name(now, kept), fresh, previous));

    let failures: Vec<String> =
        outcomes().filter_map(|outcome| Some(outcome.as_ref().err()?.to_string())).collect();
    let fate = match outcomes().flatten().find(|part| part.import.is_some()) {
        Some(part) => {
            format!("The {}'s data were kept, and earlier data stay as they were", part.service)
        }
        None => "Earlier data stay as they were".into(),
    };
    Ok(Update {
        snapshot,
        account: outcomes().flatten().filter_map(Part::in_words).collect(),
        notices: outcomes().flatten().flat_map(|part| part.notices.clone()).collect(),
        failure: (!failures.is_empty())
            .then(|| Error::input(format!("{}. {fate}", failures.join("; and ")))),
    })
}
