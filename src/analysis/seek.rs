//! The value of an input that meets a goal.

use super::parallel::each;
use super::varied_input::VariedInput;
use super::{Answer, BaseRun, Metric, Picture};
use crate::chart::{Chart, Line, Role, Scatter};
use crate::data::IncomeGroup;
use crate::error::{Error, Result};
use crate::inputs::{Shape, Value};
use crate::notice::Notice;
use crate::results::Threshold;
use crate::sheet::{Cell, Sheet};
use crate::text;
use crate::units::{Unit, rounded};
use crate::years::YearPath;

/// The combinations of two inputs are traced at so many values of the first.
const POINTS: usize = 13;

/// A level of the varied input, and by how much it overshoots the goal.
#[derive(Clone, Copy)]
struct Trial {
    level: f64,
    miss: f64,
}

struct Search<'a> {
    /// `None` where the model has no solution.
    miss: &'a (dyn Fn(f64) -> Option<f64> + Sync),
    tolerance: f64,
    trials: Vec<Trial>,
}

impl Search<'_> {
    fn attempt(&mut self, level: f64) -> Option<Trial> {
        let trial = Trial { level, miss: (self.miss)(level)? };
        self.trials.push(trial);
        Some(trial)
    }

    fn best(&self) -> Option<Trial> {
        self.trials.iter().copied().min_by(|a, b| a.miss.abs().total_cmp(&b.miss.abs()))
    }

    /// Whether there are trials on both sides of the goal.
    fn has_passed(&self) -> bool {
        self.trials.iter().any(|trial| trial.miss >= 0.0)
            && self.trials.iter().any(|trial| trial.miss <= 0.0)
    }

    fn is_met(&self) -> bool {
        self.best().is_some_and(|best| best.miss.abs() <= self.tolerance)
    }

    /// Walks toward `end` in growing strides until the goal is passed. Where the model fails, it
    /// closes in on the last level that solves.
    fn walk(&mut self, mut last: Trial, mut end: f64, mut stride: f64) {
        const MOST_FAILURES: usize = 12;
        let mut failures = 0;
        for _ in 0..60 {
            if self.is_met() || last.level == end || failures == MOST_FAILURES {
                return;
            }
            let distance = end - last.level;
            let level = match failures {
                0 if stride >= distance.abs() => end,
                0 => last.level + stride.copysign(distance),
                _ => last.level + distance / 2.0,
            };
            match self.attempt(level) {
                Some(next) if next.miss * last.miss <= 0.0 => return self.close_in(last, next),
                Some(next) => (last, stride) = (next, 2.0 * stride),
                None => (end, failures) = (level, failures + 1),
            }
        }
    }

    /// The Illinois method, between two trials on either side of the goal.
    fn close_in(&mut self, mut old: Trial, mut new: Trial) {
        for _ in 0..80 {
            let level = new.level - new.miss * (new.level - old.level) / (new.miss - old.miss);
            let Some(next) =
                (!self.is_met() && level != new.level).then(|| self.attempt(level)).flatten()
            else {
                return;
            };
            old = if next.miss * new.miss < 0.0 {
                new
            } else {
                Trial { miss: old.miss / 2.0, ..old }
            };
            new = next;
        }
    }

    /// Where the series turns back between two trials, homes in on the turn.
    fn climb(&mut self) {
        for _ in 0..30 {
            self.trials.sort_by(|a, b| a.level.total_cmp(&b.level));
            let turns = |three: &&[Trial]| {
                self.best().is_some_and(|best| best.level == three[1].level)
                    && three[0].miss != three[1].miss
            };
            let Some(&[left, best, right]) =
                self.trials.windows(3).find(turns).filter(|_| !self.is_met())
            else {
                return;
            };
            let wider =
                if best.level - left.level > right.level - best.level { left } else { right };
            match self.attempt(best.level + 0.382 * (wider.level - best.level)) {
                Some(next) if next.miss * best.miss <= 0.0 => return self.close_in(best, next),
                Some(_) => {}
                None => return,
            }
        }
    }
}

