//! A pseudo-terminal with the program in it, and the screen that its output makes.

use std::io::{Read, Write};
use std::process::Command;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::support::*;

pub const PATIENCE: Duration = Duration::from_secs(30);
pub const RIGHT: &str = "\x1b[C";

pub struct Terminal {
    master: Box<dyn MasterPty>,
    pub child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    pub parser: vt100::Parser,
    /// Everything that the program has sent.
    pub bytes: Vec<u8>,
    /// The terminal's modes before the program started.
    modes: String,
}

pub fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { rows, cols, ..PtySize::default() }
}

pub fn command(
    program: &str,
    home: &Home,
    arguments: &[&str],
    variables: &[(&str, &str)],
) -> CommandBuilder {
    let mut command = CommandBuilder::new(program);
    command.args(arguments);
    command.env_clear();
    // A signal may leave a core file.
    command.cwd(home.path(""));
    command.env("GROWTHPATH_HOME", home.path(""));
    for (name, value) in
        [("TERM", "xterm"), ("LANG", "C.UTF-8")].iter().chain(&NO_SERVICES).chain(variables)
    {
        command.env(name, value);
    }
    command
}

/// Runs one test of this suite in the terminal, with `IN_TERMINAL` set.
pub fn own_test(home: &Home, name: &str) -> Terminal {
    let (own, arguments) = (std::env::current_exe().unwrap(), [name, "--nocapture"]);
    Terminal::running(command(own.to_str().unwrap(), home, &arguments, &[("IN_TERMINAL", "1")]))
}

impl Terminal {
    /// Starts on a home that holds unsaved work.
    pub fn recovering(home: &Home) -> Self {
        let mut terminal = Self::running(command(PROGRAM, home, &[], &[]));
        terminal.wait_for("Recover unsaved work?");
        terminal
    }

    pub fn resize(&mut self, cols: u16, rows: u16) -> &mut Self {
        self.parser
            .screen_mut()
            .set_size(rows.max(2).try_into().unwrap(), cols.max(2).try_into().unwrap());
        self.master.resize(size(cols, rows)).unwrap();
        self
    }

    /// Takes in what is on its way, and returns how many bytes have come in all.
    pub fn quieten(&mut self) -> usize {
        while self.receive(Duration::from_millis(150)) {}
        self.bytes.len()
    }

    pub fn sent(&self) -> String {
        String::from_utf8_lossy(&self.bytes).into()
    }

    /// The process's state, and the clock ticks that it has used.
    #[cfg(target_os = "linux")]
    pub fn status(&self) -> (String, u64) {
        let stat =
            std::fs::read_to_string(format!("/proc/{}/stat", self.child.process_id().unwrap()))
                .unwrap();
        let fields: Vec<&str> = stat.split(' ').collect();
        (fields[2].into(), fields[13..15].iter().map(|ticks| ticks.parse::<u64>().unwrap()).sum())
    }

    pub fn start(home: &Home, arguments: &[&str], variables: &[(&str, &str)]) -> Self {
        let mut terminal = Self::running(command(PROGRAM, home, arguments, variables));
        terminal.wait_for("q quit");
        terminal
    }

    pub fn running(command: CommandBuilder) -> Self {
        let pair = native_pty_system().openpty(size(80, 24)).unwrap();
        let modes = format!("{:?}", pair.master.get_termios());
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
        Self { master: pair.master, child, keyboard, output, parser, bytes: Vec::new(), modes }
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.send_bytes(keys.as_bytes())
    }

    pub fn send_bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.keyboard.write_all(bytes).unwrap();
        self
    }

    /// Lets time pass, as between two keys or in a hiccup of the network.
    pub fn pause(&mut self, milliseconds: u64) -> &mut Self {
        thread::sleep(Duration::from_millis(milliseconds));
        self
    }

    pub fn shows(&self, text: &str) -> bool {
        self.parser.screen().contents().contains(text)
    }

    pub fn receive(&mut self, patience: Duration) -> bool {
        let Ok(chunk) = self.output.recv_timeout(patience) else { return false };
        self.parser.process(&chunk);
        self.bytes.extend(chunk);
        true
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> &mut Self {
        self.wait_until(text, |terminal| terminal.shows(text))
    }

    #[track_caller]
    pub fn wait_until(&mut self, what: &str, is_so: impl Fn(&Self) -> bool) -> &mut Self {
        while !is_so(self) {
            assert!(self.receive(PATIENCE), "no {what:?} on:\n{}", self.parser.screen().contents());
        }
        self
    }

    pub fn signal(&mut self, name: &str) -> &mut Self {
        let kill = format!("kill -{name} {}", self.child.process_id().unwrap());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        self
    }

    /// Waits for the program to end, and returns whether it succeeded.
    #[track_caller]
    pub fn ends_restored(&mut self) -> bool {
        let deadline = Instant::now() + PATIENCE;
        while self.receive(PATIENCE) {}
        assert!(Instant::now() < deadline, "the program is still running");
        self.assert_restored();
        self.child.wait().unwrap().success()
    }

    #[track_caller]
    pub fn assert_restored(&self) {
        let screen = self.parser.screen();
        assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
        assert_eq!(format!("{:?}", self.master.get_termios()), self.modes);
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        let _ = self.child.kill();
    }
}
