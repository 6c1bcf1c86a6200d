//! Exact quantiles of many numbers, without sorting them all.

use crate::units::ends;

const BUCKETS: usize = 1024;

/// The nearest bucket, or the one past the last for NaN. Adding 2^52 leaves a whole number in the
/// lowest bits, which the compiler can vectorise, as it cannot a cast.
fn bucket(position: f64) -> u16 {
    let within =
        if position.is_nan() { BUCKETS as f64 } else { position.clamp(0.0, BUCKETS as f64 - 1.0) };
    (within + (1_u64 << 52) as f64).to_bits() as u16
}

/// Results often rise with the one input that is drawn in order, and then need no search.
fn of_sorted<const N: usize>(blocks: &[&[f64]], chances: [f64; N]) -> Option<[f64; N]> {
    let mut highest = f64::NEG_INFINITY;
    for block in blocks {
        let rises = block
            .iter()
            .zip(block.get(1..)?)
            .fold(highest <= block[0], |rises, (a, b)| rises & (a <= b));
        highest = *block.last().filter(|_| rises)?;
    }
    let last = blocks.iter().map(|block| block.len()).sum::<usize>().checked_sub(1)?;
    let nth =
        |rank: usize| blocks.iter().copied().flatten().nth(rank.min(last)).map_or(f64::NAN, |x| *x);
    Some(chances.map(|chance| {
        let rank = chance * last as f64;
        nth(rank as usize) + rank.fract() * (nth(rank as usize + 1) - nth(rank as usize))
    }))
}

/// The quantiles at `chances` of the numbers in `blocks`, NaN aside, interpolated between ranks.
/// Counting into buckets finds the few that hold those ranks, and only these are sorted.
pub fn quantiles<const N: usize>(blocks: &[&[f64]], chances: [f64; N]) -> Option<[f64; N]> {
    if let Some(found) = of_sorted(blocks, chances) {
        return Some(found);
    }
    // A sample's range will do, since whatever lies outside falls into an end bucket.
    let sample = blocks.iter().flat_map(|block| block.iter().step_by(32));
    let (low, high) = ends(sample.copied());
    let scale = if high > low { BUCKETS as f64 / (high - low) } else { 0.0 };
    let mut indices = Vec::with_capacity(blocks.iter().map(|block| block.len()).sum());
    for block in blocks {
        indices.extend(block.iter().map(|&x| bucket((x - low) * scale)));
    }
    // At first each bucket's count, and then that of all before it.
    let mut before = [0_u32; BUCKETS + 1];
    indices.iter().for_each(|&index| before[usize::from(index)] += 1);
    before.iter_mut().fold(0, |sum, count| sum + std::mem::replace(count, sum));
    let last = (before[BUCKETS] as usize).checked_sub(1)?;
    let ranks = chances.map(|chance| chance * last as f64);
    let holding =
        |rank: usize| before.partition_point(|&count| count as usize <= rank.min(last)) - 1;
    let mut wanted = [false; BUCKETS + 1];
    for rank in ranks {
        (wanted[holding(rank as usize)], wanted[holding(rank as usize + 1)]) = (true, true);
    }
    let (mut gathered, mut rest) = (Vec::new(), &indices[..]);
    for block in blocks {
        let (own, later) = rest.split_at(block.len());
        gathered.extend(
            block
                .iter()
                .zip(own)
                .filter(|(_, index)| wanted[usize::from(**index)])
                .map(|(x, _)| *x),
        );
        rest = later;
    }
    gathered.sort_unstable_by(f64::total_cmp);
    Some(std::array::from_fn(|k| {
        let own = holding(ranks[k] as usize);
        let gathered_before =
            gathered.partition_point(|&x| usize::from(bucket((x - low) * scale)) < own);
        let index = gathered_before + ranks[k] as usize - before[own] as usize;
        let (value, next) = (gathered[index], gathered[(index + 1).min(gathered.len() - 1)]);
        value + ranks[k].fract() * (next - value)
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn they_are_those_of_a_full_sort() {
        let mut random = fastrand::Rng::with_seed(7);
        for length in [1, 2, 3, 50, 5000] {
            let mut numbers: Vec<f64> =
                (0..length).map(|_| (20.0 * random.f64()).exp().round()).collect();
            let with_gap = [&numbers[..], &[f64::NAN]].concat();
            let chances = [0.0, 0.1, 0.5, 0.75, 1.0];
            let found = quantiles(&with_gap.chunks(40).collect::<Vec<_>>(), chances).unwrap();
            numbers.sort_by(f64::total_cmp);
            let by_sorting = chances.map(|chance| {
                let rank = chance * (length - 1) as f64;
                let (low, high) = (numbers[rank.floor() as usize], numbers[rank.ceil() as usize]);
                low + rank.fract() * (high - low)
            });
            assert_eq!(found, by_sorting);
            assert_eq!(
                quantiles(&numbers.chunks(40).collect::<Vec<_>>(), chances),
                Some(by_sorting)
            );
        }
        assert_eq!(quantiles(&[&[f64::NAN]], [0.5]), None);
    }
}
