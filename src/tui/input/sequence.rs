//! What one character or escape sequence means, in the dialects of xterm, rxvt, kitty, the VT220
//! and the Linux console.

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

pub const ESC: u8 = 0x1b;
pub const CTRL_C: u8 = 0x03;
const BELL: u8 = 0x07;
const DELETE: u8 = 0x7f;
/// Stand for `Esc [` and `Esc O` on a terminal that sends eight bits.
const CSI: u8 = 0x9b;
const SS3: u8 = 0x8f;

pub enum Meaning {
    Input(Event),
    PasteStarts,
    /// The terminal's answer to "are you ready?".
    Ready,
    Nothing,
}

pub enum Scan {
    Whole(Meaning),
    /// Whole if its last byte came with the rest. After a pause that is more likely a key.
    Doubtful(Meaning),
    Unfinished,
    /// Either Esc and other keys, or the opening of a sequence.
    Undecided,
    /// The last byte is no part of what came before it.
    Broken,
}

/// Judges the last of `bytes`, given that those before it were unfinished or undecided.
pub fn scan(bytes: &[u8], console: bool) -> Scan {
    match bytes {
        [ESC] => Scan::Undecided,
        [ESC, b'[', body @ ..] | [CSI, body @ ..] => control_sequence(body),
        [ESC, b'O', body @ ..] | [SS3, body @ ..] => single_shift(body),
        [ESC, b']' | b'P' | b'_', ..] => control_string(&bytes[1..]),
        [ESC, b'\t'] if console => Scan::Doubtful(key(KeyCode::BackTab, KeyModifiers::SHIFT)),
        [ESC, DELETE] => Scan::Doubtful(key(KeyCode::Backspace, KeyModifiers::ALT)),
        // A Mac's Option and an arrow, and the end of a control string.
        [ESC, b'b' | b'f' | b'\\'] => Scan::Doubtful(Meaning::Nothing),
        // Nothing is bound to Alt, so this is Esc and a key that came in one packet.
        [ESC, ..] => Scan::Broken,
        _ => match str::from_utf8(bytes).map(|text| text.chars().next()) {
            Ok(letter) => Scan::Whole(character(letter, KeyModifiers::NONE)),
            Err(error) if error.error_len().is_none() => Scan::Unfinished,
            Err(_) if bytes.len() > 1 => Scan::Broken,
            Err(_) => Scan::Whole(Meaning::Nothing),
        },
    }
}

fn key(code: KeyCode, held: KeyModifiers) -> Meaning {
    Meaning::Input(Event::Key(KeyEvent::new(code, held)))
}

fn character(letter: Option<char>, held: KeyModifiers) -> Meaning {
    let Some(letter) = letter else { return Meaning::Nothing };
    match letter {
        '\r' => key(KeyCode::Enter, held),
        '\t' if held.contains(KeyModifiers::SHIFT) => key(KeyCode::BackTab, held),
        '\t' => key(KeyCode::Tab, held),
        '\x1b' => key(KeyCode::Esc, held),
        '\x7f' => key(KeyCode::Backspace, held),
        '\x01'..='\x1a' => {
            key(KeyCode::Char((letter as u8 - 1 + b'a').into()), held | KeyModifiers::CONTROL)
        }
        // kitty gives keys such as Caps Lock a code from the private area.
        '\u{e000}'..='\u{f8ff}' => Meaning::Nothing,
        _ if letter.is_control() => Meaning::Nothing,
        _ if held == KeyModifiers::SHIFT => key(KeyCode::Char(letter.to_ascii_uppercase()), held),
        _ => key(KeyCode::Char(letter), held),
    }
}

/// `body` is what follows `Esc [`.
fn control_sequence(body: &[u8]) -> Scan {
    let Some((&last, parameters)) = body.split_last() else { return Scan::Unfinished };
    match (parameters, last) {
        // The older form of a mouse report has three bytes, each 32 too high.
        ([b'M', ..], 0x01..=0x1f) => Scan::Broken,
        (&[b'M', button, column], row) => {
            let [button, column, row] = [button, column, row].map(|n| n.saturating_sub(32).into());
            Scan::Whole(mouse(button, column, row))
        }
        ([b'M', ..], _) | ([], b'M' | b'[') => Scan::Unfinished,
        // The Linux console's F1 to F5.
        ([b'['], b'A'..=b'E') => Scan::Whole(key(KeyCode::F(last - b'A' + 1), KeyModifiers::NONE)),
        ([b'['], _) => Scan::Broken,
        // rxvt's Shift and an arrow, or Shift and a numbered key.
        ([], b'a'..=b'd') => {
            Scan::Doubtful(lettered(last.to_ascii_uppercase(), KeyModifiers::SHIFT))
        }
        ([b'0'..=b'9'] | [b'0'..=b'9', b'0'..=b'9'], b'$') => Scan::Whole(Meaning::Nothing),
        (_, b' '..=b'?') => Scan::Unfinished,
        (_, b'A'..=b'Z' | b'~' | b'^' | b'@') => Scan::Whole(finished(parameters, last)),
        // It was Alt and `[`, and then keys.
        _ if !parameters.iter().any(u8::is_ascii_digit) => Scan::Broken,
        (_, b'c' | b'm' | b'n' | b't' | b'u' | b'x' | b'y') => {
            Scan::Whole(finished(parameters, last))
        }
        (_, b'@'..=b'~') => Scan::Doubtful(Meaning::Nothing),
        _ => Scan::Broken,
    }
}

