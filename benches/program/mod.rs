//! Running the real program, and measuring it.

// Each benchmark uses only some of these.
#![allow(dead_code)]

use std::fs;
use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use portable_pty::{CommandBuilder, PtySize, native_pty_system};

pub fn command(home: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_growthpath"));
    command.args(arguments.split(' ')).current_dir(home).env("GROWTHPATH_HOME", home);
    command
}

/// The time, the peak of resident memory as last seen, and the exit code.
pub fn measure(command: &mut Command) -> (Duration, u64, i32) {
    let (start, mut peak) = (Instant::now(), 0);
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    while child.try_wait().unwrap().is_none() {
        peak = peak_kilobytes(child.id()).unwrap_or(peak);
        std::thread::sleep(Duration::from_millis(1));
    }
    (start.elapsed(), peak, child.wait().unwrap().code().unwrap())
}

fn peak_kilobytes(process: u32) -> Option<u64> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse().ok())
}

pub fn countries(home: &Path) -> Vec<String> {
    let listed = command(home, "countries --format csv").output().unwrap().stdout;
    let mut reader = csv::Reader::from_reader(&listed[..]);
    reader.records().map(|row| row.unwrap()[0].to_owned()).collect()
}

/// The real program in a pseudo-terminal, from its start until the hint bar has arrived.
/// Without a home, each start has an empty one.
pub fn start_to_first_frame(home: Option<&Path>) -> String {
    let mut runs: Vec<(Duration, String)> = (0..21).map(|_| start_once(home)).collect();
    runs.sort();
    let (time, memory) = &runs[runs.len() / 2];
    format!("start to first frame: median {time:.1?} of {} starts; {memory}", runs.len())
}

fn start_once(home: Option<&Path>) -> (Duration, String) {
    let size = PtySize { rows: 40, cols: 120, ..PtySize::default() };
    let (pair, empty) = (native_pty_system().openpty(size).unwrap(), tempfile::tempdir().unwrap());
    let mut reader = pair.master.try_clone_reader().unwrap();
    let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_growthpath"));
    command.env("GROWTHPATH_HOME", home.unwrap_or(empty.path()));

    let start = Instant::now();
    let mut child = pair.slave.spawn_command(command).unwrap();
    drop(pair.slave);
    let (mut seen, mut chunk) = (Vec::new(), [0; 16_384]);
    while !String::from_utf8_lossy(&seen).contains("quit") {
        let length = reader.read(&mut chunk).unwrap();
        assert!(length > 0, "the program ended before its first frame");
        seen.extend(&chunk[..length]);
    }
    let time = start.elapsed();

    let peak = peak_kilobytes(child.process_id().unwrap()).unwrap_or(0);
    child.kill().unwrap();
    child.wait().unwrap();
    (time, format!("peak resident memory {peak} kB"))
}
