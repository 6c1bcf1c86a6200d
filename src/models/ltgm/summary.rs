//! The result in words, and what else a reader of it should know.

use super::choices::Question;
use super::policy;
use crate::data::{IncomeGroup, Indicator, PovertyLine, Source};
use crate::inputs::{Inputs, Mark};
use crate::models::Outcome;
use crate::notice::Notice;
use crate::results::{Results, Threshold, Track, sooner_or_later, versus, visible_gap};
use crate::text;
use crate::units::Unit;

/// Few countries have invested more than half of GDP for long. This is what rounds to more.
const RARE_INVESTMENT: f64 = 50.05;
/// Few have owed more than this percentage of GDP.
const RARE_DEBT: f64 = 200.0;

pub fn sentences(outcome: &Outcome) -> Vec<String> {
    let need = (outcome.results.lead == "investment").then(|| investment(outcome)).flatten();
    let measure = outcome.results.qualified("Poverty", "poverty");
    let poverty = outcome.ending("poverty").map(|ending| format!("{measure} is {ending}."));
    let (clauses, mut income) = (policy::summary::clauses(outcome), income(outcome));
    let lead = match need {
        _ if clauses.is_empty() => need,
        Some(need) => Some(format!("{need} {}.", text::capitalized(&clauses.join("; ")))),
        None => {
            income = None;
            last_income(outcome).map(|income| format!("{income}; {}.", clauses.join("; ")))
        }
    };
    [lead, income, income_group(outcome), poverty].into_iter().flatten().collect()
}

/// "Income is 6.1% higher in 2050, at $13,420", to lead the policy blocks' clauses.
fn last_income(outcome: &Outcome) -> Option<String> {
    let (year, income) = outcome.track("gdp_per_capita").last()?;
    let baseline = outcome.baseline_track("gdp_per_capita").at(year);
    let level = Unit::DOLLARS.say(income);
    Some(match visible_gap(Unit::DOLLARS, income, baseline) {
        Some(gap) => {
            let side = if gap.starts_with('+') { "higher" } else { "lower" };
            format!("Income is {} {side} in {year}, at {level}", gap.trim_start_matches(['+', '-']))
        }
        None => format!("Income is {level} in {year}"),
    })
}

fn investment(outcome: &Outcome) -> Option<String> {
    let track = outcome.track("investment");
    let ((from, first), (to, last)) = (track.first()?, track.last()?);
    let (peak_year, peak) = track.points().max_by(|a, b| a.1.total_cmp(&b.1))?;
    let say = |share| Unit::OF_GDP.say(share);
    let has_peak = peak > first.max(last) + 1.0;
    let later = if has_peak {
        format!(", peaking at {} in {peak_year}", say(peak))
    } else {
        format!(" and {} in {to}", say(last))
    };
    let baseline = outcome
        .baseline_track("investment")
        .at(to)
        .filter(|&share| share > last + 1.0 && !has_peak);
    let less = baseline.map(|share| format!(" That is less than the baseline's {}.", say(share)));
    Some(format!(
        "The target needs investment of {} of GDP in {from}{later}.{}",
        say(first),
        less.unwrap_or_default()
    ))
}

fn income(outcome: &Outcome) -> Option<String> {
    let (own, baseline) =
        (outcome.track("gdp_per_capita"), outcome.baseline_track("gdp_per_capita"));
    let ((_, first), (year, last)) = (own.first()?, own.last()?);
    let level = format!("{} in {year}", Unit::DOLLARS.say(last));
    let gap = versus(Unit::DOLLARS, last, baseline.at(year));
    let change = 100.0 * (last / first - 1.0);
    Some(match own.year_multiplied(2.0) {
        Some(doubled) => {
            let timing = sooner_or_later(doubled, baseline.year_multiplied(2.0));
            format!("Income doubles by {doubled}{timing}: {level}{gap}.")
        }
        None if change < 0.0 => format!("Income per person falls {:.0}% to {level}{gap}.", -change),
        None => format!("Income per person rises {change:.0}% to {level}{gap}."),
    })
}

fn income_group(outcome: &Outcome) -> Option<String> {
    let moves = group_changes(outcome.track("income_group"));
    let (year, change) = moves.first()?;
    Some(outcome.results.qualified(&format!("It {change} in about {year}"), "income_group") + ".")
}

/// Each year in which the income group changes, and how.
fn group_changes(groups: Track) -> Vec<(i32, String)> {
    let group = |(year, number)| Some((year, IncomeGroup::of_number(number)?));
    let groups: Vec<_> = groups.points().filter_map(group).collect();
    let changes = groups.windows(2).filter(|pair| pair[0].1 != pair[1].1);
    let words = |pair: &[(i32, IncomeGroup)]| {
        let verb = if pair[1].1 > pair[0].1 { "reaches" } else { "falls to" };
        (pair[1].0, format!("{verb} {}", pair[1].1.name()))
    };
    changes.map(words).collect()
}

/// What some series measure in this run.
pub fn qualifiers(inputs: &Inputs) -> Vec<(&'static str, String)> {
    let gni = inputs.entry("gni_per_capita").and_then(|entry| entry.found.as_ref());
    let is_held = gni.is_some_and(|gni| matches!(gni.source, Source::Held { .. }));
    let held = is_held.then(|| ("income_group", "if its GNI is at its group's limit".into()));
    let poverty = ["poverty", "poor"].map(|series| Some((series, poverty_measure(inputs)?)));
    let private =
        inputs.holds(policy::inputs::SPLIT).then(|| ("driver_investment", "private".into()));
    poverty.into_iter().chain([held, private]).flatten().collect()
}

