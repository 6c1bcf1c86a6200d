//! The decoder against every split and join, with the time given rather than waited for.

use std::time::Duration;

use crossterm::event::Event as Input;

use super::decoder::Decoder;
use super::event::Event;
use crate::tui::keys;

/// What terminals send, and what it means. Reports mean nothing.
const SEQUENCES: &[(&[u8], &str)] = &[
    (b"\x1b[A", "Up"),
    (b"\x1bOD", "Left"),
    (b"\x1b[H", "Home"),
    (b"\x1bOH", "Home"),
    (b"\x1b[1~", "Home"),
    (b"\x1b[4~", "End"),
    (b"\x1b[3~", "Delete"),
    (b"\x1b[6;5~", "PageDown"),
    (b"\x1b[1;2C", "Shift-Right"),
    (b"\x1bO2D", "Shift-Left"),
    (b"\x1b[Z", "BackTab"),
    (b"\x1bOP", "F1"),
    (b"\x1b[[A", "F1"),
    (b"\x1bOM", "Enter"),
    (b"\x9bB", "Down"),
    (b"\x1b[99;5u", "Ctrl-c"),
    (b"\x1b[27;5;99~", "Ctrl-c"),
    ("й".as_bytes(), "й"),
    ("한".as_bytes(), "한"),
    (b"\x1b[<0;10;5M", "Down(Left)@9,4"),
    (b"\x1b[<65;300;1M", "ScrollDown@299,0"),
    (b"\x1b[M q\xff", "Down(Left)@80,222"),
    (b"\x1b[<0;10;5m", ""),
    (b"\x1b[<35;0;0M", ""),
    (b"\x1b[<0;99999999999;1M", ""),
    (b"\x1b[M#qq", ""),
    (b"\x1b[32;10;5M", ""),
    (b"\x1b[113;1:3u", ""),
    (b"\x1b[24~", ""),
    (b"\x1b[3$", ""),
    (b"\x1b[I", ""),
    (b"\x1b[?1;2c", ""),
    (b"\x1b[12;40R", ""),
    (b"\x1b[?2004;1$y", ""),
    (b"\x1b[201~", ""),
    (b"\x1b[0n", "CaughtUp"),
];

/// The events of packets, each after so many milliseconds, and of the silence that follows.
fn decode(packets: &[(u64, &[u8])]) -> String {
    let (mut decoder, mut events) = (Decoder::new(false), Vec::new());
    for &(silence, packet) in packets.iter().chain([&(60_000, &b""[..])]) {
        let (silence, mut waited) = (Duration::from_millis(silence), Duration::ZERO);
        while let Some(patience) = decoder.patience().filter(|&more| waited + more <= silence) {
            waited += patience;
            events.extend(decoder.give_up());
        }
        events.extend(decoder.feed(packet, silence));
    }
    // A late key's Esc is no part of what was meant.
    let is_late = |index: usize| matches!(events.get(index), Some(Event::Late(_)));
    let meant = events.iter().enumerate().filter(|(index, _)| !is_late(index + 1));
    meant.map(|(_, event)| describe(event)).collect::<Vec<_>>().join(" ")
}

fn describe(event: &Event) -> String {
    let (Event::Input(input) | Event::Late(input)) = event else { return format!("{event:?}") };
    match input {
        Input::Key(key) => keys::name(*key),
        Input::Mouse(mouse) => format!("{:?}@{},{}", mouse.kind, mouse.column, mouse.row),
        other => format!("{other:?}"),
    }
}

#[test]
fn a_sequence_means_the_same_wherever_it_is_split() {
    for &(bytes, meaning) in SEQUENCES {
        let check = |packets: &[(u64, &[u8])]| {
            let found = decode(packets);
            // After a long wait, what is no key leaves its Esc behind.
            let slow = packets.iter().any(|&(silence, _)| silence >= 100);
            let found = found.strip_prefix("Esc").filter(|_| slow).unwrap_or(&found);
            assert_eq!(found.trim(), meaning, "{packets:?}");
        };
        for silence in [0, 50, 150, 900] {
            check(&bytes.chunks(1).map(|byte| (silence, byte)).collect::<Vec<_>>());
        }
        for (at, silence) in (1..bytes.len()).flat_map(|at| [0, 150, 1500].map(|ms| (at, ms))) {
            check(&[(0, &bytes[..at]), (silence, &bytes[at..])]);
        }
    }
    assert_eq!(decode(&[(0, b"\x1b"), (9000, b"[H")]), "Home");
    assert_eq!(decode(&[(0, b"\x1b[<0;1"), (9000, b"0;5m")]), "");
}

