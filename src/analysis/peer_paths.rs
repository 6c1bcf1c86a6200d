//! The peers' paths beside a country's: by the calendar, or from the year of equal income.

use super::{Answer, BaseRun, Metric, Picture, peer_choice};
use crate::chart::{Chart, Line, Role};
use crate::data::{Facts, Indicator, Peer};
use crate::error::{Error, Result};
use crate::notice::Notice;
use crate::sheet::{Cell, Sheet};
use crate::text;

/// How far back the calendar goes.
const YEARS_BACK: i32 = 33;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Alignment {
    Calendar,
    EqualIncome,
}

/// A peer's line, and what is added to its years to draw it.
struct Path {
    peer: Peer,
    shift: i32,
    line: Line,
}

fn path(
    peer: Peer,
    own: Facts,
    indicator: Indicator,
    alignment: Alignment,
    last: i32,
) -> Option<Path> {
    let (facts, name) = (peer.facts(own), &peer.country.name);
    let (name, shift, (since, until)) = match alignment {
        Alignment::Calendar => {
            (peer.name(), 0, peer.years.unwrap_or((own.year - YEARS_BACK, own.year)))
        }
        Alignment::EqualIncome => {
            let (_, income) = own.history(Indicator::GdpPerCapita)?.nearest(own.year)?;
            let then = peer_choice::year_of_income(facts, income)?;
            (format!("{name} from {then}"), own.year - then, (then, own.year))
        }
    };
    let (history, _) = facts.measured(indicator)?;
    let points = history
        .within(since..=until.min(own.year).min(last - shift))
        .iter()
        .map(|&(year, value)| (year + shift, value));
    Some(Path { peer, shift, line: Line::new(name, Role::Other(0), points) })
        .filter(|path| !path.line.points.is_empty())
}

pub fn peer_paths(
    base: &BaseRun,
    metric: &Metric,
    own: Facts,
    chosen: Option<&[Peer]>,
    alignment: Alignment,
) -> Result<Answer> {
    let (series, name) = (metric.series, &own.country.name);
    let indicator = series.history.ok_or_else(|| {
        Error::input(format!(
            "the data have no past for {}; choose another series (v in the dashboard)",
            series.label
        ))
    })?;
    let peers = peer_choice::in_force(chosen, own)?;
    let mut paths: Vec<Path> = peers
        .iter()
        .filter_map(|&peer| path(peer, own, indicator, alignment, base.results.last_year))
        .collect();
    // Each peer keeps its mark from one view to the next.
    paths.iter_mut().for_each(|path| {
        path.line.role = Role::Other(peers.iter().position(|peer| *peer == path.peer).unwrap_or(0))
    });

    let past = own.measured(indicator).filter(|_| alignment == Alignment::Calendar);
    let past = past.map(|(history, _)| history.within(own.year - YEARS_BACK..=own.year).to_vec());
    let own_lines = [
        Line::new(name, Role::Main, metric.points(&base.results)),
        Line::new("its past", Role::History, past.unwrap_or_default()),
    ];
    let rows = |code: &str, line: &Line, shift: i32| -> Vec<Vec<Cell>> {
        line.points
            .iter()
            .map(|&(year, value)| {
                vec![code.into(), year.into(), (year - shift).into(), Cell::Number(value)]
            })
            .collect()
    };
    let own_past = Line {
        points: own_lines[1]
            .points
            .iter()
            .copied()
            .filter(|point| own_lines[0].at(point.0).is_none())
            .collect(),
        ..own_lines[1].clone()
    };
    let of_own =
        [&own_past, &own_lines[0]].into_iter().flat_map(|line| rows(&own.country.iso3, line, 0));
    let of_peers =
        paths.iter().flat_map(|path| rows(&path.peer.country.iso3, &path.line, path.shift));
    let sheet = Sheet::new(["region", "year", "own_year", "value"], of_own.chain(of_peers));

    let (title, sentence, lack) = match alignment {
        Alignment::Calendar => (
            "and its peers",
            format!("{name}: its past and projection, beside its peers' past."),
            "no such data",
        ),
        Alignment::EqualIncome => (
            "and its peers, from equal income",
            format!(
                "Each peer starts in the year when it had the income of {name} in {}.",
                own.year
            ),
            "no year of equal income, or no data since",
        ),
    };
    let left_out = peers.iter().filter(|peer| paths.iter().all(|path| path.peer != **peer));
    let left_out = text::list(left_out.map(|peer| &peer.country.name), "and");
    let lines = own_lines.into_iter().chain(paths.into_iter().map(|path| path.line)).collect();
    Ok(Answer {
        title: format!("{name} {title}: {}", base.results.title(series)),
        sentences: vec![sentence],
        sheet,
        picture: Picture::Lines(Chart {
            is_of_pairs: true,
            ..Chart::new(base.name(metric), series.unit, lines)
        }),
        notices: (!left_out.is_empty())
            .then(|| Notice::note(format!("Left out, with {lack}: {left_out}.")))
            .into_iter()
            .collect(),
        ..Answer::default()
    })
}
