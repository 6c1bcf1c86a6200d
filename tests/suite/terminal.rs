//! The real program in a pseudo-terminal, as it meets users over SSH.

mod input;
mod interrupts;
mod output;
mod pty;

use std::io::{Read, Write};
use std::thread;
use std::time::{Duration, Instant};

use portable_pty::native_pty_system;

use self::pty::*;
use crate::support::*;

#[test]
fn edit_save_and_reopen() {
    let home = Home::new();
    let mut terminal = Terminal::start(&home, &[], &[]);
    terminal.send("cnepal\r").wait_for("growthpath  Nepal");
    terminal.send("\r37\r").send(RIGHT).wait_for("37.5 % *");
    terminal.send("sMy plan\r").wait_for("Saved to");
    assert!(terminal.send("q").ends_restored());
    assert_says(&home.read("scenarios/my-plan.toml"), &["country = \"NPL\"", "investment = 37.5"]);

    let mut reopened = Terminal::start(&home, &["My plan"], &[]);
    reopened.wait_for("My plan (Nepal)").wait_for("37.5 % *");
    assert!(reopened.send("q").ends_restored());
}

#[test]
fn signals_restore_the_terminal() {
    for signal in ["TERM", "INT", "HUP", "QUIT", "USR1", "ALRM"] {
        assert!(
            !Terminal::start(&Home::new(), &[], &[]).signal(signal).ends_restored(),
            "{signal}"
        );
    }
}

#[test]
fn a_panic_restores_the_terminal_and_shows_its_report() {
    if std::env::var_os("IN_TERMINAL").is_some() {
        return growthpath::internals::panic_on_screen();
    }
    let home = Home::new();
    let mut terminal = own_test(&home, "a_panic_restores");
    assert!(!terminal.wait_for("on purpose").ends_restored());
    assert_says(&terminal.sent(), &["\x1b[?1049h", "\x1b[?1000h"]);
}

#[test]
fn a_dropped_connection_ends_the_program_and_loses_no_edit() {
    // Without a controlling terminal, no signal tells of it.
    for controlling in [true, false] {
        let (home, pair) = (Home::new(), native_pty_system().openpty(size(80, 24)).unwrap());
        let mut command = command(PROGRAM, &home, &[], &[]);
        command.set_controlling_tty(controlling);
        let mut child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, mut keyboard) =
            (pair.master.try_clone_reader().unwrap(), pair.master.take_writer().unwrap());
        let (mut parser, mut chunk) = (vt100::Parser::default(), [0; 8192]);
        for (text, keys) in [("q quit", "\r37\r"), ("37.0 % *", "")] {
            while !parser.screen().contents().contains(text) {
                let length = reader.read(&mut chunk).unwrap();
                parser.process(&chunk[..length]);
            }
            keyboard.write_all(keys.as_bytes()).unwrap();
        }
        drop((keyboard, reader, pair));
        let deadline = Instant::now() + PATIENCE;
        while child.try_wait().unwrap().is_none() {
            assert!(Instant::now() < deadline || child.kill().is_err(), "it outlived its terminal");
            thread::sleep(Duration::from_millis(10));
        }
        Terminal::recovering(&home).send("\r").wait_for("37.0 % *");
    }
}

#[test]
fn killed_work_is_offered_until_it_is_saved_but_never_a_running_copys() {
    let home = Home::new();
    home.write("scenarios/mine.toml", "# My note\nbase = 'kenya-baseline'\n");
    let mut first = Terminal::start(&home, &["mine"], &[]);
    first.send("\r37\r").wait_for("37.0 % *");
    assert!(Terminal::start(&home, &[], &[]).send("q").ends_restored());
    first.signal("KILL").child.wait().unwrap();

    assert!(Terminal::recovering(&home).send("l").wait_for("q quit").send("q").ends_restored());
    assert!(
        Terminal::recovering(&home).send("ys\r").wait_for("Saved to").send("q").ends_restored()
    );
    assert_says(&home.read("scenarios/mine.toml"), &["# My note", "investment = 37"]);
    assert_eq!(std::fs::read_dir(home.path("recovery")).unwrap().count(), 0);
}