/// GNI grows with GDP per capita, so a threshold of the one is also one of the other.
pub fn thresholds(results: &Results, inputs: &Inputs) -> Vec<Threshold> {
    let start = |series| results.track(0, series).at(results.first_year);
    let limits = inputs.data.vintage.income_limits.thresholds();
    let on = |series| {
        let scale = start(series)? / start("gni_per_capita")?;
        Some(limits.map(|(group, dollars)| Threshold { series, group, value: dollars * scale }))
    };
    ["gdp_per_capita", "gni_per_capita"].into_iter().filter_map(on).flatten().collect()
}

fn before_the_data(inputs: &Inputs) -> Option<Notice> {
    let income = inputs.entry("gdp_per_capita")?.found.as_ref()?;
    let year = income.source.year().filter(|&year| year > inputs.first_year())?;
    Some(Notice::warning(format!(
        "The data on GDP start in {year}, whose income stands in for {}'s.",
        inputs.first_year()
    )))
}

/// The poverty line and the survey's year, as far as they are known.
fn poverty_measure(inputs: &Inputs) -> Option<String> {
    let rate = inputs.entry("poverty_rate")?.found.as_ref()?;
    let line = match (inputs.text("poverty_line"), rate.source.poverty_line()) {
        ("", _) => None,
        (label, Some(line @ PovertyLine::National)) if label == line.to_string() => {
            Some(format!("{label} line"))
        }
        (label, _) => Some(label.into()),
    };
    let survey = rate.source.year().map(|year| format!("{year} survey"));
    let parts: Vec<String> = line.into_iter().chain(survey).collect();
    (!parts.is_empty()).then(|| parts.join(", "))
}

fn about_poverty(inputs: &Inputs) -> Option<Notice> {
    let (measure, rate) = (poverty_measure(inputs)?, inputs.entry("poverty_rate")?.found.as_ref()?);
    let start = match rate.source {
        Source::Derived { .. }
            if rate.source.provenance().is_some_and(|of| of.update.is_some()) =>
        {
            "the published rate, moved to the first year with income"
        }
        Source::Derived { .. } => "an estimate, which may differ from the published rate",
        Source::Figure { .. } => "the published rate",
        _ => return None,
    };
    Some(Notice::note(format!("Poverty ({measure}) starts from {start}.")))
}

/// Why there is no poverty figure, and how to get one.
fn without_poverty(inputs: &Inputs) -> Option<Notice> {
    let facts = inputs.facts().filter(|_| inputs.value("poverty_rate").is_none())?;
    let has = |indicator| facts.history(indicator).is_some();
    let (lacks, remedy) = match (has(Indicator::SurveyMedian), has(Indicator::Poverty)) {
        (true, _) => (
            "no rate at the national line",
            "Set poverty_at to dollars a day, or give poverty_rate",
        ),
        (false, true) => (
            "no comparable survey",
            "Set poverty_at to national for the country's own line, or give poverty_rate",
        ),
        (false, false) => ("no survey", "Give poverty_rate if you have one"),
    };
    let name = &facts.country.name;
    Some(Notice::note(format!("Poverty is not shown: the data have {lacks} for {name}. {remedy}.")))
}

pub fn notices(results: &Results, inputs: &Inputs) -> Vec<Notice> {
    let outcome = Outcome { results, region: 0, baseline: None };
    let first_when = |series: &str, holds: &dyn Fn(f64) -> bool| {
        outcome.track(series).points().find(|&(_, value)| holds(value)).map(|(year, _)| year)
    };
    let mut notices = Vec::from_iter(before_the_data(inputs));

    let worked_out = !inputs.holds(Question::GrowthFromInvestment.chosen());
    if let Some(year) = first_when("investment", &|share| worked_out && share > RARE_INVESTMENT) {
        let text = format!("Investment is over half of GDP in {year}; few countries keep that up.");
        notices.push(Notice::warning(text));
    }
    if let Some(year) = first_when("debt", &|debt| debt > RARE_DEBT) {
        let text =
            format!("External debt passes twice GDP in {year}; check the current account and FDI.");
        notices.push(Notice::warning(text));
    }
    let by_elasticity = inputs.value("poverty_elasticity").is_some();
    for bound in [0.0, 100.0] {
        let reached = first_when("poverty", &|rate| by_elasticity && rate == bound);
        if let Some(year) = reached.filter(|&year| year > results.first_year) {
            notices.push(Notice::warning(format!("Poverty is held at {bound}% in {year}.")));
        }
    }

    notices.extend(without_poverty(inputs).or_else(|| about_poverty(inputs)));

    let stand_in = inputs.entry("gni_per_capita").is_some_and(|e| *e.mark() == Mark::Filled);
    let basis = if stand_in { ", with GDP per capita in US$ standing in for GNI" } else { "" };
    for (year, change) in group_changes(outcome.track("income_group")) {
        notices.push(Notice::note(format!("The country {change} in {year}{basis}.")));
    }
    notices
}
