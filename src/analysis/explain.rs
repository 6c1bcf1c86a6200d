//! Why a scenario differs from its baseline, in one series and year.

use super::split::{Effect, Split, split};
use super::{Answer, BaseRun, Metric, Picture, Span, SpanKind};
use crate::error::Result;
use crate::results::same_number;
use crate::scenario::Scenario;
use crate::sheet::{Cell, Sheet};

pub fn explain(base: &BaseRun, baseline: &Scenario, metric: &Metric) -> Result<Answer> {
    // What a block adds has no value in a baseline without it.
    let has_series = baseline.model.inputs().all(|input| input.switch_for.is_none())
        || baseline.run().is_ok_and(|results| results.declared(metric.series.key).is_some());
    let switched = (!has_series).then(|| baseline.switched_like(&base.scenario, |_| true));
    let baseline = switched.as_ref().unwrap_or(baseline);
    let Split { start, effects, notices } =
        split(baseline, &base.scenario, &|results| Ok(vec![metric.read(results)?]), &base.job)?;
    let mut effects: Vec<(&Effect, f64)> =
        effects.iter().map(|effect| (effect, effect.values[0])).collect();
    effects.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
    let mut answer = waterfall(base, metric, start[0], &effects)?;
    let blocks = if has_series { "" } else { ", with the same blocks switched on" };
    answer.sentences.push(format!("The baseline is {}{blocks}.", baseline.title()));
    Ok(Answer { notices: notices.into_iter().chain(metric.caution()).collect(), ..answer })
}

fn waterfall(
    base: &BaseRun,
    metric: &Metric,
    start: f64,
    effects: &[(&Effect, f64)],
) -> Result<Answer> {
    let (unit, what, end) =
        (metric.series.unit, base.describe(metric), metric.read(&base.results)?);
    let signed = |effect: f64| unit.show_signed(effect);
    let mark = |label: &str, at| {
        (label.into(), vec![Span { from: at, to: at, kind: SpanKind::Mark }], unit.show(at))
    };
    let (mut rows, mut level) = (vec![mark("Baseline", start)], start);
    for (part, effect) in effects {
        let span = Span { from: level, to: level + effect, kind: SpanKind::of_change(*effect) };
        rows.push((part.label.clone(), vec![span], signed(*effect)));
        level += effect;
    }
    rows.push(mark("This scenario", end));
    let share =
        |effect: f64| Some(100.0 * effect / (end - start)).filter(|share| share.is_finite());
    let row = |&(part, effect): &(&Effect, f64)| {
        vec![
            part.key.as_str().into(),
            Cell::shown(Some(effect), signed),
            Cell::shown(share(effect), |share| format!("{share:.0}%")),
        ]
    };
    let sentence = match effects.first() {
        None => "No input differs from the baseline, so there is no gap to explain.".into(),
        Some((_, effect)) if same_number(start, start + effect) => format!(
            "{what} is {} in both: the inputs that differ do not move it. Try another series.",
            unit.say(end)
        ),
        Some((part, effect)) => format!(
            "{what} goes from {} to {}. The largest part, {}, is from {}.",
            unit.say(start),
            unit.say(end),
            signed(*effect),
            part.label
        ),
    };
    Ok(Answer {
        title: format!("Explain: {what}"),
        sentences: vec![sentence],
        sheet: Sheet::new(["key", "contribution", "share"], effects.iter().map(row)),
        picture: Picture::Bars { rows, legend: "+ raises it   - lowers it".into() },
        ..Answer::default()
    })
}
