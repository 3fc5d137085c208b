use lcdtext_fontgen::{FontKind, Imported, Sheet, Size};

use crate::{art, assert_fault, assert_same_as_saved, font, import, source};

pub const SAMPLE: &str = r#"#include <LiquidCrystal.h>
/* byte old[8] = {B11111, B11111, B11111, B11111, B11111, B11111, B11111, B11111}; */
LiquidCrystal lcd(12, 11, 10, 9, 5, 4, 3, 2);
byte key[8] = {
  B01110, // the bow isn't round
  B01010,
  B01110,
  B00100,
  B00110,
  B00100,
  B00110,
};
const uint8_t steps[][8] PROGMEM = {{0, 0, 0, 0, 0, 0, 0, 31}, {0, 0, 0, 0, 0, 0, 31, 31}};

void setup() {
  lcd.print("{ // ");
  lcd.createChar(0, key);
}
"#;
const KEY: &str = ".###. .#.#. .###. ..#.. ..##. ..#.. ..##. .....";
const HEX: &str = "0x0E, 0x0A, 0x0E, 0x04, 0x06, 0x04, 0x06, 0x00";

fn all(text: &str) -> Imported {
    import(text, Size::Dots5x8, "").unwrap()
}

fn names(imported: &Imported) -> Vec<&str> {
    imported.sheet.names().values().map(String::as_str).collect()
}

#[test]
fn a_sketch_gives_its_glyphs_in_order_with_their_names() {
    let imported = import(SAMPLE, Size::Dots5x8, "⚿▁▂").unwrap();
    assert_eq!(art(&imported, '⚿'), KEY);
    assert_eq!(art(&imported, '▂'), "..... ..... ..... ..... ..... ..... ##### #####");
    assert_eq!(names(&all(SAMPLE)), ["key", "steps_0", "steps_1"]);
    let file = font(SAMPLE).unwrap();
    assert_eq!((file.kind(), file.warnings()), (FontKind::Unnamed, &[][..]));
    assert_same_as_saved(SAMPLE, Size::Dots5x8);
    assert_fault(import(SAMPLE, Size::Dots5x8, "ab"), None, "holds 3 glyphs", "one for each");
}

#[test]
fn every_way_to_declare_an_array_keeps_its_name() {
    for pattern in [
        "static const PROGMEM unsigned char key[8] = {@};",
        "const char key[] __attribute__((progmem)) =\n{\n@\n};",
        "byte n = 2, key[8]{@};",
        "std::array<uint8_t, 8> key = {{@}};",
        "#define key \\\n  {@}",
        "size_t n = 1;\nIcon icons[] = {{\"key\", {@}}};",
        "'''A module's text'''\nkey = (@)",
        ">>> key = (\n...     @,\n... )",
        "####\nkey: bytes = bytes([@])",
        "glyphs = 1\nself.key = bytearray((@,))",
        "{\"key\": [@]}",
        "const key: &'static [u8] = &[@];",
    ] {
        let imported = all(&pattern.replace('@', HEX));
        assert_eq!(
            (&*art(&imported, '\u{E000}'), names(&imported)),
            (KEY, vec!["key"]),
            "{pattern}"
        );
    }
}

#[test]
fn every_way_to_write_rows_gives_the_same_dots() {
    let rows = |each: fn(&str) -> String| Vec::from_iter(KEY.split(' ').map(each)).join(", ");
    fn bits(row: &str) -> String {
        row.replace('#', "1").replace('.', "0")
    }
    for text in [
        HEX.into(),
        HEX.replace(", ", "\n"),
        format!("{{{HEX}}}"),
        format!("x = 5\nlcd.custom_char(0, bytearray([{HEX}]))"),
        format!("lcd.createChar(0, (uint8_t[]){{{}}});", HEX.replace("0x", "(byte)0x")),
        "[14, 10, 14, 4, 6, 4, 6, 0]".into(),
        "{016, 012, 016, 4u, 6, 4, 6, 0}".into(),
        r"b'\x0e\n\x0e\4\x06\004\x06\0'".into(),
        format!("({})", rows(|row| format!("0b000_{}", bits(row)))),
        format!("[{}]", rows(|row| format!("\"{}\"", bits(row)))),
        format!("[{}]", rows(|row| format!("'{row}'"))),
        format!(
            "[{}]",
            rows(|row| format!(
                "{:?}",
                Vec::from_iter(row.chars().map(|dot| u8::from(dot == '#')))
            ))
        ),
    ] {
        let imported = all(&text);
        assert_eq!(
            (&*art(&imported, '\u{E000}'), imported.sheet.glyphs().len()),
            (KEY, 1),
            "{text}"
        );
        assert_eq!(names(&imported), [""; 0], "{text}");
    }
}