#[test]
fn a_sequence_means_the_same_whatever_it_is_joined_to() {
    let keys: [(&[u8], &str); 5] =
        [(b"\x1b", "Esc"), (b"\r", "Enter"), (b"q", "q"), (b"\x03", "Ctrl-c"), (b"\t", "Tab")];
    let strings: [(&[u8], &str); 2] =
        [(b"\x1b]11;rgb:ff/ff/ff\x07", ""), (b"\x1bP>|XTerm(379)\x1b\\", "")];
    let all = || SEQUENCES.iter().chain(&keys).chain(&strings);
    for (first, second) in all().flat_map(|first| all().map(move |second| (first, second))) {
        let packet = [first.0, second.0].concat();
        assert_eq!(decode(&[(0, &packet)]), format!("{} {}", first.1, second.1).trim());
    }
}

#[test]
fn keys_work_after_anything_unfinished() {
    let others: [&[u8]; 3] = [b"\x1b]11;rgb:ff", b"\x1bP1$r0m", b"\x1b[200~text\x1b[201~"];
    for bytes in SEQUENCES.iter().map(|(bytes, _)| *bytes).chain(others) {
        for start in (1..bytes.len()).map(|length| &bytes[..length]) {
            for (silence, key, name) in [
                (0, &b"\x03"[..], "Ctrl-c"),
                (0, b"\x1b", "Esc"),
                (300, b"\x1b", "Esc"),
                (300, b"\x1b[A", "Up"),
                (300, b"q", "q"),
                (3000, b"q", "q"),
            ] {
                // Any letter can be the last byte of an old mouse report.
                if key == b"q" && start.starts_with(b"\x1b[M") && start.len() == 5 {
                    continue;
                }
                let found = decode(&[(0, start), (silence, key)]);
                assert_eq!(found.rsplit(' ').next(), Some(name), "{start:?} {silence}: {found}");
            }
        }
    }
}

#[test]
fn keys_that_only_look_like_a_sequence_are_keys() {
    assert_eq!(decode(&[(0, b"\x1b["), (300, b"?"), (300, b"q")]), "? q");
    assert_eq!(decode(&[(0, b"\x1b"), (300, b"["), (300, b"["), (300, b"3")]), "Esc [ [ 3");
    assert_eq!(decode(&[(0, b"\x1b"), (3000, b"["), (300, b"H")]), "Esc [ H");
    assert_eq!(decode(&[(0, b"\x1b"), (300, b"b")]), "Esc b");
    assert_eq!(decode(&[(0, b"\x1b]3")]), "Esc ] 3");
    assert_eq!(decode(&[(0, b"\x1bPj")]), "Esc P j");
}

#[test]
fn a_paste_is_never_keys_wherever_it_is_split() {
    let paste = b"\x1b[200~q\x03y\r\x1b[201~";
    for (at, silence) in (1..paste.len()).flat_map(|at| [0, 150, 900].map(|ms| (at, ms))) {
        let found = decode(&[(0, &paste[..at]), (silence, &paste[at..])]);
        assert_eq!(found.trim_start_matches("Esc "), r#"Paste("q\u{3}y\r")"#, "{at} {silence}");
    }
    let stalled = decode(&[(0, b"\x1b[200~12"), (5000, b"qy\x1b[201~")]);
    assert_eq!(stalled, r#"Paste("12") Paste("qy")"#);
}

#[test]
fn no_bytes_leave_ctrl_c_dead() {
    let mut random = fastrand::Rng::with_seed(1);
    let pieces: Vec<&[u8]> =
        SEQUENCES.iter().map(|(bytes, _)| *bytes).chain([&b"\x1b[200~"[..], b"\x1b]1;"]).collect();
    for _ in 0..20_000 {
        let mut packets = Vec::new();
        for _ in 0..4 {
            let piece = pieces[random.usize(..pieces.len())];
            let start = if random.bool() { 0 } else { random.usize(..piece.len()) };
            let silence = [0, 150, 3000][random.usize(..3)];
            packets.push((silence, &piece[start..random.usize(start + 1..=piece.len())]));
        }
        packets.push((0, b"\x03"));
        assert!(decode(&packets).ends_with("Ctrl-c"), "{packets:?}");
    }
}
