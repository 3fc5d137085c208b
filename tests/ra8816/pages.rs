use std::ops::RangeInclusive;

use lcdtext::{
    ConfigError,
    ra8816::{self, CodePage, Module, Rom},
};

use crate::rig::*;

/// The cells that GB 2312 assigns in each row, both counted from 1.
fn gb_cells(row: u8) -> Vec<RangeInclusive<u8>> {
    match row {
        1 | 3 | 16..=54 | 56..=87 => vec![1..=94],
        2 => vec![17..=66, 69..=78, 81..=92],
        4 => vec![1..=83],
        5 => vec![1..=86],
        6 => vec![1..=24, 33..=56],
        7 => vec![1..=33, 49..=81],
        8 => vec![1..=26, 37..=73],
        9 => vec![4..=79],
        55 => vec![1..=89],
        _ => vec![],
    }
}

fn is_in_gb2312(code: u16) -> bool {
    let [row, cell] = code.to_be_bytes().map(|byte| byte.saturating_sub(0xA0));
    gb_cells(row).iter().any(|cells| cells.contains(&cell))
}

fn is_in_first_level_big5(code: u16) -> bool {
    matches!(code, 0xA140..=0xA3BF | 0xA440..=0xC67E)
        && matches!(code as u8, 0x40..=0x7E | 0xA1..=0xFE)
}

type Part = (Panel, &'static CodePage, &'static encoding_rs::Encoding, fn(u16) -> bool, usize);

fn parts() -> [Part; 2] {
    [
        (GB, &ra8816::GB, encoding_rs::GBK, is_in_gb2312, 682 + 6763),
        (BIG5, &ra8816::BIG5, encoding_rs::BIG5, is_in_first_level_big5, 408 + 5401),
    ]
}

#[test]
fn every_character_of_both_pages_is_sent_as_its_code() {
    for (module, page, encoding, is_held, count) in parts() {
        let codes: Vec<u16> = (0..=u16::MAX).filter(|&code| is_held(code)).collect();
        assert_eq!(codes.len(), count);
        let mut rig = Rig::new(module.fonts(&[]));
        for code in codes {
            let text = encoding.decode_without_bom_handling(&code.to_be_bytes()).0.into_owned();
            let character: char = text.parse().unwrap();
            // BIG5 has 十 and 卅 twice.
            let code = match (page.rom(), code) {
                (Rom::Big5, 0xA2CC) => 0xA451,
                (Rom::Big5, 0xA2CE) => 0xA4CA,
                _ => code,
            };
            assert_eq!(page.code(character), Some(code), "{character}");
            let is_letter =
                character < '\u{530}' && (character.is_lowercase() || character.is_uppercase());
            if !is_letter && !character.is_whitespace() {
                rig.lcd.row(0).print(&text);
                assert_eq!(data(&rig.flush()), code.to_be_bytes(), "{character}");
            }
        }
    }
}

#[test]
fn no_character_has_a_code_that_the_rom_cannot_hold() {
    for (_, page, _, is_held, _) in parts() {
        let mut codes = ('\0'..=char::MAX).filter_map(|character| page.code(character));
        assert_eq!(codes.find(|&code| !is_held(code)), None);
    }
}

#[test]
fn gbk_hkscs_and_second_level_characters_go_through_slots() {
    for (module, text) in [(GB, "丂體喆"), (BIG5, "乂嘅廸")] {
        let mut rig = Rig::new(module);
        rig.lcd.row(0).print(text);
        assert_eq!(data(&rig.flush()), [0xFF, 0xF0, 0xFF, 0xF1, 0xFF, 0xF2]);
        assert_eq!(lines(&rig.show())[0], text);
    }
}

#[test]
fn a_whole_page_fits_in_32_kib() {
    for (_, page, ..) in parts() {
        let characters =
            ('\0'..='\u{FFFF}').filter(|&character| page.code(character).is_some()).count();
        assert!(characters * size_of::<(u16, u16)>() + size_of::<CodePage>() <= 32 * 1024);
    }
}

#[test]
fn a_page_of_ones_own_serves_its_characters() {
    static PAGE: CodePage = CodePage::new("mine", Rom::Gb, &[(0x5EA6, 0xB6C8), (0x6E29, 0xCEC2)]);
    assert_eq!(lines(&show(Module::new(144, 64, &PAGE), "温度计"))[0], "温度?");
}

#[test]
fn a_malformed_page_is_refused() {
    static UNSORTED: CodePage = CodePage::new("", Rom::Gb, &[(0x6E29, 0xCEC2), (0x5EA6, 0xB6C8)]);
    static ONE_BYTE: CodePage = CodePage::new("", Rom::Gb, &[(0x6E29, 0x0041)]);
    for page in [&UNSORTED, &ONE_BYTE] {
        assert_eq!(Panel::new(144, 64, page).check(), Err(ConfigError::CharsetOrder));
    }
}

#[test]
fn the_generator_carries_the_same_ranges() {
    use lcdtext_fontgen::WidePage;
    for (copy, name) in [(WidePage::gb(), "ra8816-gb"), (WidePage::big5(), "ra8816-big5")] {
        let original = WidePage::read(format!("charsets/pages/{name}.ranges")).unwrap();
        assert_eq!(copy.to_rust("PAGE"), original.to_rust("PAGE"));
    }
}
