//! Reading and checking a value, from a file, a flag or the keyboard.

use toml::Value as Toml;

use super::{Attachment, Choice, Input, Kind, Ramp, Value};
use crate::data::Peer;
use crate::error::{Error, Result};
use crate::years::{YEARS, YearPath};
use crate::{text, units};

const LONGEST_TEXT: usize = 4000;

impl Input {
    /// Reads what a user typed: a TOML value or a bare word. The error names no key.
    pub fn parse(&self, typed: &str) -> Result<Value> {
        let typed = typed.trim();
        let toml = typed.parse::<Toml>();
        if self.is_text() {
            return self.read(
                &toml
                    .ok()
                    .filter(|toml| toml.is_str() || toml.is_array() || toml.is_table())
                    .unwrap_or(typed.into()),
            );
        }
        if toml.is_err() && (typed.starts_with(char::is_alphabetic) || typed.contains(" by ")) {
            return self.read(&typed.into());
        }
        match (toml, comma_advice(typed)) {
            (Ok(Toml::Table(knots)), _) => self.read(&Toml::Table(knots)),
            (_, Some(advice)) => Err(Error::input(advice)),
            (Ok(toml), _) => self.read(&toml),
            (Err(_), _) if typed.starts_with(['{', '[']) => Err(self.wrong_shape()),
            (Err(_), _) => self.read(&typed.into()),
        }
    }

    pub fn read(&self, toml: &Toml) -> Result<Value> {
        match (self.kind, toml) {
            (Kind::Choice(choices), Toml::String(word)) => choose(choices, word),
            (Kind::Choice(choices), other) => choose(choices, &other.to_string()),
            (Kind::File, Toml::Table(table)) => self.read(&format!("{table}\n").into()),
            (Kind::File, Toml::String(text)) if text.contains('\n') => {
                Ok(Value::File(Attachment::new(text.clone(), None).into()))
            }
            (Kind::Text | Kind::File | Kind::Link(_), Toml::String(words)) => self.read_text(words),
            (Kind::Text, Toml::Array(words)) if words.iter().all(Toml::is_str) => self.read_text(
                &words
                    .iter()
                    .filter_map(Toml::as_str)
                    .map(|word| format!("{word}; "))
                    .collect::<String>(),
            ),
            (Kind::Text, Toml::Integer(_) | Toml::Float(_)) => self.read_text(&toml.to_string()),
            (Kind::Text | Kind::File | Kind::Link(_), _) => Err(self.wrong_shape()),
            (Kind::Path, Toml::Table(knots)) => self.read_knots(knots),
            (Kind::Path, Toml::Array(numbers)) => self.read_yearly(numbers),
            (Kind::Path, Toml::String(words))
                if let Some((goal, years)) = words.split_once(" by ") =>
            {
                self.read_ramp(goal.trim(), years)
            }
            (_, Toml::String(words)) if words.contains(" by ") => {
                Err(Error::input(format!("it does not vary by year; write {}", self.allowed())))
            }
            (_, Toml::String(word)) if word.starts_with(char::is_alphabetic) => {
                self.read_basis(word)
            }
            _ => self.read_number(toml).map(Value::Number),
        }
    }

    fn read_text(&self, words: &str) -> Result<Value> {
        if words.chars().count() > LONGEST_TEXT {
            return Err(Error::input(format!("the limit is {LONGEST_TEXT} characters")));
        }
        let words = text::printable(words);
        self.tidy.map_or(Ok(words.clone()), |tidy| tidy(&words)).map(Value::Text)
    }

    /// `years` is `2030`, or `2035 from 2028`.
    fn read_ramp(&self, goal: &str, years: &str) -> Result<Value> {
        let misread =
            || Error::input("write a goal and its year, as in 26 by 2030, or 26 by 2035 from 2028");
        let year = |word: &str| {
            word.trim().parse().ok().filter(|year| YEARS.contains(year)).ok_or_else(misread)
        };
        let (by, from) = match years.split_once(" from ") {
            Some((by, from)) => (year(by)?, Some(year(from)?)),
            None => (year(years)?, None),
        };
        if let Some(from) = from.filter(|&from| from >= by) {
            return Err(Error::input(format!("the goal's year must come after {from}")));
        }
        Ok(Value::Ramp(Box::new(Ramp { goal: self.read(&goal.into())?, by, from, over: None })))
    }

