//! What a reader of the results should know.

use super::benchmark::{Accounts, label};
use super::idle;
use super::outlook::Outlook;
use super::solved::Solved;
use crate::data::Indicator;
use crate::inputs::Inputs;
use crate::notice::Notice;
use crate::results::Results;
use crate::text;

const REVENUE_IS_SAVED: &str = "A tariff can raise the GDP of the region that levies it, and in time its welfare too: \
    the revenue is saved and invested, and builds capital. Any tax would. Set revenue to rebated to see the tariff's own effect.";
const EXPORTERS_PAY: &str = "A tariff's revenue goes back to households. Exporters bear most of a tariff here, so a large \
    region can gain welfare from its own, unless others retaliate. Studies of the US tariffs of 2018 found that importers paid.";

/// A swing is a change in growth of at least this much, the other way from the year before's.
const LEAST_SWING: f64 = 0.005;
/// So many in a row are more than a slump and its rebound.
const SWINGS_IN_A_ROW: usize = 9;

pub fn of(solved: &Solved) -> Vec<Notice> {
    let mut notices = idle::warnings(&solved.shocks, &solved.reference.setup);
    notices.extend(swinging_growth(solved));
    notices.extend(falling_productivity(solved));
    if !solved.shocks.protecting().is_empty() {
        notices.push(Notice::note(if solved.shocks.rebated {
            EXPORTERS_PAY
        } else {
            REVENUE_IS_SAVED
        }));
    }
    notices.extend(merged_regions(solved));
    notices.extend(solved.groundwork.benchmark.remarks.iter().map(Notice::note));
    notices
}

/// "Germany, France, Italy and United Kingdom", for a region of several countries.
fn countries_in(region: &Accounts) -> Option<String> {
    const MOST_NAMED: usize = 8;
    match region.countries.len() {
        0 | 1 => None,
        2..=MOST_NAMED => {
            Some(text::list(region.countries.iter().map(|country| &country.name), "and"))
        }
        count => Some(format!("{count} countries")),
    }
}

pub fn members(results: &Results, region: usize) -> Option<String> {
    countries_in(results.memo.peek::<Solved>()?.groundwork.benchmark.regions.get(region)?)
}

/// A name such as Europe promises more than the table has.
fn merged_regions(solved: &Solved) -> Option<Notice> {
    let told =
        |region: &Accounts| Some(format!("{}: {}.", label(&region.key), countries_in(region)?));
    let told: Vec<String> = solved.groundwork.benchmark.regions.iter().filter_map(told).collect();
    (!told.is_empty()).then(|| Notice::note(format!("What the regions cover. {}", told.join(" "))))
}

/// The inputs show the rule only for the region selected, so it is told here for all.
pub fn assumed_saving(inputs: &Inputs, solved: &Solved) -> Option<Notice> {
    let given = inputs.members("saving_growth");
    let follows_rule = |region: &Accounts| {
        let outlook = Outlook { inputs, countries: &region.countries };
        let is_given = given.contains_key(&region.key) || given.contains_key("all");
        !is_given
            && !region.countries.is_empty()
            && outlook.factor(Indicator::SavingOutlook, inputs.span().1).is_none()
    };
    let regions = &solved.groundwork.benchmark.regions;
    (inputs.data.vintage.rules.follows_whole_outlook && regions.iter().any(follows_rule)).then(|| {
        Notice::note("Saving rates are assumed to move with workers per head, wherever no imported CEPII baseline gives them.")
    })
}

/// The paper's first check of a reference scenario (section 2): no region's TFP ends below 1.
fn falling_productivity(solved: &Solved) -> Option<Notice> {
    let regions =
        solved.reference.setup.world.regions.iter().zip(&solved.reference.years.last()?.regions);
    let fallen: Vec<String> = regions
        .filter(|(_, year)| year.productivity < 0.995)
        .map(|(region, year)| format!("{} ({:.2})", label(&region.key), year.productivity))
        .collect();
    (!fallen.is_empty()).then(|| {
        Notice::warning(format!(
            "TFP ends below 1 in {}: labor and capital alone would give more than the target GDP. \
             Raise GDP growth there, or lower its saving trend.",
            text::shorten(&text::list(&fallen, "and"), 200)
        ))
    })
}

/// Investors see only this year's rentals, so if they respond too strongly they overshoot in turn.
fn swinging_growth(solved: &Solved) -> Option<Notice> {
    let setup = &solved.reference.setup;
    let world = &setup.world;
    let mut industries =
        (0..world.regions.len()).flat_map(|r| (0..world.goods.len()).map(move |j| (r, j)));
    let (r, j) = industries.find(|&(r, j)| {
        swings(solved.years.iter().map(|year| year.regions[r].activities[j].output))
    })?;
    let cause = if swings(setup.targets.iter().map(|year| year[r].gdp)) {
        "Its target GDP does too."
    } else {
        "Unless a shock does too, investment is overshooting: lower the investment elasticity, or merge that sector."
    };
    let (good, region) = (&world.goods[j].key, label(&world.regions[r].key));
    Some(Notice::warning(format!(
        "Growth swings from year to year, as in {good} in {region}. {cause}"
    )))
}

fn swings(levels: impl Iterator<Item = f64>) -> bool {
    let changes = |values: Vec<f64>| -> Vec<f64> {
        values.windows(2).map(|pair| pair[1] - pair[0]).collect()
    };
    let accelerations = changes(changes(levels.map(f64::ln).collect()));
    let alternate = |pair: &[f64]| pair[0] * pair[1] < 0.0 && pair[1].abs() >= LEAST_SWING;
    accelerations.windows(SWINGS_IN_A_ROW + 1).any(|run| run.windows(2).all(alternate))
}
