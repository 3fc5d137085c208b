//! Seeded runs of random screens on every chip, glass and bus.

use lcdtext::{
    Chip, Lcd, Policy, Wrap,
    bus::{Pcf8574, PinMap},
    charset,
    emulator::{Emulator, Snapshot},
    font,
    glass::*,
};

use crate::{
    charsets::chip_of,
    rig::{Outcome, Panel, Rig, Tape, Wire, panel},
};

/// Each character here takes one cell, so the expected glass needs no layout.
const ALPHABETS: &[&str] = &[
    "The quick brown fox 0123456789 {|}~\\$@",
    "ąćęłńóśźż ab",
    "příliš žluťoučký kůň úpěl ďábelské ódy",
    "съешь же ещё этих мягких французских булок ЖЮЯ",
    "ξεσκεπάζω την ψυχοφθόρα βδελυγμία ΔΛ",
    "ệộựếầẳỡđ ươ",
    "メニューアイウ すし→€½█▌🔔中",
];

fn modules() -> Vec<Panel> {
    let hitachi = [G8X2, G16X1, G16X1_LINEAR, G16X2, G16X4, G20X2, G20X4, G24X2, G40X2, G40X4];
    let philips = [G24X1, G24X2, G12X3, G12X4];
    let mut modules = Vec::new();
    for &rom in charset::BUILT_IN {
        if !matches!(chip_of(rom), Chip::Hd44780 | Chip::Pcf2116) {
            modules.push(panel(chip_of(rom), G16X2, rom));
            continue;
        }
        let (chips, glasses) = match chip_of(rom) {
            Chip::Hd44780 => ([Chip::Hd44780, Chip::Rw1063], &hitachi[..]),
            _ => ([Chip::Pcf2116, Chip::Pcf2114], &philips[..]),
        };
        modules.extend(
            chips
                .iter()
                .flat_map(|&chip| glasses.iter().map(move |&glass| panel(chip, glass, rom))),
        );
        modules.extend((chips[0] == Chip::Hd44780).then(|| panel(Chip::Aip31068, G16X2, rom)));
        modules.extend((chips[1] == Chip::Pcf2114).then(|| panel(chips[1], G12X2, rom)));
    }
    modules.extend([
        panel(Chip::St7032, G16X1_LINEAR, &charset::ST7032),
        panel(Chip::St7036, Glass::new(16, &[0x00, 0x10, 0x20]), &charset::ST7032),
        panel(Chip::Pcf2119, Glass::new(16, &[0x00, 0x10]), &charset::PCF2119_R),
        panel(Chip::Us2066, Glass::new(20, &[0x00, 0x20, 0x40, 0x60]), &charset::US2066_A),
        panel(Chip::Us2066, Glass::new(20, &[0x00, 0x20, 0x40]), &charset::US2066_B),
        panel(Chip::Us2066, Glass::new(16, &[0x00, 0x20]), &charset::US2066_C),
        panel(Chip::Ws0010, G20X4, &charset::WS0010_EUROPEAN1),
    ]);
    modules
}

/// With these, a display has no likenesses, and lacks glyphs for much of the text.
const FEW_FONTS: &[&font::Font] = &[&font::LATIN, &font::VIETNAMESE, &font::SYMBOLS];

fn pick<T: Copy>(random: &mut fastrand::Rng, choices: &[T]) -> T {
    choices[random.usize(..choices.len())]
}

/// Overwrites a few stretches of a screen, so that some cells change and some stay.
fn edit(random: &mut fastrand::Rng, cells: &mut [char]) {
    for _ in 0..random.usize(0..4) {
        let letters: Vec<char> = pick(random, ALPHABETS).chars().collect();
        let (start, length) = (random.usize(..cells.len()), random.usize(..60));
        cells[start..].iter_mut().take(length).for_each(|cell| *cell = pick(random, &letters));
    }
}

/// What a flush did.
struct Flush<'a> {
    module: Panel,
    cells: &'a [char],
    outcome: Outcome,
    before: Snapshot,
    during: Vec<Snapshot>,
    after: Snapshot,
}

