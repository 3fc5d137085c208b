//! The streams that `encode` writes.

use lcdtext::{
    Module,
    bus::PinMap,
    emulator::{Emulator, Snapshot},
    module,
};
use serde_json::json;

use crate::run::{bytes, encode, list, play, with_text};

fn on_backpack(options: &str, text: &str, pins: PinMap) -> Vec<Snapshot> {
    let emulator = Emulator::new(&module::LCD0802);
    let stream = encode(&format!("-d lcd0802 {options}"), text);
    play(&stream, &emulator, Some(emulator.pcf8574(0x27, pins)))
}

#[test]
fn init_leaves_the_display_on_and_blank_and_each_screen_replaces_the_last() {
    let glass = on_backpack("", "kůň\núpěl\x0Códy", PinMap::YWROBOT);
    assert!(glass[0].is_on() && glass[0].backlight());
    let rows = Vec::from_iter(glass.iter().map(|glass| glass.rows().join("|")));
    assert_eq!(rows, ["        |        ", "kůň     |úpěl    ", "ódy     |        "]);
}

#[test]
fn an_unchanged_screen_has_no_steps() {
    assert_eq!(encode("-d lcd1602", "same\x0Csame")["screens"][1]["steps"], json!([]));
}

#[test]
fn philips_on_the_ea_t123_has_the_codes_of_its_datasheet() {
    let stream = encode("-d ea-t123 --bus none", "PHILIPS");
    let codes = json!({"data": [0xD0, 0xC8, 0xC9, 0xCC, 0xC9, 0xD0, 0xD3]});
    assert_eq!(stream["screens"][0]["steps"], json!([{"instruction": 0x80}, codes]));
    let listing = with_text("encode -d ea-t123 --bus none", "PHILIPS").done().stdout;
    assert!(listing.contains("\ndata D0 C8 C9 CC C9 D0 D3\n"), "{listing}");
}

#[test]
fn bare_commands_are_playable() {
    let glass =
        play(&encode("-d ea-t123 --bus none", "žluťoučký"), &Emulator::new(&module::EA_T123), None);
    assert_eq!(glass[1].rows()[0], "žluťoučký   ");
}

#[test]
fn each_named_module_is_the_runtimes_preset() {
    fn check<const CELLS: usize>(
        name: &str,
        module: Module<CELLS>,
        i2c: Option<u8>,
        is_generating: bool,
    ) {
        let (glass, emulator) = (module.glass(), Emulator::new(&module));
        let pins = if glass.controllers() > 1 { PinMap::LCD4004 } else { PinMap::YWROBOT };
        let bus = i2c.map_or_else(|| emulator.pcf8574(0x27, pins), |address| emulator.i2c(address));
        let row = |row| format!("R{row}{}ž", "x".repeat(usize::from(glass.columns()) - 3));
        let rows = Vec::from_iter((0..glass.rows()).map(row));
        let shown =
            &play(&encode(&format!("-d {name}"), &rows.join("\n")), &emulator, Some(bus))[1];
        assert_eq!((shown.rows(), shown.voltage_generator()), (rows, is_generating), "{name}");
    }
    check("lcd0802", module::LCD0802, None, false);
    check("lcd1601", module::LCD1601, None, false);
    check("lcd1602", module::LCD1602, None, false);
    check("lcd1604", module::LCD1604, None, false);
    check("lcd2002", module::LCD2002, None, false);
    check("lcd2004", module::LCD2004, None, false);
    check("lcd2402", module::LCD2402, None, false);
    check("lcd4002", module::LCD4002, None, false);
    check("lcd4004", module::LCD4004, None, false);
    check("MC22005A6W", module::MC22005A6W, Some(0x3C), false);
    check("EA_T123", module::EA_T123, Some(0x3A), true);
    check("lph3827", module::LPH3827, Some(0x3A), false);
}

#[test]
fn each_glass_puts_its_last_cell_at_the_datasheets_address() {
    let last_cells = [
        ("hd44780:16x1", 0x47),
        ("hd44780:16x1@00", 0x0F),
        ("hd44780:16x4", 0x5F),
        ("hd44780:16x4@00,40,14,54", 0x63),
        ("hd44780:20x4", 0x67),
        ("hd44780:40x4", 0x67),
        ("rw1063:20x2", 0x53),
        ("pcf2116:24x1", 0x17),
        ("pcf2116:24x2", 0x57),
        ("pcf2116:12x3", 0x4B),
        ("pcf2116:12x4", 0x6B),
        ("pcf2114:12x2", 0x17),
    ];
    for (name, address) in last_cells {
        let rows: usize = name.split(['x', '@']).nth(1).unwrap().parse().unwrap();
        let text = "\n".repeat(rows - 1) + "A";
        let stream = encode(&format!("-d {name} --bus none --align right"), &text);
        let step = &stream["screens"][0]["steps"][0];
        assert_eq!(step["instruction"], 0x80 | address, "{name}");
        assert_eq!(step["controller"] == 1, name.ends_with("40x4"), "{name}");
    }
}

