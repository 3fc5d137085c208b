//! A full-width character of the ROM can only start in an even column.

use lcdtext::{
    Align, Direction, Region, font,
    st7920::{self, Module},
    widget::{Field, Marquee, Menu},
};

use crate::rig::*;

/// With no font that could draw a hanzi in the ROM's place.
fn drawn(draw: impl FnOnce(Region<'_>)) -> Vec<String> {
    let mut rig = Rig::new(st7920::LCD12864);
    draw(rig.lcd.screen());
    assert!(rig.lcd.flush().unwrap().is_exact());
    lines(&rig.show())
}

#[test]
fn it_gets_a_blank_before_it_which_counts_when_text_wraps() {
    assert_eq!(drawn(|mut screen| screen.print("A温1度"))[0], "A 温1 度");
    let wrapped = drawn(|screen| screen.columns(..8).print("A温度设置"));
    assert_eq!(wrapped[..2], ["A 温度设", "置"]);
    assert_eq!(drawn(|screen| screen.columns(3..).print("温"))[0], "    温");
    assert_eq!(Rig::new(GB).lcd.screen().columns(3..).measure("温a温").columns, 7);
}

#[test]
fn a_drawn_one_needs_none() {
    assert_eq!(lines(&show(GB, "A한글 설정"))[0], "A한글 설정");
}

#[test]
fn a_word_that_moves_to_the_next_row_keeps_its_columns_even() {
    assert_eq!(drawn(|screen| screen.columns(..6).print("abc温。"))[..2], ["abc", "温。"]);
    assert_eq!(drawn(|screen| screen.columns(..6).print("ab (温。"))[..2], ["ab", " (温。"]);
}

#[test]
fn alignment_moves_it_by_whole_pairs() {
    let aligned = |align, text| drawn(|screen| screen.row(0).align(align).print(text)).remove(0);
    assert_eq!(aligned(Align::Center, "温度计"), "    温度计");
    assert_eq!(aligned(Align::Right, "温度5"), "          温度5");
    assert_eq!(aligned(Align::Right, "abc"), "             abc");
}

#[test]
fn menus_and_fields_are_exact() {
    let menu =
        drawn(|mut screen| screen.draw(Menu::new(&["温度", "Příliš", "X轴"], 2).highlight()));
    assert_eq!(menu[..3], ["  温度", " Příliš", ">X轴"]);
    assert_eq!(
        drawn(|screen| screen.row(0).draw(Field::new("喷嘴", "215℃")))[0],
        "喷嘴      215 ℃"
    );
}

#[test]
fn every_step_of_a_marquee_is_exact_and_keeps_its_last_character() {
    for module in [st7920::LCD12864, st7920::LCD12864.direction(Direction::Auto)] {
        let mut rig = Rig::new(module);
        for tick in 0..26 {
            rig.lcd.row(0).draw(Marquee::new("请按任意键继续 or 5 秒钟", tick).pause(0));
            assert!(rig.lcd.flush().unwrap().is_exact());
            let row = rig.show().rows().remove(0);
            assert_eq!(row.contains('钟'), (8..=23).contains(&tick), "{tick}: {row}");
        }
    }
}

#[test]
fn one_that_right_to_left_text_moves_is_drawn_or_reported() {
    static HEBREW: Module = st7920::LCD12864.fonts(&[&font::HEBREW]).direction(Direction::Auto);
    for (module, shown, inexact) in
        [(GB.direction(Direction::Auto), '温', vec![]), (HEBREW, '?', vec!['温'])]
    {
        let mut rig = Rig::new(module);
        rig.lcd.row(0).align(Align::Left).print("אב温ג");
        let report = rig.lcd.flush().unwrap();
        assert_eq!(Vec::from_iter(report.inexact().map(|cell| cell.text)), inexact);
        assert!(rig.show().shows(1, 0, shown));
    }
}
