//! Which inputs matter most, and what happens over a range of one or two.

use super::{
    Answer, Picture, Span, Subject, Target,
    lever::{Lever, Shape},
    subject::each,
};
use crate::{
    error::{Error, Result},
    table::{Cell, Sheet},
    units::rounded,
};

const MOST_POINTS: usize = 10_000;

/// An input and the values to try: `KEY`, `KEY=FROM:TO:COUNT` or `KEY=A,B,C`.
#[derive(Clone)]
pub struct Axis {
    pub key: String,
    /// If empty, a few around its own.
    pub levels: Vec<f64>,
}

impl std::str::FromStr for Axis {
    type Err = Error;

    fn from_str(typed: &str) -> Result<Self> {
        let Some((key, values)) = typed.split_once('=') else {
            return Ok(Self { key: typed.into(), levels: Vec::new() });
        };
        let number =
            |typed: &str| typed.trim().parse().ok().filter(|number: &f64| number.is_finite());
        let numbers: Option<Vec<f64>> = values.split([':', ',']).map(number).collect();
        let between = |from: f64, to: f64, count: f64| {
            (0..count as u32)
                .map(|step| rounded(from + (to - from) * f64::from(step) / (count - 1.0), 10))
                .collect()
        };
        let levels = match (values.contains(':'), numbers.as_deref()) {
            (false, Some(listed)) => listed.to_vec(),
            (true, Some(&[from, to])) => between(from, to, 7.0),
            (true, Some(&[.., count])) if count > MOST_POINTS as f64 => return Err(too_many()),
            (true, Some(&[from, to, count])) if count >= 2.0 && count.fract() == 0.0 => {
                between(from, to, count)
            }
            _ => {
                return Err(Error::input(
                    "write KEY=FROM:TO:COUNT or KEY=A,B,C, as in investment=15:35:5",
                ));
            }
        };
        Ok(Self { key: key.trim().into(), levels })
    }
}

fn too_many() -> Error {
    Error::input(format!("the limit is {MOST_POINTS} points in a sweep"))
}

pub fn sweep(subject: &Subject, axes: &[Axis], shape: Shape, target: &Target) -> Result<Answer> {
    match axes {
        [] => tornado(subject, target),
        [_] => grid(subject, axes, shape, target),
        [first, second] if first.key != second.key => grid(subject, axes, shape, target),
        _ => Err(Error::input("vary one input, or two different ones")),
    }
}

fn tornado(subject: &Subject, target: &Target) -> Result<Answer> {
    let (spreads, span) = (subject.scenario.all_spreads(), subject.inputs.span());
    let entries = &subject.inputs.entries;
    // Apart from its heading, a label may not say which input it is.
    let lever = |entry: &crate::inputs::Entry| {
        let (mut lever, shared) = (
            Lever::of(entry, span, Shape::Kept)?,
            entries.iter().filter(|other| other.label == entry.label).count() > 1,
        );
        if shared || entry.input.unit.name.is_empty() {
            lever.label = format!("{} ({})", entry.label, entry.group);
        }
        Some(lever)
    };
    let levers: Vec<Lever> = entries.iter().filter_map(lever).collect();
    let ends = |lever: &Lever| {
        let (low, high) = lever.range();
        let ends = match spreads.get(&lever.key) {
            Some(spread) => [0.1, 0.9].map(|chance| spread.quantile(lever.level, chance)),
            None => [-1.0, 1.0].map(|side| lever.level + side * lever.stride()),
        };
        ends.map(|level| level.clamp(low, high))
            .map(|level| (level, subject.measure(target, &[lever.at(level)]).ok()))
    };
    let (unit, now) = (target.series.unit, target.read(&subject.results)?);
    let mut tried: Vec<_> =
        levers.iter().zip(each(&levers, &subject.job, "Sweeping", ends)?).collect();
    let failed: Vec<&str> = tried
        .iter()
        .flat_map(|(lever, ends)| ends.iter().filter(|end| end.1.is_none()).map(|_| &*lever.key))
        .collect();
    let swing = |ends: &[(f64, Option<f64>); 2]| {
        ends.iter().map(|end| (end.1.unwrap_or(now) - now).abs()).sum::<f64>()
    };
    tried.sort_by(|a, b| swing(&b.1).total_cmp(&swing(&a.1)));

    let result = |value| Cell::shown(value, |value| unit.show(value));
    let row = |(lever, [low, high]): &(&Lever, [(f64, Option<f64>); 2])| {
        let level = |level| Cell::Shown(level, lever.input.unit.show(level));
        vec![lever.key.as_str().into(), level(low.0), level(high.0), result(low.1), result(high.1)]
    };
    let matter: Vec<_> =
        tried.iter().filter(|(_, ends)| swing(ends) > 1e-6 * (now.abs() + 0.1)).collect();
    let bar = |(lever, ends): &&(&Lever, [(f64, Option<f64>); 2])| {
        let spans = ends
            .iter()
            .zip(['-', '+'])
            .filter_map(|(end, glyph)| Some(Span { from: now, to: end.1?, glyph }));
        let label = format!(
            "{} {}→{}",
            lever.label,
            lever.input.unit.show(ends[0].0),
            lever.input.unit.show(ends[1].0)
        );
        (
            label,
            spans.collect(),
            format!("{}→{}", result(ends[0].1).for_reading(), result(ends[1].1).for_reading()),
        )
    };
    let what = subject.describe(target);
    let finding = match matter.first() {
        Some((lever, _)) => {
            format!("{what}, now {}, moves most with {}.", unit.say(now), lever.label)
        }
        None => format!("No input moves {what}."),
    };
    let method = "Each input moves five arrow-key steps either way, or over 80% of its uncertainty if that is given.";
    let mut answer = Answer {
        title: format!("Sweep: {what}"),
        sentences: vec![finding, method.into()],
        sheet: Sheet::new(["key", "low", "high", "at_low", "at_high"], tried.iter().map(row)),
        picture: Picture::Bars {
            rows: matter.iter().map(bar).collect(),
            legend: "- input low  + input high".into(),
        },
        ..Answer::default()
    };
    answer.count_failures(
        failed.len(),
        2 * tried.len(),
        "runs",
        failed.first().map(|key| format!("with {key} moved")),
    );
    Ok(answer)
}