#[test]
fn each_backpack_is_wired_as_its_board_is() {
    let custom = PinMap::new(7, 5, [3, 2, 1, 0]).backlight_active_low(4);
    let boards = [
        ("ywrobot", PinMap::YWROBOT),
        ("LCM1602", PinMap::LCM1602),
        ("mjkdz", PinMap::MJKDZ),
        ("lcdxio", PinMap::LCDXIO),
        ("rs=7,e=5,d4=3,d5=2,d6=1,d7=P0,bl-low=4", custom),
    ];
    for (name, pins) in boards {
        let glass = &on_backpack(&format!("--pins {name}"), "kůň", pins)[1];
        assert_eq!((&*glass.rows()[0], glass.backlight()), ("kůň     ", true), "{name}");
    }
}

#[test]
fn clock_transfer_cap_and_waits_suit_a_fast_bus_and_a_slow_panel() {
    let options = "-d lcd1602 --address 63 --clock 400kHz --max-transfer 16 --wait-percent 300";
    let stream = encode(options, "žluťoučký kůň");
    let emulator = Emulator::new(&module::LCD1602).with_execution_percent(300);
    let bus = emulator.pcf8574(0x3F, PinMap::YWROBOT).clock_hz(400_000);
    assert_eq!(play(&stream, &emulator, Some(bus))[1].rows()[0], "žluťoučký kůň   ");
    let writes = list(&stream["screens"][0]["steps"]).iter().filter_map(|step| step.get("bytes"));
    assert!(writes.map(|write| bytes(write).len()).max().unwrap() <= 16);
}

#[test]
fn switches_reach_the_chip() {
    let glass = |options| on_backpack(options, "a", PinMap::YWROBOT).remove(1);
    assert!(!glass("--no-backlight").backlight() && !glass("--display-off").is_on());
    assert_eq!((glass("--cursor").cursor(), glass("--cursor").blink()), (Some((0, 0)), None));
    assert_eq!(glass("--blink --cursor-at 1,5").blink(), Some((5, 1)));

    let emulator = Emulator::new(&module::EA_T123);
    let stream = encode("-d ea-t123 --bus none --voltage-generator off", "a");
    assert!(!play(&stream, &emulator, None)[1].voltage_generator());
}

#[test]
fn the_ninth_accent_is_reported_and_pinning_moves_the_loss() {
    let inexact = |options| encode(options, "ąćęłńóśźąćęłńóśź\nż")["screens"][0]["inexact"].clone();
    let expected = json!([{"row": 1, "column": 0, "text": "ż", "shown": "z", "cause": "slots"}]);
    assert_eq!(inexact("-d lcd1602"), expected);
    assert!(list(&inexact("-d lcd1602 --pinned ż")).iter().all(|cell| cell["text"] != "ż"));
}

#[test]
fn capitals_can_be_refused() {
    let has_capitals = |options| {
        let stream = encode(options, "бвгджзийклмнптфцчшщыьэюя");
        let cells = list(&stream["screens"][0]["inexact"]).iter();
        cells.filter(|cell| cell["text"].as_str().unwrap().to_uppercase() == cell["shown"]).count()
    };
    let (free, refused) = (has_capitals("-d lcd2402"), has_capitals("-d lcd2402 --no-capitals"));
    assert!(refused < free, "{refused} and {free}");
}

#[test]
fn inexact_text_is_the_whole_cluster() {
    let texts = |options, text| {
        let stream = encode(options, text);
        Vec::from_iter(
            list(&stream["screens"][0]["inexact"]).iter().map(|cell| cell["text"].clone()),
        )
    };
    let family = "👨\u{200D}👩\u{200D}👧";
    let text = format!("🇨🇿 x 🇨🇦 {family} x\u{303} ☂\u{FE0F}");
    assert_eq!(texts("-d lcd2004", &text), ["🇨🇿", "🇨🇦", family, "x\u{303}", "☂\u{FE0F}"]);
    assert_eq!(texts("-d lcd0802 --wrap none", "12345678🇨🇿\n🇨🇦"), ["🇨🇦"]);
}

#[test]
fn clipped_says_what_was_lost() {
    let clipped =
        |options| encode(options, "one two three\nfour\nfive")["screens"][0]["clipped"].clone();
    assert_eq!(clipped("-d lcd0802"), json!([{"row": 1, "column": 7, "text": "four\nfive"}]));
    assert_eq!(
        clipped("-d lcd0802 --wrap none"),
        json!([{"row": 0, "column": 7, "text": "three"}, {"row": 1, "column": 7, "text": "five"}])
    );
}

#[test]
fn warnings_stay_short_for_many_screens() {
    let text = String::from_iter(('가'..).take(1000).map(|c| format!("{c}\n\nlost\x0C")));
    let stderr = with_text("encode -d lcd0802", &text).done().stderr;
    assert!(
        stderr.lines().count() < 20 && stderr.contains("990") && stderr.contains("995"),
        "{stderr}"
    );
}