/// The level that comes nearest to `goal`, with `fixed` also changed, and whether it meets it.
fn search(
    base: &BaseRun,
    varied: &VariedInput,
    metric: &Metric,
    goal: f64,
    fixed: &[(&str, Value)],
) -> Option<(Trial, bool)> {
    let miss =
        |level| Some(base.measure(metric, &[fixed, &[varied.at(level)]].concat()).ok()? - goal);
    let mut search =
        Search { miss: &miss, tolerance: 1e-9 * (goal.abs() + 0.1), trials: Vec::new() };
    let ((low, high), stride) = (varied.shift.range(), varied.stride());
    let nearby = [0.0, 1.0, -1.0, 4.0, -4.0]
        .map(|strides| (varied.shift.level + strides * stride).clamp(low, high));
    let start = nearby.into_iter().find_map(|level| search.attempt(level))?;
    let above = search.attempt((start.level + stride / 10.0).min(high));
    let upward = above.is_some_and(|above| (above.miss - start.miss) * start.miss < 0.0);
    for end in if upward { [high, low] } else { [low, high] } {
        search.walk(start, end, stride);
    }
    search.climb();
    // A count moves the result in steps, so the nearest one stands for a goal between two of them.
    if varied.input.is_whole {
        return search
            .best()
            .map(|best| (Trial { level: best.level.round(), ..best }, search.has_passed()));
    }
    // A solver's own tolerance can keep it a little further off than was aimed for.
    search.best().map(|best| (best, best.miss.abs() <= 1e3 * search.tolerance))
}

pub fn seek(
    base: &BaseRun,
    keys: &[String],
    shape: Shape,
    metric: &Metric,
    goal: f64,
) -> Result<Answer> {
    let all_varied: Vec<VariedInput> =
        keys.iter().map(|key| VariedInput::find(base, key, shape)).collect::<Result<_>>()?;
    let aim = match metric.series.decided_by {
        Some(income) => Aim::of_group(base, metric, income, goal)?,
        None => Aim { metric: metric.clone(), value: goal, group: None },
    };
    match &all_varied[..] {
        [varied] => one(base, varied, &aim),
        [first, second] if first.key != second.key => two(base, [first, second], &aim),
        _ => Err(Error::input("vary one input, or two different ones")),
    }
}

/// What is sought.
struct Aim {
    metric: Metric,
    value: f64,
    /// The income group that the value is the threshold of.
    group: Option<IncomeGroup>,
}

impl Aim {
    /// A group is a whole range of incomes, so the least that gets there aims a cent past its threshold.
    fn of_group(base: &BaseRun, metric: &Metric, income: &str, number: f64) -> Result<Self> {
        let is_it = |threshold: &&Threshold| {
            threshold.series == income && threshold.group.number() == number
        };
        let threshold = base.results.thresholds.iter().find(is_it);
        let threshold = threshold.ok_or_else(|| {
            Error::input("the income group to reach is lower-middle, upper-middle or high")
        })?;
        let metric = Metric { series: base.results.find_series(income)?, ..metric.clone() };
        if let Some((year, _)) =
            metric.points(&base.results).first().filter(|(_, income)| *income > threshold.value)
        {
            return Err(Error::input(format!(
                "it has already reached {} in {year}; aim for a higher group",
                threshold.group.name()
            )));
        }
        Ok(Self { metric, value: threshold.value + 0.01, group: Some(threshold.group) })
    }

    fn in_words(&self) -> String {
        let value = self.metric.series.unit.say(self.value);
        self.group.map_or(value.clone(), |group| format!("{value}, the least for {}", group.name()))
    }
}

/// "24.37%", or for a path "going from 16.4 to 24.4%"; and before it, what joins that to a label.
fn in_words(varied: &VariedInput, value: &Value, span: (i32, i32)) -> (&'static str, String) {
    let unit = varied.input.unit;
    let (joint, decimals) =
        if varied.input.is_whole { (" set to ", 0) } else { (" of ", unit.decimals.max(2)) };
    match (value, varied.input.show(value, span)) {
        (Value::Number(number), _) => (joint, Unit { decimals, ..unit }.say(*number)),
        (_, path) if path.contains('→') => {
            let by = match value.path().as_ref().map(YearPath::knots) {
                Some(&[_, (year, _)]) => format!(" in {year}"),
                _ => String::new(),
            };
            (" ", format!("going from {}{}{by}", path.replace('→', " to "), unit.short))
        }
        (_, level) => (joint, level + unit.short),
    }
}

