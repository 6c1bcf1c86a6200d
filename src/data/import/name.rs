//! One series of a file, as the file names it.

use super::glossary::words_for;
use crate::data::Publisher;
use crate::text;

pub struct Name {
    pub publisher: Publisher,
    pub code: String,
    pub title: String,
    /// Such as the unit, the sex or the variant, and then the column's own heading.
    pub qualifiers: Vec<String>,
    /// The code or else the title, and the qualifiers.
    pub label: String,
}

/// What the statistical agencies write for "all" and for "does not apply".
const TOTALS: [&str; 3] = ["_T", "_Z", "NA"];

impl Name {
    /// `row` holds the row's code, title and qualifiers, and `column` the column's code and title.
    /// `subject` is what the table as a whole is about.
    pub fn new(publisher: Publisher, row: &[&str], column: &[String; 2], subject: &str) -> Self {
        let clean = |words: &str| text::shorten(text::printable(words).trim(), 200);
        let mut qualifiers: Vec<String> = row[2..].iter().map(|words| clean(words)).collect();
        qualifiers.retain(|words| !words.is_empty() && !TOTALS.contains(&words.as_str()));
        let code = clean(if row[0].is_empty() { &column[0] } else { row[0] }).to_uppercase();
        let (mut title, heading) = (clean(row[1]), clean(&column[1]));
        if title.is_empty() && (publisher == Publisher::Ilo || heading.is_empty()) {
            title = clean(subject);
        }
        if title.is_empty() && (qualifiers.is_empty() || publisher == Publisher::User) {
            title = heading;
        } else if !heading.is_empty() {
            qualifiers.push(heading);
        }
        let label = joined(if code.is_empty() { &title } else { &code }, &qualifiers);
        Self { publisher, code, title, qualifiers, label }
    }

    /// As its label, with the title before the code.
    pub fn in_words(&self) -> String {
        let words = |code: &String| words_for(code, self.publisher);
        let qualifiers: Vec<String> = self.qualifiers.iter().map(words).collect();
        joined(&words(if self.title.is_empty() { &self.code } else { &self.title }), &qualifiers)
    }
}

fn joined(lead: &str, qualifiers: &[String]) -> String {
    let lead = Some(lead).filter(|lead| !lead.is_empty());
    let parts: Vec<&str> = lead.into_iter().chain(qualifiers.iter().map(String::as_str)).collect();
    if parts.is_empty() { "value".into() } else { parts.join(" / ") }
}
