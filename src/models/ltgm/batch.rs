//! Model 1 for many draws at once, so that a fan can move with the arrow keys. It repeats (2) to
//! (6) of `growth` in loops that the compiler can vectorise; a test holds the two together.

use super::{
    assumptions::{Assumptions, Inequality, Question},
    poverty::{self, Incomes},
};
use crate::{
    inputs::Inputs,
    models::{Batch, Moves},
};

const INPUTS: [&str; 4] = ["investment", "tfp_growth", "human_capital_growth", "population_growth"];
const SERIES: [&str; 3] = ["gdp_per_capita", "growth_per_capita", "poverty"];

/// Raises numbers near 1 to one power by the binomial series, and any others in the usual way.
struct Power {
    exponent: f64,
    terms: [f64; 13],
}

impl Power {
    /// Within this distance of 1, the series is good to 1e-12.
    const NEAR: f64 = 0.12;

    fn new(exponent: f64) -> Self {
        let mut terms = [1.0; 13];
        for k in 1..terms.len() {
            terms[k] = terms[k - 1] * (exponent + 1.0 - k as f64) / k as f64;
        }
        Self { exponent, terms }
    }

    fn raise(&self, bases: &[f64], powers: &mut [f64]) {
        let t = &self.terms;
        for (power, base) in powers.iter_mut().zip(bases) {
            // In pairs, so that the multiplications need not wait for one another.
            let (z, square) = (base - 1.0, (base - 1.0) * (base - 1.0));
            let four = |k: usize| t[k] + t[k + 1] * z + (t[k + 2] + t[k + 3] * z) * square;
            let fourth = square * square;
            *power = four(0) + (four(4) + (four(8) + t[12] * fourth) * fourth) * fourth;
        }
        let is_far = |base: &f64| (base - 1.0).abs() > Self::NEAR;
        if bases.iter().fold(false, |any, base| any | is_far(base)) {
            let far = powers.iter_mut().zip(bases).filter(|(_, base)| is_far(base));
            far.for_each(|(power, base)| *power = base.powf(self.exponent));
        }
    }
}

/// `None` if the question, the inputs that move or the series need the whole model.
pub fn prepare(inputs: &Inputs, moves: &[Moves], series: &'static str) -> Option<Batch> {
    let given = Assumptions::read(inputs).ok()?;
    let Question::GrowthFromInvestment(investment) = given.question.clone() else { return None };
    let gini = match (&given.inequality, &given.poverty_elasticity) {
        (Some(Inequality::Gini(gini)), None) => Some(gini.clone()),
        _ => None,
    };
    let known = moves.iter().all(|moved| INPUTS.contains(&moved.key)) && SERIES.contains(&series);
    if !known || (series == "poverty" && gini.is_none()) {
        return None;
    }
    let moves = INPUTS.map(|key| {
        let place = moves.iter().position(|moved| moved.key == key)?;
        Some((place, moves[place].from, moves[place].shares.clone()))
    });
    let labor_share = given.technology.labor_share;
    let (to_less_labor_share, to_labor_share) = (Power::new(-labor_share), Power::new(labor_share));

    Some(Box::new(move |levels, incomes| {
        let draws = levels[0].len();
        // Each draw's value of an input in a year, as a fraction.
        let fill = |input: usize, year: i32, central: f64, values: &mut [f64]| match &moves[input] {
            Some((place, from, shares)) => {
                let share = shares.at(year) / 100.0;
                values
                    .iter_mut()
                    .zip(&levels[*place])
                    .for_each(|(value, level)| *value = central + share * (level - from));
            }
            None => values.fill(central),
        };
        let [
            mut invested,
            mut tfp,
            mut skills,
            mut dilution,
            mut deepening,
            mut thinning,
            mut from_skills,
        ] = [(); 7].map(|()| vec![0.0; draws]);
        let mut output_capital = vec![1.0 / given.capital_output; draws];
        incomes[..draws].fill(given.gdp_per_capita);
        for year in given.first_year + 1..=given.last_year {
            let trends = given.trends(year);
            let workers = trends.workers_per_person();
            let (kept, per_worker) = (1.0 - given.technology.depreciation, 1.0 / workers);
            fill(0, year - 1, investment.at(year - 1), &mut invested);
            fill(1, year, 1.0 + trends.tfp, &mut tfp);
            if moves[3].is_some() {
                fill(3, year, 1.0 + trends.population, &mut dilution);
                dilution.iter_mut().for_each(|growth| *growth = per_worker / *growth);
            } else {
                dilution.fill(per_worker / (1.0 + trends.population));
            }
            // (5)
            for (((deepening, invested), ratio), dilution) in
                deepening.iter_mut().zip(&invested).zip(&output_capital).zip(&dilution)
            {
                *deepening = (kept + invested * ratio) * dilution;
            }
            to_less_labor_share.raise(&deepening, &mut thinning);
            if moves[2].is_some() {
                fill(2, year, 1.0 + trends.human_capital, &mut skills);
                to_labor_share.raise(&skills, &mut from_skills);
            } else {
                from_skills.fill((1.0 + trends.human_capital).powf(labor_share));
            }
            let (before, now) =
                incomes[(year - 1 - given.first_year) as usize * draws..].split_at_mut(draws);
            // (2) over (5) is the growth of output per unit of capital, as in (6). Then (3).
            let yields = tfp
                .iter()
                .zip(&thinning)
                .zip(&from_skills)
                .map(|((tfp, capital), skills)| tfp * capital * skills);
            let each = now.iter_mut().zip(before).zip(&mut output_capital).zip(&deepening);
            for ((((income, before), ratio), deepening), yields) in each.zip(yields) {
                *income = *before * workers * yields * deepening;
                *ratio *= yields;
            }
        }
        match (series, &gini, given.poverty) {
            ("growth_per_capita", ..) => {
                for place in (0..incomes.len()).rev() {
                    let before =
                        place.checked_sub(draws).map_or(f64::NAN, |before| incomes[before]);
                    incomes[place] = 100.0 * (incomes[place] / before - 1.0);
                }
            }
            ("poverty", Some(gini), Some(rate)) => {
                let first = Incomes::with_poverty(rate, poverty::spread(gini.at(given.first_year)));
                for (year, values) in (given.first_year..).zip(incomes.chunks_mut(draws)) {
                    let spread = poverty::spread(gini.at(year));
                    values.iter_mut().for_each(|value| {
                        *value = 100.0
                            * first.after(*value / given.gdp_per_capita - 1.0, spread).poverty()
                    });
                }
            }
            _ => {}
        }
    }))
}
