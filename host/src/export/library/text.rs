//! What the runtime knows of characters, whatever the ROM and the fonts.

use lcdtext::internal::{Capitals, LIKENESSES, text};

use super::{
    BANNER,
    source::{Map, array, every_character, key, map_bytes},
};

/// The roles of `text.h`, in its order. The library tells kinds apart by comparing them.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Role {
    Invisible,
    Joiner,
    ZeroWidthSpace,
    SoftHyphen,
    Space,
    Tab,
    LineEnd,
    Visible,
    Dash,
    Mark,
    Unspaced,
    SkinTone = 12,
    Picture,
    HalfFlag,
}

const VOICED_MARK: char = '\u{3099}';

/// `text.c` and `text.h`.
pub fn files() -> [(String, String); 2] {
    let list = |is_member: fn(char) -> bool| {
        let members = every_character().filter(|&it| is_member(it) && in_cell(it) == it);
        Vec::from_iter(members.filter_map(key).chain([0]).flat_map(u16::to_le_bytes))
    };
    let replaced = every_character().filter(|&it| in_cell(it) != it);
    let narrow_forms = Map::from_iter(replaced.filter_map(|it| key(it).zip(key(in_cell(it)))));
    let katakana = every_character().filter_map(|it| key(it).zip(key(text::to_katakana(it)?)));
    let (kana, voicings) = voicings();
    let (marks, pages, runs, entries) = text::accent_tables();
    let runs = Vec::from_iter(runs.flatten().chain([0, 0]));
    let likenesses = LIKENESSES.iter().flat_map(|it| [Some(it.letter), Some(it.first), it.second]);
    let likenesses = likenesses.map(|character| character.and_then(key).unwrap_or(0)).chain([0]);
    let tables = [
        ("roles", roles()),
        ("narrow_forms", map_bytes(&narrow_forms)),
        ("closers", list(text::is_closer)),
        ("openers", list(|it| !text::breaks_between(it, text::Role::Unspaced))),
        ("katakana", map_bytes(&katakana.collect())),
        ("likenesses", likenesses.flat_map(u16::to_le_bytes).collect()),
        ("kana", map_bytes(&kana)),
        ("voicings", voicings),
        ("accent_marks", marks.into()),
        ("accent_pages", pages.into()),
        ("accent_runs", runs),
        ("accent_entries", entries.into()),
    ];
    let definitions = tables.iter().map(|(name, bytes)| array(&format!("lcdtext_{name}_"), bytes));
    let declarations =
        tables.iter().map(|(name, _)| format!("extern const uint8_t lcdtext_{name}_[];\n"));
    let first_of = |alphabet| {
        let is_small = |&it: &char| Capitals::NONE.with_alphabet_of(it) == alphabet;
        every_character().find(is_small).map_or(0, u32::from)
    };
    let source = format!("{BANNER}#include \"text.h\"\n\n{}", String::from_iter(definitions));
    let header = format!(
        "{BANNER}#ifndef LCDTEXT_TABLES_TEXT_H\n#define LCDTEXT_TABLES_TEXT_H\n\n\
         #include \"format.h\"\n\n\
         #define ACCENT_MARK_COUNT {}\n#define FIRST_SOUND_MARK {:#X}\n\
         #define FIRST_GREEK {:#X}\n#define FIRST_CYRILLIC {:#X}\n\
         #define FIRST_LIKENESS {:#X}\n\n{}\n#endif\n",
        marks.len(),
        u32::from(in_cell(VOICED_MARK)),
        first_of(Capitals::GREEK),
        first_of(Capitals::CYRILLIC),
        LIKENESSES.iter().map(|it| u32::from(it.letter)).min().unwrap_or(0),
        String::from_iter(declarations)
    );
    [("text.c".into(), source.trim_end().to_owned() + "\n"), ("text.h".into(), header)]
}

/// What a 5x8 screen holds for a character that takes one cell.
fn in_cell(character: char) -> char {
    match text::role(character) {
        text::Role::NoBreakSpace => ' ',
        text::Role::SoundMark => text::spacing_sound_mark(character),
        _ => text::to_half_width(character),
    }
}

fn role(character: char) -> Role {
    match text::role(character) {
        text::Role::Invisible if character == '\u{200D}' => Role::Joiner,
        text::Role::Invisible => Role::Invisible,
        text::Role::ZeroWidthSpace => Role::ZeroWidthSpace,
        text::Role::SoftHyphen => Role::SoftHyphen,
        text::Role::Space => Role::Space,
        text::Role::Tab => Role::Tab,
        text::Role::LineEnd => Role::LineEnd,
        text::Role::Visible | text::Role::NoBreakSpace => Role::Visible,
        text::Role::Dash => Role::Dash,
        text::Role::Mark => Role::Mark,
        text::Role::Unspaced | text::Role::SoundMark => Role::Unspaced,
        text::Role::SkinTone => Role::SkinTone,
        text::Role::Picture => Role::Picture,
        text::Role::HalfFlag => Role::HalfFlag,
    }
}

/// Planes 15 and 16 are alike, and the library takes both for 15.
fn roles() -> Vec<u8> {
    let (mut bytes, mut last) = (Vec::new(), None);
    for character in '\0'..='\u{FFFFF}' {
        let ([low, high, plane, _], role) = (u32::from(character).to_le_bytes(), role(character));
        if last.replace(role) != Some(role) {
            bytes.extend([low, high, plane << 4 | role as u8]);
        }
    }
    bytes.extend([u8::MAX; 3]);
    bytes
}

/// Numbers the kana, and gives each number its voicing. Hiragana and katakana share theirs.
fn voicings() -> (Map, Vec<u8>) {
    let (mut numbers, mut voicings) = (Map::new(), Vec::new());
    let voiced = Vec::from_iter(every_character().filter(|&it| text::split_voiced(it).is_some()));
    let as_katakana = |kana| text::to_katakana(kana).unwrap_or(kana) as u16;
    let first = as_katakana(voiced[0]);
    for kana in voiced[0]..=voiced[voiced.len() - 1] {
        let Some(index) = as_katakana(kana).checked_sub(first) else { continue };
        numbers.insert(kana as u16, index + 1);
        voicings.resize(voicings.len().max(usize::from(index) + 1), 0);
        if let Some((plain, mark)) = text::split_voiced(kana) {
            let back = (kana as u16 - plain as u16) as u8;
            voicings[usize::from(index)] = back << 1 | u8::from(mark != VOICED_MARK);
        }
    }
    (numbers, voicings)
}
