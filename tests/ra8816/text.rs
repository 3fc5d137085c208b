use lcdtext::{
    Align, Cause, ConfigError, Cursor, Error,
    emulator::ra8816::Origin,
    ra8816::{self, Drawing, Module, TextSize},
};

use crate::rig::*;

#[test]
fn chinese_is_sent_as_the_codes_of_its_part() {
    let mut rig = Rig::new(GB);
    rig.lcd.row(1).columns(4..).print("温度设置");
    let sent = rig.flush();
    assert_eq!(data(&sent), [0xCE, 0xC2, 0xB6, 0xC8, 0xC9, 0xE8, 0xD6, 0xC3]);
    assert_eq!(writes(&sent), [(0x03, 0x03), (0x05, 0x04), (0x06, 0x10)]);

    let mut rig = Rig::new(BIG5);
    rig.lcd.row(0).print("中文");
    assert_eq!(data(&rig.flush()), [0xA4, 0xA4, 0xA4, 0xE5]);
}

#[test]
fn chinese_wraps_between_characters_and_never_splits_one() {
    assert_eq!(lines(&show(panel(64, 48), "A温度设置完成")), ["A温度设", "置完成", ""]);
}

#[test]
fn closing_punctuation_never_starts_a_row() {
    assert_eq!(lines(&show(panel(64, 48), "温度设置。完成")), ["温度设", "置。完成", ""]);
}

#[test]
fn overwriting_either_half_clears_the_other() {
    let mut rig = Rig::new(panel(64, 32));
    rig.lcd.screen().print("温度\n한글");
    rig.flush();
    for row in 0..2 {
        rig.lcd.row(row).columns(1..2).print("a");
        rig.lcd.row(row).columns(2..3).print("b");
    }
    assert_eq!(rig.show(), show(panel(64, 32), " ab\n ab"));
}

#[test]
fn only_changes_are_sent() {
    let mut rig = Rig::new(GB);
    rig.lcd.screen().print("温度 25 한 Ж");
    rig.flush();
    rig.lcd.screen().print("温度 25 한 Ж");
    assert_eq!(rig.flush(), []);
    rig.lcd.screen().print("温度 26 한 Ж");
    assert_eq!(data(&rig.flush()), b"6");
}

#[test]
fn a_drawn_letter_sends_just_the_rows_that_differ() {
    let mut rig = Rig::new(GB);
    rig.lcd.row(0).print("е");
    rig.flush();
    rig.lcd.row(0).print("ё");
    // The two dots are two rows high.
    assert_eq!(data(&rig.flush()), [0x24, 0x24]);
}

#[test]
fn modes_and_tables_are_switched_only_when_needed() {
    let modes = |text: &str| {
        let mut rig = Rig::new(if text.contains('é') { GB.fonts(&[]) } else { GB });
        rig.lcd.row(0).print(text);
        writes_to(0x03, &rig.flush())
    };
    assert_eq!(modes("a温b度c"), [0x03]);
    assert_eq!(modes("aébé温"), [0x03, 0x02, 0x03]);
    assert_eq!(modes("▶温a◀é"), [0x13, 0x02]);
    assert_eq!(modes("aЖbЖcЖ"), [0x03, 0x00]);
}

#[test]
fn bold_and_inverse_use_the_chips_own_bits() {
    let mut rig = Rig::new(GB);
    rig.lcd.row(0).bold().print("温 a");
    rig.lcd.row(1).inverse().print("温 a");
    rig.lcd.row(2).bold().inverse().print("温");
    assert_eq!(writes_to(0x03, &rig.flush()), [0x0B, 0x07, 0x0F]);
}

#[test]
fn a_screen_has_more_drawn_characters_than_the_chip_has_slots() {
    let rows =
        ["가나다라마바사아자", "차카타파하거너더러", "머버서어저처커터퍼", "溫體設訂機關開閉連"];
    let mut rig = Rig::new(GB);
    rig.lcd.screen().print(&rows.join("\n"));
    assert!(rig.lcd.plan().unwrap().is_exact());
    let glass = rig.show();
    assert_eq!(glass.rows(), rows);
    assert_eq!(glass.origin(16, 3), Some(Origin::Cgram));
}

