//! What both languages draw alike must look alike, one screen after another.

use fastrand::Rng;
use lcdtext::{Align, Wrap, glass};
use lcdtext_c_tools::pair::{BuiltIn, Pair};
use unicode_normalization::UnicodeNormalization;

use crate::PROGRAM;

/// No full-width letters: the C puts an accent on one, where the Rust reports the accent as lost.
const ALPHABETS: [&str; 10] = [
    "abcdefghijklmnopqrstuvwxyzABCXYZ0189\\~|_?#",
    "áčďéěíňóřšťúůýžąćęłńśźżÁČŘŠŽŁßœæøþğışțȘ€°µ…„“aeiou",
    "абвгдеёжзийклмнопрстуфхцчшщъыьэюяБГДЖЗИЛПФЦЧШЫЭЮЯ",
    "абвгдежзиклмнопрстуыюяєіїґђјљњћџўәғқңөұүһӣӯ",
    "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊΐΆΓΔΘΛΞΠΣΦΨΩ",
    "ăâđêôơưạảấầẩẫậắằẳẵặẹẻẽếềểễệọỏốồộớờợụủứừựỳǎǖǘŋɛ",
    "アイウエオカガキギパピブヴヷッャンーあがぱゔゖ。、「」漢字ｱｶﾞ９！（）\u{3099}\u{309A}",
    "℃‰←→↑█▌▁─│≠≤±²½✓Ω\u{E100}\u{E105}🔒🔔💧",
    "-–()[],.!%»’\u{AD}\u{A0}\u{200B}\u{2003}\u{3000}\u{FEFF}\u{7F}\u{1B}\u{10FFFF}\u{20000}",
    "eoаи\u{301}\u{302}\u{306}\u{323}\u{31B}\u{328}\u{338}=\u{20D0}",
];
const CLUSTERS: [&str; 7] = ["👩‍🚀", "🇨🇿", "👍🏽", "🔔\u{FE0F}", "\r\n", "\n", "\t"];
const GLASSES: [glass::Glass; 7] = {
    use glass::*;
    [G20X4, G20X4, G16X2, G16X1, G16X4, G40X2, G24X1]
};

pub fn words(random: &mut Rng, alphabets: &[&str], most: usize) -> String {
    let letters = Vec::from_iter(alphabets.iter().flat_map(|alphabet| alphabet.chars()));
    let letter = |_| if random.u8(..6) == 0 { ' ' } else { letters[random.usize(..letters.len())] };
    (0..most).map(letter).collect()
}

/// Up to three of the alphabets, so that slots are sometimes enough and sometimes not.
fn text(random: &mut Rng, alphabets: &[&str]) -> String {
    let mut text = String::new();
    for _ in 0..random.usize(1..4) {
        let length = random.usize(..36);
        text += &words(random, alphabets, length);
        if random.u8(..3) == 0 {
            text += CLUSTERS[random.usize(..CLUSTERS.len())];
        }
    }
    if random.u8(..4) == 0 { text.nfd().collect() } else { text }
}

/// Draws something, and says what.
fn draw(pair: &mut Pair, random: &mut Rng, alphabets: &[&str]) -> String {
    let area = match random.bool() {
        true => [0, 0, 40, 4],
        false => [random.u8(..18), random.u8(..4), random.u8(..24), random.u8(..5)],
    };
    let align = [Align::Left, Align::Center, Align::Right][random.usize(..3)];
    let (text, kind, number) = (text(random, alphabets), random.u8(..8), random.u32(..120));
    match kind {
        0 => pair.bar(area, number as i32 - 15, -5, 95),
        1 => pair.marquee(area, &text, align, number),
        2 => pair.text(area, &text, align, Wrap::None),
        _ => pair.text(area, &text, align, Wrap::Word),
    }
    .unwrap();
    format!("{kind} {area:?} {align:?} {number} {text:?}")
}

#[test]
fn seeded_random_screens_in_turn() {
    let all = BuiltIn::all().unwrap();
    let seeds = std::env::var("LCDTEXT_SEEDS").map_or(60, |count| count.parse().unwrap());
    for seed in 0..seeds {
        let (mut random, mut built_in) = (Rng::with_seed(seed), all.clone());
        // The Latin font stays, since the C always has its ASCII.
        let keeps_all = random.bool();
        built_in.fonts.retain(|font| keeps_all || font.1.ends_with("latin") || random.bool());
        let (rom, glass) = (seed as usize % all.roms.len(), GLASSES[random.usize(..GLASSES.len())]);
        let mut pair = built_in.pair(&PROGRAM, rom, glass).unwrap();
        for _ in 0..10 {
            let alphabets = Vec::from_iter(
                (0..random.usize(1..4)).map(|_| ALPHABETS[random.usize(..ALPHABETS.len())]),
            );
            for _ in 0..4 {
                let drawn = draw(&mut pair, &mut random, &alphabets);
                pair.compare().unwrap_or_else(|error| panic!("seed {seed}: {drawn}\n{error}"));
            }
        }
    }
}

#[test]
fn every_character_of_every_font_and_rom() {
    let all = BuiltIn::all().unwrap();
    for (index, (rom, _)) in all.roms.iter().enumerate() {
        let mut pair = all.pair(&PROGRAM, index, glass::G20X4).unwrap();
        let in_rom = ('\0'..='\u{FFFF}').filter(|&character| rom.code(character).is_some());
        let mut characters = Vec::from_iter(all.fonts.iter().flat_map(|font| font.0.characters()));
        characters.extend(in_rom);
        // The C has no Hebrew or Arabic, of which a ROM may have a mark or a digit.
        characters.retain(|character| !('\u{590}'..='\u{8FF}').contains(character));
        characters.sort();
        characters.dedup();
        // Eight get slots, and of forty most fall back.
        for group in characters.chunks(8).chain(characters.chunks(40)) {
            let text = String::from_iter(group.iter().flat_map(|&character| [character, ' ']));
            pair.text([0, 0, 20, 4], &text, Align::Left, Wrap::Word).unwrap();
            pair.compare().unwrap_or_else(|error| panic!("{} {text}\n{error}", rom.name()));
        }
    }
}

#[test]
fn every_accented_letter_printed_as_its_parts() {
    let mut pair = BuiltIn::all().unwrap().pair(&PROGRAM, 0, glass::G20X4).unwrap();
    let letters = ('À'..='ӿ').chain('Ḁ'..='ỿ').map(|letter| String::from_iter(letter.nfd()));
    let parts = Vec::from_iter(letters.filter(|parts| parts.chars().count() > 1));
    for group in parts.chunks(8) {
        pair.print_rows(&[&group.join(" ")]).unwrap();
        pair.compare().unwrap_or_else(|error| panic!("{group:?}\n{error}"));
    }
}
