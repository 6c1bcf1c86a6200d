//! Ctrl-C, wherever the program is.

use std::io::{Read, Write};
use std::net::TcpListener;
use std::thread;
use std::time::{Duration, Instant};

use portable_pty::native_pty_system;

use super::pty::*;
use crate::support::*;

#[test]
fn ctrl_c_closes_any_dialog_and_twice_gets_out_keeping_unsaved_work() {
    for keys in ["?", "c", "\r", "p", "s", "o", ":", "e", "cnepal\r"] {
        let home = Home::new();
        let mut terminal = Terminal::start(&home, &["kenya-baseline"], &[]);
        terminal.send("\r37\r").wait_for("37.0 % *");
        terminal.send(keys).wait_for("Esc close").send("\x03").wait_for("q quit");
        assert!(terminal.send(keys).send("\x03\x03").ends_restored(), "{keys:?}");
        Terminal::recovering(&home).send("\r").wait_for("37.0 % *");
    }
}

#[test]
fn ctrl_c_at_the_question_of_unsaved_work_discards_it() {
    let home = Home::new();
    let mut terminal = Terminal::start(&home, &[], &[]);
    terminal.send(RIGHT).send("\x03").wait_for("Unsaved changes");
    assert!(terminal.send("\x03").ends_restored());
    assert_eq!(std::fs::read_dir(home.path("recovery")).unwrap().count(), 0);
}

#[test]
fn ctrl_c_does_not_wait_for_work_that_never_ends() {
    let (home, silent) = (Home::new(), TcpListener::bind("127.0.0.1:0").unwrap());
    let address = format!("http://{}", silent.local_addr().unwrap());
    let services = NO_SERVICES.map(|(name, _)| (name, address.as_str()));
    let mut terminal = Terminal::start(&home, &[], &services);
    terminal.send("Fy").wait_for("Esc cancels");
    assert!(terminal.send("\x03").ends_restored());
}

#[test]
fn ctrl_c_twice_gets_out_while_the_terminal_takes_no_output() {
    // The first frame is far more than the terminal's buffer holds, and is never read.
    let (home, pair) = (Home::new(), native_pty_system().openpty(size(2000, 200)).unwrap());
    let modes = pair.master.get_termios();
    let mut child = pair.slave.spawn_command(command(PROGRAM, &home, &[], &[])).unwrap();
    pair.master.try_clone_reader().unwrap().read_exact(&mut [0; 100]).unwrap();
    let mut keyboard = pair.master.take_writer().unwrap();
    keyboard.write_all(b"\x03\x03").unwrap();
    let deadline = Instant::now() + PATIENCE;
    while child.try_wait().unwrap().is_none() {
        assert!(Instant::now() < deadline || child.kill().is_err(), "it is still running");
        thread::sleep(Duration::from_millis(10));
    }
    assert!(!child.wait().unwrap().success(), "it was never stuck");
    assert_eq!(pair.master.get_termios(), modes);
}