    fn read_like(&self, peers: Result<Vec<Peer>>) -> Result<Value> {
        self.indicator().ok_or_else(|| {
            Error::input(format!(
                "the data have no figures of other countries for it; write {}",
                self.allowed()
            ))
        })?;
        peers.map(Value::Like)
    }

    fn read_basis(&self, word: &str) -> Result<Value> {
        let after = |start: &str| {
            word.split_at_checked(start.len()).filter(|(own, _)| own.eq_ignore_ascii_case(start))
        };
        if let Some((_, peer)) = after("like ") {
            return self.read_like(Peer::parse(peer).map(|peer| vec![peer]));
        }
        if let Some((_, peers)) = after("upper quartile of ") {
            return self.read_like(Peer::parse_list(peers));
        }
        if let Some(basis) = self.bases().find(|basis| basis.key() == text::slug(word)) {
            return Ok(Value::Basis(basis));
        }
        let bases: Vec<String> = self.bases().map(|basis| basis.key()).collect();
        let or_basis = if bases.is_empty() {
            String::new()
        } else {
            format!(", or one of {}", text::list(bases, "and"))
        };
        let word = text::shorten(word, 40);
        Err(Error::input(format!("\"{word}\" is not a number; write {}{or_basis}", self.allowed())))
    }

    fn read_knots(&self, table: &toml::Table) -> Result<Value> {
        let knot = |(key, number): (&String, &Toml)| {
            let Some(year) = key.parse().ok().filter(|year| YEARS.contains(year)) else {
                let (key, first, last) = (text::shorten(key, 40), YEARS.start(), YEARS.end());
                return Err(Error::input(format!(
                    "\"{key}\" is not a year from {first} to {last}"
                )));
            };
            Ok((year, self.read_number(number).map_err(|error| error.at(year))?))
        };
        let knots: Vec<_> = table.iter().map(knot).collect::<Result<_>>()?;
        YearPath::through(knots).map(Value::Path).ok_or_else(|| self.wrong_shape())
    }

    fn read_yearly(&self, numbers: &[Toml]) -> Result<Value> {
        let most = YEARS.count();
        if numbers.is_empty() || numbers.len() > most {
            return Err(Error::input(format!(
                "a list takes 1 to {most} values, one for each year"
            )));
        }
        let numbers = numbers.iter().map(|number| self.read_number(number));
        numbers.collect::<Result<_>>().map(Value::Yearly)
    }

    /// Reads one typed number.
    pub fn parse_number(&self, typed: &str) -> Result<f64> {
        self.read_number(&typed.into())
    }

    fn read_number(&self, toml: &Toml) -> Result<f64> {
        let (number, percent_sign) = match toml {
            Toml::Integer(number) => (*number as f64, false),
            Toml::Float(number) => (*number, false),
            Toml::String(typed) => self.number_in(typed.trim())?,
            _ => return Err(self.wrong_shape()),
        };
        if self.looks_like_fraction(number) && !percent_sign {
            return Err(self.fraction(number));
        }
        self.check(number)
    }

    fn number_in(&self, typed: &str) -> Result<(f64, bool)> {
        if let Some(advice) = comma_advice(typed) {
            return Err(Error::input(advice));
        }
        let in_percent = self.unit.gap == units::Gap::Points || self.fraction_limit > 0.0;
        let digits = typed.strip_suffix('%').filter(|_| in_percent);
        match digits.unwrap_or(typed).trim_end().replace('−', "-").parse() {
            Ok(number) => Ok((number, digits.is_some())),
            Err(_) => {
                let (typed, allowed) = (text::shorten(typed, 40), self.allowed());
                Err(Error::input(format!("\"{typed}\" is not a number; write {allowed}")))
            }
        }
    }