#[test]
fn a_slot_is_loaded_left_half_first_and_kept_while_it_is_needed() {
    static DIAGONAL: ra8816::Font = ra8816::Font::new().full(&[('\u{E000}', [0x8001; 16])]);
    static MODULE: Panel = GB.fonts(&[&DIAGONAL]);
    let mut rig = Rig::new(MODULE);
    rig.lcd.row(0).print("\u{E000}\u{E000}");
    let sent = rig.flush();
    assert_eq!(writes_to(0x17, &sent), [0]);
    assert_eq!(writes_to(0x18, &sent), [[0x80; 16], [0x01; 16]].concat());
    assert_eq!(data(&sent), [0xFF, 0xF0, 0xFF, 0xF0]);

    let mut rig = Rig::new(GB);
    rig.lcd.screen().print("가나다라마바사아자\n가나다라마바사");
    assert_eq!(writes_to(0x17, &rig.flush()).len(), 9);
}

#[test]
fn graphic_mode_can_take_over_from_the_slots_and_from_the_rom() {
    use Origin::{Cgram, Graphic, Rom};
    let origins = |drawing| {
        let glass = show(GB.drawing(drawing), "a温한Ж");
        assert_eq!(glass, show(GB, "a温한Ж"));
        [0, 1, 3, 5].map(|column| glass.origin(column, 0).unwrap())
    };
    assert_eq!(origins(Drawing::Slots), [Rom, Rom, Cgram, Graphic]);
    assert_eq!(origins(Drawing::Graphic), [Rom, Rom, Graphic, Graphic]);
    assert_eq!(origins(Drawing::Everything), [Graphic; 4]);
}

#[test]
fn alphabets_are_half_width_though_the_rom_has_them_full_width() {
    for module in [GB, BIG5] {
        let mut rig = Rig::new(module);
        assert_eq!(rig.lcd.screen().measure("Ждём ΩΔ ǎü 5° —").columns, 15);
        assert_eq!(rig.lcd.screen().measure("℃★，").columns, 6);
    }
}

#[test]
fn quotes_and_ellipses_are_full_width_in_chinese_text_alone() {
    let mut rig = Rig::new(GB);
    rig.lcd.row(0).print("“温”……");
    // The codes of GB 2312.
    assert_eq!(data(&rig.flush()), [0xA1, 0xB0, 0xCE, 0xC2, 0xA1, 0xB1, 0xA1, 0xAD, 0xA1, 0xAD]);
    for (text, columns) in
        [("“OK”…", 5), ("按“OK”", 8), ("“3D打印”", 10), ("……好", 6), ("好\n“OK”", 4)]
    {
        assert_eq!(rig.lcd.screen().measure(text).columns, columns, "{text}");
    }
    let name = String::from("温");
    write!(rig.lcd.row(0), "“{name}”……").unwrap();
    assert_eq!(rig.flush(), []);
    rig.lcd.row(0).print("“a”");
    assert_eq!(rig.show(), show(GB, "“a”"));
    rig.lcd.row(0).print("“温”");
    assert_eq!(rig.show(), show(GB, "“温”"));
}

#[test]
fn an_inferred_code_is_used_only_without_a_glyph_and_is_reported() {
    for size in [TextSize::Large, TextSize::Small] {
        let mut rig = Rig::new(Panel::new(144, 64, &ra8816::GB).text_size(size));
        rig.lcd.row(0).print("éÄñ");
        assert!(rig.lcd.flush().unwrap().is_exact());
        assert_eq!(rig.show().origin(0, 0), Some(Origin::Graphic));
        assert_eq!(rig.emulator.notes(), [""; 0]);

        let mut rig = Rig::new(GB.fonts(&[]).text_size(size));
        rig.lcd.row(0).print("éÄñ");
        let report = rig.lcd.flush().unwrap();
        let inexact: Vec<_> = report.inexact().map(|cell| (cell.shown, cell.cause)).collect();
        assert_eq!(inexact, ['é', 'Ä', 'ñ'].map(|shown| (shown, Cause::Inferred)));
        // Their codes in code page 437.
        assert_eq!(data(&rig.flush()), [0x82, 0x8E, 0xA4]);
        assert!(rig.emulator.notes()[0].contains("only inferred"));
    }
}

#[test]
fn a_half_width_cursor_is_at_most_8_dots_high() {
    let mut rig = Rig::new(GB);
    rig.lcd.row(0).print("温");
    for (column, register, dots) in [(0, 0xF5, 16 * 16), (4, 0x75, 8 * 8)] {
        rig.lcd.screen().show_cursor(column, 0, Cursor::Blink);
        let glass = rig.show();
        let art = glass.frame().to_string();
        let covered = art.lines().map(|line| line[column * 8..][..16].replace('.', "").len());
        assert_eq!((glass.registers()[0x04], covered.sum()), (register, dots));
    }
    assert_eq!(rig.emulator.notes(), [""; 0]);
    rig.emulator.bare().write(0x04, 0xF5).unwrap();
    assert!(rig.emulator.notes()[0].contains("8 dots"));
}