#[test]
fn a_flat_table_is_cut_into_glyphs_and_a_short_array_is_filled() {
    let imported =
        all(&format!("char ram[] = {{{HEX}, {HEX}}}; byte top[8] = {{B11111, B00100}};"));
    assert_eq!(names(&imported), ["ram_0", "ram_1", "top"]);
    assert_eq!(art(&imported, '\u{E001}'), KEY);
    assert_eq!(art(&imported, '\u{E002}'), "##### ..#.. ..... ..... ..... ..... ..... .....");
}

#[test]
fn what_might_be_a_glyph_and_is_not_taken_is_named() {
    for (array, problem, remedy) in [
        ("int leds[] = {2, 3, 4, 5, 6, 7, 8, 9};", "list of pins", "binary"),
        ("byte leds[] = {0xFF, 1, 1, 1, 1, 1, 1, 1};", "0xFF has more than five", "0x20"),
        ("byte leds[] = {B00100, TOP, 0, 0, 0, 0, 0, 1 << 2};", "expressions", "number"),
        ("byte leds[] = {B00100, 0, 0, 0, 0, 0, 0, 0, 0, 0};", "10 rows", "give 8"),
        ("byte leds[] = {B00100, B00100,", "never closed", "whole"),
    ] {
        let text = format!("byte key[] = {{{HEX}}};\n{array}");
        assert_eq!(names(&all(&text)), ["key"]);
        let [warning] = &font(text).unwrap().warnings().to_vec()[..] else { panic!("{array}") };
        assert!(warning.to_string().contains("\"leds\" is not taken"));
        assert_fault(Err::<(), _>(warning.clone()), 2, problem, remedy);
        assert_fault(font(array), 1, problem, remedy);
    }
    assert_fault(font("int days[] = {31, 28, 31};"), None, "is no font", "arrays of eight rows");
}

#[test]
fn an_array_that_the_program_loads_is_a_glyph_whatever_it_looks_like() {
    let imported = all("byte b[] = {0xFF, 1, 2, 3, 4, 5, 6, 7};\nlcd.createChar(1, (byte *)b);");
    assert_eq!(imported.sheet.glyphs()[&'\u{E000}'].rows(), [31, 1, 2, 3, 4, 5, 6, 7]);
}

#[test]
fn characters_as_keys_name_their_glyphs() {
    let sheet = import(SAMPLE, Size::Dots5x8, "é\"\u{E005}").unwrap().sheet;
    assert_eq!(all(&sheet.to_python("T").unwrap()).sheet.glyphs(), sheet.glyphs());
}

#[test]
fn comments_may_be_in_any_encoding_but_keys_may_not() {
    let text = |before: &[u8]| [before, format!("[{HEX}]}}").as_bytes()].concat();
    assert_eq!(art(&import(text(b"// cl\xE9\nkey = "), Size::Dots5x8, "k").unwrap(), 'k'), KEY);
    assert_fault(font(text(b"t = {'\xE9': ")), 1, "not valid UTF-8", "--encoding");
}

#[test]
fn names_reach_every_output_and_never_collide() {
    let sheet =
        all(&["key", "Key", "count", "klíč"].map(|name| format!("{name} = [{HEX}]\n")).concat())
            .sheet;
    let c = sheet.to_c("T").unwrap();
    for line in
        ["T_KEY T_UE000 /* key */", "T_KEY_E001 T_UE001", "T_COUNT_E002 T_UE002", "T_KLIC T_UE003"]
    {
        assert!(c.contains(&format!("#define {line}")), "{c}");
    }
    assert!(sheet.to_rust("T").unwrap().contains(r"pub const T_KEY: char = '\u{e000}';"));
    assert!(sheet.to_python("T").unwrap().contains(r#"T_KEY = "\uE000"  # key"#));
    assert_eq!(Sheet::parse(&source(&sheet.to_dot_art())).as_ref(), Ok(&sheet));
    #[cfg(feature = "json")]
    assert_eq!(all(&sheet.to_json()).sheet, sheet);
    let hostile = sheet.to_dot_art().replace("count", "*/ x");
    assert_fault(font(hostile), 16, "is no name", "letters, digits");
}

#[test]
fn source_past_the_limits_is_refused() {
    assert_fault(font("x = ".to_owned() + &"[".repeat(100_000)), 1, "64 deep", "arrays alone");
    assert_fault(font("x = 1;".repeat(200_000)), None, "1 MiB", "arrays alone");
}