#[test]
fn two_copies_do_not_overwrite_each_other_in_silence() {
    let home = Home::new();
    home.write("scenarios/mine.toml", "country = 'KEN'\n");
    let [mut first, mut second] = [(); 2].map(|()| Terminal::start(&home, &["mine"], &[]));
    second.send("\r22\r").wait_for("22.0 % *");
    first.send("\r37\rs\r").wait_for("Saved to");
    second.send("j").wait_for("has changed on disk").send("s\r").wait_for("Overwrite?");
    assert_says(&home.read("scenarios/mine.toml"), &["investment = 37"]);
}

#[test]
fn a_home_that_cannot_be_written_still_runs() {
    let home = Home::new();
    let nowhere = home.write("a-file", "") + "/home";
    let mut terminal = Terminal::start(&home, &[], &[("GROWTHPATH_HOME", &nowhere)]);
    terminal.send(RIGHT).wait_for("Edits will be lost").send(RIGHT).wait_for("17.5 % *");
    assert!(terminal.send("qy").ends_restored());
}

#[test]
fn without_utf8_or_with_the_flag_every_byte_is_ascii() {
    let home = Home::new();
    for (arguments, variables) in
        [(&["--ascii"][..], &[][..]), (&[], &[("LC_ALL", "C")]), (&[], &[("LANG", "")])]
    {
        let mut terminal = Terminal::start(&home, arguments, variables);
        terminal
            .send("#")
            .wait_for("cannot show braille")
            .send("cciv\r")
            .wait_for("Cote")
            .send("?")
            .wait_for("Help");
        assert!(terminal.bytes.is_ascii());
    }
}

#[test]
fn braille_is_a_choice_and_never_on_the_linux_console() {
    let (home, is_braille) = (Home::new(), |c: char| ('\u{2800}'..='\u{28ff}').contains(&c));
    let mut terminal = Terminal::start(&home, &[], &[]);
    assert!(!terminal.sent().contains(is_braille) && !terminal.sent().contains('╭'));
    terminal.send("#j").wait_for(">TFP");
    assert!(terminal.sent().contains(is_braille));
    Terminal::start(&home, &[], &[("TERM", "linux")]).send("#").wait_for("cannot show braille");
}

#[test]
fn colours_suit_any_theme_and_no_color_keeps_the_selection() {
    for plain in [false, true] {
        let home = Home::new();
        let mut terminal = Terminal::start(
            &home,
            &["kenya-investment-push"],
            &[("NO_COLOR", if plain { "1" } else { "" })],
        );
        terminal.send("wj").wait_for(">TFP").quieten();
        let screen = terminal.parser.screen();
        let cells =
            || (0..24).flat_map(|row| (0..80).map(move |column| screen.cell(row, column).unwrap()));
        // Black, white, yellow and their bright forms vanish on one background or another.
        let suits =
            |color| matches!(color, vt100::Color::Default | vt100::Color::Idx(1 | 2 | 4..=6 | 12));
        assert!(
            cells().all(|cell| cell.bgcolor() == vt100::Color::Default && suits(cell.fgcolor()))
        );
        assert_eq!(cells().all(|cell| cell.fgcolor() == vt100::Color::Default), plain);
        assert!(cells().any(|cell| cell.contents() == ">" && cell.inverse()));
        // Nothing is asked of the terminal, and the mouse is left to it.
        assert!(
            ["\x1b]", "\x1b[6n", "\x1b[c", "\x1b[?1000h"]
                .iter()
                .all(|code| !terminal.sent().contains(code))
        );
    }
}