#[test]
fn decomposed_hangul_and_accents_are_composed() {
    assert_eq!(show(GB, "\u{1112}\u{1161}\u{11AB}e\u{323}\u{302}"), show(GB, "한ệ"));
}

#[test]
fn what_nothing_has_is_reported_and_keeps_its_width() {
    let mut rig = Rig::new(Module::new(144, 64, &ra8816::GB).fonts(&[]));
    rig.lcd.row(0).print("한ếЖ\u{7}");
    let report = rig.lcd.flush().unwrap();
    let inexact: Vec<_> =
        report.inexact().map(|cell| (cell.column, cell.shown, cell.cause)).collect();
    let expected = [(0, '？'), (2, 'ê'), (3, '?'), (4, '?')];
    assert_eq!(inexact, expected.map(|(column, shown)| (column, shown, Cause::Missing)));
    assert_eq!(lines(&rig.show())[0], "？ê??");
}

#[test]
fn unifonts_boxes_for_control_and_unassigned_codes_are_not_glyphs() {
    assert_eq!(lines(&show(GB, "\u{1}\u{378}⬛"))[0], "??⬛");
}

#[test]
fn every_width_and_duty_is_set_up_and_filled_to_its_corner() {
    for (segments, width) in (0..).zip((16..=144).step_by(16)) {
        for (duty, height) in (0..).zip([32, 48, 54, 64]) {
            for (size, cell_height, text) in
                [(TextSize::Large, 16, "温"), (TextSize::Small, 8, "aЖ")]
            {
                let mut rig = Rig::new(panel(width, height).text_size(size));
                let last_row = height / cell_height - 1;
                rig.lcd.row(last_row.into()).align(Align::Right).print(text);
                let glass = rig.show();
                assert_eq!(glass.registers()[0x02], segments << 4 | 0x08 | duty);
                assert!(
                    glass.shows(
                        usize::from(width / 8 - 2),
                        last_row.into(),
                        text.chars().next().unwrap()
                    ),
                    "{glass:?}"
                );
            }
        }
    }
    assert_eq!(show(BIG5, "").registers()[0x02], 0x83);
}

#[test]
fn small_text_has_eight_rows() {
    let mut rig = Rig::new(panel(80, 64).text_size(TextSize::Small));
    rig.lcd.screen().print("1\n2\n3\n4\n5\n6\nＡé温\nЖдём");
    assert_eq!(writes_to(0x03, &rig.flush()), [0x01, 0x00]);
    assert_eq!(lines(&rig.show())[5..], ["6", "Aé?", "Ждём"]);
}

#[test]
fn a_glass_that_the_chip_cannot_drive_is_refused_before_any_byte() {
    for (width, height) in [(0, 32), (120, 64), (160, 64), (144, 16), (144, 65), (255, 255)] {
        let mut rig = Rig::on(panel(width, height).text_size(TextSize::Small), None);
        rig.lcd.screen().print("text");
        rig.lcd.control().window(200..255, 200..255).icon(200, true);
        assert_eq!(rig.lcd.flush().err(), Some(Error::Config(ConfigError::Glass)));
        assert_eq!(rig.emulator.bus_bytes(), 0);
    }
    assert_eq!(Module::<71>::new(144, 64, &ra8816::GB).check(), Err(ConfigError::Capacity));
}

#[test]
fn upside_down_is_the_chips_own_mirroring() {
    let glass = show(GB.upside_down(), "温度 Ж한");
    assert_eq!(glass.registers()[0x11], 0xFB);
    assert_eq!(glass, show(GB, "温度 Ж한"));
}

#[test]
fn the_cursor_stays_on_its_character_while_others_change() {
    let mut rig = Rig::new(GB);
    rig.lcd.row(1).print("a温");
    for (look, register) in
        [(Cursor::Underline, 0x01), (Cursor::Blink, 0xF5), (Cursor::UnderlineAndBlink, 0x05)]
    {
        rig.lcd.screen().show_cursor(2, 1, look);
        write!(rig.lcd.row(3), "{look:?}").unwrap();
        let glass = rig.show();
        assert_eq!((glass.cursor(), glass.registers()[0x04]), (Some((1, 1)), register));
        assert_eq!(rig.flush(), []);
    }
    rig.lcd.control().cursor_height(Some(4));
    assert_eq!(writes(&rig.flush()), [(0x04, 0x35)]);
    rig.lcd.screen().hide_cursor();
    assert_eq!(rig.show().cursor(), None);
}
