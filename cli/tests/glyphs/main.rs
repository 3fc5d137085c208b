//! `lcdtext glyphs`, its output compiled and shown, and `--font`.

mod command;
mod compiled;
mod user_font;

use std::{fs, path::PathBuf, process::Command};

use tempfile::TempDir;

/// Two glyphs of bare dot art.
const ICONS: &str = ".#.#. ..#..\n##### .###.\n##### .###.\n.###. #####\n..#.. ..#..\n";
const HEART: [u8; 8] = [0, 0, 0x0A, 0x1F, 0x1F, 0x0E, 0x04, 0];
const BELL: [u8; 8] = [0, 0, 0x04, 0x0E, 0x0E, 0x1F, 0x04, 0];

/// A working directory that holds `icons.txt`.
struct Folder(TempDir);

struct Outcome {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Folder {
    fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("icons.txt", ICONS);
        folder
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> PathBuf {
        let path = self.0.path().join(name);
        fs::write(&path, bytes).unwrap();
        path
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.0.path().join(name)).unwrap()
    }

    fn run<'a>(&self, program: &str, arguments: impl IntoIterator<Item = &'a str>) -> Outcome {
        let output = Command::new(program).args(arguments).current_dir(&self.0).output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        let status = output.status.code().unwrap_or(-1);
        Outcome { status, stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    /// Runs `lcdtext glyphs` with these words.
    fn glyphs(&self, words: &str) -> Outcome {
        self.run(env!("CARGO_BIN_EXE_lcdtext"), ["glyphs"].into_iter().chain(words.split(' ')))
    }
}

impl Outcome {
    #[track_caller]
    fn done(self) -> Self {
        assert_eq!(self.status, 0, "{}", self.stderr);
        self
    }
}
