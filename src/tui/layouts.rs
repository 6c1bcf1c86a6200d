//! Keys on a keyboard that is not switched to Latin letters.

pub const HINT: &str =
    "Keys are Latin letters: switch your keyboard's layout. F1 is help, and Ctrl-C quits.";

/// Each layout's letters, over those of the same keys on a US keyboard.
const LAYOUTS: [(&str, &str); 5] = [
    // Russian, and the letters in which Ukrainian and Belarusian differ.
    ("йцукенгшщзхъфывапролдячсмитьбю", "qwertyuiop[]asdfghjklzxcvbnm,."),
    ("іїў", "s]o"),
    // Greek.
    ("ςερτυθιοπασδφγηξκλζχψωβνμ", "wertyuiopasdfghjklzxcvbnm"),
    // Hebrew.
    ("קראטוןםפשדגכעיחלךזסבהנמצתץ", "ertyuiopasdfghjklzxcvbnm,."),
    // Arabic. Its `b` sends the letters of `g` and `h` together, so those three are left out.
    ("ضصثقفغعهخحجدشسيبتنمئءؤرىةوز؟", "qwertyuiop[]asdfjklzxcvnm,.?"),
];

/// The Latin letter on the same key.
pub fn latin(letter: char) -> Option<char> {
    let small = letter.to_lowercase().next()?;
    let mut keys = LAYOUTS.iter().flat_map(|(own, latin)| own.chars().zip(latin.chars()));
    let (_, latin) = keys.find(|&(own, _)| own == small)?;
    Some(if letter.is_uppercase() { latin.to_ascii_uppercase() } else { latin })
}

/// The digit that an Arabic or a Persian one stands for.
pub fn digit(letter: char) -> Option<char> {
    let zeros = ['\u{660}', '\u{6f0}'];
    zeros
        .into_iter()
        .find_map(|zero| char::from_digit((letter as u32).checked_sub(zero as u32)?, 10))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A letter left out would shift all that follow it onto the wrong keys.
    #[test]
    fn every_letter_has_its_key() {
        for (own, latin) in LAYOUTS {
            assert_eq!(own.chars().count(), latin.len(), "{own}");
        }
    }
}
