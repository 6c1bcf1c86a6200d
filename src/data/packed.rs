//! Reading our own tables, whose rows end in numbers with spaces between them.
//!
//! A model of the whole world reads some 200,000 of those numbers before it can start.

/// As [`str::lines`], but faster on long ones.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    let mut start = 0;
    let ends = memchr::memchr_iter(b'\n', text.as_bytes()).chain([text.len()]);
    ends.map(move |end| text[std::mem::replace(&mut start, end + 1)..end].trim_end_matches('\r'))
        .filter(|line| !line.is_empty())
}

/// What comes before the first comma, and what after it. On short cells this beats `split_once`.
pub fn first_cell(line: &str) -> Option<(&str, &str)> {
    let comma = line.bytes().position(|byte| byte == b',')?;
    Some((&line[..comma], &line[comma + 1..]))
}

/// A country's code as part of a table's key, where a number is much faster than a string.
pub fn code(iso3: &str) -> Option<u32> {
    let [a, b, c] = iso3.as_bytes().try_into().ok()?;
    Some(u32::from_be_bytes([0, a, b, c]))
}

/// Each cell's number, or `None` where it is empty or no number.
pub fn numbers(cells: &str) -> impl Iterator<Item = Option<f64>> {
    let mut unread = Some(cells.as_bytes());
    std::iter::from_fn(move || {
        let text = unread?;
        let (number, end) = short_decimal(text).unwrap_or_else(|| any_cell(text));
        unread = text.get(end + 1..);
        Some(number)
    })
}

/// The first cell's number, and the cell's length.
type Cell = (Option<f64>, usize);

fn any_cell(text: &[u8]) -> Cell {
    let (number, read) = fast_float2::parse_partial(text)
        .map_or((None, 0), |(number, length)| (Some(number), length));
    let end = (read..text.len()).find(|&at| text[at] == b' ').unwrap_or(text.len());
    (number.filter(|_| end == read), end)
}

/// Nine cells in ten are a few digits and a point, which this reads in two thirds of the time. The
/// digits and the power of ten are both exact, so their quotient is correctly rounded.
#[inline]
fn short_decimal(text: &[u8]) -> Option<Cell> {
    const POWERS: [f64; 12] = [1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11];
    let (mut digits, mut first_decimal) = (0i64, None);
    for (at, &byte) in text.first_chunk::<{ POWERS.len() }>()?.iter().enumerate() {
        match byte {
            b'0'..=b'9' => digits = 10 * digits + i64::from(byte - b'0'),
            b'.' if at > 0 && first_decimal.is_none() => first_decimal = Some(at + 1),
            b' ' if at > 0 => {
                return Some((Some(digits as f64 / POWERS[at - first_decimal.unwrap_or(at)]), at));
            }
            _ => break,
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gap_or_a_word_keeps_its_place_among_the_numbers() {
        let cells = "1.5  -2e3 4x - 0.1";
        let expected = [Some(1.5), None, Some(-2000.0), None, None, Some(0.1)];
        assert_eq!(numbers(cells).collect::<Vec<_>>(), expected);
    }

    #[test]
    fn every_number_of_a_built_in_table_is_read_as_the_standard_library_reads_it() {
        let odd = "1.2.3 . 7. 007 12345678901 123456789012 0.000000001 1 2 3 4 5 6 7";
        let rows = lines(include_str!("../../data/2025/indicators.csv"));
        for cells in rows.filter_map(|row| row.rsplit(',').next()).chain([odd]) {
            assert!(numbers(cells).eq(cells.split(' ').map(|cell| cell.parse().ok())), "{cells}");
        }
    }

    #[test]
    fn lines_end_either_way_or_not_at_all() {
        assert_eq!(lines("a\r\nb\n\nc").collect::<Vec<_>>(), ["a", "b", "c"]);
    }
}
