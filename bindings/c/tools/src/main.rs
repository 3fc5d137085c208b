//! The commands that `bindings/c/tables` and `bindings/c/run` use.

use std::{env, fs, io, process::ExitCode};

use lcdtext::{bus::PinMap, emulator::Emulator, font, glass, module};
use lcdtext_c_tools::{
    Result,
    pair::{self, BuiltIn},
    path, recording, tables,
};

const USAGE: &str = "usage:
  tables [--check]  write the library's tables, or fail if they are stale
  play              play a recording of a 20x4 from standard input
  compare FOLDER    compare C and Rust on every ROM, for each four lines of each .txt file";

fn main() -> ExitCode {
    let arguments = Vec::from_iter(env::args().skip(1));
    let outcome = match Vec::from_iter(arguments.iter().map(String::as_str))[..] {
        ["tables"] => tables::update(true).map(|files| println!("{} files changed", files.len())),
        ["tables", "--check"] => check_tables(),
        ["play"] => play(),
        ["compare", folder] => compare(folder),
        _ => Err(USAGE.into()),
    };
    outcome
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn check_tables() -> Result<()> {
    match tables::update(false)?.join(", ") {
        stale if stale.is_empty() => Ok(()),
        stale => {
            Err(format!("stale: {stale}; run bindings/c/tables, and commit the result").into())
        }
    }
}

/// Lines that are not the emulator's are passed on.
fn play() -> Result<()> {
    let emulator = Emulator::new(&module::LCD2004.fonts(font::ALL));
    for line in io::stdin().lines() {
        let line = line?;
        if !recording::play(&emulator, PinMap::YWROBOT, &line)? {
            println!("{line}");
        }
    }
    Ok(())
}

fn compare(folder: &str) -> Result<()> {
    let (program, built_in) = (pair::build(&path("../../target/c/compare"), &[])?, BuiltIn::all()?);
    let mut texts = Vec::new();
    for entry in fs::read_dir(folder)? {
        let file = entry?.path();
        if file.extension().is_some_and(|extension| extension == "txt") {
            texts.push(fs::read_to_string(file)?);
        }
    }
    for (index, (rom, _)) in built_in.roms.iter().enumerate() {
        let (mut pair, mut screens) = (built_in.pair(&program, index, glass::G20X4)?, 0);
        for text in &texts {
            for lines in Vec::from_iter(text.lines()).chunks_exact(4) {
                pair.print_rows(lines)?;
                pair.compare().map_err(|error| format!("{} {lines:?}\n{error}", rom.name()))?;
                screens += 1;
            }
        }
        println!("{}: {screens} screens of {} files are the same", rom.name(), texts.len());
    }
    Ok(())
}
