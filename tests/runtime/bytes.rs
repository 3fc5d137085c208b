//! Literal bytes, from the datasheets' instruction tables and framing.

use lcdtext::{
    Chip, ConfigError, Error, Lcd, Module,
    bus::{Bus, I2c, Pcf8574, PinMap, Raa216},
    charset,
    emulator::Emulator,
    font::{Font, Glyph},
    glass, module,
};

use crate::rig::{Rig, Tape, Wire, a00};

/// The writes of starting a display and then showing each text.
macro_rules! writes {
    ($module:expr, $tape:ident => $bus:expr, $texts:expr) => {{
        let mut tape = Tape::default();
        let $tape = &mut tape;
        play($module, $bus, $texts);
        tape.0
    }};
}

/// The writes of the last text alone.
macro_rules! last_writes {
    ($module:expr, $tape:ident => $bus:expr, $texts:expr) => {{
        let before = writes!($module, $tape => $bus, &$texts[..$texts.len() - 1]).len();
        writes!($module, $tape => $bus, &$texts).split_off(before)
    }};
}

fn play<const N: usize>(module: Module<N>, bus: impl Bus<Error: std::fmt::Debug>, texts: &[&str]) {
    let mut lcd = Lcd::new(module, bus, Tape::default());
    lcd.start().unwrap();
    for text in texts {
        lcd.screen().print(text);
        lcd.flush().unwrap();
    }
}

const DOT: Font = Font::new(&[('\u{E000}', Glyph::from_rows([0, 0, 0, 0x04, 0, 0, 0, 0]))]);

#[test]
fn philips_on_the_ea_t123() {
    let sent = last_writes!(module::EA_T123, tape => I2c::new(tape, 0x3A), ["PHILIPS"]);
    assert_eq!(sent, [[0x80, 0x80, 0x40, 0xD0, 0xC8, 0xC9, 0xCC, 0xC9, 0xD0, 0xD3]]);
}

#[test]
fn the_ea_t123_starts_in_four_line_mode_with_or_without_its_generator() {
    for (generator, function_set) in [(true, 0x3E), (false, 0x3C)] {
        let module = module::EA_T123.voltage_generator(generator);
        let sent = writes!(module, tape => I2c::new(tape, 0x3A), &[]);
        // Bit DL does not matter on I2C.
        let instructions =
            [function_set, function_set, function_set, function_set, 0x08, 0x01, 0x06, 0x0C];
        let found: Vec<_> = sent.concat().chunks(2).map(|pair| pair[1]).collect();
        assert_eq!(found, instructions);
    }
}

#[test]
fn the_aip31068_starts_with_plain_instructions_and_has_no_pins() {
    let module = Module::<32>::new(Chip::Aip31068, glass::G16X2, &charset::AIP31068_JAPANESE);
    let sent = writes!(module, tape => I2c::new(tape, 0x3E), &[]);
    // The datasheet's 38, 0C, 01, 06, but with the display off until it is cleared.
    assert_eq!(sent, [0x38, 0x08, 0x01, 0x06, 0x0C].map(|byte| [0x00, byte]));
    let mut lcd = Lcd::new(module, Pcf8574::new(Tape::default(), 0x27), Tape::default());
    assert_eq!(lcd.start(), Err(Error::Config(ConfigError::Bus)));
}

#[test]
fn the_lph3827_starts_as_in_philips_firmware() {
    let sent = writes!(module::LPH3827, tape => I2c::new(tape, 0x3A), &[]);
    let found: Vec<_> = sent.concat().chunks(2).map(|pair| pair[1]).collect();
    assert_eq!(found, [0x34, 0x34, 0x34, 0x34, 0x08, 0x01, 0x06, 0x0C]);
}

#[test]
fn a_philips_slot_is_reached_through_a_ddram_address() {
    let module = module::EA_T123.fonts(&[&DOT]);
    let sent = last_writes!(module, tape => I2c::new(tape, 0x3A), ["\u{E000}"]);
    assert_eq!(sent[0], [0x80, 0x80, 0x80, 0x40, 0x40, 0, 0, 0, 0x04, 0, 0, 0, 0]);
}

