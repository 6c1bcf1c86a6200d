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

/// How many cells there are.
pub fn count(cells: &str) -> usize {
    memchr::memchr_iter(b' ', cells.as_bytes()).count() + 1
}

/// Each cell's number, or `None` where it is empty or no number.
pub fn numbers(cells: &str) -> impl Iterator<Item = Option<f64>> {
    let mut unread = Some(cells.as_bytes());
    std::iter::from_fn(move || {
        let text = unread?;
        let (number, read) = fast_float2::parse_partial(text)
            .map_or((None, 0), |(number, length)| (Some(number), length));
        let end = (read..text.len()).find(|&at| text[at] == b' ').unwrap_or(text.len());
        unread = text.get(end + 1..);
        Some(number.filter(|_| end == read))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gap_or_a_word_keeps_its_place_among_the_numbers() {
        let cells = "1.5  -2e3 4x - 0.1";
        let expected = [Some(1.5), None, Some(-2000.0), None, None, Some(0.1)];
        assert_eq!((numbers(cells).collect(), count(cells)), (expected.to_vec(), 6));
    }

    #[test]
    fn lines_end_either_way_or_not_at_all() {
        assert_eq!(lines("a\r\nb\n\nc").collect::<Vec<_>>(), ["a", "b", "c"]);
    }
}
