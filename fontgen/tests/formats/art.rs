use lcdtext_fontgen::{Notice, Size};

use crate::{art, assert_fault, assert_same_as_saved, font, import};

pub const SAMPLE: &str = "\
// A heart and a bar
.#.#. .....
##### .....
##### #####
.###. .....
..#.. .....

.....
.....
#####
.....
.....

.....
";
const HEART: &str = "..... ..... .#.#. ##### ##### .###. ..#.. .....";

#[test]
fn blocks_are_named_in_reading_order() {
    let imported = import(SAMPLE, Size::Dots5x8, "♥-_xy").unwrap();
    assert_eq!(art(&imported, '♥'), HEART);
    assert_eq!(imported.notices, [Notice::Same('_', '-'), Notice::Blank('x'), Notice::Absent('y')]);
}

#[test]
fn without_characters_they_are_private_use() {
    let sheet = import(SAMPLE, Size::Dots5x8, "").unwrap().sheet;
    assert_eq!(sheet.glyphs().keys().collect::<String>(), "\u{E000}\u{E001}\u{E002}");
}

#[test]
fn other_ways_of_typing_dots_are_read() {
    assert_same_as_saved(SAMPLE, Size::Dots5x8);
    for (unlit, lit) in [("0", "1"), ("-", "X"), ("·", "█"), (". ", "# ")] {
        let text = HEART.replace(' ', "\n").replace('.', unlit).replace('#', lit);
        assert_eq!(art(&import(text, Size::Dots5x8, "♥").unwrap(), '♥'), HEART);
    }
}

#[test]
fn a_block_larger_than_the_cell_is_cropped() {
    assert_eq!(import("######", Size::Dots5x8, "a").unwrap().notices, [Notice::Cropped('a')]);
    assert_eq!(
        import("..#..\n".repeat(8), Size::Dots5x7, "a").unwrap().notices,
        [Notice::Cropped('a')]
    );
}

#[test]
fn each_fault_has_its_line_and_remedy() {
    assert_fault(font("#####\n###"), 2, "not as wide", "every dot");
    assert_fault(font("#####\n##?##"), 2, "? (U+003F) is no dot", "# and .");
    assert_fault(font("#.\n".repeat(65)), 1, "too tall", "blank line");
    assert_fault(font("#".repeat(65)), 1, "too wide", "space between");
    assert_fault(font("#.\n\n".repeat(65_537)), 131_073, "at most 65536", "split");
    assert_fault(import(SAMPLE, Size::Dots5x8, "ab"), None, "holds 3 glyphs", "one for each");
}