    /// Passes a number that is within the input's range.
    pub fn check(&self, number: f64) -> Result<f64> {
        let fault = if !number.is_finite() {
            "is not a finite number"
        } else if number < self.min || number > self.max {
            "is out of range"
        } else if self.kind == Kind::Year && number.fract() != 0.0 {
            "is not a whole year"
        } else {
            return Ok(number);
        };
        Err(Error::input(format!("{} {fault}; write {}", units::exact(number), self.allowed())))
    }

    /// "a number from 0 to 100 (% of GDP)".
    pub fn allowed(&self) -> String {
        let (min, max) = (units::exact(self.min), units::exact(self.max));
        match (self.kind, self.unit.name) {
            (Kind::Choice(choices), _) => text::list(choices.iter().map(|c| c.key), "or"),
            (Kind::Text, _) => "text in quotes".into(),
            (Kind::File, _) => "a file's path, or its contents, in quotes".into(),
            (Kind::Link(model), _) => {
                format!("the name or path of a scenario of the {model} model")
            }
            (Kind::Year, _) => format!("a year from {min} to {max}"),
            (_, unit) if self.unit.gap != units::Gap::Plain && !unit.is_empty() => {
                format!("a number from {min} to {max} ({unit})")
            }
            _ => format!("a number from {min} to {max}"),
        }
    }

    fn fraction(&self, number: f64) -> Error {
        let percent = units::rounded(100.0 * number, 8);
        let if_meant = if number >= self.min {
            format!(" (or \"{number}%\" if you mean that little)")
        } else {
            String::new()
        };
        Error::input(format!(
            "{number} looks like a fraction, but this is in percent; write {percent}{if_meant}"
        ))
    }

    fn wrong_shape(&self) -> Error {
        let paths = match self.kind {
            Kind::Path => {
                ", a goal such as \"26 by 2030\", years such as { 2025 = 20, 2030 = 25 }, or a list such as [20, 21]"
            }
            _ => "",
        };
        Error::input(format!("write {}{paths}", self.allowed()))
    }
}

fn choose(choices: &[Choice], word: &str) -> Result<Value> {
    let keys = || choices.iter().map(|choice| choice.key);
    match keys().find(|key| text::slug(key) == text::slug(word)) {
        Some(key) => Ok(Value::Text(key.into())),
        None => {
            let all = format!("write {}", text::list(keys(), "or"));
            Err(Error::input(text::unknown("choice", word, keys(), &all)))
        }
    }
}

/// What to tell a user who wrote a comma inside a number, if `typed` has one.
///
/// `[38,7, 38,5]` is valid TOML for four numbers. It is told from `[38,37,36]` by the spaces
/// after only some of its commas.
pub fn comma_advice(typed: &str) -> Option<String> {
    let is_list = typed.starts_with('[');
    if is_list && (typed.contains('.') || !typed.contains(", ") && !typed.contains(';')) {
        return None;
    }
    let part_of_number = |c: char| c.is_ascii_digit() || matches!(c, ',' | '.' | '-');
    let mut numbers = typed.split(|c| !part_of_number(c)).map(|word| word.trim_matches(','));
    let number = numbers.find(|word| word.contains(','))?;
    let (pointed, joined) = (number.replace(',', "."), number.replace(',', ""));
    let could_be_thousands = number.rsplit(',').next().is_some_and(|end| end.len() == 3);
    let remedy = match (pointed.parse::<f64>().is_ok(), could_be_thousands) {
        (true, true) => format!("write {joined}, or {pointed} if it marks decimals"),
        (true, false) => format!("write {pointed}, with a decimal point"),
        (false, _) => "use a decimal point and no thousands separators".into(),
    };
    Some(format!("{} has a comma in it; {remedy}", text::shorten(number, 40)))
}
