//! Keys as networks, terminals and keyboards really send them.

use super::pty::*;
use crate::support::*;

fn kenya(home: &Home, term: &str) -> Terminal {
    Terminal::start(home, &["kenya-baseline"], &[("TERM", term)])
}

#[test]
fn keys_work_after_an_unfinished_paste_or_sequence() {
    let home = Home::new();
    let starts =
        ["\x1b[200~no end", "\x1b[200~a\x1b[20", "\x1b[?", "\x1b[1;", "\x1b[<0;5", "\x1b]11;r"];
    for start in starts {
        assert!(kenya(&home, "xterm").send(start).send("\x03").ends_restored(), "{start:?}");
        let mut terminal = kenya(&home, "xterm");
        terminal.send("?").wait_for("Help").send(start).pause(300).send("\x1b");
        assert!(terminal.wait_for("q quit").send("q").ends_restored(), "{start:?}");
    }
    // Alt and `[`, then `?`.
    assert!(kenya(&home, "xterm").send("\x1b[?").pause(300).send("q").ends_restored());
}

#[test]
fn a_paste_with_no_end_still_fills_its_field() {
    let home = Home::new();
    let mut terminal = kenya(&home, "xterm");
    terminal.send("\r\x1b[200~31.25").wait_for("31.25").send("\r").wait_for(" % *");
}

#[test]
fn esc_cancels_whatever_comes_in_the_same_packet() {
    let home = Home::new();
    for rest in ["\r\x1bj", "j", "\x1b[B", "\x1bj"] {
        let mut terminal = kenya(&home, "xterm");
        terminal.send("\r37").send(&format!("\x1b{rest}")).wait_for(">TFP");
        // With an edit it would ask first.
        assert!(terminal.send("q").ends_restored(), "{rest:?}");
    }
}

#[test]
fn a_key_split_in_transit_is_still_that_key() {
    let home = Home::new();
    let mut terminal = kenya(&home, "xterm");
    for home_key in ["\x1b[H", "\x1bOH", "\x1b[1~", "\x1b[1;5H"] {
        for (at, gap) in (1..home_key.len()).flat_map(|at| [(at, 20), (at, 200)]) {
            let (start, rest) = home_key.split_at(at);
            terminal.send("/tfp growth\r").wait_for(">TFP");
            terminal.send(start).pause(gap).send(rest);
            terminal.wait_until("Home", |terminal| !terminal.shows(">TFP"));
        }
    }
    assert!(terminal.send("q").ends_restored());
}

#[test]
fn the_rest_of_a_key_whose_start_closed_a_dialog_does_nothing() {
    let home = Home::new();
    let mut terminal = kenya(&home, "xterm");
    // A frame may come in pieces, and the help's title comes before its footer.
    terminal.wait_for("q quit").send("?");
    terminal.wait_until("the help's footer", |terminal| !terminal.shows("q quit"));
    terminal.send("\x1b").wait_for("q quit");
    assert!(terminal.send("[C").send("q").ends_restored());
}

#[test]
fn the_left_bracket_is_the_previous_reform() {
    let home = Home::new();
    let mut terminal = Terminal::start(&home, &["kenya-baseline"], &[]);
    let title = |terminal: &Terminal| terminal.parser.screen().rows(0, 80).next().unwrap();
    for name in ["Alpha", "Beta"] {
        terminal.send(&format!("N{name}\r")).wait_until(name, |shown| title(shown).contains(name));
    }
    terminal.send("[").wait_until("Alpha", |shown| title(shown).contains("Alpha"));
}

#[test]
fn shift_tab_goes_back_on_the_linux_console() {
    let home = Home::new();
    // Back from the parameters is the table, and forward the chart.
    kenya(&home, "linux").send("\x1b\t").wait_for("f step");
    kenya(&home, "xterm").send("\x1b\t").wait_for("w bars");
}

#[test]
fn letters_work_by_their_place_on_other_layouts() {
    let home = Home::new();
    // The keys of `j` and `k`.
    for (down, up) in [("о", "л"), ("ξ", "κ"), ("ח", "ל"), ("ت", "ن")] {
        let mut terminal = kenya(&home, "xterm");
        terminal.send(down).wait_for(">TFP").send(up).wait_for(">Investment");
    }
    let mut terminal = kenya(&home, "xterm");
    terminal.send("ก").wait_for("switch your keyboard").send("\r٣٧\r").wait_for("37.0 % *");
    // Text is left as typed, and "нет" does not answer yes.
    terminal.send("ыПлан").wait_for("План").send("\x1bй").wait_for("Unsaved changes");
    terminal.send("н").wait_for("switch your keyboard");
}

#[test]
fn stray_mouse_reports_are_never_keys() {
    let home = Home::new();
    let mut terminal = kenya(&home, "xterm");
    let reports: [&[u8]; 5] =
        [b"\x1b[<0;2;3M", b"\x1b[<0;2;3m", b"\x1b[<64;0;0M", b"\x1b[M LL", b"\x1b[32;1;2M"];
    for report in reports {
        terminal.send_bytes(report).send_bytes(&report[..1]).pause(200).send_bytes(&report[1..]);
    }
    assert!(terminal.send("j").wait_for(">TFP").send("q").ends_restored());
}

#[cfg(target_os = "linux")]
#[test]
fn the_mouse_reports_clicks_only_and_is_given_back() {
    use vt100::MouseProtocolMode::PressRelease;

    let home = Home::new();
    let is_on =
        |terminal: &Terminal| terminal.parser.screen().mouse_protocol_mode() == PressRelease;
    let mut terminal = Terminal::start(&home, &["kenya-baseline"], &[]);
    assert!(!is_on(&terminal));
    terminal.send("M").wait_until("the mouse", is_on);
    terminal.send("\x1b[<0;5;7M\x1b[<0;5;7m").wait_for(">TFP growth");
    terminal.send("\x1b[<65;5;7M").wait_for(">Human capital").send("\x1a");
    while terminal.status().0 != "T" {
        terminal.quieten();
    }
    terminal.wait_until("the shell", |shown| !shown.parser.screen().hide_cursor());
    terminal.assert_restored();
    assert!(terminal.signal("CONT").wait_until("the mouse", is_on).send("q").ends_restored());
}
