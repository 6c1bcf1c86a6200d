//! What is sent to each kind of terminal, and how fast.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use super::pty::*;
use crate::support::*;

const ASK: &str = "\x1b[5n";

#[test]
fn a_terminal_that_cannot_move_its_cursor_is_refused() {
    let home = Home::new();
    for term in ["dumb", "dumb-emacs-ansi", "unknown", "vt52"] {
        let mut terminal = Terminal::running(command(PROGRAM, &home, &[], &[("TERM", term)]));
        assert!(!terminal.ends_restored());
        assert_says(&terminal.sent(), &[term, "growthpath run"]);
        assert!(!terminal.sent().contains('\x1b'));
    }
}

/// The numbers in all the style sequences that were sent.
fn style_codes(sent: &str) -> BTreeSet<u8> {
    let styles = sent.split("\x1b[").filter_map(|sequence| {
        let rest = sequence.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        rest.starts_with('m').then(|| &sequence[..sequence.len() - rest.len()])
    });
    styles.flat_map(|style| style.split(';')).map(|code| code.parse().unwrap()).collect()
}

#[test]
fn colours_are_sent_in_a_form_that_the_terminal_knows() {
    let home = Home::new();
    let kinds: [(&[&str], &[u8]); 3] = [
        (&["", "vt100", "vt220", "xterm-mono", "linux-m"], &[]),
        (&["xterm", "linux", "screen", "never-heard-of"], &[3]),
        (&["xterm-256color", "screen.xterm-256color"], &[3, 9]),
    ];
    for (terms, tens) in kinds {
        for term in terms {
            let mut command = command(PROGRAM, &home, &["kenya-baseline"], &[("TERM", term)]);
            if term.is_empty() {
                command.env_remove("TERM");
            }
            let mut terminal = Terminal::running(command);
            assert!(
                terminal.wait_for("q quit").send("wj").wait_for(">TFP").send("q").ends_restored()
            );
            let codes = style_codes(&terminal.sent());
            let found: BTreeSet<u8> =
                codes.iter().map(|code| code / 10).filter(|&ten| ten > 0).collect();
            assert_eq!(Vec::from_iter(found), tens, "{term}: {codes:?}");
            assert!(codes.contains(&7) && !codes.contains(&38), "{term}: {codes:?}");
            assert_eq!(terminal.bytes.is_ascii(), term.starts_with("vt"), "{term}");
        }
    }
}

#[test]
fn ctrl_l_repaints_in_a_dialog_too() {
    let home = Home::new();
    let mut terminal = Terminal::start(&home, &["kenya-baseline"], &[]);
    for (keys, last_words) in [("", "q quit"), ("\r37", "Esc close")] {
        terminal.send(keys).wait_for(last_words);
        terminal.parser.process(b"\x1b[2J\x1b[5;5HBroadcast message");
        terminal.send("\x0c").wait_for("Parameters").wait_for(last_words);
        assert!(!terminal.shows("Broadcast"));
    }
    terminal.send("\r").wait_for("37.0 % *");
}

#[test]
fn under_gnu_screen_a_copy_is_passed_on_in_small_pieces() {
    let home = Home::new();
    let copy = |variables: &[(&str, &str)]| {
        Terminal::start(&home, &[], variables).send("Y").wait_for("Copied").sent()
    };
    let direct = copy(&[("TERM", "screen"), ("TMUX", "1")]);
    let request = direct[direct.find("\x1b]52;c;").unwrap()..].split("\x1b\\").next().unwrap();
    for variables in [[("TERM", "screen.xterm-256color")], [("STY", "1.pts-0.host")]] {
        let sent = copy(&variables);
        let pieces = sent.split("\x1bP").skip(1).map(|piece| piece.split("\x1b\\").next().unwrap());
        let pieces: Vec<&str> = pieces.collect();
        assert!(pieces.iter().all(|piece| piece.len() < 256));
        assert_eq!(pieces.concat(), format!("{request}\x07"));
    }
}

