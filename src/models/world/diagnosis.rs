//! Why a year has no solution.

use super::calibration::World;
use super::year::{RegionYear, Year};

/// What has kept more of its value than this is no cause of a failure.
const COLLAPSED: f64 = 0.5;

/// What must stay positive in a region, each with what its vanishing means.
fn vitals(world: &World, name: &str, year: &RegionYear) -> Vec<(f64, String)> {
    let mut vitals = vec![(year.investment, format!("{name} would have no saving left to invest"))];
    vitals.extend(
        year.wages.iter().map(|&wage| (wage, format!("wages in {name} would fall to nothing"))),
    );
    for (good, activity) in world.goods.iter().zip(&year.activities) {
        let good = &good.key;
        vitals.extend([
            (
                activity.value_added_price,
                format!("{good} in {name} could no longer pay for its inputs"),
            ),
            (activity.log_demand.exp(), format!("nobody in {name} would buy {good}")),
            (activity.output, format!("{name} would stop producing {good}")),
            (
                (-activity.log_producer_price).exp(),
                format!("{name} could not supply the {good} demanded at any price"),
            ),
        ]);
    }
    vitals
}

/// What falls furthest along solutions that lead towards a year with none.
pub fn what_collapses(world: &World, reached: &[Year]) -> Option<String> {
    let all = |year: &Year| -> Vec<(f64, String)> {
        let regions = world.regions.iter().zip(&year.regions);
        regions.flat_map(|(region, year)| vitals(world, &region.key, year)).collect()
    };
    let pairs = all(reached.first()?).into_iter().zip(all(reached.last()?));
    let kept = pairs.map(|((first, _), (last, meaning))| (last / first, meaning));
    let (least, meaning) = kept.min_by(|a, b| a.0.total_cmp(&b.0))?;
    (least < COLLAPSED).then_some(meaning)
}
