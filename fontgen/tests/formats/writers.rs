use lcdtext_fontgen::{Bitmap, Loss, Sheet, Size};

use crate::{Random, SIZES, import, source};

/// What would end a comment, a string or a line, steer a terminal, or change when normalised.
const AWKWARD: &str =
    "\0\n\r\x1B \"'\\*/#.?<ę\u{85}\u{A0}\u{301}\u{202E}\u{2028}\u{2126}\u{FEFF}中🔔\u{10FFFF}";

fn random_sheet(size: Size) -> Sheet {
    let (mut random, mut sheet) = (Random(0x5EED), Sheet::new(size));
    for (index, character) in AWKWARD.chars().enumerate() {
        let mut dots = |size| Bitmap::from_fn(size, |_, _| random.below(2) == 0);
        let is_wide = size == Size::Dots8x16 && index % 3 == 0;
        sheet.insert(character, dots(if is_wide { Size::Dots16x16 } else { size })).unwrap();
        if size == Size::Dots5x8 && index % 2 == 0 {
            sheet.insert_short_form(character, dots(Size::Dots5x7)).unwrap();
        }
    }
    for (character, loss) in [('/', Loss::Accent), (' ', Loss::Near), ('🔔', Loss::StandIn)] {
        sheet.insert_stand_in(character, '/', loss).unwrap();
    }
    sheet
}

#[test]
fn dot_art_reads_back_equal() {
    for sheet in SIZES.into_iter().flat_map(|size| [random_sheet(size), Sheet::new(size)]) {
        assert_eq!(Sheet::parse(&source(&sheet.to_dot_art())), Ok(sheet.clone()));
        crate::assert_same_as_saved(&sheet.to_dot_art(), sheet.size());
    }
}

#[cfg(feature = "json")]
#[test]
fn json_reads_back_equal() {
    for sheet in SIZES.into_iter().flat_map(|size| [random_sheet(size), Sheet::new(size)]) {
        assert_eq!(import(sheet.to_json(), sheet.size(), "").unwrap().sheet, sheet);
    }
}

#[test]
fn no_output_holds_a_character_that_steers() {
    for sheet in SIZES.map(random_sheet) {
        let code = [sheet.to_c("A"), sheet.to_python("A"), sheet.to_rust("A")].map(Result::unwrap);
        for text in code.into_iter().chain([sheet.to_json(), sheet.to_dot_art()]) {
            let steers =
                |c: char| c.is_control() && c != '\n' || "\u{202E}\u{2028}\u{FEFF}".contains(c);
            assert!(!text.contains(steers), "{text:?}");
        }
    }
}

#[test]
fn python_has_eight_bytes_even_for_seven_rows() {
    let sheet = import("#....\n".repeat(7), Size::Dots5x7, "\\").unwrap().sheet;
    let entry = r#""\u005C": bytes((0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x00)),"#;
    assert!(sheet.to_python("BARS").unwrap().contains(&format!("\nBARS = {{\n    {entry}")));
}

#[test]
fn a_name_that_is_no_identifier_is_refused() {
    let sheet = random_sheet(Size::Dots5x8);
    for name in ["", "1A", "A B", "A;", "Ä"] {
        for result in [sheet.to_c(name), sheet.to_python(name), sheet.to_rust(name)] {
            assert!(result.unwrap_err().to_string().contains("cannot name a table; use capitals"));
        }
    }
}

#[cfg(feature = "image")]
#[test]
fn a_chart_has_a_dark_square_for_each_lit_dot() {
    use lcdtext_fontgen::Chart;
    let sheet = random_sheet(Size::Dots5x8);
    let picture = image::load_from_memory(&sheet.to_png().unwrap()).unwrap().into_luma8();
    let lit: u32 = sheet.glyphs().values().flat_map(Bitmap::rows).map(|row| row.count_ones()).sum();
    assert_eq!(picture.pixels().filter(|pixel| pixel[0] < 0x40).count(), lit as usize * 5 * 5);

    let mut chart = Chart::new(16);
    (0..=Chart::MAX_CELLS).for_each(|code| chart.push(code as u32, None));
    assert!(chart.to_png().unwrap_err().to_string().contains("1 to 4096"));
}