fn one(base: &BaseRun, varied: &VariedInput, aim: &Aim) -> Result<Answer> {
    let (metric, goal) = (&aim.metric, aim.value);
    let wanted =
        aim.group.map_or(metric.series.unit.say(goal), |group| text::capitalized(group.name()));
    base.job.announce("Seeking", 0.0)?;
    let found = search(base, varied, metric, goal, &[]);
    base.job.carry_on()?;
    let (best, met) = found.ok_or_else(|| {
        Error::no_solution(format!("no value of {} near its own has a solution", varied.key))
    })?;
    let (value, unit, what) =
        (varied.shift.value(best.level), metric.series.unit, base.describe(metric));
    let (results, now) = (base.run(&[(&varied.key, value.clone())])?, metric.read(&base.results)?);

    let say = |value: &Value| in_words(varied, value, base.inputs.span());
    let (label, reached) = (&varied.label, unit.say(goal + best.miss));
    let (joint, words) = say(&value);
    let setting = format!("{label}{joint}{words}");
    let sentence = if met && varied.input.is_whole {
        format!("With {setting}, {what} is {reached}: the nearest to {}.", aim.in_words())
    } else if met {
        format!("{setting} brings {what} to {}.", aim.in_words())
    } else if goal + best.miss == now {
        format!(
            "{wanted} is out of reach: {label} brings {what} no nearer than its present {reached}."
        )
    } else {
        format!("{wanted} is out of reach. The nearest is {reached}, with {setting}.")
    };
    let mut years = metric.points(&base.results).into_iter().filter(|_| aim.group.is_some());
    let sentence = match years.find(|&(year, income)| year <= metric.year && income > goal) {
        Some((year, _)) => format!("As it is, it gets there in {year}. {sentence}"),
        None => sentence,
    };
    let (joint, before) = base.inputs.value(&varied.key).map_or((" ", "not set".into()), say);
    let present = format!("At present, {label}{joint}{before} gives {}.", unit.say(now));
    let cell = match &value {
        Value::Number(number) => Cell::Number(*number),
        path => varied.input.write(path).into(),
    };
    let lines = vec![
        Line::new("with the answer", Role::Main, metric.points(&results)),
        Line::new("as it is", Role::Baseline, metric.points(&base.results)),
        Line::new("goal", Role::Other(0), [(metric.year, goal)]),
    ];
    Ok(Answer {
        title: format!("Seek: {what}"),
        sentences: vec![sentence, present],
        sheet: Sheet::new(["key", "value"], [vec![varied.key.as_str().into(), cell]]),
        picture: Picture::Lines(Chart::new(base.name(metric), unit, lines)),
        notices: results.notices,
        edit: Some((varied.key.clone(), varied.shift.value(rounded(best.level, 7)))),
        falls_short: !met,
        ..Answer::default()
    })
}

/// The first input runs from a little short of where it is to a little past where it would meet
/// the goal alone, and the second is sought at each step.
fn two(base: &BaseRun, [first, second]: [&VariedInput; 2], aim: &Aim) -> Result<Answer> {
    let (metric, goal) = (&aim.metric, aim.value);
    let alone =
        search(base, first, metric, goal, &[]).map_or(first.shift.level, |(best, _)| best.level);
    let margin = ((alone - first.shift.level).abs() / 4.0).max(first.stride() / 2.0);
    let (low, high) = first.shift.range();
    let (from, to) = (
        (first.shift.level.min(alone) - margin).max(low),
        (first.shift.level.max(alone) + margin).min(high),
    );
    let mut levels: Vec<f64> = (0..POINTS)
        .map(|step| {
            first.usable(rounded(from + (to - from) * step as f64 / (POINTS - 1) as f64, 6))
        })
        .collect();
    levels.dedup();
    let partner = |&level: &f64| {
        let (best, _) =
            search(base, second, metric, goal, &[first.at(level)]).filter(|found| found.1)?;
        Some((level, best.level))
    };
    let points: Vec<(f64, f64)> =
        each(&levels, &base.job, "Seeking", partner)?.into_iter().flatten().collect();
    let (what, goal) = (base.describe(metric), aim.in_words());
    let sentence = match points.len() {
        0 => format!(
            "No combination tried of {} and {} brings {what} to {goal}.",
            first.label, second.label
        ),
        _ if second.input.is_whole => {
            format!(
                "Each of these combinations brings {what} as near to {goal} as whole numbers can."
            )
        }
        _ => format!("Each of these combinations brings {what} to {goal}."),
    };
    let mut answer = Answer {
        title: format!("Seek: {what}"),
        sentences: vec![sentence],
        sheet: Sheet::new(
            [&first.key, &second.key],
            points.iter().map(|&(a, b)| vec![Cell::Number(a), Cell::Number(b)]),
        ),
        falls_short: points.is_empty(),
        ..Answer::default()
    };
    if (1..levels.len()).contains(&points.len()) {
        let (missed, tried) = (levels.len() - points.len(), levels.len());
        answer.notices.push(Notice::warning(format!(
            "At {missed} of the {tried} values tried of {}, no value of {} meets the goal.",
            first.label, second.label
        )));
    }
    answer.picture = Picture::Points(Scatter {
        axes: [first.title(), second.title()],
        points,
        named: vec![("now".into(), (first.shift.level, second.shift.level))],
        has_diagonal: false,
        is_count: [first, second].map(|varied| varied.input.is_whole),
    });
    Ok(answer)
}
