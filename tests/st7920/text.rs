use lcdtext::{
    Cause, Cursor,
    emulator::{Rom, st7920::Origin},
    st7920::{self, Drawing, Font, Module},
};

use crate::rig::*;

#[test]
fn rows_start_at_80_90_88_and_98_and_chinese_is_sent_as_its_codes() {
    let mut rig = Rig::new(GB);
    rig.lcd.screen().print("温度\nb\nc\nd");
    assert_eq!(rig.flush(), "80 [CE C2 B6 C8] 90 [62 20] 88 [63 20] 98 [64 20]");
    assert_eq!(lines(&rig.show()), ["温度", "b", "c", "d"]);

    let mut rig = Rig::new(Module::new(256, 32, &st7920::BIG5));
    rig.lcd.row(1).columns(28..).print("中文");
    assert_eq!(rig.flush(), "9E [A4 A4 A4 E5]");
}

#[test]
fn a_change_sends_its_pair_and_no_more() {
    let mut rig = Rig::new(GB);
    rig.lcd.row(0).print("温度 125 한 Ж");
    rig.flush();
    rig.lcd.row(0).print("温度 125 한 Ж");
    assert_eq!(rig.flush(), "");
    rig.lcd.row(0).print("温度 126 한 Ж");
    assert_eq!(rig.flush(), "83 [32 36]");
}

#[test]
fn every_half_width_code_works_both_ways() {
    let (rom, mut rig) = (Rom::named("st7920-half").unwrap(), Rig::new(panel(16, 32)));
    assert_eq!(
        Vec::from_iter(rom.cells().iter().map(|cell| cell.code())),
        Vec::from_iter(2..=0x7F)
    );
    for cell in rom.cells().iter().filter(|cell| cell.code() != b' ') {
        for character in cell.characters() {
            write!(rig.lcd.row(0), "{character}").unwrap();
            assert_eq!(rig.flush(), format!("80 [{:02X} 20]", cell.code()));
            let glass = rig.emulator.snapshot();
            let frame = glass.frame();
            let row = |y| (0..8).fold(0, |row, x| row << 1 | u8::from(frame.is_lit(x, y)));
            assert_eq!(Vec::from_iter((0..16).map(row)), cell.dots().unwrap());
            assert!(glass.shows(0, 0, cell.characters()[0]));
            rig.lcd.row(0).clear();
            rig.flush();
        }
    }
}

#[test]
fn every_full_width_code_works_both_ways() {
    for (page, encoding, count) in
        [(&st7920::GB, encoding_rs::GBK, 7_445), (&st7920::BIG5, encoding_rs::BIG5, 5_807)]
    {
        let decode = |code: u16| encoding.decode(&code.to_be_bytes()).0.parse().ok();
        let held = (0xA140..=0xF7FF).filter_map(|code| Some((decode(code)?, code)));
        let held =
            Vec::from_iter(held.filter(|&(character, code)| page.code(character) == Some(code)));
        assert_eq!(held.len(), count);
        let mut rig = Rig::new(Module::new(256, 32, page).fonts(&[]));
        let is_full_width =
            |one: &(char, u16)| rig.lcd.screen().measure(&one.0.to_string()).columns == 2;
        let mut held = held;
        held.retain(is_full_width);
        held.retain(|(character, _)| !character.is_whitespace());
        // All but the alphabets, and the few signs that are half-width in the ROM too.
        assert!(count - held.len() < 170);
        for row in held.chunks_exact(16).chain([&held[held.len() - 16..]]) {
            let text = String::from_iter(row.iter().map(|one| one.0));
            rig.lcd.row(0).print(&text);
            let codes =
                row.iter().flat_map(|one| one.1.to_be_bytes()).map(|byte| format!("{byte:02X}"));
            assert_eq!(rig.flush(), format!("80 [{}]", Vec::from_iter(codes).join(" ")));
            assert_eq!(rig.emulator.snapshot().rows()[0], text);
        }
    }
}

#[test]
fn a_slot_is_loaded_row_by_row_and_shown_by_its_pair() {
    static FONT: Font = Font::new().full(&[('\u{E000}', [0x8001; 16]), ('\u{E001}', [0x4002; 16])]);
    static MODULE: Module = GB.fonts(&[&FONT]);
    let mut rig = Rig::new(MODULE);
    rig.lcd.row(0).print("\u{E000}\u{E001}\u{E000}");
    let rows = [["80 01"; 16], ["40 02"; 16]].concat().join(" ");
    assert_eq!(rig.flush(), format!("40 [{rows}] 80 [00 00 00 02 00 00]"));
    rig.lcd.row(0).print("\u{E001}");
    assert_eq!(rig.flush(), "80 [00 02 20 20 20 20]");
}

