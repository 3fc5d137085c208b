//! The header is compiled as C99 and as C++, run, and its bytes are played in the strict emulator.

use lcdtext::{
    Direction, Lcd, Module, Wrap,
    bus::{Pcf8574, PinMap},
    emulator::{Emulator, Snapshot},
    font,
};
use lcdtext_cli::{Display, models::Model};

use crate::support::{AWKWARD, Folder, PLURALS, awkward_entries, entry};

const WARNINGS: &str = "-O2 -Wall -Wextra -Werror -pedantic -Wshadow -Wconversion -Wundef";
const PROGRAM: &str = r#"#include <stdio.h>
#include "messages.h"
static void instruction(uint8_t byte) { printf("instruction %d\n", byte); }
static void data(uint8_t byte) { printf("data %d\n", byte); }
#define CS(name) lcdtext_text(LCDTEXT_LANG_CS, LCDTEXT_MSG_##name)
#define LOOK puts("look 0")
#define SHOW(text, values) (lcdtext_show(&lcd, text, values), LOOK)
int main(void) {
    lcdtext_display lcd;
    lcdtext_init(&lcd, instruction, data);
    BODY
    return 0;
}
"#;
const SHOW_ALL: &str =
    "for (unsigned m = 0; m < LCDTEXT_TEXTS_; m++) SHOW(lcdtext_text(1, m), NULL);";

fn module(options: &str) -> Module<160> {
    let mut words = options.split(' ');
    let mut display = Display::new(words.next().unwrap()).unwrap();
    if words.next() == Some("--charset") {
        display = display.charset(words.next().unwrap()).unwrap();
    }
    let Model::Character(model) = display.model() else { panic!("not a 5x8 chip") };
    let module = Module::new(model.chip, model.glass, model.charset).fonts(font::ALL);
    let module = module.direction(Direction::Auto);
    if options.contains("--rotate") { module.upside_down() } else { module }
}

/// The glass after the runtime has printed `text`.
fn printed(module: Module<160>, text: &str) -> Emulator {
    let emulator = Emulator::new(&module);
    let bus = Pcf8574::new(emulator.pcf8574(0x27, PinMap::YWROBOT), 0x27);
    let mut lcd = Lcd::new(module, bus, emulator.delay());
    let wrap = if module.glass().rows() == 1 { Wrap::None } else { Wrap::Word };
    lcd.screen().wrap(wrap).print(text);
    lcd.flush().unwrap();
    emulator
}

/// The glass at each `LOOK` of `body`.
fn run(options: &str, catalogue: &str, body: &str) -> Vec<Snapshot> {
    let folder = Folder::with(&[("cs.po", catalogue), ("main.c", &PROGRAM.replace("BODY", body))]);
    let export = folder.lcdtext(&format!("export -o messages.h cs.po -d {options}"));
    assert_eq!(export.status, 0, "{}", export.err);
    let [c, cpp] = [("cc", "-std=c99"), ("c++", "-x c++ -std=c++11")].map(|(compiler, dialect)| {
        let build = folder.run(compiler, &format!("{dialect} {WARNINGS} main.c -o main"));
        assert_eq!(build.status, 0, "{}", build.err);
        folder.run(folder.path("main").to_str().unwrap(), "").out
    });
    assert_eq!(c, cpp);

    let emulator = printed(module(options), "what an earlier screen left behind");
    let (mut chip, mut snapshots) = (emulator.bare(), Vec::new());
    for (action, byte) in c.lines().map(|line| line.split_once(' ').unwrap()) {
        match (action, byte.parse().unwrap()) {
            ("instruction", byte) => chip.instruction(byte).unwrap(),
            ("data", byte) => chip.data(&[byte]).unwrap(),
            _ => snapshots.push(emulator.snapshot()),
        }
    }
    snapshots
}

fn screens(options: &str, catalogue: &str, body: &str) -> Vec<String> {
    let text =
        |glass: &Snapshot| Vec::from_iter(glass.rows().iter().map(|row| row.trim_end())).join("|");
    run(options, catalogue, body).iter().map(text).collect()
}

#[test]
fn every_chip_shows_what_the_runtime_shows() {
    let texts = [
        "Příliš žluťoučký kůň",
        "ąćęłńóśźżĄĆĘ\nŁŃŚŹ gjpqy",
        "Съешь же ещё этих булок",
        "ガス 25°C\n\n\\~",
        "שלום (12) ok\nالسلام عليكم",
        "a line of exactly forty characters, yes: and a second one",
    ];
    let catalogue = String::from_iter(texts.map(|text| entry("", text, text)));
    for options in [
        "lcd2004",
        "hd44780:16x1",
        "hd44780:40x2 --charset hd44780-a02",
        "lcd1602 --rotate 180",
        "mc22005a6w --charset rw1063-cyrillic",
        "ea-t123",
        "pcf2116:24x2",
        "pcf2114:12x2",
    ] {
        let expected = texts.map(|text| printed(module(options), text).snapshot().frame());
        let shown = run(options, &catalogue, SHOW_ALL);
        assert_eq!(Vec::from_iter(shown.iter().map(Snapshot::frame)), expected, "{options}");
    }
}

