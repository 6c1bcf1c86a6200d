//! The year that a heading or a cell names.

use super::headings::among;
use crate::text;
use crate::years::YEARS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dated {
    /// For a fiscal year, the one in which it starts.
    pub year: i32,
    pub is_fiscal: bool,
    /// Whether words come with it, as in `2025 target`.
    pub has_words: bool,
}

/// With these, a year is that of a series' prices, or a part of a year is meant.
const NOT_OF_TIME: &str = "ppp prices price usd constant base since from to vs q m h s w t";
const MOST_WORDS: usize = 3;

/// `2015`, `y2015`, `2015 [YR2015]`, `2015e`, `2015 target`, `2015 1/`, `2015/16`, `FY15` or a date.
pub fn year_in(cell: &str) -> Option<Dated> {
    let cell = cell.trim();
    let dated =
        |year| YEARS.contains(&year).then_some(Dated { year, is_fiscal: false, has_words: false });
    if let Ok(number) = cell.parse::<f64>() {
        return dated(number as i32).filter(|_| number.fract() == 0.0);
    }
    if cell.len() > 40 || cell.contains(['$', '%', '=']) {
        return None;
    }
    let numbers: Vec<&str> =
        cell.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty()).collect();
    let letters = text::slug(&cell.replace(|c: char| c.is_ascii_digit(), " "));
    let words: Vec<&str> = letters.split('-').filter(|word| !among(word, "x y yr fy ")).collect();
    let value = |digits: &str| digits.parse::<i32>().ok();
    let is_short = |digits: &str| digits.len() <= 2;
    let fiscal = |year| Some(Dated { is_fiscal: true, ..dated(year)? });
    let is_date = words.iter().all(|word| among(word, "t z"));
    let found = match numbers[..] {
        [year, month, day, ..]
            if is_date && year.len() == 4 && is_short(month) && is_short(day) =>
        {
            return dated(value(year)?);
        }
        [day, month, year, ..] if is_date && is_short(day) && is_short(month) => {
            return dated(value(year)?);
        }
        [year] if year.len() == 2 && letters == "fy" => dated(2000 + value(year)?),
        [from, to] if from.len() == 2 && letters == "fy" && value(from)? + 1 == value(to)? => {
            fiscal(2000 + value(from)?)
        }
        [year] if !cell.starts_with(['-', '(']) => dated(value(year)?),
        [year, again] if year == again || cell.ends_with(",0") => dated(value(year)?),
        [year, note] if note.len() == 1 && cell.ends_with(['/', ')', ']']) => dated(value(year)?),
        [from, to] if cell.contains(['/', '-', '–']) && ends_next_year(value(from)?, to) => {
            fiscal(value(from)?)
        }
        _ => None,
    }?;
    let is_of_time =
        words.len() <= MOST_WORDS && !words.iter().any(|word| among(word, NOT_OF_TIME));
    is_of_time.then_some(Dated { has_words: !words.is_empty(), ..found })
}

/// Whether `end` is the year after `start`, in full or by its last two digits.
fn ends_next_year(start: i32, end: &str) -> bool {
    let next = start.saturating_add(1).to_string();
    end == next || (end.len() == 2 && next.ends_with(end))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn years_as_tables_write_them() {
        let plain = "2015|2015.0|2015,0|y2015|2015 [YR2015]|X2015..YR2015.|2015e|2015**|2015 Prel.|Est. 2015|2015 1/|FY15|2015-12-31|31/12/2015|2015-01-01T00:00:00";
        for cell in plain.split('|') {
            assert_eq!(
                year_in(cell).map(|dated| (dated.year, dated.is_fiscal)),
                Some((2015, false)),
                "{cell}"
            );
        }
        for cell in ["2015/16", "FY2015-16", "2015/2016", "FY15/16"] {
            assert_eq!(
                year_in(cell).map(|dated| (dated.year, dated.is_fiscal)),
                Some((2015, true)),
                "{cell}"
            );
        }
        for cell in [
            "2015-2020",
            "2015Q1",
            "2015M01",
            "2015.5",
            "GDP (2015 PPP)",
            "2015=100",
            "215",
            "2015-03",
        ] {
            assert_eq!(year_in(cell), None, "{cell}");
        }
    }
}