#[test]
fn the_graphics_take_what_the_rom_and_four_slots_cannot_show() {
    use Origin::{Cgram, Graphic, Rom};
    let rows = ["가나다라마바사아", "溫體설정 Příliš", "Температура 25°", "温度"];
    let mut rig = Rig::new(GB);
    rig.lcd.screen().print(&rows.join("\n"));
    assert!(rig.lcd.plan().unwrap().is_exact());
    let glass = rig.show();
    assert_eq!(lines(&glass), rows);
    let origins = [(6, 0), (8, 0), (0, 2), (0, 3)].map(|(x, y)| glass.origin(x, y).unwrap());
    assert_eq!(origins, [Cgram, Graphic, Graphic, Rom]);
    assert_eq!(rig.emulator.notes(), [""; 0]);

    assert_eq!(show(GB.drawing(Drawing::Graphic), "가").origin(0, 0), Some(Graphic));
    assert_eq!(show(GB.drawing(Drawing::Everything), "温").origin(0, 0), Some(Graphic));
}

#[test]
fn the_graphics_are_written_whole_before_they_are_switched_on_and_then_only_where_they_change() {
    static FONT: Font =
        Font::new().half(&[('\u{E000}', [0, 0x3C, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0])]);
    static MODULE: Module = GB.fonts(&[&FONT]);
    let mut rig = Rig::new(MODULE);
    rig.lcd.row(0).print("\u{E000}");
    let sent = rig.flush();
    assert!(sent.starts_with("34 80 80 [00 00 ") && sent.ends_with(" 00] 36 32"), "{sent}");
    assert_eq!(sent.matches('[').count(), 64);
    // The lower half has the rows of the upper one, from the horizontal address 8 on.
    rig.lcd.row(3).columns(3..).print("\u{E000}");
    assert_eq!(rig.flush(), "36 91 89 [00 3C] 32");
}

#[test]
fn inverse_text_is_the_roms_over_solid_graphics() {
    let mut rig = Rig::new(GB);
    rig.lcd.row(0).inverse().print("温a Ж한");
    assert!(rig.flush().contains("80 [CE C2 61 20]"));
    let (glass, plain) = (rig.show(), show(GB, "温a Ж한").frame());
    assert_eq!(lines(&glass)[0], "温a Ж한");
    let frame = glass.frame();
    let mut dots = (0..128).flat_map(|x| (0..32).map(move |y| (x, y)));
    assert!(dots.all(|(x, y)| frame.is_lit(x, y) == (plain.is_lit(x, y) != (x < 56 && y < 16))));
}

#[test]
fn letters_from_fonts_stand_on_the_roms_baseline_with_its_thick_stems() {
    for module in [GB, st7920::LCD12864] {
        let frame = show(module, "nñŇ").frame();
        for left in [0, 8, 16] {
            let lit = |y| (left..left + 8).filter(|&x| frame.is_lit(x, y)).count();
            assert!(lit(11) >= 4 && (12..16).all(|y| lit(y) == 0), "{frame:?}");
        }
    }
    assert!(show(GB.drawing(Drawing::Everything), "ñ").frame().is_lit(1, 13));
}

#[test]
fn what_nothing_has_is_reported() {
    let mut rig = Rig::new(st7920::LCD12864.fonts(&[]));
    rig.lcd.row(0).print("한é");
    let report = rig.lcd.flush().unwrap();
    let inexact = Vec::from_iter(report.inexact().map(|cell| (cell.shown, cell.cause)));
    assert_eq!(inexact, [('？', Cause::Missing), ('e', Cause::Missing)]);
    assert_eq!(lines(&rig.show())[0], "？e");
}

#[test]
fn the_cursor_covers_a_pair_and_stays_there() {
    let mut rig = Rig::new(GB);
    rig.lcd.screen().show_cursor(5, 2, Cursor::Underline);
    assert_eq!(rig.flush(), "8A 0E");
    rig.lcd.row(0).print("aЖ");
    rig.lcd.screen().show_cursor(5, 2, Cursor::Blink);
    assert!(rig.flush().ends_with("32 8A 0D"));
    assert_eq!(rig.show().cursor(), Some((4, 2)));
    rig.lcd.screen().hide_cursor();
    rig.lcd.set_display(false);
    assert_eq!(rig.flush(), "08");
    assert!(!rig.show().is_on());
}