#[test]
fn slots_above_seven_are_loaded_on_the_pcf2116() {
    let catalogue = entry("", "a", "ąćęłńóśźżĄĆĘ\n\nŁŃŚŹ") + &entry("", "b", "\n\nxč");
    let shown = screens("ea-t123", &catalogue, "SHOW(CS(A), NULL); SHOW(CS(B), NULL);");
    assert_eq!(shown, ["ąćęłńóśźżĄĆĘ||ŁŃŚŹ", "||xč"]);
}

#[test]
fn messages_on_one_screen_share_the_slots() {
    let catalogue = entry("c=6", "a", "ąćęłńś") + &entry("c=6", "b", "ąźżčř");
    let body = "SHOW(CS(A), NULL); lcdtext_add(&lcd, 12, 1, CS(B), NULL); LOOK;
        lcdtext_add(&lcd, 2, 1, CS(B), NULL); lcdtext_add(&lcd, 255, 255, CS(B), NULL); LOOK;
        if (lcd.replaced == 3) SHOW(CS(B), NULL);";
    let expected = ["ąćęłńś|", "ąćęłńś|            ąźżc", "ąćęłńś|  ąźżcr     ąźżc", "ąźżčř|"];
    assert_eq!(screens("lcd1602", &catalogue, body), expected);
}

#[test]
fn placeholders_are_filled_as_printf_would() {
    let catalogue =
        entry("c=14", "T %s %d", "%2$03dé%1$-4.2s|%1$s%%") + &entry("c=9", "N {n}", "{n:^5}{typo}");
    let body = r#"const char *two[] = {"a\\bcdefgh", "-5"}, *one[] = {"x"};
        SHOW(CS(T), two); SHOW(CS(T), NULL); SHOW(CS(N), one);"#;
    let expected = ["-05éa\\  |a\\bcd|", "00?é?   |?%|", "  x  ?|"];
    assert_eq!(screens("lcd1602", &catalogue, body), expected);
}

#[test]
fn plurals_pages_and_missing_translations() {
    let catalogue = PLURALS.to_owned()
        + &entry("c=5 r=3", "Long", "první druhý třetí")
        + &entry("", "Back", "");
    let body = r#"const char *n[] = {"n"};
        const unsigned long counts[] = {21, 3, 11};
        for (int i = 0; i < 3; i++) SHOW(lcdtext_plural(LCDTEXT_LANG_CS, LCDTEXT_MSG_FILES, counts[i]), n);
        SHOW(lcdtext_plural(LCDTEXT_LANG_EN, LCDTEXT_MSG_FILES, 21), n);
        for (const uint8_t *page = CS(LONG); page != NULL; LOOK) page = lcdtext_show(&lcd, page, NULL);
        SHOW(CS(BACK), NULL); SHOW(lcdtext_text(9, 0), NULL); SHOW(lcdtext_text(0, 99), NULL);"#;
    let shown = screens("lcd1602", &catalogue, body);
    assert_eq!(shown[..4], ["n soubor|", "n soubory|", "n souborů|", "n files|"]);
    assert_eq!(shown[4..], ["první|druhý", "třetí|", "Back|", "Back|", "Back|"]);
}

#[test]
fn keys_become_distinct_names() {
    let keys = ["Cancel", "cancel!", "Cancel 2", "3D view", "Привет", "menu.openFile", "Größe"];
    let catalogue =
        String::from_iter((1..).zip(keys).map(|(n, key)| entry("", key, &n.to_string())));
    let names = ["CANCEL", "CANCEL_2", "CANCEL_2_2", "3D_VIEW", "TEXT", "MENU_OPEN_FILE", "GRO_E"];
    let body = names.map(|name| format!("SHOW(CS({name}), NULL);")).concat();
    assert_eq!(screens("lcd1602", &catalogue, &body).concat(), "1|2|3|4|5|6|7|");
}

#[test]
fn awkward_messages_reach_the_glass_as_text() {
    let mut expected = AWKWARD;
    (expected[5], expected[6]) = ("evil", "?[2J?0m?");
    let shown = screens("hd44780:20x2", &awkward_entries(), SHOW_ALL);
    assert_eq!(shown, expected.map(|text| format!("{text}|")));
}

#[test]
fn a_right_to_left_row_stays_at_the_right_edge_whatever_its_value() {
    let catalogue = entry("#, c-format\n", "heat %d%%", "חום %d%%");
    let values = ["5", "100", "1234567"];
    let shows = values.map(|value| {
        format!("{{ const char *values[] = {{\"{value}\"}}; SHOW(CS(HEAT), values); }}")
    });
    let shown = run("lcd0802", &catalogue, &shows.concat());
    for (glass, value) in shown.iter().zip(["5%", "100%", "567%"]) {
        let expected = printed(module("lcd0802"), &format!("חום {value}")).snapshot();
        assert_eq!(glass.frame(), expected.frame(), "{value}");
    }
    assert_eq!(shown.len(), values.len());
}
