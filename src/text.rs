//! Small jobs on words: cleaning, matching, listing and fitting.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// `text` on one line, with nothing in it that a terminal would act on.
pub fn printable(text: &str) -> String {
    let reorders = |c| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.chars()
        .map(|c| if c.is_whitespace() { ' ' } else { c })
        .filter(|&c| !c.is_control() && !reorders(c))
        .collect()
}

/// Lower-case ASCII words joined by hyphens: a file name, or a form in which to compare names.
pub fn slug(text: &str) -> String {
    let plain = deunicode::deunicode(text).to_lowercase().replace('\'', "");
    let words = plain.split(|c: char| !c.is_ascii_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    words.join("-")
}

/// The candidate that `typed` most likely stands for, if any is close.
pub fn nearest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed = slug(&shorten(typed, 80));
    let likeness = |candidate: &str| {
        let candidate = slug(candidate);
        let spelling = strsim::normalized_damerau_levenshtein(&typed, &candidate);
        let part_of_it = typed.len() >= 3 && candidate.contains(&typed);
        if part_of_it { 0.6 + 0.4 * spelling } else { spelling }
    };
    let scored = candidates.into_iter().map(|name| (likeness(name), name));
    let best = scored.min_by(|a, b| b.0.total_cmp(&a.0))?;
    (best.0 >= 0.6).then_some(best.1)
}

/// The message for a name that matches nothing: the nearest one, or else `otherwise`.
pub fn unknown<'a>(
    what: &str,
    typed: &str,
    candidates: impl IntoIterator<Item = &'a str>,
    otherwise: &str,
) -> String {
    let shown = shorten(typed, 60);
    match nearest(typed, candidates) {
        Some(name) => format!("unknown {what} \"{shown}\"; did you mean \"{name}\"?"),
        None => format!("unknown {what} \"{shown}\"; {otherwise}"),
    }
}

/// "a, b and c", or with another `last` word.
pub fn list<S: AsRef<str>>(items: impl IntoIterator<Item = S>, last: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|s| s.as_ref().to_owned()).collect();
    match items.split_last() {
        Some((end, rest)) if !rest.is_empty() => format!("{} {last} {end}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// Eight hexadecimal digits that change when the text does.
pub fn checksum(text: &str) -> String {
    let mut sum = flate2::Crc::new();
    sum.update(text.as_bytes());
    format!("{:08x}", sum.sum())
}

/// "1 year", "3 years".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

pub fn capitalized(text: &str) -> String {
    let mut letters = text.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    first.chain(letters).collect()
}

/// A label within a sentence. GDP and Gini keep their capitals.
pub fn lower(label: &str) -> String {
    let first_word = label.split([' ', ',']).next().unwrap_or_default();
    if ["Gini", "Frisch"].contains(&first_word)
        || first_word.chars().skip(1).any(char::is_uppercase)
    {
        return label.into();
    }
    let mut letters = label.chars();
    letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect()
}

/// A message with a capital and a full stop, unless it starts with a key or a path.
pub fn sentence(text: &str) -> String {
    let literal = text.split(' ').next().is_some_and(|word| word.contains(['_', '/', '.']));
    let stop = if text.ends_with(['.', '?']) { "" } else { "." };
    format!("{}{stop}", if literal { text.into() } else { capitalized(text) })
}

/// `text` in at most `width` columns, ending in an ellipsis if it had to be cut.
pub fn shorten(text: &str, width: usize) -> String {
    if text.width() <= width {
        return text.to_owned();
    }
    let mut used = 0;
    let fits = |c: &char| {
        used += c.width().unwrap_or(0);
        used < width
    };
    let kept = text.chars().take_while(fits);
    kept.chain((width > 0).then_some('…')).collect()
}

/// `text` in exactly `width` columns, flush left.
pub fn padded(text: &str, width: usize) -> String {
    let text = shorten(text, width);
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

/// `text` broken into lines of at most `width` columns.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let lines = textwrap::wrap(text, width.max(1));
    lines.into_iter().map(Into::into).collect()
}

/// `text` in at most so many lines of `width`, of which the last is cut if need be.
pub fn wrap_within(text: &str, width: usize, rows: usize) -> Vec<String> {
    cut_to_rows(wrap(text, width), width, rows)
}

/// The same, with every line but the first set in. A range of years stays together, and a last word
/// such as "%" is not left on a line of its own.
pub fn hanging(text: &str, width: usize, rows: usize) -> Vec<String> {
    const GLUE: &str = "\u{a0}";
    let glued = match text.rsplit_once(' ') {
        Some((start, last)) if last.width() < 4 => [start, GLUE, last].concat(),
        _ => text.into(),
    };
    let options = textwrap::Options::new(width.max(2))
        .subsequent_indent(" ")
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    let lines = textwrap::wrap(&glued, options).into_iter().map(|line| line.replace(GLUE, " "));
    cut_to_rows(lines.collect(), width, rows)
}

fn cut_to_rows(mut lines: Vec<String>, width: usize, rows: usize) -> Vec<String> {
    let last = rows.max(1) - 1;
    if let Some([kept, next, ..]) = lines.get(last..) {
        lines[last] = shorten(&format!("{kept} {}…", next.trim_start()), width);
        lines.truncate(last + 1);
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escapes_and_line_breaks_are_removed() {
        assert_eq!(printable("a\u{1b}[2Jb\u{9b}\nc\u{202e}"), "a[2Jb c");
    }

    #[test]
    fn a_slug_cannot_leave_its_folder() {
        assert_eq!(slug("../Côte d'Ivoire: plan B"), "cote-divoire-plan-b");
    }

    #[test]
    fn only_close_names_are_suggested() {
        let keys = ["labor_share", "tfp_growth", "investment"];
        assert_eq!(nearest("labour_share", keys), Some("labor_share"));
        assert_eq!(nearest("tfp", keys), Some("tfp_growth"));
        assert_eq!(nearest("zzz", keys), None);
    }

    #[test]
    fn only_the_last_of_the_rows_allowed_is_cut() {
        assert_eq!(hanging("Central African Republic", 16, 2), ["Central African", " Republic"]);
        assert_eq!(hanging("Gini of income, %", 16, 2), ["Gini of", " income, %"]);
        assert_eq!(wrap_within("one two three four", 7, 2), ["one two", "three …"]);
    }

    #[test]
    fn wide_characters_count_twice() {
        assert_eq!(shorten("中国经济", 6), "中国…");
        assert_eq!(padded("中国经济", 6), "中国… ");
    }
}
