//! Exact quantiles of many numbers, without sorting them all.

const BUCKETS: usize = 1024;

/// The quantiles at `chances` of the numbers in `blocks`, NaN aside, interpolated between ranks.
/// Counting into buckets finds the few that hold those ranks, and only these are sorted.
pub fn quantiles<const N: usize>(blocks: &[&[f64]], chances: [f64; N]) -> Option<[f64; N]> {
    // The first block's range will do, since whatever lies outside falls into an end bucket.
    let sample = blocks.first()?.iter();
    let (low, high) =
        sample.fold((f64::MAX, f64::MIN), |(low, high), &x| (low.min(x), high.max(x)));
    let scale = if high > low { BUCKETS as f64 / (high - low) } else { 0.0 };
    let bucket = |x: f64| {
        if x.is_nan() {
            BUCKETS
        } else {
            (((x - low) * scale) as i32).clamp(0, BUCKETS as i32 - 1) as usize
        }
    };

    let mut counts = [0_u32; BUCKETS + 1];
    let mut places = Vec::with_capacity(blocks.iter().map(|block| block.len()).sum());
    for block in blocks {
        places.extend(block.iter().map(|&x| bucket(x) as u16));
    }
    places.iter().for_each(|&place| counts[usize::from(place)] += 1);
    let last = (places.len() - counts[BUCKETS] as usize).checked_sub(1)?;
    let ranks = chances.map(|chance| chance * last as f64);

    // For each rank: how many numbers below it are in buckets that are not gathered.
    let (mut wanted, mut passed, mut below) = ([false; BUCKETS + 1], [0; N], 0);
    for (place, &count) in counts[..BUCKETS].iter().enumerate() {
        let next = below + count as usize;
        wanted[place] =
            ranks.iter().any(|&rank| (rank as usize) < next && rank as usize + 1 >= below);
        for (passed, _) in passed
            .iter_mut()
            .zip(ranks)
            .filter(|(_, rank)| !wanted[place] && next <= *rank as usize)
        {
            *passed += count as usize;
        }
        below = next;
    }
    let (mut gathered, mut rest) = (Vec::new(), &places[..]);
    for block in blocks {
        let (own, later) = rest.split_at(block.len());
        gathered.extend(
            block
                .iter()
                .zip(own)
                .filter(|(_, place)| wanted[usize::from(**place)])
                .map(|(x, _)| *x),
        );
        rest = later;
    }
    gathered.sort_unstable_by(f64::total_cmp);
    Some(std::array::from_fn(|k| {
        let place = ranks[k] as usize - passed[k];
        let (value, next) = (gathered[place], gathered[(place + 1).min(gathered.len() - 1)]);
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
        }
        assert_eq!(quantiles(&[&[f64::NAN]], [0.5]), None);
    }
}
