//! The manual's Arduino sketch, on a LiquidCrystal that prints what it would send.

use crate::support::Folder;

/// It has no `command`, which the real library defines inline in its own source file.
const LIQUID_CRYSTAL: &str = r#"
#include <stdint.h>
#include <stdio.h>
enum { A0 };
int analogRead(int) { return 550; }
void delay(int) {}
char *itoa(int value, char *text, int) { return snprintf(text, 4, "%d", value), text; }
struct LiquidCrystal {
    LiquidCrystal(int, int, int, int, int, int) {}
    void begin(int, int) { puts("instruction 38\ninstruction 0C"); }
    void write(uint8_t value) { printf("data %02X\n", value); }
    void setCursor(uint8_t column, uint8_t row) { printf("instruction %02X\n", 0x80 | (column + 0x40 * row)); }
    void createChar(uint8_t slot, uint8_t *rows) {
        printf("instruction %02X\n", 0x40 | slot << 3);
        for (int row = 0; row < 8; row++) write(rows[row]);
    }
};
void setup(), loop();
int main() { setup(), loop(); }
"#;

#[test]
fn the_sketch_needs_only_what_liquid_crystal_exports() {
    let page = include_str!("../../../docs/c-export.md");
    let block = |language, word| {
        let mut blocks = page.split("```").filter_map(|block| block.strip_prefix(language));
        blocks.find(|block| block.contains(word)).unwrap()
    };
    let folder = Folder::with(&[
        ("messages.csv", block("csv\n", "hello")),
        ("sketch.cpp", block("cpp\n", "sendInstruction")),
        ("LiquidCrystal.h", LIQUID_CRYSTAL),
    ]);
    assert_eq!(folder.lcdtext("export -d lcd1602 --strict -o messages.h messages.csv").status, 0);
    let build = folder.run("c++", "-O2 -I. sketch.cpp -o sketch");
    assert_eq!(build.status, 0, "{}", build.err);
    folder.write("sent.txt", folder.run(folder.path("sketch").to_str().unwrap(), "").out);
    let glass = folder.lcdtext("decode -d lcd1602 --strict sent.txt");
    assert!(glass.out.ends_with("|Dzień dobry     |\n|Grzałka  50%    |\n"), "{}", glass.out);
}
