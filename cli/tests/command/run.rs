//! Runs the command, and plays what it wrote without any of the command's own code.

use std::{
    io::Write,
    process::{Command, Stdio},
    thread,
};

use embedded_hal::{delay::DelayNs, i2c::I2c};
use lcdtext::emulator::{self, Emulator, Snapshot};
use serde_json::Value;
use tempfile::TempDir;

pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// The command with `options`, which are parted at spaces.
pub fn command(options: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lcdtext"));
    command.args(options.split_whitespace());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn finish(command: &mut Command, input: impl AsRef<[u8]>) -> Outcome {
    let mut child = command.spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    // The command may rightly stop reading early.
    let feeder = thread::spawn(move || drop(stdin.write_all(&input)));
    let output = child.wait_with_output().unwrap();
    feeder.join().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    let status = output.status.code().unwrap();
    Outcome { status, stdout: text(output.stdout), stderr: text(output.stderr) }
}

pub fn run(options: &str) -> Outcome {
    piped(options, "")
}

pub fn piped(options: &str, input: impl AsRef<[u8]>) -> Outcome {
    finish(&mut command(options), input)
}

pub fn with_text(options: &str, text: &str) -> Outcome {
    finish(command(options).args(["--", text]), "")
}

/// Runs in a folder, so that file names can be short.
pub fn within(folder: &TempDir, options: &str) -> Outcome {
    finish(command(options).current_dir(folder), "")
}

pub fn encode(options: &str, text: &str) -> Value {
    serde_json::from_str(&with_text(&format!("encode --format json {options}"), text).done().stdout)
        .unwrap()
}

impl Outcome {
    #[track_caller]
    pub fn done(self) -> Self {
        assert_eq!(self.status, 0, "{}", self.stderr);
        self
    }

    /// Asserts status 2, no output, and a message with these words.
    #[track_caller]
    pub fn refused(&self, words: &str) {
        assert_eq!((self.status, &*self.stdout), (2, ""), "{}", self.stderr);
        assert!(self.stderr.contains(words), "no {words:?} in {}", self.stderr);
    }

    /// The rows of plain text under each picture of the glass.
    #[track_caller]
    pub fn rows(self) -> Vec<String> {
        let stdout = self.done().stdout;
        let rows = stdout.lines().filter_map(|line| line.strip_prefix('|')?.strip_suffix('|'));
        rows.map(Into::into).collect()
    }
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

pub fn bytes(value: &Value) -> Vec<u8> {
    serde_json::from_value(value.clone()).unwrap()
}

/// The glass after `init` and after each screen. The emulator is strict, so a violation fails.
pub fn play(stream: &Value, emulator: &Emulator, mut bus: Option<emulator::I2c>) -> Vec<Snapshot> {
    let screens = list(&stream["screens"]).iter().map(|screen| &screen["steps"]);
    let parts = [&stream["init"]].into_iter().chain(screens).map(|steps| {
        for step in list(steps) {
            if let Some(micros) = step["wait_us"].as_u64() {
                emulator.delay().delay_us(micros as u32);
            } else if let Some(address) = step["i2c"].as_u64() {
                bus.as_mut().unwrap().write(address as u8, &bytes(&step["bytes"])).unwrap();
            } else if let Some(byte) = step["instruction"].as_u64() {
                emulator.bare().instruction(byte as u8).unwrap();
            } else {
                emulator.bare().data(&bytes(&step["data"])).unwrap();
            }
        }
        emulator.snapshot()
    });
    parts.collect()
}
