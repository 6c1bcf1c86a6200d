//! The real program in a pseudo-terminal.

use std::{
    io::{Read, Write},
    process::Command,
    sync::mpsc::{self, Receiver},
    thread,
    time::{Duration, Instant},
};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::support::{Home, PROGRAM, assert_says};

const PATIENCE: Duration = Duration::from_secs(30);
const RIGHT: &str = "\x1b[C";

struct Terminal {
    master: Box<dyn MasterPty>,
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    parser: vt100::Parser,
    /// Everything that the program has sent.
    bytes: Vec<u8>,
    /// The terminal's modes before the program started.
    modes: String,
}

impl Terminal {
    fn start(home: &Home, arguments: &[&str], variables: &[(&str, &str)]) -> Self {
        let pair = native_pty_system()
            .openpty(PtySize { rows: 24, cols: 80, ..PtySize::default() })
            .unwrap();
        let modes = format!("{:?}", pair.master.get_termios());
        let mut command = CommandBuilder::new(PROGRAM);
        command.args(arguments);
        command.env_clear();
        command.env("GROWTHPATH_HOME", home.path(""));
        for (name, value) in [("TERM", "xterm"), ("LANG", "C.UTF-8")].iter().chain(variables) {
            command.env(name, value);
        }
        let child = pair.slave.spawn_command(command).unwrap();

        let (sender, output) = mpsc::channel();
        let mut reader = pair.master.try_clone_reader().unwrap();
        thread::spawn(move || {
            let mut chunk = [0; 8192];
            while let Ok(length @ 1..) = reader.read(&mut chunk) {
                let _ = sender.send(chunk[..length].to_vec());
            }
        });
        let (keyboard, parser) = (pair.master.take_writer().unwrap(), vt100::Parser::default());
        let mut terminal =
            Self { master: pair.master, child, keyboard, output, parser, bytes: Vec::new(), modes };
        terminal.wait_for("q quit");
        terminal
    }

    fn send(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    fn receive(&mut self, patience: Duration) -> bool {
        let Ok(chunk) = self.output.recv_timeout(patience) else { return false };
        self.parser.process(&chunk);
        self.bytes.extend(chunk);
        true
    }

    #[track_caller]
    fn wait_for(&mut self, text: &str) -> &mut Self {
        while !self.parser.screen().contents().contains(text) {
            assert!(self.receive(PATIENCE), "no {text:?} on:\n{}", self.parser.screen().contents());
        }
        self
    }

    fn signal(&mut self, name: &str) -> &mut Self {
        let kill = format!("kill -{name} {}", self.child.process_id().unwrap());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        self
    }

    /// Waits for the program to end, and returns whether it succeeded.
    #[track_caller]
    fn ends_restored(&mut self) -> bool {
        let deadline = Instant::now() + PATIENCE;
        while self.receive(PATIENCE) {}
        assert!(Instant::now() < deadline, "the program is still running");
        self.assert_restored();
        self.child.wait().unwrap().success()
    }

    #[track_caller]
    fn assert_restored(&self) {
        let screen = self.parser.screen();
        assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        assert_eq!(format!("{:?}", self.master.get_termios()), self.modes);
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill();
    }
}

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
    for signal in ["TERM", "INT", "HUP"] {
        assert!(
            !Terminal::start(&Home::new(), &[], &[]).signal(signal).ends_restored(),
            "{signal}"
        );
    }
}