#[test]
fn the_rw1063_gets_a_control_byte_for_each_character_unless_the_clock_is_slow() {
    let sent = last_writes!(module::MC22005A6W, tape => I2c::new(tape, 0x3C), ["Hi"]);
    assert_eq!(sent, [[0x80, 0x80, 0xC0, b'H', 0x40, b'i']]);
    let sent =
        last_writes!(module::MC22005A6W, tape => I2c::new(tape, 0x3C).clock_hz(100_000), ["Hi"]);
    assert_eq!(sent, [[0x80, 0x80, 0x40, b'H', b'i']]);
}

#[test]
fn a_backpack_settles_rs_and_strobes_each_nibble() {
    let sent = last_writes!(module::LCD1602, tape => Pcf8574::new(tape, 0x27), ["A"]);
    assert_eq!(sent, [[0x08, 0x8C, 0x88, 0x0C, 0x08, 0x09, 0x4D, 0x49, 0x1D, 0x19]]);
    let sent =
        last_writes!(module::LCD1602, tape => Pcf8574::new(tape, 0x27).pins(PinMap::MJKDZ), ["A"]);
    assert_eq!(sent, [[0x00, 0x18, 0x08, 0x10, 0x00, 0x40, 0x54, 0x44, 0x51, 0x41]]);
}

#[test]
fn the_bridge_never_gets_a_zero_as_data() {
    let sent =
        last_writes!(module::LCD2002.fonts(&[&DOT]), tape => Raa216::new(tape, 0x50), ["\u{E000}"]);
    let glyph = vec![0xFF, 0x20, 0x20, 0x20, 0x24, 0x20, 0x20, 0x20, 0x20, 0x00];
    assert_eq!(sent, [vec![0x00, 0x40], glyph, vec![0x00, 0x80], vec![0xFF, 0x08, 0x00]]);
}

#[test]
fn transfers_keep_to_their_cap() {
    let texts = ["Příliš žluťoučký kůň úpěl ďábelské ódy"];
    for cap in [3, 4, 7, 32] {
        let backpack =
            writes!(module::LCD2002, tape => Pcf8574::new(tape, 0x27).max_transfer(cap), &texts);
        let native =
            writes!(module::EA_T123, tape => I2c::new(tape, 0x3A).max_transfer(cap), &texts);
        let bridge =
            writes!(module::LCD2002, tape => Raa216::new(tape, 0x50).max_transfer(cap), &texts);
        assert!([backpack, native, bridge].concat().iter().all(|write| write.len() <= cap));
    }
}

/// Bytes on a backpack for each text after the first, address bytes included.
fn costs(texts: &[&str]) -> Vec<usize> {
    let module = a00(glass::G20X4);
    let mut rig = Rig::wired(module, Wire::BACKPACK, Emulator::new(&module), usize::MAX);
    let totals = texts.iter().map(|text| {
        rig.show(text);
        rig.chip.bus_bytes()
    });
    totals.collect::<Vec<_>>().windows(2).map(|pair| pair[1] - pair[0]).collect()
}

#[test]
fn only_changes_are_sent() {
    // An address byte; then 1 to settle RS and 4 for each byte of the chip's.
    assert_eq!(costs(&["25 °C", "26 °C", "26 °C"]), [1 + 5 + 5, 0]);
    assert!(costs(&["", &"x".repeat(80)])[0] <= 332);
}

#[test]
fn one_unchanged_cell_is_rewritten_and_two_are_skipped() {
    assert_eq!(costs(&["aaaa", "baba"]), [1 + 5 + 1 + 3 * 4]);
    assert_eq!(costs(&["aaaa", "baab"]), [1 + 2 * (5 + 5)]);
}

#[test]
fn a_glyph_stays_loaded_while_it_is_out_of_sight() {
    assert_eq!(costs(&["ż", "ł", "a", "ż"])[2], 1 + 5 + 5);
}
