//! Generated code goes through a compiler, and its bytes through the emulator.

use lcdtext::{
    Lcd, Module,
    bus::{Pcf8574, PinMap},
    emulator::Emulator,
    module,
    ra8816::{self, GlyphSource, TextSize},
};

use crate::{BELL, Folder, HEART};

/// What the command writes, as `rust_is_what_the_command_writes` checks.
mod generated {
    include!("generated.rs");
}

/// Prints what Arduino's library would send: `I` and an instruction, or `D` and data.
const SKETCH: &str = r#"
#include <stdio.h>
#include "icons.h"
#include "icons.h"
#include "awkward.h"
#include "none.h"
#include "large.h"

static void createChar(unsigned slot, uint8_t rows[]) {
    printf("I %u\n", 0x40 | slot << 3);
    for (int row = 0; row < 8; row++) printf("D %d\n", rows[row]);
}

int main(void) {
    uint8_t rows[ICONS_BYTES], large[LARGE_BYTES];
    createChar(0, icons_load(ICONS_U2665, rows));
    createChar(1, icons_load(ICONS_U1F514, rows));
    createChar(2, icons_load(ICONS_COUNT, rows));
    createChar(3, awkward_load(AWKWARD_U005C, rows));
    printf("I 128\nD 0\nD 1\nD 2\nD 3\n");
    large_load(LARGE_U4E00, large);
    return NONE_COUNT != 0 || large[0] != 0x12 || large[16] != 0x34;
}
"#;

fn large_hex() -> String {
    format!("0041:56{:030}\n4E00:1234{:060}\n", 0, 0)
}

#[test]
fn c_compiles_cleanly_and_its_bytes_show_the_glyphs() {
    let folder = Folder::new();
    folder.write("sketch.c", SKETCH);
    folder.write("large.hex", large_hex());
    folder.write("bars.txt", "#....\n\n".repeat(9));
    folder.glyphs("--font icons.txt ♥🔔 --name icons -o icons.h").done();
    folder
        .glyphs(r#"--font bars.txt */\"?< U+001B U+000A U+202E --name awkward -o awkward.h"#)
        .done();
    folder.glyphs("A -d lcd1602 --name none -o none.h").done();
    folder.glyphs("--font large.hex --name large -o large.h").done();

    for (compiler, language) in [("cc", "-std=c99"), ("c++", "-xc++ -std=c++11")] {
        let flags = "-Wall -Wextra -Wconversion -Wshadow -pedantic -Werror sketch.c -o sketch";
        folder.run(compiler, language.split(' ').chain(flags.split(' '))).done();
        let sent = folder.run(folder.0.path().join("sketch").to_str().unwrap(), []).done().stdout;

        let emulator = Emulator::new(&module::LCD1602);
        let mut chip = emulator.bare();
        chip.wait_us(50_000);
        for line in "I 56\nI 12\nI 1\nI 6".lines().chain(sent.lines()) {
            let byte = line[2..].parse().unwrap();
            if line.starts_with('I') { chip.instruction(byte) } else { chip.data(&[byte]) }
                .unwrap();
            chip.wait_us(5000);
        }
        let glass = emulator.snapshot();
        let shown = [0, 1, 2, 3].map(|column| glass.cell(column, 0).unwrap().dots().rows());
        assert_eq!(shown, [HEART, BELL, [0; 8], [0, 0, 0, 0, 0, 0, 0x10, 0]]);
    }
}

#[test]
fn rust_is_what_the_command_writes() {
    let folder = Folder::new();
    folder.write("large.hex", large_hex());
    let (tall, short) = ("#....\n".repeat(8), "....#\n".repeat(7));
    folder.write(
        "letter.txt",
        format!("lcdtext-glyphs 1\nglyph ø\n{tall}short ø\n{short}accent ø o"),
    );
    let written = [
        "--font icons.txt ♥' --name icons",
        "--font icons.txt \\ U+001B --size 8x8 --name small",
        "--font large.hex --name large",
        "--font letter.txt --name letter",
    ]
    .map(|words| folder.glyphs(&format!("{words} --format rust")).done().stdout);
    assert_eq!(written.concat(), include_str!("generated.rs"));
}

#[test]
fn rust_is_a_font_for_the_runtime() {
    const PANEL: Module<32> = module::LCD1602.fonts(&[&generated::ICONS, &generated::LETTER]);
    let emulator = Emulator::new(&PANEL);
    let backpack = emulator.pcf8574(0x27, PinMap::YWROBOT);
    let mut lcd = Lcd::new(PANEL, Pcf8574::new(backpack, 0x27), emulator.delay());
    lcd.row(0).print("♥'ø");
    assert!(lcd.flush().unwrap().is_exact());
    let glass = emulator.snapshot();
    assert_eq!([0, 1].map(|column| glass.cell(column, 0).unwrap().dots().rows()), [HEART, BELL]);
    assert_eq!(glass.cell(2, 0).unwrap().dots().rows(), [0x10; 8]);
    assert_eq!(generated::LETTER.short_form('ø').unwrap().rows(), [1, 1, 1, 1, 1, 1, 1, 0]);
    assert_eq!(generated::LETTER.stand_in('ø').map(|(letter, _)| letter), Some('o'));
}

#[test]
fn rust_is_a_font_for_the_ra8816() {
    let small = ra8816::Glyph::small(HEART.map(|row| row << 2));
    assert_eq!(generated::SMALL.glyph('\\', TextSize::Small), Some(small));
    let half = ra8816::Glyph::half(std::array::from_fn(|y| if y == 0 { 0x56 } else { 0 }));
    let full = ra8816::Glyph::full(std::array::from_fn(|y| if y == 0 { 0x1234 } else { 0 }));
    assert_eq!(
        ['A', '一'].map(|c| generated::LARGE.glyph(c, TextSize::Large)),
        [Some(half), Some(full)]
    );
}
