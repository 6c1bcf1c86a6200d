//! Which inputs matter most, and what happens over a range of one or two.

use super::parallel::each;
use super::varied_input::VariedInput;
use super::{Answer, BaseRun, Metric, Picture, Span, SpanKind};
use crate::error::{Error, Result};
use crate::inputs::Shape;
use crate::sheet::{Cell, Sheet};
use crate::units::rounded;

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

pub fn sweep(base: &BaseRun, axes: &[Axis], shape: Shape, metric: &Metric) -> Result<Answer> {
    match axes {
        [] => tornado(base, metric),
        [_] => grid(base, axes, shape, metric),
        [first, second] if first.key != second.key => grid(base, axes, shape, metric),
        _ => Err(Error::input("vary one input, or two different ones")),
    }
}

fn tornado(base: &BaseRun, metric: &Metric) -> Result<Answer> {
    let uncertain = base.scenario.all_uncertain();
    let varied = |entry| VariedInput::of(entry, &base.inputs, Shape::Kept);
    let all_varied: Vec<VariedInput> = base.inputs.entries.iter().filter_map(varied).collect();
    let ends = |varied: &VariedInput| {
        let (low, high) = varied.shift.range();
        let ends = match uncertain.get(&varied.key) {
            Some(distribution) => {
                [0.1, 0.9].map(|chance| distribution.quantile(varied.shift.level, chance))
            }
            None => [-1.0, 1.0].map(|side| varied.shift.level + side * varied.stride()),
        };
        ends.map(|level| varied.usable(level.clamp(low, high)))
            .map(|level| (level, base.measure(metric, &[varied.at(level)]).ok()))
    };
    let (unit, now) = (metric.series.unit, metric.read(&base.results)?);
    let mut tried: Vec<_> =
        all_varied.iter().zip(each(&all_varied, &base.job, "Sweeping", ends)?).collect();
    let failed: Vec<&str> = tried
        .iter()
        .flat_map(|(varied, ends)| ends.iter().filter(|end| end.1.is_none()).map(|_| &*varied.key))
        .collect();
    let swing = |ends: &[(f64, Option<f64>); 2]| {
        ends.iter().map(|end| (end.1.unwrap_or(now) - now).abs()).sum::<f64>()
    };
    tried.sort_by(|a, b| swing(&b.1).total_cmp(&swing(&a.1)));

    let result = |value| Cell::shown(value, |value| unit.show(value));
    let row = |(varied, [low, high]): &(&VariedInput, [(f64, Option<f64>); 2])| {
        let level = |level| Cell::Shown(level, varied.input.unit.show(level));
        vec![varied.key.as_str().into(), level(low.0), level(high.0), result(low.1), result(high.1)]
    };
    let matter: Vec<_> =
        tried.iter().filter(|(_, ends)| swing(ends) > 1e-6 * (now.abs() + 0.1)).collect();
    let bar = |(varied, ends): &&(&VariedInput, [(f64, Option<f64>); 2])| {
        let spans = ends
            .iter()
            .zip([SpanKind::Down, SpanKind::Up])
            .filter_map(|(end, kind)| Some(Span { from: now, to: end.1?, kind }));
        let [low, high] = ends.map(|(level, _)| varied.input.unit.show(level));
        let label = format!("{} {low}→{high}", varied.label);
        (
            label,
            spans.collect(),
            format!("{}→{}", result(ends[0].1).for_reading(), result(ends[1].1).for_reading()),
        )
    };
    let what = base.describe(metric);
    let finding = match matter.first() {
        Some((varied, _)) => {
            format!("{what}, now {}, moves most with {}.", unit.say(now), varied.label)
        }
        None => format!("No input moves {what}."),
    };
    let method = "Each input moves five arrow-key steps either way, or a tenth if it has no fixed step, or over 80% of any uncertainty given.";
    let mut answer = Answer {
        title: format!("Sweep: {what}"),
        sentences: vec![finding, method.into()],
        notices: metric.caution().into_iter().collect(),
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

/// The axis' own values, or else seven round ones about the input's.
fn levels(axis: &Axis, varied: &VariedInput) -> Result<Vec<f64>> {
    if !axis.levels.is_empty() {
        let checked = |level: &f64| {
            varied.input.parse_number(&level.to_string()).or_else(|error| {
                // Between 0 and 2, a half is no fraction typed by mistake.
                let within = (varied.input.min..=varied.input.max).contains(level);
                (within && axis.levels.iter().any(|other| *other > 1.0))
                    .then_some(*level)
                    .ok_or(error.at(&varied.key))
            })
        };
        return axis.levels.iter().map(|level| checked(&varied.input.taken(*level))).collect();
    }
    let ((low, high), stride) = (varied.shift.range(), varied.stride());
    let around = (-3..=3)
        .map(|step| rounded(((varied.shift.level / stride).round() + f64::from(step)) * stride, 8));
    let mut levels: Vec<f64> = around
        .filter(|level| (low..=high).contains(level))
        .map(|level| varied.usable(level))
        .collect();
    levels.dedup();
    Ok(levels)
}

fn grid(base: &BaseRun, axes: &[Axis], shape: Shape, metric: &Metric) -> Result<Answer> {
    let all_varied: Vec<VariedInput> =
        axes.iter().map(|axis| VariedInput::find(base, &axis.key, shape)).collect::<Result<_>>()?;
    let levels: Vec<Vec<f64>> = axes
        .iter()
        .zip(&all_varied)
        .map(|(axis, varied)| levels(axis, varied))
        .collect::<Result<_>>()?;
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
            all_varied.iter().zip(point).map(|(varied, &level)| varied.at(level)).collect();
        base.measure(metric, &changes)
    };
    let outcomes = each(&points, &base.job, "Sweeping", measure)?;
    let values: Vec<Option<f64>> = outcomes.iter().map(|outcome| outcome.clone().ok()).collect();

    let solved = || values.iter().flatten().copied();
    let range = solved().reduce(f64::min).zip(solved().reduce(f64::max));
    let (unit, what, now) = (
        metric.series.unit.telling_apart(range.unwrap_or_default()),
        base.describe(metric),
        metric.read(&base.results)?,
    );
    let result = |value: &Option<f64>| Cell::shown(*value, |value| unit.show(value));
    let row = |(point, value): (&Vec<f64>, _)| {
        point.iter().map(|&level| Cell::Number(level)).chain([result(value)]).collect()
    };
    let axis = |index: usize| {
        (
            all_varied[index].title(),
            levels[index]
                .iter()
                .map(|&level| all_varied[index].input.unit.show(level))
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
                    value.map(|to| Span { from: now, to, kind: SpanKind::of_change(to - now) });
                (label, span.into_iter().collect(), result(value).for_reading())
            };
            let legend =
                format!("By {}; bars start from the scenario's own.", all_varied[0].title());
            Picture::Bars { rows: axis(0).1.into_iter().zip(&values).map(bar).collect(), legend }
        }
    };
    let finding = |(low, high)| {
        format!("{what}, now {}, runs from {} to {}.", unit.say(now), unit.say(low), unit.say(high))
    };
    let meanings = all_varied.iter().filter_map(VariedInput::meaning);
    // An input and a series can share a key.
    let column = format!("{}@{}", metric.series.key, metric.year);
    let mut answer = Answer {
        title: format!("Sweep: {what}"),
        sentences: range.map(finding).into_iter().chain(meanings).collect(),
        notices: metric.caution().into_iter().collect(),
        sheet: Sheet::new(
            all_varied.iter().map(|varied| &varied.key).chain([&column]),
            points.iter().zip(&values).map(row),
        ),
        picture,
        ..Answer::default()
    };
    let failure = outcomes.iter().find_map(|outcome| Some(outcome.as_ref().err()?.to_string()));
    answer.count_failures(values.len() - solved().count(), values.len(), "points", failure);
    Ok(answer)
}