fn for_each_flush(runs: usize, keeps_history: bool, check: impl Fn(Flush<'_>)) {
    let random = &mut fastrand::Rng::with_seed(2116);
    for module in modules().repeat(runs) {
        let module = if random.u8(..5) == 0 { module.upside_down() } else { module };
        let module = if random.u8(..3) == 0 { module.fonts(FEW_FONTS) } else { module };
        let module = module.policy(pick(
            random,
            &[Policy::Readable, Policy::Readable, Policy::KeepCase, Policy::Exact],
        ));
        let chip = Emulator::new(&module);
        let chip = if keeps_history { chip.with_history() } else { chip };
        let (wire, cap) = (pick(random, &Wire::all(&module)), pick(random, &[3, 16, 200]));
        let mut rig = Rig::wired(module, wire, chip, cap);
        rig.show("");
        let columns = usize::from(module.glass().columns());
        let mut cells = vec![' '; columns * usize::from(module.glass().rows())];
        for _ in 0..5 {
            edit(random, &mut cells);
            let rows: Vec<String> = cells.chunks(columns).map(String::from_iter).collect();
            let before = rig.chip.snapshot();
            rig.chip.take_history();
            rig.lcd.screen().wrap(Wrap::None).print(&rows.join("\n"));
            let outcome = rig.lcd.flush().unwrap();
            let (during, after) = (rig.chip.take_history(), rig.chip.snapshot());
            check(Flush { module, cells: &cells, outcome, before, during, after });
        }
    }
}

#[test]
fn the_glass_shows_the_last_screen_except_where_the_report_says_otherwise() {
    for_each_flush(3, false, |Flush { module, cells, outcome, after, .. }| {
        let columns = usize::from(module.glass().columns());
        let mut expected = cells.to_vec();
        for cell in &outcome.inexact {
            let row = &mut expected[cell.row * columns..][..columns];
            assert_eq!(row[cell.column], cell.text);
            if matches!((cell.text, cell.shown), ('Ы' | 'ы', 'b') | ('Ю' | 'ю', 'I')) {
                // The letter takes the next cell too, and the first spare blank after it makes way.
                let is_spare = |&at: &usize| row[at..].iter().take(2).all(|&other| other == ' ');
                let spare = (cell.column..columns).find(is_spare).unwrap();
                row.copy_within(cell.column..spare, cell.column + 1);
            }
            row[cell.column] = cell.shown;
        }
        for (index, (&character, cell)) in expected.iter().zip(after.cells()).enumerate() {
            // On turned glass the replacement mark is the ROM's own, and so stands on its head.
            let is_mark = character == '?' && [0x3F, 0xBF].contains(&cell.code());
            let (column, row) = (index % columns, index / columns);
            assert!(
                is_mark || after.shows(column, row, character),
                "no {character} in cell {index}: {after:?}"
            );
        }
        assert!(outcome.fits);
        if outcome.slots_needed <= module.slots().into() {
            assert!(outcome.inexact.iter().all(|cell| cell.cause != lcdtext::Cause::Slots));
        }
    });
}

#[test]
fn no_cell_shows_an_unrelated_glyph_while_slots_are_reloaded() {
    for_each_flush(2, true, |Flush { before, during, after, .. }| {
        for moment in during {
            for ((now, old), new) in moment.cells().iter().zip(before.cells()).zip(after.cells()) {
                let is_expected =
                    [old.dots(), new.dots(), Default::default()].contains(&now.dots());
                let is_becoming_new = now.is_half_loaded() && now.slot() == new.slot();
                assert!(
                    is_expected || is_becoming_new,
                    "from {before:?} through {moment:?} to {after:?}"
                );
            }
        }
    });
}

#[test]
fn a_pin_that_no_text_uses_changes_no_byte() {
    let session = |module: Panel, seed| {
        let random = &mut fastrand::Rng::with_seed(seed);
        let bus = Pcf8574::new(Tape::default(), 0x27).pins(PinMap::LCD4004);
        let (mut lcd, mut cells) = (Lcd::new(module, bus, Tape::default()), [' '; 80]);
        for _ in 0..8 {
            edit(random, &mut cells);
            lcd.screen().print(&String::from_iter(cells));
            lcd.screen().show_cursor(random.usize(..30), random.usize(..2), lcdtext::Cursor::Blink);
            if random.u8(..5) == 0 { lcd.refresh() } else { lcd.flush() }.unwrap();
        }
        lcd.release().0.release().0
    };
    let with_pins =
        modules().into_iter().filter(|module| Wire::all(module).contains(&Wire::FourPins));
    for (seed, module) in (0..).zip(with_pins) {
        let module = module.fonts(FEW_FONTS);
        assert_eq!(session(module, seed), session(module.pinned("\u{E000}"), seed));
    }
}