/// The axis' own values, or else seven round ones about the lever's.
fn levels(axis: &Axis, lever: &Lever) -> Result<Vec<f64>> {
    if !axis.levels.is_empty() {
        let checked = |level: &f64| {
            lever.input.parse_number(&level.to_string()).or_else(|error| {
                // Between 0 and 2, a half is no fraction typed by mistake.
                let within = (lever.input.min..=lever.input.max).contains(level);
                (within && axis.levels.iter().any(|other| *other > 1.0))
                    .then_some(*level)
                    .ok_or(error.at(&lever.key))
            })
        };
        return axis.levels.iter().map(checked).collect();
    }
    let ((low, high), stride) = (lever.range(), lever.stride());
    let around = (-3..=3)
        .map(|step| rounded(((lever.level / stride).round() + f64::from(step)) * stride, 8));
    Ok(around.filter(|level| (low..=high).contains(level)).collect())
}

fn grid(subject: &Subject, axes: &[Axis], shape: Shape, target: &Target) -> Result<Answer> {
    let levers: Vec<Lever> =
        axes.iter().map(|axis| Lever::find(subject, &axis.key, shape)).collect::<Result<_>>()?;
    let levels: Vec<Vec<f64>> =
        axes.iter().zip(&levers).map(|(axis, lever)| levels(axis, lever)).collect::<Result<_>>()?;
    if levels.iter().map(Vec::len).product::<usize>() > MOST_POINTS {
        return Err(too_many());
    }
    let points = levels.iter().fold(vec![Vec::new()], |points: Vec<Vec<f64>>, levels| {
        points
            .iter()
            .flat_map(|point| levels.iter().map(|level| [point, &[*level][..]].concat()))
            .collect()
    });
    let measure = |point: &Vec<f64>| {
        let changes: Vec<_> =
            levers.iter().zip(point).map(|(lever, &level)| lever.at(level)).collect();
        subject.measure(target, &changes)
    };
    let outcomes = each(&points, &subject.job, "Sweeping", measure)?;
    let values: Vec<Option<f64>> = outcomes.iter().map(|outcome| outcome.clone().ok()).collect();

    let (unit, what, now) =
        (target.series.unit, subject.describe(target), target.read(&subject.results)?);
    let result = |value: &Option<f64>| Cell::shown(*value, |value| unit.show(value));
    let row = |(point, value): (&Vec<f64>, _)| {
        point.iter().map(|&level| Cell::Number(level)).chain([result(value)]).collect()
    };
    let axis = |place: usize| {
        (
            levers[place].title(),
            levels[place]
                .iter()
                .map(|&level| levers[place].input.unit.show(level))
                .collect::<Vec<_>>(),
        )
    };
    let picture = match &levels[..] {
        [_, across] => Picture::Heat {
            axes: [axis(0), axis(1)],
            values: values.chunks(across.len().max(1)).map(<[_]>::to_vec).collect(),
            unit,
        },
        _ => {
            let bar = |(label, value): (String, &Option<f64>)| {
                let span =
                    value.map(|to| Span { from: now, to, glyph: if to < now { '-' } else { '+' } });
                (label, span.into_iter().collect(), result(value).for_reading())
            };
            let legend = format!("By {}; bars start from the scenario's own.", levers[0].title());
            Picture::Bars { rows: axis(0).1.into_iter().zip(&values).map(bar).collect(), legend }
        }
    };
    let solved = || values.iter().flatten().copied();
    let range = solved().reduce(f64::min).zip(solved().reduce(f64::max));
    let finding = |(low, high)| {
        format!("{what}, now {}, runs from {} to {}.", unit.say(now), unit.say(low), unit.say(high))
    };
    // An input and a series can share a key.
    let column = format!("{}@{}", target.series.key, target.year);
    let mut answer = Answer {
        title: format!("Sweep: {what}"),
        sentences: range.map(finding).into_iter().collect(),
        sheet: Sheet::new(
            levers.iter().map(|lever| &lever.key).chain([&column]),
            points.iter().zip(&values).map(row),
        ),
        picture,
        ..Answer::default()
    };
    let failure = outcomes.iter().find_map(|outcome| Some(outcome.as_ref().err()?.to_string()));
    answer.count_failures(values.len() - solved().count(), values.len(), "points", failure);
    Ok(answer)
}
