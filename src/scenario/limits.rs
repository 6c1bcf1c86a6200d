//! Refusing, before it is parsed, a text whose tables would take too much memory.

use toml_parser::Source;
use toml_parser::lexer::TokenKind;

use crate::error::{Error, Result};

/// A frozen scenario of the whole world has about 2,000 tables and 100,000 values.
const MOST_TABLES: usize = 50_000;
const MOST_VALUES: usize = 500_000;
/// The parts of one dotted key, and brackets within brackets.
const DEEPEST: usize = 12;

pub fn check(text: &str) -> Result<()> {
    let (mut tables, mut values, mut brackets, mut dots) = (0, 0, 0_usize, 0);
    for token in Source::new(text).lex() {
        match token.kind() {
            TokenKind::Dot => dots += 1,
            TokenKind::LeftSquareBracket | TokenKind::LeftCurlyBracket => {
                (tables, brackets) = (tables + 1, brackets + 1)
            }
            TokenKind::RightSquareBracket => {
                (tables, brackets, dots) = (tables + dots, brackets.saturating_sub(1), 0)
            }
            TokenKind::RightCurlyBracket => (brackets, dots) = (brackets.saturating_sub(1), 0),
            TokenKind::Equals => (tables, dots) = (tables + dots, 0),
            TokenKind::Comma | TokenKind::Newline => (values, dots) = (values + 1, 0),
            _ => {}
        }
        let counts = [
            (brackets.max(dots), DEEPEST, "levels of nesting"),
            (tables, MOST_TABLES, "tables and lists"),
            (values, MOST_VALUES, "values and lines"),
        ];
        if let Some((_, limit, what)) = counts.into_iter().find(|(count, limit, _)| count > limit) {
            return Err(Error::input(format!("it has more than the limit of {limit} {what}")));
        }
    }
    Ok(())
}