#[test]
fn a_copy_that_would_be_printed_is_refused() {
    let home = Home::new();
    let world = ["--model", "convergence", "--set", "end_year=2100"];
    for (arguments, term, keys, why) in [
        (&[][..], "linux", "Y", "has no clipboard"),
        (&[], "vt100", "Y", "has no clipboard"),
        (&world, "xterm", "Y", "too large"),
    ] {
        let mut terminal = Terminal::start(&home, arguments, &[("TERM", term)]);
        assert!(!terminal.send(keys).wait_for(why).sent().contains("\x1b]5"));
    }
}

#[test]
fn a_held_arrow_sends_no_more_than_a_slow_link_carries() {
    let home = Home::new();
    let mut terminal = Terminal::start(&home, &["kenya-baseline"], &[]);
    let (before, start) = (terminal.quieten(), Instant::now());
    for arrow in [RIGHT, "\x1b[D", RIGHT] {
        for _ in 0..30 {
            // In pairs, so that it is a repeat however late this thread wakes.
            terminal.send(&arrow.repeat(2)).pause(33);
        }
    }
    let (sent, seconds) = (terminal.quieten() - before, start.elapsed().as_secs_f64());
    assert!((sent as f64) < 3600.0 * seconds + 5000.0, "{sent} bytes in {seconds} s");
    terminal.wait_for("46.5 % *");
    assert_eq!(terminal.sent().matches(ASK).count(), 1);

    // A terminal that answers is asked again, and its answer is no key.
    terminal.send("\x1b[0n");
    for arrow in ["\x1b[D", RIGHT].iter().cycle().take(2000) {
        if terminal.sent().matches(ASK).count() < 2 {
            terminal.send(&arrow.repeat(10)).receive(Duration::from_millis(50));
        }
    }
    assert_eq!(terminal.sent().matches(ASK).count(), 2);
    assert!(terminal.send("\x1b[0nqy").ends_restored());
}

#[test]
fn a_key_that_changes_nothing_sends_nothing() {
    let home = Home::new();
    let mut terminal = Terminal::start(&home, &["kenya-baseline"], &[]);
    let before = terminal.quieten();
    assert_eq!(terminal.send("0").pause(100).quieten(), before);
}

#[test]
fn help_tables_and_notes_wrap_to_the_terminal_and_lose_no_word() {
    let home = Home::new();
    for (arguments, last_words) in [
        ("--help", "--format csv"),
        ("seek --help", "Print help"),
        ("params --country KEN --set fiscal=on", "as far as inflation is above 2.0% abroad"),
        ("run --country KEN --every 1", "press F, or run"),
        ("scenarios", "zambia-training"),
    ] {
        let words: Vec<&str> = arguments.split(' ').collect();
        let mut terminal = Terminal::running(command(PROGRAM, &home, &words, &[("NO_COLOR", "1")]));
        assert!(terminal.ends_restored());
        let sent = terminal.sent();
        assert!(sent.lines().all(|line| line.chars().count() <= 80), "{sent}");
        assert_says(&sent.split_whitespace().collect::<Vec<_>>().join(" "), &[last_words]);
    }
    assert!(home.ok("params --country KEN").lines().any(|line| line.len() > 120));
}

#[test]
fn an_arrow_key_sends_under_3_kb_in_either_kind_of_chart() {
    for (scenario, keys) in
        [("kenya-investment-push", ""), ("kenya-investment-push", "#"), ("ethiopia-study", "#")]
    {
        let mut dashboard = Home::new().dashboard(example(scenario));
        dashboard.resize(120, 40).press(keys).press("Right").draw();
        let sizes: Vec<usize> = (0..9).map(|_| dashboard.press("Right").draw().len()).collect();
        assert!(sizes.iter().sum::<usize>() / sizes.len() < 3000, "{scenario} {keys}: {sizes:?}");
    }
}