/// `body` is what follows `Esc O`.
fn single_shift(body: &[u8]) -> Scan {
    match body {
        [] | [.., b'0'..=b'9' | b';'] => Scan::Unfinished,
        [b'M'] => Scan::Whole(key(KeyCode::Enter, KeyModifiers::NONE)),
        [parameters @ .., last @ b'A'..=b'Z'] => {
            Scan::Whole(lettered(*last, held(numbers(parameters).last().copied())))
        }
        // The keypad, where a program has left it in its "application" mode.
        [last @ b'j'..=b'y'] => {
            Scan::Doubtful(character(Some((last - b'j' + b'*').into()), KeyModifiers::NONE))
        }
        // rxvt's Ctrl and an arrow.
        [b'a'..=b'd'] => Scan::Doubtful(Meaning::Nothing),
        _ => Scan::Broken,
    }
}

/// A terminal's answer to some other program. `body` is what follows Esc. `]` and `P` are also
/// our keys, so only an opening that terminals really send counts.
fn control_string(body: &[u8]) -> Scan {
    let opening = match body {
        [_] => return Scan::Undecided,
        [b']', rest @ ..] => match rest.iter().position(|byte| !byte.is_ascii_digit()) {
            None if rest.len() < 5 => return Scan::Undecided,
            Some(digits @ 1..) => rest[digits] == b';',
            _ => false,
        },
        [b'P', b'0' | b'1' | b'>' | b'!'] => return Scan::Undecided,
        [b'P', _, b'$' | b'+' | b'|', ..] | [b'_', b'G', ..] => true,
        _ => false,
    };
    match body.last() {
        Some(&BELL) if opening => Scan::Whole(Meaning::Nothing),
        Some(b' '..=b'~' | 0x80..) if opening => Scan::Unfinished,
        _ => Scan::Broken,
    }
}

/// The numbers between semicolons, without what follows a colon. One left out is 0.
fn numbers(parameters: &[u8]) -> Vec<u32> {
    let number = |field: &str| field.split(':').next()?.parse().ok();
    String::from_utf8_lossy(parameters).split(';').map(|field| number(field).unwrap_or(0)).collect()
}

fn held(code: Option<u32>) -> KeyModifiers {
    let bits = code.unwrap_or(0).saturating_sub(1);
    modifiers(bits & 1 != 0, bits & 2 != 0, bits & 4 != 0)
}

fn modifiers(shift: bool, alt: bool, control: bool) -> KeyModifiers {
    let mut held = KeyModifiers::NONE;
    held.set(KeyModifiers::SHIFT, shift);
    held.set(KeyModifiers::ALT, alt);
    held.set(KeyModifiers::CONTROL, control);
    held
}

fn finished(parameters: &[u8], last: u8) -> Meaning {
    if let ([b'<', report @ ..], b'M') = (parameters, last)
        && let [button, column, row] = numbers(report)[..]
    {
        return mouse(button, column, row);
    }
    let is_report = !parameters.iter().all(|byte| matches!(byte, b'0'..=b';'));
    let modifiers = parameters.split(|&byte| byte == b';').nth(1);
    let is_release = modifiers.is_some_and(|field| field.ends_with(b":3"));
    let numbers = numbers(parameters);
    let held = held(numbers.get(1).copied());
    match (&numbers[..], last) {
        _ if is_report || is_release => Meaning::Nothing,
        ([200], b'~') => Meaning::PasteStarts,
        ([0], b'n') => Meaning::Ready,
        (&[27, _, code], b'~') | (&[code, ..], b'u') => character(char::from_u32(code), held),
        (&[number, ..], b'~') => numbered(number, held),
        ([0 | 1, ..], _) => lettered(last, held),
        _ => Meaning::Nothing,
    }
}

fn lettered(letter: u8, held: KeyModifiers) -> Meaning {
    let code = match letter {
        b'A' => KeyCode::Up,
        b'B' => KeyCode::Down,
        b'C' => KeyCode::Right,
        b'D' => KeyCode::Left,
        b'F' => KeyCode::End,
        b'H' => KeyCode::Home,
        b'P' => KeyCode::F(1),
        b'Z' => KeyCode::BackTab,
        _ => return Meaning::Nothing,
    };
    key(code, held)
}

fn numbered(number: u32, held: KeyModifiers) -> Meaning {
    let code = match number {
        1 | 7 => KeyCode::Home,
        3 => KeyCode::Delete,
        4 | 8 => KeyCode::End,
        5 => KeyCode::PageUp,
        6 => KeyCode::PageDown,
        11 => KeyCode::F(1),
        _ => return Meaning::Nothing,
    };
    key(code, held)
}

/// A click or a turn of the wheel, at a place counted from 1. Releases and motion mean nothing.
fn mouse(button: u32, column: u32, row: u32) -> Meaning {
    let kind = match button & !0b1_1100 {
        0 => MouseEventKind::Down(MouseButton::Left),
        1 => MouseEventKind::Down(MouseButton::Middle),
        2 => MouseEventKind::Down(MouseButton::Right),
        64 => MouseEventKind::ScrollUp,
        65 => MouseEventKind::ScrollDown,
        66 => MouseEventKind::ScrollLeft,
        67 => MouseEventKind::ScrollRight,
        _ => return Meaning::Nothing,
    };
    let from_zero = |place: u32| u16::try_from(place.checked_sub(1)?).ok();
    let Some((column, row)) = from_zero(column).zip(from_zero(row)) else {
        return Meaning::Nothing;
    };
    let modifiers = modifiers(button & 4 != 0, button & 8 != 0, button & 16 != 0);
    Meaning::Input(Event::Mouse(MouseEvent { kind, column, row, modifiers }))
}
