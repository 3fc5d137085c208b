//! The C library and the Rust runtime side by side, each on an emulator of its own.

use std::{
    fs,
    io::{BufRead, BufReader, Write},
    path::{Path, PathBuf},
    process::{Child, ChildStdout, Command, Stdio},
};

use lcdtext::{
    Align, Lcd, Module, Region, Wrap,
    bus::{Pcf8574, PinMap},
    emulator::{Delay, Emulator, I2c},
    widget::{Bar, Marquee, Widget},
};

use crate::{Result, path, recording};

/// Builds `tests/remote.c` in `folder`, under the address and undefined-behaviour sanitizers.
/// `headers` are the names and texts of users' own tables.
pub fn build(folder: &Path, headers: &[(&str, String)]) -> Result<PathBuf> {
    let built_in = fs::read_to_string(path("src/lcdtext/tables/built_in.h"))?;
    let declared = built_in.lines().filter_map(|line| line.strip_prefix("extern const "));
    let names = declared.filter_map(|line| line.strip_suffix(';')?.split(' ').nth(1));
    let names = names.chain(headers.iter().map(|header| header.0));
    let list = String::from_iter(names.map(|name| format!("{{\"{name}\", &{name}}},\n")));
    let own = String::from_iter(headers.iter().map(|header| header.1.as_str()));
    fs::create_dir_all(folder)?;
    fs::write(
        folder.join("named.h"),
        format!("{own}static const named TABLES[] = {{\n{list}}};\n"),
    )?;

    let mut sources = vec![path("tests/remote.c")];
    for part in ["src/lcdtext", "src/lcdtext/tables"] {
        for entry in fs::read_dir(path(part))? {
            sources.push(entry?.path());
        }
    }
    sources.retain(|source| source.extension().is_some_and(|extension| extension == "c"));
    let program = folder.join("remote");
    let mut compiler = Command::new("cc");
    compiler.args(["-std=c99", "-g", "-O1", "-Wall", "-Wextra", "-Wpedantic", "-Werror"]);
    compiler.args(["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]);
    compiler.arg("-I").arg(path("src")).arg("-I").arg(folder).args(sources).arg("-o").arg(&program);
    if compiler.status()?.success() { Ok(program) } else { Err("the C did not build".into()) }
}

/// The C library in a process of its own, wired to an emulator.
#[derive(Debug)]
pub struct Remote {
    /// What its bytes reach.
    pub emulator: Emulator,
    pins: PinMap,
    child: Child,
    answers: BufReader<ChildStdout>,
}

impl Remote {
    /// `tables` names the ROM and then the fonts. `wiring` is the name of a backpack, and its pins.
    pub fn new(
        program: &Path,
        module: &Module<80>,
        tables: &[String],
        (wiring, pins): (&str, PinMap),
    ) -> Result<Self> {
        let size = [module.glass().columns(), module.glass().rows()].map(|count| count.to_string());
        let mut command = Command::new(program);
        command.args(size).arg(wiring).args(tables).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = command.spawn()?;
        let answers = BufReader::new(child.stdout.take().ok_or("no pipe")?);
        Ok(Self { emulator: Emulator::new(module), pins, child, answers })
    }

    /// Runs a command of `tests/remote.c`, plays what it sends, and returns its answer.
    pub fn run(&mut self, command: &str, numbers: &[i64], text: &[u8]) -> Result<usize> {
        let numbers = String::from_iter(numbers.iter().map(|number| format!("{number} ")));
        let hex = String::from_iter(text.iter().map(|byte| format!("{byte:02X}")));
        let input = self.child.stdin.as_mut().ok_or("no pipe")?;
        input.write_all(format!("{command} {numbers}:{hex}\n").as_bytes())?;
        for line in (&mut self.answers).lines() {
            let line = line?;
            if !recording::play(&self.emulator, self.pins, &line)? {
                return Ok(line.parse()?);
            }
        }
        Err("the C program has ended".into())
    }
}

impl Drop for Remote {
    fn drop(&mut self) {
        // Waiting closes its input first, which ends it.
        self.child.wait().ok();
    }
}

/// The column, row, columns and rows of a rectangle.
pub type Area = [u8; 4];

/// Draws alike in both languages.
#[derive(Debug)]
pub struct Pair {
    /// The C side.
    pub c: Remote,
    rust: Lcd<Pcf8574<I2c>, Delay, 80>,
    emulator: Emulator,
}

impl Pair {
    /// `tables` are the C names of the module's ROM and fonts.
    pub fn new(program: &Path, module: Module<80>, tables: &[String]) -> Result<Self> {
        let c = Remote::new(program, &module, tables, ("ywrobot", PinMap::YWROBOT))?;
        let emulator = Emulator::new(&module);
        let bus = Pcf8574::new(emulator.pcf8574(0x27, PinMap::YWROBOT), 0x27);
        Ok(Self { c, rust: Lcd::new(module, bus, emulator.delay()), emulator })
    }

    /// Clears the screen, and prints each line at the cursor as a sketch would.
    pub fn print_rows(&mut self, lines: &[&str]) -> Result<()> {
        self.rust.screen().clear();
        self.c.run("clear", &[], b"")?;
        for (row, line) in lines.iter().enumerate() {
            self.rust.row(row).print(line);
            self.c.run("cursor", &[0, row as i64], b"")?;
            self.c.run("print", &[], line.as_bytes())?;
        }
        Ok(())
    }

    /// Lays text out.
    pub fn text(&mut self, area: Area, text: &str, align: Align, wrap: Wrap) -> Result<()> {
        self.region(area).align(align).wrap(wrap).print(text);
        let style = style(align) + if wrap == Wrap::Word { 4 } else { 0 };
        self.draw("text", area, &[style], text)
    }

    /// Draws a marquee.
    pub fn marquee(&mut self, area: Area, text: &str, align: Align, tick: u32) -> Result<()> {
        Marquee::new(text, tick).paint(self.region(area).align(align));
        self.draw("marquee", area, &[style(align), tick.into()], text)
    }

    /// Draws a bar.
    pub fn bar(&mut self, area: Area, value: i32, low: i32, high: i32) -> Result<()> {
        Bar::new(value, low..=high).paint(self.region(area));
        self.draw("bar", area, &[value, low, high].map(i64::from), "")
    }

    /// Flushes both. Fails unless they show the same dots and count the same inexact cells.
    pub fn compare(&mut self) -> Result<()> {
        let in_rust = self.rust.flush()?.inexact().count();
        self.c.run("flush", &[], b"")?;
        let in_c = self.c.run("inexact", &[], b"")?;
        let (c, rust) = (self.c.emulator.snapshot(), self.emulator.snapshot());
        if (in_c, &c) == (in_rust, &rust) {
            return Ok(());
        }
        Err(format!("C, {in_c} inexact: {c:?}\nRust, {in_rust} inexact: {rust:?}").into())
    }

    fn region(&mut self, area: Area) -> Region<'_> {
        let [column, row, columns, rows] = area.map(usize::from);
        self.rust.screen().columns(column..column + columns).rows(row..row + rows)
    }

    fn draw(&mut self, command: &str, area: Area, numbers: &[i64], text: &str) -> Result<()> {
        let numbers = [&area.map(i64::from)[..], numbers].concat();
        self.c.run(command, &numbers, text.as_bytes()).map(drop)
    }
}

fn style(align: Align) -> i64 {
    i64::from(align == Align::Center) + 2 * i64::from(align == Align::Right)
}

/// A ROM and fonts that both languages have built in.
#[derive(Clone, Debug)]
pub struct BuiltIn {
    /// Each ROM, and its name in C.
    pub roms: Vec<(&'static lcdtext::charset::Charset, String)>,
    /// Each font, and its name in C.
    pub fonts: Vec<(&'static lcdtext::font::Font, String)>,
}

impl BuiltIn {
    /// All that `built_in.h` declares.
    pub fn all() -> Result<Self> {
        let header = fs::read_to_string(path("src/lcdtext/tables/built_in.h"))?;
        let in_c = |kind: &str, name: &str| {
            let name = format!("lcdtext_{kind}_{}", name.replace('-', "_"));
            header.contains(&format!("{name};")).then_some(name)
        };
        let roms = lcdtext::charset::BUILT_IN
            .iter()
            .filter_map(|&rom| Some((rom, in_c("rom", rom.name())?)));
        let fonts = lcdtext::font::ALL.iter().zip(crate::tables::font_names()?);
        let fonts = fonts.filter_map(|(&font, name)| Some((font, in_c("font", &name)?)));
        Ok(Self { roms: roms.collect(), fonts: fonts.collect() })
    }

    /// An HD44780 with the ROM at that index and the fonts.
    pub fn pair(&self, program: &Path, rom: usize, glass: lcdtext::glass::Glass) -> Result<Pair> {
        let (rom, name) = &self.roms[rom];
        let fonts = Vec::from_iter(self.fonts.iter().map(|font| font.0)).leak();
        let tables = [name].into_iter().chain(self.fonts.iter().map(|font| &font.1));
        let module = Module::new(lcdtext::Chip::Hd44780, glass, rom).fonts(fonts);
        Pair::new(program, module, &Vec::from_iter(tables.cloned()))
    }
}