#[test]
fn keys_arrive_in_odd_forms() {
    let home = Home::new();
    let mut terminal = Terminal::start(&home, &["kenya-baseline"], &[]);
    // A paste outside a field, and a key's release.
    for piece in ["\x1b[200~qqy\r\x1b[201~", "\x1b[113;1:3u"] {
        terminal.send(piece).quieten();
    }
    assert!(!terminal.parser.screen().contents().contains(" % *"));
    // Ctrl-H for Backspace, and AltGr with 5.
    terminal.send("\r29\x08\x1b[53;7u\r").wait_for("25.0 % *");
    assert!(terminal.send("\x03\x03").ends_restored());
}

#[test]
fn no_size_of_window_stops_it() {
    let home = Home::new();
    let mut terminal = Terminal::start(&home, &[], &[]);
    for (columns, rows) in [(1, 1), (20, 5), (0, 0), (300, 100)] {
        terminal.resize(columns, rows).quieten();
    }
    assert!(terminal.resize(80, 24).send("j").wait_for(">TFP").send("q").ends_restored());
}

#[cfg(target_os = "linux")]
#[test]
fn idle_it_sends_nothing_and_uses_no_time_and_ctrl_z_suspends() {
    let home = Home::new();
    let mut terminal = Terminal::start(&home, &[], &[]);
    terminal.send("afan\r").wait_for("10,000 draws");
    let before = (terminal.quieten(), terminal.status());
    thread::sleep(Duration::from_millis(600));
    assert_eq!((terminal.quieten(), terminal.status()), before);

    terminal.send("\x1a");
    while terminal.status().0 != "T" {
        terminal.quieten();
    }
    terminal.quieten();
    terminal.assert_restored();
    assert!(terminal.signal("CONT").wait_for("10,000 draws").send("q").ends_restored());
}

#[test]
fn a_nudge_takes_under_three_kilobytes() {
    for example in ["kenya-investment-push", "tour-social", "world-tariff-war"] {
        let mut dashboard = Home::new().dashboard(crate::support::example(example));
        dashboard.resize(120, 40).settle().draw();
        let mut sizes: Vec<usize> = (0..21)
            .map(|_| dashboard.press("Right").draw().len() + dashboard.settle().draw().len())
            .collect();
        sizes.sort_unstable();
        println!("{example}: {}", sizes[10]);
        assert!((1..3000).contains(&sizes[10]), "{sizes:?}");
    }
}

#[test]
fn the_table_goes_to_the_clipboard() {
    let home = Home::new();
    let mut terminal = Terminal::start(&home, &[], &[]);
    // "Kenya\t2023" in Base64.
    assert!(terminal.send("Y").wait_for("Copied").sent().contains("\x1b]52;c;S2VueWEJMjAy"));
}

#[test]
fn the_first_run_tour_leads_to_a_saved_scenario_and_is_offered_once() {
    let home = Home::new();
    let mut terminal = Terminal::start(&home, &[], &[]);
    terminal.wait_for("New here?").send(" ").wait_for("1/6").send("cghana\r ").wait_for("2/6");
    terminal.send(RIGHT).send(" \r2\r  sFirst\r").wait_for("Saved to");
    assert!(terminal.send("q").ends_restored());
    assert_says(&home.read("scenarios/first.toml"), &["GHA", "investment", "tfp_growth = 2"]);
    assert!(!Terminal::start(&home, &[], &[]).sent().contains("New here?"));
}

#[test]
fn a_damaged_draft_can_be_discarded() {
    let home = Home::new();
    Terminal::start(&home, &[], &[])
        .send("\r37\r")
        .wait_for("37.0 % *")
        .signal("KILL")
        .child
        .wait()
        .unwrap();
    let drafts = || {
        let paths =
            std::fs::read_dir(home.path("recovery")).unwrap().map(|entry| entry.unwrap().path());
        paths.filter(|path| path.extension().is_some_and(|end| end != "lock")).collect::<Vec<_>>()
    };
    std::fs::write(&drafts()[0], "format = ").unwrap();
    let mut terminal = Terminal::running(command(PROGRAM, &home, &[], &[]));
    terminal.wait_for("Discard damaged work?").send("d").wait_for("q quit").quieten();
    assert_eq!(drafts().len(), 0);
}
